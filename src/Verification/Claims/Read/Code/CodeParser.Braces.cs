namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// The statements of C, C++, C#, Java, JavaScript, TypeScript and Rust.
internal sealed partial class CodeParser
{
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
                bool hasCondition = Peek(-1).Is("}") && Dialect != Dialect.Rust && Accept("while");
                return new Loop(hasCondition ? Condition() : OpenCondition(), body, Block.Empty);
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
}
