using static SymbolicRendezvous.Numeric.Spans;

namespace SymbolicRendezvous.Numeric;

/// <summary>
/// A = QR by modified Gram–Schmidt, in place and with no allocation, since the cone solver factors thousands of tiny matrices.
/// </summary>
/// <param name="columns">A, which <see cref="Factor"/> overwrites with Q.</param>
internal sealed class LeastSquares(double[][] columns)
{
    private readonly double[,] r = new double[columns.Length, columns.Length];
    private readonly double[] wanted = new double[columns.Length];

    public void Factor()
    {
        for (int j = 0; j < columns.Length; j++)
        {
            for (int k = 0; k < j; k++)
                AddMultiple(columns[j], -(r[k, j] = Dot(columns[k], columns[j])), columns[k]);
            double inverse = 1 / (r[j, j] = Math.Sqrt(Dot(columns[j], columns[j])));
            for (int i = 0; i < columns[j].Length; i++)
                columns[j][i] *= inverse;
        }
    }

    /// <summary>Writes the x and the rest = u − Ax for which Aᵀ rest = <paramref name="target"/>.</summary>
    public void Project(double[] u, double[] target, double[] x, double[] rest)
    {
        for (int j = 0; j < x.Length; j++)
        {
            double sum = target[j];
            for (int k = 0; k < j; k++)
                sum -= r[k, j] * wanted[k];
            (wanted[j], x[j]) = (sum / r[j, j], 0);
        }

        // The second pass makes up for what Q has lost of its orthogonality.
        u.CopyTo(rest, 0);
        for (int pass = 0; pass < 2 * x.Length; pass++)
        {
            int j = pass % x.Length;
            double excess = Dot(columns[j], rest) - wanted[j];
            AddMultiple(rest, -excess, columns[j]);
            x[j] += excess;
        }
        for (int j = x.Length - 1; j >= 0; j--)
        {
            for (int k = j + 1; k < x.Length; k++)
                x[j] -= r[j, k] * x[k];
            x[j] /= r[j, j];
        }
    }
}
