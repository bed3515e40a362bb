using static SymbolicRendezvous.Symbolic.Wire;

namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// A double with a bound on its error that costs little to run: <paramref name="Roundings"/> of itself, which are counted while
/// compiling, plus an <see cref="Excess"/> that a sum brings and a <see cref="Drift"/> that a quotient brings.
/// It holds while the <paramref name="Reach"/> is within its limit.
/// </summary>
internal sealed record QuickEstimate(Wire Value, double Roundings, Reach Reach)
{
    /// <summary>Within this reach nothing overflows, and no underflow grows to 1e-213, which is the least error that counts.</summary>
    public const double MostReach = 1e64;

    // An excess counts a rounding as this, in place of 2^−53, so that it does not vanish when it is added to the value's size.
    private const double Unit = 1.0 / (1 << 20);

    // A longer sum is taken in halves, in which a term meets fewer roundings.
    private const int LongestChain = 5;

    public static QuickEstimate One { get; } = new(1, 0, Reach.One);

    /// <summary>A further absolute error, magnified from 2^−53 to <see cref="Unit"/>.</summary>
    public Wire Excess { get; private init; } = 0;

    /// <summary>A further relative error, magnified likewise.</summary>
    public Wire Drift { get; private init; } = 0;

    /// <summary>Holds if the drift is below 2^−20, so that a bound of first order is enough for it.</summary>
    public Comparison HasLittleDrift => new(Drift, Unit / Estimate.DoubleUnit / (1 << 20));

    /// <summary>Holds if the error is within the tolerance, or is far below the least entry that counts.</summary>
    public Comparison IsAccurate
    {
        get
        {
            var spare = (Estimate.Tolerance / (1.01 * Estimate.DoubleUnit) - Roundings) * Unit - Drift;
            return Excess.IsZero ? new(0, spare) : new(Doubt.Excess, MultiplyAdd(Doubt.Size, spare, Estimate.LeastSize));
        }
    }

    /// <summary>The size plus the excess. Those of factors multiply to that of their product.</summary>
    private Wire Ceiling
    {
        get => field ?? Abs(Value) + Excess;
        init;
    }

    /// <summary>The excess and the size of the only factor that has one. Their ratio is this number's, without the other factors.</summary>
    private (Wire Excess, Wire Size) Doubt
    {
        get => field.Size is null ? (Excess, Abs(Value)) : field;
        init;
    }

    public static QuickEstimate operator -(QuickEstimate a) => a with { Value = -a.Value };

    public static QuickEstimate operator *(QuickEstimate a, QuickEstimate b)
    {
        bool isExact = a.Value.IsPowerOfTwo || b.Value.IsPowerOfTwo;
        var product = new QuickEstimate(a.Value * b.Value, a.Roundings + b.Roundings + (isExact ? 0 : 1), a.Reach * b.Reach)
        {
            Drift = a.Drift + b.Drift,
        };
        if (b.Excess.IsZero)
            return product with { Excess = a.Excess * Abs(b.Value), Doubt = a.Doubt };
        if (a.Excess.IsZero)
            return product with { Excess = b.Excess * Abs(a.Value), Doubt = b.Doubt };
        var ceiling = a.Ceiling * b.Ceiling;
        return product with { Excess = ceiling - Abs(product.Value), Ceiling = ceiling };
    }

    /// <summary>A number in doubles that has the running bound.</summary>
    public static QuickEstimate Of(Estimate number)
    {
        var value = number.Value.High;
        var excess = (number.Size - Abs(value)) * (number.Roundings * Unit);
        var ceiling = Abs(value) + excess;
        return new(value, number.Roundings, Reach.Of(ceiling)) { Excess = excess, Ceiling = ceiling };
    }

    /// <summary>Σ kᵢmᵢ for fixed k. The weight of each m in the bound is fixed too, so that a term's bound takes one operation.</summary>
    public static QuickEstimate Sum(ReadOnlySpan<(Estimate Coefficient, QuickEstimate Monomial)> terms)
    {
        var reach = Reach.None;
        foreach (var (coefficient, monomial) in terms)
            reach += Reach.Of(coefficient.Size) * monomial.Reach;

        // The last rounding is a share of the sum, and not of its terms.
        var (value, excess) = PartialSum(terms, laterRoundings: -1);
        return new(value, 1, reach) { Excess = excess };
    }

    /// <summary>1/this, whose bound holds if it <see cref="HasLittleDrift"/>.</summary>
    public QuickEstimate Reciprocal()
    {
        var value = 1 / Value;
        var size = Abs(value);
        return new(value, Roundings + 1, Reach.Of(size)) { Drift = MultiplyAdd(Excess, size, Drift) };
    }

    /// <summary>This, but for another form of the same number while a is below b.</summary>
    public QuickEstimate Unless(Wire a, Wire b, Estimate other) =>
        new(Below(a, b, other.Value.High, Value), Roundings, Reach)
        {
            Excess = Below(a, b, other.Size * (other.Roundings * Unit), MultiplyAdd(Abs(Value), Drift, Excess)),
        };

    private static (Wire Value, Wire Excess) PartialSum(
        ReadOnlySpan<(Estimate Coefficient, QuickEstimate Monomial)> terms,
        int laterRoundings
    )
    {
        if (terms.Length > LongestChain)
        {
            var first = PartialSum(terms[..(terms.Length / 2)], laterRoundings + 1);
            var second = PartialSum(terms[(terms.Length / 2)..], laterRoundings + 1);
            return (first.Value + second.Value, first.Excess + second.Excess);
        }
        Wire value = 0;
        Wire excess = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            var (coefficient, monomial) = terms[i];
            bool isExact = i == 0 && coefficient.Value.High.IsPowerOfTwo;
            var (weight, size) = monomial.ErrorAfter(coefficient.Roundings + terms.Length - i + laterRoundings - (isExact ? 1 : 0));
            value = Fused(coefficient.Value.High, monomial.Value, value);
            excess = MultiplyAdd(coefficient.Size * weight, size, excess);
        }
        return (value, excess);
    }

    /// <summary>The whole error after more roundings, as a constant times a size that most sums can share.</summary>
    private (double Weight, Wire Size) ErrorAfter(double more)
    {
        if (Excess.IsZero && Drift.IsZero)
            return ((Roundings + more) * Unit, Abs(Value));
        double shared = Roundings + (more > 0 ? 1 : 0);
        return (more > 1 ? (Roundings + more) / shared : 1, MultiplyAdd(Abs(Value), shared * Unit + Drift, Excess));
    }
}
