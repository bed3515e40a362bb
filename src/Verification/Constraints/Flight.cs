namespace SymbolicRendezvous.Verification;

/// <summary>A waypoint as it is flown.</summary>
/// <param name="Time">When the chaser is there, in seconds.</param>
/// <param name="Hold">For how many seconds it stays.</param>
/// <param name="HoldDeltaV">The Δv of the steady thrust that keeps it there, in m/s; zero at a point of rest.</param>
public readonly record struct Visit(double Time, double Hold, double HoldDeltaV);

/// <summary>A plan flown in the linear model. Each waypoint is visited at its time, or else at the first chance.</summary>
internal sealed class Flight
{
    private readonly Dynamics dynamics;
    private readonly IReadOnlyList<Waypoint> waypoints;
    private readonly List<Coast> coasts = [];
    private readonly List<Visit> visits = [];
    private readonly List<Constraint> verdicts = [];

    // The motion that is being flown, and the best try so far at the waypoint that is next.
    private Coast current;
    private Constraint? nearest;
    private bool usesTheTolerance;
    private double reach,
        speed;

    /// <param name="dynamics">The motion and its scenario.</param>
    /// <param name="impulses">In order.</param>
    /// <param name="arrival">When it ends; at the last impulse if null.</param>
    public Flight(Dynamics dynamics, IReadOnlyList<Impulse> impulses, double? arrival = null)
    {
        this.dynamics = dynamics;
        waypoints = dynamics.Scenario.Waypoints;
        Impulses = impulses;
        Arrival = arrival ?? impulses[^1].Time;
        Before = new State[impulses.Count];
        Begin(dynamics.Scenario.Initial, 0);
        for (int i = 0; i < impulses.Count; i++)
        {
            Before[i] = FlyUntil(impulses[i].Time);
            Begin(Before[i].After(impulses[i].DeltaV), impulses[i].Time);
        }
        End = impulses.Count == 0 || Arrival > current.Start || verdicts.Count < waypoints.Count ? FlyUntil(Arrival) : current.State;
        while (verdicts.Count < waypoints.Count)
            Settle(nearest ?? NeverReached(verdicts.Count));
    }

    public IReadOnlyList<Impulse> Impulses { get; }

    public double Arrival { get; }

    /// <summary>The whole path from t = 0, in order.</summary>
    public IReadOnlyList<Coast> Coasts => coasts;

    /// <summary>The state just before each impulse.</summary>
    public State[] Before { get; }

    public State End { get; }

    /// <summary>The waypoints that were reached.</summary>
    public IReadOnlyList<Visit> Visits => visits;

    /// <summary>One for each waypoint.</summary>
    public IReadOnlyList<Constraint> WaypointVerdicts => verdicts;

    public double TotalDeltaV => Impulses.Sum(impulse => impulse.DeltaV.Length) + visits.Sum(visit => visit.HoldDeltaV);

    /// <summary>An impulse no larger than this is rounding.</summary>
    public double Rounding => Limits.Tolerance * (speed + reach * dynamics.Scenario.MeanMotion);

    public Constraint ArrivalVerdict => Match("arrival", End, dynamics.Scenario.Final, Arrival);

    /// <summary>Whether it meets its waypoints and its final state with no help from limits.arrival.</summary>
    public bool IsExact => !usesTheTolerance && Matches(End, dynamics.Scenario.Final, Arrival);

    /// <summary>What follows if an impulse is missed, or if the thrust of a hold fails to start.</summary>
    public IEnumerable<Coast> Drifts()
    {
        for (int i = 0; i < Impulses.Count; i++)
            yield return new(Before[i], Impulses[i].Time, double.PositiveInfinity);
        foreach (var hold in coasts.Where(coast => coast.IsHeld && !dynamics.StaysAtRest(coast.State)))
            yield return new(hold.State, hold.Start, double.PositiveInfinity);
    }

    /// <summary>At an impulse, just before it.</summary>
    public State StateAt(double time) => dynamics.Along(coasts[Math.Max(0, coasts.FindLastIndex(coast => coast.Start < time))], time);

    private void Begin(State state, double time)
    {
        current = new(state, time, time);
        reach = Math.Max(reach, state.Position.Length);
        speed = Math.Max(speed, state.Velocity.Length);
    }

    private State FlyUntil(double end)
    {
        while (verdicts.Count < waypoints.Count && TryWaypoint(waypoints[verdicts.Count], end) is { } verdict)
            Settle(verdict);
        coasts.Add(current with { End = end });
        return dynamics.Along(current, end);
    }

