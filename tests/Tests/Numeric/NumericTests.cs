namespace SymbolicRendezvous.Tests;

public class NumericTests
{
    [Fact]
    public void TheIntegratorFollowsATimeVaryingEquationBothWays()
    {
        static void Rate(double t, ReadOnlySpan<double> y, Span<double> rate) => rate[0] = y[0] * Math.Cos(t);
        Near(Math.Exp(Math.Sin(50)), Integrator.Solve(Rate, 0, 50, [1])[0], 1e-12);
        Near(Math.Exp(Math.Sin(-3)), Integrator.Solve(Rate, 0, -3, [1])[0], 1e-12);
    }

    [Fact]
    public void TheIntegratorSaysWhenItMeetsAPole() =>
        Assert.Throws<ArithmeticException>(() => Integrator.Solve((_, y, rate) => rate[0] = y[0] * y[0], 0, 2, [1]));

    [Fact]
    public void TheExponentialOfDefectiveAndStiffMatrices()
    {
        Near(
            [Math.Exp(-6), 3e9 * Math.Exp(-6), 0, Math.Exp(-6)],
            MatrixExponential
                .Of(
                    Dense(
                        new[,]
                        {
                            { -2, 1e9 },
                            { 0, -2 },
                        }
                    ),
                    3
                )
                .ToRowMajorArray(),
            1e-15
        );
        Near(
            [0, Math.Exp(-1) / (1e9 - 1), 0, Math.Exp(-1)],
            MatrixExponential
                .Of(
                    Dense(
                        new[,]
                        {
                            { -1e9, 1 },
                            { 0, -1 },
                        }
                    )
                )
                .ToRowMajorArray(),
            1e-15
        );
    }

    [Fact]
    public void TheExponentialSaysWhenItOverflows()
    {
        Near(Math.Exp(709.7), MatrixExponential.Of(Diagonal(709.7))[0, 0], 1e-15);
        Assert.Equal(0, MatrixExponential.Of(Diagonal(-1e300))[0, 0]);
        Assert.All(
            new[]
            {
                Diagonal(710),
                Diagonal(1e300),
                Dense(
                    new double[,]
                    {
                        { 400, 400 },
                        { 400, 400 },
                    }
                ),
            },
            a => Assert.Contains("overflows", Assert.Throws<OverflowException>(() => MatrixExponential.Of(a)).Message)
        );
    }

    [Fact]
    public void TheExponentialKeepsItsDigitsOverAVastAngle() =>
        Near(
            Math.Sin(1e30),
            MatrixExponential.Of(
                Dense(
                    new double[,]
                    {
                        { 0, 1 },
                        { -1, 0 },
                    }
                ),
                1e30
            )[0, 1],
            1e-14
        );

    // Each matrix is the companion of a polynomial, given without its leading 1.
    [Theory]
    [InlineData(new[] { 3.0, 2 }, true, false)] // (s + 1)(s + 2)
    [InlineData(new[] { 1.0, 1, 1 }, false, true)] // (s + 1)(s² + 1)
    [InlineData(new[] { 0.0, -1 }, false, false)] // s² − 1
    [InlineData(new[] { 0.0, 0, 0, 1 }, false, false)] // s⁴ + 1
    [InlineData(new[] { 0.0, 2, 0, 1 }, false, true)] // (s² + 1)²
    [InlineData(new[] { 1.0, 0 }, false, true)] // s(s + 1)
    [InlineData(new[] { 1.0, 1, 2 }, false, false)] // all coefficients positive, two roots on the right
    [InlineData(new[] { 1e-200, 1 }, true, false)]
    public void ModesAreLocatedExactly(double[] coefficients, bool allDecay, bool anyIsUndamped)
    {
        int size = coefficients.Length;
        var companion = Matrix.Build.DenseOfRowArrays(coefficients).Negate().Stack(Matrix.Build.DenseIdentity(size - 1, size)).Exactly();
        Assert.Equal((allDecay, anyIsUndamped), (Modes.AllDecay(companion), Modes.AnyIsUndamped(companion)));
    }

    [Fact]
    public void AChaserOnTheSameCircleStaysPut()
    {
        double[] ahead = [7e6 * (Math.Cos(0.1) - 1), 7e6 * Math.Sin(0.1), 0, 0, 0, 0, 0];
        Near(ahead[..2], new TwoBody(1e-3, 7e6, 0).Coast(ahead, 9000)[..2], 1e-10);
    }

    [Fact]
    public void TheConeSolverFindsTheLowestPointOfADisc()
    {
        var program = new ConeProgram(2, 1, 100);
        (program.Cost[0], program.Cost[1]) = (3, 4);
        int disc = program.AddCone(10);
        program.Set(disc, 1, 0, 1);
        program.Set(disc, 2, 1, 1);
        var solution = program.Solve([0, 0], 1e-11);
        Near([-6, -8], solution.X, 1e-9);
        Near([5, 3, 4], [.. Enumerable.Range(0, 3).Select(row => solution.Multiplier(disc, row))], 1e-9);

        // A bound that cuts that point off moves it round the rim.
        program.Lower[1] = -6;
        Near([-8, -6], program.Solve([0, 0], 1e-11).X, 1e-9);
    }

    [Fact]
    public void TheShortestSolutionLeavesOutAnEquationThatTheOthersGive()
    {
        // The nearest point to the origin of the line x + y = 2, y + z = 4.
        double[][] rows =
        [
            [1, 1, 0],
            [0, 1, 1],
            [1, 2, 1],
        ];
        Near([0, 2, 2], ShortestSolution.Of(rows, [2, 4, 6], 1e-10), 1e-14);
    }
}
