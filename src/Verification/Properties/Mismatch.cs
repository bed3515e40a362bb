namespace SymbolicRendezvous.Verification;

/// <summary>An entry that is further from its reference than is allowed.</summary>
internal sealed record Mismatch(int Row, int Column, double Actual, double Expected)
{
    /// <summary>The entry that most exceeds its own allowance, or null. An infinite allowance admits anything, NaN included.</summary>
    public static Mismatch? Find(Matrix actual, Matrix expected, Func<int, int, double> allowance) =>
        expected
            .EnumerateIndexed()
            .Select(entry =>
                (
                    Row: entry.Item1,
                    Column: entry.Item2,
                    Error: Math.Abs(actual[entry.Item1, entry.Item2] - entry.Item3),
                    Allowed: allowance(entry.Item1, entry.Item2)
                )
            )
            .Where(entry => !(entry.Error <= entry.Allowed) && !double.IsPositiveInfinity(entry.Allowed))
            .OrderByDescending(entry => double.IsNaN(entry.Error) ? double.PositiveInfinity : entry.Error / entry.Allowed)
            .Select(entry => new Mismatch(entry.Row, entry.Column, actual[entry.Row, entry.Column], expected[entry.Row, entry.Column]))
            .FirstOrDefault();

    /// <summary>Each entry of a covariance is on the scale of its two standard deviations.</summary>
    public static Mismatch? InCovariance(Matrix actual, Matrix expected, double tolerance) =>
        Find(actual, expected, (i, j) => tolerance * Math.Sqrt(expected[i, i]) * Math.Sqrt(expected[j, j]));

    public string At(object input) =>
        Invariant($"at {input}, row {Row + 1}, column {Column + 1} is {Actual + 0.0} but should be {Expected + 0.0}");
}
