using System.Runtime.CompilerServices;

namespace SymbolicRendezvous.Verification;

/// <summary>A model's kernels and bounds at one mean motion. The last of each model is kept, for the next plan. Thread-safe.</summary>
internal sealed class CompiledMotion
{
    private static readonly ConditionalWeakTable<Model, CompiledMotion> Kept = [];

    private readonly VerifiedKernels kernels;
    private readonly Model model;
    private readonly double meanMotion;

    private CompiledMotion(VerifiedKernels kernels, Model given, double meanMotion)
    {
        if (!kernels.Model.HasEquationsOf(given))
            throw new InputException($"the kernels were verified for {kernels.Model.Name}, but the scenario's model is {given.Name}");
        this.kernels = kernels;
        this.meanMotion = meanMotion;
        model = kernels.Model.WithSettingsOf(given);

        // The check comes first, since another thread may still be compiling.
        var phi = model.Phi;
        phi.EnsureHoldsAt(meanMotion);
        Phi = phi.Compile().Unchecked;
        Bounds = new(model.Derive("system").UpperBound(meanMotion), meanMotion, model.IsTimeVarying);
    }

    public UncheckedKernel Phi { get; }

    /// <summary>[Φrv; Φvv].</summary>
    public UncheckedKernel Effect => field ??= model.Phi.Compile(.., 3..).Unchecked;

    /// <summary>F.</summary>
    public UncheckedKernel System => field ??= model.Derive("system").Compile().Unchecked;

    public MotionBounds Bounds { get; }

    /// <exception cref="InputException">The kernels are of another model, or a value is missing or breaks an assumption.</exception>
    public static CompiledMotion Of(VerifiedKernels kernels, Model model, double meanMotion)
    {
        if (Kept.TryGetValue(model, out var known) && known.kernels == kernels && known.meanMotion == meanMotion)
            return known;
        var made = new CompiledMotion(kernels, model, meanMotion);
        Kept.AddOrUpdate(model, made);
        return made;
    }
}
