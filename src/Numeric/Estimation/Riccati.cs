using MathNet.Numerics.LinearAlgebra;
using static SymbolicRendezvous.Numeric.Spans;

namespace SymbolicRendezvous.Numeric;

/// <summary>The stabilising solution of an algebraic Riccati equation, or the reason why there is none.</summary>
/// <param name="Covariance">The solution, or null.</param>
/// <param name="Residual">The largest entry of the equation's left side, each relative to the size of its terms; NaN without a solution.</param>
/// <param name="Reason">Why there is no solution, or null.</param>
public sealed record SteadyState(Matrix<double>? Covariance, double Residual, string? Reason);

/// <summary>
/// The covariance of a Kalman–Bucy filter for x′ = Fx + w and z = Hx + v, where w and v are white with densities Q and R:
/// P′ = FP + PFᵀ + Q − PHᵀR⁻¹HP.
/// </summary>
/// <remarks>Every method throws <see cref="ArgumentException"/> for shapes that do not fit, or a covariance that is not one.</remarks>
public static class Riccati
{
    private const string SingularNoise = "R is singular: some measurement has no noise, so R⁻¹ does not exist";

    /// <summary>P after a duration that is not negative, to a relative 1e-9 however stiff the filter. R must be positive definite.</summary>
    /// <exception cref="ArithmeticException">P outgrows a double.</exception>
    public static Matrix<double> Propagate(
        Matrix<double> f,
        Matrix<double> h,
        Matrix<double> q,
        Matrix<double> r,
        Matrix<double> initial,
        double duration
    ) => History(f, h, q, r, initial, [duration]).Single();

    /// <summary>The P at which P′ = 0 and F − PHᵀR⁻¹H is stable.</summary>
    /// <remarks>
    /// It is the limit of the propagation from a positive definite P. That limit is returned only if its closed loop decays at more
    /// than about 1e-15 of the fastest rate and its residual is below 1e-12.
    /// </remarks>
    public static SteadyState Solve(Matrix<double> f, Matrix<double> h, Matrix<double> q, Matrix<double> r)
    {
        if (Equation(f, h, q, r) is not { } equation)
            return new(null, double.NaN, SingularNoise);
        if (Limit(equation) is { } found)
            return found;

        // With noise on every state, only an unseen mode can stand in the way.
        return new(
            null,
            double.NaN,
            Limit(equation with { Q = equation.Q + WideMatrix.Identity(f.RowCount) }) is null
                ? "the system is not detectable: the measurements do not see a mode that does not decay"
                : "an undamped mode gets no process noise, so its variance tends to zero and no solution is stabilising"
        );
    }

    /// <summary>P at each of some ascending times from 0.</summary>
    internal static IEnumerable<Matrix<double>> History(
        Matrix<double> f,
        Matrix<double> h,
        Matrix<double> q,
        Matrix<double> r,
        Matrix<double> initial,
        IEnumerable<double> times
    )
    {
        var equation = Equation(f, h, q, r) ?? throw new ArgumentException(SingularNoise, nameof(r));
        Require.Covariance(initial, f.RowCount, nameof(initial));
        var p = new WideMatrix(initial);
        RiccatiMap? map = null;
        double anchor = 0,
            step = 0,
            repeats = 0;
        foreach (double time in times)
        {
            double reached = anchor + repeats * step;
            if (!(time >= reached * (1 - 1e-13)) || double.IsInfinity(time))
                throw new ArgumentOutOfRangeException(nameof(times), time, "A time must be finite and not negative.");

            // On an even grid one map serves every step.
            if (map is null || Math.Abs(reached + step - time) > 1e-13 * time)
                (anchor, step, repeats, map) = (reached, Math.Max(0, time - reached), 0, equation.Over(Math.Max(0, time - reached)));
            repeats++;
            p = equation.Propagate(p, step, map)
                ?? throw new OverflowException(Invariant($"the covariance outgrows a double before t = {time}"));
            yield return p.Round();
        }
    }

