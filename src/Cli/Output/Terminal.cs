namespace SymbolicRendezvous.Cli;

/// <summary>Plain text for people.</summary>
internal static class Terminal
{
    /// <summary>Users' text with no control characters, which a terminal would obey and XML cannot hold.</summary>
    public static string Harmless(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value switch
                    {
                        '\t' => " ",
                        (< 32 and not '\n') or (>= 127 and < 160) or 0xFFFE or 0xFFFF => "?",
                        _ => rune.ToString(),
                    }
                )
        );

    /// <summary>The same, for a cell of a table or a legend.</summary>
    public static string OneLine(string text) => Harmless(text).ReplaceLineEndings(" ");

    /// <summary>A verdict, some tables and some sentences, with a blank line between each.</summary>
    public static void Answer(TextWriter output, string headline, IEnumerable<List<string[]>> tables, IEnumerable<string> summary)
    {
        output.WriteLine(Harmless(headline));
        foreach (var table in tables)
        {
            output.WriteLine();
            Table(output, table);
        }
        if (summary.ToList() is [_, ..] lines)
            output.WriteLine("\n" + string.Join('\n', lines));
    }

    public static void Warn(TextWriter errors, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
            errors.WriteLine($"warning: {Harmless(warning)}");
    }

    /// <summary>Right-aligned columns.</summary>
    public static void Table(TextWriter output, IEnumerable<string[]> rows)
    {
        var all = rows.ToList();
        int[] widths = [.. all[0].Select((_, j) => all.Max(row => row[j].Length))];
        foreach (string[] row in all)
            output.WriteLine(string.Join("  ", row.Select((cell, j) => cell.PadLeft(widths[j]))));
    }
}
