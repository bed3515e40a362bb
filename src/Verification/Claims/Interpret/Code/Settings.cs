namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>What the flags and annotations in force at one place settle.</summary>
/// <param name="Options">The flags, as changed by annotations.</param>
internal sealed record Settings(ClaimOptions Options)
{
    /// <summary>Whether one model was asked for, so that no other is tried.</summary>
    public bool HasModel { get; init; } = Equations.Of(Options.Model) != Equations.Circular;

    /// <summary>Whether the file is known to be about relative motion, so that slighter likenesses count.</summary>
    public bool IsOnTopic { get; init; }

    public bool Allows(Axes axes) => Options.Frame is not { } frame || axes == Axes.Of(frame);

    public bool IsRate(string name) => Options.Rate is { } given ? Same(name, given) : Names.IsRate(name) && !Same(name, Options.Time);

    public bool IsTime(string name) => Options.Time is { } given ? Same(name, given) : Names.IsTime(name) && !Same(name, Options.Rate);

    public bool IsRate(Term term) => term.Label is { } label && IsRate(label.Text);

    public bool IsTime(Term term) => term.Label is { } label && IsTime(label.Text);

    public static bool Same(string name, string? given)
    {
        static string Plain(string text) =>
            string.Concat(
                Names.Stem(text).Where(letter => !"_\\{} ".Contains(letter)).Select(letter => Greek.NameOf(letter) ?? $"{letter}")
            );
        return given is not null && Plain(name) == Plain(given);
    }
}
