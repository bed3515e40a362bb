namespace SymbolicRendezvous.Cli;

/// <summary>A plan's numbers as text, for the terminal and the report alike.</summary>
internal static class PlanTables
{
    private const int SamplesPerCoast = 500;

    /// <summary>The impulses and, if there are limits, the margins; each with a row of headings first.</summary>
    public static IEnumerable<List<string[]>> Of(Assessment plan)
    {
        string[] deviations = plan.Impulses[0].Covariance is null ? [] : ["σr (m)", "σv (m/s)"];
        yield return
        [
            ["time (s)", "position (m)", "Δv (m/s)", "|Δv|", .. deviations],
            .. plan.Impulses.Select(impulse =>
                (string[])
                    [
                        Round(impulse.Time, 3),
                        Vector(impulse.Position, 1),
                        Vector(impulse.DeltaV, 4),
                        Round(impulse.DeltaV.Length, 4),
                        .. impulse.Covariance is { } p
                            ? [Invariant($"{Math.Sqrt(p.PositionVariance):G3}"), Invariant($"{Math.Sqrt(p.VelocityVariance):G3}")]
                            : deviations,
                    ]
            ),
        ];
        if (plan.Constraints.Count == 0)
            yield break;
        yield return
        [
            ["limit", "verdict", "margin", "at (s)"],
            .. plan.Constraints.Select(limit =>
                new[]
                {
                    limit.Name,
                    limit.Holds ? "holds" : "BROKEN",
                    Invariant($"{(limit.Holds ? Math.Max(0, limit.Margin) : limit.Margin):G6} {limit.Unit}"),
                    Round(limit.Time, 3),
                }
            ),
        ];
    }

    public static string Summary(Assessment plan) =>
        $"Total Δv {Round(plan.TotalDeltaV, 4)} m/s; largest impulse {Round(plan.MaxImpulse, 4)} m/s"
        + (plan.TwoBodyMiss is { } miss ? $"; two-body miss {Round(miss, 1)} m." : ".");

    /// <summary>Times along the plan, with every impulse's among them. They crowd toward the end of each coast, for close-ups.</summary>
    public static IEnumerable<double> SampleTimes(Assessment plan) =>
        plan
            .Impulses.SelectMany(
                (impulse, i) =>
                    Enumerable
                        .Range(0, SamplesPerCoast)
                        .Reverse()
                        .Select(k =>
                            impulse.Time
                            - (impulse.Time - (i == 0 ? 0 : plan.Impulses[i - 1].Time)) * Math.Pow((double)k / SamplesPerCoast, 1.5)
                        )
            )
            .Prepend(0)
            .Distinct();

    /// <summary>To so many decimals, or to four digits where that would show nothing.</summary>
    private static string Round(double value, int decimals) =>
        Math.Abs(value) is > 1e-7 and var size && (size < Math.Pow(10, 1 - decimals) || size > 1e12)
            ? Invariant($"{value:G4}")
            : (Math.Round(value, decimals) + 0.0).ToString(
                "0." + new string('#', decimals),
                System.Globalization.CultureInfo.InvariantCulture
            );

    private static string Vector(Vector3D vector, int decimals) =>
        $"({string.Join(", ", vector.ToArray().Select(value => Round(Math.Abs(value) < 1e-7 * vector.Length ? 0 : value, decimals)))})";
}
