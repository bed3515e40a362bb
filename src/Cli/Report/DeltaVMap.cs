using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace SymbolicRendezvous.Cli;

/// <summary>The total Δv over the first impulse's time and the transfer time, with the forbidden regions and the design point.</summary>
internal static class DeltaVMap
{
    private const int Columns = 120,
        Rows = 160;

    private static readonly (string Title, string[] Limits, OxyColor Colour)[] Regions =
    [
        ("Δv out of limits", ["total_delta_v", "impulse", "min_impulse", "arrival"], OxyColor.FromArgb(190, 255, 255, 255)),
        ("too late or soon", ["time", "spacing"], OxyColor.FromRgb(120, 120, 120)),
        ("leaves approach", ["approach"], OxyColor.FromRgb(240, 205, 225)),
        ("unsafe", [], Plots.Red),
    ];

    public static PlotModel Of(Scenario scenario, Assessment? plan, double horizon, Auditor auditor)
    {
        double widest = LatestFirstImpulse(scenario, plan, horizon, auditor);
        double[] firsts = Steps(widest, Columns),
            transfers = Steps(horizon, Rows);
        var cells = auditor.Map(scenario, firsts, transfers);
        List<double> totals = [.. cells.Cast<MapCell>().Select(cell => cell.TotalDeltaV).Where(double.IsFinite).DefaultIfEmpty().Order()];
        var palette = OxyPalettes.Viridis(64);
        var plot = Plots.Create(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Title = "time of the first impulse (s)",
                Minimum = 0,
                Maximum = widest,
            },
            new LinearAxis
            {
                Position = AxisPosition.Left,
                Title = "transfer time (s)",
                Minimum = 0,
                Maximum = 1.02 * horizon,
            },
            new LinearColorAxis
            {
                Position = AxisPosition.Right,
                Title = "total Δv (m/s)",
                Key = "fuel",
                Palette = palette,
                HighColor = palette.Colors[^1],
                Minimum = totals[0],
                Maximum = Math.Max(
                    Math.Min(totals[totals.Count * 4 / 5], 2 * scenario.Limits.TotalDeltaV ?? double.MaxValue),
                    1.5 * totals[0] + 1e-12
                ),
            },
            new LinearColorAxis
            {
                Position = AxisPosition.None,
                Key = "limit",
                Minimum = -1.5,
                Maximum = Regions.Length - 0.5,
                Palette = new([OxyColors.Transparent, .. Regions.Select(region => region.Colour)]),
            }
        );

        void Layer(string key, Func<MapCell, double> value)
        {
            var data = new double[Columns, Rows];
            for (int k = 0; k < data.Length; k++)
                data[k / Rows, k % Rows] = value(cells[k / Rows, k % Rows]);
            plot.Series.Add(
                new HeatMapSeries
                {
                    X0 = firsts[0],
                    X1 = firsts[^1],
                    Y0 = transfers[0],
                    Y1 = transfers[^1],
                    Data = data,
                    ColorAxisKey = key,
                    Interpolate = true,
                }
            );
        }
        Layer("fuel", cell => double.IsFinite(cell.TotalDeltaV) ? cell.TotalDeltaV : totals[^1]);
        Layer("limit", cell => RegionOf(cell.BrokenLimit));
        foreach (var (title, _, colour) in Regions)
            plot.Series.Add(Plots.Marks(title, colour, MarkerType.Square));
        if (plan?.Impulses.Count > 1)
        {
            string title = plan.Impulses.Count == 2 ? "this plan" : "first and last impulse";
            plot.Series.Add(
                Plots.Marks(
                    title,
                    OxyColors.Red,
                    MarkerType.Diamond,
                    new DataPoint(plan.Impulses[0].Time, plan.Impulses[^1].Time - plan.Impulses[0].Time)
                )
            );
        }
        return plot;
    }

    /// <summary>Where the first coast limits the first impulse, the map covers only a little more than that.</summary>
    private static double LatestFirstImpulse(Scenario scenario, Assessment? plan, double horizon, Auditor auditor)
    {
        var unlimited = scenario with
        {
            Limits = scenario.Limits with { TotalDeltaV = null, Impulse = null, Time = null, Spacing = null, Sigma = null },
            Filter = null,
        };
        bool IsTooLongAWait(double time) =>
            auditor.Audit(unlimited, [new Impulse(time, default)]).Constraints.Any(limit => !limit.Holds && limit.Name != "arrival");
        double longestWait = Steps(horizon, 200).FirstOrDefault(IsTooLongAWait, horizon);
        double plannedWait = plan?.Impulses.ElementAtOrDefault(0)?.Time ?? 0;
        return Math.Min(horizon, 1.25 * Math.Max(longestWait, plannedWait));
    }

    /// <summary>Any other limit is a zone's, which the last region stands for.</summary>
    private static int RegionOf(string? limit)
    {
        int region = Array.FindIndex(Regions, known => known.Limits.Contains(limit));
        return region < 0 && limit is not null ? Regions.Length - 1 : region;
    }

    /// <summary>The middles of equal steps up to a time.</summary>
    private static double[] Steps(double until, int count) => [.. Enumerable.Range(0, count).Select(k => until * (k + 0.5) / count)];
}
