namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// The values of variables and fields.
internal sealed partial class Run
{
    private static readonly string[] NumberWords = "zero one two three four five six seven eight nine ten".Split(' ');

    private readonly Dictionary<(Follower, string), Term> undefined = [];

    private static int? AxisNamed(string field) =>
        field is "x" or "y" or "z" or "X" or "Y" or "Z" ? char.ToLowerInvariant(field[0]) - 'x' : null;

    /// <summary>The value of a name that the file does not define, if the name spells one.</summary>
    private static Term? Spelt(string name) =>
        name switch
        {
            "pi" or "Pi" or "PI" or "M_PI" or "π" => new Pi(),
            "twopi" or "TWO_PI" or "TWOPI" or "TwoPi" or "two_pi" => Terms.Apply(Operation.Multiply, Terms.Number(2), new Pi()),
            "true" or "True" => Truth(true),
            "false" or "False" => Truth(false),
            _ => Array.IndexOf(NumberWords, name) is >= 0 and var number ? Terms.Number(number) : null,
        };

    private Value Variable(string name)
    {
        var holder = scope.Holding(name);
        if (holder is { IsFinished: false })
            return holder.Own(name)!;

        // What was defined outside a routine holds within it only if nothing can have changed it by the time of the call.
        var value = holder?.Own(name);
        bool mayHaveChanged = holder is not null && (holder.HasChanged(name) || file.IsShared(name));
        if (mayHaveChanged || (value is null && file.IsShared(name)))
            value = Spelt(name) ?? Terms.Input(name);
        value ??= Spelt(name) ?? Undefined(name);
        value = Copied(value, 0);
        var keeper = scope;
        while (keeper.Outer is { IsFinished: false } outer)
            keeper = outer;
        keeper.Set(name, value);
        return value;
    }

    /// <summary>A name that the file neither defines nor changes is the same thing wherever in a run it is read.</summary>
    private Term Undefined(string name)
    {
        if (!undefined.TryGetValue((file, name), out var input))
            undefined[(file, name)] = input = Terms.Input(name);
        return input;
    }

    private Value Member(MemberSyntax member)
    {
        if (member.Target is NameSyntax { Name: "this" } && Dialect != Dialect.JavaScript)
            return Variable(member.Member);
        bool isOfType = member.Target is NameSyntax owner && scope.Holding(owner.Name) is null && file.IsType(owner.Name);
        if (isOfType && scope.Holding(member.Member) is not null)
            return Variable(member.Member);
        bool isOfSelf = member.Target is NameSyntax { Name: "self" or "cls" };
        if (isOfSelf && routine is not null && file.IndexOfClass(routine, member.Member) is { } index)
            return index;
        var holder = member.Member is "T" ? Operand(member.Target) : Reach(member.Target);
        return Field(holder, member.Member, isThroughPointer: member.IsThroughPointer);
    }

    private Value Field(Value holder, string name, bool isThroughPointer = false)
    {
        switch (holder)
        {
            case Structure structure:
                return structure.Fields.GetValueOrDefault(name) ?? Field(structure.Backing, name, isThroughPointer);
            case Table table when name == "T":
                return table.Transposed;
            case Table { IsVector: true } vector when AxisNamed(name) is { } k && k < vector.Count:
                return vector[k];
            case Table { Beyond: null } table when name is "length" or "Length" && (table.IsFlat || Dialect != Dialect.CSharp):
                return Terms.Integer(table.Rows);
            case Table { Beyond: null } table when name == "shape":
                return Table.Flat(table.IsFlat ? [Terms.Integer(table.Rows)] : [Terms.Integer(table.Rows), Terms.Integer(table.Columns)]);
            case Term when name is "pi" or "PI" or "Pi":
                return new Pi();
            case Term term when name == "T" && Dialect == Dialect.Python && term.Original.Label?.Text != "self" && term.Original.Extent > 0:
                return term;
            default:
                var original = holder is Term known ? known.Original : holder;
                string text = (original as Term)?.Label?.Text ?? (holder as Table)?.Name ?? "object";
                string dot = isThroughPointer ? "->" : Language.MemberMark;
                return original.Part("." + name, () => Terms.Input(text.Length > 200 ? name : text + dot + name));
        }
    }
}
