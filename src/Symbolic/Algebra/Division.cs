namespace SymbolicRendezvous.Symbolic;

/// <summary>Trial division of series. A miss costs only size and looks, never correctness.</summary>
internal static class Division
{
    /// <summary>The exact quotient, or null if none is found.</summary>
    public static Series? Exact(Series dividend, Series divisor)
    {
        if (dividend.IsZero)
            return dividend;
        if (dividend.Equals(divisor))
            return Series.One;
        if (divisor.OutermostRoot() is { } root)
        {
            var conjugate = divisor.Flip(root);
            if ((long)Math.Max(dividend.Terms.Length, divisor.Terms.Length) * divisor.Terms.Length > InputLimits.Terms)
                return null;
            var norm = divisor * conjugate;
            return norm.IsZero ? null : Exact(dividend * conjugate, norm);
        }

        // Exponents may be negative, so long division need not end. But a true quotient lies within these bounds.
        Monomial lowest = dividend.Lowest / divisor.Lowest,
            highest = dividend.Highest / divisor.Highest;
        if (!lowest.IsAtMost(highest))
            return null;
        var remainder = new Dictionary<Monomial, Term>();
        var waiting = new PriorityQueue<Monomial, Monomial>();
        foreach (var term in dividend.Terms)
        {
            remainder.Add(term.Monomial, term);
            waiting.Enqueue(term.Monomial, term.Monomial);
        }
        var quotient = new List<Term>();
        var inverse = new Term(divisor.Terms[0].Coefficient.Inverse, Monomial.One / divisor.Terms[0].Monomial);
        while (remainder.Count > 0)
        {
            if (!remainder.Remove(waiting.Dequeue(), out var first))
                continue;
            var next = new Term(first.Coefficient * inverse.Coefficient, first.Monomial * inverse.Monomial);
            bool hopeless = quotient.Count > 4 * dividend.Terms.Length + InputLimits.Exponent;
            if (hopeless || !lowest.IsAtMost(next.Monomial) || !next.Monomial.IsAtMost(highest))
                return null;
            quotient.Add(next);
            Effort.Spend(divisor.Terms.Length);
            foreach (var term in divisor.Terms.AsSpan(1..))
            {
                var monomial = term.Monomial * next.Monomial;
                var left = -(term.Coefficient * next.Coefficient);
                if (remainder.Remove(monomial, out var earlier))
                    left += earlier.Coefficient;
                else
                    waiting.Enqueue(monomial, monomial);
                if (!left.IsZero)
                    remainder.Add(monomial, new(left, monomial));
            }
        }
        return Series.Sum(quotient);
    }

    /// <summary>Splits a real series into one real term and the part that stands for all multiples by such terms.</summary>
    public static (Term Unit, Series Primitive) Normalise(Series series)
    {
        var lead = series.Terms[0].Coefficient;
        var scale = series.Content * (lead.Re.IsZero ? lead.Im.Sign : lead.Re.Sign);
        var common = series.Lowest.Where(power => power.Atom.Kind != AtomKind.Cis);
        var primitive = Series.Sum(series.Terms.Select(term => new Term(term.Coefficient * (1 / scale), term.Monomial / common)));
        return (new(scale, common), primitive);
    }
}
