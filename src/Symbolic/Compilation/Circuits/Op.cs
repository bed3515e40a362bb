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
