namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// Evaluates exact forms at one point to full double accuracy, raising the working precision until cancellation leaves enough bits.
/// </summary>
/// <param name="valueOf">A symbol's value, to a given number of bits.</param>
internal sealed class PreciseEvaluator(Func<Atom, int, BigFloat> valueOf)
{
    private const int MostBits = 3072;

    private readonly Dictionary<(Monomial, int), (BigFloat Re, BigFloat Im)> products = [];

    public PreciseEvaluator(Func<Atom, double> valueOf)
        : this((symbol, bits) => BigFloat.From(valueOf(symbol), bits)) { }

    /// <summary>The value, or NaN at a pole or where a radicand is negative.</summary>
    public double Evaluate(Expr expr)
    {
        try
        {
            var value = Settled(expr.Numerator);
            foreach (var factor in expr.Denominator)
            {
                var below = Settled(factor.Base);
                for (int i = 0; i < factor.Exponent; i++)
                    value /= below;
            }
            return value.ToDouble();
        }
        catch (ArithmeticException)
        {
            return double.NaN;
        }
    }

    private BigFloat Settled(Series series)
    {
        for (int bits = 192; bits <= MostBits && !series.IsZero; bits *= 2)
        {
            var sum = Sum(series, bits, out long largest);
            if (largest == int.MinValue)
                break;
            if (sum.Magnitude > largest - bits + 110)
                return sum;
        }
        return 0;
    }

    private BigFloat Sum(Series series, int bits, out long largest)
    {
        BigFloat sum = 0;
        largest = int.MinValue;
        foreach (var (coefficient, monomial) in series.Terms)
        {
            var term = BigFloat.Multiply(
                (BigFloat.From(coefficient.Re, bits), BigFloat.From(coefficient.Im, bits)),
                Product(monomial, bits)
            );
            largest = Math.Max(largest, Math.Max(term.Re.Magnitude, term.Im.Magnitude));
            sum += term.Re;
        }
        return sum;
    }

    /// <summary>Terms share their waves and their plain factors, so each of those parts is multiplied out once.</summary>
    private (BigFloat Re, BigFloat Im) Product(Monomial monomial, int bits)
    {
        if (monomial.IsOne)
            return (1, 0);
        if (products.TryGetValue((monomial, bits), out var known))
            return known;
        var front = monomial.Where(power => power.Atom.Kind != AtomKind.Cis);
        if (front.IsOne || front.Equals(monomial))
            front = Monomial.Of(monomial.Powers[0].Atom, monomial.Powers[0].Exponent);
        return products[(monomial, bits)] = monomial.Powers is [var only]
            ? Power(only, bits)
            : BigFloat.Multiply(Product(front, bits), Product(monomial / front, bits));
    }

    private (BigFloat Re, BigFloat Im) Power(AtomPower power, int bits)
    {
        var atom = power.Atom;
        var inner =
            atom.Inner is not null ? Sum(atom.Inner, bits, out _)
            : atom.Equals(Atom.Pi) ? Pi(bits)
            : valueOf(atom, bits);
        return atom.Kind switch
        {
            AtomKind.Root => (inner.Sqrt(), 0),
            AtomKind.Exp => BigFloat.Exp(inner * BigFloat.From(power.Exponent, bits), 0),
            AtomKind.Cis => BigFloat.Exp(0, inner * BigFloat.From(power.Exponent, bits)),
            _ => (Enumerable.Range(0, Math.Abs(power.Whole)).Aggregate((BigFloat)1, (x, _) => power.Whole > 0 ? x * inner : x / inner), 0),
        };
    }

    /// <summary>x + sin x converges cubically on π.</summary>
    private static BigFloat Pi(int bits)
    {
        var pi = BigFloat.From(Math.PI, bits);
        for (int right = 50; right < bits; right *= 3)
            pi += BigFloat.Exp(0, pi).Im;
        return pi;
    }
}
