namespace SymbolicRendezvous.Verification;

/// <summary>The times that impulses may have, the order of preference among plans, and what has been found so far.</summary>
internal sealed class SearchSpace
{
    public const double FuelTolerance = 1e-6;

    private readonly IReadOnlyList<double> grid;
    private readonly double spacing;
    private readonly Lazy<Order> order;

    public SearchSpace(
        Checker checker,
        IReadOnlyList<double> times,
        double lastDeparture,
        DesignOptions options,
        CancellationToken cancellation
    )
    {
        Checker = checker;
        grid = times;
        LastDeparture = lastDeparture;
        Options = options;
        Cancellation = cancellation;
        spacing = (checker.Limits.Spacing ?? options.Step) * (1 - Limits.Tolerance);
        FirstArrival = Scenario.ArrivalTime ?? (CanPutOff(options.Objective) ? times[Math.Max(0, times.Count - 2)] : 0);

        // A search that meets the bound at once never needs the order. The covariance's is needed in any case.
        order = options.Objective == Objective.Covariance ? new(Ordered()) : new(Ordered);
        Accuracy = options.Objective == Objective.Accuracy ? new(checker.Dynamics) : null;
    }

    public Checker Checker { get; }

    public Scenario Scenario => Checker.Dynamics.Scenario;

