using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Makes one entry for each formula that a survey found, and for all that may hide another.</summary>
internal sealed class Bookkeeper
{
    private readonly MappedText source;
    private readonly Survey survey;
    private readonly Directions directions;
    private readonly Scribe scribe;
    private readonly List<(Trace Trace, Selection Selection)> routines;
    private readonly List<Candidate> claims;

    public Bookkeeper(MappedText source, Survey survey, Directions directions, Scribe scribe)
    {
        (this.source, this.survey, this.directions, this.scribe) = (source, survey, directions, scribe);
        var voters = survey.Routines.SelectMany(routine => routine.Findings).Where(Selection.IsVoter).ToList();
        routines = survey.Routines.ConvertAll(routine => (routine.Trace, new Selection(routine.Findings, voters)));
        claims = [.. Candidates.Where(candidate => candidate.Excuse is null)];
    }

    private IEnumerable<Candidate> Candidates => routines.SelectMany(routine => routine.Selection.All);

    public List<Entry> Entries(SourceFile file)
    {
        List<Entry> entries = [.. Formulas(), .. InputMatrixEntries(), .. DefinitionEntries(), .. DriftEntries(file.Comments)];
        var open = Strays().Concat(WrongCopies()).Concat(BlindSpots(file.Unread)).DistinctBy(entry => entry.Start);
        entries.AddRange(open);
        var taken = entries.Select(entry => entry.Start).ToHashSet();
        var excused = Candidates.Where(candidate => candidate.Excuse is not null && taken.Add(candidate.Sighting.Place.Start));
        entries.AddRange(excused.Select(each => scribe.SetAside(each.Sighting.Place, each.Match.Subject, Aside.Definition, each.Excuse!)));
        return entries;
    }

    /// <summary>Where the entries that matter are written. A call, a copy or another path may show the same ones again.</summary>
    private static HashSet<Place> Origins(Candidate candidate)
    {
        var (cells, match) = (candidate.Suspect.Cells, candidate.Match);
        Place Origin(Term cell)
        {
            if (cell.Bare is Formula { IsWave: false, Place.Exists: true } formula)
                return formula.Place;
            var place = candidate.Sighting.Place;
            for (var term = cell; term is not null; term = term is Named { Meaning.Label: null } named ? named.Meaning : null)
                place = term.Place.Exists ? term.Place : place;
            return place;
        }
        return [.. (match.Wrong.Count > 0 ? match.Wrong : cells.Where(cell => cell.Bare is Formula or MatrixEntry)).Select(Origin)];
    }

    private static bool IsSpotless(Candidate candidate) =>
        candidate.Match is { Fits: true, Reservation: null } && Audit.OfClock(candidate.Suspect, candidate.Match) is null;

    private static bool IsBeyondDoubt(Match match) => match is { Doubt: null, Reservation: null, Likelihood: Likelihood.Certain };

    /// <summary>Whether an entry for one candidate would say all that an entry for another would.</summary>
    private static bool Repeats(Candidate later, HashSet<Place> origins, Candidate earlier, HashSet<Place> earlierOrigins)
    {
        bool isSame =
            origins.IsSubsetOf(earlierOrigins)
            || later.Suspect.Cells.Select(cell => cell.Bare).SequenceEqual(earlier.Suspect.Cells.Select(cell => cell.Bare));
        bool isAlike = isSame && earlier.Match.Target == later.Match.Target && earlier.Match.Fits == later.Match.Fits;
        bool isNoWorse = later.Match.Fits
            ? IsSpotless(later) || !IsSpotless(earlier)
            : IsBeyondDoubt(earlier.Match) || !IsBeyondDoubt(later.Match);
        return isAlike && isNoWorse;
    }

    private IEnumerable<Entry> Formulas()
    {
        List<(Candidate Candidate, HashSet<Place> Origins)> shown = [];
        foreach (var candidate in claims.OrderBy(each => each.Sighting.IsFromCall).ThenBy(each => each.Suspect.AreSeparate))
        {
            var origins = Origins(candidate);
            if (IsJudgedInCallee(candidate) || shown.Exists(earlier => Repeats(candidate, origins, earlier.Candidate, earlier.Origins)))
                continue;
            shown.Add((candidate, origins));
            yield return scribe.Judged(candidate.Suspect, candidate.Match);
        }
    }

