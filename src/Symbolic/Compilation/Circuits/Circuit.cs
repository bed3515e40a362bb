namespace SymbolicRendezvous.Symbolic;

/// <summary>The operations that some outputs need, each once, and each after its operands.</summary>
/// <param name="setUp">
/// If given, all that does not vary becomes an output of that circuit, and its outputs are the fixed inputs of this one.
/// </param>
internal sealed class Circuit(Circuit? setUp = null)
{
    private readonly Dictionary<Wire, Gate> placed = [];
    private readonly HashSet<Gate> distinct = [];

    public List<Gate> Gates { get; } = [];

    public List<Gate> Outputs { get; } = [];

    /// <summary>The outputs are trusted where all of these hold.</summary>
    public List<Gate> Checks { get; } = [];

    /// <summary>The one table that the circuit reads, if any.</summary>
    public LookupTable? Table { get; private set; }

    /// <summary>Where the table starts among the fixed inputs, once all the circuits that share the set-up are complete.</summary>
    public int TableStart => setUp!.Outputs.Count;

    public void Output(Wire wire) => Outputs.Add(Place(wire));

    public void Check(Comparison comparison)
    {
        var (lower, upper) = comparison;
        if (lower.Op == Op.Constant && upper.Op == Op.Constant && lower.Number < upper.Number)
            return;
        var gate = Place(Op.Check, [Place(lower), Place(upper)], 0);
        if (!Checks.Contains(gate))
            Checks.Add(gate);
    }

    /// <summary>A circuit with the same inputs and no gates.</summary>
    public Circuit EmptyCopy() => new(setUp) { Table = Table };

    public Gate Place(Op op, Gate[] operands, double number)
    {
        var gate = new Gate(op, operands, number) { Index = Gates.Count };
        if (distinct.TryGetValue(gate, out var earlier))
            return earlier;
        distinct.Add(gate);
        Gates.Add(gate);
        return gate;
    }

    private Gate Place(Wire wire)
    {
        if (placed.TryGetValue(wire, out var gate))
            return gate;
        if (setUp is not null && !wire.Varies && wire.Op != Op.Constant)
            return placed[wire] = Place(Op.Fixed, [], setUp.SlotOf(wire));
        Table ??= wire.Table;
        var operands = new Gate[wire.Operands.Length];
        for (int i = 0; i < operands.Length; i++)
            operands[i] = Place(wire.Operands[i]);
        return placed[wire] = Place(wire.Op, operands, wire.Number);
    }

    private int SlotOf(Wire wire)
    {
        var gate = Place(wire);
        int slot = Outputs.IndexOf(gate);
        if (slot >= 0)
            return slot;
        Outputs.Add(gate);
        return Outputs.Count - 1;
    }
}
