namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A name that is given a value. If only the model's quantities are in that, it may be a result, and must be known or needed.</summary>
internal static class DefinitionRule
{
    public static void Record(Link link)
    {
        if (link.Defined is { } definition)
            link.Progress.Definitions.Add(definition);
    }

    public static Outcome Judge(Link link)
    {
        if (link.Progress.SolutionParts.Try(link) is { } part)
            return part with { Commit = () => Record(link), Link = null };
        if (KnownQuantities.Try(link) is { } known)
            return known with { Commit = () => Record(link), DependsOnAxes = true, Link = null };
        if (Again(link) is { } again)
            return again with { Commit = () => Record(link), Link = null };
        string name = link.Defined!.Name.Text;
        bool mayBeResult = MayBeResult(link) || HasNameOfResult(link) || Unclaimed.HasMarksOfResult(link);
        string? unlessNeeded = mayBeResult ? $"nothing says what {name} is, and no formula that could be judged uses it" : null;
        return Outcome.Definition($"it defines {name}", () => Record(link)) with { UnlessNeeded = unlessNeeded };
    }

    private static bool MayBeResult(Link link)
    {
        var value = link.Written;
        bool isStipulated =
            link.Place.Relation.Defines || (value.IsScalar && !value.HasWaves() && Cues.Stipulation().IsMatch(link.Context));
        if (isStipulated || link.Place.Chain.Sides.Count > 2 || IsShorthand(link))
            return false;
        if (link.Values.HasModelMatrix && link.HasStates)
            return value.Rows == link.Values.Layout.State.Count || (!value.IsScalar && value.Symbols.All(link.IsOfModel));

        bool isMatrix = value is { Rows: > 1, Columns: > 1 };
        if (isMatrix && link.HasRate && !value.Symbols.Any(link.Values.Opaques.ContainsKey))
            return true;
        bool isOfModel = value.Symbols.All(link.IsOfModel) && (link.HasRate || link.Values.HasModelMatrix);
        bool isMoreThanRate = link.HasStates || link.Times.Count > 0 || isMatrix || Chain.Calls(link.WrittenNode, "sqrt");
        return (isOfModel && isMoreThanRate) || AddsVelocityToPosition(link);
    }

    /// <summary>Waves of the orbit that are given to some part of Φ, or to R(t) in terms of R₀.</summary>
    private static bool HasNameOfResult(Link link)
    {
        string defined = link.Defined!.Name.Text;
        bool hasOwnStart =
            link.Defined.Head is Call && link.Place.Names.Any(name => StateNames.InstantOfVariant(name.Text, defined) == Quantity.Start);
        bool isPartOfPhi = NameParts.Of(defined) is { Head: "Phi", Subscript: not "" };
        return link.HasRate && link.Written.HasWaves() && (hasOwnStart || isPartOfPhi);
    }

    /// <summary>Such as s = sin nt, or τ = n(t − t₀).</summary>
    private static bool IsShorthand(Link link) =>
        link is { Written.IsScalar: true, HasStates: false, Values.HasModelMatrix: false }
        && (link.Times.Count > 1 || !link.WrittenNode.Descendants().Any(node => node is Sum));

    /// <summary>A sum of states that has lost its rate.</summary>
    private static bool AddsVelocityToPosition(Link link) =>
        link is { Written.IsScalar: true, Conventions.IsNondimensional: false, MixesOrders: true }
        && link.Written.Symbols.All(StateReference.IsState)
        && link.Written.IsLinearInStates();

    /// <summary>The same name again in one section: the two values must agree, unless they are plainly of different things.</summary>
    private static Outcome? Again(Link link)
    {
        var progress = link.Progress;
        if (
            !link.HasRate
            || progress.Definitions.Earlier(link.Defined!.Name) is not { Value: { } value } earlier
            || earlier.Chain == link.Place.Chain
        )
            return null;
        bool isRepeated =
            progress.Source.Quote(value.Start, value.End) == progress.Source.Quote(link.WrittenNode.Start, link.WrittenNode.End);
        if (isRepeated || progress.SectionOf(earlier.Chain) != link.Conventions.Section || ValueOf(link, value) is not { } before)
            return null;
        if (!before.HasShapeOf(link.Written) || !before.Symbols.ToHashSet().SetEquals(link.Written.Symbols))
            return null;
        int line = progress.Source.LineAt(earlier.Chain.Start);
        var outcome = link.Claims("a step", link.Claim with { Right = before }, Invariant($"from the definition on line {line}"));
        return outcome.Doubting(Invariant($"it differs from the value given on line {line}, but may be a new definition"));
    }

    private static ExprMatrix? ValueOf(Link link, Node value)
    {
        try
        {
            return link.Values.Evaluate(value);
        }
        catch (UnsupportedException)
        {
            return null;
        }
    }
}
