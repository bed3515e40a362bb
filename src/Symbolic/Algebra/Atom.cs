namespace SymbolicRendezvous.Symbolic.Forms;

/// <summary>What an <see cref="Atom"/> stands for.</summary>
public enum AtomKind
{
    /// <summary>A variable, or π.</summary>
    Symbol,

    /// <summary>The positive square root of a series.</summary>
    Root,

    /// <summary>exp(m), for a monomial m.</summary>
    Exp,

    /// <summary>cos m + i sin m, for a monomial m.</summary>
    Cis,
}

/// <summary>What a <see cref="Monomial"/> is a product of powers of. Equal keys mean equal atoms.</summary>
public sealed class Atom : IEquatable<Atom>
{
    private const char PositiveMark = '+';

    private readonly int hash;

    private Atom(AtomKind kind, string key, Series? inner)
    {
        if (key.Length > InputLimits.Terms)
            throw InputLimits.Exceeded("the length of an angle or root", InputLimits.Terms);
        (Kind, Key, Inner) = (kind, key, inner);
        hash = key.GetHashCode(StringComparison.Ordinal);
    }

    /// <summary>The mean motion.</summary>
    public static Atom Rate { get; } = Symbol("n");

    /// <summary>The time t.</summary>
    public static Atom Time { get; } = Symbol("t");

    /// <summary>π, which is no variable.</summary>
    public static Atom Pi { get; } = Symbol("pi");

    /// <summary>What it stands for.</summary>
    public AtomKind Kind { get; }

    /// <summary>A symbol's name. Other keys start with '~', which no name does.</summary>
    public string Key { get; }

    /// <summary>The radicand of a root, or the one-term argument of an exponential.</summary>
    public Series? Inner { get; }

    /// <summary>Whether this is a symbol whose square root of a square is itself.</summary>
    public bool IsPositive => Kind == AtomKind.Symbol && (Key is "n" or "pi" || Key.StartsWith(PositiveMark));

    /// <summary>Whether it is a wave or a real exponential.</summary>
    public bool IsExponential => Kind is AtomKind.Exp or AtomKind.Cis;

    /// <summary>The atom to the first power.</summary>
    public static implicit operator Expr(Atom atom) => (Series)atom;

    /// <summary>The symbol of exactly this name, which must not start with '~'.</summary>
    public static Atom Symbol(string name) => new(AtomKind.Symbol, name, null);

    /// <summary>A symbol for a positive quantity, distinct from the plain symbol of the same name.</summary>
    public static Atom Positive(string name) => Symbol(PositiveMark + name);

    internal static Atom Root(Series radicand) => new(AtomKind.Root, $"~r({radicand})", radicand);

    internal static Atom Exp(Monomial argument) => new(AtomKind.Exp, $"~e({argument})", argument);

    internal static Atom Cis(Monomial argument) => new(AtomKind.Cis, $"~i({argument})", argument);

    /// <summary>Whether it is that symbol, or has it inside.</summary>
    public bool DependsOn(Atom symbol) => Equals(symbol) || (Inner?.DependsOn(symbol) ?? false);

    /// <inheritdoc/>
    public bool Equals(Atom? other) => other is not null && hash == other.hash && Key == other.Key;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Atom);

    /// <inheritdoc/>
    public override int GetHashCode() => hash;

    /// <inheritdoc/>
    public override string ToString() => Key;
}
