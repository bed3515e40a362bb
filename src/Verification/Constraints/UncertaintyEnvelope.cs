using MathNet.Numerics.LinearAlgebra;

namespace SymbolicRendezvous.Verification;

/// <summary>
/// A stepwise upper bound on the longest semi-axis of the k-sigma position ellipsoid, in units of a boundary's own semi-axes.
/// By the triangle inequality, a margin greater than this keeps the whole ellipsoid clear.
/// </summary>
internal sealed class UncertaintyEnvelope
{
    private readonly double[] starts,
        values;

    /// <summary>Measurements only shrink P, so within a step it is at most what the dynamics and the noise alone make of its first value.</summary>
    public UncertaintyEnvelope(Dynamics dynamics, IReadOnlyList<CovarianceSample> history, Vector3D axes, double sigma)
    {
        var noise = dynamics.Scenario.Filter!.ProcessNoise.Diagonal().PointwiseSqrt();
        var growths = new Dictionary<double, Matrix>();
        starts = [.. history.Select(sample => sample.Time)];
        values =
        [
            .. history.Select(sample =>
            {
                double step = StepAt(sample.Time, dynamics.Pace);
                if (!growths.TryGetValue(step, out var growth))
                    growths[step] = growth = dynamics.GrowthBound(step);
                var deviations = sample.Covariance.Diagonal().PointwiseAbs().PointwiseSqrt();
                var drift = growth * (deviations + noise * Math.Sqrt(step)) - deviations;
                var scaled = Matrix.Build.Dense(3, 3, (i, j) => sample.Covariance[i, j] / axes[i] / axes[j]);
                double longest = scaled.ForAll(double.IsFinite)
                    ? scaled.Evd(Symmetricity.Symmetric).EigenValues.Max(value => Math.Abs(value.Real))
                    : double.PositiveInfinity;
                return sigma * (Math.Sqrt(longest) + Vector3D.From(drift.ToArray()).Over(axes).Length);
            }),
        ];
    }

    /// <summary>Where the steps start. They do not depend on the horizon, so design and audit use the same bound.</summary>
    public static List<double> Times(double horizon, double pace)
    {
        List<double> times = [];
        for (double time = 0; time <= horizon; time += StepAt(time, pace))
            times.Add(time);
        return times;
    }

    public double Greatest(double from, double to)
    {
        int first = Array.BinarySearch(starts, from);
        first = first >= 0 ? first : ~first - 1;
        double greatest = values[first];
        for (int i = first + 1; i < starts.Length && starts[i] < to; i++)
            greatest = Math.Max(greatest, values[i]);
        return greatest;
    }

    /// <summary>Short at first, where P falls fast. Powers of two let the Riccati map of one step serve the next.</summary>
    private static double StepAt(double time, double pace) =>
        Math.ScaleB(1, Math.ILogB(Math.Max(Math.Clamp(time / 32, 1e-6 / pace, 0.01 / pace), Math.Min(time / 8192, 1 / pace))));
}
