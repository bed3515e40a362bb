namespace SymbolicRendezvous.Verification.Claims;

/// <summary>One component of a state vector.</summary>
/// <param name="Slot">The file's axis: 0 for x, 1 for y, 2 for z.</param>
/// <param name="Order">0 for a position, 1 for a velocity.</param>
/// <param name="RatePower">The power of the mean motion that it is multiplied by, as in ẋ/n.</param>
internal readonly record struct Component(int Slot, int Order, int RatePower = 0);

/// <summary>What the rows and columns of a file's matrices stand for.</summary>
/// <param name="Axes">Where the axes point.</param>
/// <param name="State">The components of the state vector, in order.</param>
internal sealed record Layout(Axes Axes, IReadOnlyList<Component> State)
{
    /// <summary>The axes that are covered, in the order of the state's positions.</summary>
    public IReadOnlyList<int> Slots => [.. State.Where(part => part.Order == 0).Select(part => part.Slot)];

    /// <summary>What a report says of the layout, besides its axes.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            if (Slots.Count < 3)
                yield return Slots.Any(slot => Axes[slot].Rsw == 'z') ? "across track" : "in plane";
            if (Slots.Count > 1 && State[1].Order == 1)
                yield return "state ordered by axis";
            if (State.Any(part => part.RatePower != 0))
                yield return "state scaled by the mean motion";
        }
    }

    /// <param name="axes">Where the axes point.</param>
    /// <param name="part">The RSW axes to cover, such as "xy".</param>
    /// <param name="order">The order of the state.</param>
    public static Layout Of(Axes axes, string part, StateOrder order)
    {
        var slots = part.Select(axes.SlotOf).Order().ToList();
        var positions = slots.Select(slot => new Component(slot, 0));
        return new(
            axes,
            order == StateOrder.ByAxis
                ? [.. positions.SelectMany(position => new[] { position, position with { Order = 1 } })]
                : [.. positions, .. slots.Select(slot => new Component(slot, 1))]
        );
    }

    /// <summary>The RSW axes of a whole model, and then each uncoupled set of them.</summary>
    public static IEnumerable<string> Parts(Equations model) =>
        model
            .System.Components()
            .Select(block => string.Concat(block.Where(i => i < model.Axes.Length).Select(i => model.Axes[i])))
            .Prepend(model.Axes)
            .Distinct();

    /// <summary>One of a model's matrices in this layout, at the time t.</summary>
    /// <param name="model">The model.</param>
    /// <param name="name">One of <see cref="Model.FormulaNames"/>, or "input" for B.</param>
    public ExprMatrix Matrix(Equations model, string name)
    {
        int m = model.Axes.Length;
        if (name == "det")
            return Matrix(model, "phi_rv").Determinant();
        if (name == "upsilon")
            return ExprMatrix.Stack([.. "1234".Select(digit => Matrix(model, name + digit))]);
        var rsw = name == "input" ? ExprMatrix.Stack(ExprMatrix.Zeros(m, m), ExprMatrix.Identity(m)) : model[name];
        return Express(rsw, model.Axes, name);
    }

    /// <summary>Re-expresses a matrix whose rows and columns each run over a whole RSW state, or over one vector.</summary>
    public ExprMatrix Express(ExprMatrix rsw, string modelAxes, string name)
    {
        int m = modelAxes.Length;
        if (Slots.Any(slot => !modelAxes.Contains(Axes[slot].Rsw)))
            throw new UnsupportedException("the model lacks one of the axes");

        // A block is scaled as its part of the state is; an input is not scaled at all.
        IReadOnlyList<Component> Along(int size, int letter) =>
            size == 2 * m ? State
            : name.StartsWith("phi_", StringComparison.Ordinal) && name[letter] == 'v' ? [.. Slots.Select(Velocity)]
            : [.. Slots.Select(slot => new Component(slot, 0))];
        Component Velocity(int slot) => State.First(part => part.Slot == slot && part.Order == 1) with { Order = 0 };
        int Source(Component part) => part.Order * m + modelAxes.IndexOf(Axes[part.Slot].Rsw);
        var rows = Along(rsw.Rows, 4);
        var columns = Along(rsw.Columns, 5);
        return new(rows.Count, columns.Count, (i, j) =>
        {
            var entry = rsw[Source(rows[i]), Source(columns[j])];
            int power = rows[i].RatePower + (name == "noise" ? 1 : -1) * columns[j].RatePower;
            if (power != 0)
                entry *= ((Expr)Atom.Rate).Pow(power);
            return Axes[rows[i].Slot].Sign == Axes[columns[j].Slot].Sign ? entry : -entry;
        });
    }
}
