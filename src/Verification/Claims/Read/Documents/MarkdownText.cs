using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>
/// Markdown. Markdig finds its code, headings, quotations and tables. Its mathematics is left to the TeX scanner, since renderers
/// differ in the delimiters that they take, and authors write for all of them.
/// </summary>
internal sealed partial class MarkdownText
{
    private const int DeepestFence = 4;

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UsePreciseSourceLocation().UsePipeTables().Build();

    private readonly Manuscript manuscript;
    private readonly MappedText source;
    private readonly char[] text;
    private readonly int depth;
    private readonly List<(int Start, int End, Action Add)> parts = [];

    private MarkdownText(Manuscript manuscript, MappedText source, int depth = 0)
    {
        this.depth = depth;
        this.manuscript = manuscript;
        this.source = source;
        text = source.Text.ToCharArray();
    }

    public static void Read(Manuscript manuscript, MappedText source) => new MarkdownText(manuscript, source).Read();

    [GeneratedRegex(@"(?<=^[ \t>]*)>", RegexOptions.Multiline)]
    private static partial Regex QuoteMarkPattern();

    [GeneratedRegex(@"<!--.*?-->", RegexOptions.Singleline)]
    private static partial Regex CommentPattern();

    [GeneratedRegex(@"(?<![~\w$\\])~~\$[^~\n]+\$~~(?!~)")]
    private static partial Regex StruckOutPattern();

    [GeneratedRegex(@"<su[bp]>(?<script>[^<>\n]{1,20})</su[bp]>")]
    private static partial Regex ScriptPattern();

    // Tags, link targets, the marks of bold text, and the backslashes that only keep Markdown's hands off TeX.
    [GeneratedRegex(
        @"</?(a|b|br|p|div|span|center|em|i|strong|img|details|summary|t[dhr]|table|h[1-6]|li|[ou]l)\b[^<>\n]*>|(?<=\])\((http|#|\./|[\w/-]+\.\w)[^()\s]*\)|https?://[^\s<>)]+"
            + @"|(?<![\w)])\*\*(?=\S)|(?<=\S)\*\*(?![\w(-])|(?<!\\)\\(?=[_*]|\\[()]|\\\[(?!\s*[0-9.]+\s*(pt|e[mx]|[cm]m))\s|\\\](\s|$)|\\(d?dot|frac|sin|cos|omega|begin|end|left|right)\b)|\\\\(?=\\\\)"
    )]
    private static partial Regex NoisePattern();

    [GeneratedRegex(@"^[ \t]*:(label|name|nowrap):.*", RegexOptions.Multiline)]
    private static partial Regex OptionPattern();

    private void Read()
    {
        foreach (var node in Parse().Descendants())
        {
            var (start, end) = (Math.Clamp(node.Span.Start, 0, text.Length), Math.Clamp(node.Span.End + 1, 0, text.Length));
            if (node is HeadingBlock { IsSetext: false })
                parts.Add((start, start, manuscript.StartSection));
            else if (node is QuoteBlock && end > start)
                Blank(QuoteMarkPattern(), start, end);
            else if (node is FencedCodeBlock fence)
                parts.Add((start, end, () => Fence(fence, start, end)));
            else if (node is CodeInline && end > start && (start == 0 || text[start - 1] != '$'))
                parts.Add((start, end, () => Snippet(start, end)));
            else if (node is Table && MarkdownTable.At(source.Text, start) is var table)
                parts.Add((table.Start, table.End, () => table.Write(Put)));
        }
        foreach (var comment in CommentPattern().Matches(source.Text).Cast<Match>())
            parts.Add(
                (comment.Index, comment.Index + comment.Length, () =>
                    manuscript.Add(StretchKind.Comment, source, comment.Index, comment.ValueSpan)
                )
            );
        foreach (var struck in StruckOutPattern().Matches(source.Text).Cast<Match>())
            parts.Add((struck.Index, struck.Index + struck.Length, () => Put(struck.Index, " deleted ")));
        foreach (var (start, end, formula) in FormulaImages.In(source.Text))
            parts.Add((start, end, () => Put(start, $"\\[{formula}\\]")));

        int at = 0;
        var ordered = parts.OrderBy(part => part.Start).ThenBy(part => part.End > part.Start).ThenByDescending(part => part.End);
        foreach (var (start, end, add) in ordered)
        {
            if (start < at)
                continue;
            Sentences(at, start);
            add();
            at = Math.Max(start, end);
        }
        Sentences(at, text.Length);
    }

