using FsCheck;

namespace SymbolicRendezvous.Verification;

/// <summary>The laws for a user's state transition matrix.</summary>
public static class TransitionLaws
{
    /// <summary>Φ(0) = I, and each entry agrees with the proved Φ, from which all its other laws follow.</summary>
    /// <param name="transition">The code under test: Φ at a mean motion and a time, with positions before velocities.</param>
    /// <param name="options">The model and the tolerance.</param>
    public static Property All(Func<double, double, double[,]> transition, LawOptions? options = null) =>
        Of(transition, options ?? new()).ToProperty();

    internal static Law<OrbitTime> Of(Func<double, double, double[,]> transition, LawOptions options)
    {
        var law = KernelLaws.Agreement("phi", transition, options);
        return law with { Fault = at => law.Fault(at) ?? law.Fault(at with { Time = 0 }) };
    }
}
