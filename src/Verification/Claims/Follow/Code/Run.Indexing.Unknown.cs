namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Symbols for elements where the array or the subscripts are not known.
internal sealed partial class Run
{
    /// <summary>What was written at subscripts that are not known, as in x(k + 1).</summary>
    private readonly Dictionary<(Value Array, string Subscripts), Value> writtenElements = [];
    private readonly Dictionary<Term, int> serials = [];

    /// <summary>An element or slice of something whose contents are not known, or at subscripts that are not.</summary>
    private Value UnknownElement(Value holder, List<Value> subscripts, string text)
    {
        if (writtenElements.TryGetValue((holder, KeyOf(subscripts)), out var written))
            return written;
        if (holder is Term vector && subscripts is [var only])
        {
            if (Positions(only, null) is { } picks)
                return only is Term ? Arrays.Element(vector, picks[0]) : Table.Flat(picks.ConvertAll(pick => Arrays.Element(vector, pick)));
            int offset = only is Stride { End: null, Step: 1 } tail ? tail.From - Language.FirstIndex ?? 0 : -1;
            if (offset is >= 0 and < Table.LongestSide)
                return offset == 0 ? vector : new Opaque { Label = new(text), Tail = (vector, offset) };
        }

        // In X(1:3, k), the known subscript runs along a vector that the others pick.
        int along = AxisOfVector(subscripts);
        if (along < 0)
            return holder.Part(KeyOf(subscripts), () => new Opaque { Label = LabelAtOffset(holder, subscripts, text) });
        Term At(int position)
        {
            List<Value> one = [.. subscripts];
            one[along] = Terms.Integer(position + Language.FirstIndex);
            var label = LabelAlong(holder, one, along, subscripts[along] is Term ? text : Language.Element(text, [position]));
            return writtenElements.GetValueOrDefault((holder, KeyOf(one))) as Term
                ?? holder.Part(KeyOf(one), () => new Opaque { Label = label });
        }
        var positions = Positions(subscripts[along], null)!;
        return subscripts[along] is Term ? At(positions[0]) : Table.Flat(positions.ConvertAll(At));
    }

    /// <summary>Which of several subscripts counts the elements of a vector; −1 if none does.</summary>
    private int AxisOfVector(List<Value> subscripts)
    {
        var known = Enumerable.Range(0, subscripts.Count).Where(k => Positions(subscripts[k], null) is not null).ToList();
        if (known.Count == 2 && subscripts.Count == 2)
        {
            // A column or row of a matrix: q(4, 1), or q(1, 4:6).
            bool isInFirstColumn = subscripts[1] is Term { Whole: { } column } && column == Language.FirstIndex;
            known.RemoveAt(subscripts[0] is not Term || isInFirstColumn ? 1 : 0);
            return subscripts[1 - known[0]] is Term ? known[0] : -1;
        }
        // A batch of columns: f[:, 3, 0].
        if (known is [1, 2] && subscripts is [_, _, Term { Whole: { } last }] && last == Language.FirstIndex)
            return 1;
        return known is [var only] ? only : -1;
    }

    /// <summary>q[k], q[k + 1] and so on are elements of one vector that starts at k.</summary>
    private Label LabelAtOffset(Value holder, List<Value> subscripts, string text)
    {
        if (subscripts is not [Term subscript])
            return new(text);
        var (start, offset) = subscript.Bare is Formula { Operation: Operation.Add, Operands: [var first, { Whole: >= 0 } second] }
            ? (first, second.Whole!.Value)
            : (subscript, 0);
        int index = offset - Language.FirstIndex;
        return index < 0
            ? new(text)
            : new(text)
            {
                Holder = (holder, KeyOf(start, 1)),
                HolderName = (holder as Term)?.Label?.Text ?? "",
                Index = index,
                IsAtUnknownIndex = offset == 0,
            };
    }

    private Label LabelAlong(Value holder, List<Value> subscripts, int along, string text) =>
        new(text)
        {
            Holder = (holder, along, KeyOf([.. subscripts.Where((_, k) => k != along)])),
            HolderName = (holder as Term)?.Label?.Text ?? (holder as Table)?.Name ?? "",
            Index = ((Term)subscripts[along]).Whole!.Value - Language.FirstIndex,
        };

    /// <summary>Equal for subscripts that are computed in the same way from the same things.</summary>
    private string KeyOf(List<Value> subscripts) => string.Join(',', subscripts.Select(subscript => KeyOf(subscript, 0)));

    private string KeyOf(Value value, int depth)
    {
        if (value is Stride stride)
            return Invariant($"{stride.From}:{stride.End}:{stride.Step}");
        var term = Arrays.AsTerm(value).Bare;
        if (term.Constant is { } constant)
            return constant.ToString();
        if (term is Formula { Operation: Operation.Add, Operands: [var same, { Whole: 0 }] })
            return KeyOf(same, depth);
        if (term is Formula formula && depth < 3)
            return $"{formula.Operation}({string.Join(',', formula.Operands.Select(operand => KeyOf(operand, depth + 1)))})";
        serials.TryAdd(term, serials.Count);
        return Invariant($"#{serial}.{serials[term]}");
    }
}
