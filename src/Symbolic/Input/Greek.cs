namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>The Greek letters that LaTeX has commands for.</summary>
public static class Greek
{
    private const string Letters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    private static readonly string[] Names = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
        + "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
    ).Split(' ');

    /// <summary>Whether a word, such as "omega", names one.</summary>
    public static bool IsName(string word) => Array.IndexOf(Names, word) >= 0;

    /// <summary>The letter that a word names, or null.</summary>
    public static string? LetterOf(string name) => Array.IndexOf(Names, name) is >= 0 and var index ? Letters[index..(index + 1)] : null;

    /// <summary>The name of a letter, or null.</summary>
    public static string? NameOf(char letter) => Letters.IndexOf(letter) is >= 0 and var index ? Names[index] : null;
}
