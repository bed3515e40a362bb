namespace SymbolicRendezvous.Symbolic;

/// <summary>θ is <paramref name="Multiple"/> times the argument of a Cis atom.</summary>
internal sealed record Angle(Atom Theta, Rational Multiple, Atom CosHalf, Atom SinHalf)
{
    /// <summary>1/(c² + s²), if the steps c and s for the half angle share a factor that would cost a root to take out.</summary>
    public Atom? Norm { get; init; }

    /// <summary>A polynomial in the true cosine and sine of the half angle, with terms of even degree, in those steps.</summary>
    public Series InSteps(Series polynomial)
    {
        Monomial Scaled(Monomial term) => term * Monomial.Of(Norm, (term[CosHalf] + term[SinHalf]) / 2);
        return Norm is null ? polynomial : Series.Sum(polynomial.Terms.Select(term => term with { Monomial = Scaled(term.Monomial) }));
    }
}
