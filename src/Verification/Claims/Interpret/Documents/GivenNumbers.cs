namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The numbers that a document gives to names, as in a = 6778 km, wherever they stand.</summary>
internal sealed class GivenNumbers
{
    private readonly Dictionary<string, List<(Chain Chain, int Section)>> byName = [];

    public GivenNumbers(IEnumerable<(Chain Chain, Conventions Conventions)> formulas)
    {
        var values = formulas.Where(formula => formula.Chain.IsEquation && Chain.IsNumeric(formula.Chain.Sides[^1]));
        foreach (var (chain, conventions) in values)
        {
            foreach (var name in chain.Sides.SkipLast(1).OfType<Name>())
            {
                string key = SymbolKey(name, conventions);
                byName.TryAdd(key, []);
                byName[key].Add((chain, conventions.Section));
            }
        }
    }

    /// <summary>The formula that gives a symbol its number: the last one before a use in its section, or else the next, or else the last of all.</summary>
    public (Chain Chain, bool IsNear)? Find(Atom symbol, Chain user, int section)
    {
        if (!byName.TryGetValue(symbol.Key, out var all))
            return null;
        var before = all.FindLast(given => given.Chain.Index < user.Index);
        var after = all.Find(given => given.Chain.Index > user.Index && given.Section == section);
        bool isSettled = all.Count(given => given.Chain != user) == 1;
        if (before.Chain is not null && (before.Section == section || after.Chain is null))
            return (before.Chain, isSettled || user.Start - before.Chain.Start < 600);
        return after.Chain is null ? null : (after.Chain, isSettled);
    }

    private static string SymbolKey(Name name, Conventions conventions)
    {
        if (conventions.IsRate(name.Text))
            return Atom.Rate.Key;
        if (conventions.States.Find(name, false) is { Kind: StateKind.Coordinate } state)
            return StateReference.QuantityOf(state.Slot, state.Order + name.Dots).At(state.Instant).Symbol.Key;
        return name.Key;
    }
}
