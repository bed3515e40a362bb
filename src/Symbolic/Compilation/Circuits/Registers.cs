using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// Shares a few variables among the results of instructions, and puts the rest in memory. Given more variables than the processor has
/// registers, the JIT keeps the long-lived ones there and sends every step of a sum through memory.
/// </summary>
internal static class Registers
{
    // The JIT needs the others for operands that it loads, and for constants.
    public static int Count { get; } = Avx512F.IsSupported || AdvSimd.Arm64.IsSupported ? 26 : 12;

    /// <summary>Gives each result a register, and a slot in memory if it must give that up. Returns the number of slots.</summary>
    /// <param name="instructions">The instructions.</param>
    /// <param name="starts">The places at which no register keeps its value.</param>
    public static int Assign(List<Instruction> instructions, List<int> starts)
    {
        var holders = new Instruction?[Count];
        var nextReads = new int[Count];
        for (int at = 0; at < instructions.Count; at++)
        {
            if (starts.Contains(at))
            {
                foreach (var holder in holders)
                    holder?.EvictedAt = at;
                Array.Clear(holders);
            }
            var instruction = instructions[at];
            foreach (var operand in instruction.Operands)
            {
                if (operand.Source is { EvictedAt: int.MaxValue } source)
                    nextReads[source.Register] = NextRead(source, at);
            }
            if (instruction.Readers.Count == 0)
                continue;

            // Belady's rule: take the register that is read last, or never again.
            int register = 0;
            for (int other = 1; other < Count && holders[register] is not null; other++)
            {
                if (holders[other] is null || nextReads[other] > nextReads[register])
                    register = other;
            }
            holders[register]?.EvictedAt = at + 1;
            holders[register] = instruction;
            instruction.Register = register;
            nextReads[register] = instruction.Readers[0];
        }
        return AssignSlots(instructions);
    }

    private static int NextRead(Instruction source, int after)
    {
        foreach (int reader in source.Readers)
        {
            if (reader > after)
                return reader;
        }
        return int.MaxValue;
    }

    private static int AssignSlots(List<Instruction> instructions)
    {
        // For each slot, the place of its last reader.
        var ends = new List<int>();
        for (int at = 0; at < instructions.Count; at++)
        {
            if (instructions[at] is not { Readers: [.., int last] } instruction || last < instruction.EvictedAt)
                continue;
            int slot = 0;
            while (slot < ends.Count && ends[slot] > at)
                slot++;
            if (slot == ends.Count)
                ends.Add(0);
            ends[slot] = last;
            instruction.Slot = slot;
        }
        return ends.Count;
    }
}
