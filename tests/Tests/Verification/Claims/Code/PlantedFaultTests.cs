using SymbolicRendezvous.Verification.Claims;
using static SymbolicRendezvous.Tests.Code.CodeFixtures;

namespace SymbolicRendezvous.Tests.Code;

/// <summary>The model's matrices as code, in each frame and order, with one entry spoilt.</summary>
public class PlantedFaultTests
{
    private static readonly (string Name, string Axes)[] Shapes =
    [
        ("phi", "xyz"),
        ("phi", "xy"),
        ("phi_rr", "xyz"),
        ("phi_rv", "xyz"),
        ("phi_vr", "xyz"),
        ("phi_vv", "xyz"),
        ("upsilon3", "xyz"),
    ];

    [Theory]
    [InlineData(OutputFormat.Python, "a.py")]
    [InlineData(OutputFormat.Matlab, "a.m")]
    [InlineData(OutputFormat.C, "a.c")]
    [InlineData(OutputFormat.CSharp, "a.cs")]
    public void APlantedFaultIsFoundThereAndOnlyThere(OutputFormat format, string name)
    {
        var random = new Random((int)format);
        var printer = Printer.For(format);
        List<string> misses = [];
        for (int trial = 0; trial < Trials("SYMRDV_GUARD", 50); trial++)
        {
            var frame = random.GetItems([Frame.Rsw, Frame.Lvlh], 1)[0];
            var shape = Shapes[random.Next(Shapes.Length)];
            var layout = Layout.Of(Axes.Of(frame), shape.Axes, random.GetItems(Enum.GetValues<StateOrder>(), 1)[0]);
            var right = layout.Matrix(Equations.Circular, shape.Name);
            Expr[] entries = [.. right.Entries];
            int spoilt = random.Next(entries.Length);
            entries[spoilt] = Spoil(entries[spoilt], random.Next(3));
            string[] cells = Array.ConvertAll(entries, entry => printer.Print(new Presenter(Notation.Plain).Present(entry)));
            string text = Spell(format, cells.Chunk(right.Columns));

            var report = ClaimChecker.CheckText(text, name);
            var found = report.Claims.SelectMany(
                claim => claim.Entries,
                (claim, entry) => (entry.Row, entry.Column, entry.Written, claim.Frame)
            );
            if (
                report.Claims.Count != 1
                || !found.SequenceEqual([(spoilt / right.Columns + 1, spoilt % right.Columns + 1, cells[spoilt], frame)])
            )
                misses.Add($"{text}\nentry {spoilt}: {Describe(report)} {string.Join(' ', found)}");
        }
        Assert.True(misses.Count == 0, string.Join("\n\n", misses));
    }

    private static Expr Spoil(Expr entry, int fault)
    {
        if (entry.IsZero || fault == 0)
            return entry + 1;
        return fault == 1 ? -entry : entry * Atom.Rate;
    }

    private static string Spell(OutputFormat format, IEnumerable<string[]> rows)
    {
        string Join(string betweenEntries, string betweenRows) =>
            string.Join(betweenRows, rows.Select(row => string.Join(betweenEntries, row)));
        return format switch
        {
            OutputFormat.Python => $"def f(n, t):\n    return np.array([[{Join(", ", "],\n [")}]])",
            OutputFormat.Matlab => $"m = [{Join("  ", "\n")}];",
            _ => $"void f(double n, double t) {{ double[,] m = {{ {{ {Join(", ", " },\n {")} }} }}; }}",
        };
    }
}
