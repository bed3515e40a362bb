namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Elements and slices.
internal sealed partial class Run
{
    /// <summary>What was written at subscripts that are not known, as in x(k + 1).</summary>
    private readonly Dictionary<(Value Array, string Subscripts), Value> writtenElements = [];
    private readonly Dictionary<Term, int> serials = [];

    /// <summary>The results of functions that depend on their arguments alone.</summary>
    private readonly Dictionary<string, Term> pureResults = [];

    /// <summary>The array and subscripts of a[i, j], a[i][j] or a(i, j).</summary>
    private (Syntax Array, IReadOnlyList<Syntax> Subscripts)? Subscripted(Syntax syntax)
    {
        static bool IsSingle(IndexSyntax index) => index.Indices is [not (RangeSyntax or TextSyntax or ListSyntax)];
        switch (syntax)
        {
            case IndexSyntax { Indices: [ListSyntax pair] } index when pair.IsTuple || Dialect == Dialect.Rust:
                return (index.Target, pair.Items);
            case IndexSyntax { Target: IndexSyntax row, Indices: [not TextSyntax and var column] }
                when IsSingle(row) && !Language.HasMatrixBrackets:
                return row.Target is IndexSyntax or CallSyntax || Reach(row.Target) is Bundle
                    ? (row, [column])
                    : (row.Target, [row.Indices[0], column]);
            case IndexSyntax index:
                return (index.Target, index.Indices);
            case CallSyntax call:
                return (call.Target, call.Arguments);
            default:
                return null;
        }
    }

    private Value Index(Syntax syntax)
    {
        if (syntax is IndexSyntax { Target: MemberSyntax { Member: "r_" } } joined && Dialect == Dialect.Python)
            return Arrays.Chain([.. joined.Indices.Select(Written)]);
        var (array, subscripts) = Subscripted(syntax)!.Value;
        return Element(array is CallSyntax ? Operand(array) : Reach(array), subscripts, syntax.Place);
    }

    private Value Element(Value holder, IReadOnlyList<Syntax> subscripts, Place place)
    {
        var values = Subscripts(holder, subscripts);
        if (values is [Words key])
            return Field(holder, key.Text);
        var items = holder is Bundle or Structure ? Arrays.ItemsOf(holder) : null;
        if (items is not null && values is [Term { Whole: { } item }] && Position(item, items.Count) is { } position)
            return items[position];
        if (holder is Table table && Select(table, values, grows: table.Beyond is not null) is { } view)
        {
            if (view.Count == 1 && values.All(value => value is Term))
                return view[0];
            recorder.Use(table);
            return Dialect is Dialect.Python && !(table.IsList && values[0] is Stride) ? view : view.Copy();
        }
        if (
            holder is Table { IsVector: false, Beyond: null, IsGuessed: false, IsBatch: false } matrix
            && values.Count == 2
            && values.TrueForAll(IsKnown)
        )
            return Arrays.Failure("a subscript is out of range", matrix);
        return UnknownElement(holder is Term term ? term.Original : holder, values, Quote(place));
    }

    private static bool IsKnown(Value subscript) => subscript is Stride { Step: 1 } or Term { Whole: not null };

    private List<Value> Subscripts(Value holder, IReadOnlyList<Syntax> subscripts)
    {
        List<Value> values = [];
        foreach (var (k, subscript) in subscripts.Index())
        {
            // Within a subscript, "end" is the last one.
            if (Language.HasMatrixBrackets && holder is Table { Beyond: null } table)
                scope.Set(
                    "end",
                    Terms.Integer(
                        subscripts.Count == 1 ? table.Count
                        : k == 0 ? table.Rows
                        : table.Columns
                    )
                );
            else if (Language.HasMatrixBrackets && scope.Own("end") is not Opaque)
                scope.Set("end", Terms.Input("end"));
            values.Add(Evaluate(subscript));
        }
        return values;
    }

    private int? Position(int subscript, int size)
    {
        int position = subscript < 0 && Dialect == Dialect.Python ? size + subscript : subscript - Language.FirstIndex;
        return position >= 0 && position < size ? position : null;
    }

