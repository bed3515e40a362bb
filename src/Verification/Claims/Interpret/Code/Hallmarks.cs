using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>
/// Looks in the text itself for terms that belong to the model alone. It shares nothing with the following of values, so a formula
/// that is lost there, in an idiom that is not known, is still not passed over.
/// </summary>
internal static partial class Hallmarks
{
    public const string Fault = "it has terms of the model, but is written in a way that could not be followed";

    // In characters: a few statements, and a routine.
    private const int FarthestCoriolis = 400;
    private const int FarthestFormula = 3000;

    private const string Rate = @"\(?(\w{1,20}(\.|->|%))?(n|w|om|omega|ω|mean_?[mM]otion)_?0?\b\)?";
    private const string Start = @"(?<![\w.^])(?<!\*\* ?)";
    private const string Times = @"(\.0*)?(d0|f)? *(\.?\* *)?";

    /// <summary>The places in code, and not in comments or strings, of such terms that stand near no formula that was found.</summary>
    /// <param name="text">The file.</param>
    /// <param name="topic">The parts of it that are about relative motion.</param>
    /// <param name="found">Where the formulas that were found start.</param>
    /// <param name="tokens">Its tokens, which are asked for only if there is such a term.</param>
    public static IEnumerable<Place> Unexplained(string text, Topic topic, IReadOnlyList<int> found, IEnumerable<Token> tokens)
    {
        if (topic.IsEmpty)
            yield break;
        var starts = new Lazy<HashSet<int>>(() => [.. tokens.Select(token => token.Start)]);
        List<int> reported = [];
        foreach (System.Text.RegularExpressions.Match term in Term().Matches(text))
        {
            var place = new Place(term.Index, term.Index + term.Length);
            bool isExplained = found.Concat(reported).Any(start => Math.Abs(start - place.Start) <= FarthestFormula);
            if (isExplained || !topic.Covers(place) || (term.Groups["tide"].Success && !HasCoriolisNear(text, place)))
                continue;
            if (!starts.Value.Contains(place.Start))
                continue;
            reported.Add(place.Start);
            yield return place;
        }
    }

    private static bool HasCoriolisNear(string text, Place place)
    {
        int from = Math.Max(0, place.Start - FarthestCoriolis);
        return Coriolis().IsMatch(text.AsSpan(from, Math.Min(text.Length, place.End + FarthestCoriolis) - from));
    }

    [GeneratedRegex(
        Start
            + "((?<tide>[2-9]"
            + Times
            + @"\(?"
            + Rate
            + @" *((\*\*|\.?\^) *2|\* *"
            + Rate
            + "))|4(\\.0*)? *- *3"
            + Times
            + @"(\w{1,6}\.)?[cC]os\()"
    )]
    private static partial Regex Term();

    [GeneratedRegex(Start + "2" + Times + Rate + @"(?! *[-+] *[0-9]+ *[;)\n])")]
    private static partial Regex Coriolis();
}
