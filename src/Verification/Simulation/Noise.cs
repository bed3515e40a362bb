namespace SymbolicRendezvous.Verification;

/// <summary>Standard normal numbers for one run. They depend on the seed and the run's number alone, and not on the runtime.</summary>
internal sealed class Noise
{
    private ulong state;
    private double spare = double.NaN;

    public Noise(int seed, int run)
    {
        state = ((ulong)(uint)seed << 32) | (uint)run;
        state = NextBits();
    }

    /// <summary>By Marsaglia's polar method, which makes two at a time.</summary>
    public double Next()
    {
        if (!double.IsNaN(spare))
        {
            double kept = spare;
            spare = double.NaN;
            return kept;
        }
        while (true)
        {
            double u = NextSigned(),
                v = NextSigned(),
                square = u * u + v * v;
            if (square is 0 or >= 1)
                continue;
            double factor = Math.Sqrt(-2 * Math.Log(square) / square);
            spare = v * factor;
            return u * factor;
        }
    }

    public Vector3D NextVector() => new(Next(), Next(), Next());

    /// <summary>A normal state with the covariance Σ cᵢcᵢᵀ of some columns.</summary>
    public State Next(State[] columns)
    {
        State sum = default;
        foreach (var column in columns)
            sum = sum.Plus(column, Next());
        return sum;
    }

    private double NextSigned() => (long)NextBits() * (1.0 / long.MaxValue);

    /// <summary>SplitMix64, of Steele, Lea and Flood.</summary>
    private ulong NextBits()
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
