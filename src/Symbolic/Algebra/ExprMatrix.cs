using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace SymbolicRendezvous.Symbolic;

/// <summary>A matrix of exact expressions. Immutable and thread-safe.</summary>
public sealed partial class ExprMatrix
{
    /// <summary>The matrix whose entries a function gives from their row and column, counted from 0.</summary>
    /// <exception cref="InputException">A side is above 36.</exception>
    public ExprMatrix(int rows, int columns, Func<int, int, Expr> entry)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        if (Math.Max(rows, columns) > InputLimits.MatrixSide)
            throw InputLimits.Exceeded("the side of a matrix", InputLimits.MatrixSide);
        Rows = rows;
        Columns = columns;
        var entries = new Expr[rows * columns];
        for (int k = 0; k < entries.Length; k++)
            entries[k] = entry(k / columns, k % columns);
        Entries = ImmutableCollectionsMarshal.AsImmutableArray(entries);
    }

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; }

    /// <summary>Row by row.</summary>
    public ImmutableArray<Expr> Entries { get; }

    /// <summary>Whether it has one entry.</summary>
    public bool IsScalar => Entries.Length == 1;

    /// <summary>Whether <see cref="Expr.IsZero"/> holds of each entry.</summary>
    public bool IsZero => Entries.All(entry => entry.IsZero);

    /// <summary>Such as "3×6".</summary>
    public string Shape => Invariant($"{Rows}×{Columns}");

    /// <summary>The <see cref="Expr.Symbols"/> of all its entries.</summary>
    public IEnumerable<Atom> Symbols => Entries.SelectMany(entry => entry.Symbols).Distinct();

    /// <summary>The transpose.</summary>
    public ExprMatrix Transpose => new(Columns, Rows, (i, j) => this[j, i]);

    /// <summary>The sum of the diagonal of a square matrix.</summary>
    public Expr Trace => Expr.Sum(Enumerable.Range(0, Side).Select(i => this[i, i]));

    private int Side => Rows == Columns ? Rows : throw UnsupportedException.Mistake($"a {Shape} matrix is not square");

    /// <summary>An entry, counted from 0.</summary>
    public Expr this[int row, int column] =>
        (uint)row < Rows && (uint)column < Columns
            ? Entries[row * Columns + column]
            : throw new ArgumentOutOfRangeException(nameof(row), Invariant($"A {Shape} matrix has no entry [{row}, {column}]."));

    /// <summary>A 1×1 matrix.</summary>
    public static implicit operator ExprMatrix(Expr scalar) => new(1, 1, (_, _) => scalar);

    /// <summary>The negative.</summary>
    public static ExprMatrix operator -(ExprMatrix a) => a.Map(entry => -entry);

    /// <summary>The sum.</summary>
    /// <exception cref="UnsupportedException">The shapes do not match.</exception>
    public static ExprMatrix operator +(ExprMatrix a, ExprMatrix b) => a.Zip(b, (x, y) => x + y);

    /// <summary>The difference.</summary>
    /// <exception cref="UnsupportedException">The shapes do not match.</exception>
    public static ExprMatrix operator -(ExprMatrix a, ExprMatrix b) => a + -b;

    /// <summary>The matrix product. A 1×1 matrix acts as a number.</summary>
    /// <exception cref="UnsupportedException">The shapes do not match.</exception>
    public static ExprMatrix operator *(ExprMatrix a, ExprMatrix b)
    {
        if (a.IsScalar)
            return a[0, 0] * b;
        if (b.IsScalar)
            return b[0, 0] * a;
        if (a.Columns != b.Rows)
            throw UnsupportedException.Mistake($"a {a.Shape} matrix cannot multiply a {b.Shape} one");
        return new(a.Rows, b.Columns, (i, j) => Expr.Sum(Enumerable.Range(0, a.Columns).Select(k => a[i, k] * b[k, j])));
    }

    /// <summary>Each entry times a factor.</summary>
    public static ExprMatrix operator *(Expr factor, ExprMatrix matrix) => matrix.Map(entry => factor * entry);

    /// <summary>Each entry times a factor.</summary>
    public static ExprMatrix operator *(ExprMatrix matrix, Expr factor) => factor * matrix;

    /// <summary>Each entry over a divisor.</summary>
    /// <exception cref="UnsupportedException">The divisor is zero.</exception>
    public static ExprMatrix operator /(ExprMatrix matrix, Expr divisor) => divisor.Inverse() * matrix;

    /// <summary>The matrix with these rows.</summary>
    /// <exception cref="UnsupportedException">They differ in length.</exception>
    public static ExprMatrix FromRows(params IReadOnlyList<IReadOnlyList<Expr>> rows) =>
        Stack([.. rows.Select(row => Column(row).Transpose)]);

    /// <summary>The identity matrix.</summary>
    public static ExprMatrix Identity(int size) => new(size, size, (i, j) => i == j ? Expr.One : Expr.Zero);

    /// <summary>A matrix of zeros.</summary>
    public static ExprMatrix Zeros(int rows, int columns) => new(rows, columns, (_, _) => Expr.Zero);

    /// <summary>A column vector.</summary>
    public static ExprMatrix Column(params IReadOnlyList<Expr> entries) => new(entries.Count, 1, (i, _) => entries[i]);

    /// <summary>The matrices one above another.</summary>
    /// <exception cref="UnsupportedException">The shapes do not match.</exception>
    public static ExprMatrix Stack(params IReadOnlyList<ExprMatrix> parts)
    {
        ArgumentOutOfRangeException.ThrowIfZero(parts.Count);
        int columns = parts[0].Columns;
        if (parts.Any(part => part.Columns != columns))
            throw UnsupportedException.Mistake("the rows of a matrix differ in length");
        Expr[] entries = [.. parts.SelectMany(part => part.Entries)];
        return new(entries.Length / columns, columns, (i, j) => entries[i * columns + j]);
    }

    /// <summary>The matrices side by side.</summary>
    /// <exception cref="UnsupportedException">The shapes do not match.</exception>
    public static ExprMatrix Beside(params IReadOnlyList<ExprMatrix> parts) => Stack([.. parts.Select(part => part.Transpose)]).Transpose;

    /// <summary>Whether both have as many rows and columns.</summary>
    public bool HasShapeOf(ExprMatrix other) => Rows == other.Rows && Columns == other.Columns;

    /// <summary>Whether the zero test finds each entry the same.</summary>
    public bool IsSameAs(ExprMatrix other) => HasShapeOf(other) && Entries.Zip(other.Entries, (x, y) => x.IsSameAs(y)).All(same => same);

    /// <summary>The matrix with a function applied to each entry.</summary>
    public ExprMatrix Map(Func<Expr, Expr> change) => new(Rows, Columns, (i, j) => change(this[i, j]));

    internal ExprMatrix Zip(ExprMatrix other, Func<Expr, Expr, Expr> combine) =>
        HasShapeOf(other)
            ? new(Rows, Columns, (i, j) => combine(this[i, j], other[i, j]))
            : throw UnsupportedException.Mistake($"a {Shape} and a {other.Shape} matrix do not match");

    /// <summary>Each entry with symbols replaced all at once.</summary>
    public ExprMatrix Substitute(IReadOnlyDictionary<Atom, Expr> values) => Map(entry => entry.Substitute(values));

    /// <summary>The block of a given size whose first entry is at a given row and column, counted from 0.</summary>
    public ExprMatrix Block(int row, int column, int rows, int columns) => new(rows, columns, (i, j) => this[row + i, column + j]);

    /// <summary>The chosen rows and columns, counted from 0, in the order given.</summary>
    public ExprMatrix Pick(IReadOnlyList<int> rows, IReadOnlyList<int> columns) =>
        new(rows.Count, columns.Count, (i, j) => this[rows[i], columns[j]]);

    /// <summary>The sets of indices that no entry couples to another set, such as in-plane and cross-track motion.</summary>
    public List<int[]> Components()
    {
        int[] label = [.. Enumerable.Range(0, Side)];
        for (int k = 0; k < Entries.Length; k++)
        {
            if (!Entries[k].IsZero)
                label.AsSpan().Replace(label[k % Columns], label[k / Columns]);
        }
        return [.. Enumerable.Range(0, Side).GroupBy(i => label[i]).Select(group => group.ToArray())];
    }

    /// <summary>Applies a matrix function to each uncoupled block, so that no block gets another's denominators.</summary>
    internal ExprMatrix ByComponent(Func<ExprMatrix, ExprMatrix> function)
    {
        var result = new Expr?[Rows, Columns];
        foreach (int[] indices in Components())
        {
            var block = function(Pick(indices, indices));
            for (int k = 0; k < block.Entries.Length; k++)
                result[indices[k / block.Columns], indices[k % block.Columns]] = block.Entries[k];
        }
        return new(Rows, Columns, (i, j) => result[i, j] ?? Expr.Zero);
    }

    /// <summary>The determinant.</summary>
    /// <exception cref="UnsupportedException">The matrix is not square.</exception>
    /// <exception cref="InputException">More than six rows are coupled.</exception>
    public Expr Determinant() => Components().Aggregate(Expr.One, (product, indices) => product * Pick(indices, indices).Expansion());

    /// <summary>The inverse, wherever the determinant is not zero.</summary>
    /// <exception cref="UnsupportedException">The matrix is not square, or is singular everywhere.</exception>
    /// <exception cref="InputException">More than six rows are coupled.</exception>
    public ExprMatrix Inverse() =>
        ByComponent(block =>
        {
            var determinant = block.Expansion();
            if (determinant.IsZero)
                throw UnsupportedException.Mistake("it inverts a singular matrix");
            var reciprocal = determinant.Inverse();
            return new(block.Rows, block.Rows, (i, j) => block.Cofactor(j, i) * reciprocal);
        });

    /// <summary>Laplace's expansion along the first row: no division, so no spurious factors.</summary>
    private Expr Expansion() =>
        Rows switch
        {
            0 => Expr.One,
            > 6 => throw InputLimits.Exceeded("the side of a determinant", 6),
            _ => Expr.Sum(Enumerable.Range(0, Columns).Where(j => !this[0, j].IsZero).Select(j => this[0, j] * Cofactor(0, j))),
        };

    private Expr Cofactor(int row, int column)
    {
        var minor = new ExprMatrix(Rows - 1, Columns - 1, (i, j) => this[i < row ? i : i + 1, j < column ? j : j + 1]).Expansion();
        return (row + column) % 2 == 0 ? minor : -minor;
    }
}
