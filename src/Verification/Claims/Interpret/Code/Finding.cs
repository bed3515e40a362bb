namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>A suspect with its best match in each set of axes.</summary>
internal sealed class Finding(Suspect suspect)
{
    private readonly Dictionary<Axes, Match> matches = [];

    public Suspect Suspect => suspect;

    public IEnumerable<Match> Matches => Axes.All.Select(matches.GetValueOrDefault).OfType<Match>();

    /// <summary>The best of all; among equals, the one in the commonest axes.</summary>
    public Match? Best => Matches.Aggregate((Match?)null, (best, match) => match.IsBetterThan(best) ? match : best);

    /// <summary>Whether it agrees in RSW, so that no other formula or reading need be tried.</summary>
    public bool IsSettled => In(Axes.Rsw) is { Fits: true };

    /// <summary>Whether it agrees in axes that are more than a mirror image, which time reversed would give as well.</summary>
    public bool HasFit => matches.Values.Any(match => match.Fits && !match.Axes.IsMirrorOfNamedFrame);

    public Match? In(Axes axes) => matches.GetValueOrDefault(axes);

    public void Offer(Match match)
    {
        if (match.Likelihood != Likelihood.None && match.IsBetterThan(In(match.Axes)))
            matches[match.Axes] = match;
    }

    public void Change(Func<Match, Match> change)
    {
        foreach (var match in Matches.ToList())
            matches[match.Axes] = change(match);
    }
}
