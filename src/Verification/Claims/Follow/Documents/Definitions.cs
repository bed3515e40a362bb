using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A name that a document gives to a value.</summary>
/// <param name="Chain">The formula that does so.</param>
/// <param name="Head">The name, with its parameters if it has any.</param>
/// <param name="Value">What it stands for; null if that cannot be read.</param>
internal sealed record NamedValue(Chain Chain, Node Head, Node? Value)
{
    public Name Name => Chain.LoneName(Head)!;

    public IReadOnlyList<Node> Parameters => (Head as Call)?.Arguments ?? [];
}

/// <summary>The names that a document defines. A definition may come before its use, or just after it in a "where" clause.</summary>
internal sealed partial class Definitions
{
    // In formulas: those of the user's own run of displays and of its clause, and any others.
    private const int Farthest = 128;
    private const int MostBetween = 24;
    private const int FarthestWithoutCue = 1500;

    private readonly IReadOnlyList<Chain> chains;
    private readonly Func<Chain, NamedValue?> offered;
    private readonly Dictionary<string, NamedValue> current = [];

    /// <param name="chains">The document's formulas.</param>
    /// <param name="offered">The definition that a formula would be, if it is used before it is reached.</param>
    public Definitions(IReadOnlyList<Chain> chains, Func<Chain, NamedValue?> offered)
    {
        this.chains = chains;
        this.offered = offered;
    }

    /// <summary>Bold and plain letters are different names.</summary>
    public static string KeyOf(Name name) => (name.IsBold ? "*" : "") + name.Text + name.Side;

    public void Add(NamedValue definition) => current[KeyOf(definition.Name)] = definition;

    /// <summary>The last definition that has been reached.</summary>
    public NamedValue? Earlier(Name name) => current.GetValueOrDefault(KeyOf(name));

    /// <summary>The definition that holds for a use in a formula.</summary>
    public NamedValue? Find(Name name, Chain user)
    {
        var earlier = Earlier(name);
        if (earlier?.Chain.Written.Block == user.Written.Block)
            return earlier;
        bool isInClause = false;

        // With no word to announce it, a later definition counts only if nothing but definitions stands between.
        bool isUnbroken = true;
        int between = 0;
        for (int i = user.Index + 1; i < Math.Min(chains.Count, user.Index + Farthest) && between < MostBetween; i++)
        {
            var later = chains[i];
            bool isAdjacent = later.Written.Group == user.Written.Group;
            if (!isAdjacent && !(isInClause && later.Written.Group == chains[i - 1].Written.Group))
                between++;
            bool isFar = later.Start - chains[i - 1].Written.End > FarthestWithoutCue;
            bool isAttached = isAdjacent || isInClause || OpensClause(later);
            if (isFar || (earlier is not null && !isAttached))
                break;
            isInClause |= OpensClause(later);
            var definition = offered(later);
            if (definition is not null && KeyOf(definition.Name) == KeyOf(name))
            {
                bool isDifferentiated = user.Names.Any(used => used.Dots > 0 && used.Text == name.Text);
                bool applies = isInClause || (earlier is null && isUnbroken && !isDifferentiated);
                return applies ? definition : earlier;
            }
            isUnbroken &= definition is not null || later.Written.IsInline || later.Written.Block == user.Written.Block;
            if (!isAdjacent && !later.Written.IsInline && Chain.LoneName(later.Sides.ElementAtOrDefault(0)) is not { Dots: 0 })
                break;
        }

        // Authors are careless about bold.
        return earlier ?? (name.Text[0] is >= 'A' and <= 'Z' ? Earlier(name with { IsBold = !name.IsBold }) : null);
    }

    private static bool OpensClause(Chain chain) => WherePattern().IsMatch(chain.Written.Gap);

    [GeneratedRegex(
        @"^[^\p{L}]*(\\(end|text|noindent|q?quad|right|label)(\{\w+[*:\w]*\})?[^\p{L}]*)*((?i:where|with|here|in which|wherein|donde|où|wobei|где)\b|其中|ここで|여기서)"
    )]
    private static partial Regex WherePattern();
}
