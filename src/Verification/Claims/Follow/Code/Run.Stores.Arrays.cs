namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Stores into the elements and blocks of arrays.
internal sealed partial class Run
{
    private void StoreElement(Syntax target, Value value, Place written, Place statement)
    {
        var (array, syntaxes) = Subscripted(target)!.Value;
        bool isUndefined = Dialect == Dialect.Matlab && array is NameSyntax variable && scope.Own(variable.Name) is null;
        if (array is MemberSyntax { Member: "flat" } flat && Reach(flat.Target) is Table flattened)
        {
            Spoil(flattened, Reworking, statement);
            return;
        }
        var holder = Reach(array);
        var subscripts = Subscripts(holder, syntaxes);
        if (holder is Bundle bundle && subscripts is [Term { Whole: { } item }] && Position(item, bundle.Items.Count) is { } position)
        {
            Replace(array, new Bundle([.. bundle.Items.Select((old, k) => k == position ? value : old)]));
            recorder.Pass(value, Quote(array.Place), Here(statement), isResult: false);
            return;
        }
        var table = holder as Table ?? (holder is Term term ? Opened(term, subscripts.Count, isUndefined) : null);
        int? length = value is Table { IsVector: true } vector ? vector.Count : null;
        if (value is Opaque { Tail: var (_, offset) } && length is null)
            length = offset;
        bool grows = table?.Beyond is not null || Dialect is Dialect.Matlab or Dialect.JavaScript;
        if (table is not null && Select(table, subscripts, grows, length) is { } view)
        {
            if (table != holder)
            {
                table.HoldsIntegers = array is NameSyntax declared && HoldsIntegers(declared.Name);
                Replace(array, table);
            }
            table.Name ??= callDepth == 0 ? Quote(array.Place) : null;
            Write(table, view, value, written, statement);
            return;
        }
        if (holder is Table spoilt)
            Spoil(spoilt, "it is changed at subscripts that are not known", statement);
        holder = holder is Term opaque ? opaque.Original : holder;
        int along = value is Term ? AxisOfVector(subscripts) : -1;
        if (value is Term number)
        {
            string text = Quote(target.Place);
            var label =
                along >= 0 && subscripts[along] is Term
                    ? LabelAlong(holder, subscripts, along, text)
                    : LabelAtOffset(holder, subscripts, text);

            // In v(k + 1) the subscript counts time, while in d(k + 4) it counts the components of a state.
            value = Terms.Name(number, along < 0 && label.Index < 2 ? new(text) : label, Here(written));
        }
        writtenElements[(holder, KeyOf(subscripts))] = value;
        if (storesCall && value is Table)
        {
            recorder.Note(value, Quote(array.Place), Here(statement), isFromCall: true);
            recorder.Use(value);
        }
        recorder.Pass(value, Quote(array.Place), Here(statement), isResult: false);
    }

    /// <summary>Whether an array was declared with integers for its elements, in a language that cuts what is stored to fit.</summary>
    private bool HoldsIntegers(string name) =>
        Language.TruncatesQuotients && scope.Types.GetValueOrDefault(name) is { IsInteger: true, IsReal: false };

    /// <summary>An array of unknown size, of which some cells are about to be written.</summary>
    private Table Opened(Term old, int rank, bool isUndefined)
    {
        // In Fortran, a number that is assigned to a whole array fills it.
        bool isFilled = Dialect == Dialect.Fortran && old.Constant is not null;
        Term Unwritten(int i, int j)
        {
            if (isFilled)
                return old.Bare;
            return rank == 1 ? Arrays.Element(old, i + j) : old.Part((i, j), Terms.Unset);
        }
        bool isFlat = rank == 1 && !isUndefined;
        return new(0, isFlat ? 1 : 0, (_, _) => Terms.Zero) { IsFlat = isFlat, Beyond = isUndefined ? null : Unwritten };
    }

    /// <summary>Writes a value into a view of a table.</summary>
    private void Write(Table table, Table view, Value value, Place written, Place statement)
    {
        var owner = table.Owner;
        Term Cell(int k)
        {
            if (value is Table { Count: > 1 } source)
            {
                if (source.Count == view.Count)
                    return source[k];
                bool isOneRow = source.IsVector && source.Count == view.Columns;
                return isOneRow ? source[k % view.Columns] : Arrays.AsTerm(Arrays.Mismatch(view, source));
            }
            var term = Arrays.AsTerm(value);
            return view.Count == 1 || Arrays.IsScalar(term) ? term : Arrays.Element(term, k);
        }
        var cells = Enumerable.Range(0, view.Count).Select(Cell).ToList();
        foreach (var (k, cell) in cells.Index())
        {
            var kept = owner.HoldsIntegers && cell.Whole is null && !cell.IsInteger ? Terms.Cut("the array holds integers", cell) : cell;
            view[k] = Terms.Name(kept, null, value is Table ? default : Here(written));
        }
        for (int k = 0; owner.IsVector && owner.Count <= LongestState && owner.Name is not null && k < owner.Count; k++)
        {
            if (owner[k] is Named { Label: null })
                owner[k] = Terms.Name(owner[k], ElementLabel(owner.Name, owner, k), default);
        }
        owner.ForgetParts();
        Steps += view.Count;
        if (written.Exists || file != follower)
            recorder.Note(owner, owner.Name ?? "", Here(statement));
    }

    /// <summary>Eigen's m &lt;&lt; a, b, c; null if the left side is no array.</summary>
    private Value? Fill(Syntax target, Syntax list, Place place)
    {
        var block = target is CallSyntax call ? BlockOf(call) : null;
        var holder = block?.View ?? (target is BinarySyntax ? null : Reach(target));
        if (holder is not Table && (holder is null || list is not ListSyntax))
            return null;
        List<Value> parts = [.. (list is ListSyntax many ? many.Items : [list]).Select(Written)];
        bool hasBlocks = parts.Exists(part => part is Table { IsVector: false });
        if (holder is not Table { Beyond: null } view)
        {
            // Its type is not known, so only the number of entries tells its shape.
            var entries = hasBlocks ? Terms.Unknown("the shape of a matrix is not known") : Arrays.Chain(parts);
            if (target is not CallSyntax { Arguments: [] })
                Store(target, entries, list.Place, place);
            return entries;
        }
        List<List<Value>> rows =
        [
            [],
        ];
        foreach (var part in parts)
        {
            if (rows[^1].Sum(each => (each as Table)?.Columns ?? 1) >= view.Columns)
                rows.Add([]);
            rows[^1].Add(part);
        }
        Write(block?.Owner ?? view, view, Arrays.Blocks(rows, flatIsRow: false), list.Place, place);
        return view;
    }
}
