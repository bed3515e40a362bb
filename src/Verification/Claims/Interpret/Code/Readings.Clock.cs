namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Readings of the rate and the time, for a circular orbit.
internal sealed partial class Readings
{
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
        bool hasNoRate = rates.Count == 0 && !isProduct && !parameters.Any(IsRate);
        if (hasNoRate && angles.Select(angle => angle.Original).Distinct().ToList() is [var only])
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
        var root = terms.Find(term => term is { IsRoot: true, Place.Exists: true });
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

    private Reading Clock(Term? rate, Term? time, bool isStepOfOne = false)
    {
        Dictionary<Term, Expr> symbols = [];
        if (rate is not null)
            symbols[rate] = Atom.Rate;
        if (time is not null)
            symbols[time] = Atom.Time;
        List<Atom> units = [];
        if (rate is null)
            units.Add(Atom.Rate);
        else if (isStepOfOne)
            units.Add(Atom.Time);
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
            var elapsed = isDifference ? rest[0].Original : angle!.Bare;
            return slope.DependsOn(Atom.Time) ? null : reading.With(time, meaning) with { Elapsed = elapsed };
        }
        catch (Exception error) when (error is UnsupportedException or InputException)
        {
            return null;
        }
    }
}
