namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// A bound on a polynomial's size, and on how much it magnifies an underflow within it: a fixed factor times powers of 1 + |x| for
/// each variable x. One test of it stands for a test of every operation for overflow and underflow.
/// </summary>
internal sealed class Reach
{
    private readonly Wire factor;

    // In the order of first use, so that equal plans give equal circuits.
    private readonly OrderedDictionary<Wire, int> powers;

    private Reach(Wire factor, OrderedDictionary<Wire, int> powers)
    {
        this.factor = factor;
        this.powers = powers;
    }

    public static Reach None { get; } = new(0, []);

    public static Reach One { get; } = new(1, []);

    public Wire Value => powers.Aggregate(factor, (product, power) => product * Raise(1 + power.Key, power.Value));

    public static Reach operator +(Reach a, Reach b) => new(a.factor + b.factor, Merge(a, b, Math.Max));

    public static Reach operator *(Reach a, Reach b) => new(a.factor * b.factor, Merge(a, b, (first, second) => first + second));

    /// <summary>Of a coefficient or a variable that is at most this large.</summary>
    public static Reach Of(Wire size) => size.Varies ? new(1, new() { [size] = 1 }) : new(1 + size, []);

    private static OrderedDictionary<Wire, int> Merge(Reach a, Reach b, Func<int, int, int> combine)
    {
        var merged = new OrderedDictionary<Wire, int>(a.powers);
        foreach (var (variable, exponent) in b.powers)
            merged[variable] = combine(merged.GetValueOrDefault(variable), exponent);
        return merged;
    }

    private static Wire Raise(Wire value, int exponent) =>
        exponent == 0 ? 1 : Raise(value * value, exponent / 2) * (exponent % 2 == 1 ? value : 1);
}
