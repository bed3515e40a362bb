using System.Globalization;
using System.Numerics;

namespace SymbolicRendezvous.Symbolic.Forms;

/// <summary>An exact fraction in lowest terms. The default value is zero.</summary>
public readonly record struct Rational : IComparable<Rational>
{
    // Nearly all fractions are small, and their sums and products fit a long. A fraction is large only if it must be.
    private readonly int small;
    private readonly int denominatorLessOne;
    private readonly Large? large;

    internal Rational(BigInteger whole)
        : this(whole, BigInteger.One) { }

    /// <summary>The fraction, which is brought to lowest terms.</summary>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new UnsupportedException("it divides by zero");
        if (!denominator.IsOne)
        {
            var common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
            (numerator, denominator) = (numerator / common, denominator / common);
        }
        if (BigInteger.Abs(numerator) <= int.MaxValue && denominator <= int.MaxValue)
            (small, denominatorLessOne) = ((int)numerator, (int)denominator - 1);
        else
            large = new(numerator, denominator);
    }

    private Rational(int small, int denominatorLessOne, Large? large)
    {
        this.small = small;
        this.denominatorLessOne = denominatorLessOne;
        this.large = large;
    }

    /// <summary>It has the sign.</summary>
    public BigInteger Numerator => large is null ? small : large.Numerator;

    /// <summary>It is positive.</summary>
    public BigInteger Denominator => large is null ? Below : large.Denominator;

    /// <summary>Whether the denominator is 1.</summary>
    public bool IsInteger => large is null ? denominatorLessOne == 0 : large.Denominator.IsOne;

    /// <summary>Whether it is 0.</summary>
    public bool IsZero => small == 0 && large is null;

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => large is null ? Math.Sign(small) : large.Numerator.Sign;

    /// <summary>The absolute value.</summary>
    public Rational Abs => Sign < 0 ? -this : this;

    internal bool IsSmall => large is null;

    /// <summary>How many bits it takes to write.</summary>
    public long Bits => Numerator.GetBitLength() + (IsInteger ? 0 : Denominator.GetBitLength());

    private long Below => denominatorLessOne + 1L;

    /// <summary>A whole number.</summary>
    public static implicit operator Rational(int value) => Reduced(value, 1);

    /// <summary>A constant expression.</summary>
    public static implicit operator Expr(Rational value) => (Series)value;

    /// <summary>The negative.</summary>
    public static Rational operator -(Rational a) =>
        new(-a.small, a.denominatorLessOne, a.large is null ? null : new(-a.large.Numerator, a.large.Denominator));

    /// <summary>The sum.</summary>
    public static Rational operator +(Rational a, Rational b)
    {
        if (a.large is null && b.large is null)
            return Reduced(a.small * b.Below + b.small * a.Below, a.Below * b.Below);
        return new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);
    }

    /// <summary>The difference.</summary>
    public static Rational operator -(Rational a, Rational b) => a + -b;

    /// <summary>The product.</summary>
    public static Rational operator *(Rational a, Rational b) =>
        a.large is null && b.large is null
            ? Reduced((long)a.small * b.small, a.Below * b.Below)
            : new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    /// <summary>The quotient.</summary>
    public static Rational operator /(Rational a, Rational b) => new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    /// <summary>Whether the first is less.</summary>
    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    /// <summary>Whether the first is not greater.</summary>
    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    /// <summary>Whether the first is not less.</summary>
    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    /// <summary>Whether the first is greater.</summary>
    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    internal static Rational Min(Rational a, Rational b) => a < b ? a : b;

    internal static Rational Max(Rational a, Rational b) => a > b ? a : b;

    /// <summary>The greatest fraction of which both are whole multiples.</summary>
    internal static Rational Gcd(Rational a, Rational b) =>
        new(BigInteger.GreatestCommonDivisor(a.Numerator * b.Denominator, b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    /// <summary>Reads a decimal literal such as 2, 0.5 or 1e-3 as the fraction that it spells.</summary>
    public static Rational Parse(string literal)
    {
        if (literal.Length > 400)
            throw InputLimits.Exceeded("the length of a number", 400);
        string[] parts = literal.Split('e', 'E');
        var exponent = parts.Length > 1 ? BigInteger.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        if (BigInteger.Abs(exponent) > 400)
            throw InputLimits.Exceeded("a decimal exponent", 400);
        int point = parts[0].IndexOf('.');
        int scale = (int)exponent - (point < 0 ? 0 : parts[0].Length - point - 1);
        var digits = BigInteger.Parse(parts[0].Replace(".", ""), CultureInfo.InvariantCulture);
        return scale >= 0 ? new(digits * BigInteger.Pow(10, scale)) : new(digits, BigInteger.Pow(10, -scale));
    }

    /// <inheritdoc/>
    public int CompareTo(Rational other) =>
        large is null && other.large is null
            ? (small * other.Below).CompareTo(other.small * Below)
            : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) => small == other.small && denominatorLessOne == other.denominatorLessOne && large == other.large;

    /// <inheritdoc/>
    public override int GetHashCode() => large is null ? small * 31 + denominatorLessOne : large.GetHashCode();

    /// <summary>Its value as a double.</summary>
    public double ToDouble() =>
        Numerator.GetBitLength() <= 53 && Denominator.GetBitLength() <= 53
            ? (double)Numerator / (double)Denominator
            : BigFloat.From(this, 80).ToDouble();

    /// <inheritdoc/>
    public override string ToString() => IsInteger ? Invariant($"{Numerator}") : Invariant($"{Numerator}/{Denominator}");

    /// <summary>The fraction of two longs, of which the second is positive.</summary>
    private static Rational Reduced(long numerator, long denominator)
    {
        if (denominator != 1)
        {
            long common = denominator;
            for (long rest = Math.Abs(numerator); rest != 0;)
                (common, rest) = (rest, common % rest);
            numerator /= common;
            denominator /= common;
        }
        return numerator is >= -int.MaxValue and <= int.MaxValue && denominator <= int.MaxValue
            ? new((int)numerator, (int)denominator - 1, null)
            : new(numerator, denominator);
    }

    private sealed record Large(BigInteger Numerator, BigInteger Denominator);
}
