namespace SymbolicRendezvous.Symbolic;

/// <summary>The one expression grammar. What only written mathematics or only source code has is in the other two parts.</summary>
internal sealed partial class Parser
{
    private static readonly Token Nothing = new(TokenKind.Symbol, "", 0, 0);

    private readonly IReadOnlyList<Token> tokens;
    private readonly Dialect dialect;
    private readonly bool otherReading;

    // Brackets after a name are read once to see whether they hold its argument; keeping them avoids 2^depth rereadings.
    private readonly Dictionary<int, (Node[] Items, int End)> lists = [];
    private int at,
        depth;

    // Directly inside the brackets of a row, where spaces may separate the cells.
    private bool inRow;

    private Parser(IReadOnlyList<Token> tokens, Dialect dialect, bool otherReading) =>
        (this.tokens, this.dialect, this.otherReading) = (tokens, dialect, otherReading);

    private Token Next => Ahead(0);

    private bool IsMath => dialect is Dialect.Plain or Dialect.Latex;

    private bool StartsNextCell =>
        inRow
        && (
            dialect == Dialect.Latex
                ? Next.Before == Spacing.Wide
                : dialect == Dialect.Matlab
                    && Next.Before != Spacing.None
                    && (Next.Kind != TokenKind.Symbol || Next.Depth > 0 || (Next.Text is "+" or "-" && Ahead(1).Before == Spacing.None))
        );

    /// <param name="tokens">One whole expression.</param>
    /// <param name="dialect">Its notation.</param>
    /// <param name="otherReading">Takes the less usual reading of a/bc and of sin a/b.</param>
    /// <exception cref="UnsupportedException">The tokens are not an expression.</exception>
    public static Node Parse(IReadOnlyList<Token> tokens, Dialect dialect, bool otherReading = false)
    {
        var parser = new Parser(tokens, dialect, otherReading);
        var node = parser.Additive();
        return parser.at == tokens.Count ? node : throw parser.Unexpected();
    }

    private Token Ahead(int count) => at + count < tokens.Count ? tokens[at + count] : Nothing;

    private bool Accept(string symbol)
    {
        bool found = Next.Is(symbol);
        if (found)
            at++;
        return found;
    }

    private void Expect(string symbol)
    {
        if (!Accept(symbol))
            throw Unexpected();
    }

    private UnsupportedException Unexpected() =>
        new(
            at >= tokens.Count
                ? "the formula ends too soon"
                : Next.Text switch
                {
                    "\n" => "a line break stands in mid-formula",
                    "end" or "begin" => "a matrix is malformed",
                    _ => $"cannot read '{(Next.Text.Length > 30 ? Next.Text[..30] : Next.Text)}' here",
                }
        );

    /// <summary>Marks a node as reaching from a token to the last one read.</summary>
    private T Spanning<T>(int first, T node)
        where T : Node => node with { Start = tokens[first].Start, End = Math.Max(tokens[first].End, tokens[at - 1].End) };

    private void Deepen()
    {
        if (++depth > 3 * InputLimits.Nesting)
            throw InputLimits.Exceeded("nesting", InputLimits.Nesting);
    }

    private Node Additive()
    {
        int first = at;
        List<Node> terms = [Multiplicative()];
        while (!StartsNextCell && Next.Kind == TokenKind.Symbol && Next.Text is "+" or "-")
        {
            int sign = at++;
            terms.Add(tokens[sign].Text == "-" ? Spanning(sign, new Negation(Multiplicative())) : Multiplicative());
        }
        return terms.Count == 1 ? terms[0] : Spanning(first, new Sum([.. terms]));
    }

    private Node Multiplicative()
    {
        int first = at,
            outer = depth;
        Deepen();
        List<Node> factors = [Unary()];
        Node SoFar() => factors.Count == 1 ? factors[0] : Spanning(first, new Product([.. factors]));
        while (!StartsNextCell)
        {
            string op = Next.Kind == TokenKind.Symbol ? Next.Text : "";
            if ((op == "*" && dialect != Dialect.Python) || (op == "@" && dialect == Dialect.Python))
            {
                at++;
                factors.Add(Unary());
            }
            else if (op is "/" or "*" or ".*" or "./" || (op == "\\" && dialect == Dialect.Matlab))
            {
                Deepen();
                var left = SoFar();
                at++;
                factors = [Spanning(first, op == "/" ? Divide(left) : CodeOperation(op, left, Unary()))];
            }
            else if (IsMath && StartsOperand)
                factors.Add(Postfix());
            else
                break;
        }
        depth = outer;
        return SoFar();
    }

