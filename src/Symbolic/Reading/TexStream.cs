namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>A control sequence or one character, with its place in the source. A blank line is the token \par.</summary>
public record TexToken(string Text, int Start, int End);

/// <summary>TeX's own tokens, from a stretch of text or from a list, with the ways that TeX takes arguments.</summary>
internal sealed class TexStream(string text, int start, int end)
{
    public const string Paragraph = "\\par";

    private readonly Stack<TexToken> pending = new();
    private long budget = InputLimits.MacroTokens;
    private int at = start;

    /// <summary>Whether % starts a comment.</summary>
    public bool HasComments { get; set; } = true;

    /// <summary>Where the last token read ends.</summary>
    public int Position { get; private set; } = start;

    public static TexStream Over(IReadOnlyList<TexToken> tokens)
    {
        var stream = new TexStream("", 0, 0) { budget = InputLimits.MacroTokens + 8L * tokens.Count };
        stream.Push(tokens);
        return stream;
    }

    public static string Spell(IEnumerable<TexToken> tokens) => string.Concat(tokens.Select(token => token.Text));

    /// <summary>Goes on from another place in the text, forgetting whatever was put back.</summary>
    public void Seek(int position)
    {
        pending.Clear();
        at = Position = position;
    }

    public TexToken? Next()
    {
        if (!pending.TryPop(out var token) && (token = FromText()) is null)
            return null;
        Position = token.End;
        return token;
    }

    /// <summary>The next few tokens as text, without taking them.</summary>
    public string Preview(int count) => Spell(pending.Take(count));

    /// <summary>Puts tokens back, to be read next.</summary>
    /// <exception cref="InputException">So many have been put back since the last token of the text that there may be no end to it.</exception>
    public void Push(params IReadOnlyList<TexToken> tokens)
    {
        if ((budget -= tokens.Count + 1) < 0)
            throw InputLimits.Exceeded("macro expansion or nesting, in tokens,", InputLimits.MacroTokens);
        for (int i = tokens.Count - 1; i >= 0; i--)
            pending.Push(tokens[i]);
    }

    /// <summary>Gives the next formula an allowance of its own.</summary>
    public void RenewBudget() => budget = InputLimits.MacroTokens;

    /// <summary>Takes the next visible token if it is the given one.</summary>
    public bool Accept(string wanted)
    {
        int before = Position;
        var token = Visible();
        if (token is null || token.Text == wanted)
            return token is not null;
        pending.Push(token);
        Position = before;
        return false;
    }

    /// <summary>A group without its braces, or one token; a font or an accent brings its own argument along.</summary>
    public List<TexToken> Argument()
    {
        var token = Visible();
        if (token is null)
            return [];
        if (token.Text == "{")
            return Until("}");
        bool takesArgument =
            token.Text.StartsWith("\\math", StringComparison.Ordinal)
            || token.Text
                is "\\text"
                    or "\\rm"
                    or "\\boldsymbol"
                    or "\\bm"
                    or "\\vec"
                    or "\\dot"
                    or "\\ddot"
                    or "\\hat"
                    or "\\tilde"
                    or "\\bar";
        if (!takesArgument || Visible() is not { } inner)
            return [token];
        return inner.Text == "{" ? [token, inner, .. Until("}"), inner with { Text = "}", End = Position }] : [token, inner];
    }

    public List<TexToken>? Optional() => Accept("[") ? Until("]") : null;

    /// <summary>The tokens up to a closer that stands outside all braces, which is dropped.</summary>
    public List<TexToken> Until(string closer)
    {
        var tokens = new List<TexToken>();
        for (int depth = 0; Next() is { } token && !(depth <= 0 && token.Text == closer);)
        {
            depth +=
                token.Text == "{" ? 1
                : token.Text == "}" ? -1
                : 0;
            tokens.Add(token);
        }
        return tokens;
    }

    private TexToken? Visible()
    {
        var token = Next();
        while (token?.Text == " ")
            token = Next();
        return token;
    }

    private TexToken? FromText()
    {
        while (HasComments && at < end && text[at] == '%')
            at = text.IndexOf('\n', at, end - at) is >= 0 and var found ? found + 1 : end;
        if (at >= end)
            return null;
        int first = at++;
        if (char.IsWhiteSpace(text[first]))
        {
            while (at < end && char.IsWhiteSpace(text[at]))
                at++;
            return new(text.AsSpan(first, at - first).Count('\n') > 1 ? Paragraph : " ", first, at);
        }
        if (text[first] == '\\' && at < end && char.IsAsciiLetter(text[at++]))
        {
            while (at < end && char.IsAsciiLetter(text[at]))
                at++;
        }
        else if (at < end && char.IsSurrogatePair(text, first))
        {
            at++;
        }
        return new(text[first..at], first, at);
    }
}
