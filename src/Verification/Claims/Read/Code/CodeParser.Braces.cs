namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// The statements of C, C++, C#, Java, JavaScript, TypeScript and Rust.
internal sealed partial class CodeParser
{
    private const int LongestHead = 80;

    private Statement BracedStatement()
    {
        SkipAttributes();
        if (At("{"))
            return Braces();
        if ((Control() ?? Container()) is { } known)
            return known;
        if (RoutineHead() is >= 0 and var open)
            return new RoutineDefinition(BracedRoutine(open));
        var statement = DeclarationOrSimple();
        bool mayEndWithoutMark = Dialect is Dialect.JavaScript or Dialect.CSharp && Current.StartsLine;
        if (!Accept(";") && !At("}") && !mayEndWithoutMark && !AtEnd)
            throw new UnreadException();

        // In Rust, only an expression with no semicolon is the value of its block.
        return Dialect == Dialect.Rust && Peek(-1).Is(";") ? new Block([statement, Block.Empty]) : statement;
    }

    private void SkipAttributes()
    {
        while (true)
        {
            if (Dialect == Dialect.Rust && At("#"))
                at = After(Math.Min(at + (Peek(1).Is("!") ? 2 : 1), tokens.Count - 1));
            else if (Dialect is Dialect.Java or Dialect.JavaScript && At("@") && Peek(1).Kind == TokenKind.Name)
                at = Peek(2).Is("(") ? After(at + 2) : at + 2;
            else if (Dialect is Dialect.CSharp or Dialect.C && At("["))
                Skip();
            else if (At("template") && Peek(1).Is("<") && AngleEnd(at + 1) is > 0 and var end)
                at = end;
            else if (Current.Text is "public" or "private" or "protected" && Peek(1).Is(":"))
                at += 2;
            else
                return;
        }
    }

    private Statement DeclarationOrSimple()
    {
        if (Dialect is not (Dialect.JavaScript or Dialect.Rust))
            return TypedDeclaration() ?? SimpleStatement();
        if (BindingOrElse() is { } binding)
            return binding;
        bool declares = AtName && Peek(1).Is(":");
        while (AtModifier())
            declares = Next().Text is not ("export" or "default");
        return declares ? PatternDeclaration() : SimpleStatement();
    }

    private Block Braces()
    {
        int open = at;
        int close = partners[at] > 0 ? partners[at] : tokens.Count - 1;
        var outer = (inMatrix, colonEnds, braceEnds);
        (inMatrix, colonEnds, braceEnds) = (false, false, false);
        Expect("{");
        var block = Statements(() => at >= close);
        (inMatrix, colonEnds, braceEnds) = outer;
        at = Math.Max(at, After(close));
        return block with { IsScope = true, Place = From(open) };
    }

    private Statement Body() => Accept(";") ? Block.Empty : Statement();

    private Syntax Condition()
    {
        if (Dialect != Dialect.Rust)
            return At("(") ? Group(Expression) : throw new UnreadException();
        if (!At("let"))
            return BeforeBrace();
        at = Math.Max(at, Find("{", at));
        return OpenCondition();
    }

    private Statement? Control()
    {
        switch (AtName ? Current.Text : "")
        {
            case "if":
                return BracedBranch();
            case "for" or "foreach":
                at++;
                return BracedFor();
            case "while":
                at++;
                return new Loop(Condition(), Body(), Block.Empty);
            case "do" or "loop" when Peek(1).Is("{"):
                at++;
                var body = Braces();
                return new Loop(
                    Peek(-1).Is("}") && Dialect != Dialect.Rust && Accept("while") ? Condition() : OpenCondition(),
                    body,
                    Block.Empty
                );
            case "switch":
            case "match" when Dialect == Dialect.Rust:
                at++;
                return Cases(Condition());
            case "try" or "finally" or "unsafe" or "lock" or "synchronized" or "using" when Peek(1).Opens:
                at = Peek(1).Is("(") ? After(at + 1) : at + 1;
                return Body();
            case "catch":
                at = Peek(1).Is("(") ? After(at + 1) : at + 1;
                return new Branch(OpenCondition(), Block.Empty, Body());
            case "return":
                at++;
                return Ended(new Return(At(";") || At("}") ? null : Expression()));
            case "break":
                return SkipStatement(new Jump(JumpKind.Break));
            case "continue":
                return SkipStatement(new Jump(JumpKind.Continue));
            case "throw":
                return SkipStatement(new Jump(JumpKind.Throw));
            case "import" or "package" or "using" or "typedef" or "use" or "type" or "friend" or "delete" when !Peek(1).Is("="):
                return Peek(1).Is("enum") || Peek(1).Is(".") ? null : SkipStatement(Block.Empty);
            default:
                return null;
        }
    }

