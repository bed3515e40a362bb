namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>
/// An equation that is no identity and no claim about the motion. It is something that the author assumes or demands, unless it
/// has the marks of a result, which cannot pass unjudged.
/// </summary>
internal static class Unclaimed
{
    public static Outcome Judge(Link link)
    {
        if (!link.HasStates && link.Progress.OwnEquations.Solve(link) is var (highest, value))
            return OwnEquation(link, highest, value);
        if (
            link.Place is { Left: Power { Base: Name radius, Exponent: Number { Digits: "2" } }, Right: Sum square }
            && Orbit.IsRadius(radius.Text)
            && link.HasStates
        )
            return Outcome.Definition($"it defines {radius.Text}", () =>
                link.Progress.Definitions.Add(new(link.Place.Chain, radius, Node.Apply("sqrt", square)))
            );
        void Assume()
        {
            if (!link.Place.IsApproximate && link.Values.Opaques.Count == 0)
                link.Progress.Facts.Add(link);
        }

        bool isValue = link.HasBareSubject && !link.Written.HasWaves();
        if (!isValue && LooksLikeIdentity(link) && !Cues.Condition().IsMatch(link.Context))
            return Outcome.Undecided("it is no identity, and the text does not call it a condition") with { Commit = Assume };
        if (IsLaterStep(link))
            return Outcome.Undecided("this step is no identity, and what it rests on is not known");
        if (link.HasRate && !link.HasStates && link.Place.Names.Any(name => link.Conventions.States.Find(name, false) is not null))
            return Outcome.Undecided("its states cancel, and what is left is no identity");

        if (IsStateOnBothSides(link))
            return Outcome.Undecided("the same state stands on both sides of it, so a dot or an index may be missing");

        bool isAboutModel = link.HasRate || link.HasStates || link.Times.Count > 0 || link.Symbols.Any(link.IsForcing);
        var aside = isAboutModel || isValue ? Outcome.Premise(isValue ? "it gives a value" : "a condition") : Outcome.Unrelated();
        string? unlessNeeded = HasMarksOfResult(link)
            ? "it is not known what it follows from, and the text does not call it a condition"
            : null;
        return aside with { Commit = Assume, Link = link, UnlessNeeded = unlessNeeded };
    }

    /// <summary>Whether it has the orbit's waves beside symbols of its own, or the rate beside an impulse, and nothing says that it is chosen.</summary>
    public static bool HasMarksOfResult(Link link)
    {
        bool isChosen = link.Place.Relation.Defines || Cues.Stipulation().IsMatch(link.Context) || Cues.Condition().IsMatch(link.Context);
        if (!link.HasRate || isChosen)
            return false;

        // The first link of a chain only names what the later ones work out.
        if (link.Place.Position == 0 && link.Place.Chain.Sides.Count > 2 && !Chain.IsNumeric(link.Place.Chain.Sides[2]))
            return false;
        var own = link.Symbols.Where(symbol => !link.IsOfModel(symbol)).ToList();
        bool hasSecularWave = link.Times.Any(time =>
            link.Written.HasWaves() && link.Written.Entries.Any(entry => !entry.Numerator.Highest[time].IsZero)
        );
        return (own.Count > 0 && hasSecularWave) || own.Any(ImpulseRule.IsImpulse);
    }

    private static Outcome OwnEquation(Link link, Quantity highest, Expr value)
    {
        bool IsPlain(Atom symbol) => Quantity.Of(symbol) is not null || symbol.Equals(Atom.Rate) || Orbit.IsRadius(symbol.Key);
        bool isSteadyTurn = highest.Order == 1 && value.Numerator.Terms.Length == 1 && !Quantity.In(value.Symbols).Any();
        bool isMultipleOfRate = (value / Atom.Rate).Constant is { } multiple && multiple * multiple != 1;
        if (isSteadyTurn && isMultipleOfRate && Orbit.IsAnomaly(highest.Name))
            return Outcome.Undecided("an angle of the orbit turns at a multiple of the mean motion, and not at the mean motion");
        bool mayBeModels = link.HasRate && link.Symbols.All(IsPlain) && !isSteadyTurn;
        var premise = Outcome.Premise("the document's own differential equation", () =>
            link.Progress.OwnEquations.Add(highest, value, link.Place.Chain.Index)
        );
        return premise with
        {
            UnlessNeeded = mayBeModels
                ? "it is a differential equation in the mean motion, but of quantities that are not the model's"
                : null,
        };
    }

    /// <summary>As in x = Ax + Bu.</summary>
    private static bool IsStateOnBothSides(Link link)
    {
        bool Is(Node node, Name name) => node is Name other && other.Key == name.Key && other.IsBold == name.IsBold;
        return link.Place is { Left: Name { Dots: 0 } state, Right: Sum { Terms: [Product { Factors: [Name matrix, var factor] }, ..] } }
            && Is(factor, state)
            && NameParts.Of(matrix.Text).Head is "A" or "F"
            && link.Conventions.IsAboutModel
            && link.Conventions.States.Find(state, true) is not null;
    }

    private static bool IsLaterStep(Link link) =>
        link is { Place.Position: > 0, HasBareSubject: false }
        && !Chain.IsNumeric(link.Place.Right)
        && Relevance.Touches(link.Place.Chain, link.Conventions);

    /// <summary>A few symbols, each of them in an angle, and neither side zero.</summary>
    private static bool LooksLikeIdentity(Link link)
    {
        if (!link.Difference.HasWaves() || link.Symbols.Count is 0 or > 3 || link.Subject.IsZero || link.Written.IsZero)
            return false;
        var written = link.Written.Symbols.ToHashSet();
        bool sidesAreAlike =
            link.Symbols.Count < 3 || written.Count == 0 || !link.Subject.Symbols.Any() || written.SetEquals(link.Subject.Symbols);
        return sidesAreAlike && link.Symbols.All(symbol => link.Difference.HasInAngle(symbol));
    }
}
