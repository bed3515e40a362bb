using System.Numerics;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Kronecker's substitution: a polynomial in some parameters as one whole number, with a signed digit for each monomial.</summary>
internal sealed class KroneckerCode
{
    private readonly Atom[] atoms;

    // For each atom, how many of its powers have a place.
    private readonly int[] powerCounts;
    private readonly int digitBits;

    /// <summary>A code with room for the product of two roots of a monic polynomial.</summary>
    /// <param name="coefficients">Polynomials over the integers, from the constant term up.</param>
    public KroneckerCode(Series[] coefficients)
    {
        // A root is about as large as the largest (degree − k)-th root of a coefficient k.
        int degree = coefficients.Length - 1;
        var lower = coefficients[..degree];
        int HighestPower(Atom atom) => lower.Select((c, k) => (int)Math.Ceiling(2 * c.Highest[atom].ToDouble() / (degree - k))).Max();

        atoms = [.. coefficients.SelectMany(c => c.Atoms).Distinct()];
        powerCounts = [.. atoms.Select(atom => 1 + HighestPower(atom))];
        digitBits = 10 + lower.Select((c, k) => 2 * (int)SumOfSizes(c).Bits / (degree - k)).Max();
    }

    /// <summary>The length of all the digits together.</summary>
    public double Bits => powerCounts.Aggregate((double)digitBits, (product, count) => product * count);

    public Rational Encode(Series polynomial)
    {
        var number = BigInteger.Zero;
        foreach (var (coefficient, monomial) in polynomial.Terms)
            number += coefficient.Re.Numerator << (digitBits * PlaceOf(monomial));
        return new(number);
    }

    public Series Decode(BigInteger number)
    {
        var halfBase = BigInteger.One << (digitBits - 1);
        var terms = new List<Term>();
        for (int place = 0; !number.IsZero; place++)
        {
            var higher = (number + halfBase) >> digitBits;
            terms.Add(new(new Rational(number - (higher << digitBits)), MonomialAt(place)));
            number = higher;
        }
        return Series.Sum(terms);
    }

    private static Rational SumOfSizes(Series polynomial) =>
        polynomial.Terms.Aggregate(default(Rational), (sum, term) => sum + term.Coefficient.Re.Abs);

    private int PlaceOf(Monomial monomial)
    {
        int place = 0;
        for (int j = atoms.Length - 1; j >= 0; j--)
            place = place * powerCounts[j] + (int)monomial[atoms[j]].Numerator;
        return place;
    }

    private Monomial MonomialAt(int place)
    {
        var monomial = Monomial.One;
        for (int j = 0; j < atoms.Length; j++)
        {
            monomial *= Monomial.Of(atoms[j], place % powerCounts[j]);
            place /= powerCounts[j];
        }
        return monomial;
    }
}
