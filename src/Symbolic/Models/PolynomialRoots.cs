using Complex = (SymbolicRendezvous.Symbolic.BigFloat Re, SymbolicRendezvous.Symbolic.BigFloat Im);

namespace SymbolicRendezvous.Symbolic;

/// <summary>The complex roots of a polynomial with rational coefficients, in high precision.</summary>
internal static class PolynomialRoots
{
    /// <summary>Each root once.</summary>
    /// <param name="coefficients">From the constant term up.</param>
    /// <param name="size">The most bits that a root has.</param>
    public static Complex[] Of(Rational[] coefficients, int size) => DurandKerner(WithoutRepeats(coefficients), size);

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

    private static Complex[] DurandKerner(Rational[] monic, int size)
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
