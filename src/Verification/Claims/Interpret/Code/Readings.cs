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
        (settings, parameters, isOfEllipse, this.isGiven) = (suspect.Settings, suspect.Parameters, suspect.IsOfEllipse, isGiven);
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
        if (
            !mayBeInPlane
            && !settings.IsOnTopic
            && !settings.HasModel
            && !terms.Exists(term => term.Label is { } label && Names.IsMeanMotion(label.Text))
        )
            return [];
        if (isOfEllipse)
            return OfEllipse();
        var chosen = Equations.Of(settings.Options.Model);
        if (settings.HasModel)
            return chosen.AnomalyRate is null ? OfClock().SelectMany(reading => WithParameters(reading, chosen)) : OfEllipse();
        var circular = OfClock().SelectMany(WithOblateness);

        // A constant that is computed from J2 may be so near 1 that the circular model seems to fit, so the J2 model is tried first.
        if (terms.Exists(term => term.Label is { } label && Names.IsOblateness(label.Text)))
            circular = circular.OrderBy(reading => reading.Model == Circular);
        return circular.Concat(OfEllipse());
    }

    /// <summary>The named values among some terms, each under its first name.</summary>
    public static IEnumerable<Term> QuantitiesIn(IEnumerable<Term> terms) =>
        terms.Where(term => term.Label is not null).Select(term => term.Original).Distinct();

    private bool IsRate(Term term) => term.Label is { } label && settings.IsRate(label.Text);

    private bool IsTime(Term term) => term.Label is { } label && settings.IsTime(label.Text);

    private static List<Term> Named(Func<Term, bool> hasRole, IEnumerable<Term> among) =>
        [
            .. among
                .Where(hasRole)
                .Select(term => term.Original)
                .Where(term => !term.HasWave || term.Bare is not Formula { IsWave: true })
                .Distinct()
                .Take(MostOfARole),
        ];

    private IEnumerable<Reading> OfClock()
    {
        var exponents = terms
            .OfType<MatrixEntry>()
            .Where(entry => entry.Function != MatrixFunction.Inverse)
            .Take(1)
            .SelectMany(entry => entry.Operands);
        var inAngles = Term.Near(angles.Concat(exponents), _ => false, MostTerms / 4);
        var readings = inAngles.Count > 0 ? WithWaves(inAngles) : [];
        return readings.Concat(WithoutWaves()).Concat(WithNamelessRate()).Select(WithMass);
    }

    private IEnumerable<Reading> WithWaves(List<Term> inAngles)
    {
        var rates = Named(IsRate, inAngles) is [_, ..] inside ? inside : Named(IsRate, terms);
        var times = Named(IsTime, inAngles) is [_, ..] within ? within : Named(IsTime, terms);
        bool IsAngle(Term term) => angles.Exists(angle => angle.Bare == term.Bare);
        var others = QuantitiesIn(inAngles).Where(term => term.Bare is not Pi && !IsAngle(term)).ToList();
        // A name such as nt may be the rate's, but not if it is an angle that is computed from another such name.
        foreach (var rate in rates.Where(rate => !IsAngle(rate) || Behind([rate]).Intersect(rates).Count() == 1))
        {
            var behindRate = Behind([rate]);
            var candidates = times.Except(behindRate).ToList();
            if (settings.Options.Time is null && candidates.TrueForAll(IsAngle))
                candidates.AddRange(others.Except(behindRate).Take(MostOfARole));
            foreach (var time in candidates.Distinct())
                yield return Clock(rate, time);
            if (WrittenOut(rate, candidates) is { } elapsed)
                yield return elapsed;
            if (candidates.Count == 0 && inAngles.Contains(rate))
                yield return Clock(rate, parameters.FirstOrDefault(IsTime), isStepOfOne: !parameters.Any(IsTime));
        }
        if (rates.Exists(rate => inAngles.Contains(rate) && !IsAngle(rate)) || settings.Options.Rate is not null)
            yield break;
        foreach (var (rate, time) in FactorPairs(inAngles))
            yield return Clock(rate, time);

        if (rates.Count == 0 && InDifference() is { } difference)
            yield return difference;

        // An angle that is no product of a rate and a time is taken for the time, in units that make the rate 1.
        bool isProduct = others.Count > 1 && !inAngles.Exists(term => term is Pi);
        if (
            rates.Count == 0
            && !isProduct
            && !parameters.Any(IsRate)
            && angles.Select(angle => angle.Original).Distinct().ToList() is [var only]
        )
            yield return Clock(null, only);
    }

    /// <summary>The reading in which the rate is 1 and the time is f − f₀, if every angle is that.</summary>
    private Reading? InDifference()
    {
        var ends = angles.Select(angle =>
            angle.Original is Formula { Operation: Operation.Subtract, Operands: [var a, var b] } ? (a.Original, b.Original) : default
        );
        if (ends.Distinct().ToList() is not [({ Label: not null } now, { Label: not null } start)])
            return null;
        var reading = Clock(null, now) with { IsGiven = term => isGiven(term) || term == start, Elapsed = angles[0].Original };
        return reading.With(now, (Expr)Atom.Time + reading.SymbolOf(start));
    }

    /// <summary>Where no name tells the rate, it and the time are the two named values that an angle is made of.</summary>
    private IEnumerable<(Term Rate, Term Time)> FactorPairs(List<Term> inAngles)
    {
        var pairs = angles
            .Select(angle =>
                angle.Bare is Formula { Operands.Length: 2 } product ? Term.Near([product], term => term.Label is not null, 12) : []
            )
            .Select(parts => QuantitiesIn(parts).Where(term => term.Bare is not Pi).ToList())
            .Where(named => named.Count == 2)
            .SelectMany(named => new[] { (Rate: named[0], Time: named[1]), (Rate: named[1], Time: named[0]) })
            .Distinct()
            .ToList();
        if (angles.Count == 0 && QuantitiesIn(inAngles).ToList() is { Count: <= 4 } inExponent)
            pairs.AddRange(inExponent.SelectMany(_ => inExponent, (rate, time) => (rate, time)).Where(pair => pair.rate != pair.time));
        return pairs.Count > 4 && angles.Count > 0 ? [] : pairs.Where(pair => !IsTime(pair.Rate) || IsTime(pair.Time));
    }

    private IEnumerable<Reading> WithoutWaves()
    {
        var rates = Named(IsRate, terms);
        // A w that is never squared may be a velocity, and the rate is then known only by its use.
        bool mayHaveOtherRate = settings.Options.Rate is null && HasLiteral(2) && (angles.Count == 0 || HasLiteral(3));
        if (mayHaveOtherRate && !rates.Exists(uses.Value.Squared.Contains))
        {
            var (squared, doubled) = uses.Value;
            var used = QuantitiesIn(terms).Where(term => squared.Contains(term) && doubled.Contains(term) && !IsTime(term));
            rates.AddRange(used.Take(MostOfARole));
        }
        foreach (var rate in rates)
            yield return Clock(rate, Named(IsTime, terms).Except(Behind([rate])).FirstOrDefault());
        if (rates.Count == 0 && settings.IsOnTopic && angles.Count == 0 && HasLiteral(3) && HasLiteral(2))
            yield return Clock(null, null);
    }

    /// <summary>Where √(μ/r³) is written out wherever it is needed, μ is read as n²r³.</summary>
    private IEnumerable<Reading> WithNamelessRate()
    {
        var root = terms.Find(term => term is Formula { Operation: Operation.Power, Operands: [_, { Whole: null }], Place.Exists: true });
        if (root is null || terms.Exists(IsRate) || settings.Options.Rate is not null)
            yield break;
        var named = QuantitiesIn(Term.Near([root], term => term.Label is not null, 12)).OrderBy(term => Names.IsGravity(term.Label!.Text));
        if (named.ToList() is not [var radius, var gravity] || !Names.IsGravity(gravity.Label!.Text))
            yield break;
        Expr length = Reading.Radius;
        var clock = Clock(root, Named(IsTime, terms).FirstOrDefault());
        var reading = clock.With(radius, length).With(gravity, ((Expr)Atom.Rate).Pow(2) * length.Pow(3));
        yield return reading with
        {
            IsRateNamed = true,
        };
    }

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

    private Reading Clock(Term? rate, Term? time, bool isStepOfOne = false)
    {
        Dictionary<Term, Expr> symbols = [];
        if (rate is not null)
            symbols[rate] = Atom.Rate;
        if (time is not null)
            symbols[time] = Atom.Time;
        Atom[] units =
            rate is null ? [Atom.Rate]
            : isStepOfOne ? [Atom.Time]
            : [];
        return new(Circular, symbols)
        {
            Rate = rate,
            IsRateNamed = terms.Exists(term => term.Original == rate && IsRate(term)),
            Time = time,
            Units = units,
            IsGiven = isGiven,
        };
    }

    /// <summary>The reading in which the elapsed time is what the rate is multiplied by, as in n*(t - t0) or n*k*dt.</summary>
    private Reading? WrittenOut(Term rate, List<Term> times)
    {
        var angle = angles.Find(each =>
            each.Depth < rate.Depth + 40 && Products.FactorsOf(each.Bare).Any(factor => factor.Original == rate)
        );
        var rest = angle is null ? [] : Products.FactorsOf(angle.Bare).Where(factor => factor.Original != rate).ToList();
        bool isDifference = rest is [{ Original: Formula { Operation: Operation.Subtract } }];
        bool isMultiple =
            rest.Count > 1
            && !Term.Within(rest, term => term.Label is not null).Exists(term => term is Pi)
            && (angles.Count > 2 || rest.TrueForAll(factor => factor.Original.Label is not null || !factor.IsFixed));
        if (!isDifference && !isMultiple)
            return null;
        var within = Term.Within(isDifference ? [rest[0].Original.Operands[0]] : rest);
        if (times.Find(within.Contains) is not { } time)
            return null;
        using var effort = Effort.ForOneFormula();
        try
        {
            var reading = Clock(rate, time) with
            {
                IsGiven = term =>
                    isGiven(term) || (term.Label is not null && rest.Exists(each => each.Original.Operands.Contains(term) || each == term)),
            };
            var written = new Exact(reading).Of(angle!);
            var slope = written.Derivative(Atom.Time);
            var meaning = ((Expr)Atom.Rate * Atom.Time - written.Substitute(Atom.Time, 0)) / slope;
            return slope.DependsOn(Atom.Time)
                ? null
                : reading.With(time, meaning) with
                {
                    Elapsed = isDifference ? rest[0].Original : angle!.Bare,
                };
        }
        catch (Exception error) when (error is UnsupportedException or InputException)
        {
            return null;
        }
    }

    /// <summary>The named values that are left once a reading has taken its own.</summary>
    private IEnumerable<Term> Unclaimed(Reading reading)
    {
        var behind = Behind(reading.Symbols.Keys).ToHashSet();
        return QuantitiesIn(terms).Where(term => !behind.Contains(term));
    }

    private Reading WithMass(Reading reading) =>
        terms.Find(term => term.Label is { } label && Names.IsMass(label.Text) && !reading.Symbols.ContainsKey(term.Original)) is { } mass
        && !mass.HasWave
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
            if (
                terms.Find(term => term.Label is { } label && Settings.Same(label.Text, parameter.Key)) is
                { Bare: not Formula { IsWave: true } } named
            )
                reading = reading.With(named.Original, parameter);
            else
                nameless.Add(parameter);
        }
        yield return reading;
        foreach (var candidate in nameless.Count == 1 ? Unclaimed(reading).Where(term => !term.HasWave && !isGiven(term)).Take(4) : [])
            yield return reading.With(candidate, nameless[0]);
    }
}
