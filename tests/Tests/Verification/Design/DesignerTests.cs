namespace SymbolicRendezvous.Tests;

public class DesignerTests
{
    private static readonly Designer Designer = new(Kernels);

    private static double[] TimesOf(DesignResult result) => [.. result.Plan?.Impulses.Select(impulse => impulse.Time) ?? []];

    private static bool IsOnTheGrid(DesignResult result, double step) =>
        TimesOf(result).All(time => Math.Abs(Math.IEEERemainder(time / step, 1)) < 1e-9);

    // Computed independently with SciPy.
    [Theory]
    [InlineData(1, 2, new[] { 701.0, 7200 }, 16.3925, 15.8761, 5e-5)]
    [InlineData(1, 3, new[] { 701.0, 7200 }, 16.3925, 15.8761, 5e-5)]
    [InlineData(2, 2, new[] { 106.0, 5656 }, 15.4673, 12.9968, 5e-5)]
    [InlineData(2, 3, new[] { 701.0, 6383, 7200 }, 19.99, 12.99, 0.01)]
    [InlineData(2, 8, new[] { 701.0, 6383, 7200 }, 19.99, 12.99, 0.01)]
    public void TheCaseStudies(int study, int impulses, double[] times, double total, double largest, double tolerance)
    {
        var result = Designer.Design(Scenario.CaseStudy(study), impulses);
        Assert.Equal(DesignStatus.Optimal, result.Status);
        Assert.Equal(times, TimesOf(result));
        Assert.Equal(total, result.Plan!.TotalDeltaV, tolerance);
        Assert.Equal(largest, result.Plan.MaxImpulse, tolerance);
    }

    [Fact]
    public void AGridHasBothEndsHoweverLongItsStep() => Assert.Equal([0, 1e-30], new TimeGrid(1e300, 1e-30));

    [Fact]
    public void RefiningLeavesTheGrid()
    {
        var result = Designer.Design(Case2, new DesignOptions { Refine = true });
        Assert.Equal([104.19, 5659.41], TimesOf(result).Select(time => Math.Round(time, 2)));
        Assert.Equal(15.514, result.Plan!.TotalDeltaV, 5e-4);
    }

    [Fact]
    public void TheLeastFuelNeverRisesWithMoreImpulses()
    {
        var results = new[] { 2, 3, 4 }
            .Select(impulses =>
                Designer.Design(
                    Case2,
                    new DesignOptions
                    {
                        Impulses = impulses,
                        Step = 10,
                        Objective = Objective.Fuel,
                    }
                )
            )
            .ToList();
        Assert.Equal([350, 4720], TimesOf(results[0]));
        Assert.Equal(13.3670, results[0].Plan!.TotalDeltaV, 5e-5);
        Assert.True(
            results[0].Plan!.TotalDeltaV > results[1].Plan!.TotalDeltaV && results[1].Plan!.TotalDeltaV >= results[2].Plan!.TotalDeltaV
        );
    }

    [Property(MaxTest = 40)]
    public Property TwoImpulsesAgreeWithALiteralLoop() => Prop.ForAll(Generators.Scenarios(), scenario =>
        {
            var options = new DesignOptions { Step = scenario.Limits.Time!.Value / 16 };
            var plans = LiteralLoop.Plans(scenario, options.Step, 2000).ToList();
            foreach (
                var (objective, expected) in new[]
                {
                    (Objective.Latest, plans.Take(1)),
                    (Objective.Fuel, plans.OrderBy(plan => plan.Total).Take(1)),
                }
            )
            {
                var result = Designer.Design(scenario, options with { Objective = objective });

                // A singular transfer is off the grid, and is taken only where it beats all that is on it.
                if (!IsOnTheGrid(result, options.Step))
                {
                    Assert.True(
                        plans.Count == 0 || (objective == Objective.Fuel && result.Plan!.TotalDeltaV < plans.Min(plan => plan.Total))
                    );
                    IntegratedFlight.AssertValid(scenario, result.Plan!);
                    continue;
                }
                Assert.Equal(plans.Count > 0 ? DesignStatus.Optimal : DesignStatus.Infeasible, result.Status);
                Near(expected.SelectMany(plan => new[] { plan.First, plan.Last }), TimesOf(result), 1e-12);
            }
        });

    [Property(MaxTest = 20)]
    public Property ThreeImpulsesAgreeWithALoopOverEveryCell() => Prop.ForAll(Generators.Scenarios(), scenario =>
        {
            var options = new DesignOptions { Impulses = 3, Step = scenario.Limits.Time!.Value / 8 };
            var solver = new CellSolver(new(new(Kernels, scenario), [scenario.Limits.Time.Value]), wantsLeastFuel: true);
            double Time(int k) => k == 8 ? scenario.Limits.Time.Value : k * options.Step;
            var plans = (
                from last in Enumerable.Range(1, 8).Reverse()
                from first in Enumerable.Range(0, last).Reverse()
                from middle in Enumerable.Range(first + 1, last - first).Reverse()
                select solver.Solve([.. new[] { first, middle, last }.Distinct().Select(Time)], double.PositiveInfinity).Plan
            )
                .OfType<Candidate>()
                .ToList();
            var (latest, cheapest) = (
                Designer.Design(scenario, options),
                Designer.Design(scenario, options with { Objective = Objective.Fuel })
            );
            if (plans.Count > 0 || IsOnTheGrid(latest, options.Step))
                Assert.Equal(plans.FirstOrDefault()?.Impulses.Select(impulse => impulse.Time) ?? [], TimesOf(latest));
            double? least = plans.Min(plan => (double?)plan.Total);
            if (IsOnTheGrid(cheapest, options.Step))
                Near(least ?? 0, cheapest.Plan?.TotalDeltaV ?? 0, 1e-5);
            else
                Assert.False(cheapest.Plan!.TotalDeltaV > least);
        });

