namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Expressions, from the loosest operator to the tightest.
internal sealed partial class CodeParser
{
    private const int Comparison = 4;
    private const int RangeLevel = 6;
    private const int LongestChain = 2000;

    /// <summary>Whether the innermost bracket is a matrix's, where a space can part two entries.</summary>
    private bool inMatrix;

    /// <summary>Whether a colon here ends the expression, as it does between Julia's "?" and ":".</summary>
    private bool colonEnds;

    /// <summary>Whether a brace here opens a block, as it does after Rust's "if".</summary>
    private bool braceEnds;

    private static string Plain(string mark) =>
        mark switch
        {
            "and" => "&&",
            "or" => "||",
            "eq" or "===" => "==",
            "ne" or "~=" or "!==" or "≠" => "!=",
            "lt" => "<",
            "le" or "≤" => "<=",
            "gt" => ">",
            "ge" or "≥" => ">=",
            ".+" => "+",
            ".-" => "-",
            "÷" => "//",
            _ => mark,
        };

    private string Canonical(string mark) =>
        mark switch
        {
            _ when mark == language.Power => "^",
            "^" => "xor",
            "/=" => "!=",
            "//" when Dialect == Dialect.Julia => "/",
            _ => Plain(mark),
        };

    private int Precedence(Token token)
    {
        if (token.Kind == TokenKind.Name)
            return WordPrecedence(token.Text);
        if (token.Kind != TokenKind.Mark || (token.Text == "/=" && Dialect != Dialect.Fortran))
            return 0;
        return Canonical(token.Text) switch
        {
            "||" or "??" or "|>" => 1,
            "&&" => 2,
            "|" or "&" or "xor" => Dialect == Dialect.Python ? 5 : 3,
            "==" or "!=" or "<" or ">" or "<=" or ">=" or "eqv" or "neqv" => Comparison,
            ":" when language.HasMatrixBrackets && !colonEnds => RangeLevel,
            ".." or "..=" => RangeLevel,
            "<<" or ">>" => 7,
            "+" or "-" => 8,
            "*" or "/" or "%" or "//" or ".*" or "./" or "\\" or ".\\" => 9,
            "@" when Dialect == Dialect.Python => 9,
            _ => 0,
        };
    }

    private int WordPrecedence(string word) =>
        (Dialect, word) switch
        {
            (Dialect.Python, "or") => 1,
            (Dialect.Python, "and") => 2,
            (Dialect.Python, "in" or "is" or "not") => Comparison,
            (Dialect.Julia, "in" or "isa") => Comparison,
            (Dialect.CSharp, "is") => Comparison,
            (Dialect.Java or Dialect.JavaScript, "instanceof" or "in") => Comparison,
            _ => 0,
        };

    /// <summary>Expressions with commas between them and no brackets round them.</summary>
    private Syntax Tuple()
    {
        int first = at;
        var item = Expression();
        if (!At(","))
            return item;
        List<Syntax> items = [item];
        while (Accept(",") && !AtLineEnd && !At("="))
            items.Add(Expression());
        return new ListSyntax(items, IsTuple: true) { Place = From(first) };
    }

    private Syntax Expression() => Nested(Conditional);

    private Syntax Conditional()
    {
        int first = at;
        if (Lambda() is { } lambda)
            return lambda;
        var value = Binary(1);
        if (Dialect == Dialect.Python && Accept("if"))
        {
            var condition = Binary(1);
            Expect("else");
            return new ConditionalSyntax(condition, value, Expression()) { Place = From(first) };
        }
        if (!Accept("?"))
            return value;
        bool outer = colonEnds;
        colonEnds = true;
        var then = Expression();
        colonEnds = outer;
        Expect(":");
        return new ConditionalSyntax(value, then, Expression()) { Place = From(first) };
    }

