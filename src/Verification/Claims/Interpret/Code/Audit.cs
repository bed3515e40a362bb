namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>
/// A reading makes symbols of the rate and the time, and so forgets how they were computed. This looks at what was forgotten.
/// </summary>
internal static class Audit
{
    /// <summary>Why the values that were taken for the rate and the time may not be those; null if nothing is amiss.</summary>
    public static string? OfClock(Suspect suspect, Match match)
    {
        var reading = match.Reading;
        var settings = suspect.Settings;
        string rate = reading.Rate?.Label?.Text ?? "";
        string time = reading.Time?.Label?.Text ?? "";
        bool IsTime(Term term) => settings.IsTime(term.Original);
        if (reading.Rate?.Bare is Opaque { IsInteger: true, Reason: not null })
            return $"{rate} is an integer, and the mean motion is cut to fit it";
        bool isRateMadeOfTimes = reading.Rate?.Bare is Formula { Operation: Operation.Subtract } span && span.Operands.All(IsTime);
        if (isRateMadeOfTimes && settings.IsRate(time))
            return $"it is right only with a difference of times for the rate, and {time} for the time";
        if (settings.IsTime(rate) && settings.IsRate(time))
            return $"it is right only with {rate} for the rate and {time} for the time";
        bool isRateGuessed = reading.Model.AnomalyRate is null && settings.Options.Rate is null;
        if (isRateGuessed && reading.Rate is not null && Rescales(reading.Rate, settings) is { } first)
            return $"it is right only if the mean motion is {rate}, which is computed from {first.Label!.Text}";
        if ((reading.Elapsed ?? reading.Time?.Bare) is not Formula elapsed || settings.Options.Time is not null)
            return null;
        if (suspect.IsDerived || match.Target.Name == "slope")
            return null;

        // A caller may go backwards, or over two spans at once.
        bool isOwn = !suspect.Sighting.IsFromCall;

        bool IsEpoch(Term term) => term.Original.IsCalled(Names.IsEpoch);
        return (elapsed.Operation, elapsed.Operands) switch
        {
            (Operation.Negate, [var negated]) when isOwn && IsTime(negated) && !suspect.Titles.Any(Names.IsInverse) =>
                "its time is the negative of a time",
            (Operation.Subtract, [var from, var to]) when IsEpoch(from) && IsTime(to) && !IsEpoch(to) =>
                "its time runs from the end to the start",
            (Operation.Add, [var a, var b])
                when IsTime(a) && IsTime(b) && (IsEpoch(a) || IsEpoch(b) || (isOwn && a.Original is Opaque && b.Original is Opaque)) =>
                "its time is the sum of two times, where their difference is usual",
            (Operation.Multiply or Operation.Divide, [var a, var b]) when IsTime(a) && IsTime(b) =>
                "its time is a product or quotient of two times",
            (Operation.Multiply, var factors) when reading.Elapsed is null && factors.Any(factor => factor.Original == reading.Rate) =>
                $"{time} is an angle, but is used as a time",
            _ => null,
        };
    }

    /// <summary>Whether an obligation that fails for any rate and time holds for those that the code gives them.</summary>
    public static bool HoldsAsGiven(Obligation obligation, Reading reading)
    {
        var terms = reading.Foreign.ToDictionary(pair => pair.Value, pair => pair.Key);
        foreach (var (term, meaning) in reading.Symbols)
        {
            if (meaning.Symbols.ToList() is [var only] && meaning.IsSameAs(only))
                terms[only] = term;
        }
        var defined = terms.Where(pair => reading.Symbols.ContainsKey(pair.Value) && pair.Value.Bare is not Opaque).ToList();
        if (defined.Count == 0)
            return false;
        var sampler = new Sampler([.. defined.Select(pair => pair.Value)], _ => false);
        double[] values = sampler.At([.. sampler.Leaves.Select(leaf => Probe.Arbitrary(reading.SymbolOf(leaf)))]);
        double? Given(Atom symbol) => defined.FindIndex(pair => pair.Key.Equals(symbol)) is >= 0 and var k ? values[k] : null;

        // A time that the code leaves open must turn the orbit by a good angle, however small the rate is.
        double Free(Atom symbol) => Probe.Arbitrary(symbol) / (symbol.Equals(Atom.Time) ? Given(Atom.Rate) ?? 1 : 1);
        var point = new Probe(symbol => Given(symbol) ?? Free(symbol));
        bool Agree(Expr written, Expr right)
        {
            // A number that stands for an entry has been rounded.
            double tolerance = written.Constant is { IsInteger: false } ? 1e-3 : 1e-9;
            var (a, b) = (point.Of(written), point.Of(right));
            return written.IsSameAs(right) || (a - b).Magnitude <= tolerance * Math.Max(a.Magnitude, b.Magnitude) + 1e-15;
        }
        return obligation.Left.Entries.Zip(obligation.Right.Entries).All(pair => Agree(pair.First, pair.Second));
    }

    /// <summary>The rate as the code defines it, for formulas that use both it and the values that it comes from.</summary>
    public static Dictionary<Atom, Expr> RateAsGiven(Reading reading)
    {
        var exact = new Exact(term => term is Opaque ? (Expr)reading.SymbolOf(term) : null);
        return reading.Rate is { Bare: Formula } rate ? new() { [Atom.Rate] = exact.Of(rate) } : [];
    }

    /// <summary>Another rate that this one is computed from, other than by a change of the unit of angle.</summary>
    private static Term? Rescales(Term rate, Settings settings)
    {
        var within = Term.Within([rate.Bare], term => term is Opaque);
        bool changesUnit = within.Exists(term => term is Pi);
        return changesUnit || rate.Bare.IsRoot || rate.Bare is Opaque
            ? null
            : within.Find(term => term.Label is { Holder: null } label && settings.IsRate(label.Text));
    }
}
