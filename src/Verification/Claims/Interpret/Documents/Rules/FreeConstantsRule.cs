namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>
/// A solution written with free constants, amplitudes or phases. It is one if some initial state gives it, so each such formula
/// ties the initial state to its constants, and the formulas after it must agree.
/// </summary>
internal sealed class FreeConstantsRule
{
    private readonly Link link;
    private readonly Motion motion;
    private readonly Obligation general;
    private readonly Func<Atom, bool> isAccountedFor;
    private readonly List<Atom> start;
    private readonly List<Atom> constants;

    // Null unless the link is about one coast.
    private readonly StartFitting? fitting;

    /// <param name="path">A link that is not true of the general motion, and that motion.</param>
    public FreeConstantsRule(Trajectory path)
    {
        link = path.Link;
        motion = path.Motion;
        general = path.General;
        start = path.Start;
        fitting = path.Fitting;
        isAccountedFor = path.IsAccountedFor;
        var free = general.FreeSymbols();
        constants =
        [
            .. link.Symbols.Where(symbol =>
                free.Contains(symbol) && !link.IsOfModel(symbol) && !isAccountedFor(symbol) && Quantity.Of(symbol) is null
            ),
        ];
    }

    private FreeConstants Earlier => link.Progress.Constants;

    private bool NamesStart => link.Symbols.Any(start.Contains);

    /// <summary>Whether it has an initial value, or the difference in semi-major axis, which stands for some.</summary>
    private bool IsForAnyStart => NamesStart || link.Symbols.Any(symbol => Orbit.IsHeight(symbol.Key));

    /// <summary>Whether it uses a constant of the formulas before it.</summary>
    private bool Continues => constants.Any(link.IsConstant);

    /// <summary>Whether it gives a quantity in terms of the time, and not of other running quantities.</summary>
    private bool IsExplicit
    {
        get
        {
            bool hasOtherStates = Quantity
                .In(link.Written.Symbols)
                .Any(quantity => motion.Governs(quantity) && !start.Contains(quantity.Symbol));
            bool oscillates = link.Written.HasWaves() && !link.View.IsElliptic;
            return link.HasBareSubject && !link.Subject.IsZero && (oscillates || !hasOtherStates);
        }
    }

    /// <summary>Null unless the link is written with free constants, or with no constant and no initial value at all.</summary>
    public Outcome? Judge()
    {
        bool isParticular =
            !NamesStart
            && !Quantity.In(link.Written.Symbols).Any(motion.Governs)
            && IsExplicit
            && link.Written.HasWaves()
            && !link.Values.HasModelMatrix;
        if (constants.Any(HasAMeaning) || (constants.Count == 0 && !isParticular))
            return null;
        if (fitting is null)
            return Continues && constants.All(link.IsConstant) ? Relation() : null;
        if (HasUndefinedCoefficient() || !IsFunctionOfTime(fitting.Clock))
            return null;

        var chain = link.Place.Chain;
        if (Earlier.Last is not { } last)
            return Following(FreeConstants.None);
        if (last.Written.Group != chain.Written.Group && !Continues)
            return Following(FreeConstants.None, beside: IsOfOtherAxes(last) ? Earlier : null);
        var outcome = Following(Earlier);
        if (outcome.Fits)
            return outcome;
        if (SpecialCase() is { } special)
            return special;
        if (IsExplicit && link.Subject.Symbols.Any(Earlier.Solved.Contains) && !IsInOneBreath(last, chain))
            return Restated(outcome, last);
        if (link.Progress.SectionOf(last) == link.Conventions.Section)
            return outcome;

        // A new section may use the same letters afresh. With none of them in it again, it is a new motion.
        var afresh = Following(FreeConstants.None);
        return afresh.Fits
            ? outcome.Doubting("it is a solution, but not with the values that its constants had in the section before")
            : afresh;
    }

    private Outcome Relation()
    {
        var outcome = Put(Earlier.Tie(general));
        return (outcome.Fits ? outcome : SpecialCase() ?? outcome) with { Subject = "a relation between the constants" };
    }

    /// <summary>The link if it holds under a condition on the earlier constants, such as C = 0. They stay in force.</summary>
    private Outcome? SpecialCase()
    {
        var conditions = link.Progress.Facts.InForce(link).FindAll(fact => fact.Zero.Symbols.Any(link.IsConstant));
        var (obligation, needs) = link.Progress.Facts.Apply(link, Earlier.Tie(general), conditions);
        return needs.Count > 0 && Put(obligation, "under the document's conditions") is { Fits: true } outcome
            ? outcome.Needing(needs)
            : null;
    }

