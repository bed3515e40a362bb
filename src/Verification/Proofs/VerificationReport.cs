namespace SymbolicRendezvous.Verification;

/// <summary>What <see cref="Verifier"/> found.</summary>
public sealed class VerificationReport
{
    private readonly Model model;

    internal VerificationReport(Model model, IReadOnlyList<CheckResult> checks) => (this.model, Checks) = (model, checks);

    /// <summary>Every check, in the order run.</summary>
    public IReadOnlyList<CheckResult> Checks { get; }

    /// <summary>Whether every check holds.</summary>
    public bool Holds => Checks.All(check => check.Holds);

    /// <summary>The verified kernels.</summary>
    /// <exception cref="InvalidOperationException">A check failed, or is undecided.</exception>
    public VerifiedKernels Kernels =>
        Holds ? new(model) : throw new InvalidOperationException($"The kernels are not verified: '{FirstUnmet}' does not hold.");

    private string FirstUnmet => Checks.First(check => !check.Holds).Name;
}
