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
    public Assessment Audit(Scenario scenario, IReadOnlyList<Impulse> plan) => Audit(scenario, new FlightPlan(plan));

    /// <summary>Flies a plan as given. One that records another frame or model than the scenario's is refused.</summary>
    public Assessment Audit(Scenario scenario, FlightPlan plan)
    {
        var dynamics = new Dynamics(kernels, scenario);
        return Assess(dynamics, PlanRules.Fly(dynamics, plan));
    }

    /// <summary>Finds the impulses at these times that pass through the waypoints and end in the final state, and checks them.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="times">Two or more, ascending, in seconds.</param>
    /// <param name="via">The position of each impulse but the first and the last. If none is given, the scenario's waypoints, a hold twice.</param>
    public Assessment Audit(Scenario scenario, IReadOnlyList<double> times, params IReadOnlyList<Vector3D> via)
    {
        PlanRules.RequireTimes(scenario, times, 2);
        var checker = new Checker(new(kernels, scenario), times);
        if (via.Count == 0 && scenario.Waypoints.Count > 0)
        {
            via = [.. scenario.Waypoints.SelectMany(waypoint => Enumerable.Repeat(waypoint.Position, waypoint.Hold is null ? 1 : 2))];
            if (via.Count != times.Count - 2)
                throw new InputException(
                    Invariant(
                        $"the scenario's waypoints need {via.Count + 2} times: the first, one for each, one more to leave each hold, and the last"
                    )
                );
        }
        if (via.Count != times.Count - 2)
            throw new InputException(
                Invariant($"{times.Count} times need {times.Count - 2} waypoints (--via X,Y,Z), but {via.Count} are given")
            );
        PlanRules.RequireFinite(via, "a waypoint");
        var (plan, shortfall) = Targeting.Through(checker.Dynamics, times, via);
        return new(checker, new(checker.Dynamics, plan), shortfall is null ? [] : [shortfall]);
    }

    /// <summary>The two-impulse plan for each time of the first impulse (a row) and each transfer time (a column), in seconds.</summary>
    public MapCell[,] Map(Scenario scenario, IReadOnlyList<double> firstTimes, IReadOnlyList<double> transferTimes)
    {
        if (!firstTimes.All(time => time >= 0) || !transferTimes.All(time => time > 0))
            throw new InputException("a map needs first times from 0 and positive transfer times");
        var checker = new Checker(new(kernels, scenario), [firstTimes.DefaultIfEmpty().Max() + transferTimes.DefaultIfEmpty().Max()]);
        var cells = new MapCell[firstTimes.Count, transferTimes.Count];
        Parallel.For(0, cells.Length, k =>
        {
            var (i, j) = Math.DivRem(k, transferTimes.Count);
            var plan = Targeting.Through(checker.Dynamics, [firstTimes[i], firstTimes[i] + transferTimes[j]], []).Plan;
            bool late = plan[^1].Time > Limits.Ceiling(scenario.Limits.Time);
            cells[i, j] = new(
                plan.Sum(impulse => impulse.DeltaV.Length),
                late ? "time" : checker.BreachesBefore(firstTimes[i]).FirstOrDefault()?.Boundary.Name ?? checker.Fault(plan)
            );
        });
        return cells;
    }

    internal static Assessment Assess(Dynamics dynamics, Flight flight) =>
        new(new Checker(dynamics, [.. flight.Impulses.Select(impulse => impulse.Time), flight.Arrival]), flight, []);
}
