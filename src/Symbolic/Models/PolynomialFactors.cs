using System.Numerics;
using Complex = (SymbolicRendezvous.Symbolic.BigFloat Re, SymbolicRendezvous.Symbolic.BigFloat Im);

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

        Atom[] atoms = [.. whole.SelectMany(c => c.Atoms).Distinct()];
        int[] digitCounts =
        [
            .. atoms.Select(atom =>
                1 + whole[..degree].Select((c, k) => (int)Math.Ceiling(2 * c.Highest[atom].ToDouble() / (degree - k))).Max()
            ),
        ];
        int digitBits =
            10
            + whole[..degree]
                .Select(
                    (c, k) =>
                        2 * (int)c.Terms.Aggregate(default(Rational), (sum, term) => sum + term.Coefficient.Re.Abs).Bits / (degree - k)
                )
                .Max();
        double size = digitCounts.Aggregate((double)digitBits, (product, count) => product * count);
        if (size > MostBits)
            throw new UnsupportedException("the characteristic polynomial has too many parameters or digits to factor");

        Rational Encode(Series c) =>
            c.Terms.Aggregate(default(Rational), (sum, term) =>
                sum
                + new Rational(
                    term.Coefficient.Re.Numerator
                        << digitBits
                            * Enumerable
                                .Range(0, atoms.Length)
                                .Reverse()
                                .Aggregate(0, (place, j) => place * digitCounts[j] + (int)term.Monomial[atoms[j]].Numerator)
                )
            );
        Series Decode(BigFloat value, int scalePower)
        {
            var terms = new List<Term>();
            var rest = value.Round();
            for (int place = 0; !rest.IsZero; place++)
            {
                var higher = (rest + (BigInteger.One << digitBits - 1)) >> digitBits;
                var monomial = Monomial.One;
                for (int j = 0, left = place; j < atoms.Length; left /= digitCounts[j++])
                    monomial *= Monomial.Of(atoms[j], left % digitCounts[j]);
                terms.Add(new(new Rational(rest - (higher << digitBits)), monomial));
                rest = higher;
            }
            return (Series.Sum(terms) * ((Expr)scale).Pow(-scalePower)).Numerator;
        }

        var roots = Roots(WithoutRepeats([.. whole.Select(Encode)]), (int)size);
        var linear = roots.Where(root => root.Im.Round().IsZero).Select(root => s - Decode(root.Re, 1));
        var quadratic = roots.SelectMany(
            (a, i) =>
                roots[..i]
                    .Where(b => (a.Im + b.Im).Round().IsZero)
                    .Select(b => (s - Decode(a.Re + b.Re, 1)) * s + Decode(BigFloat.Multiply(a, b).Re, 2))
        );
        return linear.Concat(quadratic).Where(candidate => candidate.Lowest[s].IsZero);
    }

    /// <summary>p / gcd(p, p′), which has each root of p once.</summary>
    private static Rational[] WithoutRepeats(Rational[] p)
    {
        Rational[] a = p,
            b = [.. p.Select((c, k) => c * k).Skip(1)];
        while (b.Length > 0)
            (a, b) = (b, Divide(a, b).Remainder);
        var result = Divide(p, a).Quotient;
        return [.. result.Select(c => c / result[^1])];
    }

    private static (Rational[] Quotient, Rational[] Remainder) Divide(Rational[] a, Rational[] b)
    {
        Rational[] rest = [.. a],
            quotient = new Rational[a.Length - b.Length + 1];
        for (int k = quotient.Length - 1; k >= 0; k--)
        {
            quotient[k] = rest[k + b.Length - 1] / b[^1];
            for (int j = 0; j < b.Length; j++)
                rest[k + j] -= quotient[k] * b[j];
        }
        return (quotient, rest[..(Array.FindLastIndex(rest, c => !c.IsZero) + 1)]);
    }

    /// <summary>The Durand–Kerner iteration, for roots of up to <paramref name="size"/> bits.</summary>
    private static Complex[] Roots(Rational[] monic, int size)
    {
        int bits = 3 * size + 128;
        var roots = new Complex[monic.Length - 1];
        for (int i = 0; i < roots.Length; i++)
            roots[i] = BigFloat.Multiply(
                i > 0 ? roots[i - 1] : (new(1, size / 2, bits), 0),
                (BigFloat.From(0.4, bits), BigFloat.From(0.9, bits))
            );
        long moved = size;
        for (int sweep = 0; moved > -size - 16 && sweep < 4 * size + 200; sweep++)
        {
            moved = long.MinValue;
            for (int i = 0; i < roots.Length; i++)
            {
                Complex value = (0, 0),
                    others = (1, 0),
                    z = roots[i];
                for (int k = monic.Length - 1; k >= 0; k--)
                {
                    value = BigFloat.Multiply(value, z);
                    value.Re += BigFloat.From(monic[k], bits);
                    if (k < roots.Length && k != i)
                        others = BigFloat.Multiply(others, (z.Re - roots[k].Re, z.Im - roots[k].Im));
                }
                var norm = others.Re * others.Re + others.Im * others.Im;
                if (norm.IsZero)
                    continue;
                var step = BigFloat.Multiply(value, (others.Re / norm, -others.Im / norm));
                roots[i] = (z.Re - step.Re, z.Im - step.Im);
                moved = Math.Max(moved, Math.Max(step.Re.Magnitude, step.Im.Magnitude));
            }
        }
        return roots;
    }
}
