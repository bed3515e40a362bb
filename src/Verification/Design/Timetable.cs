namespace SymbolicRendezvous.Verification;

/// <summary>A run of a schedule's knots that move together, or else each in proportion to its time since the knot before the run.</summary>
internal sealed record Move(int First, int Last, bool Stretches);

/// <summary>Makes and changes schedules, with the times that are free on a grid.</summary>
/// <param name="space">The limits on the times.</param>
/// <param name="step">The grid's step.</param>
internal sealed class Timetable(SearchSpace space, double step)
{
    private readonly IReadOnlyList<Waypoint> waypoints = space.Scenario.Waypoints;
    private readonly double spacing = space.Checker.Limits.Spacing ?? space.Options.Step;

    public double Step => step;

    public double Deadline { get; } = space.Deadline;

    public int MostImpulses { get; } = space.Options.MostImpulsesFor(space.Scenario);

    public double Snap(double time) => time > Deadline - step / 2 ? Deadline : Math.Max(0, Math.Round(time / step) * step);

    /// <summary>Whether the times keep the spacing, the order of the waypoints, the holds and the arrival time.</summary>
    public bool Allows(Schedule schedule)
    {
        double[] times = schedule.Times;
        if (times.Length == 0 || times.Length > MostImpulses || times[^1] > Deadline || times[^1] < space.Scenario.ArrivalTime)
            return false;
        for (int i = 1; i < times.Length; i++)
        {
            if (!space.IsSpaced(times[i - 1], times[i]))
                return false;
        }
        double free = 0;
        foreach (var stop in Stops(schedule.Visits))
        {
            if (stop.Time < free || Array.Exists(times, time => time > stop.Time && time < stop.End))
                return false;
            free = stop.End;
        }
        return free <= times[^1] && (waypoints.Count > 0 || times[0] <= space.LastDeparture);
    }

    /// <summary>Each way to shift one time, two neighbours, or all those before or after some point, and to stretch those after it.</summary>
    public static List<Move> Moves(Schedule schedule)
    {
        int count = schedule.Knots().Length;
        List<Move> moves = [];
        for (int length = 1; length <= count; length++)
        {
            for (int first = 0; first + length <= count; first++)
            {
                if (length <= 2 || first == 0 || first + length == count)
                    moves.Add(new(first, first + length - 1, Stretches: false));
            }
        }
        for (int first = 1; first + 2 < count; first++)
            moves.Add(new(first, count - 1, Stretches: true));
        return moves;
    }

    /// <summary>The schedule after a move; null if that is not allowed, or changes nothing.</summary>
    public Schedule? Shifted(Schedule schedule, Move move, double shift)
    {
        double[] knots = schedule.Knots();
        if (move.Last >= knots.Length)
            return null;
        double first = knots[move.First],
            last = knots[move.Last];
        if (Stops(schedule.Visits).Any(stop => stop.Waypoint.Time >= first && stop.Time <= last))
            return null;
        shift = Math.Clamp(shift, -first, Deadline - last);
        double Share(double time) => move.Stretches ? (time - knots[move.First - 1]) / (last - knots[move.First - 1]) : 1;
        var moved = schedule.Map(time => time >= first && time <= last ? Snap(time + shift * Share(time)) : time);
        return Allows(moved) && !moved.Knots().AsSpan().SequenceEqual(knots) ? moved : null;
    }

    /// <summary>The schedule with one more impulse: at each waypoint and end, and at some places in each gap.</summary>
    public IEnumerable<Schedule> Insertions(Schedule schedule)
    {
        double[] edges = [.. schedule.Knots().Union(Stops(schedule.Visits).Select(Departure)).Union([0, Deadline]).Order()];
        var inside = edges
            .Zip(edges.Skip(1))
            .SelectMany(gap => ((double[])[0.5, 0.2, 0.8]).Select(part => double.Lerp(gap.First, gap.Second, part)));
        return edges.Union(inside.Select(Snap)).Select(schedule.With).Where(Allows);
    }

