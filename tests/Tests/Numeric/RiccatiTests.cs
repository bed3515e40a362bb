namespace SymbolicRendezvous.Tests;

public class RiccatiTests
{
    // CAREX examples 1.1, 1.2, 2.1 and 2.3, from the SLICOT Reference (BB01AD), in the control form AᵀX + XA − XBBᵀX + Q = 0.
    [Theory]
    [InlineData(new[] { 0.0, 1, 0, 0 }, new[] { 0.0, 1 }, new[] { 1.0, 0, 0, 2 }, new[] { 2.0, 1, 1, 2 })]
    [InlineData(
        new[] { 4, 3, -4.5, -3.5 },
        new[] { 1.0, -1 },
        new[] { 9.0, 6, 6, 4 },
        new[] { 21.727922061357855, 14.48528137423857, 14.48528137423857, 9.65685424949238 }
    )]
    [InlineData(
        new[] { 1.0, 0, 0, -2 },
        new[] { 1e-6, 0 },
        new[] { 1.0, 1, 1, 1 },
        new[] { 2000000000000.5, 0.3333333333332778, 0.3333333333332778, 0.24999999999997222 }
    )]
    [InlineData(
        new[] { 0, 1e6, 0, 0 },
        new[] { 0.0, 1 },
        new[] { 1.0, 0, 0, 1 },
        new[] { 0.0014142139159264413, 1, 1, 1414.2139159264414 }
    )]
    public void Carex(double[] a, double[] b, double[] q, double[] x)
    {
        var steady = Riccati.Solve(Matrix.Build.Dense(2, 2, a), Matrix.Build.Dense(1, 2, b), Matrix.Build.Dense(2, 2, q), Diagonal(1));
        Near(x, steady.Covariance!.ToRowMajorArray(), 1e-11);
        Assert.InRange(steady.Residual, 0, 1e-14);
    }

    // Computed with mpmath at 80 digits for the paper's filter.
    [Theory]
    [InlineData(1, 2.97786454504, 2.96777606891e-2)]
    [InlineData(702, 1.70779073575e-2, 1.21806407790e-7)]
    [InlineData(7200, 4.42325888838e-3, 1.11763111247e-8)]
    [InlineData(86400, 4.41689389674e-3, 1.11702010909e-8)]
    [InlineData(1e12, 4.41689389674e-3, 1.11702010909e-8)]
    [InlineData(double.PositiveInfinity, 4.41689389674e-3, 1.11702010909e-8)]
    public void ThePapersFilter(double time, double position, double velocity)
    {
        var sample = double.IsFinite(time) ? Case1.CovarianceAt(time)[0] : new(time, Case1.SteadyState().Covariance!);
        Near([position, velocity], [sample.PositionVariance, sample.VelocityVariance], 1e-11);
        Assert.Equal(sample.Covariance, sample.Covariance.Transpose());
    }

    [Theory]
    [InlineData(0, 1, 1e-16, 1e12, 1e-9)]
    [InlineData(0, 1, 1e-16, 1e12, 1e6)]
    [InlineData(3, 0, 1, 2, 1e4)]
    [InlineData(-1e6, 1, 1, 5, 1e-6)]
    [InlineData(1e-3, 1e-12, 1e3, 0, 2e3)]
    public void OneStiffStateBesideASlowOneMatchesTheClosedForm(double f, double q, double r, double initial, double t)
    {
        static double Scalar(double f, double q, double r, double p, double t)
        {
            double beta = Math.Sqrt(f * f + q / r),
                tanh = Math.Tanh(beta * t);
            return (p * (beta + f * tanh) + q * tanh) / (beta - f * tanh + p * tanh / r);
        }
        var p = Riccati.Propagate(Diagonal(f, -1e-7), Diagonal(1, 1), Diagonal(q, 1e-9), Diagonal(r, 1e5), Diagonal(initial, 3), t);
        Near([Scalar(f, q, r, initial, t), Scalar(-1e-7, 1e-9, 1e5, 3, t)], p.Diagonal(), 1e-12);
    }

    [Fact]
    public void WithNoSolutionItSaysWhy()
    {
        string Reason(Filter filter) =>
            (Case1 with { Filter = filter }).SteadyState() is { Covariance: null, Reason: { } reason } ? reason : "";
        Assert.Contains("not detectable", Reason(Case1.Filter! with { MeasurementMatrix = Diagonal(1, 0, 1, 1, 1, 1) }));
        Assert.Contains("no process noise", Reason(Case1.Filter! with { ProcessNoise = Matrix.Build.Dense(6, 6) }));
        Assert.Contains("not detectable", Riccati.Solve(Diagonal(1), Diagonal(0), Diagonal(1), Diagonal(1)).Reason);
        Assert.Contains("singular", Riccati.Solve(Diagonal(1), Diagonal(1), Diagonal(1), Diagonal(0)).Reason);
    }

    [Fact]
    public void AnUnstableModeWithNoNoiseGetsTheStabilisingSolution() =>
        Near(2, Riccati.Solve(Diagonal(1), Diagonal(1), Diagonal(0), Diagonal(1)).Covariance![0, 0], 1e-14);

    [Fact]
    public void TheTimeVaryingModelAtZeroEccentricityHasTheSameHistoryButNoSteadyState()
    {
        var circular = Case1 with { Model = Model.Elliptic.With("e", 0) };
        Near([4.42325888838e-3, 1.70779073575e-2], circular.CovarianceAt(7200, 702).Select(sample => sample.PositionVariance), 1e-10);
        Assert.Contains("time-varying", circular.SteadyState().Reason);
    }
}
