using System.Numerics;
using static SymbolicRendezvous.Numeric.ConePoints;

namespace SymbolicRendezvous.Numeric;

/// <summary>The primal–dual interior-point method, with Mehrotra's correction, for one <see cref="ConeProgram"/>.</summary>
internal sealed class InteriorPoint
{
    private const int MostIterations = 50;

    private readonly ConeProgram program;
    private readonly VariableBounds bounds;
    private readonly ConeScaling[] scalings;
    private readonly ConePoints[][] scaled;
    private readonly LeastSquares system;

    // The cones' slacks and multipliers, and their changes in scaled variables.
    private readonly ConePoints[] s,
        z,
        ds,
        dz;
    private readonly double[] x,
        dx,
        residual,
        target;

    public InteriorPoint(ConeProgram program, double[] start)
    {
        this.program = program;
        int n = start.Length,
            blocks = program.Offsets.Length;
        x = start.AsSpan().ToArray();
        dx = new double[n];
        residual = new double[n];
        target = new double[n];
        s = new ConePoints[blocks];
        z = new ConePoints[blocks];
        ds = new ConePoints[blocks];
        dz = new ConePoints[blocks];
        scalings = new ConeScaling[blocks];
        scaled = new ConePoints[n][];
        Array.Copy(program.Offsets, s, blocks);
        for (int j = 0; j < n; j++)
        {
            scaled[j] = new ConePoints[blocks];
            AddMultiple(s, x[j], program.Columns[j]);
        }
        for (int k = 0; k < blocks; k++)
            z[k].T = Vector<double>.One / s[k].T;
        bounds = new(program, start);
        system = new(bounds.Diagonal, scaled);
    }

    public ConeSolution Run(double tolerance, double enough)
    {
        double[] bestX = x.AsSpan().ToArray();
        var bestZ = new ConePoints[z.Length];
        double leastError = double.PositiveInfinity;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            double gap = Measure(),
                cost = Spans.Dot(program.Cost, x);
            double error = Math.Max(gap / Math.Max(1, Math.Abs(cost)), Math.Sqrt(Spans.Dot(residual, residual)));
            if (error < leastError || cost < enough)
            {
                leastError = error;
                Array.Copy(x, bestX, x.Length);
                Array.Copy(z, bestZ, z.Length);
            }
            if (!(error > tolerance) || cost < enough)
                break;
            Iterate(gap / (z.Length * Vector<double>.Count + 2 * x.Length));
        }
        return new(bestX, bestZ);
    }

    /// <summary>Works out the dual residual, and returns the gap.</summary>
    private double Measure()
    {
        for (int j = 0; j < x.Length; j++)
            residual[j] = program.Cost[j] - Dot(program.Columns[j], z);
        return Dot(s, z) + bounds.Measure(residual);
    }

    private void Iterate(double meanGap)
    {
        for (int k = 0; k < s.Length; k++)
        {
            ref var scaling = ref scalings[k];
            scaling.Update(s[k], z[k]);
            for (int j = 0; j < x.Length; j++)
                scaling.Unscale(program.Columns[j][k], out scaled[j][k]);
            scaling.Prediction(out dz[k]);
        }
        system.Factor();

        double shortfall = 1 - Math.Min(1, Direction(0)),
            mu = shortfall * shortfall * shortfall * meanGap;
        for (int k = 0; k < s.Length; k++)
            scalings[k].Correction(mu, ds[k], dz[k], out dz[k]);
        Advance(Math.Min(1, 0.99 * Direction(mu)));
    }

    /// <summary>Splits the sum that dz holds into ds = A dx and a dz that makes up the dual residual. Returns the longest step.</summary>
    private double Direction(double mu)
    {
        Array.Copy(dz, ds, dz.Length);
        bounds.Aim(mu, residual, target);
        system.Project(dz, target, dx);
        AddMultiple(ds, -1, dz);
        var inverses = new Vector<double>(bounds.Follow(target));
        for (int k = 0; k < s.Length; k++)
            inverses = Vector.MaxNative(inverses, Vector.MaxNative(scalings[k].InverseStep(ds[k]), scalings[k].InverseStep(dz[k])));
        double inverse = double.Epsilon;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
            inverse = double.MaxNative(inverse, inverses[lane]);
        return 1 / inverse;
    }

    private void Advance(double step)
    {
        for (int k = 0; k < s.Length; k++)
        {
            scalings[k].Scale(ds[k], out ds[k]);
            scalings[k].Unscale(dz[k], out dz[k]);
        }
        AddMultiple(s, step, ds);
        AddMultiple(z, step, dz);
        for (int j = 0; j < x.Length; j++)
            x[j] += step * dx[j];
        bounds.Advance(step);
    }
}
