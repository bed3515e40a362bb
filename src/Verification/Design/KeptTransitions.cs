namespace SymbolicRendezvous.Verification;

/// <summary>Φ from any time to one end. The first few are kept, since each round of a primer search asks for nearly the same times.</summary>
internal sealed class KeptTransitions(Dynamics dynamics, double end)
{
    private const int MostKept = 2000;

    // By the bits of the time.
    private readonly Dictionary<long, double[]> kept = [];
    private readonly double[] spare = new double[36];

    /// <summary>Row by row, and good until the next call.</summary>
    public double[] From(double time)
    {
        long key = BitConverter.DoubleToInt64Bits(time);
        if (kept.TryGetValue(key, out double[]? matrix))
            return matrix;

        // With constant coefficients it is as quick to work out as to look up.
        bool keeps = kept.Count < MostKept && dynamics.Scenario.Model.IsTimeVarying;
        matrix = keeps ? kept[key] = new double[36] : spare;
        dynamics.Transition(time, end, matrix);
        return matrix;
    }
}
