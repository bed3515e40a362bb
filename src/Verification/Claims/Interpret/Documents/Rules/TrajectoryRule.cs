namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>
/// Any relation between states, their derivatives and their values at other instants: solutions, first integrals, targeting.
/// The general motion is put in, and then the conditions in force.
/// </summary>
internal sealed class TrajectoryRule(Trajectory path)
{
    private readonly Link link = path.Link;
    private readonly Timeline timeline = path.Timeline;

    /// <summary>Null unless the link holds quantities whose equations are known.</summary>
    public static Outcome? Try(Link link) => Trajectory.Of(link) is { } path ? new TrajectoryRule(path).Judge() : null;

    private Outcome Judge()
    {
        bool isAimed = path.IsTargeting && timeline.HasAllPositions && path.CanAim;
        var first = path.Put(isAimed ? path.Aimed(timeline, endsAtOrigin: false, endsAtRest: false) : path.General);
        if ((first.Fits ? first : Alternatives().FirstOrDefault(other => other.Fits)) is { } holding)
            return CoastsFromBeforeImpulse()
                ? holding with
                {
                    Aside = Aside.Undecided,
                    Reason = "it holds only if the impulse at its start is zero",
                }
                : holding;

        var outcome = StatedStarts.Certain(path) ?? SecularPart.Try(path) ?? WithConstants() ?? Nearest(first);
        return link.Progress.IsTrial || outcome.Fits || outcome.Step is null
            ? outcome
            : outcome.Doubting(TrajectoryDoubts.About(path, outcome));
    }

    private Outcome? WithConstants()
    {
        var outcome = new FreeConstantsRule(path).Judge();
        if (
            outcome is { Fits: false }
            && path.WithoutForcing() is { } free
            && new FreeConstantsRule(free).Judge() is { Fits: true } unforced
        )
            outcome = unforced;
        return outcome is null ? null : path.WithPremises(outcome);
    }

    /// <summary>The reading to report a fault in.</summary>
    private Outcome Nearest(Outcome first)
    {
        var nearest = first;
        if (path.IsTargeting)
        {
            nearest = path.IsModel && !timeline.HasAllPositions ? Aims().FirstOrDefault() ?? first : first;
        }
        else if (Conditioned(path.General) is { } conditioned)
        {
            var free = conditioned.Step!.Obligation.FreeSymbols();
            nearest = link.Times.Count == 0 || path.Omitted.Any(symbol => !free.Contains(symbol)) ? conditioned : first;
        }
        if (StatedStarts.AtStatedTime(path) is { } timed && nearest.Step!.Obligation.FreeSymbols().Contains(Atom.Time))
            nearest = timed;
        return nearest with { Step = nearest.Step! with { Fixes = () => BlockFixes.For(link, nearest.Step.Obligation) } };
    }

    private IEnumerable<Outcome> Alternatives()
    {
        if (Conditioned(path.General) is { } conditioned)
            yield return conditioned;
        foreach (var aimed in Aims())
            yield return aimed;
        if (timeline.HasImpulses && path.CanAim && timeline.Instants.Count > 1)
        {
            var line = path.WithFinalVelocityWanted();
            yield return path.Put(line.HasAllPositions ? path.Aimed(line, endsAtOrigin: false, endsAtRest: false) : path.Forward(line));
            if (line.LeavesOutArrival)
                yield return path.Put(path.Aimed(line, endsAtOrigin: true, endsAtRest: false), "aimed at the origin");
        }
        if (link.Values.HasInput && timeline.Instants.Count == 2)
            yield return path.Put(path.WithInputAsImpulse(), "the input taken as an impulse");
        if (WithEndCondition() is { } ended)
            yield return ended;
        foreach (var stated in StatedStarts.Possible(path))
            yield return stated;
    }

