namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A worked number: both sides are evaluated with the document's numbers, allowing for the rounding of each.</summary>
internal sealed class NumberRule
{
    // m³/s² (WGS 84). A document that does not give μ may still be shown to agree with the Earth's.
    private const double EarthGravity = 3.986004418e14;

    // How many formulas may lie between a symbol and the numbers that it comes from.
    private const int DeepestFormula = 4;

    private readonly Link link;
    private readonly Dictionary<Atom, Rounded> numbers = [];
    private readonly List<int> needs = [];
    private Obligation obligation;
    private string? doubt;
    private bool hasUnits;
    private bool lacksUnits;

    private NumberRule(Link link)
    {
        this.link = link;
        obligation = Trajectory.UnderMotion(link);
    }

    private Place Place => link.Place;

    /// <summary>Whether a side has a number that looks rounded, or has a unit.</summary>
    public static bool HasRoundedNumber(Node side) =>
        side.Descendants()
            .Any(node =>
                node is Name { IsUnit: true, Text: not "°" }
                || (
                    node is Number { Digits: { } digits }
                    && (digits.TrimStart('0', '.').Replace(".", "").Length > 2 || digits.StartsWith("0.0", StringComparison.Ordinal))
                )
            );

    /// <summary>Null if some symbol has no number.</summary>
    public static Outcome? Try(Place place, View view)
    {
        var outcomes = new List<(Outcome Outcome, NumberRule Rule)>();
        foreach (var measure in (Measure[])[Measure.Converted, Measure.AsPrinted])
        {
            var rule = new NumberRule(new(place, view, measure));
            if (rule.Judge() is not { } outcome)
                return null;
            if (outcome.Fits && (measure == Measure.Converted || rule.lacksUnits))
                return outcome;
            outcomes.Add((outcome, rule));
        }
        var (first, converted) = outcomes[0];
        bool mayBeInOtherUnits = converted.lacksUnits && (outcomes[1].Outcome.Fits || (converted.hasUnits && converted.DiffersByAUnit()));
        return first.Doubting(mayBeInOtherUnits ? "its numbers agree only in other units than those written" : null);
    }

    private Outcome? Judge()
    {
        bool isAssignment =
            link.HasBareSubject
            && link.Subject.Entries.All(entry =>
                Valuer.SymbolOf(entry) is { } symbol
                && obligation.FreeSymbols().Contains(symbol)
                && !link.Values.Literals.ContainsKey(symbol)
            );
        if ((isAssignment && Chain.IsNumeric(link.WrittenNode) && !HasFormula(link.Subject.Symbols.First())) || link.Defined is not null)
            return null;
        if (isAssignment && !Chain.IsNumeric(link.WrittenNode) && Place.Position == 0 && Place.Chain.Sides.Count > 2)
            return null;
        NoteUnits(Place.Left);
        NoteUnits(Place.Right);
        for (int round = 0; round < DeepestFormula; round++)
        {
            foreach (var symbol in obligation.FreeSymbols().Except(numbers.Keys).ToList())
            {
                if (!Give(symbol, isAssignment && link.Subject.Symbols.Contains(symbol)))
                    return null;
            }
        }
        if (!obligation.FreeSymbols().All(numbers.ContainsKey))
            return null;
        obligation = obligation with { Numbers = numbers, Unknown = new Dictionary<Atom, string>() };
        var outcome = link.Claims("a worked number", obligation, "agrees to the digits given") with
        {
            Misses = Misses(),
            Link = null,
            DependsOnAxes = link.HasStates || link.Values.HasModelMatrix,
        };
        outcome = outcome with { Needs = needs, Notes = outcome.Fits ? outcome.Notes : [] };
        if (isAssignment && Place.Position == 0)
            doubt ??= "it does not agree with the formula given for it, but may be another example";
        return outcome.Doubting(doubt);
    }

    private bool HasFormula(Atom symbol) =>
        link.Progress.Facts.InForce(link).Any(fact => symbol.Equals(fact.Subject) && fact.Section is null);

    private void NoteUnits(Node side)
    {
        bool hasUnit = side.Descendants().Any(node => node is Name { IsUnit: true });
        hasUnits |= hasUnit;
        lacksUnits |= !hasUnit && Chain.IsNumeric(side);
    }

