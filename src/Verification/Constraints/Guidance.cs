namespace SymbolicRendezvous.Verification;

/// <summary>The guidance law: each impulse is aimed again from the estimate, at the plan's next position, and the last at the final velocity.</summary>
internal static class Guidance
{
    // Where Φrv is this small in some direction, a correction costs a thousand times what it usually does.
    private const double NearlySingular = 1e-3;

    /// <summary>The 3×6 matrix that turns the estimate's departure from the plan into the change of one impulse.</summary>
    public static Matrix Gain(Dynamics dynamics, Flight flight, int impulse)
    {
        var (from, to) = Leg(flight, impulse);
        if (to == from)
            return Matrix.Build.Dense(3, 6, (i, j) => j == i + 3 ? -1 : 0);
        var (steering, drift) = Blocks(dynamics, from, to);
        return -Targeting.PseudoInverse(steering) * drift;
    }

    /// <summary>A warning for each leg that cannot be steered in some direction, or only by a very large impulse.</summary>
    public static IEnumerable<string> Warnings(Dynamics dynamics, Flight flight)
    {
        for (int i = 0; i < flight.Impulses.Count; i++)
        {
            var (from, to) = Leg(flight, i);
            if (to == from)
                continue;
            var svd = Blocks(dynamics, from, to).Steering.Svd();
            if (svd.S[2] > NearlySingular)
                continue;
            var direction = Targeting.Rounded(Vector3D.From(svd.U.Column(2).ToArray()));
            string leg = Invariant($"The leg from {from:0.###} s to {to:0.###} s is");
            yield return Targeting.IsSteerable(svd.S[2], svd.S[0])
                ? $"{leg} nearly singular: correcting an error along {direction} takes a very large impulse."
                : $"{leg} singular: no impulse moves its end along {direction}, so guidance leaves the error in that direction as it is.";
        }
    }

    private static (double From, double To) Leg(Flight flight, int impulse) =>
        (flight.Impulses[impulse].Time, impulse + 1 < flight.Impulses.Count ? flight.Impulses[impulse + 1].Time : flight.Arrival);

    /// <summary>Φrv and [Φrr Φrv], divided by a time that makes the first of order one.</summary>
    private static (Matrix Steering, Matrix Drift) Blocks(Dynamics dynamics, double from, double to)
    {
        var rows = dynamics.TransitionMatrix(from, to).SubMatrix(0, 3, 0, 6);
        rows /= dynamics.TimeScale(to - from);
        return (rows.SubMatrix(0, 3, 3, 3), rows);
    }
}
