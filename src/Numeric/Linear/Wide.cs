namespace SymbolicRendezvous.Numeric;

/// <summary>A double-double number, High + Low, of about 31 digits (Dekker 1971).</summary>
internal readonly record struct Wide(double High, double Low)
{
    public static implicit operator Wide(double value) => new(value, 0);

    public static Wide operator -(Wide a) => new(-a.High, -a.Low);

    public static Wide operator +(Wide a, Wide b)
    {
        double sum = a.High + b.High,
            fromB = sum - a.High;
        return Tidy(sum, (a.High - (sum - fromB)) + (b.High - fromB) + a.Low + b.Low);
    }

    public static Wide operator -(Wide a, Wide b) => a + -b;

    public static Wide operator *(Wide a, Wide b)
    {
        double product = a.High * b.High;
        return Tidy(product, Math.FusedMultiplyAdd(a.High, b.High, -product) + a.High * b.Low + a.Low * b.High);
    }

    public static Wide operator /(Wide a, Wide b)
    {
        double first = a.High / b.High;
        return Tidy(first, (a - b * first).High / b.High);
    }

    private static Wide Tidy(double large, double small)
    {
        double sum = large + small;
        return new(sum, small - (sum - large));
    }
}
