using System.Collections.Concurrent;

namespace SymbolicRendezvous.Verification;

/// <summary>A formula's true value, and how far from it an honest implementation in doubles may land.</summary>
internal sealed class Reference(Formula formula, double tolerance)
{
    // The rounding allowed for, relative to the tolerance: 1e-12 of the size of the terms by default.
    private const double RoundingShare = 1e-3;

    private readonly Kernel kernel = formula.Compile();

    // Each input is looked at several times, and some models take long to evaluate precisely.
    private readonly ConcurrentDictionary<OrbitTime, Matrix> values = new(),
        allowances = new();

    public Formula Formula => formula;

    public Matrix Value(OrbitTime at) => values.GetOrAdd(at, _ =>
        {
            var entries = new double[kernel.Rows * kernel.Columns];
            kernel.Evaluate(at.MeanMotion, at.Time, entries);
            return Matrix.Build.DenseOfRowMajor(kernel.Rows, kernel.Columns, entries);
        });

    /// <summary>Evaluates other exact forms at the same input.</summary>
    public PreciseEvaluator Point(OrbitTime at) => new(symbol => SymbolValue(symbol, at));

    /// <summary>The error allowed in each entry; infinite where a denominator is lost in its own rounding error.</summary>
    public Matrix Allowance(OrbitTime at) => allowances.GetOrAdd(at, Allow);

    /// <summary>Whether most entries can be judged at this input.</summary>
    public bool IsTelling(OrbitTime at) =>
        formula.Exact.Entries.All(entry => entry.Denominator.Length == 0)
        || 2 * Allowance(at).Enumerate().Count(double.IsInfinity) < formula.Exact.Entries.Count(entry => !entry.IsZero);

    private Matrix Allow(OrbitTime at)
    {
        var (exact, point, value) = (formula.Exact, Point(at), Value(at));
        var known = new Dictionary<Series, double>();
        double Size(Series series) => known.TryGetValue(series, out double size) ? size : known[series] = Math.Abs(point.Evaluate(series));

        var powers = new Dictionary<AtomPower, double>();
        double Bound(AtomPower power) =>
            powers.TryGetValue(power, out double size)
                ? size
                : powers[power] =
                    power.Atom.Kind == AtomKind.Cis ? 1 + Size(power.Atom.Inner!) : Size(Monomial.Of(power.Atom, power.Exponent));

        // The sum of the terms' sizes, with each sine and cosine counted as one and as uncertain as its rounded angle.
        double Terms(Series series) =>
            series.Terms.Sum(term =>
                (term.Coefficient.Re.Abs + term.Coefficient.Im.Abs).ToDouble()
                * term.Monomial.Powers.Aggregate(1.0, (product, power) => product * Bound(power))
            );

        var rounding = Matrix.Build.Dense(exact.Rows, exact.Columns, (i, j) =>
        {
            var entry = exact[i, j];
            double doubt = entry.Denominator.Sum(factor => factor.Exponent * Terms(factor.Base) / Size(factor.Base));
            return !(doubt < 1e10)
                ? double.PositiveInfinity
                : entry.Denominator.Aggregate(Terms(entry.Numerator), (size, factor) => size / Math.Pow(Size(factor.Base), factor.Exponent))
                    + doubt * Math.Abs(value[i, j]);
        });

        // An entry that is always zero may hold the rounding noise of its block.
        int m = Math.Min(exact.Rows, formula.Model.Derivation.Axes.Length);
        double Noise(int i, int j) =>
            rounding.SubMatrix(i - i % m, m, j - j % m, m).Enumerate().Where(double.IsFinite).DefaultIfEmpty().Max();
        return rounding.MapIndexed(
            (i, j, size) =>
                double.IsFinite(size)
                    ? tolerance * (Math.Abs(value[i, j]) + RoundingShare * (exact[i, j].IsZero ? Noise(i, j) : size))
                    : double.PositiveInfinity
        );
    }

    private double SymbolValue(Atom symbol, OrbitTime at)
    {
        var given = formula.Model.Values;
        return symbol.Equals(Atom.Rate) ? at.MeanMotion
            : symbol.Equals(Atom.Time) ? at.Time
            : given.TryGetValue(symbol, out double value) ? value
            : Kepler.TrueAnomaly(given[Elliptic.Eccentricity], given[Elliptic.FirstAnomaly], at.MeanMotion * at.Time);
    }
}
