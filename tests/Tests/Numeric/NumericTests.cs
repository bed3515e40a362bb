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
    public void AChaserOnTheSameCircleStaysPut()
    {
        double[] ahead = [7e6 * (Math.Cos(0.1) - 1), 7e6 * Math.Sin(0.1), 0, 0, 0, 0, 0];
        Near(ahead[..2], new TwoBody(1e-3, 7e6, 0).Coast(ahead, 9000)[..2], 1e-10);
    }

    [Fact]
    public void TheConeSolverFindsTheLowestPointOfADisc()
    {
        var program = new ConeProgram([3, 4]);
        double[][] rows = program.AddCone(3, 10);
        rows[1][0] = rows[2][1] = 1;
        var (x, multipliers) = program.Solve([0, 0], 1e-11);
        Near([-6, -8], x, 1e-9);
        Near([5, 3, 4], multipliers[0], 1e-9);
    }
}
