namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Reads the subscript that counts time, which is k in both vx[k] and states[k, 3].</summary>
internal static class Moments
{
    /// <summary>Null if the name has no such subscript.</summary>
    public static string? Of(Label label)
    {
        string[] subscripts = SubscriptsOf(label);
        if (subscripts is [var only])
            return AxisName.Of(Names.Stem(label.Text)) is null ? null : only;
        var counters = subscripts
            .Where(subscript => subscript.Any(char.IsLetter) && !subscript.Contains(':') && !IsComponent(subscript))
            .ToList();
        return counters is [var counter] && label.Holder is not null ? counter : null;
    }

    /// <summary>Says which two of a vector's components are taken at different steps; null if none are.</summary>
    public static string? Mismatch(IEnumerable<Label> components)
    {
        // In x(1) to x(6), the subscripts count components.
        var overTime = components
            .GroupBy(label => label.Text.Split('(', '[')[0])
            .Where(array => array.Count() == 1 || array.All(label => SubscriptsOf(label).Length > 1))
            .SelectMany(array => array);
        return overTime.Where(label => Of(label) is not null).DistinctBy(Of).ToList() is [var first, var second, ..]
            ? $"{first.Text} and {second.Text} are taken at different steps in time"
            : null;
    }

    private static bool IsComponent(string subscript) => AxisName.Of(Names.Stem(subscript)) is not null;

    public static string[] SubscriptsOf(Label label) =>
        label.Text is [.., ')' or ']'] && !label.Text.Contains("diff(", StringComparison.Ordinal)
            ? [.. label.Text.Replace(" ", "").Split(['(', ')', '[', ']', ','], StringSplitOptions.RemoveEmptyEntries).Skip(1)]
            : [];
}
