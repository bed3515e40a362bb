namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Reads one formula link by link. The first false link is the fault, and a later one is judged from it.</summary>
internal sealed class ChainJudge(Chain chain, Conventions conventions, Progress progress, Mistaken mistaken)
{
    private static readonly string[] NumberedBlocks = ["Phi_11", "Phi_12", "Phi_21", "Phi_22"];

    private readonly Unvalued unvalued = new(chain, conventions, progress);

    /// <summary>Each outcome is committed before the next link is read.</summary>
    public List<Outcome> Judge()
    {
        using var effort = Effort.ForOneFormula();
        if (progress.Marks.GetValueOrDefault(chain.Index) is { Kind: AnnotationKind.Ignore })
        {
            unvalued.Forget();
            return [new("a formula") { Aside = Aside.Ignored, Reason = "an annotation says so" }];
        }
        if (Whole() is { } whole)
            return [whole];
        var outcomes = new List<Outcome>();
        for (int position = 0; position < chain.Relations.Count; position++)
        {
            var outcome = Link(position, followsFault: outcomes is [.., { Fails: true }]);
            outcome.Commit?.Invoke();
            outcomes.Add(outcome);
        }
        progress.Previous = outcomes[^1].Link;
        if (progress.Previous is { } last)
            progress.SolutionParts.Note(last);
        return outcomes;
    }

    /// <summary>The outcome for a formula that has no links to be judged one by one.</summary>
    private Outcome? Whole()
    {
        if (chain.Relations.Count > 0 && !chain.Relations.Any(relation => relation.Text is "=" or "≈"))
            return progress.IsOneClaim ? Outcome.Undecided("only equations can be decided") : unvalued.Inequality();
        if (chain.Written.Fault is not null || chain.Sides is [null] or [])
            return unvalued.Unreadable();
        if (HasBlocksOfLargerSystem())
        {
            Array.ForEach(NumberedBlocks, block => progress.SetForeign(new(block), true));
            return Outcome.Premise("an equation of the states and their multipliers together, with a Φ of its own");
        }
        if (StateVectors.DeclaredName(chain, conventions) is { } name && chain.Relations.Count(relation => relation.Is("=")) == 1)
            return Outcome.Definition($"it defines the state {name.Text}");
        if (chain.Sides is not [{ } only])
            return null;
        return ViewChoice.LoneMatrix(new(chain, 0, only, only, conventions, progress)) ?? unvalued.Expression(only);
    }

    private bool HasBlocksOfLargerSystem()
    {
        bool hasMultipliers = chain.Names.Any(name => name.IsBold && NameParts.Of(name.Text).Stem == "lambda");
        bool hasState = chain.Names.Any(name => conventions.States.Find(name, false) is { IsCostate: false });
        return chain.Names.Any(MatrixNames.IsNumberedBlock) && ((hasMultipliers && hasState) || progress.IsForeign(new(NumberedBlocks[0])));
    }

    private Outcome Link(int position, bool followsFault)
    {
        if (chain.Relations[position].Text is not ("=" or "≈"))
            return unvalued.Inequality();

        // In a = b = c = 0 each name is given the last value.
        bool sharesValue =
            chain.IsEquation && Chain.IsNumeric(chain.Sides[^1]) && chain.Sides.SkipLast(1).All(side => Chain.LoneName(side) is not null);
        var left = chain.Sides[position];
        var right = sharesValue ? chain.Sides[^1] : chain.Sides[position + 1];
        if (left is null || right is null)
            return unvalued.Unreadable();

        var place = new Place(chain, position, WithoutNoise(left), WithoutNoise(right), conventions, progress);
        var outcome = ViewChoice.Judge(place);

        // One side with a slip in it makes two links false, though the next side is right.
        var before = followsFault && !outcome.Fits ? chain.Sides[position - 1] : null;
        if (before is not null && ViewChoice.Judge(place with { Left = before }) is { Fits: true } recovered)
            return recovered;
        if (place.Left != left || place.Right != right)
            outcome = outcome with { Notes = [.. outcome.Notes, "without its noise"] };
        return Reviewed(place, outcome);
    }

    private Outcome Reviewed(Place place, Outcome outcome)
    {
        if ((outcome.Fails || outcome.Aside == Aside.Undecided) && unvalued.OfOtherThings(outcome) is { } other)
            return other;
        if (progress.IsTrial)
            return outcome;
        if (outcome.Fits && TakesQuantityAtOne(place))
            return Outcome.Undecided("it is true only if the (1) after a name is a factor, and not a time");
        if (NearMiss.Of(place, outcome) is { } nearMiss)
            return nearMiss;
        return outcome.Fails ? outcome.Doubting(mistaken.Excuse(place, outcome) ?? LinkDoubts.About(place, outcome)) : outcome;
    }

    /// <summary>As in x(1) = x₀ cos nt. The brackets were read as a factor, which the author can hardly have meant.</summary>
    private bool TakesQuantityAtOne(Place place)
    {
        bool IsAtOne(Node first, Node second) =>
            first is Name name
            && !conventions.IsRate(name.Text)
            && second is Number { Digits: "1" }
            && progress.Source.Text.AsSpan(first.End).StartsWith("(1)", StringComparison.Ordinal);
        var products = place.Left.Descendants().Concat(place.Right.Descendants()).OfType<Product>();
        return products.Any(product => product.Factors.Zip(product.Factors.Skip(1)).Any(pair => IsAtOne(pair.First, pair.Second)));
    }

    /// <summary>A state equation's noise is an input of its own, which the model says nothing about.</summary>
    private Node WithoutNoise(Node side)
    {
        if (side is not Sum { Terms: [Product { Factors: [var matrix, ..] }, .., var last] } sum)
            return side;
        bool isStateEquation =
            matrix is Grid || (Chain.LoneName(matrix) is { } first && NameParts.Of(first.Text).Stem is "A" or "F" or "Phi");
        var noise = last is Product { Factors: [Name gain, var factor] } && char.IsUpper(gain.Text[0]) ? factor : last;
        bool isNoise =
            Chain.LoneName(noise) is { } name
            && NameParts.Of(name.Text).Head is "w" or "omega" or "nu" or "eta" or "xi" or "d"
            && (name.IsBold || !conventions.IsRate(name.Text));
        return isStateEquation && isNoise ? Node.Add(sum.Terms[..^1]) with { Start = sum.Start, End = sum.Terms[^2].End } : side;
    }
}
