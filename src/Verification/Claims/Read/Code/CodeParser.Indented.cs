namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// The statements of Python.
internal sealed partial class CodeParser
{
    private Statement IndentedStatement()
    {
        int first = at;
        int indent = Current.Indent;
        if (At("async"))
            at++;
        switch (Current.Kind == TokenKind.Text ? "" : Current.Text)
        {
            case "def":
                return IndentedRoutine(first, indent);
            case "class":
                return new TypeDefinition(Peek(1).Text, SuiteAfterHead(indent));
            case "if":
                return IndentedBranch(indent);
            case "for":
                at++;
                var (variable, source) = LoopHead();
                return new ForEach(variable, At(":") ? source : OpenCondition(), SuiteAfterHead(indent));
            case "while":
                at++;
                return new Loop(Expression(), Suite(indent), Block.Empty);
            case "with" or "try" or "finally" or "else":
            case "match" when EndsWithColon():
                return SuiteAfterHead(indent);
            case "except":
            case "case" when EndsWithColon():
                at++;
                return new Branch(OpenCondition(), Block.Empty, SuiteAfterHead(indent));
            case "return" or "yield":
                bool yields = Next().Is("yield");
                var value = AtLineEnd ? null : Tuple();
                return EndOfLine(yields && value is not null ? new Evaluation(value) : new Return(value));
            case "raise":
                return RestOfLine(new Jump(JumpKind.Throw));
            case "break":
                return RestOfLine(new Jump(JumpKind.Break));
            case "continue":
                return RestOfLine(new Jump(JumpKind.Continue));
            case "from":
                return RenamedImports();
            case "assert":
                at++;
                return RestOfLine(new Evaluation(Expression()));
            case "import" or "pass" or "del" or "global" or "nonlocal" or "@":
                return RestOfLine(Block.Empty);
            default:
                return EndOfLine(SimpleStatement());
        }
    }

    /// <summary>In "from math import sin as s", s is given the value of a member called sin.</summary>
    private Block RenamedImports()
    {
        int first = at;
        RestOfLine(Block.Empty);
        List<Statement> renamings = [];
        for (int i = first + 1; i < at - 1; i++)
        {
            if (!tokens[i].Is("as"))
                continue;
            var imported = new MemberSyntax(new NameSyntax("import"), tokens[i - 1].Text);
            renamings.Add(new Assignment([new NameSyntax(tokens[i + 1].Text)], imported));
        }
        return new Block(renamings);
    }

    private bool EndsWithColon() => Find(":", at) is > 0 and var colon && tokens[colon + 1].Kind == TokenKind.LineEnd;

    private Statement RestOfLine(Statement meaning)
    {
        while (!AtLineEnd && !At(";"))
            Skip();
        return meaning;
    }

    private Statement EndOfLine(Statement statement) =>
        AtLineEnd || At(";") || (language.HasMatrixBrackets && (At(",") || AtBlockEnd())) ? statement : throw new UnreadException();

    private RoutineDefinition IndentedRoutine(int first, int indent)
    {
        Expect("def");
        string name = ExpectName();
        var parameters = Parameters(at + 1, partners[at]);
        return new(Register(new(name, parameters, SuiteAfterHead(indent), From(first))));
    }

    private Statement IndentedBranch(int indent)
    {
        List<(Syntax, Statement)> cases = [];
        do
        {
            int first = ++at;
            var condition = Expression();
            if (!At(":"))
                condition = new UnreadSyntax { Place = From(first) };
            cases.Add((condition, SuiteAfterHead(indent)));
            SkipLineEnds();
        } while (At("elif") && Current.Indent == indent);
        return Chain(cases, At("else") && Current.Indent == indent ? SuiteAfterHead(indent) : Block.Empty);
    }

    private Block SuiteAfterHead(int indent)
    {
        at = Math.Max(at, Find(":", at));
        return Suite(indent);
    }

    private Block Suite(int indent)
    {
        Expect(":");
        return AtLineEnd ? Statements(() => Current.Indent <= indent) : Statements(() => Current.StartsLine);
    }
}
