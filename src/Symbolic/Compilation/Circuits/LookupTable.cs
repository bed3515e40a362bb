namespace SymbolicRendezvous.Symbolic;

/// <summary>Numbers that a circuit looks up, and that are worked out once for all its points.</summary>
/// <param name="Rows">A power of two. Row numbers are taken modulo this, so that no look-up can stray.</param>
/// <param name="Columns">Functions of the fixed inputs and of one varying input, which is the row's number.</param>
internal sealed record LookupTable(int Rows, Wire[] Columns)
{
    public int Length => Rows * Columns.Length;

    /// <summary>The circuit that writes one row.</summary>
    public Circuit ToCircuit(Circuit setUp)
    {
        var circuit = new Circuit(setUp);
        foreach (var column in Columns)
            circuit.Output(column);
        return circuit;
    }
}
