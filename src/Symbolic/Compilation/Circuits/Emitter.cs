using System.Buffers;
using System.Reflection.Emit;

namespace SymbolicRendezvous.Symbolic;

/// <summary>A compiled circuit. It returns one bit for each lane, which is set if all checks hold there.</summary>
/// <param name="fixedInputs">The fixed inputs, side by side.</param>
/// <param name="varyingInputs">The varying inputs, <paramref name="stride"/> doubles apart.</param>
/// <param name="outputs">The outputs, likewise. They must not overlap the inputs.</param>
/// <param name="stride">Code for single doubles takes it as 1.</param>
internal delegate int MachineCode(ref double fixedInputs, ref double varyingInputs, ref double outputs, nint stride);

/// <summary>Turns a circuit into a delegate, over doubles or over vectors of them.</summary>
internal sealed class Emitter
{
    // The JIT does not optimise a method of over 20,000 of its instructions, so a longer circuit is cut into parts.
    private const int PartSize = 1000;

    // The arguments of a part. The first is an unused target, which makes a delegate quicker to call.
    private const byte FixedArgument = 1,
        VaryingArgument = 2,
        OutputArgument = 3,
        StrideArgument = 4,
        ScratchArgument = 5;

    private readonly Circuit circuit;
    private readonly Lanes lanes;
    private readonly DynamicMethod method;
    private readonly ILGenerator il;
    private readonly LocalBuilder[] registers;
    private readonly LocalBuilder scratch;

    // The lanes in which every check so far holds.
    private readonly LocalBuilder trusted;

    // For each open branch, the label of its other side.
    private readonly Stack<Label> branches = [];
    private int place;

    /// <param name="circuit">The circuit.</param>
    /// <param name="lanes">What it computes in.</param>
    /// <param name="ownSlots">The slots to take from the stack; null if the caller gives them, as it does to a part.</param>
    private Emitter(Circuit circuit, Lanes lanes, int? ownSlots)
    {
        this.circuit = circuit;
        this.lanes = lanes;
        var reference = typeof(double).MakeByRefType();
        Type[] arguments = [typeof(object), reference, reference, reference, typeof(nint)];
        method = new("Kernel", typeof(int), ownSlots is null ? [.. arguments, reference] : arguments, typeof(Emitter).Module, true)
        {
            InitLocals = false,
        };
        il = method.GetILGenerator();
        registers = [.. Enumerable.Range(0, Registers.Count).Select(_ => il.DeclareLocal(lanes.Type))];
        scratch = il.DeclareLocal(reference);
        trusted = il.DeclareLocal(typeof(int));
        il.Emit(OpCodes.Ldc_I4, (1 << lanes.Width) - 1);
        il.Emit(OpCodes.Stloc, trusted);
        if (ownSlots == 0)
            return;
        if (ownSlots is { } slots)
        {
            // One slot more lets the first start at a multiple of its size, so that none straddles two lines of the cache.
            int bytes = lanes.Length * sizeof(double);
            il.Emit(OpCodes.Ldc_I4, (slots + 1) * bytes);
            il.Emit(OpCodes.Localloc);
            il.Emit(OpCodes.Ldc_I4, bytes - 1);
            il.Emit(OpCodes.Add);
            il.Emit(OpCodes.Ldc_I4, -bytes);
            il.Emit(OpCodes.Conv_I);
            il.Emit(OpCodes.And);
        }
        else
            il.Emit(OpCodes.Ldarg_S, ScratchArgument);
        il.Emit(OpCodes.Stloc, scratch);
    }

    private delegate int PartCode(ref double fixedInputs, ref double varyingInputs, ref double outputs, nint stride, ref double scratch);

    public static MachineCode Compile(Circuit circuit, Lanes lanes)
    {
        var instructions = Schedule.Of(circuit);
        var cuts = Cuts(instructions);
        int slots = Registers.Assign(instructions, cuts);
        if (cuts.Count == 0)
            return new Emitter(circuit, lanes, slots).Emit<MachineCode>(instructions, 0, instructions.Count);
        int[] ends = [0, .. cuts, instructions.Count];
        var parts = ends.Zip(ends[1..], (start, end) => new Emitter(circuit, lanes, null).Emit<PartCode>(instructions, start, end));
        return Join([.. parts], slots * lanes.Length);
    }

    /// <summary>The places, outside any branch, at which a new part starts.</summary>
    private static List<int> Cuts(List<Instruction> instructions)
    {
        var cuts = new List<int>();
        int depth = 0;
        int length = 0;
        for (int at = 0; at < instructions.Count; at++)
        {
            if (++length > PartSize && depth == 0)
            {
                cuts.Add(at);
                length = 0;
            }
            if (instructions[at].Kind == InstructionKind.Open)
                depth++;
            else if (instructions[at].Kind == InstructionKind.Close)
                depth--;
        }
        return cuts;
    }

    private static MachineCode Join(PartCode[] codes, int scratchLength) =>
        (ref fixedInputs, ref varyingInputs, ref outputs, stride) =>
        {
            double[] scratch = ArrayPool<double>.Shared.Rent(scratchLength + 1);
            int trusted = -1;
            foreach (var code in codes)
                trusted &= code(ref fixedInputs, ref varyingInputs, ref outputs, stride, ref scratch[0]);
            ArrayPool<double>.Shared.Return(scratch);
            return trusted;
        };

    private T Emit<T>(List<Instruction> instructions, int start, int end)
        where T : Delegate
    {
        for (place = start; place < end; place++)
            Emit(instructions[place]);
        il.Emit(OpCodes.Ldloc, trusted);
        il.Emit(OpCodes.Ret);
        return method.CreateDelegate<T>(null);
    }

