using SymbolicRendezvous.Symbolic.Syntax;

namespace SymbolicRendezvous.Cli;

internal sealed class CheckCommand : Verb
{
    private readonly Argument<string[]> files;
    private readonly Option<string> order,
        rate,
        time,
        junit,
        sarif,
        page;
    private readonly Option<string[]> givenClaims;
    private readonly Option<bool> all,
        allowsUndecided;

    public CheckCommand()
        : base("check", "Prove or refute the formulas in documents and source files.", "check notes.tex")
    {
        files = Positional<string[]>("FILE", "A document, a source file, a folder, or - for standard input.", ArgumentArity.ZeroOrMore);
        givenClaims = Declare<string[]>("--claim", "\"A = B\"", "An equation to prove or refute, whatever it is about. Repeatable.");
        all = Declare<bool>("--all", null, "List every formula, with the reason for each that is not judged.");
        allowsUndecided = Declare<bool>("--allow-undecided", null, "Exit 0 if something is proved and nothing is refuted.");
        order = Declare<string>("--order", "positions-first|by-axis", "The order of the state, if it is not to be guessed.");
        rate = Declare<string>("--rate", "NAME", "The file's name for the mean motion.");
        time = Declare<string>("--time", "NAME", "The file's name for the elapsed time.");
        junit = Declare<string>("--junit", "FILE", "Also write the verdicts as JUnit XML.");
        sarif = Declare<string>("--sarif", "FILE", "Also write what is not proved as SARIF 2.1.0.");
        page = Declare<string>("--report", "FILE.html", "Also write one page with each formula typeset beside its status.");
    }

    protected override ExitStatus Run()
    {
        string[] paths = Get(files) ?? [];
        string[] equations = Get(givenClaims) ?? [];
        if (paths.Length + equations.Length == 0)
            throw new UsageException("Give a FILE or --claim. See 'symrdv check --help'.");

        var reports = Check(paths, equations);

        // The page of an earlier run may lie in a folder that is checked.
        reports.RemoveAll(file => !file.IsNamed && LedgerPage.IsAt(file.Path));
        ProtectWhatWasRead(reports);

        var refused = reports.Where(file => file.IsNamed).Select(file => file.Fault).OfType<string>().ToList();
        if (refused.Count > 0 && refused.Count == reports.Count)
            throw new UsageException(string.Join('\n', refused));
        List<Claim> claims = [.. reports.SelectMany(file => file.Report.Claims)];
        var gaps = Unchecked(reports, paths).ToList();
        List<CheckLine> lines = [.. claims.Select(LineOf), .. gaps];
        WriteFiles(reports, lines, gaps);
        foreach (var line in gaps.Where(line => line.Status == ExitStatus.Undecided))
            (WantsJson ? Errors : Output).WriteLine(Terminal.Harmless(line.Fault!));
        Print(reports, claims);
        if (refused.Count > 0)
            throw new UsageException(string.Join('\n', refused));

        var status = CheckLine.Overall(lines);
        bool isAllowed = status == ExitStatus.Undecided && Get(allowsUndecided) && claims.Exists(claim => claim.Verdict == Verdict.Proved);
        return isAllowed ? ExitStatus.Holds : status;
    }

    /// <summary>The files that could not be checked, and those that were named but hold nothing to check.</summary>
    private static IEnumerable<CheckLine> Unchecked(List<FileReport> reports, string[] paths)
    {
        static CheckLine Empty(string path) =>
            new(path, "file", ExitStatus.Undecided, $"{path}: undecided: no formula about the model was found, so nothing was checked");
        foreach (var file in reports)
        {
            if (file.Fault is { } fault)
                yield return new(
                    file.Path,
                    "file",
                    file.IsNamed ? ExitStatus.BadInput : ExitStatus.Undecided,
                    $"{fault}; it was not checked"
                );
            else if (file is { IsNamed: true, Report.Claims.Count: 0 })
                yield return Empty(file.Path);
        }
        if (reports.TrueForAll(file => file is { IsNamed: false, Report.Claims.Count: 0 }))
            yield return Empty(paths[0]);
    }

    /// <summary>What is piped in is decoded as a file is. The console would decode it by the locale, as it should keys.</summary>
    private static string ReadStandardInput()
    {
        if (!Console.IsInputRedirected)
            return Console.In.ReadToEnd();
        using var piped = Console.OpenStandardInput();
        return SourceText.Read(piped, "stdin").Text;
    }

