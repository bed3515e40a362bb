using System.Globalization;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Spells a <see cref="Node"/> on one line, as text or in a programming language.</summary>
public record Printer(OutputFormat Format)
{
    /// <summary>The printer of plain text.</summary>
    public static Printer Text { get; } = new(OutputFormat.Text);

    /// <summary>Spellings that replace names, such as a user's own.</summary>
    public IReadOnlyDictionary<string, string> Spellings { get; init; } = new Dictionary<string, string>();

    /// <summary>What stands before a function's name, such as "np.".</summary>
    public string FunctionPrefix { get; init; } = "";

    private bool IsTyped => Format is OutputFormat.C or OutputFormat.CSharp;

    /// <summary>The printer of any format but LaTeX.</summary>
    internal static Printer For(OutputFormat format) =>
        format switch
        {
            OutputFormat.CSharp => new(format) { FunctionPrefix = "Math." },
            OutputFormat.Python => new(format) { FunctionPrefix = "math." },
            _ => new Printer(format),
        };

    /// <summary>The tree on one line.</summary>
    public virtual string Print(Node node) =>
        node switch
        {
            Number { Value.IsInteger: true } number => number.Value + (IsTyped ? ".0" : ""),
            Number number => Print(new Quotient(new Number(new(number.Value.Numerator)), new Number(new(number.Value.Denominator)))),
            Real real => Digits(real.Value),
            Name name => Spellings.GetValueOrDefault(name.Key, name.Key),
            Sum sum => string.Concat(sum.Terms.Select((term, i) => i == 0 ? Print(term) : SignedTerm(term))),
            Negation negation => "-" + Bracket(negation.Operand, negation.Operand is Sum or Negation),
            Product product => string.Join(
                Format == OutputFormat.Text && product.Factors[^1] is not Grid ? "*" : " * ",
                product.Factors.Select(factor => Bracket(factor, IsLoose(factor) && factor is not Product))
            ),
            Quotient quotient => Bracket(quotient.Above, quotient.Above is Sum)
                + (Format == OutputFormat.Text ? "/" : " / ")
                + Bracket(quotient.Below, IsLoose(quotient.Below)),
            Power power when IsTyped => Print(Node.Apply("pow", power.Base, power.Exponent)),
            Power power => Bracket(power.Base, IsLoose(power.Base) || power.Base is Power or Call)
                + (Format == OutputFormat.Python ? "**" : "^")
                + Bracket(power.Exponent, power.Exponent is not Number { Value.IsInteger: true }),
            Call { Function.Text: "exp", Arguments: [var power] } when Format == OutputFormat.Text && HasName(power) =>
                $"e^({Print(power)})",
            Call call => $"{Function(call.Function.Text)}({List(call.Arguments)})",
            Element element => $"{Bracket(element.Matrix, IsLoose(element.Matrix) || element.Matrix is Power)}[{List(element.Indices)}]",
            Grid grid => $"[{string.Join(", ", grid.Rows.Select(row => $"[{List(row)}]"))}]",
            _ => throw new ArgumentException($"No spelling for {node.GetType().Name}.", nameof(node)),
        };

    /// <summary>A term that is not the first of its sum, with its operator.</summary>
    internal virtual string SignedTerm(Node term) =>
        term is Negation negation
            ? " - " + Bracket(negation.Operand, negation.Operand is Sum or Negation)
            : " + " + Bracket(term, term is Sum or Real { Value: < 0 });

    /// <summary>Whether a node needs brackets as a factor.</summary>
    protected static bool IsLoose(Node node) =>
        node is Sum or Negation or Product or Quotient or Number { Value.IsInteger: false } or Real { Value: < 0 };

    /// <summary>A node, in brackets if they are needed.</summary>
    protected virtual string Bracket(Node node, bool needed) => needed ? $"({Print(node)})" : Print(node);

    private protected string List(IEnumerable<Node> nodes) => string.Join(", ", nodes.Select(Print));

    /// <summary>To the power of a plain number, e is a symbol.</summary>
    private protected static bool HasName(Node exponent) => exponent.Descendants().Any(node => node is Name);

    /// <summary>A typed language would take a number with neither point nor exponent for an integer.</summary>
    private string Digits(double value)
    {
        string digits = value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');
        bool looksWhole = !digits.Contains('.') && !digits.Contains('e');
        return IsTyped && looksWhole ? digits + ".0" : digits;
    }

    private string Function(string name) =>
        (Format, name) switch
        {
            (OutputFormat.C, "abs") => "fabs",
            (OutputFormat.C, "round") => "rint",
            (OutputFormat.CSharp, "fma") => "Math.FusedMultiplyAdd",
            (OutputFormat.CSharp, _) => FunctionPrefix + char.ToUpperInvariant(name[0]) + name[1..],
            (OutputFormat.Python, "abs" or "round") => name,
            _ => FunctionPrefix + name,
        };
}
