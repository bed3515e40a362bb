namespace SymbolicRendezvous.Verification;

/// <summary>The convex part of the design problem.</summary>
/// <param name="Route">What must be achieved.</param>
/// <param name="Groups">For each impulse, the ascending times among which it may be shared. The last group's are the times of arrival.</param>
internal sealed record ImpulseProblem(Route Route, IReadOnlyList<double[]> Groups)
{
    public IReadOnlyList<Cut> Cuts { get; init; } = [];

    /// <summary>The largest impulse, if there is a limit.</summary>
    public double? Largest { get; init; }

    /// <summary>The solver gives up as soon as it shows that more Δv than this is needed.</summary>
    public double Cutoff { get; init; } = double.PositiveInfinity;

    /// <summary>Impulses that must reach at least as far along a vector as the vector itself does.</summary>
    public IReadOnlyList<Impulse> Floors { get; init; } = [];

    /// <summary>The problem with one time for each impulse.</summary>
    public static ImpulseProblem At(Route route, double[] times)
    {
        double[][] groups = new double[times.Length][];
        for (int i = 0; i < times.Length; i++)
            groups[i] = [times[i]];
        return new(route, groups);
    }
}
