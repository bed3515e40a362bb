using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>What stands between a pair of mathematics delimiters.</summary>
/// <param name="Start">Where the opening delimiter starts.</param>
/// <param name="End">Where the closing one ends.</param>
/// <param name="IsInline">Whether it stands within a sentence.</param>
/// <param name="Tokens">Its content, with macros expanded.</param>
public sealed record MathRegion(int Start, int End, bool IsInline, List<TexToken> Tokens)
{
    /// <summary>Why its content is incomplete, if it is.</summary>
    public string? Fault { get; init; }
}

/// <summary>Finds the mathematics in LaTeX, or in text that has TeX's delimiters. Macros are expanded first, since one may hold a delimiter.</summary>
/// <param name="text">The whole document.</param>
/// <param name="isTex">Whether % starts a comment outside mathematics too.</param>
public sealed partial class TexScanner(string text, bool isTex)
{
    private readonly TexMacros macros = new();

    /// <summary>The stretches that were passed over as code or as comments, so far.</summary>
    public List<(int Start, int End, string Environment)> Verbatim { get; } = [];

    /// <summary>Where the macros that have been met are defined.</summary>
    public IReadOnlyList<(int Start, int End)> Definitions => macros.Definitions;

    /// <summary>Reads LaTeX that has no delimiters.</summary>
    public MathRegion Bare(int start, int end, bool isInline) => Collect(new(text, start, end), start, "", isInline);

    /// <summary>Macros that one stretch defines hold in those scanned after it.</summary>
    public List<MathRegion> Scan(int start, int end)
    {
        var regions = new List<MathRegion>();
        var stream = new TexStream(text, start, end);
        while (stream.Position < end || stream.Preview(1).Length > 0)
        {
            int from = stream.Position;
            stream.HasComments = isTex;
            stream.RenewBudget();
            try
            {
                if (macros.Next(stream) is not { } token)
                    break;
                if (Region(token, stream, end) is { } region)
                    regions.Add(region);
            }
            catch (InputException error)
            {
                regions.Add(new(from, Math.Max(from, stream.Position), false, []) { Fault = error.Message });
                stream.Seek(Math.Max(from + 1, stream.Position));
            }
        }
        return regions;
    }

    [GeneratedRegex(
        @"^(equation|align|x?x?alignat|flalign|gather|multline|eqnarray|displaymath|math|d(math|group)|IEEEeqnarray|empheq|(sub)?numcases)\*?$"
    )]
    private static partial Regex DisplayPattern();

    [GeneratedRegex(@"^([vV]erbatim\*?|lstlisting|minted|comment|filecontents\*?)$")]
    private static partial Regex VerbatimPattern();

    private MathRegion? Region(TexToken token, TexStream stream, int end) =>
        token.Text switch
        {
            "\\[" => Collect(stream, token.Start, "\\]", isInline: false),
            "\\(" => Collect(stream, token.Start, "\\)", isInline: true),
            "\\be" or "\\beq" or "\\bea" or "\\beqn" => Collect(stream, token.Start, "\\e" + token.Text[2..], isInline: false),
            "\\ensuremath" => new(token.Start, stream.Position, true, stream.Argument()) { End = stream.Position },
            "$" => Dollars(token, stream),
            "\\begin" => Environment(token, stream, end),
            "\\verb" when token.End < end => Skip(stream, token.Start, token.End + 1, text[token.End..(token.End + 1)], end, "verb"),
            _ => null,
        };

    private MathRegion? Dollars(TexToken opener, TexStream stream)
    {
        if (stream.Next() is not { } second)
            return null;
        if (second.Text == "$")
            return Collect(stream, opener.Start, "$$", isInline: false);
        stream.Push(second);
        var region = Collect(stream, opener.Start, "$", isInline: true);
        bool isMoney = !isTex && char.IsDigit(second.Text[0]) && region.End < text.Length && char.IsDigit(text[region.End]);
        if (region.Fault is null && !isMoney)
            return region;

        // What follows a lone dollar sign is text after all.
        stream.Seek(opener.End);
        return null;
    }

    private MathRegion? Environment(TexToken begin, TexStream stream, int end)
    {
        string name = TexStream.Spell(stream.Argument());
        if (VerbatimPattern().IsMatch(name))
            return Skip(stream, begin.Start, stream.Position, $"\\end{{{name}}}", end, name);
        if (!DisplayPattern().IsMatch(name))
            return null;
        if (name.Contains("alignat", StringComparison.Ordinal) || name.TrimEnd('*') is "IEEEeqnarray" or "empheq")
        {
            stream.Optional();
            stream.Argument();
        }
        return Collect(stream, begin.Start, name, isInline: name == "math");
    }

    private MathRegion? Skip(TexStream stream, int start, int from, string closer, int end, string environment)
    {
        int found = text.IndexOf(closer, Math.Min(from, end), Math.Max(0, end - from), StringComparison.Ordinal);
        if (found < 0)
            return null;
        Verbatim.Add((start, found + closer.Length, environment));
        stream.Seek(found + closer.Length);
        return null;
    }

    private MathRegion Collect(TexStream stream, int start, string closer, bool isInline)
    {
        var tokens = new List<TexToken>();
        int braces = 0;

        // In Markdown a bare percent sign before the closing dollar is a percent sign.
        stream.HasComments = isTex || !isInline;
        MathRegion Ended(string? fault) => new(start, Math.Max(start, stream.Position), isInline, tokens) { Fault = fault };
        try
        {
            while (macros.Next(stream) is { } token)
            {
                if (Closes(token, stream, closer, braces > 0))
                    return Ended(null);
                if (token.Text == TexStream.Paragraph && (isInline || (isTex && closer == "$$")))
                    break;
                if (token.Text == "\\[" && closer == "\\]")
                {
                    stream.Push(token);
                    return Ended("a mathematics delimiter is never closed") with { End = token.Start };
                }
                braces +=
                    token.Text == "{" ? 1
                    : token.Text == "}" ? -1
                    : 0;
                tokens.Add(token);
            }
            return Ended(closer.Length == 0 ? null : "a mathematics delimiter is never closed");
        }
        catch (InputException error)
        {
            int found = closer.Length == 0 ? -1 : text.IndexOf(closer, Math.Min(stream.Position, text.Length), StringComparison.Ordinal);
            stream.Seek(found >= 0 ? found + closer.Length : stream.Position);
            return Ended(error.Message) with { Tokens = [.. tokens.Take(100)] };
        }
    }

    private static bool Closes(TexToken token, TexStream stream, string closer, bool isWithinBraces)
    {
        switch (token.Text)
        {
            case "$" when closer == "$$":
                var second = stream.Next();
                if (second is not null && second.Text != "$")
                    stream.Push(second);
                return second?.Text == "$";
            case "$":
                return closer == "$" && !isWithinBraces;
            case "\\end" when closer is [not ('\\' or '$'), ..]:
                var name = stream.Argument();
                if (TexStream.Spell(name).TrimEnd('*') == closer.TrimEnd('*'))
                    return true;
                stream.Push([token with { Text = "{" }, .. name, token with { Text = "}", End = stream.Position }]);
                return false;
            default:
                return token.Text == closer;
        }
    }
}
