using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The marks that Hugo, Jekyll, Hexo, MyST and WordPress put round mathematics.</summary>
internal static partial class Shortcodes
{
    /// <summary>Text of the same length, with TeX's delimiters in their places.</summary>
    public static string AsDelimiters(string text)
    {
        text = PairPattern()
            .Replace(text, pair =>
            {
                string formula = pair.Groups["formula"].Value;
                bool hasOwn = formula.TrimStart() is ['$', ..] or ['\\', '[' or '(', ..];
                return (hasOwn ? "" : "\\[").PadRight(pair.Groups["open"].Length)
                    + formula
                    + (hasOwn ? "" : "\\]").PadLeft(pair.Groups["close"].Length);
            });
        return text.Replace("$latex ", "$      ");
    }

    [GeneratedRegex(
        @"(?<open>\{\{[<%] ?(katex|math)[^{}\n]*\}\}|\{% ?(katex|math|latex)[^{}\n]*%\}|\[latex\]|:{3,9}\{math\}( *\n *:\w+:[^\n]*)*)(?<formula>.{0,4000}?)"
            + @"(?<close>\{\{[<%] ?/(katex|math)[^{}\n]*\}\}|\{% ?end(katex|math|latex)\w* ?%\}|\[/latex\]|:{3,9})",
        RegexOptions.Singleline
    )]
    private static partial Regex PairPattern();
}
