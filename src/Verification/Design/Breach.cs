namespace SymbolicRendezvous.Verification;

/// <summary>The worst point of a passage that breaks its boundary.</summary>
internal sealed record Breach(Passage Passage, Extreme Where)
{
    /// <summary>Those deeper than the slack, worst first and at distinct times.</summary>
    /// <param name="checker">The limits.</param>
    /// <param name="passages">Where to look.</param>
    /// <param name="slack">In units of each zone's size.</param>
    /// <param name="undecided">The passages that may be broken though no breach is found. The others keep within the slack and a hundredth.</param>
    public static List<Breach> Of(Checker checker, IEnumerable<Passage> passages, double slack, out List<Passage> undecided)
    {
        undecided = [];
        List<Breach> breaches = [];
        foreach (var passage in passages)
        {
            var where = CoastSearch.Deepest(checker, passage, slack);

            // A cloud's margin is sought only roughly.
            if (passage.Boundary.IsUncertain || !double.IsFinite(where.Margin))
                undecided.Add(passage);
            bool IsTheSame(Breach other) => other.Where.Time == where.Time && other.Passage.Boundary.Shape == passage.Boundary.Shape;
            if (
                where.Margin < -slack
                && double.IsFinite(where.Margin)
                && !breaches.Exists(other => IsTheSame(other) && other.Where.Margin <= where.Margin)
            )
                breaches.Add(new(passage, where));
        }
        breaches.Sort((a, b) => a.Where.Margin.CompareTo(b.Where.Margin));
        return breaches;
    }

    /// <summary>The ellipsoid that it could go round, if it is of that kind.</summary>
    public Ellipsoid? Obstacle =>
        Passage.Boundary.Shape switch
        {
            Ellipsoid { Side: > 0 } zone => zone,
            Funnel funnel => funnel.Ball,
            _ => null,
        };

    /// <summary>The ways past the obstacle besides the side that the path leans to: the far side, over, under, and early or late.</summary>
    public IEnumerable<Vector3D> OtherSides()
    {
        if (Obstacle is not { } zone)
            return [];
        var heading = Where.State.Velocity.Over(zone.Axes);
        heading = heading.Length > 0 ? heading.Unit : new(0, 1, 0);
        var position = zone.Scaled(Where.State.Position);
        var aside = position - heading * position.Dot(heading);
        var lean = aside.Length > 1e-6 ? aside.Unit : heading.Across;
        var over = heading.Cross(lean);
        return [lean * -1, over, heading * -1, heading, over * -1, zone.Scaled(Passage.Coast.State.Position).Unit];
    }
}
