using System.Globalization;

namespace SymbolicRendezvous.Tests;

/// <summary>Any input gives a result or a clear error. SYMRDV_FUZZ sets the number of mutants of each sample, for a long run.</summary>
public class FuzzTests
{
    private static readonly string[] Fragments =
    [
        .. @"( ) [ ] { } \ $ ^ _ = , ; : & \\ ' "" - / . 0 1e308 ∞ ⁻¹ ẋ Φ \frac \end{bmatrix} \left \right. \dot sin I x_0 t n if return end new".Split(
            ' '
        ),
        "\n",
        " ",
        "\ud800",
    ];

    public static TheoryData<string> Samples =>
        [
            .. Directory
                .GetFiles(ClaimTests.Folder)
                .Concat(["case-2.toml", "elliptic.toml", "models/damped.txt", "plan.json"])
                .Select(path => path.Replace(ClaimTests.Folder, "*"))
                .Order(),
        ];

    [Theory]
    [MemberData(nameof(Samples))]
    public void MutatedFilesNeverCrashAReader(string sample)
    {
        string original =
            sample == "plan.json"
                ? "{\"impulses\": [{\"time\": 1, \"delta_v\": [0, 1.5, 0]}]}"
                : File.ReadAllText(sample[0] == '*' ? ClaimTests.Folder + sample[1..] : Example(sample));
        var edits =
            from at in Gen.Choose(0, 1 << 20)
            from length in Gen.Elements(0, 0, 1, 1, 3, 25)
            from insert in Gen.Elements([.. Fragments, "", "", "", "", "", ""])
            select (at, length, insert);
        var mutants = Gen.Choose(1, 3)
            .SelectMany(count => edits.ArrayOf(count))
            .Select(list =>
                list.Aggregate(original, (text, edit) =>
                    text.Remove(edit.at % text.Length, Math.Min(edit.length, text.Length - edit.at % text.Length - 1))
                        .Insert(edit.at % text.Length, edit.insert)
                )
            );
        int count = int.Parse(Environment.GetEnvironmentVariable("SYMRDV_FUZZ") ?? "40", CultureInfo.InvariantCulture);
        Assert.All(mutants.Sample(count, new Rnd(7), 10), text =>
        {
            var error = Record.Exception(() =>
                _ = sample switch
                {
                    "plan.json" => Plan.Read(new(sample, text)),
                    "models/damped.txt" => Model.Parse(text).Phi.ToString(),
                    _ when sample.EndsWith(".toml", StringComparison.Ordinal) => Scenario.Parse(text),
                    _ => (object)ClaimChecker.CheckText(text, sample),
                }
            );
            Assert.True(error is null or InputException || (error is UnsupportedException && sample == "models/damped.txt"), $"{error}");
        });
    }
}
