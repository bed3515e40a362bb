namespace SymbolicRendezvous.Tests;

public class VerifierTests
{
    private static readonly Law[] Laws = [.. CrossChecks.For(Cw)];

    [Property(MaxTest = 400)]
    public Property TheCrossChecksOfVerifyHold() => Prop.ForAll(Gen.Elements(Laws).ToArbitrary(), law => law.ToProperty());

    [Theory]
    [InlineData("cw", 13)]
    [InlineData("j2", 11)]
    [InlineData("elliptic", 10)]
    [InlineData("models/damped.txt", 9)]
    public void EveryModelIsVerified(string name, int proofs)
    {
        var report = Verifier.Verify(Model.Load(name.Contains('/') ? Example(name) : name), seed: 5, cases: 25);
        Assert.All(report.Checks, check => Assert.Null(check.Counterexample));
        Assert.Equal(proofs, report.Checks.Count(check => check.Kind == CheckKind.Proof));
    }

    [Theory]
    [InlineData("phi")]
    [InlineData("upsilon1")]
    [InlineData("upsilon2")]
    [InlineData("upsilon3")]
    [InlineData("upsilon4")]
    [InlineData("gamma")]
    [InlineData("noise")]
    public void AWrongSignOrAPartInAMillionInAnyEntryFailsAProofAndAProperty(string name)
    {
        var right = Cw.Derivation[name];
        foreach (
            var (k, factor) in Enumerable
                .Range(0, right.Entries.Length)
                .Where(k => !right.Entries[k].IsZero)
                .SelectMany(k => new[] { (k, (Expr)(-1)), (k, (Expr)Rational.Parse("1.000001")) })
        )
        {
            var model = new Model(
                Cw.Derivation.With(name, new(right.Rows, right.Columns, (i, j) => right[i, j] * (i * right.Columns + j == k ? factor : 1)))
            );
            var proofs = Proofs.For(model);
            var (checks, law) = name switch
            {
                "phi" => (proofs.OfTransition(), "Φ agrees with integration"),
                "gamma" => (proofs.OfIntegrals(), "Γ"),
                "noise" => (proofs.OfIntegrals(), "Qd"),
                _ => (proofs.OfTargeting(), "impulses"),
            };
            Assert.Contains(checks, check => !check.Holds);
            var property = CrossChecks.For(model).First(known => known.Name.StartsWith(law, StringComparison.Ordinal));
            Assert.True(property.Run(1, 4) is { Holds: false, IsUndecided: false });
        }
    }

    [Theory]
    [InlineData("upsilon3", "Eq. 16")]
    [InlineData("upsilon1", "Eq. 18")]
    public void EachImpulseProofCanFailByItself(string name, string proof)
    {
        var checks = Proofs.For(new(Cw.Derivation.With(name, Cw.Derivation[name] * (Expr)2))).OfTargeting();
        Assert.EndsWith("row 1, column 1", checks.First(check => check.Name.Contains(proof, StringComparison.Ordinal)).Counterexample);
    }

    [Fact]
    public void EveryProofCanFailAndThenThereAreNoKernels()
    {
        var wrong = new Model(Cw.Derivation.With("phi", Cw.Phi.Exact * (2 + (Expr)Atom.Time)));
        Assert.Throws<InvalidOperationException>(() => Verifier.Prove(wrong).Kernels);
        var broken = Proofs.For(wrong);
        Assert.All(broken.OfTransition().Concat(broken.OfStructure()).Concat(broken.OfIntegrals()), check =>
            Assert.False(check.Holds, check.Name)
        );
    }

    [Fact]
    public void AModelIsNotHeldToLawsThatItHasNoReasonToObey()
    {
        // One axis pulls the other and is not pulled back, so there is no Hamiltonian.
        var oneWay = Proofs.For(Model.Parse("x'' = -n^2 x + n^2 y\ny'' = -4 n^2 y")).OfStructure().ToList();
        Assert.All(oneWay, check => Assert.True(check.Holds, check.Name));
        Assert.DoesNotContain(oneWay, check => check.Name.Contains("symplectic", StringComparison.Ordinal));

        // At c = 2 the motion in the plane grows, and that closed form does not reach c = 1.
        Assert.Empty(Proofs.For(Model.J2.With("c", 2)).OfLimits());
    }

    [Fact]
    public void AnEllipticPhiIsNotProvedForOtherEquations()
    {
        var right = Model.Elliptic.Derive("system").Matrix;
        var wrong = new ExprMatrix(6, 6, (i, j) => (i, j) == (5, 2) ? -right[i, j] : right[i, j]);
        Assert.False(Verifier.Prove(new Model(Model.Elliptic.Derivation.With("system", wrong))).Holds);
    }

    [Fact]
    public void AnEllipticPhiThatStartsRightButDriftsIsNotProved()
    {
        var right = Model.Elliptic.Phi.Matrix;
        var wrong = new ExprMatrix(6, 6, (i, j) => (i, j) == (5, 2) ? right[i, j] + Expr.Symbol("t") : right[i, j]);
        var checks = Verifier.Prove(new Model(Model.Elliptic.Derivation.With("phi", wrong))).Checks;
        Assert.Equal([null, "the sides differ in row 3, column 3"], checks.Select(check => check.Counterexample));
        Assert.True(Verifier.Prove(Model.Elliptic).Holds);
    }
}
