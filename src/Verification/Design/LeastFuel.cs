namespace SymbolicRendezvous.Verification;

/// <summary>
/// A lower bound on the total Δv of every plan for a scenario. A hold fixes the state, so the stages between holds are bounded apart.
/// The limits on the path and on each impulse are left out, and so is a waypoint that has neither a time nor a hold.
/// </summary>
internal sealed class LeastFuel
{
    private const int PrimerSamples = 400;

    private readonly List<PrimerSearch> stages = [];

    public LeastFuel(Dynamics dynamics, CancellationToken cancellation)
    {
        var scenario = dynamics.Scenario;
        var waypoints = scenario.Waypoints;
        var (earliest, latest) = Windows(scenario);
        var origin = new Coast(scenario.Initial, 0, 0);
        List<Stop> passed = [];
        double holding = 0;
        for (int k = 0; k <= waypoints.Count; k++)
        {
            if (k < waypoints.Count && waypoints[k].Hold is null)
            {
                if (waypoints[k].Time is { } time && origin.Start == origin.End)
                    passed.Add(new(time, waypoints[k]));
                continue;
            }

            // The origin's start and end are the soonest and the latest that the stage begins. Only constant dynamics can ignore that.
            var goal = k < waypoints.Count ? new State(waypoints[k].Position, default) : scenario.Final;
            double soonest = Math.Max(origin.Start, earliest[k] - (origin.End - origin.Start));
            if (latest[k] > origin.Start && (origin.Start == origin.End || !scenario.Model.IsTimeVarying))
                stages.Add(new(dynamics, new(origin, passed, goal), Math.Min(soonest, latest[k]), latest[k], cancellation));
            if (k == waypoints.Count)
                break;
            double hold = waypoints[k].Hold!.Value;
            if (earliest[k] == latest[k] || !scenario.Model.IsTimeVarying)
                holding += dynamics.HoldCost(goal.Position, earliest[k], earliest[k] + hold);
            origin = new(goal, earliest[k] + hold, latest[k] + hold);
            passed = [];
        }

        Exact = holding;
        foreach (var stage in stages)
            Exact += stage.Bound;
        double reach = Math.Max(scenario.Initial.Position.Length, scenario.Final.Position.Length);
        foreach (var waypoint in waypoints)
            reach = Math.Max(reach, waypoint.Position.Length);
        double speed = reach * scenario.MeanMotion + scenario.Initial.Velocity.Length + scenario.Final.Velocity.Length + Exact;
        Rounding = Limits.Tolerance * speed;

        // The checker accepts a miss of the tolerance times the size of the plan's own motion, which for a cheap plan is about this.
        var (miss, slip) = scenario.Limits.Arrival ?? default;
        var accepted = new ArrivalTolerance(miss + 10 * Rounding / scenario.MeanMotion, slip + 10 * Rounding);
        double allowing = holding * (1 - 1e-6);
        foreach (var stage in stages)
            allowing += stage.BoundAllowing(accepted);
        Value = Math.Min(Exact, allowing);
        if (waypoints.All(waypoint => waypoint.Time is not null) && stages.Count > 0)
            Schedule = IdealSchedule(waypoints);
    }

    /// <summary>For the plans that the checker accepts.</summary>
    public double Value { get; }

    /// <summary>For those that aim exactly, as every designed plan does.</summary>
    public double Exact { get; }

    /// <summary>A speed that is rounding in this scenario.</summary>
    public double Rounding { get; }

    /// <summary>The times of the plan that meets the bound if no limit is in its way; null if a waypoint has no time.</summary>
    public Schedule? Schedule { get; }

    public IReadOnlyList<PrimerSample> PrimerHistory()
    {
        List<PrimerSample> samples = [];
        foreach (var stage in stages)
        {
            if (stage.Primer is not { HasAKnownStart: true, Gain: > 0.5 and < 2 } primer)
                continue;
            for (int k = 0; k <= PrimerSamples; k++)
            {
                double time = double.Lerp(primer.Start, primer.End, (double)k / PrimerSamples);
                samples.Add(new(time, primer.VectorAt(time)));
            }
        }
        return samples;
    }

    /// <summary>With a time for every waypoint the stages follow one another, so their times are in order.</summary>
    private Schedule IdealSchedule(IReadOnlyList<Waypoint> waypoints)
    {
        List<double> times = [],
            visits = [];
        foreach (var stage in stages)
            times.AddRange(stage.Times());
        foreach (var waypoint in waypoints)
            visits.Add(waypoint.Time!.Value);
        return new(times.ToArray(), visits.ToArray());
    }

    /// <summary>The soonest and the latest time of each waypoint, and then of the arrival.</summary>
    private static (double[] Earliest, double[] Latest) Windows(Scenario scenario)
    {
        var waypoints = scenario.Waypoints;
        double[] earliest = scenario.SoonestDone(),
            latest = new double[waypoints.Count + 1];
        for (int k = 0; k < waypoints.Count; k++)
            earliest[k] = waypoints[k].Time ?? earliest[k];
        earliest[^1] = scenario.ArrivalTime ?? earliest[^1];
        latest[^1] = scenario.Deadline!.Value;
        for (int k = waypoints.Count - 1; k >= 0; k--)
            latest[k] = waypoints[k].Time ?? Math.Max(earliest[k], latest[k + 1] - (waypoints[k].Hold ?? 0));
        return (earliest, latest);
    }
}
