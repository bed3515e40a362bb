namespace SymbolicRendezvous.Tests;

public class PlanCommandTests
{
    private static readonly string Docking = Example("docking.toml"),
        DockingPlan = Example("docking-plan.json");

    [Fact]
    public void ADesignRecordsItsSettingAndItsBound()
    {
        using var scratch = new Scratch();
        var answer = SymrdvJson(0, "design", CasePath("carter"), "--objective", "fuel", "--impulses", "4");
        Assert.Equal(("lvlh", "cw"), ((string?)answer["frame"], (string?)answer["model"]));
        Near(0.2670851, (double)answer["lower_bound"]!, 1e-6);

        string plan = scratch.Write("plan.json", answer.ToJsonString());
        Assert.Equal(0, Symrdv("audit", CasePath("carter"), "--plan", plan).Status);
        var (status, _, errors) = Symrdv("audit", CasePath("carter"), "--plan", plan, "--frame", "rsw");
        Assert.Equal((2, "error: the plan is in the lvlh frame, but the scenario is in the rsw frame\n"), (status, errors));
    }

    [Fact]
    public void ASimulationAgreesWithTheAuditOfItsPlan()
    {
        var audit = SymrdvJson(0, "audit", Docking, "--plan", DockingPlan);
        var runs = SymrdvJson(1, "simulate", Docking, "--plan", DockingPlan, "--runs", "1500", "--seed", "3");
        Assert.Equal(1500, (int)runs["runs"]!);
        for (int axis = 0; axis < 3; axis++)
            Near((double)audit["arrival_covariance"]![axis]![axis]!, (double)runs["arrival_covariance"]![axis]![axis]!, 0.15);
        Near((double)audit["delta_v_spread"]!["mean"]!, (double)runs["delta_v"]!["mean"]!, 0.01);
        Assert.Equal(
            ["impulse", "min_impulse", "approach ellipsoid", "corridor"],
            runs["constraints"]!.AsArray().Select(limit => (string?)limit!["name"])
        );
    }

    [Fact]
    public void TheReportsDrawEachZoneAndKeepItsNameText()
    {
        using var scratch = new Scratch();
        string scenario = scratch.Write("a.toml", File.ReadAllText(Docking).Replace("name = \"corridor\"", "name = \"<b>cone_{1}</b>\"")),
            page = scratch.Write("page.html", "");
        Assert.Equal(0, Symrdv("audit", scenario, "--plan", DockingPlan, "--report", page).Status);
        Assert.All(["approach ellipsoid until 10800 s", "&lt;b&gt;cone_\u200B{1}", ">hold<", ">waypoint<", "3σ dispersion"], text =>
            Assert.Contains(text, File.ReadAllText(page))
        );
        Assert.DoesNotContain("<b>", File.ReadAllText(page));

        var runs = Symrdv("simulate", scenario, "--plan", DockingPlan, "--runs", "20", "--dynamics", "two-body", "--report", page);
        Assert.Contains("20 runs in two-body dynamics", runs.Output);
        Assert.Contains("3σ by analysis", File.ReadAllText(page));
        Assert.DoesNotContain("<b>", File.ReadAllText(page));
    }

    [Fact]
    public void APlanOfNoImpulsesIsPrintedDrawnAndReadBack()
    {
        using var scratch = new Scratch();
        string text = File.ReadAllText(CasePath("dispersed-drift"))
            .Replace("[0, -300, 0]", "[0, -1000, 0]")
            .Replace("passive_safety = 86400", "");
        string scenario = scratch.Write("stay.toml", text),
            page = scratch.Write("page.html", "");
        var run = Symrdv(
            "design",
            scenario,
            "--objective",
            "fuel",
            "--step",
            "100",
            "--report",
            page,
            "--csv",
            scratch.Write("path.csv", "")
        );
        Assert.Contains("Total Δv 0 m/s", run.Output);
        Assert.Contains("<h2>Trajectory</h2>", File.ReadAllText(page));
        Assert.Equal("time,x,y,z,vx,vy,vz", File.ReadLines(scratch["path.csv"]).First());
        var answer = SymrdvJson(0, "design", scenario, "--step", "100");
        Assert.Empty(answer["impulses"]!.AsArray());
        Assert.Equal(0, Symrdv("audit", scenario, "--plan", scratch.Write("plan.json", answer.ToJsonString())).Status);
    }
}
