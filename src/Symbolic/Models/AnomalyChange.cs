using System.Runtime.CompilerServices;
using static SymbolicRendezvous.Symbolic.Elliptic;
using static SymbolicRendezvous.Symbolic.StepList;

namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// Rewrites a matrix of the elliptic model in the change of the true anomaly, Δ = f − f₀, so that it does not cancel over short arcs.
/// </summary>
/// <remarks>
/// The start enters by κ = e cos f₀ and σ = e sin f₀. If x is the change of the eccentric anomaly, Kepler's equation reads
/// nt = w + η³ sin Δ/(ρρ₀), with w = x − sin x (Lagrange's coefficient g). All that cancels to second order then cancels in the
/// algebra, and w, which is of third order, is worked out on its own.
/// </remarks>
internal sealed class AnomalyChange
{
    // The blocks of Φ share its entries, and the steps always get the same names, so an entry is rewritten once.
    private static readonly ConditionalWeakTable<Series, Series> Rewritten = [];

    private readonly Dictionary<(Rational, Rational), Series> starts = [];
    private readonly StepList steps;
    private readonly Atom kappa;
    private readonly Atom sigma;
    private readonly Atom rho;
    private readonly Monomial rhoInSteps;
    private readonly Atom overFirstRho;
    private readonly Atom excess;
    private readonly Series radial;
    private readonly Angle change;

    /// <summary>Adds the steps that lead from n, t, e and f₀ to the new symbols.</summary>
    public AnomalyChange(StepList steps)
    {
        this.steps = steps;
        Node e = Read(Eccentricity);
        Node first = Read(FirstAnomaly);
        var cosFirst = steps.Let("ch_0", Node.Apply(Functions.CosHalf, first));
        var sinFirst = steps.Let("sh_0", Node.Apply(Functions.SinHalf, first));
        kappa = steps.Add("kappa", e * (cosFirst - sinFirst) * (cosFirst + sinFirst));
        sigma = steps.Add("sigma", 2 * e * sinFirst * cosFirst);
        var etaSquared = steps.Let("eta_p2", (1 - e) * (1 + e));
        var eta = steps.Let("eta", Node.Apply(Functions.Sqrt, etaSquared));
        overFirstRho = steps.Add("inv_rho_0", new Quotient(1, 1 - e + 2 * e * cosFirst * cosFirst));

        // r₀ = 1 − e cos E₀ is the first radius over the semi-major axis, and s₀ = e sin E₀ is its slope.
        var radius = steps.Let("r_0", etaSquared * Read(overFirstRho));
        var slope = steps.Let("s_0", eta * Read(sigma) * Read(overFirstRho));
        Node[] equation = [Read(Atom.Rate) * Read(Atom.Time), radius, slope];
        var cos = steps.Let("ch_x", Node.Apply(Functions.KeplerCosHalf, equation));
        var sin = steps.Let("sh_x", Node.Apply(Functions.KeplerSinHalf, equation));
        excess = steps.Add("w", Node.Apply(Functions.KeplerExcess, equation));

        // These are √(r r₀) times the cosine and sine of Δ/2, and ρ = η²/r.
        var along = Delicate("along", radius * cos + slope * sin);
        var across = Delicate("across", eta * sin);
        var inverse = steps.Add("inv_radii", new Quotient(1, Read(along) * Read(along) + Read(across) * Read(across)));
        rho = steps.Declare("rho");
        rhoInSteps = Monomial.Of(steps.Add("rho_scale", etaSquared * radius), 1) * Monomial.Of(inverse, 1);
        change = new(steps.Declare("Delta"), 1, along, across) { Norm = inverse };
        radial = (1 + kappa * Expr.Cos(change.Theta) - sigma * Expr.Sin(change.Theta)).Numerator;
    }

    private static Atom FirstWave { get; } = Atom.Cis(Monomial.Of(FirstAnomaly, 1));

    private Series EtaSquared => 1 - ESquared;

    private Series ESquared => (Series)kappa * kappa + (Series)sigma * sigma;

    private Series FirstRho => 1 + (Series)kappa;

    /// <exception cref="UnsupportedException">The matrix is not periodic in f.</exception>
    public Recast Recast(ExprMatrix matrix) => new(matrix.Map(Rewrite), change, [FirstRho, EtaSquared]);

    private Expr Rewrite(Expr entry)
    {
        if (entry.IsZero)
            return entry;
        Expr result = Rewritten.GetValue(entry.Numerator, Rewrite);
        foreach (var factor in entry.Denominator)
        {
            var below = Rewritten.GetValue(factor.Base, Rewrite);

            // A factor that is fixed goes into a step, since trying to cancel it would take long and gain nothing.
            bool isFixed = below.Atoms.All(atom => atom.Equals(kappa) || atom.Equals(sigma));
            result *= ((Expr)(isFixed ? steps.Add("factor", steps.Horner(below)) : below)).Pow(-factor.Exponent);
        }
        return result;
    }

