namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>A value's part in a law: which of the law's vectors it belongs to, and along which of the file's axes.</summary>
internal readonly record struct Role(int Group, int Slot);

/// <summary>Values that belong together: the elements of one array, or names such as vx, vy and vz, or one value alone.</summary>
/// <param name="Members">Each value's number among all that were sorted, and its index or axis in the family.</param>
/// <param name="Kind">What binds them.</param>
/// <param name="Name">What they are called.</param>
/// <param name="Order">Whether the names say position (0), velocity (1) or acceleration (2).</param>
internal sealed record Family(IReadOnlyList<(int Number, int Index)> Members, Family.Bond Kind, string Name, int? Order)
{
    public enum Bond
    {
        None,
        Array,
        Axes,
    }

    /// <summary>For an array whose length is known.</summary>
    public int? Length { get; init; }

    public static Family Alone(int number, string name) => new([(number, 0)], Bond.None, name, null);

    public static List<Family> Sort(IEnumerable<(int Number, Label? Label)> values)
    {
        List<Family> families = [];
        var labelled = values.ToList();

        // In x(k), y(k) and z(k), the arrays run over time, and their names tell the axes.
        var lone = labelled
            .Where(value => value.Label?.Holder is not null)
            .GroupBy(value => value.Label!.Holder)
            .Where(array =>
                array.Count() == 1 && (AxisName.Of(array.First().Label!.Text) is not null || array.First().Label!.IsAtUnknownIndex)
            )
            .Select(array => array.First().Number)
            .ToList();
        var all = labelled
            .Select(value =>
                (value.Number, Label: lone.Count > 1 && lone.Contains(value.Number) ? new Label(value.Label!.Text) : value.Label)
            )
            .Select(value => (value.Number, value.Label, Axis: value.Label is { Holder: null } plain ? AxisName.Of(plain.Text) : null))
            .ToList();
        foreach (var array in all.Where(value => value.Label?.Holder is not null).GroupBy(value => value.Label!.Holder))
        {
            string name = array.First().Label!.HolderName;
            families.Add(new([.. array.Select(value => (value.Number, value.Label!.Index))], Bond.Array, name, Names.OrderOfVector(name)));
        }

        // In x1, x2, x3 the letter is no axis.
        var lettered = all.FindAll(value => value.Axis is not null);
        bool lettersAreAxes = lettered.Count <= 2 || lettered.DistinctBy(value => value.Axis!.Slot).Count() > 1;
        foreach (var vector in lettered.Where(_ => lettersAreAxes).GroupBy(value => value.Axis!.Pattern))
        {
            var first = vector.First();
            families.Add(
                new([.. vector.Select(value => (value.Number, value.Axis!.Slot))], Bond.Axes, first.Label!.Text, first.Axis!.Order)
            );
        }
        var single = all.Where(value => value.Label?.Holder is null && (value.Axis is null || !lettersAreAxes));
        return [.. families, .. single.Select(value => Alone(value.Number, value.Label?.Text ?? ""))];
    }

    /// <summary>Every way in which the members could be parts of a law's vectors. A member may be left with no part.</summary>
    /// <param name="layouts">The orders that a state may be in.</param>
    /// <param name="orders">For each of the law's vectors, whether it is a position, a velocity or an acceleration.</param>
    public IEnumerable<Role?[]> Casts(Layout[] layouts, IReadOnlyList<int?> orders)
    {
        var groups = Enumerable
            .Range(0, orders.Count)
            .Where(group => Order is null || orders[group] is null || orders[group] == Order)
            .ToList();
        var slots = layouts[0].Slots;
        if (Kind == Bond.None)
            return groups.SelectMany(_ => slots, (group, slot) => new Role?[] { new(group, slot) });
        if (Kind == Bond.Axes)
            return groups.Select(group => Cast(index => slots.Contains(index) ? new(group, index) : null));
        int last = Length - 1 ?? Members.Max(member => member.Index);
        var vectors =
            from layout in layouts.DistinctBy(layout => layout.Slots.Count)
            where Length is null ? last < layout.Slots.Count : Length == layout.Slots.Count
            from @group in groups
            select Cast(index => new(@group, layout.Slots[index]));
        // Half of a state does not show that the velocities come first, and a slip would pass as that.
        bool isHalf = (Order == 0 && last < 3) || (Members.Count == 3 && Members.DistinctBy(member => member.Index / 3).Count() == 1);
        var states =
            from layout in layouts
            where !isHalf || layout.State[0].Order == 0
            from offset in Offsets(last, layout.State.Count)
            from first in Enumerable.Range(0, orders.Count - 1)
            where first % 2 == 0 && (orders[first] is null || orders[first + 1] != orders[first])
            select Cast(index => RoleInState(layout, index - offset, first));
        bool isVelocityAlone = Order == 1 && last < 3;
        return isVelocityAlone ? vectors : vectors.Concat(states);
    }

    private static Role? RoleInState(Layout layout, int index, int firstGroup) =>
        index >= 0 && index < layout.State.Count ? new(firstGroup + layout.State[index].Order, layout.State[index].Slot) : null;

    /// <summary>Where a state may start in an array: at its start, or after other states.</summary>
    private IEnumerable<int> Offsets(int last, int size)
    {
        if (Length < size || (size == 2 && last >= 2))
            return [];
        if (last < size)
            return [0];
        bool Fits(int offset) => offset <= last && (Length is null || offset + size <= Length);
        return new[] { 0, 6, last + 1 - size }.Distinct().Where(offset => Fits(offset) && (size == 6 || last > 5 || offset == 0));
    }

    private Role?[] Cast(Func<int, Role?> roleAt) => [.. Members.Select(member => roleAt(member.Index))];
}
