namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Suggests the word that a misspelt one was meant to be.</summary>
public static class Spelling
{
    /// <summary>The end of an error message: the nearest choice, or all of them if none is near.</summary>
    public static string Suggest(string word, IReadOnlyCollection<string> choices)
    {
        if (choices.Count == 0)
            return "there are none to choose from";
        string typed = word.ToLowerInvariant()[..Math.Min(word.Length, 64)];
        string nearest = choices.MinBy(choice => Distance(typed, choice.ToLowerInvariant()))!;
        return Distance(typed, nearest.ToLowerInvariant()) <= Math.Max(1, (nearest.Length + 1) / 3)
            ? $"did you mean '{nearest}'?"
            : $"expected one of {string.Join(", ", choices)}";
    }

    /// <summary>Whether two spellings, such as ω_0, \omega_{0} and omega0, are of one name.</summary>
    public static bool Matches(string name, string? other)
    {
        static string Bare(string text) =>
            string.Concat(text.Where(c => c is not ('_' or '\\' or '{' or '}' or ' ')).Select(c => Greek.NameOf(c) ?? c.ToString()));
        return other is not null && Bare(name) == Bare(other);
    }

    /// <summary>Levenshtein's edit distance.</summary>
    private static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }
        return row[^1];
    }
}
