using System.Runtime.CompilerServices;

namespace SymbolicRendezvous.Verification;

/// <summary>The chaser's position (m) and velocity (m/s) relative to the target, in the rotating frame.</summary>
public readonly record struct State(Vector3D Position, Vector3D Velocity)
{
    internal State Abs => new(Position.Abs, Velocity.Abs);

    /// <summary>The position, then the velocity.</summary>
    public double[] ToArray() => [Position.X, Position.Y, Position.Z, Velocity.X, Velocity.Y, Velocity.Z];

    internal static State From(ReadOnlySpan<double> values) => new(Vector3D.From(values), Vector3D.From(values[3..]));

    internal double Dot(State other) => Position.Dot(other.Position) + Velocity.Dot(other.Velocity);

    /// <summary>A 6×6 matrix, given row by row, times this state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal State Times(ReadOnlySpan<double> rows)
    {
        Span<double> product = stackalloc double[6];
        for (int i = 0; i < 6; i++)
            product[i] = From(rows.Slice(6 * i, 6)).Dot(this);
        return From(product);
    }

    /// <summary>The same for the matrix's transpose.</summary>
    internal State TimesTranspose(ReadOnlySpan<double> rows)
    {
        Span<double> product = stackalloc double[6];
        var (x, y, z) = Position;
        var (u, v, w) = Velocity;
        for (int j = 0; j < 6; j++)
            product[j] = rows[j] * x + rows[6 + j] * y + rows[12 + j] * z + (rows[18 + j] * u + rows[24 + j] * v + rows[30 + j] * w);
        return From(product);
    }

    internal State Plus(State other, double factor = 1) => new(Position + other.Position * factor, Velocity + other.Velocity * factor);

    internal State After(Vector3D impulse) => new(Position, Velocity + impulse);
}
