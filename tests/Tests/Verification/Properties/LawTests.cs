namespace SymbolicRendezvous.Tests;

/// <summary>The laws of matrices, states and transfers, on honest and faulty code.</summary>
public class LawTests
{
    private static readonly Model Controlled = Model.Parse("x'' = 3 n^2 x + 2 n y'\ny'' = -2 n x'\nz'' = -0.01 z - 0.1 z'");
    private static readonly LawOptions InSingles = new() { Precision = Precision.Binary32 };

    [Property(MaxTest = 300)]
    public Property ATextbookTransitionMatrixPasses() => TransitionLaws.All(MyCode.Stm, new() { NegativeTimes = true });

    [Property(MaxTest = 300)]
    public Property ATextbookSolverPasses() => TwoImpulseLaws.All(MyCode.TwoImpulses);

    [Property(MaxTest = 200)]
    public Property ATextbookInversePasses() =>
        KernelLaws.All("upsilon4", (n, t) => Dense(MyCode.Stm(n, t)).SubMatrix(0, 3, 3, 3).Inverse().ToArray());

    [Property]
    public Property HillsEquationsPass() => DerivativeLaws.All((n, _, state) => Honest.Derivative(n, state));

    [Property]
    public Property ATextbookPropagatorPasses() => PropagatorLaws.All((n, t, state) => Honest.Times(MyCode.Stm(n, t), state));

    [Property(MaxTest = 40)]
    public Property AnIntegratorPassesAtItsOwnTolerance() =>
        PropagatorLaws.All((n, t, state) => Honest.Integrate(n, t, state, 100), new() { Tolerance = 1e-6, NegativeTimes = true });

    [Property(MaxTest = 300)]
    public Property SinglePrecisionPassesAsSuch() => TransitionLaws.All(Honest.SingleTransition, InSingles);

    [Property]
    public Property ASinglePrecisionExponentialPassesOverShortSteps() =>
        TransitionLaws.All(Honest.Formula("phi", Cw, Honest.SingleExponential), InSingles with { MaxTime = 60 });

    [Theory]
    [InlineData("phi")]
    [InlineData("gamma")]
    [InlineData("noise")]
    [InlineData("upsilon")]
    [InlineData("det")]
    public void ExponentialsPass(string name)
    {
        foreach (var model in new[] { Cw, Model.J2.With("c", 1.0005).In(Frame.Lvlh), Controlled })
        {
            var subject = new MatrixSubject(name, new() { Model = model, NegativeTimes = true });
            foreach (var exp in Honest.Exponentials.Values)
                Assert.Null(subject.Against(Honest.Formula(name, model, exp)).Run(1, 100).Counterexample);
        }
    }

    [Theory]
    [InlineData("phi")]
    [InlineData("gamma")]
    [InlineData("noise")]
    [InlineData("upsilon")]
    public void APartInAMillionInAnyEntryFailsThere(string name)
    {
        var subject = new MatrixSubject(name, new());
        var honest = Honest.Formula(name, Cw, Honest.Exponentials["Padé 13"]);
        foreach (var (i, j, _) in Dense(honest(1, 1)).EnumerateIndexed().Where(entry => Math.Abs(entry.Item3) > 1e-9))
        {
            var planted = WithEntry(i, j, (_, _, right) => right * (1 + 1e-6), honest);
            Assert.Contains(Invariant($"row {i + 1}, column {j + 1} is"), subject.Against(planted).Run(1, 100).Counterexample);
        }
    }

