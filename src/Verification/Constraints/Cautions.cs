namespace SymbolicRendezvous.Verification;

/// <summary>What breaks no limit, but what whoever flies a plan should know.</summary>
internal static class Cautions
{
    // How far the drift after the arrival is followed, unless a zone's passive horizon is longer.
    private const int Orbits = 16;

    private const int SamplesPerCoast = 40;

    public static IEnumerable<string> OfHolds(Flight flight) =>
        flight
            .Visits.Where(visit => visit.HoldDeltaV > flight.Rounding)
            .Select(visit =>
                Invariant($"The hold at {visit.Time:0.###} s needs steady thrust of {visit.HoldDeltaV / visit.Hold:G4} m/s² on average. ")
                + Invariant($"That is {visit.HoldDeltaV:G4} m/s, which the total Δv includes.")
            );

    /// <summary>For each keep-out zone, when the chaser enters it if it is left alone after it arrives.</summary>
    public static IEnumerable<string> OfDriftAfterArrival(Checker checker, Flight flight)
    {
        var dynamics = checker.Dynamics;
        var coast = new Coast(flight.End, flight.Arrival, double.PositiveInfinity);
        double usual = Math.Min(Orbits * Math.Tau / dynamics.Scenario.MeanMotion, 1e4 / dynamics.Pace);
        foreach (var zone in checker.Boundaries)
        {
            if (zone is not { Shape: Ellipsoid { Side: > 0 }, Drift: null, IsUncertain: false })
                continue;
            double passive = checker.Boundaries.Where(other => other.Shape == zone.Shape).Max(other => other.Drift ?? 0);
            var (from, to) = zone.During(flight.Arrival, flight.Arrival + Math.Max(usual, passive));
            bool IsClearUntil(double time) => checker.Holds(new(coast, zone, from, time));
            if (from > to || (from == flight.Arrival && !IsClearUntil(from)) || IsClearUntil(to))
                continue;
            double clear = from;
            for (int halving = 0; halving < 30; halving++)
                (clear, to) = IsClearUntil((clear + to) / 2) ? ((clear + to) / 2, to) : (clear, (clear + to) / 2);
            string name = zone.Name == "keep_out" ? "the keep-out zone" : $"the keep-out zone '{zone.Name}'";
            yield return Invariant($"Left to drift after it arrives, the chaser enters {name} {to - flight.Arrival:0} s later.");
        }
    }

    /// <summary>limits.sigma is about what the filter knows. The true state strays further from the plan between corrections.</summary>
    public static IEnumerable<string> OfDispersion(Checker checker, Flight flight, Dispersion dispersion)
    {
        foreach (var passage in checker.Passages(flight).Where(passage => passage.Boundary is { IsUncertain: true, Drift: null }))
        {
            for (int k = 0; k <= SamplesPerCoast; k++)
            {
                double time = Math.Min(passage.To, double.Lerp(passage.From, passage.To, (double)k / SamplesPerCoast));
                var cloud = checker.Uncertainty!.Around(flight.StateAt(time).Position, dispersion.At(time).ToRowMajorArray());
                if (passage.Boundary.Shape.Margin(cloud) >= 0)
                    continue;
                yield return Invariant(
                    $"limits.sigma holds for the filter's error, but at {time:0} s the true state's dispersion round the plan "
                ) + "reaches across a boundary. 'simulate' counts how often.";
                yield break;
            }
        }
    }
}
