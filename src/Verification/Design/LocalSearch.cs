namespace SymbolicRendezvous.Verification;

/// <summary>Finds good plans early, from the primer vector's times and from seeded random ones. It rules nothing out.</summary>
internal sealed class LocalSearch(SearchSpace space, LeastFuel bound)
{
    // Schedules are drawn until so many have given a plan. The cheapest few are improved roughly, and the best of those fully.
    private const int Starts = 6,
        MostDraws = 1200,
        Finalists = 3,
        MostRounds = 5;

    // A start that is dearer than this many times the best so far is given up.
    private const double Hopeful = 1.6;

    private readonly Timetable timetable = new(space, space.Options.Step);
    private readonly Steering rough = new(space.Checker, Steering.WideBerth),
        fine = new(space.Checker, Steering.NarrowBerth);

    /// <summary>Whether no plan at all, on the grid or off it, needs less Δv than the best one found.</summary>
    public bool IsAtTheBound => space.Best is { } best && MeetsTheBound(best);

    private double Widest => Math.Max(timetable.Step, Math.Min(timetable.Deadline / 10, 4 / space.Checker.Dynamics.Pace));

    private double Middling => Math.Max(timetable.Step, Widest / 9);

    /// <summary>The times at which the primer vector peaks, thinned to the number of impulses allowed.</summary>
    private Schedule? PrimerSchedule =>
        field ??= bound.Schedule is { } ideal ? Thinning.Of(space, timetable, timetable.Fitted(ideal)) : null;

    /// <summary>The plan of least fuel, if no limit stands in its way.</summary>
    public void FromThePrimer()
    {
        if (PrimerSchedule is not { } schedule || fine.Explore(schedule, double.PositiveInfinity).FirstOrDefault() is not { } plan)
            return;
        space.Offer(plan);
        if (space.IsFuel && plan.Total < 1.001 * bound.Exact)
            new Descent(space, timetable, fine, Offer).Cheapen(plan, Math.Max(timetable.Step, Widest / 100), timetable.Step, IsEnough);
    }

    /// <summary>Improves the best plan so far, and as many other starts as the limits call for.</summary>
    public void Run()
    {
        var descent = new Descent(space, timetable, rough, Offer);
        var random = new Random(1);
        if (Round(random, null) is not { } best)
            return;
        bool hasManyValleys = space.Scenario.Waypoints.Count > 0 || space.Scenario.Zones.Any(zone => zone is Corridor);
        bool NeedsLess() => space.IsFuel ? !IsAtTheBound : best.Total > space.Budget;
        for (int round = 1, idle = 0; hasManyValleys && round < MostRounds && idle < 2 && NeedsLess(); round++)
        {
            var next = Round(random, best)!;
            idle = next.Total < 0.995 * best.Total ? 0 : idle + 1;
            best = next.Total < best.Total ? next : best;
        }
        if (space.IsFuel || best.Total > space.Budget)
            best = descent.Cheapen(best, Middling, timetable.Step, IsEnough);
        if (space.IsFuel)
            space.Offer(fine.Tightened(best));
        else if (best.Total <= space.Budget)
            descent.Climb(best, Widest, timetable.Step);
    }

    /// <summary>Follows the best plan off the grid.</summary>
    public void Refine()
    {
        double finest = timetable.Step / 4096;
        var descent = new Descent(space, new(space, finest), fine, Offer);
        if (space.IsFuel)
            descent.Cheapen(space.Best!, timetable.Step, finest, _ => false);
        else
            descent.Climb(space.Best!, timetable.Step, finest);
    }

    private bool MeetsTheBound(Candidate plan) =>
        space.IsFuel && plan.Total <= bound.Exact * (1 + SearchSpace.FuelTolerance) + bound.Rounding;

    private bool IsEnough(Candidate plan) => IsAtTheBound || (MeetsTheBound(plan) && plan.Total <= space.Budget);

    /// <summary>Working out a plan's accuracy is dear, so one that was sought for its fuel is offered only while there is no other.</summary>
    private void Offer(Candidate gain)
    {
        if (space.Accuracy is null || space.Best is null || gain.Variance is not null)
            space.Offer(gain);
    }

