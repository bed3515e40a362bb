namespace SymbolicRendezvous.Tests;

public class SimulatorTests
{
    private static readonly Simulator Simulator = new(Kernels);

    private static readonly Scenario Hop = new(1e-3, new(new(0, -1000, 0), default), new(new(0, -200, 0), default))
    {
        Filter = new(
            Diagonal(4, 4, 4, 1e-5, 1e-5, 1e-5),
            Diagonal(0, 0, 0, 1e-10, 1e-10, 1e-10),
            Diagonal(100, 100, 100),
            Matrix.Build.DenseIdentity(3, 6)
        ),
        Errors = new(0.01, 0.005, 1e-4),
    };

    private static readonly FlightPlan HopPlan = new Auditor(Kernels)
        .Audit(Hop, [100.0, 1500, 2500], new Vector3D(-100, -500, 20))
        .ToPlan();

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 0)]
    [InlineData(3, 0.3)]
    public void TheAnalysisAgreesWithTheSimulation(int seed, double e)
    {
        var scenario = e == 0 ? Hop : Hop with { Model = Model.Elliptic.With("e", e).In(Frame.Lvlh) };
        Assert.Null(new Simulator(KernelsOf(scenario)).CrossCheck(scenario, seed).Counterexample);
    }

    [Theory]
    [InlineData((int)Terms.Navigation)]
    [InlineData((int)Terms.ProcessNoise)]
    [InlineData((int)Terms.Execution)]
    [InlineData((int)Terms.Correction)]
    public void ThatFailsWhenATermIsDropped(int term) => Assert.False(new Agreement(Kernels, Hop).Check(1, Terms.All & ~(Terms)term).Holds);

    [Theory]
    [InlineData(SimulatedDynamics.Linear, false)]
    [InlineData(SimulatedDynamics.Linear, true)]
    [InlineData(SimulatedDynamics.TwoBody, true)]
    public void TheArrivalAndTheDeltaVAreAsPredicted(SimulatedDynamics dynamics, bool holds)
    {
        var scenario = holds ? Hop with { Waypoints = [new(new(-100, -500, 20)) { Hold = 400 }] } : Hop;
        var plan = holds ? new Auditor(Kernels).Audit(scenario, [100.0, 1500, 1900, 2500]).ToPlan() : HopPlan;
        var result = Simulator.Simulate(scenario, plan, new() { Runs = 4000, Dynamics = dynamics });
        var predicted = result.Plan.Dispersion!;

        // A variance of 4000 runs has a standard error of 2.2%.
        Near(predicted.ArrivalCovariance.Diagonal(), result.ArrivalCovariance.Diagonal(), 0.09);
        Assert.InRange((result.ArrivalMean - Hop.Final.Position).Length, 0, 0.08 * Math.Sqrt(predicted.ArrivalCovariance.Trace()));
        var (mean, deviation, most) = predicted.DeltaV!.Value;
        Assert.Equal(mean, result.MeanDeltaV, 0.08 * deviation);
        Assert.Equal(most, result.DeltaV99, 0.3 * deviation);
    }

    [Theory]
    [InlineData(4000, 20)]
    [InlineData(1000, 0)]
    public void TheDriftFromAHoldWhoseThrustFailsIsFollowed(double passive, int violations)
    {
        // Let go of 100 m below the track, the chaser is 700 m below and 1885 m ahead after half an orbit.
        var below = new State(new(-100, 0, 0), default);
        var scenario = Hop with
        {
            Initial = below,
            Final = below,
            Waypoints = [new(below.Position) { Hold = 300 }],
            Zones = [new KeepOutZone("zone", new(400, 400, 400), new(-700, 1885, 0)) { Passive = passive }],
        };
        var result = Simulator.Simulate(scenario, new FlightPlan([]) { ArrivalTime = 300 }, new() { Runs = 20 });
        Assert.Equal(violations, Assert.Single(result.Constraints).Violations);
    }

    [Fact]
    public void AHoldTakesOutTheVelocityThatTheToleranceLetsIn()
    {
        var rest = new State(new(0, -300, 0), default);
        var scenario = new Scenario(1e-3, rest with { Velocity = new(0, 0.009, 0) }, rest)
        {
            Filter = new(Matrix.Build.Dense(6, 6), Matrix.Build.Dense(6, 6), Diagonal(1), Matrix.Build.Dense(1, 6)),
            Waypoints = [new(rest.Position) { Hold = 3000, Time = 0 }],
            Limits = new() { Arrival = new(1, 0.01) },
        };
        var result = Simulator.Simulate(scenario, new FlightPlan([]) { ArrivalTime = 3000 }, new() { Runs = 2 });
        Assert.InRange((result.ArrivalMean - rest.Position).Length, 0, 1e-9);
    }

    [Fact]
    public void WithNoNoiseTwoBodyRunsMissAsTheOpenLoopFlightDoes()
    {
        var quiet = Case2 with { Filter = new(Matrix.Build.Dense(6, 6), Matrix.Build.Dense(6, 6), Diagonal(1), Matrix.Build.Dense(1, 6)) };
        var plan = new Auditor(Kernels).Audit(quiet, [0.0, 5000]);
        var result = Simulator.Simulate(quiet, plan.ToPlan(), new() { Runs = 2, Dynamics = SimulatedDynamics.TwoBody });

        // Runge–Kutta steps of 0.03 rad are off by about 1e-8 of the range for each radian.
        Assert.Equal(plan.TwoBodyMiss!.Value, (result.ArrivalMean - quiet.Final.Position).Length, 5e-4);
    }

    [Fact]
    public void ViolationsAreCountedAtTheRateThatTheCovarianceGives()
    {
        // At the last moment, a wall one sigma behind the aim point is crossed by 15.87% of the runs.
        double sigma = Math.Sqrt(new Auditor(Kernels).Audit(Hop, HopPlan).Dispersion!.ArrivalCovariance[1, 1]);
        var wall = new KeepOutZone("wall", new(1e7, 1000, 1e7), new(0, 800 + sigma, 0)) { From = 2499.99 };
        var result = Simulator.Simulate(
            Hop with
            {
                Zones = [wall],
                Limits = new() { Impulse = 50 },
            },
            HopPlan,
            new() { Runs = 3000 }
        );
        Assert.Equal(["impulse", "wall"], result.Constraints.Select(limit => limit.Name));
        Near(1 - Math.Pow(0.05, 1.0 / 3000), result.Constraints[0].UpperBound, 1e-6);
        double rate = result.Constraints[1].Violations / 3000.0;
        Assert.Equal(0.1587, rate, 0.027);
        Assert.Equal(rate + 1.645 * Math.Sqrt(rate * (1 - rate) / 3000), result.Constraints[1].UpperBound, 1e-3);
    }

    [Theory]
    [InlineData(2500, 1000, new string[0])]
    [InlineData(2499, 1000, new[] { "time" })]
    [InlineData(2500, 1001, new[] { "spacing" })]
    public void EveryRunBreaksALimitOnTimesThatThePlanBreaks(double time, double spacing, string[] broken)
    {
        var scenario = Hop with
        {
            Limits = new() { Time = time, Spacing = spacing },
        };
        var result = Simulator.Simulate(scenario, HopPlan, new() { Runs = 5 });
        Assert.Equal(broken.Select(name => new ViolationCount(name, 5, 1)), result.Constraints);
        Assert.Equal(broken.Length == 0, result.Holds);
    }

    [Fact]
    public void DispersedDriftsAreSeenToEnterTheZone()
    {
        var scenario = Case("dispersed-drift");
        var plan = new Auditor(Kernels).Audit(scenario, [0, scenario.Limits.Time!.Value]).ToPlan();
        var result = Simulator.Simulate(scenario, plan, new() { Runs = 300 });
        Assert.InRange(result.Constraints.Single(limit => limit.Name == "passive_safety").Violations, 50, 170);
        Assert.Contains(result.Warnings, warning => warning.Contains("is singular", StringComparison.Ordinal));
    }

    [Fact]
    public void EachRunDependsOnTheSeedAndItsNumberAlone()
    {
        var loop = new ClosedLoop(new(Kernels, Hop), PlanRules.Fly(new(Kernels, Hop), HopPlan), SimulatedDynamics.Linear);
        var result = Simulator.Simulate(Hop, HopPlan, new() { Runs = 600, Seed = 7 });
        Assert.Equal(Enumerable.Range(0, 600).Select(number => new Run(loop, 7, number).Arrival), result.Arrivals);
        Assert.NotEqual(result.Arrivals[0], new Run(loop, 8, 0).Arrival);
    }

    [Fact]
    public void AStoppedSimulationGivesTheRunsSoFar()
    {
        var result = Simulator.Simulate(Hop, HopPlan, new() { Runs = 1_000_000 }, null, new CancellationToken(canceled: true));
        Assert.InRange(result.Runs, 2, 1000);
        Assert.Contains("stopped after", result.Warnings[0]);
    }

    [Fact]
    public void BadInputNamesItsCause()
    {
        string Refusal(Scenario scenario, int runs = 10) =>
            Assert.Throws<InputException>(() => Simulator.Simulate(scenario, HopPlan, new() { Runs = runs })).Message;
        Assert.Contains("[covariance]", Refusal(Hop with { Filter = null }));
        Assert.Contains("not for this scenario", Refusal(Case2));
        Assert.Contains("from 2 to", Refusal(Hop, 1));
    }
}
