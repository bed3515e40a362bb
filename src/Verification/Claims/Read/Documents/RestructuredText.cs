using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>reStructuredText: the math directive and role, code blocks, literal blocks and titles.</summary>
internal static partial class RestructuredText
{
    public static Manuscript Read(SourceText file)
    {
        var manuscript = new Manuscript(file);
        bool isMathDefault = file.Text.Contains(".. default-role:: math", StringComparison.Ordinal);
        int at = 0;
        foreach (var part in PartPattern().Matches(file.Text).Where(part => isMathDefault || !part.Groups["bare"].Success))
        {
            manuscript.Add(StretchKind.Text, file, at, file.Text.AsSpan(at, part.Index - at));
            at = part.Index + part.Length;
            Add(manuscript, file, part);
        }
        manuscript.Add(StretchKind.Text, file, at, file.Text.AsSpan(at));
        return manuscript;
    }

    private static void Add(Manuscript manuscript, SourceText file, Match part)
    {
        var argument = part.Groups["argument"];
        var body = part.Groups["body"];
        string language = argument.Value.Trim();
        string content = OptionPattern().Replace(body.Value, option => new string(' ', option.Length));
        if (part.Groups["title"].Success)
        {
            manuscript.StartSection();
        }
        else if (part.Groups["role"] is { Success: true } role)
        {
            manuscript.Add(StretchKind.Text, file, role.Index - 1, $"${role.Value}$");
        }
        else if (part.Groups["literal"] is { Success: true } literal)
        {
            manuscript.Add(StretchKind.Snippet, file, literal.Index, literal.Value);
        }
        else if (part.Groups["directive"].Value == "math")
        {
            string label = LabelPattern().Match(body.Value) is { Success: true } found ? $"\\label{{{found.Groups[1].Value}}}" : "";
            foreach (var equation in ParagraphPattern().Matches(argument.Value + content).Cast<Match>())
                manuscript.Add(StretchKind.Text, file, argument.Index + equation.Index - 2, $"\\[{equation.Value}{label}\\]\n");
        }
        else if (CodeBlocks.IsLatex(language))
        {
            manuscript.Add(StretchKind.Text, file, body.Index - 2, CodeBlocks.AsDisplay(content.TrimEnd()));
        }
        else if (body.Success)
        {
            manuscript.Add(CodeBlocks.IsPlain(language) ? StretchKind.Lines : StretchKind.Code, file, body.Index, content + "\n", language);
        }
        else
        {
            manuscript.Add(StretchKind.Comment, file, part.Index, part.Value);
        }
    }

    // A block's body is the lines that are blank, or indented further than its first.
    [GeneratedRegex(
        @"^(?<indent>[ \t]*)(\.\. (?<directive>math|code-block|code|sourcecode)::(?<argument>.*)|::[ \t]*$)(?<body>(\n([ \t]*$|\k<indent>[ \t].*))*)"
            + @"|^[ \t]*\.\. symrdv:.*|^(?<title>(?<line>[-=~^""#*])\k<line>{3,})$|:math:`(?<role>[^`]+)`|``(?<literal>[^`]+)``|(?<bare>(?<![:`\w])`(?<role>[^`]+)`(?!_))",
        RegexOptions.Multiline
    )]
    private static partial Regex PartPattern();

    [GeneratedRegex(@"^[ \t]+:[\w-]+:.*", RegexOptions.Multiline)]
    private static partial Regex OptionPattern();

    [GeneratedRegex(@":(?:label|name):[ \t]*([\w:.-]+)")]
    private static partial Regex LabelPattern();

    [GeneratedRegex(@"\S.*(\n[ \t]*\S.*)*")]
    private static partial Regex ParagraphPattern();
}
