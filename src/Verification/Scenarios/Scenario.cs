namespace SymbolicRendezvous.Verification;

/// <summary>A rendezvous problem, in SI units and in the frame of its model. Immutable.</summary>
/// <param name="MeanMotion">The target's, in rad/s.</param>
/// <param name="Initial">The state at t = 0.</param>
/// <param name="Final">The state at the arrival, just after any impulse then.</param>
public sealed record Scenario(double MeanMotion, State Initial, State Final)
{
    internal const double EarthMu = 3.986004418e14,
        EarthRadius = 6_378_137;

    /// <summary>The model of relative motion, with values for all its parameters. The default is Clohessy–Wiltshire in RSW.</summary>
    public Model Model
    {
        // The default is kept as null, so that a scenario of another model does not wait for it to be read.
        get => field ?? Model.ClohessyWiltshire;
        init => field = value is { Name: "cw" } && value == Model.ClohessyWiltshire ? null : value;
    }

    /// <summary>The central body's gravitational parameter in m³/s², which sets the size of the orbit. The default is Earth's.</summary>
    public double Mu { get; init; } = EarthMu;

    /// <summary>The limits on a plan.</summary>
    public Limits Limits { get; init; } = new();

    /// <summary>The navigation filter, if there is one.</summary>
    public Filter? Filter { get; init; }

    /// <summary>The time, in seconds, at which to arrive exactly; any time within the limits if null.</summary>
    public double? ArrivalTime { get; init; }

    /// <summary>The points to visit on the way, in order.</summary>
    public IReadOnlyList<Waypoint> Waypoints { get; init; } = Array.Empty<Waypoint>();

    /// <summary>The zones to keep to, besides the two ellipsoids of <see cref="Limits"/>.</summary>
    public IReadOnlyList<Zone> Zones { get; init; } = Array.Empty<Zone>();

    /// <summary>The errors with which impulses are made.</summary>
    public ExecutionErrors Errors { get; init; }

    /// <summary>The latest that a plan may arrive.</summary>
    internal double? Deadline => ArrivalTime ?? Limits.Time;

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

    /// <summary>The filter's covariance at each time, in the order given, to a relative 1e-9.</summary>
    /// <exception cref="InputException">There is no filter, or a time is out of range.</exception>
    /// <exception cref="UnsupportedException">The covariance overflows, or that accuracy was not reached.</exception>
    public IReadOnlyList<CovarianceSample> CovarianceAt(params IReadOnlyList<double> times) => CovarianceAt(times, CancellationToken.None);

    /// <inheritdoc cref="CovarianceAt(IReadOnlyList{double})"/>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public IReadOnlyList<CovarianceSample> CovarianceAt(IReadOnlyList<double> times, CancellationToken cancellation)
    {
        ScenarioRules.Enforce(this);
        foreach (double time in times)
        {
            if (!(time >= 0) || time * MeanMotion > 1e12)
                throw new InputException(Invariant($"the time {time} must be at least 0, with nt at most 1e12"));
            if (Model.IsTimeVarying)
                ScenarioRules.EnforceHorizon(this, time);
        }
        var found = CovarianceHistory([.. times.Distinct().Order()], cancellation).ToDictionary(sample => sample.Time);
        return [.. times.Select(time => found[time])];
    }

    /// <summary>The covariance that the filter settles to, or the reason why none is given.</summary>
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
            : SteadyStateSolver.Solve(ConstantModel(filter));
    }

    internal static string WaypointName(int index) => Invariant($"waypoint {index + 1}");

    /// <summary>For each count from none to all, the soonest that so many waypoints are done with, their holds included.</summary>
    internal double[] SoonestDone()
    {
        double[] done = new double[Waypoints.Count + 1];
        for (int k = 0; k < Waypoints.Count; k++)
            done[k + 1] = (Waypoints[k].Time ?? done[k]) + (Waypoints[k].Hold ?? 0);
        return done;
    }

    /// <summary>Streams the covariance along ascending times.</summary>
    internal IEnumerable<CovarianceSample> CovarianceHistory(IReadOnlyList<double> times, CancellationToken cancellation)
    {
        var filter = RequireFilter();
        var covariances = Model.IsTimeVarying
            ? VaryingModel(filter).History(filter.Initial, times, cancellation)
            : ConstantFilter.History(ConstantModel(filter), filter.Initial, times, cancellation);
        using var history = covariances.GetEnumerator();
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

    private FilterModel ConstantModel(Filter filter) =>
        new(Model.ExactSystem(MeanMotion), filter.MeasurementMatrix, filter.ProcessNoise, filter.MeasurementNoise);

    private EllipticFilter VaryingModel(Filter filter)
    {
        var system = Model.Derive("system").Compile();
        var (eccentricity, anomaly) = Model.Orbit();
        double[,] lvlh =
        {
            { 0, 1, 0 },
            { 0, 0, -1 },
            { -1, 0, 0 },
        };
        var turn = Model.Frame == Frame.Lvlh ? Matrix.Build.DenseOfArray(lvlh) : Matrix.Build.DenseIdentity(3);
        var inDoubles = new IntegratedFilter(
            (t, f) => system.Unchecked.Evaluate(MeanMotion, 0, t, f),
            filter.MeasurementMatrix,
            filter.ProcessNoise,
            filter.MeasurementNoise
        );
        return new(MeanMotion, eccentricity, anomaly, turn.DiagonalStack(turn), inDoubles);
    }

    private Filter RequireFilter() => Filter ?? throw new InputException("the scenario has no [covariance] section");
}
