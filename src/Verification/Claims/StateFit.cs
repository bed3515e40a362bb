namespace SymbolicRendezvous.Verification;

/// <summary>A relation between states, held against one <see cref="Trajectory"/>.</summary>
internal sealed class StateFit
{
    private const string Aim = "f";

    private StateFit(
        Sides sides,
        Reading reading,
        ExprMatrix residual,
        Trajectory trajectory,
        IReadOnlyList<Expr> durations,
        bool byWaypoints
    )
    {
        (Sides, Reading, Durations) = (sides, reading, durations);
        var user = sides.User;
        Mentioned = [.. residual.Symbols.Where(user.States.ContainsKey)];
        var error = residual.Substitute(Mentioned.ToDictionary(symbol => symbol, symbol => trajectory.ValueOf(user.States[symbol])));
        var absent = trajectory
            .End.Where(symbol =>
                byWaypoints
                && error.Symbols.Contains(symbol)
                && !Mentioned.Any(other => user.States[other] with { Axis = 'r' } == user.States[symbol] with { Axis = 'r' })
            )
            .ToList();
        if (
            absent.Count > 0
            && error.Substitute(absent.ToDictionary(symbol => symbol, _ => Expr.Zero)) is var atRest
            && (atRest.IsZero || Mentioned.All(symbol => user.States[symbol].Index != Aim))
        )
        {
            error = atRest;
            Notes.AddRange(absent.Select(symbol => user.States[symbol].Order == 0 ? "aiming at the origin" : "ending at rest").Distinct());
        }
        if (
            sides.Binding.LacksRate
            && !error.IsZero
            && error.Map(Comparison.AtUnitRate) is var unit
            && (unit.IsZero || user.File.HasUnitRate)
        )
            (error, NeedsUnitRate) = (unit, true);
        Error = error;
        Terms = [.. error.Entries.SelectMany((entry, row) => entry.Symbols.Where(user.States.ContainsKey).Select(symbol => (row, symbol)))];
        Faults = Math.Max(Terms.Count, error.IsZero ? 0 : 1);
        Subject =
            Mentioned.Any(symbol => user.States[symbol].Order == 2) || durations.Count == 0 ? "equation of motion"
            : Notes.Count > 0
            || Mentioned.Any(symbol => user.States[symbol].Side != "")
            || sides.Left.Symbols.All(symbol => !trajectory.IsLast(user.States.GetValueOrDefault(symbol)))
                ? "targeting formula"
            : "solution";
    }

    public Sides Sides { get; }

    public Reading Reading { get; }

    public IReadOnlyList<Expr> Durations { get; }

    /// <summary>The state symbols in the formula.</summary>
    public HashSet<Atom> Mentioned { get; }

    /// <summary>Left minus right along the trajectory, in its free symbols.</summary>
    public ExprMatrix Error { get; }

    /// <summary>The free symbols whose coefficient is wrong, by row.</summary>
    public List<(int Row, Atom Symbol)> Terms { get; }

    public int Faults { get; }

    public bool NeedsUnitRate { get; }

    public string Subject { get; }

    public List<string> Notes { get; } = [];

    /// <summary>The fits worth trying, up to the first exact one. None if the formula is no linear law of the motion.</summary>
    public static IEnumerable<StateFit> All(Sides sides, Reading reading)
    {
        var user = sides.User;
        var residual = ExprMatrix.Column((sides.Left - sides.Right).Map(sides.Binding.Apply).Entries);
        if (residual.IsZero || !residual.Entries.All(entry => IsLinear(entry, user)))
            return [];

        // Impulses are often numbered apart from the states, as Δv₁ at r₀, so an index that no state shares may be either end.
        var symbols = residual.Symbols.Where(user.States.ContainsKey).ToLookup(symbol => user.States[symbol].Side == "Δ");
        List<string> ends = [.. symbols[false].Select(symbol => user.States[symbol].Index).Distinct().OrderBy(Instants.Rank)];
        if (
            ends.Count is not (1 or 2)
            || symbols[true].Select(symbol => user.States[symbol].Index).Distinct().ToList() is not [var own]
            || ends.Contains(own)
        )
            return All(sides, reading, residual);
        string[] choices = own is "1" or "" ? [.. ends] : [ends.Count == 2 ? ends[1] : own];
        return choices.SelectMany(index =>
            All(
                sides,
                reading,
                residual.Substitute(
                    symbols[true].ToDictionary(symbol => symbol, symbol => (Expr)user.Component(user.States[symbol] with { Index = index }))
                )
            )
        );
    }

