using MathNet.Numerics.LinearAlgebra;

namespace SymbolicRendezvous.Numeric;

/// <summary>The exponential of a matrix, which may be defective.</summary>
public static class MatrixExponential
{
    /// <summary>exp(At), by a Taylor series with scaling and squaring, in 31-digit arithmetic.</summary>
    /// <exception cref="ArgumentException">The matrix is not square, or a number is not finite.</exception>
    public static Matrix<double> Of(Matrix<double> a, double t = 1)
    {
        Require.Shape(a, a.RowCount, a.RowCount, nameof(a));
        Require.Finite(t, nameof(t));
        return Of(new WideMatrix(a), t).Round();
    }

    internal static WideMatrix Of(WideMatrix a, double t)
    {
        var (power, squarings) = OfFraction(a, t);
        for (int i = 0; i < squarings; i++)
            power *= power;
        return power;
    }

    /// <summary>exp(At/2^k), for a k at which 20 terms of the series give 31 digits with room to spare.</summary>
    internal static (WideMatrix Exponential, int Halvings) OfFraction(WideMatrix a, double t)
    {
        int halvings = (int)Math.Clamp(Math.Ceiling(Math.Log2(a.BalancedNorm()) + Math.Log2(Math.Abs(t)) + 5), 0, 2100);
        WideMatrix small = a * Math.ScaleB(t, -halvings),
            identity = WideMatrix.Identity(a.Rows),
            sum = identity;
        for (int k = 20; k >= 1; k--)
            sum = identity + small * sum * ((Wide)1 / k);
        return (sum, halvings);
    }
}
