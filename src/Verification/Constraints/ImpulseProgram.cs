namespace SymbolicRendezvous.Verification;

/// <summary>
/// The least total Δv of an <see cref="ImpulseProblem"/>. It is solved in its dual form, which has few variables: one multiplier for
/// each condition. They maximise the demand while each time's primer vector is at most 1, or 1 + ν at a price if impulses are limited.
/// </summary>
internal sealed class ImpulseProgram
{
    // A bound on the multipliers, which keeps the dual solvable when the plan is not.
    private const double MostMultiplier = 1e6,
        Accuracy = 1e-10;

    private readonly ImpulseConditions conditions;

    // The demands are divided by this speed, so that all numbers are of order one.
    private readonly double unit;

    // The conditions' multipliers, then each group's price ν, then by how much the least demand of an arrival is below the first's.
    private readonly double[] x;

    public ImpulseProgram(Dynamics dynamics, ImpulseProblem problem)
    {
        Problem = problem;
        conditions = new(dynamics, problem);
        unit = conditions.Unit();
        int prices = problem.Largest is null ? 0 : problem.Groups.Count,
            laterArrivals = conditions.ArrivalDemands.Length - 1,
            balls = problem.Cuts.Count(cut => cut.Boundary.IsConvex);
        double[] start = new double[conditions.All.Count + prices + Math.Min(1, laterArrivals)];
        var program = new ConeProgram(start.Length, conditions.Times.Length + laterArrivals + balls, MostMultiplier);
        AddPrimerCones(program, start);
        AddMultipliers(program, start);
        if (laterArrivals > 0)
            AddLaterArrivals(program, start);

        var solution = program.Solve(start, Accuracy, -problem.Cutoff / unit);
        x = solution.X;
        Value = -Spans.Dot(program.Cost, x) * unit;
        Impulses = new Impulse[conditions.Times.Length];
        for (int j = 0; j < Impulses.Length; j++)
        {
            var multiplier = new Vector3D(solution.Multiplier(j, 1), solution.Multiplier(j, 2), solution.Multiplier(j, 3));
            Impulses[j] = new(conditions.Times[j], multiplier * -unit);
        }
    }

    public ImpulseProblem Problem { get; }

    /// <summary>The least total Δv, as the solver has it.</summary>
    public double Value { get; }

    /// <summary>False if a multiplier ran into its bound, which happens when the conditions leave no plan.</summary>
    public bool Arrives => Array.TrueForAll(x, multiplier => Math.Abs(multiplier) < 0.99 * MostMultiplier);

    /// <summary>One for each time, group by group.</summary>
    public Impulse[] Impulses { get; }

    /// <summary>The latest time of arrival.</summary>
    public double Reference => conditions.Reference;

    /// <summary>λ, against the state at <see cref="Reference"/>.</summary>
    public State ArrivalMultiplier => new(Vector3D.From(x) * (1 / conditions.Span), Vector3D.From(x.AsSpan(3)));

    /// <summary>Against the position at a stop, on a route that has no hold.</summary>
    public Vector3D StopMultiplier(int stop) => Vector3D.From(x.AsSpan(6 + 3 * stop)) * (1 / conditions.Span);

    /// <summary>μ for a convex cut, against positions in units of its semi-axes.</summary>
    public Vector3D CutMultiplier(int cut) =>
        Vector3D.From(x.AsSpan(conditions.FirstOfCut[cut] + 1)) * (Problem.Cuts[cut].Boundary.Shape.Size / conditions.Span);

    /// <summary>The cuts that the solution leans on.</summary>
    public IEnumerable<Cut> ActiveCuts() => Problem.Cuts.Where((_, k) => x[conditions.FirstOfCut[k]] > 1e-6);

    /// <summary>For one time an impulse: the impulses, changed as little as it takes to meet the route exactly, if that is possible.</summary>
    /// <remarks>Those that are only the solver's rounding become zero, unless the route needs them.</remarks>
    public Impulse[] Polished()
    {
        double trace = 1e-7 * unit;
        bool hasTraces = Array.Exists(Impulses, impulse => impulse.DeltaV.Length <= trace);
        if (hasTraces && Polished(trace, mostShortfall: Accuracy * unit) is { } withoutTraces)
            return withoutTraces;
        return Polished(trace: -1, mostShortfall: double.PositiveInfinity)!;
    }

