using System.Globalization;
using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>The physical units that follow a worked number.</summary>
public static partial class UnitSpelling
{
    private const string Word =
        @"(km|cm|mm|rad|deg(rees?)?|°|sec(onds?|s)?|min(utes?|s)?|hours?|hrs?|days?|kg|mN|kN|meters?|metres?|kilomet(er|re)s?|ft|[mshN])";
    private const string Factor = Word + @"(\^-?[1-4])?";

    /// <summary>A unit in LaTeX or Unicode in its plain spelling, such as km^3/s^2; null if the text is no unit.</summary>
    public static string? Plain(string written)
    {
        if (written.Length > 120)
            return null;
        string text = MarkupPattern().Replace(written.Replace("\\kilo\\m", "km").Replace("\\per", "/"), "");
        text = SiunitxPattern()
            .Replace(text, "$1")
            .Replace("\\squared", "^2")
            .Replace("\\cubed", "^3")
            .Replace("kmeter", "km")
            .Replace("kmetre", "km");
        text = GapPattern().Replace(FractionPattern().Replace(text, "$1/$2").Replace("{", "").Replace("}", ""), " ").Trim();
        text = text.Replace("²", "^2").Replace("³", "^3").Replace("⁻¹", "^-1").Replace("⁻^", "^-").Replace(" /", "/").Replace("/ ", "/");
        return WholePattern().IsMatch(text) ? text : null;
    }

    /// <summary>The length of a unit that stands, with no markup, at the start of some text.</summary>
    internal static int Length(ReadOnlySpan<char> text)
    {
        var matches = BarePattern().EnumerateMatches(text[..Math.Min(text.Length, 40)]);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    /// <summary>What a number in a plainly spelt unit is multiplied by to be in SI units and radians.</summary>
    public static double Scale(string unit) =>
        FactorPattern()
            .Matches(unit)
            .Aggregate(1.0, (scale, match) =>
            {
                int power = match.Groups["power"].Success ? int.Parse(match.Groups["power"].Value, CultureInfo.InvariantCulture) : 1;
                return scale * Math.Pow(WordScale(match.Groups["word"].Value), match.Groups["per"].Success ? -power : power);
            });

    private static double WordScale(string word) =>
        word switch
        {
            "km" or "kN" or ['k', 'i', ..] => 1e3,
            "cm" => 1e-2,
            "mm" or "mN" => 1e-3,
            "ft" => 0.3048,
            "°" or ['d', 'e', ..] => Math.PI / 180,
            ['m', 'i', ..] => 60,
            ['h', ..] => 3600,
            ['d', 'a', ..] => 86_400,
            _ => 1,
        };

    [GeneratedRegex(@"\\(math(rm|it|sf)|text(rm|it|normal)?|mbox|rm|displaystyle|left|right|operatorname)(?![a-z])")]
    private static partial Regex MarkupPattern();

    [GeneratedRegex(@"\\(meter|metre|second|minute|hour|day|rad|degree|km|kg|m|s)(ian)?(?![a-z])")]
    private static partial Regex SiunitxPattern();

    [GeneratedRegex(@"\\[dt]?frac\s*\{((?:[^{}]|\{[^{}]*\})*)\}\s*\{(.*)\}")]
    private static partial Regex FractionPattern();

    [GeneratedRegex(@"(\\cdot|\\[,;: ]|[~·.\s])+")]
    private static partial Regex GapPattern();

    [GeneratedRegex("^(1?/)?" + Factor + "([ /]" + Factor + ")*$")]
    private static partial Regex WholePattern();

    // One letter alone is a unit only if nothing more of the formula comes after it.
    [GeneratedRegex(
        @"^(?![mshN](?![A-Za-z]|/s|\s*([,.;)$=≈]|\\\\|$)|\s+[a-z(]{2}|⁻¹|\^\{?-))"
            + Word
            + @"(\^\{?-?[1-4]\}?|[²³]|⁻[¹²])?(/"
            + Word
            + @"(\^\{?[1-4]\}?|[²³])?)?(?![A-Za-z0-9_(])"
    )]
    private static partial Regex BarePattern();

    [GeneratedRegex("(?<per>/)?(?<word>" + Word + @")(\^(?<power>-?[1-4]))?")]
    private static partial Regex FactorPattern();
}
