namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Puts one link, in one view, to the rules in turn. The first that applies says what the link claims.</summary>
internal static class LinkJudge
{
    /// <summary>The rules for formulas that their form or their sentence marks out, which come before a name is taken to be defined.</summary>
    private static readonly Func<Link, Outcome?>[] Recognisers =
    [
        OrbitRule.Try,
        ConservationRule.Try,
        LagrangianRule.Try,
        SpectrumRule.Try,
        LaplaceRule.Try,
        SingularTimesRule.Try,
        ImpulseRule.Try,
        EllipseRule.Try,
    ];

    /// <exception cref="UnsupportedException">A side has no value in this view.</exception>
    public static Outcome Judge(Place place, View view) => WorkedNumbers.Reconsider(place, view, Exactly(place, view));

    private static Outcome Exactly(Place place, View view)
    {
        if (!place.IsApproximate && MatrixRule.Try(place, view) is { } matrix)
            return matrix;
        if (NewtonRule.Try(place) is { } newton)
            return newton;
        var link = new Link(place, view);
        if (Recognisers.Select(rule => rule(link)).FirstOrDefault(outcome => outcome is not null) is { } recognised)
            return recognised with { Commit = recognised.Commit + (() => DefinitionRule.Record(link)) };
        if (link.Defined is not null)
            return DriftRule.Reconsider(link, DefinitionRule.Judge(link));

        var claim = Claim(link);
        if (IsApproximation(link, claim) && SeriesRule.Judge(link) is var series && IsClaim(link, series, claim))
            return series;
        var outcome = DriftRule.Reconsider(link, claim ?? Unclaimed.Judge(link));
        if (!outcome.Fails && Dimensions.HasRateAsAngle(link))
            return Outcome.Undecided("an angle in it is the rate alone, with no time");
        if (outcome is { Aside: Aside.Premise, UnlessNeeded: null } && IsDeduced(link))
            outcome = outcome with { UnlessNeeded = "the text says that it follows, but it is not known from what" };
        if (outcome is { Aside: Aside.Premise or Aside.Definition, UnlessNeeded: null })
            outcome = outcome with { UnlessNeeded = ResultForms.Of(link) };
        bool isRunning = link.Symbols.All(symbol => symbol.Equals(Atom.Rate) || Quantity.Of(symbol) is { Instant: Quantity.Now });
        return outcome with { IsAboutRunningState = isRunning && link.Quantities.Any() };
    }

    /// <summary>A relation between several states, or a state at a given time, that the text brings in with "so" or "gives".</summary>
    private static bool IsDeduced(Link link)
    {
        bool isRelation = link.Symbols.Count(StateReference.IsState) > 1 && link.Place.Position == 0 && !link.Values.HasModelMatrix;
        bool hasImpulse = link.Quantities.Any(quantity => quantity.Side != "");
        return isRelation && !hasImpulse && link.Written.IsScalar && Cues.DeductionAtEnd().IsMatch(link.Place.Chain.Written.Gap);
    }

    private static bool IsApproximation(Link link, Outcome? claim)
    {
        bool givesNumber = Chain.IsNumeric(link.Place.Right) && !link.Values.HasModelMatrix;
        return SeriesRule.Applies(link) && !givesNumber && claim is not ({ Fits: true } or { Subject: SecularPart.Subject });
    }

    /// <summary>An approximation that is about nothing of the model's, and is no series, is a premise like any other.</summary>
    private static bool IsClaim(Link link, Outcome series, Outcome? claim) =>
        series.Fits
        || link.Values.Remainder is not null
        || (series.Step is not null && (link.HasStates || link.HasRate || IsExpansion(link)))
        || (Relevance.Touches(link.Place.Chain, link.Conventions) && claim?.Aside != Aside.Premise);

    /// <summary>A function of one symbol, such as (1 + ε)^(−3/2), on the way to the model.</summary>
    private static bool IsExpansion(Link link) => link is { Conventions.IsAboutModel: true, HasBareSubject: false, Symbols.Count: 1 };

