using static SymbolicRendezvous.Symbolic.Wire;

namespace SymbolicRendezvous.Symbolic;

/// <summary>x − sin x, and the cosine and sine of x/2 up to a common sign.</summary>
internal sealed record KeplerSolution(Estimate Excess, Estimate Cos, Estimate Sin)
{
    public KeplerSolution Narrowed() => new(Excess.Narrowed(), Cos.Narrowed(), Sin.Narrowed());
}

/// <summary>
/// Solves Kepler's equation for the change x of the eccentric anomaly, with no loop, so that it vectorises:
/// x − (1 − r₀) sin x + s₀ (1 − cos x) = m, where r₀ = 1 − e cos E₀, s₀ = e sin E₀ and m is the change of the mean anomaly.
/// </summary>
/// <remarks>The guess is not trusted: the error bound comes from the residual that it leaves.</remarks>
internal static class KeplerCircuit
{
    private const int ExcessTerms = 5;

    /// <summary>The solution, in the arithmetic of r₀ and s₀.</summary>
    /// <param name="mean">m, which must be paired.</param>
    /// <param name="radius">r₀.</param>
    /// <param name="slope">s₀.</param>
    public static KeplerSolution Solve(Estimate mean, Estimate radius, Estimate slope)
    {
        bool isPaired = radius.IsPaired;
        var rest = mean.WithinOneTurn();
        var wholeTurns = mean - rest;
        if (!isPaired)
            (rest, wholeTurns) = (rest.Narrowed(), wholeTurns.Narrowed());
        var offset = Estimate.Of(1, isPaired) - radius;
        var two = Estimate.Of(2, isPaired);
        var start = new Start(radius.Rounded, offset.Rounded, slope.Rounded);
        var guess = Improve(Guess(rest.Value.High, start), rest.Value.High, start);
        if (isPaired)
            guess = Improve(guess, rest.Value.High, start);

        var x = Estimate.Exact(guess, isPaired);
        var (cos, sin) = Estimate.Exact(guess, true).HalfAngles(isPaired);
        var residual = x - rest + two * sin * (slope * sin - offset * cos);
        var (step, inverse) = Step(residual.Value.High, cos.Value.High, sin.Value.High, start);

        // The step is in doubles, from a derivative that cancels down to r; its series holds only while it is short.
        var error = inverse * MultiplyAdd(residual.Size, residual.Roundings * residual.Unit, Abs(step) * (24 * Estimate.DoubleUnit));
        error = Below(Math.ScaleB(1, -50), step * step * inverse, double.NaN, error);

        var half = 0.5 * step;
        var cosChange = -half * MultiplyAdd(0.5 * half, cos.Value.High, sin.Value.High);
        var sinChange = half * MultiplyAdd(-0.5 * half, sin.Value.High, cos.Value.High);
        Estimate Corrected(Estimate value, Wire change) => (value + Estimate.Exact(change, isPaired)).Widened(error);
        (x, cos, sin) = (Corrected(x, step) + wholeTurns, Corrected(cos, cosChange), Corrected(sin, sinChange));

        // The series serves while the terms that it leaves out are beyond the precision.
        double limit = isPaired ? 1.0 / 128 : 1.0 / 8;
        return new(Estimate.Choose(Abs(x.Value.High), limit, ExcessNearZero(x), x - two * sin * cos), cos, sin);
    }

    private static Estimate ExcessNearZero(Estimate x)
    {
        var square = x * x;
        var coefficients = Elementary.Coefficients(3, 2, ExcessTerms + 1, -1);
        var sum = Estimate.Of(coefficients[ExcessTerms - 1], x.IsPaired);
        var omitted = Estimate.Of(coefficients[ExcessTerms], x.IsPaired) * square;
        for (int k = ExcessTerms - 2; k >= 0; k--)
        {
            sum = Estimate.Of(coefficients[k], x.IsPaired) + square * sum;
            omitted *= square;
        }
        return -(x * square * sum.Widened(omitted.Size));
    }

    /// <summary>x to about 4e-3, and to that share of itself if it is small.</summary>
    private static Wire Guess(Wire mean, Start start)
    {
        var e = Sqrt(MultiplyAdd(start.Offset, start.Offset, start.Slope * start.Slope));
        var firstMean = Atan2(start.Slope, start.Offset) - start.Slope;
        var total = mean + firstMean;
        var withinTurn = MultiplyAdd(Round(total * (1 / Math.Tau)), -Math.Tau, total);
        var general = MultiplyAdd(e, SineOfAnomaly(withinTurn, e), mean - start.Slope);
        var shortArc = 1e-3 * start.Radius * Sqrt(start.Radius);
        return Below(Abs(mean), shortArc, mean * (1 / start.Radius), general);
    }

    /// <summary>sin E for a mean anomaly within ±π, to about 2e-3, by Mikkola's cubic (Celestial Mechanics 40, 1987).</summary>
    private static Wire SineOfAnomaly(Wire mean, Wire e)
    {
        var scale = 1 / MultiplyAdd(4, e, 0.5);
        var alpha = (1 - e) * scale;
        var beta = mean * (0.5 * scale);
        var z2 = TwoThirdsPower(Abs(beta) + Sqrt(MultiplyAdd(beta, beta, alpha * alpha * alpha)));
        var s = 2 * beta * z2 / MultiplyAdd(z2, z2 + alpha, alpha * alpha);
        var s2 = s * s;
        s = MultiplyAdd(s2 * s2, s * (-0.078 / (1 + e)), s);
        return s * MultiplyAdd(-4 * s, s, 3);
    }

    /// <summary>y^(2/3) to about 1e-4: a double's bits are nearly its logarithm, and one step of Halley's method follows.</summary>
    private static Wire TwoThirdsPower(Wire y)
    {
        var rough = FromBits(MultiplyAdd(Bits(y), 2.0 / 3, BitConverter.DoubleToInt64Bits(0.97) / 3.0));
        var cube = rough * rough * rough;
        var square = y * y;
        return rough * MultiplyAdd(2, square, cube) / MultiplyAdd(2, cube, square);
    }

    private static Wire Improve(Wire x, Wire mean, Start start)
    {
        var (cos, sin) = Elementary.HalfAngles(x);
        var residual = MultiplyAdd(sin + sin, MultiplyAdd(start.Slope, sin, -start.Offset * cos), x - mean);
        return x + Step(residual, cos, sin, start).Length;
    }

    /// <summary>The step that removes a residual, by reverting its Taylor series to third order, and 1/r.</summary>
    private static (Wire Length, Wire Inverse) Step(Wire residual, Wire cosHalf, Wire sinHalf, Start start)
    {
        var sine = (sinHalf + sinHalf) * cosHalf;
        var versine = (sinHalf + sinHalf) * sinHalf;
        var inverse = 1 / Abs(MultiplyAdd(start.Offset, versine, MultiplyAdd(start.Slope, sine, start.Radius)));
        var second = 0.5 * MultiplyAdd(start.Offset, sine, MultiplyAdd(-start.Slope, versine, start.Slope)) * inverse;
        var third = MultiplyAdd(inverse, 1.0 / 6, -1.0 / 6);
        var newton = -residual * inverse;
        var cubic = MultiplyAdd(second + second, second, -third);
        return (MultiplyAdd(newton * newton, MultiplyAdd(cubic, newton, -second), newton), inverse);
    }

    /// <summary>r₀, e cos E₀ and e sin E₀.</summary>
    private sealed record Start(Wire Radius, Wire Offset, Wire Slope);
}
