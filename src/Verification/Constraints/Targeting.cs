using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace SymbolicRendezvous.Verification;

/// <summary>The impulses that pass through given waypoints, singular times included.</summary>
internal static class Targeting
{
    // A direction in which Φrv is smaller than this, against its largest, cannot be steered in.
    private const double RankTolerance = 1e-10;

    /// <summary>The plan, and why it falls short if a waypoint cannot be reached.</summary>
    public static (Impulse[] Plan, string? Shortfall) Through(Dynamics dynamics, IReadOnlyList<double> times, IReadOnlyList<Vector3D> via)
    {
        var (scenario, plan) = (dynamics.Scenario, new Impulse[times.Count]);
        var state = dynamics.Propagate(scenario.Initial, 0, times[0]);
        string? shortfall = null;
        for (int i = 0; i + 1 < times.Count; i++)
        {
            var aim = i < via.Count ? via[i] : scenario.Final.Position;
            var rv = Matrix.Build.DenseOfRowMajor(6, 6, dynamics.Transition(times[i], times[i + 1])).SubMatrix(0, 3, 3, 3);
            var drift = dynamics.Propagate(state, times[i], times[i + 1]).Position;
            double span = Math.Min(times[i + 1] - times[i], 1 / dynamics.Pace);
            var (change, isSingular) = LeastNorm(rv / span, Vector.Build.Dense((aim - drift).ToArray()) / span);
            plan[i] = new(times[i], Vector3D.From(change.ToArray()));
            var next = dynamics.Propagate(state.After(plan[i].DeltaV), times[i], times[i + 1]);

            var gap = aim - next.Position;
            if (isSingular && gap.Length > Limits.Tolerance * (aim.Length + state.Position.Length + state.Velocity.Length * span))
            {
                shortfall ??=
                    Invariant(
                        $"The aim point at {times[i + 1]} s cannot be reached: Φrv is singular for this transfer time (nt = {scenario.MeanMotion * (times[i + 1] - times[i]) / Math.PI:0.######}π), "
                    )
                    + Invariant(
                        $"so no impulse moves the arrival along {Vector3D.From([.. gap.Unit.ToArray().Select(part => Math.Round(part, 3) + 0.0)])}, and it misses by {gap.Length:G6} m."
                    );
            }
            else if (isSingular && i + 2 == times.Count)
            {
                // Many transfers arrive; take the one of least total Δv.
                var cheapest = new ImpulseProgram(
                    dynamics,
                    new(state, times[i], times[i]),
                    [
                        [times[i]],
                        [times[i + 1]],
                    ],
                    [],
                    null
                ).Polished();
                (plan[i], next) = (cheapest[0], dynamics.Propagate(state.After(cheapest[0].DeltaV), times[i], times[i + 1]));
            }
            state = next;
        }
        plan[^1] = new(times[^1], scenario.Final.Velocity - state.Velocity);
        return (plan, shortfall);
    }

    /// <summary>The shortest x that brings Ax nearest to b, for an A whose entries are of order one or more.</summary>
    public static (Vector X, bool IsRankDeficient) LeastNorm(Matrix a, Vector b)
    {
        var x = Vector.Build.Dense(a.ColumnCount);
        if (!a.ForAll(entry => Math.Abs(entry) < 1e150))
            return (x, false);
        var svd = a.Svd();
        int rank = svd.S.Count(value => value > RankTolerance * Math.Max(1, svd.S[0]));
        for (int pass = 0; pass < 2; pass++)
        {
            var rest = b - a * x;
            for (int k = 0; k < rank; k++)
                x += svd.VT.Row(k) * (svd.U.Column(k) * rest / svd.S[k]);
        }
        return (x, rank < a.RowCount);
    }
}
