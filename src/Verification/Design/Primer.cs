namespace SymbolicRendezvous.Verification;

/// <summary>
/// A costate λ, whose velocity part is Lawden's primer vector p. Every plan that meets a route has demand = Σ p(tᵢ) · Δvᵢ, so its total Δv
/// is at least the demand over the greatest |p|. That is true for any λ, however well the solver did.
/// </summary>
internal sealed class Primer
{
    // Covers the rounding in the kernels and in the sums.
    private const double Rounding = 1e-11;

    private readonly Dynamics dynamics;
    private readonly Route route;

    // The costate at each stop and at the arrival. Each serves for the times up to its own.
    private readonly double[] ends;
    private readonly State[] costates;

    // The demand but for the arrival's part, and how much a miss of one metre at each stop could take from it.
    private readonly double offset,
        offsetPerMiss;

    /// <param name="dynamics">The motion.</param>
    /// <param name="program">Solved for a route that has no hold.</param>
    /// <param name="transitions">To each stop, and to the arrival.</param>
    /// <param name="precision">To which the greatest |p| is enclosed, if it is about one.</param>
    public Primer(Dynamics dynamics, ImpulseProgram program, KeptTransitions[] transitions, double precision)
    {
        this.dynamics = dynamics;
        route = program.Problem.Route;
        ends = new double[route.Stops.Count + 1];
        ends[^1] = program.Reference;
        costates = new State[ends.Length];
        costates[^1] = program.ArrivalMultiplier;
        for (int k = ends.Length - 2; k >= 0; k--)
        {
            ends[k] = route.Stops[k].Time;
            var jump = program.StopMultiplier(k);
            var after = dynamics.Adjoint(costates[k + 1], ends[k + 1], ends[k]);
            costates[k] = after with { Position = after.Position + jump };
            offset += jump.Dot(route.Stops[k].Waypoint.Position);
            offsetPerMiss += jump.Length;
        }
        var first = costates[0].TimesTranspose(transitions[0].From(Start));
        offset -= first.Dot(route.Origin.State) + Rounding * first.Abs.Dot(route.Origin.State.Abs);
        offsetPerMiss += Start > 0 ? first.Position.Length : 0;

        for (int k = 0; k < ends.Length; k++)
        {
            var costate = costates[k];
            var toTheEnd = transitions[k];
            var summit = new Summit(
                time => costate.TimesTranspose(toTheEnd.From(time)).Velocity.Length,
                time => dynamics.Bounds.CostateBend(costate.TimesTranspose(toTheEnd.From(time))).Velocity.Length,
                k == 0 ? Start : ends[k - 1],
                ends[k],
                dynamics.Pace,
                precision,
                level: 1
            );
            Gain = Math.Max(Gain, summit.Bound + Rounding);
            Peaks.AddRange(summit.Peaks);
        }
    }

    public double Start => route.Origin.Start;

    /// <summary>False after a hold that has no time, where its times count from the soonest that the hold can end.</summary>
    public bool HasAKnownStart => route.Origin.Start == route.Origin.End;

    /// <summary>The arrival that it was solved for.</summary>
    public double End => ends[^1];

    /// <summary>No |p| is greater, from the start to the end.</summary>
    public double Gain { get; }

    public List<Peak> Peaks { get; } = [];

    /// <summary>The primer vector, scaled so that it nowhere exceeds one.</summary>
    public Vector3D VectorAt(double time) => At(Math.Max(0, Array.FindIndex(ends, end => end >= time)), time).Velocity * (1 / Gain);

    /// <summary>A lower bound on the total Δv of the plans that arrive from some time until <see cref="End"/>.</summary>
    /// <param name="from">No earlier than the last stop.</param>
    /// <param name="precision">In m/s.</param>
    /// <param name="miss">By how much a plan may miss each stop and the final state.</param>
    public double Bound(double from, double precision, ArrivalTolerance miss = default) =>
        LeastDemand(Last, time => dynamics.Bounds.CostateBend(Last(time)), _ => Offset(miss), from, precision, miss);

    /// <summary>The same from an earlier primer's end, with a costate that moves from that one to this as the arrival does.</summary>
    /// <remarks>
    /// Its error falls with the square of the gap between the two. Up to the earlier end no blend of the two primers exceeds one. After it,
    /// the worst blend at any time is this primer or the one for an arrival then, since |p| is convex in the blend.
    /// </remarks>
    public double Bound(Primer earlier, double precision, ArrivalTolerance miss = default)
    {
        double from = earlier.End;
        double Share(double time) => (time - from) / (End - from);
        State Change(double time) => Last(time).Plus(earlier.Last(time), -1);
        State Blend(double time) => earlier.Last(time).Plus(Change(time), Share(time));
        State Bend(double time) =>
            dynamics
                .Bounds.CostateBend(Last(time).Abs.Plus(earlier.Last(time).Abs))
                .Plus(dynamics.Bounds.CostateRate(Change(time)), 2 / (End - from));
        double demand = LeastDemand(
            Blend,
            Bend,
            time => double.Lerp(earlier.Offset(miss), Offset(miss), Share(time)),
            from,
            precision,
            miss
        );
        if (demand == 0)
            return 0;
        var gain = new Summit(
            time => Blend(time).Velocity.Length,
            time => Bend(time).Velocity.Length,
            from,
            End,
            dynamics.Pace,
            precision / demand
        );
        return gain.Bound < double.PositiveInfinity ? demand / Math.Max(1, gain.Bound + Rounding) : 0;
    }

    private double LeastDemand(
        Func<double, State> costate,
        Func<double, State> bend,
        Func<double, double> rest,
        double from,
        double precision,
        ArrivalTolerance miss
    )
    {
        double Leeway(State weight) => miss.Position * weight.Position.Length + miss.Velocity * weight.Velocity.Length;
        double Shortfall(State weight) => Leeway(weight) - weight.Dot(route.Final) + Rounding * weight.Abs.Dot(route.Final.Abs);
        double Curvature(State bound) => Leeway(bound) + bound.Dot(route.Final.Abs);
        var summit = new Summit(
            time => Shortfall(costate(time)) - rest(time),
            time => Curvature(bend(time)),
            from,
            End,
            dynamics.Pace,
            precision
        );
        return double.IsFinite(summit.Bound) ? Math.Max(0, -summit.Bound) : 0;
    }

    private double Offset(ArrivalTolerance miss) => (offset - miss.Position * offsetPerMiss) / Gain;

    /// <summary>The costate after the last stop, scaled as the primer vector is.</summary>
    private State Last(double time) => default(State).Plus(At(ends.Length - 1, time), 1 / Gain);

    private State At(int piece, double time) => dynamics.Adjoint(costates[piece], ends[piece], time);
}
