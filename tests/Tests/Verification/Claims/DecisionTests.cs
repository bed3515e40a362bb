using System.Text.RegularExpressions;
using SymbolicRendezvous.Verification.Claims;

namespace SymbolicRendezvous.Tests;

public class DecisionTests
{
    private static readonly Atom A = Atom.Symbol("a");
    private static readonly Atom B = Atom.Symbol("b");
    private static readonly string Stages = Path.Combine(Root, "src", "Verification", "Claims");

    private static Verdict Decide(Obligation obligation) => Decision.Of(obligation).Verdict;

    private static Obligation Worked(double printed, double slack, double doubt) =>
        new(3 * (Expr)A, (Expr)B)
        {
            Numbers = new Dictionary<Atom, Rounded> { [A] = new(2, 0, 0), [B] = new(printed, slack, doubt) },
        };

    [Theory]
    [InlineData(6.105, Verdict.Undecided)]
    [InlineData(6.115, Verdict.Refuted)]
    public void AWorkedNumberIsRefutedOnlyWellBeyondItsDoubt(double printed, Verdict verdict) =>
        Assert.Equal(verdict, Decide(Worked(printed, 0.001, 0.1)));

    [Theory]
    [InlineData(1e20, 0, Verdict.Proved)]
    [InlineData(1e20, 1e-11, Verdict.Refuted)]
    [InlineData(1e-20, 0, Verdict.Proved)]
    [InlineData(1e-20, 1e-11, Verdict.Refuted)]
    public void ExactNumbersMayDifferByTheRoundingOfADoubleAndNoMore(double scale, double error, Verdict verdict)
    {
        var numbers = new Dictionary<Atom, Rounded> { [A] = new(0.1 * scale, 0, 0), [B] = new(0.3 * scale * (1 + error + 3e-16), 0, 0) };
        Assert.Equal(verdict, Decide(new(3 * (Expr)A, (Expr)B) { Numbers = numbers }));
    }

    [Fact]
    public void AFaultNamesItsRowAndColumn()
    {
        var fault = Assert.Single(Decision.Of(new(ExprMatrix.Parse("[[0, 0, 0], [0, 0, a]]"), ExprMatrix.Zeros(2, 3))).Faults);
        Assert.Equal((1, 2), (fault.Row, fault.Column));
    }

    [Fact]
    public void AnIdentityIsProvedAndAnyOtherRefutedAtAPoint()
    {
        Assert.Equal(Verdict.Proved, Decide(new(Expr.Sin(2 * (Expr)A), 2 * Expr.Sin(A) * Expr.Cos(A))));
        var fault = Assert.Single(
            Decision.Of(new(ExprMatrix.Column([A, Expr.Sin(2 * (Expr)A)]), ExprMatrix.Column([A, 2 * Expr.Sin(A)]))).Faults
        );
        Assert.Equal(1, fault.Row);
        Assert.True(Math.Abs(Math.Sin(2 * fault.Point(A)) - 2 * Math.Sin(fault.Point(A))) > 1e-3);
    }

    [Fact]
    public void HypothesesArePutInOneAfterAnother()
    {
        var claim = new Obligation((Expr)A, (Expr)2);
        Assert.Equal(Verdict.Proved, Decide(claim.Assuming(A, B + (Expr)1).Assuming(B, 1)));
        Assert.Equal(Verdict.Refuted, Decide(claim.Assuming(B, 1).Assuming(A, B + (Expr)1)));
    }

    [Fact]
    public void AnUnknownOrADoubtStopsARefutationButNoProof()
    {
        var unknown = new Dictionary<Atom, string> { [B] = "b is not known" };
        Assert.Equal("b is not known", Decision.Of(new((Expr)A, (Expr)B) { Unknown = unknown }).Reason);
        Assert.Equal(Verdict.Refuted, Decide(new(A + (Expr)B, (Expr)B) { Unknown = unknown }));
        Assert.Equal("maybe", Decision.Of(new((Expr)A, (Expr)B) { Doubt = "maybe" }).Reason);
        Assert.Equal(Verdict.Proved, Decide(new((Expr)B, (Expr)B) { Doubt = "maybe", Unknown = unknown }));
    }

