using System.Numerics;

namespace SymbolicRendezvous.Numeric;

/// <summary>Vector arithmetic in place, for inner loops that must not allocate.</summary>
internal static class Spans
{
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        int i = 0;
        double sum = 0;
        if (a.Length >= 2 * Vector<double>.Count)
        {
            var sums = Vector<double>.Zero;
            for (; i + Vector<double>.Count <= a.Length; i += Vector<double>.Count)
                sums += new Vector<double>(a[i..]) * new Vector<double>(b[i..]);
            sum = Vector.Sum(sums);
        }
        for (; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    public static void AddMultiple(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        if (factor == 0)
            return;
        int i = 0;
        for (; i + Vector<double>.Count <= target.Length; i += Vector<double>.Count)
            (new Vector<double>(target[i..]) + factor * new Vector<double>(source[i..])).CopyTo(target[i..]);
        for (; i < target.Length; i++)
            target[i] += factor * source[i];
    }
}
