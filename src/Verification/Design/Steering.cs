namespace SymbolicRendezvous.Verification;

/// <summary>
/// Finds the impulses of least Δv for a schedule, with tangent planes in place of the limits that are not convex. This is a heuristic:
/// it finds plans, and never rules one out. Each plan meets every limit but perhaps that on the total Δv.
/// </summary>
/// <param name="checker">The limits.</param>
/// <param name="berth">How far, as a share of a zone's size, a plane may stand out. A wide berth ends in fewer rounds.</param>
internal sealed class Steering(Checker checker, double berth)
{
    public const double WideBerth = 3e-4,
        NarrowBerth = 1e-6;

    /// <summary>A plan is steered first and pulled tight after, so one of up to this many times a threshold may still meet it.</summary>
    public const double Leeway = 1.5;

    private const int MostRounds = 24,
        CutsInARound = 4,
        ManyCuts = 12;

    // Deeper than this, where the path is in a zone says little about the side on which to pass.
    private const double Deep = -0.3;

    private readonly Dynamics dynamics = checker.Dynamics;

    /// <summary>A plan that passes each zone as a known plan does, if one needs less Δv than the cutoff.</summary>
    public Candidate? Follow(Schedule schedule, Candidate guide, double cutoff, params Impulse[] floors)
    {
        var old = guide.Schedule;
        List<Cut> cuts = [.. guide.Contacts.Select(cut => Carried(cut, old, schedule)).OfType<Cut>()];
        HalfSpace? AsTheGuide(Breach breach)
        {
            if (breach.Where.Margin > Deep || breach.Passage.Missed is not null)
                return null;
            var there = new Flight(dynamics, guide.Impulses).StateAt(Math.Min(schedule.Warp(breach.Where.Time, old), old.Times[^1]));
            return breach.Passage.Boundary.Shape.Facing(breach.Where.Cloud with { Centre = there.Position });
        }
        return Solve(schedule, cuts, AsTheGuide, cutoff, out _, floors);
    }

    /// <summary>The plans that pass the first zone in the way on each of its sides, and need less Δv than the cutoff.</summary>
    public IEnumerable<Candidate> Explore(Schedule schedule, double cutoff)
    {
        if (Solve(schedule, [], _ => null, cutoff, out var first) is { } direct)
            yield return direct;
        foreach (var side in first?.OtherSides().Where(side => double.IsFinite(side.Length)) ?? [])
        {
            var plane = first!.Obstacle!.Tangent(side);
            HalfSpace? OnThatSide(Breach breach) => breach.Where.Margin < Deep && breach.Obstacle == first.Obstacle ? plane : null;
            if (Solve(schedule, [CutAt(first, plane, berth)], OnThatSide, cutoff, out _) is { } plan)
                yield return plan;
        }
    }

    /// <summary>The same times, with the planes turned to face the path until that gains next to nothing.</summary>
    public Candidate Tightened(Candidate plan)
    {
        for (int round = 0; round < MostRounds / 2 && plan.Contacts.Count > 0; round++)
        {
            double before = plan.Total;
            plan = Follow(plan.Schedule, plan, before) ?? plan;
            if (plan.Total > before * (1 - 10 * berth))
                break;
        }
        return plan;
    }

    private static Cut CutAt(Breach breach, HalfSpace plane, double extra) =>
        new Cut(breach.Passage.Boundary, breach.Where.Time)
        {
            Missed = breach.Passage.Missed,
            Spread = breach.Where.Cloud.Spread,
            Extra = extra,
        }.Along(plane);

    /// <summary>A contact at the same stage of another schedule; null if it has no place there.</summary>
    private Cut? Carried(Cut contact, Schedule from, Schedule to)
    {
        double time = from.Warp(contact.Time, to);
        double? missed = contact.Missed is { } old ? from.Warp(old, to) : null;
        if (missed is not null)
            time = contact.Time + missed.Value - contact.Missed!.Value;
        var (start, end) = missed is { } drift ? contact.Boundary.After(drift) : contact.Boundary.During(0, to.Times[^1]);
        if (start > end || (missed is { } impulse && !to.Times.Contains(impulse)))
            return null;

        // A contact at the edge of a zone's window stays there.
        time = contact.Time == contact.Boundary.From || contact.Time == contact.Boundary.Until ? contact.Time : time;
        return contact with { Time = Math.Clamp(time, start, end), Missed = missed, Extra = Math.Min(contact.Extra, berth) };
    }

