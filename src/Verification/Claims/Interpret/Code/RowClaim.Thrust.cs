namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Why a thrust, which may be anything, is still not passed.
internal sealed partial class RowClaim
{
    /// <summary>A force is divided by the mass.</summary>
    private string? TimesMass()
    {
        static bool IsMass(Term term) => Names.Stem(term.Label?.Text ?? "").Trim('_') is "m" or "mass";
        bool IsLeaf(Term term) =>
            IsMass(term) || forms.Reading.Symbols.ContainsKey(term) || cast.Exists(input => forms.Inputs[input] == term);
        var sampler = new Sampler([.. casting.Rows.Where(IsForced).Select(row => forms.Rows[row])], IsLeaf);
        double[] At(double mass) => sampler.At([.. sampler.Leaves.Select((leaf, k) => IsMass(leaf) ? mass : 1 + k / 7.0)]);
        bool growsEvenly = At(1)
            .Zip(At(2), At(3))
            .Any(row => !Sampler.Agree(row.First, row.Second) && Sampler.Agree(row.Second - row.First, row.Third - row.Second));
        return growsEvenly ? "its thrust is multiplied by the mass" : null;
    }

    /// <summary>A thrust that is steered by angles must keep its size as they change.</summary>
    private string? UnevenAngles()
    {
        var forced = casting.Rows.FindAll(IsForced);
        var terms = Term.Within(forced.Select(row => forms.Rows[row]), forms.Reading.IsLeaf);
        var inAngles = Term.Within(terms.Where(term => term is Formula { IsWave: true }), forms.Reading.IsLeaf);
        var angles = forms.Angles;
        bool isSteered = forced.Count > 1 && forced.TrueForAll(row => angles.Exists(angle => !forms[row, angle].IsZero));
        if (!isSteered || inAngles.Exists(forms.Reading.Symbols.ContainsKey) || angles.Intersect(cast).Any())
            return null;
        double Size(double[] rows) => forced.Sum(row => rows[row] * rows[row]);
        return Sampler.Agree(Size(forms.Scaled(cast, 0)), Size(forms.Scaled(cast, 0, angles)))
            ? null
            : "the size of its thrust changes with the angles that steer it";
    }

    /// <summary>A force whose components are simply added must act along the same axes, and equally on each.</summary>
    private string? UnevenThrust(Family family)
    {
        var forced = casting.Rows.FindAll(IsForced);
        var members = family.Members.Where(member => casting.Inputs[member.Number] is null).OrderBy(member => member.Index).ToList();
        var acting = forced
            .OrderBy(row => casting.Outputs[row]!.Value.Slot)
            .Select(row => (Row: row, Members: members.FindAll(member => !forms[row, member.Number].IsZero)))
            .ToList();
        bool isOneToEachRow = acting.Count(each => each.Members.Count == 1) >= 2 && !acting.Exists(each => each.Members.Count > 1);
        if (family.Kind == Family.Bond.None || !isOneToEachRow)
            return null;
        var used = acting
            .FindAll(each => each.Members.Count == 1)
            .ConvertAll(each => (each.Row, each.Members[0].Number, each.Members[0].Index));

        double first = forms[used[0].Row, used[0].Number].Value;
        bool isEven = used.TrueForAll(each => Sampler.Agree(forms[each.Row, each.Number].Value, first));

        // One value that acts differently in several rows is a common factor, such as a mass or the size of the thrust.
        if (!isEven && used.TrueForAll(each => each.Number == used[0].Number))
            return null;
        bool isInOrder =
            family.Kind == Family.Bond.Axes
                ? used.TrueForAll(each => each.Index == casting.Outputs[each.Row]!.Value.Slot)
                : used.Zip(used.Skip(1))
                    .All(pair =>
                        pair.First.Index < pair.Second.Index && pair.Second.Index - pair.First.Index <= pair.Second.Row - pair.First.Row
                    );
        return isEven && isInOrder ? null : $"the components of {family.Name} do not act alike, each along its own axis";
    }
}
