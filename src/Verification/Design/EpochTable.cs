using System.Runtime.CompilerServices;

namespace SymbolicRendezvous.Verification;

/// <summary>What an impulse at each of some times, and arriving then, amount to at t = 0.</summary>
internal sealed class EpochTable
{
    /// <summary>The source that follows the unit impulses along x, y and z.</summary>
    public const int FinalState = 3;

    // Six for each source, each over all times. Many are zero throughout, and stay null.
    private readonly double[]?[] components = new double[24][];

    public EpochTable(Dynamics dynamics, double[] times)
    {
        Times = times;
        double[] phi = new double[36],
            final = dynamics.Scenario.Final.ToArray();
        for (int point = 0; point < times.Length; point++)
        {
            dynamics.Transition(times[point], 0, phi);
            Enter(point, phi, final);
        }
    }

    public double[] Times { get; }

    /// <summary>For each component of the state, the most that it is in any effect, and in any final state.</summary>
    public double[] LargestEffect { get; } = new double[6];

    public double[] LargestFinal { get; } = new double[6];

    /// <summary>One component of a source's state at every time, or null if it is always zero.</summary>
    public double[]? Component(int source, int index) => components[6 * source + index];

    /// <summary>A costate at t = 0 times a source's state for one time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Weigh(double[] costate, int source, int point)
    {
        double sum = 0;
        for (int index = 0; index < 6; index++)
        {
            if (components[6 * source + index] is { } component)
                sum += costate[index] * component[point];
        }
        return sum;
    }

    private void Enter(int point, double[] phi, double[] final)
    {
        for (int source = 0; source <= FinalState; source++)
        {
            double[] largest = source == FinalState ? LargestFinal : LargestEffect;
            for (int index = 0; index < 6; index++)
            {
                double entry = source == FinalState ? Spans.Dot(phi.AsSpan(6 * index, 6), final) : phi[6 * index + 3 + source];
                if (entry == 0)
                    continue;
                (components[6 * source + index] ??= new double[Times.Length])[point] = entry;
                largest[index] = Math.Max(largest[index], Math.Abs(entry));
            }
        }
    }
}
