namespace SymbolicRendezvous.Symbolic;

/// <summary>A control sequence or one character, with its place in the source.</summary>
internal sealed record TexToken(string Text, int Start, int End);

/// <summary>TeX's own tokens, with the document's macros expanded. A macro's body takes the place of its use.</summary>
internal sealed class TexStream
{
    private readonly string text;
    private readonly Dictionary<string, List<Macro>> macros = [];
    private readonly Stack<TexToken> pending = new();
    private long budget;
    private int at,
        end;

    public TexStream(string text)
    {
        this.text = text;
        budget = InputLimits.MacroTokens + 8L * text.Length;
        if (
            !text.Contains("command", StringComparison.Ordinal)
            && !text.Contains("\\def", StringComparison.Ordinal)
            && !text.Contains("\\Declare", StringComparison.Ordinal)
        )
            return;
        for (Seek(0, text.Length); Raw() is { } token;)
        {
            if (token.Text is not ("\\newcommand" or "\\renewcommand" or "\\providecommand" or "\\def" or "\\DeclareMathOperator"))
                continue;
            Define(token);
            Definitions.Add((token.Start, at));
        }
    }

    /// <summary>Where macros are defined; those stretches hold no formulas.</summary>
    public List<(int Start, int End)> Definitions { get; } = [];

    public void Seek(int start, int stop)
    {
        pending.Clear();
        (at, end) = (start, stop);
    }

    public TexToken? Next()
    {
        while (Raw() is { } token)
        {
            if (!macros.TryGetValue(token.Text, out var versions))
                return token;
            var macro = versions.FindLast(version => version.Start < token.Start) ?? versions[0];
            var arguments = Enumerable
                .Range(0, macro.Arity)
                .Select(i => i == 0 && macro.Default is not null ? Optional() ?? Here(macro.Default) : Argument())
                .ToList();
            int last = Math.Max(token.End, pending.Count == 0 ? at : 0);
            List<TexToken> Here(IEnumerable<TexToken> body) => [.. body.Select(piece => new TexToken(piece.Text, token.Start, token.End))];
            for (int i = macro.Body.Count - 1; i >= 0; i--)
            {
                bool isArgument =
                    i > 0 && macro.Body[i - 1].Text == "#" && macro.Body[i].Text[0] - '1' is var k && k >= 0 && k < arguments.Count;
                Push(isArgument ? arguments[macro.Body[i--].Text[0] - '1'] : [new(macro.Body[i].Text, token.Start, last)]);
            }
        }
        return null;
    }

    /// <summary>Puts tokens back, to be read next.</summary>
    public void Push(params IReadOnlyList<TexToken> tokens)
    {
        if ((budget -= tokens.Count + 1) < 0)
            throw InputLimits.Exceeded("macro expansion or nesting, in tokens,", InputLimits.MacroTokens);
        for (int i = tokens.Count - 1; i >= 0; i--)
            pending.Push(tokens[i]);
    }

    /// <summary>Takes the next token if it is the given one.</summary>
    public bool Accept(string wanted)
    {
        var token = Visible();
        if (token is not null && token.Text != wanted)
            pending.Push(token);
        return token?.Text == wanted;
    }

    /// <summary>A group without its braces, or one token; a font command brings its own argument along.</summary>
    public List<TexToken> Argument()
    {
        var token = Visible();
        if (
            token is null
            || token.Text != "{" && !(token.Text.StartsWith("\\math", StringComparison.Ordinal) || token.Text is "\\text" or "\\rm")
        )
            return token is null ? [] : [token];
        if (token.Text == "{")
            return Until("}");
        var inner = Visible();
        return inner is null ? [token]
            : inner.Text == "{" ? [token, inner, .. Until("}"), inner with { Text = "}", End = Position }]
            : [token, inner];
    }

    public List<TexToken>? Optional() => Accept("[") ? Until("]") : null;

    /// <summary>How far the source has been read.</summary>
    public int Position { get; private set; }

    private void Define(TexToken command)
    {
        Accept("*");
        string name = string.Concat(Argument().Select(token => token.Text)).Trim();
        int arity = 0;
        for (; command.Text == "\\def" && Accept("#"); arity++)
            Raw();
        if (Optional() is [{ Text: [>= '1' and <= '9' and var digit] }])
            arity = digit - '0';
        var (fallback, body) = (Optional(), Argument());
        if (command.Text == "\\DeclareMathOperator")
            body = [command with { Text = "\\operatorname" }, command with { Text = "{" }, .. body, command with { Text = "}" }];
        if (name is not ['\\', _, ..])
            return;
        macros.TryAdd(name, []);
        if (macros[name].Count >= InputLimits.Nesting)
            throw InputLimits.Exceeded($"the number of definitions of {name}", InputLimits.Nesting);
        macros[name].Add(new(command.Start, arity, fallback, body));
    }

    private List<TexToken> Until(string closer)
    {
        var tokens = new List<TexToken>();
        for (int depth = 0; Raw() is { } token && !(depth <= 0 && token.Text == closer);)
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
        var token = Raw();
        while (token?.Text == " ")
            token = Raw();
        return token;
    }

    private TexToken? Raw()
    {
        if (!pending.TryPop(out var token))
        {
            while (at < end && text[at] == '%')
                at = text.IndexOf('\n', at, end - at) is >= 0 and var found ? found + 1 : end;
            if (at >= end)
                return null;
            int start = at++;
            if (text[start] == '\\' && at < end && char.IsAsciiLetter(text[at++]))
                while (at < end && char.IsAsciiLetter(text[at]))
                    at++;
            token = new(char.IsWhiteSpace(text[start]) ? " " : text[start..at], start, at);
        }
        Position = token.End;
        return token;
    }

    private sealed record Macro(int Start, int Arity, List<TexToken>? Default, List<TexToken> Body);
}
