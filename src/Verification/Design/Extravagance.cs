namespace SymbolicRendezvous.Verification;

/// <summary>Warns of a plan that takes far more than the least fuel.</summary>
internal static class Extravagance
{
    private const double Factor = 3;

    private const string Advice = "The objective does not count fuel: use --objective fuel, or set limits.total_delta_v.";

    public static IEnumerable<string> Warnings(SearchSpace space, double total, LeastFuel bound)
    {
        if (total <= Factor * bound.Exact + bound.Rounding)
            return [];
        string cost = Invariant($"This plan takes {total:G6} m/s, far more than the");
        if (space.Checker.Boundaries.Length == 0 && space.Scenario.Waypoints.Count == 0)
            return
            [
                Invariant($"{cost} least fuel, {bound.Value:G4} m/s. ")
                    + (space.IsFuel ? "That takes more impulses, or other times." : Advice),
            ];

        // A zone or a waypoint may be what costs, and the bound leaves those out. Only a cheaper plan shows waste.
        double cheapest = space.IsFuel ? total : Math.Min(space.LeastTotal, CheapPair(space));
        return total > Factor * cheapest
            ? [Invariant($"{cost} least fuel: another within the limits takes {cheapest:G4} m/s. {Advice}")]
            : [];
    }

    private static double CheapPair(SearchSpace space)
    {
        if (space.Scenario.Waypoints.Count > 0)
            return double.PositiveInfinity;
        double[] times = space.SparseTimes(1 + space.Times.Length / 40);
        var coarse = new SearchSpace(space.Checker, times, space.LastDeparture, space.Options with { Objective = Objective.Fuel }, default);
        new TwoImpulseSearch(coarse).Run(_ => { });
        return coarse.LeastTotal;
    }
}
