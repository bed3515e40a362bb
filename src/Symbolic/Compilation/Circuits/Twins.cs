namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// Rewrites a circuit for one point so that like computations, such as the sines of two angles, share the two lanes of a vector.
/// Any other gate has its value in both lanes. No operation changes, and so no result does.
/// </summary>
internal sealed class Twins
{
    // What it costs, in operations, to take the results of a pair apart, or to bring two operands together.
    private const int ShuffleCost = 2;

    private readonly Circuit result;

    // For each gate, the pair that it is in, and the new gates for it alone and for its pair.
    private readonly (Gate First, Gate Second)?[] pairs;
    private readonly Gate?[] alone;
    private readonly Gate?[] together;

    private Twins(Circuit circuit)
    {
        result = circuit.EmptyCopy();
        pairs = new (Gate, Gate)?[circuit.Gates.Count];
        alone = new Gate?[pairs.Length];
        together = new Gate?[pairs.Length];
    }

    public static Circuit Pack(Circuit circuit)
    {
        var twins = new Twins(circuit);
        twins.FindPairs(circuit);

        // The gates keep their order, which keeps few values waiting.
        foreach (var gate in circuit.Outputs.Concat(circuit.Checks).OrderBy(gate => gate.Index))
            twins.Alone(gate);
        twins.result.Outputs.AddRange(circuit.Outputs.Select(twins.Alone));
        twins.result.Checks.AddRange(circuit.Checks.Select(twins.Alone));
        return twins.result;
    }

    /// <summary>Gates of one shape do the same operations on any constants and inputs. None needs another.</summary>
    private static List<List<Gate>> ByShape(Circuit circuit)
    {
        var shapes = new Gate[circuit.Gates.Count];
        var distinct = new Circuit();
        var leaf = distinct.Place(Op.Constant, [], 0);
        var classes = new List<List<Gate>> { new() };
        foreach (var gate in circuit.Gates)
        {
            if (gate.Operands.Length == 0)
            {
                shapes[gate.Index] = leaf;
                continue;
            }
            var shape = distinct.Place(gate.Op, Array.ConvertAll(gate.Operands, operand => shapes[operand.Index]), gate.Number);
            if (shape.Index == classes.Count)
                classes.Add([]);
            classes[shape.Index].Add(gate);
            shapes[gate.Index] = shape;
        }
        return classes;
    }

    private static bool CanPair(Gate gate) => gate.Op is not (Op.Lookup or Op.Atan2);

    private void FindPairs(Circuit circuit)
    {
        // A shape comes after those of its operands, so the longest computations are matched first.
        foreach (var gates in Enumerable.Reverse(ByShape(circuit)))
        {
            Gate? single = null;
            foreach (var gate in gates.Where(gate => pairs[gate.Index] is null))
            {
                bool isPaired = single is not null && TryPair(single, gate);
                single = isPaired ? null : gate;
            }
        }
    }

    /// <summary>Pairs two gates if that saves work, in the order that better suits the pairs among their operands.</summary>
    private bool TryPair(Gate a, Gate b)
    {
        int forward = Saving(a, b);
        int backward = Saving(b, a);
        if (Math.Max(forward, backward) <= ShuffleCost)
            return false;
        Match(forward >= backward ? a : b, forward >= backward ? b : a, []);
        return true;
    }

    private int Saving(Gate first, Gate second)
    {
        var made = new List<Gate>();
        int saved = Match(first, second, made);
        foreach (var gate in made)
            pairs[gate.Index] = null;
        return saved;
    }

    /// <summary>Pairs two gates of one shape, and their operands in turn. Returns how many operations that saves.</summary>
    private int Match(Gate first, Gate second, List<Gate> made)
    {
        if (first == second || first.Operands.Length == 0 || pairs[first.Index] == (first, second))
            return 0;
        if (pairs[first.Index] is not null || pairs[second.Index] is not null || !CanPair(first))
            return -ShuffleCost;
        pairs[first.Index] = pairs[second.Index] = (first, second);
        made.AddRange(first, second);
        int saved = 1;
        for (int i = 0; i < first.Operands.Length; i++)
            saved += Match(first.Operands[i], second.Operands[i], made);
        return saved;
    }

    /// <summary>A new gate with this one's value in both lanes.</summary>
    private Gate Alone(Gate gate)
    {
        if (alone[gate.Index] is { } known)
            return known;
        if (pairs[gate.Index] is not (var first, var second))
            return alone[gate.Index] = result.Place(gate.Op, Array.ConvertAll(gate.Operands, Alone), gate.Number);
        var both = Together(first, second);
        return alone[gate.Index] = gate.IsCheck ? both : result.Place(gate == first ? Op.FirstLane : Op.SecondLane, [both], 0);
    }

    /// <summary>A new gate with these two values in its lanes.</summary>
    private Gate Together(Gate first, Gate second)
    {
        if (first == second)
            return Alone(first);
        if (pairs[first.Index] != (first, second))
            return result.Place(Op.Join, [Alone(first), Alone(second)], 0);
        var op = first.Op switch
        {
            Op.Below => Op.EachBelow,
            Op.Check => Op.EachCheck,
            var same => same,
        };
        return together[first.Index] ??= result.Place(op, [.. first.Operands.Zip(second.Operands, Together)], 0);
    }
}
