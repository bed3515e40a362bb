using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace SymbolicRendezvous.Cli;

/// <summary>The look that all plots share. The colours are Okabe and Ito's, which colour-blind readers can tell apart.</summary>
internal static class Plots
{
    public static readonly OxyColor Blue = OxyColor.Parse("#0072B2"),
        Red = OxyColor.Parse("#D55E00"),
        Green = OxyColor.Parse("#009E73"),
        Sky = OxyColor.Parse("#56B4E9"),
        Purple = OxyColor.Parse("#CC79A7");

    public static PlotModel Create(params Axis[] axes)
    {
        var plot = new PlotModel
        {
            Culture = System.Globalization.CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            Background = OxyColors.White,
        };
        plot.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = 13,
            }
        );
        foreach (var axis in axes)
        {
            axis.AxisTitleDistance = 10;
            if (axis.Position != AxisPosition.Right)
            {
                axis.MajorGridlineStyle = LineStyle.Solid;
                axis.MajorGridlineColor = OxyColor.FromAColor(28, OxyColors.Black);
            }
            plot.Axes.Add(axis);
        }
        return plot;
    }

    public static LineSeries Line(string title, OxyColor colour, IEnumerable<DataPoint> points, LineStyle style = LineStyle.Solid) =>
        new()
        {
            Title = title,
            Color = colour,
            LineStyle = style,
            ItemsSource = points.ToList(),
        };

    public static LineSeries Marks(string title, OxyColor colour, MarkerType marker, params IEnumerable<DataPoint> points) =>
        new()
        {
            Title = title,
            LineStyle = LineStyle.None,
            MarkerType = marker,
            MarkerSize = 6,
            MarkerFill = colour,
            MarkerStroke = OxyColors.Black,
            ItemsSource = points.ToList(),
        };
}
