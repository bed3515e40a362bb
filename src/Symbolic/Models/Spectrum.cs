namespace SymbolicRendezvous.Symbolic;

/// <summary>The exact eigenvalues of a constant system matrix, on one branch: each radicand is taken to keep one sign.</summary>
internal sealed class Spectrum
{
    private const int MostSamples = 300;
    private static readonly Atom S = Atom.Symbol("~s");
    private static readonly double[] SampleValues = [1, 0.1, 3, 0.95, 30, -1];

    private readonly Dictionary<Atom, double> sample;

    private Spectrum(Dictionary<Atom, double> sample) => this.sample = sample;

    /// <summary>For each uncoupled block, its eigenvalues, repeated ones repeatedly.</summary>
    public List<Series[]> Blocks { get; } = [];

    /// <summary>Values of n and the parameters on this branch.</summary>
    public IReadOnlyDictionary<Atom, double> Sample => sample;

    private int Oscillations { get; set; }

    private bool IsDegenerate { get; set; }

    /// <summary>Takes the branch with the most oscillating modes among those that the user's conditions and values allow.</summary>
    public static Spectrum Of(ExprMatrix system, IReadOnlyList<Assumption> conditions, IReadOnlyDictionary<Atom, double>? values = null)
    {
        if (system.Entries.Any(entry => entry.Denominator.Length > 0))
            throw new UnsupportedException("a coefficient has a sum in its denominator; give that quotient a name of its own");
        var factors = system
            .Components()
            .ConvertAll(block =>
                PolynomialFactors.Of((ExprMatrix.Identity(block.Length) * (Expr)S - system.Pick(block, block)).Determinant().Numerator, S)
            );
        values ??= new Dictionary<Atom, double>();
        Atom[] parameters = [.. system.Symbols.Where(symbol => !symbol.Equals(Atom.Rate) && !values.ContainsKey(symbol))];
        Spectrum? best = null;
        foreach (var sample in Samples(parameters).Take(MostSamples))
        {
            foreach (var (symbol, value) in values)
                sample[symbol] = value;
            var point = new PreciseEvaluator(symbol => sample[symbol]);
            if (!conditions.All(condition => condition.HoldsAt(point)))
                continue;
            var branch = new Spectrum(sample);
            branch.Blocks.AddRange(factors.Select(block => block.SelectMany(factor => branch.Solve(factor, point)).ToArray()));
            if (!branch.IsDegenerate && branch.Oscillations > (best?.Oscillations ?? int.MinValue))
                best = branch;
        }
        return best ?? throw new UnsupportedException("no parameter values were found that meet the model's assumptions");
    }

    /// <summary>Values for the parameters, those nearest to the front of <see cref="SampleValues"/> first.</summary>
    private static IEnumerable<Dictionary<Atom, double>> Samples(Atom[] parameters)
    {
        for (int choices = 1; choices <= SampleValues.Length; choices++)
        {
            for (int code = 0; code < Math.Pow(choices, parameters.Length); code++)
            {
                int[] picks = [.. parameters.Select((_, j) => code / (int)Math.Pow(choices, j) % choices)];
                if (choices > 1 && !picks.Contains(choices - 1))
                    continue;

                // Unequal values keep apart the modes that differ only in a parameter's name.
                yield return new(
                    parameters.Select((parameter, j) => KeyValuePair.Create(parameter, SampleValues[picks[j]] * (1 + (j + 1) / 128.0)))
                )
                {
                    [Atom.Rate] = 1,
                };
            }
        }
    }

    private Series[] Solve(Series factor, PreciseEvaluator point)
    {
        Series half = new Rational(1, 2);
        Series Root(Series radicand)
        {
            double value = point.Evaluate(radicand);
            IsDegenerate |= !radicand.IsZero && !(Math.Abs(value) > 0);
            if (value < 0)
                Oscillations++;
            return value < 0
                ? Expr.Sqrt(-radicand, eitherSign: true).Numerator * Gaussian.I
                : Expr.Sqrt(radicand, eitherSign: true).Numerator;
        }
        Series[] Quadratic(Series b, Series c) => Root(b * b * half * half - c) is var root ? [root - b * half, -root - b * half] : [];

        switch (PolynomialFactors.Coefficients(factor, S))
        {
            case [var c, _]:
                return [-c];
            case [var c, var b, _]:
                return Quadratic(b, c);
            case [var c, { IsZero: true }, var b, { IsZero: true }, _] when point.Evaluate(b * b - c * 4) >= 0:
                return [.. Quadratic(b, c).SelectMany(square => Quadratic(Series.Zero, -square))];
            case [var c, { IsZero: true }, var b, { IsZero: true }, _]:
                // Spiralling modes: s⁴ + bs² + c = (s² + αs + β)(s² − αs + β). They are taken only where nothing else fits.
                Series beta = Expr.Sqrt(c).Numerator,
                    alpha = Root(beta * 2 - b);
                Oscillations -= 4;
                return [.. Quadratic(alpha, beta), .. Quadratic(-alpha, beta)];
            default:
                string polynomial = Printer.Text.Print(
                    new Presenter(Notation.Plain).Present(((Expr)factor).Substitute(S, Expr.Symbol("s")))
                );
                throw new UnsupportedException(
                    $"the characteristic polynomial has the factor {polynomial}, which is not linear, quadratic or quadratic in s^2"
                );
        }
    }
}
