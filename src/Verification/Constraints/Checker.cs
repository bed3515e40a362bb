namespace SymbolicRendezvous.Verification;

/// <summary>Checks plans against a scenario's limits. Thread-safe.</summary>
internal sealed class Checker
{
    // In steps of 1/pace: what keeps a model with very fast modes from running for hours.
    private const int MostIntervals = 500_000;

    // A finer grid's covariances would take too much memory, so its drifts start from a bound on them.
    private const int MostDriftStarts = 100_000;

    /// <param name="dynamics">The motion and its scenario.</param>
    /// <param name="times">The times, ascending, that impulses are likely to have. No plan to be checked ends after the last.</param>
    /// <param name="cancellation">Ends the computation of the covariance that limits.sigma needs.</param>
    public Checker(Dynamics dynamics, IReadOnlyList<double> times, CancellationToken cancellation = default)
    {
        Dynamics = dynamics;
        Limits = dynamics.Scenario.Limits;
        Boundaries = Boundary.Of(dynamics.Scenario);
        double drift = Boundaries.Select(boundary => boundary.Drift ?? 0).DefaultIfEmpty().Max();
        ScenarioRules.EnforceHorizon(dynamics.Scenario, times[^1] + drift);
        if ((times[^1] + drift) * dynamics.Pace > MostIntervals)
            throw InputLimits.Exceeded("the horizon, in units of the model's fastest motion,", MostIntervals);
        if (Limits.Sigma is not null)
            Uncertainty = new(dynamics, times[^1], drift > 0 && times.Count <= MostDriftStarts ? times : [], cancellation);
    }

    public Dynamics Dynamics { get; }

    public Limits Limits { get; }

    public Boundary[] Boundaries { get; }

    public Uncertainty? Uncertainty { get; }

    /// <summary>Everything that a flight must keep to, in the order of <see cref="Boundaries"/>.</summary>
    public IEnumerable<Passage> Passages(Flight flight)
    {
        foreach (var boundary in Boundaries)
        {
            bool isDrift = boundary.Drift is not null;
            foreach (var coast in isDrift ? flight.Drifts() : flight.Coasts)
            {
                var (from, to) = isDrift ? boundary.After(coast.Start) : boundary.During(coast.Start, coast.End);
                if (from <= to)
                    yield return new(coast, boundary, from, to);
            }
        }
    }

    /// <summary>The first passage that breaks its boundary, or null.</summary>
    public Passage? Breach(Flight flight) => Passages(flight).FirstOrDefault(passage => !Holds(passage));

    /// <summary>What is broken before a first impulse at this time, or in the drift if it is missed.</summary>
    public IEnumerable<Passage> BreachesBefore(double departure) =>
        Passages(new(Dynamics, [new(departure, default)])).Where(passage => !Holds(passage));

    /// <summary>False if no first impulse can come at this time or later.</summary>
    public bool CanWait(double departure) =>
        Boundaries.Length == 0
        || Passages(new(Dynamics, [new(departure, default)])).Where(passage => passage.Boundary.IsMonotone).All(Holds);

    /// <summary>The first limit on the impulses, the arrival or the path that a flight breaks, or null.</summary>
    public string? Fault(Flight flight) => SimpleFaults(flight).FirstOrDefault() ?? Breach(flight)?.Boundary.Name;

    public string? Fault(IReadOnlyList<Impulse> plan) => Fault(new Flight(Dynamics, plan));

    /// <summary>The limits that a flight breaks, but for those on its path.</summary>
    public IEnumerable<string> SimpleFaults(Flight flight) =>
        Simple(flight).Append(flight.ArrivalVerdict).Where(constraint => !constraint.Holds).Select(constraint => constraint.Name);

    /// <summary>Every limit with its margin. The arrival is among them if it fails or has a tolerance.</summary>
    public List<Constraint> Margins(Flight flight)
    {
        List<Constraint> margins = [.. Simple(flight)];
        var passages = Passages(flight).ToLookup(passage => passage.Boundary.Name);
        foreach (string name in Boundaries.Select(boundary => boundary.Name).Distinct())
        {
            // A zone that never applies to the plan has no margin to give.
            var verdicts = passages[name]
                .Select(Judged)
                .DefaultIfEmpty(new(name, true, double.PositiveInfinity, flight.Arrival, "m"))
                .ToList();
            margins.Add(verdicts.MinBy(verdict => verdict.Margin)! with { Holds = verdicts.TrueForAll(verdict => verdict.Holds) });
        }
        if (!flight.ArrivalVerdict.Holds || Limits.Arrival is not null)
            margins.Add(flight.ArrivalVerdict);
        return margins;
    }

    public bool Holds(Passage passage) => CoastSearch.Holds(this, passage);

    private static Constraint AtMost(string name, double limit, double value, double time, string unit) =>
        new(name, value <= Limits.Ceiling(limit), limit - value, time, unit);

    private static Constraint AtLeast(string name, double limit, double value, double time, string unit) =>
        new(name, value >= limit * (1 - Limits.Tolerance), value - limit, time, unit);

    private Constraint Judged(Passage passage)
    {
        var least = CoastSearch.Least(this, passage);
        double? breach = CoastSearch.TimeOfABreach(this, passage);

        // The search for a cloud's margin may give out before it comes to the breach.
        if (breach is { } time && least.Margin >= 0)
        {
            double reach = 0.01 / Dynamics.Pace;
            least = CoastSearch.Least(this, passage with { From = time, To = Math.Min(passage.To, time + reach) });
        }
        return new(passage.Boundary.Name, breach is null, least.Margin * passage.Boundary.Shape.Size, least.Time, "m");
    }

    private IEnumerable<Constraint> Simple(Flight flight)
    {
        var plan = flight.Impulses;
        if (Limits.TotalDeltaV is { } total)
            yield return AtMost("total_delta_v", total, flight.TotalDeltaV, flight.Arrival, "m/s");
        if (Limits.Impulse is { } most && plan.DefaultIfEmpty().MaxBy(impulse => impulse.DeltaV.Length) is var largest)
            yield return AtMost("impulse", most, largest.DeltaV.Length, largest.Time, "m/s");
        if (Limits.MinImpulse is { } least && plan.Where(impulse => impulse.DeltaV.Length > flight.Rounding).ToList() is [_, ..] made)
        {
            var smallest = made.MinBy(impulse => impulse.DeltaV.Length);
            yield return AtLeast("min_impulse", least, smallest.DeltaV.Length, smallest.Time, "m/s");
        }
        if (Limits.Time is { } latest)
            yield return AtMost("time", latest, flight.Arrival, flight.Arrival, "s");
        if (Dynamics.Scenario.ArrivalTime is { } due && Math.Abs(flight.Arrival - due) is var error)
            yield return new("arrival_time", error <= Limits.Tolerance * due, -error, flight.Arrival, "s");
        if (Limits.Spacing is { } spacing && plan.Count > 1)
        {
            var (gap, time) = plan.Zip(plan.Skip(1), (before, after) => (after.Time - before.Time, after.Time)).Min();
            yield return AtLeast("spacing", spacing, gap, time, "s");
        }
        foreach (var verdict in flight.WaypointVerdicts)
            yield return verdict;
    }
}
