namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Writes the ledger's entries for what was found in code, in the author's own names.</summary>
internal sealed class Scribe(MappedText source, Language language, Directions directions)
{
    private const int LongestFix = 500;

    private readonly Lazy<CodePrinter> printer = new(() => CodePrinter.For(language, source.Text));

    public Entry SetAside(Place place, string subject, Aside aside, string reason) =>
        directions.Ignores(place)
            ? Ignored(place, subject)
            : new(source, place.Start, place.End, subject) { Aside = aside, Reason = reason };

    public Entry Judged(Suspect suspect, Match match)
    {
        var place = suspect.Sighting.Place;
        if (directions.Ignores(place) || match.Wrong.Any(cell => directions.Ignores(cell.Bare.Place)))
            return Ignored(place, match.Subject);
        string? reservation = match.Reservation ?? (match.Fits ? Audit.OfClock(suspect, match) : null);
        var entry = new Entry(source, place.Start, place.End, match.Subject)
        {
            Axes = match.Axes,
            Notes = [.. match.Reading.Notes, .. match.Notes],
            Aside = reservation is null ? null : Aside.Undecided,
            Reason = reservation,
        };
        var spellings = new Lazy<CodePrinter>(() => printer.Value with { Spellings = Spellings(suspect, match) });
        string Spell(Expr value) =>
            spellings.Value.Print(value) is { Length: <= LongestFix } text
                ? text
                : throw new UnsupportedException("it is too long to print");
        List<Step> Steps()
        {
            var steps = match
                .Steps(match.Reading, Spell)
                .ToList()
                .Select(step => Qualified(step, match))
                .Select(step => step with { Fixes = () => new Fixes(source.Text, match).For(step) })
                .ToList();
            bool isBeyondDoubt = !match.Fits && steps.TrueForAll(step => step.Obligation.Doubt is null);
            return isBeyondDoubt && SharedFault.Find(match, Spell) is { } shared ? [Qualified(shared, match)] : steps;
        }
        return WithSteps(entry, Steps);
    }

    public Entry Judged(Definitions.Claim claim)
    {
        var place = claim.Written.Place;
        if (directions.Ignores(place))
            return Ignored(place, claim.Subject);
        var spellings = claim
            .Symbols.DistinctBy(pair => pair.Value)
            .ToDictionary(pair => pair.Value.Symbols.First().Key, pair => Spelling(pair.Key));
        var own = printer.Value with { Spellings = spellings };
        var entry = new Entry(source, place.Start, place.End, claim.Subject)
        {
            Aside = claim.Reservation is null ? null : Aside.Undecided,
            Reason = claim.Reservation,
        };
        string Spell(Expr value) =>
            value.IsSameAs(claim.Right) && value.AllAtoms.Any(atom => atom.Kind == AtomKind.Root)
                ? own.PrintRoot(value * value)
                : own.Print(value);
        Step Step(Obligation obligation) =>
            new(obligation, place.Start, place.End, Spell)
            {
                Pieces = () => [new(place.Start, place.End, 0, 0, obligation.Left[0, 0], Expr.One) { IsWhole = true }],
            };
        return WithSteps(entry, () => [Step(claim.Obligation)]);
    }

    private static Entry WithSteps(Entry entry, Func<List<Step>> steps)
    {
        using var effort = Effort.ForOneFormula();
        try
        {
            return entry with { Steps = steps() };
        }
        catch (Exception error) when (error is UnsupportedException or InputException)
        {
            return entry with { Aside = Aside.Undecided, Reason = entry.Reason ?? error.Message };
        }
    }

