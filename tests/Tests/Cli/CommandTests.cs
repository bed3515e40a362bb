using System.Xml.Linq;

namespace SymbolicRendezvous.Tests;

public class CommandTests
{
    private static readonly string Scenario = Example("case-2.toml");

    [Fact]
    public void VerifyReportsEveryKindOfCheck()
    {
        using var scratch = new Scratch();
        var answer = SymrdvJson(0, "verify", "--seed", "3", "--cases", "3", "--junit", scratch["a.xml"]);
        Assert.Equal(3, (int)answer["seed"]!);
        Assert.Equal(["proof", "property", "design"], answer["checks"]!.AsArray().Select(check => (string)check!["kind"]!).Distinct());
        Assert.Equal(answer["checks"]!.AsArray().Count, XDocument.Load(scratch["a.xml"]).Descendants("testcase").Count());
    }

    [Fact]
    public void EvalAndCovarianceAnswerInJson()
    {
        Near(
            4 - 3 * Math.Cos(2),
            (double)SymrdvJson(0, "eval", "phi_rr", "--n", "1", "--t", "-2", "--frame", "lvlh")["matrix"]![2]![2]!,
            1e-15
        );
        var answer = SymrdvJson(0, "covariance", Scenario, "--at", "702", "1");
        Near(2.97786454504, (double)answer["history"]![1]!["position_variance"]!, 1e-11);
        Near(1.11702010909e-8, (double)answer["steady_state"]!["velocity_variance"]!, 1e-11);
    }

    [Fact]
    public void ADesignedPlanPassesItsAuditAndFailsAStricterOne()
    {
        using var scratch = new Scratch();
        var design = SymrdvJson(0, "design", Example("case-1.toml"), "--csv", scratch["a.csv"]);
        string plan = scratch.Write("plan.json", design.ToJsonString());
        Assert.Equal("optimal", (string)design["status"]!);
        Assert.Equal(
            design["constraints"]!.ToJsonString(),
            SymrdvJson(0, "audit", Example("case-1.toml"), "--plan", plan)["constraints"]!.ToJsonString()
        );
        Assert.Equal("violated", (string)SymrdvJson(1, "audit", Scenario, "--plan", plan)["status"]!);
        Assert.Equal(["time,x,y,z,vx,vy,vz", "0,-1000,-1000,0,10,-10,0"], File.ReadLines(scratch["a.csv"]).Take(2));
    }

    [Fact]
    public void TheReportIsSelfContainedAndUsersTextStaysText()
    {
        using var scratch = new Scratch();
        Assert.Equal(
            0,
            Symrdv("design", scratch.Write("a&b'.toml", File.ReadAllText(Scenario)), "--step", "20", "--report", scratch["a.html"]).Status
        );
        string page = File.ReadAllText(scratch["a.html"]);
        Assert.Contains("a&amp;b&#39;.toml", page);
        Assert.Equal(6, page.Split("<svg ").Length - 1);
        Assert.DoesNotMatch("(src|href)=\"(?!data:)", page);

        Assert.Equal(
            1,
            Symrdv("check", scratch.Write("a.txt", "Phi_rr(t) = Phi_vv(t) # <b>\u001b[2J"), "--junit", scratch["a.xml"]).Status
        );
        Assert.Contains("<b>?[2J", XDocument.Load(scratch["a.xml"]).Descendants("failure").Single().Value);
    }

    [Fact]
    public void NothingCheckedAndNoClosedFormAreUndecided()
    {
        using var scratch = new Scratch();
        Assert.Empty(SymrdvJson(3, "check", scratch.Write("a.tex", "$E = mc^2$"))["claims"]!.AsArray());
        Assert.Equal(3, Symrdv("derive", "noise", "--model", "elliptic").Status);
    }

    [Theory]
    [InlineData("design absent.toml", "absent.toml: no such file")]
    [InlineData("design CASE --impulses 9", "from 2 to 8")]
    [InlineData("design CASE --step 1e-9", "limit")]
    [InlineData("design CASE --step 0,5", "decimal point")]
    [InlineData("design CASE --objective soonest", "latest, covariance, fuel")]
    [InlineData("design CASE --report absent/a.html", "folder does not exist")]
    [InlineData("audit CASE", "--times")]
    [InlineData("audit CASE --times 5 1", "increase")]
    [InlineData("audit CASE --times 1 2 3", "waypoints")]
    [InlineData("audit CASE --times 1 1e12", "limit")]
    [InlineData("derive upsilno", "did you mean 'upsilon'?")]
    [InlineData("derive phi --formt c", "--formt")]
    [InlineData("eval phi --n nan --t 1", "finite")]
    [InlineData("eval phi --n 1 --t 1 --model j2", "--set c=")]
    [InlineData("eval upsilon4 --n 1 --t 0", "singular")]
    [InlineData("frobnicate", "frobnicate")]
    public void BadInputGetsOneLineAndStatusTwo(string line, string cause)
    {
        var (status, output, errors) = Symrdv([.. line.Split(' ').Select(word => word == "CASE" ? Scenario : word)]);
        Assert.Equal((2, ""), (status, output));
        Assert.Contains(cause, Assert.Single(errors.TrimEnd().Split('\n')));
    }

    [Fact]
    public void EveryHelpHasAnExample() =>
        Assert.All("verify derive eval check conform covariance audit design simulate".Split(' '), command =>
            Assert.Contains($"Example:\n  symrdv {command} ", Symrdv(command, "--help").Output)
        );
}
