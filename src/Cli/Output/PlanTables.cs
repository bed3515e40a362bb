using System.Globalization;

namespace SymbolicRendezvous.Cli;

/// <summary>A plan's numbers as text, for the terminal and the report alike.</summary>
internal static class PlanTables
{
    private const int SamplesPerCoast = 500;

    /// <summary>The impulses, the waypoints and the margins, if there are any; each with a row of headings first.</summary>
    public static IEnumerable<List<string[]>> Of(Assessment plan)
    {
        string[] deviations = plan.Impulses is [{ Covariance: not null }, ..] ? ["σr (m)", "σv (m/s)"] : [];
        if (plan.Impulses.Count > 0)
            yield return
            [
                ["time (s)", "position (m)", "Δv (m/s)", "|Δv|", .. deviations],
                .. plan.Impulses.Select(Row),
            ];
        if (plan.Visits.Count > 0)
            yield return
            [
                ["at (s)", "waypoint (m)", "hold (s)", "its Δv (m/s)"],
                .. plan.Visits.Select(visit => Row(plan, visit)),
            ];
        if (plan.Constraints.Count > 0)
            yield return
            [
                ["limit", "verdict", "margin", "at (s)"],
                .. plan.Constraints.Select(Row),
            ];
    }

    public static bool CoastsIn(Assessment plan) => plan.Impulses.Count == 0 || plan.ArrivalTime > plan.Impulses[^1].Time;

    public static string Summary(Assessment plan)
    {
        string miss = plan.TwoBodyMiss is { } metres ? $"; two-body miss {Round(metres, 1)} m" : "";
        string coast = CoastsIn(plan) ? $" It arrives at {Round(plan.ArrivalTime, 3)} s, with no impulse then." : "";
        return $"Total Δv {Round(plan.TotalDeltaV, 4)} m/s; largest impulse {Round(plan.MaxImpulse, 4)} m/s{miss}.{coast}";
    }

    /// <summary>The standard deviation along each axis of a 3×3 covariance.</summary>
    public static string Deviations(MathNet.Numerics.LinearAlgebra.Matrix<double> covariance)
    {
        var sizes = covariance.Diagonal().PointwiseAbs().PointwiseSqrt();
        return Digits(new(sizes[0], sizes[1], sizes[2]));
    }

    public static string Digits(Vector3D vector) => $"({string.Join(", ", vector.ToArray().Select(ThreeDigits))})";

    /// <summary>Times along the plan, with every impulse's among them. They crowd toward the end of each coast, for close-ups.</summary>
    public static IEnumerable<double> SampleTimes(Assessment plan)
    {
        double[] ends = [.. plan.Impulses.Select(impulse => impulse.Time).Prepend(0).Append(plan.ArrivalTime).Distinct()];
        IEnumerable<double> Coast(double start, double end) =>
            Enumerable.Range(0, SamplesPerCoast).Reverse().Select(k => end - (end - start) * Math.Pow((double)k / SamplesPerCoast, 1.5));
        return ends.Zip(ends.Skip(1), Coast).SelectMany(times => times).Prepend(0).Distinct();
    }

    private static string ThreeDigits(double value) =>
        Math.Abs(value) is >= 999.5 and < 1e9 ? Invariant($"{value:0}") : Invariant($"{value:G3}");

    private static string[] Row(FlownImpulse impulse)
    {
        string[] deviations = impulse.Covariance is { } p
            ? [Invariant($"{Math.Sqrt(p.PositionVariance):G3}"), Invariant($"{Math.Sqrt(p.VelocityVariance):G3}")]
            : [];
        return
        [
            Round(impulse.Time, 3),
            Vector(impulse.Position, 1),
            Vector(impulse.DeltaV, 4),
            Round(impulse.DeltaV.Length, 4),
            .. deviations,
        ];
    }

    private static string[] Row(Assessment plan, Visit visit) =>
        [Round(visit.Time, 3), Vector(plan.StateAt(visit.Time).Position, 1), Round(visit.Hold, 3), Round(visit.HoldDeltaV, 4)];

    private static string[] Row(Constraint limit)
    {
        string name = Terminal.OneLine(limit.Name);
        if (double.IsPositiveInfinity(limit.Margin))
            return [name, "holds", "never applies", ""];
        string margin = Invariant($"{(limit.Holds ? Math.Max(0, limit.Margin) : limit.Margin):G6} {limit.Unit}");
        return [name, limit.Holds ? "holds" : "BROKEN", margin, Round(limit.Time, 3)];
    }

    /// <summary>To so many decimals, or to four digits where that would show too few or too many.</summary>
    private static string Round(double value, int decimals)
    {
        double size = Math.Abs(value);
        bool wouldVanish = size > 1e-7 && size < Math.Pow(10, 1 - decimals);
        if (wouldVanish || size > 1e12)
            return Invariant($"{value:G4}");

        // Adding zero takes the sign off −0.
        return (Math.Round(value, decimals) + 0.0).ToString("0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }

    private static string Vector(Vector3D vector, int decimals) =>
        $"({string.Join(", ", vector.ToArray().Select(value => Round(Math.Abs(value) < 1e-7 * vector.Length ? 0 : value, decimals)))})";
}
