namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Goes through all that a file computes, and finds what is like a formula of a model.</summary>
internal sealed class Survey(Directions directions, Topic topic)
{
    private const int MostTerms = 2000;

    private readonly Dictionary<(Place, long), Finding?> known = [];

    private readonly HashSet<Routine?> followed = new(ReferenceEqualityComparer.Instance);

    private readonly Recognised recognised = new();

    /// <summary>The findings of each routine that has any.</summary>
    public List<(Trace Trace, List<Finding> Findings)> Routines { get; } = [];

    /// <summary>What was not recognised, but has entries of a model's matrices or is what became of one.</summary>
    public List<(Suspect Suspect, string Reason)> Strays { get; } = [];

    /// <summary>Named values that may define the rate for other routines.</summary>
    public List<(string Name, Term Value, bool IsOnTopic)> RateDefinitions { get; } = [];

    /// <summary>Named values that may define the J2 model's constant for other routines.</summary>
    public List<Term> Roots { get; } = [];

    public List<(Trace Trace, Suspect Suspect)> InputMatrixCandidates { get; } = [];

    /// <summary>Values that may be initial velocities.</summary>
    public List<Suspect> Starts { get; } = [];

    /// <summary>Numbers that were not recognised, and may be accelerations.</summary>
    public List<Suspect> Unclaimed { get; } = [];

    public List<Place> Unvisited { get; } = [];

    public void Add(Trace trace)
    {
        List<Finding> findings = [];
        followed.Add(trace.Routine);
        Unvisited.AddRange(trace.Unvisited);
        foreach (var run in trace.Runs)
        {
            foreach (var (sighting, areSeparate) in Suspects.Of(run.Sightings))
            {
                var key = (sighting.Place, FingerprintOf(sighting));
                if (known.ContainsKey(key))
                    continue;
                var directed = directions.At(sighting.Place);
                var settings = directed with { IsOnTopic = topic.Covers(sighting.Place) || directed.Options.Rate is not null };
                var suspect = new Suspect(sighting, run.Parameters, settings)
                {
                    AreSeparate = areSeparate,
                    Declared = areSeparate ? null : directions.ClaimAt(sighting.Place) ?? ClaimOnRoutine(trace, sighting),
                    IsDerived = IsDerived(sighting.Cells, settings),
                };
                if ((known[key] = Examine(suspect, trace)) is not { } finding)
                    continue;
                findings.Add(finding);
                if (OtherState(finding) is { } other && Examine(other, trace) is { } second)
                    findings.Add(second);
            }
        }
        if (findings.Count > 0)
            Routines.Add((trace, findings));
    }

    /// <summary>Whether a routine is this file's own.</summary>
    public bool Has(Routine routine) => followed.Contains(routine);

    private static long FingerprintOf(Sighting sighting) =>
        sighting.Cells.Aggregate(sighting.IsResult ? 1L : 0, (hash, cell) => unchecked(hash * 1_000_003 + cell.Fingerprint));

    /// <summary>The rest of a vector that holds two states, as of two craft, or of one and its costates.</summary>
    private Suspect? OtherState(Finding finding)
    {
        var (suspect, sighting) = (finding.Suspect, finding.Suspect.Sighting);
        if (!sighting.IsVector || finding.Best!.Unjudged is not { Count: 4 or 6 } rest || 2 * rest.Count != sighting.Cells.Length)
            return null;
        Term[] cells = [.. rest];
        var half = new Sighting(sighting.Name, sighting.Place, cells.Length, cells)
        {
            IsResult = sighting.IsResult,
            Callee = sighting.Callee,
            Guards = sighting.Guards,
        };
        return suspect with { Sighting = half, IsDerived = IsDerived(cells, suspect.Settings) };
    }

    /// <summary>An annotation on a routine's first line is about its result.</summary>
    private string? ClaimOnRoutine(Trace trace, Sighting sighting) =>
        sighting.ResultOf is not null && trace.Routine is { } routine
            ? directions.ClaimAt(new(routine.Place.Start, routine.Place.Start + 1))
            : null;

