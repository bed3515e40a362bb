namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>The grammar of written mathematics. This part has operators and brackets; the others have names, and functions and calculus.</summary>
public sealed partial class Parser
{
    private static readonly Token Nothing = new(TokenKind.Symbol, "", 0, 0);

    private readonly IReadOnlyList<Token> tokens;
    private readonly Markup markup;
    private readonly Habits habits;

    // Brackets after a name are read once to see whether they hold its argument; keeping them avoids 2^depth rereadings.
    private readonly Dictionary<int, (Node[] Items, int End)> lists = [];
    private int at;
    private int depth;
    private Surroundings around;

    private Parser(IReadOnlyList<Token> tokens, Markup markup, Habits habits) =>
        (this.tokens, this.markup, this.habits) = (tokens, markup, habits);

    /// <summary>What the expression being read stands directly within, where that changes what ends it.</summary>
    private enum Surroundings
    {
        Brackets,
        Row,
        Bars,
        Integral,
    }

    private Token Next => Ahead(0);

    private bool StartsNextCell => around == Surroundings.Row && markup == Markup.Latex && Next.Before == Spacing.Wide;

    private bool StartsOperand =>
        !(around == Surroundings.Integral && StartsDifferential)
        && (
            Next.Kind is TokenKind.Name or TokenKind.Number or TokenKind.Unit
            || Next.Depth > 0
            || (Next.Kind == TokenKind.Symbol && IsPrefix(Next.Text))
            || OpensBars
        );

    private bool OpensBars =>
        around != Surroundings.Bars && (Next.Is("|") || Next.Is("‖")) && Ahead(1).Kind != TokenKind.Subscript && at + 2 < tokens.Count;

    /// <param name="tokens">One whole expression.</param>
    /// <param name="markup">Its notation.</param>
    /// <param name="habits">Its author's.</param>
    /// <exception cref="UnsupportedException">The tokens are not an expression.</exception>
    public static Node Parse(IReadOnlyList<Token> tokens, Markup markup, Habits? habits = null)
    {
        var parser = new Parser(tokens, markup, habits ?? Habits.Usual);
        var node = parser.Additive();
        return parser.at == tokens.Count ? node : throw parser.Unexpected();
    }

    private static bool IsPrefix(string symbol) =>
        symbol is "frac" or "root" or "dot" or "ddot" or "dddot" or "hat" or "bar" or "tilde" or "integral" or "antiderivative" or "big";

    private Token Ahead(int count) => at + count < tokens.Count ? tokens[at + count] : Nothing;

    private bool Accept(string symbol)
    {
        bool found = Next.Is(symbol);
        if (found)
            at++;
        return found;
    }

    private UnsupportedException Unexpected() =>
        new(
            at >= tokens.Count
                ? "the formula ends too soon"
                : Next.Text switch
                {
                    Token.RowBreak => "a line break stands in mid-formula",
                    "end" or "begin" => "a matrix is malformed",
                    _ => $"cannot read '{(Next.Text.Length > 30 ? Next.Text[..30] : Next.Text)}' here",
                }
        );

    /// <summary>Marks a node as reaching from a token to the last one read.</summary>
    private T Spanning<T>(int first, T node)
        where T : Node => node with { Start = tokens[first].Start, End = Math.Max(tokens[first].End, tokens[at - 1].End) };

    /// <summary>The factors that were read from a token on. A lone one keeps its own place.</summary>
    private Node ProductOf(int first, List<Node> factors) => factors.Count == 1 ? factors[0] : Spanning(first, new Product([.. factors]));

    private void Deepen()
    {
        if (++depth > 3 * InputLimits.Nesting)
            throw InputLimits.Exceeded("nesting", InputLimits.Nesting);
    }

    private T Within<T>(Surroundings inner, Func<T> read)
    {
        var outer = around;
        around = inner;
        var result = read();
        around = outer;
        return result;
    }