    private static IEnumerable<StateFit> All(Sides sides, Reading reading, ExprMatrix residual)
    {
        var user = sides.User;
        var written = residual.Symbols.Where(user.States.ContainsKey).Select(symbol => user.States[symbol]).ToHashSet();
        if (written.Count == 0)
            throw new UnsupportedException("the states cancel out of it");
        List<string> instants = [.. written.Select(state => state.Index).Distinct().OrderBy(Instants.Rank)];
        bool spansTime =
            residual.Entries.Any(entry => entry.AllAtoms.Any(atom => atom.IsExponential))
            && (user.File.Model.AnomalyRate is null || written.All(state => state.Order < 2));
        bool isLaw =
            written.Any(state => state.Order == 2)
            || spansTime
            || (instants.Count > 1 && residual.Symbols.Any(sides.Binding.Time.DependsOn));
        if (!isLaw && instants.Count == 1 && IsWrongDriftCondition(residual, written, user))
            throw new UnsupportedException(
                "it relates the radial position to the along-track velocity, but is not the condition for no drift"
            );
        if (!isLaw && (instants.Count == 1 || !residual.Symbols.Contains(Atom.Rate)))
            yield break;
        if (instants.Count > 3 || (instants.Count == 3 && instants.Contains("")))
            throw new UnsupportedException("it relates states at more instants than can be followed");
        bool aimsAtOrigin = instants.Count == 1 && spansTime;
        if (
            aimsAtOrigin
            && (instants[0] == Aim || sides.Left.Symbols.Any(symbol => user.States.GetValueOrDefault(symbol) is { Order: not 1 }))
        )
            throw new UnsupportedException("it does not relate the state to an earlier one, such as x_0");
        if (aimsAtOrigin)
            instants.Add(Aim);
        if (instants.Count > 2 && user.File.Model.AnomalyRate is not null)
            throw new UnsupportedException("several legs are not followed for a time-varying model");

        // Only formulas in positions need the inverse, which is dear for some models.
        bool hasInverse = residual.Entries.Any(entry => entry.Denominator.Any(factor => factor.Base.Atoms.Any(atom => atom.IsExponential)));
        foreach (var durations in Legs(sides, instants))
        {
            foreach (
                bool byWaypoints in aimsAtOrigin ? [true]
                : instants.Count > 1 && hasInverse ? [true, false]
                : new[] { false }
            )
            {
                foreach (
                    bool bareIsAfter in written.Any(state => state is { Order: 1, Side: "" })
                    && (hasInverse || written.Any(state => state.Side != ""))
                        ? [false, true]
                        : new[] { false }
                )
                {
                    var fit = new StateFit(
                        sides,
                        reading,
                        residual,
                        new(user, reading, written, instants, durations, byWaypoints, bareIsAfter),
                        durations,
                        byWaypoints
                    );
                    if (!isLaw && fit.Faults > 0)
                        throw new UnsupportedException(
                            "it relates states at different instants with no time in it, and does not hold for all times"
                        );
                    yield return fit;
                    if (fit.Faults == 0)
                        yield break;
                }
            }
        }
    }

    /// <summary>In Clohessy–Wiltshire motion, nothing drifts if ẏ + 2nx = 0.</summary>
    private static bool IsWrongDriftCondition(ExprMatrix residual, HashSet<StateName> written, UserEvaluator user) =>
        user.File.Model == Model.ClohessyWiltshire.Derivation
        && residual.IsScalar
        && residual.Symbols.Contains(Atom.Rate)
        && written.OrderBy(state => state.Order).ToList() is [{ Axis: 'x', Order: 0 } x, { Axis: 'y', Order: 1, Side: not "Δ" } y]
        && !residual[0, 0].Derivative(user.Component(x)).IsSameAs(residual[0, 0].Derivative(user.Component(y)) * 2 * Atom.Rate);

    private static bool IsLinear(Expr entry, UserEvaluator user) =>
        !entry.Denominator.Any(factor => user.States.Keys.Any(factor.Base.DependsOn))
        && !entry.Numerator.Atoms.Any(atom => atom.Inner is not null && user.States.Keys.Any(atom.DependsOn))
        && entry.Numerator.Terms.All(term =>
            term.Monomial.Where(power => user.States.ContainsKey(power.Atom)).Powers is [] or [{ Whole: 1 }]
        );

    /// <summary>The ways to give each leg its duration from the arguments in the formula.</summary>
    private static IEnumerable<Expr[]> Legs(Sides sides, List<string> instants)
    {
        static string Bare(string index) => string.Concat(index.Where(c => c is not ('(' or ')' or ',')));
        static string IndexOf(Node node) =>
            node is Name name ? Bare(name.Text.Split('_', 2).ElementAtOrDefault(1) ?? "")
            : node is Sum { Terms: [Name later, Negation { Operand: Name earlier }] } ? IndexOf(earlier) + IndexOf(later)
            : "";
        Expr Fresh(int leg) => Expr.Symbol($"{Binding.UnwrittenLeg}{instants[leg]},{instants[leg + 1]}");
        var arguments = sides
            .Arguments.Select(argument => (Index: IndexOf(argument.Node), Value: sides.Binding.Apply(argument.Value)))
            .ToList();
        Expr?[] named = [.. instants.Zip(instants.Skip(1), (from, to) => arguments.Find(argument => argument.Index == from + to).Value)];

        if (named.Length == 0)
            return
            [
                [],
            ];
        if (named.Any(duration => duration is not null))
            return
            [
                [.. named.Select((duration, leg) => duration ?? Fresh(leg))],
            ];
        if (named.Length == 1)
            return arguments.Count <= 1
                ?
                [
                    [sides.Binding.Time],
                ]
                : arguments.Select(argument => new[] { argument.Value });
        return arguments.OrderBy(argument => Instants.Rank(argument.Index)).ToList() switch
        {
            [] or [{ Index: "" }] =>
            [
                [sides.Binding.Time, sides.Binding.Time],
            ],
            [var only] =>
            [
                [only.Value, Fresh(1)],
                [Fresh(0), only.Value],
            ],
            [{ Index: "" } a, { Index: "" } b] =>
            [
                [a.Value, b.Value],
                [b.Value, a.Value],
            ],
            [var a, var b] =>
            [
                [a.Value, b.Value],
            ],
            _ => throw new UnsupportedException("it has more durations than legs"),
        };
    }
}
