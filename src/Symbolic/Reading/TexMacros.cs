namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>A document's own commands and environments. A body takes the place, in the source too, of its use.</summary>
internal sealed class TexMacros
{
    private readonly Dictionary<string, Macro> macros = [];
    private readonly TexConditions conditions = new();

    /// <summary>Where macros have been defined, or text switched off, so far; those stretches hold no formulas.</summary>
    public List<(int Start, int End)> Definitions { get; } = [];

    /// <summary>The next token that is neither a definition nor a macro.</summary>
    public TexToken? Next(TexStream stream)
    {
        while (stream.Next() is { } token)
        {
            if (token.Text[0] != '\\')
                return token;
            if (Define(token, stream) || conditions.Take(token, stream))
                Definitions.Add((token.Start, stream.Position));
            else if (!Expand(token, stream))
                return token;
        }
        return null;
    }

    private static int Arity(TexStream stream) => stream.Optional() is [{ Text: [>= '1' and <= '9' and var digit] }] ? digit - '0' : 0;

    private static string NameFrom(TexStream stream)
    {
        stream.Accept("*");
        if (stream.Accept("{"))
            return TexStream.Spell(stream.Until("}")).Trim();
        return stream.Next()?.Text ?? "";
    }

    private static List<TexToken> Made(TexToken place, params string[] texts) => [.. texts.Select(text => place with { Text = text })];

    private bool Define(TexToken command, TexStream stream)
    {
        switch (command.Text)
        {
            case "\\newcommand" or "\\renewcommand" or "\\providecommand" or "\\DeclareRobustCommand":
                macros[NameFrom(stream)] = new(Arity(stream), stream.Optional(), stream.Argument());
                return true;
            case "\\newenvironment" or "\\renewenvironment":
                string environment = NameFrom(stream);
                macros["\\begin" + environment] = new(Arity(stream), stream.Optional(), stream.Argument());
                macros["\\end" + environment] = new(0, null, stream.Argument());
                return true;
            case "\\def" or "\\gdef" or "\\edef":
                macros[NameFrom(stream)] = new(stream.Until("{").Count(token => token.Text == "#"), null, stream.Until("}"));
                return true;
            case "\\NewDocumentCommand" or "\\RenewDocumentCommand":
                macros[NameFrom(stream)] = FromSignature(TexStream.Over(stream.Argument()), stream.Argument());
                return true;
            case "\\DeclareMathOperator":
                macros[NameFrom(stream)] = new(
                    0,
                    null,
                    [.. Made(command, "\\operatorname", "{"), .. stream.Argument(), .. Made(command, "}")]
                );
                return true;
            case "\\DeclarePairedDelimiter":
                macros[NameFrom(stream)] = new(1, null, [.. stream.Argument(), .. Made(command, "#", "1"), .. stream.Argument()])
                {
                    MayBeStarred = true,
                };
                return true;
            case "\\let":
                Alias(command, stream);
                return true;
            default:
                return false;
        }
    }

    /// <summary>A command with xparse's signature: an optional argument with its default, and then mandatory ones.</summary>
    private static Macro FromSignature(TexStream signature, List<TexToken> body)
    {
        var fallback = signature.Accept("O") ? signature.Argument() : null;
        return new(signature.Until("").Count(token => token.Text == "m") + (fallback is null ? 0 : 1), fallback, body);
    }

    /// <summary>\let keeps the meaning that a command has now, so a built-in one is marked as safe from later redefinition.</summary>
    private void Alias(TexToken command, TexStream stream)
    {
        string name = NameFrom(stream);
        stream.Accept("=");
        string meaning = NameFrom(stream);
        if (meaning.Length > 0)
            macros[name] = macros.GetValueOrDefault(meaning) ?? new(0, null, Made(command, meaning)) { IsBuiltIn = true };
    }

    private bool Expand(TexToken use, TexStream stream)
    {
        if (
            use is BuiltIn
            || (use.Text is "\\begin" or "\\end" ? Environment(use, stream) : macros.GetValueOrDefault(use.Text)) is not { } macro
        )
            return false;
        if (macro.MayBeStarred && !stream.Accept("*"))
            stream.Optional();
        var arguments = new List<List<TexToken>>();
        for (int i = 0; i < macro.Arity; i++)
            arguments.Add(i == 0 && macro.Default is { } fallback ? stream.Optional() ?? fallback.ConvertAll(Here) : stream.Argument());
        TexToken Here(TexToken token) => new(token.Text, use.Start, Math.Max(use.End, stream.Position));

        var expansion = new List<TexToken>();
        for (int i = 0; i < macro.Body.Count; i++)
        {
            int index = macro.Body[i].Text == "#" && i + 1 < macro.Body.Count ? macro.Body[i + 1].Text[0] - '1' : -1;
            if (index >= 0 && index < arguments.Count)
            {
                expansion.AddRange(arguments[index]);
                i++;
            }
            else
            {
                expansion.Add(macro.IsBuiltIn ? new BuiltIn(macro.Body[i].Text, use.Start, use.End) : Here(macro.Body[i]));
            }
        }
        stream.Push(expansion);
        return true;
    }

    private Macro? Environment(TexToken use, TexStream stream)
    {
        if (!stream.Accept("{"))
            return null;
        var name = stream.Until("}");
        if (macros.TryGetValue(use.Text + TexStream.Spell(name), out var macro))
            return macro;
        stream.Push([use with { Text = "{" }, .. name, use with { Text = "}", End = stream.Position }]);
        return null;
    }

    private sealed record BuiltIn(string Text, int Start, int End) : TexToken(Text, Start, End);

    private sealed record Macro(int Arity, List<TexToken>? Default, List<TexToken> Body)
    {
        public bool IsBuiltIn { get; init; }

        /// <summary>Whether a star, or a size in brackets, may come before its argument.</summary>
        public bool MayBeStarred { get; init; }
    }
}