    /// <summary>The best of some new starts, roughly improved and crossed with the best of the rounds before.</summary>
    private Candidate? Round(Random random, Candidate? known)
    {
        var plans = Cheapest(Seeds(random, isFirst: known is null), Finalists * (1 + space.Scenario.Waypoints.Count));
        if (plans.Count > Finalists || known is not null)
            plans = Cheapest(Crossed([.. Improved(plans, known, Widest), .. known is null ? [] : new[] { known }]), Finalists);
        return Improved(plans, known, Middling).MinBy(plan => plan.Total);
    }

    /// <summary>Each start but the known one, on a core of its own. The gains are offered afterwards in order, so the cores cannot matter.</summary>
    private Candidate[] Improved(List<Candidate> starts, Candidate? known, double finest)
    {
        Candidate[] plans = [.. starts];
        var gains = starts.ConvertAll(_ => new List<Candidate>());
        try
        {
            Parallel.For(0, plans.Length, new() { CancellationToken = space.Cancellation }, i =>
            {
                if (!ReferenceEquals(plans[i], known))
                    plans[i] = new Descent(space, timetable, rough, gains[i].Add).Cheapen(plans[i], Widest, finest, IsEnough);
            });
        }
        finally
        {
            gains.ForEach(list => list.ForEach(Offer));
        }
        return plans;
    }

    /// <summary>Plans of nearly one cost are taken for the same.</summary>
    private static List<Candidate> Cheapest(IEnumerable<Candidate> plans, int count) =>
        [.. plans.OrderBy(plan => plan.Total).DistinctBy(plan => Math.Round(Math.Log(plan.Total) * 200)).Take(count)];

    /// <summary>The plans, and those that go as the best one does on one side of a waypoint and as another does on the other.</summary>
    private List<Candidate> Crossed(List<Candidate> plans)
    {
        var best = plans.MinBy(plan => plan.Total)!;
        List<Candidate> all = [.. plans];
        for (int waypoint = 0; waypoint < space.Scenario.Waypoints.Count; waypoint++)
        {
            foreach (var other in plans.Where(other => !ReferenceEquals(other, best)))
            {
                foreach (var guide in (Candidate[])[best.Spliced(other, waypoint), other.Spliced(best, waypoint)])
                {
                    space.Cancellation.ThrowIfCancellationRequested();
                    if (timetable.Allows(guide.Schedule) && rough.Follow(guide.Schedule, guide, Hopeful * best.Total) is { } crossed)
                        all.Add(crossed);
                }
            }
            best = all.MinBy(plan => plan.Total)!;
        }
        return all;
    }

    private List<Candidate> Seeds(Random random, bool isFirst)
    {
        bool isRugged = space.Scenario.Waypoints.Count > 0 || (timetable.MostImpulses > 2 && !space.IsConvex);
        List<Candidate> found = [];
        double least = double.PositiveInfinity;
        void Explore(Schedule schedule)
        {
            space.Cancellation.ThrowIfCancellationRequested();
            foreach (var plan in timetable.Allows(schedule) ? rough.Explore(schedule, Hopeful * least) : [])
            {
                found.Add(plan);
                space.Offer(plan);
                least = Math.Min(least, plan.Total);
            }
        }
        if (isFirst && space.Best is { } best && timetable.Allows(best.Schedule))
        {
            found.Add(best);
            least = best.Total;
        }
        if (isFirst && PrimerSchedule is { } ideal)
            Explore(ideal);
        bool triesEvenTimes = isFirst && isRugged && space.Scenario.Waypoints.Count == 0;
        for (int count = 3; triesEvenTimes && count <= Math.Min(5, timetable.MostImpulses); count++)
            Explore(new([.. Enumerable.Range(0, count).Select(k => timetable.Snap(timetable.Deadline * k / (count - 1)))], []));

        int wanted = Starts * (1 + space.Scenario.Waypoints.Count);
        int DrawsAllowed() => isFirst && found.Count == 0 ? MostDraws : 5 * wanted;
        for (int draw = 0, fruitful = 0; isRugged && draw < DrawsAllowed() && fruitful < wanted; draw++)
        {
            int before = found.Count;
            int count = Math.Max(Math.Min(3, timetable.MostImpulses), timetable.MostImpulses - draw % 3);
            Explore(timetable.Drawn(count, random, isWild: found.Count == 0 && draw > 60));
            fruitful += found.Count > before ? 1 : 0;
        }
        return found;
    }
}
