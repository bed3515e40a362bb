namespace SymbolicRendezvous.Tests;

/// <summary>The reference is the exact form in high precision, which shares no step with a kernel.</summary>
public class ExprKernelTests
{
    private const double Rate = KernelTests.Rate;

    private static readonly Expr A = Expr.Symbol("a");
    private static readonly Expr B = Expr.Symbol("b");

    /// <summary>Tiny angles, ordinary ones, and those beside multiples of π.</summary>
    internal static double[] Angles { get; } =
    [1e-9, 3e-9, 2e-5, 0.01, 0.3, 1.1, 1.5, 2.6, Math.PI, Math.PI * (1 + 1e-9), 5, Math.Tau, Math.Tau * (1 - 1e-12), 7 * Math.PI, 60];

    internal static ExprMatrix Middle { get; } = Cw.Upsilon2.At(A) + Cw.Upsilon3.At(B);

    /// <summary>A relative 1e-13; or both too small to matter, or both without a value.</summary>
    internal static void AssertAgrees(double exact, double actual, string where)
    {
        bool agrees = double.IsFinite(exact)
            ? Math.Abs(actual - exact) <= 1e-13 * Math.Max(Math.Abs(exact), 1e-200)
            : !double.IsFinite(actual);
        if (!agrees)
            Assert.Fail(Invariant($"{where} is {actual}, not {exact}"));
    }

    /// <summary>Also that the batch gives the same values, at either vector width.</summary>
    private static void AssertAccurate(ExprMatrix matrix, string[] names, IEnumerable<double[]> allPoints)
    {
        var points = allPoints.ToList();
        var kernel = matrix.Compile(names);
        int size = matrix.Entries.Length;
        double[] columns = [.. names.SelectMany((_, j) => points.Select(point => point[j]))];
        var batch = new double[size * points.Count];
        var narrow = new double[batch.Length];
        kernel.EvaluateMany(points.Count, columns, batch);
        new ExprKernel(matrix.InLowestTerms, names, wide: false).EvaluateMany(points.Count, columns, narrow);
        Assert.Equal(batch, narrow);
        var actual = new double[size];
        foreach (var (i, point) in points.Index())
        {
            kernel.EvaluateInto(point, actual);
            var exact = new PreciseEvaluator(symbol => point[Array.IndexOf(names, symbol.Key)]);
            for (int k = 0; k < size; k++)
            {
                AssertAgrees(exact.Evaluate(matrix.InLowestTerms.Entries[k]), actual[k], $"entry {k} at {string.Join(", ", point)}");
                Assert.Equal(actual[k], batch[k * points.Count + i]);
            }
        }
    }

    private static IEnumerable<double[]> Legs(int every) =>
        Angles.SelectMany(_ => Angles, (a, b) => new[] { Rate, a / Rate, b / Rate }).Where((_, i) => i % every == 0);

    [Fact]
    public void TwoTimesAreAccurateAtTinyAnglesAndBesideMultiplesOfPi() => AssertAccurate(Middle, ["n", "a", "b"], Legs(every: 1));

    [Fact]
    public void SoAreTheirDerivatives()
    {
        AssertAccurate(Middle.Derivative(A), ["n", "a", "b"], Legs(every: 7));
        AssertAccurate((Middle[0, 1] * Middle[1, 1]).Derivative(A).Derivative(B), ["n", "a", "b"], Legs(every: 7));
    }

    [Theory]
    [InlineData("sin(a) - sin(b)")]
    [InlineData("sin(a + b)/(a + b)")]
    [InlineData("cos(a - b) - 1 + (a - b)^2/2")]
    [InlineData("(exp(a) - 1 - a)/(1 - cos(b))")]
    [InlineData("exp(-a) + sin(b)")]
    [InlineData("exp(a) - cos(b)")]
    [InlineData("exp(-a*b)*(cos(a) + b*sin(a)) - 1")]
    [InlineData("exp(-40*a)*b + exp(11*b)")]
    [InlineData("sqrt(a)*sin(a) - a*sqrt(a)*cos(b)")]
    [InlineData("sqrt(1 + a^2) - 1 + sqrt(b)")]
    [InlineData("sin(a*sqrt(1 + b)) - a")]
    [InlineData("sqrt(2 - a)*cos(3*b)")]
    [InlineData("sin(a*b)*cos(b/3) - a*b")]
    [InlineData("sin(1/a) + cos(b^2) - sin(pi*a/5)")]
    [InlineData("(a - 3/10)^9 + b/7")]
    [InlineData("a - pi + sin(1) - sin(b)")]
    public void AnyExpressionIsAccurate(string text)
    {
        double[] values = [0, -1e-3, 1, 1e-40, .. Angles];
        AssertAccurate(Expr.Parse(text), ["a", "b"], values.SelectMany(_ => values, (a, b) => new[] { a, b }).Where((_, i) => i % 2 == 0));
    }