    private Impulse[]? Polished(double trace, double mostShortfall)
    {
        double[] changes = new double[3 * Impulses.Length],
            isKept = new double[changes.Length];
        for (int j = 0; j < Impulses.Length; j++)
        {
            if (Impulses[j].DeltaV.Length <= trace && !HasAFloor(Impulses[j].Time))
                continue;
            for (int axis = 0; axis < 3; axis++)
            {
                changes[3 * j + axis] = Impulses[j].DeltaV[axis];
                isKept[3 * j + axis] = 1;
            }
        }
        double[][] rows = new double[conditions.Equalities][];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = new double[changes.Length];
            for (int k = 0; k < changes.Length; k++)
                rows[i][k] = isKept[k] * conditions.All[i].Effects[k];
        }
        Spans.AddMultiple(changes, 1, ShortestSolution.Of(rows, Shortfalls(changes), Targeting.RankTolerance));
        if (Array.Exists(Shortfalls(changes), shortfall => Math.Abs(shortfall) > mostShortfall))
            return null;
        var plan = new Impulse[Impulses.Length];
        for (int j = 0; j < plan.Length; j++)
            plan[j] = new(Impulses[j].Time, Vector3D.From(changes.AsSpan(3 * j)));
        return plan;
    }

    private bool HasAFloor(double time) => Problem.Floors.Any(floor => floor.Time == time);

    private double[] Shortfalls(double[] changes)
    {
        double[] shortfalls = new double[conditions.Equalities];
        for (int i = 0; i < shortfalls.Length; i++)
            shortfalls[i] = conditions.All[i].Demand - Spans.Dot(conditions.All[i].Effects, changes);
        return shortfalls;
    }

    private void AddPrimerCones(ConeProgram program, double[] start)
    {
        var all = conditions.All;
        for (int group = 0; group < Problem.Groups.Count; group++)
        {
            int price = all.Count + group;
            for (int member = 0; member < Problem.Groups[group].Length; member++)
            {
                int cone = program.AddCone(1);
                for (int k = 0; k < all.Count; k++)
                {
                    for (int axis = 0; axis < 3; axis++)
                        program.Set(cone, 1 + axis, k, all[k].Effects[3 * cone + axis]);
                }
                if (Problem.Largest is not null)
                    program.Set(cone, 0, price, 1);
            }
            if (Problem.Largest is not { } largest)
                continue;
            program.Lower[price] = 0;
            program.Cost[price] = Math.Min(largest * (1 - ImpulseConditions.BackOff) / unit, 1e4);
            start[price] = 0.1;
        }
    }

    private void AddMultipliers(ConeProgram program, double[] start)
    {
        var all = conditions.All;
        for (int k = 0; k < all.Count; k++)
        {
            program.Cost[k] = -all[k].Demand / unit;
            if (all[k].Kind == ConditionKind.Equal)
                continue;
            if (all[k].Kind == ConditionKind.AtLeast)
                program.Lower[k] = 0;
            else
            {
                int cone = program.AddCone(0);
                for (int row = 0; row < 4; row++)
                    program.Set(cone, row, k + row, 1);
            }

            // Small enough to leave every primer inside its cone.
            start[k] = 1 / (1 + 2 * (all.Count - conditions.Equalities) * Math.Sqrt(Spans.Dot(all[k].Effects, all[k].Effects)));
        }
    }

    private void AddLaterArrivals(ConeProgram program, double[] start)
    {
        int below = start.Length - 1;
        program.Lower[below] = 0;
        program.Cost[below] = start[below] = 1;
        double[][] demands = conditions.ArrivalDemands;
        for (int k = 1; k < demands.Length; k++)
        {
            int cone = program.AddCone(0);
            for (int i = 0; i < 6; i++)
                program.Set(cone, 0, i, (demands[k][i] - demands[0][i]) / unit);
            program.Set(cone, 0, below, 1);
        }
    }
}
