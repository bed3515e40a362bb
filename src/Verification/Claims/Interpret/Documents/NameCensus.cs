namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Which names a document's formulas have, and where.</summary>
internal sealed class NameCensus(IReadOnlyList<Chain> chains)
{
    private readonly HashSet<string> keys = [.. chains.SelectMany(chain => chain.Names).Select(name => name.Key)];

    private readonly HashSet<string> varying =
    [
        .. chains.SelectMany(chain => chain.Names).Where(name => name is { Dots: > 0, IsBold: false }).Select(name => name.Text),
    ];

    private readonly ILookup<string, int> places = chains
        .SelectMany(chain => chain.Names.Select(name => (name.Text, chain.Index)))
        .Distinct()
        .ToLookup(use => use.Text, use => use.Index);

    /// <summary>Whether any formula has a name.</summary>
    public bool Mentions(Name name) => keys.Contains(name.Key);

    /// <summary>Whether the document differentiates this name anywhere.</summary>
    public bool Varies(string name) => varying.Contains(name);

    /// <summary>The names that vary, and that this one is with something added.</summary>
    public IEnumerable<string> VaryingStemsOf(string name) =>
        Enumerable.Range(1, name.Length - 1).Select(length => name[..length]).Where(Varies);

    public bool IsOnlyIn(Chain chain, string name) => places[name].All(index => index == chain.Index);

    /// <summary>The names with a subscript that share either that or what stands before it with this one.</summary>
    public IEnumerable<string> Beside(string name)
    {
        var parts = NameParts.Of(name);
        bool IsBeside(NameParts other) => other.Subscript != "" && (other.Head == parts.Head) != (other.Subscript == parts.Subscript);
        return parts.Subscript == "" ? [] : Subscripted.Where(other => IsBeside(other.Parts)).Select(other => other.Text);
    }

    private List<(string Text, NameParts Parts)> Subscripted => field ??= [.. places.Select(uses => (uses.Key, NameParts.Of(uses.Key)))];
}
