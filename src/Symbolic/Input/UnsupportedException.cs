namespace SymbolicRendezvous.Symbolic;

/// <summary>Input that may well be right, but lies outside what can be read, derived or decided exactly.</summary>
public sealed class UnsupportedException : Exception
{
    /// <summary>With a message that gives the reason.</summary>
    public UnsupportedException(string message)
        : base(message) { }

    /// <summary>Whether the operation has no meaning at all, as a sum of matrices of two shapes has none.</summary>
    internal bool IsMistake { get; private init; }

    internal static UnsupportedException Mistake(string message) => new(message) { IsMistake = true };
}
