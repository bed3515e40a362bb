namespace SymbolicRendezvous.Verification;

/// <summary>Searches ever finer grids around the best plan, following it for as long as it moves.</summary>
internal static class Refinement
{
    // Each grid reaches this many steps to each side, at a quarter of the last one's step.
    private const int Reach = 48,
        Zooms = 9,
        MostMoves = 40;

    /// <summary>Each plan is better than the last.</summary>
    public static IEnumerable<Candidate> Of(SearchSpace space)
    {
        var best = space.Best!;
        double deadline = space.Deadline,
            departure = space.LastDeparture;
        for (double gap = space.Options.Step; gap > 1e-9 * space.Options.Step; gap /= 2)
        {
            if (departure + gap <= deadline && space.Checker.CanWait(departure + gap))
                departure += gap;
        }
        for (int zoom = 1, moves = 0; zoom <= Zooms && moves < MostMoves && best.Impulses.Length > 1; moves++)
        {
            double step = space.Options.Step / Math.Pow(4, zoom);
            int reach = best.Impulses.Length == 2 ? Reach : Reach / 4;
            var around = best.Impulses.SelectMany(impulse => Enumerable.Range(-reach, 2 * reach + 1).Select(k => impulse.Time + k * step));
            var local = space.On(
                [.. around.Concat([0, departure, deadline]).Where(time => time >= 0 && time <= deadline).Distinct().Order()],
                departure
            );
            local.Offer(best);
            if (best.Impulses.Length == 2)
                new TwoImpulseSearch(local).Run(_ => { });
            else
                new BoxSearch(local, 1).Run(best.Impulses.Length, Search.ShortPass, _ => { });
            if (best.Impulses.Zip(local.Best!.Impulses).All(pair => Math.Abs(pair.First.Time - pair.Second.Time) < reach * step / 2))
                zoom++;
            yield return best = local.Best;
        }
    }
}
