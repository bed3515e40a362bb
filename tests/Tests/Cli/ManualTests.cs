using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Tests;

/// <summary>Runs what the README and the docs show, so that they cannot go stale.</summary>
public partial class ManualTests
{
    private static readonly string[] Pages =
    [
        .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Append(Path.Combine(Root, "README.md")).Select(File.ReadAllText),
    ];

    private static IEnumerable<string> Blocks(string language) =>
        Pages
            .SelectMany(page => BlockPattern().Matches(page))
            .Where(block => block.Groups[1].Value == language)
            .Select(block => block.Groups[2].Value);

    private static string Squeezed(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c)));

    private static void AssertPrintsWhatIsShown(bool needsPython)
    {
        var shown = Blocks("console")
            .Select(block => block.Split('\n', 2))
            .Where(parts => parts[0].Contains("python3", StringComparison.Ordinal) == needsPython)
            .ToList();
        Assert.NotEmpty(shown);
        Assert.All(shown, parts =>
            Assert.Equal(
                parts[1],
                Symrdv([
                    .. WordPattern()
                        .Matches(parts[0])
                        .Select(word => word.Value.Trim('"', '\''))
                        .Skip(2)
                        .Select(word => word.StartsWith("examples/", StringComparison.Ordinal) ? $"{Root}/{word}" : word),
                ])
                    .Output.Replace(Root + "/", "")
            )
        );
    }

    [Fact]
    public void CommandsPrintWhatIsShown() => AssertPrintsWhatIsShown(needsPython: false);

    [Needs("python3")]
    public void ConformPrintsWhatIsShown() => AssertPrintsWhatIsShown(needsPython: true);

    [Fact]
    public void TheLibraryExampleRuns()
    {
        var model = Model.ClohessyWiltshire;
        string latex = model.Upsilon4.ToLatex();

        var kernels = Verifier.Verify(model).Kernels;
        var result = new Designer(kernels).Design(Scenario.CaseStudy(2), impulses: 3);

        Assert.Contains(latex, Pages[^1]);
        Assert.Equal(6383, result.Plan!.Impulses[1].Time);
    }

    [Fact]
    public void AllCodeShownIsCodeThatIsRun()
    {
        string tested = Squeezed(
            string.Concat(Directory.GetFiles(Path.Combine(Root, "tests/Tests/Cli"), "*ManualTests.cs").Select(File.ReadAllText))
                + File.ReadAllText(Example("PropertyKit/MyCodeTests.cs"))
        );
        Assert.NotEmpty(Blocks("csharp"));
        Assert.All(Blocks("csharp"), block => Assert.Contains(Squeezed(block), tested));
    }

    [GeneratedRegex("""'[^']*'|"[^"]*"|\S+""")]
    private static partial Regex WordPattern();

    [GeneratedRegex(@"```(\w+)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex BlockPattern();
}
