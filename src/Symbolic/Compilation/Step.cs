namespace SymbolicRendezvous.Symbolic;

/// <summary>The form that a step takes in place of its usual one while <paramref name="Size"/> is below <paramref name="Limit"/>.</summary>
/// <param name="Size">How far the point is from zero.</param>
/// <param name="Limit">Where the usual form takes over.</param>
/// <param name="Value">A truncated series.</param>
/// <param name="Omitted">The first terms that the series leaves out, or zero if its error is not watched.</param>
internal sealed record NearZero(Node Size, double Limit, Node Value, Node Omitted);

internal sealed record Step(string Name, Node Value, NearZero? NearZero = null, string? Comment = null)
{
    /// <summary>Whether doubles would cancel in it too often, so that a checked kernel always computes it in pairs.</summary>
    public bool IsDelicate { get; init; }
}
