using System.Text.Json.Nodes;

namespace SymbolicRendezvous.Cli;

/// <summary>What was not proved, as SARIF 2.1.0, which code hosts show beside the lines of a change.</summary>
internal static class Sarif
{
    private static readonly (string Id, string Level, string Description)[] Rules =
    [
        ("refuted", "error", "A formula of relative motion is wrong."),
        ("undecided", "warning", "A formula of relative motion could be neither proved nor refuted."),
        ("unchecked", "warning", "A file could not be checked."),
    ];

    /// <param name="path">Where to write.</param>
    /// <param name="claims">The claims of every file.</param>
    /// <param name="faults">The files that were not checked, each with the reason.</param>
    public static void Write(string path, IEnumerable<Claim> claims, IEnumerable<(string File, string Reason)> faults)
    {
        var driver = new JsonObject
        {
            ["name"] = "symrdv",
            ["version"] = typeof(Sarif).Assembly.GetName().Version!.ToString(3),
            ["rules"] = Json.List(
                Rules,
                rule => new JsonObject
                {
                    ["id"] = rule.Id,
                    ["shortDescription"] = Text(rule.Description),
                    ["defaultConfiguration"] = new JsonObject { ["level"] = rule.Level },
                }
            ),
        };
        // One faulty abbreviation may spoil several formulas, and its fix must be applied only once.
        var results = claims
            .SelectMany(ResultsOf)
            .DistinctBy(result => (result["fixes"] ?? result).ToJsonString())
            .Concat(faults.Select(fault => Result("unchecked", fault.Reason, fault.File, null)));
        var run = new JsonObject
        {
            ["tool"] = new JsonObject { ["driver"] = driver },
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = Json.List(results, result => result),
        };
        using var text = new StringWriter();
        Json.Write(
            text,
            new()
            {
                ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
                ["version"] = "2.1.0",
                ["runs"] = new JsonArray(run),
            }
        );
        OutputFile.Write(path, text.ToString());
    }

    private static IEnumerable<JsonObject> ResultsOf(Claim claim)
    {
        string notes = string.Concat(claim.Notes.Select(note => $"\nNote: {note}."));
        if (claim.Verdict == Verdict.Undecided || claim is { Verdict: Verdict.Refuted, Entries: [] })
            yield return Result(
                Json.Word(claim.Verdict),
                $"{Capital(Json.Word(claim.Verdict))}: {claim.Subject}.{notes}",
                claim.File,
                claim.Source
            );
        foreach (var entry in claim.Entries.DistinctBy(entry => entry.Source))
        {
            string cause = entry.Cause is null ? "" : $": {entry.Cause}";
            string expected = entry.Expected.Length == 0 ? "" : $"\nExpected: {entry.Expected}";
            var result = Result(
                "refuted",
                $"Wrong in {claim.Subject}{cause}.{expected}\n{Capital(entry.Counterexample)}.{notes}",
                claim.File,
                entry.Source
            );
            if (IsReplaceable(entry))
                result["fixes"] = new JsonArray(Fix(claim.File, entry));
            yield return result;
        }
    }

    /// <summary>Whether the stretch is just what was written, so that what is expected can take its place.</summary>
    private static bool IsReplaceable(WrongEntry entry)
    {
        static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
        string stretch = entry.Source.Text.Substring(entry.Source.Start, entry.Source.Length);
        bool followsSign = entry.Source.Text[..entry.Source.Start].TrimEnd().EndsWith('-');
        bool isSum = entry.Expected.Contains(" + ", StringComparison.Ordinal) || entry.Expected.Contains(" - ", StringComparison.Ordinal);
        return entry.Expected.Length > 0 && stretch.Length > 0 && Squeezed(stretch) == Squeezed(entry.Written) && !(followsSign && isSum);
    }

    private static JsonObject Fix(string file, WrongEntry entry)
    {
        var replacement = new JsonObject
        {
            ["deletedRegion"] = Region(entry.Source),
            ["insertedContent"] = new JsonObject { ["text"] = entry.Expected },
        };
        var change = new JsonObject { ["artifactLocation"] = Artifact(file), ["replacements"] = new JsonArray(replacement) };
        return new() { ["description"] = Text("Write what is expected."), ["artifactChanges"] = new JsonArray(change) };
    }

    private static JsonObject Result(string rule, string message, string file, Excerpt? source)
    {
        var place = new JsonObject { ["artifactLocation"] = Artifact(file), ["region"] = Region(source ?? new(1, "", 0, 0)) };
        return new()
        {
            ["ruleId"] = rule,
            ["level"] = Array.Find(Rules, each => each.Id == rule).Level,
            ["message"] = Text(WithoutLinks(message)),
            ["locations"] = new JsonArray(new JsonObject { ["physicalLocation"] = place }),
        };
    }

    /// <summary>Relative to the working folder if it lies within that, which is what a code host expects.</summary>
    private static JsonObject Artifact(string file)
    {
        string relative = Path.GetRelativePath(".", file);
        bool isWithin = !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
        string uri = isWithin
            ? string.Join('/', relative.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString))
            : new Uri(Path.GetFullPath(file)).AbsoluteUri;
        return new() { ["uri"] = uri };
    }

    private static JsonObject Region(Excerpt source) =>
        source.Length == 0
            ? new() { ["startLine"] = source.Line }
            : new()
            {
                ["startLine"] = source.Line,
                ["startColumn"] = source.Start + 1,
                ["endColumn"] = source.Start + source.Length + 1,
            };

    /// <summary>In a message, SARIF takes [a](b) for a link, and both formulas and the names of files may hold that.</summary>
    private static string WithoutLinks(string message) => message.Replace("](", "] (");

    private static JsonObject Text(string text) => new() { ["text"] = text };

    private static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];
}
