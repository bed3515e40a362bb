namespace SymbolicRendezvous.Verification;

internal enum ConditionKind
{
    Equal,
    AtLeast,

    // With the three conditions that follow: their vector is no longer than this one's slack.
    Ball,
}

/// <summary>Σ Effectsⱼ · Δvⱼ against the demand. The effects are three numbers for each time.</summary>
internal sealed record ImpulseCondition(ConditionKind Kind, double[] Effects, double Demand);

/// <summary>An <see cref="ImpulseProblem"/> as linear conditions on its impulses, each in m/s.</summary>
internal sealed class ImpulseConditions
{
    /// <summary>The program keeps this far inside the limits, so that its rounding cannot take a plan outside them.</summary>
    public const double BackOff = 2e-8;

    private static readonly Vector3D[] Directions = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    private readonly Dynamics dynamics;
    private readonly Route route;

    public ImpulseConditions(Dynamics dynamics, ImpulseProblem problem)
    {
        this.dynamics = dynamics;
        route = problem.Route;
        List<double> times = [];
        foreach (double[] group in problem.Groups)
            times.AddRange(group);
        Times = times.ToArray();
        double duration = Reference - Times[0];
        Span = duration > 0 ? dynamics.TimeScale(duration) : 1 / dynamics.Pace;

        var drift = AddMatch(default, Reference, 6);
        double[] arrivals = problem.Groups[^1];
        ArrivalDemands = new double[arrivals.Length][];
        for (int k = 0; k < arrivals.Length; k++)
        {
            var miss = dynamics.Propagate(route.Final, arrivals[k], Reference).Plus(drift, -1);
            ArrivalDemands[k] = new State(miss.Position * (1 / Span), miss.Velocity).ToArray();
        }
        for (int i = 0; i < 6; i++)
            All[i] = All[i] with { Demand = ArrivalDemands[0][i] };
        foreach (var stop in route.Stops)
            AddMatch(stop.Waypoint.Position, stop.Time, stop.Waypoint.Hold is null ? 3 : 6);
        Equalities = All.Count;
        FirstOfCut = new int[problem.Cuts.Count];
        for (int k = 0; k < FirstOfCut.Length; k++)
            FirstOfCut[k] = AddCut(problem.Cuts[k]);
        foreach (var floor in problem.Floors)
            AddFloor(floor);
    }

    /// <summary>The problem's times, group by group.</summary>
    public double[] Times { get; }

    /// <summary>The latest time of arrival.</summary>
    public double Reference => Times[^1];

    /// <summary>The time by which positions are divided.</summary>
    public double Span { get; }

    /// <summary>The six of the first arrival, then the stops', the cuts' and the floors'.</summary>
    public List<ImpulseCondition> All { get; } = [];

    /// <summary>How many are the arrival's and the stops'.</summary>
    public int Equalities { get; }

    /// <summary>The six demands for each time of arrival.</summary>
    public double[][] ArrivalDemands { get; }

    public int[] FirstOfCut { get; }

    /// <summary>A speed in whose units the demands are of order one.</summary>
    public double Unit()
    {
        double largest = 1e-9 * route.Final.Position.Length / Span + 1e-100;
        foreach (double[] demand in ArrivalDemands)
            largest = Math.Max(largest, Math.Sqrt(Spans.Dot(demand, demand)));
        for (int k = 6; k < All.Count; k++)
        {
            if (k < Equalities)
                largest = Math.Max(largest, Math.Abs(All[k].Demand));
            else if (All[k].Kind == ConditionKind.AtLeast)
                largest = Math.Max(largest, All[k].Demand);
        }
        return largest;
    }

    /// <summary>The position at a time, and with six rows rest there too, after any impulse then. Returns the state with no impulse.</summary>
    private State AddMatch(Vector3D position, double time, int rows)
    {
        var response = ResponseAt(time, time, double.PositiveInfinity);
        for (int i = 0; i < rows; i++)
        {
            var weight = i < 3 ? new State(Directions[i] * (1 / Span), default) : new State(default, Directions[i - 3]);
            Add(ConditionKind.Equal, response, weight, weight.Position.Dot(position));
        }
        return response.Free;
    }

    private int AddCut(Cut cut)
    {
        int first = All.Count;
        var response = ResponseAt(cut.Time, cut.Missed ?? cut.Time, cut.Missed ?? cut.Time);
        double weight = cut.Boundary.Shape.Size / Span;
        if (cut.Boundary is { IsConvex: true, Shape: Ellipsoid ball })
        {
            Add(ConditionKind.Ball, response, default, (BackOff + cut.Extra - 1) * weight);
            foreach (var direction in Directions)
            {
                var normal = direction.Over(ball.Axes) * weight;
                Add(ConditionKind.Equal, response, new(normal, default), normal.Dot(ball.Centre));
            }
        }
        else
            Add(ConditionKind.AtLeast, response, new(cut.Plane.Normal * weight, default), (cut.Plane.Offset + cut.Extra) * weight);
        return first;
    }

    private void AddFloor(Impulse floor)
    {
        double[] effects = new double[3 * Times.Length];
        for (int j = 0; j < effects.Length; j++)
            effects[j] = Times[j / 3] == floor.Time ? floor.DeltaV.Unit[j % 3] : 0;
        All.Add(new(ConditionKind.AtLeast, effects, floor.DeltaV.Length * (1 + 1e-6)));
    }

    /// <summary>The condition on weight · state, against a value.</summary>
    private void Add(ConditionKind kind, Response response, State weight, double value)
    {
        double[] effects = new double[3 * Times.Length];
        for (int i = 0; i < 6; i++)
            Spans.AddMultiple(effects, i < 3 ? weight.Position[i] : weight.Velocity[i - 3], response.Effects.AsSpan(i * effects.Length));
        All.Add(new(kind, effects, value - weight.Dot(response.Free)));
    }

    /// <param name="time">When.</param>
    /// <param name="planned">The last time at which the chaser still follows the route.</param>
    /// <param name="missed">Impulses from this time on do not count.</param>
    private Response ResponseAt(double time, double planned, double missed)
    {
        var origin = route.OriginAt(planned);
        int width = 3 * Times.Length;
        double[] effects = new double[6 * width],
            phi = new double[36];
        for (int j = 0; j < Times.Length; j++)
        {
            if (Times[j] < origin.Start || Times[j] > time || Times[j] >= missed)
                continue;
            dynamics.Transition(Times[j], time, phi);
            for (int i = 0; i < 6; i++)
            {
                for (int axis = 0; axis < 3; axis++)
                    effects[i * width + 3 * j + axis] = phi[6 * i + 3 + axis];
            }
        }
        return new(dynamics.Along(origin, Math.Max(time, origin.Start)), effects);
    }

    /// <summary>The state at one time: what it would be with no impulse, and for each of its components in turn what the impulses add.</summary>
    private sealed record Response(State Free, double[] Effects);
}
