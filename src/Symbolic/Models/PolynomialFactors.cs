namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// Finds the linear and quadratic factors of a monic polynomial whose coefficients hold parameters. Kronecker's substitution turns
/// the parameters into powers of one large base, numerical roots suggest whole factors, and their digits give back the parameters.
/// Only an exact division accepts a suggestion.
/// </summary>
internal static class PolynomialFactors
{
    private const int MostBits = 3000;

    /// <summary>The factors, repeated ones repeatedly. The last may be of higher degree.</summary>
    public static List<Series> Of(Series polynomial, Atom s)
    {
        var factors = Enumerable.Repeat((Series)s, (int)polynomial.Lowest[s].Numerator).ToList();
        polynomial *= Monomial.Of(s, -factors.Count);
        var c = Coefficients(polynomial, s);
        bool formulaIsExact = c.Length <= 2 || (c.Length == 3 && (c[1] * c[1] - c[0] * 4).Terms.Length == 1);
        foreach (var candidate in formulaIsExact ? [] : Suggestions(c, s))
        {
            for (; Division.Exact(polynomial, candidate) is { } rest; polynomial = rest)
                factors.Add(candidate);
        }
        return polynomial.Equals(Series.One) ? factors : [.. factors, polynomial];
    }

    /// <summary>From the constant term up.</summary>
    public static Series[] Coefficients(Series polynomial, Atom s)
    {
        var coefficients = Enumerable.Repeat(Series.Zero, (int)polynomial.Highest[s].Numerator + 1).ToArray();
        foreach (var (part, rest) in polynomial.Split(s.Equals))
            coefficients[(int)part[s].Numerator] = rest;
        return coefficients;
    }

    private static IEnumerable<Series> Suggestions(Series[] coefficients, Atom s)
    {
        // Scaling the unknown makes every coefficient a polynomial over the integers.
        int degree = coefficients.Length - 1;
        var all = Series.Sum(coefficients.SelectMany((c, k) => (c * Monomial.Of(s, k)).Terms));
        var scale = Series.Of(new Rational(all.Content.Denominator), all.Lowest.Pow(-1));
        Series[] whole = [.. coefficients.Select((c, k) => c * scale.Pow(degree - k))];

        var code = new KroneckerCode(whole);
        if (code.Bits > MostBits)
            throw new UnsupportedException("the characteristic polynomial has too many parameters or digits to factor");
        Series Decode(BigFloat value, int scalePower) => (code.Decode(value.Round()) * ((Expr)scale).Pow(-scalePower)).Numerator;

        var roots = PolynomialRoots.Of([.. whole.Select(code.Encode)], (int)code.Bits);
        var linear = roots.Where(root => root.Im.Round().IsZero).Select(root => s - Decode(root.Re, 1));
        var quadratic = roots.SelectMany(
            (a, i) =>
                roots[..i]
                    .Where(b => (a.Im + b.Im).Round().IsZero)
                    .Select(b => (s - Decode(a.Re + b.Re, 1)) * s + Decode(BigFloat.Multiply(a, b).Re, 2))
        );
        return linear.Concat(quadratic).Where(candidate => candidate.Lowest[s].IsZero);
    }
}
