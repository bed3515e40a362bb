using System.Text.Json.Nodes;

namespace SymbolicRendezvous.Cli;

/// <summary>What simulate has to say, for the terminal, the report and JSON.</summary>
internal sealed record SimulationAnswer(Scenario Scenario, SimulationOptions Options, SimulationResult Result)
{
    public string Headline
    {
        get
        {
            string runs = Invariant($"{Result.Runs} runs in {Dynamics} dynamics, seed {Options.Seed}");
            var broken = Result.Constraints.Where(limit => limit.Violations > 0).Select(limit => limit.Name);
            return Result.Holds ? $"held: no limit was broken in {runs}" : $"violated: {string.Join(", ", broken)}, in some of {runs}";
        }
    }

    private string Dynamics => Options.Dynamics == SimulatedDynamics.Linear ? "linear" : "two-body";

    /// <summary>Each with a row of headings first.</summary>
    public IEnumerable<List<string[]>> Tables()
    {
        var predicted = Result.Plan.Dispersion;
        yield return
        [
            ["", "simulated", "by analysis"],
            ["mean miss (m)", PlanTables.Digits(Result.ArrivalMean - Scenario.Final.Position), "(0, 0, 0)"],
            [
                "σ of the arrival (m)",
                PlanTables.Deviations(Result.ArrivalCovariance),
                predicted is null ? "" : PlanTables.Deviations(predicted.ArrivalCovariance),
            ],
            ["mean Δv (m/s)", Invariant($"{Result.MeanDeltaV:G4}"), Invariant($"{predicted?.DeltaV?.Mean:G4}")],
            ["99th percentile (m/s)", Invariant($"{Result.DeltaV99:G4}"), Invariant($"{predicted?.DeltaV?.Percentile99:G4}")],
        ];
        if (Result.Constraints.Count == 0)
            yield break;
        yield return
        [
            ["limit", "verdict", "violations", "rate at most (95%)"],
            .. Result.Constraints.Select(limit =>
                new[]
                {
                    Terminal.OneLine(limit.Name),
                    limit.Violations == 0 ? "held" : "BROKEN",
                    Invariant($"{limit.Violations}"),
                    Invariant($"{100 * limit.UpperBound:G3}%"),
                }
            ),
        ];
    }

    public JsonObject ToJson() =>
        new()
        {
            ["status"] = Result.Holds ? "held" : "violated",
            ["runs"] = Result.Runs,
            ["seed"] = Options.Seed,
            ["dynamics"] = Dynamics,
            ["frame"] = Json.Word(Scenario.Model.Frame),
            ["model"] = Scenario.Model.Name,
            ["arrival_mean"] = Json.Numbers(Result.ArrivalMean.ToArray()),
            ["arrival_covariance"] = Json.Rows(Result.ArrivalCovariance),
            ["predicted_covariance"] = Json.Rows(Result.Plan.Dispersion?.ArrivalCovariance),
            ["delta_v"] = new JsonObject { ["mean"] = Json.Number(Result.MeanDeltaV), ["p99"] = Json.Number(Result.DeltaV99) },
            ["constraints"] = Json.List(Result.Constraints, limit => new JsonObject
            {
                ["name"] = limit.Name,
                ["violations"] = limit.Violations,
                ["upper_bound"] = limit.UpperBound,
            }),
            ["warnings"] = Json.List(Result.Warnings, warning => warning),
        };
}
