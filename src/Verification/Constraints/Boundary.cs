namespace SymbolicRendezvous.Verification;

/// <summary>An ellipsoid round the target that the chaser must keep to one side of.</summary>
/// <param name="Name">The key under [limits] that it enforces.</param>
/// <param name="Axes">The semi-axes, in metres.</param>
/// <param name="Side">1 to stay outside, −1 to stay inside.</param>
/// <param name="Uncertainty">What the navigation error adds, if it counts.</param>
internal sealed record Boundary(string Name, Vector3D Axes, int Side, UncertaintyEnvelope? Uncertainty = null)
{
    /// <summary>How far a position is on the right side, as a fraction of the ellipsoid's size.</summary>
    public double Margin(Vector3D position, double time) => Side * (position.Over(Axes).Length - 1) - Allowance(time, time);

    /// <summary>The most that uncertainty takes from the margin between two times.</summary>
    public double Allowance(double from, double to) => Uncertainty?.Greatest(from, to) ?? 0;
}

/// <summary>The least margin found along a coast, with the time and the state there.</summary>
internal readonly record struct Extreme(double Margin, double Time, State State);
