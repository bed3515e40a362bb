namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Assignments.
internal sealed partial class Run
{
    private const int LongestState = 16;
    private const string Reworking = "it is then changed in a way that is not followed";

    /// <summary>Whether the value being stored is what a call of one of the file's routines gave.</summary>
    private bool storesCall;
    private CallSyntax? lastFollowedCall;

    private static IEnumerable<Syntax> TargetsIn(Syntax pattern) =>
        pattern is ListSyntax list ? list.Items : ((BlocksSyntax)pattern).Rows.SelectMany(row => row);

    /// <summary>Whether assigning this must make a copy.</summary>
    private bool IsHeld(Syntax source) => Language.CopiesArrays && source is not (UnarySyntax { Operator: "&" } or CallSyntax);

    private void Assign(Assignment assignment)
    {
        var value = WithoutEmptyTotal(Evaluate(assignment.Value), assignment);
        storesCall = ReferenceEquals(assignment.Value, lastFollowedCall);
        if (value is Opaque && Reworked(assignment) is { } reworked)
        {
            Spoil(reworked, Reworking, assignment.Place);
            return;
        }
        foreach (var target in assignment.Targets)
        {
            bool isSimple = target is NameSyntax or MemberSyntax;
            bool writesThrough = (assignment.IsInPlace && Dialect != Dialect.Matlab) || Dialect == Dialect.Fortran;
            if (isSimple && writesThrough && Reach(target) is Table { IsList: false, Beyond: null } table)
                Write(table, table, value, assignment.Value.Place, assignment.Place);
            else
                Store(target, IsHeld(assignment.Value) ? Copied(value, 0) : value, assignment.Value.Place, assignment.Place);
        }
        storesCall = false;
    }

    /// <summary>The matrix that a statement such as m = flip(m) or m = m[order] replaces with another of its shape.</summary>
    private Table? Reworked(Assignment assignment)
    {
        var source = assignment.Value switch
        {
            IndexSyntax index => index.Target,
            CallSyntax { Arguments: [var first, ..] } call when ChangesEntries(NameOf(call.Target)) => first,
            CallSyntax call when ChangesEntries(NameOf(call.Target)) => OwnerOf(call.Target),
            _ => null,
        };
        bool isSame = assignment.Targets is [NameSyntax target] && source is NameSyntax name && name.Name == target.Name;
        return isSame && Reach(source!) is Table { IsVector: false } matrix ? matrix : null;
    }

    private static bool ChangesEntries(string function) =>
        function is "abs" or "absolute" or "cwiseAbs" or "sign" or "clip" or "clamp" or "maximum" or "minimum" or "triu" or "tril"
        || function is "flip" or "flipud" or "fliplr" or "reverse" or "rot90" or "roll" or "circshift" or "sort" or "cumsum";

    /// <summary>Whether a statement such as y[i] += m[i][j] * x[j] adds to what it gave in its last round.</summary>
    private static bool IsPartOfMatrixProduct(Term total, Term addend, Assignment assignment) =>
        total is { Label.Holder: not null, Bare.Place.Exists: true }
        && assignment.Place.Holds(total.Bare.Place)
        && addend is Formula { Operation: Operation.Multiply, Operands: var factors }
        && factors.Any(factor => factor.Label is null)
        && factors.Any(factor => factor.Label?.Holder is not null);

    /// <summary>The zero that a running total starts from is no value of its own, and nor is a part of a matrix product.</summary>
    private Value WithoutEmptyTotal(Value value, Assignment assignment)
    {
        if (assignment is not { Targets: [var target], Value: BinarySyntax sum } || Quote(sum.Left.Place) != Quote(target.Place))
            return value;
        return value switch
        {
            Formula { Operation: Operation.Add, Operands: [{ Whole: 0 }, var addend] } => addend,
            Formula { Operation: Operation.Subtract, Operands: [{ Whole: 0 }, var addend] } first => Terms.Apply(
                Operation.Negate,
                addend,
                null,
                first.Place
            ),
            Formula { Operation: Operation.Add or Operation.Subtract, Operands: [var total, var addend] } next
                when IsPartOfMatrixProduct(total, addend, assignment) => Terms.Apply(next.Operation, total.Bare, addend, next.Place),
            _ => value,
        };
    }

    /// <param name="target">Where to.</param>
    /// <param name="value">What.</param>
    /// <param name="written">Where the value is written.</param>
    /// <param name="statement">Where the whole assignment is, if that is somewhere else.</param>
    private void Store(Syntax target, Value value, Place written, Place statement = default)
    {
        statement = statement.Exists ? statement : written;
        switch (target)
        {
            case NameSyntax name:
                Bind(name.Name, value, written, statement, copies: false);
                break;
            case MemberSyntax { Target: NameSyntax { Name: "this" } } own when Dialect != Dialect.JavaScript:
                Bind(own.Member, value, written, statement, copies: false);
                break;
            case MemberSyntax member:
                StoreField(member.Target, member.Member, value, written, statement);
                break;
            case IndexSyntax { Indices: [TextSyntax key] } entry:
                StoreField(entry.Target, key.Text, value, written, statement);
                break;
            case BlocksSyntax { Rows: [[var only]] } when value is not Bundle:
                Store(only, value, written, statement);
                break;
            case ListSyntax or BlocksSyntax:
                Unpack([.. TargetsIn(target)], value, written, statement);
                break;
            case RecordSyntax pattern:
                foreach (var field in pattern.Fields)
                    Store(field.Value, Field(value, field.Label), written, statement);
                break;
            case UnarySyntax unary:
                Store(unary.Operand, unary.Operator == "..." ? Terms.Unknown("it is the rest of a list") : value, written, statement);
                break;
            case CallSyntax { Target: MemberSyntax or GenericSyntax } call when BlockOf(call) is var (owner, view):
                Write(owner, view, value, written, statement);
                break;
            case CallSyntax { Target: MemberSyntax accessor, Arguments: [] }:
                StoreField(accessor.Target, accessor.Member, value, written, statement);
                break;
            case IndexSyntax or CallSyntax:
                StoreElement(target, value, written, statement);
                break;
        }
    }

