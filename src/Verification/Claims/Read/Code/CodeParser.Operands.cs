namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Literals, names and brackets.
internal sealed partial class CodeParser
{
    private Syntax Primary()
    {
        int first = at;
        var value = Current.Kind switch
        {
            TokenKind.Number => Numerals.Of(Next().Text),
            TokenKind.Text => Texts(),
            TokenKind.Name => Word(),
            _ => Bracketed(),
        };
        return value with { Place = From(first) };
    }

    private TextSyntax Texts()
    {
        var text = new TextSyntax(Next().Text);
        while (Current.Kind == TokenKind.Text && !inMatrix)
            at++;
        return text;
    }

    private Syntax Word()
    {
        if (At("new") && language.HasBraces && Dialect != Dialect.Rust)
            return Construction();
        if (At("if") && Dialect == Dialect.Rust)
            return RustConditional();
        if (At("match") && Dialect == Dialect.Rust)
            return MatchedValue();

        // C# declares names inside expressions: "out var x", and "var (s, c) = …".
        bool declares = Dialect == Dialect.CSharp && (At("var") || At("double")) && (Peek(1).Kind == TokenKind.Name || Peek(1).Is("("));
        if (declares || (Dialect == Dialect.Rust && At("mut")))
        {
            at++;
            return Nested(Primary);
        }
        return new NameSyntax(Next().Text);
    }

    private Syntax Bracketed()
    {
        switch (Current.Text)
        {
            case "(":
                return Group(Parenthesised);
            case "[":
                return Group(language.HasMatrixBrackets ? MatrixRows : Items);
            case "{" when Dialect == Dialect.Matlab:
                return Group(() => new ListSyntax([.. ((BlocksSyntax)MatrixRows()).Rows.SelectMany(row => row)], IsTuple: true));
            case "{":
                return Group(Dialect is Dialect.Python or Dialect.JavaScript ? Fields : Items);
            case "~":
                return Skipping(new NameSyntax("~"));
            case "#":
                return Skipping(new UnreadSyntax());
            case ":" when Dialect == Dialect.Julia && Peek(1).Kind == TokenKind.Name:
                at++;
                return new TextSyntax(Next().Text);
            case "@" when Dialect == Dialect.Julia:
                at += Peek(2).Is("(") && !Peek(2).FollowsSpace ? 1 : 2;
                return Nested(Postfix);
            case "@" or "::":
                at++;
                return Nested(Primary);
            default:
                throw new UnreadException();
        }
    }

    /// <summary>Reads what stands between the bracket here and its partner. A fault in there spoils nothing outside.</summary>
    private Syntax Group(Func<Syntax> readInside)
    {
        int open = at;
        int close = partners[open] > 0 ? partners[open] : throw new UnreadException();
        var outer = (inMatrix, colonEnds, braceEnds);
        (inMatrix, colonEnds, braceEnds) = (false, false, false);
        at++;
        Syntax? inside;
        try
        {
            inside = Nested(readInside);
        }
        catch (UnreadException)
        {
            inside = null;
        }
        (inMatrix, colonEnds, braceEnds) = outer;
        bool isRead = inside is not null && at == close;
        at = close + 1;
        if (!isRead)
            unread.Add(From(open));
        var contents = isRead ? inside! : new UnreadSyntax();
        return contents with { Place = From(open) };
    }

    private Syntax Construction()
    {
        int first = ++at;
        while (AtName || At(".") || At("::") || At("<"))
            at = At("<") ? Math.Max(AngleEnd(at), at + 1) : at + 1;
        var type = TypeBetween(first, at);
        List<Syntax?> sizes = [];
        while (At("["))
        {
            if (Peek(1).Is(",") || Peek(1).Is("]"))
                Skip();
            else
                sizes.AddRange(Arguments());
        }
        if (At("{"))
            return Primary();
        if (!At("("))
            return new AllocationSyntax(type with { Sizes = sizes });
        var call = new CallSyntax(new NameSyntax(type.Words.TakeWhile(word => word != "<").LastOrDefault() ?? "new"), Arguments());
        return At("{") && Dialect == Dialect.CSharp ? Primary() : call;
    }

    private ConditionalSyntax RustConditional()
    {
        Expect("if");
        var condition = BeforeBrace();
        var then = Group(Expression);
        Expect("else");
        return new(condition, then, At("if") ? Nested(RustConditional) : Group(Expression));
    }

    private Syntax BeforeBrace()
    {
        braceEnds = true;
        try
        {
            return Expression();
        }
        finally
        {
            braceEnds = false;
        }
    }
}
