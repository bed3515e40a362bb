using MathNet.Numerics.LinearAlgebra;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>How literally terms are taken. The looser ways recognise a formula in which a shared part is wrong.</summary>
internal enum Lens
{
    AsWritten,

    /// <summary>The rate and all foreign symbols are 1, every angle is the orbit's, and every exponential is a matrix's.</summary>
    Loose,

    /// <summary>The same, with sines and cosines exchanged.</summary>
    Exchanged,
}

/// <summary>Works out some terms as doubles, as often as is needed to tell what they might be. It never gives a verdict.</summary>
internal sealed class Sampler
{
    private readonly List<Term> order;
    private readonly int[][] operands;
    private readonly int[] roots;
    private readonly int[] leafAt;
    private readonly bool[] isAngle;

    public Sampler(IReadOnlyList<Term> terms, Func<Term, bool> isLeaf)
    {
        order = Term.Within(terms, isLeaf);
        var positions = order.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        operands = new int[order.Count][];
        leafAt = new int[order.Count];
        foreach (var (k, term) in order.Index())
        {
            bool stops = term is Opaque || isLeaf(term);
            leafAt[k] = stops ? Leaves.Count : -1;
            if (stops)
                Leaves.Add(term);
            operands[k] = stops ? [] : Array.ConvertAll(term.Operands, operand => positions[operand]);
        }
        isAngle = new bool[order.Count];
        foreach (var wave in order.Where((term, k) => term is Formula { IsWave: true } && leafAt[k] < 0))
        {
            if (positions.TryGetValue(wave.Operands[0].Original, out int k))
                isAngle[k] = true;
        }
        roots = [.. terms.Select(term => positions[term])];
    }

    public List<Term> Leaves { get; } = [];

    public static bool Agree(double a, double b) => Math.Abs(a - b) <= 2e-9 * Math.Min(Math.Abs(a), Math.Abs(b)) + 1e-11;

    /// <param name="leaves">The value of each of the <see cref="Leaves"/>.</param>
    /// <param name="lens">How literally to take the terms.</param>
    /// <param name="angle">What a loose lens takes every angle to be.</param>
    public double[] At(double[] leaves, Lens lens = Lens.AsWritten, double? angle = null)
    {
        Work.Spend(1 + order.Count / 8);
        var values = new double[order.Count];
        Dictionary<Term[], Matrix?>? functions = null;
        for (int k = 0; k < values.Length; k++)
        {
            int[] parts = operands[k];
            values[k] = order[k] switch
            {
                _ when leafAt[k] >= 0 => leaves[leafAt[k]],
                _ when lens != Lens.AsWritten && angle is { } common && isAngle[k] => common,
                Named => values[parts[0]],
                Formula { IsWave: true } wave when lens != Lens.AsWritten && angle is { } usual => WaveThrough(lens, wave, usual),
                Formula formula => Apply(formula.Operation, values[parts[0]], values[parts[^1]]),
                MatrixEntry entry => EntryOf(entry, parts, values, lens, functions ??= []),
                Pi => Math.PI,
                var literal => ((Literal)literal).Value,
            };
        }
        return Array.ConvertAll(roots, root => values[root]);
    }

    private static double WaveThrough(Lens lens, Formula wave, double angle)
    {
        bool isSine = wave.Operation == (lens == Lens.Exchanged ? Operation.Cosine : Operation.Sine);
        return isSine ? Math.Sin(angle) : Math.Cos(angle);
    }

    private static double Apply(Operation operation, double a, double b) =>
        operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide => a / b,
            Operation.Negate => -a,
            Operation.Power => Math.Pow(a, b),
            Operation.Sine => Math.Sin(a),
            Operation.Cosine => Math.Cos(a),
            _ => Math.Exp(a),
        };

    private static double EntryOf(MatrixEntry entry, int[] parts, double[] values, Lens lens, Dictionary<Term[], Matrix?> known)
    {
        if (entry.Function == MatrixFunction.EntrywiseExponential && lens == Lens.AsWritten)
            return Math.Exp(values[parts[entry.Index]]);
        if (!known.TryGetValue(entry.Operands, out var result))
        {
            var matrix = CreateMatrix.Dense(entry.Side, entry.Side, (i, j) => values[parts[i * entry.Side + j]]);
            bool isTame = matrix.Enumerate().All(value => Math.Abs(value) < (entry.Function == MatrixFunction.Inverse ? 1e100 : 100));
            if (isTame)
                result = entry.Function == MatrixFunction.Inverse ? matrix.Inverse() : Exponential(matrix);
            known[entry.Operands] = result;
        }
        return result?[entry.Index / entry.Side, entry.Index % entry.Side] ?? double.NaN;
    }

    /// <summary>Taylor's series for a small part of the matrix, squared up again.</summary>
    private static Matrix Exponential(Matrix matrix)
    {
        int halvings = Math.Max(0, Math.ILogB(matrix.InfinityNorm() + 1) + 2);
        var small = matrix / Math.ScaleB(1, halvings);
        var term = CreateMatrix.DenseIdentity<double>(matrix.RowCount);
        var sum = term;
        for (int k = 1; k < 16; k++)
        {
            term = term * small / k;
            sum += term;
        }
        for (int k = 0; k < halvings; k++)
            sum *= sum;
        return sum;
    }
}