    /// <summary>A second solution for one quantity starts afresh, unless it follows the first at once and has no constant of its own.</summary>
    private Outcome Restated(Outcome continued, Chain last)
    {
        var afresh = Following(FreeConstants.None);
        bool isSameSolution = last.Written.Group == link.Place.Chain.Written.Group && constants.All(link.IsConstant);
        return afresh.Fits && isSameSolution
            ? continued.Doubting("it is a solution, but not with the values that its constants have in the formula before")
            : afresh;
    }

    /// <summary>Whether it shares no initial value with the solution before it, as motion across track shares none with that in plane.</summary>
    private bool IsOfOtherAxes(Chain last) =>
        link.Progress.SectionOf(last) == link.Conventions.Section
        && !Earlier.Given.SelectMany(given => given.Keys).Intersect(general.FreeSymbols()).Any();

    /// <summary>Whether a formula is in the same display as the last, or the same clause.</summary>
    private static bool IsInOneBreath(Chain last, Chain chain) =>
        last.Written.Block == chain.Written.Block
        || (last.Index == chain.Index - 1 && chain.Written is { IsInline: true, Gap.Length: < 10 } && !chain.Written.Gap.Contains("or"));

    /// <summary>An impulse, or a velocity beside the initial values, is some part of the start, and cannot be fitted to it.</summary>
    private bool HasAMeaning(Atom symbol) =>
        link.Values.Opaques.ContainsKey(symbol)
        || symbol.Key.StartsWith("Deltav", StringComparison.OrdinalIgnoreCase)
        || (NamesStart && NameParts.Of(symbol.Key) is { Stem: "u" or "v" or "w" or "V", Subscript: not "" });

    /// <summary>A new symbol that multiplies a state is no constant of integration.</summary>
    private bool HasUndefinedCoefficient()
    {
        bool IsMixed(Term term)
        {
            var symbols = ((Expr)(Series)term.Monomial).Symbols.ToList();
            var own = symbols.FindAll(constants.Contains);
            bool multipliesRunning = !IsExplicit && !own.All(link.IsConstant) && Quantity.In(symbols).Any(motion.Governs);
            return own.Count > 0 && (symbols.Any(start.Contains) || multipliesRunning);
        }
        return link.Difference.Entries.Any(entry => entry.Numerator.Terms.Any(IsMixed));
    }

    private bool IsFunctionOfTime(Atom clock)
    {
        bool HasPole(Expr entry) => entry.Numerator.Lowest[clock].Sign < 0 || entry.Denominator.Any(factor => factor.Base.DependsOn(clock));
        bool changes = link.Symbols.Contains(clock) || link.HasRate || Continues || (link.View.IsElliptic && link.Written.HasWaves());
        return changes && !link.Difference.Entries.Any(HasPole);
    }

    private Outcome Put(Obligation obligation, params IEnumerable<string> notes)
    {
        var guarded = link.Guarded(obligation, symbol => link.IsConstant(symbol) || constants.Contains(symbol) || isAccountedFor(symbol));
        return link.Claims("solution with free constants", guarded, notes) with { HasFreeConstants = true };
    }

    /// <summary>The link as one more formula of a solution.</summary>
    /// <param name="earlier">The formulas that it must agree with.</param>
    /// <param name="beside">A solution along other axes, which stays in force.</param>
    private Outcome Following(FreeConstants earlier, FreeConstants? beside = null)
    {
        var fresh = constants.FindAll(symbol => !earlier.Has(symbol.Key));
        var tied = earlier.Tie(general);
        var laterFixed = IsIntegrationStep(fresh) ? fresh : [];
        var matched = fitting!.Matched(tied, equation =>
            NamesStart && !equation.Symbols.Any(constants.Contains) ? laterFixed : start.Concat(laterFixed)
        );

        // Any relation between states holds for a chaser that stays at the origin; each constant may fix only one value.
        if (!IsExplicit || IsForAnyStart)
            matched = matched with { Given = [.. matched.Given.Take(tied.Given.Count + fresh.Count)] };

        var next = new FreeConstants(
            [.. matched.Given.Skip(general.Given.Count)],
            earlier.Names.Union(constants.Select(symbol => symbol.Key)),
            earlier.Solved.Union(link.Subject.Symbols)
        )
        {
            IsForAnyStart = earlier.IsForAnyStart || IsForAnyStart,
        };
        int valuesFixed = matched.Given.Count - tied.Given.Count;
        var outcome = Put(matched) with
        {
            Commit = () => link.Progress.Constants = next.With(beside) with { Last = link.Place.Chain },
            FitsLoosely = valuesFixed > 1,
        };
        if (!outcome.Fits)
            return outcome.Doubting(Doubt(fresh, continues: earlier != FreeConstants.None));
        string? reason = constants.Count == 0 ? UnstatedStart() : RepeatedWave(link, fresh);
        if (earlier.IsForAnyStart && Continues && fresh.Count > 0 && valuesFixed > fresh.Count)
            reason ??= "it agrees with the formulas before it only for a special start";
        bool isSteadyRate = IsExplicit && link.HasRate && link.Times.Count == 0 && !link.Written.HasWaves();
        if (isSteadyRate && fresh is [var only] && !Continues && !IsForAnyStart)
            reason ??= $"it would be a solution with any factor, since nothing says what {link.Spell(only)} is";
        return reason is null ? outcome : outcome with { Aside = Aside.Undecided, Reason = reason };
    }

