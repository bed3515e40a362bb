namespace SymbolicRendezvous.Verification;

/// <summary>What makes a scenario's waypoints, zones and times valid and free of contradiction.</summary>
internal static class RouteRules
{
    public const int MostWaypoints = 32,
        MostZones = 256;

    private static readonly string[] ReservedNames =
    [
        "total_delta_v",
        "impulse",
        "min_impulse",
        "time",
        "spacing",
        "sigma",
        "passive_safety",
        "arrival",
        "arrival_time",
    ];

    /// <summary>How a fault names the item of a list of tables, counted from 1.</summary>
    public static string KeyOf(string list, int index) => Invariant($"{list}[{index + 1}]");

    /// <summary>Each number with the least that it may be.</summary>
    public static IEnumerable<Bounded> Numbers(Scenario scenario)
    {
        foreach (var (i, waypoint) in scenario.Waypoints.Index())
        {
            string key = KeyOf("waypoint", i);
            yield return new(key + ".position", waypoint.Position, -ScenarioRules.Huge);
            yield return new(key + ".time", waypoint.Time, 0);
            yield return new(key + ".hold", waypoint.Hold, ScenarioRules.Tiny);
        }
        foreach (var (i, zone) in scenario.Zones.Index())
        {
            foreach (var number in Numbers(zone))
                yield return number with
                {
                    Key = $"{KeyOf("zone", i)}.{number.Key}",
                };
        }
    }

    public static IEnumerable<(string Key, string Fault)> Faults(Scenario scenario) => ZoneFaults(scenario).Concat(TimeFaults(scenario));

    private static Bounded[] Numbers(Zone zone)
    {
        const double Any = -ScenarioRules.Huge,
            Positive = ScenarioRules.Tiny;
        Bounded[] own = zone switch
        {
            KeepOutZone keepOut => [new("axes", keepOut.Axes, Positive), new("centre", keepOut.Centre, Any)],
            StayInZone stayIn => [new("axes", stayIn.Axes, Positive), new("centre", stayIn.Centre, Any)],
            Corridor cone => [new("apex", cone.Apex, Any), new("axis", cone.Axis, Any), new("range", cone.Range, Positive)],
            _ => [],
        };
        return [.. own, new("from", zone.From, 0), new("until", zone.Until, 0), new("passive", zone.Passive, 0)];
    }

    private static IEnumerable<(string Key, string Fault)> ZoneFaults(Scenario scenario)
    {
        if (scenario.Zones.Count > MostZones)
            yield return ("zone", Invariant($"is given more than {MostZones} times"));
        HashSet<string> taken = [.. ReservedNames, .. scenario.Waypoints.Select((_, i) => Scenario.WaypointName(i))];
        if (scenario.Limits.KeepOut is not null)
            taken.Add("keep_out");
        if (scenario.Limits.Approach is not null)
            taken.Add("approach");
        foreach (var (i, zone) in scenario.Zones.Index())
        {
            string key = KeyOf("zone", i);
            if (string.IsNullOrWhiteSpace(zone.Name))
                yield return (key + ".name", "must not be empty");
            else if (!taken.Add(zone.Name))
                yield return (key + ".name", "is the name of another zone or limit");
            if (zone.Until <= (zone.From ?? 0))
                yield return (key + ".until", Invariant($"must be after the zone starts to apply, at {zone.From ?? 0} s"));
            if (zone is Corridor { Axis.Length: < ScenarioRules.Tiny })
                yield return (key + ".axis", "must not be zero");
            if (zone is Corridor { HalfAngle: not (> 0 and <= Math.PI / 2) })
                yield return (key + ".half_angle", "must be above 0 and at most 90 deg; a bare number is in radians, so write \"10 deg\"");
        }
    }

    private static IEnumerable<(string Key, string Fault)> TimeFaults(Scenario scenario)
    {
        if (scenario.ArrivalTime > Limits.Ceiling(scenario.Limits.Time))
            yield return ("final.time", "is after limits.time");
        if (scenario.Waypoints.Count > MostWaypoints)
            yield return ("waypoint", Invariant($"is given more than {MostWaypoints} times"));
        double[] done = scenario.SoonestDone();
        for (int i = 0; i < scenario.Waypoints.Count; i++)
        {
            var waypoint = scenario.Waypoints[i];
            string key = KeyOf("waypoint", i);
            if (waypoint.Time < done[i])
                yield return (key + ".time", Invariant($"is before {done[i]} s, when the waypoints before it are done"));
            if (done[i + 1] > Limits.Ceiling(scenario.Deadline))
            {
                string limit = scenario.ArrivalTime is null ? "limits.time" : "final.time";
                key += waypoint.Hold is null ? ".time" : ".hold";
                yield return (key, Invariant($"reaches to {done[i + 1]} s, which is after {limit}"));
                yield break;
            }
        }
    }
}