    /// <summary>
    /// Whether values come from recognised ones by arithmetic. A formula that is written out afresh does not, even if the state that
    /// it starts from does.
    /// </summary>
    private bool IsDerived(Term[] cells, Settings settings)
    {
        var computed = cells.Where(cell => !recognised.HasUnderAnyName(cell)).Select(cell => cell.Bare).ToList();
        if (recognised.IsEmpty || !Term.Near(computed, recognised.Has, MostTerms).Exists(recognised.Has))
            return false;
        var near = Term.Near(computed, IsRecognisedOrInput, MostTerms);
        bool usesMatrix = near.Exists(recognised.IsOfMatrix);
        return usesMatrix || !near.Exists(term => term is Formula { IsWave: true } || settings.IsRate(term));
    }

    /// <summary>Whether a vector that has angles of its own is like the model only through a recognised matrix behind its inputs.</summary>
    private bool RestsOnMatrix(Term[] cells, Reading reading) =>
        !cells.Any(recognised.HasUnderAnyName)
        && Term.Within(cells.Select(cell => cell.Bare), reading.IsLeaf).Exists(recognised.IsOfMatrix);

    private bool IsRecognisedOrInput(Term term) => recognised.Has(term) || term is Opaque || RowMatcher.IsNearestInput(term);

    private bool IsTurned(Term[] cells) =>
        Term.Near(cells.Select(cell => cell.Bare), IsRecognisedOrInput, MostTerms)
            .Exists(term => term is Formula { IsWave: true } && !recognised.Has(term));

    /// <summary>
    /// Whether numbers that are far from any sign of relative motion have an exponential, or a state for an angle. Only a thrust or a drag
    /// could put those in a formula of the model, and then it would be named as an acceleration or be the derivative of a state.
    /// </summary>
    private static bool IsForeign(Suspect suspect)
    {
        bool isShort = suspect.Sighting is { IsVector: true, Cells.Length: <= 3 };
        if (!isShort || suspect.Settings.IsOnTopic || suspect.Settings.HasModel || suspect.IsDerived || suspect.Declared is not null)
            return false;
        bool isNamed = suspect.Titles.Any(name => AxisName.Of(name) is not null);
        return !isNamed
            && Term.Near(suspect.Cells.Select(cell => cell.Bare), RowMatcher.IsNearestInput, 300).Exists(Leftovers.IsForeignToModel);
    }

    private static bool MayBeOblateness(string name, Formula value) =>
        Names.Stem(name) == "c" || (name.Length > 0 && value.Operation == Operation.Power);

