namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>An equation of motion: a relation that gives an acceleration, or a multiplier's rate, at the running time.</summary>
internal sealed class MotionEquationRule(Link link, Motion motion, List<Quantity> highest)
{
    private const string Subject = "equation of motion";

    private Axes Axes => link.Conventions.Axes;

    public static Outcome? Try(Link link)
    {
        bool isAdjoint = link.Quantities.Any(quantity => quantity.Order > 0 && StateReference.IsCostateQuantity(quantity));
        bool hasOtherInstant = link.Quantities.Any(quantity => quantity.Instant != Quantity.Now && link.IsOfModel(quantity.Symbol));
        if (!(link.HasStates || isAdjoint) || hasOtherInstant)
            return null;
        var motion = ModelMatrices.MotionOf(link.View.Model, link.Conventions.Axes, isAdjoint);
        var highest = link
            .Quantities.Where(quantity => motion.Governs(quantity) && quantity.Side == "" && !motion.State.Contains(quantity))
            .ToList();
        bool hasConstants = link.Symbols.Any(link.IsConstant);
        return highest.Count == 0 || hasConstants || link.Defined is not null
            ? null
            : new MotionEquationRule(link, motion, highest).Judge(isAdjoint);
    }

    private Outcome? Judge(bool isAdjoint)
    {
        var orbit = link.View.IsElliptic ? Orbit.Eccentric(link.Symbols) : Orbit.Circular(link.Symbols);
        bool isExact = !isAdjoint && TwoBodyEquations.Applies(link, highest);
        bool hasGravity = link.Symbols.Any(symbol => Orbit.IsGravity(symbol.Key));
        bool turns = link.Quantities.Any(quantity => quantity.Order > 0 && Orbit.IsAnomaly(quantity.Name));
        if (!(link.View.IsElliptic || isExact || hasGravity || turns))
            orbit = [];
        bool IsOfOrbit(Atom symbol) => orbit.ContainsKey(symbol) || (isExact && TwoBodyEquations.IsOwnSymbol(symbol));
        var forcing = isAdjoint ? Forcing.None : Forcing.In(link, highest, symbol => !link.IsOfModel(symbol) && !IsOfOrbit(symbol));
        if (forcing.IsSolution)
            return null;

        Outcome Put(Obligation obligation, params IEnumerable<string> notes) =>
            link.Claims(
                isAdjoint ? "costate equation" : Subject,
                link.Guarded(obligation, symbol => forcing.Symbols.Contains(symbol) || IsOfOrbit(symbol)),
                [.. notes, .. forcing.Notes]
            );
        var linear = link.Claim.Assuming(motion.HigherDerivatives(link.Symbols, motion.Forcing(forcing.Along))).Assuming(orbit);
        List<Outcome> outcomes = isExact
            ? [.. TwoBodyEquations.Claims(link, highest, forcing).Select(claim => Put(claim, "two-body gravity, not linearised"))]
            : [];
        if (outcomes.Count == 0)
            outcomes.Add(Put(linear));
        if (!isAdjoint && forcing.Along.Count > 0 && HasGravityOnTheRight())
            outcomes.Add(Put(TwoBodyEquations.FrameAlone(link, highest, forcing), "the rotating frame's terms, with gravity as a forcing"));
        var outcome = (outcomes.Find(one => one.Fits) ?? outcomes.MinBy(one => Distance.Of(one.Step!.Obligation))!) with
        {
            DependsOnAxes = true,
            IsDifferentialEquation = true,
            Commit = () => Commit(forcing),
        };
        if (outcome.Fits)
            outcome = outcome with { Commit = outcome.Commit + (() => link.Progress.AccelerationsShown.UnionWith(highest)) };
        if (outcome.Fits)
            return forcing.Unchecked is null ? outcome : outcome with { Aside = Aside.Undecided, Reason = forcing.Unchecked };
        if (link.View.IsElliptic && !isExact && !isAdjoint && link.Place.Names.All(name => name.Variable is null))
            outcome = outcome with { Step = outcome.Step! with { Hints = () => TwoBodyEquations.Linearised(link, highest) } };
        return isExact || link.View.IsElliptic ? outcome.Doubting(Doubt(forcing, isExact)) : SpecialCase(linear, outcome, forcing);
    }

    private void Commit(Forcing forcing)
    {
        if (link.View.IsElliptic && link.Place.Names.Any(name => name.Variable is not null))
            link.Progress.NoteAnomalyEquations(link.Place.Chain);
        if (link.HasStates && link.Quantities.Any(quantity => quantity.Order == 1))
            link.Progress.LastModel = link.View.Model;
        foreach (var (slot, value) in forcing.Along)
            link.Progress.Forcing[slot] = value;
    }

    /// <summary>Whether the system that this stands in has n²y in its along-track equation, which gravity would cancel.</summary>
    private bool HasGravityOnTheRight()
    {
        bool IsAlongTrack(Name name) =>
            link.Conventions.States.Find(name, false) is { Kind: StateKind.Coordinate } state && Axes[state.Slot].Rsw == 'y';
        bool Has(Chain chain, int dots) => chain.Names.Any(name => name.Dots == dots && IsAlongTrack(name));
        return link.Group.Any(chain => Has(chain, 2) && Has(chain, 0)) && link.Group.Count(chain => chain.HasSecondDerivative) > 1;
    }

