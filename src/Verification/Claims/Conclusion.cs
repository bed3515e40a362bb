namespace SymbolicRendezvous.Verification;

/// <summary>The last step of every judgement.</summary>
internal static class Conclusion
{
    /// <summary>Refuted if any entry is confirmed wrong, proved if the identity is exact, and otherwise undecided with the reason.</summary>
    public static Claim Of(
        UserEvaluator user,
        Binding binding,
        Reading reading,
        int start,
        string subject,
        List<WrongEntry> entries,
        IEnumerable<Atom> strangers,
        bool isExact,
        bool needsUnitRate,
        IEnumerable<string> remarks
    )
    {
        var file = user.File;
        List<string> notes = [.. reading.Notes(file.Model), .. binding.Notes, .. user.Assumed, .. remarks],
            unknown = [.. strangers.Distinct().Select(binding.Spell)];
        if (needsUnitRate)
            notes.Add(
                file.HasUnitRate ? "with n = 1, as the file says"
                : isExact ? "it is right only in units where n = 1, which the file does not state"
                : "with n = 1"
            );
        if (unknown.Count > 0)
            notes.Add($"nothing that can be read defines {string.Join(", ", unknown)}");
        else if (entries.Count == 0 && !isExact)
            notes.Add("the two sides have different forms, but no numbers were found that tell them apart");
        var verdict =
            entries.Count > 0 ? Verdict.Refuted
            : isExact && (!needsUnitRate || file.HasUnitRate) ? Verdict.Proved
            : Verdict.Undecided;
        return file.Claim(start, verdict, subject, notes) with { Frame = reading.Frame, Entries = entries };
    }

    public static Claim InUnusualAxes(CheckedFile file, int start, string subject, Reading reading) =>
        file.Claim(
            start,
            Verdict.Undecided,
            subject,
            $"it is right with {reading.DescribeAxes()}, which is neither RSW nor LVLH; give --frame if one of those is meant"
        );
}
