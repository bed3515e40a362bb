namespace SymbolicRendezvous.Symbolic;

internal enum InstructionKind
{
    /// <summary>Applies a gate's operation.</summary>
    Compute,

    /// <summary>Writes an output.</summary>
    Store,

    /// <summary>Starts the instructions that run only if a &lt; b.</summary>
    Open,

    /// <summary>Ends them, and chooses between the two results.</summary>
    Close,
}

/// <summary>A gate as an instruction reads it: from the <paramref name="Source"/> that computed it, or else as a constant or an input.</summary>
internal sealed record Operand(Gate Gate, Instruction? Source, bool IsNegated);

internal sealed class Instruction(InstructionKind kind, Gate gate, Operand[] operands)
{
    public InstructionKind Kind => kind;

    public Gate Gate => gate;

    public Operand[] Operands => operands;

    /// <summary>The output that a store writes.</summary>
    public int Output { get; init; }

    /// <summary>The places of the instructions that read its result, in order.</summary>
    public List<int> Readers { get; } = [];

    /// <summary>The register that holds its result before the place <see cref="EvictedAt"/>.</summary>
    public int Register { get; set; }

    public int EvictedAt { get; set; } = int.MaxValue;

    /// <summary>Where its result is in memory, if it is evicted.</summary>
    public int? Slot { get; set; }
}
