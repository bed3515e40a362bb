namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// The statements of free-form Fortran.
internal sealed partial class CodeParser
{
    private bool AtFortranEnd() =>
        AtName
        && !Peek(1).Is("=")
        && Current.Text is "end" or "endif" or "enddo" or "endselect" or "endfunction" or "endsubroutine" or "else" or "elseif" or "case";

    private Block FortranBlock() => Statements(AtFortranEnd);

    private T EndLine<T>(T statement)
    {
        SkipLine();
        return statement;
    }

    private Statement FortranStatement()
    {
        // A label, or the name of a construct.
        if (Current.Kind == TokenKind.Number)
            at++;
        if (AtName && Peek(1).Is(":"))
            at += 2;
        if (FortranRoutine() is { } routine)
            return new RoutineDefinition(routine);
        switch (AtName && !AtFortranAssignment() ? Current.Text : "")
        {
            case "real" or "double" or "integer" or "logical" or "complex" or "character":
            case "type" or "class" when Peek(1).Is("("):
                return FortranDeclaration();
            case "parameter":
                at++;
                return new Block([.. Arguments().OfType<LabelledSyntax>().Select(Assigned)]);
            case "interface" or "abstract" or "type":
                string kind = At("type") ? "type" : "interface";
                while (!AtEnd && !(At("end") && Peek(1).Is(kind)) && !At("end" + kind))
                    Skip();
                return EndLine(Block.Empty);
            case "if":
                return FortranBranch();
            case "do":
                return FortranLoop();
            case "select":
                return FortranCases();
            case "associate":
                return FortranAssociation();
            case "block":
                SkipLine();
                return EndLine(FortranBlock());
            case "call":
                at++;
                return EndOfLine(new Evaluation(Expression()));
            case "return":
                return EndLine(new Return(null));
            case "exit" or "cycle":
                return EndLine(new Jump(At("exit") ? JumpKind.Break : JumpKind.Continue));
            case "stop" or "error":
                return EndLine(new Jump(JumpKind.Throw));
            case "module" or "program" or "use" or "implicit" or "contains" or "public" or "private" or "end" or "procedure" or "save":
            case "write" or "print" or "format" or "open" or "close" or "external" or "intrinsic" or "continue":
                return EndLine(Block.Empty);
            default:
                return EndOfLine(SimpleStatement());
        }
    }

    private static Assignment Assigned(LabelledSyntax pair) => new([new NameSyntax(pair.Label)], pair.Value) { Place = pair.Place };

    /// <summary>Fortran reserves no words, so "real = 1" is an assignment.</summary>
    private bool AtFortranAssignment() => tokens[Peek(1).Is("(") ? After(at + 1) : at + 1].Text is "=" or "%";

    private Routine? FortranRoutine()
    {
        int first = at;
        int word = Math.Max(Find("function", at), Find("subroutine", at));
        if (word < 0 || At("end") || tokens[word + 1].Kind != TokenKind.Name)
            return null;
        at = word + 1;
        string name = Next().Text;
        var parameters = At("(") ? Parameters(at + 1, partners[at]) : [];
        int result = Find("result", at);
        string[] results = tokens[word].Is("function") ? [result > 0 ? TokenAt(result + 2).Text : name] : [];
        SkipLine();
        var body = EndLine(FortranBlock());
        return Register(new(name, parameters, body, From(first)) { Results = results });
    }

    /// <summary>Names for expressions. One that is assigned to changes what it stands for, which is not followed.</summary>
    private Block FortranAssociation()
    {
        at++;
        var mentioned = NamesIn(at, After(at));
        var names = Arguments().OfType<LabelledSyntax>().ToList();
        SkipLine();
        var body = EndLine(FortranBlock());
        var targets = body.Flatten().OfType<Assignment>().SelectMany(assignment => assignment.Targets);
        if (!targets.Any(target => names.Exists(name => name.Label == target.Root)))
            return new([.. names.Select(Assigned), body]);
        var unread = new UnreadStatement(mentioned, mentioned);
        return new([unread, body, unread]);
    }

    private Block FortranDeclaration()
    {
        var type = new TypeName([At("double") ? "real" : Current.Text], []);
        int colons = Find("::", at);
        if (Find("dimension", at) is > 0 and var dimension && dimension < colons)
        {
            at = dimension + 1;
            type = type with { Sizes = FortranSizes() };
        }
        at = colons > 0 ? colons + 1 : FortranTypeEnd();

        List<Statement> declarations = [];
        do
        {
            int first = at;
            var name = new NameSyntax(ExpectName()) { Place = From(first) };
            var own = At("(") ? type with { Sizes = FortranSizes() } : type;
            declarations.Add(new Declaration(name, own, Accept("=") ? Expression() : null) { Place = From(first) });
        } while (Accept(","));
        return EndLine(new Block(declarations));
    }

    /// <summary>The index after "real", "real*8", "real(8)" or "double precision".</summary>
    private int FortranTypeEnd()
    {
        if (Peek(1).Is("*"))
            return Math.Min(at + 3, tokens.Count - 1);
        return Peek(1).Is("(") || At("double") ? After(at + 1) : at + 1;
    }

    private List<Syntax?> FortranSizes() => [.. Arguments().Select(size => size is RangeSyntax or UnreadSyntax ? null : size)];

    private Statement FortranBranch()
    {
        List<(Syntax, Statement)> cases = [];
        do
        {
            at += At("else") ? 2 : 1;
            var condition = Group(Expression);
            if (!Accept("then"))
                return new Branch(condition, Statement(), Block.Empty);
            SkipLine();
            cases.Add((condition, FortranBlock()));
        } while (At("elseif") || (At("else") && Peek(1).Is("if")));
        if (!At("else"))
            return EndLine(Chain(cases, Block.Empty));
        SkipLine();
        return EndLine(Chain(cases, FortranBlock()));
    }

    private Statement FortranLoop()
    {
        at++;
        if (!Peek(1).Is("="))
        {
            var condition = Accept("while") ? Group(Expression) : OpenCondition();
            SkipLine();
            return EndLine(new Loop(condition, FortranBlock(), Block.Empty));
        }
        var (variable, from) = LoopHead();
        Expect(",");
        var range = new RangeSyntax(from, Expression(), Accept(",") ? Expression() : null, IncludesEnd: true);
        return EndLine(new ForEach(variable, range, FortranBlock()));
    }

    private Statement FortranCases()
    {
        SkipLine();
        SkipLineEnds();
        List<(Syntax, Statement)> cases = [];
        while (Accept("case"))
        {
            Skip();
            cases.Add((OpenCondition(), FortranBlock()));
        }
        return EndLine(Chain(cases, Block.Empty));
    }
}
