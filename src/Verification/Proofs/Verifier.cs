namespace SymbolicRendezvous.Verification;

/// <summary>Proves a model's matrices and cross-checks their compiled kernels against independent numerical methods.</summary>
/// <remarks>Both methods throw <see cref="UnsupportedException"/> for a model that has no closed form.</remarks>
public static class Verifier
{
    /// <summary>All proofs and all properties. A parameter that has no value is tried at a few that suit the model.</summary>
    /// <param name="model">The model.</param>
    /// <param name="seed">The same seed gives the same cases.</param>
    /// <param name="cases">How many random cases each property gets.</param>
    /// <exception cref="InputException">A parameter's value breaks an assumption, or the number of cases is out of range.</exception>
    public static VerificationReport Verify(Model model, int seed = 1, int cases = 100)
    {
        Law.RequireCases(cases);
        var laws = CrossChecks.For(model).ToList();
        var properties = Task.Run(() => laws.ConvertAll(law => law.Run(seed, cases)));
        return new(model, [.. Proofs.For(model).All(), .. properties.GetAwaiter().GetResult()]);
    }

    /// <summary>Only the proofs that Φ solves the equations of motion, which is all that auditing, design and simulation rest on.</summary>
    public static VerificationReport Prove(Model model) => new(model, [.. Proofs.For(model).OfTransition()]);
}
