namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Finds the name of the mean motion from the places that it takes in formulas.</summary>
internal static class RateSurvey
{
    /// <summary>The name with the best claim in a section; null if none has any.</summary>
    /// <param name="chains">The section's formulas.</param>
    /// <param name="stated">The names that the document's text calls the mean motion.</param>
    /// <param name="inherited">The name in the section before.</param>
    /// <param name="parameters">The model's parameters.</param>
    public static string? Find(
        IReadOnlyList<Chain> chains,
        IReadOnlySet<string> stated,
        string? inherited,
        IReadOnlyList<string> parameters
    )
    {
        var votes = chains.SelectMany(chain => Candidates(chain).Distinct()).CountBy(name => name).ToList();
        bool IsLikely(string name) => Vocabulary.IsRate(name) || name == "Omega" || stated.Contains(name);

        // A frequency that is defined through a rate, as a mode's is, is not the mean motion.
        bool IsDerived(string name) =>
            chains.Any(chain =>
                chain.Sides is [Name head, { } value and not Name]
                && head.Text == name
                && Chain
                    .NamesIn(value)
                    .Any(inner => inner.Text != name && (inner.Text is "n" or "Omega" || parameters.Contains(inner.Text)))
            );
        return votes
            .Where(vote => vote.Key == "n" || !IsDerived(vote.Key))
            .Where(vote =>
                IsLikely(vote.Key)
                || (
                    inherited is null
                    && chains.Any(chain =>
                        IsCoriolisRate(chain, vote.Key) || DefinesMeanMotion(chain, vote.Key) || IsModelFrequency(chain, vote.Key)
                    )
                )
            )
            .OrderByDescending(vote => stated.Contains(vote.Key))
            .ThenByDescending(vote => vote.Key == inherited)
            .ThenByDescending(vote => vote.Key == "n")
            .ThenByDescending(vote => vote.Value)
            .Select(vote => vote.Key)
            .FirstOrDefault();
    }

    /// <summary>The names that an equation such as ω = n makes the same as the rate.</summary>
    public static IEnumerable<string> Aliases(IEnumerable<Chain> chains, string rate) =>
        from chain in chains
        where chain.IsEquation && chain.Sides.Any(side => side is Name { Dots: 0, IsBold: false } name && name.Text == rate)
        from side in chain.Sides.OfType<Name>()
        where side is { Dots: 0, IsBold: false } && (Vocabulary.IsRate(side.Text) || side.Text == "Omega")
        select side.Text;

    private static bool DefinesMeanMotion(Chain chain, string name) =>
        chain.Sides is [Name head, Call { Function.Text: "sqrt" } value, ..]
        && head.Text == name
        && Chain.NamesIn(value).Any(inner => inner.Text == "mu")
        && value.Descendants().Any(node => node is Power { Exponent: Number { Digits: "3" } });

    /// <summary>Whether a name stands in both 2kẏ and k²x.</summary>
    private static bool IsCoriolisRate(Chain chain, string name) =>
        chain.HasSecondDerivative
        && chain.Nodes.Any(node => node is Product { Factors: [Number or Negation, Name factor, Name { Dots: 1 }] } && factor.Text == name)
        && chain.Nodes.Any(node =>
            node is Product { Factors: [.., Power { Base: Name factor, Exponent: Number { Digits: "2" } }, _] } && factor.Text == name
        );

    /// <summary>Whether a name multiplies the time in a formula that has a block of Φ, or the initial values of two coordinates.</summary>
    private static bool IsModelFrequency(Chain chain, string name)
    {
        var usual = new StateNames();
        var starts = chain
            .Names.Select(inner => usual.Find(inner, false))
            .Where(state => state is { Kind: StateKind.Coordinate, Instant: Quantity.Start });
        bool hasBlock = chain.Names.Any(inner => MatrixNames.Of(inner) is not (null or "phi" or "gamma"));
        bool IsPhase(Node node) =>
            node is Product { Factors: [Name a, Name b] }
            && (a.Text == name || b.Text == name)
            && (Vocabulary.IsTime(a.Text) || Vocabulary.IsTime(b.Text));
        bool IsDivisor(Node node) => hasBlock && node is Quotient { Below: Name { Text: "nu" } };
        return (hasBlock || starts.DistinctBy(state => state!.Slot).Count() > 1)
            && chain.Nodes.Any(node => IsPhase(node) || (name == "nu" && IsDivisor(node)));
    }

    /// <summary>The names in an angle beside a time, in an equation of motion or a matrix, or defined through μ.</summary>
    private static IEnumerable<string> Candidates(Chain chain)
    {
        bool IsPlain(Name name) => name is { Dots: 0, IsBold: false } && !Vocabulary.IsTime(name.Text) && StateName.Of(name) is null;
        var inAngles = chain
            .Nodes.OfType<Call>()
            .Where(call => call.Function.Text is "sin" or "cos" && Chain.NamesIn(call).Any(name => Vocabulary.IsTime(name.Text)))
            .SelectMany(Chain.NamesIn);
        bool isDynamics =
            chain.Names.Any(name =>
                !name.IsBold && (name.Dots == 2 || (StateName.Of(name) is { } state && (name.Dots == 1 || state.Order == 2)))
            )
            || chain.Names.Any(name => MatrixNames.Of(name) is not null)
            || chain.Nodes.Any(node => node is Grid { Rows: [[_, _, ..], _, ..] });
        var defined =
            chain.Sides is [Name head, ..] && chain.Names.Any(name => name.Text is "mu" or "G" or "GM") ? [head] : Array.Empty<Name>();
        return inAngles.Concat(isDynamics ? chain.Names : []).Concat(defined).Where(IsPlain).Select(name => name.Text);
    }
}
