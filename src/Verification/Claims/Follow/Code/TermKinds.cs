namespace SymbolicRendezvous.Verification.Claims.SourceCode;

internal sealed class Literal : Term
{
    public Literal(Rational value)
        : base([]) => (Constant, Value) = (value, value.ToDouble());

    public double Value { get; }

    protected override long Kind => BitConverter.DoubleToInt64Bits(Value);
}

internal sealed class Pi() : Term([])
{
    protected override long Kind => 1;
}

/// <summary>A value that comes from outside, or that could not be followed. Each one is a symbol of its own.</summary>
internal sealed class Opaque : Term
{
    public Opaque(params Term[] operands)
        : base(operands) => IsFixed = false;

    /// <summary>Why it could not be followed; null for an input.</summary>
    public string? Reason { get; init; }

    /// <summary>Whether it is what became of its operands when something was done to them that could not be followed.</summary>
    public bool IsSpoilt { get; init; }

    /// <summary>Whether it is its operand, cut or rounded to fewer digits.</summary>
    public bool IsCut { get; init; }

    /// <summary>Whether it comes of what would fail, such as a product that does not fit, or of a solve that is lost.</summary>
    public bool IsFailure { get; init; }

    /// <summary>Whether it is a ^ b, in a language where that is no power.</summary>
    public bool IsCaret { get; init; }

    /// <summary>For q[3:], the array and the index that it starts at.</summary>
    public (Term Array, int Offset)? Tail { get; init; }

    protected override long Kind => IsSpoilt ? 2 : 3;
}

/// <summary>A value as it was assigned to a name, or written as an entry of an array.</summary>
internal sealed class Named : Term
{
    public Named(Term meaning)
        : base([meaning]) => (Constant, IsInteger) = (meaning.Constant, meaning.IsInteger);

    public Term Meaning => Operands[0];

    protected override long Kind => 4;
}

internal enum Operation
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Power,
    Sine,
    Cosine,
    Exponential,
}

internal sealed class Formula : Term
{
    public Formula(Operation operation, params Term[] operands)
        : base(operands)
    {
        Operation = operation;
        HasWave |= IsWave;
    }

    public Operation Operation { get; }

    public bool IsWave => Operation is Operation.Sine or Operation.Cosine;

    protected override long Kind => 10 + (int)Operation;
}

internal enum MatrixFunction
{
    Inverse,
    Exponential,

    /// <summary>The exponential of each entry by itself.</summary>
    EntrywiseExponential,
}

/// <summary>One entry of a function of a square matrix. Its operands are that matrix, row by row.</summary>
internal sealed class MatrixEntry : Term
{
    public MatrixEntry(MatrixFunction function, Term[] matrix, int index)
        : base(matrix)
    {
        (Function, Index) = (function, index);
        HasWave |= function != MatrixFunction.Inverse;
    }

    public MatrixFunction Function { get; }

    public int Index { get; }

    public int Side => (int)Math.Sqrt(Operands.Length);

    protected override long Kind => 100 + 3 * Index + (int)Function;
}
