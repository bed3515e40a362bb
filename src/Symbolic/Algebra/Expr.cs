using System.Collections.Immutable;
using System.Globalization;
using System.Numerics;

namespace SymbolicRendezvous.Symbolic;

/// <summary>An exact, real expression. Immutable and thread-safe.</summary>
/// <remarks>
/// It is a quotient of polynomials in symbols, square roots, and the sines, cosines and exponentials of polynomials. That class has
/// a canonical form, so that identities are decided. An operation whose result lies outside it throws
/// <see cref="UnsupportedException"/>. The symbol n is positive; any other is any real number.
/// </remarks>
public sealed partial class Expr
{
    private const int MostDegree = 1000;

    // A series over a list of factors. It is zero exactly when its numerator is.
    internal Expr(Series numerator, ImmutableArray<Factor> denominator) => (Numerator, Denominator) = (numerator, denominator);

    /// <summary>0.</summary>
    public static Expr Zero { get; } = Series.Zero;

    /// <summary>1.</summary>
    public static Expr One { get; } = Series.One;

    /// <summary>π.</summary>
    public static Expr Pi { get; } = Atom.Pi;

    /// <summary>The numerator as it is held, which may share a factor with the denominator. <see cref="ToFraction"/> gives lowest terms.</summary>
    public Series Numerator { get; }

    /// <summary>The denominator as it is held: a product of distinct factors.</summary>
    public ImmutableArray<Factor> Denominator { get; }

    /// <summary>Whether its exact form is zero. True is a proof; with two roots, or π in an angle, false is not.</summary>
    public bool IsZero => Numerator.IsZero;

    internal IEnumerable<Series> Parts => Denominator.Select(factor => factor.Base).Prepend(Numerator);

    /// <summary>The atoms that it is held in, and those inside them.</summary>
    public IEnumerable<Atom> AllAtoms => field ??= Parts.SelectMany(part => part.AllAtoms).Distinct().ToArray();

    /// <summary>The symbols that it is held in, without π. Unlike <see cref="Variables"/>, some may cancel.</summary>
    public IEnumerable<Atom> Symbols => field ??= AllAtoms.Where(atom => atom.Kind == AtomKind.Symbol && !atom.Equals(Atom.Pi)).ToArray();

    /// <summary>The value, if this is a plain fraction.</summary>
    public Rational? Constant =>
        IsZero ? 0
        : Denominator.Length == 0 && Numerator.Terms is [{ Monomial.IsOne: true, Coefficient.Im.IsZero: true } term] ? term.Coefficient.Re
        : null;

    /// <summary>A whole number.</summary>
    public static implicit operator Expr(int value) => (Series)value;

    /// <summary>The fraction that a decimal spells, so that 0.1m is exactly 1/10. A double would not be exact, and is not converted.</summary>
    public static implicit operator Expr(decimal value) => Rational.Parse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>The negative.</summary>
    public static Expr operator -(Expr a) => new(-a.Numerator, a.Denominator);

    /// <summary>The sum.</summary>
    public static Expr operator +(Expr a, Expr b) =>
        a.IsZero ? b
        : b.IsZero ? a
        : Sum([a, b]);

    /// <summary>The difference.</summary>
    public static Expr operator -(Expr a, Expr b) => a + -b;