    private Node Additive()
    {
        int first = at;
        List<Node> terms = [];
        do
        {
            int sign = at;
            if (Accept("±"))
                terms.Add(Spanning(sign, Node.Apply("pm", Multiplicative())));
            else if (terms.Count > 0 && tokens[at++].Text == "-")
                terms.Add(Spanning(sign, new Negation(Multiplicative())));
            else
                terms.Add(Multiplicative());
        } while (!StartsNextCell && Next.Kind == TokenKind.Symbol && Next.Text is "+" or "-" or "±");
        var sum = terms.Count == 1 ? terms[0] : Spanning(first, new Sum([.. terms]));
        if (!Accept("over"))
            return sum;
        Deepen();
        return Spanning(first, Fraction(sum, Additive()));
    }

    private Node Multiplicative()
    {
        int first = at;
        int outer = depth;
        Deepen();
        List<Node> factors = [Unary()];
        while (!StartsNextCell)
        {
            if (Accept("*"))
            {
                factors.Add(Unary());
            }
            else if (Next.Is("/") || Next.Is("×"))
            {
                Deepen();
                var left = ProductOf(first, factors);
                factors =
                [
                    Spanning(first, tokens[at++].Text == "/" ? Fraction(left, Divisor(left)) : Node.Apply("cross", left, Juxtaposed())),
                ];
            }
            else if (StartsOperand)
            {
                factors.Add(Postfix());
            }
            else
            {
                break;
            }
        }
        depth = outer;
        return ProductOf(first, factors);
    }

    private Node Juxtaposed()
    {
        int first = at;
        List<Node> factors = [Unary()];
        while (!StartsNextCell && StartsOperand)
            factors.Add(Postfix());
        return ProductOf(first, factors);
    }

    /// <summary>What follows a slash: a/2n usually means a/(2n), while 2/n sin nt usually means (2/n) sin nt.</summary>
    private Node Divisor(Node dividend)
    {
        int first = at;
        List<Node> factors = [Unary()];
        if (habits.HasStrictSlash && factors[0] is not Name { Text: "d" or "∂" })
            return WithTouchingLetters(dividend, factors, first);
        bool joined = factors[0] is Number && Next is { Kind: TokenKind.Name, Before: Spacing.None } && habits.IsRate(Next.Text);
        bool isDifferential = factors[0] is Name { Text: "d" or "∂" } && Next.Kind == TokenKind.Name;
        if ((isDifferential || joined != habits.HasOtherSlash) && StartsOperand && !StartsNextCell)
            factors.Add(Postfix(takesArguments: !isDifferential));
        return ProductOf(first, factors);
    }

    private Node WithTouchingLetters(Node dividend, List<Node> divisor, int first)
    {
        bool isFractionOfNumbers = divisor[0] is Number && dividend is Number or Negation { Operand: Number };
        while (Next is { Kind: TokenKind.Name, Before: Spacing.None } && !Vocabulary.IsFunction(Next.Text) && !StartsWithCoordinate())
        {
            if (isFractionOfNumbers)
            {
                string above = tokens[first - 2].Text;
                string below = tokens[first].Text;
                throw new UnsupportedException(
                    $"{Next.Text} may stand above or below the slash; write ({above}/{below}) {Next.Text} or {above}/({below} {Next.Text})"
                );
            }
            divisor.Add(Postfix(takesArguments: false));
        }
        return ProductOf(first, divisor);
    }

    /// <summary>No linear equation divides by a coordinate.</summary>
    private bool StartsWithCoordinate() => !habits.IsLiteral && StateName.Of(new(Next.Text)) is { Axis: 'x' or 'y' or 'z', Index: "" };

    private Node Unary()
    {
        int first = at;
        bool negative = false;
        for (; Next.Is("-") || Next.Is("+"); at++)
            negative ^= Next.Text == "-";
        return negative ? Spanning(first, new Negation(Postfix())) : Postfix();
    }

    private Node Postfix(bool takesArguments = true)
    {
        int first = at;
        int outer = depth;
        Deepen();
        var node = Primary();
        while (!StartsNextCell && (Suffix(node) ?? (takesArguments ? Applied(node) : null)) is { } extended)
        {
            Deepen();
            node = Spanning(first, extended);
        }
        depth = outer;
        return node;
    }

    private Node Nested()
    {
        Deepen();
        return Primary();
    }