    /// <summary>Adds what stands in the way of a refutation: values that were not followed, and doubts about what is meant.</summary>
    private static Step Qualified(Step step, Match match)
    {
        var reading = match.Reading;
        var unknown = reading
            .Foreign.Where(pair => !match.States.Contains(pair.Key))
            .ToDictionary(pair => pair.Value, pair => WhyUnknown(pair.Key));
        var mass = reading.Symbols.FirstOrDefault(pair => pair.Value.DependsOn(Reading.Mass)).Key;
        if (mass is not null && !step.Obligation.Right.Symbols.Contains(Reading.Mass))
            unknown[Reading.Mass] = WhyUnknown(mass);
        string? doubt = step.Obligation.Doubt ?? match.Doubt ?? match.Reservation;
        if (match.Likelihood != Likelihood.Certain || match.Target.HasVariants)
            doubt ??= $"it is like {match.Subject}, but differs in ways that may be meant";
        if (match is { Fits: true, Target.Name: not "turning" })
            doubt ??= "it agrees to many digits, but not exactly, as a series or a rounded number does";
        if (reading.Units.Contains(Atom.Rate) && reading.Model.AnomalyRate is null && match.Tally.Misses > 1)
            doubt ??= "it has no rate, and its units are not known";
        var obligation = step.Obligation with { Unknown = unknown, Doubt = doubt };
        if (!match.Fits && Audit.HoldsAsGiven(obligation, reading))
        {
            obligation = obligation with { Doubt = "it holds only for the values that the code gives the rate and the time" };
            if (obligation.Left.Symbols.Any(unknown.ContainsKey))
                obligation = obligation.Assuming(Audit.RateAsGiven(reading));
        }
        return step with { Obligation = obligation };
    }

    private static string WhyUnknown(Term term) =>
        term switch
        {
            Formula => "part of it, such as a root of a quotient, is beyond the exact algebra",
            { Bare: Opaque { Reason: { } reason } } => $"part of it could not be followed: {reason}",
            _ => $"it depends on {term.Label?.Text ?? "a value"}, which is no quantity of the model",
        };

    private Entry Ignored(Place place, string subject) =>
        new(source, place.Start, place.End, subject) { Aside = Aside.Ignored, Reason = "an annotation says so" };

    private string Spelling(Term term)
    {
        string text = term.Label?.Text ?? (term.Place.Exists ? source.Quote(term.Place.Start, term.Place.End) : "?");
        bool isLoose = term.Label is null && term is Formula && !(text.StartsWith('(') && text.IndexOf(')') == text.Length - 1);
        return isLoose ? $"({text})" : text;
    }

    /// <summary>Each symbol under the name by which the formula itself refers to it.</summary>
    private Dictionary<string, string> Spellings(Suspect suspect, Match match)
    {
        var reading = match.Reading;
        Dictionary<Term, string> used = [];
        var cells = match.Wrong.Concat(suspect.Cells).Select(cell => cell.Bare);
        var written = Term.Near(cells, term => term.Label is not null || term is MatrixEntry, 2000);
        foreach (var operand in written.OfType<Formula>().Where(formula => formula.Place.Exists).SelectMany(formula => formula.Operands))
        {
            for (var term = operand; term is not null; term = (term as Named)?.Meaning)
            {
                if (FirstLabel(operand) is { } label)
                    used.TryAdd(term, label.Text);
            }
        }
        string NameOf(Term term) => used.GetValueOrDefault(term) ?? Spelling(term);
        var spellings = reading.Foreign.ToDictionary(pair => pair.Value.Key, pair => NameOf(pair.Key));
        foreach (var (term, meaning) in reading.Symbols.Where(pair => pair.Value.Symbols.Count() == 1))
            spellings[meaning.Symbols.First().Key] = NameOf(term);
        if (reading.Elapsed is { } elapsed)
            spellings["t"] = elapsed is Formula { Operation: Operation.Subtract }
                ? Spelling(elapsed)
                : $"({Spelling(elapsed)} / {spellings["n"]})";
        if (reading.Rate is { } rate && !spellings.ContainsKey("n") && spellings.ContainsKey("e"))
            spellings["n"] =
                $"({NameOf(rate)} * {(printer.Value with { Spellings = spellings }).Print(Atom.Rate / reading.Symbols[rate])})";
        return spellings;
    }

    private static Label? FirstLabel(Term term) => term.Label ?? (term is Named named ? FirstLabel(named.Meaning) : null);
}
