namespace SymbolicRendezvous.Verification.Claims.SourceCode;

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