    /// <summary>A condition at another instant, such as an end point, needs that instant on the timeline.</summary>
    private Outcome? WithEndCondition()
    {
        bool IsElsewhere(Quantity quantity) => path.Motion.Governs(quantity) && quantity.Instant is not (Quantity.Start or Quantity.Now);
        var facts = link.Progress.Facts.InForce(link).FindAll(fact => Quantity.In(fact.Zero.Symbols).Any(IsElsewhere));
        if (facts.Count == 0 || link.View.IsElliptic || timeline.Instants.Count != 1)
            return null;
        var longer = path.TimelineOf([.. link.Symbols, .. facts.SelectMany(fact => fact.Zero.Symbols)], aims: false);
        return longer.Instants.Count == 2 ? Conditioned(path.Forward(longer)) : null;
    }

    private Outcome? Conditioned(Obligation general)
    {
        // A condition on the running state holds at the start too.
        var facts = link.Progress.Facts.InForce(link).Select(fact => fact with { Zero = Quantity.Move(fact.Zero, timeline.Instants[0]) });
        var (obligation, needs) = link.Progress.Facts.Apply(link, general, facts);
        if (needs.Count == 0 || WritesWhatVanishes(obligation))
            return null;
        return path.Put(obligation, "under the document's conditions").Needing(needs);
    }

    /// <summary>A solution that writes out a drift is meant for any start, and not for one at which the drift, right or wrong, is zero.</summary>
    private bool WritesWhatVanishes(Obligation conditioned)
    {
        if (link.Times is not [var time] || !link.Written.IsScalar || !link.Written.HasWaves() || link.Place.Position > 0)
            return false;
        var written = link.Written[0, 0];
        var drift = written.WithNumerator(Series.Sum(written.Numerator.Terms.Where(term => term.Monomial[time] == 1)));
        return drift.Symbols.Any(StateReference.IsState) && Probe.Under(conditioned.Given).IsZero(drift);
    }

    /// <summary>A formula that leaves out where the chaser arrives, or how fast it then moves, takes that to be zero.</summary>
    private IEnumerable<Outcome> Aims()
    {
        if (!path.CanAim)
            yield break;
        bool isAboutOneInstant = link.Quantities.Where(path.Motion.Governs).DistinctBy(quantity => quantity.Instant).Count() == 1;
        bool lacksArrival = timeline.Instants.Count == 1 || (timeline.Instants.Count == 2 && isAboutOneInstant);
        var line = lacksArrival ? path.TimelineOf(link.Symbols, aims: true) : timeline;
        bool endsAtRest = line.HasImpulses && !line.NamesFinalVelocity;
        if (line.LeavesOutArrival && (path.IsTargeting || link.Subject.IsZero))
            yield return path.Put(path.Aimed(line, endsAtOrigin: true, endsAtRest), "aimed at the origin");
        if (!lacksArrival && endsAtRest && line.HasAllPositions)
            yield return path.Put(path.Aimed(line, endsAtOrigin: false, endsAtRest), "ending at rest");
        if (timeline.HasImpulses && !timeline.NamesFinalVelocity)
            yield return path.Put(path.EndingAtRest(), "ending at rest");
    }

    /// <summary>Whether it starts from v⁻ alone, though the document has a v⁺ there too.</summary>
    private bool CoastsFromBeforeImpulse()
    {
        string first = timeline.Instants[0];
        bool hasManoeuvre =
            link.Quantities.Any(quantity => quantity.Side == Quantity.Jump)
            || link.Written.Entries.Any(entry => entry.Denominator.Length > 0);
        bool IsBeforeKnownImpulse(Name name) =>
            name.Side == "-"
            && link.Conventions.States.Find(name, true) is { Kind: not StateKind.Whole } state
            && state.Instant == first
            && (hasManoeuvre || link.Progress.Names.Mentions(name with { Side = "+" }));
        bool hasNoImpulse = !timeline.HasImpulseAt(first);
        return hasNoImpulse && (timeline.Instants.Count > 1 || link.Values.HasModelMatrix) && link.Place.Names.Any(IsBeforeKnownImpulse);
    }
}
