using MathNet.Numerics.LinearAlgebra;

namespace SymbolicRendezvous.Numeric;

/// <summary>What needs the size of a matrix's entries, and the ways to and from doubles.</summary>
internal static class RealMatrices
{
    public static MatrixOf<ExactNumber> Exactly(this Matrix<double> matrix) =>
        new(matrix.RowCount, matrix.ColumnCount, (i, j) => matrix[i, j]);

    public static MatrixOf<Wide> Widened(this Matrix<double> matrix) => new(matrix.RowCount, matrix.ColumnCount, (i, j) => matrix[i, j]);

    public static Matrix<double> Round<T>(this MatrixOf<T> matrix)
        where T : struct, IReal<T> => Matrix<double>.Build.Dense(matrix.Rows, matrix.Columns, (i, j) => matrix[i, j].ToDouble());

    /// <summary>The binary logarithm of the largest entry, or NaN if any entry is.</summary>
    public static double Log2<T>(this MatrixOf<T> matrix)
        where T : struct, IReal<T>
    {
        double largest = double.NegativeInfinity;
        foreach (T entry in matrix.Entries)
            largest = Math.Max(largest, entry.Log2);
        return largest;
    }

    /// <summary>The inverse of <paramref name="left"/> times <paramref name="right"/>, by Gauss–Jordan with partial pivoting.</summary>
    public static MatrixOf<T> Solve<T>(this MatrixOf<T> left, MatrixOf<T> right)
        where T : struct, IReal<T>
    {
        int size = left.Rows;
        var rows = new T[size][];
        for (int i = 0; i < size; i++)
            rows[i] = [.. left.Entries.Slice(i * size, size), .. right.Entries.Slice(i * right.Columns, right.Columns)];
        for (int j = 0; j < size; j++)
        {
            for (int i = j + 1; i < size; i++)
            {
                if (!rows[i][j].IsZero && rows[i][j].Log2 > rows[j][j].Log2)
                    (rows[i], rows[j]) = (rows[j], rows[i]);
            }
            T reciprocal = T.One / rows[j][j];
            var rest = rows[j].AsSpan(j + 1);
            foreach (ref T entry in rest)
                entry *= reciprocal;
            for (int i = 0; i < size; i++)
            {
                if (i != j)
                    MatrixOf<T>.AddMultiple(rows[i].AsSpan(j + 1), -rows[i][j], rest);
            }
        }
        return new(size, right.Columns, (i, j) => rows[i][size + j]);
    }

    public static MatrixOf<T> Inverse<T>(this MatrixOf<T> matrix)
        where T : struct, IReal<T> => matrix.Solve(MatrixOf<T>.Identity(matrix.Rows));

    /// <summary>The infinity norm after Osborne's balancing: a bound on the eigenvalues that hardly depends on the units.</summary>
    public static double BalancedNorm(this Matrix<double> matrix)
    {
        int side = matrix.RowCount;
        double[,] size = matrix.PointwiseAbs().ToArray();
        for (int turn = 0; turn < 8 * side; turn++)
        {
            int i = turn % side;
            double row = 0;
            double column = 0;
            for (int j = 0; j < side; j++)
            {
                row += j == i ? 0 : size[i, j];
                column += j == i ? 0 : size[j, i];
            }

            // A coupling that nothing feeds back can be made as small as one likes.
            bool isOneWay = row == 0 || column == 0;
            double scale = Math.Sqrt(row) / Math.Sqrt(column);
            for (int j = 0; j < side; j++)
            {
                if (j == i)
                    continue;
                size[i, j] = isOneWay ? 0 : size[i, j] / scale;
                size[j, i] = isOneWay ? 0 : size[j, i] * scale;
            }
        }
        return Matrix<double>.Build.DenseOfArray(size).InfinityNorm();
    }
}