    [Fact]
    public void SmallErrorsFailUnlessTheToleranceAllowsThem()
    {
        Assert.Null(Transition(WithEntry(0, 0, (_, _, right) => right * (1 + 1e-6)), new() { Tolerance = 1e-5 }));
        var slow = WithEntry(1, 0, (_, _, right) => right * (1 + 1e-6), Controlled.Phi.Compile().Evaluate);
        Assert.NotNull(Transition(slow, new() { Model = Controlled }));
        Assert.Contains("single precision", Transition(Honest.SingleTransition));
        Assert.Contains("too few digits", Transition((n, t) => Dense(MyCode.Stm(n, t)).Map(x => Generators.Rounded(x, 6)).ToArray()));
        Assert.NotNull(Transition(Honest.Formula("phi", Cw, a => Honest.Taylor(a, 20, 0))));
        Assert.NotNull(Transfer(transfer => MyCode.TwoImpulses(transfer) is var (a, b) ? (a, b with { Z = b.Z * (1 + 1e-6) }) : default));
        Assert.NotNull(Propagator((n, t, state) => Honest.Integrate(n, t, state, 10), new() { Tolerance = 1e-7 }));
        foreach (var (i, j, _) in Dense(MyCode.Stm(1, 1)).EnumerateIndexed().Where(entry => entry.Item3 != 0))
        {
            Assert.NotNull(Transition(WithEntry(i, j, (_, _, right) => right * 1.001, Honest.SingleTransition), InSingles));
            Assert.NotNull(Propagator((n, t, state) => Honest.Times(WithEntry(i, j, (_, _, right) => right * (1 + 1e-6))(n, t), state)));
        }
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
        Assert.Contains("ordered by axis", Transition(MyCode.Stm, new(), [0, 3, 1, 4, 2, 5]));
        Assert.Contains("NaN", Transition(WithEntry(2, 5, (n, t, _) => t * Math.Sin(n * t) / (n * t))));
        Assert.Contains("should be 6×6", Transition((_, _) => new double[4, 4]));
        Assert.Contains("half an orbit", Transfer(transfer =>
        {
            var (first, second) = MyCode.TwoImpulses(transfer);
            return (Math.Abs(transfer.MeanMotion * transfer.Duration - Math.PI) < 1e-9 ? first with { X = 0 } : first, second);
        }));
    }

    [Theory]
    [InlineData(3, 0, 1 + 1e-6, "component 4 is")]
    [InlineData(4, 3, -1, "in the coefficient of component 4, wrong sign")]
    [InlineData(5, 2, 0, "its term in component 3 is left out")]
    public void FaultsInTheEquationsOfMotionAreNamed(int row, int column, double factor, string expected)
    {
        var system = WithEntry(row, column, (_, _, right) => right * factor, Cw.Derive("system").Compile().Evaluate);
        var law = StateSubject.Derivative(new()).Against((n, t, state) => Honest.Times(system(n, t), state));
        Assert.Contains(expected, law.Run(1, 100).Counterexample);
    }

    [Fact]
    public void ACacheThatIgnoresTheMeanMotionIsCaught()
    {
        static Func<double, double, double[,]> Cached()
        {
            var (time, phi) = (double.NaN, new double[6, 6]);
            return (n, t) =>
            {
                if (t != time)
                    (time, phi) = (t, MyCode.Stm(n, t));
                return phi;
            };
        }
        Assert.Contains("a cache ignores it", Transition(Cached()));
        var cache = Cached();
        Assert.Contains("a cache ignores it", Propagator((n, t, state) => Honest.Times(cache(n, t), state)));
        Dictionary<double, double> orbits = [];
        Assert.Contains("a cache ignores it", Transfer(transfer =>
        {
            orbits.TryAdd(transfer.Duration, transfer.MeanMotion);
            return MyCode.TwoImpulses(transfer with { MeanMotion = orbits[transfer.Duration] });
        }));
    }

    [Theory]
    [InlineData("xy", StateOrder.PositionsFirst, new[] { 0, 1, 3, 4 })]
    [InlineData("xy", StateOrder.ByAxis, new[] { 0, 3, 1, 4 })]
    [InlineData("z", StateOrder.PositionsFirst, new[] { 2, 5 })]
    [InlineData("xyz", StateOrder.ByAxis, new[] { 0, 3, 1, 4, 2, 5 })]
    public void CodeMayHaveSomeAxesInEitherOrder(string axes, StateOrder order, int[] state)
    {
        var options = new LawOptions { Axes = axes, Order = order };
        Assert.Null(Transition(MyCode.Stm, options, state));
        Assert.NotNull(Transition(WithEntry(state[0], state[0], (_, _, right) => right * (1 + 1e-6)), options, state));
        Assert.Null(Propagator((n, t, x) => Honest.Times(Picked(MyCode.Stm(n, t), state, state), x), options));
        Assert.Null(Transfer(MyCode.TwoImpulses, options));

        int[] own = [.. state.Where(i => i < 3)];
        var gamma = Honest.Formula("gamma", Cw, Honest.Exponentials["Padé 6"]);
        Assert.Null(Kernel("gamma", (n, t) => Picked(gamma(n, t), state, own), options));
        double Determinant(double n, double t) => Dense(Picked(MyCode.Stm(n, t), own, [.. own.Select(i => i + 3)])).Determinant();
        Assert.Null(Kernel("det", (n, t) => new[,] { { Determinant(n, t) } }, options));
    }

