namespace SymbolicRendezvous.Numeric;

/// <summary>The right-hand side of y′ = f(t, y), written into <paramref name="rate"/>.</summary>
public delegate void Derivative(double t, ReadOnlySpan<double> y, Span<double> rate);

/// <summary>Revises the size against which each component's error is measured, which starts as the largest that it has been.</summary>
internal delegate void ErrorScale(ReadOnlySpan<double> y, Span<double> scale);

/// <summary>An adaptive integrator of order 12 for smooth, non-stiff equations: Gragg's midpoint rule with Richardson extrapolation.</summary>
public static class Integrator
{
    private const int Columns = 6,
        MostSteps = 150_000;

    /// <summary>The state at <paramref name="to"/>, which may lie before <paramref name="from"/>.</summary>
    /// <param name="derivative">The equation.</param>
    /// <param name="from">The first time.</param>
    /// <param name="to">The last time.</param>
    /// <param name="initial">The state at the first time.</param>
    /// <param name="tolerance">The error allowed in a step, relative to the largest that each component has been.</param>
    /// <param name="absoluteTolerance">An error allowed in any case, for components that are zero but for rounding.</param>
    /// <exception cref="ArithmeticException">The equation is too stiff or singular to be followed.</exception>
    public static double[] Solve(
        Derivative derivative,
        double from,
        double to,
        ReadOnlySpan<double> initial,
        double tolerance = 1e-13,
        double absoluteTolerance = 0
    )
    {
        Require.Finite(from, nameof(from));
        Require.Finite(to, nameof(to));
        if (!(tolerance >= 1e-15))
            throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "The tolerance must be at least 1e-15.");
        ArgumentOutOfRangeException.ThrowIfNegative(absoluteTolerance);
        return Solve(derivative, from, to, initial, tolerance, (_, scale) =>
        {
            foreach (ref double size in scale)
                size += absoluteTolerance / tolerance;
        });
    }

    internal static double[] Solve(
        Derivative derivative,
        double from,
        double to,
        ReadOnlySpan<double> initial,
        double tolerance,
        ErrorScale measure
    )
    {
        int size = initial.Length;
        double[] y = [.. initial],
            slope = new double[size],
            trial = new double[size],
            scale = new double[size],
            peak = [.. y.Select(Math.Abs)];
        double[][] table = [.. Enumerable.Range(0, Columns).Select(_ => new double[size])],
            work = [new double[size], new double[size], new double[size]];
        double t = from,
            step = to - from;
        for (int count = 0; t != to; count++)
        {
            bool isLast = Math.Abs(step) >= Math.Abs(to - t);

            // Adding t and taking it off again leaves a step that the time can take exactly.
            step = isLast ? to - t : t + step - t;
            if (count == MostSteps || step == 0)
                throw new ArithmeticException(Invariant($"the integration stalls at t = {t:G6}: the equation is too stiff or singular"));
            derivative(t, y, slope);
            for (int k = 0; k < Columns; k++)
            {
                Midpoint(derivative, t, step, 2 * (k + 1), y, slope, table[k], work);
                Extrapolate(table, k);
            }

            for (int i = 0; i < size; i++)
            {
                trial[i] = y[i] + table[0][i];
                scale[i] = Math.Max(peak[i], Math.Abs(trial[i]));
            }
            measure(trial, scale);
            double error = 0;
            for (int i = 0; i < size; i++)
                error = Math.Max(error, Math.Abs(table[0][i] - table[1][i]) / (tolerance * scale[i] + double.Epsilon));
            if (error <= 1)
            {
                (y, trial) = (trial, y);
                t = isLast ? to : t + step;
                for (int i = 0; i < size; i++)
                    peak[i] = Math.Max(peak[i], Math.Abs(y[i]));
            }
            step *= double.IsNaN(error) ? 0.1 : Math.Clamp(0.8 * Math.Pow(error, -1.0 / (2 * Columns - 1)), 0.1, 4);
        }
        return y;
    }

    /// <summary>Neville's scheme takes in the newest row. The first row is then the best estimate, and the second the next best.</summary>
    private static void Extrapolate(double[][] table, int newest)
    {
        for (int j = newest - 1; j >= 0; j--)
        {
            double weight = 1 / ((newest + 1.0) * (newest + 1) / ((j + 1) * (j + 1)) - 1);
            for (int i = 0; i < table[j].Length; i++)
                table[j][i] = table[j + 1][i] + (table[j + 1][i] - table[j][i]) * weight;
        }
    }

    /// <summary>The change over one step. Working with changes, not states, keeps rounding out of the extrapolation.</summary>
    private static void Midpoint(
        Derivative derivative,
        double t,
        double step,
        int parts,
        double[] y,
        double[] slope,
        double[] change,
        double[][] work
    )
    {
        double h = step / parts;
        double[] before = work[0],
            point = work[1],
            rate = work[2];
        for (int i = 0; i < y.Length; i++)
        {
            before[i] = 0;
            change[i] = h * slope[i];
        }
        for (int part = 1; part < parts; part++)
        {
            for (int i = 0; i < y.Length; i++)
                point[i] = y[i] + change[i];
            derivative(t + part * h, point, rate);
            for (int i = 0; i < y.Length; i++)
                (before[i], change[i]) = (change[i], before[i] + 2 * h * rate[i]);
        }
    }
}
