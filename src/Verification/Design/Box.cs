namespace SymbolicRendezvous.Verification;

/// <summary>A range of grid points for each impulse, with what its parent learnt.</summary>
internal sealed record Box(int[] Low, int[] High)
{
    public IReadOnlyList<Cut> Cuts { get; init; } = [];

    public Certificate? Certificate { get; init; }

    /// <summary>The box's part of the whole search, for reporting progress.</summary>
    public double Share { get; init; } = 1;

    public int Count => Low.Length;

    public bool IsCell => Low.AsSpan().SequenceEqual(High);

    public (Box Earlier, Box Later) Halves(int impulse)
    {
        int[] high = [.. High],
            low = [.. Low];
        high[impulse] = (Low[impulse] + High[impulse]) / 2;
        low[impulse] = high[impulse] + 1;
        return (this with { Low = [.. Low], High = high, Share = Share / 2 }, this with { Low = low, High = [.. High], Share = Share / 2 });
    }
}
