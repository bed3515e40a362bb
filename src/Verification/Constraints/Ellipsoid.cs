using System.Runtime.CompilerServices;

namespace SymbolicRendezvous.Verification;

/// <summary>One side of an ellipsoid.</summary>
/// <param name="Centre">In metres.</param>
/// <param name="Axes">The semi-axes, in metres.</param>
/// <param name="Side">1 to stay outside, −1 to stay inside.</param>
internal sealed record Ellipsoid(Vector3D Centre, Vector3D Axes, int Side) : Shape
{
    public override double Size => Axes.Smallest;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Margin(Cloud cloud) =>
        Side * ((cloud.Spread is null ? Scaled(cloud.Centre).Length : cloud.Against(Centre, Axes).Extremity(Side).Distance) - 1);

    public override double Least(Cloud start, Cloud end, Vector3D sag) => AlongChords(start, end) - sag.Over(Axes).Length;

    public override HalfSpace Facing(Cloud cloud) => Tangent(cloud.Against(Centre, Axes).Extremity(Side).Direction);

    /// <summary>At the point that lies in this direction when the ellipsoid is scaled to the unit sphere.</summary>
    public HalfSpace Tangent(Vector3D direction)
    {
        var normal = direction.Over(Axes) * Side;
        return new(normal, normal.Dot(Centre) + Side);
    }

    /// <summary>A position in the coordinates that make the ellipsoid the unit sphere.</summary>
    public Vector3D Scaled(Vector3D position) => (position - Centre).Over(Axes);

    private double AlongChords(Cloud start, Cloud end)
    {
        // The inside is convex, and so is a half-space of the outside: each holds any chord between its points.
        if (Side < 0)
            return Math.Min(Margin(start), Margin(end));
        if (start.Spread is not null)
        {
            var plane = Facing(start.Midway(end));
            return Math.Max(-1, Math.Min(plane.Margin(start), plane.Margin(end)));
        }
        Vector3D first = Scaled(start.Centre),
            chord = Scaled(end.Centre) - first;
        double along = chord == default ? 0 : Math.Clamp(-first.Dot(chord) / chord.Dot(chord), 0, 1);
        return (first + chord * along).Length - 1;
    }
}
