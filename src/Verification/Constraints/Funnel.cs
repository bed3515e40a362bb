namespace SymbolicRendezvous.Verification;

/// <summary>A corridor's shape: outside a ball, or else inside a cone whose apex is the ball's centre.</summary>
internal sealed record Funnel(Corridor Corridor) : Shape
{
    // A cloud is held against a pyramid of this many faces that fits inside the cone, and is narrower by less than 1e-4.
    private const int Faces = 256;

    private readonly Vector3D axis = Corridor.Axis.Unit;
    private readonly (double Sin, double Cos) angle = Math.SinCos(Corridor.HalfAngle);

    public Ellipsoid Ball { get; } = new(Corridor.Apex, new Vector3D(1, 1, 1) * Corridor.Range, 1);

    public override double Size => Corridor.Range;

    private HalfSpace[] Pyramid => field ??= [.. Enumerable.Range(0, Faces).Select(Face)];

    private Rim Rim => field ??= new(Ball, Pyramid);

    // A record would compare and hash the pyramid and the rim too, which any thread may make while a set holds the funnel.
    public bool Equals(Funnel? other) => Corridor == other?.Corridor;

    public override int GetHashCode() => Corridor.GetHashCode();

    public override double Margin(Cloud cloud) =>
        IsAcrossRim(cloud) ? Rim.Worst(cloud, plane => plane.Margin(cloud)).Margin : Math.Max(Ball.Margin(cloud), Inside(cloud));

    public override double Least(Cloud start, Cloud end, Vector3D sag)
    {
        double inside = Math.Min(Inside(start), Inside(end));
        if (start.Spread is not null && start.Midway(end) is var middle && IsAcrossRim(middle))
            inside = Rim.Worst(middle, plane => Math.Min(plane.Margin(start), plane.Margin(end))).Margin;
        return Math.Max(Ball.Least(start, end, sag), inside - sag.Length / Size);
    }

    public override HalfSpace Facing(Cloud cloud)
    {
        if (IsAcrossRim(cloud))
            return Rim.Worst(cloud, plane => plane.Margin(cloud)).Plane;
        return Ball.Margin(cloud) > Inside(cloud) ? Ball.Facing(cloud) : Wall(cloud);
    }

    /// <summary>The tangent plane of the cone that the cloud is nearest to crossing, or furthest past.</summary>
    public HalfSpace Wall(Cloud cloud)
    {
        if (cloud.Spread is not null)
            return Pyramid.MinBy(face => face.Margin(cloud));
        var offset = cloud.Centre - Corridor.Apex;
        var aside = offset - axis * offset.Dot(axis);
        return Wall(aside.Length > 1e-15 * offset.Length ? aside.Unit : axis.Across);
    }

    private double Inside(Cloud cloud) => Wall(cloud).Margin(cloud);

    /// <summary>Whether neither the cloud's worst point for the cone nor that for the range is its worst for the two together.</summary>
    private bool IsAcrossRim(Cloud cloud)
    {
        if (cloud.Spread is null)
            return false;
        var wall = Wall(cloud);
        if (!(Ball.Margin(new(cloud.Centre - cloud.Furthest(wall.Normal))) > wall.Margin(cloud)))
            return false;
        var (distance, direction) = cloud.Against(Ball.Centre, Ball.Axes).Extremity(1);
        return Inside(new(Corridor.Apex + direction * (distance * Size))) > distance - 1;
    }

    private HalfSpace Face(int index)
    {
        var (sin, cos) = double.SinCosPi(2.0 * index / Faces);
        return Wall((axis.Across * cos + axis.Cross(axis.Across) * sin) * (1 / double.CosPi(1.0 / Faces)));
    }

    private HalfSpace Wall(Vector3D outward)
    {
        var normal = (axis * angle.Sin - outward * angle.Cos) * (1 / Size);
        return new(normal, normal.Dot(Corridor.Apex));
    }
}
