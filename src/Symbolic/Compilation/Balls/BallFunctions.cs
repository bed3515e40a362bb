using System.Collections.Concurrent;
using System.Numerics;

namespace SymbolicRendezvous.Symbolic;

/// <summary>The <see cref="Functions"/> in one high precision, from tables that are made once. Thread-safe.</summary>
internal sealed class BallFunctions
{
    // An exponential of an argument beyond ±2^24 is out of the range of any product of doubles.
    private const int MostExponentBits = 24;

    private static readonly ConcurrentDictionary<int, BallFunctions> Made = new();

    private readonly int bits;
    private readonly Ball logOfTwo;

    // 2^bits/k!, for as long as that is at least one.
    private readonly List<BigInteger> inverseFactorials = [];

    private BallFunctions(int bits)
    {
        this.bits = bits;
        for (var term = BigInteger.One << bits; !term.IsZero; term /= inverseFactorials.Count)
            inverseFactorials.Add(term);
        Pi = InverseTangent(5, -1).Scaled(4) - InverseTangent(239, -1).Scaled(2); // Machin's formula
        logOfTwo = InverseTangent(3, 1).Scaled(1);
    }

    public Ball Pi { get; }

    public static BallFunctions For(int bits) => Made.GetOrAdd(bits, static bits => new(bits));

    /// <summary>The cosine and sine of θ/2.</summary>
    public (Ball Cos, Ball Sin) HalfAngles(Ball theta)
    {
        var turns = Nearest(theta, Pi);
        var rest = (theta - Whole(turns) * Pi).Scaled(-1);
        var square = -(rest * rest);
        var cos = Series(square, 0, 2);
        var sin = rest * Series(square, 1, 2);
        return (int)(turns & 3) switch
        {
            0 => (cos, sin),
            1 => (-sin, cos),
            2 => (-cos, -sin),
            _ => (sin, -cos),
        };
    }

    /// <exception cref="OverflowException">The argument is vast.</exception>
    public Ball Exp(Ball x)
    {
        if (!(x.Error < Math.Max(x.Magnitude - 3, -3)))
            return x.Unknown();
        if (x.Magnitude > MostExponentBits + 1)
            return x.Value.Mantissa.Sign < 0 ? new(new(0, 0, bits), -(1 << MostExponentBits)) : throw new OverflowException();
        var doublings = Nearest(x, logOfTwo);
        return Series(x - Whole(doublings) * logOfTwo, 0, 1).Scaled((long)doublings);
    }

    /// <summary>What <see cref="KeplerCircuit.Solve"/> gives, by Halley's method from the answer in doubles.</summary>
    public Ball[] Kepler(Ball mean, Ball radius, Ball slope)
    {
        var wholeTurns = Whole(Nearest(mean, Pi.Scaled(1))) * Pi.Scaled(1);
        var rest = mean - wholeTurns;
        var offset = Whole(1) - radius;
        double guess = Symbolic.Kepler.EccentricChange(offset.Value.ToDouble(), slope.Value.ToDouble(), rest.Value.ToDouble());
        var x = Ball.Exact(BigFloat.From(guess, bits));
        var (cos, sin) = HalfAngles(x);

        // Each round triples the right bits, so these rounds are ample.
        for (int round = 0; round < 12; round++)
        {
            var sine = (sin * cos).Scaled(1);
            var versine = (sin * sin).Scaled(1);
            var residual = x - rest - offset * sine + slope * versine;
            var inverse = (radius + offset * versine + slope * sine).Reciprocal();
            var newton = -residual * inverse;

            // The root is within twice Newton's step, if that is short beside r, the slope, since the curvature is below one.
            bool isShort = Math.Max(newton.Magnitude, newton.Error) + inverse.Magnitude < -3;
            if (isShort && newton.Magnitude <= newton.Error + 8)
            {
                double error = newton.Error + 10;
                (cos, sin) = (cos.Widened(error), sin.Widened(error));
                return [x.Widened(error) + wholeTurns - (sin * cos).Scaled(1), cos, sin];
            }
            var bend = (offset * sine + slope - slope * versine) * inverse;
            var step = Ball.Exact((newton - (bend * newton * newton).Scaled(-1)).Value);
            var turn = HalfAngles(step);
            x += step;
            (cos, sin) = (cos * turn.Cos - sin * turn.Sin, sin * turn.Cos + cos * turn.Sin);
        }
        return [x.Unknown(), cos.Unknown(), sin.Unknown()];
    }

    private static BigInteger Nearest(Ball x, Ball unit) => x.Magnitude < -2 ? 0 : (x.Value / unit.Value).Round();

    private Ball Whole(BigInteger value) => Ball.Exact(new(value, 0, bits));

    /// <summary>Σ xᵏ/(first + k·step)! for |x| below one, by Horner's rule in fixed point.</summary>
    private Ball Series(Ball x, int first, int step)
    {
        if (x.Magnitude > 0 || !(x.Error < -3))
            return x.Unknown();
        var scaled = x.Value.IsZero ? 0 : x.Value.Mantissa << (int)Math.Max(x.Value.Exponent + bits, -int.MaxValue);
        var sum = BigInteger.Zero;
        for (int k = (inverseFactorials.Count - 1 - first) / step; k >= 0; k--)
        {
            var coefficient = inverseFactorials[first + k * step];
            bool counts = k == 0 || coefficient.GetBitLength() + k * x.Magnitude >= 0;
            if (counts)
                sum = (sum * scaled >> bits) + coefficient;
        }

        // Each term is cut twice, and no such series has a slope above four.
        return new Ball(new(sum, -bits, bits), x.Error + 2).Widened(Math.Log2(4 * inverseFactorials.Count) - bits);
    }

    /// <summary>Σ signᵏ/((2k + 1) q^(2k + 1)): the inverse tangent of 1/q for the sign −1, and the hyperbolic one for 1.</summary>
    private Ball InverseTangent(int q, int sign)
    {
        const int Guard = 32;
        var sum = BigInteger.Zero;
        var power = (BigInteger.One << (bits + Guard)) / q;
        for (int k = 1; !power.IsZero; k += 2)
        {
            sum += power / k;
            power /= sign * q * q;
        }
        return new(new(sum >> Guard, -bits, bits), 1 - bits);
    }
}
