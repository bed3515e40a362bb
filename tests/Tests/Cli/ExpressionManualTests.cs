namespace SymbolicRendezvous.Tests;

/// <summary>Runs the code that docs/expressions.md shows.</summary>
public class ExpressionManualTests
{
    [Fact]
    public void TheMiddleFactorIsFormedPrintedAndCompiled()
    {
        var model = Model.ClohessyWiltshire;
        Expr a = Expr.Symbol("a"), b = Expr.Symbol("b");

        ExprMatrix middle = model.Upsilon2.At(a) + model.Upsilon3.At(b);
        string latex = middle[0, 1].Derivative(a).ToLatex();
        var kernel = middle.Compile("n", "a", "b");

        Verdict verdict = Identity.Decide(Expr.Parse(@"\sin 2a"), 2 * Expr.Sin(a) * Expr.Cos(a));

        Assert.Equal(Verdict.Proved, verdict);
        var sum = model.Upsilon2.Compile().Evaluate(0.001, 600).ToMatrix() + model.Upsilon3.Compile().Evaluate(0.001, 900).ToMatrix();
        Near(sum.ToRowMajorArray(), kernel.Evaluate(0.001, 600, 900).Cast<double>(), 1e-12);
        double Entry(double time) => model.Upsilon2.Compile().Evaluate(0.001, time)[0, 1];
        Near((Entry(600.01) - Entry(599.99)) / 0.02, Expr.Parse(latex).Evaluate(("n", 0.001), ("a", 600)), 1e-7);
    }

    [Fact]
    public void SeriesLimitsAndCounterexamplesAreAsTheCommentsSay()
    {
        Expr t = Expr.Symbol("t"), c = Expr.Symbol("c");

        Expr start = Model.ClohessyWiltshire.Upsilon4.Matrix[2, 2].ToSeries(t, order: 1);   // 1/t + n²t/6
        ExprMatrix circular = Model.J2.Phi.Matrix.Limit(c, 1);                               // the Clohessy–Wiltshire Φ
        Counterexample? point = Identity.Examine(Expr.Sqrt(t * t), t).Counterexample;        // some t below 0
        double trace = circular.Evaluate(("n", 0.001), ("t", 600)).ToMatrix().Trace();

        Assert.Equal(Expr.Parse("1/t + n^2 t/6"), start);
        Assert.Equal(Cw.Phi.Matrix, circular);
        Assert.True(point!.Values["t"] < 0);
        Near(2 + 4 * Math.Cos(0.6), trace, 1e-15);
    }

    [Fact]
    public void AToolSeesTheTreeAndTheTerms()
    {
        var tokens = new LineReader("2 sin(a) + b", new TexScanner("", isTex: false)).Read(0, 12, isProse: false).Single().Tokens;
        Node tree = Parser.Parse(tokens, Markup.Plain, new Habits());
        int terms = Expr.Parse("sin(a)^2").Numerator.Terms.Length; // 3: a constant and two waves

        Assert.True(tree is Sum { Terms: [Product, Name { Text: "b", Start: 11 }] });
        Assert.Equal(3, terms);
    }
}
