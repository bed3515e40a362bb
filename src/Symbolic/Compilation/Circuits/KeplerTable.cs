using static SymbolicRendezvous.Symbolic.Wire;

namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// Solves <see cref="KeplerCircuit"/>'s equation from a table of its solutions at even steps of m round one orbit. The cosine and sine
/// are right to about 60 bits, and x − sin x to a few roundings of a double.
/// </summary>
/// <remarks>
/// At the nearest node let r be the radius and B its slope over r. If m is d further on, x is δ further on, where
/// δ + (1/r − 1)(δ − sin δ) + B (1 − cos δ) = d/r. Since δ is short, doubles and a few terms of each series will do.
/// </remarks>
internal static class KeplerTable
{
    private const int Nodes = 256;

    // While δ²/r is below this, |Bδ| < 0.18 and the equation's slope is within 0.19 of one, which the counts of roundings assume.
    private const double MostBend = 1.0 / 64;

    // 2^−80: an entry's error may be this times its node's number, or its row is not used.
    private const double NodeError = 1.0 / (1L << 40) / (1L << 40);
    private const double LeastError = 1e-280;

    private const double Unit = Estimate.DoubleUnit;

    // The most error that a row's 1/r and B may have together.
    private const double SlopeError = Unit / 1024;

    /// <summary>The solution in pairs. It has no bound where δ is too long, as it is near the perigee if e is above 0.8.</summary>
    public static KeplerSolution Solve(Estimate mean, Estimate radius, Estimate slope)
    {
        var count = Round(mean.Value.High * (Nodes / Math.Tau));
        var onward = new Pair(
            Fused(count, -Math.Tau / Nodes, mean.Value.High),
            Fused(count, -2 * Elementary.Pi[1] / Nodes, mean.Value.Low)
        );
        var node = Row.Read(new LookupTable(Nodes, Row.Compute(Input(0, varies: true), radius, slope)), count);
        var (change, changeError) = Change(onward, node);

        // The error of m and of its reduction moves δ by 1/r times as much, over the equation's slope.
        changeError = MultiplyAdd(mean.Size * (1.25 * (mean.Roundings + 1) * mean.Unit), node.InverseRadius.High, changeError);
        changeError = Below(MostBend, change.High * change.High * node.InverseRadius.High, double.NaN, changeError);
        changeError = Below(Estimate.MostArgument, mean.Size, double.NaN, changeError);
        var nodeError = MultiplyAdd(Abs(Signed(count)), NodeError, LeastError);

        // The turn by δ/2 is in pairs to first order. The rest takes twelve roundings of the versine.
        var half = 0.5 * change.High;
        var (versine, excess) = Series(half);
        var sineLow = MultiplyAdd(0.5, change.Low, -excess);
        Pair Turned(Pair own, Pair other)
        {
            var first = other * half;
            var sum = Pair.ExactSum(own.High, first.High);
            return Pair.OrderedSum(sum.High, Fused(other.High, sineLow, Fused(-own.High, versine, sum.Low + (own.Low + first.Low))));
        }
        var sin = Turned(node.Sin, node.Cos);
        var error = MultiplyAdd(changeError, 0.5, MultiplyAdd(versine, 12 * Unit, nodeError));

        // The slope of x − sin x is 2 sin²(x/2).
        var (whole, roundingError) = Excess(node, change.High, Turns(count));
        var excessError = MultiplyAdd(2 * (sin.High * sin.High), changeError + Abs(change.Low), roundingError + nodeError);
        return new(
            Estimate.Within(whole, excessError),
            Estimate.Within(Turned(node.Cos, -node.Sin), error + NodeError),
            Estimate.Within(sin, error)
        );
    }

    private static Wire Turns(Wire count) => Floor(MultiplyAdd(count, 1.0 / Nodes, 0.5));

    /// <summary>A node's number within half a turn of zero, so that a small x keeps its relative accuracy on either side.</summary>
    private static Wire Signed(Wire count) => MultiplyAdd(Turns(count), -Nodes, count);

