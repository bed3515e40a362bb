namespace SymbolicRendezvous.Verification;

/// <summary>What became of a box.</summary>
/// <param name="Plan">A plan that has passed the checker.</param>
/// <param name="Doubt">A cell that may hold a plan, or a cheaper one.</param>
/// <param name="Obstacles">The limits that ruled the box out, or that left it in doubt.</param>
internal sealed record Outcome(Candidate? Plan, Candidate? Doubt, string[] Obstacles)
{
    /// <summary>The last certificate tried, which may serve for other boxes.</summary>
    public Certificate? Certificate { get; init; }

    /// <summary>For a box that must be split, the relaxed solution that kept it alive.</summary>
    public ImpulseProgram? Relaxation { get; init; }

    public static Outcome RuledOut(params string[] obstacles) => new(null, null, obstacles);
}

/// <summary>
/// Solves the convex part of the problem over a box of times, adding cuts where the path leaves a stay-in zone and times
/// where the primer peaks. In a single cell it then leaves the limits that are not convex to <see cref="Steering"/>.
/// </summary>
internal sealed class CellSolver(Checker checker, bool wantsLeastFuel)
{
    private const int RoundsInCell = 24,
        RoundsInBox = 6;

    private readonly Dynamics dynamics = checker.Dynamics;
    private readonly Route route = Route.Of(checker.Dynamics.Scenario, []);
    private readonly double largest = Limits.Ceiling(checker.Limits.Impulse);

    /// <summary>Solves the one cell with these times.</summary>
    public Outcome Solve(double[] times, double threshold)
    {
        int[] points = [.. Enumerable.Range(0, times.Length)];
        return Solve(new(dynamics, times), new(points, points), threshold, []);
    }

    /// <param name="table">The grid.</param>
    /// <param name="box">The box.</param>
    /// <param name="threshold">Plans of more total Δv than this are of no use.</param>
    /// <param name="known">Certificates to try before solving anything.</param>
    public Outcome Solve(EpochTable table, Box box, double threshold, IEnumerable<Certificate> known)
    {
        foreach (var earlier in known)
        {
            if (earlier.Bound(table, box, largest).Total is var total && (total > threshold || double.IsPositiveInfinity(total)))
                return RuledOut(earlier, total);
        }

        var points = box.Low.Zip(box.High, (low, high) => new SortedSet<int> { low, (low + high) / 2, high }).ToList();
        var cuts = box.Cuts.ToList();
        double proved = 0;
        for (int round = 1; ; round++)
        {
            var groups = points.ConvertAll(group => group.Select(point => table.Times[point]).ToArray());
            var program = new ImpulseProgram(dynamics, new(route, groups) { Cuts = [.. cuts], Largest = checker.Limits.Impulse });
            var certificate = new Certificate(dynamics, program);
            var bound = certificate.Bound(table, box, largest);
            if (bound.Total > threshold || double.IsPositiveInfinity(bound.Total))
                return RuledOut(certificate, bound.Total);
            proved = Math.Max(proved, bound.Total);

            if (round < (box.IsCell ? RoundsInCell : RoundsInBox))
            {
                bool mayBeRuledOut = !box.IsCell && program.Value > Math.Min(threshold, box.Count * largest);
                bool hasGrown = mayBeRuledOut
                    ? AddPeaks(points, bound.Peaks)
                    : program.Arrives && AddCuts(program, table.Times[box.Low[^1]], box.IsCell, cuts);
                if (hasGrown)
                    continue;
            }
            var outcome = box.IsCell ? Finish(program, proved, threshold) : new(null, null, []);
            return outcome with { Certificate = certificate, Relaxation = program };
        }
    }

    private static Outcome RuledOut(Certificate certificate, double bound) =>
        Outcome.RuledOut([double.IsFinite(bound) ? "total_delta_v" : "impulse", .. certificate.Limits]) with
        {
            Certificate = certificate,
        };

    /// <summary>Whether any of them is new.</summary>
    private static bool AddPeaks(List<SortedSet<int>> points, int[] peaks)
    {
        bool isAnyNew = false;
        for (int i = 0; i < peaks.Length; i++)
            isAnyNew |= points[i].Add(peaks[i]);
        return isAnyNew;
    }

    /// <summary>Adds a cut wherever a coast of the solution leaves a stay-in zone before the given time.</summary>
    private bool AddCuts(ImpulseProgram program, double until, bool isCell, List<Cut> cuts)
    {
        var early = new Flight(
            dynamics,
            [.. program.Impulses.Where(impulse => impulse.Time < until).OrderBy(impulse => impulse.Time)],
            until
        );
        var breaches = Breach.Of(
            checker,
            checker.Passages(early).Where(passage => passage.Boundary.IsConvex),
            isCell ? Limits.Tolerance / 2 : 1e-5,
            out _
        );
        cuts.AddRange(breaches.Take(2).Select(breach => new Cut(breach.Passage.Boundary, breach.Where.Time)));
        return breaches.Count > 0;
    }

    private Outcome Finish(ImpulseProgram convex, double bound, double threshold)
    {
        var plan = convex.Polished();
        var doubt = new Candidate(plan, bound);
        var flight = new Flight(dynamics, plan);
        if ((checker.Fault(flight) ?? (flight.IsExact ? null : "arrival")) is not { } fault)
            return new(new(plan), wantsLeastFuel ? doubt : null, []);
        if (plan.Length == 2 && Targeting.Through(dynamics, [plan[0].Time, plan[1].Time], []).Shortfall is not null)
            return Outcome.RuledOut("arrival");

        threshold = Math.Min(threshold, Limits.Ceiling(checker.Limits.TotalDeltaV));
        var steering = new Steering(checker, Steering.NarrowBerth);
        var plans = steering
            .Explore(doubt.Schedule, Steering.Leeway * threshold)
            .Select(steering.Tightened)
            .Where(found => found.Total <= threshold);
        var best = wantsLeastFuel ? plans.MinBy(found => found.Total) : plans.FirstOrDefault();
        return new(best, best is null || wantsLeastFuel ? doubt : null, best is null ? [fault] : []);
    }
}
