using static SymbolicRendezvous.Numeric.Spans;

namespace SymbolicRendezvous.Verification;

/// <summary>What an impulse at each of some times, and arriving then, amount to at t = 0.</summary>
internal sealed class EpochTable
{
    private readonly double[] entries;

    public EpochTable(Dynamics dynamics, double[] times)
    {
        (Times, entries) = (times, new double[24 * times.Length]);
        double[] phi = new double[36],
            final = dynamics.Scenario.Final.ToArray();
        for (int p = 0; p < times.Length; p++)
        {
            dynamics.Transition(times[p], 0, phi);
            for (int k = 0; k < 24; k++)
            {
                double entry = entries[24 * p + k] = k < 18 ? phi[6 * (k % 6) + 3 + k / 6] : Dot(phi.AsSpan(6 * (k - 18), 6), final);
                var largest = k < 18 ? LargestEffect : LargestFinal;
                largest[k % 6] = Math.Max(largest[k % 6], Math.Abs(entry));
            }
        }
    }

    public double[] Times { get; }

    /// <summary>For each component of the state, the most that it is in any effect, and in any final state.</summary>
    public double[] LargestEffect { get; } = new double[6];

    public double[] LargestFinal { get; } = new double[6];

    /// <summary>Six numbers each: the effect of a unit impulse along x, y and z, then the final state.</summary>
    public ReadOnlySpan<double> this[int point] => entries.AsSpan(24 * point, 24);
}
