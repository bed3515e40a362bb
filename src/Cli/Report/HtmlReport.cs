using System.Text;
using OxyPlot;
using static System.Net.WebUtility;

namespace SymbolicRendezvous.Cli;

/// <summary>One self-contained page about a plan, or about why there is none.</summary>
internal static class HtmlReport
{
    private const string Style =
        "body{font:15px/1.5 system-ui,sans-serif;color:#1d2430;max-width:920px;margin:2em auto;padding:0 1em}"
        + "h2{margin-top:1.6em}table{border-collapse:collapse;margin:1em 0}th,td{padding:.25em .9em;text-align:right;border-bottom:1px solid #d5d9e0}"
        + "svg{max-width:100%;height:auto}.warning{background:#fff4dc;border-left:4px solid #d98e04;padding:.6em 1em}.broken{color:#b3261e;font-weight:600}";

    public static string Of(string title, string headline, Scenario scenario, Assessment? plan, Auditor auditor)
    {
        var page = new StringBuilder();
        void Add(string tag, string text, string attributes = "") =>
            page.Append('<')
                .Append(tag)
                .Append(attributes)
                .Append('>')
                .Append(HtmlEncode(Terminal.Harmless(text)))
                .Append("</")
                .Append(tag)
                .Append(">\n");
        void Figure(string heading, string caption, PlotModel plot, int height)
        {
            Add("h2", heading);
            Add("p", caption);

            // Every plot numbers its clip paths from one, but ids must differ across the page.
            string svg = new SvgExporter
            {
                Width = 900,
                Height = height,
                IsDocument = false,
                TextMeasurer = new TextMeasurer(),
            }.ExportToString(plot),
                id = Invariant($"clip{page.Length}-");
            page.Append(
                    svg[svg.IndexOf("<svg", StringComparison.Ordinal)..]
                        .Replace("\"clipPath", "\"" + id)
                        .Replace("#clipPath", "#" + id)
                        .Replace("<svg ", Invariant($"<svg viewBox=\"0 0 900 {height}\" "))
                )
                .Append('\n');
        }

        page.Append(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n<style>"
            )
            .Append(Style)
            .Append("</style>\n");
        Add("title", $"Rendezvous plan: {title}");
        page.Append("</head>\n<body>\n");
        Add("h1", $"Rendezvous plan: {title}");
        Add(
            "p",
            $"Status: {headline.TrimEnd('.')}. Model {scenario.Model.Name}, {scenario.Model.Frame.ToString().ToUpperInvariant()} frame. {(plan is null ? "" : PlanTables.Summary(plan))}"
        );
        foreach (string warning in plan?.Warnings ?? [])
            Add("p", warning, " class=\"warning\"");
        foreach (var table in plan is null ? [] : PlanTables.Of(plan))
        {
            page.Append("<table>\n");
            foreach (string[] row in table)
            {
                page.Append(row.Contains("BROKEN") ? "<tr class=\"broken\">" : "<tr>");
                foreach (string cell in row)
                    Add(row == table[0] ? "th" : "td", cell);
                page.Append("</tr>\n");
            }
            page.Append("</table>\n");
        }

        if (plan?.Impulses.All(impulse => impulse.Position.Length < 1e100) == true)
        {
            var plots = new TrajectoryPlots(scenario, plan);
            Figure(
                "Trajectory",
                "In the orbit plane, as seen from the target. The ellipses are the outlines of the two ellipsoids.",
                plots.Whole(acrossTrack: false),
                560
            );
            if (plots.LeavesPlane)
                Figure("Trajectory across track", "The same, as seen from above.", plots.Whole(acrossTrack: true), 560);
            Figure("Arrival", "A close-up round the target and the aim point.", plots.Arrival(), 480);
        }
        double horizon = Math.Max(scenario.Limits.Time ?? 0, plan?.Impulses[^1].Time ?? 0);
        if (scenario.Filter is not null && horizon > 0 && plan?.Impulses[0] is not { Covariance: null })
            Figure(
                "Covariance",
                "The traces of the position and velocity blocks. The dotted lines mark the impulses.",
                CovariancePlot.Of(scenario, plan, horizon),
                420
            );
        if (horizon > 0)
            Figure(
                "Δv map",
                "The total Δv of each two-impulse plan. Plans that break a limit are painted over by the first that they break.",
                DeltaVMap.Of(scenario, plan, horizon, auditor),
                600
            );
        return page.Append("</body>\n</html>\n").ToString();
    }
}