    [Theory]
    [InlineData("xy")]
    [InlineData("xz")]
    public void InLvlhThePlaneHasTwoNames(string axes) =>
        Assert.Null(Transition(Cw.In(Frame.Lvlh).Phi.Compile().Evaluate, new() { Model = Cw.In(Frame.Lvlh), Axes = axes }, [0, 2, 3, 5]));

    [Fact]
    public void OnlyTheOrbitAndTimesAskedForAreTried()
    {
        List<OrbitTime> asked = [];
        double[,] OneOrbit(double n, double t)
        {
            asked.Add(new(n, t));
            return MyCode.Stm(0.0011, t);
        }
        Assert.Null(Transition(OneOrbit, new() { MeanMotion = 0.0011, MinTime = 5, MaxTime = 600, NegativeTimes = true }));
        Assert.All(asked, at => Assert.True(at.MeanMotion == 0.0011 && Math.Abs(at.Time) is >= 5 and <= 600));
        Assert.Contains(asked, at => at.Time == -600);
        Assert.Contains("one mean motion", Transition(OneOrbit));

        Assert.Null(Transition((n, t) => MyCode.Stm(n, Math.Abs(t))));
        Assert.Contains("time runs backward", Transition((n, t) => MyCode.Stm(n, Math.Abs(t)), new() { NegativeTimes = true }));
        Assert.NotNull(Transition((n, t) => MyCode.Stm(n, Math.Min(t, 5e6)), new() { MaxTime = 1e7 }));
    }

    [Fact]
    public void APoleExcusesNoOtherEntryAtTheOnlyTimeTried()
    {
        var halfOrbit = new LawOptions { MeanMotion = 1, MinTime = Math.PI, MaxTime = Math.PI };
        Assert.Contains("is NaN", Kernel("upsilon4", (_, _) => Matrix.Build.Dense(3, 3, double.NaN).ToArray(), halfOrbit));
        Assert.Null(Kernel("upsilon4", WithEntry(2, 2, (_, _, _) => double.NaN, Cw.Upsilon4.Compile().Evaluate), halfOrbit));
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

    private static string? Kernel(string name, Func<double, double, double[,]> code, LawOptions? options) =>
        new MatrixSubject(name, options ?? new()).Against(code).Run(1, 100).Counterexample;

    private static string? Transition(Func<double, double, double[,]> code, LawOptions? options = null, int[]? state = null) =>
        Kernel("phi", state is null ? code : (n, t) => Picked(code(n, t), state, state), options);

    private static string? Propagator(Func<double, double, double[], double[]> code, LawOptions? options = null) =>
        StateSubject.Propagator(options ?? new()).Against(code).Run(1, 100).Counterexample;

    private static string? Transfer(Func<TransferCase, (Vector3D, Vector3D)> code, LawOptions? options = null) =>
        new TransferSubject(options ?? new()).Against(code).Run(1, 100).Counterexample;

    private static double[,] Picked(double[,] matrix, int[] rows, int[] columns) =>
        Matrix.Build.Dense(rows.Length, columns.Length, (i, j) => matrix[rows[i], columns[j]]).ToArray();

    private static Func<double, double, double[,]> WithEntry(
        int i,
        int j,
        Func<double, double, double, double> entry,
        Func<double, double, double[,]>? code = null
    ) => (n, t) =>
    {
        double[,] matrix = (code ?? MyCode.Stm)(n, t);
        matrix[i, j] = entry(n, t, matrix[i, j]);
        return matrix;
    };
}
