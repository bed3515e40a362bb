using System.Numerics;
using System.Runtime.InteropServices;

namespace SymbolicRendezvous.Numeric;

/// <summary>
/// Minimise cᵀx while each variable is within bounds, and each of some affine images of x stays in the second-order cone of four
/// dimensions. Rows that are left zero make a cone narrower, down to a linear inequality.
/// </summary>
internal sealed class ConeProgram
{
    private const int Rows = 4;

    private int added;

    /// <param name="variables">How many.</param>
    /// <param name="cones">How many will be added.</param>
    /// <param name="bound">On the size of each variable.</param>
    public ConeProgram(int variables, int cones, double bound)
    {
        Cost = new double[variables];
        Lower = new double[variables];
        Upper = new double[variables];
        Offsets = new ConePoints[(cones + Vector<double>.Count - 1) / Vector<double>.Count];
        Columns = new ConePoints[variables][];
        for (int j = 0; j < variables; j++)
        {
            Lower[j] = -bound;
            Upper[j] = bound;
            Columns[j] = new ConePoints[Offsets.Length];
        }

        // A lane that is left over holds the constraint 1 ≥ 0.
        for (int k = 0; k < Offsets.Length; k++)
            Offsets[k].T = Vector<double>.One;
    }

    /// <summary>c.</summary>
    public double[] Cost { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public ConePoints[] Offsets { get; }

    /// <summary>A, for all the cones together.</summary>
    public ConePoints[][] Columns { get; }

    /// <summary>One cone's part of a vector.</summary>
    public static ref double Entry(ConePoints[] vector, int cone, int row)
    {
        int lanes = Vector<double>.Count;
        return ref MemoryMarshal.Cast<ConePoints, double>(vector.AsSpan())[(cone / lanes * Rows + row) * lanes + cone % lanes];
    }

    /// <summary>Adds the cone constraint on (offset, 0, 0, 0) + Ax and returns its number, for the caller to fill in A.</summary>
    public int AddCone(double offset)
    {
        Entry(Offsets, added, 0) = offset;
        return added++;
    }

    /// <summary>Sets an entry of A.</summary>
    public void Set(int cone, int row, int variable, double value) => Entry(Columns[variable], cone, row) = value;

    /// <summary>Iterates from a point strictly inside every cone and bound. It promises nothing: callers check what they take from it.</summary>
    /// <remarks>Every iterate is inside too, so it stops at once if the cost falls below <paramref name="enough"/>.</remarks>
    public ConeSolution Solve(double[] start, double tolerance, double enough = double.NegativeInfinity) =>
        new InteriorPoint(this, start).Run(tolerance, enough);
}

/// <summary>The best iterate for a <see cref="ConeProgram"/>.</summary>
internal sealed class ConeSolution(double[] x, ConePoints[] multipliers)
{
    public double[] X => x;

    public double Multiplier(int cone, int row) => ConeProgram.Entry(multipliers, cone, row);
}
