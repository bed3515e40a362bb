namespace SymbolicRendezvous.Verification;

/// <summary>How fast a model's states and costates can bend, entry by entry, which is what encloses them in continuous time.</summary>
internal sealed class MotionBounds
{
    private const int Levels = 6;

    private readonly double[][] stateRates = new double[Levels][];
    private readonly double[] costateRate,
        costateBend;

    /// <param name="system">No entry of F is ever larger in size than this matrix's.</param>
    /// <param name="meanMotion">In rad/s.</param>
    /// <param name="isElliptic">Whether F changes round the orbit.</param>
    public MotionBounds(double[,] system, double meanMotion, bool isElliptic)
    {
        double[] f = new double[36];
        Buffer.BlockCopy(system, 0, f, 0, Buffer.ByteLength(f));
        Pace = Math.Max(meanMotion, Math.Sqrt(LargestRow(system, 0)) + LargestRow(system, 3));
        for (int level = 0; level < Levels; level++)
            stateRates[level] = Product(f, Growth(f, Math.ScaleB(1 / Pace, -level)));

        // λ′ = −Fᵀλ, so λ″ = (F² − F′)ᵀλ. On an ellipse F's lower half has waves of up to 4f, and f′ is at most half the pace.
        double[] bend = Product(f, f),
            growth = Growth(f, 1 / Pace);
        if (isElliptic)
            Spans.AddMultiple(bend.AsSpan(18), 2 * Pace, f.AsSpan(18));
        costateRate = Product(growth, f);
        costateBend = Product(growth, bend);
    }

    /// <summary>A rate, in 1/s, that no motion of the model exceeds.</summary>
    public double Pace { get; }

    /// <summary>Bounds each component of the acceleration for 2^−level / <see cref="Pace"/> seconds after a state.</summary>
    public Vector3D Acceleration(State state, int level) => state.Abs.Times(stateRates[Math.Min(level, Levels - 1)]).Velocity;

    /// <summary>Bounds each component of a costate's derivative for 1 / <see cref="Pace"/> seconds to either side.</summary>
    public State CostateRate(State costate) => costate.Abs.TimesTranspose(costateRate);

    /// <summary>The same for its second derivative.</summary>
    public State CostateBend(State costate) => costate.Abs.TimesTranspose(costateBend);

    /// <summary>The greatest sum of a row, in the block of the accelerations that starts at a column.</summary>
    private static double LargestRow(double[,] system, int column)
    {
        double largest = 0;
        for (int i = 3; i < 6; i++)
            largest = Math.Max(largest, system[i, column] + system[i, column + 1] + system[i, column + 2]);
        return largest;
    }

    /// <summary>The exponential, which bounds |Φ| by Grönwall's inequality. No eigenvalue exceeds one and no term is negative.</summary>
    private static double[] Growth(double[] system, double duration)
    {
        const int Terms = 25;
        double[] sum = new double[36];
        for (int k = Terms; k > 0; k--)
        {
            sum = Product(system, sum, duration / k);
            for (int i = 0; i < 6; i++)
                sum[7 * i]++;
        }
        return sum;
    }

    /// <summary>Of 6×6 matrices, row by row. Loading a matrix library for these few would delay every search.</summary>
    private static double[] Product(double[] a, double[] b, double factor = 1)
    {
        double[] product = new double[36];
        for (int k = 0; k < 36; k++)
            Spans.AddMultiple(product.AsSpan(k / 6 * 6, 6), factor * a[k], b.AsSpan(k % 6 * 6));
        return product;
    }
}
