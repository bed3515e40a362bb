namespace SymbolicRendezvous.Tests;

public class LeastFuelTests
{
    private static DesignResult Cheapest(Scenario scenario, int impulses, double step = 1) =>
        new Designer(KernelsOf(scenario)).Design(
            scenario,
            new DesignOptions
            {
                Objective = Objective.Fuel,
                Impulses = impulses,
                Step = step,
            }
        );

    // The figures are those in each file, which were computed apart from this code.
    [Theory]
    [InlineData("carter", 4, 0.2670851, 4)]
    [InlineData("carter", 8, 0.2670851, 4)]
    [InlineData("atv", 4, 10.795000, 4)]
    [InlineData("simbol-x", 2, 1.3212131, 2)]
    [InlineData("simbol-x", 6, 1.3212131, 2)]
    public void ThePublishedCasesMeetTheirBound(string name, int impulses, double least, int needed)
    {
        var result = Cheapest(Case(name), impulses);
        Assert.Equal((DesignStatus.Optimal, needed), (result.Status, result.Plan!.Impulses.Count));
        Near(least, result.Plan.TotalDeltaV, 2e-7);
        Assert.InRange(result.Gap!.Value, 0, 1e-6);
        Assert.InRange(result.Primer.Max(sample => sample.Vector.Length), 0.999, 1);
        if (name != "simbol-x")
            IntegratedFlight.AssertValid(Case(name), result.Plan);
    }

    [Theory]
    [InlineData("round-the-sphere", 2, 0.451615)]
    [InlineData("round-the-sphere", 3, 0.251802)]
    [InlineData("passive-hop", 2, 0.322230)]
    public void WithAZoneInTheWayThePlanIsAsGoodAsTheBestKnown(string name, int impulses, double known)
    {
        var result = Cheapest(Case(name), impulses);
        Assert.InRange(result.Plan!.TotalDeltaV, result.LowerBound!.Value, known);
        IntegratedFlight.AssertValid(Case(name), result.Plan);
    }

    [Theory]
    [InlineData("cw")]
    [InlineData("j2")]
    [InlineData("elliptic")]
    public void APlanOnABudgetIsFoundForTheDefaultObjective(string model)
    {
        var scenario = Case("round-the-sphere-on-a-budget") with
        {
            Model = model switch
            {
                "j2" => Model.J2.With("c", 1.0002),
                "elliptic" => Model.Elliptic.With("e", 0.02),
                _ => Cw,
            },
        };
        var plan = new Designer(KernelsOf(scenario)).Design(scenario, new DesignOptions { Impulses = 3, Step = 20 }).Plan!;
        IntegratedFlight.AssertValid(scenario, plan);
        Assert.DoesNotContain(plan.Warnings, warning => warning.Contains("far more", StringComparison.Ordinal));
    }

    [Fact]
    public void ASingularTransferIsTriedBeforeThereIsSaidToBeNoPlan()
    {
        var scenario = Case("round-the-sphere");
        scenario = scenario with { Limits = scenario.Limits with { TotalDeltaV = 0.46 } };
        var plan = new Designer(Kernels).Design(scenario, new DesignOptions { Step = 60 }).Plan!;
        Near(Math.PI, scenario.MeanMotion * (plan.Impulses[1].Time - plan.Impulses[0].Time), 1e-9);
        IntegratedFlight.AssertValid(scenario, plan);
    }

    [Theory]
    [InlineData(Objective.Latest)]
    [InlineData(Objective.Fuel)]
    public void OneImpulseIsAPlan(Objective objective)
    {
        var result = new Designer(Kernels).Design(Case("one-impulse"), new DesignOptions { Objective = objective, Step = 10 });
        Assert.Equal(DesignStatus.Optimal, result.Status);
        Assert.Equal(0, Assert.Single(result.Plan!.Impulses).Time);
        Near(0.844783, result.Plan.TotalDeltaV, 1e-6);
        Assert.InRange(result.LowerBound!.Value, 0.844, result.Plan.TotalDeltaV);
    }

    [Fact]
    public void NoImpulseIsAPlanEvenOffTheGrid()
    {
        // A circular orbit 100 m lower gains 0.15 m/s.
        var passing = new Scenario(1e-3, new(new(-100, -500, 0), new(0, 0.15, 0)), new(new(-100, 0, 0), new(0, 0.15, 0)))
        {
            Limits = new() { Time = 5000, TotalDeltaV = 0 },
        };
        var plan = new Designer(Kernels).Design(passing, new DesignOptions { Step = 50 }).Plan!;
        Assert.Empty(plan.Impulses);
        Near(500 / 0.15, plan.ArrivalTime, 1e-9);
        Assert.True(new Auditor(Kernels).Audit(passing, plan.ToPlan()).Holds);
    }

    [Fact]
    public void APlanCoastsInOnlyToATimeThatIsGiven()
    {
        // Given ten orbits, impulses along track are the cheapest, and they come a quarter of an orbit before the final state.
        var free = Case("carter") with { Limits = new() { Time = 10_000 * Math.Tau } };
        var ended = Cheapest(free, 4).Plan!;
        Assert.Equal(ended.ArrivalTime, ended.Impulses[^1].Time);
        Assert.Equal(0.427 / 2, ended.TotalDeltaV, 2e-5);
        IntegratedFlight.AssertValid(free, ended);

        var coasting = Cheapest(free with { ArrivalTime = free.Limits.Time }, 4).Plan!;
        Assert.True(coasting.Impulses[^1].Time < coasting.ArrivalTime - 1000);
        Near(0.427 / 2, coasting.TotalDeltaV, 1e-6);
    }

