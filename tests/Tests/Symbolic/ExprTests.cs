namespace SymbolicRendezvous.Tests;

/// <summary>The public algebra on cases whose answers are known from textbooks.</summary>
public class ExprTests
{
    private static readonly Expr X = Expr.Symbol("x");
    private static readonly Expr Y = Expr.Symbol("y");

    [Theory]
    [InlineData("(x^2 - 1)/(x^2 + 2x + 1)", "(x - 1)/(1 + x)")]
    [InlineData("(x^3 - y^3)/(x^2 - y^2)", "(x^2 + x*y + y^2)/(x + y)")]
    [InlineData("1/(x^2 - 1) - 1/(x^2 + x)", "1/(x*(x^2 - 1))")]
    [InlineData("sin(x)^2/((1 - cos(x))*(2 + cos(x)) + 0)", "(1 + cos(x))/(2 + cos(x))")]
    [InlineData("sin(2x)/(1 + cos(2x))", "sin(x)/cos(x)")]
    [InlineData("(exp(2x) - 1)/(exp(2x) + 2 exp(x) + 1)", "(exp(x) - 1)/(exp(x) + 1)")]
    [InlineData("(y sin(x) + sin(x))/((y^2 - 1) - (y^2 - 1) cos(x))", "sin(x)/((y - 1)*(1 - cos(x)))")]
    public void ResultsAreInLowestTerms(string text, string lowest)
    {
        var ratio = Expr.Parse(text).ToFraction().Denominator / Expr.Parse(lowest[(lowest.IndexOf('/') + 1)..]);
        Assert.Equal(Expr.Parse(lowest), Expr.Parse(text));
        Assert.Empty(ratio.Variables);
    }

    [Theory]
    [InlineData("[[0, 1], [-1, 0]]", "[[cos(x), sin(x)], [-sin(x), cos(x)]]")]
    [InlineData("[[2, 1], [0, 2]]", "[[exp(2x), x exp(2x)], [0, exp(2x)]]")]
    [InlineData("[[0, y], [0, 0]]", "[[1, x*y], [0, 1]]")]
    public void ExponentialsAreThoseOfTheTextbooks(string matrix, string exponential) =>
        Assert.Equal(ExprMatrix.Parse(exponential), ExprMatrix.Parse(matrix).Exponential(X));

    [Theory]
    [InlineData("[[1, 2, 3], [4, 5, 6]]")]
    [InlineData("[[0, t], [1, 0]]")]
    public void AnExponentialNeedsAConstantSquareMatrix(string matrix) =>
        Assert.Throws<InputException>(() => ExprMatrix.Parse(matrix).Exponential(X));

    [Fact]
    public void ARemovablePoleHasAValue() => Assert.Equal((Expr)2 / 3, Expr.Parse("(x^2 - 1)/(x^2 + x - 2)").Substitute(X, 1));

    [Theory]
    [InlineData("series(tan(x), x, 5)", "x + x^3/3 + 2 x^5/15")]
    [InlineData("series(cot(x), x, 3)", "1/x - x/3 - x^3/45")]
    [InlineData("series(sqrt(1 + x), x, 2)", "1 + x/2 - x^2/8")]
    [InlineData("limit((1 - cos(x))/x^2, x, 0)", "1/2")]
    [InlineData("limit(sin(sqrt(x) t)/sqrt(x), x, 0)", "t")]
    [InlineData("limit((sin(x) - sin(a))/(x - a), x, a)", "cos(a)")]
    [InlineData("diff(sin(sqrt(x) t), x)", "t cos(sqrt(x) t)/(2 sqrt(x))")]
    [InlineData("integral(x sin(x), x, 0, pi)", "pi")]
    [InlineData(@"\int_0^{t} e^{-k s}\,ds", "(1 - exp(-k t))/k")]
    [InlineData(@"\frac{d}{dx}\left(x^2\right)", "2x")]
    [InlineData("k/2m + nt^2 + 3/4 n", "k/(2*m) + n*t^2 + 3*n/4")]
    [InlineData("dx/dy + 2 km + x0^0 + sign", "(dx)*(dy)^-1 + 2*km + 1 + sign")]
    [InlineData("[[1, t], [0, 1]]^-1", "[[1, -t], [0, 1]]")]
    public void TextHasItsTextbookValue(string text, string value) => Assert.Equal(ExprMatrix.Parse(value), ExprMatrix.Parse(text));

