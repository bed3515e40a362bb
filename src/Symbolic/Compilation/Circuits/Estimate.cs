using static SymbolicRendezvous.Symbolic.Wire;

namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// A computed number with a bound on its error: <paramref name="Roundings"/> × <see cref="Unit"/> × <paramref name="Size"/>, to
/// first order (Higham, Accuracy and Stability of Numerical Algorithms, chapter 3).
/// </summary>
/// <param name="Value">The number. Its low part is zero unless it <paramref name="IsPaired"/>.</param>
/// <param name="Size">What the number would be if nothing in it cancelled; NaN if no bound holds.</param>
/// <param name="Roundings">The most roundings that any of its terms has been through.</param>
/// <param name="IsPaired">Whether the arithmetic is in pairs of doubles. Operands must agree in this.</param>
internal sealed record Estimate(Pair Value, Wire Size, double Roundings, bool IsPaired)
{
    /// <summary>The relative error that a kernel's entries may have.</summary>
    public const double Tolerance = 1e-13;

    /// <summary>2^−53: the error of one operation on doubles.</summary>
    public const double DoubleUnit = 1.0 / (1L << 53);

    /// <summary>2^−102: the error of one operation on pairs, which is a few times the square of the above.</summary>
    public const double PairUnit = 16 * DoubleUnit * DoubleUnit;

    /// <summary>Every size is at least this, so that the bound covers what underflows.</summary>
    public const double LeastSize = 1e-270;

    /// <summary>Beyond this an argument is not reduced exactly.</summary>
    public const double MostArgument = 1e12;

    // An entry below this is held to the tolerance of an entry of this size, so that an exact zero can be trusted.
    private const double LeastEntry = 1e-200;

    // A count that is not worth the extra operations of a finer bound.
    private const double FewRoundings = 4;

    public double Unit => IsPaired ? PairUnit : DoubleUnit;

    /// <summary>Positive if the error is within the <see cref="Tolerance"/>, with room for rounding a pair to a double.</summary>
    public Wire Margin => MultiplyAdd(Size, -1.01 * Math.Max(Roundings, 1) * Unit / Tolerance, Abs(Value.High) + LeastEntry);

    /// <summary>The bound on the absolute error.</summary>
    public Wire Error => Size * (Roundings * Unit);

    public Wire Rounded => Value.High + Value.Low;

    /// <summary>Whether it may be far smaller than its size, as a sum may. This picks between two valid bounds.</summary>
    private bool MayCancel { get; init; }

    public static Estimate operator -(Estimate a) => a with { Value = -a.Value };

    public static Estimate operator +(Estimate a, Estimate b) =>
        new(
            a.IsPaired ? a.Value + b.Value : a.Value.High + b.Value.High,
            a.Size + b.Size,
            Math.Max(a.Roundings, b.Roundings) + 1,
            a.IsPaired
        )
        {
            MayCancel = true,
        };

    public static Estimate operator -(Estimate a, Estimate b) => a + -b;

    public static Estimate operator *(Estimate a, Estimate b)
    {
        bool isExact = a.IsPaired && a.Value.Low.IsZero && b.Value.Low.IsZero;
        isExact |= a.Value.High.IsPowerOfTwo && a.Value.Low.IsZero;
        var (size, roundings) = ProductBound(a, b, LeastSize);
        return new(a.IsPaired ? a.Value * b.Value : a.Value.High * b.Value.High, size, roundings + (isExact ? 0 : 1), a.IsPaired)
        {
            MayCancel = a.MayCancel || b.MayCancel,
        };
    }

    /// <summary>A double that is taken as exact.</summary>
    public static Estimate Exact(Wire value, bool isPaired) => new(value, Abs(value) + LeastSize, 0, isPaired);

    public static Estimate Of(Rational value, bool isPaired)
    {
        Wire rounded = value.ToDouble();
        bool isExact = value.IsZero || (value.Denominator.IsPowerOfTwo && value.Bits <= 53);
        double size = Math.Abs(rounded.Number) + LeastSize;
        return new(isPaired && !isExact ? Pair.Of(value) : rounded, size, isExact ? 0 : 1, isPaired);
    }

    /// <summary>A pair with this absolute error. Its count is so high that those of later operations hardly magnify the error.</summary>
    public static Estimate Within(Pair value, Wire error)
    {
        const double Count = 4096;
        return new(value, MultiplyAdd(error, 1 / (Count * PairUnit), Abs(value.High)), Count, true);
    }

    public static Estimate Pi(bool isPaired) => new(new(Math.PI, isPaired ? Elementary.Pi[1] : 0), Math.PI, 1, isPaired);

    /// <summary><paramref name="then"/> while a is below b.</summary>
    public static Estimate Choose(Wire a, Wire b, Estimate then, Estimate otherwise)
    {
        var value = new Pair(Below(a, b, then.Value.High, otherwise.Value.High), Below(a, b, then.Value.Low, otherwise.Value.Low));

        // The usual case keeps its count of roundings, and the other makes up any difference in its size.
        double roundings = Math.Max(otherwise.Roundings, 2);
        var size = Below(a, b, then.Size * Math.Max(1, then.Roundings / roundings), otherwise.Size);
        return new(value, size, roundings, otherwise.IsPaired) { MayCancel = true };
    }

