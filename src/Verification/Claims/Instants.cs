using System.Globalization;

namespace SymbolicRendezvous.Verification;

/// <summary>The order in time of the indices that people give to states and times.</summary>
internal static class Instants
{
    /// <summary>0 comes before 1, i − 1 before i before i + 1, all before the running time, and that before f.</summary>
    public static double? Rank(string index) =>
        index switch
        {
            "" or "t" => 500,
            "f" or "new" or "next" or "out" or "later" => 1000,
            [>= '0' and <= '9'] or [>= '0' and <= '9', >= '0' and <= '9'] => int.Parse(index, CultureInfo.InvariantCulture),
            ['i' or 'j' or 'k' or 'N', ..] when index[1..] is "" or "+1" or "-1" => (index[0] == 'N' ? 300 : 200)
                + (
                    index[1..] == "" ? 0
                    : index[1] == '+' ? 1
                    : -1
                ),
            _ => null,
        };

    /// <summary>The rank of an instant such as t, t0 or t_f; null for a duration such as Δt.</summary>
    public static double? RankOfTime(string name) =>
        Vocabulary.Unqualified(name) is ['t', .. var index] ? Rank(index.TrimStart('_') is "o" ? "0" : index.TrimStart('_')) : null;
}
