namespace SymbolicRendezvous.Verification;

/// <summary>What became of a box.</summary>
/// <param name="Plan">A plan that has passed the checker.</param>
/// <param name="Doubt">A cell that may hold a plan, or a cheaper one.</param>
/// <param name="Obstacle">The limit that ruled the box out, or that left it in doubt.</param>
internal sealed record Outcome(Candidate? Plan, Candidate? Doubt, string? Obstacle)
{
    /// <summary>The last certificate tried, which may serve for other boxes.</summary>
    public Certificate? Certificate { get; init; }

    /// <summary>For a box that must be split, the relaxed solution that kept it alive.</summary>
    public ImpulseProgram? Relaxation { get; init; }
}

/// <summary>
/// Solves the convex part of the problem over a box of times, adding cuts where the path leaves the approach ellipsoid and times
/// where the primer peaks. In a single cell it then leaves keep-out, which is not convex, to a <see cref="Detour"/>.
/// </summary>
internal sealed class CellSolver(Checker checker, bool wantsLeastFuel)
{
    private const int RoundsInCell = 24,
        RoundsInBox = 6;

    private readonly Dynamics dynamics = checker.Dynamics;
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
            var program = Program(points.ConvertAll(group => group.Select(point => table.Times[point]).ToArray()), [.. cuts]);
            var certificate = new Certificate(dynamics, program);
            var bound = certificate.Bound(table, box, largest);
            if (bound.Total > threshold || double.IsPositiveInfinity(bound.Total))
                return RuledOut(certificate, bound.Total);
            proved = Math.Max(proved, bound.Total);

            bool improved =
                round < (box.IsCell ? RoundsInCell : RoundsInBox)
                && (
                    !box.IsCell && program.Value > Math.Min(threshold, box.Count * largest)
                        ? points.Zip(bound.Peaks, (group, peak) => group.Add(peak)).ToList().Contains(true)
                        : program.Arrives
                            && AddApproachCuts(program, table.Times[box.Low[^1]], box.IsCell ? Limits.Tolerance / 2 : 1e-5, cuts)
                );
            if (!improved)
                return (box.IsCell ? Finish(program, proved, threshold) : new(null, null, null)) with
                {
                    Certificate = certificate,
                    Relaxation = program,
                };
        }
    }

    private static Outcome RuledOut(Certificate certificate, double bound) =>
        new(null, null, (double.IsFinite(bound) ? "total_delta_v" : "impulse") + (certificate.Limit is { } path ? "," + path : ""))
        {
            Certificate = certificate,
        };

    public ImpulseProgram Program(IReadOnlyList<double[]> groups, Cut[] cuts) =>
        new(dynamics, new(dynamics.Scenario.Initial, 0, 0), groups, cuts, checker.Limits.Impulse);

    /// <summary>Adds a cut wherever a coast of the solution leaves the approach ellipsoid by more than the slack before the given time.</summary>
    public bool AddApproachCuts(ImpulseProgram program, double until, double slack, List<Cut> cuts)
    {
        Impulse[] early =
        [
            .. program.Impulses.Where(impulse => impulse.Time < until).OrderBy(impulse => impulse.Time),
            new(until, default),
        ];
        var breaches = Breaches(early, -1, slack).Take(2).ToList();
        cuts.AddRange(breaches.Select(breach => new Cut(breach.Passage.Boundary, breach.Where.Time)));
        return breaches.Count > 0;
    }

    /// <summary>The worst point of each passage that breaks a boundary of the given side, worst first and at distinct times.</summary>
    public IEnumerable<(Passage Passage, Extreme Where)> Breaches(Impulse[] plan, int side, double slack) =>
        checker
            .Passages(dynamics.Fly(plan).Coasts)
            .Where(passage => passage.Boundary.Side == side && passage.Impulses > 0)
            .Select(passage => (Passage: passage, Where: CoastSearch.Least(dynamics, passage.Coast, passage.Boundary, slack / 4, -slack)))
            .Where(breach => breach.Where.Margin < -slack && double.IsFinite(breach.Where.Margin))
            .OrderBy(breach => breach.Where.Margin)
            .DistinctBy(breach => breach.Where.Time);

    private Outcome Finish(ImpulseProgram convex, double bound, double threshold)
    {
        var plan = convex.Polished();
        var doubt = new Candidate(plan, bound);
        string? fault = checker.Fault(plan);
        if (fault is null)
            return new(new(plan), wantsLeastFuel ? doubt : null, null);
        if (plan.Length == 2 && Targeting.Through(dynamics, [plan[0].Time, plan[1].Time], []).Shortfall is not null)
            return new(null, null, "arrival");
        if (Breaches(plan, 1, Limits.Tolerance / 2).FirstOrDefault() is not ({ } passage, var where))
            return new(null, doubt, fault);

        var best = new Detour(this, checker, convex).Find(passage, where, threshold, wantsLeastFuel);
        return new(best, best is null || wantsLeastFuel ? doubt : null, best is null ? passage.Boundary.Name : null);
    }
}
