namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A relation between states that says nothing of how they change: a value, a choice, or a condition that has a name.</summary>
internal static class StateConditionRule
{
    private const string NotNeeded = "it is not true of every motion, nor a condition that any later formula needs";

    /// <summary>A number for an initial value is a premise, and so is any value that is only said again.</summary>
    public static Outcome? InitialValue(Link link)
    {
        bool givesNumber =
            link is { HasBareSubject: true, Place.Position: 0, Values.HasModelMatrix: false } && Chain.IsNumeric(link.WrittenNode);
        bool isOfStart = link.Quantities.Any() && link.Quantities.All(quantity => quantity.Instant == Quantity.Start);
        bool IsInForce(Expr zero) => link.Progress.Facts.InForce(link).Any(fact => fact.Zero.IsSameAs(zero));
        bool isRestated = givesNumber && link.HasStates && link.Difference.Entries.All(IsInForce);
        return givesNumber && (isOfStart || isRestated) && !link.Progress.IsOneClaim ? Condition(link) : null;
    }

    /// <summary>For a link that is not true of the general motion; null if that is what it claims.</summary>
    /// <param name="link">The link.</param>
    /// <param name="general">What it would claim of the motion.</param>
    public static Outcome? Try(Link link, Outcome general)
    {
        if (GivesValue(link))
            return Condition(link);
        bool IsGoverned(Quantity quantity) => link.IsOfModel(quantity.Symbol) || link.Progress.OwnEquations.Governs(quantity.Name);
        var instants = link.Quantities.Where(IsGoverned).Select(quantity => quantity.Instant).Distinct().ToList();
        bool turnsWithAnomaly = link.View.IsElliptic && link.Written.HasWaves() && instants.Contains(Quantity.Now);
        bool isTimeless = link.Times.Count == 0 && !link.Values.HasModelMatrix && !turnsWithAnomaly;

        if (link.Symbols.Any(link.IsConstant) && instants is [Quantity.Start or Quantity.Now])
        {
            if (instants is [Quantity.Now] && isTimeless && !link.HasRate && link.Difference.IsLinearInStates())
                return Outcome.Premise("it gives one point of the motion");
            if (general.HasFreeConstants)
                return null;
        }
        bool isLaterStep = link.Place.Position > 0 && !link.HasBareSubject;
        bool isDynamics = link.HasRate && link.Quantities.Any(quantity => quantity.Order > 1);
        bool isIntegral = general.HasFreeConstants && link.HasRate && Cues.Integration().IsMatch(link.Context);
        if (isTimeless && IsWrongImpulse(link))
            return null;
        if (!isTimeless || isLaterStep || isDynamics || isIntegral || general.IsAtStatedTime || (instants.Count > 1 && link.HasPi))
            return null;
        if (!link.HasRate && !(link.View.HasUnitRate && link.MixesOrders))
            return WithoutRate(link, instants);
        return instants.Count > 1 ? null : AtOneInstant(link, instants.FirstOrDefault());
    }

    private static Outcome Condition(Link link) => Outcome.Premise("a condition on the state", () => link.Progress.Facts.Add(link));

    /// <summary>Nobody chooses a relation between states that has the eccentricity in it; it is a result.</summary>
    private static bool IsOfEccentricOrbit(Link link) =>
        link.Conventions.MentionsEllipse && link.Symbols.Contains(Ellipse.Eccentricity) && link.Symbols.Count(StateReference.IsState) > 1;

    /// <summary>An impulse in terms of the velocities about it is their difference. With one left out, that one is zero.</summary>
    private static bool IsWrongImpulse(Link link)
    {
        bool givesImpulse = link.HasBareSubject && Quantity.In(link.Subject.Symbols).Any(quantity => quantity.Side == Quantity.Jump);
        bool hasOnlySides =
            link.Written.Symbols.Any() && link.Written.Symbols.All(symbol => Quantity.Of(symbol) is { Order: 1, Side: "+" or "-" });
        if (!givesImpulse || !hasOnlySides)
            return false;
        return !link.Written.IsSameAs(link.Written.Map(entry => Expr.Sum(entry.Symbols.Select(AsPartOfImpulse))));
    }

    private static Expr AsPartOfImpulse(Atom velocity) => Quantity.Of(velocity)!.Side == "+" ? velocity : -(Expr)velocity;

    private static bool GivesValue(Link link)
    {
        if (link.Place is { Position: > 0, Right: Number { Value.IsZero: true } })
            return true;
        if (link.Values.HasModelMatrix)
            return false;
        bool endsInNumbers = Chain.IsNumeric(link.Place.Right) && (link.Place.Position > 0 || !link.Written.IsScalar);
        bool isPlain = !link.HasRate && !link.Difference.HasWaves() && !link.Symbols.Any(link.IsConstant);
        return link.GivesNumber || (endsInNumbers && isPlain);
    }

    private static Outcome WithoutRate(Link link, List<string> instants)
    {
        bool hasOnlyStates = link.Written.IsScalar && link.Symbols.All(StateReference.IsState);

        // As in x₂ = ẋ.
        bool namesVelocity =
            link.Place is { Left: Name { Dots: 0, Text: [_, '_', >= '1' and <= '6'] or [_, >= '1' and <= '6'] }, Right: Name };
        if (hasOnlyStates && link.MixesOrders && !link.Conventions.IsNondimensional && !namesVelocity)
            return Outcome.Undecided("it relates a velocity to a position with no rate, so its dimensions disagree");
        bool isShapeOfPath = hasOnlyStates && instants.Count > 1 && instants.Contains(Quantity.Now) && !link.Difference.IsLinearInStates();
        bool isForAllTime =
            hasOnlyStates && instants.Contains(Quantity.Start) && link.SubjectNode is Call { Arguments: [Name { Text: "t" }] };
        return Condition(link) with
        {
            UnlessNeeded = IsOfEccentricOrbit(link) || isForAllTime || isShapeOfPath || MayHaveLostADot(link) ? NotNeeded : null,
        };
    }

    private static Outcome AtOneInstant(Link link, string? instant)
    {
        if (Dimensions.Disagree(link) is { } disagreement)
            return disagreement;
        if (instant is not null && NamedConditions.Try(link, instant) is { } known)
            return known with { Commit = Condition(link).Commit, DependsOnAxes = true };
        bool isChoice =
            link.Quantities.Count() == 1
            || !link.Symbols.All(symbol => link.IsOfModel(symbol) || Phases.IsPhase(symbol, link))
            || !link.Written.Symbols.Any(StateReference.IsState)
            || Cues.Stipulation().IsMatch(link.Context);
        return Condition(link) with { UnlessNeeded = isChoice && !MayHaveLostADot(link) && !IsOfEccentricOrbit(link) ? null : NotNeeded };
    }

    /// <summary>Whether it ties running quantities together as an equation of motion or of the costates does, in the model's symbols alone.</summary>
    private static bool MayHaveLostADot(Link link)
    {
        var running = link.Quantities.Where(quantity => quantity.Instant == Quantity.Now && link.IsOfModel(quantity.Symbol)).ToList();
        bool isDynamic = running.Any(quantity => quantity.Order > 0 || StateReference.SlotOf(quantity) is null);
        bool isOfOrbit = link.Quantities.Any(quantity => quantity.Order > 0 && Orbit.IsAnomaly(quantity.Name));
        bool isInModelSymbols = link.Symbols.All(symbol => link.IsOfModel(symbol) || TwoBodyEquations.IsOwnSymbol(symbol));
        return running.Count > 1 && isDynamic && (isOfOrbit || isInModelSymbols);
    }
}
