namespace SymbolicRendezvous.Symbolic;

/// <summary>A condition on a model's parameters: that a series is positive, or just not zero.</summary>
internal sealed record Assumption(Series Value, bool IsPositive)
{
    /// <summary>What a matrix needs to be real and finite: positive radicands, and constant denominators that are not zero.</summary>
    public static IEnumerable<Assumption> Of(ExprMatrix matrix)
    {
        var radicands = matrix
            .Entries.SelectMany(entry => entry.AllAtoms)
            .Where(atom => atom.Kind == AtomKind.Root)
            .Distinct()
            .OrderBy(root => root.Key.Length)
            .Select(root => root.Inner!)
            .ToList();
        var denominators = matrix.Entries.SelectMany(entry =>
            entry
                .Denominator.Select(factor => factor.Base)
                .Concat(entry.Numerator.Lowest.Powers.Where(power => power.Exponent.Sign < 0).Select(power => (Series)power.Atom))
        );
        return radicands
            .Select(radicand => new Assumption(radicand, true))
            .Concat(
                denominators
                    .Distinct()
                    .Where(factor => !factor.Atoms.Any(atom => atom.IsExponential) && !factor.DependsOn(Atom.Time))
                    .Where(factor =>
                        !radicands.Any(radicand => Division.Normalise(radicand).Primitive.Equals(factor) || radicand.Equals(factor))
                    )
                    .Select(factor => new Assumption(factor, false))
            )
            .Where(assumption => ((Expr)assumption.Value).Symbols.Any(symbol => !symbol.Equals(Atom.Rate)));
    }

    /// <summary>Refuses values that break an assumption. One that needs a value not given yet is passed over.</summary>
    public static void Enforce(IEnumerable<Assumption> assumptions, Model model, double? n)
    {
        double? ValueOf(Atom symbol) =>
            symbol.Equals(Atom.Rate) ? n
            : model.Values.TryGetValue(symbol, out double value) ? value
            : null;
        foreach (var assumption in assumptions)
        {
            var symbols = ((Expr)assumption.Value).Symbols.ToList();
            if (symbols.Any(symbol => ValueOf(symbol) is null) || assumption.HoldsAt(new(symbol => ValueOf(symbol)!.Value)))
                continue;
            string values = string.Join(", ", symbols.Select(symbol => Invariant($"{symbol} = {ValueOf(symbol)}")));
            string hint = assumption.IsPositive
                ? "the other case needs a model file with a line 'assume … < …'"
                : "that case needs a model file of its own";
            throw new InputException($"{model.Name}: the closed form assumes {assumption}, which fails for {values}; {hint}");
        }
    }

    public bool HoldsAt(PreciseEvaluator point) => point.Evaluate(Value) is var value && (IsPositive ? value > 0 : Math.Abs(value) > 0);

    public string Print(Printer printer)
    {
        string Side(int sign) =>
            printer.Print(
                new Presenter(Notation.Plain).Present(
                    (Expr)(Series.Sum(Value.Terms.Where(term => term.Coefficient.Re.Sign == sign)) * sign)
                )
            );
        return $"{Side(1)} {(IsPositive ? ">" : printer is LatexPrinter ? "\\neq" : "!=")} {Side(-1)}";
    }

    public override string ToString() => Print(Printer.Text);
}
