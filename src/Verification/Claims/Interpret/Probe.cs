using System.Numerics;

namespace SymbolicRendezvous.Verification.Claims;

/// <summary>Expressions as doubles at one arbitrary point: a cheap way to choose between readings. It never gives a verdict.</summary>
internal sealed class Probe
{
    private const double Noise = 1e-9;

    private readonly Func<Atom, Complex> valueOf;
    private readonly Dictionary<Atom, Complex> atoms = [];

    public Probe(Func<Atom, Complex>? valueOf = null) => this.valueOf = valueOf ?? (symbol => Arbitrary(symbol));

    /// <summary>A low orbit, which people recognise, and then points with nothing special about them.</summary>
    public static IReadOnlyList<Func<Atom, double>> Points { get; } =
    [symbol => LowOrbit(symbol) ?? Math.Round(Arbitrary(symbol), 1), Arbitrary, symbol => Arbitrary(symbol) / 3];

    /// <summary>The point at which the hypotheses hold, with every other symbol arbitrary.</summary>
    public static Probe Under(IReadOnlyList<IReadOnlyDictionary<Atom, Expr>> given) => new Probe().With(given);

    /// <summary>Whether the obligation seems to hold.</summary>
    public static bool Fits(Obligation obligation) => Misses(obligation) == 0;

    /// <summary>In how many entries the obligation seems to fail.</summary>
    public static int Misses(Obligation obligation)
    {
        if (!obligation.Left.HasShapeOf(obligation.Right))
            return int.MaxValue;
        var probe = Under(obligation.Given);
        return obligation.Left.Entries.Zip(obligation.Right.Entries).Count(pair => !probe.Agree(pair.First, pair.Second));
    }

    public static bool Close(Complex a, Complex b) => (a - b).Magnitude <= Noise * (1 + a.Magnitude + b.Magnitude);

    /// <summary>A value that depends on the symbol's name alone, so that every run makes the same choices.</summary>
    public static double Arbitrary(Atom symbol)
    {
        uint hash = 2166136261;
        foreach (char letter in symbol.Key + "#")
            hash = uint.RotateLeft((hash ^ letter) * 2654435761, 13) * 2246822519;
        double share = hash % 100_003 / 100_003.0;

        // The eccentricity, and the J2 model's c, have values only in a narrow range.
        return symbol.Key switch
        {
            "e" => 0.2 + 0.2 * share,
            "c" => 1.05 + 0.1 * share,
            _ => 0.45 + 1.3 * share,
        };
    }

    public Probe With(IReadOnlyDictionary<Atom, Expr> values) =>
        new(symbol => values.TryGetValue(symbol, out var value) ? Of(value) : Of(symbol));

    /// <summary>The point at which some sets of hypotheses hold, with every other symbol as it is here.</summary>
    public Probe With(IReadOnlyList<IReadOnlyDictionary<Atom, Expr>> given) =>
        given.Reverse().Aggregate(this, (inner, values) => inner.With(values));

    /// <summary>The same point, but for one symbol.</summary>
    public Probe With(Atom symbol, Complex value) => new(other => other.Equals(symbol) ? value : Of(other));

    public bool Agree(Expr a, Expr b)
    {
        var (left, leftSize) = Sized(a);
        var (right, rightSize) = Sized(b);

        // At a pole any two values would pass.
        return leftSize + rightSize < 1e12 && (left - right).Magnitude <= Noise * (leftSize + rightSize) + 1e-12;
    }

    public bool IsZero(Expr expr) => Agree(expr, Expr.Zero);

    public Complex Of(Expr expr) => Sized(expr).Value;

    public Complex Of(Atom atom)
    {
        if (!atoms.TryGetValue(atom, out var value))
        {
            value =
                atom.Inner is not null ? Sum(atom.Inner).Value
                : atom.Equals(Atom.Pi) ? Math.PI
                : valueOf(atom);
            atoms[atom] = value;
        }
        return value;
    }

    private static double? LowOrbit(Atom symbol) =>
        symbol.Equals(Atom.Rate) ? 0.001
        : symbol.Equals(Atom.Time) ? 1000
        : Vocabulary.IsTime(symbol.Key) ? 100 * Math.Round(10 * Arbitrary(symbol))
        : null;

    /// <summary>The value, and the size of the terms that it is the sum of, which its rounding error is proportional to.</summary>
    private (Complex Value, double Size) Sized(Expr expr)
    {
        var (value, size) = Sum(expr.Numerator);
        foreach (var factor in expr.Denominator)
        {
            var below = Raise(Sum(factor.Base).Value, factor.Exponent);
            value /= below;
            size /= below.Magnitude;
        }
        return (value, size);
    }

    private (Complex Value, double Size) Sum(Series series)
    {
        var sum = Complex.Zero;
        double size = 0;
        foreach (var (coefficient, monomial) in series.Terms)
        {
            var term = new Complex(coefficient.Re.ToDouble(), coefficient.Im.ToDouble());
            foreach (var power in monomial.Powers)
                term *= Of(power);
            sum += term;
            size += term.Magnitude;
        }
        return (sum, size);
    }

    private Complex Of(AtomPower power) =>
        power.Atom.Kind switch
        {
            AtomKind.Symbol => Raise(Of(power.Atom), power.Whole),
            AtomKind.Root => Raise(Complex.Sqrt(Of(power.Atom)), power.Whole),
            AtomKind.Exp => Complex.Exp(Of(power.Atom) * power.Exponent.ToDouble()),
            _ => Complex.Exp(Of(power.Atom) * new Complex(0, power.Exponent.ToDouble())),
        };

    private static Complex Raise(Complex value, int exponent)
    {
        var result = Complex.One;
        for (int i = 0; i < Math.Abs(exponent); i++)
            result *= value;
        return exponent < 0 ? 1 / result : result;
    }
}
