namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Gathers the numbers of one run that belong together, such as ax, ay and az, so that they are judged as one vector.</summary>
internal static class Suspects
{
    /// <summary>The sightings in order, each group standing where its last member does.</summary>
    public static IEnumerable<(Sighting Sighting, bool AreSeparate)> Of(IReadOnlyList<Sighting> sightings)
    {
        List<List<Sighting>?> groups = [];
        Dictionary<object, int> open = [];
        foreach (var sighting in Accelerations.BroughtOut(sightings))
        {
            List<Sighting> group = [sighting];
            if (PartOf(sighting) is var (vector, index))
            {
                if (open.TryGetValue(vector, out int last) && Joined(groups[last]!, sighting, index) is { } joined)
                {
                    group = joined;
                    groups[last] = null;
                }
                open[vector] = groups.Count;
            }
            groups.Add(group);
        }
        return groups.OfType<List<Sighting>>().Select(group => (Merged(group), group[0].Cells.Length == 1));
    }

    private static (object Vector, int Index)? PartOf(Sighting sighting)
    {
        if (sighting.Cells is not [{ Label: { } label }])
            return null;
        if (label.Holder is not null)
            return (label.Holder, label.Index);
        return AxisName.Of(label.Text) is { } axis ? (axis.Pattern, axis.Slot) : null;
    }

    /// <summary>The group with one more member, or with one that is added to; null if the member starts a new group.</summary>
    private static List<Sighting>? Joined(List<Sighting> group, Sighting next, int index)
    {
        if (group.Find(member => PartOf(member)!.Value.Index == index) is not { } earlier)
            return [.. group, next];
        bool addsToIt =
            next.Cells[0].Bare is Formula { Operation: Operation.Add or Operation.Subtract } sum && sum.Operands[0] == earlier.Cells[0];
        bool stepsInTime =
            addsToIt
            && next.Cells[0].Bare.Operands[1].Bare is Formula { Operation: Operation.Multiply } step
            && step.Operands.Any(factor => factor.IsCalled(Names.IsTime));
        return addsToIt && !stepsInTime ? [.. group.Select(member => member == earlier ? next : member)] : null;
    }

    private static Sighting Merged(List<Sighting> group) =>
        group is [var only]
            ? only
            : new(group[0].Name, group[0].Place, group.Count, [.. group.Select(member => member.Cells[0])])
            {
                IsResult = group.Exists(member => member.IsResult),
                Callee = group[0].Callee,
                Guards = group[^1].Guards,
            };
}
