using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SymbolicRendezvous.Verification;

/// <summary>The two impulses for a run of departures and one arrival, computed a vector at a time.</summary>
/// <param name="dynamics">The motion.</param>
/// <param name="times">The grid.</param>
/// <param name="epochs">If given, Φ is needed only once for each arrival, which pays on an ellipse.</param>
internal sealed class PairTable(Dynamics dynamics, double[] times, EpochTable? epochs)
{
    public const int Chunk = 128;

    // Where Φrv is worse conditioned than this, a cell is solved with care for its null space.
    private const double NearlySingular = 1e-8;

    private readonly double[] departures = new double[Chunk],
        effects = new double[18 * Chunk],
        results = new double[8 * Chunk],
        shifts = new double[18 * Chunk];
    private readonly Forward toArrival = new(dynamics),
        toShift = new(dynamics);
    private int first,
        count,
        width;
    private double shiftTime;

    /// <summary>Each total Δv; NaN where Φrv is nearly singular.</summary>
    public ReadOnlySpan<double> Totals => results.AsSpan(6 * width, width);

    /// <summary>The larger of each plan's two impulses.</summary>
    public ReadOnlySpan<double> Larger => results.AsSpan(7 * width, width);

    /// <summary>Solves up to <see cref="Chunk"/> cells.</summary>
    /// <param name="firstPoint">The first departure.</param>
    /// <param name="points">How many departures.</param>
    /// <param name="arrival">The time of the second impulse.</param>
    /// <param name="miss">The final state less the state that the chaser would have then with no impulse.</param>
    public void Fill(int firstPoint, int points, double arrival, State miss)
    {
        first = firstPoint;
        count = points;
        width = (count + 7) / 8 * 8;
        shiftTime = double.NaN;
        times.AsSpan(first, count).CopyTo(departures);
        departures.AsSpan(count..width).Fill(times[first]);
        Effects(arrival, toArrival, 6, effects);
        double span = dynamics.TimeScale(arrival - times[first]);
        Solve(Vectors(effects.AsSpan(0, 18 * width)), miss.Position, miss.Velocity, span, Vectors(results));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D First(int i) => new(results[i], results[width + i], results[2 * width + i]);

    public Vector3D Second(int i) => new(results[3 * width + i], results[4 * width + i], results[5 * width + i]);

    /// <summary>How far a cell's first impulse moves the chaser by some time. Asking for one time again is cheap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector3D Shift(int i, double time)
    {
        if (shiftTime != time)
            Effects(shiftTime = time, toShift, 3, shifts);
        var change = First(i);
        return new(ShiftRow(0, i).Dot(change), ShiftRow(1, i).Dot(change), ShiftRow(2, i).Dot(change));
    }

    private static Span<Vector<double>> Vectors(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);

    private static Vector<double> Square(Vector<double> x, Vector<double> y, Vector<double> z) => x * x + y * y + z * z;

    /// <summary>Solves Φrv Δv₁ = miss by cofactors. Writes Δv₁, Δv₂, their total and the larger; the total is NaN where Φrv is nearly singular.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Solve(ReadOnlySpan<Vector<double>> effects, Vector3D miss, Vector3D slip, double span, Span<Vector<double>> results)
    {
        int stride = effects.Length / 18;
        for (int v = 0; v < stride; v++)
        {
            Vector<double> a = effects[v],
                b = effects[stride + v],
                c = effects[2 * stride + v],
                d = effects[3 * stride + v],
                e = effects[4 * stride + v];
            Vector<double> f = effects[5 * stride + v],
                g = effects[6 * stride + v],
                h = effects[7 * stride + v],
                i = effects[8 * stride + v];
            Vector<double> xx = e * i - f * h,
                xy = c * h - b * i,
                xz = b * f - c * e,
                yx = f * g - d * i,
                yy = a * i - c * g,
                yz = c * d - a * f;
            Vector<double> zx = d * h - e * g,
                zy = b * g - a * h,
                zz = a * e - b * d,
                determinant = a * xx + b * yx + c * zx,
                inverse = Vector<double>.One / determinant;
            var x = results[v] = (xx * miss.X + xy * miss.Y + xz * miss.Z) * inverse;
            var y = results[stride + v] = (yx * miss.X + yy * miss.Y + yz * miss.Z) * inverse;
            var z = results[2 * stride + v] = (zx * miss.X + zy * miss.Y + zz * miss.Z) * inverse;
            for (int k = 0; k < 3; k++)
            {
                int row = (9 + 3 * k) * stride + v;
                results[(3 + k) * stride + v] =
                    new Vector<double>(slip[k]) - effects[row] * x - effects[row + stride] * y - effects[row + 2 * stride] * z;
            }
            Vector<double> first = Vector.SquareRoot(Square(x, y, z)),
                second = Vector.SquareRoot(Square(results[3 * stride + v], results[4 * stride + v], results[5 * stride + v]));
            var scale =
                (Square(xx, xy, xz) + Square(yx, yy, yz) + Square(zx, zy, zz))
                * (Square(a, b, c) + Square(d, e, f) + Square(g, h, i) + new Vector<double>(span * span));
            var isRegular = Vector.GreaterThan(determinant * determinant, scale * (NearlySingular * NearlySingular));
            results[6 * stride + v] = Vector.ConditionalSelect(isRegular, first + second, new Vector<double>(double.NaN));
            results[7 * stride + v] = Vector.MaxNative(first, second);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector3D ShiftRow(int axis, int i) =>
        new(shifts[3 * axis * width + i], shifts[(3 * axis + 1) * width + i], shifts[(3 * axis + 2) * width + i]);

    /// <summary>Writes at least so many rows of [Φrv; Φvv], from each departure to one time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Effects(double time, Forward forward, int rows, Span<double> table)
    {
        if (epochs is null)
        {
            dynamics.Effects(departures.AsSpan(0, width), time, table);
            return;
        }
        double[] phi = forward.To(time);
        table[..(3 * rows * width)].Clear();
        for (int axis = 0; axis < 3; axis++)
        {
            for (int index = 0; index < 6; index++)
            {
                if (epochs.Component(axis, index) is not { } component)
                    continue;
                for (int row = 0; row < rows; row++)
                    Spans.AddMultiple(table.Slice((3 * row + axis) * width, count), phi[6 * row + index], component.AsSpan(first));
            }
        }
    }

    /// <summary>Φ from t = 0, which is kept for as long as the time stays the same.</summary>
    private sealed class Forward(Dynamics dynamics)
    {
        private readonly double[] phi = new double[36];
        private double known = double.NaN;

        public double[] To(double time)
        {
            if (time != known)
                dynamics.Transition(0, known = time, phi);
            return phi;
        }
    }
}
