namespace SymbolicRendezvous.Verification;

/// <summary>Reads the keys of a scenario file.</summary>
internal sealed class ScenarioReader(SourceText source)
{
    private const double EarthJ2 = 1.08262668e-3;

    private readonly TomlFile file = new(source, "waypoint", "zone");

    public Scenario Read(Model? chosen)
    {
        double mu = file.Number("orbit.mu", Units.Gravity) ?? Scenario.EarthMu,
            bodyRadius = file.Number("orbit.body_radius", Units.Length) ?? Scenario.EarthRadius;
        if (bodyRadius < 0)
            file.Fault("orbit.body_radius", "must not be negative");
        var scenario = new Scenario(MeanMotion(mu, bodyRadius), ReadState("initial"), ReadState("final"))
        {
            Mu = mu,
            Filter = ReadFilter(),
            ArrivalTime = file.Number("final.time", Units.Duration),
            Waypoints = new RouteReader(file).Waypoints(),
            Zones = new RouteReader(file).Zones(),
            Errors = new(
                file.Number("errors.magnitude", Units.None) ?? 0,
                file.Number("errors.pointing", Units.Angle) ?? 0,
                file.Number("errors.fixed", Units.Speed) ?? 0
            ),
            Limits = new()
            {
                TotalDeltaV = file.Number("limits.total_delta_v", Units.Speed),
                Impulse = file.Number("limits.impulse", Units.Speed),
                MinImpulse = file.Number("limits.min_impulse", Units.Speed),
                Arrival = file.Numbers("limits.arrival", Units.Length, Units.Speed) is [var miss, var slip] ? new(miss, slip) : null,
                Time = file.Number("limits.time", Units.Duration),
                Spacing = file.Number("limits.spacing", Units.Duration),
                KeepOut = file.Vector("limits.keep_out", Units.Length),
                Approach = file.Vector("limits.approach", Units.Length),
                Sigma = file.Number("limits.sigma", Units.None),
                PassiveSafety = file.Number("limits.passive_safety", Units.Duration),
            },
        };
        scenario = scenario with { Model = ReadModel(chosen, bodyRadius / scenario.SemiMajorAxis).ForMeanMotion(scenario.MeanMotion) };
        file.RejectUnknownKeys();
        foreach (var (key, fault) in ScenarioRules.Faults(scenario))
            file.Fault(key, fault);
        file.ThrowIfFaulty();
        return scenario;
    }

    private double MeanMotion(double mu, double bodyRadius)
    {
        double? altitude = file.Number("orbit.altitude", Units.Length),
            radius = file.Number("orbit.radius", Units.Length) ?? altitude + bodyRadius;
        double? given = file.Number("orbit.mean_motion", Units.Rate);
        if (new[] { "orbit.altitude", "orbit.radius", "orbit.mean_motion" }.Where(file.Has).ToList() is not [_] and var keys)
            file.Fault(
                keys.Count == 0 ? "orbit.altitude" : keys[1],
                keys.Count == 0 ? "is missing; give it, or radius or mean_motion" : $"and {keys[0]} are both given; keep one"
            );
        else if (altitude < 0 || radius <= 0)
            file.Fault(
                altitude is null ? "orbit.radius" : "orbit.altitude",
                altitude is null ? "must be positive" : "must not be negative"
            );
        return given ?? (radius > 0 && mu > 0 ? Math.Sqrt(mu / radius.Value) / radius.Value : 1);
    }

    private State ReadState(string section) =>
        new(
            file.Vector(section + ".position", Units.Length) ?? file.Missing(section + ".position", default(Vector3D)),
            file.Vector(section + ".velocity", Units.Speed) ?? file.Missing(section + ".velocity", default(Vector3D))
        );

    private Filter? ReadFilter()
    {
        Matrix? initial = file.Matrix("covariance.initial"),
            q = file.Matrix("covariance.process_noise"),
            r = file.Matrix("covariance.measurement_noise"),
            h = file.Matrix("covariance.measurement_matrix");
        if (!file.Has("covariance") && file.KeysIn("covariance").Count == 0)
            return null;
        var identity = Matrix.Build.DenseIdentity(6);
        h ??= identity;
        return new(
            initial ?? file.Missing("covariance.initial", identity),
            q ?? file.Missing("covariance.process_noise", identity),
            r ?? file.Missing("covariance.measurement_noise", Matrix.Build.DenseIdentity(h.RowCount)),
            h
        );
    }

    private Model ReadModel(Model? chosen, double radiusRatio)
    {
        string? name = file.Text("orbit.model"),
            frame = file.Text("orbit.frame")?.ToLowerInvariant();
        double? e = file.Number("orbit.eccentricity", Units.None),
            anomaly = file.Number("orbit.true_anomaly", Units.Angle);
        double? inclination = file.Number("orbit.inclination", Units.Angle),
            j2 = file.Number("orbit.j2", Units.None);
        var model = chosen ?? Named(name) ?? (name is null && e > 0 ? Model.Elliptic : Model.ClohessyWiltshire);
        void Change(string key, Func<Model> change)
        {
            try
            {
                model = change();
            }
            catch (InputException error)
            {
                Refuse(key, error);
            }
        }

        if (frame is not (null or "rsw" or "lvlh"))
            file.Fault("orbit.frame", "must be \"rsw\" or \"lvlh\"");
        else if (frame is not null)
            model = model.In(frame == "rsw" ? Frame.Rsw : Frame.Lvlh);

        if (model.IsTimeVarying && e is { } eccentricity)
            Change("orbit.eccentricity", () => model.With("e", eccentricity));
        else if (e is not (null or 0))
            file.Fault("orbit.eccentricity", $"needs model = \"elliptic\", but the model is {model.Name}");
        if (model.IsTimeVarying && anomaly is { } first)
            Change("orbit.true_anomaly", () => model.With("f0", first));

        if (inclination is < 0 or > Math.PI + 1e-9)
            file.Fault("orbit.inclination", "must be from 0 to π; a bare number is in radians, so write \"51.6 deg\" for degrees");
        else if (inclination is { } i && model.Name == Model.J2.Name)
            Change("orbit.inclination", () =>
                model.With("c", Math.Sqrt(1 + 3 * (j2 ?? EarthJ2) * radiusRatio * radiusRatio * (1 + 3 * Math.Cos(2 * i)) / 8))
            );

        foreach (string parameter in file.KeysIn("parameters"))
        {
            if (file.Number("parameters." + parameter, Units.None) is { } value)
                Change("parameters." + parameter, () => model.With(parameter, value));
        }
        return model;
    }

    /// <summary>Null if there is no name, or if it is at fault.</summary>
    private Model? Named(string? name)
    {
        if (name is null)
            return null;
        string beside = Path.Combine(Path.GetDirectoryName(source.Name) ?? "", name);
        try
        {
            return Model.Load(Path.HasExtension(name) || File.Exists(beside) ? beside : name);
        }
        catch (InputException error)
        {
            Refuse("orbit.model", error);
            return null;
        }
    }

    private void Refuse(string key, InputException error) => file.Fault(key, "is refused: " + error.Message.ReplaceLineEndings("; "));
}
