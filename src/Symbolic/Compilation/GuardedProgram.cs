using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// A program at given values of its fixed arguments. It runs the steps in doubles with a bound on their error; where that is too
/// large, in pairs of doubles; and for an entry that is still in doubt, in more and more bits. Thread-safe.
/// </summary>
/// <remarks>Callers see to it that the spans are long enough and do not overlap, and that the arguments are finite.</remarks>
internal sealed class GuardedProgram
{
    private const int FirstBits = 192;
    private const int MostBits = 6144;

    private readonly CompiledProgram program;
    private readonly GuardedCircuits circuits;
    private readonly MachineCode inDoubles;
    private readonly double[] fixedValues;
    private readonly double[] constants;
    private readonly int size;
    private ConcurrentDictionary<string, Ball>? fixedBalls;

    /// <param name="program">The program.</param>
    /// <param name="fixedValues">The values of its fixed arguments.</param>
    /// <param name="earlier">The same program at other values, whose table may serve.</param>
    public GuardedProgram(CompiledProgram program, double[] fixedValues, GuardedProgram? earlier = null)
    {
        this.program = program;
        this.fixedValues = fixedValues;
        circuits = program.Guarded;
        inDoubles = circuits.Checked.One;
        size = program.Plan.Outputs.Length;
        constants = circuits.Constants(fixedValues, earlier?.constants);
    }

    /// <summary>The first fixed argument.</summary>
    public double First => fixedValues[0];

    private ref double Constants => ref MemoryMarshal.GetArrayDataReference(constants);

    private int VaryingCount => program.Plan.Inputs.Count - fixedValues.Length;

    /// <summary>Writes the matrix at one point. An entry that does not exist there is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Evaluate(ReadOnlySpan<double> point, Span<double> results)
    {
        if (inDoubles(ref Constants, ref MemoryMarshal.GetReference(point), ref MemoryMarshal.GetReference(results), 1) == 0)
            EvaluateInPairs(point, results);
    }

    /// <summary>Writes the same at many points. Argument or entry k at point i is at <c>k * count + i</c>.</summary>
    public void Evaluate(ReadOnlySpan<double> points, int count, Span<double> results)
    {
        var (code, width) = circuits.Checked.Many;
        if (count < width)
        {
            EvaluateOneByOne(points, count, results);
            return;
        }
        Span<int> doubtful = stackalloc int[width];
        int waiting = 0;

        // The vectors start where the results are aligned, since a store that straddles two lines of the cache costs double.
        nint address = Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref MemoryMarshal.GetReference(results));
        int skew = (int)(address / sizeof(double)) & (width - 1);
        for (int next = count % width == 0 ? -skew : 0; next < count; next += width)
        {
            // The first and last vectors step inwards to fit. The points that they repeat are settled again.
            int at = Math.Clamp(next, 0, count - width);
            int trusted = code(ref Constants, ref Unsafe.Add(ref MemoryMarshal.GetReference(points), at), ref results[at], count);
            for (int lanes = ~trusted & ((1 << width) - 1); lanes != 0; lanes &= lanes - 1)
            {
                doubtful[waiting++] = at + int.TrailingZeroCount(lanes);
                if (waiting < width)
                    continue;
                EvaluateInPairs(points, count, doubtful, results);
                waiting = 0;
            }
        }
        if (waiting > 0)
            EvaluateInPairs(points, count, doubtful[..waiting], results);
    }

    private void EvaluateOneByOne(ReadOnlySpan<double> points, int count, Span<double> results)
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(VaryingCount + size);
        var point = buffer.AsSpan(size, VaryingCount);
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < point.Length; j++)
                point[j] = points[j * count + i];
            Evaluate(point, buffer);
            for (int k = 0; k < size; k++)
                results[k * count + i] = buffer[k];
        }
        ArrayPool<double>.Shared.Return(buffer);
    }

    private void EvaluateInPairs(ReadOnlySpan<double> point, Span<double> results)
    {
        if (circuits.Paired.One(ref Constants, ref MemoryMarshal.GetReference(point), ref MemoryMarshal.GetReference(results), 1) == 0)
            Settle(point, 1, results, 1);
    }

    /// <summary>Gathers the chosen points into one vector.</summary>
    private void EvaluateInPairs(ReadOnlySpan<double> points, int count, ReadOnlySpan<int> chosen, Span<double> results)
    {
        var (code, width) = circuits.Paired.Many;
        int arguments = VaryingCount;
        double[] buffer = ArrayPool<double>.Shared.Rent((size + arguments) * width);
        var gathered = buffer.AsSpan(size * width, arguments * width);
        for (int j = 0; j < arguments; j++)
        {
            for (int lane = 0; lane < width; lane++)
                gathered[j * width + lane] = points[j * count + chosen[Math.Min(lane, chosen.Length - 1)]];
        }
        int trusted = code(ref Constants, ref MemoryMarshal.GetReference(gathered), ref buffer[0], width);
        for (int lane = 0; lane < chosen.Length; lane++)
        {
            var own = results[chosen[lane]..];
            for (int k = 0; k < size; k++)
                own[k * count] = buffer[k * width + lane];
            if ((trusted >> lane & 1) == 0)
                Settle(gathered[Math.Min(lane, gathered.Length)..], width, own, count);
        }
        ArrayPool<double>.Shared.Return(buffer);
    }

    /// <summary>Replaces each entry that the pairs left in doubt.</summary>
    private void Settle(ReadOnlySpan<double> point, int pointStride, Span<double> results, int stride)
    {
        var plan = program.Plan;
        Span<double> arguments = plan.Inputs.Count <= 64 ? stackalloc double[plan.Inputs.Count] : new double[plan.Inputs.Count];
        int varying = 0;
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = plan.Varying.Contains(plan.Inputs[i].Key) ? point[pointStride * varying++] : fixedValues[i - varying];

        List<BallEvaluator>? evaluators = null;
        for (int k = 0; k < size; k++)
        {
            ref double entry = ref results[k * stride];
            if (double.IsFinite(entry))
                continue;
            var known = program.Exact.Recall(arguments, k);
            if (known == Coincidence.Pole)
                entry = double.NaN;
            else if (known == Coincidence.Zero && double.IsInfinity(entry))
                entry = 0;
            else
                entry = InMoreBits(arguments, k, evaluators ??= []);
        }
    }

    private double InMoreBits(ReadOnlySpan<double> arguments, int entry, List<BallEvaluator> evaluators)
    {
        for (int level = 0; FirstBits << level <= MostBits; level++)
        {
            if (level == evaluators.Count)
                evaluators.Add(new(program.Plan, arguments, FirstBits << level, level == 0 ? fixedBalls ??= new() : null));
            var ball = evaluators[level].Output(entry);
            if (ball is { IsSettled: true })
                return ball.Value.Value.ToDouble() + 0.0;
            var known = program.Exact.Decide(arguments, entry);
            if (known == Coincidence.Zero && ball is { IsBounded: true })
                return 0;
            if (known == Coincidence.Pole || ball is null)
                break;
        }

        // The steps can have a pole that the matrix has not, where they divide by a frequency.
        return program.Exact.At(arguments.ToArray())(entry);
    }
}
