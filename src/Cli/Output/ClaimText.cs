using System.Text;

namespace SymbolicRendezvous.Cli;

/// <summary>A claim as a compiler would report it: the place, the source line and the fix.</summary>
internal static class ClaimText
{
    private const int Widest = 120,
        MostAtOnePlace = 2;

    public static string Of(Claim claim)
    {
        List<string> reading =
        [
            .. claim.Frame is { } frame ? [frame.ToString().ToUpperInvariant()] : Array.Empty<string>(),
            .. claim.Verdict == Verdict.Proved ? claim.Notes : [],
        ];
        var text = new StringBuilder(Invariant($"{claim.File}:{claim.Source.Line}: {Json.Word(claim.Verdict)}: {claim.Subject}"));
        if (reading.Count > 0)
            text.Append(" (").AppendJoin("; ", reading).Append(')');
        if (claim.Verdict == Verdict.Undecided)
            Quote(text, claim.Source);
        foreach (string note in claim.Verdict == Verdict.Proved ? [] : claim.Notes)
            text.Append("\n  note: ").Append(note);
        foreach (var place in claim.Entries.GroupBy(entry => entry.Source))
        {
            foreach (var entry in place.Take(MostAtOnePlace))
            {
                bool isScalar =
                    claim.Entries is [{ Row: 1, Column: 1, Cause: { } cause }] && cause.StartsWith("the term in", StringComparison.Ordinal);
                string where = isScalar
                    ? ""
                    : Invariant($"row {entry.Row}, column {entry.Column}{(entry.Cause is null ? " is wrong" : ": ")}");
                text.Append(Invariant($"\n{claim.File}:{entry.Source.Line}:{entry.Source.Start + 1}: {where}{entry.Cause}"));
                if (entry == place.First())
                    Quote(text, entry.Source);
                text.Append("\n  written:  ")
                    .Append(entry.Written)
                    .Append("\n  expected: ")
                    .Append(entry.Expected)
                    .Append("\n  ")
                    .Append(entry.Counterexample);
            }
            if (place.Count() > MostAtOnePlace)
                text.Append(Invariant($"\n  and {place.Count() - MostAtOnePlace} more, which --json lists"));
        }
        return Terminal.Harmless(text.ToString());
    }

    /// <summary>The line, or the part of a long one around the stretch, with the stretch underlined.</summary>
    private static void Quote(StringBuilder text, Excerpt source)
    {
        int from = source.Text.Length <= Widest ? 0 : Math.Max(0, source.Start - Widest / 3);
        string number = Invariant($"{source.Line}"),
            shown = source.Text[from..Math.Min(source.Text.Length, from + Widest)];
        text.Append("\n  ").Append(number).Append(" | ").Append(shown.TrimEnd());
        if (source.Length > 0)
            text.Append("\n  ")
                .Append(' ', number.Length)
                .Append(" | ")
                .Append(' ', source.Start - from)
                .Append('^', Math.Min(source.Length, shown.Length - (source.Start - from)));
    }
}
