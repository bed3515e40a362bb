using AngleSharp.Html.Parser;

namespace SymbolicRendezvous.Tests;

public class CheckCommandTests
{
    private const string Notes =
        "Let $k = 2$. Across track, $\\ddot z = -n^2z$.\n\\[ \\Phi_{vv} = \\begin{bmatrix}\\cos nt & 2\\sin nt\\\\ 2\\sin nt & 4\\cos nt - 3\\end{bmatrix} \\label{eq:vv} \\]";

    [Theory]
    [InlineData(0, "sin(2 a) = 2 sin(a) cos(a)")]
    [InlineData(1, "sin(2 a) = 2 sin(a)")]
    [InlineData(0, @"\int_0^t \cos ns\,ds = \frac{\sin nt}{n}")]
    [InlineData(0, "exp(I*n*t) + exp(-I*n*t) = 2*cos(n*t)")]
    [InlineData(0, "sqrt(1 + x^2) * d/dx sqrt(1 + x^2) = x")]
    [InlineData(0, "sin(pi/3) = sqrt(3)/2")]
    [InlineData(3, "ln(a b) = ln(a) + ln(b)")]
    [InlineData(2, "sin(2 a)")]
    [InlineData(2, "sin(2 a = 1")]
    public void AClaimIsDecidedWhateverItIsAbout(int status, string claim) =>
        Assert.Equal(status, Symrdv("check", "--claim", claim).Status);

    [Fact]
    public void TheLedgerIsListedOnlyWithAllAndAlwaysInJson()
    {
        using var scratch = new Scratch();
        string file = scratch.Write("a.tex", Notes);
        Assert.DoesNotContain("premise", Symrdv("check", file).Output);
        Assert.Contains("a.tex:1: premise: it gives a value", Symrdv("check", file, "--all").Output);
        var ledger = SymrdvJson(1, "check", file)["ledger"]!.AsArray();
        Assert.Equal(
            [(1, "premise"), (1, "proved"), (2, "refuted")],
            ledger.Select(entry => ((int)entry!["line"]!, (string)entry["status"]!))
        );
        Assert.Contains("eq:vv", Symrdv("check", file).Output);
    }

    [Fact]
    public void TheReportTypesetsEachFormulaAndMarksTheWrongEntry()
    {
        using var page = Report(Notes);
        Assert.Equal(3, page.QuerySelectorAll("math").Length);
        Assert.Matches(@"^2\W*sin\W*n\W*t\W*$", Assert.Single(page.QuerySelectorAll("math .wrong")).TextContent);
        Assert.Empty(page.QuerySelectorAll("script, link, [src]"));
    }

    [Fact]
    public void UsersTextInTheReportStaysText()
    {
        using var page = Report(
            "\\[ \\ddot z = n^2z \\label{<img src=x>} \\] $\\ddot x = n\\foo{</math><script>a</script>}$ $x_{<u>} = 1$"
        );
        Assert.Empty(page.QuerySelectorAll("script, img, u"));
        Assert.Contains("<img src=x>", page.Body!.TextContent);
    }

    [Fact]
    public void UsersTextInSarifMakesNoLink()
    {
        using var scratch = new Scratch();
        Assert.Equal(3, Symrdv("check", scratch.Write("[a](b).tex", "Nothing."), "--sarif", scratch["a.sarif"]).Status);
        Assert.Contains("[a] (b).tex: undecided", File.ReadAllText(scratch["a.sarif"]));
    }

    [Needs("sh")]
    public void PipedTextIsReadAlikeInEveryLocale()
    {
        using var scratch = new Scratch();
        const string Text = "z'' = −n² z";
        scratch.Write("8.txt", Text);
        File.WriteAllText(scratch["16.txt"], Text, System.Text.Encoding.Unicode);
        string tool = Path.Combine(AppContext.BaseDirectory, "symrdv.dll");
        Assert.All(["8.txt", "16.txt"], file =>
            Assert.StartsWith("stdin:1: proved", scratch.Run("sh", "-c", $"LC_ALL=de_DE.ISO-8859-1 dotnet '{tool}' check - <{file}"))
        );
    }

    private static AngleSharp.Html.Dom.IHtmlDocument Report(string latex)
    {
        using var scratch = new Scratch();
        Assert.Equal(1, Symrdv("check", scratch.Write("a.tex", latex), "--report", scratch["a.html"]).Status);
        return new HtmlParser().ParseDocument(File.ReadAllText(scratch["a.html"]));
    }
}
