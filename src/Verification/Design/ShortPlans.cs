namespace SymbolicRendezvous.Verification;

/// <summary>Plans of one impulse or none: the chaser drifts to the final position, whether or not the grid has that time.</summary>
internal static class ShortPlans
{
    public static void OfferTo(SearchSpace space)
    {
        var (dynamics, scenario) = (space.Checker.Dynamics, space.Scenario);
        double deadline = space.Deadline;
        State Drift(double time) => dynamics.Propagate(scenario.Initial, 0, time);
        double Miss(double time) => (Drift(time).Position - scenario.Final.Position).Length;
        List<double> arrivals = [deadline];
        if (scenario.ArrivalTime is null)
            arrivals = [0, .. Valleys.Of(Miss, 0, deadline, 4 + (int)(2 * deadline * dynamics.Pace)), deadline];
        foreach (double time in arrivals)
        {
            space.Cancellation.ThrowIfCancellationRequested();
            var stop = new Impulse(time, scenario.Final.Velocity - Drift(time).Velocity);
            foreach (var flight in (Flight[])[new(dynamics, [], time), new(dynamics, [stop])])
            {
                if (!flight.IsExact || space.Checker.Fault(flight) is not null)
                    continue;
                Impulse[] plan = [flight.Impulses.Count > 0 ? stop : new(time, default)];
                space.Offer(new(plan, flight.TotalDeltaV) { Visits = [.. flight.Visits.Select(visit => visit.Time)] });
                break;
            }
        }
    }
}
