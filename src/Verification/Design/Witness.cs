using System.Runtime.CompilerServices;

namespace SymbolicRendezvous.Verification;

/// <summary>
/// A time at which a two-impulse transfer, or the drift past its arrival, broke a boundary. Neighbouring plans tend to fail at the same
/// time, and one point on the wrong side is proof enough.
/// </summary>
/// <param name="Passage">What broke.</param>
/// <param name="Time">When.</param>
/// <param name="Drift">Where that point would be then with no impulse.</param>
internal sealed record Witness(Passage Passage, double Time, Vector3D Drift)
{
    /// <summary>Where the breach round some time is deepest, so that it lasts through the most neighbours.</summary>
    public static Witness? Of(Checker checker, Passage passage, double near)
    {
        double reach = 8 / checker.Dynamics.Pace;
        var around = passage with { From = Math.Max(passage.From, near - reach / 2), To = Math.Min(passage.To, near + reach) };
        var (_, time, state, cloud) = CoastSearch.Deepest(checker, around, Limits.Tolerance);
        if (passage is { Boundary.IsUncertain: true, Missed: null })
        {
            // Between samples the covariance is only bounded, which proves nothing broken.
            time = checker.Uncertainty!.SampleUpTo(time);
            state = checker.Dynamics.Along(passage.Coast, time);
            cloud = checker.Uncertainty.Around(state.Position, checker.Uncertainty.At(time).Covariance);
        }
        if (time < passage.From)
            return null;
        var error = cloud.Spread is null ? default : cloud.Furthest(passage.Boundary.Shape.Facing(cloud).Normal * -1);
        return new(passage, time, checker.Dynamics.Propagate(checker.Dynamics.Scenario.Initial, 0, time).Position + error);
    }

    public bool AppliesTo(double arrival)
    {
        if (Passage.Missed is not { } missed)
            return Time <= arrival;
        var (from, to) = Passage.Boundary.After(arrival);
        return Passage.Boundary.IsUncertain ? missed == arrival : Time >= from && Time <= to;
    }

    /// <param name="departure">The time of the first impulse.</param>
    /// <param name="shift">How far that impulse moves the chaser by the witness's time.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Rejects(double departure, Vector3D shift) =>
        departure < Time && Passage.Boundary.Shape.Margin(new(Drift + shift)) < -2 * Limits.Tolerance;
}
