using SymbolicRendezvous.Verification.Claims.SourceCode;

namespace SymbolicRendezvous.Verification.Claims;

/// <summary>Turns source code into the entries of a ledger.</summary>
internal static class CodeClaims
{
    /// <summary>Some tens of seconds. The largest real file that was tried needs under a tenth of it.</summary>
    private const long MostWork = 400_000_000;

    /// <param name="source">The text.</param>
    /// <param name="ranges">The stretches of it that are code, in order. They share one scope.</param>
    /// <param name="language">Their language.</param>
    /// <param name="options">What the flags settle.</param>
    /// <exception cref="InputException">An annotation is misspelt.</exception>
    public static IEnumerable<Entry> Of(
        MappedText source,
        IReadOnlyList<(int Start, int End)> ranges,
        Language language,
        ClaimOptions options
    ) => Of(source, ranges, language, options, _ => null);

    /// <param name="source">The text.</param>
    /// <param name="ranges">The stretches of it that are code, in order. They share one scope.</param>
    /// <param name="language">Their language.</param>
    /// <param name="options">What the flags settle.</param>
    /// <param name="elsewhere">Finds the other file that defines a routine.</param>
    /// <param name="mostWork">How many terms may be visited.</param>
    public static List<Entry> Of(
        MappedText source,
        IReadOnlyList<(int Start, int End)> ranges,
        Language language,
        ClaimOptions options,
        Func<string, Follower?> elsewhere,
        long mostWork = MostWork
    )
    {
        var places = ranges.Select(range => new Place(range.Start, range.End)).ToList();
        var file = CodeParser.Read(source.Text, places, language);
        var directions = new Directions(source, file.Comments, language, options);
        var topic = new Topic(Names.MentionsIn(source.Text).Concat(directions.Positions));
        var survey = new Survey(directions, topic);
        void Follow()
        {
            var follower = new Follower(source.Text, file, language, Names.SeemsScalar)
            {
                Assumptions = directions.Assumptions,
                Elsewhere = elsewhere,
            };
            foreach (var trace in follower.Follow())
                survey.Add(trace);
        }
        bool isComplete = Work.Within(mostWork, Follow);

        // One formula that is plainly the model's shows what the code around it is about.
        var found = survey.Routines.SelectMany(routine => routine.Findings).Select(finding => finding.Suspect.Sighting.Place).ToList();
        if (isComplete && !found.TrueForAll(topic.Covers))
        {
            survey = new(directions, topic.With(found.Select(place => place.Start)));
            isComplete = Work.Within(mostWork, Follow);
        }
        var scribe = new Scribe(source, language, directions);
        var entries = new Bookkeeper(source, survey, directions, scribe).Entries(file);
        var tokens = places.SelectMany(place => CodeParser.TokensOf(source.Text, place, language, []));
        var seen = survey.Routines.SelectMany(routine => routine.Findings).Select(finding => finding.Suspect.Sighting.Place.Start);
        int[] formulas = [.. seen, .. entries.Where(entry => entry.Steps.Count == 0).Select(entry => entry.Start)];
        entries.AddRange(
            Hallmarks
                .Unexplained(source.Text, topic, formulas, tokens)
                .Select(place => scribe.SetAside(place, "a formula", Aside.Undecided, Hallmarks.Fault))
        );
        if (!isComplete)
            entries.Add(
                scribe.SetAside(new(ranges[0].Start, ranges[0].Start), "the file", Aside.Undecided, "it takes too long to follow all of it")
            );
        return [.. entries.OrderBy(entry => entry.Start)];
    }
}
