namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Finds the initial state for which a formula in the time would be true.</summary>
/// <param name="motion">The equations that it should solve.</param>
/// <param name="timeline">Its one coast.</param>
/// <param name="clock">The time at the end of that.</param>
internal sealed class StartFitting(Motion motion, Timeline timeline, Atom clock)
{
    public Atom Clock => clock;

    /// <summary>The components of the initial state.</summary>
    public List<Atom> Start { get; } = [.. motion.StateAt(timeline.Instants[0]).Symbols];

    /// <summary>Null unless the formula is about one coast, with no impulse, whose end is a plain symbol.</summary>
    public static StartFitting? For(Motion motion, Timeline timeline)
    {
        if (timeline.Instants.Count != 2 || timeline.HasImpulses)
            return null;
        var end = timeline.Duration(0).Numerator.Terms.FirstOrDefault(term => term.Coefficient == 1);
        return end is not null && Valuer.SymbolOf((Series)end.Monomial) is { } clock ? new(motion, timeline, clock) : null;
    }

    /// <summary>Whether a formula comes true for some values of the initial states that it does not name.</summary>
    public bool HoldsForSpecialStart(Link link, Obligation obligation)
    {
        var values = link.Difference.Entries.Concat(obligation.Given.SelectMany(given => given.Values));
        bool hasPoles = values.Any(value => value.Denominator.Any(factor => ((ExprMatrix)(Expr)factor.Base).HasWaves()));
        if (hasPoles || !Quantity.In(link.Written.Symbols).Any())
            return false;
        var omitted = Start.FindAll(symbol => !link.Symbols.Contains(symbol));
        return Probe.Fits(Matched(obligation, _ => omitted));
    }

    /// <summary>
    /// The obligation, with the initial state chosen so that the two sides and their first few derivatives agree at the start. Any
    /// initial state that makes the sides equal must do that.
    /// </summary>
    /// <param name="obligation">Under the general motion.</param>
    /// <param name="unknowns">The symbols that an equation may be solved for.</param>
    public Obligation Matched(Obligation obligation, Func<Expr, IEnumerable<Atom>> unknowns)
    {
        var atStart = new Dictionary<Atom, Expr> { [clock] = clock - timeline.Duration(0) };
        if (motion.AnomalyRate is not null)
            atStart[Ellipse.Anomaly] = Ellipse.FirstAnomaly;
        var differences = (obligation.Left - obligation.Right).Map(entry => entry.Under(obligation.Given));
        for (int order = 0; order < motion.State.Count && !Probe.Fits(obligation); order++)
        {
            for (int k = 0; k < differences.Entries.Length; k++)
            {
                var equation = differences.Entries[k].Substitute(atStart);
                if (Solving.ForFirst(unknowns(equation), equation) is not { } solved)
                    continue;
                obligation = obligation.Assuming(solved);
                differences = differences.Substitute(solved);
            }
            differences = differences.Map(Rate);
        }
        return obligation;
    }

    private Expr Rate(Expr value) =>
        value.Derivative(clock) + (motion.AnomalyRate is null ? 0 : value.Derivative(Ellipse.Anomaly) * motion.AnomalyRate);
}