    [Property(MaxTest = 20)]
    public Property NoWaypointBeatsWhatIsCalledOptimalOrInfeasible() => Prop.ForAll(Generators.Scenarios(), scenario =>
        {
            double step = scenario.Limits.Time!.Value / 4,
                range = scenario.Initial.Position.Length;
            var result = Designer.Design(
                scenario,
                new DesignOptions
                {
                    Impulses = 3,
                    Step = step,
                    Objective = Objective.Fuel,
                }
            );
            var (checker, random) = (new Checker(new(Kernels, scenario), [4 * step]), new System.Random(1));
            double Draw() => range * (2 * random.NextDouble() - 1);
            var tried = Enumerable
                .Range(0, 600)
                .Select(_ =>
                    Targeting
                        .Through(
                            checker.Dynamics,
                            [.. Enumerable.Range(0, 5).OrderBy(_ => random.Next()).Take(3).Order().Select(k => k * step)],
                            [new(Draw(), Draw(), scenario.Initial.Position.Z == 0 ? 0 : Draw())]
                        )
                        .Plan
                );
            return result.Status is DesignStatus.Feasible or DesignStatus.Undecided
                || tried.All(plan => checker.Fault(plan) is not null || new Candidate(plan).Total >= result.Plan?.TotalDeltaV * (1 - 1e-6));
        });

    [Fact]
    public void TheLeastCovarianceIsNotTheLatestWhenItGrows()
    {
        var scenario = Case1 with { Filter = Case1.Filter! with { Initial = Matrix.Build.Dense(6, 6) } };
        var best = LiteralLoop
            .Plans(scenario, 100, 2000)
            .OrderBy(plan => scenario.CovarianceAt(plan.Last)[0].PositionVariance)
            .ThenBy(plan => plan.First)
            .First();
        Assert.Equal(
            [best.First, best.Last],
            TimesOf(Designer.Design(scenario, new DesignOptions { Step = 100, Objective = Objective.Covariance }))
        );
        Assert.True(best.Last < 3000);
    }

    [Theory]
    [InlineData(10, 13, "limits.total_delta_v")]
    [InlineData(20, 4, "limits.impulse")]
    public void AHopelessSearchIsProvedSoAndNamesTheLimit(double total, double impulse, string limit)
    {
        var result = Designer.Design(Case2 with { Limits = Case2.Limits with { TotalDeltaV = total, Impulse = impulse } }, 3);
        Assert.Equal(DesignStatus.Infeasible, result.Status);
        Assert.Contains(limit, result.Reason);
    }

    [Fact]
    public void AThirdImpulseGoesRoundTheKeepOutZone()
    {
        // Every direct transfer within so short a time passes through the target.
        var scenario = new Scenario(1e-3, new(new(0, -200, 0), default), new(new(0, 200, 0), default))
        {
            Limits = new()
            {
                Time = 100,
                KeepOut = new(80, 80, 80),
                Spacing = 30,
            },
        };
        Assert.Contains("keep_out", Designer.Design(scenario, new DesignOptions { Step = 10 }).Reason);
        var result = Designer.Design(scenario, new DesignOptions { Step = 10, Impulses = 3 });
        Assert.Equal([40, 70, 100], TimesOf(result));
        Assert.True(result.Plan!.Holds);
    }

    [Fact]
    public void ASingularCellAndAnOffGridTimeLimitAreCandidates()
    {
        var hop = new Scenario(1, new(new(0, -600, 0), default), default)
        {
            Limits = new() { Time = Math.Tau, TotalDeltaV = 64 },
        };
        Assert.Equal([0, Math.Tau], TimesOf(Designer.Design(hop, 2)));
    }

    [Fact]
    public void AOneOrbitHopRoundTheZoneIsPulledTight()
    {
        // A radial impulse of 2.2, with 20/6π along track, is known to clear it for 4.885 in all.
        var hop = new Scenario(1, new(new(0, -10, 0), default), new(new(0, 10, 0), default))
        {
            Limits = new()
            {
                Time = Math.Tau,
                TotalDeltaV = 5,
                KeepOut = new(5, 5, 5),
            },
        };
        Assert.InRange(Designer.Design(hop, new DesignOptions { Step = Math.Tau }).Plan!.TotalDeltaV, 40 / (6 * Math.PI), 4.885);
    }

    [Fact]
    public void AStoppedSearchNeverClaimsTooMuch()
    {
        using var stop = new CancellationTokenSource();
        Assert.Equal(
            DesignStatus.Feasible,
            Designer.Design(Case2, new DesignOptions { Impulses = 3 }, new Stopper(stop, 0.49), stop.Token).Status
        );
        Assert.Equal(DesignStatus.Undecided, Designer.Design(Case2, new DesignOptions(), null, stop.Token).Status);
    }

    [Theory]
    [InlineData("j2.toml")]
    [InlineData("elliptic.toml")]
    [InlineData("damped.toml")]
    public void PlansInOtherModelsArriveWhenIntegrated(string example)
    {
        var scenario = Scenario.Load(Example(example));
        var plan = new Designer(Verifier.Prove(scenario.Model).Kernels)
            .Design(
                scenario,
                new DesignOptions
                {
                    Impulses = 3,
                    Step = 200,
                    Objective = Objective.Fuel,
                }
            )
            .Plan!;
        IntegratedFlight.AssertValid(scenario, plan);
    }

    /// <summary>Cancels once the search has come so far.</summary>
    private sealed class Stopper(CancellationTokenSource source, double share) : IProgress<double>
    {
        public void Report(double value)
        {
            if (value > share)
                source.Cancel();
        }
    }
}
