namespace SymbolicRendezvous.Verification.Claims.Documents;

// The state and the costate, in whole or in part.
internal sealed partial class ModelValuer
{
    /// <summary>Whether Δy is y − y₀: the document has no equation of motion in Δy, and the formula has a cause for the change.</summary>
    public bool TakesDeltaAsChange => !HasDeltaCoordinates && Chain.Names.Any(IsCauseOfChange);

    private bool HasDeltaCoordinates => "xyz".Any(axis => progress.Names.Varies("Delta" + axis));

    private bool IsCauseOfChange(Name name) =>
        conventions.States.Find(name, false) is { Family: "", Instant: Quantity.Start } or { Side: Quantity.Jump }
        || Orbit.IsHeight(name.Text)
        || ImpulseRule.IsImpulse(Atom.Symbol(name.Text));

    private Meaning? State(Name name)
    {
        if (RunTogether(name) is { } scaled)
            return scaled;
        if (Reference(name) is not { } state)
            return null;
        if (state is { Kind: StateKind.Coordinate, Order: 0, Instant: Quantity.Now, Family: "Delta" } && TakesDeltaAsChange)
        {
            var position = StateReference.QuantityOf(state.Slot, 0);
            return new(position.Symbol - (Expr)position.At(Quantity.Start).Symbol);
        }

        ExprMatrix value = state.Kind switch
        {
            StateKind.Coordinate => Component(state, state.Slot, state.Order),
            StateKind.Vector => ExprMatrix.Column([.. Layout.Slots.Select(slot => Component(state, slot, state.Order))]),
            _ => ExprMatrix.Column([
                .. Layout.State.Select(part => Component(state, part.Slot, part.Order + state.Order) * N.Pow(part.RatePower)),
            ]),
        };
        if (conventions.States.ArcRadius is { } radius && name.Text.StartsWith("deltatheta", StringComparison.Ordinal))
            value *= 1 / Scalar(new Name(radius));
        return new(value, state.Instant, state.Side);
    }

    /// <summary>In plain text people run the rate together with a state: nx, nvy, ncy.</summary>
    private Meaning? RunTogether(Name name)
    {
        if (
            Chain.Markup != Markup.Plain
            || name.Text is not [var first, 'x' or 'y' or 'z' or 'v' or 'c', ..]
            || !conventions.IsRate($"{first}")
        )
            return null;
        bool hasJ2Constant = name.Text[1] == 'c';
        string tail = name.Text[(hasJ2Constant ? 2 : 1)..];
        if (tail == "" || State(name with { Text = tail }) is not { Value.IsScalar: true } state)
            return null;
        return state with { Value = state.Value * (hasJ2Constant ? N * Scalar(new Name("c")) : N) };
    }

    /// <summary>What a name refers to, given the others in its formula.</summary>
    private StateReference? Reference(Name name)
    {
        if (conventions.States.Find(name, view.HasPlainVectors) is not { } state)
            return DeclaredState(name);
        var parts = NameParts.Of(name.Text);
        if (parts.Stem == "x" && view.HasPlainState && state is { Kind: StateKind.Coordinate, Order: 0 })
            state = state with { Kind = StateKind.Whole };

        // Beside a vector v, x is the position alone.
        bool IsVelocity(Name other) =>
            conventions.States.Find(other, false) is { Kind: StateKind.Vector, Order: 1, Side: not Quantity.Jump }
            || (other.IsBold && parts.Increment != "" && other.Text.StartsWith(parts.Increment + "v", StringComparison.Ordinal));
        if (parts.Stem == "x" && state.Kind == StateKind.Whole && Chain.Names.Any(IsVelocity))
            return state with { Kind = StateKind.Vector };

        // Beside a relative position Δr, Δv is the relative velocity, and no impulse.
        bool IsRelativePosition(Name other) =>
            conventions.States.Find(other, false) is { Family: "Delta", Order: 0 } position
            && (state.Kind != StateKind.Coordinate || HasDeltaCoordinates || position.Instant != Quantity.Now);
        return state.Side == Quantity.Jump && Chain.Names.Any(IsRelativePosition) ? state with { Side = "", Family = "Delta" } : state;
    }

    /// <summary>A name that the document gives to its state vector, such as s.</summary>
    private StateReference? DeclaredState(Name name)
    {
        bool isSine = name is { Text: "s", IsBold: false } && Chain.Names.Any(other => other.Text == "c");
        if (isSine || !(name.IsBold || view.HasPlainVectors))
            return null;
        string? instant = progress
            .StateVectors.Names.Select(stem => StateNames.InstantOfVariant(name.Text, stem))
            .FirstOrDefault(found => found is not null);
        return instant is null ? null : new(StateKind.Whole, 0, 0, instant, name.Side);
    }

    private Expr Component(StateReference state, int slot, int order)
    {
        Expr Symbol(int derivative) =>
            (
                StateReference.QuantityOf(slot, derivative, state.IsCostate) with
                {
                    Side = state.Side == Quantity.Jump ? state.Side : "",
                }
            ).Symbol;
        if (!IsScaled(state))
            return Symbol(order);
        var value = Rho * Symbol(0);
        for (int i = 0; i < order; i++)
            value = Quantity.Rate(value) / PrimeRate;
        return value;
    }

    /// <summary>Where a formula has two sets of coordinates, the accented ones are the scaled ones.</summary>
    private bool IsScaled(StateReference state)
    {
        static bool IsAccented(StateReference? reference) => reference?.Family is "tilde" or "bar";
        return view.IsScaled
            && !state.IsCostate
            && (IsAccented(state) || !Chain.Names.Any(name => IsAccented(conventions.States.Find(name, false))));
    }
}