    [Fact]
    public void AFixedArrivalIsKept()
    {
        var scenario = Case("fixed-time") with { ArrivalTime = 28800, Limits = new() };
        Near(109.609, new Auditor(Kernels).Audit(scenario, [0.0, 28800]).TotalDeltaV, 5e-6);
        Assert.False(Limit(new Auditor(Kernels).Audit(scenario, [0.0, 20000]), "arrival_time").Holds);
        var result = Cheapest(scenario, 2, 10);
        Assert.Equal(28800, result.Plan!.Impulses[^1].Time);
        Assert.InRange(result.Plan.TotalDeltaV, result.LowerBound!.Value, 109.609);
        IntegratedFlight.AssertValid(scenario, result.Plan);
    }

    [Fact]
    public void AnExtravagantPlanComesWithAWarning()
    {
        var scenario = Case("no-budget");
        Assert.Contains("0.2452 m/s", Assert.Single(new Designer(Kernels).Design(scenario).Plan!.Warnings));
        Assert.Empty(Cheapest(scenario, 2).Plan!.Warnings);
        var fenced = scenario with { Limits = scenario.Limits with { Approach = new(1e4, 1e4, 1e4) } };
        Assert.Contains("far more", Assert.Single(new Designer(Kernels).Design(fenced).Plan!.Warnings));
    }

    [Fact]
    public void TheBoundAllowsForAPlanThatUsesTheArrivalTolerance()
    {
        var exact = Case("no-budget");
        var loose = exact with { Limits = exact.Limits with { Arrival = new(200, 0) } };
        var shortOfIt = new Auditor(Kernels).Audit(exact with { Final = new(new(0, -200, 0), default) }, [0.0, 5364]);
        Assert.True(new Auditor(Kernels).Audit(loose, shortOfIt.ToPlan()).Holds);
        Assert.InRange(Cheapest(loose, 2).LowerBound!.Value, 0, shortOfIt.TotalDeltaV);

        // No plan that aims exactly is as cheap, but that does not make the scenario infeasible.
        var tight = loose with { Limits = loose.Limits with { TotalDeltaV = shortOfIt.TotalDeltaV } };
        Assert.Equal(DesignStatus.Undecided, Cheapest(tight, 2, 36).Status);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(6000)]
    public void AWaypointThatRepeatsAnEndLeavesTheBoundAsItIs(double time)
    {
        var plain = Case("no-budget") with { ArrivalTime = 6000, Limits = new() };
        var repeated = plain with { Waypoints = [new((time == 0 ? plain.Initial : plain.Final).Position) { Time = time }] };
        Near(Cheapest(plain, 4, 30).LowerBound!.Value, Cheapest(repeated, 4, 30).LowerBound!.Value, 1e-6);
    }

    // A parabola bends as much as its bound allows, so even with no halving the enclosure must reach its top, and need go no higher.
    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(0.03, 1)]
    [InlineData(0.8, 1)]
    [InlineData(-0.5, 0.25)]
    [InlineData(1.2, 0.88)]
    public void TheEnclosureOfAParabolaIsItsTop(double vertex, double top)
    {
        var summit = new Summit(time => 1 - 3 * (time - vertex) * (time - vertex), _ => 6, 0, 1, pace: 1, precision: 10);
        Near(top, summit.Bound, 1e-14);
    }

    [Fact]
    public void TheEnclosureFindsEachPeakThatIsWellAboveItsLevel()
    {
        var summit = new Summit(time => 2 * Math.Sin(time), _ => 2, 0, 10, pace: 1, precision: 1e-9, level: 1);
        Assert.InRange(summit.Bound, 2, 2.01);
        Near([Math.PI / 2, 5 * Math.PI / 2], [.. summit.Peaks.Select(peak => peak.Time).Order()], 0.05);
    }

    [Property(MaxTest = 15)]
    public Property NoPlanIsCheaperThanTheBoundAndSixImpulsesComeNearIt() =>
        Prop.ForAll(Generators.Scenarios(), Gen.Elements(0, 0, 0.3).ToArbitrary(), (drawn, e) =>
        {
            double horizon = drawn.Limits.Time!.Value;
            var scenario = drawn with
            {
                Model = e == 0 ? Cw : Model.Elliptic.With("e", e).With("f0", 1),
                Final = drawn.Final with { Velocity = drawn.Initial.Velocity * -0.3 },
                Limits = new() { Time = horizon },
            };
            var dynamics = new Dynamics(KernelsOf(scenario), scenario);
            var bound = new LeastFuel(dynamics, default);

            // Brute force: every arrival of a grid, with an impulse allowed at every time of it.
            double[] grid = [.. Enumerable.Range(0, 61).Select(k => horizon * k / 60)];
            double least = Enumerable
                .Range(1, 60)
                .Min(last => new ImpulseProgram(dynamics, new(Route.Of(scenario, []), [grid[..last], [grid[last]]])).Value);
            Assert.InRange(bound.Value, 0.97 * least, least * (1 + 1e-8));

            var ideal = new ImpulseProgram(
                dynamics,
                new(Route.Of(scenario, []), Array.ConvertAll(bound.Schedule!.Times, time => new[] { time }))
            );
            Assert.InRange(new Candidate(ideal.Polished()).Total, bound.Value, bound.Value * (1 + 1e-3));
        });

    [Fact]
    public void TheSieveDropsNoCellThatTheWholeSearchWouldTake()
    {
        // The first grid is large enough to be sieved, and holds the second.
        var scenario = Case("atv");
        var (fine, coarse) = (Cheapest(scenario, 2, 2).Plan!, Cheapest(scenario, 2, 8).Plan!);
        Assert.InRange(fine.TotalDeltaV, coarse.TotalDeltaV * (1 - 1e-4), coarse.TotalDeltaV);
    }
}
