using System.Text.Json.Nodes;

namespace SymbolicRendezvous.Cli;

internal sealed class VerifyCommand : Verb
{
    private readonly Argument<string?> path;
    private readonly Option<string> seed,
        cases,
        junit;

    public VerifyCommand()
        : base("verify", "Derive, prove, compile and cross-check the kernels, then design on them.", "verify examples/case-2.toml --seed 7")
    {
        path = Positional<string?>(
            "SCENARIO",
            "A scenario to design for. Without one, both case studies of the paper.",
            ArgumentArity.ZeroOrOne
        );
        seed = Declare<string>("--seed", "N", "The seed of the random cases. [default: 1]");
        cases = Declare<string>("--cases", "N", "Random cases for each property. [default: 100]");
        junit = Declare<string>("--junit", "FILE", "Also write the checks as JUnit XML.");
    }

    protected override ExitStatus Run()
    {
        var given = Get(path) is { } file ? LoadScenario(file) : null;
        var model = given?.Model ?? LoadModel();
        int usedSeed = Whole(seed) ?? 1;
        int count = Whole(cases) ?? 100;
        var report = Verifier.Verify(model, usedSeed, count);
        var checks = report.Checks.Select(check => new CheckLine(check)).ToList();

        var scenarios = given is null ? CaseStudiesFor(model) : [(Path.GetFileName(Get(path))!, given)];
        if (report.Holds && scenarios.Length > 0)
        {
            checks.Add(new(new Simulator(report.Kernels).CrossCheck(scenarios[0].Scenario, usedSeed)));
            checks.AddRange(scenarios.SelectMany(pair => Designs(pair.Name, pair.Scenario, new(report.Kernels))));
        }

        if (Get(junit) is { } target)
            JUnit.Write(target, "verify", checks);
        if (WantsJson)
        {
            Json.Write(
                Output,
                new()
                {
                    ["checks"] = Json.List(checks, check => new JsonObject
                    {
                        ["name"] = check.Name,
                        ["kind"] = check.Kind,
                        ["holds"] = check.Status == ExitStatus.Holds,
                        ["undecided"] = check.Status == ExitStatus.Undecided,
                        ["counterexample"] = check.Fault,
                        ["detail"] = check.Detail,
                    }),
                    ["seed"] = usedSeed,
                    ["model"] = model.Name,
                }
            );
        }
        else
            Print(model, checks, usedSeed, count);
        return CheckLine.Overall(checks);
    }

    /// <summary>They are set in the paper's own model, so another model has none.</summary>
    private static (string Name, Scenario Scenario)[] CaseStudiesFor(Model model) =>
        model.Name == "cw" ? [("case 1", Scenario.CaseStudy(1)), ("case 2", Scenario.CaseStudy(2))] : [];

    private static IEnumerable<CheckLine> Designs(string name, Scenario scenario, Designer designer)
    {
        if ((scenario.ArrivalTime ?? scenario.Limits.Time) is null)
            yield break;

        // A scenario that needs more than the fewest impulses is no failure for lacking a plan of so few.
        int fewest = new DesignOptions().MostImpulsesFor(scenario);
        foreach (int impulses in (int[])[fewest, fewest + 1])
        {
            var result = designer.Design(scenario, impulses);
            if (result.Plan is not null || impulses > fewest)
                yield return Describe(Invariant($"{name}, at most {impulses} impulses"), result);
        }
    }

    private static CheckLine Describe(string name, DesignResult result)
    {
        string status = Json.Word(result.Status);
        if (result.Plan is not { } plan)
        {
            var exit = result.Status == DesignStatus.Infeasible ? ExitStatus.Fails : ExitStatus.Undecided;
            return new(name, "design", exit, $"{status}: {result.Reason}");
        }
        string times = string.Join(", ", plan.Impulses.Select(impulse => Invariant($"{impulse.Time}")));
        return new(name, "design", ExitStatus.Holds, null)
        {
            Detail = Invariant($"at {times} s; Δv {plan.TotalDeltaV:F4} m/s, largest {plan.MaxImpulse:F4}; {status}"),
        };
    }

    private void Print(Model model, List<CheckLine> checks, int usedSeed, int count)
    {
        Output.WriteLine($"Derived Φ and Υ for the model {Terminal.Harmless(model.Name)}, and compiled them.");
        foreach (var group in checks.GroupBy(check => check.Kind))
        {
            Output.WriteLine(
                group.Key switch
                {
                    "proof" => "\nExact proofs",
                    "property" => Invariant($"\nNumerical cross-checks ({count} cases each, seed {usedSeed})"),
                    _ => "\nDesigns on the verified kernels (1 s grid; each plan passed the constraint checker)",
                }
            );
            foreach (var check in group)
                check.Print(Output);
        }
        int failed = checks.Count(check => check.Status == ExitStatus.Fails);
        int undecided = checks.Count(check => check.Status == ExitStatus.Undecided);
        Output.WriteLine(
            (failed, undecided) switch
            {
                (0, 0) => Invariant($"\nAll {checks.Count} checks hold."),
                (_, 0) => Invariant($"\n{failed} of {checks.Count} checks do not hold."),
                _ => Invariant($"\nOf {checks.Count} checks, {failed} failed and {undecided} could not be decided."),
            }
        );
    }
}
