namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Brings out the accelerations that are written within something else, so that they are judged as if they had names.</summary>
internal static class Accelerations
{
    public static IEnumerable<Sighting> BroughtOut(IEnumerable<Sighting> sightings)
    {
        foreach (var sighting in sightings)
        {
            if (InStepOfState(sighting) is { } acceleration)
                yield return acceleration;
            yield return InStep(sighting) ?? InResidual(sighting) ?? sighting;
        }
    }

    /// <summary>The bracket in v + (…) * dt; null for a value of any other form.</summary>
    private static Term? RateIn(Term stepped)
    {
        if (Products.AddendsOf(stepped.Bare) is not [({ Label: not null }, _), (Formula { Operation: Operation.Multiply } step, var sign)])
            return null;
        static bool IsTime(Term term) => term.IsCalled(Names.IsTime);
        bool hasTime = step.Operands.Any(IsTime);
        return hasTime && step.Operands.FirstOrDefault(factor => !IsTime(factor)) is Formula { Place.Exists: true } rate
            ? SumOf([(rate, sign)], step.Place)
            : null;
    }

    private static Sighting? InStep(Sighting sighting) =>
        sighting.Cells is [{ Label: { Holder: null } label } cell] && AxisName.Of(label.Text) is { Order: 1 } && RateIn(cell) is { } rate
            ? Named(sighting, "dot " + label.Text, rate)
            : null;

    private static Sighting? InStepOfState(Sighting sighting)
    {
        if (sighting is not { IsVector: true, Cells.Length: 4 or 6, IsFromCall: false })
            return null;
        int axes = sighting.Cells.Length / 2;
        Term[] rates = [.. sighting.Cells[axes..].Select(RateIn).OfType<Term>()];
        return rates.Length == axes ? new("", sighting.Place, axes, rates) { Guards = sighting.Guards } : null;
    }

    /// <summary>What ẍ is, if ẍ − … is to be zero.</summary>
    private static Sighting? InResidual(Sighting sighting)
    {
        if (sighting.Cells is not [var cell] || AxisName.Of(sighting.Name) is { Order: 2 } || Names.IsControl(sighting.Name))
            return null;
        var addends = Products.AddendsOf(cell.Bare);
        static bool IsAcceleration(Term term) => term.IsCalled(AxisName.IsPlainSecondDerivative);
        if (addends.Count < 2 || addends.FindAll(addend => IsAcceleration(addend.Term)) is not [var (acceleration, sign)])
            return null;
        var others = addends.Where(addend => addend.Term != acceleration).Select(addend => (addend.Term, -sign * addend.Sign));
        return Named(sighting, acceleration.Label!.Text, SumOf(others, cell.Bare.Place));
    }

    private static Term SumOf(IEnumerable<(Term Term, int Sign)> addends, Place place) =>
        addends.Aggregate(Terms.Zero, (sum, addend) =>
            Terms.Apply(addend.Sign > 0 ? Operation.Add : Operation.Subtract, sum, addend.Term, place)
        );

    private static Sighting Named(Sighting like, string name, Term value) =>
        new(name, like.Place, 1, [Terms.Name(value, new(name), value.Place)]) { Guards = like.Guards };
}
