using MathNet.Numerics.LinearAlgebra;

namespace SymbolicRendezvous.Tests;

/// <summary>Algorithm 1 as the paper gives it, on Math.NET matrices and with the path sampled. It shares no code with the designer.</summary>
internal static class LiteralLoop
{
    /// <summary>Every plan that holds, from the latest arrival and the latest departure down.</summary>
    public static IEnumerable<(double First, double Last, double Total)> Plans(Scenario scenario, double step, int samples)
    {
        var limits = scenario.Limits;
        var (start, end) = (Vector<double>.Build.Dense(scenario.Initial.ToArray()), Vector<double>.Build.Dense(scenario.Final.ToArray()));
        Matrix<double> Phi(double t) => Matrix<double>.Build.DenseOfArray(MyCode.Stm(scenario.MeanMotion, t));
        static double Ratio(Vector<double> x, Vector3D axes) =>
            Math.Pow(x[0] / axes.X, 2) + Math.Pow(x[1] / axes.Y, 2) + Math.Pow(x[2] / axes.Z, 2);
        bool IsSafe(Vector<double> state, double duration, int count) =>
            Enumerable
                .Range(0, count + 1)
                .Select(k => Phi(duration * (count - k) / count) * state)
                .All(x => Ratio(x, limits.KeepOut!.Value) >= 1 && Ratio(x, limits.Approach!.Value) <= 1);

        int last = (int)Math.Round(limits.Time!.Value / step),
            latest = 0;
        if (!IsSafe(start, 0, 1))
            yield break;
        while (latest < last && IsSafe(Phi(latest * step) * start, step, 1 + samples / last))
            latest++;
        for (int j = last; j > 0; j--)
        {
            for (int i = Math.Min(latest, j - 1); i >= 0; i--)
            {
                var (state, phi) = (Phi(i * step) * start, Phi((j - i) * step));
                var first = phi.SubMatrix(0, 3, 3, 3).Inverse() * (end - phi * state).SubVector(0, 3);
                state.SetSubVector(3, 3, state.SubVector(3, 3) + first);
                double a = first.L2Norm(),
                    b = (end - phi * state).SubVector(3, 3).L2Norm();
                if (
                    a + b <= limits.TotalDeltaV
                    && Math.Max(a, b) <= limits.Impulse
                    && IsSafe(state, (j - i) * step, 300)
                    && IsSafe(state, (j - i) * step, samples)
                )
                    yield return (i * step, j * step, a + b);
            }
        }
    }
}