    private Candidate? Solve(
        Schedule schedule,
        List<Cut> cuts,
        Func<Breach, HalfSpace?> chosen,
        double cutoff,
        out Breach? first,
        params Impulse[] floors
    )
    {
        var route = Route.Of(dynamics.Scenario, schedule.Visits);
        double holding = route.Stops.Sum(stop => stop.End > stop.Time ? dynamics.HoldCost(stop.Waypoint.Position, stop.Time, stop.End) : 0);
        var problem = ImpulseProblem.At(route, schedule.Times) with
        {
            Largest = checker.Limits.Impulse,
            Floors = floors,
            Cutoff = Math.Min(cutoff - holding, schedule.Times.Length * Limits.Ceiling(checker.Limits.Impulse)),
        };
        first = null;
        for (int round = 0; round < MostRounds; round++)
        {
            var program = new ImpulseProgram(dynamics, problem with { Cuts = [.. cuts] });
            if (!program.Arrives || !(program.Value < problem.Cutoff))
                return null;
            var plan = program.Polished();
            var flight = new Flight(dynamics, plan);
            var breaches = Breach.Of(checker, checker.Passages(flight), Limits.Tolerance / 2, out var undecided);
            var small = Array.FindAll(plan, impulse =>
                impulse.DeltaV.Length is var size && size > flight.Rounding && size < checker.Limits.MinImpulse
            );
            if (breaches.Count == 0 && small.Length == 0)
                return IsAcceptable(flight, cutoff) && undecided.TrueForAll(checker.Holds)
                    ? Accepted(program, flight, plan, schedule)
                    : null;

            first ??= breaches.Find(breach => breach.Obstacle is not null && !Docks(breach, flight));
            problem = problem with { Floors = [.. problem.Floors, .. small.Select(Raised)] };
            if (cuts.Count > ManyCuts)
                cuts = [.. program.ActiveCuts().Union(cuts.TakeLast(ManyCuts / 2))];
            foreach (var breach in breaches.Take(CutsInARound))
            {
                // Each plane stands a little further out than the last, so that this ends.
                double extra = Math.Min(
                    berth * Math.Pow(2, Math.Max(0, round - 6)),
                    Math.Max(-2 * breach.Where.Margin, LeastExtra(breach))
                );
                cuts.Add(
                    CutAt(breach, Wall(breach, flight) ?? chosen(breach) ?? breach.Passage.Boundary.Shape.Facing(breach.Where.Cloud), extra)
                );
            }
        }
        return null;
    }

    private static double LeastExtra(Breach breach) => breach.Passage.Boundary.IsUncertain ? 1e-4 : 2e-8;

    private Impulse Raised(Impulse small) => small with { DeltaV = small.DeltaV.Unit * checker.Limits.MinImpulse!.Value };

    private static HalfSpace? Wall(Breach breach, Flight flight) =>
        Docks(breach, flight) ? ((Funnel)breach.Passage.Boundary.Shape).Wall(breach.Where.Cloud) : null;

    /// <summary>Whether the chaser stays within a corridor's range from here to an end of its path, so that it must take the cone.</summary>
    private static bool Docks(Breach breach, Flight flight)
    {
        const int Samples = 8;
        if (breach.Passage is not { Boundary.Shape: Funnel funnel, Missed: null })
            return false;
        bool StaysNear(double end) =>
            Enumerable
                .Range(1, Samples)
                .All(k => funnel.Ball.Margin(new(flight.StateAt(double.Lerp(breach.Where.Time, end, (double)k / Samples)).Position)) < 0);
        return StaysNear(flight.Arrival) || StaysNear(0);
    }

    private bool IsAcceptable(Flight flight, double cutoff) =>
        flight.TotalDeltaV < cutoff && flight.IsExact && checker.SimpleFaults(flight).All(name => name == "total_delta_v");

    private Candidate Accepted(ImpulseProgram program, Flight flight, Impulse[] plan, Schedule schedule)
    {
        // Turned to face the path as it now is, the planes allow it and more.
        Cut Turned(Cut cut)
        {
            var state = dynamics.Propagate(flight.StateAt(cut.Missed ?? cut.Time), cut.Missed ?? cut.Time, cut.Time);
            return cut.Along(cut.Boundary.Shape.Facing(new(state.Position, cut.Spread)));
        }
        return new(plan, flight.TotalDeltaV) { Visits = schedule.Visits, Contacts = [.. program.ActiveCuts().Select(Turned)] };
    }
}
