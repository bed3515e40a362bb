namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>What kinds of terms a value has.</summary>
internal static class ValueForms
{
    public static bool HasWaves(this ExprMatrix value) => value.Entries.Any(entry => entry.AllAtoms.Any(atom => atom.IsExponential));

    public static bool HasInAngle(this ExprMatrix value, Atom symbol) =>
        value.Entries.Any(entry => entry.AllAtoms.Any(atom => atom.IsExponential && atom.DependsOn(symbol)));

    public static bool IsLinearInStates(this ExprMatrix value) =>
        value
            .Entries.SelectMany(entry => entry.Numerator.Terms)
            .All(term => term.Monomial.Powers.Where(power => StateReference.IsState(power.Atom)).Sum(power => Math.Abs(power.Whole)) <= 1);

    /// <summary>The terms of an expression that hold none of the chosen symbols.</summary>
    public static Expr Without(this Expr value, Func<Atom, bool> chosen) =>
        value.WithNumerator(Series.Sum(value.Numerator.Terms.Where(term => !((Expr)(Series)term.Monomial).Symbols.Any(chosen))));
}