    /// <summary>Finds a number, or a formula, for a symbol.</summary>
    private bool Give(Atom symbol, bool isSubject)
    {
        if (numbers.ContainsKey(symbol))
            return true;
        if (link.Values.Literals.TryGetValue(symbol, out var literal))
        {
            var printed = new PrintedNumber(literal.Digits!);
            numbers[symbol] = IsResult(literal) ? printed.AsResult(Place.IsApproximate) : printed.AsInput(isApproximate: false);
            return true;
        }
        if (link.Values.Opaques.TryGetValue(symbol, out var opaque))
        {
            var inputs = opaque.Arguments.SelectMany(argument => argument.Symbols).ToList();
            return inputs.All(inner => Give(inner, false) && numbers.ContainsKey(inner)) && Estimate(symbol, opaque);
        }
        bool isImpliedTime = symbol.Equals(Atom.Time) && !Place.Names.Any(name => link.Conventions.IsTime(name.Text));
        if (isImpliedTime && link.Progress.Facts.LatestTime(link) is { } chosen && !chosen.Equals(symbol))
        {
            doubt ??= $"it does not agree with the last number given for {link.Spell(chosen)}, but may be meant at another time";
            obligation = obligation.Assuming(symbol, chosen);
            return true;
        }
        if (!isSubject && GiveStatedNumber(symbol))
            return true;
        var fact = link
            .Progress.Facts.InForce(link)
            .Find(known =>
                !needs.Contains(known.Chain)
                && known.Zero.DependsOn(symbol)
                && (symbol.Equals(known.Subject) || (known.Subject is null && link.Conventions.IsTime(symbol.Key)))
            );
        if (fact is not null && Solving.For(symbol, fact.Zero) is { } solved)
            return Put(symbol, solved, fact.Chain);
        if (Orbit.IsGravity(symbol.Key))
        {
            doubt ??= "it does not agree with the Earth's μ, and the document gives no other";
            numbers[symbol] = new(link.Values.Measure == Measure.Converted ? EarthGravity : EarthGravity / 1e9, 0, 0);
            lacksUnits = true;
            return true;
        }

        // A factor of both sides, as in 12πx₀ ≈ 37.7x₀, may have any value.
        bool IsFactorOf(ExprMatrix side) =>
            side is { IsScalar: true }
            && side[0, 0].Denominator.Length == 0
            && side[0, 0].Numerator.Terms.All(term => term.Monomial[symbol] == 1)
            && side[0, 0].AllAtoms.All(atom => atom.Inner?.DependsOn(symbol) != true);
        return IsFactorOf(link.Written) && IsFactorOf(link.Subject) && numbers.TryAdd(symbol, new(1, 0, 0));
    }

    private bool GiveStatedNumber(Atom symbol)
    {
        if (link.Progress.Numbers.Find(symbol, Place.Chain, link.Conventions.Section) is not var (given, isNear))
            return false;
        if (link.Values.Evaluate(given.Sides[^1]!) is not { IsScalar: true } value)
            return false;
        NoteUnits(given.Sides[^1]!);
        if (!isNear)
            doubt ??= $"it does not agree with the last number given for {link.Spell(symbol)}, but that may belong to another example";
        bool isApproximate = given.Relations[^1].Is("≈") || given.Sides.Count > 2;
        foreach (var input in value.Symbols.Where(link.Values.Literals.ContainsKey))
            numbers[input] = new PrintedNumber(link.Values.Literals[input].Digits!).AsInput(isApproximate);
        return Put(symbol, value[0, 0], given.Index);
    }

    private bool Put(Atom symbol, Expr value, int chain)
    {
        obligation = obligation.Assuming(symbol, value);
        needs.Add(chain);
        return true;
    }

    /// <summary>Whether a number is what the later side, or a cell of it, comes to: it stands alone but for a sign, a power of ten and a unit.</summary>
    private bool IsResult(Number literal)
    {
        bool Is(Node node) =>
            node switch
            {
                Number => node.Start == literal.Start,
                Negation negation => Is(negation.Operand),
                Product product => Is(product.Factors[0]) && product.Factors.Skip(1).All(factor => factor is Name or Power or Grid),
                Call { Function.Text: "cross" or "transpose" } call => Is(call.Arguments[0]),
                Grid grid => grid.Children.Any(Is),
                _ => false,
            };
        return Is(Place.Right);
    }

    private Probe Point(Atom? moved = null, double by = 0) => new(symbol => numbers[symbol].Value + (symbol.Equals(moved) ? by : 0));

    private bool Estimate(Atom symbol, Opaque opaque)
    {
        double At(Atom? moved, double by) => opaque.ValueAt([.. opaque.Arguments.Select(argument => Point(moved, by).Of(argument).Real)]);
        double value = At(null, 0);
        double Spread(Func<Rounded, double> width) =>
            opaque
                .Arguments.SelectMany(argument => argument.Symbols)
                .Distinct()
                .Sum(inner => Math.Abs(At(inner, width(numbers[inner])) - value));
        numbers[symbol] = new(value, Spread(number => number.Slack), Spread(number => number.Doubt));
        return double.IsFinite(value + numbers[symbol].Doubt);
    }

    /// <summary>The entries that seem to differ by more than the rounding allows.</summary>
    private int Misses()
    {
        var moved = numbers.Select(pair => Point(pair.Key, pair.Value.Slack).With(obligation.Given)).ToList();
        var point = Point().With(obligation.Given);
        return link.Difference.Entries.Count(entry =>
            point.Of(entry) is var miss
            && !point.IsZero(entry)
            && !(miss.Magnitude <= moved.Sum(other => (other.Of(entry) - miss).Magnitude) * 1.001)
        );
    }

    /// <summary>Whether the sides differ by about a power of 1000 or its root, or by minutes or degrees.</summary>
    private bool DiffersByAUnit()
    {
        var point = Point().With(obligation.Given);
        double[] units = [60, 3600, 180 / Math.PI, 1e3, 1e6, 1e9, Math.Pow(1e3, 1.5), Math.Pow(1e3, 0.5)];
        double LogRatio(Expr written, Expr subject) => Math.Abs(Math.Log((point.Of(written) / point.Of(subject)).Magnitude));
        bool IsUnit(double logRatio) => units.Any(unit => Math.Abs(logRatio - Math.Log(unit)) < 0.02);
        return link.Written.Entries.Zip(link.Subject.Entries, LogRatio).Any(IsUnit);
    }
}
