using System.Text.RegularExpressions;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace SymbolicRendezvous.Verification;

/// <summary>Parses TOML text and converts its values, with a hint for each common slip. A value at fault throws <see cref="FormatException"/>.</summary>
internal sealed partial class TomlSyntax
{
    private readonly SourceText source;
    private readonly string text;

    /// <exception cref="InputException">The text is too long or too deep, or cannot be parsed at all.</exception>
    public TomlSyntax(SourceText source)
    {
        this.source = source;
        text = source.Text.Replace('“', '"').Replace('”', '"');
        int depth = 0;
        foreach (char c in WithoutComments(text))
        {
            if (c is '[' or '{' && ++depth > InputLimits.Nesting)
                throw InputLimits.Exceeded($"{source.Name}: nesting", InputLimits.Nesting);
            if (c is ']' or '}' && depth > 0)
                depth--;
        }
        if (text.Length > InputLimits.FileBytes / 16)
            throw InputLimits.Exceeded($"{source.Name}: the length of a scenario", InputLimits.FileBytes / 16);
        Document = Parse();
    }

    public DocumentSyntax Document { get; }

    public static string KeyOf(KeySyntax? key) =>
        string.Join(
            '.',
            (key?.DotKeys.Select(dotted => dotted.Key).Prepend(key.Key) ?? []).Select(part =>
                (part as StringValueSyntax)?.Value ?? (part as BareKeySyntax)?.Key?.Text
            )
        );

    public static List<ValueSyntax> Items(ValueSyntax value) =>
        value is ArraySyntax array
            ? [.. array.Items.Select(item => item.Value!)]
            : throw new FormatException("must be a list in square brackets");

    public static double Number(ValueSyntax value, Units units)
    {
        double number = value switch
        {
            IntegerValueSyntax whole => whole.Value,
            FloatValueSyntax real => real.Value,
            StringValueSyntax quoted => units.Parse(quoted.Value ?? ""),
            _ => throw new FormatException("must be a number, or a number and its unit in quotes"),
        };
        return double.IsFinite(number) ? number : throw new FormatException("must be a finite number");
    }

    /// <summary>The first error of each line that has one.</summary>
    public IEnumerable<(int Line, string Message)> Errors()
    {
        var errors = Document.Diagnostics.Where(error => error.Kind == DiagnosticMessageKind.Error);
        foreach (var error in errors.DistinctBy(error => error.Span.Start.Line))
        {
            int line = source.LineOf(Math.Min(error.Span.Start.Offset, text.Length));
            string code = WithoutComments(source.Line(line));
            if (!code.Contains('[') && HasCommaBetweenDigits(code))
                yield return (line, "a decimal comma is not TOML; write a decimal point");
            else if (BareUnitPattern().IsMatch(code))
                yield return (line, "a number with a unit goes in quotes, as in \"400 km\"");
            else
                yield return (line, "not valid TOML: " + error.Message.ReplaceLineEndings(" "));
        }
    }

    /// <summary>A list with one number for each of the units.</summary>
    public double[] Numbers(ValueSyntax value, Units[] units)
    {
        double[] numbers = Numbers(value, i => units[Math.Min(i, units.Length - 1)]);
        return numbers.Length == units.Length
            ? numbers
            : throw new FormatException(Invariant($"needs {units.Length} numbers, but has {numbers.Length}") + CommaHint(value));
    }

    /// <summary>A list of rows, or a flat list for a diagonal.</summary>
    public Matrix Matrix(ValueSyntax value)
    {
        var items = Items(value);
        if (items.Count is 0 or > InputLimits.MatrixSide)
            throw new FormatException(Invariant($"needs 1 to {InputLimits.MatrixSide} numbers or rows"));
        if (items[0] is not ArraySyntax)
            return MathNet.Numerics.LinearAlgebra.CreateMatrix.DenseOfDiagonalArray(Numbers(value, _ => Units.None));
        var rows = items.ConvertAll(row => Numbers(row, _ => Units.None));
        return rows.All(row => row.Length == rows[0].Length && row.Length > 0)
            ? MathNet.Numerics.LinearAlgebra.CreateMatrix.DenseOfRowArrays(rows)
            : throw new FormatException("has rows of different lengths");
    }

    // These two run on every file, and the first pattern that is used delays the start.
    private static string WithoutComments(string code) => string.Join('\n', code.Split('\n').Select(line => line.Split('#')[0]));

    private static bool HasCommaBetweenDigits(string code)
    {
        for (int i = 1; i + 1 < code.Length; i++)
        {
            if (code[i] == ',' && char.IsAsciiDigit(code[i - 1]) && char.IsAsciiDigit(code[i + 1]))
                return true;
        }
        return false;
    }

    // A group such as 1,1,1 or 1.5,2 is not one number with a decimal comma, so its commas part numbers.
    [GeneratedRegex(@"[,.][0-9]+,[0-9]|,[0-9]+\.")]
    private static partial Regex NoSingleNumberPattern();

    [GeneratedRegex(@"[=\[,]\s*-?[0-9.]+ ?(?!e-?[0-9])[a-zA-Z°]")]
    private static partial Regex BareUnitPattern();

    private DocumentSyntax Parse()
    {
        try
        {
            return SyntaxParser.Parse(text, source.Name);
        }
        catch (Exception error) when (error is Tomlyn.TomlException or ArgumentException or InvalidOperationException)
        {
            throw new InputException($"{source.Name}: not valid TOML: {error.Message.ReplaceLineEndings(" ")}");
        }
    }

    private string Written(ValueSyntax value) =>
        WithoutComments(text[value.Span.Start.Offset..Math.Min(text.Length, value.Span.End.Offset + 1)]);

    private string CommaHint(ValueSyntax value) =>
        HasCommaBetweenDigits(Written(value)) ? "; if a comma is a decimal comma, write a point" : "";

    private double[] Numbers(ValueSyntax value, Func<int, Units> unitsOf)
    {
        double[] numbers = [.. Items(value).Select((item, i) => Number(item, unitsOf(i)))];
        string[] groups = Written(value).Split(", ");
        return CommaHint(value) != "" && groups.Length > 1 && !groups.Any(NoSingleNumberPattern().IsMatch)
            ? throw new FormatException(
                "has commas both with and without a space, so one may be a decimal comma; write a decimal point, or space them alike"
            )
            : numbers;
    }
}