    private Syntax Binary(int loosest)
    {
        int first = at;
        var left = Unary();
        for (int length = 0; Precedence(Current) is var level && level >= loosest && !StartsEntry(); length++)
        {
            if (length > LongestChain)
                throw new UnreadException();
            string mark = Canonical(Next().Text);
            if (mark is "is" or "not" && (At("not") || At("in")))
                mark += " " + Next().Text;
            if (mark == ">" && At(">") && !Current.FollowsSpace)
                mark += Next().Text;
            SkipLineEndsInJulia();
            left = level == RangeLevel ? Range(left, mark) : new BinarySyntax(mark, left, Binary(level + 1));
            left = left with { Place = From(first) };
        }
        return left;
    }

    private RangeSyntax Range(Syntax from, string mark)
    {
        var second = Current.Closes || At(",") ? null : Binary(RangeLevel + 1);
        if (mark == ":" && Accept(":"))
            return new(from, Binary(RangeLevel + 1), second, IncludesEnd: true);
        return new(from, second, null, IncludesEnd: mark != "..");
    }

    /// <summary>In a matrix, [a -b] has two entries, and [a - b] has one.</summary>
    private bool StartsEntry()
    {
        bool isSign = Current.Text is "+" or "-" && Current.FollowsSpace && !Peek(1).FollowsSpace;
        return inMatrix && (isSign || Current.StartsLine);
    }

    private Syntax Unary()
    {
        int first = at;
        if (Prefix() is not { } mark)
            return Cast() ?? Power();
        at++;
        if (mark == "&")
            Accept("mut");
        var operand = Nested(() => Peek(-1).Is("not") ? Binary(Comparison) : Unary());
        if (mark == "√")
            return new CallSyntax(new NameSyntax("sqrt"), [operand]) { Place = From(first) };
        return mark == "+" ? operand with { Place = From(first) } : new UnarySyntax(mark, operand) { Place = From(first) };
    }

    /// <summary>The prefix operator here. Those that leave a value as it is are all "+".</summary>
    private string? Prefix() =>
        (Current.Kind == TokenKind.Text ? "" : Current.Text) switch
        {
            "-" or "+" or "√" or "&" or "..." => Current.Text,
            "~" when Peek(1).Is(",") || Peek(1).Closes => null,
            "!" or "~" => "!",
            "not" when Dialect is Dialect.Python or Dialect.Fortran => "!",
            "*" or "**" when Dialect == Dialect.Python => "...",
            "*" when language.HasBraces => "+",
            "await" when Dialect is Dialect.Python or Dialect.JavaScript or Dialect.CSharp => "+",
            "typeof" when Dialect == Dialect.JavaScript => "!",
            "out" or "ref" when Dialect == Dialect.CSharp => "&",
            _ => null,
        };

    /// <summary>(double) x. Only a built-in type, or a name straight before an operand, makes brackets a cast.</summary>
    private CastSyntax? Cast()
    {
        if (Dialect is not (Dialect.C or Dialect.CSharp or Dialect.Java) || !At("(") || partners[at] == 0)
            return null;
        int first = at;
        int close = partners[at];
        if (TypeEnd(at + 1) != close)
            return null;
        var type = TypeBetween(at + 1, close);
        var next = tokens[close + 1];
        bool isOperand = next.Kind is TokenKind.Name or TokenKind.Number && next.Text is not ("is" or "as" or "instanceof");
        if (!isOperand && !type.IsReal && !type.IsInteger && !type.IsReference)
            return null;
        at = close + 1;
        return new(type, Nested(Unary)) { Place = From(first) };
    }

    private Syntax Power()
    {
        int first = at;
        var value = Postfix();
        bool isCoefficient = Dialect == Dialect.Julia && !Current.FollowsSpace && (AtName || (value is NumberSyntax && At("(")));
        if (isCoefficient)
            return new BinarySyntax("*", value, Nested(Power)) { Place = From(first) };
        for (int length = 0; Current.Kind == TokenKind.Mark && (Current.Text == language.Power || At(".^")); length++)
        {
            if (length > InputLimits.Nesting)
                throw new UnreadException();
            string mark = Canonical(Next().Text);

            // MATLAB alone groups powers from the left.
            var exponent = Dialect == Dialect.Matlab && Prefix() is null ? Postfix() : Nested(Unary);
            value = new BinarySyntax(mark, value, exponent) { Place = From(first) };
        }
        return value;
    }
}
