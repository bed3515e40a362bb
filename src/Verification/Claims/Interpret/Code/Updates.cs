namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Looks at steps such as vx += ax*dt beside the equations of motion. In each, a component must grow at its own rate.</summary>
internal static class Updates
{
    /// <summary>Null if the values are no such steps, or nothing is amiss in them.</summary>
    public static string? FaultIn(Suspect suspect, Recognised recognised)
    {
        if (!recognised.HasAccelerations || !suspect.Sighting.IsVector || suspect.Cells.Length > 3 || suspect.Sighting.IsFromCall)
            return null;
        var updates = suspect.Cells.Select(cell => Of(cell, recognised)).OfType<Update>().ToList();
        if (!updates.Exists(update => update.HasTime))
            return null;
        if (updates.DistinctBy(update => Moments.Of(update.Start.Label)).Count() > 1)
            return "its components start from different steps in time";
        if (updates.DistinctBy(update => update.Sign).Count() > 1)
            return "the step of one component is added, and that of another is subtracted";
        return updates.Select(FaultIn).FirstOrDefault(fault => fault is not null);
    }

    private static string? FaultIn(Update update)
    {
        var (result, start, rate) = (update.Result, update.Start, update.Rate);
        string name = result.Label.Text;
        if (start.Slot != result.Slot || rate.Slot != result.Slot)
            return $"the step of {name} takes a component along another axis";
        if (rate.Order is null)
            return null;
        if (rate.Order != start.Order + 1)
            return update.HasTime ? $"the step of {name} does not take the rate of {name}" : null;
        if (!update.HasTime)
            return $"the step of {name} is not multiplied by the time, as the others are";
        return update.Sign < 0 ? $"the step of {name} is subtracted" : null;
    }

    private static Update? Of(Term cell, Recognised recognised)
    {
        if (PartOf(cell) is not { Order: not 2 } result || Products.AddendsOf(cell.Bare) is not [var (old, _), var (step, sign)])
            return null;
        static bool IsTime(Term term) => term.IsCalled(Names.IsTime);
        Term[] factors = step is Formula { Operation: Operation.Multiply or Operation.Divide } ? step.Operands : [step];
        if (factors.Where(factor => !IsTime(factor)).ToList() is not [var factor] || PartOf(old) is not { } start)
            return null;

        var rate = PartOf(factor);
        if (recognised.IsAcceleration(factor))
            rate = rate is null ? null : rate with { Order = 2 };
        // Another acceleration may be a drag, which is subtracted; and a field called x may be any vector's.
        else if (rate is { Order: 2 } or { Label.Text.Length: 1 })
            rate = rate with { Order = null };

        // What grows at a velocity is a position, whatever it is called.
        int? order = start.Order ?? (rate?.Order == 1 ? 0 : null);
        bool isUpdate = rate is not null && order is not null && start.Order == result.Order;
        return isUpdate
            ? new(result, start with { Order = order }, rate!, sign, HasTime: step is Formula { Operation: Operation.Multiply })
            : null;
    }

    private static Part? PartOf(Term term)
    {
        while (term is Named { Label: null } copy)
            term = copy.Meaning;
        if (term.Label is not { } label)
            return null;
        if (AxisName.Of(label.Text) is { } axis)
            return new(label, axis.Slot, axis.Order);
        bool isElement = label is { Holder: not null, Index: < 3, IsAtUnknownIndex: false };
        return isElement ? new(label, label.Index, Names.OrderOfVector(label.HolderName)) : null;
    }

    /// <summary>A component of a position (order 0), a velocity (1), an acceleration (2) or a vector of unknown kind.</summary>
    private sealed record Part(Label Label, int Slot, int? Order);

    private sealed record Update(Part Result, Part Start, Part Rate, int Sign, bool HasTime);
}
