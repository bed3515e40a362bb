namespace SymbolicRendezvous.Symbolic;

/// <summary>A circuit as a list of instructions, in which what only one side of a choice needs is within a branch.</summary>
internal sealed class Schedule
{
    private readonly List<Instruction> instructions = [];
    private readonly Instruction?[] sources;

    private Schedule(int gates) => sources = new Instruction?[gates];

    public static List<Instruction> Of(Circuit circuit)
    {
        var schedule = new Schedule(circuit.Gates.Count);
        bool[] needed = AlwaysNeeded(circuit);
        var outputs = new List<int>?[needed.Length];
        for (int k = 0; k < circuit.Outputs.Count; k++)
            (outputs[circuit.Outputs[k].Index] ??= []).Add(k);
        foreach (var gate in circuit.Gates.Where(gate => needed[gate.Index]))
        {
            var value = schedule.Read(gate, null);
            foreach (int output in outputs[gate.Index] ?? [])
                schedule.Add(new(InstructionKind.Store, gate, [value]) { Output = output });
        }
        return schedule.instructions;
    }

    /// <summary>Marks the gates that are needed whichever way the branches go.</summary>
    private static bool[] AlwaysNeeded(Circuit circuit)
    {
        var needed = new bool[circuit.Gates.Count];
        foreach (var gate in circuit.Outputs.Concat(circuit.Checks))
            needed[gate.Index] = true;
        for (int k = needed.Length - 1; k >= 0; k--)
        {
            var gate = circuit.Gates[k];
            for (int i = 0; needed[k] && i < gate.Operands.Length; i++)
            {
                bool isWithinBranch = gate.IsChoice && i == 2;
                needed[gate.Operands[i].Index] |= !isWithinBranch;
            }
        }
        return needed;
    }

    /// <summary>Adds what computes a gate, unless that is done.</summary>
    /// <param name="gate">The gate.</param>
    /// <param name="inBranch">Within a branch, collects the gates that are not computed outside it.</param>
    private Operand Read(Gate gate, List<Gate>? inBranch)
    {
        if (gate.Operands.Length == 0)
            return new(gate, null, false);

        // A sign mostly merges into the operation that reads it.
        if (gate.Op == Op.Negate)
            return Read(gate.Operands[0], inBranch) with { IsNegated = true };
        if (sources[gate.Index] is null)
        {
            sources[gate.Index] = gate.IsChoice ? Branch(gate, inBranch) : Compute(gate, inBranch);
            inBranch?.Add(gate);
        }
        return new(gate, sources[gate.Index], false);
    }

    private Instruction Compute(Gate gate, List<Gate>? inBranch)
    {
        // The last operand of a multiply-add is the sum so far, so taking it first keeps the fewest values waiting.
        var operands = new Operand[gate.Operands.Length];
        for (int i = operands.Length - 1; i >= 0; i--)
            operands[i] = Read(gate.Operands[i], inBranch);
        return Add(new(InstructionKind.Compute, gate, operands));
    }

    private Instruction Branch(Gate gate, List<Gate>? inBranch)
    {
        var a = Read(gate.Operands[0], inBranch);
        var b = Read(gate.Operands[1], inBranch);
        var otherwise = Read(gate.Operands[3], inBranch);
        Add(new(InstructionKind.Open, gate, [a, b]));
        var within = new List<Gate>();
        var then = Read(gate.Operands[2], within);
        foreach (var own in within)
            sources[own.Index] = null;
        return Add(new(InstructionKind.Close, gate, [a, b, then, otherwise]));
    }

    private Instruction Add(Instruction instruction)
    {
        foreach (var operand in instruction.Operands)
            operand.Source?.Readers.Add(instructions.Count);
        instructions.Add(instruction);
        return instruction;
    }
}
