namespace SymbolicRendezvous.Verification;

/// <summary>
/// Steers a cell's convex solution round the keep-out zone with tangent planes. This is a heuristic: it finds plans, and never
/// rules one out.
/// </summary>
internal sealed class Detour(CellSolver solver, Checker checker, ImpulseProgram convex)
{
    private const int RoundsToClear = 12,
        RoundsToShorten = 30;

    private readonly double[][] times = [.. convex.Impulses.Select(impulse => new[] { impulse.Time })];

    /// <summary>Tries the side that the path already leans to, the far side, over and under, and being past or short of the zone by then.</summary>
    public Candidate? Find(Passage passage, Extreme where, double threshold, bool wantsLeastFuel)
    {
        Vector3D position = where.State.Position.Over(passage.Boundary.Axes),
            heading = where.State.Velocity.Over(passage.Boundary.Axes);
        var lean = position.Length > 1e-6 ? position.Unit : heading.Cross(new(0.1, 0.2, 1)).Unit;
        var over = heading.Cross(lean).Unit;
        Candidate? best = null;
        foreach (
            var normal in new[] { lean, lean * -1, over, over * -1, heading.Unit, heading.Unit * -1 }.Where(normal =>
                double.IsFinite(normal.Length)
            )
        )
        {
            if (Clear(Plane(passage, where.Time, normal)) is not { } clear)
                continue;
            var found = Shorten(clear);
            if (found.Total <= threshold && !(found.Total >= best?.Total) && checker.Fault(found.Impulses) is null)
                best = found;
            if (best is not null && !wantsLeastFuel)
                break;
        }
        return best;
    }

    private static Cut Plane(Passage passage, double time, Vector3D normal) =>
        new(passage.Boundary, time, normal, passage.Boundary.Name == "passive_safety" ? passage.Impulses : int.MaxValue);

    /// <summary>Adds planes where the path still enters the zone. Each stands a little further out, so that this ends.</summary>
    private Candidate? Clear(Cut first)
    {
        List<Cut> cuts = [.. convex.Cuts, first];
        for (int round = 0; round < RoundsToClear; round++)
        {
            double extra = 1e-6 * Math.Pow(4, round);
            var (plan, isStuck) = Step(cuts, (passage, where) =>
                Plane(passage, where.Time, where.State.Position.Over(passage.Boundary.Axes).Unit) with
                {
                    Extra = Math.Min(-where.Margin, extra),
                }
            );
            if (plan is not null || (isStuck && round == 0))
                return plan;

            // Planes that contradict one another are given up for a wider berth on the first side.
            if (isStuck)
                cuts = [.. convex.Cuts, first = first with { Extra = 2 * first.Extra + 1 }];
        }
        return null;
    }

    /// <summary>Pulls a clear path tight. Each plane faces the present path, so that path stays allowed and the cost cannot rise.</summary>
    private Candidate Shorten(Candidate clear)
    {
        List<Cut> cuts = [.. convex.Cuts];
        for (int round = 0; round < RoundsToShorten; round++)
        {
            var (dynamics, present) = (checker.Dynamics, clear.Impulses);
            var (plan, isStuck) = Step(cuts, (passage, where) =>
            {
                var plane = Plane(passage, where.Time, default);
                var there = dynamics
                    .Fly([.. present.Take(plane.Impulses).Where(impulse => impulse.Time < where.Time), new(where.Time, default)])
                    .End.Position.Over(passage.Boundary.Axes);
                return plane with { Normal = there.Unit, Extra = Math.Clamp(there.Length - plane.Radius, 0, 1e-3) / 2 };
            });
            if (isStuck || plan?.Total > clear.Total * (1 - 1e-3))
                return plan?.Total < clear.Total ? plan : clear;
            if (plan is not null)
                (clear, cuts) = (plan, cuts.FindAll(cut => cut.Boundary.Side < 0));
        }
        return clear;
    }

    /// <summary>Solves once, and gives the plan if its path holds; otherwise adds cuts, and is stuck if there are none to add.</summary>
    private (Candidate? Plan, bool IsStuck) Step(List<Cut> cuts, Func<Passage, Extreme, Cut> plane)
    {
        var program = solver.Program(times, [.. cuts]);
        if (!(program.Value <= times.Length * Limits.Ceiling(checker.Limits.Impulse)) || !program.Arrives)
            return (null, true);
        var plan = program.Polished();
        var breaches = solver.Breaches(plan, 1, Limits.Tolerance / 2).Take(2).ToList();
        cuts.AddRange(breaches.Select(breach => plane(breach.Passage, breach.Where)));
        return solver.AddApproachCuts(program, times[^1][0], Limits.Tolerance / 2, cuts) || breaches.Count > 0
            ? (null, false)
            : (new(plan), false);
    }
}