    private MarkdownDocument Parse()
    {
        try
        {
            return Markdown.Parse(source.Text, Pipeline);
        }
        catch (ArgumentException)
        {
            // Markdig's own guard against deep nesting.
            throw InputLimits.Exceeded($"{source.FileAt(0)}: the nesting of Markdown", InputLimits.Nesting);
        }
    }

    private void Put(int position, string piece) => manuscript.Add(StretchKind.Text, source, position, piece);

    private void Sentences(int start, int end)
    {
        Blank(NoisePattern(), start, end);
        manuscript.Add(
            StretchKind.Text,
            source,
            start,
            ScriptPattern().Replace(Shortcodes.AsDelimiters(new(text, start, end - start)), AsScript)
        );
    }

    /// <summary>As long as the tags, so that positions hold.</summary>
    private static string AsScript(Match tagged) =>
        $"{(tagged.Value[3] == 'b' ? '_' : '^')}{{{tagged.Groups["script"].Value}}}".Insert(
            2,
            new(' ', "<sub></sub>".Length - "_{}".Length)
        );

    private void Blank(Regex pattern, int start, int end)
    {
        foreach (var match in pattern.EnumerateMatches(source.Text.AsSpan(start, end - start)))
            text.AsSpan(start + match.Index, match.Length).Fill(' ');
    }

    private void Snippet(int start, int end)
    {
        text.AsSpan(start, end - start).Replace('`', ' ');
        manuscript.Add(StretchKind.Snippet, source, start, text.AsSpan(start, end - start));
    }

    private void Fence(FencedCodeBlock fence, int start, int end)
    {
        int first = source.Text.IndexOf('\n', start, end - start) + 1;
        int last = fence.ClosingFencedCharCount > 0 ? source.Text.LastIndexOf('\n', end - 1) + 1 : end;
        if (first == 0 || last <= first)
            return;
        Blank(OptionPattern(), first, last);
        var body = text.AsSpan(first, last - first);
        string language = LanguageOf(fence);
        if (CodeBlocks.IsLatex(language))
            Put(first - 2, CodeBlocks.AsDisplay(body.ToString()));
        else if (CodeBlocks.IsPlain(language))
            manuscript.Add(StretchKind.Lines, source, first, body);
        else if (language != "markdown")
            manuscript.Add(StretchKind.Code, source, first, body, language);
        else if (depth < DeepestFence)
            new MarkdownText(manuscript, source.Slice(first, body), depth + 1).Read();
        else
            Put(first, body.ToString());
        Put(last, "\n");
    }

    /// <summary>A directive in braces or an admonition, such as a theorem, an exercise or a note, holds more Markdown.</summary>
    private static string LanguageOf(FencedCodeBlock fence)
    {
        string info = (fence.Info ?? "").ToLowerInvariant();
        string name = info.Trim('{', '}', ',', '.');
        if (name is "code-cell" or "code-block" or "code")
            return string.IsNullOrEmpty(fence.Arguments) && name == "code-cell" ? "python" : fence.Arguments ?? "";
        if (CodeBlocks.IsLatex(name) || CodeBlocks.IsPlain(name) || Languages.Of(name) is not null || Languages.Unread(name) is not null)
            return name;
        bool isAdmonition = name is "md" or "note" or "tip" or "important" or "warning" or "admonition" or ['a', 'd', '-', ..];
        return isAdmonition || info.StartsWith('{') ? "markdown" : name;
    }
}
