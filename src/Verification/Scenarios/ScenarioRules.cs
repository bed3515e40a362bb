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
        (string Key, double[]? Values, double Least)[] numbers =
        [
            ("orbit.mean_motion", [scenario.MeanMotion], Tiny),
            ("orbit.mu", [scenario.Mu], Tiny),
            ("initial", scenario.Initial.ToArray(), -Huge),
            ("final", scenario.Final.ToArray(), -Huge),
            ("limits.total_delta_v", One(limits.TotalDeltaV), 0),
            ("limits.impulse", One(limits.Impulse), 0),
            ("limits.time", One(limits.Time), Tiny),
            ("limits.spacing", One(limits.Spacing), 0),
            ("limits.keep_out", limits.KeepOut?.ToArray(), Tiny),
            ("limits.approach", limits.Approach?.ToArray(), Tiny),
            ("limits.sigma", One(limits.Sigma), 0),
            ("limits.passive_safety", One(limits.PassiveSafety), 0),
        ];
        foreach (var (key, values, least) in numbers)
        {
            if (values?.Any(value => !(Math.Abs(value) <= Huge)) == true)
                yield return (key, "must be finite, and at most 1e30 in size");
            else if (values?.Any(value => value < least) == true)
                yield return (key, least > 0 ? "must be positive (at least 1e-30)" : "must not be negative");
        }
        if (limits.Sigma is not null && scenario.Filter is null)
            yield return ("limits.sigma", "needs a [covariance] section");
        if (limits is { Sigma: not null, KeepOut: null, Approach: null })
            yield return ("limits.sigma", "needs keep_out or approach");
        if (limits is { PassiveSafety: not null, KeepOut: null })
            yield return ("limits.passive_safety", "needs keep_out");
        if (scenario.Model.Derivation.Axes.Length != 3)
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

    private static double[]? One(double? value) => value is { } given ? [given] : null;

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
