using FsCheck;
using FsCheck.Fluent;

namespace SymbolicRendezvous.Verification;

/// <summary>Inputs that suit one model: orbits that meet its assumptions, and times on the scale of its own motion.</summary>
internal sealed class ModelCases
{
    // An exponential mode is followed for this many time constants.
    private const double MostDecay = 6;

    private readonly Kernel system;
    private readonly bool hasExponentials;

    public ModelCases(Model model)
    {
        (Model, system) = (model, model.Derive("system").Compile());
        hasExponentials = model.Phi.Exact.Entries.SelectMany(entry => entry.AllAtoms).Any(atom => atom.Kind == AtomKind.Exp);
        var assumptions = model.Phi.Assumptions;
        bool Allows(double n) =>
            assumptions.All(assumption => assumption.HoldsAt(new(symbol => symbol.Equals(Atom.Rate) ? n : model.Values[symbol])));
        double fallback = Enumerable.Range(0, 25).Select(k => Math.Pow(10, k % 2 == 0 ? k / 2 : -(k + 1) / 2)).FirstOrDefault(Allows, 1);
        Assumption.Enforce(assumptions, model, fallback);

        var times = Generators.Times();
        OrbitTime Fit(OrbitTime at)
        {
            double n = Allows(at.MeanMotion) ? at.MeanMotion : fallback,
                angle = at.MeanMotion * at.Time;
            return n == at.MeanMotion && Pace(n) == n && !hasExponentials
                ? at
                : new(n, (hasExponentials ? angle % MostDecay : angle) / Pace(n));
        }
        Times = Arb.From(times.Generator.Select(Fit), at =>
            times
                .Shrinker(at)
                .Where(simpler =>
                    Allows(simpler.MeanMotion) && Pace(simpler.MeanMotion) * simpler.Time <= (hasExponentials ? MostDecay : 11 * Math.Tau)
                )
        );
    }

    public Model Model { get; }

    public Arbitrary<OrbitTime> Times { get; }

    public Matrix System(double n) => Matrix.Build.DenseOfArray(system.Evaluate(n, 0));

    /// <summary>The rate of the model's fastest motion, or n if that is of the same order.</summary>
    public double Pace(double n) =>
        !Model.IsTimeVarying && new WideMatrix(System(n)).BalancedNorm() is var norm && norm > 5 * n ? norm / 2 : n;

    /// <summary>Filters whose noises are within a factor of <paramref name="spread"/> of matching the motion, over up to two radians.</summary>
    public Arbitrary<FilterCase> Filters(double spread)
    {
        int m = Model.Derivation.Axes.Length;
        return Arb.From(
            from n in Times.Generator.Select(at => at.MeanMotion)
            let pace = Pace(n)
            let deviations = Enumerable.Range(0, 2 * m).Select(i => i < m ? 1 / pace : 1).ToArray()
            from seen in Gen.Elements(m, 2 * m)
            from initial in Generators.CovariancesOf(deviations, spread)
            from q in Generators.CovariancesOf([.. deviations.Select((size, i) => size * Math.Sqrt(pace) * (i < m ? 0.1 : 1))], spread)
            from r in Generators.CovariancesOf([.. deviations[..seen].Select(size => size / Math.Sqrt(pace))], spread)
            from angle in Generators.Uniform(0.05, hasExponentials ? 1 : 2)
            select new FilterCase(System(n).ToArray(), Matrix.Build.DenseIdentity(seen, 2 * m).ToArray(), q, r, initial, angle / pace),
            filter =>
                AtUnitRate(filter)
                    .Concat(Generators.Simpler(filter.Q).Select(q => filter with { Q = q }))
                    .Concat(Generators.Simpler(filter.R).Select(r => filter with { R = r }))
                    .Concat(Generators.Simpler(filter.Initial).Select(initial => filter with { Initial = initial }))
                    .Concat(
                        Generators
                            .Rounder(filter.Duration)
                            .Where(t => t > 0 && t < 2 * filter.Duration)
                            .Select(t => filter with { Duration = t })
                    )
        );
    }

    /// <summary>The same problem in units in which n = 1, where all its numbers are of one size.</summary>
    private IEnumerable<FilterCase> AtUnitRate(FilterCase filter)
    {
        if (Model.Derivation != Model.ClohessyWiltshire.Derivation)
            return [];
        double n = Math.Max(Math.Abs(filter.F[3, 4]), Math.Abs(filter.F[3, 5])) / 2;
        double[,] Scaled(double[,] covariance, double factor) =>
            Matrix
                .Build.DenseOfArray(covariance)
                .MapIndexed((i, j, entry) => entry * ((i < 3 ? n : 1) * (j < 3 ? n : 1)) * factor)
                .ToArray();
        return n == 1
            ? []
            :
            [
                new(
                    System(1).ToArray(),
                    filter.H,
                    Scaled(filter.Q, 1 / n),
                    Scaled(filter.R, n),
                    Scaled(filter.Initial, 1),
                    filter.Duration * n
                ),
            ];
    }
}
