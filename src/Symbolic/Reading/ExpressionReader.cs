namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Reads one expression, in plain text or LaTeX. Each name is a symbol, unless a subclass knows better.</summary>
internal class ExpressionReader : Evaluator
{
    private const int MostDerivatives = 16;

    private static readonly Habits Literal = new() { IsLiteral = true, HasStrictSlash = true };

    private readonly RunTogether runTogether = new(hasCoordinates: false);

    /// <summary>The expression as it is written, and its value.</summary>
    /// <exception cref="InputException">The text is no expression, or has no meaning.</exception>
    /// <exception cref="UnsupportedException">It is outside the class of expressions.</exception>
    public (Node Tree, ExprMatrix Value) Read(string text)
    {
        var tree = Parse(text.Trim().Trim('$'));
        try
        {
            var value = Evaluate(tree);
            return (tree, value.Map(entry => entry.Substitute(Identity, 1)));
        }
        catch (UnsupportedException error) when (error.IsMistake)
        {
            throw Unreadable(text, error.Message);
        }
    }

    public override ExprMatrix Evaluate(Node node) => base.Evaluate(runTogether.Separated(node, _ => false));

    protected override ExprMatrix Resolve(Name name)
    {
        if (name.Dots > 0 || name.Side != "" || name.IsUnit)
            throw UnsupportedException.Mistake($"{name.Key} is not a plain symbol; write a derivative as diff(f, t), and leave out units");
        return Expr.Symbol(name.Text);
    }

    protected override ExprMatrix Apply(Call call) =>
        (call.Function.Text, call.Arguments) switch
        {
            ("diff" or "partial", [var value, var symbol]) => Derivative(Evaluate(value), Scalar(symbol)),
            ("diff", [var value, var symbol, var order]) => Derivative(Evaluate(value), Scalar(symbol), Whole(order)),
            ("integral", [var value, var x]) => FunctionOf(value, x).Integral(Scalar(x)),
            ("integral", [var value, var x, var from, var to]) => FunctionOf(value, x).Integral(Scalar(x), Scalar(from), Scalar(to)),
            ("series", [var value, var x, var order]) => FunctionOf(value, x).ToSeries(Scalar(x), Whole(order)),
            ("limit", [var value, var x, var point]) => FunctionOf(value, x).Limit(Scalar(x), Scalar(point)),
            ("transpose", [var value]) when Evaluate(value).IsScalar => throw new UnsupportedException(
                "T stands as the exponent of a number"
            ),
            ("diff" or "integral" or "series" or "limit", _) => throw UnsupportedException.Mistake(
                "expected diff(f, x), diff(f, x, order), integral(f, x), integral(f, x, from, to), series(f, x, order) or limit(f, x, value)"
            ),
            var (name, _) when !Vocabulary.IsOperation(name) => throw UnsupportedException.Mistake(
                $"{name} is not a known function; for a product, write {name}*(…)"
            ),
            _ => base.Apply(call),
        };

    protected virtual ExprMatrix Derivative(ExprMatrix value, Expr symbol) => FunctionOf(value, symbol).Derivative(symbol);

    /// <summary>The value, unless it depends on the symbol in some way that it does not show.</summary>
    protected virtual ExprMatrix FunctionOf(ExprMatrix value, Expr symbol) => value;

    private ExprMatrix FunctionOf(Node value, Node symbol) => FunctionOf(Evaluate(value), Scalar(symbol));

    private ExprMatrix Derivative(ExprMatrix value, Expr symbol, int order) =>
        order is >= 0 and <= MostDerivatives
            ? Enumerable.Range(0, order).Aggregate(value, (lower, _) => Derivative(lower, symbol))
            : throw InputLimits.Exceeded("the order of a derivative", MostDerivatives);

    private static InputException Unreadable(string text, string reason) =>
        new($"in '{(text.Length > 60 ? text[..57] + "..." : text).ReplaceLineEndings(" ")}': {reason}");

    private Node Parse(string text)
    {
        if (text.Length > InputLimits.FileBytes)
            throw InputLimits.Exceeded("the length of an expression", InputLimits.FileBytes);
        var markup = text.Contains('\\') ? Markup.Latex : Markup.Plain;
        try
        {
            var tokens = markup == Markup.Latex ? LatexTokens(text) : PlainTokens(text);
            var tree = Parser.Parse(tokens, markup, Literal);
            if (markup == Markup.Plain)
                runTogether.Note(tokens, [tree]);
            return tree;
        }
        catch (UnsupportedException error)
        {
            throw Unreadable(text, error.Message);
        }
    }

    /// <summary>The lexer would take these marks for the start of a comment, and drop the rest.</summary>
    private static List<Token> PlainTokens(string text) =>
        text.Contains('%') || text.Contains('#') || text.Contains("//", StringComparison.Ordinal)
            ? throw new UnsupportedException("%, # and // are not operators")
            : new Lexer(text) { IsMathematics = true, HasWholeNames = true }.Read(0, text.Length);

    private static List<Token> LatexTokens(string text) =>
        LatexLexer.Read(new TexScanner(text, isTex: true).Bare(0, text.Length, isInline: false).Tokens);
}
