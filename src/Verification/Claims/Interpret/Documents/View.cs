namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The choices that one formula's own notation leaves open, within its section's conventions.</summary>
/// <param name="Model">The model that its symbols point to.</param>
internal sealed record View(Equations Model)
{
    /// <summary>The RSW axes that vectors and matrices cover.</summary>
    public string Part { get; init; } = Model.Axes;

    /// <summary>r, v and X are vectors though they are not bold.</summary>
    public bool HasPlainVectors { get; init; }

    /// <summary>x is the whole state though it is not bold.</summary>
    public bool HasPlainState { get; init; }

    /// <summary>A and B are those of one step in time: Φ and Γ.</summary>
    public bool IsDiscrete { get; init; }

    /// <summary>Φ₁₂ is an entry, and not a block.</summary>
    public bool NumbersEntries { get; init; }

    /// <summary>s, c and θ, where nothing defines them, are sin nt, cos nt and nt.</summary>
    public bool GuessesWaves { get; init; }

    /// <summary>Time is measured so that n = 1.</summary>
    public bool HasUnitRate { get; init; }

    /// <summary>Coordinates are multiplied by 1 + e cos f, as Tschauner and Hempel have them.</summary>
    public bool IsScaled { get; init; }

    /// <summary>a_x is the acceleration ẍ, and not a forcing.</summary>
    public bool NamesAccelerations { get; init; }

    /// <summary>Definitions from earlier sections have lapsed.</summary>
    public bool StartsAfresh { get; init; }

    public bool IsElliptic => Model.AnomalyRate is not null;
}