    /// <summary>Why a solution with no constant may not be the one that is meant.</summary>
    private string? UnstatedStart()
    {
        if (link.Progress.Facts.InForce(link).Any(fact => fact.Zero.Symbols.Any(start.Contains)))
            return "it is a solution, but does not follow from the initial values given";
        bool isForced = link.Symbols.Any(link.IsForcing);
        return isForced && !Cues.Particular().IsMatch(link.Context)
            ? "it is a solution, but for a start that the document does not state"
            : null;
    }

    /// <summary>Why a solution such as A sin nt + B sin nt, though it is one, is not what is meant.</summary>
    public static string? RepeatedWave(Link link, List<Atom> fresh)
    {
        var waves = fresh
            .Select(symbol => link.Written.Map(entry => entry.Derivative(symbol)))
            .Where(factor => factor.HasWaves() && !factor.Symbols.Any(fresh.Contains))
            .ToList();
        bool repeats = waves
            .Index()
            .Any(pair => waves.Take(pair.Index).Any(other => other.IsSameAs(pair.Item) || other.IsSameAs(-pair.Item)));
        return repeats ? "it is a solution, but two of its constants multiply the same function" : null;
    }

    /// <summary>A formula that is not true with any initial state is refuted only if nothing else could make it so.</summary>
    private string? Doubt(List<Atom> fresh, bool continues)
    {
        var angles = link.Written.Entries.SelectMany(entry => entry.AllAtoms).Where(atom => atom.IsExponential).ToList();
        if (fresh.Find(symbol => angles.Any(angle => angle.DependsOn(symbol) && link.Times.Any(angle.DependsOn))) is { } frequency)
            return $"nothing says what {link.Spell(frequency)} is";
        bool hasOrbitalWave = link.View.IsElliptic || angles.Any(angle => angle.DependsOn(Atom.Rate) || link.View.HasUnitRate);
        bool isDeduced =
            continues
            && fresh.Count == 0
            && (Cues.Deduction().IsMatch(link.Context) || Earlier.Last!.Written.Group == link.Place.Chain.Written.Group);
        bool isIntegral = link.HasRate && link.Times.Count == 0 && Cues.Integration().IsMatch(link.Context);
        if (!hasOrbitalWave && !isDeduced && !isIntegral)
            return "it is no solution of the equations of motion, but may describe some other motion";

        // New constants may be tied to the old ones in a way that the text gives later.
        bool MultipliesTime(Atom symbol) => link.Written.Entries.Any(entry => entry.Derivative(symbol).Symbols.Any(link.Times.Contains));
        if (continues && fresh.Find(MultipliesTime) is { } loose)
            return $"it agrees with the formulas before it only if {link.Spell(loose)} is tied to their constants";
        return Cues.OtherModelIn(link.Context);
    }

    /// <summary>Whether the link is the formula before it, integrated, with a new constant that later steps will fix.</summary>
    private bool IsIntegrationStep(List<Atom> fresh)
    {
        if (fresh is not [var constant] || !link.Written.IsScalar || link.Progress.Previous is not { Written.IsScalar: true } previous)
            return false;
        var rate = Quantity.Rate(link.Difference[0, 0]);
        var isItsRate = new Obligation(rate, previous.Difference).Assuming(motion.HigherDerivatives(rate.Symbols));
        return link.Difference[0, 0].Derivative(constant).Constant is not null && Probe.Fits(isItsRate);
    }
}
