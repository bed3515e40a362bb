namespace SymbolicRendezvous.Verification;

/// <summary>Finds impulse plans on verified kernels. Every plan that it returns has passed the constraint checker. Thread-safe.</summary>
public sealed class Designer(VerifiedKernels kernels)
{
    private const int MostImpulses = 8;

    // A plan that is found at the last moment still gets its covariance, unless the filter takes longer than this.
    private static readonly TimeSpan CovarianceOvertime = TimeSpan.FromSeconds(2);

    /// <summary>The latest plan of at most this many impulses, on a grid of one second.</summary>
    /// <exception cref="InputException">The scenario is invalid, has no time limit, or is of another model.</exception>
    public DesignResult Design(Scenario scenario, int impulses = 2) => Design(scenario, new DesignOptions { Impulses = impulses });

    /// <summary>The best plan on the grid. The result does not depend on the number of cores, unless time runs out.</summary>
    /// <param name="scenario">The scenario, which needs a time limit.</param>
    /// <param name="options">How to search.</param>
    /// <param name="progress">Told the share of the search that is done, from 0 to 1.</param>
    /// <param name="cancellation">Ends the search, which then returns the best plan so far.</param>
    /// <exception cref="InputException">The scenario or an option is invalid, or the scenario is of another model.</exception>
    public DesignResult Design(
        Scenario scenario,
        DesignOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var dynamics = new Dynamics(kernels, scenario);
        var times = Grid(scenario, options);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (options.Timeout < TimeSpan.FromDays(20))
            deadline.CancelAfter(options.Timeout);
        string Stopped(string before) =>
            $"the search was {(cancellation.IsCancellationRequested ? "stopped" : "out of time")} before it {before}";

        SearchSpace? space = null;
        LeastFuel? bound = null;
        Candidate? refined = null;
        string? open;
        try
        {
            var checker = new Checker(dynamics, times, deadline.Token);
            int last = Math.Max(0, SearchSpace.FirstWhere(0, times.Count - 1, point => !checker.CanWait(times[point])) - 1);
            space = new(checker, times, times[last], options, deadline.Token);
            bound = new(dynamics, deadline.Token);
            ShortPlans.OfferTo(space);
            if (space.Best is null && (Infeasibility.OfPlaces(checker) ?? Infeasibility.OfFuel(checker.Limits, bound)) is { } reason)
                return WithBound(new(DesignStatus.Infeasible, null, reason), bound);

            var search = new Search(space, bound, share => progress?.Report(share));
            open = search.Run();
            if (open is null && space.Best is null)
                return WithBound(NoPlanOnTheGrid(space, search), bound);
            if (options.Refine && space.Best is not null)
                refined = Refined(space, search.Local);
        }
        catch (OperationCanceledException)
        {
            open = Stopped(space is null ? "had the filter's covariance" : "had covered the grid");
        }

        if ((refined ?? space?.Best) is not { } best)
            return WithBound(new(DesignStatus.Undecided, null, open), bound);
        var plan = Assess(space!, best, bound!);
        if (space!.IsFuel && plan.TotalDeltaV > best.Total * (1 + SearchSpace.FuelTolerance) + 2 * Tidying.Token)
            open ??= "a plan that coasts to the final state, with no impulse there, is cheaper";
        return WithBound(new(open is null ? DesignStatus.Optimal : DesignStatus.Feasible, plan, open), bound);
    }

    private static DesignResult NoPlanOnTheGrid(SearchSpace space, Search search)
    {
        const string Inexact = "no plan aims exactly, but one that misses as limits.arrival allows was not ruled out; ";
        string reason = Infeasibility.OfTheGrid(space, search.Pairs);
        bool mayMiss = space.Checker.Limits.Arrival is { Position: > 0 } or { Velocity: > 0 };
        return mayMiss ? new(DesignStatus.Undecided, null, Inexact + reason) : new(DesignStatus.Infeasible, null, reason);
    }

    private static DesignResult WithBound(DesignResult result, LeastFuel? bound) =>
        bound is null ? result : result with { LowerBound = bound.Value, PrimerHistory = new(bound.PrimerHistory) };

    /// <summary>As far as time allows.</summary>
    private static Candidate Refined(SearchSpace space, LocalSearch local)
    {
        Candidate? best = null;
        try
        {
            if (space.Scenario.Waypoints.Count > 0 || (!space.IsRanked && space.Best!.Impulses.Length > 2))
                local.Refine();
            else
            {
                foreach (var better in Refinement.Of(space))
                    best = better;
            }
        }
        catch (OperationCanceledException)
        {
            // The status speaks of the first grid, which is covered already.
        }
        return best ?? space.Best!;
    }

    private static Assessment Assess(SearchSpace space, Candidate best, LeastFuel bound)
    {
        using var overtime = new CancellationTokenSource();
        using var countdown = space.Cancellation.Register(() => overtime.CancelAfter(CovarianceOvertime));
        var (flight, isEnded) = Tidying.Of(space, best);
        List<string> notes = [.. Extravagance.Warnings(space, flight.TotalDeltaV, bound)];
        if (isEnded)
            notes.Add("The last impulse is there only to end the plan, which could coast to the final state. With final.time it does.");
        var plan = new Assessment(space.Checker, flight, notes, overtime.Token);
        return plan.Holds ? plan : throw new InvalidOperationException("A plan that passed the checker once has failed it.");
    }

    private static TimeGrid Grid(Scenario scenario, DesignOptions options)
    {
        List<string> faults = [];
        int most = MostImpulses + DesignOptions.ImpulsesOfWaypoints(scenario);
        if (options.Impulses < 2 || options.Impulses > most)
            faults.Add(Invariant($"the number of impulses is {options.Impulses}, but must be from 2 to {most}"));
        if (!(options.Step > 0 && double.IsFinite(options.Step)))
            faults.Add(Invariant($"the step is {options.Step}, but must be positive and finite"));
        if (options.Timeout < TimeSpan.Zero)
            faults.Add("the timeout must not be negative");
        if (scenario.Deadline is null)
            faults.Add("design needs limits.time or final.time in the scenario");
        if (options.Objective is Objective.Covariance or Objective.Accuracy && scenario.Filter is null)
            faults.Add($"the {options.Objective.ToString().ToLowerInvariant()} objective needs a [covariance] section in the scenario");
        if (faults.Count > 0)
            throw new InputException(faults);
        return new(options.Step, scenario.Deadline!.Value);
    }
}
