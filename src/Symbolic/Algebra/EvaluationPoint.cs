namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// Values for symbols, at which many expressions share the work of being evaluated. It also tells how large their terms are, and so
/// what rounding would do to them as written. Not thread-safe.
/// </summary>
/// <remarks>Each method throws <see cref="InputException"/> for a symbol that has no value.</remarks>
public sealed class EvaluationPoint
{
    private readonly PreciseEvaluator point;
    private readonly Dictionary<Series, double> sizes = [];
    private readonly Dictionary<Series, double> sums = [];
    private readonly Dictionary<AtomPower, double> bounds = [];

    /// <summary>A point with these values. A model's <c>PointAt</c> adds its parameters and the true anomaly.</summary>
    /// <exception cref="InputException">A value is not finite or is given twice, or n is not positive.</exception>
    public EvaluationPoint(params IEnumerable<(string Symbol, double Value)> values)
    {
        var known = ExprMatrix.PointOf(values);
        point = new(symbol => known.TryGetValue(symbol, out double value) ? value : throw new InputException($"{symbol} has no value"));
    }

    /// <summary>A point at which a function gives each symbol its value.</summary>
    public EvaluationPoint(Func<Atom, double> valueOf) => point = new(valueOf);

    internal EvaluationPoint(PreciseEvaluator point) => this.point = point;

    /// <summary>The value, worked out in as many bits as it takes; NaN at a pole or where a radicand is negative.</summary>
    public double Value(Expr expr) => point.Evaluate(expr);

    /// <summary>The sum of the sizes of the numerator's terms, over the denominator. A wave counts as 1 plus the size of its angle.</summary>
    public double SizeOfTerms(Expr expr) =>
        expr.Denominator.Aggregate(Sum(expr.Numerator), (size, factor) => size / Math.Pow(Size(factor.Base), factor.Exponent));

    /// <summary>How many times larger the denominator's terms are than itself: zero if it has no sum, and vast beside a pole.</summary>
    public double Cancellation(Expr expr) => expr.Denominator.Sum(factor => factor.Exponent * Sum(factor.Base) / Size(factor.Base));

    private static double Remembered<TKey>(Dictionary<TKey, double> known, TKey key, Func<double> compute)
        where TKey : notnull => known.TryGetValue(key, out double value) ? value : known[key] = compute();

    private double Size(Series series) => Remembered(sizes, series, () => Math.Abs(point.Evaluate(series)));

    private double Sum(Series series) => Remembered(sums, series, () => series.Terms.Sum(Bound));

    private double Bound(Term term) =>
        (term.Coefficient.Re.Abs + term.Coefficient.Im.Abs).ToDouble()
        * term.Monomial.Powers.Aggregate(1.0, (product, power) => product * Remembered(bounds, power, () => Bound(power)));

    /// <summary>A sine or cosine is as uncertain as its rounded angle.</summary>
    private double Bound(AtomPower power) =>
        power.Atom.Kind == AtomKind.Cis ? 1 + Size(power.Atom.Inner!) : Size(Monomial.Of(power.Atom, power.Exponent));
}
