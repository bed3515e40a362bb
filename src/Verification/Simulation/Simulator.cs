namespace SymbolicRendezvous.Verification;

/// <summary>Flies a plan many times in closed loop, with noisy measurements, a Kalman filter and imperfect impulses. Thread-safe.</summary>
public sealed class Simulator(VerifiedKernels kernels)
{
    private const int MostRuns = 100_000_000,
        RunsAtOnce = 256;

    // A plan whose numbers were rounded misses by less than this share of its range, and one for another scenario by more.
    private const double RoundedMiss = 0.01;

    /// <summary>A Monte Carlo of the closed loop.</summary>
    /// <param name="scenario">The scenario, which needs a filter.</param>
    /// <param name="plan">A plan for that scenario.</param>
    /// <param name="options">How to simulate.</param>
    /// <param name="progress">Told the share of the runs that is done, from 0 to 1.</param>
    /// <param name="cancellation">Ends the simulation, which then returns the runs so far.</param>
    /// <exception cref="InputException">The scenario, the plan or an option is invalid, or the plan is for another scenario.</exception>
    /// <exception cref="UnsupportedException">A run outgrows a double.</exception>
    public SimulationResult Simulate(
        Scenario scenario,
        FlightPlan plan,
        SimulationOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        if (options.Runs is < 2 or > MostRuns)
            throw new InputException(Invariant($"the number of runs is {options.Runs}, but must be from 2 to {MostRuns}"));
        if (scenario.Filter is null)
            throw new InputException("simulate needs a [covariance] section in the scenario, for the noises and the filter");
        var dynamics = new Dynamics(kernels, scenario);
        var flight = PlanRules.Fly(dynamics, plan);
        RequireArrival(scenario, flight);
        var audited = Auditor.Assess(dynamics, flight);
        var loop = new ClosedLoop(dynamics, flight, options.Dynamics);

        var tally = new Tally(LimitsOf(loop), BrokenSchedule(audited));
        var runs = new Run[RunsAtOnce];
        do
        {
            int first = tally.Runs,
                count = Math.Min(RunsAtOnce, options.Runs - first);
            Parallel.For(0, count, i => runs[i] = new(loop, options.Seed, first + i));
            foreach (var run in runs.Take(count))
            {
                if (!double.IsFinite(run.Arrival.Length + run.DeltaV))
                    throw new UnsupportedException("a run outgrows a double");
                tally.Add(run);
            }
            progress?.Report((double)tally.Runs / options.Runs);
        } while (tally.Runs < options.Runs && !cancellation.IsCancellationRequested);
        return tally.Result(audited, [.. Warnings(dynamics, loop, audited, options, tally.Runs)]);
    }

    /// <summary>The property that the covariance analysis and the linear simulation agree within sampling error.</summary>
    /// <param name="scenario">Gives the model and the orbit. The plans, filters and errors are drawn from the seed.</param>
    /// <param name="seed">The same seed gives the same cases.</param>
    public CheckResult CrossCheck(Scenario scenario, int seed = 1) => new Agreement(kernels, scenario).Check(seed);

    private static void RequireArrival(Scenario scenario, Flight flight)
    {
        double range = flight.Coasts.Select(coast => coast.State.Position).Append(scenario.Final.Position).Max(position => position.Length);
        double speed = range * scenario.MeanMotion + flight.TotalDeltaV;
        foreach (var verdict in flight.WaypointVerdicts.Append(flight.ArrivalVerdict).Where(verdict => !verdict.Holds))
        {
            if (verdict.Name == "arrival" && -verdict.Margin <= RoundedMiss * (verdict.Unit == "m" ? range : speed))
                continue;
            string aim = verdict.Name == "arrival" ? "the final state" : verdict.Name;
            throw new InputException(
                Invariant(
                    $"the plan is not for this scenario: flown with no error at all, it misses {aim} by {-verdict.Margin:G4} {verdict.Unit}"
                )
            );
        }
    }

    private static IEnumerable<string> LimitsOf(ClosedLoop loop)
    {
        var limits = loop.Scenario.Limits;
        string?[] names =
        [
            limits.TotalDeltaV is null ? null : "total_delta_v",
            limits.Impulse is null ? null : "impulse",
            limits.MinImpulse is null ? null : "min_impulse",
            .. loop.Paths.Concat(loop.Drifts).Select(boundary => boundary.Name),
            limits.Arrival is null ? null : "arrival",
        ];
        return names.OfType<string>().Distinct();
    }

    /// <summary>Every run keeps to the plan's times, so it breaks each limit on them that the plan does.</summary>
    private static List<string> BrokenSchedule(Assessment audited) =>
        [.. audited.Constraints.Where(limit => limit is { Name: "time" or "spacing", Holds: false }).Select(limit => limit.Name)];

    private static IEnumerable<string> Warnings(Dynamics dynamics, ClosedLoop loop, Assessment audited, SimulationOptions options, int runs)
    {
        if (runs < options.Runs)
            yield return Invariant($"The simulation was stopped after {runs} of {options.Runs} runs.");
        if (audited.Constraints.Where(constraint => !constraint.Holds).Select(constraint => constraint.Name).ToList() is [_, ..] broken)
            yield return $"With no error at all, the plan already breaks {string.Join(", ", broken)}.";
        foreach (string warning in Guidance.Warnings(dynamics, loop.Flight))
            yield return warning;
        if (loop.IsCoarse)
            yield return "The filter is faster than the simulation's shortest step, so the simulated one is somewhat less accurate.";
        if (loop.Gravity is not null && !TwoBodyMotion.IsAllOf(loop.Scenario.Model))
            yield return "Two-body gravity lacks the force that this model adds, and that the plan allows for.";
    }
}