    /// <summary>P at each of some ascending times from 0, by integration, so F may vary: it is written row by row for each time.</summary>
    internal static IEnumerable<Matrix<double>> Integrate(
        Action<double, double[]> f,
        Matrix<double> h,
        Matrix<double> q,
        Matrix<double> r,
        Matrix<double> initial,
        IEnumerable<double> times
    )
    {
        int m = initial.RowCount;
        double[] system = new double[m * m],
            loop = new double[m * m],
            g = (h.Transpose() * r.Solve(h)).ToRowMajorArray(),
            noise = q.ToRowMajorArray();
        void Rates(double t, ReadOnlySpan<double> p, Span<double> rate)
        {
            // P′ = MP + (MP)ᵀ + Q with M = F − PG/2, which keeps P exactly symmetric.
            f(t, system);
            for (int k = 0; k < loop.Length; k++)
                loop[k] = system[k] - Dot(p.Slice(k / m * m, m), g.AsSpan(k % m * m, m)) / 2;
            for (int i = 0; i < m; i++)
            {
                for (int j = 0; j <= i; j++)
                    rate[i * m + j] = rate[j * m + i] =
                        Dot(loop.AsSpan(i * m, m), p.Slice(j * m, m)) + Dot(loop.AsSpan(j * m, m), p.Slice(i * m, m)) + noise[i * m + j];
            }
        }

        double[] state = initial.ToRowMajorArray();
        double reached = 0;
        foreach (double time in times)
        {
            state = Integrator.Solve(Rates, reached, time, state, 1e-13, (p, scale) =>
            {
                for (int k = 0; k < scale.Length; k++)
                    scale[k] = Math.Sqrt(Math.Abs(p[k / m * (m + 1)])) * Math.Sqrt(Math.Abs(p[k % m * (m + 1)]));
            });
            reached = time;
            yield return Matrix<double>.Build.DenseOfRowMajor(m, m, state);
        }
    }

    /// <summary>Null if R is singular.</summary>
    private static RiccatiEquation? Equation(Matrix<double> f, Matrix<double> h, Matrix<double> q, Matrix<double> r)
    {
        Require.Shape(f, f.RowCount, f.RowCount, nameof(f));
        Require.Shape(h, h.RowCount, f.RowCount, nameof(h));
        Require.Covariance(q, f.RowCount, nameof(q));
        Require.Covariance(r, h.RowCount, nameof(r));
        var seen = new WideMatrix(h);
        return Require.IsSingular(r)
            ? null
            : new(new(f), (seen.Transpose * new WideMatrix(r).Solve(seen)).Symmetric, new WideMatrix(q).Symmetric);
    }

    private static SteadyState? Limit(RiccatiEquation equation)
    {
        double horizon = 1e21 / equation.Hamiltonian.BalancedNorm();
        if (!double.IsFinite(horizon) || equation.Propagate(WideMatrix.Identity(equation.F.Rows), horizon) is not { } limit)
            return null;
        if (!(MatrixExponential.Of(equation.Around(limit).F, 1e-5 * horizon).Largest < 1e-30))
            return null;

        // The residual is that of the rounded matrix, which is what the caller gets.
        Matrix<double> p = limit.Round(),
            size = p.PointwiseAbs(),
            residual = equation.Around(new(p)).Q.Round();
        var terms = (
            2 * equation.F.Round().PointwiseAbs() * size + size * equation.G.Round().PointwiseAbs() * size + equation.Q.Round()
        ).Diagonal();
        var scale = (terms + 1e-20 * terms.Maximum()).PointwiseSqrt();
        double relative = residual
            .MapIndexed((i, j, entry) => entry == 0 ? 0 : Math.Abs(entry) / scale[i] / scale[j])
            .Enumerate()
            .Aggregate(Math.Max);
        return relative < 1e-12 ? new(p, relative, null) : null;
    }
}
