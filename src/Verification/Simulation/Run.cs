namespace SymbolicRendezvous.Verification;

/// <summary>One flight of the closed loop: the true motion, its measurements, the filter's estimate, and impulses aimed from that.</summary>
internal sealed class Run
{
    private readonly ClosedLoop loop;
    private readonly Noise noise;
    private State truth,
        estimate;
    private double anomaly;

    public Run(ClosedLoop loop, int seed, int number)
    {
        this.loop = loop;
        noise = new(seed, number);
        estimate = loop.Scenario.Initial;
        truth = estimate.Plus(noise.Next(loop.InitialRoot));
        anomaly = loop.Gravity?.FirstAnomaly ?? 0;
        DeltaV = loop.Flight.Visits.Sum(visit => visit.HoldDeltaV);
        foreach (var (stop, drift, ticks, burn) in loop.Legs)
        {
            truth = truth.After(stop);
            estimate = estimate.After(stop);
            Follow(drift);
            foreach (var tick in ticks)
                Advance(tick);
            if (burn is not null)
                Fire(burn);
        }

        var limits = loop.Scenario.Limits;
        if (DeltaV > Limits.Ceiling(limits.TotalDeltaV))
            Broken.Add("total_delta_v");
        if (limits.Arrival is var (distance, speed) && !EndsWithin(distance, speed))
            Broken.Add("arrival");
    }

    public Vector3D Arrival => truth.Position;

    /// <summary>Of the impulses as they are made, and the holds.</summary>
    public double DeltaV { get; private set; }

    /// <summary>The names of the limits that it breaks.</summary>
    public HashSet<string> Broken { get; } = [];

    private bool EndsWithin(double distance, double speed)
    {
        var final = loop.Scenario.Final;
        return (truth.Position - final.Position).Length <= distance && (truth.Velocity - final.Velocity).Length <= speed;
    }

    private void Advance(Tick tick)
    {
        var step = tick.Step;
        var before = truth;
        (estimate, _) = Moved(estimate, anomaly, step);
        (truth, anomaly) = Moved(truth, anomaly, step);
        truth = truth.Plus(noise.Next(step.NoiseRoot));
        foreach (var boundary in loop.Paths)
            Watch(boundary, (boundary.From, boundary.Until), step, before, truth);
        if (tick.Measurement is not var (rows, gains))
            return;
        var predicted = estimate;
        for (int i = 0; i < rows.Length; i++)
        {
            double measured = rows[i].Dot(truth) + noise.Next();
            estimate = estimate.Plus(gains[i], measured - rows[i].Dot(predicted));
        }
    }

    private (State State, double Anomaly) Moved(State state, double from, Step step)
    {
        var (free, reached) = loop.Gravity?.Step(state, from, step.To - step.From) ?? (step.Linear(state), from);
        return (free.Plus(step.Thrust), reached);
    }

    private void Fire(Burn burn)
    {
        Follow(burn.Drift);
        var departure = estimate.Plus(burn.Before, -1);
        var command =
            burn.Planned.DeltaV + new Vector3D(burn.Gain[0].Dot(departure), burn.Gain[1].Dot(departure), burn.Gain[2].Dot(departure));
        var (magnitude, pointing, onEveryAxis) = loop.Scenario.Errors;
        var made =
            command * (1 + magnitude * noise.Next()) + (noise.NextVector() * pointing).Cross(command) + noise.NextVector() * onEveryAxis;
        estimate = estimate.After(command);
        truth = truth.After(made);
        DeltaV += made.Length;

        var limits = loop.Scenario.Limits;
        if (made.Length > Limits.Ceiling(limits.Impulse))
            Broken.Add("impulse");
        if (command.Length < limits.MinImpulse * (1 - Limits.Tolerance))
            Broken.Add("min_impulse");
    }

    /// <summary>What would become of the true state if the impulse or the thrust that is due now failed.</summary>
    private void Follow(Step[] drift)
    {
        var state = truth;
        double angle = anomaly;
        foreach (var step in drift)
        {
            var before = state;
            (state, angle) = Moved(state, angle, step);
            state = state.Plus(noise.Next(step.NoiseRoot));
            foreach (var boundary in loop.Drifts)
                Watch(boundary, boundary.After(drift[0].From), step, before, state);
        }
    }

    private void Watch(Boundary boundary, (double From, double To) window, Step step, in State start, in State end)
    {
        if (PathWatch.Breaks(boundary.Shape, window, step, start, end))
            Broken.Add(boundary.Name);
    }
}
