namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Elements and slices.
internal sealed partial class Run
{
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

    private Value Index(IndexSyntax syntax)
    {
        if (syntax.Target is MemberSyntax { Member: "r_" } && Dialect == Dialect.Python)
            return Arrays.Chain([.. syntax.Indices.Select(Written)]);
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
        bool picksKnownCells = values.Count == 2 && values.TrueForAll(IsKnown);
        if (picksKnownCells && holder is Table { IsVector: false, Beyond: null, IsGuessed: false, IsBatch: false } matrix)
            return Arrays.Failure("a subscript is out of range", matrix);
        return UnknownElement(holder is Term term ? term.Original : holder, values, Quote(place));
    }

    private static bool IsKnown(Value subscript) => subscript is Stride { Step: 1 } or Term { Whole: not null };

    private List<Value> Subscripts(Value holder, IReadOnlyList<Syntax> subscripts)
    {
        static int SideOf(Table table, int subscript) => subscript == 0 ? table.Rows : table.Columns;
        List<Value> values = [];
        foreach (var (k, subscript) in subscripts.Index())
        {
            // Within a subscript, "end" is the last one.
            if (Language.HasMatrixBrackets && holder is Table { Beyond: null } table)
                scope.Set("end", Terms.Integer(subscripts.Count == 1 ? table.Count : SideOf(table, k)));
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
            int length = picks.Max() + 1;
            bool Lengthens() => (table.IsVector || table.Count == 0) && (isRow ? Reaches(1, length) : Reaches(length, 1));
            if (length > table.Count && !Lengthens())
                return null;
            int Cell(int k) => picks[k] % table.Rows * table.Columns + picks[k] / table.Rows;
            bool staysRow = isRow && only is not Stride { From: null, End: null };
            return staysRow ? table.View(1, picks.Count, (_, j) => Cell(j)) : table.View(picks.Count, 1, (i, _) => Cell(i), table.IsFlat);
        }
        if (subscripts.Count is not (1 or 2))
            return null;
        var across = subscripts.Count == 2 ? subscripts[1] : new Stride(null, null, 1);
        var rows = Positions(subscripts[0], Size(table.Rows, subscripts[0]));
        var columns = Positions(across, Size(table.Columns, across));
        if (rows is null || columns is null)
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
}