    private void Unpack(List<Syntax> targets, Value value, Place written, Place statement)
    {
        var items =
            value is Table { IsVector: true, Beyond: null } vector && Dialect != Dialect.Matlab ? vector.Cells : Arrays.ItemsOf(value);
        int countable = targets.TakeWhile(target => target is not UnarySyntax).Count();
        foreach (var (k, target) in targets.Index())
        {
            var item = k < countable && k < items?.Count ? items[k] : null;
            if (item is null && value is Term whole && Dialect != Dialect.Matlab && k < countable)
                item = Arrays.Element(whole, k);
            Store(
                target,
                item ?? Terms.Input(Quote(target.Place)),
                item is Term { Place.Exists: true } own ? own.Place : written,
                statement
            );
        }
    }

    private void Bind(string name, Value value, Place written, Place statement, bool copies)
    {
        if (scope.Own(name) is Table old)
            recorder.Use(old);
        if (Dialect == Dialect.Matlab && value is Bundle { Items: [var first, ..] } && storesCall)
            value = first;
        if (Language.TruncatesQuotients && scope.Types.TryGetValue(name, out var type))
            value = Convert(value, type);
        else if (IsImplicitInteger(name))
            value = Convert(value, new(["integer"], []));
        bool isNew = value is not Table { Name: not null } || copies;
        value = Christened(copies ? Copied(value, 0) : value, name, written);
        var holder = Language.HasBraces && callDepth == 0 && scope.Holding(name) is { IsFinished: false } outer ? outer : scope;
        holder.Set(name, value);
        if (isNew)
            recorder.Note(value, name, Here(statement), storesCall);

        // What a call or a product gives is complete, while a literal may be filled in later.
        if (
            storesCall
            || value is Table { IsVector: true, Count: > 1 } vector
                && vector.Cells.All(cell => cell.Bare is Formula { Place.Exists: false })
        )
            recorder.Use(value);
    }

    /// <summary>A value under its new name.</summary>
    private Value Christened(Value value, string name, Place written)
    {
        if (value is Term term)
            return Terms.Name(term, new(name), Here(written));
        if (value is not Table { Name: null } table)
            return value;
        table.Name = callDepth == 0 ? name : null;
        for (int k = 0; table.IsVector && table.Count <= LongestState && table.Owner == table && k < table.Count; k++)
            table[k] = Terms.Name(table[k], ElementLabel(name, table, k), default);
        return table;
    }

    private void StoreField(Syntax owner, string field, Value value, Place written, Place statement)
    {
        var holder = Reach(owner);
        if (holder is Table { IsVector: true } vector && AxisNamed(field) is { } k && k < vector.Count)
        {
            Write(vector, vector.View(1, 1, (_, _) => k), value, written, statement);
            return;
        }
        if (holder is Table)
            return;
        if (holder is not Structure structure)
            Replace(owner, structure = new(Arrays.AsTerm(holder)));
        string name = $"{Quote(owner.Place)}.{field}";
        recorder.Use(structure.Fields.GetValueOrDefault(field) ?? Terms.Zero);
        structure.Fields[field] = value = Christened(value, name, written);
        recorder.Note(value, name, Here(statement), storesCall);
    }

    /// <summary>Puts a fuller account of a value where that value is held.</summary>
    private void Replace(Syntax target, Value value)
    {
        if (target is NameSyntax name)
        {
            (scope.Holding(name.Name) is { IsFinished: false } holder ? holder : scope).Set(name.Name, value);
        }
        else if (target is MemberSyntax member)
        {
            var owner = Reach(member.Target);
            if (member.Target is NameSyntax { Name: "this" } && Dialect != Dialect.JavaScript)
                scope.Set(member.Member, value);
            else if (owner is Structure structure)
                structure.Fields[member.Member] = value;
            else
                Replace(member.Target, new Structure(Arrays.AsTerm(owner)) { Fields = { [member.Member] = value } });
        }
        else if (Subscripted(target) is var (array, subscripts) && Reach(array) is var holder)
        {
            writtenElements[(holder is Term term ? term.Original : holder, KeyOf(Subscripts(holder, subscripts)))] = value;
        }
    }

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
        Term Unwritten(int i, int j) =>
            isFilled ? old.Bare
            : rank == 1 ? Arrays.Element(old, i + j)
            : old.Part((i, j), () => Terms.Unknown("an entry is never set"));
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
                return source.Count == view.Count ? source[k]
                    : source.IsVector && source.Count == view.Columns ? source[k % view.Columns]
                    : Arrays.AsTerm(Arrays.Mismatch(view, source));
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