    private Node Divide(Node above) => IsMath ? new Quotient(above, Divisor()) : CodeOperation("/", above, Unary());

    private Node Unary()
    {
        int first = at;
        bool negative = false;
        for (; Next.Is("-") || Next.Is("+"); at++)
            negative ^= Next.Text == "-";
        return negative ? Spanning(first, new Negation(Postfix())) : Postfix();
    }

    private Node Postfix()
    {
        int first = at,
            outer = depth;
        Deepen();
        var node = Primary();
        while (!StartsNextCell && (IsMath ? MathSuffix(node) : CodeSuffix(node)) is { } extended)
        {
            Deepen();
            node = Spanning(first, extended);
        }
        depth = outer;
        return node;
    }

    private Node Primary()
    {
        int first = at;
        var token = Next;
        if (token.Kind == TokenKind.Number)
        {
            at++;
            return Spanning(first, new Number(Rational.Parse(token.Text)) { IsDigitsOnly = token.Text.All(char.IsDigit) });
        }
        if (token.Is("(") || (token.Is("{") && IsMath))
        {
            at++;
            var items = Items(token.Text == "(" ? ")" : "}");
            return Spanning(first, items.Length == 1 ? items[0] : new Grid([.. items.Select(item => new[] { item })]));
        }
        var node =
            token.Is("[") || token.Is("{") ? Brackets()
            : IsMath ? MathPrimary()
            : CodePrimary();
        return Spanning(first, node);
    }

    /// <summary>Expressions separated by commas, up to and with the closing bracket.</summary>
    private Node[] Items(string closer)
    {
        int first = at;
        if (lists.TryGetValue(first, out var known))
        {
            at = known.End;
            return known.Items;
        }
        bool outer = inRow;
        inRow = false;
        var items = new List<Node>();
        while (!Next.Is(closer))
        {
            if (!IsMath && Next.Kind == TokenKind.Name && Ahead(1).Is("="))
                SkipKeywordArgument();
            else
                items.Add(IsMath ? Additive() : Slice());
            if (!Accept(",") && !(IsMath && Accept(";")))
                break;
        }
        Expect(closer);
        inRow = outer;
        if (items.Count == 0 && IsMath)
            throw new UnsupportedException("a pair of brackets is empty");
        return (lists[first] = ([.. items], at)).Items;
    }

    /// <summary>A list, a matrix by rows, or in mathematics just a bracket.</summary>
    private Node Brackets()
    {
        var rows = Rows(tokens[at++].Text == "[" ? "]" : "}", ",", ";");
        if (dialect == Dialect.Matlab || rows.Length > 1)
            return new Grid(rows);
        var cells = rows[0];
        if (IsMath)
        {
            bool nested =
                cells.All(cell => cell is Grid { Rows.Length: 1 })
                || (cells.Length > 1 && tokens[at - 2].Is("]") && dialect == Dialect.Plain);
            return nested ? new Grid([.. cells.Select(cell => (cell as Grid)?.Rows[0] ?? [cell])])
                : cells.Length == 1 ? cells[0]
                : new Grid(rows);
        }

        // A flat list is a column, and a list of lists has those as its rows.
        return new Grid([
            .. cells.Select(cell =>
                cell is Grid inner && inner.Rows.All(row => row.Length == 1) ? [.. inner.Rows.Select(row => row[0])] : new[] { cell }
            ),
        ]);
    }

    private Node[][] Rows(string closer, string betweenCells, string betweenRows)
    {
        bool outer = inRow;
        List<List<Node>> rows =
        [
            [],
        ];
        while (!Accept(closer))
        {
            if (Accept(betweenRows) || Accept("\n"))
                rows.Add([]);
            else
            {
                inRow = closer != "end";
                bool blank = Next.Is("&") && closer == "end";
                rows[^1].Add(blank ? new Number(0) { Start = Next.Start, End = Next.Start } : Additive());
                bool separate = StartsNextCell;
                if (!Accept(betweenCells) && !separate && !Next.Is(closer) && !Next.Is(betweenRows) && !Next.Is("\n"))
                    throw Unexpected();
            }
        }
        inRow = outer;
        return rows.Any(row => row.Count > 0)
            ? [.. rows.Where(row => row.Count > 0).Select(row => row.ToArray())]
            : throw new UnsupportedException("a matrix is empty");
    }
}
