using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SymbolicRendezvous.Symbolic;

/// <summary>The circuits of a guarded kernel, and the set-up that works out their fixed inputs.</summary>
internal sealed class GuardedCircuits
{
    private readonly CompiledCircuit setUp;
    private readonly LookupTable? table;
    private readonly CompiledCircuit? tableRow;

    // The outputs of the set-up that the table depends on.
    private readonly int[] tableInputs = [];

    public GuardedCircuits(Circuit setUp, Circuit inDoubles, Circuit inPairs, bool? wide)
    {
        this.setUp = new(setUp, wide);
        Checked = new(inDoubles, wide, hasTwins: true);
        Paired = new(inPairs, wide, hasTwins: true);
        table = inDoubles.Table;
        if (table?.ToCircuit(setUp) is not { } row)
            return;
        tableRow = new(row, wide);
        tableInputs = [.. row.Gates.Where(gate => gate.Op == Op.Fixed).Select(gate => (int)gate.Number)];
    }

    /// <inheritdoc cref="QuickWiring"/>
    public CompiledCircuit Checked { get; }

    /// <inheritdoc cref="Wiring.Paired"/>
    public CompiledCircuit Paired { get; }

    /// <summary>The fixed inputs of both circuits: the outputs of the set-up, and then any table.</summary>
    /// <param name="fixedValues">The kernel's fixed arguments.</param>
    /// <param name="earlier">The same for other arguments, whose table may serve.</param>
    public double[] Constants(double[] fixedValues, double[]? earlier)
    {
        double[] constants = new double[setUp.Outputs + (table?.Length ?? 0)];
        ref double first = ref MemoryMarshal.GetArrayDataReference(constants);
        setUp.One(ref MemoryMarshal.GetArrayDataReference(fixedValues), ref Unsafe.NullRef<double>(), ref first, 1);
        if (tableRow is null)
            return constants;
        var rows = constants.AsSpan(setUp.Outputs);
        if (earlier is not null && Array.TrueForAll(tableInputs, slot => constants[slot].Equals(earlier[slot])))
        {
            earlier.AsSpan(setUp.Outputs).CopyTo(rows);
            return constants;
        }
        for (int k = 0; k < table!.Rows; k++)
        {
            double number = k;
            tableRow.One(ref first, ref number, ref rows[k * tableRow.Outputs], 1);
        }
        return constants;
    }
}
