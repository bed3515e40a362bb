using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace SymbolicRendezvous.Cli;

/// <summary>The path with the ellipsoids and the impulses, along track from left to right and at one scale on both axes.</summary>
internal sealed class TrajectoryPlots(Scenario scenario, Assessment plan)
{
    private readonly List<Vector3D> path = [.. PlanTables.SampleTimes(plan).Select(time => plan.StateAt(time).Position)];
    private readonly bool isRsw = scenario.Model.Frame == Frame.Rsw;

    public bool LeavesPlane => path.Max(point => Math.Abs(isRsw ? point.Z : point.Y)) > 1e-6 * path.Max(point => point.Length);

    public PlotModel Whole(bool acrossTrack) => Draw(acrossTrack, null);

    public PlotModel Arrival() =>
        Draw(
            false,
            Math.Max(
                1.6 * Math.Max(scenario.Final.Position.Length, scenario.Limits.KeepOut?.ToArray().Max() ?? 0),
                0.01 * path.Max(point => point.Length)
            )
        );

    private PlotModel Draw(bool acrossTrack, double? reach)
    {
        DataPoint Project(Vector3D v) => isRsw ? new(v.Y, acrossTrack ? v.Z : v.X) : new(v.X, acrossTrack ? v.Y : v.Z);
        Axis Side(AxisPosition position, string title) =>
            new LinearAxis
            {
                Position = position,
                Title = title,
                Minimum = -reach ?? double.NaN,
                Maximum = reach ?? double.NaN,
                MinimumPadding = 0.04,
                MaximumPadding = 0.04,
                StringFormat = "0.######",
            };
        var plot = Plots.Create(
            Side(AxisPosition.Bottom, isRsw ? "y, along track (m)" : "x, along track (m)"),
            Side(
                AxisPosition.Left,
                acrossTrack ? $"{(isRsw ? 'z' : 'y')}, across track (m)"
                    : isRsw ? "x, radial (m)"
                    : "z, toward the central body (m)"
            )
        );
        plot.PlotType = PlotType.Cartesian;

        void Ellipse(string title, Vector3D? axes, OxyColor colour)
        {
            if (axes is not { } given)
                return;
            var size = Project(given);
            plot.Series.Add(
                Plots.Line(
                    title,
                    colour,
                    Enumerable.Range(0, 181).Select(k => new DataPoint(size.X * double.CosPi(k / 90.0), size.Y * double.SinPi(k / 90.0))),
                    LineStyle.Dash
                )
            );
        }
        if (reach is null)
            Ellipse("approach ellipsoid", scenario.Limits.Approach, Plots.Green);
        Ellipse("keep-out ellipsoid", scenario.Limits.KeepOut, Plots.Red);
        plot.Series.Add(Plots.Line("chaser", Plots.Blue, path.Select(Project)));
        plot.Series.Add(Plots.Marks("target", OxyColors.Black, MarkerType.Plus, new DataPoint(0, 0)));
        plot.Series.Add(Plots.Marks("start", OxyColors.White, MarkerType.Square, Project(path[0])));
        plot.Series.Add(
            Plots.Marks("impulse", Plots.Purple, MarkerType.Circle, plan.Impulses.Select(impulse => Project(impulse.Position)))
        );
        foreach (var (i, impulse) in plan.Impulses.Index())
        {
            plot.Annotations.Add(
                new TextAnnotation
                {
                    Text = Invariant($"{impulse.Time:0.#} s"),
                    TextPosition = Project(impulse.Position),
                    StrokeThickness = 0,
                    TextHorizontalAlignment = HorizontalAlignment.Left,
                    Offset = new(10, i % 2 == 0 ? -2 : 20),
                }
            );
        }
        return plot;
    }
}
