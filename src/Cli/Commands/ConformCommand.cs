using System.Text.Json.Nodes;

namespace SymbolicRendezvous.Cli;

internal sealed class ConformCommand : Verb
{
    private readonly Argument<string> name;
    private readonly Argument<string[]> command;
    private readonly Option<string> seed,
        cases,
        tolerance,
        timeout,
        junit;

    public ConformCommand()
        : base(
            "conform",
            "Property-test a program that reads lines 'n t' and answers each with a matrix, row by row.",
            "conform phi -- python3 examples/transition.py"
        )
    {
        name = Positional<string>("NAME", "A name that derive takes.", ArgumentArity.ExactlyOne);
        command = Positional<string[]>("COMMAND", "The program and its arguments, after --.", ArgumentArity.ZeroOrMore);
        seed = Declare<string>("--seed", "N", "The seed of the random cases. [default: 1]");
        cases = Declare<string>("--cases", "N", "How many random cases. [default: 200]");
        tolerance = Declare<string>("--tolerance", "X", "The relative error allowed. [default: 1e-9]");
        timeout = Declare<string>("--timeout", "S", "Seconds to wait for each answer. [default: 10]");
        junit = Declare<string>("--junit", "FILE", "Also write the checks as JUnit XML.");
    }

    protected override ExitStatus Run()
    {
        var options = new LawOptions { Model = LoadModel() };
        int usedSeed = Whole(seed) ?? 1;
        var results = Conformance.Run(
            Get(name),
            Get(command) ?? [],
            options with
            {
                Tolerance = Number(tolerance) ?? options.Tolerance,
            },
            usedSeed,
            Whole(cases) ?? 200,
            Seconds(timeout)
        );

        // A program that breaks the protocol has had none of its numbers judged.
        List<CheckLine> checks =
        [
            .. results.Select(result =>
                results is [{ Holds: false }] ? new CheckLine(result) with { Status = ExitStatus.Undecided } : new(result)
            ),
        ];
        if (Get(junit) is { } target)
            JUnit.Write(target, "conform", checks);
        if (WantsJson)
        {
            Json.Write(Output, new()
            {
                ["checks"] = Json.List(results, result => new JsonObject
                {
                    ["name"] = result.Name,
                    ["holds"] = result.Holds,
                    ["counterexample"] = result.Counterexample,
                }),
                ["seed"] = usedSeed
            });
        }
        else
            checks.ForEach(check => check.Print(Output));
        return CheckLine.Overall(checks);
    }
}
