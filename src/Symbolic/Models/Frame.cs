namespace SymbolicRendezvous.Symbolic;

/// <summary>A rotating frame centred on the target. States are ordered positions first, then velocities.</summary>
public enum Frame
{
    /// <summary>x is radial, away from the central body; y is along track; z is along the orbit's angular momentum.</summary>
    Rsw,

    /// <summary>CCSDS LVLH: x is along track; y is against the angular momentum; z points to the central body.</summary>
    Lvlh,
}

/// <summary>An axis of some frame: its name, the RSW axis that it lies along, and which way it points.</summary>
internal sealed record Axis(char Name, char Rsw, int Sign);

internal static class Frames
{
    /// <summary>Those axes of the frame that lie along the given RSW axes.</summary>
    public static Axis[] Axes(this Frame frame, string rswAxes) =>
        frame == Frame.Rsw
            ? [.. rswAxes.Select(axis => new Axis(axis, axis, 1))]
            : [.. new Axis[] { new('x', 'y', 1), new('y', 'z', -1), new('z', 'x', -1) }.Where(axis => rswAxes.Contains(axis.Rsw))];

    /// <summary>Re-expresses along other axes, perhaps fewer, a matrix whose rows and columns each run over the RSW axes once or more.</summary>
    public static ExprMatrix FromRsw(Axis[] axes, ExprMatrix matrix, string rswAxes)
    {
        int m = axes.Length;
        if (matrix.IsScalar)
            return matrix;
        int Source(int index) => index / m * rswAxes.Length + rswAxes.IndexOf(axes[index % m].Rsw);
        return new(matrix.Rows / rswAxes.Length * m, matrix.Columns / rswAxes.Length * m, (i, j) =>
            axes[i % m].Sign == axes[j % m].Sign ? matrix[Source(i), Source(j)] : -matrix[Source(i), Source(j)]
        );
    }

    public static string Label(this Frame frame) => frame == Frame.Rsw ? "RSW" : "LVLH";
}