    private Statement BracedBranch()
    {
        List<(Syntax, Statement)> cases = [];
        while (Accept("if"))
        {
            Accept("constexpr");
            var binding = OptionalBinding();
            var condition = binding is null ? Condition() : OpenCondition();
            var body = Body();
            cases.Add((condition, binding is null ? body : new Block([binding, body]) { Place = body.Place }));
            if (!Accept("else"))
                return Chain(cases, Block.Empty);
        }
        return Chain(cases, Body());
    }

    private Statement Ended(Statement statement) => Accept(";") || At("}") || Current.StartsLine ? statement : throw new UnreadException();

    private Statement SkipStatement(Statement meaning)
    {
        do
        {
            Skip();
        } while (!AtEnd && !At("}") && !(Dialect == Dialect.JavaScript && Current.StartsLine) && !Accept(";"));
        return meaning;
    }

    private Statement BracedFor()
    {
        if (Dialect == Dialect.Rust)
        {
            var variable = Primary();
            Expect("in");
            return new ForEach(variable, BeforeBrace(), Body());
        }
        int close = partners[at];
        Expect("(");
        if (Find(";", at) < 0)
        {
            int word = Math.Max(Find(":", at), Math.Max(Find("of", at), Find("in", at)));
            var variable = Parameters(at, word) is [var only] ? only.Target : throw new UnreadException();
            at = word + 1;
            var source = Expression();
            Expect(")");
            return new ForEach(variable, source, Body());
        }
        var start = CommaStatements(";");
        var condition = At(";") ? OpenCondition() : Expression();
        Expect(";");
        var step = CommaStatements(")");
        at = Math.Max(at, close + 1);
        int first = at;
        return new Block([start, new Loop(condition, Body(), step) { Place = From(first) }]) { IsScope = true };
    }

    private Block CommaStatements(string closer)
    {
        List<Statement> statements = [];
        while (!Accept(closer))
        {
            statements.Add(DeclarationOrSimple());
            Accept(",");
        }
        return new(statements);
    }

    /// <summary>A switch or match. Which case runs is left open, and a "break" ends only the case.</summary>
    private Block Cases(Syntax subject)
    {
        int close = partners[at];
        Expect("{");
        List<(Syntax, Statement)> cases = [];
        while (at < close)
        {
            int label = Find(Dialect == Dialect.Rust ? "=>" : ":", at);
            at = label > 0 ? label + 1 : throw new UnreadException();
            var condition = OpenCondition();
            var body = Dialect == Dialect.Rust ? Arm() : Statements(() => at >= close || At("case") || At("default"));
            cases.Add((condition, body));
        }
        Expect("}");
        if (Dialect != Dialect.Rust && cases.Count <= DeepestNesting)
            FallThrough(cases);
        cases = cases.ConvertAll(each => (each.Item1, WithoutBreak(each.Item2)));
        return new([new Evaluation(subject), cases.Count == 0 ? Block.Empty : Chain(cases[..^1], cases[^1].Item2)]);
    }

    /// <summary>Lets each case that does something, and does not leave, run on into the next.</summary>
    private static void FallThrough(List<(Syntax Condition, Statement Body)> cases)
    {
        Statement next = Block.Empty;
        for (int k = cases.Count - 1; k >= 0; k--)
        {
            var (condition, body) = cases[k];
            if (body is Block { Statements: [] })
                continue;
            next = body.Flatten().Exists(part => part is Jump or Return) ? body : new Block([body, next]) { Place = body.Place };
            cases[k] = (condition, next);
        }
    }

    private static Statement WithoutBreak(Statement body) =>
        body switch
        {
            Jump { Kind: JumpKind.Break } => Block.Empty,
            Block block => block with { Statements = [.. block.Statements.Select(WithoutBreak)] },
            Branch branch => branch with { Then = WithoutBreak(branch.Then), Otherwise = WithoutBreak(branch.Otherwise) },
            _ => body,
        };

    private Statement Arm()
    {
        int first = at;
        var body = At("{") ? Braces() : SimpleStatement();
        Accept(",");
        return body with { Place = From(first) };
    }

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
