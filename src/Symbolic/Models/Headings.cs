namespace SymbolicRendezvous.Symbolic;

/// <summary>What stands left of the equals sign when a user's expression is printed.</summary>
internal static class Headings
{
    private const int MostNodes = 60;

    /// <summary>The expression itself, in the usual spellings; or a letter, if it is long or has no notation that <c>check</c> reads.</summary>
    public static Node Of(Node written, ExprMatrix value)
    {
        var tree = written.Replace(Respelt);
        if (tree.Descendants().Count() <= MostNodes && tree.Descendants().All(CanBeSet))
            return tree;
        var letters = Enumerable.Range(0, int.MaxValue).Select(k => k == 0 ? "R" : Invariant($"R_{k}"));
        return new Name(letters.First(letter => !value.Variables.Contains(letter)));
    }

    /// <summary>How a named formula is written, such as Phi_rv or Upsilon_2.</summary>
    public static string SymbolOf(string formula) => char.ToUpperInvariant(formula[0]) + formula[1..].Replace("psilon", "psilon_");

    private static bool CanBeSet(Node node) =>
        node switch
        {
            Grid => false,
            Call { Function.Text: "diff" or "partial" } call => call.Arguments.Length == 2,
            Call { Function.Text: "integral" } call => call.Arguments.Length == 4,
            Call call => LatexPrinter.IsFunction(call.Function.Text) || IsMatrix(call.Function.Text),
            _ => true,
        };

    private static bool IsMatrix(string name) => Vocabulary.Matrix(name) is not null || name is "Gamma" or "Q_d" or "F";

    private static Node? Respelt(Node node) =>
        node switch
        {
            Name { Text: "nt" } => new Product([new Name("n"), new Name("t")]),
            Power { Base: Name { Text: "nt" } } power => new Product([new Name("n"), power with { Base = new Name("t") }]),
            Name name when Usual(name.Text) is { } matrix => Node.Apply(matrix, new Name("t")),
            Name name => new Name(SymbolName.Checked(name.Text)),
            Call call when Usual(call.Function.Text) is { } matrix => Node.Apply(
                matrix,
                [.. call.Arguments.Select(time => time.Replace(Respelt))]
            ),
            _ => null,
        };

    private static string? Usual(string name) => Vocabulary.Matrix(name) is { } formula ? SymbolOf(formula) : null;
}
