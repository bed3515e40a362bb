namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>The parts that rows and columns have in the equations of a <see cref="TurningFrame"/>.</summary>
internal sealed record TurningFrameParts(Axes Axes, Role?[] Outputs, Role?[] Inputs, Func<int, int, double> Value)
{
    private readonly int[] slots = [Axes.SlotOf('x'), Axes.SlotOf('y'), Axes.SlotOf('z')];

    public int RowOf(int rswAxis) => Array.IndexOf(Outputs, (Role?)new Role(1, slots[rswAxis]));

    public int ColumnOf(int component) => Array.IndexOf(Inputs, (Role?)new Role(component / 3, slots[component % 3]));

    public int SignOf(int axis, int component) => Axes[slots[axis]].Sign * Axes[slots[component % 3]].Sign;

    public IEnumerable<(int Row, int Column)> Cells() =>
        from row in Enumerable.Range(0, Outputs.Length)
        from column in Enumerable.Range(0, Inputs.Length)
        where Outputs[row] is not null && Inputs[column] is not null
        select (row, column);

    public double[,] InRsw()
    {
        var written = new double[3, 6];
        for (int k = 0; k < written.Length; k++)
        {
            var (axis, component) = Math.DivRem(k, 6);
            if (RowOf(axis) >= 0 && ColumnOf(component) >= 0)
                written[axis, component] = SignOf(axis, component) * Value(RowOf(axis), ColumnOf(component));
        }
        return written;
    }

    /// <summary>The right value of a cell, from the right coefficients in RSW. The rate of a position is its velocity.</summary>
    public T Expected<T>(int row, int column, T[] coefficients, T one, Func<T, T> negate)
    {
        const int AlwaysZero = 2;
        var (output, input) = (Outputs[row]!.Value, Inputs[column]!.Value);
        if (output.Group == 0)
            return input == output with { Group = 1 } ? one : coefficients[AlwaysZero];
        int axis = Axes[output.Slot].Rsw - 'x';
        int component = 3 * input.Group + Axes[input.Slot].Rsw - 'x';
        return SignOf(axis, component) > 0 ? coefficients[6 * axis + component] : negate(coefficients[6 * axis + component]);
    }
}
