namespace SymbolicRendezvous.Symbolic;

/// <summary>A rotating frame centred on the target. States are ordered positions first, then velocities.</summary>
public enum Frame
{
    /// <summary>x is radial, away from the central body; y is along track; z is along the orbit's angular momentum.</summary>
    Rsw,

    /// <summary>CCSDS LVLH: x is along track; y is against the angular momentum; z points to the central body.</summary>
    Lvlh,
}

internal static class Frames
{
    /// <summary>For each axis of the frame, the RSW axis that it lies along and its sign.</summary>
    public static (char Name, char Rsw, int Sign)[] Axes(this Frame frame, string rswAxes) =>
        frame == Frame.Rsw
            ? [.. rswAxes.Select(axis => (axis, axis, 1))]
            : [.. new (char Name, char Rsw, int Sign)[] { ('x', 'y', 1), ('y', 'z', -1), ('z', 'x', -1) }.Where(axis => rswAxes.Contains(axis.Rsw))];

    /// <summary>Re-expresses an RSW matrix whose rows and columns each run over the axes once or several times.</summary>
    public static ExprMatrix FromRsw(this Frame frame, ExprMatrix matrix, string rswAxes)
    {
        if (frame == Frame.Rsw || matrix.IsScalar) return matrix;
        var axes = frame.Axes(rswAxes);
        int Source(int index) => index - index % axes.Length + rswAxes.IndexOf(axes[index % axes.Length].Rsw);
        return new(matrix.Rows, matrix.Columns, (i, j) => matrix[Source(i), Source(j)] * (axes[i % axes.Length].Sign * axes[j % axes.Length].Sign));
    }

    public static string Label(this Frame frame) => frame == Frame.Rsw ? "RSW" : "LVLH";
}
