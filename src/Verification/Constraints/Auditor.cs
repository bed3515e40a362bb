namespace SymbolicRendezvous.Verification;

/// <summary>One cell of a map of two-impulse plans.</summary>
/// <param name="TotalDeltaV">In m/s.</param>
/// <param name="BrokenLimit">The first limit that the plan breaks, or null if it holds.</param>
public readonly record struct MapCell(double TotalDeltaV, string? BrokenLimit);

/// <summary>Checks plans against every limit of a scenario, in continuous time and with guaranteed bounds. Thread-safe.</summary>
/// <remarks>Every method throws <see cref="InputException"/> for an invalid scenario or plan, or a scenario of another model.</remarks>
public sealed class Auditor(VerifiedKernels kernels)
{
    /// <summary>Flies the impulses as given.</summary>
    public Assessment Audit(Scenario scenario, IReadOnlyList<Impulse> plan)
    {
        var checker = Prepare(scenario, [.. plan.Select(impulse => impulse.Time)], 1);
        RequireFinite(plan.Select(impulse => impulse.DeltaV), "an impulse");
        return new(checker, plan);
    }

    /// <summary>Finds the impulses at these times that pass through the waypoints and end in the final state, and checks them.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="times">Two or more, ascending, in seconds.</param>
    /// <param name="via">The position of each impulse but the first and the last.</param>
    public Assessment Audit(Scenario scenario, IReadOnlyList<double> times, params IReadOnlyList<Vector3D> via)
    {
        var checker = Prepare(scenario, times, 2);
        if (via.Count != times.Count - 2)
            throw new InputException(
                Invariant($"{times.Count} times need {times.Count - 2} waypoints (--via X,Y,Z), but {via.Count} are given")
            );
        RequireFinite(via, "a waypoint");
        var (plan, shortfall) = Targeting.Through(checker.Dynamics, times, via);
        return new(checker, plan, shortfall);
    }

    /// <summary>The two-impulse plan for each time of the first impulse (a row) and each transfer time (a column), in seconds.</summary>
    public MapCell[,] Map(Scenario scenario, IReadOnlyList<double> firstTimes, IReadOnlyList<double> transferTimes)
    {
        if (!firstTimes.All(time => time >= 0) || !transferTimes.All(time => time > 0))
            throw new InputException("a map needs first times from 0 and positive transfer times");
        var checker = new Checker(new(kernels, scenario), firstTimes.DefaultIfEmpty().Max() + transferTimes.DefaultIfEmpty().Max());
        var cells = new MapCell[firstTimes.Count, transferTimes.Count];
        Parallel.For(0, cells.Length, k =>
        {
            var (i, j) = Math.DivRem(k, transferTimes.Count);
            var plan = Targeting.Through(checker.Dynamics, [firstTimes[i], firstTimes[i] + transferTimes[j]], []).Plan;
            bool late = plan[^1].Time > Limits.Ceiling(scenario.Limits.Time);
            cells[i, j] = new(
                plan.Sum(impulse => impulse.DeltaV.Length),
                late ? "time" : checker.PathFault([new(scenario.Initial, 0, firstTimes[i])]) ?? checker.Fault(plan)
            );
        });
        return cells;
    }

    private static void RequireFinite(IEnumerable<Vector3D> vectors, string what)
    {
        if (!vectors.All(vector => vector.Length <= ScenarioRules.Huge))
            throw new InputException($"{what} must be finite, and at most 1e30 in size");
    }

    private Checker Prepare(Scenario scenario, IReadOnlyList<double> times, int fewest)
    {
        if (times.Count < fewest || times.Count > Plan.MostImpulses)
            throw new InputException(Invariant($"a plan needs {fewest} to {Plan.MostImpulses} impulses, but has {times.Count}"));
        for (int i = 0; i < times.Count; i++)
        {
            if (!double.IsFinite(times[i]) || times[i] < 0)
                throw new InputException(Invariant($"the time {times[i]} must be finite and not negative"));
            if (i > 0 && times[i] <= times[i - 1])
                throw new InputException(Invariant($"the times must increase, but {times[i]} follows {times[i - 1]}"));
            if (i > 0 && (times[i] - times[i - 1]) * scenario.MeanMotion < ScenarioRules.Tiny)
                throw new InputException("two impulses are less than 1e-30 radians of the orbit apart");
        }
        return new(new(kernels, scenario), times[^1]);
    }
}
