using System.Runtime.Intrinsics;

namespace SymbolicRendezvous.Symbolic;

/// <summary>A matrix's delegates, which take the parameter values as arguments.</summary>
internal sealed class CompiledProgram
{
    private readonly Lazy<(VectorKernel Kernel, int Width)> vectorised;

    private readonly Lazy<ExprMatrix> fromPerigee;

    public CompiledProgram(ExprMatrix exact, Derivation derivation, bool? wide = null)
    {
        var plan = new Planner(exact, derivation, Target.Delegate);
        (Exact, IsGuarded, Scalar) = (exact, plan.IsGuarded, DelegateEmitter.Scalar(plan));
        fromPerigee = new(() => exact.Map(entry => entry.Substitute(Elliptic.FirstAnomaly, 0)));
        vectorised = new(() => DelegateEmitter.Vectorised(plan, wide ?? Vector512.IsHardwareAccelerated));
    }

    public ExprMatrix Exact { get; }

    /// <inheritdoc cref="Planner.IsGuarded"/>
    public bool IsGuarded { get; }

    /// <summary>The elliptic form at f₀ = 0, where some entries vanish; only algebra shows that quickly.</summary>
    public ExprMatrix FromPerigee => fromPerigee.Value;

    public ScalarKernel Scalar { get; }

    /// <summary>Only for a program that is not guarded.</summary>
    public (VectorKernel Kernel, int Width) Vectorised => vectorised.Value;
}
