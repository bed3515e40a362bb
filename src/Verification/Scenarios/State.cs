namespace SymbolicRendezvous.Verification;

/// <summary>The chaser's position (m) and velocity (m/s) relative to the target, in the rotating frame.</summary>
public readonly record struct State(Vector3D Position, Vector3D Velocity)
{
    /// <summary>The position, then the velocity.</summary>
    public double[] ToArray() => [Position.X, Position.Y, Position.Z, Velocity.X, Velocity.Y, Velocity.Z];

    internal static State From(ReadOnlySpan<double> values) => new(Vector3D.From(values), Vector3D.From(values[3..]));

    internal State After(Vector3D impulse) => new(Position, Velocity + impulse);
}
