namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Assignments, which are much the same in every language.
internal sealed partial class CodeParser
{
    private bool AtAssignment() =>
        Current.Kind == TokenKind.Mark
        && Current.Text.EndsWith('=')
        && Current.Text is not ("==" or "!=" or "<=" or ">=" or "~=" or "===" or "!==" or "..=");

    /// <summary>An assignment, or an expression that stands alone.</summary>
    private Statement SimpleStatement()
    {
        int first = at;
        bool hasBareTuples = Dialect is Dialect.Python or Dialect.Julia;
        Syntax Side() => hasBareTuples ? Tuple() : Expression();
        if (Current.Text is "++" or "--" && Current.Kind == TokenKind.Mark)
            return Increment(Next().Text, Unary(), first);
        var value = Side();
        if (At("++") || At("--"))
            return Increment(Next().Text, value, first);
        if (Dialect == Dialect.Python && Accept(":"))
        {
            Expression();
            if (!At("="))
                return Block.Empty;
        }
        if (Dialect == Dialect.C && At(",") && value is BinarySyntax { Operator: "<<" } fill)
            return new Evaluation(CommaFill(fill, first));

        List<Syntax> targets = [];
        for (; Accept("="); value = Side())
        {
            targets.Add(value);
            SkipLineEndsInJulia();
        }
        if (targets.Count > 0)
            return new Assignment(targets, value) { Place = From(first) };
        if (!AtAssignment())
            return new Evaluation(value);
        string operation = Next().Text[..^1];
        var operand = Side();
        var result = operation == "." ? operand : new BinarySyntax(Canonical(operation), value, operand) { Place = From(first) };
        return new Assignment([value], result) { IsInPlace = true, Place = From(first) };
    }

    private Assignment Increment(string mark, Syntax target, int first) =>
        new([target], new BinarySyntax(mark[..1], target, new NumberSyntax(1, true)) { Place = From(first) });

    /// <summary>Eigen's m &lt;&lt; a, b, c.</summary>
    private BinarySyntax CommaFill(BinarySyntax start, int first)
    {
        List<Syntax> items = [start.Right];
        while (Accept(","))
            items.Add(Expression());
        var list = new ListSyntax(items, IsTuple: true) { Place = new(start.Right.Place.Start, From(first).End) };
        return start with { Right = list, Place = From(first) };
    }
}
