using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Reads text that has no mathematics delimiters: one formula a line, in plain text or bare LaTeX.</summary>
public sealed partial class LineReader(string text, TexScanner scanner)
{
    /// <inheritdoc cref="Lexer.IsMathematics"/>
    internal bool IsMathematics { get; init; }

    /// <summary>An open bracket, a trailing operator or a leading one carries a formula on to the next line.</summary>
    /// <param name="start">Where the lines start.</param>
    /// <param name="end">Where they end.</param>
    /// <param name="isProse">Whether they are sentences, which may have formulas in them.</param>
    public IEnumerable<(List<Token> Tokens, Markup Markup)> Read(int start, int end, bool isProse)
    {
        var pending = new List<Token>();
        for (int at = start, depth = 0; at < end;)
        {
            int stop = text.IndexOf('\n', at, end - at) is >= 0 and var found ? found : end;
            if (isProse && (at == 0 || text[at - 1] == '\n'))
                at += BulletPattern().Match(text[at..stop]).Length;
            string line = text[at..stop].Trim();
            if (pending.Count == 0 && CommandPattern().IsMatch(line) && line[0] is not ('#' or '%'))
            {
                yield return (LatexLexer.Read(scanner.Bare(at, stop, isProse).Tokens), Markup.Latex);
                at = stop + 1;
                continue;
            }
            if (pending.Count == 0 && !isProse && DrawnMatrices.Read(text, at, end) is var (drawn, last))
            {
                yield return (drawn, Markup.Plain);
                at = last + 1;
                continue;
            }
            var tokens = new Lexer(text) { IsProse = isProse, IsMathematics = IsMathematics }.Read(at, stop);
            if (pending.Count > 0 && tokens.Skip(1).Any(token => token.Is("=")) && !pending[^1].IsOperator && !tokens[0].Is("="))
            {
                yield return (pending, Markup.Plain);
                (pending, depth) = ([], 0);
            }
            depth += tokens.Sum(token => token.Depth);
            if (pending.Count > 0 && tokens.Count > 0)
                tokens[0] = tokens[0] with { Before = Spacing.Blank };
            pending.AddRange(tokens);
            at = stop + 1;
            bool isOpen =
                depth > 0
                || (
                    pending is [.., { IsOperator: true } or { Text: "=" }]
                    && !(isProse && line.EndsWith('-') && !line.EndsWith(" -", StringComparison.Ordinal))
                );
            if (pending.Count == 0 || (at < end && line.Length > 0 && (isOpen || GoesOn(text.AsSpan(at, end - at), isProse))))
                continue;
            yield return (pending, Markup.Plain);
            (pending, depth) = ([], 0);
        }
    }

    [GeneratedRegex(@"\\[A-Za-z]{2}")]
    private static partial Regex CommandPattern();

    [GeneratedRegex(@"^\s*([-+*]|[0-9]{1,2}[.)])\s")]
    private static partial Regex BulletPattern();

    /// <summary>A line that starts with a sign and has no equation of its own is more of the one before, unless it is an item of a list.</summary>
    private static bool GoesOn(ReadOnlySpan<char> rest, bool isProse)
    {
        var line = (rest.IndexOf('\n') is >= 0 and var found ? rest[..found] : rest).TrimStart();
        return line is ['=', not '=', ..] || (!isProse && line is ['+' or '-', not '-', ..] && !line.Contains('='));
    }
}
