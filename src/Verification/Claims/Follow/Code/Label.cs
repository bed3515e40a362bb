namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>What the author calls a number.</summary>
/// <param name="Text">As it would be written: "n", "self.n" or "q[3]".</param>
internal sealed record Label(string Text)
{
    /// <summary>The vector that it is an element of, if any. Elements of one vector have equal holders.</summary>
    public object? Holder { get; init; }

    public string HolderName { get; init; } = "";

    /// <summary>Its place in that vector, counted from 0.</summary>
    public int Index { get; init; }

    /// <summary>Whether it is like x[k], where nothing tells which element that is.</summary>
    public bool IsAtUnknownIndex { get; init; }
}
