namespace SymbolicRendezvous.Verification;

/// <summary>The order of work in one design: a good plan first, then the whole grid by number of impulses, to show that none is better.</summary>
internal sealed class Search(SearchSpace space, LeastFuel bound, Action<double> report)
{
    // A short pass looks at this many boxes. It finds plans early, which the full pass prunes with and a timeout can return.
    public const int ShortPass = 400;

    private const int CoarsePoints = 24,
        LargeGrid = 10_000;

    private readonly int mostImpulses = space.Options.MostImpulsesFor(space.Scenario);
    private bool hasSearchedLocally;

    public LocalSearch Local { get; } = new(space, bound);

    public TwoImpulseSearch Pairs { get; } = new(space);

    /// <summary>Null if the grid is covered, and otherwise why it cannot be.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public string? Run()
    {
        if (!space.IsRanked && !Local.IsAtTheBound)
            Local.FromThePrimer();
        if (space.Scenario.Waypoints.Count > 0)
        {
            SearchLocally();
            string advice = space.Best is null ? Invariant($"; it found no plan of {mostImpulses} impulses, and more may help") : "";
            return Local.IsAtTheBound ? null : "with waypoints the search is local, and does not cover the grid" + advice;
        }
        if (!Local.IsAtTheBound)
            FindAGoodPlan();
        if (Local.IsAtTheBound)
            return null;

        Pairs.Run(Stage(2));
        if (mostImpulses > 2 && space.Accuracy is null)
            SearchBoxes();
        if (space.Best is null && !space.IsFuel)
            new SingularTransfers(space).Run();
        if (mostImpulses > 2 && space.Accuracy is not null)
        {
            Local.Run();
            return "past two impulses the search for accuracy is local, and does not cover the grid";
        }
        if (!space.IsInDoubt || Local.IsAtTheBound)
            return null;
        var times = space.Doubt!.Impulses.Select(impulse => Invariant($"{impulse.Time}"));
        string cause = space.IsConvex ? "" : "the bounds do not cover a limit that is not convex, so ";
        return $"{cause}a plan at the times ({string.Join(", ", times)}) could be neither solved nor ruled out";
    }

    private Action<double> Stage(int impulses) => share => report((impulses - 2 + share) / (mostImpulses - 1));

    private void FindAGoodPlan()
    {
        if (mostImpulses > 2 || space.Times.Length > LargeGrid || !space.IsRanked)
        {
            var sparse = space.On(space.SparseTimes(1 + space.Times.Length / (5 * CoarsePoints)));
            sparse.Offer(space.Best);
            new TwoImpulseSearch(sparse).Run(_ => { });
            space.Offer(sparse.Best);
        }
        if (space.IsFuel)
        {
            SearchLocally();
            if (!Local.IsAtTheBound)
                new SingularTransfers(space).Run();
        }
        else if (space.IsRanked && mostImpulses > 2)
        {
            // Only the coarsest grid goes before the whole search of two impulses, which a timeout must not crowd out.
            Coarse(space.Times.Length / CoarsePoints);
        }
    }

    private void SearchLocally()
    {
        if (!hasSearchedLocally && !Local.IsAtTheBound)
            Local.Run();
        hasSearchedLocally = true;
    }

    private void Coarse(int stride)
    {
        if (stride <= 1 || hasSearchedLocally)
            return;
        var coarse = new BoxSearch(space, stride);
        for (int count = 3; count <= mostImpulses && !hasSearchedLocally; count++)
        {
            coarse.Run(count, ShortPass, _ => { });
            if (space.IsInDoubt)
                SearchLocally();
        }
    }

    private void SearchBoxes()
    {
        for (int stride = space.Times.Length / CoarsePoints / 6; stride > 1; stride /= 6)
            Coarse(stride);
        var whole = new BoxSearch(space, 1);
        var counts = Enumerable.Range(3, mostImpulses - 2).ToList();
        if (counts.Count > 1)
            counts.RemoveAll(count => whole.Run(count, ShortPass, _ => { }));

        // A search that gave up in doubt must go on if a later plan has settled that doubt.
        while (counts.Count > 0 && !Local.IsAtTheBound)
        {
            counts.RemoveAll(count => whole.Run(count, long.MaxValue, Stage(count)));
            if (space.IsInDoubt)
                SearchLocally();
            if (space.IsInDoubt)
                return;
        }
    }
}
