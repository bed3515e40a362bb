namespace SymbolicRendezvous.Symbolic;

/// <summary>The workings of substitution, derivatives and integrals, all exact.</summary>
internal static class Calculus
{
    /// <summary>Replaces symbols, or roots, all at once.</summary>
    public static Expr Substitute(Expr expr, IReadOnlyDictionary<Atom, Expr> values)
    {
        var affected = expr.AllAtoms.Where(atom => values.Keys.Any(atom.DependsOn)).ToHashSet();
        if (affected.Count == 0)
            return expr;
        var result = Image(expr.Numerator);
        foreach (var factor in expr.Denominator)
            result *= Image(factor.Base).Pow(-factor.Exponent);
        return result;

        Expr Image(Series series) =>
            Expr.Sum(
                series
                    .Split(affected.Contains)
                    .Select(group => group.Part.Powers.Aggregate((Expr)group.Multiplier, (product, power) => product * PowerImage(power)))
            );

        Expr PowerImage(AtomPower power) =>
            values.TryGetValue(power.Atom, out var value)
                ? value.Pow(power.Whole)
                : power.Atom.Kind switch
                {
                    AtomKind.Root => Expr.Sqrt(Image(power.Atom.Inner!)),
                    _ => Expr.Exp(Image(Logarithm(power))),
                };
    }

    public static Expr Derivative(Expr expr, Atom symbol)
    {
        var above = DerivativeThroughRoots(expr.Numerator, symbol);
        List<Expr> terms = [above.Denominator.Length == 0 ? expr.WithNumerator(above.Numerator) : above * expr.WithNumerator(Series.One)];
        foreach (var factor in expr.Denominator.Where(factor => factor.Base.DependsOn(symbol)))
            terms.Add(expr * (DerivativeThroughRoots(factor.Base, symbol) * -factor.Exponent) / factor.Base);
        return Expr.Sum(terms);
    }

    public static Series Derivative(Series series, Atom symbol) =>
        Series.Sum(
            from term in series.Terms
            from power in term.Monomial.Powers
            where power.Atom.DependsOn(symbol)
            from rate in LogarithmicDerivative(power, symbol).Terms
            select new Term(term.Coefficient * rate.Coefficient, term.Monomial * rate.Monomial)
        );

    /// <summary>The integral from zero, of a sum of terms t^k exp(λt).</summary>
    public static Expr Integral(Expr expr, Atom time)
    {
        if (expr.Denominator.Any(factor => factor.Base.DependsOn(time)))
            throw new UnsupportedException("the integrand has its variable in a denominator");
        if (expr.AllAtoms.Any(atom => atom.Kind == AtomKind.Root && atom.DependsOn(time)))
            throw new UnsupportedException("the integrand has its variable under a square root");
        var pieces = new List<Expr>();
        foreach (var (wave, polynomial) in expr.Numerator.Split(atom => atom.IsExponential && atom.DependsOn(time)))
        {
            var rate = Derivative(Logarithm(wave), time);
            if (rate.DependsOn(time) || polynomial.Lowest[time].Sign < 0)
                throw new UnsupportedException("the integral has no closed form");
            if (rate.IsZero)
            {
                pieces.Add(
                    Series.Sum(
                        polynomial.Terms.Select(term => new Term(
                            term.Coefficient * (1 / (term.Monomial[time] + 1)),
                            term.Monomial * Monomial.Of(time, 1)
                        ))
                    )
                );
                continue;
            }

            // By parts: exp(λt) (p/λ − p'/λ² + …), less its value at zero.
            Expr reciprocal = ((Expr)rate).Inverse(),
                scale = reciprocal;
            for (var rest = polynomial; !rest.IsZero; rest = Derivative(rest, time), scale *= -reciprocal)
                pieces.Add(scale * (rest * wave - Series.Sum(rest.Terms.Where(term => term.Monomial[time].IsZero))));
        }
        return Expr.Sum(pieces) * expr.WithNumerator(Series.One);
    }

    /// <summary>The endless Taylor coefficients at zero of a sum of terms t^k exp(λt) with k ≥ 0.</summary>
    public static IEnumerable<Series> Taylor(Series series, Atom time)
    {
        var groups = series.Split(atom => atom.DependsOn(time)).ToList();
        var rates = groups.ConvertAll(group => Derivative(Logarithm(group.Part), time));
        var current = groups.ConvertAll(group => group.Multiplier);
        for (int order = 0; ; order++)
        {
            var terms = new List<Term>();
            for (int i = 0; i < groups.Count; i++)
            {
                var past = order - groups[i].Part[time];
                if (past.Sign < 0)
                    continue;
                terms.AddRange(current[i].Terms);
                current[i] *= rates[i] * (1 / (past + 1));
            }
            yield return Series.Sum(terms);
        }
    }

    /// <summary>The complex exponent of a monomial's exponential part.</summary>
    public static Series Logarithm(Monomial monomial) =>
        Series.Sum(monomial.Powers.Where(power => power.Atom.IsExponential).SelectMany(power => Logarithm(power).Terms));

    /// <summary>The derivative of a series whose roots may hold the symbol, by (√u)′ = √u u′/(2u).</summary>
    private static Expr DerivativeThroughRoots(Series series, Atom symbol)
    {
        bool HasRoot(Atom atom) => atom.Kind == AtomKind.Root ? atom.DependsOn(symbol) : atom.Inner?.Atoms.Any(HasRoot) == true;
        Expr RelativeRate(AtomPower power) =>
            power.Atom.IsExponential
                ? DerivativeThroughRoots(Logarithm(power), symbol)
                : DerivativeThroughRoots(power.Atom.Inner!, symbol) * (power.Exponent / 2) / power.Atom.Inner!;
        var terms = new List<Expr>();
        foreach (var (part, multiplier) in series.Split(HasRoot))
        {
            terms.Add(Derivative(multiplier, symbol) * part);
            terms.AddRange(part.Powers.Select(power => RelativeRate(power) * (multiplier * part)));
        }
        return terms.Count == 1 ? terms[0] : Expr.Sum(terms);
    }

    private static Series Logarithm(AtomPower power) =>
        power.Atom.Inner! * (power.Atom.Kind == AtomKind.Cis ? new Gaussian(0, power.Exponent) : new Gaussian(power.Exponent, 0));

    private static Series LogarithmicDerivative(AtomPower power, Atom symbol) =>
        power.Atom.Kind switch
        {
            AtomKind.Symbol => Series.Of(power.Exponent, Monomial.Of(symbol, -1)),
            AtomKind.Root => throw new UnsupportedException("it differentiates a square root within an angle or exponent"),
            _ => Derivative(Logarithm(power), symbol),
        };
}