    private Series Rewrite(Series series)
    {
        series = InChange(series);
        bool isPolynomialInTime =
            series.Lowest[Atom.Time].Sign >= 0 && !series.Atoms.Any(atom => atom.Inner?.DependsOn(Atom.Time) ?? false);
        series = isPolynomialInTime ? InExcess(series) : WithRho(series);
        var renaming = rhoInSteps / Monomial.Of(rho, 1);
        return Series.Sum(series.Terms.Select(term => term with { Monomial = term.Monomial * renaming.Pow(term.Monomial[rho]) }));
    }

    private Atom Delicate(string name, Node value) => steps.Add(new Step(name, value) { IsDelicate = true });

    /// <summary>Puts f = f₀ + Δ, and writes the start in κ and σ.</summary>
    private Series InChange(Series series)
    {
        var now = Atom.Cis(Monomial.Of(Anomaly, 1));
        var turned = Atom.Cis(Monomial.Of(change.Theta, 1));
        var eta = Atom.Root(1 - (Series)Monomial.Of(Eccentricity, 2));
        var newEta = Atom.Root(EtaSquared);
        Atom[] replaced = [now, FirstWave, Eccentricity, eta];
        var terms = new List<Term>();
        foreach (var (coefficient, monomial) in series.Terms)
        {
            var rest = monomial.Where(power => !replaced.Contains(power.Atom));
            if (!monomial[now].IsInteger || rest.Powers.Any(power => power.Atom.DependsOn(Anomaly)))
                throw new UnsupportedException(
                    "a kernel takes f only in sines and cosines of its whole multiples; compile the Matrix with f as an argument"
                );
            rest *= Monomial.Of(turned, monomial[now]) * Monomial.Of(newEta, monomial[eta]);
            foreach (var term in Start(monomial[Eccentricity], monomial[now] + monomial[FirstWave]).Terms)
                terms.Add(new(term.Coefficient * coefficient, term.Monomial * rest));
        }
        return Series.Sum(terms);
    }

    /// <summary>e^k exp(imf₀), which is (κ ± iσ)^|m| (κ² + σ²)^((k − |m|)/2) where that is a polynomial.</summary>
    private Series Start(Rational k, Rational m)
    {
        if (starts.TryGetValue((k, m), out var known))
            return known;
        var squares = (k - m.Abs) / 2;
        if (!m.IsInteger || !squares.IsInteger || squares.Sign < 0)
            return Monomial.Of(Eccentricity, k) * Monomial.Of(FirstWave, m);
        var turn = kappa + (Series)sigma * new Gaussian(0, m.Sign);
        return starts[(k, m)] = turn.Pow((int)m.Abs.Numerator) * ESquared.Pow((int)squares.Numerator);
    }

    /// <summary>Puts nt = w + η³ sin Δ/(ρρ₀), over the common denominator of each power of w.</summary>
    private Series InExcess(Series series)
    {
        var lag = (Expr.Sqrt(EtaSquared).Pow(3) * Expr.Sin(change.Theta)).Numerator * Monomial.Of(rho, -1);
        var inTime = series
            .Split(Atom.Time.Equals)
            .ToDictionary(part => (int)part.Part[Atom.Time].Numerator, part => WithRho(part.Multiplier));
        int degree = inTime.Keys.Max();
        var result = Series.Zero;
        for (int power = 0; power <= degree; power++)
        {
            var coefficient = Series.Zero;
            foreach (var (j, multiplier) in inTime.Where(part => part.Key >= power))
            {
                var share = Series.Of(Binomial(j, power), Monomial.Of(Atom.Rate, -j));
                coefficient += share * lag.Pow(j - power) * FirstRho.Pow(degree - j) * multiplier;
            }
            result += WithOnePowerOfRho(coefficient) * (Monomial.Of(excess, power) * Monomial.Of(overFirstRho, degree - power));
        }
        return result;
    }

    private static Rational Binomial(int count, int chosen) => chosen == 0 ? 1 : Binomial(count - 1, chosen - 1) * count / chosen;

    /// <summary>Takes out every factor ρ. Multiplied out, it would cancel near apogee.</summary>
    private Series WithRho(Series series)
    {
        int count = 0;
        for (; !series.IsZero && Division.Exact(series, radial) is { } quotient; count++)
            series = quotient;
        return series * Monomial.Of(rho, count);
    }

    /// <summary>Multiplies out all but the lowest power of ρ, so that the terms can cancel in the algebra.</summary>
    private Series WithOnePowerOfRho(Series series)
    {
        var lowest = series.Lowest[rho];
        var terms = new List<Term>();
        foreach (var (power, multiplier) in series.Split(rho.Equals))
            terms.AddRange((radial.Pow((int)(power[rho] - lowest).Numerator) * Monomial.Of(rho, lowest) * multiplier).Terms);
        return Series.Sum(terms);
    }
}