    /// <summary>The product.</summary>
    public static Expr operator *(Expr a, Expr b)
    {
        if (a.IsZero || b.IsZero)
            return Zero;
        var left = Reduce(a.Numerator, b.Denominator);
        var right = Reduce(b.Numerator, a.Denominator);
        return new(left.Numerator * right.Numerator, Merge(left.Denominator, right.Denominator, (x, y) => x + y));
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="UnsupportedException">The divisor is zero.</exception>
    public static Expr operator /(Expr a, Expr b) => a * b.Inverse();

    /// <summary>A symbol. Greek may be spelt out, and a subscript follows an underscore: omega_z.</summary>
    /// <exception cref="InputException">The name is not a letter followed by up to 31 letters, digits and underscores.</exception>
    public static Expr Symbol(string name) => Named(SymbolName.Checked(name));

    /// <summary>A symbol with any key.</summary>
    public static Expr Named(string key) => Atom.Symbol(key);

    /// <summary>The sum of any number of terms, which is faster than adding them one by one.</summary>
    public static Expr Sum(IEnumerable<Expr> terms)
    {
        var (numerator, denominator) = OverCommonDenominator(terms);
        return Reduce(numerator, denominator);
    }

    /// <summary>The exponential.</summary>
    /// <exception cref="UnsupportedException">The argument holds a sine, cosine or exponential, or has a sum in its denominator.</exception>
    public static Expr Exp(Expr x) =>
        x.Denominator.Length == 0
            ? Series.Exp(x.Numerator)
            : throw new UnsupportedException("an angle or exponent has a sum in its denominator");

    /// <summary>The cosine of an angle in radians.</summary>
    /// <exception cref="UnsupportedException">The argument holds a sine, cosine or exponential, or has a sum in its denominator.</exception>
    public static Expr Cos(Expr x) => (Exp(x * (Series)Gaussian.I) + Exp(-x * (Series)Gaussian.I)) * new Rational(1, 2);

    /// <summary>The sine of an angle in radians.</summary>
    /// <exception cref="UnsupportedException">The argument holds a sine, cosine or exponential, or has a sum in its denominator.</exception>
    public static Expr Sin(Expr x) =>
        (Exp(x * (Series)Gaussian.I) - Exp(-x * (Series)Gaussian.I)) * (Series)new Gaussian(0, new Rational(-1, 2));

    /// <summary>The tangent of an angle in radians.</summary>
    /// <inheritdoc cref="Sin" path="/exception"/>
    public static Expr Tan(Expr x) => Sin(x) / Cos(x);

    /// <summary>The positive square root.</summary>
    /// <exception cref="UnsupportedException">The radicand is a negative number, has a sum in its denominator, or holds a wave.</exception>
    public static Expr Sqrt(Expr x) => Sqrt(x, eitherSign: false);

    /// <summary>With <paramref name="eitherSign"/>, whichever of the two roots is simpler.</summary>
    internal static Expr Sqrt(Expr x, bool eitherSign)
    {
        if (x.IsZero)
            return x;
        if (x.Constant is { Sign: < 0 })
            throw new UnsupportedException("it takes the square root of a negative number");
        if (x.Denominator.Length > 0 || x.Numerator.Atoms.Any(atom => atom.IsExponential))
            throw new UnsupportedException("it takes the square root of a quotient or of a trigonometric expression");
        var content = x.Numerator.Content;
        var outside = new Rational(SquarePart(content.Numerator * content.Denominator), content.Denominator);
        var even = Monomial.Merge(
            x.Numerator.Lowest.Where(power => power.Atom.Kind == AtomKind.Symbol && (eitherSign || power.Atom.IsPositive)),
            Monomial.One,
            (exponent, _) => new Rational(exponent.Numerator >> 1)
        );
        var radicand = x.Numerator * Series.Of(1 / (outside * outside), even.Pow(-2));
        return Series.Of(outside, radicand.Equals(Series.One) ? even : even * Monomial.Of(Atom.Root(radicand), 1));
    }

    /// <summary>The zero test of a difference, which needs no cancellation.</summary>
    public bool IsSameAs(Expr other) => OverCommonDenominator([this, -other]).Numerator.IsZero;

    /// <summary>Whether the atom is among <see cref="AllAtoms"/>.</summary>
    public bool DependsOn(Atom symbol) => AllAtoms.Contains(symbol);

    /// <summary>Another series over this denominator.</summary>
    public Expr WithNumerator(Series numerator) => Reduce(numerator, Denominator);

    /// <summary>A whole power, from −1,000 to 1,000.</summary>
    /// <exception cref="UnsupportedException">It is a negative power of zero.</exception>
    public Expr Pow(int exponent)
    {
        if (exponent is < -MostDegree or > MostDegree)
            throw InputLimits.Exceeded("a degree", MostDegree);
        var factor = exponent < 0 ? Inverse() : this;
        int times = Math.Abs(exponent);
        return new(factor.Numerator.Pow(times), Merge([], factor.Denominator, (_, own) => own * times));
    }

    internal Expr Inverse()
    {
        if (IsZero)
            throw UnsupportedException.Mistake("it divides by zero");
        var above = Expand(Denominator);
        var below = Numerator;
        if (below.Conjugate is var conjugate && !conjugate.Equals(below))
            (above, below) = (above * conjugate, below * conjugate);

        // Roots leave the denominator of a constant, which makes constants canonical.
        var radicands = below.AllAtoms.Where(atom => atom.Kind == AtomKind.Root).Select(atom => atom.Inner!).ToList();
        while (!below.Atoms.Any(atom => atom.IsExponential) && below.OutermostRoot() is { } root)
        {
            (above, below) = (above * below.Flip(root), below * below.Flip(root));
            if (below.IsZero)
                throw new UnsupportedException("it divides by a difference of roots that may be zero");
        }

        var factors = new List<Factor>();
        foreach (var known in radicands.Where(radicand => radicand.OutermostRoot() is null).Select(r => Division.Normalise(r).Primitive))
        {
            for (; known.Terms.Length > 1 && Division.Exact(below, known) is { } rest; below = rest)
                factors.Add(new(known, 1));
        }
        var (unit, primitive) = Division.Normalise(below);
        if (!primitive.Equals(Series.One))
            factors.Add(new(primitive, 1));

        var roots = unit.Monomial.Where(power => power.Atom.Kind == AtomKind.Root);
        var result = Reduce(above * Series.Of(unit.Coefficient.Inverse, roots / unit.Monomial), Merge([], factors, (x, y) => x + y));
        foreach (var power in roots.Powers)
            result *= ((Expr)power.Atom).Inverse();
        return result;
    }

    private static (Series Numerator, ImmutableArray<Factor> Denominator) OverCommonDenominator(IEnumerable<Expr> terms)
    {
        var all = terms.Where(term => !term.IsZero).ToList();
        ImmutableArray<Factor> common = [];
        foreach (var term in all)
            common = Merge(common, term.Denominator, Math.Max);
        return (
            Series.Sum(all.SelectMany(term => (term.Numerator * Expand(Merge(common, term.Denominator, (x, y) => x - y))).Terms)),
            common
        );
    }

    internal static Series Expand(ImmutableArray<Factor> factors) =>
        factors.Aggregate(Series.One, (product, factor) => product * factor.Base.Pow(factor.Exponent));

    /// <summary>Combines each exponent of <paramref name="b"/> into that of the same base in <paramref name="a"/>.</summary>
    private static ImmutableArray<Factor> Merge(ImmutableArray<Factor> a, IEnumerable<Factor> b, Func<int, int, int> combine)
    {
        var merged = a.ToList();
        foreach (var factor in b)
        {
            int index = merged.FindIndex(other => other.Base.Equals(factor.Base));
            if (index < 0)
                merged.Add(factor with { Exponent = combine(0, factor.Exponent) });
            else
                merged[index] = factor with { Exponent = combine(merged[index].Exponent, factor.Exponent) };
        }
        if (merged.Any(factor => factor.Exponent > MostDegree))
            throw InputLimits.Exceeded("a degree", MostDegree);
        return [.. merged.Where(factor => factor.Exponent > 0)];
    }

    private static Expr Reduce(Series numerator, ImmutableArray<Factor> denominator)
    {
        if (numerator.IsZero)
            return Zero;
        var left = new List<Factor>();
        foreach (var factor in denominator)
        {
            int exponent = factor.Exponent;
            for (; exponent > 0 && Division.Exact(numerator, factor.Base) is { } quotient; exponent--)
                numerator = quotient;
            if (exponent > 0)
                left.Add(factor with { Exponent = exponent });
        }
        return new(numerator, [.. left]);
    }

    /// <summary>A large number whose square divides the given one.</summary>
    private static BigInteger SquarePart(BigInteger value)
    {
        BigInteger part = 1;
        for (int prime = 2; prime < 1000; prime++)
        {
            for (; (value % (prime * prime)).IsZero; value /= prime * prime)
                part *= prime;
        }
        var root = BigFloat.WholeRoot(value);
        return root * root == value ? part * root : part;
    }
}
