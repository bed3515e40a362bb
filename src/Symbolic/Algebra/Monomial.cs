using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace SymbolicRendezvous.Symbolic.Forms;

/// <summary>One factor of a monomial. Symbols and roots have whole exponents; exponentials may have any.</summary>
public sealed record AtomPower(Atom Atom, Rational Exponent)
{
    /// <summary>The exponent of a symbol or a root, which is whole.</summary>
    public int Whole => Exponent.Abs > 1000 ? throw InputLimits.Exceeded("a degree", 1000) : (int)Exponent.Numerator;
}

/// <summary>A product of powers of distinct atoms, sorted by key. Multiplication preserves its lexicographic order.</summary>
[SuppressMessage("Design", "CA1036", Justification = "The order only sorts terms, and says nothing of their values.")]
public sealed class Monomial : IEquatable<Monomial>, IComparable<Monomial>
{
    private readonly int hash;

    private Monomial(AtomPower[] powers)
    {
        Powers = ImmutableCollectionsMarshal.AsImmutableArray(powers);
        foreach (var power in powers)
            hash = (hash + power.Atom.GetHashCode()) * 1_000_003 + power.Exponent.GetHashCode();
    }

    internal static Monomial One { get; } = new([]);

    /// <summary>Its factors, in the order of their keys.</summary>
    public ImmutableArray<AtomPower> Powers { get; }

    internal bool IsOne => Powers.Length == 0;

    /// <summary>The exponent of an atom; zero if it is absent.</summary>
    public Rational this[Atom atom]
    {
        get
        {
            foreach (var power in Powers)
                if (power.Atom.Equals(atom))
                    return power.Exponent;
            return default;
        }
    }

    internal static Monomial Of(Atom atom, Rational exponent) => exponent.IsZero ? One : new([new(atom, exponent)]);

    /// <summary>The product.</summary>
    public static Monomial operator *(Monomial a, Monomial b) =>
        a.IsOne ? b
        : b.IsOne ? a
        : Product(a.Powers, b.Powers);

    /// <summary>The quotient.</summary>
    public static Monomial operator /(Monomial a, Monomial b) => Merge(a, b, static (x, y) => x - y);

    /// <summary>Combines the two exponents of each atom; an absent atom has exponent zero.</summary>
    internal static Monomial Merge(Monomial a, Monomial b, Func<Rational, Rational, Rational> combine)
    {
        var merged = new AtomPower[a.Powers.Length + b.Powers.Length];
        int count = 0;
        for (int i = 0, j = 0; i < a.Powers.Length || j < b.Powers.Length;)
        {
            int order = Order(a, i, b, j);
            var source = order <= 0 ? a.Powers[i] : b.Powers[j];
            var exponent = combine(order <= 0 ? a.Powers[i++].Exponent : default, order >= 0 ? b.Powers[j++].Exponent : default);
            if (!exponent.IsZero)
                merged[count++] = exponent.Equals(source.Exponent) ? source : new(source.Atom, exponent);
        }
        Array.Resize(ref merged, count);
        return new(merged);
    }

    internal Monomial Pow(Rational exponent) => Merge(this, One, (own, _) => own * exponent);

    /// <summary>Whether no exponent is above that of the same atom in the other.</summary>
    internal bool IsAtMost(Monomial other)
    {
        for (int i = 0, j = 0; i < Powers.Length || j < other.Powers.Length;)
        {
            int order = Order(this, i, other, j);
            if ((order <= 0 ? Powers[i++].Exponent : default) > (order >= 0 ? other.Powers[j++].Exponent : default))
                return false;
        }
        return true;
    }

    internal Monomial Where(Func<AtomPower, bool> keep) => new([.. Powers.Where(keep)]);

    /// <inheritdoc/>
    public int CompareTo(Monomial? other)
    {
        for (int i = 0; i < Powers.Length || i < other!.Powers.Length; i++)
        {
            if (i < Powers.Length && i < other!.Powers.Length && ReferenceEquals(Powers[i], other.Powers[i]))
                continue;
            int order = Order(this, i, other!, i);
            if (order != 0)
                return order < 0 ? Powers[i].Exponent.Sign : -other!.Powers[i].Exponent.Sign;
            int byExponent = Powers[i].Exponent.CompareTo(other!.Powers[i].Exponent);
            if (byExponent != 0)
                return byExponent;
        }
        return 0;
    }

    /// <inheritdoc/>
    public bool Equals(Monomial? other) => other is not null && hash == other.hash && CompareTo(other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Monomial);

    /// <inheritdoc/>
    public override int GetHashCode() => hash;

    /// <inheritdoc/>
    public override string ToString() => string.Join('*', Powers.Select(power => $"{power.Atom}^{power.Exponent}"));

    /// <summary>The innermost loop of the algebra. Only the atoms that both sides have take any arithmetic.</summary>
    private static Monomial Product(ImmutableArray<AtomPower> a, ImmutableArray<AtomPower> b)
    {
        var merged = new AtomPower[a.Length + b.Length];
        int count = 0,
            i = 0,
            j = 0;
        while (i < a.Length && j < b.Length)
        {
            int order = string.CompareOrdinal(a[i].Atom.Key, b[j].Atom.Key);
            if (order != 0)
                merged[count++] = order < 0 ? a[i++] : b[j++];
            else if (a[i++].Exponent + b[j++].Exponent is { IsZero: false } exponent)
                merged[count++] = new(a[i - 1].Atom, exponent);
        }
        while (i < a.Length)
            merged[count++] = a[i++];
        while (j < b.Length)
            merged[count++] = b[j++];
        Array.Resize(ref merged, count);
        return new(merged);
    }

    private static int Order(Monomial a, int i, Monomial b, int j) =>
        i == a.Powers.Length ? 1
        : j == b.Powers.Length ? -1
        : string.CompareOrdinal(a.Powers[i].Atom.Key, b.Powers[j].Atom.Key);
}
