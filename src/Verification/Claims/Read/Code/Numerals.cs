using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Reads a number as any of the languages spells it.</summary>
internal static partial class Numerals
{
    [GeneratedRegex(@"^(?<digits>[0-9.]+([eEdD][+-]?[0-9]+)?)(?<suffix>[fFdDmM]|[uUlL]*|_\w+|[fiu](32|64|size))$")]
    private static partial Regex NumberPattern();

    [GeneratedRegex("(?<=[0-9])_(?=[0-9]{3})")]
    private static partial Regex DigitSeparator();

    public static Syntax Of(string text)
    {
        if (text.Length < 10 && !text.AsSpan().ContainsAnyExceptInRange('0', '9'))
            return new NumberSyntax(int.Parse(text, System.Globalization.CultureInfo.InvariantCulture), IsInteger: true);
        var match = NumberPattern().Match(DigitSeparator().Replace(text, ""));
        if (!match.Success)
            return new UnreadSyntax();
        string digits = match.Groups["digits"].Value.Replace('d', 'e').Replace('D', 'e');
        bool isReal =
            digits.AsSpan().ContainsAny(".eE") || match.Groups["suffix"].ValueSpan.TrimStart('_') is ['f' or 'F' or 'd' or 'D', ..];
        try
        {
            return new NumberSyntax(Rational.Parse(digits), !isReal);
        }
        catch (InputException)
        {
            return new UnreadSyntax();
        }
    }
}
