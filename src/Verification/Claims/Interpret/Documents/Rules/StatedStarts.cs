namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The special starts and times that a text gives in words, and not as formulas.</summary>
internal static class StatedStarts
{
    /// <summary>The readings that the words allow. One counts only if the formula holds in it.</summary>
    public static IEnumerable<Outcome> Possible(Trajectory path)
    {
        var link = path.Link;
        if (!path.IsModel)
            yield break;
        var general = InTime(path) ?? path.General;
        if (general != path.General)
            yield return path.Put(general, "at the time that the text gives");
        foreach (var (note, conditions) in Starts(path))
        {
            yield return path.Put(link.Progress.Facts.Apply(link, general.Assuming(conditions)).Obligation, note);
            if (link.Progress.Facts.Apply(link, general) is (var conditioned, { Count: > 0 } needs))
                yield return path.Put(conditioned.Assuming(conditions), note).Needing(needs);
        }
    }

    /// <summary>A forced solution with no constant in it, for a start that the text gives in full, can mean nothing else.</summary>
    public static Outcome? Certain(Trajectory path)
    {
        var link = path.Link;
        bool isStated = Cues.AtRest().IsMatch(link.Context) && Cues.AtOrigin().IsMatch(link.Context);
        bool hasOnlyForcing =
            link.Written.Symbols.All(symbol => path.IsAccountedFor(symbol) || link.IsOfModel(symbol))
            && !link.Written.Symbols.Any(StateReference.IsState);
        if (!path.IsModel || !path.IsForced || !isStated || !hasOnlyForcing || !link.Written.HasWaves())
            return null;
        return path.Put(path.General.Assuming(Solving.Zeros(path.Omitted)), "from rest at the origin");
    }

    /// <summary>For a formula with no time in it, after "half an orbit" or the like.</summary>
    public static Outcome? AtStatedTime(Trajectory path) =>
        path.IsModel && path.Link.Times.Count == 0 && InTime(path) is { } timed
            ? path.Put(timed, "at the time that the text gives") with
            {
                IsAtStatedTime = true,
            }
            : null;

    private static Obligation? InTime(Trajectory path)
    {
        var link = path.Link;
        bool spansCoast =
            link.Quantities.DistinctBy(quantity => quantity.Instant).Count() == 2
            && path.Timeline.Instants is [Quantity.Start, Quantity.Now];
        if (link.Times.Count == 0 && spansCoast && Orbit.TimeStatedIn(link.Context) is { } time)
            return path.General.Assuming(Atom.Time, time);

        // A solution that has the period in place of the rate.
        if (!link.HasRate && link.Times.Count == 2 && link.Times.Find(symbol => symbol.Key is "T" or "P") is { } period)
            return path.General.Assuming(period, Orbit.Period);
        return null;
    }

    private static IEnumerable<(string Note, Dictionary<Atom, Expr>[] Conditions)> Starts(Trajectory path)
    {
        var link = path.Link;
        var axes = link.Conventions.Axes;
        string start = path.Timeline.Instants[0];
        var rest = Solving.Zeros(path.Omitted);
        bool isSolution = link.Written.HasWaves() && link.HasBareSubject;

        // Anything linear in the running state alone holds for a chaser that stays where it is.
        bool hasCause = path.IsForced || path.Start.Any(link.Symbols.Contains) || !link.Written.Symbols.Any(StateReference.IsState);
        if (link.View.Model == Equations.Circular)
        {
            // A formula that has both of the condition's values is written for any start, and a wrong drift must not hide behind it.
            var noDrift = Conditions.NoDrift(link.View.Model, axes, start);
            bool isGeneral = noDrift.All(pair => pair.Value.Symbols.Append(pair.Key).All(link.Symbols.Contains));
            if (!isGeneral && (Cues.NoDrift().IsMatch(link.Context) || (isSolution && link.Progress.SpeaksOfNoDrift)))
                yield return ("with no drift", [noDrift]);
            if (!isGeneral && hasCause && link.HasBareSubject && Cues.Coelliptic().IsMatch(link.Context))
                yield return ("on a circular orbit at another height", [Conditions.Coelliptic(axes, start), Conditions.Level(axes, start)]);
        }
        if (hasCause && !link.Written.IsZero && (Cues.AtRest().IsMatch(link.Context) || Cues.AtOrigin().IsMatch(link.Context)))
            yield return ("from the start that the text describes, with the initial values that it leaves out as zero", [rest]);

        // No slip loses two terms at once.
        var named = link.Written.Symbols.Where(StateReference.IsState).ToList();
        bool leavesOutSeveral = path.Omitted.Count(path.General.FreeSymbols().Contains) > 1;
        if (isSolution && named is [var only] && path.Start.Contains(only) && leavesOutSeveral)
            yield return ($"from {link.Spell(only)} alone", [rest]);
    }
}
