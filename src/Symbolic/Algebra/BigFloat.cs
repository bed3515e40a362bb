using System.Numerics;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Mantissa × 2^Exponent. Every result is cut to the larger <paramref name="Bits"/> of its operands.</summary>
internal readonly record struct BigFloat(BigInteger Mantissa, long Exponent, int Bits)
{
    public bool IsZero => Mantissa.IsZero;

    /// <summary>log₂ of the absolute value, to within one.</summary>
    public long Magnitude => IsZero ? int.MinValue : Mantissa.GetBitLength() + Exponent;

    public static implicit operator BigFloat(int value) => new(value, 0, 32);

    public static BigFloat operator -(BigFloat a) => a with { Mantissa = -a.Mantissa };

    public static BigFloat operator +(BigFloat a, BigFloat b)
    {
        int bits = Math.Max(a.Bits, b.Bits);
        if (a.IsZero || b.IsZero)
            return (a.IsZero ? b : a) with { Bits = bits };
        long exponent = Math.Max(Math.Min(a.Exponent, b.Exponent), Math.Max(a.Magnitude, b.Magnitude) - bits - 2);
        return new(a.At(exponent) + b.At(exponent), exponent, bits);
    }

    public static BigFloat operator -(BigFloat a, BigFloat b) => a + -b;

    public static BigFloat operator *(BigFloat a, BigFloat b)
    {
        if (a.IsZero || b.IsZero)
            return new(0, 0, Math.Max(a.Bits, b.Bits));
        var product = new BigFloat(a.Mantissa * b.Mantissa, a.Exponent + b.Exponent, Math.Max(a.Bits, b.Bits));
        long exponent = Math.Max(product.Exponent, product.Magnitude - product.Bits);
        return new(product.At(exponent), exponent, product.Bits);
    }

    public static BigFloat operator /(BigFloat a, BigFloat b)
    {
        int bits = Math.Max(a.Bits, b.Bits),
            shift = (int)Math.Max(0, bits + b.Mantissa.GetBitLength() - a.Mantissa.GetBitLength());
        return new((a.Mantissa << shift) / b.Mantissa, a.Exponent - b.Exponent - shift, bits);
    }

    public static BigFloat From(Rational value, int bits) =>
        value.IsInteger ? new(value.Numerator, 0, bits) : new BigFloat(value.Numerator, 0, bits) / new BigFloat(value.Denominator, 0, bits);

    public static BigFloat From(double value, int bits)
    {
        int exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return new((long)Math.ScaleB(value, -exponent), exponent, bits);
    }

    /// <summary>The whole part of a square root, by Newton's method.</summary>
    public static BigInteger WholeRoot(BigInteger value)
    {
        if (value.IsZero)
            return value;
        var root = BigInteger.One << (int)(value.GetBitLength() / 2 + 1);
        for (BigInteger next; (next = (root + value / root) >> 1) < root;)
            root = next;
        return root;
    }

    /// <summary>exp(re + i im): a Taylor series for a small fraction of the argument, then repeated squaring.</summary>
    public static (BigFloat Re, BigFloat Im) Exp(BigFloat re, BigFloat im)
    {
        if (re.Magnitude > 24 || im.Magnitude > 1100)
            throw new OverflowException();
        int halvings = (int)Math.Max(0, Math.Max(re.Magnitude, im.Magnitude) + 8),
            bits = Math.Max(re.Bits, im.Bits) + halvings;
        (BigFloat Re, BigFloat Im) small = (new(re.Mantissa, re.Exponent - halvings, bits), new(im.Mantissa, im.Exponent - halvings, bits));
        (BigFloat Re, BigFloat Im) sum = (1, 0),
            term = sum;
        for (int k = 1; Math.Max(term.Re.Magnitude, term.Im.Magnitude) > -bits; k++)
        {
            term = Multiply(term, small);
            term = (term.Re / k, term.Im / k);
            sum = (sum.Re + term.Re, sum.Im + term.Im);
        }
        for (int k = 0; k < halvings; k++)
            sum = Multiply(sum, sum);
        return sum;
    }

    public static (BigFloat Re, BigFloat Im) Multiply((BigFloat Re, BigFloat Im) a, (BigFloat Re, BigFloat Im) b) =>
        (a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);

    public BigFloat Sqrt()
    {
        if (Mantissa.Sign < 0)
            throw new ArithmeticException();
        long exponent = IsZero ? 0 : (Magnitude - 2 * Bits) & ~1L;
        return new(WholeRoot(At(exponent)), exponent / 2, Bits);
    }

    /// <summary>The nearest whole number.</summary>
    public BigInteger Round() => (At(-1) + 1) >> 1;

    public double ToDouble() => IsZero ? 0 : Math.ScaleB((long)At(Magnitude - 62), (int)Math.Clamp(Magnitude - 62, -4000, 4000));

    private BigInteger At(long exponent) => IsZero ? Mantissa : Mantissa << (int)Math.Max(Exponent - exponent, -int.MaxValue);
}