    [Fact]
    public void WhatDiffersOnlyInFormIsNotRefuted() =>
        Assert.NotEqual(Verdict.Refuted, Decide(new(Expr.Sqrt(2) * Expr.Sqrt(3), Expr.Sqrt(6))));

    [Fact]
    public void SidesOfTwoShapesAndAPoleAreUndecided()
    {
        Assert.Equal(Verdict.Undecided, Decide(new(ExprMatrix.Zeros(2, 1), ExprMatrix.Zeros(1, 2))));
        Assert.Equal(Verdict.Undecided, Decide(new Obligation(1 / (Expr)A, 1 / (Expr)A).Assuming(A, 0)));
    }

    [Theory]
    [InlineData(6.04, Verdict.Proved)]
    [InlineData(6.08, Verdict.Undecided)]
    [InlineData(6.12, Verdict.Refuted)]
    public void AWorkedNumberIsProvedWithinItsRoundingAndRefutedBeyondItsDoubt(double printed, Verdict verdict) =>
        Assert.Equal(verdict, Decide(Worked(printed, slack: 0.05, doubt: 0.1)));

    [Fact]
    public void AFormulaIsProvedOnlyIfAllOfItIs()
    {
        var (right, wrong) = (Decision.Of(new((Expr)A, (Expr)A)), Decision.Of(new((Expr)A, (Expr)B)));
        Assert.Equal(Verdict.Proved, Decision.OfAll([right, right], isComplete: true));
        Assert.Equal(Verdict.Undecided, Decision.OfAll([right], isComplete: false));
        Assert.Equal(Verdict.Undecided, Decision.OfAll([], isComplete: true));
        Assert.Equal(Verdict.Refuted, Decision.OfAll([right, wrong], isComplete: false));
    }

    [Fact]
    public void NoStageBeforeDecideNamesAVerdict() =>
        Assert.All(SourcesOf("Read").Concat(SourcesOf("Follow")).Concat(SourcesOf("Interpret")), file =>
            Assert.DoesNotMatch(@"\b(Verdict|Decision|LedgerStatus)\.", Code(file))
        );

    [Fact]
    public void ExplainOnlyComparesVerdicts() =>
        Assert.All(SourcesOf("Explain"), file =>
            Assert.DoesNotMatch(@"(?<!(==|!=|is|or) )\b(Verdict|LedgerStatus)\.(Proved|Refuted)\b(?! =>)", Code(file))
        );

    [Fact]
    public void EachStageUsesOnlyThoseBeforeIt()
    {
        string[] order = ["Read", "Follow", "Interpret", "Decide", "Explain"];
        static IEnumerable<string> TypesIn(string file) =>
            Regex
                .Matches(Code(file), @"^internal .*?\b(class|record|struct|enum) (struct )?(?<name>\w+)", RegexOptions.Multiline)
                .Select(match => match.Groups["name"].Value);
        foreach (var (index, stage) in order.Index())
        {
            var earlier = order[..(index + 1)].SelectMany(SourcesOf).SelectMany(TypesIn);
            string later = string.Join(
                '|',
                order[(index + 1)..].SelectMany(SourcesOf).SelectMany(TypesIn).Except(earlier).Append("NoSuchType")
            );

            // A property may share its name with a type; its calls are LINQ's.
            string use = $@"\bnew ({later})\(|(?<![.\w])({later})\.(?!Any|All|Select|Where|Contains|Add)[A-Z]\w*\(";
            Assert.All(SourcesOf(stage), file => Assert.DoesNotMatch(use, Code(file)));
        }
    }

    private static string[] SourcesOf(string stage) => Directory.GetFiles(Path.Combine(Stages, stage), "*.cs", SearchOption.AllDirectories);

    private static string Code(string file) => Regex.Replace(File.ReadAllText(file), "//.*", "");
}