    private Finding? Examine(Suspect suspect, Trace trace)
    {
        var sighting = suspect.Sighting;
        if (sighting.Cells is [var single] && suspect.Titles.FirstOrDefault(suspect.Settings.IsRate) is { } rate)
            RateDefinitions.Add((Names.Stem(rate), single, suspect.Settings.IsOnTopic));
        if (sighting.Cells is [{ Bare: Formula { HasWave: true } formula } root] && MayBeOblateness(sighting.Name, formula))
            Roots.Add(root);
        if ((Lost(suspect, trace) ?? Cut(suspect)) is { } reason)
        {
            Strays.Add((suspect, reason));
            return null;
        }
        if (IsForeign(suspect))
            return null;
        if (Updates.FaultIn(suspect, recognised) is { } slip)
        {
            Strays.Add((suspect, slip));
            return null;
        }
        if (EllipticProducts.Include(suspect, recognised))
            return ExamineTransition(suspect with { IsOfEllipse = true, IsDerived = true });

        // A part of what has been judged says nothing new, and nor does the same in a turned frame.
        bool isPart = sighting.Cells is [var part] && recognised.HasUnderAnyName(part);
        if (isPart || (suspect.IsDerived && sighting.IsVector && IsTurned(sighting.Cells)))
            return null;
        bool isPlain = sighting.Cells.All(cell => cell.Bare is Opaque or Literal);
        var finding = isPlain && !suspect.Settings.IsOnTopic ? null : Recogniser.Find(suspect);
        if (finding?.Best is { } best && !suspect.IsDerived && sighting.IsVector && RestsOnMatrix(sighting.Cells, best.Reading))
            return null;
        if (finding?.Best is { IsNegative: false } match && (match.Fits || !suspect.IsDerived || !match.MayBeUse))
            recognised.Add(sighting, match);
        if (finding is null)
            KeepForLater(suspect, trace);
        bool isUse = finding?.Best is { Fits: false, MayBeUse: true, IsOffset: false } && suspect.IsDerived;
        bool isUnexplained = (finding is null || isUse) && (!isPlain || sighting.Cells.Any(cell => cell.Bare is Opaque { IsCaret: true }));
        string? leftover = isUnexplained ? Misuses.ReasonFor(suspect, recognised) ?? Leftovers.ReasonFor(suspect, recognised) : null;
        if ((leftover ?? Discretisations.FaultIn(suspect)) is { } doubt)
            Strays.Add((suspect, doubt));
        return finding;
    }

    /// <summary>Keeps what can be told only once the file's other formulas are known.</summary>
    private void KeepForLater(Suspect suspect, Trace trace)
    {
        if (!suspect.Sighting.IsFromCall && InputMatrices.MayBe(suspect))
            InputMatrixCandidates.Add((trace, suspect));
        if (DriftConditions.MayBe(suspect))
            Starts.Add(suspect);
        if (suspect is { Settings.IsOnTopic: true, IsDerived: false, Cells.Length: < 3, Sighting.IsFromCall: false })
            Unclaimed.Add(suspect);
    }

    private Finding? ExamineTransition(Suspect suspect)
    {
        if (Recogniser.Find(suspect) is { HasFit: true, Best: { IsNegative: false } match } finding)
        {
            recognised.Add(suspect.Sighting, match);
            return finding;
        }
        Strays.Add((suspect, EllipticProducts.Fault));
        return null;
    }

    /// <summary>Why values that are written as a formula of the model are not kept as such, if they are not.</summary>
    private string? Cut(Suspect suspect)
    {
        static Term Uncut(Term cell) => cell.Bare is Opaque { IsCut: true } cut ? cut.Operands[0] : cell;
        var (sighting, cells) = (suspect.Sighting, suspect.Cells);
        if (cells.FirstOrDefault(cell => Uncut(cell) != cell) is not { Bare: Opaque first } || recognised.HasUnderAnyName(Uncut(first)))
            return null;
        var whole = new Sighting(sighting.Name, sighting.Place, sighting.Rows, Array.ConvertAll(cells, Uncut));
        bool isFormula = !suspect.IsDerived && Recogniser.Find(suspect with { Sighting = whole }) is not null;
        return isFormula ? $"it is written as a formula of the model, but {first.Reason}" : null;
    }

    /// <summary>Why a recognised matrix has turned into something unknown, if it has and that matters.</summary>
    private string? Lost(Suspect suspect, Trace trace)
    {
        bool isKept = suspect.Sighting.IsResult || (trace.Routine is null && suspect.Sighting.Name.Length > 0);
        bool WasRecognised(Term term) =>
            recognised.HasUnderAnyName(term) || (term.Bare is Opaque { IsSpoilt: true } spoilt && WasRecognised(spoilt.Operands[0]));
        var lost = suspect
            .Cells.Select(cell => cell.Bare)
            .OfType<Opaque>()
            .FirstOrDefault(cell =>
                (cell.IsFailure || (cell.IsSpoilt && isKept && suspect.Sighting.Columns > 1)) && cell.Operands.Any(WasRecognised)
            );
        return lost?.Reason;
    }
}
