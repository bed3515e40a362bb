using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Finds the statements in LaTeX, Markdown or plain text, and the blocks of source code in Markdown.</summary>
internal sealed partial class DocumentReader
{
    private readonly string text;
    private readonly bool isMarkdown;
    private LatexLexer? latex;

    public DocumentReader(SourceText source)
    {
        text = source.Text;
        string extension = Path.GetExtension(source.Name).ToLowerInvariant();
        isMarkdown = extension is ".md" or ".markdown" or ".rmd" or ".qmd";
        try
        {
            if (
                isMarkdown
                || text.Contains('$')
                || text.Contains("\\begin", StringComparison.Ordinal)
                || text.Contains("\\[", StringComparison.Ordinal)
            )
                ReadMarkup(
                    readsProse: extension is not (".tex" or ".ltx") && !text.Contains("\\begin{document}", StringComparison.Ordinal)
                );
            else
                ReadLines(0, text.Length, isInline: false);
        }
        catch (InputException error)
        {
            throw new InputException($"{source.Locate(Statements.Count > 0 ? Statements[^1].Start : 0)}: {error.Message}");
        }
    }

    public List<Statement> Statements { get; } = [];

    public List<(int Start, int End, Dialect Dialect)> CodeBlocks { get; } = [];

    private LatexLexer Latex => latex ??= new(text);

    /// <summary>The dialect of a file extension or a Markdown fence, if it is a programming language.</summary>
    public static Dialect? LanguageOf(string name) =>
        name.TrimStart('.').ToLowerInvariant() switch
        {
            "py" or "python" or "python3" => Dialect.Python,
            "m" or "matlab" or "octave" => Dialect.Matlab,
            "c" or "h" or "cpp" or "c++" or "cc" or "cxx" or "hpp" or "cs" or "csharp" or "java" => Dialect.CFamily,
            _ => null,
        };

    [GeneratedRegex(
        @"\\begin\{(?<name>(equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math|dmath|IEEEeqnarray|verbatim|lstlisting|comment)\*?)\}"
            + @"|\\b(?<short>e|eq|ea|eqn)\b|\\[\\$%]|\\\[|\\\(|\$\$?|%|<!--|```(?<fence>[^\n`]*)\n|`"
    )]
    private static partial Regex OpenerPattern();

    private void ReadMarkup(bool readsProse)
    {
        var definitions = new Queue<(int Start, int End)>(Latex.MacroDefinitions);
        var absent = new HashSet<string>();
        int at = 0,
            prose = 0;
        for (var match = OpenerPattern().Match(text); match.Success; match = OpenerPattern().Match(text, at))
        {
            at = match.Index + match.Length;
            while (definitions.TryPeek(out var passed) && passed.End <= match.Index)
                definitions.Dequeue();
            string opener = match.Value,
                name = match.Groups["name"].Value;
            string? closer = opener switch
            {
                _ when definitions.TryPeek(out var definition) && definition.Start <= match.Index => null,
                "\\[" => "\\]",
                "\\(" => "\\)",
                "$" or "$$" => opener,
                "%" => isMarkdown ? null : "\n",
                "<!--" => "-->",
                ['`', ..] => !isMarkdown ? null
                : opener == "`" ? "`"
                : "```",
                ['\\', 'b', .. var tail] when match.Groups["short"].Success => "\\e" + tail,
                _ => name.Length > 0 ? $"\\end{{{name}}}" : null,
            };
            if (closer is null)
                continue;
            int end = absent.Contains(closer) ? -1 : text.IndexOf(closer, at, StringComparison.Ordinal);
            if (end < 0)
                absent.Add(closer);

            // A lone dollar sign is money; a display that is never closed runs to the end.
            if (closer is "$" or "`" && (end < 0 || text.AsSpan(at, end - at).Contains("\n\n", StringComparison.Ordinal)))
                continue;
            if (end < 0)
                end = text.Length;
            if (readsProse)
                ReadLines(prose, match.Index, isInline: true);
            Region(match, at, end);
            prose = at = Math.Min(text.Length, end + closer.Length);
        }
        if (readsProse)
            ReadLines(prose, text.Length, isInline: true);
    }

    private void Region(Match opener, int start, int end)
    {
        string name = opener.Groups["name"].Value.TrimEnd('*'),
            fence = opener.Groups["fence"].Value.Trim();
        if (opener.Value is "%" or "<!--" || name is "verbatim" or "lstlisting" or "comment")
            return;
        if (name is "alignat" or "IEEEeqnarray" && text.AsSpan(start, end - start).IndexOf('}') is >= 0 and var columns)
            start += columns + 1;
        if (LanguageOf(fence) is { } language)
            CodeBlocks.Add((start, end, language));
        else if (opener.Value[0] == '`' && fence is not ("math" or "latex" or "tex"))
            ReadLines(start, end, isInline: opener.Value == "`");
        else
            Add(
                Latex.Read(start, end).FindAll(token => !token.Is("`") && !token.Is("$")),
                Dialect.Latex,
                start,
                opener.Value is "$" or "\\("
            );
    }

    /// <summary>One statement a line, in plain text or bare LaTeX. An open bracket or a trailing operator carries it on.</summary>
    private void ReadLines(int start, int end, bool isInline)
    {
        var pending = new List<Token>();
        for (int at = start, depth = 0; at < end;)
        {
            int stop = text.IndexOf('\n', at, end - at) is >= 0 and var found ? found : end;
            var line = text.AsSpan(at, stop - at).Trim();
            bool isLatex = pending.Count == 0 && line.Contains('\\') && line is not ['#' or '%', ..];
            var tokens = isLatex ? Latex.Read(at, stop) : new Lexer(text, Dialect.Plain).Read(at, stop);
            if (pending.Count > 0 && tokens.Any(token => token.Is("=")))
            {
                Add(pending, Dialect.Plain, pending[0].Start, isInline);
                (pending, depth) = ([], 0);
            }
            depth += tokens.Sum(token => token.Depth);
            pending.AddRange(tokens);
            at = stop + 1;
            bool nextGoesOn =
                at < end && text.AsSpan(at, end - at).TrimStart(" \t") is ['+' or '=', ..] or ['-', ' ', ..] && char.IsWhiteSpace(text[at]);
            if (
                !isLatex
                && at < end
                && line.Length > 0
                && (depth > 0 || nextGoesOn || pending is [.., { Kind: TokenKind.Symbol, Text: "+" or "-" or "*" or "=" }])
            )
                continue;
            if (pending.Count > 0)
                Add(pending, isLatex ? Dialect.Latex : Dialect.Plain, pending[0].Start, isInline);
            (pending, depth) = ([], 0);
        }
    }

    private void Add(List<Token> tokens, Dialect dialect, int start, bool isInline) =>
        Statements.AddRange(
            Statement
                .Split(tokens, dialect)
                .Select(statement => statement.WithoutLabel())
                .Select(statement => statement with { RegionStart = start, IsInline = isInline })
        );
}