    public IEnumerable<Schedule> Removals(Schedule schedule) => schedule.Times.Select((_, i) => schedule.Without(i)).Where(Allows);

    /// <summary>The times moved onto the grid, and apart where they are too close.</summary>
    public Schedule Fitted(Schedule schedule)
    {
        double gap = Math.Ceiling(spacing / step * (1 - 1e-12)) * step;
        List<double> snapped = [];
        foreach (double time in schedule.Times)
        {
            double fitted = schedule.Visits.Contains(time) ? time : Snap(time);
            if (!snapped.Contains(fitted))
                snapped.Add(fitted);
        }
        double[] times = snapped.ToArray();
        for (int i = 1; i < times.Length; i++)
            times[i] = space.IsSpaced(times[i - 1], times[i]) ? times[i] : Snap(times[i - 1] + gap);
        for (int i = times.Length - 2; i >= 0; i--)
            times[i] = space.IsSpaced(times[i], times[i + 1]) ? times[i] : Math.Max(0, Math.Floor((times[i + 1] - gap) / step) * step);
        return schedule with { Times = times };
    }

    /// <summary>A schedule of up to so many impulses, with an impulse wherever one is likely to be needed and the rest at random.</summary>
    /// <param name="count">How many impulses.</param>
    /// <param name="random">The source of the times.</param>
    /// <param name="isWild">Whether to try what is seldom good too: a very early arrival, and no impulse at the start or at a waypoint.</param>
    public Schedule Drawn(int count, Random random, bool isWild)
    {
        double share = isWild ? Math.Pow(random.NextDouble(), 3) : Math.Min(1, 0.3 + 1.4 * random.NextDouble());
        double arrival = space.Scenario.ArrivalTime ?? Snap(double.Lerp(space.Scenario.SoonestDone()[^1], Deadline, share));
        double[] visits = DrawnVisits(arrival, random);
        var stops = Stops(visits).ToList();
        var holds = stops.FindAll(stop => stop.Waypoint.Hold is not null);
        List<double> wanted = [arrival, .. holds.Select(stop => stop.Time)];
        wanted.AddRange(holds.Select(Departure).Prepend(0).Concat(visits).Where(_ => !isWild || random.Next(3) > 0));

        // Half of the rest crowd toward the arrival, where an approach is most hemmed in.
        for (int k = 0; k < 4 * count; k++)
            wanted.Add(Snap(arrival * (1 - Math.Pow(random.NextDouble(), 1 + 2 * random.Next(2)))));
        List<double> times = [];
        foreach (double time in wanted)
        {
            bool isFree = !holds.Exists(stop => time > stop.Time && time < stop.End);
            if (times.Count < count && isFree && times.TrueForAll(other => space.IsSpaced(Math.Min(time, other), Math.Max(time, other))))
                times.Add(time);
        }
        return new([.. times.Order()], visits);
    }

    private double Departure(Stop stop) =>
        stop.Waypoint.Hold is null ? stop.Time : Math.Max(stop.End, Math.Ceiling(stop.End / step - 1e-9) * step);

    private IEnumerable<Stop> Stops(double[] visits) => visits.Select((time, k) => new Stop(time, waypoints[k]));

    private double[] DrawnVisits(double arrival, Random random)
    {
        double[] visits = new double[waypoints.Count];
        double free = 0;
        for (int k = 0; k < visits.Length; k++)
        {
            var untimed = waypoints.Skip(k).TakeWhile(waypoint => waypoint.Time is null).ToList();
            double due = waypoints.ElementAtOrDefault(k + untimed.Count)?.Time ?? arrival;
            double share = (0.3 + 1.4 * random.NextDouble()) / (untimed.Count + 1);
            bool startsThere = k == 0 && waypoints[k].Position == space.Scenario.Initial.Position;
            visits[k] = waypoints[k].Time
                ?? (startsThere ? 0 : Snap(free + share * (due - free - untimed.Sum(waypoint => waypoint.Hold ?? 0))));
            free = visits[k] + (waypoints[k].Hold ?? 0);
        }
        return visits;
    }
}
