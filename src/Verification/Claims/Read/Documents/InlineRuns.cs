using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Puts back into inline formulas what authors leave outside their delimiters: signs between them, and units after them.</summary>
internal static partial class InlineRuns
{
    private const int LongestSign = 16;

    // As in km^3, km³ and km$^3$.
    private const string UnitPower = @"(\^-?[1-4]|\^ *\{-?[1-4]\}|\$\^\{?-?[1-4]\}?\$|[²³]|⁻¹)";

    /// <summary>The regions, with each run such as "$a$ = $b$ − $c$" or "$a$ equals $b$" as one.</summary>
    public static List<MathRegion> Joined(List<MathRegion> regions, string text)
    {
        var joined = new List<MathRegion>();
        bool isEquation = false;
        foreach (var region in regions)
        {
            string sign = joined is [.., { IsInline: true } last] && region.IsInline ? SignBetween(last, region, text) : "";

            // A dash between two formulas is a minus only within an equation that has been put together so.
            isEquation = sign == "=" || (isEquation && sign != "");
            if (!isEquation)
            {
                joined.Add(region);
                continue;
            }
            var before = joined[^1];
            joined[^1] = before with
            {
                End = region.End,
                Tokens = [.. before.Tokens, new(sign, before.End, region.Start), .. region.Tokens],
            };
        }
        return joined;
    }

    /// <summary>The tokens, with the unit that follows a closing delimiter, as in "$T = 92.7$ min".</summary>
    public static List<Token> WithUnit(List<Token> tokens, MathRegion region, string text)
    {
        bool endsInNumber = tokens is [.., { Kind: TokenKind.Number }] or [.., { Kind: TokenKind.Number }, { Text: "}" }];
        if (!region.IsInline || !endsInNumber || UnitPattern().Match(text, region.End) is not { Success: true } after)
            return tokens;
        var word = after.Groups["unit"];
        return UnitSpelling.Plain(word.Value.Replace("$", "").Replace(" ", "")) is { } unit
            ? [.. tokens, new(TokenKind.Unit, unit, word.Index, word.Index + word.Length)]
            : tokens;
    }

    private static string SignBetween(MathRegion before, MathRegion after, string text) =>
        after.Start - before.End is < 0 or > LongestSign
            ? ""
            : text[before.End..after.Start].Trim(' ') switch
            {
                "=" or "equals" or "is equal to" => "=",
                "-" or "−" => "-",
                "+" => "+",
                _ => "",
            };

    [GeneratedRegex(@"\G(\\[, ]|[ ~])?(?<unit>[A-Za-z°]{1,10}" + UnitPower + "?(/[a-z]{1,4}" + UnitPower + @"?)?)(?![\w$])")]
    private static partial Regex UnitPattern();
}
