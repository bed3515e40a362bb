namespace SymbolicRendezvous.Verification;

/// <summary>Says why a scenario has no plan.</summary>
internal static class Infeasibility
{
    /// <summary>What rules out every plan at once: where the chaser starts or must go.</summary>
    public static string? OfPlaces(Checker checker)
    {
        var scenario = checker.Dynamics.Scenario;
        if (checker.BreachesBefore(0).FirstOrDefault(passage => passage.Boundary.IsMonotone) is { } atStart)
            return $"the initial state already breaks {Title(scenario, atStart.Boundary.Name)}"
                + (atStart.Missed is null ? "" : ", if it drifts");
        double miss = checker.Limits.Arrival?.Position ?? 0;
        string? Broken(string what, Vector3D position, double? time) =>
            checker
                .Boundaries.Where(boundary => boundary is { Drift: null, IsUncertain: false })
                .Where(boundary => boundary.From <= (time ?? 0) && boundary.Until >= (time ?? scenario.Deadline))
                .Where(boundary => boundary.Shape.Margin(new(position)) + miss / boundary.Shape.Size < -Limits.Tolerance)
                .Select(boundary => $"{what} breaks {Title(scenario, boundary.Name)}")
                .FirstOrDefault();
        return scenario
            .Waypoints.Select((waypoint, k) => Broken(Scenario.WaypointName(k), waypoint.Position, waypoint.Time))
            .Append(Broken("the final position", scenario.Final.Position, scenario.ArrivalTime))
            .FirstOrDefault(reason => reason is not null);
    }

    public static string? OfFuel(Limits limits, LeastFuel bound) =>
        bound.Value > Limits.Ceiling(limits.TotalDeltaV)
            ? Invariant(
                $"what stands in the way is limits.total_delta_v. No plan needs less than {bound.Value:G6} m/s, with any impulses at any times."
            )
            : null;

    /// <summary>Which limits stand in the way, once the grid is known to hold no plan.</summary>
    public static string OfTheGrid(SearchSpace space, TwoImpulseSearch pairs)
    {
        if (!space.IsSpaced(0, space.Deadline))
            return "limits.time leaves no room for two impulses that keep limits.spacing, which is one step by default";
        var limits = space.Checker.Limits;
        var (total, impulse) = pairs.Least;
        var obstacles = new SortedSet<string>(space.Obstacles, StringComparer.Ordinal);
        bool lacksFuel = double.IsFinite(total) && total > Limits.Ceiling(limits.TotalDeltaV),
            lacksThrust = double.IsFinite(impulse) && impulse > Limits.Ceiling(limits.Impulse);
        if (lacksFuel || (obstacles.Count == 0 && !lacksThrust && limits.TotalDeltaV is not null))
            obstacles.Add("total_delta_v");
        if (lacksThrust || (space.Obstacles.Count == 0 && !lacksFuel && limits.Impulse is not null))
            obstacles.Add("impulse");

        string reason =
            $"what stands in the way is {string.Join(" and ", obstacles.DefaultIfEmpty("arrival").Select(name => Title(space.Scenario, name)))}.";
        if (double.IsFinite(total))
            reason += Invariant($" Two impulses need at least {total:G6} m/s in all, and one of at least {impulse:G6} m/s.");
        if (space.Times.FirstOrDefault(time => time > space.LastDeparture) is > 0 and var later)
        {
            string broken = Title(space.Scenario, space.Checker.BreachesBefore(later).First().Boundary.Name);
            reason += Invariant($" The first impulse must come by {space.LastDeparture} s, or the coast breaks {broken}.");
        }
        return reason;
    }

    private static string Title(Scenario scenario, string constraint)
    {
        if (constraint == "arrival")
            return "a singular transfer time";
        return scenario.Zones.Any(zone => zone.Name == constraint) ? $"the zone '{constraint}'" : "limits." + constraint;
    }
}