    /// <summary>It may be the equation of a closed loop, or hold for special starts.</summary>
    private Outcome? SpecialCase(Obligation general, Outcome outcome, Forcing forcing)
    {
        if (ClosedLoop() is { Fits: true } closed)
            return closed;
        bool hasOneCoordinate = link.Quantities.DistinctBy(quantity => quantity.Name).Count() == 1;
        if (Cues.Homogeneous().IsMatch(link.Context) && hasOneCoordinate && HoldsWithoutDrift(general))
            return Outcome.Premise("the homogeneous part of an equation");
        var special = forcing.Along.Count == 0 || forcing.MayBeConstant ? TrajectoryRule.Try(link) : null;
        if (special is { Fits: true })
            return special;

        // A system with a Coriolis term in it is about the general motion.
        bool isInSystem = link.Group.Any(chain => chain.HasSecondDerivative && chain.Names.Any(name => name.Dots == 1));
        bool isSpecial = !isInSystem && !link.Progress.IsOneClaim && link.Conventions.Options.Frame is null && HoldsWithoutDrift(general);
        if (isSpecial)
            return outcome.Doubting("it holds only for a motion with no drift, which the document does not assume");
        return outcome.Doubting(Doubt(forcing, isExact: false) ?? AsVariant(general));
    }

    /// <summary>Once an equation has been given rightly, its author may well leave terms out of it, or add a bias.</summary>
    private string? AsVariant(Obligation general)
    {
        if (!link.Written.IsScalar || !highest.All(link.Progress.AccelerationsShown.Contains))
            return null;
        var leftOut = general.FreeSymbols().Where(StateReference.IsState).Except(link.Symbols);
        if (Probe.Fits(general.Assuming(Solving.Zeros(leftOut))))
            return "it is an earlier equation with some terms left out, which may be meant";
        var bias = link.Difference[0, 0].Without(_ => true);
        return Probe.Fits(general with { Left = link.Written[0, 0] - bias })
            ? "it is an earlier equation with a number added, which may be a forcing"
            : null;
    }

    private string? Doubt(Forcing forcing, bool isExact)
    {
        if (link.Progress.IsOneClaim)
            return null;
        // The exact equations come with words such as "neglect", about the step that follows them.
        if ((!isExact || Cues.OtherSystem().IsMatch(link.Context)) && Cues.OtherModelIn(link.Context) is { } other)
            return other;
        if (link.Conventions.States.GuessesNumbering && link.Quantities.Any(StateReference.IsCostateQuantity))
            return "no state vector says what its multipliers' numbers stand for";
        return forcing.MayBeConstant
            ? $"nothing says what {link.Spell(forcing.Along.Values.First())} is"
            : forcing.Doubt ?? LacksResemblance(isExact);
    }

    /// <summary>With each forcing that the document has given a value.</summary>
    private Outcome? ClosedLoop()
    {
        var laws = link
            .Progress.Facts.InForce(link)
            .FindAll(fact => fact.Subject is { } symbol && StateNames.ForcingSlot(symbol.Key, Axes) is not null);
        var along = laws.DistinctBy(fact => StateNames.ForcingSlot(fact.Subject!.Key, Axes))
            .ToDictionary(
                fact => StateNames.ForcingSlot(fact.Subject!.Key, Axes)!.Value,
                fact => link.Progress.Forcing.Values.FirstOrDefault(value => value.DependsOn(fact.Subject!)) ?? fact.Subject!
            );
        if (along.Count == 0)
            return null;
        var (obligation, needs) = link.Progress.Facts.Apply(
            link,
            link.Claim.Assuming(motion.HigherDerivatives(link.Symbols, motion.Forcing(along))),
            laws
        );
        return link.Claims(Subject, link.Guarded(obligation), "with the document's forcing put in") with
        {
            Needs = needs,
            DependsOnAxes = true,
        };
    }

    private bool HoldsWithoutDrift(Obligation general) =>
        link.View.Model == Equations.Circular
        && link.HasStates
        && Probe.Fits(Conditions.CentredEllipse(Axes, Quantity.Now).Aggregate(general, (claim, given) => claim.Assuming(given)));

    /// <summary>An equation is certainly the model's if it is linear, has the rate or may do without it, and is about its usual coordinates.</summary>
    private string? LacksResemblance(bool isExact)
    {
        var terms = link.Difference.Entries.SelectMany(entry => entry.Numerator.Terms);
        int Degree(Term term) => term.Monomial.Powers.Where(power => StateReference.IsState(power.Atom)).Sum(power => power.Whole);
        if (!isExact && terms.Any(term => Degree(term) > 1))
            return "it is not linear in the states, and does not follow from the model";
        bool hasRate =
            link.HasRate || link.View.IsElliptic || link.View.HasUnitRate || link.Symbols.Any(symbol => Orbit.IsGravity(symbol.Key));
        bool isAmongOthers = link.Group.Any(chain =>
            chain != link.Place.Chain && chain.Names.Any(name => link.Conventions.IsRate(name.Text))
        );
        if (!hasRate && !(isAmongOthers && (link.Quantities.Count() > 1 || link.Written.IsZero)))
            return "it has no rate in it, so it may be about some other motion";
        var own = link.Conventions.States.Own;
        return own.Count(pair => pair.Value.Order == 0) == 1 && link.Place.Names.Any(name => own.ContainsKey(name.Text))
            ? "it is not the cross-track equation, and nothing says what its quantity is"
            : null;
    }
}
