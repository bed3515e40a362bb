namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>What the parser needs to know of an author's habits.</summary>
public sealed record Habits
{
    internal static Habits Usual { get; } = new();

    /// <summary>Whether a name is a rate, which joins the time in an angle such as that of sin nt.</summary>
    public Func<string, bool> IsRate { get; init; } = Vocabulary.IsRate;

    /// <summary>Whether a name is a time.</summary>
    public Func<string, bool> IsTime { get; init; } = Vocabulary.IsTime;

    /// <summary>Whether δ and Δ make one name with any letter after them, and not only with a state or a time.</summary>
    public bool JoinsIncrements { get; init; }

    /// <summary>Whether a slash reaches the less usual distance, in a/bc and in sin a/b.</summary>
    public bool HasOtherSlash { get; init; }

    /// <summary>Whether a slash reaches over the letters that touch its divisor, as in k/2m, and 3/4n is refused as ambiguous.</summary>
    internal bool HasStrictSlash { get; init; }

    /// <summary>Whether this is a lone expression, in which no name or script has a meaning by custom.</summary>
    internal bool IsLiteral { get; init; }
}
