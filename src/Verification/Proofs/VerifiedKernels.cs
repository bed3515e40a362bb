namespace SymbolicRendezvous.Verification;

/// <summary>
/// Evidence that a model's Φ passed the proofs, which hold for all parameter values and in either frame. Only
/// <see cref="Verifier"/> makes one, and the <see cref="Auditor"/>, <see cref="Designer"/> and <see cref="Simulator"/> take nothing else.
/// </summary>
public sealed class VerifiedKernels
{
    internal VerifiedKernels(Model model) => Model = model;

    /// <summary>The model that was verified.</summary>
    public Model Model { get; }
}
