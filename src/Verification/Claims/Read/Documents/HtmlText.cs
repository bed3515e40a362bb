using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A web page: its text, and its formulas as TeX for a script to render, as MathML, or as the alternative text of pictures.</summary>
internal sealed partial class HtmlText(SourceText file)
{
    private const int DeepestElement = 8 * InputLimits.Nesting;

    private readonly Manuscript manuscript = new(file);

    // The parser keeps the places of elements only, so text is looked for from the last known place.
    private int cursor;

    public Manuscript Read()
    {
        using var page = new HtmlParser(new() { IsKeepingSourceReferences = true }).ParseDocument(file.Text);
        foreach (var script in page.Scripts)
            Mark(MathJaxMacros.AsDefinitions(script.TextContent));
        Children(page, 0);
        return manuscript;
    }

    [GeneratedRegex(@"^(p|div|br|li|tr|td|th|h[1-6]|section|blockquote|table|ul|ol|dd|dt|figure|figcaption)$")]
    private static partial Regex BlockPattern();

    [GeneratedRegex(@"\$|\\\(|\\\[|\\begin\{(equation|align|eqnarray|gather)")]
    private static partial Regex DelimiterPattern();

    [GeneratedRegex(@"%\s*<!\[CDATA\[|%\]\]>")]
    private static partial Regex CharacterDataPattern();

    [GeneratedRegex(@"\b(language|lang|highlight)-(?<name>[\w+#]+)")]
    private static partial Regex LanguagePattern();

    private void Children(INode parent, int depth)
    {
        if (depth > DeepestElement)
            throw InputLimits.Exceeded($"{file.Locate(cursor)}: the nesting of elements", DeepestElement);
        foreach (var child in parent.ChildNodes)
        {
            if (child is IElement element)
                Element(element, depth);
            else if (child is IText or IComment)
                Put(child is IText ? StretchKind.Text : StretchKind.Comment, Shortcodes.AsDelimiters(child.TextContent));
        }
    }

    private void Element(IElement element, int depth)
    {
        cursor = Math.Clamp(element.SourceReference?.Position.Index ?? cursor, 0, file.Text.Length);
        string name = element.LocalName;
        bool isBlock = BlockPattern().IsMatch(name);
        if (name is ['h', >= '1' and <= '6'])
            manuscript.StartSection();
        if (isBlock)
            Mark("\n");
        if (Formula(element) is { } formula)
            PutFormula(formula, element);
        else if (name == "pre")
            Preformatted(element);
        else if (name is "sub" or "sup")
            Mark($"{(name == "sub" ? '_' : '^')}({element.TextContent})");
        else if (name is not ("del" or "s" or "script" or "style" or "head" or "svg") && !element.ClassList.Contains("katex-html"))
            Children(element, depth + 1);
        if (isBlock)
            Mark("\n");
    }

    private static string? Formula(IElement element)
    {
        string alternative = element.GetAttribute("alt") ?? "";
        bool isMarked = element.ClassList.Any(name =>
            name is "math" or "tex" or "latex" or "equation" or "formula" or "formulaDsp" or "formulaInl"
        );
        return element.LocalName switch
        {
            "script" when element.GetAttribute("type")?.StartsWith("math/tex", StringComparison.Ordinal) == true => CharacterDataPattern()
                .Replace(element.TextContent, ""),
            "math" => element.QuerySelector("annotation[encoding='application/x-tex']")?.TextContent
                ?? element.GetAttribute("alttext")
                ?? MathMLSource.ToLatex(element),
            "img" when isMarked || alternative.Contains('$') || alternative.Contains('\\') => alternative,
            "img" => FormulaImages.FromAddress(element.GetAttribute("src") ?? ""),
            _ => element.GetAttribute("data-tex")
                ?? element.GetAttribute("data-latex")
                ?? element.GetAttribute("data-math")
                ?? (isMarked && element.ChildElementCount == 0 ? element.TextContent : null),
        };
    }

    private void PutFormula(string formula, IElement element)
    {
        bool isDisplay =
            element.LocalName == "div"
            || element.GetAttribute("display") == "block"
            || element.GetAttribute("type")?.Contains("display") == true;
        bool hasDelimiters = DelimiterPattern().Match(formula.TrimStart()) is { Success: true, Index: 0 };
        var (open, close) = isDisplay ? ("\\[", "\\]") : ("\\(", "\\)");
        Mark(hasDelimiters ? "" : open);
        Put(StretchKind.Text, formula);
        Mark(hasDelimiters ? "" : close);
    }

    private void Preformatted(IElement element)
    {
        IElement?[] holders = [element, element.FirstElementChild, element.ParentElement, element.ParentElement?.ParentElement];
        var language = LanguagePattern().Match(string.Join(' ', holders.Select(holder => holder?.ClassName))).Groups["name"].Value;

        // MATLAB's published pages name no language.
        if (element.ClassList.Contains("codeinput"))
            language = "matlab";
        if (CodeBlocks.IsLatex(language))
            Put(StretchKind.Text, CodeBlocks.AsDisplay(element.TextContent));
        else if (CodeBlocks.IsPlain(language) && !element.ClassList.Contains("codeoutput"))
            Put(StretchKind.Lines, element.TextContent + "\n");
        else
            Put(StretchKind.Code, element.TextContent + "\n", language);
        Mark("\n");
    }

    private void Mark(string text) => manuscript.Add(StretchKind.Text, file, cursor, text);

    /// <summary>Each line is placed where its first few characters are next found, or else on the line after the one before.</summary>
    private void Put(StretchKind kind, string text, string detail = "")
    {
        foreach (var (index, line) in text.Replace('−', '-').Replace('\u00A0', ' ').Split('\n').Index())
        {
            if (index > 0)
            {
                manuscript.Add(kind, file, cursor, "\n", detail);
                cursor = file.Text.IndexOf('\n', cursor) is >= 0 and var end ? end + 1 : cursor;
            }
            string head = string.Concat(line.TakeWhile(c => c is not ('<' or '>' or '&' or '"')).Take(12));
            int reach = Math.Min(file.Text.Length - cursor, line.Length + 400);
            if (head.Trim().Length > 0 && file.Text.IndexOf(head, cursor, reach, StringComparison.Ordinal) is >= 0 and var found)
                cursor = found;
            manuscript.Add(kind, file, cursor, line, detail);
        }
    }
}
