namespace SymbolicRendezvous.Tests;

public class LawTests
{
    private static string? Transition(Func<double, double, double[,]> code, LawOptions? options = null) =>
        TransitionLaws.Of(code, options ?? new()).Run(1, 100).Counterexample;

    private static Func<double, double, double[,]> WithEntry(int i, int j, Func<double, double, double, double> entry) =>
        (n, t) =>
        {
            double[,] phi = MyCode.Stm(n, t);
            phi[i, j] = entry(n, t, phi[i, j]);
            return phi;
        };

    /// <summary>Eq. 22 in doubles, with a Taylor series for each of 64 steps.</summary>
    private static double[,] Textbook(FilterCase filter, int steps = 64, double stretch = 1)
    {
        var (f, h, q, r, p) = FilterLaws.Matrices(filter);
        var lambda =
            Matrix.Build.DenseOfMatrixArray(
                new[,]
                {
                    { f, q },
                    { h.Transpose() * r.Inverse() * h, -f.Transpose() },
                }
            ) * (stretch * filter.Duration / steps);
        var theta = Enumerable
            .Range(1, 25)
            .Reverse()
            .Aggregate(Matrix.Build.DenseIdentity(12), (sum, k) => Matrix.Build.DenseIdentity(12) + lambda * sum / k);
        for (int k = 0; k < steps; k++)
            p =
                (theta.SubMatrix(0, 6, 0, 6) * p + theta.SubMatrix(0, 6, 6, 6))
                * (theta.SubMatrix(6, 6, 0, 6) * p + theta.SubMatrix(6, 6, 6, 6)).Inverse();
        return p.ToArray();
    }

    private static string? Covariance(Func<FilterCase, double[,]> code) =>
        FilterLaws.Of("", code, FilterLaws.Propagate, new()).Run(1, 20).Counterexample;

    [Property(MaxTest = 300)]
    public Property ATextbookTransitionMatrixPasses() => TransitionLaws.All(MyCode.Stm);

    [Property(MaxTest = 300)]
    public Property ATextbookSolverPasses() => TwoImpulseLaws.All(MyCode.TwoImpulses);

    [Property(MaxTest = 200)]
    public Property ATextbookInversePasses() =>
        KernelLaws.All("upsilon4", (n, t) => Dense(MyCode.Stm(n, t)).SubMatrix(0, 3, 3, 3).Inverse().ToArray());

    [Property(MaxTest = 30)]
    public Property ATextbookPropagatorPasses() => CovarianceLaws.All(filter => Textbook(filter));

    [Property(MaxTest = 10)]
    public Property PropagatingToTheSteadyStatePasses() =>
        RiccatiLaws.All(filter => Textbook(filter, 1500, 150 / (filter.Duration * filter.F[3, 4] / 2)));

    [Fact]
    public void APartInAMillionInAnyEntryFailsThereUnlessTheToleranceAllowsIt()
    {
        foreach (var (i, j, _) in Dense(MyCode.Stm(1, 1)).EnumerateIndexed().Where(entry => entry.Item3 != 0))
            Assert.Contains(Invariant($"row {i + 1}, column {j + 1} is"), Transition(WithEntry(i, j, (_, _, right) => right * (1 + 1e-6))));
        Assert.Null(Transition(WithEntry(0, 0, (_, _, right) => right * (1 + 1e-6)), new() { Tolerance = 1e-5 }));
        Assert.NotNull(
            Covariance(filter =>
                Dense(Textbook(filter)).MapIndexed((i, j, entry) => entry * (i + j == 5 && i * j == 0 ? 1 + 1e-6 : 1)).ToArray()
            )
        );
        Assert.NotNull(
            TwoImpulseLaws
                .Of(transfer => MyCode.TwoImpulses(transfer) is var (a, b) ? (a, b with { Z = b.Z * (1 + 1e-6) }) : default, new())
                .Run(1, 100)
                .Counterexample
        );
    }

    [Fact]
    public void PlantedFaultsAreNamed()
    {
        Assert.Matches(
            @"n = 0\.0*1, t = 10*, row 2, column 5 .* factor of n.*seed 1",
            Transition(WithEntry(1, 4, (n, t, _) => 4 * Math.Sin(n * t) / n - 3 * n * t))
        );
        Assert.Contains("wrong sign of the term 2*cos", Transition(WithEntry(0, 4, (n, t, _) => 2 * (1 + Math.Cos(n * t)) / n)));
        Assert.Contains("cause: wrong sign", Transition(WithEntry(3, 0, (_, _, right) => -right)));
        Assert.Contains("transposed", Transition((n, t) => Dense(MyCode.Stm(n, t)).Transpose().ToArray()));
        Assert.Contains("other frame, RSW", Transition(MyCode.Stm, new() { Model = Cw.In(Frame.Lvlh) }));
        Assert.Contains("NaN", Transition(WithEntry(2, 5, (n, t, _) => t * Math.Sin(n * t) / (n * t))));
        Assert.Contains("should be 6×6", Transition((_, _) => new double[4, 4]));
        Assert.Contains(
            "R stands where its inverse",
            Covariance(filter => Textbook(filter with { R = Dense(filter.R).Inverse().ToArray() }))
        );
        Assert.Contains(
            "symmetry",
            Covariance(filter => Dense(Textbook(filter)).MapIndexed((i, j, entry) => entry * (i > j ? 1.001 : 1)).ToArray())
        );
        Assert.Contains(
            "half an orbit",
            TwoImpulseLaws
                .Of(
                    transfer =>
                        MyCode.TwoImpulses(transfer) is var (a, b) && Math.Abs(transfer.MeanMotion * transfer.Duration - Math.PI) < 1e-9
                            ? (a with { X = 0 }, b)
                            : (a, b),
                    new()
                )
                .Run(1, 100)
                .Counterexample
        );
    }

    [Fact]
    public void TheGeneratorsVisitTheHardPlaces()
    {
        double[] angles = [.. Generators.Times().Generator.Sample(200, new Rnd(1), 10).Select(at => at.MeanMotion * at.Time)];
        Assert.Contains(angles, angle => angle < 1e-6);
        Assert.Contains(angles, angle => angle > 50);
        Assert.Contains(angles, angle => Math.Abs(angle - Math.PI) < 1e-14);
        Assert.All(Generators.Covariances(4).Generator.Sample(20, new Rnd(1), 10), p => Assert.Null(Require.CovarianceFault(Dense(p))));
        Assert.Contains(Generators.States().Shrinker(new(new(1234.5, 0, 0), default)), state => state.Position.X == 1000);
    }

    [Needs("python3")]
    public void ProgramsAreJudgedOrEnded()
    {
        using var scratch = new Scratch();
        string? Fault(string code, double seconds = 30) =>
            Conformance.Run("phi", ["python3", scratch.Write("a.py", code)], patience: TimeSpan.FromSeconds(seconds))[^1].Counterexample;
        string right = File.ReadAllText(Example("transition.py"));
        Assert.Null(Fault(right));
        Assert.Contains("row 2, column 5", Fault(right.Replace("3 * t", "3 * n * t")));
        Assert.Contains("was ended", Fault("import time; time.sleep(600)", 0.5));
        Assert.Contains("exit status 1 before it answered", Fault("1/0"));
        Assert.Contains("not a number", Fault("while True: print('x', end='')"));
        Assert.Contains("has 2 numbers", Fault("print(1, 2)"));
        Assert.Throws<InputException>(() => Conformance.Run("phi", [scratch["absent"]]));
    }
}
