namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>
/// Decides which findings of a routine are claims. A value on the way to a right result claims nothing, and a fault is blamed once.
/// </summary>
internal sealed class Selection
{
    public Selection(List<Finding> findings, List<Finding> ofFile)
    {
        var vote = new AxesVote(findings.FindAll(IsVoter), ofFile);
        All = findings.ConvertAll(finding => new Candidate(finding.Suspect, vote.MatchOf(finding)));
        foreach (var candidate in All)
        {
            candidate.Excuse = Excuse(candidate);
            if (candidate.Match is { Fits: false, Doubt: null })
                candidate.Match = candidate.Match with { Doubt = Doubt(candidate) };
            if (
                candidate.Match is { Fits: true, Reservation: null }
                && Sources(candidate).Any(earlier => IsHalfMovedBy(earlier, candidate))
            )
                candidate.Match = candidate.Match with
                {
                    Reservation = "one half of the state that it starts from has already been moved on",
                };
        }
    }

    public List<Candidate> All { get; }

    public static bool IsVoter(Finding finding) => finding.Best is { IsNegative: false } best && (best.Fits || !finding.Suspect.IsDerived);

    /// <summary>Whether something that was not recognised is judged as a part of something that was.</summary>
    public bool Accounts(Suspect stray) =>
        All.Exists(other => !ReferenceEquals(other.Suspect, stray) && other.Uses(stray) && (!stray.IsDerived || Vouches(other, stray)));

    /// <summary>A right formula vouches for a matrix that it is cut from, but not for a vector that it merely starts from.</summary>
    private static bool Vouches(Candidate later, Suspect stray) =>
        later.Match is { Fits: true, IsNegative: false }
        && (
            stray is { Sighting.IsVector: false, IsOfEllipse: false } || stray.Cells.Where(cell => cell.Constant is null).All(later.Covers)
        );

    /// <summary>Whether a later value is what an earlier one was on its way to being.</summary>
    private static bool Completes(Candidate later, Candidate earlier)
    {
        bool isKeptAsItIs = earlier.Sighting.IsResult && !earlier.Suspect.AreSeparate;
        if (isKeptAsItIs || later.Match.IsNegative || TakesSlipForDifference(later, earlier))
            return false;
        bool hasSameShape = later.Sighting.Rows == earlier.Sighting.Rows && later.Sighting.Columns == earlier.Sighting.Columns;
        bool isMendedCopy = hasSameShape && later.Suspect.Cells.Intersect(earlier.Suspect.Cells).Any(cell => cell.Constant is null);
        bool takesEveryFault = isMendedCopy || earlier.Match.Wrong.All(later.Covers);
        bool hasFewerFaults =
            hasSameShape && later.Match.Likelihood == Likelihood.Certain && later.Match.Tally.Misses < earlier.Match.Tally.Misses;
        bool isSurer = earlier.Match.Target.HasVariants && later.Match is { Target.HasVariants: false, Likelihood: Likelihood.Certain };
        return takesEveryFault && (later.Match.Fits || hasFewerFaults || isSurer);
    }

    /// <summary>Φrr r − Φrv v is wrong, though adding Φrv u to it gives the right position for the velocity u − v.</summary>
    private static bool TakesSlipForDifference(Candidate later, Candidate earlier) =>
        later.Match.SubtractsInputs && !earlier.Match.SubtractsInputs && earlier.Match.Tally.Strangers == 0 && !earlier.Match.IsOpposite;

    /// <summary>Whether a solution starts from both the result and the start of another: r = Φrr r + Φrv v; v = Φvr r + Φvv v.</summary>
    private static bool IsHalfMovedBy(Candidate earlier, Candidate later)
    {
        if (earlier.Match is not { Fits: true, Target.Name: "motion" } || later.Match.Target != earlier.Match.Target)
            return false;
        var start = later.Match.Start.Select(input => input.Bare).ToHashSet();
        return earlier.Match.Subject != later.Match.Subject
            && earlier.Suspect.Cells.Any(cell => cell.Bare is Formula && start.Contains(cell.Bare))
            && earlier.Match.Start.Any(input => input.Constant is null && start.Contains(input.Bare));
    }

