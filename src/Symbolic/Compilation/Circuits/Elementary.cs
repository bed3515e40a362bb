using static SymbolicRendezvous.Symbolic.Wire;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Sines, cosines and exponentials as polynomials, since library calls neither vectorise nor take a <see cref="Pair"/>.</summary>
internal static class Elementary
{
    /// <summary>π as the sum of three doubles.</summary>
    public static readonly double[] Pi = [Math.PI, 1.2246467991473532e-16, -2.9947698097183397e-33];

    private static readonly double[] LogOfTwo = [0.6931471805599453, 2.3190468138462996e-17, 5.707708438416212e-34];

    /// <summary>The cosine and sine of θ/2, each to the relative accuracy of a double, by <see cref="HalfAngle"/>'s method.</summary>
    public static (Wire Cos, Wire Sin) HalfAngles(Pair theta)
    {
        var turns = Round(theta.High * (1 / Math.PI));
        var nearly = Fused(turns, -0.5 * HalfAngle.Pi[1], Fused(turns, -0.5 * HalfAngle.Pi[0], 0.5 * theta.High));
        var rest = MultiplyAdd(turns, -0.5 * HalfAngle.Pi[2], nearly + 0.5 * theta.Low);

        // For |rest| ≤ π/4 the series have converged by the 17th power.
        var square = rest * rest;
        var cos = MultiplyAdd(square, Estrin(square, Coefficients(2, 2, 8, -1)), 1);
        var sin = MultiplyAdd(rest * square, Estrin(square, Coefficients(3, 2, 8, -1)), rest);
        var (cosTurns, sinTurns) = QuarterTurns(turns);
        return (MultiplyAdd(-sinTurns, sin, cosTurns * cos), MultiplyAdd(sinTurns, cos, cosTurns * sin));
    }

    /// <summary>The same to the accuracy of a pair.</summary>
    public static (Pair Cos, Pair Sin) PairedHalfAngles(Pair theta)
    {
        var turns = Round(theta.High * (1 / Math.PI));
        var rest = (Wire)0.5 * Less(theta, turns, Pi);

        // Terms up to the 27th power count, and from the 17th on a double holds all that matters of them.
        var square = rest * rest;
        var sin = rest * Horner(square, [1, .. Coefficients(3, 2, 13, -1)], paired: 8);
        var cos = ((Wire)1 - sin * sin).Sqrt();
        return Turned(cos, sin, turns);
    }

    public static Wire Exp(Pair x)
    {
        var doublings = Round(x.High * (1 / LogOfTwo[0]));
        var rest = Fused(doublings, -LogOfTwo[0], x.High) + MultiplyAdd(doublings, -LogOfTwo[1], x.Low);

        // For |rest| ≤ (ln 2)/2 the series has converged by the 14th power.
        return MultiplyAdd(rest, Estrin(rest, Coefficients(1, 1, 14, 1)), 1) * PowerOfTwo(doublings);
    }

    public static Pair PairedExp(Pair x)
    {
        var doublings = Round(x.High * (1 / LogOfTwo[0]));

        // Terms up to the 23rd power count, and from the 14th on a double holds all that matters of them.
        var series = Horner(Less(x, doublings, LogOfTwo), Coefficients(0, 1, 24, 1), paired: 14);
        var scale = PowerOfTwo(doublings);
        return new(series.High * scale, series.Low * scale);
    }

    /// <summary>x − count × unit, where count is the whole number nearest x/unit. It errs by about 2^−104 of itself and 2^−155 of x.</summary>
    public static Pair Less(Pair x, Wire count, double[] unit)
    {
        var first = Fused(count, -unit[0], x.High);
        var second = (Pair)count * (Wire)(-unit[1]);
        var small = Pair.ExactSum(x.Low, second.High);
        var sum = Pair.ExactSum(first, small.High);
        return Pair.OrderedSum(sum.High, sum.Low + (small.Low + Fused(count, -unit[2], second.Low)));
    }

    private static (Pair Cos, Pair Sin) Turned(Pair cos, Pair sin, Wire quarterTurns)
    {
        var (cosTurns, sinTurns) = QuarterTurns(quarterTurns);

        // One of the two products is zero, so the sum is exact.
        Pair Mix(Pair first, Wire weight, Pair second) =>
            new(MultiplyAdd(weight, second.High, cosTurns * first.High), MultiplyAdd(weight, second.Low, cosTurns * first.Low));
        return (Mix(cos, -sinTurns, sin), Mix(sin, sinTurns, cos));
    }

    private static (Wire Cos, Wire Sin) QuarterTurns(Wire count)
    {
        var quadrant = MultiplyAdd(-4, Floor(0.25 * count), count);
        return (Abs(quadrant - 2) - 1, 1 - Abs(quadrant - 1));
    }

    /// <summary>2^k, from its bits; zero or infinity if it is out of range.</summary>
    private static Wire PowerOfTwo(Wire k)
    {
        var power = FromBits((k + 1023) * Math.ScaleB(1, 52));
        return Below(k, -1022, 0, Below(1023, k, double.PositiveInfinity, power));
    }

    /// <summary>ratio^(k + 1)/(first + k·step)! for each k below the count.</summary>
    public static List<Rational> Coefficients(int first, int step, int count, int ratio)
    {
        var coefficients = new List<Rational>();
        Rational coefficient = 1;
        for (int order = 0; coefficients.Count < count; order++)
        {
            coefficient /= Math.Max(order, 1);
            if (order < first || (order - first) % step != 0)
                continue;
            coefficient *= ratio;
            coefficients.Add(coefficient);
        }
        return coefficients;
    }

    /// <summary>A polynomial by Estrin's scheme, which keeps the chain of operations short.</summary>
    public static Wire Estrin(Wire x, List<Rational> coefficients)
    {
        var terms = new List<Wire>();
        foreach (var coefficient in coefficients)
            terms.Add(coefficient.ToDouble());
        for (var power = x; terms.Count > 1; power *= power)
            terms = [.. terms.Chunk(2).Select(two => two.Length == 1 ? two[0] : MultiplyAdd(power, two[1], two[0]))];
        return terms[0];
    }

    /// <summary>A series whose terms shrink fast, with the first <paramref name="paired"/> of them in pairs.</summary>
    private static Pair Horner(Pair x, List<Rational> coefficients, int paired)
    {
        Pair sum = Estrin(x.High, coefficients[paired..]);
        for (int k = paired - 1; k >= 0; k--)
        {
            var coefficient = Pair.Of(coefficients[k]);
            var product = x * sum;
            var high = Pair.OrderedSum(coefficient.High, product.High);
            sum = new(high.High, high.Low + coefficient.Low + product.Low);
        }
        return sum;
    }
}
