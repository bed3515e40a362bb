namespace SymbolicRendezvous.Verification;

/// <summary>A mean motion (rad/s) and a time (s).</summary>
public sealed record OrbitTime(double MeanMotion, double Time)
{
    /// <summary>The values in full, whatever the locale.</summary>
    public override string ToString() => Invariant($"n = {MeanMotion}, t = {Time}");
}

/// <summary>A two-impulse problem: leave <paramref name="Initial"/> now, and be at <paramref name="Final"/> after the duration.</summary>
/// <param name="MeanMotion">In rad/s.</param>
/// <param name="Duration">In seconds.</param>
/// <param name="Initial">The state before the first impulse.</param>
/// <param name="Final">The state after the second.</param>
public sealed record TransferCase(double MeanMotion, double Duration, State Initial, State Final)
{
    /// <summary>The values in full, whatever the locale.</summary>
    public override string ToString() =>
        Invariant(
            $"n = {MeanMotion}, t = {Duration}, from {Initial.Position} at {Initial.Velocity} to {Final.Position} at {Final.Velocity}"
        );
}

/// <summary>A filtering problem, P′ = FP + PFᵀ + Q − PHᵀR⁻¹HP, from <paramref name="Initial"/> over a duration in seconds.</summary>
/// <param name="F">The system matrix.</param>
/// <param name="H">The measurement matrix.</param>
/// <param name="Q">The density of the process noise.</param>
/// <param name="R">The density of the measurement noise.</param>
/// <param name="Initial">The covariance at the start.</param>
/// <param name="Duration">How long to propagate for.</param>
public sealed record FilterCase(double[,] F, double[,] H, double[,] Q, double[,] R, double[,] Initial, double Duration)
{
    /// <summary>The values in full, whatever the locale.</summary>
    public override string ToString() =>
        Invariant($"t = {Duration}, F = {Show(F)}, H = {Show(H)}, Q = {Show(Q)}, R = {Show(R)}, P0 = {Show(Initial)}");

    private static string Show(double[,] values)
    {
        var matrix = Matrix.Build.DenseOfArray(values);
        static string Row(IEnumerable<double> row) => string.Join(", ", row.Select(value => Invariant($"{value}")));
        return
            matrix.RowCount == matrix.ColumnCount && matrix.EnumerateIndexed().All(entry => entry.Item1 == entry.Item2 || entry.Item3 == 0)
            ? $"diag({Row(matrix.Diagonal())})"
            : $"[{string.Join("; ", matrix.EnumerateRows().Select(Row))}]";
    }
}
