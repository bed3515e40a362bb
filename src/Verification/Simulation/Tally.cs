using MathNet.Numerics.Distributions;

namespace SymbolicRendezvous.Verification;

/// <summary>The statistics of the runs so far, in memory that does not grow with their number.</summary>
/// <param name="limits">The names of the limits that a run can break.</param>
/// <param name="alwaysBroken">Those of further limits, which every run breaks.</param>
internal sealed class Tally(IEnumerable<string> limits, IReadOnlyList<string> alwaysBroken)
{
    private const int ArrivalsKept = 1000;

    // Each Δv is counted in a bin whose edges are this far apart in ratio.
    private const double BinWidth = 1e-4;

    private readonly OrderedDictionary<string, int> violations = new(limits.Select(name => KeyValuePair.Create(name, 0)));
    private readonly SortedDictionary<int, (int Count, double Largest)> bins = [];
    private readonly List<Vector3D> arrivals = [];
    private readonly Matrix squares = Matrix.Build.Dense(3, 3);
    private Vector3D mean;
    private double deltaV;

    public int Runs { get; private set; }

    public void Add(Run run)
    {
        // Welford's update.
        Runs++;
        var before = run.Arrival - mean;
        mean += before * (1.0 / Runs);
        for (int k = 0; k < 9; k++)
            squares[k / 3, k % 3] += before[k / 3] * before[k % 3] * (Runs - 1) / Runs;
        if (arrivals.Count < ArrivalsKept)
            arrivals.Add(run.Arrival);

        deltaV += (run.DeltaV - deltaV) / Runs;
        int bin = (int)Math.Floor(Math.Log(run.DeltaV) / BinWidth);
        var (count, largest) = bins.GetValueOrDefault(bin);
        bins[bin] = (count + 1, Math.Max(largest, run.DeltaV));
        foreach (string name in run.Broken)
            violations[name]++;
    }

    public SimulationResult Result(Assessment plan, IReadOnlyList<string> warnings) =>
        new(plan, Runs, mean, (squares + squares.Transpose()) / (2.0 * (Runs - 1)), deltaV, Percentile(0.99))
        {
            Constraints =
            [
                .. violations.Select(pair => Counted(pair.Key, pair.Value)),
                .. alwaysBroken.Select(name => Counted(name, Runs)),
            ],
            Arrivals = arrivals,
            Warnings = warnings,
        };

    private ViolationCount Counted(string limit, int count) => new(limit, count, UpperBound(count));

    private double Percentile(double share)
    {
        long below = 0;
        return bins.Values.First(bin => (below += bin.Count) >= share * Runs).Largest;
    }

    /// <summary>Clopper and Pearson's, one-sided.</summary>
    private double UpperBound(int count) => count == Runs ? 1 : Beta.InvCDF(count + 1, Runs - count, 0.95);
}
