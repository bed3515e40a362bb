namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Types and routines, in the languages with braces.
internal sealed partial class CodeParser
{
    private const int LongestHead = 80;

    /// <summary>A class, namespace, enumeration or the like, if one starts here.</summary>
    private Statement? Container()
    {
        int word = at;
        bool IsKind() =>
            tokens[word].Text is "class" or "struct" or "namespace" or "interface" or "impl" or "mod" or "trait" or "enum" or "record"
            || (tokens[word].Is("extern") && tokens[word + 1].Kind == TokenKind.Text);
        while (tokens[word].Kind == TokenKind.Name && !IsKind() && word < at + 6)
            word++;
        if (tokens[word].Kind != TokenKind.Name || !IsKind())
            return null;
        int brace = Find("{", word);
        bool IsBefore(string mark) => Find(mark, word) is > 0 and var found && found < brace;
        if (brace < 0 || IsBefore("=") || (IsBefore("(") && !tokens[word].Is("record")))
            return tokens[word].Is("namespace") ? SkipStatement(Block.Empty) : null;
        if (tokens[word].Is("enum") && Dialect != Dialect.Rust)
            return Enumeration(brace);
        bool holdsNoCode = Dialect is Dialect.Rust or Dialect.JavaScript && tokens[word].Text is "struct" or "interface" or "enum";
        at = holdsNoCode ? After(brace) : brace;
        return holdsNoCode ? Block.Empty : new TypeDefinition(tokens[word + 1].Text, Braces() with { IsScope = false });
    }

    /// <summary>If a routine with a body starts here, the index of the bracket that opens its parameters; otherwise −1.</summary>
    private int RoutineHead()
    {
        int open = at;
        while (!tokens[open].Is("(") || open == at || tokens[open - 1].Is("pub") || IsModifier(tokens[open - 1].Text))
        {
            var token = tokens[open];
            bool belongs = token.Kind == TokenKind.Name || token.Text is "::" or "*" or "&" or "~" or "[" or "<" or "?" or "." or "(";
            if (!belongs || token.Kind == TokenKind.Text || (token.Is("new") && Dialect != Dialect.Rust) || open > at + LongestHead)
                return -1;
            open = token.Is("<") ? AngleEnd(open) : After(open);
            if (open < 0)
                return -1;
        }
        return BodyStart(open) < 0 ? -1 : open;
    }

    private int BodyStart(int open)
    {
        int next = After(open);
        if (tokens[next].Is("{") || (Dialect == Dialect.CSharp && tokens[next].Is("=>")))
            return next;
        bool leadsToBody = tokens[next].Text is ":" or "const" or "noexcept" or "override" or "throws" or "where" or "->";
        int brace = leadsToBody ? Find("{", next) : -1;

        // TypeScript's result type may have braces of its own.
        return brace > 0 && tokens[brace - 1].Is(":") ? Find("{", After(brace)) : brace;
    }

    private Routine BracedRoutine(int open)
    {
        int first = at;
        int name = open - 1;
        if (tokens[name].Is(">"))
            name = Math.Max(first, Find("<", first) - 1);
        var parameters = Parameters(open + 1, partners[open]);
        at = BodyStart(open);
        Statement body;
        if (Accept("=>"))
        {
            int start = at;
            body = Returning(SimpleStatement() with { Place = From(start) });
        }
        else
        {
            body = Dialect == Dialect.Rust ? Returning(Braces()) : Braces();
        }
        return Register(new(tokens[name].Text, parameters, body, From(first)));
    }
}
