namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A forcing that is given in terms of the state: a control law, or what it takes to hover or to fly straight.</summary>
internal static class HoldingStill
{
    public static Outcome? Try(Link link)
    {
        var axes = link.Conventions.Axes;
        var named = link.Symbols.Where(symbol => StateNames.ForcingSlot(symbol.Key, axes) is not null).ToList();
        bool isLaw =
            named.Count > 0
            && link.Times.Count == 0
            && link.Quantities.All(quantity => quantity.Order < 2)
            && link.Quantities.Select(quantity => quantity.Instant).Distinct().Count() == 1;
        if (!isLaw)
            return null;
        string instant = link.Quantities.First().Instant;
        var motion = link.ModelMotion;
        Expr Free(int slot)
        {
            var acceleration = StateReference.QuantityOf(slot, 2).At(instant).Symbol;
            return motion.HigherDerivatives([acceleration]).GetValueOrDefault(acceleration, 0);
        }
        var mass = link.Symbols.FirstOrDefault(symbol => NameParts.Of(symbol.Key).Stem is "m" or "M") ?? Expr.One;
        var straight = link.Claim.Assuming(
            named.ToDictionary(symbol => symbol, symbol => -Free(StateNames.ForcingSlot(symbol.Key, axes)!.Value) * mass)
        );
        var velocities = motion.State.Where(part => part.Order == 1).Select(part => part.At(instant).Symbol);
        var still = straight.Assuming(Solving.Zeros(velocities.Except(link.Symbols)));
        void Assume() => link.Progress.Facts.Add(link);
        Outcome[] outcomes =
        [
            link.Claims("the forcing that keeps the velocity constant", straight),
            link.Claims("the forcing that holds the chaser still", still),
            link.Claims(
                "the forcing for a straight path",
                straight.Assuming(Solving.Zeros(motion.StateAt(instant).Symbols.Except(link.Symbols)))
            ),
        ];
        if (Array.Find(outcomes, outcome => outcome.Fits) is { } fitting)
            return fitting with { Commit = Assume, DependsOnAxes = true };
        bool isInModelSymbols = link.Symbols.All(symbol => link.IsOfModel(symbol) || named.Contains(symbol) || mass.DependsOn(symbol));
        if (isInModelSymbols && Cues.Hovering().IsMatch(link.Context) && link.Quantities.All(quantity => quantity.Order == 0))
            return (outcomes[1] with { Commit = Assume, DependsOnAxes = true }).Doubting(
                link.Progress.Forcing.Count == 0 ? "no equation of motion shows which way the forcing acts" : null
            );
        bool isCalledSo = Cues.Hovering().IsMatch(link.Context) || Cues.StraightPath().IsMatch(link.Context);
        bool isChoice = link.Symbols.Any(symbol => !link.IsOfModel(symbol) && !named.Contains(symbol)) || !(link.HasRate || isCalledSo);
        return Outcome.Definition("a control law", Assume) with
        {
            UnlessNeeded = isChoice ? null : "it is neither the acceleration nor what cancels it, and no later formula needs it",
        };
    }
}
