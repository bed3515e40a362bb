namespace SymbolicRendezvous.Symbolic;

/// <summary>Input that may well be right, but lies outside what can be read, derived or decided exactly.</summary>
public sealed class UnsupportedException : Exception
{
    internal UnsupportedException(string message)
        : base(message) { }
}
