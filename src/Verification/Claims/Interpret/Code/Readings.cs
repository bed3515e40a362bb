namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Proposes which values might be the rate, the time and a model's parameters: by their names, or else by their use.</summary>
internal sealed partial class Readings
{
    private const int MostTerms = 700;
    private const int MostOfARole = 3;

    private readonly Settings settings;
    private readonly IReadOnlyList<Term> parameters;
    private readonly Func<Term, bool> isGiven;
    private readonly bool isOfEllipse;
    private readonly List<Term> terms;
    private readonly List<Term> angles;
    private readonly Lazy<(HashSet<Term> Squared, HashSet<Term> Doubled)> uses;

    /// <param name="suspect">The circumstances.</param>
    /// <param name="cells">The values to be read.</param>
    /// <param name="isGiven">Tells the values that are not looked into.</param>
    public Readings(Suspect suspect, IReadOnlyList<Term> cells, Func<Term, bool> isGiven)
    {
        this.isGiven = isGiven;
        settings = suspect.Settings;
        parameters = suspect.Parameters;
        isOfEllipse = suspect.IsOfEllipse;
        int most = isOfEllipse ? 5 * MostTerms : MostTerms;
        terms = Term.Near(cells, term => term is Opaque || (term is Named && isGiven(term) && !IsRate(term) && !IsTime(term)), most);
        uses = new(Uses);
        angles =
        [
            .. terms.OfType<Formula>().Where(formula => formula.IsWave).Select(wave => wave.Operands[0]).DistinctBy(angle => angle.Bare),
        ];
    }

    private static Equations Circular => Equations.Circular;

    public IEnumerable<Reading> All()
    {
        // Every formula of relative motion in the plane has a small number in it.
        bool mayBeInPlane = terms.Exists(term => term is Literal { Whole: 2 or 3 or 4 or 6 });
        if (!mayBeInPlane && !settings.IsOnTopic && !settings.HasModel && !terms.Exists(term => term.IsCalled(Names.IsMeanMotion)))
            return [];
        if (isOfEllipse)
            return OfEllipse();
        var chosen = Equations.Of(settings.Options.Model);
        if (settings.HasModel)
            return chosen.AnomalyRate is null ? OfClock().SelectMany(reading => WithParameters(reading, chosen)) : OfEllipse();
        var circular = OfClock().SelectMany(WithOblateness);

        // A constant that is computed from J2 may be so near 1 that the circular model seems to fit, so the J2 model is tried first.
        if (terms.Exists(term => term.IsCalled(Names.IsOblateness)))
            circular = circular.OrderBy(reading => reading.Model == Circular);
        return circular.Concat(OfEllipse());
    }

    /// <summary>The named values among some terms, each under its first name.</summary>
    public static IEnumerable<Term> QuantitiesIn(IEnumerable<Term> terms) =>
        terms.Where(term => term.Label is not null).Select(term => term.Original).Distinct();

    private bool IsRate(Term term) => settings.IsRate(term);

    private bool IsTime(Term term) => settings.IsTime(term);

    private static List<Term> Named(Func<Term, bool> hasRole, IEnumerable<Term> among) =>
        [
            .. among
                .Where(hasRole)
                .Select(term => term.Original)
                .Where(term => !term.HasWave || term.Bare is not Formula { IsWave: true })
                .Distinct()
                .Take(MostOfARole),
        ];

    private static List<Term> Behind(IEnumerable<Term> values) => Term.Near(values, term => term is Opaque, MostTerms / 4);

    private bool HasLiteral(int value) => terms.Exists(term => term is Literal && term.Constant == value);

    /// <summary>The named values that are squared, and those that are doubled.</summary>
    private (HashSet<Term> Squared, HashSet<Term> Doubled) Uses()
    {
        HashSet<Term> squared = [];
        HashSet<Term> doubled = [];
        foreach (var formula in terms.OfType<Formula>())
        {
            if (formula is { Operation: Operation.Power, Operands: [var value, { Whole: 2 }] })
                squared.Add(value.Original);
            var factors = formula.Operation == Operation.Multiply ? Products.FactorsOf(formula) : [];
            squared.UnionWith(factors.Where((factor, k) => factors.IndexOf(factor) < k));
            doubled.UnionWith(factors.Exists(factor => factor.Whole == 2) ? factors : []);
        }
        return (squared, doubled);
    }

    /// <summary>The named values that are left once a reading has taken its own.</summary>
    private IEnumerable<Term> Unclaimed(Reading reading)
    {
        var behind = Behind(reading.Symbols.Keys).ToHashSet();
        return QuantitiesIn(terms).Where(term => !behind.Contains(term));
    }

    private Reading WithMass(Reading reading) =>
        terms.Find(term => term.IsCalled(Names.IsMass) && !reading.Symbols.ContainsKey(term.Original)) is { } mass && !mass.HasWave
            ? reading.With(mass.Original, Reading.Mass)
            : reading;

    private IEnumerable<Reading> WithOblateness(Reading reading)
    {
        var oblate = Equations.Oblate;
        return OblatenessConstants(reading)
            .Select(constant => reading.With(constant, oblate.Parameters[0]) with { Model = oblate })
            .Prepend(reading);
    }

    private IEnumerable<Term> OblatenessConstants(Reading reading)
    {
        if (reading.Rate is null || !HasLiteral(2) || !(HasLiteral(5) || settings.IsOnTopic) || (angles.Count > 0 && !reading.IsRateNamed))
            return [];
        var squared = HasLiteral(5) ? uses.Value.Squared : [];
        bool MightBeConstant(Term term) =>
            term is { Label.Holder: null, Bare: not Formula { IsWave: true } }
            && (squared.Contains(term) || Names.Stem(term.Label.Text) == "c")
            && !Behind([term]).Exists(reading.Symbols.ContainsKey);
        return Unclaimed(reading).Where(MightBeConstant).Take(2);
    }

    private IEnumerable<Reading> WithParameters(Reading reading, Equations model)
    {
        reading = reading with { Model = model };
        List<Atom> nameless = [];
        foreach (var parameter in model.Parameters)
        {
            var named = terms.Find(term => term.IsCalled(name => Settings.Same(name, parameter.Key)));
            if (named is { Bare: not Formula { IsWave: true } })
                reading = reading.With(named.Original, parameter);
            else
                nameless.Add(parameter);
        }
        yield return reading;
        foreach (var candidate in nameless.Count == 1 ? Unclaimed(reading).Where(term => !term.HasWave && !isGiven(term)).Take(4) : [])
            yield return reading.With(candidate, nameless[0]);
    }
}
