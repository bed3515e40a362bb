namespace SymbolicRendezvous.Symbolic;

/// <summary>An immutable matrix of exact expressions.</summary>
internal sealed class ExprMatrix
{
    public ExprMatrix(int rows, int columns, Func<int, int, Expr> entry)
    {
        if (Math.Max(rows, columns) > InputLimits.MatrixSide)
            throw InputLimits.Exceeded("the side of a matrix", InputLimits.MatrixSide);
        (Rows, Columns, Entries) = (rows, columns, new Expr[rows * columns]);
        for (int k = 0; k < Entries.Length; k++)
            Entries[k] = entry(k / columns, k % columns);
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>Row by row.</summary>
    public Expr[] Entries { get; }

    public bool IsScalar => Entries.Length == 1;

    public bool IsZero => Entries.All(entry => entry.IsZero);

    public string Shape => Invariant($"{Rows}×{Columns}");

    public IEnumerable<Atom> Symbols => Entries.SelectMany(entry => entry.Symbols).Distinct();

    public ExprMatrix Transpose => new(Columns, Rows, (i, j) => this[j, i]);

    public Expr Trace => Expr.Sum(Enumerable.Range(0, Side).Select(i => this[i, i]));

    private int Side => Rows == Columns ? Rows : throw new UnsupportedException($"a {Shape} matrix is not square");

    public Expr this[int row, int column] => Entries[row * Columns + column];

    public static implicit operator ExprMatrix(Expr scalar) => new(1, 1, (_, _) => scalar);

    public static ExprMatrix operator -(ExprMatrix a) => a.Map(entry => -entry);

    public static ExprMatrix operator +(ExprMatrix a, ExprMatrix b) => a.Zip(b, (x, y) => x + y);

    public static ExprMatrix operator -(ExprMatrix a, ExprMatrix b) => a + -b;

    public static ExprMatrix operator *(ExprMatrix a, ExprMatrix b) =>
        a.IsScalar ? b.Map(entry => a[0, 0] * entry)
        : b.IsScalar ? b * a
        : a.Columns != b.Rows ? throw new UnsupportedException($"a {a.Shape} matrix cannot multiply a {b.Shape} one")
        : new(a.Rows, b.Columns, (i, j) => Expr.Sum(Enumerable.Range(0, a.Columns).Select(k => a[i, k] * b[k, j])));

    public static ExprMatrix Identity(int size) => new(size, size, (i, j) => i == j ? Expr.One : Expr.Zero);

    public static ExprMatrix Zeros(int rows, int columns) => new(rows, columns, (_, _) => Expr.Zero);

    public static ExprMatrix Column(IReadOnlyList<Expr> entries) => new(entries.Count, 1, (i, _) => entries[i]);

    /// <summary>The matrices one above another.</summary>
    public static ExprMatrix Stack(params IReadOnlyList<ExprMatrix> parts)
    {
        int columns = parts[0].Columns;
        if (parts.Any(part => part.Columns != columns))
            throw new UnsupportedException("the rows of a matrix differ in length");
        Expr[] entries = [.. parts.SelectMany(part => part.Entries)];
        return new(entries.Length / columns, columns, (i, j) => entries[i * columns + j]);
    }

    public static ExprMatrix Beside(params IReadOnlyList<ExprMatrix> parts) => Stack([.. parts.Select(part => part.Transpose)]).Transpose;

    public bool HasShapeOf(ExprMatrix other) => Rows == other.Rows && Columns == other.Columns;

    public bool IsSameAs(ExprMatrix other) => HasShapeOf(other) && Entries.Zip(other.Entries, (x, y) => x.IsSameAs(y)).All(same => same);

    public ExprMatrix Map(Func<Expr, Expr> change) => new(Rows, Columns, (i, j) => change(this[i, j]));

    public ExprMatrix Zip(ExprMatrix other, Func<Expr, Expr, Expr> combine) =>
        HasShapeOf(other)
            ? new(Rows, Columns, (i, j) => combine(this[i, j], other[i, j]))
            : throw new UnsupportedException($"a {Shape} and a {other.Shape} matrix do not match");

    public ExprMatrix Substitute(IReadOnlyDictionary<Atom, Expr> values) => Map(entry => entry.Substitute(values));

    public ExprMatrix Block(int row, int column, int rows, int columns) => new(rows, columns, (i, j) => this[row + i, column + j]);

    public ExprMatrix Pick(int[] rows, int[] columns) => new(rows.Length, columns.Length, (i, j) => this[rows[i], columns[j]]);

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
    public ExprMatrix ByComponent(Func<ExprMatrix, ExprMatrix> function)
    {
        var result = Zeros(Rows, Columns);
        foreach (int[] indices in Components())
        {
            var block = function(Pick(indices, indices));
            for (int k = 0; k < block.Entries.Length; k++)
                result.Entries[indices[k / block.Columns] * Columns + indices[k % block.Columns]] = block.Entries[k];
        }
        return result;
    }

    public Expr Determinant() => Components().Aggregate(Expr.One, (product, indices) => product * Pick(indices, indices).Expansion());

    public ExprMatrix Inverse() =>
        ByComponent(block =>
        {
            var reciprocal = block.Expansion().Inverse();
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
