using FsCheck;
using FsCheck.Fluent;

namespace SymbolicRendezvous.Verification;

/// <summary>The law for a user's implementation of any of a model's matrices.</summary>
public static class KernelLaws
{
    /// <summary>Each entry agrees with the exact formula.</summary>
    /// <param name="name">One of <see cref="Model.FormulaNames"/>, such as "upsilon4".</param>
    /// <param name="matrix">The code under test: the matrix at a mean motion and a time.</param>
    /// <param name="options">The model and the tolerance.</param>
    public static Property All(string name, Func<double, double, double[,]> matrix, LawOptions? options = null) =>
        Agreement(name, matrix, options ?? new()).ToProperty();

    internal static Law<OrbitTime> Agreement(string name, Func<double, double, double[,]> matrix, LawOptions options)
    {
        var reference = new Reference(options.Model.Derive(name), options.Tolerance);
        return new($"{name} agrees with the exact formula", new ModelCases(options.Model).Times.Filter(reference.IsTelling), at =>
            Fault(reference, matrix(at.MeanMotion, at.Time), at)
        );
    }

    internal static string? Fault(Reference reference, double[,] answer, OrbitTime at)
    {
        Matrix expected = reference.Value(at),
            allowance = reference.Allowance(at);
        if (answer.GetLength(0) != expected.RowCount || answer.GetLength(1) != expected.ColumnCount)
            return Invariant($"the matrix is {answer.GetLength(0)}×{answer.GetLength(1)}, but should be {reference.Formula.Exact.Shape}");
        var actual = Matrix.Build.DenseOfArray(answer);
        return Mismatch.Find(actual, expected, (i, j) => allowance[i, j]) is { } mismatch
            ? mismatch.At(at) + (Cause(reference, actual, mismatch, at) is { } cause ? $"; likely cause: {cause}" : "")
            : null;
    }

    private static string? Cause(Reference reference, Matrix actual, Mismatch mismatch, OrbitTime at)
    {
        var (formula, point, expected) = (reference.Formula, reference.Point(at), reference.Value(at));
        bool Near(Expr wrong, double value, double right) =>
            point.Evaluate(wrong) is var guess
            && Math.Abs(value - guess) <= 1e-6 * Math.Abs(guess) + 1e-4 * Math.Min(Math.Abs(guess - right), Math.Abs(guess)) + 1e-13;

        var other = formula.Model.Frame == Frame.Rsw ? Frame.Lvlh : Frame.Rsw;
        var wholes = Mistakes
            .InMatrix(formula.Exact, formula.Model.IsTimeVarying ? null : Atom.Time)
            .Prepend((formula.Model.In(other).Derive(formula.Name).Exact, $"this is the matrix of the other frame, {other.Label()}"));
        if (formula.Exact is { Rows: 6, Columns: 6 } full)
            wholes = wholes.Append(
                (full.Pick([0, 3, 1, 4, 2, 5], [0, 3, 1, 4, 2, 5]), "the state is ordered by axis (x, x', y, …), not positions first")
            );
        var allowance = reference.Allowance(at);
        bool several =
            actual
                .EnumerateIndexed()
                .Count(entry => Math.Abs(entry.Item3 - expected[entry.Item1, entry.Item2]) > allowance[entry.Item1, entry.Item2]) > 1;
        foreach (var (wrong, cause) in wholes.Where(_ => several))
        {
            if (
                actual
                    .EnumerateIndexed()
                    .All(entry => Near(wrong[entry.Item1, entry.Item2], entry.Item3, expected[entry.Item1, entry.Item2]))
            )
                return cause;
        }
        if (mismatch.Actual == 0)
            return "the entry is left out, or a guard zeroes it at this time";
        return Mistakes
            .InEntry(formula.Exact[mismatch.Row, mismatch.Column], term => term.ToString())
            .Where(slip => Math.Abs(point.Evaluate(slip.Wrong) - mismatch.Actual) < 1e-6 * Math.Abs(mismatch.Actual - mismatch.Expected))
            .Select(slip => slip.Cause)
            .FirstOrDefault();
    }
}
