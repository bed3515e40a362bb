using static SymbolicRendezvous.Numeric.ConePoints;

namespace SymbolicRendezvous.Numeric;

/// <summary>
/// Least squares for a diagonal matrix D on top of a full one B, by Householder's reflections. Each touches one row of D only, so D
/// costs next to nothing. It allocates once, since the cone solver factors thousands of tiny matrices.
/// </summary>
/// <param name="diagonal">D, which is positive.</param>
/// <param name="columns">B, which <see cref="Factor"/> overwrites with the reflections.</param>
internal sealed class LeastSquares(double[] diagonal, ConePoints[][] columns)
{
    // The triangle R row by row, with the reciprocal of each entry on its diagonal.
    private readonly double[] r = new double[diagonal.Length * diagonal.Length];

    // Reflection j is along (head, column j), where the head is Dⱼ + Rⱼⱼ. Its weight is 2 over that vector's squared length.
    private readonly double[] heads = new double[diagonal.Length],
        weights = new double[diagonal.Length];

    public void Factor()
    {
        int n = diagonal.Length;
        for (int j = 0; j < n; j++)
        {
            var column = columns[j];
            double length = Math.Sqrt(diagonal[j] * diagonal[j] + Dot(column, column));
            double inverse = r[j * n + j] = 1 / length;
            heads[j] = diagonal[j] + length;
            double weight = weights[j] = 1 / (length * heads[j]);
            for (int k = j + 1; k < n; k++)
            {
                double along = Dot(column, columns[k]);
                r[j * n + k] = along * inverse;
                if (along != 0)
                    AddMultiple(columns[k], -along * weight, column);
            }
        }
    }

    /// <summary>Finds the x whose rests −Dx and u − Bx make D (−Dx) + Bᵀ(u − Bx) equal to a target.</summary>
    /// <param name="u">Becomes its rest.</param>
    /// <param name="target">Becomes the rest −Dx, which is more accurate than the product.</param>
    /// <param name="x">The solution.</param>
    public void Project(ConePoints[] u, double[] target, double[] x)
    {
        int n = diagonal.Length;
        for (int j = 0; j < n; j++)
        {
            double wanted = target[j] *= r[j * n + j];
            for (int k = j + 1; k < n; k++)
                target[k] -= r[j * n + k] * wanted;
            double along = Dot(columns[j], u);
            AddMultiple(u, -along * weights[j], columns[j]);
            x[j] = along * r[j * n + j] - wanted;
        }
        for (int j = n - 1; j >= 0; j--)
        {
            double sum = x[j];
            for (int k = n - 1; k > j; k--)
                sum -= r[j * n + k] * x[k];
            x[j] = sum * r[j * n + j];
            double share = (heads[j] * target[j] - Dot(columns[j], u)) * weights[j];
            AddMultiple(u, share, columns[j]);
            target[j] = share * heads[j] - target[j];
        }
    }
}
