namespace SymbolicRendezvous.Tests;

/// <summary>That a model is read as its author means it, and that values choose its case.</summary>
public class ModelReadingTests
{
    private const string NearL4 = "x'' = 2 n y' + 3/4 n^2 x + g n^2 y\ny'' = -2 n x' + g n^2 x + 9/4 n^2 y";
    private const string Damped = "z'' = -n^2 z - 2 d z'";

    [Theory]
    [InlineData("z'' = -k/2m z", "-k/(2*m)")]
    [InlineData("z'' = -k/2 m z", "-k*m/2")]
    [InlineData("z'' = -k/2z", "-k/2")]
    [InlineData(@"\ddot z = -k/2\pi z", "-k/(2*pi)")]
    [InlineData("z'' = -nc^2 z", "-n*c^2")]
    [InlineData("z'' = -3/4 n^2 z", "-3*n^2/4")]
    [InlineData("z'' = -kp z", "-kp")]
    [InlineData("z'' = -k*z - d*z - kd*z", "-k - d - (kd)*1")]
    [InlineData("kd = 2 k\nz'' = -k z - d z - kd z", "-3*k - d")]
    [InlineData("z'' = -z stiffness", "-(stiffness)")]
    [InlineData("z'' = -2 km z", "-2*km")]
    public void ACoefficientIsReadAsItsAuthorMeansIt(string equations, string coefficient) =>
        Assert.Equal(Expr.Parse(coefficient), Model.Parse(equations).Derive("system").Matrix[1, 0]);

    [Theory]
    [InlineData("z'' = -k z - d z' - kd z'", "kd may be one name, or k times d")]
    [InlineData("z'' = -k z - d_1 z' - kd_1^2 z'", "k times d_1")]
    [InlineData("z'' = -mass z - g z' - massg z'", "mass times g")]
    [InlineData("z'' = -3/4n^2 z", "above or below the slash")]
    public void AnAmbiguityIsNamed(string equations, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Model.Parse(equations)).Message);

    [Theory]
    [InlineData(NearL4, "g", 1.2675)]
    [InlineData(NearL4, "g", 0.5)]
    [InlineData(NearL4, "g", 1.5)]
    [InlineData(Damped, "d", 0.1)]
    [InlineData(Damped, "d", 3)]
    [InlineData("z'' = -k z", "k", -2)]
    [InlineData("z'' = -k z", "k", 0)]
    [InlineData("z'' = -z - 2 d z'", "d", 1)]
    [InlineData("x'' = -x + y\ny'' = -w^2 y", "w", 1)]
    public void ValuesChooseTheCase(string equations, string parameter, double value)
    {
        const double N = 0.9;
        var model = Model.Parse(equations).With(parameter, value).ForMeanMotion(N);
        var system = Model.Parse(equations).Derive("system").Matrix.Evaluate(("n", N), (parameter, value)).ToMatrix();
        var expected = MatrixExponential.Of(2 * system);
        Assert.InRange((model.Phi.Compile().Evaluate(N, 2).ToMatrix() - expected).FrobeniusNorm() / expected.FrobeniusNorm(), 0, 1e-12);
    }

    [Fact]
    public void AFaultyShorthandHasTheSameFaultAtEachUse()
    {
        string message = Assert.Throws<InputException>(() => Model.Parse("k = 1/0\nx'' = -k x\ny'' = -k y")).Message;
        Assert.Contains("divides by zero", message);
        Assert.DoesNotContain("defined by itself", message);
        Assert.Contains("k is defined by itself", Assert.Throws<InputException>(() => Model.Parse("k = 2 k\nz'' = -k z")).Message);
    }

    [Fact]
    public void AnExactValueStandsInEveryFormula()
    {
        Assert.Equal(Cw.Upsilon.Matrix, Model.J2.WithExact("c", 1).Upsilon.Matrix);
        Assert.Equal(Exact("t exp(-n t)"), Model.Parse(Damped).WithExact("d", Expr.Symbol("n")).PhiRV.Matrix);
        var half = Model.Elliptic.WithExact("e", 0.5m);
        Assert.DoesNotContain("e", half.Phi.Matrix.Variables);
        Near(
            Model.Elliptic.With("e", 0.5).Phi.Compile().Evaluate(1, 2).Cast<double>(),
            half.Phi.Evaluate(("n", 1), ("t", 2)).Cast<double>(),
            1e-13
        );
    }

    [Fact]
    public void ValuesThatNoCaseAllowsAreRefused()
    {
        var stated = Model.Parse(Damped + "\nassume d > n").With("d", 0.1).ForMeanMotion(1);
        Assert.Contains("d > n", Assert.Throws<InputException>(() => stated.Phi.Compile().Evaluate(1, 1)).Message);
        Assert.Throws<InputException>(() => Model.Parse(Damped + "\nassume d > 1").WithExact("d", 0));
        Assert.Throws<InputException>(() => Model.Parse("z'' = -z/m").WithExact("m", 0));
        Assert.Throws<InputException>(() => Model.Elliptic.With("e", 1));
    }
}
