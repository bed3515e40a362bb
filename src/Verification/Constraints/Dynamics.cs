namespace SymbolicRendezvous.Verification;

/// <summary>Free motion from a state at <paramref name="Start"/> until <paramref name="End"/>.</summary>
/// <remarks>If it is held, thrust keeps the chaser where it is.</remarks>
internal readonly record struct Coast(State State, double Start, double End, bool IsHeld = false);

/// <summary>A scenario's linear motion, on verified kernels. Thread-safe.</summary>
internal sealed class Dynamics
{
    // Gauss and Legendre's rule of four points on [0, 1].
    private static readonly (double Place, double Weight)[] Quadrature =
    [
        (0.06943184420297371, 0.17392742256872692),
        (0.33000947820757187, 0.32607257743127305),
        (0.6699905217924281, 0.32607257743127305),
        (0.9305681557970262, 0.17392742256872692),
    ];

    private readonly CompiledMotion motion;
    private readonly double[]? noise;

    public Dynamics(VerifiedKernels kernels, Scenario scenario)
    {
        ScenarioRules.Enforce(scenario);
        Scenario = scenario;
        motion = CompiledMotion.Of(kernels, scenario.Model, scenario.MeanMotion);
        noise = scenario.Filter?.ProcessNoise is { } density && density.Exists(entry => entry != 0) ? density.ToRowMajorArray() : null;
    }

    public Scenario Scenario { get; }

    public MotionBounds Bounds => motion.Bounds;

    /// <inheritdoc cref="MotionBounds.Pace"/>
    public double Pace => motion.Bounds.Pace;

    /// <summary>The time by which Φrv is divided to be of order one, for a transfer of some duration.</summary>
    public double TimeScale(double duration) => Math.Min(duration, 1 / Pace);

    /// <summary>F at a time, row by row.</summary>
    public double[] SystemAt(double time)
    {
        double[] matrix = new double[36];
        motion.System.Evaluate(Scenario.MeanMotion, 0, time, matrix);
        return matrix;
    }

    /// <summary>The Δv of the steady thrust that keeps the chaser at a position.</summary>
    public double HoldCost(Vector3D position, double from, double to)
    {
        double Thrust(double time) => new State(position, default).Times(SystemAt(time)).Velocity.Length;
        if (!Scenario.Model.IsTimeVarying)
            return Thrust(from) * (to - from);
        int steps = 1 + (int)(8 * (to - from) * Pace);
        double step = (to - from) / steps;
        return step * Enumerable.Range(0, steps).Sum(k => Quadrature.Sum(node => node.Weight * Thrust(from + (k + node.Place) * step)));
    }

    /// <summary>What the motion and the process noise make of a 6×6 covariance, given row by row, with no measurement.</summary>
    public double[] Disperse(double[] covariance, double from, double to)
    {
        Span<double> transition = stackalloc double[36];
        int steps = noise is null ? 1 : Math.Max(1, (int)Math.Ceiling((to - from) * Pace * (1 - 1e-9)));
        double step = (to - from) / steps;
        for (int k = 0; k < steps; k++)
        {
            double start = from + k * step;
            double[] next = new double[36];
            Transition(start, start + step, transition);
            AddCongruent(next, 1, transition, covariance);
            foreach (var (place, weight) in noise is null ? [] : Quadrature)
            {
                Transition(start + place * step, start + step, transition);
                AddCongruent(next, weight * step, transition, noise);
            }
            covariance = next;
        }
        return covariance;
    }

    /// <summary>Writes Φ from one time to another, which may be earlier, row by row.</summary>
    public void Transition(double from, double to, Span<double> matrix) => motion.Phi.Evaluate(Scenario.MeanMotion, from, to, matrix);

    public double[] Transition(double from, double to)
    {
        var matrix = new double[36];
        Transition(from, to, matrix);
        return matrix;
    }

    public Matrix TransitionMatrix(double from, double to) => Matrix.Build.DenseOfRowMajor(6, 6, Transition(from, to));

    public State Propagate(State state, double from, double to)
    {
        if (from == to)
            return state;
        Span<double> matrix = stackalloc double[36];
        Transition(from, to, matrix);
        return state.Times(matrix);
    }

    /// <summary>Writes [Φrv; Φvv] from each departure to one arrival: entry k for departure i at <c>k * departures.Length + i</c>.</summary>
    public void Effects(ReadOnlySpan<double> departures, double arrival, Span<double> results) =>
        motion.Effect.Evaluate(Scenario.MeanMotion, departures, arrival, results);

    /// <summary>The costate at one time that weighs every motion as the given costate does at another: Φ(at, given)ᵀ λ.</summary>
    public State Adjoint(State costate, double given, double at)
    {
        if (given == at)
            return costate;
        Span<double> matrix = stackalloc double[36];
        Transition(at, given, matrix);
        return costate.TimesTranspose(matrix);
    }

    /// <summary>Whether the dynamics are constant and leave a state as it is.</summary>
    public bool StaysAtRest(State state)
    {
        if (Scenario.Model.IsTimeVarying || state.Velocity != default)
            return false;
        var later = Propagate(state, 0, 1 / Pace);
        double change = (later.Position - state.Position).Length + later.Velocity.Length / Pace;
        return change <= 1e-15 * state.Position.Length;
    }

    public State Along(Coast coast, double time) => coast.IsHeld ? coast.State : Propagate(coast.State, coast.Start, time);

    /// <summary>Adds weight · A S Aᵀ for a symmetric S.</summary>
    private static void AddCongruent(Span<double> sum, double weight, ReadOnlySpan<double> a, ReadOnlySpan<double> symmetric)
    {
        for (int i = 0; i < 6; i++)
        {
            var row = State.From(a[(6 * i)..]).Times(symmetric).Times(a);
            for (int j = 0; j < 3; j++)
            {
                sum[6 * i + j] += weight * row.Position[j];
                sum[6 * i + 3 + j] += weight * row.Velocity[j];
            }
        }
    }
}