    private void Emit(Instruction instruction)
    {
        switch (instruction.Kind)
        {
            case InstructionKind.Compute:
                Compute(instruction);
                break;
            case InstructionKind.Store:
                Store(instruction);
                break;
            case InstructionKind.Open:
                Open(instruction);
                break;
            default:
                Close(instruction);
                break;
        }
        if (instruction.Slot is not { } slot)
            return;
        SlotAddress(slot);
        il.Emit(OpCodes.Ldloc, registers[instruction.Register]);
        lanes.Move(il, OpCodes.Stobj);
    }

    private void Store(Instruction instruction)
    {
        Address(OutputArgument, instruction.Output);
        if (lanes.Width == 1)
        {
            LoadDouble(instruction.Operands[0]);
            il.Emit(OpCodes.Stind_R8);
            return;
        }
        Load(instruction.Operands[0]);
        lanes.Move(il, OpCodes.Stobj);
    }

    private void Compute(Instruction instruction)
    {
        var gate = instruction.Gate;
        foreach (var operand in instruction.Operands)
        {
            if (gate.Op == Op.Join)
                LoadDouble(operand);
            else
                Load(operand);
        }
        if (gate.Op == Op.Lookup)
        {
            Offset(FixedArgument, circuit.TableStart + (int)gate.Number);
            il.Emit(OpCodes.Ldc_I4, circuit.Table!.Rows - 1);
            il.Emit(OpCodes.Ldc_I4, circuit.Table.Columns.Length);
            lanes.Lookup(il);
        }
        else if (gate.Op == Op.Join)
            lanes.Join(il);
        else
            lanes.Apply(il, gate.Op, gate.Operands.Length);
        if (gate.IsCheck)
        {
            il.Emit(OpCodes.Ldloc, trusted);
            il.Emit(OpCodes.And);
        }
        il.Emit(OpCodes.Stloc, gate.IsCheck ? trusted : registers[instruction.Register]);
    }

    private bool LanesAgree(Instruction choice) => lanes.Width == 1 && choice.Gate.Op == Op.Below;

    private void Open(Instruction instruction)
    {
        branches.Push(il.DefineLabel());
        Load(instruction.Operands[0]);
        Load(instruction.Operands[1]);
        if (LanesAgree(instruction))
            lanes.Apply(il, Op.Check, 2);
        else
            lanes.Call(il, "LessThanAny", 2);
        il.Emit(OpCodes.Brfalse, branches.Peek());
    }

    private void Close(Instruction instruction)
    {
        var operands = instruction.Operands;
        var end = il.DefineLabel();
        if (LanesAgree(instruction))
            Load(operands[2]);
        else
        {
            Load(operands[0]);
            Load(operands[1]);
            lanes.Call(il, "LessThan", 2);
            Load(operands[2]);
            Load(operands[3]);
            lanes.Call(il, "ConditionalSelect", 3);
        }
        il.Emit(OpCodes.Stloc, registers[instruction.Register]);
        il.Emit(OpCodes.Br, end);
        il.MarkLabel(branches.Pop());
        Load(operands[3]);
        il.Emit(OpCodes.Stloc, registers[instruction.Register]);
        il.MarkLabel(end);
    }

    private void Load(Operand operand)
    {
        if (operand.Source is not { } source)
            LoadLeaf(operand.Gate);
        else if (place < source.EvictedAt)
            il.Emit(OpCodes.Ldloc, registers[source.Register]);
        else
        {
            SlotAddress(source.Slot!.Value);
            lanes.Move(il, OpCodes.Ldobj);
        }
        if (operand.IsNegated)
            lanes.Apply(il, Op.Negate, 1);
    }

    private void LoadDouble(Operand operand)
    {
        if (operand is { Gate.Op: Op.Constant, IsNegated: false })
        {
            il.Emit(OpCodes.Ldc_R8, operand.Gate.Number);
            return;
        }
        Load(operand);
        lanes.ToDouble(il);
    }

    private void LoadLeaf(Gate gate)
    {
        switch (gate.Op)
        {
            case Op.Constant:
                il.Emit(OpCodes.Ldc_R8, gate.Number);
                lanes.Spread(il);
                break;
            case Op.Fixed:
                Offset(FixedArgument, (int)gate.Number);
                il.Emit(OpCodes.Ldind_R8);
                lanes.Spread(il);
                break;
            case Op.Varying when lanes.Width == 1:
                Offset(VaryingArgument, (int)gate.Number);
                il.Emit(OpCodes.Ldind_R8);
                lanes.Spread(il);
                break;
            default:
                Address(VaryingArgument, (int)gate.Number);
                lanes.Move(il, OpCodes.Ldobj);
                break;
        }
    }

    private void SlotAddress(int slot)
    {
        il.Emit(OpCodes.Ldloc, scratch);
        il.Emit(OpCodes.Ldc_I4, slot * lanes.Length * sizeof(double));
        il.Emit(OpCodes.Add);
    }

    private void Offset(byte argument, int doubles)
    {
        il.Emit(OpCodes.Ldarg_S, argument);
        il.Emit(OpCodes.Ldc_I4, doubles * sizeof(double));
        il.Emit(OpCodes.Add);
    }

    private void Address(byte argument, int slot)
    {
        if (lanes.Width == 1)
        {
            Offset(argument, slot);
            return;
        }
        il.Emit(OpCodes.Ldarg_S, argument);
        il.Emit(OpCodes.Ldarg_S, StrideArgument);
        il.Emit(OpCodes.Ldc_I4, slot * sizeof(double));
        il.Emit(OpCodes.Mul);
        il.Emit(OpCodes.Add);
    }
}
