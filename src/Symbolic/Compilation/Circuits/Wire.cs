namespace SymbolicRendezvous.Symbolic;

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
