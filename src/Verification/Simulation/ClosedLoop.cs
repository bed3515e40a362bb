namespace SymbolicRendezvous.Verification;

/// <summary>An impulse of a simulated flight.</summary>
/// <param name="Planned">The plan's.</param>
/// <param name="Before">The plan's state just before it.</param>
/// <param name="Gain">The rows of the guidance law.</param>
/// <param name="Drift">The steps of the drift if it is missed.</param>
internal sealed record Burn(Impulse Planned, State Before, State[] Gain, Step[] Drift);

/// <summary>A coast or a hold of a simulated flight.</summary>
/// <param name="Stop">For a hold, the Δv that takes out the velocity with which limits.arrival lets the plan come.</param>
/// <param name="Drift">For a hold that needs thrust, the steps of the drift if that fails to start.</param>
/// <param name="Ticks">Its steps.</param>
/// <param name="Burn">The impulse that ends it, if one does.</param>
internal sealed record Stretch(Vector3D Stop, Step[] Drift, Tick[] Ticks, Burn? Burn);

/// <summary>All that the runs of one plan have in common. Thread-safe.</summary>
internal sealed class ClosedLoop
{
    // In units of 1/pace.
    private const double DriftStep = 0.5;

    private const int MostSteps = 60_000;

    /// <exception cref="InputException">The flight and its drifts take too many steps.</exception>
    public ClosedLoop(Dynamics dynamics, Flight flight, SimulatedDynamics kind)
    {
        Scenario = dynamics.Scenario;
        Flight = flight;
        Gravity = kind == SimulatedDynamics.TwoBody ? new(Scenario) : null;
        InitialRoot = Step.Root(Scenario.Filter!.Initial);
        var boundaries = Boundary.Of(Scenario);
        Paths = Array.FindAll(boundaries, boundary => boundary is { Drift: null, IsUncertain: false });
        Drifts = Array.FindAll(boundaries, boundary => boundary.Drift is not null);

        double drift = Drifts.Select(boundary => boundary.Drift!.Value).DefaultIfEmpty().Max();
        if ((10 * flight.Arrival + flight.Drifts().Count() * drift / DriftStep) * dynamics.Pace > MostSteps)
            throw InputLimits.Exceeded("the number of steps in a simulated flight and its drifts", MostSteps);
        int driftSteps = (int)Math.Ceiling(drift * dynamics.Pace / DriftStep);
        Step DriftStepOf(double missed, int k) => new(dynamics, missed + drift * k / driftSteps, missed + drift * (k + 1) / driftSteps);
        Step[] DriftFrom(double missed) => [.. Enumerable.Range(0, driftSteps).Select(k => DriftStepOf(missed, k))];

        var filter = new OnboardFilter(dynamics, flight.Arrival);
        int made = 0;
        foreach (var (k, coast) in flight.Coasts.Index())
        {
            var ticks = filter.Along(coast);
            Burn? burn = null;

            // A hold may end at the time of an impulse, which then comes after the empty coast that follows the hold.
            bool isFollowedAtOnce = k + 1 < flight.Coasts.Count && (coast.IsHeld || flight.Coasts[k + 1].IsHeld);
            if (made < flight.Impulses.Count && flight.Impulses[made] is var impulse && impulse.Time == coast.End && !isFollowedAtOnce)
            {
                var gain = Guidance.Gain(dynamics, flight, made);
                filter.Fire(impulse.DeltaV, gain);
                State[] rows = [.. gain.EnumerateRows().Select(row => State.From(row.ToArray()))];
                burn = new(impulse, flight.Before[made++], rows, DriftFrom(impulse.Time));
            }
            bool needsThrust = coast.IsHeld && !dynamics.StaysAtRest(coast.State);
            var stop = coast.IsHeld ? coast.State.Velocity - dynamics.Along(flight.Coasts[k - 1], coast.Start).Velocity : default;
            Legs.Add(new(stop, needsThrust ? DriftFrom(coast.Start) : [], [.. ticks], burn));
        }
        IsCoarse = filter.IsCoarse;
    }

    public Scenario Scenario { get; }

    public Flight Flight { get; }

    /// <summary>Null for linear motion.</summary>
    public TwoBodyMotion? Gravity { get; }

    public State[] InitialRoot { get; }

    public Boundary[] Paths { get; }

    public Boundary[] Drifts { get; }

    public List<Stretch> Legs { get; } = [];

    /// <inheritdoc cref="OnboardFilter.IsCoarse"/>
    public bool IsCoarse { get; }
}