    private Node Primary()
    {
        int first = at;
        if (!StartsOperand && !Next.Is("|") && !Next.Is("‖"))
            throw Unexpected();
        var token = tokens[at++];
        Node node = token switch
        {
            { Kind: TokenKind.Number } => new Number(Rational.Parse(token.Text)) { Digits = token.Text },
            { Kind: TokenKind.Unit } => new Name(token.Text) { IsUnit = true },
            { Kind: TokenKind.Name } => Named(token),
            { Text: "(" or "{" } => Group(Items(token.Text == "(" ? ")" : "}")),
            { Text: "[" } => Brackets(),
            { Text: "begin" } => Matrix(),
            { Text: "|" or "‖" } => Node.Apply(token.Text == "|" ? "bars" : "norm", Items(token.Text)),
            _ => Prefixed(token.Text),
        };
        return Spanning(first, node);
    }

    private static Node Group(Node[] items) => items.Length == 1 ? items[0] : new Grid([items]) { IsList = true };

    /// <summary>Expressions separated by commas, up to and with the closing bracket.</summary>
    private Node[] Items(string closer)
    {
        int first = at;
        if (lists.TryGetValue(first, out var known))
        {
            at = known.End;
            return known.Items;
        }
        var items = new List<Node>();
        do
        {
            // In x(t = 0), the value is the argument.
            if (Next.Kind == TokenKind.Name && Ahead(1).Is("=") && habits.IsTime(Next.Text))
                at += 2;
            items.Add(Within(closer is "|" or "‖" ? Surroundings.Bars : Surroundings.Brackets, Additive));
        } while ((Accept(",") || Accept(";")) && !Next.Is(closer));
        if (!Accept(closer))
            throw Unexpected();
        return (lists[first] = ([.. items], at)).Items;
    }

    /// <summary>A list, a matrix by rows, or just a bracket.</summary>
    private Node Brackets()
    {
        var rows = Rows("]", ",", ";");
        if (rows is not [var cells])
            return new Grid(rows);
        bool isNested =
            cells.All(cell => cell is Grid { IsList: true }) || (cells.Length > 1 && tokens[at - 2].Is("]") && markup == Markup.Plain);
        if (isNested && (cells.Length > 1 || markup == Markup.Plain))
            return new Grid([.. cells.Select(cell => (cell as Grid)?.Rows[0] ?? [cell])]);
        return cells.Length == 1 ? cells[0] : new Grid(rows) { IsList = true };
    }

    private Node Matrix()
    {
        var rows = Rows("end", "&", Token.RowBreak);
        return rows is [[var only]] and not [[Grid]] ? only : new Grid(rows);
    }

    private Node[][] Rows(string closer, string betweenCells, string betweenRows)
    {
        List<List<Node?>> rows =
        [
            [],
        ];
        while (!Accept(closer))
        {
            if (Accept(betweenRows) || Accept(Token.RowBreak))
            {
                rows.Add([]);
                continue;
            }
            bool isBlank = Next.Is("&") && closer == "end";
            var (cell, standsApart) = isBlank
                ? (null, false)
                : Within(closer == "end" ? Surroundings.Brackets : Surroundings.Row, () => (Additive(), StartsNextCell));
            rows[^1].Add(cell);

            // The punctuation of the sentence around a matrix may stand inside it.
            if (closer == "end" && !Accept(","))
                Accept(".");
            if (!Accept(betweenCells) && !standsApart && !Next.Is(closer) && !Next.Is(betweenRows) && !Next.Is(Token.RowBreak))
                throw Unexpected();
        }
        return WithoutSpacers(rows);
    }

    /// <summary>Rows and columns with nothing in them only make room. Any other empty cell is a zero.</summary>
    private Node[][] WithoutSpacers(List<List<Node?>> rows)
    {
        rows.RemoveAll(row => row.All(cell => cell is null));
        if (rows.Count == 0)
            throw new UnsupportedException("a matrix is empty");
        var zero = new Number(0) { Start = tokens[at - 1].Start, End = tokens[at - 1].Start };
        var used = rows.SelectMany(row => row.Index()).Where(cell => cell.Item is not null).Select(cell => cell.Index).ToHashSet();
        return [.. rows.Select(row => row.Where((_, j) => used.Contains(j)).Select(cell => cell ?? zero).ToArray())];
    }
}
