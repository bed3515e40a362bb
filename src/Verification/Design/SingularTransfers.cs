namespace SymbolicRendezvous.Verification;

/// <summary>
/// Two-impulse plans whose transfer time makes Φrv singular. No grid holds such a time, yet many transfers arrive then, and one of them
/// may be the cheapest or the only one that keeps to the limits.
/// </summary>
internal sealed class SingularTransfers(SearchSpace space)
{
    private const int Departures = 6,
        MostTransfers = 12;

    private readonly Dynamics dynamics = space.Checker.Dynamics;
    private readonly Steering steering = new(space.Checker, Steering.NarrowBerth);
    private readonly double deadline = space.Deadline;

    /// <summary>Those that end at the deadline, and those that start at some departures; the best is then slid along the grid.</summary>
    public void Run()
    {
        foreach (double departure in Roots(time => Steerability(time, deadline), 0, deadline).Take(MostTransfers))
            Try(departure, deadline);
        if (space.FirstArrival > 0)
            return;

        int last = space.LastDeparturePoint;
        (int Point, int Turn)? best = null;
        for (int k = 0; k < Departures; k++)
        {
            int point = (int)((long)last * k / Departures);
            foreach (var (turn, arrival) in Arrivals(space.Times[point]).Index())
                best = Try(space.Times[point], arrival) ? (point, turn) : best;
        }
        if (best is var (start, which))
            Slide(start, which, last);
        else if (space.Best is null)
            TryLoneDepartures();
    }

    /// <summary>Ascending.</summary>
    private static IEnumerable<double> Zeros(Func<double, double> size, double from, double to, int steps) =>
        Valleys.Of(size, from, to, steps).Where(time => size(time) < 1e-10);

    private IEnumerable<double> Roots(Func<double, double> size, double from, double to) =>
        Zeros(size, from, to, 4 + (int)(4 * (to - from) * dynamics.Pace));

    private IEnumerable<double> Arrivals(double departure) =>
        Roots(time => Steerability(departure, time), departure, deadline).Take(MostTransfers);

    /// <summary>About the least singular value of Φrv, in units that make it one for a short transfer.</summary>
    private double Steerability(double from, double to)
    {
        if (to <= from)
            return 1;
        Span<double> phi = stackalloc double[36];
        dynamics.Transition(from, to, phi);
        Vector3D a = Vector3D.From(phi[3..]),
            b = Vector3D.From(phi[9..]),
            c = Vector3D.From(phi[15..]);
        double cofactors = a.Cross(b).Length + b.Cross(c).Length + c.Cross(a).Length;
        return Math.Abs(a.Cross(b).Dot(c)) / (cofactors + double.Epsilon) / dynamics.TimeScale(to - from);
    }

    private void Slide(int point, int turn, int last)
    {
        bool Gains(int other) =>
            other >= 0 && other <= last && Arrivals(space.Times[other]).Skip(turn).Take(1).Any(arrival => Try(space.Times[other], arrival));
        for (int stride = last / (2 * Departures), moves = 0; stride > 0 && moves < 30; moves++)
        {
            if (Gains(point + stride))
                point += stride;
            else if (Gains(point - stride))
                point -= stride;
            else
                stride /= 3;
        }
    }

    /// <summary>Where the aim point lies off what a singular transfer can reach, but for single departures.</summary>
    private void TryLoneDepartures()
    {
        double scale = space.Scenario.Initial.Position.Length + space.Scenario.Final.Position.Length + double.Epsilon;
        for (int turn = 0; turn < Math.Min(3, Arrivals(0).Count()); turn++)
        {
            double? ArrivalFrom(double departure) => Arrivals(departure).Cast<double?>().ElementAtOrDefault(turn);
            double Gap(double departure)
            {
                space.Cancellation.ThrowIfCancellationRequested();
                return ArrivalFrom(departure) is { } arrival
                    ? Targeting.Gap(dynamics, departure, arrival) / scale
                    : double.PositiveInfinity;
            }
            double span = Math.Min(space.LastDeparture, 2 * Math.Tau / space.Scenario.MeanMotion);
            foreach (double departure in Gap(0) < 1e-10 && Gap(span / 7) < 1e-10 ? [] : Zeros(Gap, 0, span, 24))
                Try(departure, ArrivalFrom(departure)!.Value);
        }
    }

    /// <summary>Whether it gave the best plan so far.</summary>
    private bool Try(double departure, double arrival)
    {
        space.Cancellation.ThrowIfCancellationRequested();
        if (departure > space.LastDeparture || !space.IsSpaced(departure, arrival))
            return false;
        var before = space.Best;

        var plans = steering.Explore(new([departure, arrival], []), Steering.Leeway * space.FuelThreshold);
        if (plans.MinBy(plan => plan.Total) is { } found)
            space.Offer(steering.Tightened(found));
        return !ReferenceEquals(before, space.Best);
    }
}