    private static bool IsLatex(string path) => Path.GetExtension(path).ToLowerInvariant() is ".tex" or ".ltx" or ".sty" or ".cls";

    private static CheckLine LineOf(Claim claim)
    {
        var status = claim.Verdict switch
        {
            Verdict.Proved => ExitStatus.Holds,
            Verdict.Refuted => ExitStatus.Fails,
            _ => ExitStatus.Undecided,
        };
        string name = Invariant($"{claim.File}:{claim.Source.Line} {claim.Subject}");
        return new(name, "claim", status, status == ExitStatus.Holds ? null : ClaimText.Of(claim));
    }

    private List<FileReport> Check(string[] paths, string[] equations)
    {
        var options = new ClaimOptions
        {
            Model = LoadModel(),
            Frame = GivenFrame,
            Order = Choice<StateOrder>(order),
            Rate = Get(rate),
            Time = Get(time),
        };
        FileReport OfClaim(string claim) =>
            new("claim", IsNamed: true, ClaimChecker.CheckClaim(claim == "-" ? ReadStandardInput() : claim, options));
        List<FileReport> reports = [.. equations.Select(OfClaim)];
        if (paths.Contains("-"))
            reports.Add(new("stdin", IsNamed: true, ClaimChecker.CheckText(ReadStandardInput(), "stdin", options)));
        string[] onDisk = [.. paths.Where(path => path != "-")];
        IReadOnlyList<FileReport> CheckPaths(IProgress<double>? progress) => ClaimChecker.CheckPaths(onDisk, options, progress);
        bool mayTakeLong = onDisk.Length > 1 || onDisk.Any(Directory.Exists);
        return [.. reports, .. mayTakeLong ? ProgressBar.Show("Checking", CheckPaths) : CheckPaths(null)];
    }

    private void ProtectWhatWasRead(List<FileReport> reports)
    {
        Protect(reports.SelectMany(file => file.Report.Ledger.Select(entry => entry.File).Append(file.Path)).Distinct());

        // A file of macros is input by a document, and leaves no trace in its ledger.
        if (reports.Exists(file => IsLatex(file.Path)))
            Protect(OutputPaths.Where(output => IsLatex(SameFile.RealPath(output))));
    }

    private void WriteFiles(List<FileReport> reports, List<CheckLine> lines, List<CheckLine> gaps)
    {
        if (Get(junit) is { } junitPath)
            JUnit.Write(junitPath, "check", lines);
        if (Get(sarif) is { } sarifPath)
        {
            var faults = gaps.Where(gap => !Directory.Exists(gap.Name)).Select(gap => (gap.Name, gap.Fault!));
            Sarif.Write(sarifPath, reports.SelectMany(file => file.Report.Claims), faults);
        }
        if (Get(page) is { } pagePath)
            OutputFile.Write(pagePath, LedgerPage.Of(LedgerOf(reports)));
    }

    /// <summary>A file in a folder that has nothing about the model is left out, since most files of a repository are such.</summary>
    private List<LedgerEntry> LedgerOf(List<FileReport> reports) =>
        [.. reports.Where(file => file.IsNamed || file.Report.Claims.Count > 0 || Get(all)).SelectMany(file => file.Report.Ledger)];

    private void Print(List<FileReport> reports, List<Claim> claims)
    {
        var ledger = LedgerOf(reports);
        if (WantsJson)
        {
            Json.Write(Output, LedgerJson.Of(claims, ledger));
            return;
        }
        foreach (var entry in ledger.Where(entry => entry.Claim is not null || Get(all)))
            Output.WriteLine(ClaimText.Of(entry));
        var counts = Enum.GetValues<Verdict>()
            .Select(verdict => Invariant($"{claims.Count(claim => claim.Verdict == verdict)} {Json.Word(verdict)}"));
        string scope = reports.Exists(file => !file.IsNamed)
            ? Invariant($", in {reports.Count} {(reports.Count == 1 ? "file" : "files")}")
            : "";
        Output.WriteLine(Invariant($"{string.Join(", ", counts)}, {ledger.Count - claims.Count} skipped{scope}"));
    }
}
