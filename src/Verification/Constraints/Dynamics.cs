namespace SymbolicRendezvous.Verification;

/// <summary>Free motion from a state at <paramref name="Start"/> until <paramref name="End"/>.</summary>
internal readonly record struct Coast(State State, double Start, double End);

/// <summary>A scenario's linear motion, on verified kernels. Thread-safe.</summary>
internal sealed class Dynamics
{
    private const int Levels = 6;

    private readonly Kernel phi;
    private readonly Lazy<Kernel> effect;
    private readonly Matrix systemBound;
    private readonly double[][] accelerationBounds;

    public Dynamics(VerifiedKernels kernels, Scenario scenario)
    {
        ScenarioRules.Enforce(scenario);
        if (
            kernels.Model.Derivation != scenario.Model.Derivation
            && !kernels.Model.Derivation.System.IsSameAs(scenario.Model.Derivation.System)
        )
            throw new InputException(
                $"the kernels were verified for {kernels.Model.Name}, but the scenario's model is {scenario.Model.Name}"
            );
        var model = new Model(kernels.Model.Derivation, scenario.Model.Frame, new(scenario.Model.Values));
        (Scenario, phi, effect) = (scenario, model.Phi.Compile(), new(() => new Formula(model, "impulse").Compile()));
        Assumption.Enforce(model.Phi.Assumptions, model, scenario.MeanMotion);

        // No wave exceeds one, so the sum of the terms' sizes bounds an entry of F at all times.
        var point = new PreciseEvaluator(symbol => symbol.Equals(Atom.Rate) ? scenario.MeanMotion : model.Values[symbol]);
        var system = model.Derive("system").Exact;
        systemBound = Matrix.Build.Dense(6, 6, (i, j) =>
            system[i, j]
                .Numerator.Split(atom => atom.Kind == AtomKind.Cis)
                .Sum(wave =>
                    Math.Abs(point.Evaluate(system[i, j].WithNumerator(wave.Multiplier)))
                    + Math.Abs(point.Evaluate(system[i, j].WithNumerator(wave.Multiplier * Gaussian.I)))
                )
        );
        Pace = Math.Max(
            scenario.MeanMotion,
            Math.Sqrt(systemBound.SubMatrix(3, 3, 0, 3).InfinityNorm()) + systemBound.SubMatrix(3, 3, 3, 3).InfinityNorm()
        );
        accelerationBounds =
        [
            .. Enumerable
                .Range(0, Levels)
                .Select(level => (systemBound * GrowthBound(Math.ScaleB(1 / Pace, -level))).SubMatrix(3, 3, 0, 6).ToRowMajorArray()),
        ];
    }

    public Scenario Scenario { get; }

    /// <summary>A rate, in 1/s, that no motion of the model exceeds.</summary>
    public double Pace { get; }

    /// <summary>Bounds |Φ| entry by entry over any interval up to this long, by Grönwall's inequality.</summary>
    public Matrix GrowthBound(double duration) => MatrixExponential.Of(systemBound, duration);

    /// <summary>Bounds each component of the acceleration for 2^−level / <see cref="Pace"/> seconds after a state.</summary>
    public Vector3D AccelerationBound(State state, int level)
    {
        var (r, v) = state;
        return Vector3D.From(
            Apply(
                accelerationBounds[Math.Min(level, Levels - 1)],
                new(new(Math.Abs(r.X), Math.Abs(r.Y), Math.Abs(r.Z)), new(Math.Abs(v.X), Math.Abs(v.Y), Math.Abs(v.Z))),
                stackalloc double[3]
            )
        );
    }

    /// <summary>Writes Φ from one time to another, which may be earlier, row by row.</summary>
    public void Transition(double from, double to, Span<double> matrix) => phi.EvaluateFast(Scenario.MeanMotion, from, to - from, matrix);

    public double[] Transition(double from, double to)
    {
        var matrix = new double[36];
        Transition(from, to, matrix);
        return matrix;
    }

    public State Propagate(State state, double from, double to)
    {
        if (from == to)
            return state;
        Span<double> matrix = stackalloc double[36];
        Transition(from, to, matrix);
        return State.From(Apply(matrix, state, stackalloc double[6]));
    }

    /// <summary>Writes [Φrv; Φvv] from each departure to one arrival: entry k for departure i at <c>k * departures.Length + i</c>.</summary>
    public void Effects(ReadOnlySpan<double> departures, double arrival, Span<double> results)
    {
        Span<double> durations = stackalloc double[departures.Length],
            one = stackalloc double[18];
        for (int i = 0; i < durations.Length; i++)
            durations[i] = arrival - departures[i];
        if (effect.Value.TryVectorised(Scenario.MeanMotion, durations, results))
            return;
        for (int i = 0; i < durations.Length; i++)
        {
            effect.Value.EvaluateFast(Scenario.MeanMotion, departures[i], durations[i], one);
            for (int k = 0; k < one.Length; k++)
                results[k * durations.Length + i] = one[k];
        }
    }

    /// <summary>The coast that leads up to each impulse, the first from t = 0, and then the state after the last.</summary>
    public (Coast[] Coasts, State End) Fly(IReadOnlyList<Impulse> impulses)
    {
        var coasts = new Coast[impulses.Count];
        var state = Scenario.Initial;
        for (int i = 0; i < coasts.Length; i++)
        {
            coasts[i] = new(state, i == 0 ? 0 : impulses[i - 1].Time, impulses[i].Time);
            state = EndOf(coasts[i]).After(impulses[i].DeltaV);
        }
        return (coasts, state);
    }

    public State EndOf(Coast coast) => Propagate(coast.State, coast.Start, coast.End);

    private static Span<double> Apply(ReadOnlySpan<double> rows, State state, Span<double> result)
    {
        for (int i = 0; i < result.Length; i++)
            result[i] = Vector3D.From(rows[(6 * i)..]).Dot(state.Position) + Vector3D.From(rows[(6 * i + 3)..]).Dot(state.Velocity);
        return result;
    }
}