    private static bool IsTransposeOf(Sighting matrix, Sighting other) =>
        (other.Rows, other.Columns) == (matrix.Columns, matrix.Rows)
        && other
            .Cells.Index()
            .All(cell => cell.Item == matrix.Cells[cell.Index % other.Columns * matrix.Columns + cell.Index / other.Columns]);

    private static bool IsSpecialCase(Candidate candidate) => GuardsOf(candidate).Count > 0 && !HasOwnSpecialFormula(candidate);

    /// <summary>The special cases that the run was in, in which something to do with the rate or the time vanishes.</summary>
    private static List<Guard> GuardsOf(Candidate candidate) =>
        [.. candidate.Sighting.Guards.Where(guard => guard.Tested.Any(term => Touches(term, candidate.Match.Reading)))];

    /// <summary>Whether what differs is written within a special case, as a series for small angles is.</summary>
    private static bool HasOwnSpecialFormula(Candidate candidate)
    {
        var guards = GuardsOf(candidate);
        var reading = candidate.Match.Reading;
        bool IsInCase(Term part) =>
            part is Formula { Place.Exists: true } && guards.Exists(guard => guard.Side.Holds(part.Place)) && Touches(part, reading);
        return Term.Within(candidate.Match.Wrong, reading.IsLeaf).Exists(IsInCase)
            && candidate.Match.Tally.Strangers < candidate.Match.Tally.Likes;
    }

    private static bool Touches(Term term, Reading reading) => term.HasWave || Term.Within([term]).Exists(reading.Symbols.ContainsKey);

    private IEnumerable<Candidate> Users(Candidate candidate) =>
        All.Skip(All.IndexOf(candidate) + 1).Where(later => later.Uses(candidate.Suspect));

    private IEnumerable<Candidate> Sources(Candidate candidate) =>
        All.Take(All.IndexOf(candidate)).Where(earlier => candidate.Uses(earlier.Suspect));

    private string? Excuse(Candidate candidate)
    {
        const string Part = "it is part of a later formula";
        var match = candidate.Match;
        if (match.IsNegative && !IsBrakingFromOtherStart(candidate))
            return "it is the negative of the model's formula, as a thrust that cancels the motion or a miss is";
        if (match.IsNegative)
        {
            const string OtherStart = "it is named as an impulse, but cancels the velocity of a motion that is not the transfer";
            candidate.Match = match with { Reservation = OtherStart };
            return null;
        }
        if (match.Fits)
        {
            bool Settles(Candidate later) =>
                later.Match is { Fits: true, Reservation: null }
                && !TakesSlipForDifference(later, candidate)
                && candidate.Suspect.Cells.All(later.Covers);
            return match.Reservation is not null && Users(candidate).Any(Settles) ? Part : null;
        }
        if (Users(candidate).Any(later => Completes(later, candidate)))
            return Part;
        if (IsSpecialCase(candidate))
            return "it is a special case, for when a quantity vanishes";
        var wrongSources = Sources(candidate).Where(earlier => !earlier.Match.Fits).ToList();
        if (wrongSources.Exists(earlier => earlier.Excuse is null && IsSpoiltBy(candidate, earlier)))
            return "it follows from an earlier formula that is not right";
        bool standsForSource = wrongSources.Exists(earlier => earlier.Excuse == Part && Completes(candidate, earlier));
        return !standsForSource && IsUse(candidate) ? "it is computed from the model's formulas, and is none of them" : null;
    }

    /// <summary>Whether an impulse beside a transfer stops a motion that does not start at the transfer's departure velocity.</summary>
    private bool IsBrakingFromOtherStart(Candidate candidate) =>
        candidate.Match.Target.Name is "motion" or "backward" or "arrival" or "braking"
        && Names.IsImpulse(candidate.Sighting.Name)
        && All.Take(All.IndexOf(candidate)).Any(earlier => earlier.Match is { Target.Name: "departure", Fits: true });

