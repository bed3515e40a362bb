using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace SymbolicRendezvous.Cli;

/// <summary>The covariance history on logarithmic scales.</summary>
internal static class CovariancePlot
{
    private const int Samples = 200;

    public static PlotModel Of(Scenario scenario, Assessment? plan, double horizon)
    {
        // The covariance falls fastest at first, so the samples crowd there.
        var history = scenario.CovarianceAt([.. Enumerable.Range(0, Samples + 1).Select(k => horizon * Math.Pow((double)k / Samples, 2))]);
        var plot = Plots.Create(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Title = "time (s)",
                MaximumPadding = 0.02,
            }
        );
        void Add(string title, string unit, AxisPosition side, OxyColor colour, Func<CovarianceSample, double> variance)
        {
            plot.Axes.Add(
                new LogarithmicAxis
                {
                    Position = side,
                    Title = $"{title} ({unit})",
                    Key = title,
                    TitleColor = colour,
                    StringFormat = "0e0",
                    AxisTitleDistance = 10,
                    MinimumPadding = 0.04,
                }
            );
            var line = Plots.Line(
                title,
                colour,
                history.Where(sample => variance(sample) > 0).Select(sample => new DataPoint(sample.Time, variance(sample))),
                side == AxisPosition.Left ? LineStyle.Solid : LineStyle.Dash
            );
            line.YAxisKey = title;
            plot.Series.Add(line);
        }
        Add("position variance", "m²", AxisPosition.Left, Plots.Blue, sample => sample.PositionVariance);
        Add("velocity variance", "m²/s²", AxisPosition.Right, Plots.Red, sample => sample.VelocityVariance);
        foreach (var impulse in plan?.Impulses ?? [])
            plot.Annotations.Add(
                new LineAnnotation
                {
                    Type = LineAnnotationType.Vertical,
                    X = impulse.Time,
                    LineStyle = LineStyle.Dot,
                    Color = OxyColors.Black,
                }
            );
        return plot;
    }
}