    [Theory]
    [InlineData("limit(1/x, x, 0)", "without bound")]
    [InlineData("limit(sqrt(x^2)/x, x, 0)", "two sides")]
    [InlineData("limit(sin(1/x), x, 0)", "no series")]
    [InlineData("series(sqrt(x), x, 2)", "no series")]
    [InlineData("integral(sqrt(x), x)", "square root")]
    [InlineData("integral(1/x, x)", "no closed form")]
    [InlineData("integral(exp(x^2), x)", "no closed form")]
    [InlineData("sin(sin(x))", "inside another")]
    [InlineData("ln(x)", "not known")]
    [InlineData("2^x", "exponent")]
    public void OutsideTheClassTheReasonIsGiven(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<UnsupportedException>(() => Expr.Parse(text)).Message);

    [Theory]
    [InlineData("", "ends too soon")]
    [InlineData("a + * b", "cannot read '*'")]
    [InlineData("a = b", "cannot read '='")]
    [InlineData("a % b", "not operators")]
    [InlineData("1/(x - x)", "divides by zero")]
    [InlineData("f(x)", "not a known function")]
    [InlineData("k + d + 2 kd", "may be one name")]
    [InlineData("1/2x", "above or below")]
    [InlineData("[[1, 2]]", "matrix")]
    [InlineData("x'", "not a plain symbol")]
    public void BadTextNamesTheCause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Expr.Parse(text)).Message);

    [Theory]
    [InlineData("Beltas")]
    [InlineData("Deltat")]
    [InlineData("kd")]
    [InlineData("omega0")]
    [InlineData("M_PI")]
    [InlineData("sign")]
    [InlineData("a1b")]
    [InlineData("e")]
    public void AnyNameIsReadBack(string name)
    {
        var value = Expr.Symbol(name).Pow(2) * Expr.Sin(Expr.Symbol(name)) + Expr.Symbol("k") * Expr.Symbol("d") * Expr.Exp(2);
        Assert.Equal(value, Expr.Parse(value.ToString()));
    }

    [Fact]
    public void LinearEquationsAreSolved()
    {
        Assert.Equal(ExprMatrix.Parse("[[(a + b)/2], [(a - b)/2]]"), ExprMatrix.Parse("[[x + y - a], [x - y - b]]").SolveFor(X, Y));
        Assert.Equal(Expr.Parse("1/(y - 1)"), (1 / X + 1 - Y).SolveFor(X));
        Assert.Contains("not linear", Assert.Throws<UnsupportedException>(() => (X * X - 1).SolveFor(X)).Message);
        Assert.Contains(
            "do not fix",
            Assert.Throws<UnsupportedException>(() => ExprMatrix.Column(X + Y, 2 * X + 2 * Y).SolveFor(X, Y)).Message
        );
    }

    [Fact]
    public void ARefutationHasAPointAtWhichTheSidesDiffer()
    {
        var point = Identity.Examine(Expr.Sqrt(X * X), X).Counterexample!;
        Assert.True(point.Values["x"] < 0);
        Assert.Equal((-point.Values["x"], point.Values["x"]), (point.Left, point.Right));
    }

    [Theory]
    [InlineData("sqrt(2) sqrt(3)", "sqrt(6)")]
    [InlineData("sqrt(x) sqrt(y)", "sqrt(x y)")]
    [InlineData("sqrt(x) sqrt(x^2)", "x sqrt(x)")]
    [InlineData("cos(pi/5)", "(1 + sqrt(5))/4")]
    public void ATruthThatTheZeroTestMissesIsNeverRefuted(string left, string right) =>
        Assert.NotEqual(Verdict.Refuted, Identity.Decide(Expr.Parse(left), Expr.Parse(right)));

    [Fact]
    public void MisuseIsRefused()
    {
        Assert.Throws<InputException>(() => Expr.Symbol("a b"));
        Assert.Throws<InputException>(() => X.Derivative(X + 1));
        Assert.Throws<InputException>(() => X.Pow(int.MinValue));
        Assert.Throws<InputException>(() => (X + Y).Evaluate(("x", 1)));
        Assert.Throws<InputException>(() => (1 / X).Evaluate(("x", 0)));
        Assert.Throws<ArgumentOutOfRangeException>(() => ExprMatrix.Identity(3)[0, 3]);
        Assert.Throws<UnsupportedException>(() => ExprMatrix.Parse("[[x, 1], [x^2, x]]").Inverse());
    }
}
