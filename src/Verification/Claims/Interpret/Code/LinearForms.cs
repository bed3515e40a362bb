namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Some values, seen as sums of inputs times coefficients.</summary>
internal sealed class LinearForms
{
    private const int MostInputs = 40;
    private const int MostTerms = 2500;

    private readonly Sampler sampler;
    private readonly Seen[][] columns;
    private readonly int[] leafOf;
    private List<int>? angles;

    private LinearForms(IReadOnlyList<Term> rows, Reading reading, Sampler sampler, List<Term> inputs)
    {
        this.sampler = sampler;
        Rows = rows;
        Reading = reading;
        Inputs = inputs;
        leafOf = [.. inputs.Select(input => sampler.Leaves.IndexOf(input))];
        var written = Slopes(Lens.AsWritten);
        var loose = Slopes(Lens.Loose);
        var exchanged = rows.Any(row => row.HasWave) ? Slopes(Lens.Exchanged) : loose;
        columns = [.. written.Select((column, j) => column.Select((value, i) => new Seen(value, loose[j][i], exchanged[j][i])).ToArray())];
    }

    public IReadOnlyList<Term> Rows { get; }

    public Reading Reading { get; }

    public List<Term> Inputs { get; }

    public Seen this[int row, int input] => columns[input][row];

    /// <summary>Null if there are no inputs, or too many for a formula of the model.</summary>
    public static LinearForms? Of(IReadOnlyList<Term> rows, Reading reading)
    {
        if (Term.Near(rows, reading.IsLeaf, MostTerms).Count >= MostTerms)
            return null;
        var sampler = new Sampler(rows, reading.IsLeaf);
        var inTime = reading.Elapsed is null ? [] : Term.Within([reading.Elapsed]);
        var inputs = sampler.Leaves.FindAll(leaf => !reading.Symbols.ContainsKey(leaf) && !inTime.Contains(leaf));
        return inputs.Count is 0 or > MostInputs ? null : new(rows, reading, sampler, inputs);
    }

    public IEnumerable<Seen> Row(int row) => columns.Select(column => column[row]);

    /// <summary>The inputs that go into a sine or a cosine.</summary>
    public List<int> Angles => angles ??= FindAngles();

    /// <summary>The rows, with some inputs multiplied by a factor, and perhaps others halved.</summary>
    public double[] Scaled(IEnumerable<int> inputs, double factor, IEnumerable<int>? halved = null)
    {
        double[] leaves = Reading.Values(sampler.Leaves, Lens.AsWritten);
        foreach (int input in inputs)
            leaves[leafOf[input]] *= factor;
        foreach (int input in halved ?? [])
            leaves[leafOf[input]] /= 2;
        return sampler.At(leaves);
    }

    private List<int> FindAngles()
    {
        var waves = Term.Within(Rows, Reading.IsLeaf).Where(term => term is Formula { IsWave: true });
        var inWaves = Term.Within(waves, Reading.IsLeaf);
        return [.. Enumerable.Range(0, Inputs.Count).Where(input => inWaves.Contains(Inputs[input]))];
    }

    /// <summary>A step of 1 in an input that enters linearly changes each row by just its coefficient.</summary>
    private double[][] Slopes(Lens lens)
    {
        double[] leaves = Reading.Values(sampler.Leaves, lens);
        double? angle = Reading.Angle;
        double[] start = sampler.At(leaves, lens, angle);
        return Array.ConvertAll(leafOf, leaf =>
        {
            double[] moved = [.. leaves];
            moved[leaf] += 1;
            return sampler.At(moved, lens, angle).Zip(start, (after, before) => after - before).ToArray();
        });
    }
}
