namespace SymbolicRendezvous.Tests;

/// <summary>What the checker tells the search, on which an answer of "infeasible" or "optimal" rests.</summary>
public class EdgeTests
{
    // On a circular orbit 100 m below, the chaser moves ahead in a straight line at 0.15 m/s, and passes the target at 4000 s.
    private static readonly Scenario Pass = new(1e-3, new(new(-100, -600, 0), new(0, 0.15, 0)), new(new(-100, 600, 0), new(0, 0.15, 0)));

    private static readonly Vector3D Ball = new(150, 150, 150);

    // The line is in the ball from 3255 s to 4745 s. An impulse missed at 3000 s enters it within 1000 s.
    [Theory]
    [InlineData(null, null, false)]
    [InlineData(2000.0, null, true)]
    [InlineData(null, 3100.0, true)]
    public void OnlyADriftThatAlwaysAppliesRulesOutEveryLaterDeparture(double? from, double? until, bool canWait)
    {
        var zone = new KeepOutZone("zone", Ball)
        {
            Passive = 1000,
            From = from,
            Until = until,
        };
        var checker = new Checker(new(Kernels, Pass with { Zones = [zone] }), [8000]);
        Assert.NotEmpty(checker.BreachesBefore(3000));
        Assert.Equal(canWait, checker.CanWait(3000));
    }

    [Fact]
    public void APathThatHasEnteredAZoneCannotWait()
    {
        var checker = new Checker(new(Kernels, Pass with { Zones = [new KeepOutZone("zone", Ball) { From = 2000 }] }), [8000]);
        Assert.True(checker.CanWait(3200));
        Assert.False(checker.CanWait(6000));
    }

    [Fact]
    public void AFunnelIsTheSameAfterItHasJudgedACloud()
    {
        var corridor = new Corridor("corridor", default, new(0, 1, 0), 0.2, 100);
        var funnel = new Funnel(corridor);
        HashSet<Shape> shapes = [funnel];
        funnel.Margin(new(new(0, 50, 0), [1, 0, 0, 0, 1, 0, 0, 0, 1]));
        Assert.False(shapes.Add(funnel));
        Assert.False(shapes.Add(new Funnel(corridor)));
    }

    [Fact]
    public void OnlyTheInsideOfAnEllipsoidIsConvex()
    {
        Zone[] zones =
        [
            new StayInZone("in", Ball) { Passive = 10 },
            new KeepOutZone("out", Ball),
            new Corridor("cone", default, new(0, 1, 0), 0.2, 100),
        ];
        var convex = Assert.Single(Boundary.Of(Pass with { Zones = zones }), boundary => boundary.IsConvex);
        Assert.Equal(("in", null), (convex.Name, convex.Drift));
    }

    [Theory]
    [InlineData(0, 0, 0, true)]
    [InlineData(0.01, 0, 0, false)]
    [InlineData(0, 1e-4, 0, false)]
    [InlineData(0, 0, 0.01, false)]
    public void AFlightThatLeansOnTheToleranceIsNotExact(double miss, double slip, double missOfWaypoint, bool isExact)
    {
        var scenario = Pass with
        {
            Final = new(new(-100, 600, miss), new(0, 0.15, slip)),
            Waypoints = [new(new(-100, 0, missOfWaypoint))],
            Limits = new() { Arrival = new(0.1, 1e-3) },
        };
        var flight = new Flight(new(Kernels, scenario), [], 8000);
        Assert.True(flight.ArrivalVerdict.Holds && flight.WaypointVerdicts[0].Holds);
        Assert.Equal(isExact, flight.IsExact);
    }

    [Fact]
    public void AFlightCannotEndDuringAHold()
    {
        var rest = new State(new(0, -300, 0), default);
        Waypoint hold = new(rest.Position) { Hold = 600, Time = 100 };
        bool Holds(double time) =>
            new Flight(new(Kernels, new(1e-3, rest, rest) { Waypoints = [hold, new(rest.Position)] }), [], time).WaypointVerdicts.All(
                verdict => verdict.Holds
            );
        Assert.True(Holds(700));
        Assert.False(Holds(699));
    }

    // A position that diffuses has a 1σ of exactly 1 m at 100 s, and of less before. No chord bounds a Brownian path that closely.
    [Theory]
    [InlineData(1.01, true)]
    [InlineData(1 + 1e-12, false)]
    public void AMarginTooThinToBeShownDoesNotHold(double radius, bool holds)
    {
        var filter = new Filter(Matrix.Build.Dense(6, 6), Diagonal(0, 0.01, 0, 0, 0, 0), Diagonal(1), Matrix.Build.Dense(1, 6));
        var scenario = new Scenario(1e-3, default, default)
        {
            Filter = filter,
            Limits = new() { Sigma = 1, Approach = new Vector3D(1, 1, 1) * radius },
        };
        Assert.Equal(holds, new Auditor(Kernels).Audit(scenario, [new Impulse(100, default)]).Holds);
    }

    [Fact]
    public void APathThatOverflowsKeepsToNoZone()
    {
        var scenario = new Scenario(1e-3, new(new(1000, 0, 0), default), default)
        {
            Model = Model.Parse("x'' = 4 n^2 x\ny'' = -n^2 y\nz'' = -n^2 z"),
            Zones = [new KeepOutZone("zone", Ball)],
        };
        var checker = new Checker(new(KernelsOf(scenario), scenario), [400_000]);
        Passage Until(double end) => new(new(scenario.Initial, 0, end), checker.Boundaries[0], 0, end);
        Assert.True(checker.Holds(Until(4000)));
        Assert.False(checker.Holds(Until(400_000)));
    }
}