    [Theory]
    [InlineData("sin(a)", 1e22, -0.8522008497671888)] // Ng, "Argument reduction for huge arguments" (1992)
    [InlineData("(1 - cos(a))/a^2", 1e-200, 0.5)]
    [InlineData("(sin(a) - a)/a^3", 1e-120, -1.0 / 6)]
    [InlineData("exp(a)/(1 + exp(a))", 1000, 1)]
    [InlineData("1 + exp(-a)", 1e30, 1)]
    [InlineData("a^3/(1 + a^2)", 1e200, 1e200)]
    public void StepsMayOverflowOrUnderflowWhereTheResultDoesNot(string text, double a, double expected) =>
        Near(expected, Expr.Parse(text).Compile("a").Evaluate(a)[0, 0], 1e-13);

    [Theory]
    [InlineData("a*b*c*d", 1e-200, 1e-200, 1e150, 1e150, 1e-100)]
    [InlineData("a*b*c*d", 1e200, 1e200, 1e-150, 1e-150, 1e100)]
    [InlineData("a*b/(c*d)", 1e-160, 3e-160, 1e-160, 1e-160, 3)]
    [InlineData("(a*b + a^2)*c*d", 1e-160, 1e-160, 1e100, 1e100, 2e-120)]
    public void SoMayAProductOfArguments(string text, double a, double b, double c, double d, double expected) =>
        Near(expected, Expr.Parse(text).Compile("a", "b", "c", "d").Evaluate(a, b, c, d)[0, 0], 1e-13);

    [Fact]
    public void AFrequencyMayBeZero()
    {
        Assert.Equal(3, Expr.Parse("t + sin(k*t)").Compile("k", "t").Evaluate(0, 3)[0, 0]);
        Assert.Equal(3, Expr.Parse("t + sin(sqrt(k)*t)").Compile("k", "t").Evaluate(0, 3)[0, 0]);
    }

    [Fact]
    public void ArgumentsComeInTheOrderGivenAndNeedNotBeUsed()
    {
        var kernel = ExprMatrix.Parse("[[a - b, 2, 0]]").Compile("b", "unused", "a");
        Assert.Equal(["b", "unused", "a"], kernel.Arguments);
        Assert.Equal(
            new double[,]
            {
                { 4, 2, 0 },
            },
            kernel.Evaluate(1, 9, 5)
        );
        Near(Math.Sqrt(2), Expr.Parse("sqrt(2)").Compile().Evaluate()[0, 0], 1e-15);
    }

    [Fact]
    public void FaultsAreNamed()
    {
        static string Refusal(Action action) => Assert.Throws<InputException>(action).Message;
        Assert.Contains("b is in the expression", Refusal(() => Middle.Compile("n", "a")));
        Assert.Contains("a is named more than once", Refusal(() => Middle.Compile("n", "a", "b", "a")));
        Assert.Contains("pi is a constant", Refusal(() => A.Compile("a", "pi")));
        var kernel = Middle.Compile("n", "a", "b");
        Assert.Contains("need 3 values, but have 2", Refusal(() => kernel.Evaluate(1, 2)));
        Assert.Contains("b is NaN", Refusal(() => kernel.Evaluate(1, 2, double.NaN)));
        Assert.Contains("must be positive", Refusal(() => kernel.Evaluate(0, 2, 3)));
        Assert.Contains("a is Infinity", Refusal(() => kernel.EvaluateMany(2, [1, 1, 2, double.PositiveInfinity, 3, 3], new double[18])));
        Assert.Contains("must be positive", Refusal(() => kernel.EvaluateMany(2, [1, -1, 2, 2, 3, 3], new double[18])));
        Assert.Contains("row 1, column 1 has a pole", Refusal(() => kernel.Evaluate(1, 0, 3)));
        Assert.Contains("too large", Refusal(() => Expr.Exp(A).Compile("a").Evaluate(1000)));
        var room = new double[9];
        Assert.Throws<ArgumentException>(() => kernel.EvaluateInto([1, 2, 3], new double[8]));
        Array.Fill(room, 1);
        Assert.Throws<ArgumentException>(() => kernel.EvaluateInto(room.AsSpan(0, 3), room));
    }

    [Fact]
    public void AZeroOverAZeroIsNoValue()
    {
        var kernel = Expr.Parse("(sin(a) - sin(b))/(c - 2*d)").Compile("a", "b", "c", "d");
        Assert.Equal(0, kernel.Evaluate(3, 3, 5, 7)[0, 0]);
        Assert.Throws<InputException>(() => kernel.Evaluate(3, 3, 14, 7));
    }

    [Fact]
    public void TheSpanCallAllocatesNothingEvenAtEqualTimes()
    {
        var kernel = Middle.Compile("n", "a", "b");
        var results = new double[9];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int k = 1; k < 100; k++)
            {
                kernel.EvaluateInto([Rate, 91.7 * k, 4000], results);
                kernel.EvaluateInto([Rate, 91.7 * k, 91.7 * k], results);
            }
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
        Allocated();
        Assert.Equal(0, Allocated());
    }
}
