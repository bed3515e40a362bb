namespace SymbolicRendezvous.Tests;

/// <summary>Holds kernels with parameters to a relative 1e-13 of the exact form, with no allowance beside zeros or poles.</summary>
public class GuardedKernelTests
{
    private const double Rate = KernelTests.Rate;

    // SYMRDV_SWEEP=40 tries forty times as many random points.
    private static readonly int Density = int.TryParse(Environment.GetEnvironmentVariable("SYMRDV_SWEEP"), out int density) ? density : 1;

    private static readonly Model Damped = Model.Load(Example("models/damped.txt"));

    /// <summary>Zero, whole and half orbits, and random times from nt = 1e-12 to ten orbits, either way.</summary>
    private static double[] Times(int count, int seed)
    {
        var random = new Random(seed);
        double Angle(int i) => i % 2 == 0 ? 20 * Math.PI * random.NextDouble() : Math.Pow(10, 1 - 13 * random.NextDouble());
        double[] angles =
        [
            0,
            Math.PI,
            Math.Tau,
            1e6,
            .. Enumerable.Range(0, count * Density).Select(i => i % 7 == 0 ? -Angle(i) : Angle(i)),
        ];
        return [.. angles.Select(angle => angle / Rate)];
    }

    /// <summary>Also that the batch gives the same values.</summary>
    private static void AssertAccurate(Kernel kernel, double[] times)
    {
        int size = kernel.Rows * kernel.Columns;
        var batch = new double[size * times.Length];
        var actual = new double[size];
        var exact = new double[size];
        kernel.Evaluate(Rate, times, batch);
        foreach (var (i, t) in times.Index())
        {
            kernel.Evaluate(Rate, t, actual);
            kernel.EvaluatePrecisely(Rate, t, exact);
            for (int k = 0; k < size; k++)
            {
                ExprKernelTests.AssertAgrees(exact[k], actual[k], Invariant($"entry {k} at t = {t}"));
                Assert.Equal(actual[k], batch[k * times.Length + i]);
            }
        }
    }

    /// <summary>The doubles ever nearer to a sign change of an entry, where all its digits cancel.</summary>
    private static double[] TowardsZero(Kernel kernel, int entry, double before, double after)
    {
        bool IsNegative(double t) => kernel.Evaluate(Rate, t)[entry / kernel.Columns, entry % kernel.Columns] < 0;
        Assert.NotEqual(IsNegative(before), IsNegative(after));
        var times = new List<double>();
        for (double middle; (middle = (before + after) / 2) > before && middle < after; times.Add(middle))
        {
            if (IsNegative(middle) == IsNegative(before))
                before = middle;
            else
                after = middle;
        }
        return [.. times.Where((_, i) => i % 4 == 0), before, after];
    }

    // The closed form needs 2/3 < c² < 2.
    [Theory]
    [InlineData(1.0004)]
    [InlineData(1.0)]
    [InlineData(0.8164965809277263)]
    [InlineData(1.414213562373)]
    public void J2IsAccurateUpToItsLimits(double c)
    {
        foreach (string name in new[] { "phi", "upsilon", "gamma", "noise", "det" })
            AssertAccurate(Model.J2.With("c", c).Derive(name).Compile(), Times(name == "phi" ? 60 : 10, seed: 1));
    }

    [Theory]
    [InlineData(2e-4)]
    [InlineData(1e-12)]
    [InlineData(-1e-4)]
    [InlineData(0.999999 * Rate)]
    public void AUsersModelIsAccurateFromLightToCriticalDamping(double d)
    {
        foreach (string name in new[] { "phi", "upsilon", "gamma", "noise" })
            AssertAccurate(Damped.With("d", d).Derive(name).Compile(), Times(name == "phi" ? 60 : 10, seed: 2));
    }

    [Theory]
    [InlineData(0, 0.5)]
    [InlineData(1e-9, 4)]
    [InlineData(0.1, 0)]
    [InlineData(0.7, -2)]
    [InlineData(0.9, Math.PI)]
    [InlineData(0.99, 0)]
    [InlineData(0.99, 103)]
    public void TheEllipticMatricesAreAccurate(double e, double f0)
    {
        var model = Model.Elliptic.With("e", e).With("f0", f0);
        AssertAccurate(model.Phi.Compile(), Times(8, seed: 3));
        AssertAccurate(model.Derive("system").Compile(), Times(8, seed: 4));
    }

    [Fact]
    public void EntriesAreAccurateRightUpToTheirZeros()
    {
        var j2 = Model.J2.With("c", 1.0004).Phi.Compile();
        AssertAccurate(j2, TowardsZero(j2, entry: 10, 1 / Rate, 2 / Rate));
        var elliptic = Model.Elliptic.With("e", 0.3).With("f0", 1).Phi.Compile();
        AssertAccurate(elliptic, TowardsZero(elliptic, entry: 10, 0.1 / Rate, 3 / Rate));
    }

    [Fact]
    public void TheUncheckedCallStartsWhereItIsTold()
    {
        // Φ(c, 0) = Φ(c, b) Φ(b, 0), where only the middle one counts its time from b.
        var kernel = Model.Elliptic.With("e", 0.6).With("f0", 2).Phi.Compile();
        var later = new double[36];
        kernel.Unchecked.Evaluate(Rate, 3000, 4500, later);
        var product = Matrix.Build.DenseOfRowMajor(6, 6, later) * Dense(kernel.Evaluate(Rate, 3000));
        Near(kernel.Evaluate(Rate, 4500).Cast<double>(), product.ToRowMajorArray(), 1e-11);
    }

