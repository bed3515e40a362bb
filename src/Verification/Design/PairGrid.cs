namespace SymbolicRendezvous.Verification;

/// <summary>What the two-impulse search knows of each departure, whatever the arrival. Thread-safe.</summary>
internal sealed class PairGrid(SearchSpace space)
{
    // Going back to t = 0 and forward again loses about the square of nt in accuracy.
    private const double MostRadiansByEpoch = 200;

    private readonly EpochTable? epochs =
        space.Scenario.Model.IsTimeVarying && space.Deadline * space.Scenario.MeanMotion <= MostRadiansByEpoch ? space.Epochs : null;

    // The limit that each departure breaks; empty if none, and null until it is asked for.
    private readonly string?[] faults = new string?[space.Times.Length];

    /// <summary>For the accuracy objective, the filter's covariance at each departure, row by row.</summary>
    public double[][] Covariances { get; } =
        space.Accuracy is null
            ? []
            :
            [
                .. space
                    .Scenario.CovarianceHistory([.. space.Times.TakeWhile(time => time <= space.LastDeparture)], space.Cancellation)
                    .Select(sample => sample.Covariance.ToRowMajorArray()),
            ];

    public PairTable NewTable() => new(space.Checker.Dynamics, space.Times, epochs);

    /// <summary>The limit that is broken by waiting for a departure, or by missing it.</summary>
    public string? Fault(int departure)
    {
        // The search's last departure allows for the rest, but is never before the first point.
        if (departure > 0 && Array.TrueForAll(space.Checker.Boundaries, boundary => boundary.IsMonotone))
            return null;
        string fault = faults[departure] ??= space.Checker.BreachesBefore(space.Times[departure]).FirstOrDefault()?.Boundary.Name ?? "";
        return fault.Length > 0 ? fault : null;
    }
}