    public DesignOptions Options { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Ascending. A search that meets the bound at once never lists them.</summary>
    public double[] Times => field ??= Listed();

    /// <summary>The last of the times.</summary>
    public double Deadline => grid[^1];

    public EpochTable Epochs => field ??= new(Checker.Dynamics, Times);

    /// <summary>The latest time of the first impulse at which the coast before it still holds.</summary>
    public double LastDeparture { get; }

    /// <summary>The last grid point up to that time.</summary>
    public int LastDeparturePoint => FirstWhere(0, Times.Length - 1, point => Times[point] > LastDeparture) - 1;

    /// <summary>No plan that arrives before this time is allowed, or can be the only best one.</summary>
    public double FirstArrival { get; private init; }

    public bool IsFuel => Options.Objective == Objective.Fuel;

    /// <summary>Whether plans are ordered by their times alone.</summary>
    public bool IsRanked => Options.Objective is Objective.Latest or Objective.Covariance;

    /// <summary>Whether the cone program describes every limit exactly, once the times are given.</summary>
    public bool IsConvex => Checker.Limits.MinImpulse is null && Array.TrueForAll(Checker.Boundaries, boundary => boundary.IsConvex);

    /// <summary>Only for that objective.</summary>
    public ArrivalAccuracy? Accuracy { get; }

    /// <summary>The grid points from the best time to the worst.</summary>
    public int[] Preferred => order.Value.Preferred;

    /// <summary>Each grid point's place in <see cref="Preferred"/>.</summary>
    public int[] Ranks => order.Value.Ranks;

    /// <summary>The best plan found.</summary>
    public Candidate? Best { get; private set; }

    /// <summary>The least Δv of any plan found, whatever the objective.</summary>
    public double LeastTotal { get; private set; } = double.PositiveInfinity;

    /// <summary>The best cell that was neither solved nor ruled out.</summary>
    public Candidate? Doubt { get; private set; }

    /// <summary>The limits that have ruled out plans.</summary>
    public SortedSet<string> Obstacles { get; } = new(StringComparer.Ordinal);

    /// <summary>Whether an undecided cell might hold a better plan than the best.</summary>
    public bool IsInDoubt => Doubt is not null && MightBeBetter(Doubt);

    public double Budget => Limits.Ceiling(Checker.Limits.TotalDeltaV);

    /// <summary>A lower bound above this rules out plans of three or more impulses.</summary>
    public double FuelThreshold =>
        IsFuel && Best is not null ? Math.Min(Budget, Best.Total * (1 - FuelTolerance) - double.Epsilon) : Budget;

    /// <summary>The order in which impulses count: the last, the first, then the rest.</summary>
    public static IEnumerable<int> Priority(int count) => Enumerable.Range(0, Math.Max(1, count - 1)).Prepend(count - 1);

    /// <summary>Compares the ranks of two plans' impulses, given in the order of <see cref="Priority"/>.</summary>
    public static int Compare(double[] a, double[] b)
    {
        if (a.AsSpan(0, 2).SequenceCompareTo(b.AsSpan(0, 2)) is not 0 and var ends)
            return ends;
        return a.Length != b.Length ? a.Length - b.Length : a.AsSpan().SequenceCompareTo(b);
    }

    /// <summary>The first index from <paramref name="low"/> to just past <paramref name="high"/> at which a condition, once true, holds.</summary>
    public static int FirstWhere(int low, int high, Func<int, bool> holds)
    {
        for (high++; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = holds(middle) ? (low, middle) : (middle + 1, high);
        }
        return low;
    }

    /// <summary>The same search on other times.</summary>
    public SearchSpace On(double[] times, double? lastDeparture = null) =>
        new(Checker, times, lastDeparture ?? LastDeparture, Options, Cancellation) { FirstArrival = FirstArrival };

    public double[] Key(Candidate plan) => [.. Priority(plan.Impulses.Length).Select(i => RankOf(plan.Impulses[i].Time))];

    /// <summary>A time off the grid comes just ahead of the grid point before it.</summary>
    public double RankOf(double time)
    {
        int point = Array.BinarySearch(Times, time);
        if (point >= 0)
            return Ranks[point];
        point = Math.Clamp(~point - 1, 0, Times.Length - 2);
        return Ranks[point] - 0.5 * (time - Times[point]) / (Times[point + 1] - Times[point]);
    }

    /// <summary>Every so many points, more of them among the departures, with the last and best departures and arrivals.</summary>
    public int[] Sparse(int stride)
    {
        int departure = LastDeparturePoint;
        int early = Math.Clamp(departure / 6, 1, stride);
        int[] special = [departure, Array.Find(Preferred, point => point <= departure), Preferred[0], Times.Length - 1];
        return
        [
            .. Enumerable
                .Range(0, Times.Length)
                .Where(point => point % (point <= departure ? early : stride) == 0 || special.Contains(point)),
        ];
    }

    public double[] SparseTimes(int stride) => Array.ConvertAll(Sparse(stride), point => Times[point]);

    public bool IsSpaced(double earlier, double later) => later > earlier && later - earlier >= spacing;

    public bool MightBeBetter(Candidate doubt) =>
        IsRanked ? IsBetter(doubt, Best) : !(IsFuel && doubt.Total >= Best?.Total * (1 - FuelTolerance));

    public bool IsBetter(Candidate plan, Candidate? other)
    {
        if (other is null)
            return true;
        if (IsRanked)
            return Compare(Key(plan), Key(other)) < 0;
        if (!IsFuel)
            return plan.Variance < other.Variance;
        if (plan.Impulses.Length > 2)
            return plan.Total < other.Total * (1 - FuelTolerance);
        return plan.Total < other.Total * (other.Impulses.Length > 2 ? 1 + FuelTolerance : 1);
    }

    /// <summary>The plan with what the objective needs to know of it.</summary>
    public Candidate Scored(Candidate plan) =>
        Accuracy is null || plan.Variance is not null ? plan : plan with { Variance = Accuracy.Of(plan) };

    /// <summary>Takes a plan that meets every limit but perhaps that on the total Δv.</summary>
    public void Offer(Candidate? plan, Candidate? doubt = null)
    {
        if (plan?.Total <= Budget)
        {
            LeastTotal = Math.Min(LeastTotal, plan.Total);
            plan = Scored(plan);

            // Among plans of as many impulses, any gain is worth keeping.
            bool isCheaper = IsFuel && plan.Total < Best?.Total && plan.Impulses.Length <= Best.Impulses.Length;
            if (isCheaper || IsBetter(plan, Best))
                Best = plan;
        }
        if (doubt is not null && (IsRanked ? IsBetter(doubt, Doubt) : !(doubt.Total >= Doubt?.Total)))
            Doubt = doubt;
    }

    /// <summary>From a point of rest, under limits that never change, a plan is as good when it is put off to the grid's last whole step.</summary>
    private bool CanPutOff(Objective objective) =>
        objective is Objective.Latest or Objective.Fuel
        && Checker.Dynamics.StaysAtRest(Scenario.Initial)
        && Array.TrueForAll(Checker.Boundaries, boundary => boundary is { From: 0, Until: double.PositiveInfinity, IsUncertain: false });

    private double[] Listed()
    {
        double[] times = new double[grid.Count];
        for (int point = 0; point < times.Length; point++)
            times[point] = grid[point];
        return times;
    }

    private Order Ordered()
    {
        int[] preferred = [.. Enumerable.Range(0, Times.Length)],
            ranks = new int[Times.Length];
        Array.Reverse(preferred);
        if (Options.Objective == Objective.Covariance)
        {
            double[] levels = [.. Scenario.CovarianceHistory(Times, Cancellation).Select(Level)];
            preferred = [.. preferred.OrderBy(point => levels[point])];
        }
        for (int rank = 0; rank < ranks.Length; rank++)
            ranks[preferred[rank]] = rank;
        return new(preferred, ranks);
    }

    private static double Level(CovarianceSample sample) =>
        Math.Round(Math.Log(Math.Max(sample.PositionVariance, 1e-300)) / Limits.Tolerance);

    private sealed record Order(int[] Preferred, int[] Ranks);
}
