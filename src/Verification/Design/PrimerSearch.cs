namespace SymbolicRendezvous.Verification;

/// <summary>
/// The least fuel for a route without holds, with any number of impulses at any times and no limit on the path (Lawden; Neustadt). Round
/// by round, the times at which the primer vector peaks above one join a small cone program. A free arrival is found by branch and bound.
/// </summary>
internal sealed class PrimerSearch
{
    private const double Tolerance = 2e-7;

    private const int MostRounds = 40,
        MostSplits = 80,
        FirstTimes = 8,
        PeaksInARound = 6,
        MostTimes = 32;

    private readonly Dynamics dynamics;
    private readonly Route route;
    private readonly CancellationToken cancellation;
    private readonly double finest;
    private readonly List<Window> windows;
    private Solution best;

    public PrimerSearch(Dynamics dynamics, Route route, double earliest, double latest, CancellationToken cancellation)
    {
        this.dynamics = dynamics;
        this.route = route;
        this.cancellation = cancellation;

        // A primer that is level takes its every interval to be halved alike, which a long horizon cannot afford to do as often.
        finest = Math.Max(Tolerance / 4, 6 * Math.Pow((latest - route.Origin.Start) * dynamics.Pace / 2e6, 2));
        best = Solve(latest, double.PositiveInfinity, []);

        // From a point of rest, any plan can be put off until it arrives at the last moment.
        bool canWait = route.Stops.Count == 0 && dynamics.StaysAtRest(route.Origin.State);
        windows = [Bounded(canWait ? latest : earliest, null, best.Primer, null)];
        for (int split = 0; split < MostSplits && windows.MinBy(window => window.Bound) is { } lowest && !IsSettled(lowest); split++)
        {
            double time = (lowest.From + lowest.Late.End) / 2;
            var middle = Solve(time, best.Program.Value, [.. lowest.Late.Peaks, .. lowest.Early?.Peaks ?? []]);
            if (middle.Program.Arrives && middle.Program.Value < best.Program.Value * (1 - Tolerance))
                best = middle;
            windows.RemoveAll(window => ReferenceEquals(window, lowest));
            windows.Add(Bounded(lowest.From, lowest.Early, middle.Primer, lowest));
            windows.Add(Bounded(time, middle.Primer, lowest.Late, lowest));
        }
    }

    /// <summary>No plan that meets the route exactly needs less.</summary>
    public double Bound => windows.Min(window => window.Bound);

    /// <summary>That of the best arrival found.</summary>
    public Primer Primer => best.Primer;

    /// <summary>The times of that plan's impulses, with neighbours merged, and of its arrival.</summary>
    public List<double> Times()
    {
        List<double> times = [];
        double lastSize = 0;
        foreach (var (time, change) in best.Program.Impulses)
        {
            double size = change.Length;
            if (!(size > 1e-5 * best.Program.Value))
                continue;
            if (times.Count > 0 && (time - times[^1]) * dynamics.Pace < 0.05)
            {
                lastSize += size;
                times[^1] = double.Lerp(times[^1], time, size / lastSize);
            }
            else
            {
                lastSize = size;
                times.Add(time);
            }
        }
        times.RemoveAll(time => (Primer.End - time) * dynamics.Pace <= 1e-3);
        times.Add(Primer.End);
        return times;
    }

    /// <summary>No plan that misses each stop and the final state by at most so much needs less.</summary>
    public double BoundAllowing(ArrivalTolerance miss)
    {
        Dictionary<Window, double> known = new(ReferenceEqualityComparer.Instance);
        double Allowing(Window window)
        {
            if (!known.TryGetValue(window, out double bound))
                known[window] = bound = Math.Max(
                    Own(window.From, window.Early, window.Late, miss),
                    window.Whole is null ? 0 : Allowing(window.Whole)
                );
            return bound;
        }
        return windows.Min(Allowing);
    }

    private bool IsSettled(Window window) =>
        !(window.Bound < best.Program.Value * (1 - 2 * finest - Tolerance)) || (window.Late.End - window.From) * dynamics.Pace < 1e-6;

    private Window Bounded(double from, Primer? early, Primer late, Window? whole) =>
        new(from, early, late, whole, Math.Max(Own(from, early, late, default), whole?.Bound ?? 0));

    private double Own(double from, Primer? early, Primer late, ArrivalTolerance miss)
    {
        double precision = finest / 2 * Math.Abs(best.Program.Value) + double.Epsilon;
        double bound = late.Bound(from, precision, miss);
        if (early is not null && bound < best.Program.Value * (1 - Tolerance))
            bound = Math.Max(bound, late.Bound(early, precision, miss));
        return bound;
    }

    /// <summary>For one time of arrival. It stops early once that is clearly dearer than a rival.</summary>
    private Solution Solve(double arrival, double rival, List<Peak> hints)
    {
        double start = route.Origin.Start;

        // Uneven, so that they are not all at singular times.
        List<double> times = [];
        for (int k = 0; k < FirstTimes; k++)
            times.Add(double.Lerp(start, arrival, Math.Pow((double)k / FirstTimes, 1.1)));
        foreach (var hint in hints.Where(peak => peak.Time < arrival).Take(FirstTimes))
            times.Add(hint.Time);
        List<KeptTransitions> transitions = [];
        foreach (var stop in route.Stops)
        {
            times.Add(stop.Time);
            transitions.Add(new(dynamics, stop.Time));
        }
        transitions.Add(new(dynamics, arrival));
        for (int round = 1; ; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            times.Sort();
            double[] departures = times.ToArray(),
                arrivals = [arrival];
            var program = new ImpulseProgram(dynamics, new(route, [departures, arrivals]));
            var primer = new Primer(dynamics, program, [.. transitions], finest);
            double gap = 1 - 1 / primer.Gain;
            bool isDearer = gap * program.Value < (program.Value - rival) / 8;
            if (!(gap > 2 * finest) || !(program.Value > 0) || isDearer || round == MostRounds)
                return new(program, primer);

            if (times.Count > MostTimes)
                times = [.. times.OrderByDescending(time => primer.VectorAt(time).Length).Take(MostTimes / 2).Union([start])];
            var news = primer.Peaks.FindAll(peak => peak.Value > 1 && !times.Contains(peak.Time));
            if (news.Count == 0)
                return new(program, primer);
            foreach (var peak in news.Take(PeaksInARound))
                times.Add(peak.Time);
        }
    }

    private sealed record Solution(ImpulseProgram Program, Primer Primer);

    /// <summary>Some times of arrival, with the primers of their two ends, the window that they are half of, and a bound for them all.</summary>
    private sealed record Window(double From, Primer? Early, Primer Late, Window? Whole, double Bound);
}
