namespace SymbolicRendezvous.Verification;

/// <summary>One way to take the rows and columns of a formula.</summary>
/// <param name="Frame">The frame that the axes are those of, unless <see cref="Turned"/> is set.</param>
/// <param name="Part">The RSW axes that are covered: all of the model's, or an uncoupled set such as "xy".</param>
/// <param name="Order">The order of the state.</param>
internal sealed record Reading(Frame Frame, string Part, StateOrder Order)
{
    /// <summary>For axes of neither frame: the RSW axis that x, y and z each lie along, in capitals where it is reversed.</summary>
    public string? Turned { get; init; }

    public Axis[] Axes =>
        Turned is null
            ? Frame.Axes(Part)
            :
            [
                .. Turned
                    .Select((along, i) => new Axis("xyz"[i], char.ToLowerInvariant(along), char.IsUpper(along) ? -1 : 1))
                    .Where(axis => Part.Contains(axis.Rsw)),
            ];

    /// <summary>What a report says of the reading, besides its frame.</summary>
    public IEnumerable<string> Notes(Derivation model)
    {
        if (Part != model.Axes)
            yield return Part == "xy" ? "in plane"
            : Part == "z" ? "across track"
            : $"for the axes {string.Join(", ", Axes.Select(axis => axis.Name))}";
        if (Order == StateOrder.ByAxis)
            yield return "state ordered by axis";
    }

    /// <summary>The readings that the options allow in a frame, the whole model first.</summary>
    public static IEnumerable<Reading> All(CheckedFile file, Frame frame)
    {
        var model = file.Model;
        var parts = model
            .System.Components()
            .Select(block => string.Concat(block.Where(i => i < model.Axes.Length).Select(i => model.Axes[i])));
        StateOrder[] orders = file.Order is { } given ? [given] : [StateOrder.PositionsFirst, StateOrder.ByAxis];
        return parts
            .Prepend(model.Axes)
            .Distinct()
            .SelectMany(part => orders.Take(part.Length).Select(order => new Reading(frame, part, order)));
    }

    public static Frame[] Frames(CheckedFile file) => file.Options.Frame is { } given ? [given] : [Frame.Rsw, Frame.Lvlh];

    /// <summary>The readings in which the axes are dealt out in a way of neither frame, as some older books do.</summary>
    public static IEnumerable<Reading> Unusual(CheckedFile file) =>
        file.Options.Frame is not null
            ? []
            : from turned in new[] { "yxz", "yXz", "xzy", "Xzy", "zxy", "zXy", "zyx", "zyX" }
              from reading in All(file, Frame.Rsw)
              select reading with
              {
                  Turned = turned,
              };

    public string DescribeAxes() =>
        string.Join(
            ", ",
            Axes.Select(axis =>
                $"{axis.Name} {(axis.Rsw == 'x' ? axis.Sign > 0 ? "radially out" : "radially in" : axis.Rsw == 'y' ? "along track" : "across track")}"
            )
        );

    /// <summary>Where the state's k-th component, in this order, stands when positions come first.</summary>
    public int Source(int k) => Order == StateOrder.ByAxis ? k / 2 + k % 2 * Part.Length : k;

    public ExprMatrix Express(ExprMatrix rsw, string modelAxes)
    {
        var turned = Symbolic.Frames.FromRsw(Axes, rsw, modelAxes);
        int[] Indices(int count) => [.. Enumerable.Range(0, count).Select(k => count == 2 * Part.Length ? Source(k) : k)];
        return turned.Pick(Indices(turned.Rows), Indices(turned.Columns));
    }
}