    /// <summary>Whether an earlier fault goes into each of a candidate's own.</summary>
    private static bool IsSpoiltBy(Candidate candidate, Candidate earlier)
    {
        var faults = earlier.Match.Wrong.Select(cell => cell.Fingerprint).ToHashSet();
        bool HasFault(Term cell) => Term.Within([cell], candidate.Match.Reading.IsLeaf).Exists(part => faults.Contains(part.Fingerprint));
        return candidate.Suspect.IsDerived
            || candidate.Match.Wrong.All(cell => HasFault(cell) || earlier.Match.Wrong.Any(fault => fault.Bare == cell.Bare));
    }

    private bool IsUse(Candidate candidate)
    {
        var (suspect, match) = (candidate.Suspect, candidate.Match);
        var right = Sources(candidate).Where(earlier => earlier.Match.Fits).ToList();

        // A state that was propagated rightly, and then given an impulse.
        bool IsSameState(Candidate earlier) =>
            earlier is { Match.Target.Name: "motion", Suspect.AreSeparate: false }
            && earlier.Suspect.Cells.Length == suspect.Cells.Length
            && earlier.Suspect.Cells.Intersect(suspect.Cells).Any();
        // A right state that is subtracted from something else, to give an error.
        bool IsOffsetState(Candidate earlier) =>
            match.Target.Name == "motion"
            && suspect.Cells.All(cell =>
                cell.Bare is Formula { Operation: Operation.Add or Operation.Subtract } sum
                && sum.Operands.Any(operand => earlier.Suspect.Cells.Any(own => own.Bare == operand.Bare))
            )
            && match.IsOpposite;
        bool isFirstImpulse = match.Target.Name == "departure" && Names.IsImpulse(suspect.Sighting.Name);
        if ((match.IsOpposite && isFirstImpulse) || IsBrakingFromOtherStart(candidate))
            return false;
        bool negatesRight = match.IsOpposite && right.Exists(earlier => earlier.Match.Target == match.Target);
        if (suspect.Sighting.IsVector)
            return right.Exists(IsSameState) || right.Exists(IsOffsetState) || (suspect.IsDerived && (match.MayBeUse || negatesRight));

        // A transpose, a slice or a multiple of a right matrix matters only if it is handed on as a result.
        bool isRearranged = right.Exists(earlier =>
            suspect.Cells.All(cell => cell.Constant is not null || earlier.Suspect.Cells.Contains(cell))
        );
        if (!suspect.Sighting.IsResult && Sources(candidate).Any(earlier => IsTransposeOf(earlier.Sighting, suspect.Sighting)))
            return true;
        if (!suspect.IsDerived)
            return isRearranged && !suspect.Sighting.IsResult && (match.Doubt is not null || match.Likelihood != Likelihood.Certain);
        bool isPlainResult = suspect.Sighting.IsResult && match.Tally.Strangers == 0 && match.Reading.Foreign.Count == 0;
        return match.MayBeUse && !isPlainResult;
    }

    private string? Doubt(Candidate candidate)
    {
        var (suspect, match) = (candidate.Suspect, candidate.Match);
        if (GuardsOf(candidate).Count > 0)
            return "it is for when a quantity is small, and may be an approximation";
        bool mayBeUse = match.MayBeUse || (suspect.Sighting.IsVector && match.Tally.Strangers > 0);
        if (suspect.IsDerived && mayBeUse && Sources(candidate).All(earlier => earlier.Match.Fits))
            return $"it is computed from the model's formulas, but is not {match.Subject}";

        bool IsOtherPath(Candidate other) =>
            other.Match.Fits && other.Match.Target == match.Target && other.Sighting.Place == suspect.Sighting.Place;
        var right = All.Where(IsOtherPath)
            .SelectMany(other => other.Suspect.Cells.Except(other.Match.Unjudged))
            .Select(cell => cell.Bare.Fingerprint)
            .ToHashSet();
        bool IsLeftOutOrAdjusted(Term cell) =>
            cell.Constant is not null
            || Term.Within([cell]).Exists(part => part is Formula { IsWave: false } && right.Contains(part.Fingerprint));
        return right.Count > 0 && match.Wrong.All(IsLeftOutOrAdjusted) ? "it is right on one path, and is changed on another" : null;
    }
}