    private void Settle(Constraint verdict)
    {
        verdicts.Add(verdict);
        nearest = null;
    }

    private Constraint NeverReached(int waypoint)
    {
        var miss = Miss(Scenario.WaypointName(waypoint), End.Position, waypoints[waypoint].Position, Arrival);
        return miss with { Holds = false };
    }

    /// <summary>The verdict on a waypoint, or null if that must wait for a later coast.</summary>
    private Constraint? TryWaypoint(Waypoint waypoint, double end)
    {
        double earliest = Math.Max(current.Start, visits.Count > 0 ? visits[^1].Time : 0);
        foreach (double time in Chances(waypoint, earliest, end))
        {
            string name = Scenario.WaypointName(verdicts.Count);
            var state = dynamics.Along(current, time);
            var verdict = waypoint.Hold is null
                ? Miss(name, state.Position, waypoint.Position, time)
                : Match(name, state, new(waypoint.Position, default), time);
            double spare = Math.Min(time - earliest, end - time - (waypoint.Hold ?? 0));
            if (verdict.Holds && spare < -Limits.Tolerance * end)
                verdict = new(name, false, spare, time, "s");
            if (verdict.Holds)
                Stay(waypoint, state, time, end);
            if (verdict.Holds || waypoint.Time is not null)
                return verdict;
            if (nearest is null || (nearest.Unit == "m" && (verdict.Unit != "m" || verdict.Margin > nearest.Margin)))
                nearest = verdict;
        }
        return null;
    }

    private IEnumerable<double> Chances(Waypoint waypoint, double earliest, double end)
    {
        // A hold starts after the impulse that stops the chaser, so on the coast that follows.
        if (waypoint.Time is { } time)
            return time < end || (time == end && waypoint.Hold is null) ? [time] : [];
        if (waypoint.Hold is not null)
            return [earliest];
        double Distance(double at) => (dynamics.Along(current, at).Position - waypoint.Position).Length;
        return Valleys.Of(Distance, earliest, end, 4 + (int)(2 * (end - earliest) * dynamics.Pace)).Prepend(earliest);
    }

    private void Stay(Waypoint waypoint, State state, double time, double nextImpulse)
    {
        usesTheTolerance |= !Matches(state, new(waypoint.Position, waypoint.Hold is null ? state.Velocity : default), time);
        if (waypoint.Hold is not { } hold)
        {
            visits.Add(new(time, 0, 0));
            return;
        }
        double end = Math.Min(time + hold, nextImpulse);
        var still = new State(state.Position, default);
        coasts.Add(current with { End = time });
        coasts.Add(new(still, time, end, IsHeld: true));

        // The thrust also takes out whatever velocity limits.arrival lets the chaser come with.
        double leftover = state.Velocity.Length > Rounding ? state.Velocity.Length : 0;
        double cost = Math.Max(
            dynamics.HoldCost(waypoint.Position, time, end),
            usesTheTolerance ? dynamics.HoldCost(state.Position, time, end) : 0
        );
        visits.Add(new(time, hold, cost + leftover));
        Begin(still, end);
    }

    /// <summary>A miss of the tolerance times the size of the plan's own motion is rounding.</summary>
    private double RoundingOfPlace(Vector3D aim, double time) =>
        Limits.Tolerance * (Math.Max(reach, aim.Length) + speed * Math.Min(time, 1 / dynamics.Scenario.MeanMotion));

    private bool Matches(State state, State aim, double time) =>
        (state.Position - aim.Position).Length <= RoundingOfPlace(aim.Position, time) && (state.Velocity - aim.Velocity).Length <= Rounding;

    private Constraint Miss(string name, Vector3D position, Vector3D aim, double time)
    {
        double margin = (dynamics.Scenario.Limits.Arrival?.Position ?? 0) - (position - aim).Length;
        return new(name, margin >= -RoundingOfPlace(aim, time), margin, time, "m");
    }

    private Constraint Match(string name, State state, State aim, double time)
    {
        var place = Miss(name, state.Position, aim.Position, time);
        double margin = (dynamics.Scenario.Limits.Arrival?.Velocity ?? 0) - (state.Velocity - aim.Velocity).Length;
        return !place.Holds || margin >= -Rounding ? place : new(name, false, margin, time, "m/s");
    }
}