    /// <summary>What a routine makes of particular arguments is no new formula, if the routine is judged for all.</summary>
    private bool IsJudgedInCallee(Candidate candidate)
    {
        var match = candidate.Match;
        bool IsDoubtfulMatrix() => match.Fits && !candidate.Sighting.IsVector && !IsSpotless(candidate);
        if (candidate.Sighting.Callee is not { } callee || IsMisnamed(candidate) || IsDoubtfulMatrix())
            return false;
        bool StandsForIt(Candidate own) => own.Match.Target == match.Target || (own.Sighting.IsResult && !match.Fits);
        return !survey.Has(callee)
            || routines.Exists(routine => ReferenceEquals(routine.Trace.Routine, callee) && routine.Selection.All.Exists(StandsForIt));
    }

    /// <summary>Whether a name says that what a call gave is one block of Φ, while most of it is not.</summary>
    private static bool IsMisnamed(Candidate candidate) =>
        Names.Block(candidate.Sighting.Name) == candidate.Match.Target.Name
        && candidate.Match.Tally.Strangers > candidate.Match.Tally.Likes;

    private IEnumerable<Entry> InputMatrixEntries()
    {
        var distinct = survey.InputMatrixCandidates.DistinctBy(each => (each.Suspect.Sighting.Place, each.Suspect.Cells.Length));
        foreach (var (trace, suspect) in distinct)
        {
            var beside = routines.Find(routine => ReferenceEquals(routine.Trace, trace)).Selection?.All ?? claims;
            var systems = beside
                .Where(candidate => candidate.Match.Target.Name is "system" or "phi")
                .OrderBy(candidate => candidate.Match.Target.Name == "phi")
                .ThenBy(candidate => Math.Abs(candidate.Sighting.Place.Start - suspect.Sighting.Place.Start));
            var input = systems.Select(system => InputMatrices.Beside(suspect, system.Match)).FirstOrDefault(match => match is not null);
            if (!systems.Any() && suspect.Settings.IsOnTopic && claims.Count > 0)
                input = InputMatrices.Alone(suspect, claims[0].Match);
            if (input is not null)
                yield return scribe.Judged(suspect, input);
        }
    }

    private IEnumerable<Entry> DefinitionEntries()
    {
        var readings = claims.Select(claim => claim.Match.Reading).Where(reading => reading.Model.AnomalyRate is null).ToList();
        var rates = readings.Select(reading => reading.Rate).OfType<Term>().ToList();

        // A rate that is an argument, a field or a property is defined in another routine.
        var outside = rates.Where(rate => rate.Bare is Opaque).Select(rate => Names.Stem(rate.Label?.Text ?? "").Trim('_')).ToHashSet();
        bool DefinesRate(string name, bool isOnTopic) =>
            outside.Contains(name.Trim('_')) || (Names.IsMeanMotion(name) && (outside.Count > 0 || (isOnTopic && readings.Count > 0)));
        var elsewhere = survey
            .RateDefinitions.Where(each => DefinesRate(each.Name, each.IsOnTopic))
            .Select(each => Definitions.OfRate(each.Value));
        var constants = readings
            .Where(reading => reading.Model == Equations.Oblate)
            .SelectMany(reading => reading.Symbols.Where(pair => pair.Value.DependsOn(reading.Model.Parameters[0])), (_, pair) => pair.Key)
            .ToList();
        if (constants.Exists(constant => constant.Bare is Opaque))
            constants.AddRange(survey.Roots);
        return rates
            .DistinctBy(rate => rate.Bare.Fingerprint)
            .Select(Definitions.OfRate)
            .Concat(elsewhere)
            .Concat(RateFactors().Select(Definitions.OfRateFactor))
            .Concat(constants.Distinct().Select(Definitions.OfOblateness))
            .OfType<Definitions.Claim>()
            .Where(claim => claim.Written.Place.Exists)
            .DistinctBy(claim => (claim.Written.Place, claim.Fits))
            .Select(scribe.Judged);
    }

