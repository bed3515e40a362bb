namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The motion after one impulse at the start. Its direction is that of its subscript, or the one that the text gives to Δv.</summary>
internal static class ImpulseRule
{
    private const string Subject = "the motion after an impulse";

    private static readonly Atom Period = Atom.Symbol("T");

    /// <summary>Whether a symbol is the size of an impulse, with no axis.</summary>
    public static bool IsImpulse(Atom symbol) => symbol.Key is "Deltav" or "DeltaV" or "deltav" or "Deltav_0" or "Deltav_1" or "DeltaV_0";

    public static Outcome? Try(Link link)
    {
        var jumps = link.Quantities.Where(quantity => quantity.Side == Quantity.Jump).ToList();
        var sizes = link.Written.Symbols.Where(IsImpulse).ToList();
        string? instant = link.HasBareSubject
            ? Quantity.In(Effect(link).Symbols).FirstOrDefault(quantity => quantity is { Instant: not Quantity.Start, Side: "" })?.Instant
            : null;
        bool hasOneImpulse = sizes.Count == 0 ? jumps.DistinctBy(jump => jump.Instant).Count() == 1 : sizes.Count == 1 && jumps.Count == 0;
        bool isOfTwoInstants = link.Quantities.All(quantity =>
            quantity.Side == Quantity.Jump || (quantity.Side == "" && (quantity.Instant == Quantity.Start || quantity.Instant == instant))
        );
        if (instant is null || !hasOneImpulse || !isOfTwoInstants || !link.HasStates || link.Values.HasModelMatrix || link.View.IsElliptic)
            return null;
        if (Duration(link, instant) is not { } duration)
            return null;
        if (sizes is not [var size])
        {
            var impulse = jumps.ToDictionary(jump => StateReference.SlotOf(jump)!.Value, jump => (Expr)jump.Symbol);
            return After(link, duration, impulse)
                .Doubting(IsHop(link) ? "it is not the first impulse, but may be its size, or the sum of several" : null);
        }

        var axes = link.Conventions.Axes;
        Outcome Along(char rsw, int sign) => After(link, duration, new() { [axes.SlotOf(rsw)] = sign * (Expr)size });
        var given = link
            .Progress.Facts.InForce(link)
            .Find(fact =>
                fact.Subject is { } velocity && Quantity.Of(velocity) is { Order: 1, Instant: Quantity.Start } && fact.Zero.DependsOn(size)
            );
        if (
            given is not null
            && StateReference.SlotOf(Quantity.Of(given.Subject!)!) is { } slot
            && Solving.For(given.Subject!, given.Zero) is { } speed
        )
            return After(link, duration, new() { [slot] = speed }).Needing([given.Chain]);
        if (Cues.ImpulseDirection(link.Context) is not { } direction)
        {
            var any = "xyz".Select(rsw => Along(rsw, 1)).FirstOrDefault(outcome => outcome.Fits);
            return any
                ?? Outcome.Undecided(
                    $"it is not the motion after an impulse along any one axis, and nothing says where {link.Spell(size)} points",
                    Subject
                );
        }
        bool isReversed = Cues.Backward().IsMatch(link.Context);
        var stated = Along(direction, isReversed ? -axes[axes.SlotOf(direction)].Sign : 1);
        return stated.Doubting(
            stated.Fails && Along(direction, isReversed ? axes[axes.SlotOf(direction)].Sign : -1).Fits
                ? "it is true of an impulse the other way"
                : null
        );
    }

    /// <summary>Whether it gives the impulse for a change of position, as Δv_x = −nΔy/4 does.</summary>
    private static bool IsHop(Link link) =>
        link is { Written.IsScalar: true, Times.Count: 0, Values.TakesDeltaAsChange: true }
        && Quantity.In(link.Subject.Symbols).Any(quantity => quantity.Side == Quantity.Jump)
        && Quantity.In(link.Written.Symbols).DistinctBy(quantity => quantity.Name).Count() == 1;

    /// <summary>The side that says where the chaser gets to.</summary>
    private static ExprMatrix Effect(Link link) => IsHop(link) ? link.Written : link.Subject;

    /// <summary>The time of the instant: one in the formula, a share of the period T, or one that the text gives.</summary>
    private static Expr? Duration(Link link, string instant)
    {
        if (instant != Quantity.Now)
        {
            var given = instant == Period.Key ? Period : link.Values.Times.GetValueOrDefault(instant);
            return
                given is not null
                && given.Symbols.All(symbol => symbol.Equals(Period) || symbol.Equals(Atom.Rate))
                && !link.Written.HasWaves()
                ? given
                : null;
        }
        if (link.Times is [var time])
            return link.Written.HasWaves() ? (Expr)time : null;
        return link.Times.Count == 0 ? Orbit.TimeStatedIn(link.Context) : null;
    }

    /// <summary>A formula that names no initial value starts from rest at the origin.</summary>
    private static Outcome After(Link link, Expr duration, Dictionary<int, Expr> impulse)
    {
        var motion = link.ModelMotion;
        var start = motion.StateAt(Quantity.Start);
        var state = motion.Transition(duration) * (start + motion.Forcing(impulse));
        var claim = link.Claim.Assuming(motion.HigherDerivatives(link.Symbols));
        string instant = Quantity.In(Effect(link).Symbols).First(quantity => quantity.Instant != Quantity.Start).Instant;
        claim = claim.Assuming(motion.State.Index().ToDictionary(part => part.Item.At(instant).Symbol, part => state[part.Index, 0]));
        if (instant != Quantity.Now)
            claim = claim.Assuming(Period, Orbit.Period);
        var causes = IsHop(link) ? link.Subject.Symbols : link.Written.Symbols;
        var fromRest = claim.Assuming(Solving.Zeros(start.Symbols.Except(causes)));
        bool namesStart = start.Symbols.Intersect(causes).Any();

        string[] notes = namesStart ? [] : ["from rest at the origin"];
        var outcome = link.Claims(Subject, link.Guarded(namesStart ? claim : fromRest, IsImpulse), notes) with { DependsOnAxes = true };
        string? doubt = namesStart && Probe.Fits(fromRest) ? "it holds only if the initial values that it leaves out are zero" : null;
        return outcome.Doubting(doubt ?? (link.Written.HasWaves() ? null : SecularOnly(link)));
    }

    private static string? SecularOnly(Link link) =>
        Cues.Secular().IsMatch(link.Context) && !Cues.WholeOrbit().IsMatch(link.Context)
            ? "it is not the motion at that time, but may be its drift alone"
            : null;
}
