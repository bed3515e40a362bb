using System.Numerics;
using System.Runtime.CompilerServices;

namespace SymbolicRendezvous.Numeric;

/// <summary>
/// One point for each of as many second-order cones {T ≥ |(X, Y, Z)|} as a vector has lanes. The formulas are those of Vandenberghe,
/// "The CVXOPT cone program solvers".
/// </summary>
internal struct ConePoints(Vector<double> t, Vector<double> x, Vector<double> y, Vector<double> z)
{
    public Vector<double> T = t,
        X = x,
        Y = y,
        Z = z;

    /// <summary>T² − X² − Y² − Z².</summary>
    public readonly Vector<double> Determinant
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var length = Vector.SquareRoot(TailDot(this));
            return (T - length) * (T + length);
        }
    }

    /// <summary>The dot product of two whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ConePoints[] a, ConePoints[] b)
    {
        var sum = Vector<double>.Zero;
        for (int k = 0; k < a.Length; k++)
        {
            ref ConePoints left = ref a[k],
                right = ref b[k];
            sum += (left.T * right.T + left.X * right.X) + (left.Y * right.Y + left.Z * right.Z);
        }
        return Vector.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(ConePoints[] target, double factor, ConePoints[] source)
    {
        var times = new Vector<double>(factor);
        for (int k = 0; k < target.Length; k++)
        {
            ref ConePoints sum = ref target[k],
                term = ref source[k];
            sum.T += times * term.T;
            sum.X += times * term.X;
            sum.Y += times * term.Y;
            sum.Z += times * term.Z;
        }
    }

    /// <summary>The dot product without T, in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> TailDot(in ConePoints other) => X * other.X + Y * other.Y + Z * other.Z;
}
