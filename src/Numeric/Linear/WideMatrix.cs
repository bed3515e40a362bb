using MathNet.Numerics.LinearAlgebra;

namespace SymbolicRendezvous.Numeric;

/// <summary>
/// An immutable matrix of <see cref="Wide"/> numbers. Repeated squaring loses a bit at each step, and a stiff problem takes
/// dozens, so the exponential and the Riccati solvers work in these and round once at the end.
/// </summary>
internal sealed class WideMatrix
{
    private readonly Wide[] entries;

    public WideMatrix(int rows, int columns, Func<int, int, Wide> entry)
        : this(rows, columns)
    {
        for (int k = 0; k < entries.Length; k++)
            entries[k] = entry(k / columns, k % columns);
    }

    public WideMatrix(Matrix<double> matrix)
        : this(matrix.RowCount, matrix.ColumnCount, (i, j) => matrix[i, j]) { }

    private WideMatrix(int rows, int columns) => (Rows, Columns, entries) = (rows, columns, new Wide[rows * columns]);

    public int Rows { get; }

    public int Columns { get; }

    public WideMatrix Transpose => new(Columns, Rows, (i, j) => this[j, i]);

    public WideMatrix Symmetric =>
        new(Rows, Columns, (i, j) =>
            i == j ? this[i, i] : (this[Math.Min(i, j), Math.Max(i, j)] + this[Math.Max(i, j), Math.Min(i, j)]) * 0.5
        );

    /// <summary>The greatest absolute entry, or NaN if any is.</summary>
    public double Largest => entries.Aggregate(0.0, (most, entry) => Math.Max(most, Math.Abs(entry.High)));

    public Wide this[int row, int column] => entries[row * Columns + column];

    public static WideMatrix operator +(WideMatrix a, WideMatrix b) => new(a.Rows, a.Columns, (i, j) => a[i, j] + b[i, j]);

    public static WideMatrix operator -(WideMatrix a, WideMatrix b) => new(a.Rows, a.Columns, (i, j) => a[i, j] - b[i, j]);

    public static WideMatrix operator *(WideMatrix a, Wide factor) => new(a.Rows, a.Columns, (i, j) => a[i, j] * factor);

    public static WideMatrix operator *(WideMatrix a, WideMatrix b)
    {
        var product = new WideMatrix(a.Rows, b.Columns);
        for (int i = 0; i < a.Rows; i++)
        {
            for (int k = 0; k < a.Columns; k++)
                product.AddRow(i, a[i, k], b, k);
        }
        return product;
    }

    public static WideMatrix Identity(int size) => new(size, size, (i, j) => i == j ? 1 : 0);

    public WideMatrix Block(int row, int column, int size) => new(size, size, (i, j) => this[row + i, column + j]);

    public Matrix<double> Round() => Matrix<double>.Build.Dense(Rows, Columns, (i, j) => this[i, j].High);

    /// <summary>This matrix's inverse times <paramref name="right"/>, by Gauss–Jordan elimination with partial pivoting.</summary>
    public WideMatrix Solve(WideMatrix right)
    {
        var work = new WideMatrix(Rows, Columns + right.Columns, (i, j) => j < Columns ? this[i, j] : right[i, j - Columns]);
        int[] order = [.. Enumerable.Range(0, Rows)];
        for (int j = 0; j < Columns; j++)
        {
            for (int i = j + 1; i < Rows; i++)
                if (Math.Abs(work[order[i], j].High) > Math.Abs(work[order[j], j].High))
                    (order[i], order[j]) = (order[j], order[i]);
            for (int i = 0; i < Rows; i++)
                if (i != order[j])
                    work.AddRow(i, -work[i, j] / work[order[j], j], work, order[j]);
        }
        return new(Rows, right.Columns, (i, j) => work[order[i], Columns + j] / work[order[i], i]);
    }

    /// <summary>The infinity norm after Osborne's balancing: a bound on the eigenvalues that hardly depends on the units.</summary>
    public double BalancedNorm()
    {
        var size = Round().PointwiseAbs();
        for (int sweep = 0; sweep < 8; sweep++)
        {
            for (int i = 0; i < Rows; i++)
            {
                double row = 0,
                    column = 0;
                for (int j = 0; j < Rows; j++)
                    if (j != i)
                        (row, column) = (row + size[i, j], column + size[j, i]);
                double scale = row > 0 && column > 0 ? Math.Sqrt(row) / Math.Sqrt(column) : 1;
                for (int j = 0; j < Rows; j++)
                    (size[i, j], size[j, i]) = i == j ? (size[i, i], size[i, i]) : (size[i, j] / scale, size[j, i] * scale);
            }
        }
        return size.InfinityNorm();
    }

    private void AddRow(int row, Wide factor, WideMatrix source, int sourceRow)
    {
        if (factor.High == 0)
            return;
        for (int j = 0; j < Columns; j++)
            entries[row * Columns + j] += factor * source[sourceRow, j];
    }
}
