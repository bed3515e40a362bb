namespace SymbolicRendezvous.Verification;

/// <summary>Flies a plan open-loop in full two-body gravity, to show how far the linear model can be trusted.</summary>
internal static class TwoBodyFlight
{
    // Without a keep-out zone to compare with, a miss matters if it is this share of the plan's range.
    private const double NotableShare = 0.01;

    public static double? Miss(Scenario scenario, IReadOnlyList<Impulse> plan)
    {
        var model = scenario.Model;
        Vector3D Rsw(Vector3D v) => model.Frame == Frame.Rsw ? v : new(-v.Z, v.X, -v.Y);
        var orbit = new TwoBody(scenario.MeanMotion, scenario.SemiMajorAxis, model.IsTimeVarying ? model.Values[Elliptic.Eccentricity] : 0);
        double[] state =
        [
            .. new State(Rsw(scenario.Initial.Position), Rsw(scenario.Initial.Velocity)).ToArray(),
            model.IsTimeVarying ? model.Values[Elliptic.FirstAnomaly] : 0,
        ];
        try
        {
            for (int i = 0; i < plan.Count; i++)
            {
                state = orbit.Coast(state, plan[i].Time - (i == 0 ? 0 : plan[i - 1].Time));
                for (int axis = 0; axis < 3; axis++)
                    state[3 + axis] += Rsw(plan[i].DeltaV)[axis];
            }
        }
        catch (ArithmeticException)
        {
            return null;
        }
        return (Vector3D.From(state) - Rsw(scenario.Final.Position)).Length;
    }

    public static string? Warning(Scenario scenario, Assessment plan)
    {
        if (plan.TwoBodyMiss is not { } miss)
            return "The plan cannot be flown in two-body gravity: it is far outside the range of any linear model.";
        if (plan.Constraints.Any(constraint => constraint.Name == "arrival"))
            return null;
        double range = Math.Max(scenario.Initial.Position.Length, plan.Impulses.Max(impulse => impulse.Position.Length));
        double clearance = plan.Constraints.FirstOrDefault(constraint => constraint is { Name: "keep_out", Holds: true })?.Margin
            ?? double.PositiveInfinity;
        string? yardstick = scenario.Limits.KeepOut is not { Smallest: var zone }
            ? miss > NotableShare * range
                ? Invariant($"{NotableShare:0%} of its range")
                : null
            : miss > zone
                ? Invariant($"the {zone:G4} m keep-out zone")
                : miss > clearance
                    ? Invariant($"its {Math.Max(0, clearance):G4} m of clearance from the keep-out zone")
                    : null;
        bool isKeplerian = scenario.Model.IsTimeVarying || scenario.Model.Derivation == Model.ClohessyWiltshire.Derivation;
        return yardstick is null
            ? null
            : Invariant($"Flown open-loop in two-body gravity, this plan misses its aim point by {miss:0.###} m, more than {yardstick}. ")
                + (
                    isKeplerian
                        ? "The linear model is not good enough here: plan for corrections on the way."
                        : "Part of that is the force that this model adds to two-body gravity, and part is its being linear."
                );
    }
}
