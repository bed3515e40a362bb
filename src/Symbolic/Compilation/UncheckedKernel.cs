using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SymbolicRendezvous.Symbolic;

/// <summary>A <see cref="Kernel"/>'s steps in doubles alone, over an interval that may start at any time. Thread-safe.</summary>
/// <remarks>
/// It is for inner loops, and checks neither its error nor n, the times or the model's assumptions. An entry is as accurate as the
/// terms that it sums, so it loses digits beside its own zeros.
/// </remarks>
public sealed class UncheckedKernel
{
    // The durations that a batch works out at once.
    private const int Chunk = 256;

    private readonly CompiledProgram program;
    private readonly double[] parameters;
    private readonly MachineCode one;
    private readonly int size;

    internal UncheckedKernel(CompiledProgram program, double[] parameters)
    {
        this.program = program;
        this.parameters = parameters;
        one = program.Unchecked.One;
        size = program.Plan.Outputs.Length;
    }

    /// <summary>Writes the matrix from one time to another, which may be earlier, row by row.</summary>
    /// <param name="n">The mean motion, in rad/s.</param>
    /// <param name="start">The time at which the interval starts, in seconds.</param>
    /// <param name="end">The time at which it ends.</param>
    /// <param name="results">Room for the entries.</param>
    public void Evaluate(double n, double start, double end, Span<double> results)
    {
        double duration = end - start;
        if (program.IsGuarded)
            EvaluateWithParameters(n, start, duration, results);
        else
            one(ref n, ref duration, ref MemoryMarshal.GetReference(results[..size]), 1);
    }

    /// <summary>Writes the matrix from each of many times to one, with vector instructions if the model does not vary with time.</summary>
    /// <param name="n">The mean motion, in rad/s.</param>
    /// <param name="starts">The times at which the intervals start, in seconds.</param>
    /// <param name="end">The time at which they all end.</param>
    /// <param name="results">Entry k (row by row) from start i goes to <c>results[k * starts.Length + i]</c>.</param>
    public void Evaluate(double n, ReadOnlySpan<double> starts, double end, Span<double> results)
    {
        results = results[..checked(size * starts.Length)];
        if (starts.Overlaps(results))
            throw new ArgumentException("The results must not overlap the times.", nameof(results));
        if (!program.Routine.Clock.IsUniform || starts.Length < program.Unchecked.Many.Width)
        {
            EvaluateOneByOne(n, starts, end, results);
            return;
        }
        Span<double> durations = stackalloc double[Math.Min(Chunk, starts.Length)];
        for (int next = 0; next < starts.Length; next += Chunk)
        {
            int at = Math.Min(next, starts.Length - durations.Length);
            for (int i = 0; i < durations.Length; i++)
                durations[i] = end - starts[at + i];
            EvaluateVectors(n, durations, results[at..], starts.Length);
        }
    }

    /// <summary>Writes the matrix from 0 to each time. The caller sees to the room, and that the times fill a vector.</summary>
    internal void EvaluateVectors(double n, ReadOnlySpan<double> times, Span<double> results, int stride)
    {
        var (code, width) = program.Unchecked.Many;
        var values = FixedValues(n, stackalloc double[1 + parameters.Length]);
        ref double first = ref MemoryMarshal.GetReference(times);
        ref double target = ref MemoryMarshal.GetReference(results);
        for (int i = 0; i < times.Length; i += width)
        {
            // The last vector steps back to end at the last time.
            int at = Math.Min(i, times.Length - width);
            code(ref values[0], ref Unsafe.Add(ref first, at), ref Unsafe.Add(ref target, at), stride);
        }
    }

    private Span<double> FixedValues(double n, Span<double> room)
    {
        room[0] = n;
        parameters.CopyTo(room[1..]);
        return room;
    }

    private void EvaluateWithParameters(double n, double start, double duration, Span<double> results)
    {
        var values = FixedValues(n, stackalloc double[1 + parameters.Length]);
        program.Routine.Clock.Restart(values[1..], n, start);
        one(ref values[0], ref duration, ref MemoryMarshal.GetReference(results[..size]), 1);
    }

    private void EvaluateOneByOne(double n, ReadOnlySpan<double> starts, double end, Span<double> results)
    {
        Span<double> matrix = stackalloc double[size];
        for (int i = 0; i < starts.Length; i++)
        {
            Evaluate(n, starts[i], end, matrix);
            for (int k = 0; k < size; k++)
                results[k * starts.Length + i] = matrix[k];
        }
    }
}
