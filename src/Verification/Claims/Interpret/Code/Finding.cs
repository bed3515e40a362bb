namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Values that may be one of a model's formulas, with the circumstances in which they were seen.</summary>
/// <param name="Sighting">The values.</param>
/// <param name="Parameters">The routine's.</param>
/// <param name="Settings">What is settled there.</param>
internal sealed record Suspect(Sighting Sighting, IReadOnlyList<Term> Parameters, Settings Settings)
{
    public Term[] Cells => Sighting.Cells;

    /// <summary>Whether the cells are variables of their own, such as ax, ay and az, and not the entries of an array.</summary>
    public bool AreSeparate { get; init; }

    /// <summary>The matrix that an annotation says it is.</summary>
    public string? Declared { get; init; }

    /// <summary>Whether it is computed from something that was recognised before.</summary>
    public bool IsDerived { get; init; }

    /// <summary>Whether it is one of the <see cref="EllipticProducts"/>.</summary>
    public bool IsOfEllipse { get; init; }

    public IEnumerable<string> Titles => new[] { Sighting.Name, Sighting.ResultOf ?? "" }.Where(name => name.Length > 0);

    public Readings Readings(IReadOnlyList<Term> cells, Func<Term, bool> isGiven) => new(this, cells, isGiven);
}

/// <summary>One way to take a suspect as a formula of a model.</summary>
/// <param name="Target">The formula.</param>
/// <param name="Axes">The axes.</param>
/// <param name="Reading">Which value is which quantity.</param>
/// <param name="Tally">How well it agrees.</param>
/// <param name="Likelihood">How sure it is that this is meant.</param>
/// <param name="Steps">Does the exact algebra, given a reading and a way to spell values.</param>
internal sealed record Match(
    Target Target,
    Axes Axes,
    Reading Reading,
    Tally Tally,
    Likelihood Likelihood,
    Func<Reading, Func<Expr, string>, IEnumerable<Step>> Steps
)
{
    public bool Fits => Tally.Misses == 0;

    public string Subject { get; init; } = Target.Subject;

    /// <summary>The cells that it says nothing of, such as the rate of a mass at the end of a state.</summary>
    public IReadOnlyList<Term> Unjudged { get; init; } = [];

    /// <summary>The axes of RSW that its rows are along, in order.</summary>
    public string Directions { get; init; } = "xyz";

    /// <summary>The cells that differ.</summary>
    public IReadOnlyList<Term> Wrong { get; init; } = [];

    /// <summary>The values, besides the model's quantities, that are free to be anything. A refutation may rest on no others.</summary>
    public IReadOnlyList<Term> States { get; init; } = [];

    /// <summary>Those of the states that are components of a position or a velocity.</summary>
    public IReadOnlyList<Term> Start { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Why a difference may be meant.</summary>
    public string? Doubt { get; init; }

    /// <summary>Why it cannot be passed even if it agrees.</summary>
    public string? Reservation { get; init; }

    /// <summary>Whether every coefficient has the opposite sign.</summary>
    public bool IsOpposite { get; init; }

    /// <summary>Whether it is the formula or its negative, but for vectors that are simply added, as a miss is.</summary>
    public bool IsOffset { get; init; }

    /// <summary>Whether some quantity of the model is taken to be a difference of two inputs.</summary>
    public bool SubtractsInputs { get; init; }

    /// <summary>Whether it is the negative of a formula, which is a thing of its own and no claim.</summary>
    public bool IsNegative { get; init; }

    public Layout? Layout { get; init; }

    /// <summary>Whether both Coriolis terms are in it, so that it alone can show the axes to be a mirror image of the usual ones.</summary>
    public bool ShowsAxes { get; init; }

    /// <summary>Whether it is an ordinary use of the model's formulas if it is derived from them, however it differs.</summary>
    public bool MayBeUse { get; init; } = true;

    public bool IsBetterThan(Match? other) =>
        other is null || (Likelihood, Tally.Likes - Tally.Cost).CompareTo((other.Likelihood, other.Tally.Likes - other.Tally.Cost)) > 0;
}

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
