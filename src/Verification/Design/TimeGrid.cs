using System.Collections;

namespace SymbolicRendezvous.Verification;

/// <summary>The multiples of a step that are below a limit, and then the limit. They are not stored, since many searches need only a few.</summary>
internal sealed class TimeGrid : IReadOnlyList<double>
{
    private const int MostSteps = 1_000_000;

    private readonly double step,
        limit;

    /// <exception cref="InputException">There are too many.</exception>
    public TimeGrid(double step, double limit)
    {
        double steps = Math.Max(1, Math.Ceiling(limit / step * (1 - 1e-12)));
        if (steps > MostSteps)
            throw InputLimits.Exceeded(Invariant($"a grid of {steps:G6} steps"), MostSteps);
        this.step = step;
        this.limit = limit;
        Count = (int)steps + 1;
    }

    public int Count { get; }

    public double this[int index] => index == Count - 1 ? limit : index * step;

    public IEnumerator<double> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
            yield return this[index];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
