namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Stores into variables, fields and patterns.
internal sealed partial class Run
{
    private const int LongestState = 16;
    private const string Reworking = "it is then changed in a way that is not followed";

    /// <summary>Whether the value being stored is what a call of one of the file's routines gave.</summary>
    private bool storesCall;
    private CallSyntax? lastFollowedCall;

    private static IEnumerable<Syntax> TargetsIn(Syntax pattern) =>
        pattern is ListSyntax list ? list.Items : ((BlocksSyntax)pattern).Rows.SelectMany(row => row);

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
        bool isProduct =
            value is Table { IsVector: true, Count: > 1 } vector && vector.Cells.All(cell => cell.Bare is Formula { Place.Exists: false });
        if (storesCall || isProduct)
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
}
