using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace SymbolicRendezvous.Verification;

/// <summary>The impulses that pass through given positions, singular times included.</summary>
internal static class Targeting
{
    /// <summary>A direction in which Φrv is smaller than this, against its largest, cannot be steered in.</summary>
    public const double RankTolerance = 1e-10;

    /// <summary>The plan, and why it falls short if a position cannot be reached. A hold point given twice running is a hold.</summary>
    public static (Impulse[] Plan, string? Shortfall) Through(Dynamics dynamics, IReadOnlyList<double> times, IReadOnlyList<Vector3D> via)
    {
        var scenario = dynamics.Scenario;
        var plan = new Impulse[times.Count];
        var state = dynamics.Propagate(scenario.Initial, 0, times[0]);
        var holds = scenario.Waypoints.Where(waypoint => waypoint.Hold is not null).ToList();
        string? shortfall = null;
        for (int i = 0; i + 1 < times.Count; i++)
        {
            var aim = i < via.Count ? via[i] : scenario.Final.Position;
            if (i > 0 && i < via.Count && via[i - 1] == aim && holds.Find(waypoint => waypoint.Position == aim) is { } stop)
            {
                holds.Remove(stop);
                plan[i] = new(times[i], state.Velocity * -1);
                state = dynamics.Propagate(state.After(plan[i].DeltaV), Math.Min(times[i] + stop.Hold!.Value, times[i + 1]), times[i + 1]);
                continue;
            }
            var (change, gap) = Aim(dynamics, new(state, times[i], times[i + 1]), aim, isLast: i + 2 == times.Count);
            plan[i] = new(times[i], change);
            state = dynamics.Propagate(state.After(change), times[i], times[i + 1]);
            if (gap != default)
                shortfall ??= Unreachable(scenario, times[i], times[i + 1], gap);
        }
        plan[^1] = new(times[^1], scenario.Final.Velocity - state.Velocity);
        return (plan, shortfall);
    }

    /// <summary>How far the final position is from any that one impulse can reach between two times.</summary>
    public static double Gap(Dynamics dynamics, double from, double to)
    {
        var leg = new Coast(dynamics.Propagate(dynamics.Scenario.Initial, 0, from), from, to);
        var aim = dynamics.Scenario.Final.Position;
        return (aim - dynamics.Propagate(leg.State.After(Aim(dynamics, leg, aim, isLast: false).Change), from, to).Position).Length;
    }

    /// <summary>The shortest x that brings Ax nearest to b, for an A whose entries are of order one or more.</summary>
    public static (Vector X, bool IsRankDeficient) LeastNorm(Matrix a, Vector b)
    {
        var x = Vector.Build.Dense(a.ColumnCount);
        if (!a.ForAll(entry => Math.Abs(entry) < 1e150))
            return (x, false);
        var svd = a.Svd();
        int rank = svd.S.Count(value => IsSteerable(value, svd.S[0]));
        for (int pass = 0; pass < 2; pass++)
        {
            var rest = b - a * x;
            for (int k = 0; k < rank; k++)
                x += svd.VT.Row(k) * (svd.U.Column(k) * rest / svd.S[k]);
        }
        return (x, rank < a.RowCount);
    }

    /// <summary>The matrix that takes each b to that x.</summary>
    public static Matrix PseudoInverse(Matrix a) =>
        Matrix.Build.DenseOfColumnVectors(Matrix.Build.DenseIdentity(a.RowCount).EnumerateColumns().Select(unit => LeastNorm(a, unit).X));

    public static bool IsSteerable(double singularValue, double largest) => singularValue > RankTolerance * Math.Max(1, largest);

    /// <summary>A direction as it is printed.</summary>
    public static Vector3D Rounded(Vector3D direction) =>
        Vector3D.From([.. direction.Unit.ToArray().Select(part => Math.Round(part, 3) + 0.0)]);

    /// <summary>The impulse that starts a leg, and the part of the miss that a singular leg leaves.</summary>
    private static (Vector3D Change, Vector3D Gap) Aim(Dynamics dynamics, Coast leg, Vector3D aim, bool isLast)
    {
        var (state, from, to, _) = leg;
        double span = dynamics.TimeScale(to - from);
        var steering = dynamics.TransitionMatrix(from, to).SubMatrix(0, 3, 3, 3) / span;
        var (solution, isSingular) = LeastNorm(steering, Vector.Build.Dense((aim - dynamics.Along(leg, to).Position).ToArray()) / span);
        var change = Vector3D.From(solution.ToArray());
        if (!isSingular)
            return (change, default);
        var gap = aim - dynamics.Propagate(state.After(change), from, to).Position;
        if (gap.Length > Limits.Tolerance * (aim.Length + state.Position.Length + state.Velocity.Length * span))
            return (change, gap);
        if (!isLast)
            return (change, default);

        // Many transfers arrive; take the one of least total Δv.
        var problem = ImpulseProblem.At(new(leg, [], dynamics.Scenario.Final), [from, to]);
        return (new ImpulseProgram(dynamics, problem).Polished()[0].DeltaV, default);
    }

    private static string Unreachable(Scenario scenario, double from, double to, Vector3D gap)
    {
        double halfTurns = scenario.MeanMotion * (to - from) / Math.PI;
        return Invariant(
                $"The aim point at {to} s cannot be reached: Φrv is singular for this transfer time (nt = {halfTurns:0.######}π), "
            ) + Invariant($"so no impulse moves the arrival along {Rounded(gap)}, and it misses by {gap.Length:G6} m.");
    }
}
