namespace SymbolicRendezvous.Symbolic;

/// <summary>Input that is wrong or past a stated limit. The message has one line for each fault.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message)
        : base(message) { }

    internal InputException(IEnumerable<string> faults)
        : base(string.Join('\n', faults)) { }

    /// <summary>The limit that was exceeded, if that is the fault.</summary>
    internal long? Limit { get; init; }
}
