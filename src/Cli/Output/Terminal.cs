namespace SymbolicRendezvous.Cli;

/// <summary>Plain text for people.</summary>
internal static class Terminal
{
    /// <summary>Users' text with no control characters, which a terminal would obey and XML cannot hold.</summary>
    public static string Harmless(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value == '\t' ? " "
                    : rune.Value is (< 32 and not '\n') or (>= 127 and < 160) or 0xFFFE or 0xFFFF ? "?"
                    : rune.ToString()
                )
        );

    /// <summary>Right-aligned columns.</summary>
    public static void Table(TextWriter output, IEnumerable<string[]> rows)
    {
        var all = rows.ToList();
        int[] widths = [.. all[0].Select((_, j) => all.Max(row => row[j].Length))];
        foreach (string[] row in all)
            output.WriteLine(string.Join("  ", row.Select((cell, j) => cell.PadLeft(widths[j]))));
    }
}
