namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The reasons why a formula that is not true of the motion may yet be what its author means.</summary>
internal static class TrajectoryDoubts
{
    /// <summary>Null if it is certainly wrong.</summary>
    /// <param name="path">The formula and its motion.</param>
    /// <param name="nearest">The reading that it would be refuted in.</param>
    public static string? About(Trajectory path, Outcome nearest)
    {
        var link = path.Link;
        if (link.Progress.IsOneClaim)
            return null;
        if (SpareTime(path) is { } spare)
            return $"it is not true of one coast, and nothing says what happens at {link.Spell(spare)}";
        var invented = nearest
            .Step!.Obligation.FreeSymbols()
            .Where(symbol => link.Conventions.IsTime(symbol.Key) && !link.Times.Contains(symbol));
        if (link.Times.Count > 1 && path.Timeline.Instants.Count == 2 && invented.Any())
            return "it has several times, and it is not known which is the length of the coast";
        if (OfOtherPath(path) is { } other)
            return other;
        if (nearest.HasFreeConstants || nearest.Subject == SecularPart.Subject)
            return null;
        return OfOtherThings(path, nearest) ?? OfSpecialCase(path, nearest.Step!.Obligation);
    }

    /// <summary>A time in the formula that is the end of none of its coasts.</summary>
    private static Atom? SpareTime(Trajectory path)
    {
        var (link, timeline) = (path.Link, path.Timeline);
        if (link.Times.Count < 2 || link.Values.HasModelMatrix || timeline.Instants.Count < 2)
            return null;
        var durations = Enumerable.Range(0, timeline.Instants.Count - 1).Select(timeline.Duration).ToList();
        return link.Times.Find(time => !durations.Any(duration => duration.DependsOn(time)));
    }

    /// <summary>A path that is chosen has no forcing in its formula, and the model's own motions neither decay nor grow exponentially.</summary>
    private static string? OfOtherPath(Trajectory path)
    {
        var link = path.Link;
        if (!path.IsModel || path.IsForced || path.IsTargeting || link.Values.HasModelMatrix)
            return null;
        if (link.Written.Entries.Any(entry => entry.AllAtoms.Any(atom => atom.Kind == AtomKind.Exp)))
            return "it is no free motion, but may be a path that is flown under thrust";
        bool isPath = link.Times.Count > 0 && !link.Written.Symbols.Any(StateReference.IsState);
        return isPath && Cues.OtherPath().Match(link.Context) is { Success: true } cue
            ? $"it is no free motion, but the text says '{cue.Value}'"
            : null;
    }

    private static string? OfOtherThings(Trajectory path, Outcome nearest)
    {
        var link = path.Link;
        var families = link.Place.Names.Select(name => link.Conventions.States.Find(name, false)?.Family).OfType<string>().Distinct();
        if (families.Count() > 1 && !link.Values.TakesDeltaAsChange)
            return "it has two sets of coordinates, and it is not known how they are related";
        bool hasOnlySides = link.Symbols.All(symbol => Quantity.Of(symbol) is { Side: not "" });
        if (link.Values.HasModelMatrix || hasOnlySides)
            return null;
        if (path.IsModel && !link.HasRate && !link.View.HasUnitRate && !link.View.IsElliptic && !nearest.IsAtStatedTime && !link.HasPi)
            return "it has no rate in it, and is not true of the model's motion";
        if (!link.Written.HasWaves() && path.Timeline.Instants.Any(instant => instant is not (Quantity.Start or Quantity.Now)))
            return "it is not exact, but may be a step of a numerical method or hold at a special time";

        bool GivesOneValue(Expr entry) => Quantity.In(entry.Symbols).Count(quantity => quantity.Instant == Quantity.Now) == 1;
        bool lacksTime = link.Times.Count == 0 && nearest.Step!.Obligation.FreeSymbols().Any(symbol => link.Conventions.IsTime(symbol.Key));
        if (lacksTime && !link.View.IsElliptic && link.Difference.Entries.All(GivesOneValue))
            return "it is not true at every time, and the document does not say at which one it is meant";
        if (lacksTime && path.Timeline.HasImpulses)
            return "it is not true of a transfer of any length, and it is not known what the impulse is for";
        return path.IsModel ? Cues.OtherModelIn(link.Context) : null;
    }

    private static string? OfSpecialCase(Trajectory path, Obligation nearest)
    {
        var link = path.Link;
        Obligation[] readings = [nearest, path.General];
        bool HoldsWithoutHidden(Obligation obligation)
        {
            var hidden = obligation.FreeSymbols().Where(symbol => Quantity.Of(symbol) is not null && !link.Symbols.Contains(symbol));
            return Probe.Fits(obligation.Assuming(Solving.Zeros(hidden)));
        }
        if (path.Timeline.HasImpulses && readings.Any(HoldsWithoutHidden))
            return "it holds only if a state that it leaves out is zero";

        // No start makes one axis move by another's initial value, except by an accident that the text would mention.
        var motion = link.Subject.Map(entry => entry.Under(path.General.Given));
        bool hasForeignStart =
            link.HasBareSubject
            && !link.Subject.IsZero
            && link.Written.Symbols.Any(symbol => path.Start.Contains(symbol) && !motion.Symbols.Contains(symbol));
        bool namesItsOwnStart = link.Written.Symbols.Any(symbol => path.Start.Contains(symbol) && motion.Symbols.Contains(symbol));
        if (Cues.General().IsMatch(link.Context) || (hasForeignStart && namesItsOwnStart && link.Written.HasWaves()))
            return null;
        bool isSpecial = path.Fitting is { } fitting && readings.Any(obligation => fitting.HoldsForSpecialStart(link, obligation));
        return isSpecial ? "it holds only for a special start, which the document does not state" : null;
    }
}
