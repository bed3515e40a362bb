namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Turns equations into hypotheses that are solved for a symbol.</summary>
internal static class Solving
{
    /// <summary>The symbol's value where an expression is zero; null unless the expression is of the first degree in it.</summary>
    public static Expr? For(Atom symbol, Expr zero)
    {
        var above = zero.Numerator;
        bool isLinear = above.Highest[symbol] == 1 && above.Lowest[symbol].IsZero || above.Terms.All(term => term.Monomial[symbol] == 1);
        if (above.IsZero || !isLinear || above.Atoms.Any(atom => atom.Inner?.DependsOn(symbol) == true))
            return null;
        Expr slope = ((Expr)above).Derivative(symbol);
        return -((Expr)above).Substitute(symbol, 0) / slope;
    }

    /// <summary>The first of the symbols that an equation can be solved for, as a hypothesis.</summary>
    public static Dictionary<Atom, Expr>? ForFirst(IEnumerable<Atom> symbols, Expr zero)
    {
        foreach (var symbol in symbols)
        {
            if (zero.DependsOn(symbol) && For(symbol, zero) is { } value)
                return new() { [symbol] = value };
        }
        return null;
    }

    /// <summary>The hypothesis that each of some symbols is zero.</summary>
    public static Dictionary<Atom, Expr> Zeros(IEnumerable<Atom> symbols) =>
        symbols.Distinct().ToDictionary(symbol => symbol, _ => Expr.Zero);

    public static Expr Under(this Expr value, IEnumerable<IReadOnlyDictionary<Atom, Expr>> given) =>
        given.Aggregate(value, (current, values) => current.Substitute(values));

    /// <summary>The symbols that are left in an obligation when its hypotheses are put in, and perhaps some that cancel.</summary>
    public static HashSet<Atom> FreeSymbols(this Obligation obligation)
    {
        HashSet<Atom> symbols = [.. obligation.Left.Symbols, .. obligation.Right.Symbols];
        foreach (var values in obligation.Given)
            symbols = [.. symbols.SelectMany(symbol => values.TryGetValue(symbol, out var value) ? value.Symbols : [symbol])];
        return symbols;
    }
}
