namespace SymbolicRendezvous.Cli;

/// <summary>What audit and design share: a scenario in, and a plan out in every form.</summary>
internal abstract class PlanCommand : Verb
{
    private readonly Argument<string> path;
    private readonly Option<string> report,
        csv;

    protected PlanCommand(string name, string description, string example)
        : base(name, description, example)
    {
        path = Positional<string>("SCENARIO", "A scenario file.", ArgumentArity.ExactlyOne);
        report = Declare<string>("--report", "FILE.html", "Also write a page with plots.");
        csv = Declare<string>("--csv", "FILE", "Also write the trajectory.");
    }

    protected abstract PlanAnswer Decide(Scenario scenario, VerifiedKernels kernels);

    protected sealed override ExitStatus Run()
    {
        var scenario = LoadScenario(Get(path));

        // Compiled code is kept, so a second core can make it during the proof. A fault shows when it is asked for again.
        _ = Task.Run(() => scenario.Model.Phi.Compile().Unchecked);
        var kernels = Verifier.Prove(scenario.Model).Kernels;
        var answer = Decide(scenario, kernels);
        var plan = answer.Plan;
        if (WantsJson)
            Json.Write(Output, answer.ToJson(scenario));
        else
            Terminal.Answer(Output, answer.Headline, plan is null ? [] : PlanTables.Of(plan), answer.Summary());
        Terminal.Warn(Errors, plan?.Warnings ?? []);

        if (Get(report) is { } page)
            OutputFile.Write(page, PlanReport.Of(Path.GetFileName(Get(path)), answer, scenario, new(kernels)));
        if (Get(csv) is { } file && plan is not null)
        {
            var rows = PlanTables.SampleTimes(plan).Select(time => (double[])[time, .. plan.StateAt(time).ToArray()]);
            OutputFile.WriteCsv(file, "time,x,y,z,vx,vy,vz", rows);
        }
        return answer.Exit;
    }
}
