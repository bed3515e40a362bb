namespace SymbolicRendezvous.Tests;

/// <summary>The laws of continuous and discrete filters, on honest and faulty code.</summary>
public class FilterLawTests
{
    private static readonly LawOptions Planar = new() { Axes = "xy", Order = StateOrder.ByAxis, MeanMotion = 0.001, MaxTime = 100 };
    private static readonly LawOptions Eccentric = new() { Model = Model.Elliptic.With("e", 0.7) };
    private static readonly LawOptions Damped = new() { Model = Model.Parse("z'' = -0.01 z - 0.1 z'") };

    [Property]
    public Property OneExponentialPasses() => CovarianceLaws.All(filter => Honest.Covariance(filter));

    [Property(MaxTest = 20)]
    public Property PropagatingToTheSteadyStatePasses() => RiccatiLaws.All(Honest.SteadyState);

    [Property]
    public Property APredictionWithItsOwnTransitionMatrixPasses() =>
        KalmanLaws.Predict(step => Honest.Predict(step with { Transition = MyCode.Stm(step.MeanMotion, step.Duration) }));

    [Property(MaxTest = 300)]
    public Property EachFormOfTheUpdatePasses() =>
        Prop.ForAll(Gen.Elements("short", "Joseph", "information").ToArbitrary(), form =>
            KalmanLaws.Update(step => Honest.Update(step, form))
        );

    [Fact]
    public void OtherLayoutsAndModelsPass() =>
        Assert.All([Planar, Eccentric, Damped], options =>
        {
            Assert.Null(Covariance(filter => Honest.Covariance(filter), options));
            Assert.Null(Predict(Honest.Predict, options));
            Assert.Null(Update(step => Honest.Update(step), options));
        });

    [Fact]
    public void APartInAMillionInAnyEntryFails()
    {
        foreach (var (i, j, _) in Matrix.Build.Dense(4, 4).EnumerateIndexed())
        {
            double[,] Planted(double[,] p) =>
                Dense(p).MapIndexed((row, column, x) => (row, column) == (i, j) ? x * (1 + 1e-6) : x).ToArray();
            (double[], double[,]) InCovariance((double[] State, double[,] P) estimate) => (estimate.State, Planted(estimate.P));
            string place = Invariant($"row {i + 1}, column {j + 1}");
            Assert.Contains(place, Covariance(filter => Planted(Honest.Covariance(filter)), Planar));
            Assert.Contains(place, Predict(step => InCovariance(Honest.Predict(step)), Planar));
            Assert.Contains(place, Update(step => InCovariance(Honest.Update(step)), Planar));
        }
        static (double[], double[,]) InState((double[] X, double[,] P) estimate) =>
            ([estimate.X[0] * (1 + 1e-6), .. estimate.X[1..]], estimate.P);
        Assert.Contains("component 1 of the state", Predict(step => InState(Honest.Predict(step))));
        Assert.Contains("component 1 of the state", Update(step => InState(Honest.Update(step))));
        Assert.Contains("but should be", Steady(filter => (Dense(Honest.SteadyState(filter)) * (1 + 1e-6)).ToArray()));
    }

    [Fact]
    public void FaultsInAContinuousFilterAreNamed()
    {
        static FilterCase Plain(FilterCase filter) => filter with { H = Matrix.Build.DenseIdentity(filter.H.GetLength(0), 6).ToArray() };
        Assert.Contains("H is taken to be [I 0]", Covariance(filter => Honest.Covariance(Plain(filter))));
        Assert.Contains("H is taken to be [I 0]", Steady(filter => Honest.SteadyState(Plain(filter))));
        Assert.Contains("R stands where", Covariance(filter => Honest.Covariance(filter with { R = Dense(filter.R).Inverse().ToArray() })));
        static double[,] Lopsided(double[,] p) => Dense(p).MapIndexed((i, j, x) => i > j ? x * 1.001 : x).ToArray();
        Assert.Contains("symmetry", Covariance(filter => Lopsided(Honest.Covariance(filter))));

        Dictionary<double, double[,]> systems = [];
        Assert.Contains("a cache ignores it", Covariance(filter =>
        {
            systems.TryAdd(filter.Duration, filter.F);
            return Honest.Covariance(filter with { F = systems[filter.Duration] });
        }));
    }

    [Fact]
    public void FaultsInADiscreteFilterAreNamed()
    {
        static double[,] Transposed(double[,] matrix) => Dense(matrix).Transpose().ToArray();
        static double[,] Uncorrelated(double[,] matrix) => Diagonal([.. Dense(matrix).Diagonal()]).ToArray();
        Assert.Contains("noise is left out", Predict(step => Honest.Predict(step with { Q = new double[6, 6] })));
        Assert.Contains("Φ is transposed", Predict(step => Honest.Predict(step with { Transition = Transposed(step.Transition) })));
        Assert.Contains("Joseph's form", Update(step => Honest.Update(step, "Joseph less R")));
        Assert.Contains("only the diagonal of R", Update(step => Honest.Update(step with { R = Uncorrelated(step.R) })));
        Assert.Contains("should be 7×6", Update(step => (step.Measurement[..1], step.Covariance)));
    }

    private static string? Covariance(Func<FilterCase, double[,]> code, LawOptions? options = null) =>
        RiccatiSubject.Covariance(options ?? new()).Against(code).Run(1, 30).Counterexample;

    private static string? Steady(Func<FilterCase, double[,]> code) =>
        RiccatiSubject.SteadyState(new()).Against(code).Run(1, 10).Counterexample;

    private static string? Predict(Func<PredictCase, (double[], double[,])> code, LawOptions? options = null) =>
        new PredictSubject(options ?? new()).Against(code).Run(1, 30).Counterexample;

    private static string? Update(Func<UpdateCase, (double[], double[,])> code, LawOptions? options = null) =>
        new UpdateSubject(options ?? new()).Against(code).Run(1, 30).Counterexample;
}