    /// <summary>Null for a link that is no identity, and claims nothing about the motion.</summary>
    private static Outcome? Claim(Link link)
    {
        if (MotionEquationRule.Try(link) is { } equation)
            return equation.Fits || !IsSetToZero(link) ? equation : StateConditionRule.Try(link, equation) ?? equation;
        if (StateConditionRule.InitialValue(link) is { } start)
            return start;

        var identity = IdentityRule.Holding(link);
        if (identity is { Notes.Count: 0 })
            return IsOnlyNotation(link) ? Outcome.Definition("it gives two names to one thing") : identity;
        var general = TrajectoryRule.Try(link);
        return general is { Fits: true } ? general : identity ?? Failing(link, general);
    }

    /// <param name="link">A link that holds in no reading.</param>
    /// <param name="general">What it would claim of the motion; null if it has no quantity whose motion is known.</param>
    private static Outcome? Failing(Link link, Outcome? general)
    {
        bool isNewEquation = !link.HasStates && link.Progress.OwnEquations.Solve(link) is not null;
        if (isNewEquation && (general is null || !link.Place.Follows))
            return null;
        if (IdentityRule.WorkedPartial(link) is { } partial)
            return partial;
        if (general is null)
            return IdentityRule.Failing(link);
        if (link.Place.Position > 0 && !link.HasBareSubject && link.Times.Count == 0)
            return IdentityRule.Failing(link) ?? StateConditionRule.Try(link, general) ?? general;
        if (link.Progress.IsOneClaim)
            return general;
        if (IsOfSomeOtherMotion(link))
            return null;
        var special = StepRule.Consequence(link) ?? HoldingStill.Try(link) ?? StateConditionRule.Try(link, general);
        return special ?? (general.IsDoubted ? Dimensions.Disagree(link) : null) ?? general;
    }

    /// <summary>As x(0) = x₀ and r = (x, y, z) are.</summary>
    private static bool IsOnlyNotation(Link link) =>
        link is { HasStates: true, Values.HasModelMatrix: false, Progress.IsOneClaim: false }
        && Link.IsBare(link.Place.Left)
        && Link.IsBare(link.Place.Right)
        && link.Place.Names.All(name => name.Dots == 0);

    /// <summary>ÿ = 0 is a condition, unless it stands in a system with other accelerations that are not set to zero.</summary>
    private static bool IsSetToZero(Link link)
    {
        bool IsEquationOfMotion(Chain chain) => chain.HasSecondDerivative && chain.Names.Any(name => link.Conventions.IsRate(name.Text));
        bool IsOfSameAxis(Chain chain) => chain.Names.Any(name => name.Dots == 2 && link.Place.Names.Any(own => own.Text == name.Text));
        var others = link.Group.FindAll(IsEquationOfMotion);
        bool isInSystem = others.Count > 0 && !others.Any(IsOfSameAxis);
        return link.HasBareSubject && link.Written.IsZero && !link.Values.HasModelMatrix && !isInSystem;
    }

    /// <summary>Such as Δx = aΔt²/2: it has symbols of its own, and no rate, wave, matrix or constant of the model's motion.</summary>
    private static bool IsOfSomeOtherMotion(Link link)
    {
        bool IsItsOwn(Atom symbol) =>
            !link.IsOfModel(symbol) && !link.IsForcing(symbol) && !link.Progress.OwnEquations.Governs(Orbit.NameOf(symbol));
        bool IsOfModelMotion(Atom symbol) => link.IsConstant(symbol) || Orbit.IsGravity(symbol.Key) || Orbit.IsHeight(symbol.Key);
        return link is { HasRate: false, Values.HasModelMatrix: false, View: { HasUnitRate: false, IsElliptic: false } }
            && !link.Times.Any(time => link.Difference.HasInAngle(time))
            && link.Symbols.Any(IsItsOwn)
            && !link.Symbols.Any(IsOfModelMotion);
    }
}
