using System.Text.RegularExpressions;
using static SymbolicRendezvous.Tests.Code.CodeFixtures;

namespace SymbolicRendezvous.Tests.Code;

/// <summary>
/// Ways in which people write the formulas, one to a file. Each «right|wrong» in a file marks a slip that must be refuted, and each
/// «right|?wrong» one that may also be undecided. A mark may list several slips.
/// </summary>
public partial class IdiomTests
{
    private static readonly string Idioms = Path.Combine(Folder, "Idioms");

    public static TheoryData<string> Files => [.. Directory.GetFiles(Idioms).Select(path => Path.GetFileName(path)).Order()];

    [Theory]
    [MemberData(nameof(Files))]
    public void TheRightFormIsProvedAndNoSlipPasses(string name)
    {
        string text = File.ReadAllText(Path.Combine(Idioms, name));
        var right = Check(text, name);
        Assert.True(right is { Verdict: Verdict.Proved, Claims.Count: > 0 }, Describe(right));
        Assert.NotEmpty(Slip().Matches(text));
        foreach (Match mark in Slip().Matches(text))
        {
            foreach (string slip in mark.Groups["wrong"].Value.Split('|'))
            {
                var wrong = Check(text[..mark.Index] + slip.TrimStart('?') + text[(mark.Index + mark.Length)..], name);
                bool mayBeUndecided = slip.StartsWith('?');
                bool isCaught = wrong.Claims.Any(claim =>
                    mayBeUndecided ? claim.Verdict != Verdict.Proved : claim.Verdict == Verdict.Refuted
                );
                Assert.True(isCaught, $"{slip} in {mark.Value}\n{Describe(wrong)}");
            }
        }
    }

    [Fact]
    public void NumbersThatACallGivesInFieldsAreJudgedOnlyInItsRoutine()
    {
        const string Name = "impulses-in-fields.cpp";
        const int CallersLine = 15;
        var report = Check(File.ReadAllText(Path.Combine(Idioms, Name)), Name);
        Assert.NotEmpty(report.Claims);
        Assert.All(report.Claims, claim => Assert.True(claim.Source.Line < CallersLine, Describe(report)));
    }

    internal static string RightForm(string text) => Slip().Replace(text, "${right}");

    [GeneratedRegex(@"«(?<right>[^|»]*)\|(?<wrong>[^»]*)»")]
    private static partial Regex Slip();

    private static ClaimReport Check(string text, string name) => ClaimChecker.CheckText(RightForm(text), name);
}
