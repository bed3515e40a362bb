using FsCheck;

namespace SymbolicRendezvous.Verification;

/// <summary>The law for a user's covariance propagator.</summary>
public static class CovarianceLaws
{
    /// <summary>The covariance after the case's duration is symmetric and right. The cases are mild enough for one matrix exponential.</summary>
    /// <param name="propagate">The code under test.</param>
    /// <param name="options">The model, whose system matrix at t = 0 is used, and the tolerance.</param>
    public static Property All(Func<FilterCase, double[,]> propagate, LawOptions? options = null) =>
        FilterLaws.Of("the covariance is right", propagate, FilterLaws.Propagate, options ?? new()).ToProperty();
}

/// <summary>The law for a user's solver of the algebraic Riccati equation.</summary>
public static class RiccatiLaws
{
    /// <summary>The answer is the stabilising solution of FP + PFᵀ + Q − PHᵀR⁻¹HP = 0.</summary>
    /// <param name="solve">The code under test, which needs neither the case's initial covariance nor its duration.</param>
    /// <param name="options">The model, whose system matrix at t = 0 is used, and the tolerance.</param>
    public static Property All(Func<FilterCase, double[,]> solve, LawOptions? options = null) =>
        FilterLaws.Of("the steady state is right", solve, FilterLaws.Settle, options ?? new()).ToProperty();
}

/// <summary>What the two filter laws share.</summary>
internal static class FilterLaws
{
    // A filter's matrix inverses cost an honest implementation about a digit.
    private const double Conditioning = 10;

    public static (Matrix F, Matrix H, Matrix Q, Matrix R, Matrix Initial) Matrices(FilterCase filter) =>
        (Dense(filter.F), Dense(filter.H), Dense(filter.Q), Dense(filter.R), Dense(filter.Initial));

    public static Matrix Propagate(FilterCase filter)
    {
        var (f, h, q, r, initial) = Matrices(filter);
        return Riccati.Propagate(f, h, q, (r + r.Transpose()) / 2, initial, filter.Duration);
    }

    public static Matrix? Settle(FilterCase filter)
    {
        var (f, h, q, r, _) = Matrices(filter);
        return Riccati.Solve(f, h, q, (r + r.Transpose()) / 2).Covariance;
    }

    public static Law<FilterCase> Of(
        string name,
        Func<FilterCase, double[,]> tried,
        Func<FilterCase, Matrix?> reference,
        LawOptions options
    ) => new(name, new ModelCases(options.Model).Filters(spread: 1.5), filter =>
        {
            // The code under test gets copies, since it may work in place.
            var (f, h, q, r, initial) = Matrices(filter);
            Matrix actual = Dense(tried(new(f.ToArray(), h.ToArray(), q.ToArray(), r.ToArray(), initial.ToArray(), filter.Duration))),
                expected = reference(filter)!;
            if (actual.RowCount != f.RowCount || actual.ColumnCount != f.RowCount)
                return Invariant($"the matrix is {actual.RowCount}×{actual.ColumnCount}, but should be {f.RowCount}×{f.RowCount}");
            double tolerance = Conditioning * options.Tolerance;
            if (Mismatch.InCovariance(actual, expected, tolerance) is not { } mismatch)
                return null;

            (FilterCase Slip, string Cause)[] slips =
            [
                (filter with { R = r.Inverse().ToArray() }, "R stands where its inverse belongs"),
                (filter with { F = f.Transpose().ToArray() }, "F is transposed, as in the control form of the equation"),
                (filter with { F = (-f).ToArray() }, "F has the wrong sign"),
                (filter with { Q = (0 * q).ToArray() }, "the process noise is left out"),
            ];
            string? cause = slips
                .FirstOrDefault(slip =>
                    Math.Abs(reference(slip.Slip)?[mismatch.Row, mismatch.Column] - mismatch.Actual ?? double.NaN)
                    < 1e-4 * Math.Abs(mismatch.Expected - mismatch.Actual)
                )
                .Cause
                ?? (
                    Mismatch.Find(actual, actual.Transpose(), (i, j) => tolerance * Math.Sqrt(expected[i, i] * expected[j, j])) is null
                        ? null
                        : "the covariance has lost its symmetry"
                );
            return mismatch.At(filter) + (cause is null ? "" : $"; likely cause: {cause}");
        });

    private static Matrix Dense(double[,] values) => Matrix.Build.DenseOfArray(values);
}