    private IEnumerable<Term> RateFactors() =>
        claims
            .Select(claim => claim.Match.Reading)
            .Where(reading => reading.Rate is { } rate && reading.Symbols[rate].DependsOn(Ellipse.Eccentricity))
            .Select(reading => reading.Rate!);

    private IEnumerable<Entry> DriftEntries(IReadOnlyList<Place> comments)
    {
        var conditions = new DriftConditions(source.Text, comments);
        Match? Nearest(Suspect start) => claims.MinBy(claim => Math.Abs(claim.Sighting.Place.Start - start.Sighting.Place.Start))?.Match;
        return survey
            .Starts.SelectMany(start => conditions.In(start, Nearest(start)))
            .DistinctBy(claim => claim.Written.Place)
            .Select(scribe.Judged);
    }

    private IEnumerable<Entry> Strays()
    {
        // Only the first at each place is reported, and a product says more than its factors.
        var strays = survey.Strays.OrderBy(stray => !stray.Suspect.IsOfEllipse);
        foreach (var (suspect, reason) in strays.Concat(WrongCompanions().Select(suspect => (suspect, Companions.Fault))))
        {
            bool isLost =
                reason == Leftovers.CaretInRate
                || suspect.Cells.Any(cell => cell.Bare is Opaque { IsSpoilt: true } or Opaque { IsFailure: true });

            // What another file computes has no place here, and is judged there.
            if (suspect.Sighting.Place.Exists && (isLost || !routines.Exists(routine => routine.Selection.Accounts(suspect))))
                yield return scribe.SetAside(suspect.Sighting.Place, suspect.Titles.FirstOrDefault() ?? "a value", Aside.Undecided, reason);
        }
        const string NotFound = "no matrix of that shape, with a rate and a time, could be followed here";
        foreach (var (line, name) in directions.Claims.Where(claim => !Candidates.Any(each => each.Suspect.Declared == claim.Name)))
            yield return scribe.SetAside(line, MatrixFit.SubjectOf(name), Aside.Undecided, NotFound);
    }

    private IEnumerable<Entry> WrongCopies() =>
        from routine in routines
        from fault in Kinematics.Faults(routine.Trace.Runs.SelectMany(run => run.Copies), routine.Selection.All)
        select scribe.SetAside(fault.Copy.Place, fault.Copy.Name, Aside.Undecided, fault.Reason);

    private IEnumerable<Suspect> WrongCompanions()
    {
        bool IsPartOfAnother(Suspect part) =>
            survey.Unclaimed.Exists(whole =>
                Term.Within(whole.Cells.SelectMany(cell => cell.Bare.Operands)).Exists(term => part.Cells.Contains(term))
            );
        return survey.Unclaimed.Where(new Companions(source.Text, claims).AreWrong).Where(suspect => !IsPartOfAnother(suspect));
    }

    /// <summary>Code that was not read or not reached, and that does arithmetic with what is the rate elsewhere.</summary>
    private IEnumerable<Entry> BlindSpots(IEnumerable<Place> unread)
    {
        static IEnumerable<string> NamesOfRate(Candidate claim) =>
            Term.Within(claim.Suspect.Cells)
                .Where(term => term.Label is not null && term.Original == claim.Match.Reading.Rate)
                .Select(term => Names.Stem(term.Label!.Text));
        var rates = claims.SelectMany(NamesOfRate).Distinct().ToList();
        if (rates.Count == 0)
            return [];
        string rate = $"({string.Join('|', rates.Select(Regex.Escape))})";
        const string Tide = @"\b3[.0dD]* *\* *(n|w|omega) *(\*\*|\.?\^) *2";
        var arithmetic = new Regex($@"{Tide}|[*/] *(\w{{1,40}}\.){{0,3}}{rate}\b|\b{rate} *\.?[*/^]", RegexOptions.CultureInvariant);
        IEnumerable<Entry> Of(IEnumerable<Place> places, string subject, string reason) =>
            places
                .Where(place => place.Exists && arithmetic.IsMatch(source.Text.AsSpan(place.Start, place.End - place.Start)))
                .Select(place => scribe.SetAside(place, subject, Aside.Undecided, reason));
        return Of(unread, "a formula", "it could not be read")
            .Concat(Of(survey.Unvisited, "a branch", "no path that was followed through its routine takes this branch"));
    }
}