    [Theory]
    [InlineData(0.02, 1)]
    [InlineData(0.7, 0)]
    [InlineData(0.95, -2)]
    public void TheUncheckedEllipticCallLosesOnlyWhatCancels(double e, double f0)
    {
        // With velocities in units of n, the largest entry is the size of the terms.
        var kernel = Model.Elliptic.With("e", e).With("f0", f0).Phi.Compile();
        var actual = new double[36];
        foreach (double angle in Times(200, seed: 8).Select(t => Rate * t))
        {
            double[] expected = [.. kernel.Evaluate(1, angle).Cast<double>()];
            kernel.Unchecked.Evaluate(1, 0, angle, actual);
            double allowed = 1e-11 * expected.Max(Math.Abs);
            Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First, pair.Second, allowed));
        }
    }

    [Theory]
    [InlineData("cw", 300)]
    [InlineData("j2", 3)]
    [InlineData("j2", 21)]
    [InlineData("elliptic", 21)]
    public void AnUncheckedBatchOfABlockAgreesWithSingleCalls(string name, int count)
    {
        var phi = Model.Load(name).WithSampleValues().In(Frame.Lvlh).Phi;
        double[] starts = [.. Enumerable.Range(0, count).Select(k => 31.7 * k)];
        var batch = new double[18 * count];
        var whole = new double[36];
        phi.Compile(.., 3..).Unchecked.Evaluate(Rate, starts, 4000, batch);
        foreach (var (i, start) in starts.Index())
        {
            phi.Compile().Unchecked.Evaluate(Rate, start, 4000, whole);
            Near(whole.Where((_, k) => k % 6 >= 3), Enumerable.Range(0, 18).Select(k => batch[k * count + i]), 1e-11);
        }
    }

    [Fact]
    public void ABatchIsTheSameWhereverItsResultsStart()
    {
        var kernel = Model.J2.With("c", 1.0004).Phi.Compile();
        double[] times = Times(60, seed: 9)[..64];
        var expected = new double[36 * times.Length];
        kernel.Evaluate(Rate, times, expected);
        for (int offset = 1; offset < 8; offset++)
        {
            var room = new double[offset + expected.Length];
            kernel.Evaluate(Rate, times, room.AsSpan(offset));
            Assert.Equal(expected, room[offset..]);
        }
    }

    [Fact]
    public void ASystemMatrixStaysWithinItsBound()
    {
        var model = Model.Elliptic.With("e", 0.6);
        var system = model.Derive("system");
        var bound = system.UpperBound(Rate).Cast<double>().ToList();
        foreach (double t in Times(20, seed: 6))
            Assert.All(system.Compile().Evaluate(Rate, t).Cast<double>().Zip(bound), pair =>
                Assert.True(Math.Abs(pair.First) <= 1.000001 * pair.Second)
            );
        Assert.Throws<UnsupportedException>(() => model.Phi.UpperBound(Rate));
    }

    [Fact]
    public void NarrowVectorsGiveTheSameValues()
    {
        var model = Model.Elliptic.With("e", 0.8).With("f0", 1);
        AssertAccurate(model.Bind(new(model.Derivation.RoutineOf(model.PhiRV.Exact), wide: false), []), Times(12, seed: 5));
    }

    [Fact]
    public void ThreadsMayUseDifferentMeanMotions()
    {
        var kernel = Model.J2.With("c", 1.01).Phi.Compile();
        var expected = Enumerable.Range(1, 4).Select(k => kernel.Evaluate(k * Rate, 700)).ToList();
        Parallel.For(0, 4000, i => Assert.Equal(expected[i % 4], kernel.Evaluate((1 + i % 4) * Rate, 700)));
    }

    [Fact]
    public void AKernelThatHasServedOneMeanMotionIsAccurateAtAnother()
    {
        var kernel = Model.Elliptic.With("e", 0.4).With("f0", 2).Phi.Compile();
        kernel.Evaluate(3 * Rate, 700);
        AssertAccurate(kernel, Times(8, seed: 7));
    }

    [Fact]
    public void EachMeanMotionIsCheckedAgainstTheAssumptions()
    {
        var kernel = Damped.With("d", 2e-4).Phi.Compile();
        kernel.Evaluate(Rate, 5);
        Assert.Contains("assumes", Assert.Throws<InputException>(() => kernel.Evaluate(1e-4, 5)).Message);
        Assert.Throws<InputException>(() => kernel.Evaluate(1e-4, new double[16], new double[16 * 36]));
    }

    [Fact]
    public void OrdinaryCallsAllocateNothing()
    {
        var kernel = Model.Elliptic.With("e", 0.7).With("f0", 1).Phi.Compile();
        double[] times = [.. Enumerable.Range(0, 200).Select(k => 61.7 * k)];
        var results = new double[36 * times.Length];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (double t in times)
                kernel.Evaluate(Rate, t, results);
            kernel.Evaluate(Rate, times, results);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
        Allocated();
        Assert.Equal(0, Allocated());
    }
}
