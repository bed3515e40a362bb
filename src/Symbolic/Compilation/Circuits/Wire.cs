namespace SymbolicRendezvous.Symbolic;

/// <summary>An operation on doubles that gives the same bits alone as in a lane of a vector.</summary>
internal enum Op
{
    Constant,

    /// <summary>An input that a batch shares.</summary>
    Fixed,

    /// <summary>An input that differs from point to point.</summary>
    Varying,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,

    /// <summary>ab + c with one rounding.</summary>
    FusedMultiplyAdd,

    /// <summary>ab + c, fused if the processor can.</summary>
    MultiplyAddEstimate,
    Abs,
    Sqrt,
    Round,
    Floor,

    /// <summary>Has no vector form, so its operands must be fixed.</summary>
    Atan2,

    /// <summary>The bits of a positive double, as a number.</summary>
    Bits,

    /// <summary>The double whose bits are this number.</summary>
    FromBits,

    /// <summary>a &lt; b ? c : d, where c is computed only if it is needed.</summary>
    Below,

    /// <summary>An entry of the circuit's <see cref="LookupTable"/>, in the row that the operand gives.</summary>
    Lookup,

    /// <summary>A check that a &lt; b. It has no value.</summary>
    Check,

    // Only Twins makes the rest.

    /// <summary>The first lanes of two operands, side by side.</summary>
    Join,

    /// <summary>One lane of the operand, in both.</summary>
    FirstLane,
    SecondLane,

    /// <summary><see cref="Below"/>, where the two lanes may choose differently.</summary>
    EachBelow,

    /// <summary><see cref="Check"/>, which must hold in both lanes.</summary>
    EachCheck,
}

/// <summary>Holds if <paramref name="Lower"/> is below <paramref name="Upper"/>, and so not if either is NaN.</summary>
internal sealed record Comparison(Wire Lower, Wire Upper);

/// <summary>A double that compiled code will compute. Arithmetic on wires records the operations and does not perform them.</summary>
internal sealed class Wire
{
    private readonly bool hasNoSign;

    private Wire(Op op, params Wire[] operands)
    {
        Op = op;
        Operands = operands;
        Varies = op == Op.Varying;
        foreach (var operand in operands)
            Varies |= operand.Varies;
        hasNoSign = op switch
        {
            Op.Abs => true,
            Op.Multiply => operands[0] == operands[1] || (operands[0].hasNoSign && operands[1].hasNoSign),
            _ => false,
        };
    }

    public Op Op { get; }

    public Wire[] Operands { get; }

    /// <summary>A constant's value, an input's index, or a look-up's column.</summary>
    public double Number { get; private init; }

    /// <summary>What a look-up reads.</summary>
    public LookupTable? Table { get; private init; }

    /// <summary>Whether it depends on a varying input.</summary>
    public bool Varies { get; }

    public bool IsZero => Is(0);

    public bool IsOne => Is(1);

    /// <summary>Whether multiplying by it is exact.</summary>
    public bool IsPowerOfTwo => Op == Op.Constant && double.IsPow2(Math.Abs(Number));

    public static implicit operator Wire(double value) => new(Op.Constant) { Number = value };

    public static Wire operator -(Wire a) =>
        a.Op switch
        {
            Op.Constant => 0 - a.Number,
            Op.Negate => a.Operands[0],
            _ => new Wire(Op.Negate, a),
        };

    public static Wire operator +(Wire a, Wire b)
    {
        if (a.IsZero)
            return b;
        if (b.IsZero)
            return a;
        if (a.Op == Op.Constant && b.Op == Op.Constant)
            return a.Number + b.Number;
        return b.Op == Op.Negate ? new(Op.Subtract, a, b.Operands[0]) : new(Op.Add, a, b);
    }

    public static Wire operator -(Wire a, Wire b) => a + -b;

    public static Wire operator *(Wire a, Wire b)
    {
        if (a.IsZero || b.IsOne)
            return a;
        if (b.IsZero || a.IsOne)
            return b;
        return a.Op == Op.Constant && b.Op == Op.Constant ? a.Number * b.Number : new Wire(Op.Multiply, a, b);
    }

    public static Wire operator /(Wire a, Wire b) => new(Op.Divide, a, b);

    public static Wire Input(int index, bool varies) => new(varies ? Op.Varying : Op.Fixed) { Number = index };

    /// <inheritdoc cref="Op.FusedMultiplyAdd"/>
    public static Wire Fused(Wire a, Wire b, Wire c) => IsOneOperation(a, b, c) ? a * b + c : new(Op.FusedMultiplyAdd, a, b, c);

    /// <inheritdoc cref="Op.MultiplyAddEstimate"/>
    public static Wire MultiplyAdd(Wire a, Wire b, Wire c) => IsOneOperation(a, b, c) ? a * b + c : new(Op.MultiplyAddEstimate, a, b, c);

    public static Wire Abs(Wire a) =>
        a.Op switch
        {
            Op.Constant => Math.Abs(a.Number),
            Op.Negate => Abs(a.Operands[0]),
            _ => a.hasNoSign ? a : new Wire(Op.Abs, a),
        };

    public static Wire Sqrt(Wire a) => new(Op.Sqrt, a);

    public static Wire Round(Wire a) => new(Op.Round, a);

    public static Wire Floor(Wire a) => new(Op.Floor, a);

    /// <inheritdoc cref="Op.Atan2"/>
    public static Wire Atan2(Wire y, Wire x) => new(Op.Atan2, y, x);

    /// <inheritdoc cref="Op.Bits"/>
    public static Wire Bits(Wire a) => new(Op.Bits, a);

    /// <inheritdoc cref="Op.FromBits"/>
    public static Wire FromBits(Wire a) => new(Op.FromBits, a);

    /// <inheritdoc cref="Op.Below"/>
    public static Wire Below(Wire a, Wire b, Wire then, Wire otherwise) =>
        then.IsZero && otherwise.IsZero ? then : new(Op.Below, a, b, then, otherwise);

    /// <inheritdoc cref="Op.Lookup"/>
    public static Wire Lookup(LookupTable table, Wire row, int column) => new(Op.Lookup, row) { Table = table, Number = column };

    private static bool IsOneOperation(Wire a, Wire b, Wire c) => a.IsZero || b.IsZero || c.IsZero || a.IsOne || b.IsOne;

    private bool Is(double value) => Op == Op.Constant && Number == value;
}
