namespace SymbolicRendezvous.Symbolic;

/// <summary>One operation of a circuit. Equal gates of a circuit are one object.</summary>
internal sealed class Gate(Op op, Gate[] operands, double number) : IEquatable<Gate>
{
    public Op Op => op;

    public Gate[] Operands => operands;

    /// <inheritdoc cref="Wire.Number"/>
    public double Number => number;

    /// <summary>Its place in the circuit.</summary>
    public int Index { get; init; }

    /// <summary>Whether its third operand is computed only if it is chosen.</summary>
    public bool IsChoice => op is Op.Below or Op.EachBelow;

    public bool IsCheck => op is Op.Check or Op.EachCheck;

    public bool Equals(Gate? other)
    {
        if (other is null || op != other.Op || !number.Equals(other.Number))
            return false;
        for (int i = 0; i < operands.Length; i++)
        {
            if (operands[i].Index != other.Operands[i].Index)
                return false;
        }
        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as Gate);

    public override int GetHashCode()
    {
        int hash = number.GetHashCode() + (int)op;
        foreach (var operand in operands)
            hash = hash * 7919 + operand.Index;
        return hash;
    }
}
