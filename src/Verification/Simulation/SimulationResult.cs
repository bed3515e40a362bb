namespace SymbolicRendezvous.Verification;

/// <summary>How often the runs broke one limit.</summary>
/// <param name="Name">As in <see cref="Constraint"/>.</param>
/// <param name="Violations">The number of runs that broke it.</param>
/// <param name="UpperBound">With 95% confidence, the share of all flights that break it is at most this.</param>
public sealed record ViolationCount(string Name, int Violations, double UpperBound);

/// <summary>The outcome of a Monte Carlo of the closed loop.</summary>
/// <param name="Plan">The plan as it is audited, with the dispersion that the analysis predicts.</param>
/// <param name="Runs">How many were flown, which is fewer than were asked for if the simulation was stopped.</param>
/// <param name="ArrivalMean">Of the true position at the arrival, in metres.</param>
/// <param name="ArrivalCovariance">Of the same, 3×3, in m².</param>
/// <param name="MeanDeltaV">Of each run's total, in m/s.</param>
/// <param name="DeltaV99">The 99th percentile of the same, to a part in 10,000.</param>
public sealed record SimulationResult(
    Assessment Plan,
    int Runs,
    Vector3D ArrivalMean,
    Matrix ArrivalCovariance,
    double MeanDeltaV,
    double DeltaV99
)
{
    /// <summary>Each limit that chance can break, and then any on time or spacing that the plan itself breaks.</summary>
    public IReadOnlyList<ViolationCount> Constraints { get; init; } = [];

    /// <summary>The true position at the arrival in each of the first thousand runs.</summary>
    public IReadOnlyList<Vector3D> Arrivals { get; init; } = [];

    /// <summary>What a reader of the numbers should know, in plain words.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Whether no run broke a limit.</summary>
    public bool Holds => Constraints.All(constraint => constraint.Violations == 0);
}
