namespace SymbolicRendezvous.Cli;

internal sealed class AuditCommand : PlanCommand
{
    private readonly Option<string[]> times,
        via;
    private readonly Option<string> planFile;

    public AuditCommand()
        : base(
            "audit",
            "Check one plan against every limit, in continuous time.",
            "audit examples/case-2.toml --times 702 6387 7200 --via -1400.3,-1000,0"
        )
    {
        times = Declare<string[]>("--times", "T", "The times of the impulses, in seconds.", takesList: true);
        via = Declare<string[]>("--via", "X,Y,Z", "The position of a middle impulse, in metres. Repeatable.");
        planFile = Declare<string>("--plan", "FILE", "A plan from 'design --json', flown as given.");
    }

    protected override PlanAnswer Decide(Scenario scenario, VerifiedKernels kernels)
    {
        Vector3D[] waypoints = [.. (Get(via) ?? []).Select(Position)];
        var plan = (Get(planFile), Numbers(times)) switch
        {
            (null, [_, ..] given) => new Auditor(kernels).Audit(scenario, given, waypoints),
            ({ } file, []) when waypoints.Length == 0 => new Auditor(kernels).Audit(scenario, FlightPlan.Load(file)),
            _ => throw new UsageException("give either --times, with any --via, or --plan"),
        };
        var broken = plan.Constraints.Where(constraint => !constraint.Holds).Select(constraint => constraint.Name);
        return plan.Holds
            ? new(ExitStatus.Holds, "feasible", plan, null)
            : new(ExitStatus.Fails, "violated", plan, string.Join(", ", broken));
    }

    private static Vector3D Position(string text)
    {
        if (text.Split(',') is not [var x, var y, var z])
            throw new UsageException($"--via is '{text}', but must be three numbers, X,Y,Z, with decimal points");
        return new(NumberText.Parse(x, "--via"), NumberText.Parse(y, "--via"), NumberText.Parse(z, "--via"));
    }
}
