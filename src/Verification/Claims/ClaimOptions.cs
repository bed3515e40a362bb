namespace SymbolicRendezvous.Verification;

/// <summary>The order of a state's components.</summary>
public enum StateOrder
{
    /// <summary>x, y, z, ẋ, ẏ, ż.</summary>
    PositionsFirst,

    /// <summary>x, ẋ, y, ẏ, z, ż.</summary>
    ByAxis,
}

/// <summary>What formulas are checked against. Whatever is left null is guessed, and the guess is reported.</summary>
public sealed record ClaimOptions
{
    /// <summary>The model. Its own frame does not matter here, and its parameters stay symbols.</summary>
    public Model Model { get; init; } = Model.ClohessyWiltshire;

    /// <summary>The frame that the formulas are in.</summary>
    public Frame? Frame { get; init; }

    /// <summary>The order of the state.</summary>
    public StateOrder? Order { get; init; }

    /// <summary>The name of the mean motion, with Greek spelt out: "nu".</summary>
    public string? Rate { get; init; }

    /// <summary>The name of the elapsed time.</summary>
    public string? Time { get; init; }

    internal bool IsRate(string name) =>
        !IsParameter(name) && (Rate is null ? Vocabulary.IsRate(name) && !Matches(name, Time) : Matches(name, Rate));

    internal bool IsTime(string name) => !IsParameter(name) && !Matches(name, Rate) && (Matches(name, Time) || Vocabulary.IsTime(name));

    internal bool IsParameter(string name) => Parameter(name) is not null;

    /// <summary>The model's own symbol of this name, if it has one.</summary>
    internal Atom? Parameter(string name) =>
        Model.IsTimeVarying && name == Elliptic.Anomaly.Key
            ? Elliptic.Anomaly
            : Model.Derivation.Parameters.FirstOrDefault(parameter => Matches(name, parameter.Key));

    private static bool Matches(string name, string? given)
    {
        static string Bare(string text) =>
            string.Concat(text.Where(c => c is not ('_' or '\\' or '{' or '}' or ' ')).Select(c => Greek.NameOf(c) ?? c.ToString()));
        return given is not null && Bare(Vocabulary.Unqualified(name)) == Bare(Vocabulary.Unqualified(given));
    }
}
