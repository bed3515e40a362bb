namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Looks at the rates of the positions where each is a statement of its own, as d.x = s.vx is beside d.vx = 3n²x + ….</summary>
internal static class Kinematics
{
    /// <summary>The copies that are named as such a rate, and are not the velocity along their axis.</summary>
    /// <param name="copies">What a routine stores with no arithmetic but a change of sign.</param>
    /// <param name="claims">Its formulas.</param>
    public static IEnumerable<(Copy Copy, string Reason)> Faults(IEnumerable<Copy> copies, IEnumerable<Candidate> claims)
    {
        var patterns = claims
            .Where(claim => claim.Match is { Fits: true, Target.Name: "slope" })
            .SelectMany(claim => claim.Suspect.Cells)
            .Select(cell => AxisName.Of(cell.Label?.Text ?? "")?.Pattern.Split(' '))
            .OfType<string[]>()
            .Where(words => words.Any(IsVelocity))
            .Select(words => Sorted(words.Where(word => !IsVelocity(word))))
            .ToHashSet();
        foreach (var copy in patterns.Count > 0 ? copies : [])
        {
            if (AxisName.Of(copy.Name) is not { } rate)
                continue;
            if (!patterns.Contains(Sorted(rate.Pattern.Split(' ').Where(word => !IsPosition(word)))))
                continue;
            if (AxisName.Of(copy.Source) is { Order: 0 or 1 } source && (source.Order == 0 || source.Slot != rate.Slot || copy.IsNegated))
                yield return (copy, $"it stands beside the accelerations as the rate of {"xyz"[rate.Slot]}, but is not that velocity");
        }
    }

    private static bool IsVelocity(string word) => word is "v" or "vel" or "velocity";

    private static bool IsPosition(string word) => word is "r" or "p" or "pos" or "position";

    private static string Sorted(IEnumerable<string> words) => string.Join(' ', words.Order(StringComparer.Ordinal));
}
