namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>What a block that is set off as code holds, from the name of its language. Many hold formulas, which must not be dropped.</summary>
internal static class CodeBlocks
{
    public static bool IsLatex(string language) => language is "math" or "latex" or "tex" or "katex" or "equation";

    public static bool IsPlain(string language) =>
        language is "" or "text" or "txt" or "plain" or "plaintext" or "none" or "default" or "ascii" or "asciimath";

    /// <summary>LaTeX with the delimiters of a display, unless it has its own. The opening one is two characters long.</summary>
    public static string AsDisplay(string latex)
    {
        bool hasDelimiters =
            latex.Contains('$')
            || latex.Contains("\\[", StringComparison.Ordinal)
            || latex.Contains("\\begin{eq", StringComparison.Ordinal);
        return hasDelimiters ? $"  {latex}\n" : $"\\[{latex}\\]\n";
    }
}
