namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// What stands between brackets: items, slices, rows and fields.
internal sealed partial class CodeParser
{
    private Syntax Parenthesised()
    {
        var inside = Items();
        if (inside is not ListSyntax list)
            return inside;
        if (Dialect == Dialect.C && list.Items is [BinarySyntax { Operator: "<<" } fill, _, ..])
            return fill with { Right = new ListSyntax([fill.Right, .. list.Items.Skip(1)], IsTuple: true) { Place = fill.Right.Place } };
        if (list.Items.Count > 0 && list.Items.All(item => item is LabelledSyntax))
            return new RecordSyntax([.. list.Items.Cast<LabelledSyntax>()]);
        return list.Items.Count == 1 && !Peek(-1).Is(",") ? list.Items[0] : list with { IsTuple = true };
    }

    private IReadOnlyList<Syntax> Arguments()
    {
        var inside = Group(Items);
        return inside is ListSyntax list ? list.Items : [inside];
    }

    private Syntax Items()
    {
        List<Syntax> items = [];
        while (!Current.Closes)
        {
            if (Dialect == Dialect.Julia && Accept(";"))
                continue;
            items.Add(Item());
            if (items.Count == 1 && At("for"))
                return Comprehension(items[0]);
            if (items.Count == 1 && Dialect == Dialect.Rust && Accept(";"))
                return new ComprehensionSyntax(items[0], new NameSyntax("_"), new RangeSyntax(null, Expression(), null, false));
            if (!Accept(",") && !At(";"))
                break;
            if (At(";") && Dialect != Dialect.Julia)
                throw new UnreadException();
        }
        return new ListSyntax(items);
    }

    private Syntax Item()
    {
        int first = at;
        if (Dialect == Dialect.C && At(".") && Peek(2).Is("="))
            at++;
        bool hasLabelMark =
            Peek(1).Is("=") || (Dialect == Dialect.CSharp && Peek(1).Is(":")) || (Dialect == Dialect.Fortran && Peek(1).Is("=>"));
        if (AtName && hasLabelMark)
        {
            string label = Next().Text;
            at++;
            return new LabelledSyntax(label, Expression()) { Place = From(first) };
        }
        if (Dialect == Dialect.Rust && Accept(".."))
            return new RangeSyntax(null, Current.Closes ? null : Expression(), null, IncludesEnd: false);
        bool hasSlices = Dialect is Dialect.Python or Dialect.Fortran;
        bool AtColon() => At(":") || At("::");
        bool meansAll = language.HasMatrixBrackets ? At(":") : Dialect == Dialect.Python && At("...");
        if (meansAll && (Peek(1).Is(",") || Peek(1).Closes))
            return Skipping(new RangeSyntax(null, null, null, IncludesEnd: true));
        var from = hasSlices && AtColon() ? null : Expression();
        if (!hasSlices || !AtColon())
            return from!;
        Syntax? Bound() => AtColon() || At(",") || Current.Closes ? null : Expression();
        var to = Accept(":") ? Bound() : null;
        var step = Accept(":") || Accept("::") ? Bound() : null;
        return new RangeSyntax(from, to, step, IncludesEnd: Dialect == Dialect.Fortran) { Place = From(first) };
    }

    private ComprehensionSyntax Comprehension(Syntax item)
    {
        Expect("for");
        inMatrix = false;
        var (variable, source) = LoopHead();
        if (Current.Closes)
            return new ComprehensionSyntax(item, variable, source);

        // With a filter or a second loop, only the form of one item is known.
        while (!Current.Closes && !AtEnd)
            Skip();
        return new ComprehensionSyntax(item, variable, OpenCondition());
    }

    /// <summary>"i in source", "a, b in source" or "i = source".</summary>
    private (Syntax Variable, Syntax Source) LoopHead()
    {
        List<Syntax> names = [Postfix()];
        while (Accept(","))
            names.Add(Postfix());
        if (!Accept("in") && !Accept("=") && !Accept("∈"))
            throw new UnreadException();
        return (names.Count == 1 ? names[0] : new ListSyntax(names, IsTuple: true), Binary(1));
    }

    private Syntax MatrixRows()
    {
        inMatrix = language.HasMatrixBrackets;
        List<List<Syntax>> rows =
        [
            [],
        ];
        bool hasCommas = false;
        while (!Current.Closes)
        {
            if (Accept(";") || (Current.StartsLine && inMatrix && !(hasCommas && Dialect == Dialect.Julia)))
                rows.Add([]);
            if (Current.Closes || At(";"))
                continue;
            rows[^1].Add(Expression());
            if (At("for") && Dialect == Dialect.Julia)
                return Comprehension(rows[^1][^1]);
            hasCommas |= Accept(",");
        }
        rows.RemoveAll(row => row.Count == 0);
        return hasCommas && Dialect == Dialect.Julia ? new ListSyntax([.. rows.SelectMany(row => row)]) : new BlocksSyntax(rows);
    }

    private Syntax Fields()
    {
        List<LabelledSyntax> fields = [];
        while (!Current.Closes)
        {
            int first = at;
            bool isLabelled = Peek(1).Is(":");
            string label = Current.Text;
            at += isLabelled ? 2 : 0;
            var value = Dialect == Dialect.JavaScript && RoutineHead() is >= 0 and var open ? Method(open) : Item();
            fields.Add(new(label, value is LabelledSyntax withDefault ? new NameSyntax(withDefault.Label) : value) { Place = From(first) });
            if (!Accept(","))
                break;
        }
        return new RecordSyntax(fields);
    }

    private LambdaSyntax Method(int open) => new(BracedRoutine(open));
}