    /// <summary>δ and its error, by reverting the equation's series and one step of Chebyshev's method.</summary>
    private static (Pair Change, Wire Error) Change(Pair onward, Row node)
    {
        var overRadius = node.InverseRadius.High;
        var offset = overRadius - 1;
        var second = -0.5 * node.Slope;
        var third = MultiplyAdd(second, -node.Slope, offset * (-1.0 / 6));
        var linear = (onward.High + onward.Low) * overRadius;
        var guess = MultiplyAdd(linear * linear, MultiplyAdd(third, linear, second), linear);

        // The terms of first order cancel without rounding.
        var (versine, excess) = Series(guess);
        var residual = Fused(-onward.High, node.InverseRadius.Low, Fused(-onward.Low, overRadius, Fused(-onward.High, overRadius, guess)));
        residual = Fused(node.Slope, versine, Fused(offset, excess, residual));

        var sine = guess - excess;
        var inverse = 1 / MultiplyAdd(node.Slope, sine, MultiplyAdd(offset, versine, 1));
        var bend = MultiplyAdd(-0.5 * offset, sine, MultiplyAdd(-second, versine, second)) * inverse;
        var newton = -residual * inverse;
        var square = newton * newton;

        // Sixteen roundings of the later terms and of the step; the error of 1/r; and the step's own next term.
        var rounded = MultiplyAdd(Abs(node.Slope), versine, MultiplyAdd(overRadius, Abs(excess), Abs(newton)));
        var error = MultiplyAdd(rounded, 16 * Unit, Abs(guess) * (3 * SlopeError));
        return (Pair.OrderedSum(guess, MultiplyAdd(square, bend, newton)), MultiplyAdd(square * Abs(newton), 3 * overRadius, error));
    }

    /// <summary>x − sin x, and the error of rounding it.</summary>
    private static (Wire Value, Wire Error) Excess(Row node, Wire change, Wire turns)
    {
        var (versine, excess) = Series(change);
        var twiceSin = node.Sin.High + node.Sin.High;
        var first = twiceSin * node.Sin.High * (change - excess);
        var second = twiceSin * node.Cos.High * versine;
        var low = first + (second + excess + Fused(turns, 2 * Elementary.Pi[1], node.Excess.Low));
        var withinTurn = node.Excess.High + low;
        var value = Fused(turns, Math.Tau, withinTurn);
        var roundings = MultiplyAdd(Abs(first) + Abs(second), 11, MultiplyAdd(Abs(excess), 8, Abs(withinTurn) + Abs(value)));
        return (value, roundings * Unit);
    }

    /// <summary>1 − cos δ and δ − sin δ, each within five roundings for |δ| below 0.18.</summary>
    private static (Wire Versine, Wire Excess) Series(Wire change)
    {
        var square = change * change;
        var versine = -square * Elementary.Estrin(square, Elementary.Coefficients(2, 2, 5, -1));
        return (versine, -change * square * Elementary.Estrin(square, Elementary.Coefficients(3, 2, 5, -1)));
    }

    /// <summary>One row of the table: x − sin x, the cosine and sine of x/2, 1/r and B.</summary>
    private sealed record Row(Pair Excess, Pair Cos, Pair Sin, Pair InverseRadius, Wire Slope)
    {
        /// <summary>The columns of a row. Its 1/r is NaN unless all are as accurate as the solution assumes.</summary>
        public static Wire[] Compute(Wire row, Estimate firstRadius, Estimate firstSlope)
        {
            var number = Signed(row);
            var mean = Estimate.Exact(number * (2.0 / Nodes), true) * Estimate.Pi(true);
            var (excess, cos, sin) = KeplerCircuit.Solve(mean, firstRadius, firstSlope);
            var sine = (sin + sin) * cos;
            var versine = (sin + sin) * sin;
            var offset = Estimate.Of(1, true) - firstRadius;
            var inverse = (firstRadius + offset * versine + firstSlope * sine).Reciprocal();
            var slope = (firstSlope + offset * sine - firstSlope * versine) * inverse;

            var allowed = MultiplyAdd(Abs(number), NodeError, LeastError);
            var trusted = Below(excess.Error + sin.Error, allowed, inverse.Value.High, double.NaN);
            trusted = Below(cos.Error, allowed + NodeError, trusted, double.NaN);
            trusted = Below(inverse.Error + slope.Error, SlopeError, trusted, double.NaN);
            return
            [
                excess.Value.High,
                excess.Value.Low,
                cos.Value.High,
                cos.Value.Low,
                sin.Value.High,
                sin.Value.Low,
                trusted,
                inverse.Value.Low,
                slope.Rounded,
            ];
        }

        public static Row Read(LookupTable table, Wire row)
        {
            Wire At(int column) => Lookup(table, row, column);
            return new(new(At(0), At(1)), new(At(2), At(3)), new(At(4), At(5)), new(At(6), At(7)), At(8));
        }
    }
}
