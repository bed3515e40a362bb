using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SymbolicRendezvous.Symbolic;

/// <summary>A compiled matrix function of the mean motion n (rad/s, positive) and the time t (s, |nt| ≤ 1e9). Thread-safe.</summary>
/// <remarks>
/// Each entry is within a relative 1e-13. Clohessy–Wiltshire kernels get there in doubles and never allocate, but beside an entry's
/// zeros and poles other than multiples of π their error may follow its condition number. Other kernels bound their error as they
/// run, and take more precision where it is too large. They allocate when n changes, and where an entry needs over a hundred bits.
/// </remarks>
public sealed class Kernel
{
    private readonly CompiledProgram program;
    private readonly double[] parameters;
    private readonly Action<double> checkRate;
    private readonly int size;

    // The code of a kernel that needs no guard.
    private readonly MachineCode? unguarded;

    // A guarded kernel's program at the mean motion of the latest call.
    private GuardedProgram? latest;

    /// <param name="program">Its inputs are n, t, the parameters and the clock's symbols.</param>
    /// <param name="parameters">The values of the parameters.</param>
    /// <param name="checkRate">Refuses a mean motion that breaks an assumption.</param>
    internal Kernel(CompiledProgram program, double[] parameters, Action<double> checkRate)
    {
        this.program = program;
        this.parameters = parameters;
        this.checkRate = checkRate;
        size = Rows * Columns;
        unguarded = program.IsGuarded ? null : program.Unchecked.One;
    }

    /// <summary>The number of rows of the matrix.</summary>
    public int Rows => program.Routine.Matrix.Rows;

    /// <summary>The number of columns of the matrix.</summary>
    public int Columns => program.Routine.Matrix.Columns;

    /// <summary>The same matrix with no bound on its error, which is quicker, and from any start.</summary>
    public UncheckedKernel Unchecked => field ??= new(program, parameters);

    /// <summary>The matrix at one time.</summary>
    /// <exception cref="InputException">The matrix does not exist there, or n or t is out of range.</exception>
    public double[,] Evaluate(double n, double t)
    {
        var flat = new double[size];
        Evaluate(n, t, flat);
        if (unguarded is not null && !flat.All(double.IsFinite))
            EvaluatePrecisely(n, t, flat);
        if (!flat.All(double.IsFinite))
        {
            throw new InputException(
                flat.Any(double.IsNaN) && t == 0
                    ? "the matrix does not exist at t = 0, where Phi_rv is singular"
                    : Invariant($"the matrix is singular or too large for a double at n = {n}, t = {t}")
            );
        }
        var matrix = new double[Rows, Columns];
        for (int k = 0; k < size; k++)
            matrix[k / Columns, k % Columns] = flat[k] + 0.0;
        return matrix;
    }

    /// <summary>Writes the matrix at one time, row by row. At a pole the entries are not finite.</summary>
    /// <exception cref="InputException">n or t is out of range, or n breaks an assumption of the model.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Evaluate(double n, double t, Span<double> results)
    {
        if (results.Length < size || !(n > 0) || !(Math.Abs(n * t) <= InputLimits.Angle))
            Refuse(n, t, results.Length, size);
        if (unguarded is null)
            At(n).Evaluate(new(in t), results);
        else
            unguarded(ref n, ref t, ref MemoryMarshal.GetReference(results), 1);
    }

    /// <summary>Writes the matrix at many times, with the same values as one at a time, using vector instructions.</summary>
    /// <param name="n">The mean motion.</param>
    /// <param name="times">The times.</param>
    /// <param name="results">Entry k (row by row) at time i goes to <c>results[k * times.Length + i]</c>.</param>
    /// <exception cref="InputException">n or a time is out of range, or n breaks an assumption of the model.</exception>
    public void Evaluate(double n, ReadOnlySpan<double> times, Span<double> results)
    {
        double longest = Magnitudes.Largest(times);
        if (results.Length < (long)size * times.Length || !(n > 0) || !(n * longest <= InputLimits.Angle))
            Refuse(n, longest, results.Length, (long)size * times.Length);
        if (times.Overlaps(results))
            throw new ArgumentException("The results must not overlap the times.", nameof(results));
        if (unguarded is null)
            At(n).Evaluate(times, times.Length, results);
        else if (times.Length >= program.Unchecked.Many.Width)
            Unchecked.EvaluateVectors(n, times, results, times.Length);
        else
            EvaluateOneByOne(n, times, results);
    }

    /// <summary>The exact form, evaluated in as many bits as it takes.</summary>
    internal void EvaluatePrecisely(double n, double t, Span<double> results)
    {
        var entry = program.Exact.At([n, t, .. parameters]);
        for (int k = 0; k < size; k++)
            results[k] = entry(k);
    }

    private static void Refuse(double n, double t, int length, long needed)
    {
        if (length < needed)
            throw new ArgumentException(Invariant($"The results need room for {needed} numbers, but have {length}."));
        throw new InputException(
            n > 0 && double.IsFinite(n)
                ? Invariant($"t is {t}, but must be finite, with |nt| at most {InputLimits.Angle:0e0}")
                : Invariant($"the mean motion n is {n}, but must be positive and finite")
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private GuardedProgram At(double n) => latest is { } known && known.First == n ? known : Prepare(n);

    private GuardedProgram Prepare(double n)
    {
        checkRate(n);
        return latest = new(program, [n, .. parameters], latest);
    }

    private void EvaluateOneByOne(double n, ReadOnlySpan<double> times, Span<double> results)
    {
        Span<double> one = stackalloc double[size];
        for (int i = 0; i < times.Length; i++)
        {
            Evaluate(n, times[i], one);
            for (int k = 0; k < size; k++)
                results[k * times.Length + i] = one[k];
        }
    }
}
