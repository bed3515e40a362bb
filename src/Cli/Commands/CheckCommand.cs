using System.Text.Json.Nodes;

namespace SymbolicRendezvous.Cli;

internal sealed class CheckCommand : Verb
{
    private readonly Argument<string[]> files;
    private readonly Option<string> order,
        rate,
        time,
        junit;

    public CheckCommand()
        : base("check", "Prove or refute the formulas in a document or source file.", "check notes.tex")
    {
        files = Positional<string[]>("FILE", "LaTeX, Markdown, plain text, Python, MATLAB, C, C++, C# or Java.", ArgumentArity.OneOrMore);
        order = Declare<string>("--order", "positions-first|by-axis", "The order of the state, if it is not to be guessed.");
        rate = Declare<string>("--rate", "NAME", "The file's name for the mean motion.");
        time = Declare<string>("--time", "NAME", "The file's name for the elapsed time.");
        junit = Declare<string>("--junit", "FILE", "Also write the verdicts as JUnit XML.");
    }

    protected override ExitStatus Run()
    {
        var options = new ClaimOptions
        {
            Model = LoadModel(),
            Frame = GivenFrame,
            Order = Choice<StateOrder>(order),
            Rate = Get(rate),
            Time = Get(time),
        };
        var reports = Get(files).Select(file => (File: file, Report: ClaimChecker.CheckFile(file, options))).ToList();
        List<Claim> claims = [.. reports.SelectMany(pair => pair.Report.Claims)];
        int skipped = reports.Sum(pair => pair.Report.Skipped);
        List<CheckLine> empty =
        [
            .. reports
                .Where(pair => pair.Report.Claims.Count == 0)
                .Select(pair => new CheckLine(
                    pair.File,
                    "file",
                    ExitStatus.Undecided,
                    $"{pair.File}: undecided: no formula about the model was found, so nothing was checked"
                )),
        ];
        List<CheckLine> lines =
        [
            .. claims.Select(claim => new CheckLine(
                Invariant($"{claim.File}:{claim.Source.Line} {claim.Subject}"),
                "claim",
                claim.Verdict switch
                {
                    Verdict.Proved => ExitStatus.Holds,
                    Verdict.Refuted => ExitStatus.Fails,
                    _ => ExitStatus.Undecided,
                },
                claim.Verdict == Verdict.Proved ? null : ClaimText.Of(claim)
            )),
            .. empty,
        ];

        if (Get(junit) is { } target)
            JUnit.Write(target, "check", lines);
        foreach (var line in empty)
            (WantsJson ? Errors : Output).WriteLine(Terminal.Harmless(line.Fault!));
        if (WantsJson)
            Json.Write(Output, new() { ["claims"] = Json.List(claims, ToJson), ["skipped"] = skipped });
        else
        {
            claims.ForEach(claim => Output.WriteLine(ClaimText.Of(claim)));
            Output.WriteLine(
                string.Concat(
                    Enum.GetValues<Verdict>()
                        .Select(verdict => Invariant($"{claims.Count(claim => claim.Verdict == verdict)} {Json.Word(verdict)}, "))
                ) + Invariant($"{skipped} skipped")
            );
        }
        return CheckLine.Overall(lines);
    }

    private static JsonNode ToJson(Claim claim) =>
        new JsonObject
        {
            ["file"] = claim.File,
            ["line"] = claim.Source.Line,
            ["verdict"] = Json.Word(claim.Verdict),
            ["frame"] = claim.Frame is { } frame ? Json.Word(frame) : null,
            ["subject"] = claim.Subject,
            ["notes"] = Json.List(claim.Notes, note => note),
            ["entries"] = Json.List(claim.Entries, entry => new JsonObject
            {
                ["row"] = entry.Row,
                ["column"] = entry.Column,
                ["written"] = entry.Written,
                ["expected"] = entry.Expected,
                ["line"] = entry.Source.Line,
                ["counterexample"] = entry.Counterexample,
                ["cause"] = entry.Cause,
            }),
        };
}
