namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The one reading of a section, or of the part of one that follows an annotation. It is fixed before anything is compared.</summary>
/// <param name="Start">Where it starts to hold.</param>
/// <param name="Section">Counted from 0.</param>
/// <param name="Options">The flags, with the annotations so far laid over them.</param>
internal sealed record Conventions(int Start, int Section, ClaimOptions Options)
{
    public Axes Axes { get; init; } = Axes.Rsw;

    /// <summary>The readings that the text's own description of the axes allows, and where that stands; null if it has none.</summary>
    public (IReadOnlyList<Axes> Readings, int Position)? Stated { get; init; }

    /// <summary>Whether a flag or an annotation names the model, so that it is not to be told from the formulas.</summary>
    public bool IsModelGiven { get; init; }

    public IReadOnlySet<string> RateNames { get; init; } = new HashSet<string> { "n" };

    public StateNames States { get; init; } = new();

    /// <summary>Whether the text says that it measures time in radians of the orbit, or does so.</summary>
    public bool IsNondimensional { get; init; }

    /// <summary>Whether the text has spoken of an elliptic orbit.</summary>
    public bool MentionsEllipse { get; init; }

    /// <summary>Whether the section names the model, or has a formula with its rate or one of its matrices.</summary>
    public bool IsAboutModel { get; init; }

    /// <summary>Whether the document's Φ is a potential or some other function, and no transition matrix.</summary>
    public bool HasScalarPhi { get; init; }

    public Habits Habits =>
        new()
        {
            IsRate = name => IsRate(name) || Vocabulary.IsRate(name),
            IsTime = IsTime,
            JoinsIncrements = true,
        };

    public bool IsRate(string name) => Options.Rate is null ? RateNames.Contains(name) : Spelling.Matches(name, Options.Rate);

    /// <summary>Whether a formula has the rate, by itself or run together with a time or a coordinate.</summary>
    public bool HasRate(Chain chain) => chain.Names.Any(name => IsRate(name.Text) || name.Text is "nt" or "wt" or ['n', 'x' or 'y' or 'z']);

    /// <summary>The model's matrix that a name claims to be in this document.</summary>
    public string? MatrixNamed(Name name) => HasScalarPhi && name is { Text: "Phi" } ? null : MatrixNames.Of(name);

    /// <summary>T_x is a thrust, and no time.</summary>
    public bool IsTime(string name) =>
        Spelling.Matches(name, Options.Time)
        || (
            Vocabulary.IsTime(name) && !IsRate(name) && States.Find(new(name), false) is null && StateNames.ForcingSlot(name, Axes) is null
        );
}
