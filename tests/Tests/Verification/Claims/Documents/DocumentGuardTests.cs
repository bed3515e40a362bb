using System.Text.RegularExpressions;
using SymbolicRendezvous.Verification.Claims.Documents;

namespace SymbolicRendezvous.Tests;

/// <summary>
/// The test that guards the checker. A right document with one token changed must never pass, and with its names or markup
/// changed must never be refuted. SYMRDV_GUARD tries every change, and not a seeded few.
/// </summary>
public class DocumentGuardTests
{
    private const int ChangesTried = 4;

    /// <summary>The changes that leave a true formula, each with its reason after a #.</summary>
    private static readonly string[] Survivors =
    [
        .. File.ReadLines(Path.Combine(DocumentCases.Folder, "..", "survivors.txt")).Select(line => line.Split(" # ")[0]),
    ];

    public static TheoryData<string> RightDocuments => DocumentCases.In("proved");

    [Theory]
    [MemberData(nameof(RightDocuments))]
    public void OneChangedTokenNeverPasses(string name)
    {
        string text = DocumentCases.Text(name);
        var formulas = FormulasOf(name, text);
        var proved = ClaimChecker
            .CheckText(text, name)
            .Ledger.Where(entry => entry.Status == LedgerStatus.Proved)
            .Select(entry => entry.Source)
            .ToHashSet();
        var mutants = Mutant.All(name, text, proved.Contains).ToArray();
        new Random(11).Shuffle(mutants);

        bool Matters(Mutant mutant)
        {
            var changed = FormulasOf(name, mutant.Text);
            return changed.Count != formulas.Count || NumberSense.Differ(formulas[mutant.Formula], changed[mutant.Formula]);
        }
        var tried = mutants.Where(Matters).Take(Environment.GetEnvironmentVariable("SYMRDV_GUARD") is null ? ChangesTried : mutants.Length);
        var passed = tried.Where(mutant => ClaimChecker.CheckText(mutant.Text, name).Verdict == Verdict.Proved);
        Assert.Empty(passed.Select(mutant => mutant.Change).Except(Survivors));
    }

    [Theory]
    [MemberData(nameof(RightDocuments))]
    public void OtherNamesAndMarkupAreNeverRefuted(string name)
    {
        string text = DocumentCases.Text(name);
        (string Pattern, string Replacement)[] styles =
        [
            (@"\\(d?dot) ([xyz])", @"\$1{$2}"),
            (@"\\frac", @"\dfrac"),
            (@"bmatrix", "pmatrix"),
            (@"\\mathbf", @"\boldsymbol"),
            (@"\\mathbf", @"\vec"),
            (@"(?<=[a-z0-9}]) ([-+=]) (?=\\)", @"\,$1\,"),
            (@"\\(sin|cos) nt", @"\$1\left(nt\right)"),
            (@"\\\[(.*)\\\]", @"\begin{equation*}\boxed{$1}\end{equation*}"),
        ];
        List<string> variants = [.. styles.Select(style => Regex.Replace(text, style.Pattern, style.Replacement))];
        foreach (var (letter, other) in new[] { ("n", @"\omega"), ("n", @"\nu"), ("t", @"\tau") })
        {
            bool isFree = !text.Contains(other, StringComparison.Ordinal) && !text.Contains("symrdv:", StringComparison.Ordinal);
            if (isFree && Mutant.Renamed(name, text, letter, other + " ") is { } renamed)
                variants.Add(renamed);
        }

        // The notebooks' backslashes are JSON's.
        Assert.All(variants.Distinct().Where(variant => variant == text || !name.EndsWith(".ipynb", StringComparison.Ordinal)), variant =>
        {
            var report = ClaimChecker.CheckText(variant, name);
            Assert.True(report.Verdict != Verdict.Refuted, $"{variant}\n{DocumentCases.Listing(report)}");
        });
    }

    private static IReadOnlyList<WrittenFormula> FormulasOf(string name, string text) =>
        DocumentFormats.Read(new(name, text), isOnDisk: false).Formulas;
}
