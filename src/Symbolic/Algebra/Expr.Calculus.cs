namespace SymbolicRendezvous.Symbolic;

// Substitution, calculus and solving. Each result holds wherever none of its denominators is zero.
public sealed partial class Expr
{
    /// <summary>The expression with a value in place of a symbol.</summary>
    /// <exception cref="UnsupportedException">The value is a pole, where <see cref="Limit"/> may serve, or the result is outside the class.</exception>
    public Expr Substitute(Expr symbol, Expr value) => Substitute((symbol, value));

    /// <summary>The expression with several symbols replaced all at once.</summary>
    /// <inheritdoc cref="Substitute(Expr, Expr)" path="/exception"/>
    public Expr Substitute(params IEnumerable<(Expr Symbol, Expr Value)> values) => InLowestTerms.Substitute(ByAtom(values));

    /// <summary>The partial derivative with respect to a symbol.</summary>
    public Expr Derivative(Expr symbol) => Derivative(AtomOf(symbol));

    /// <summary>The integral from zero to the symbol itself.</summary>
    /// <exception cref="UnsupportedException">The integrand is not a sum of powers of the symbol times waves and exponentials linear in it.</exception>
    public Expr Integral(Expr symbol) => InLowestTerms.Integral(AtomOf(symbol));

    /// <summary>The integral over a symbol between two limits.</summary>
    /// <inheritdoc cref="Integral(Expr)" path="/exception"/>
    public Expr Integral(Expr symbol, Expr from, Expr to)
    {
        var antiderivative = Integral(symbol);
        return antiderivative.Substitute(symbol, to) - antiderivative.Substitute(symbol, from);
    }

    /// <summary>The Taylor series in a symbol, or at a pole the Laurent series, up to and including a power.</summary>
    /// <param name="symbol">The variable.</param>
    /// <param name="order">The highest power that is kept, at most 64.</param>
    /// <param name="about">The point; zero if it is left out.</param>
    /// <exception cref="UnsupportedException">There is no such series, as at the zero of a radicand.</exception>
    public Expr ToSeries(Expr symbol, int order, Expr? about = null) => Expansion.Truncated(this, AtomOf(symbol), about ?? Zero, order);

    /// <summary>The limit as a symbol tends to a value, from each side on which the expression is real.</summary>
    /// <exception cref="UnsupportedException">It grows without bound, the sides differ, or the limit cannot be found.</exception>
    public Expr Limit(Expr symbol, Expr value) => Expansion.Limit(this, AtomOf(symbol), value);

    /// <summary>The value of a symbol for which the expression is zero.</summary>
    /// <exception cref="UnsupportedException">The numerator is not linear in the symbol.</exception>
    public Expr SolveFor(Expr symbol) => ExprMatrix.Column(this).SolveFor(symbol)[0, 0];

    /// <exception cref="InputException">The expression is more than a symbol.</exception>
    internal static Atom AtomOf(Expr symbol) =>
        symbol.InLowestTerms is var lowest && lowest.Symbols.ToList() is [var only] && lowest.IsSameAs(only)
            ? only
            : throw new InputException("a symbol is needed, and some other expression was given");

    /// <summary>The expression with symbols, or roots, replaced all at once. Common factors are not cancelled first.</summary>
    public Expr Substitute(IReadOnlyDictionary<Atom, Expr> values) => Calculus.Substitute(this, values);

    /// <summary>The same for one symbol.</summary>
    public Expr Substitute(Atom symbol, Expr value) => Substitute(new Dictionary<Atom, Expr> { [symbol] = value });

    /// <summary>The partial derivative with respect to a symbol.</summary>
    public Expr Derivative(Atom symbol) => Calculus.Derivative(this, symbol);

    /// <summary>The integral from zero to the symbol itself.</summary>
    public Expr Integral(Atom symbol) => Calculus.Integral(this, symbol);

    private static Dictionary<Atom, Expr> ByAtom(IEnumerable<(Expr Symbol, Expr Value)> values)
    {
        var byAtom = new Dictionary<Atom, Expr>();
        foreach (var (symbol, value) in values)
        {
            if (!byAtom.TryAdd(AtomOf(symbol), value))
                throw new InputException($"{AtomOf(symbol)} is given two values");
        }
        return byAtom;
    }
}
