using MathNet.Numerics.LinearAlgebra;

namespace SymbolicRendezvous.Numeric;

/// <summary>Checks on arguments.</summary>
internal static class Require
{
    // On a correlation matrix, what rounding the entries can do to the symmetry or an eigenvalue.
    private const double Rounding = 1e-13;

    public static void Finite(double value, string name)
    {
        if (!double.IsFinite(value))
            throw new ArgumentOutOfRangeException(name, value, "The number must be finite.");
    }

    public static void Shape(Matrix<double> matrix, int rows, int columns, string name)
    {
        if (matrix.RowCount != rows || matrix.ColumnCount != columns)
            throw new ArgumentException(
                Invariant($"The matrix is {matrix.RowCount}×{matrix.ColumnCount}, but must be {rows}×{columns}."),
                name
            );
        if (!matrix.ForAll(double.IsFinite))
            throw new ArgumentException("Every entry must be finite.", name);
    }

    public static void Covariance(Matrix<double> matrix, int size, string name)
    {
        Shape(matrix, size, size, name);
        if (CovarianceFault(matrix) is { } fault)
            throw new ArgumentException($"The matrix is {fault}.", name);
    }

    /// <summary>Why a square matrix is no covariance, or null if it is one. The answer does not depend on the units.</summary>
    public static string? CovarianceFault(Matrix<double> matrix)
    {
        var correlation = Correlation(matrix);
        if (matrix.Diagonal().Minimum() < 0)
            return "not positive semidefinite: a variance is negative";
        if (!correlation.ForAll(entry => Math.Abs(entry) <= 1 + Rounding))
            return "not positive semidefinite: a correlation exceeds 1";
        if (!(correlation - correlation.Transpose()).ForAll(entry => Math.Abs(entry) <= Rounding))
            return "not symmetric";
        return LeastEigenvalue(correlation) < -Rounding ? "not positive semidefinite: an eigenvalue is negative" : null;
    }

    public static bool IsSingular(Matrix<double> covariance) => LeastEigenvalue(Correlation(covariance)) <= Rounding;

    private static Matrix<double> Correlation(Matrix<double> matrix) =>
        matrix.MapIndexed((i, j, entry) => entry == 0 ? 0 : entry / Math.Sqrt(matrix[i, i]) / Math.Sqrt(matrix[j, j]));

    private static double LeastEigenvalue(Matrix<double> matrix) =>
        Matrix<double>
            .Build.DenseOfMatrix((matrix + matrix.Transpose()) / 2)
            .Evd(Symmetricity.Symmetric)
            .EigenValues.Min(value => value.Real);
}
