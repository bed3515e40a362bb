namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A premise or condition: that an expression is zero.</summary>
/// <param name="Chain">The formula that states it, by index.</param>
/// <param name="Zero">The expression.</param>
/// <param name="Subject">The symbol that it was written as a value for, if any.</param>
/// <param name="Section">Where it holds; null for the rest of the document.</param>
internal sealed record Fact(int Chain, Expr Zero, Atom? Subject, int? Section)
{
    /// <summary>Whether an annotation states it, so that it holds even for a formula that names its symbols.</summary>
    public bool IsAssumed { get; init; }

    /// <summary>Whether it has a number that looks rounded, so that nothing exact follows from it.</summary>
    public bool IsRounded { get; init; }
}

/// <summary>The conditions in force. They explain a formula that is a special case, and are never put into one that is written in general.</summary>
internal sealed class Facts
{
    private const int MostInForce = 32;

    private readonly List<Fact> facts = [];

    /// <summary>Each entry of a link as a fact, in place of earlier values for the same symbol.</summary>
    public void Add(Link link, bool lasts = false, bool isAssumed = false)
    {
        bool isRounded = link
            .WrittenNode.Descendants()
            .Any(node => node is Number { Digits: { } digits } && digits.Trim('0', '.').Replace(".", "").Length > 2);
        foreach (var (zero, subject) in link.Difference.Entries.Zip(link.Subject.Entries).Where(pair => !pair.First.IsZero))
            Add(
                new(isAssumed ? -1 : link.Place.Chain.Index, zero, Valuer.SymbolOf(subject), lasts ? null : link.Conventions.Section)
                {
                    IsAssumed = isAssumed,
                    IsRounded = isRounded,
                }
            );
    }

    public void Add(Fact fact)
    {
        facts.RemoveAll(old =>
            fact.Subject is null
                ? old.Zero.Symbols.ToHashSet().SetEquals(fact.Zero.Symbols)
                : fact.Subject.Equals(old.Subject) && IsValue(old) == IsValue(fact)
        );
        facts.Add(fact);
        if (facts.Count > MostInForce)
            facts.RemoveAt(Math.Max(0, facts.FindIndex(old => old.Section is not null)));
    }

    /// <summary>The newest first. A condition reaches into the next section, since authors put headings between a problem and its solution.</summary>
    public List<Fact> InForce(Link link) =>
        [
            .. Enumerable
                .Reverse(facts)
                .Where(fact =>
                    fact.Chain != link.Place.Chain.Index && (fact.Section is null || fact.Section >= link.Conventions.Section - 1)
                ),
        ];

    /// <summary>Whether a formula states a condition that holds only for a while, as an example's do.</summary>
    public bool IsPassingCondition(int chain) => facts.Exists(fact => fact.Chain == chain && fact.Section is not null);

    public bool IsRounded(int chain) => facts.Exists(fact => fact.Chain == chain && fact.IsRounded);

    /// <summary>The time that the newest condition on one is about.</summary>
    public Atom? LatestTime(Link link)
    {
        bool IsTime(Atom symbol) => link.Conventions.IsTime(symbol.Key);
        var fact = InForce(link)
            .Find(known =>
                known.Section is not null
                && known.Zero.Symbols.All(symbol => IsTime(symbol) || symbol.Equals(Atom.Rate))
                && known.Zero.Symbols.Any(IsTime)
            );
        return fact is null ? null
            : fact.Subject is { } subject && IsTime(subject) ? subject
            : fact.Zero.Symbols.First(IsTime);
    }

    /// <summary>The obligation under those facts that bear on it, and the formulas that those come from.</summary>
    /// <param name="link">The link that it comes from.</param>
    /// <param name="obligation">With its other hypotheses.</param>
    /// <param name="chosen">The facts, if not all those in force.</param>
    public (Obligation Obligation, List<int> Needs) Apply(Link link, Obligation obligation, IEnumerable<Fact>? chosen = null)
    {
        var pending = (chosen ?? InForce(link)).OrderBy(fact => fact.IsRounded).ToList();
        var needs = new List<int>();
        var free = obligation.FreeSymbols();
        for (int round = 0; round < 3; round++)
        {
            foreach (var fact in pending.ToList())
            {
                if (Hypothesis(link, obligation, free, fact) is not { } hypothesis)
                    continue;
                pending.RemoveAll(other => ReferenceEquals(other, fact));
                obligation = obligation.Assuming(hypothesis);
                free = obligation.FreeSymbols();
                needs.Add(fact.Chain);
            }
        }
        return (obligation, needs);
    }

    private static bool IsValue(Fact fact) => fact.Zero.Symbols.Count() == 1;

    private static Dictionary<Atom, Expr>? Hypothesis(Link link, Obligation obligation, HashSet<Atom> free, Fact fact)
    {
        if (!fact.Zero.Symbols.Any(symbol => free.Contains(symbol) || obligation.Given.Any(values => values.ContainsKey(symbol))))
            return null;
        Expr zero;
        try
        {
            zero = fact.Zero.Under(obligation.Given);
        }
        catch (UnsupportedException)
        {
            // The facts of two examples may contradict each other.
            return null;
        }
        bool IsTime(Atom symbol) => link.Conventions.IsTime(symbol.Key);
        bool isRelation = zero.Symbols.Count(symbol => !symbol.Equals(Atom.Rate) && !IsTime(symbol)) > 1;

        bool IsPutIn(Atom symbol) =>
            fact.IsAssumed || link.HasSideWithout(side => IsTime(symbol) ? side.HasInAngle(symbol) : side.Symbols.Contains(symbol));
        bool IsSolvable(Atom symbol)
        {
            bool isSubject = symbol.Equals(fact.Subject);
            if (symbol.Equals(Atom.Rate))
                return isSubject && IsPutIn(symbol) && (!link.Written.Symbols.Any(IsTime) || link.Written.HasWaves());
            if (IsTime(symbol))
                return (isSubject || zero.Symbols.All(other => IsTime(other) || other.Equals(Atom.Rate))) && IsPutIn(symbol);
            return IsPutIn(symbol) || (isRelation && isSubject);
        }
        var candidates = zero
            .Symbols.Where(symbol => free.Contains(symbol) && IsSolvable(symbol))
            .OrderByDescending(symbol => symbol.Equals(fact.Subject))
            .ThenByDescending(symbol => link.Subject.Symbols.Contains(symbol))
            .ThenBy(symbol => link.Written.Symbols.Contains(symbol));
        return Solving.ForFirst(candidates, zero);
    }
}
