namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Linear equations s′ = Fs + g in a document's own symbols: a model along its axes, that model's adjoint, or its own system.</summary>
internal sealed class Motion
{
    private readonly Lazy<ExprMatrix> phi;
    private readonly Lazy<ExprMatrix> response;

    private Motion(IReadOnlyList<Quantity> state, ExprMatrix system, Func<ExprMatrix> phi, Expr? anomalyRate)
    {
        State = state;
        System = system;
        AnomalyRate = anomalyRate;
        this.phi = new(phi, LazyThreadSafetyMode.PublicationOnly);
        response = new(() => this.phi.Value.Map(entry => entry.Integral(Atom.Time)), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The components of s, at the running time.</summary>
    public IReadOnlyList<Quantity> State { get; }

    /// <summary>df/dt, if F depends on the true anomaly f.</summary>
    public Expr? AnomalyRate { get; }

    /// <summary>F.</summary>
    public ExprMatrix System { get; }

    /// <summary>The symbols in F.</summary>
    public IEnumerable<Atom> Parameters => System.Symbols;

    /// <summary>g, where the equations are the document's own and so come with it.</summary>
    public ExprMatrix? OwnForcing { get; private init; }

    public static Motion Of(Equations model, Axes axes)
    {
        var layout = Layout.Of(axes, model.Axes, StateOrder.PositionsFirst);
        var state = layout.State.Select(part => StateReference.QuantityOf(part.Slot, part.Order)).ToList();
        return new(
            state,
            Matrix(layout, model, "system"),
            () => Matrix(layout, model, "phi"),
            model.AnomalyRate is null ? null : Orbit.Turn
        );
    }

    /// <summary>λ′ = −Fᵀλ, whose transition matrix is Φᵀ(−t).</summary>
    public static Motion AdjointOf(Equations model, Axes axes)
    {
        var layout = Layout.Of(axes, model.Axes, StateOrder.PositionsFirst);
        var state = layout.State.Select(part => StateReference.QuantityOf(part.Slot, part.Order, isCostate: true)).ToList();
        return new(
            state,
            -Matrix(layout, model, "system").Transpose,
            () => ModelMatrices.Get(model, layout, "adjoint"),
            model.AnomalyRate is null ? null : Orbit.Turn
        );
    }

    /// <summary>A document's own equations; null unless they are linear with constant coefficients, and there is one for each quantity.</summary>
    /// <param name="highest">For each quantity's highest derivative, what it equals.</param>
    public static Motion? OfOwn(IReadOnlyDictionary<Quantity, Expr> highest)
    {
        var state = highest.Keys.SelectMany(top => Enumerable.Range(0, top.Order).Select(order => top with { Order = order })).ToList();
        if (state.Count > 6)
            return null;
        var rates = ExprMatrix.Column(state.ConvertAll(part => highest.GetValueOrDefault(part.Next()) ?? part.Next().Symbol));
        var system = new ExprMatrix(state.Count, state.Count, (i, j) => rates[i, 0].Derivative(state[j].Symbol));
        var forcing = rates - system * ExprMatrix.Column(state.ConvertAll(part => (Expr)part.Symbol));
        bool Changes(Atom symbol) => symbol.Equals(Atom.Time) || Quantity.Of(symbol)?.Instant == Quantity.Now;
        if (system.Symbols.Concat(forcing.Symbols).Any(Changes) || system.HasWaves())
            return null;
        return new(state, system, () => system.Exponential(Atom.Time), null) { OwnForcing = forcing };
    }

    public bool Governs(Quantity quantity) => State.Any(part => part.Name == quantity.Name);

    public ExprMatrix StateAt(string instant) => ExprMatrix.Column([.. State.Select(part => (Expr)part.At(instant).Symbol)]);

    /// <summary>g, for accelerations along the document's axes.</summary>
    public ExprMatrix Forcing(IReadOnlyDictionary<int, Expr> accelerations) =>
        OwnForcing
        ?? ExprMatrix.Column([
            .. State.Select(part =>
                part.Order == 1 && StateReference.SlotOf(part) is { } slot ? accelerations.GetValueOrDefault(slot, 0) : 0
            ),
        ]);

    public ExprMatrix Transition(Expr duration) => ModelMatrices.At(AnomalyRate is not null, phi.Value, duration);

    /// <summary>What a constant g adds to the state over a duration.</summary>
    public ExprMatrix Response(Expr duration, ExprMatrix forcing) =>
        forcing.IsZero ? forcing
        : AnomalyRate is null ? ModelMatrices.At(false, response.Value, duration) * forcing
        : throw new UnsupportedException("no closed form of the forced motion is derived for a time-varying model");

    /// <summary>The equations as hypotheses: each derivative among the symbols that is not part of the state, in terms of the state.</summary>
    /// <param name="symbols">The symbols.</param>
    /// <param name="forcing">g; null if nothing is applied.</param>
    public Dictionary<Atom, Expr> HigherDerivatives(IEnumerable<Atom> symbols, ExprMatrix? forcing = null)
    {
        forcing ??= Forcing(new Dictionary<int, Expr>());
        var values = new Dictionary<Atom, Expr>();
        foreach (var quantity in Quantity.In(symbols).Where(Governs))
        {
            var top = State.Last(part => part.Name == quantity.Name);
            if (quantity.Order <= top.Order)
                continue;
            Expr value = top.Symbol;
            for (int order = top.Order; order < quantity.Order; order++)
                value = Rate(value, forcing);
            values[quantity.Symbol] = Quantity.Move(value, quantity.Instant);
        }
        return values;
    }

    private static ExprMatrix Matrix(Layout layout, Equations model, string name)
    {
        using var effort = Effort.Unbounded();
        return model.AnomalyRate is null ? layout.Matrix(model, name) : layout.Matrix(model, name).Substitute(Orbit.RateInK);
    }

    /// <summary>The derivative along the motion of a function of the state and the time.</summary>
    private Expr Rate(Expr expr, ExprMatrix forcing)
    {
        var rates = System * StateAt(Quantity.Now) + forcing;
        var terms = State.Select((part, i) => expr.Derivative(part.Symbol) * rates[i, 0]).Append(expr.Derivative(Atom.Time));
        return Expr.Sum(AnomalyRate is null ? terms : terms.Append(expr.Derivative(Ellipse.Anomaly) * AnomalyRate));
    }
}
