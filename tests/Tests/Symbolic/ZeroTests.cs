namespace SymbolicRendezvous.Tests;

/// <summary>The corners of the canonical form, in each of which a slip would prove what is false or fail to prove what is true.</summary>
public class ZeroTests
{
    [Theory]
    [InlineData("(x + 1)^3/(x + 1)", "x^2 + 2x + 1")]
    [InlineData("tan(x) cos(x)", "sin(x)")]
    [InlineData("cos(pi/6)", "sqrt(3)/2")]
    [InlineData("sin(x + 7 pi/6)", "-(sqrt(3) sin(x) + cos(x))/2")]
    [InlineData("sin(3 pi/4)", "sqrt(2)/2")]
    [InlineData("cos(6 pi) + cos(4 pi)", "2")]
    [InlineData("(x - sin(y)^2)/(sqrt(x) + sin(y))", "sqrt(x) - sin(y)")]
    [InlineData("2.5e3 + .5 + 3e-1", "25008/10")]
    [InlineData("sqrt(9/2 x + 27/4)", "3 sqrt(2x + 3)/2")]
    public void WhatIsTheSameIsFoundSo(string left, string right) => Assert.True(Expr.Parse(left).IsSameAs(Expr.Parse(right)));

    [Fact]
    public void TermsWhoseHashesCollideAreNotTheSame()
    {
        var (slow, fast) = (Expr.Parse("exp(x/32)"), Expr.Parse("exp(2x)"));
        Assert.Equal(slow.Numerator.Terms[0].Monomial.GetHashCode(), fast.Numerator.Terms[0].Monomial.GetHashCode());
        Assert.False(slow.IsSameAs(fast));
    }

    [Fact]
    public void ATangentIsASineOverACosine() => Near(Math.Tan(0.7), Expr.Tan(Expr.Symbol("x")).Evaluate(("x", 0.7)), 1e-15);

    [Fact]
    public void FractionsCompareAndConvert()
    {
        Rational third = new(1, 3);
        Rational half = new(1, 2);
        Assert.Equal([true, true, false], [third <= half, third <= new Rational(2, 6), half <= third]);
        Assert.Equal([true, true, false], [half >= third, third >= new Rational(2, 6), third >= half]);
        Assert.Equal(1.0 / 3, third.ToDouble());
        Near(0.1, new Rational(System.Numerics.BigInteger.Pow(10, 400) + 1, System.Numerics.BigInteger.Pow(10, 401)).ToDouble(), 1e-15);
    }
}
