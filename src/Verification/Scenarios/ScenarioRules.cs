namespace SymbolicRendezvous.Verification;

/// <summary>What makes a scenario valid, whether it was read from a file or built in code.</summary>
internal static class ScenarioRules
{
    public const int MostOrbits = 1000;

    // Sizes stay within these, so that their squares and quotients neither overflow nor vanish.
    public const double Huge = 1e30,
        Tiny = 1e-30;

    /// <summary>Each fault with the key that it belongs to.</summary>
    public static IEnumerable<(string Key, string Fault)> Faults(Scenario scenario)
    {
        var limits = scenario.Limits;
        Bounded[] numbers =
        [
            new("orbit.mean_motion", scenario.MeanMotion, Tiny),
            new("orbit.mu", scenario.Mu, Tiny),
            new("initial", scenario.Initial.ToArray(), -Huge),
            new("final", scenario.Final.ToArray(), -Huge),
            new("final.time", scenario.ArrivalTime, Tiny),
            new("limits.total_delta_v", limits.TotalDeltaV, 0),
            new("limits.impulse", limits.Impulse, 0),
            new("limits.min_impulse", limits.MinImpulse, 0),
            new("limits.arrival", limits.Arrival is var (miss, slip) ? [miss, slip] : [], 0),
            new("limits.time", limits.Time, Tiny),
            new("limits.spacing", limits.Spacing, 0),
            new("limits.keep_out", limits.KeepOut, Tiny),
            new("limits.approach", limits.Approach, Tiny),
            new("limits.sigma", limits.Sigma, 0),
            new("limits.passive_safety", limits.PassiveSafety, 0),
            new("errors.magnitude", scenario.Errors.Magnitude, 0),
            new("errors.pointing", scenario.Errors.Pointing, 0),
            new("errors.fixed", scenario.Errors.Fixed, 0),
            .. RouteRules.Numbers(scenario),
        ];
        foreach (var number in numbers)
        {
            if (number.Fault is { } fault)
                yield return (number.Key, fault);
        }
        foreach (var fault in RouteRules.Faults(scenario))
            yield return fault;
        if (limits.MinImpulse > limits.Impulse || limits.MinImpulse > limits.TotalDeltaV)
            yield return ("limits.min_impulse", $"is above limits.{(limits.MinImpulse > limits.Impulse ? "impulse" : "total_delta_v")}");
        if (scenario.Errors.Magnitude >= 1)
            yield return ("errors.magnitude", "must be below 1; it is a share, so write 0.01 for 1%");
        if (scenario.Errors.Pointing > Math.PI / 8)
            yield return ("errors.pointing", "must be at most 22.5 deg; a bare number is in radians, so write \"0.5 deg\" for degrees");
        if (limits.Sigma is not null && scenario.Filter is null)
            yield return ("limits.sigma", "needs a [covariance] section");
        if (limits is { Sigma: not null, KeepOut: null, Approach: null } && scenario.Zones.Count == 0)
            yield return ("limits.sigma", "needs keep_out or approach, or a [[zone]]");
        if (limits is { PassiveSafety: not null, KeepOut: null })
            yield return ("limits.passive_safety", "needs keep_out; a [[zone]] has its own key, passive");
        if (scenario.Model.Axes.Length != 3)
            yield return ("orbit.model", $"is {scenario.Model.Name}, but a scenario needs equations for all of x, y and z");
        foreach (var fault in scenario.Filter is { } filter ? Faults(filter) : [])
            yield return fault;
    }

    public static void Enforce(Scenario scenario)
    {
        if (Faults(scenario).Select(fault => $"{fault.Key} {fault.Fault}").ToList() is [_, ..] faults)
            throw new InputException(faults);
    }

    public static void EnforceHorizon(Scenario scenario, double time)
    {
        if (time * scenario.MeanMotion > Math.Tau * MostOrbits)
            throw InputLimits.Exceeded(Invariant($"a horizon of {time * scenario.MeanMotion / Math.Tau:G6} orbits"), MostOrbits);
    }

    private static IEnumerable<(string Key, string Fault)> Faults(Filter filter)
    {
        var h = filter.MeasurementMatrix;
        if (h.ColumnCount != 6 || !h.ForAll(entry => Math.Abs(entry) <= Huge))
            yield return ("covariance.measurement_matrix", "must have 6 columns of finite numbers");
        foreach (
            var (name, matrix, size) in new[]
            {
                ("initial", filter.Initial, 6),
                ("process_noise", filter.ProcessNoise, 6),
                ("measurement_noise", filter.MeasurementNoise, h.RowCount),
            }
        )
        {
            string key = "covariance." + name;
            if (matrix.RowCount != size || matrix.ColumnCount != size)
                yield return (
                    key,
                    Invariant($"needs {size} numbers or {size} rows of {size}, but is {matrix.RowCount}×{matrix.ColumnCount}")
                );
            else if (!matrix.ForAll(entry => Math.Abs(entry) <= Huge))
                yield return (key, "must be finite, and at most 1e30 in size");
            else if (Require.CovarianceFault(matrix) is { } fault)
                yield return (key, "is " + fault);
            else if (name == "measurement_noise" && (Require.IsSingular(matrix) || matrix.Diagonal().Minimum() < Tiny))
                yield return (key, "is singular, but the filter needs its inverse: it must be positive definite");
        }
    }
}
