namespace SymbolicRendezvous.Symbolic;

/// <summary>Sets one real series as an author would: like terms collected, 1 − cos kept whole, a positive term first.</summary>
/// <param name="prefersPowers">Whether sin x cos x is set in place of sin 2x where they are as short, so that factors can show.</param>
internal sealed class SeriesPresenter(bool prefersPowers)
{
    private readonly Dictionary<Atom, Node> functions = [];

    public Factored Present(Series series)
    {
        if (series.IsZero)
            return new(0, []);
        series = Series.Sum(
            series
                .Split(atom => atom.Kind == AtomKind.Exp)
                .SelectMany(group =>
                    (group.Part.IsOne ? group.Multiplier : group.Multiplier * Function("exp", Calculus.Logarithm(group.Part))).Terms
                )
        );
        var best = TrigForms.Harmonics(series, angle => (Function("cos", angle), Function("sin", angle)));
        bool fewHarmonics = series.Atoms.All(atom =>
            atom.Kind != AtomKind.Cis || series.Highest[atom] < TrigForms.BaseMultiple([series], atom) * 9
        );
        if (fewHarmonics && series.Atoms.Count(atom => atom.Kind == AtomKind.Cis) <= 3)
        {
            var powers = TrigForms.Powers(series, atom =>
            {
                var multiple = TrigForms.BaseMultiple([series], atom);
                return (multiple, Function("cos", atom.Inner! * multiple), Function("sin", atom.Inner! * multiple));
            });
            if (powers.Terms.Length < best.Terms.Length + (prefersPowers ? 1 : 0))
                best = powers;
        }
        return Polynomial(best);
    }

    /// <summary>t, or a user's name for a time such as Deltat or dt.</summary>
    private static bool IsTime(Atom atom) =>
        atom.Key is "t" or "T" or "tau" or "dt" or "tof" or "J" or ['t', '_', ..] || atom.Key.StartsWith("Deltat", StringComparison.Ordinal);

    private Factored Polynomial(Series polynomial)
    {
        var content = polynomial.Content;
        var common = polynomial.Lowest;
        var terms = Collect(polynomial * Series.Of(1 / content, common.Pow(-1)));
        var outside = new Factored(content, Factors(common));
        if (terms.Count == 1)
            return outside.Times(terms[0]);

        // 6(sin nt − nt), but 6nt sin nt − 14(1 − cos nt): a whole factor comes out only where that saves ink.
        var inside = terms.Count <= 3 && terms.All(term => term.Coefficient.Abs != 1) ? new Rational(content.Numerator) : 1;
        int firstPositive = terms.FindIndex(term => term.Coefficient.Sign > 0);
        if (firstPositive < 0)
            inside = -inside;
        if (firstPositive > 0)
            terms = [terms[firstPositive], .. terms.Where((_, i) => i != firstPositive)];
        var sum = Node.Add(terms.ConvertAll(term => (term with { Coefficient = term.Coefficient * inside }).ToNode()));
        return outside.Times(new(1 / inside, [(sum, 1)]));
    }

    /// <summary>One term for each product of functions and powers of the time, simplest first.</summary>
    private List<Factored> Collect(Series polynomial)
    {
        bool IsVarying(Atom atom) => functions.ContainsKey(atom) || IsTime(atom);
        bool constant = !polynomial.Atoms.Any(IsVarying);
        var groups = polynomial
            .Split(atom => constant || IsVarying(atom))
            .OrderBy(group => group.Part.Powers.Sum(power => power.Whole * (functions.ContainsKey(power.Atom) ? 2 : 1)))
            .ThenBy(group => group.Part.ToString(), StringComparer.Ordinal)
            .ToList();
        var left = groups.ToDictionary(group => group.Part, group => group.Multiplier);
        var cosines = polynomial.Atoms.Where(atom => functions.GetValueOrDefault(atom) is Call { Function.Text: "cos" }).ToList();
        var terms = new List<Factored>();
        foreach (var (part, rest) in groups)
        {
            if (!left.Remove(part))
                continue;
            var factors = Factors(part);
            if (cosines.Find(cos => (-rest).Equals(left.GetValueOrDefault(part * Monomial.Of(cos, 1)))) is { } partner)
            {
                left.Remove(part * Monomial.Of(partner, 1));
                factors.Add((1 - functions[partner], 1));
            }
            var coefficient = rest.Terms is [var single] ? new(single.Coefficient.Re, Factors(single.Monomial)) : Polynomial(rest);
            terms.Add(coefficient.Times(new(1, factors)));
        }
        return terms;
    }

    /// <summary>The mean motion comes first, then other constants, the time, other functions, and cosines last.</summary>
    private static int PlaceInProduct(Atom atom) =>
        atom.Key switch
        {
            "n" => 0,
            ['~', 'c', ..] => 4,
            ['~', ..] => 3,
            _ => IsTime(atom) ? 2 : 1,
        };

    private List<(Node Base, int Exponent)> Factors(Monomial monomial) =>
        [.. monomial.Powers.OrderBy(power => PlaceInProduct(power.Atom)).Select(power => (NodeOf(power.Atom), power.Whole))];

    private Node NodeOf(Atom atom)
    {
        if (functions.TryGetValue(atom, out var function))
            return function;
        return atom.Kind == AtomKind.Root ? Node.Apply("sqrt", Present(atom.Inner!).ToNode()) : new Name(atom.Key);
    }

    /// <summary>A symbol that stands for a function's value while the rest is treated as a polynomial.</summary>
    private Atom Function(string name, Series argument)
    {
        var symbol = Atom.Symbol($"~{name}({argument})");
        if (!functions.ContainsKey(symbol))
            functions[symbol] = Node.Apply(name, Present(argument).ToNode());
        return symbol;
    }
}