    /// <summary>The positions that a subscript picks along a side of this size, which they may pass; null if they are not known.</summary>
    private List<int>? Positions(Value subscript, int? size)
    {
        int Place(int given) => given < 0 && Dialect == Dialect.Python ? (size ?? int.MinValue / 2) + given : given - Language.FirstIndex;
        List<int>? positions = null;
        if (subscript is Term { Whole: { } single })
        {
            positions = [Place(single)];
        }
        else if (subscript is Table { IsVector: true } list && list.Cells.All(cell => cell.Whole is not null))
        {
            positions = [.. list.Cells.Select(cell => Place(cell.Whole!.Value))];
        }
        else if (subscript is Stride stride && (stride.End ?? size) is not null && (stride.Step > 0 || stride is { From: > 0, End: >= 0 }))
        {
            int end = stride.End is { } given ? Place(given) : size!.Value;
            end = Dialect == Dialect.Python && size is { } limit ? Math.Min(end, limit) : end;
            positions = new Stride(stride.From is { } from ? Place(from) : 0, end, stride.Step).Members(Table.LongestSide);
        }
        return positions is { Count: > 0 } && positions.TrueForAll(position => position is >= 0 and < Table.LongestSide) ? positions : null;
    }

    /// <summary>A view of the cells that subscripts pick, or null if those are not known.</summary>
    private Table? Select(Table table, List<Value> subscripts, bool grows, int? openLength = null)
    {
        int? Size(int size, Value subscript)
        {
            if (table.Beyond is null && table.Count > 0)
                return grows && subscript is not Stride { End: null } ? null : size;
            return subscript is Stride { End: null } open ? (open.From - Language.FirstIndex ?? 0) + openLength : null;
        }
        bool Reaches(int rows, int columns)
        {
            bool isWithin = rows <= table.Rows && columns <= table.Columns;
            if (!isWithin && grows && Table.Fits(Math.Max(rows, table.Rows), Math.Max(columns, table.Columns)))
                table.Grow(rows, columns, table.Beyond ?? ((_, _) => Terms.Zero));
            return rows <= table.Rows && columns <= table.Columns;
        }
        if (table.IsBatch)
        {
            if (subscripts is not [Stride { From: null, End: null, Step: 1 }, _, _])
                return null;
            subscripts = subscripts[1..];
        }
        bool pairsLists = Dialect == Dialect.Python && subscripts is [Table, Table];
        if (subscripts is [Mesh mesh])
            subscripts = [mesh.Rows, mesh.Columns];
        bool countsAllCells = Language.HasMatrixBrackets || table.IsFlat || (table.IsVector && Dialect != Dialect.Python);
        if (subscripts is [var only] && countsAllCells)
        {
            bool isRow = table.Rows <= 1 && !table.IsFlat;
            if (Positions(only, Size(table.Count, only)) is not { } picks)
                return null;
            if (
                picks.Max() >= table.Count
                && !((table.IsVector || table.Count == 0) && (isRow ? Reaches(1, picks.Max() + 1) : Reaches(picks.Max() + 1, 1)))
            )
                return null;
            int Cell(int k) => picks[k] % table.Rows * table.Columns + picks[k] / table.Rows;
            bool staysRow = isRow && only is not Stride { From: null, End: null };
            return staysRow ? table.View(1, picks.Count, (_, j) => Cell(j)) : table.View(picks.Count, 1, (i, _) => Cell(i), table.IsFlat);
        }
        if (subscripts.Count is not (1 or 2))
            return null;
        var across = subscripts.Count == 2 ? subscripts[1] : new Stride(null, null, 1);
        if (
            Positions(subscripts[0], Size(table.Rows, subscripts[0])) is not { } rows
            || Positions(across, Size(table.Columns, across)) is not { } columns
        )
            return null;
        if (!Table.Fits(rows.Count, columns.Count) || !Reaches(rows.Max() + 1, columns.Max() + 1))
            return null;
        table.IsFlat &= table.Columns == 1;
        int At(int i, int j) => rows[i] * table.Columns + columns[j];
        if (pairsLists)
            return rows.Count == columns.Count ? table.View(rows.Count, 1, (k, _) => At(k, k), isFlat: true) : null;
        if (Dialect == Dialect.Matlab || (subscripts[0] is not Term && across is not Term))
            return table.View(rows.Count, columns.Count, At);
        return table.View(rows.Count * columns.Count, 1, (k, _) => At(k / columns.Count, k % columns.Count), isFlat: true);
    }

    /// <summary>An element or slice of something whose contents are not known, or at subscripts that are not.</summary>
    private Value UnknownElement(Value holder, List<Value> subscripts, string text)
    {
        if (writtenElements.TryGetValue((holder, KeyOf(subscripts)), out var written))
            return written;
        if (holder is Term vector && subscripts is [var only])
        {
            if (Positions(only, null) is { } picks)
                return only is Term ? Arrays.Element(vector, picks[0]) : Table.Flat(picks.ConvertAll(pick => Arrays.Element(vector, pick)));
            if (
                only is Stride { End: null, Step: 1 } tail
                && (tail.From - Language.FirstIndex ?? 0) is >= 0 and < Table.LongestSide and var offset
            )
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
