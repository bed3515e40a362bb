namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// The functions that walk, build and copy lists.
internal sealed partial class Run
{
    private static Table? Repeated(Value item, int count) =>
        item switch
        {
            Term number when Table.Fits(count, 1) => new(count, 1, (_, _) => number) { IsFlat = true },
            Table { IsFlat: true } row when Table.Fits(count, row.Count) => new(count, row.Count, (_, j) => row[j]),
            _ => null,
        };

    private static Bundle? Zipped(List<Value> sequences)
    {
        var lists = sequences.Select(Arrays.ItemsOf).OfType<IReadOnlyList<Value>>().ToList();
        if (lists.Count < sequences.Count)
            return null;
        return new([.. Enumerable.Range(0, lists.Min(list => list.Count)).Select(k => new Bundle(lists.ConvertAll(list => list[k])))]);
    }

    private Value? OfSequences(string name, CallSyntax call, Arguments arguments)
    {
        var all = arguments.All;
        switch (name, all)
        {
            case ("enumerate", [var sequence]) when arguments.Labelled.Count == 0:
                return Zipped([new Stride(Language.FirstIndex, Table.LongestSide, 1), sequence]);
            case ("zip", [_, _, ..]):
                return Zipped(all);
            case ("ix", [Table rows, Table columns]):
                return new Mesh(rows, columns);
            case ("unbind", [Term state, ..]):
                return state;
            case ("filldiagonal", [Table { IsVector: false, Beyond: null } matrix, var entries]):
                Write(matrix, matrix.Diagonal, entries, call.Arguments[^1].Place, call.Place);
                return Terms.Zero;
            case (
                "arraycopy"
                    or "copy",
                [_, Term { Whole: { } from }, _, Term { Whole: { } to }, Term { Whole: > 0 and <= LongestState } count]
            ) when call.Arguments.Count == all.Count:
                CopyElements(call, from, to, count.Whole!.Value);
                return Terms.Zero;
            case ("vector", [Term { Whole: { } count }, var item]) when Dialect == Dialect.C && WordsOf(call.Target).Contains("vector"):
                return Repeated(item, count);
            case ("buildarray", [_, Term { Whole: { } rows }, Term { Whole: { } columns }]) when Table.Fits(rows, columns):
                return new Table(rows, columns, (_, _) => Terms.Zero);
            case ("mat", [Term { Whole: { } rows }, Term { Whole: { } columns }, Term { Bare.Label.Text: var fill }])
                when fill.EndsWith("fill.zeros", StringComparison.Ordinal) && Table.Fits(rows, columns):
                return new Table(rows, columns, (_, _) => Terms.Zero);
            default:
                return Dialect == Dialect.JavaScript ? OfScriptArrays(name, call, all) : null;
        }
    }

    private Value? OfScriptArrays(string name, CallSyntax call, List<Value> all)
    {
        switch (name, all)
        {
            case ("array", [Term { Whole: { } count }]):
                return Repeated(Terms.Unset(), count);
            case ("float64array" or "float32array" or "int32array" or "int16array", [Term { Whole: { } count }]) when Table.Fits(count, 1):
                return new Table(count, 1, (_, _) => Terms.Zero) { IsFlat = true, HoldsIntegers = name[0] == 'i' };
            case ("float64array" or "float32array", [Table list]):
                return list.Copy();
            case ("map", [Table list, Closure change]) when Arrays.ItemsOf(list) is { } items:
                return Mapped(items, change, call);
            case ("from", [Structure shape, Closure make]) when Field(shape, "length") is Term { Whole: > 0 and <= LongestState } length:
                return Mapped([.. Enumerable.Repeat(Terms.Zero, length.Whole!.Value)], make, call);
            default:
                return null;
        }
    }

    private Value Mapped(IReadOnlyList<Value> items, Closure change, CallSyntax call)
    {
        var nameless = call with { Arguments = [new UnreadSyntax()] };
        return ListOf(
            [.. items.Select((item, k) => Inline(change, file, nameless, new(null, [item, Terms.Integer(k)], [])))],
            isTuple: false
        );
    }

    /// <summary>System.arraycopy(source, from, target, to, count), and C#'s Array.Copy.</summary>
    private void CopyElements(CallSyntax call, int from, int to, int count)
    {
        IndexSyntax At(int array, int index) =>
            new(call.Arguments[array], [new NumberSyntax(index, IsInteger: true)]) { Place = call.Place };
        var values = Enumerable.Range(from, count).Select(index => Evaluate(At(0, index))).ToList();
        foreach (var (k, value) in values.Index())
            Store(At(2, to + k), value, call.Place);
    }
}
