using System.Runtime.Intrinsics;

namespace SymbolicRendezvous.Symbolic;

/// <summary>A matrix's delegates, which take the parameter values as arguments.</summary>
internal sealed class CompiledProgram
{
    private readonly Lazy<(VectorKernel Kernel, int Width)> vectorised;

    public CompiledProgram(ExprMatrix exact, Derivation derivation, bool? wide = null)
    {
        var plan = new Planner(exact, derivation, Target.Delegate);
        (Exact, IsGuarded, Scalar) = (exact, plan.IsGuarded, DelegateEmitter.Scalar(plan));
        vectorised = new(() => DelegateEmitter.Vectorised(plan, wide ?? Vector512.IsHardwareAccelerated));
    }

    public ExprMatrix Exact { get; }

    /// <inheritdoc cref="Planner.IsGuarded"/>
    public bool IsGuarded { get; }

    public ScalarKernel Scalar { get; }

    /// <summary>Only for a program that is not guarded.</summary>
    public (VectorKernel Kernel, int Width) Vectorised => vectorised.Value;
}
