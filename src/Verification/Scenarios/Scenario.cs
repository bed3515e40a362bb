namespace SymbolicRendezvous.Verification;

/// <summary>A rendezvous problem, in SI units and in the frame of its model. Immutable.</summary>
/// <param name="MeanMotion">The target's, in rad/s.</param>
/// <param name="Initial">The state at t = 0.</param>
/// <param name="Final">The state just after the last impulse.</param>
public sealed record Scenario(double MeanMotion, State Initial, State Final)
{
    internal const double EarthMu = 3.986004418e14,
        EarthRadius = 6_378_137;

    /// <summary>The model of relative motion, with values for all its parameters. The default is Clohessy–Wiltshire in RSW.</summary>
    public Model Model { get; init; } = Model.ClohessyWiltshire;

    /// <summary>The central body's gravitational parameter in m³/s², which sets the size of the orbit. The default is Earth's.</summary>
    public double Mu { get; init; } = EarthMu;

    /// <summary>The limits on a plan.</summary>
    public Limits Limits { get; init; } = new();

    /// <summary>The navigation filter, if there is one.</summary>
    public Filter? Filter { get; init; }

    internal double SemiMajorAxis => Math.Cbrt(Mu / MeanMotion / MeanMotion);

    /// <summary>Reads a scenario file.</summary>
    /// <param name="path">A TOML file.</param>
    /// <param name="model">A model to use in place of the one that the file names.</param>
    /// <exception cref="InputException">The message lists all of the file's faults.</exception>
    public static Scenario Load(string path, Model? model = null) => new ScenarioReader(SourceText.Load(path)).Read(model);

    /// <summary>Reads a scenario from TOML text.</summary>
    /// <exception cref="InputException">The message lists all of the text's faults.</exception>
    public static Scenario Parse(string toml) => new ScenarioReader(new SourceText("scenario", toml)).Read(null);

    /// <summary>Case study 1 or 2 of Shakouri, Kiani and Pourtakdoust.</summary>
    public static Scenario CaseStudy(int number)
    {
        using var file = new StreamReader(
            typeof(Scenario).Assembly.GetManifestResourceStream(Invariant($"case-{number}"))
                ?? throw new ArgumentOutOfRangeException(nameof(number), number, "The case studies are 1 and 2.")
        );
        return Parse(file.ReadToEnd());
    }

    /// <summary>The filter's covariance at each time, in the order given.</summary>
    /// <exception cref="InputException">There is no filter, or a time is out of range.</exception>
    /// <exception cref="UnsupportedException">The covariance overflows, or the filter of a time-varying model is too stiff to integrate.</exception>
    public IReadOnlyList<CovarianceSample> CovarianceAt(params IReadOnlyList<double> times)
    {
        ScenarioRules.Enforce(this);
        foreach (double time in times)
        {
            if (!(time >= 0) || time * MeanMotion > 1e12)
                throw new InputException(Invariant($"the time {time} must be at least 0, with nt at most 1e12"));
            if (Model.IsTimeVarying)
                ScenarioRules.EnforceHorizon(this, time);
        }
        var found = CovarianceHistory([.. times.Distinct().Order()]).ToDictionary(sample => sample.Time);
        return [.. times.Select(time => found[time])];
    }

    /// <summary>The covariance that the filter settles to, or the reason why there is none.</summary>
    /// <exception cref="InputException">There is no filter.</exception>
    public SteadyState SteadyState()
    {
        ScenarioRules.Enforce(this);
        var filter = RequireFilter();
        return Model.IsTimeVarying
            ? new(
                null,
                double.NaN,
                "the model is time-varying: for e > 0 the covariance keeps changing round the orbit, and for e = 0 the model cw gives it"
            )
            : Riccati.Solve(SystemMatrix(), filter.MeasurementMatrix, filter.ProcessNoise, filter.MeasurementNoise);
    }

    /// <summary>Streams the covariance along ascending times.</summary>
    internal IEnumerable<CovarianceSample> CovarianceHistory(IReadOnlyList<double> times)
    {
        var (initial, q, r, h) = RequireFilter();
        var system = Model.Derive("system").Compile();
        using var history = (
            Model.IsTimeVarying
                ? Riccati.Integrate((t, f) => system.EvaluateFast(MeanMotion, 0, t, f), h, q, r, initial, times)
                : Riccati.History(SystemMatrix(), h, q, r, initial, times)
        ).GetEnumerator();
        foreach (double time in times)
        {
            try
            {
                history.MoveNext();
            }
            catch (ArithmeticException error)
            {
                throw new UnsupportedException($"the covariance cannot be computed: {error.Message}");
            }
            yield return new(time, history.Current);
        }
    }

    private Matrix SystemMatrix() => Matrix.Build.DenseOfArray(Model.Derive("system").Compile().Evaluate(MeanMotion, 0));

    private Filter RequireFilter() => Filter ?? throw new InputException("the scenario has no [covariance] section");
}
