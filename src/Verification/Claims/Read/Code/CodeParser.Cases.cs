namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Switches and matches, in the languages with braces.
internal sealed partial class CodeParser
{
    /// <summary>A switch or match. Which case runs is left open, and a "break" ends only the case.</summary>
    private Block Cases(Syntax subject)
    {
        int close = partners[at];
        Expect("{");
        List<(Syntax Condition, Statement Body)> cases = [];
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
        cases = cases.ConvertAll(each => (each.Condition, WithoutBreak(each.Body)));
        return new([new Evaluation(subject), cases.Count == 0 ? Block.Empty : Chain(cases[..^1], cases[^1].Body)]);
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
}
