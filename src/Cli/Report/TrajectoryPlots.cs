using OxyPlot;
using OxyPlot.Annotations;

namespace SymbolicRendezvous.Cli;

/// <summary>The path with its zones, waypoints, impulses and dispersion.</summary>
internal sealed class TrajectoryPlots(Scenario scenario, Assessment plan)
{
    private const int Ellipses = 24;

    private static readonly OxyColor[] KeepOutColours = [Plots.Red, OxyColor.Parse("#E69F00"), OxyColor.Parse("#8C510A")];

    private readonly List<Vector3D> path = [.. PlanTables.SampleTimes(plan).Select(time => plan.StateAt(time).Position)];
    private readonly List<Zone> zones =
    [
        .. scenario.Limits.Approach is { } outer ? [new StayInZone("approach ellipsoid", outer)] : Array.Empty<Zone>(),
        .. scenario.Limits.KeepOut is { } inner ? [new KeepOutZone("keep-out ellipsoid", inner)] : Array.Empty<Zone>(),
        .. scenario.Zones,
    ];

    public bool LeavesPlane =>
        path.Max(point => Math.Abs(new View(scenario.Model.Frame, AcrossTrack: true).Project(point).Y))
        > 1e-6 * path.Max(point => point.Length);

    public PlotModel Whole(bool acrossTrack) => Draw(new(scenario.Model.Frame, acrossTrack), null);

    /// <summary>Just large enough for the aim point and the smallest zone that is in the way.</summary>
    public PlotModel Arrival()
    {
        var sizes = zones.Select(zone =>
            zone switch
            {
                KeepOutZone keepOut => keepOut.Centre.Length + keepOut.Axes.ToArray().Max(),
                Corridor corridor => corridor.Apex.Length + corridor.Range,
                _ => (double?)null,
            }
        );
        double reach = Math.Max(1.6 * Math.Max(scenario.Final.Position.Length, sizes.Min() ?? 0), 0.01 * path.Max(point => point.Length));
        return Draw(new(scenario.Model.Frame, AcrossTrack: false), reach > 0 ? reach : 1);
    }

    private static string TitleOf(Zone zone)
    {
        string from = zone.From is { } start ? Invariant($" from {start:0} s") : "",
            until = zone.Until is { } end ? Invariant($" until {end:0} s") : "";

        // OxyPlot takes _{ and ^{ for the start of a script, unless a space of no width parts them.
        return Terminal.OneLine(zone.Name).Replace("{", "\u200B{") + from + until;
    }

    private PlotModel Draw(View view, double? reach)
    {
        var plot = view.Create(reach);
        int keepOuts = 0;
        foreach (var zone in zones)
        {
            var (colour, outline) = zone switch
            {
                KeepOutZone keepOut => (KeepOutColours[keepOuts++ % KeepOutColours.Length], view.Outline(keepOut.Centre, keepOut.Axes)),
                StayInZone stayIn => (Plots.Green, view.Outline(stayIn.Centre, stayIn.Axes)),
                _ => (OxyColors.DimGray, view.Outline((Corridor)zone)),
            };
            plot.Series.Add(Plots.Line(TitleOf(zone), colour, outline, LineStyle.Dash));
        }
        if (plan.Dispersion is { } dispersion)
        {
            var ellipses = Plots.Line("3σ dispersion", Plots.Sky, EllipseTimes(reach).SelectMany(time => Ellipse(view, dispersion, time)));
            ellipses.StrokeThickness = 1;
            plot.Series.Add(ellipses);
        }
        plot.Series.Add(Plots.Line("chaser", Plots.Blue, path.Select(view.Project)));
        plot.Series.Add(Plots.Marks("target", OxyColors.Black, MarkerType.Plus, new DataPoint(0, 0)));
        plot.Series.Add(Plots.Marks("start", OxyColors.White, MarkerType.Square, view.Project(path[0])));
        foreach (var kind in scenario.Waypoints.GroupBy(waypoint => waypoint.Hold is null ? "waypoint" : "hold"))
        {
            var marks = Plots.Marks(
                kind.Key,
                OxyColors.Gold,
                kind.Key == "hold" ? MarkerType.Diamond : MarkerType.Triangle,
                kind.Select(waypoint => view.Project(waypoint.Position))
            );
            marks.MarkerSize = 9;
            plot.Series.Add(marks);
        }
        plot.Series.Add(
            Plots.Marks("impulse", Plots.Purple, MarkerType.Circle, plan.Impulses.Select(impulse => view.Project(impulse.Position)))
        );
        foreach (var (i, impulse) in plan.Impulses.Index())
        {
            plot.Annotations.Add(
                new TextAnnotation
                {
                    Text = Invariant($"{impulse.Time:0.#} s"),
                    TextPosition = view.Project(impulse.Position),
                    StrokeThickness = 0,
                    TextHorizontalAlignment = HorizontalAlignment.Left,
                    Offset = new(10, i % 2 == 0 ? -2 : 20),
                }
            );
        }
        return plot;
    }

    private IEnumerable<DataPoint> Ellipse(View view, Dispersion dispersion, double time) =>
        view.Outline(plan.StateAt(time).Position, 9 * dispersion.At(time)).Append(DataPoint.Undefined);

    /// <summary>Spread over the part of the path that is in sight.</summary>
    private IEnumerable<double> EllipseTimes(double? reach)
    {
        var visible = PlanTables.SampleTimes(plan).Where(time => !(plan.StateAt(time).Position.Length > 1.5 * reach)).ToList();
        return visible.Where((_, k) => (visible.Count - 1 - k) % (1 + visible.Count / Ellipses) == 0);
    }
}