    /// <summary>This plus ab, with one rounding where the processor allows.</summary>
    public Estimate PlusProduct(Estimate a, Estimate b)
    {
        if (IsPaired)
            return this + a * b;
        var value = MultiplyAdd(a.Value.High, b.Value.High, Value.High);

        // A series is led by its constant, so the roundings of its later terms go into their sizes, and do not pile up in the count.
        if (Value.High.Op == Op.Constant && a.Roundings + b.Roundings > FewRoundings)
        {
            var weighted = a.Size * ((a.Roundings + b.Roundings) / FewRoundings);
            return new(value, MultiplyAdd(weighted, b.Size, Size), FewRoundings + 1, false) { MayCancel = true };
        }
        var (size, roundings) = ProductBound(a, b, Size);
        return new(value, size, Math.Max(Roundings, roundings) + 1, false) { MayCancel = true };
    }

    public Estimate Reciprocal()
    {
        var value = IsPaired ? Value.Reciprocal() : 1 / Value.High;
        var growth = Size * Abs(value.High);
        return this with
        {
            Value = value,
            Size = IfClearOfZero(growth, MultiplyAdd(growth, Abs(value.High), LeastSize)),
            Roundings = Roundings + 1,
        };
    }

    public Estimate Sqrt()
    {
        var value = IsPaired ? Value.Sqrt() : Wire.Sqrt(Value.High);
        var growth = Size / Value.High;
        return this with { Value = value, Size = IfClearOfZero(growth, growth * value.High), Roundings = Roundings / 2 + 1 };
    }

    /// <summary>The cosine and sine of half of this, which must be paired.</summary>
    public (Estimate Cos, Estimate Sin) HalfAngles(bool isPaired)
    {
        const double OwnRoundings = 3;
        var (cos, sin) = isPaired ? Elementary.PairedHalfAngles(Value) : Elementary.HalfAngles(Value);
        var spread = Spread(isPaired) * (0.5 / OwnRoundings);
        return (new(cos, Abs(cos.High) + spread, OwnRoundings, isPaired), new(sin, Abs(sin.High) + spread, OwnRoundings, isPaired));
    }

    /// <summary>The exponential of this, which must be paired.</summary>
    public Estimate Exp(bool isPaired)
    {
        var value = isPaired ? Elementary.PairedExp(Value) : Elementary.Exp(Value);
        return new(value, MultiplyAdd(value.High, 1 + Spread(isPaired), LeastSize), 4, isPaired);
    }

    /// <summary>This less the nearest multiple of 2π. It must be paired.</summary>
    public Estimate WithinOneTurn()
    {
        var rest = Elementary.Less(Value, Round(Value.High * (1 / Math.Tau)), [.. Elementary.Pi.Select(part => 2 * part)]);
        return new(rest, Abs(rest.High) + Spread(isPaired: true), 1, true);
    }

    /// <summary>A pair rounded to a double. Cancellation within the pair hardly shows in the result.</summary>
    public Estimate Narrowed() =>
        Roundings == 0 && Value.Low.IsZero
            ? Exact(Value.High, false)
            : new(Rounded, MultiplyAdd(Size, Roundings * PairUnit / DoubleUnit, Abs(Rounded) + LeastSize), 1, false);

    /// <summary>The same number, with a further absolute error.</summary>
    public Estimate Widened(Wire error)
    {
        double roundings = Math.Max(Roundings, 1);
        return this with { Size = MultiplyAdd(error, 1 / (roundings * Unit), Size), Roundings = roundings };
    }

    /// <summary>The size of ab plus something else, and the roundings that a and b bring to it.</summary>
    private static (Wire Size, double Roundings) ProductBound(Estimate a, Estimate b, Wire plus)
    {
        if (b.MayCancel && (!a.MayCancel || b.Roundings > a.Roundings))
            return ProductBound(b, a, plus);

        // If b cannot cancel, the second bound gains only where the count of b would be much of the sum.
        bool isWorthIt = b.MayCancel || (a.MayCancel && b.Roundings > FewRoundings && a.Roundings > b.Roundings / 2);
        if (!isWorthIt)
            return (MultiplyAdd(a.Size, b.Size, plus), a.Roundings + b.Roundings);

        // Each error is multiplied by the other's value and not by its size, so what cancels in a does not magnify the error of b.
        var mostOfB = MultiplyAdd(b.Size, b.Roundings * b.Unit, Abs(b.Value.High));
        var weightedB = b.Size * (b.Roundings / a.Roundings);
        return (MultiplyAdd(a.Size, mostOfB, MultiplyAdd(weightedB, Abs(a.Value.High), plus)), a.Roundings);
    }

    /// <summary>A first-order bound holds for a quotient or root only if the first ten bits of the operand are right.</summary>
    private Wire IfClearOfZero(Wire growth, Wire size) => Below(1 / (1024 * (Roundings + 1) * Unit), growth, double.NaN, size);

    /// <summary>The absolute error of this paired argument and of its reduction, in units of the given arithmetic.</summary>
    private Wire Spread(bool isPaired)
    {
        double ofReduction = isPaired ? 4 * DoubleUnit : DoubleUnit;
        double share = Roundings * (isPaired ? 1 : PairUnit / DoubleUnit) + ofReduction;
        return Below(MostArgument, Size, double.NaN, Size * share);
    }
}
