using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>The parts of a file that are about relative motion. In them, slighter likenesses to a model count.</summary>
/// <param name="signs">The positions of words and formulas that show the subject.</param>
internal sealed partial class Topic(IEnumerable<int> signs)
{
    /// <summary>Some hundreds of lines: all of most files, but not all of a library that is one file.</summary>
    private const int Reach = 20_000;

    private readonly List<int> positions = [.. signs.Order()];

    /// <summary>Whether a document names the subject, or has a term such as 3n² or 4 − 3 cos that belongs to it alone.</summary>
    public static bool IsShownInDocument(string text)
    {
        // Relative motion may be of fuel in a tank, or of a camera.
        bool Has(string words) => text.Contains(words, StringComparison.OrdinalIgnoreCase);
        bool isOfOrbits = Has("mean motion") || Has("true anomaly") || Has("deputy") || Has("chaser");
        return (isOfOrbits && (Has("relative motion") || Has("relative orbit"))) || SignInDocument().IsMatch(text);
    }

    public bool IsEmpty => positions.Count == 0;

    public bool Covers(Place place)
    {
        int found = positions.BinarySearch(place.Start - Reach);
        int next = found >= 0 ? found : ~found;
        return next < positions.Count && positions[next] <= place.Start + Reach;
    }

    public Topic With(IEnumerable<int> more) => new(positions.Concat(more));

    [GeneratedRegex(
        @"clohessy|wiltshire|tschauner|yamanaka|schweighart|rendezvous|symrdv:|(?<![a-z0-9+/])(hcw|cwh)(?![a-z0-9+/])"
            + @"|(?<![a-z])(cw|hill\W{0,2}s?)[ _-](eq|stm|dyn|mat|prop|mod|sol)|phi_?\{?[rv][rv]"
            + @"|(?<![\w.])3(\.0)?[ *\\,]*(n|w|omega|ω)(_\{?\w\}?)? *(²|(\^|\*\*) *\{?2|\* *n)|4(\.0)? *[-−] *3(\.0)?[ *\\,]*(\w+\.)?c",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SignInDocument();
}
