namespace SymbolicRendezvous.Verification.Claims;

/// <summary>The RSW axis that one of a file's axes lies along, and which way it points.</summary>
internal readonly record struct Axis(char Rsw, int Sign);

/// <summary>Where a file's x, y and z point: a signed permutation of the RSW axes.</summary>
/// <param name="Code">The RSW axis that x, y and z each lie along, as a capital where it is reversed.</param>
internal sealed record Axes(string Code)
{
    public static Axes Rsw { get; } = new("xyz");

    public static Axes Lvlh { get; } = new("yZX");

    /// <summary>
    /// One right-handed choice for each way that the linear equations can look, RSW and LVLH first. Reversing the cross-track
    /// axis, or both others at once, changes no equation.
    /// </summary>
    public static IReadOnlyList<Axes> All { get; } =
    [.. "xyz yZX XyZ yzx yxZ yXz xZy Xzy zxy ZXy Zyx zyX".Split(' ').Select(code => new Axes(code))];

    /// <summary>The frame, if these axes are those of one that has a name.</summary>
    public Frame? Frame =>
        LooksLike(Rsw) ? Symbolic.Frame.Rsw
        : LooksLike(Lvlh) ? Symbolic.Frame.Lvlh
        : null;

    /// <summary>Whether these differ from a named frame only by the sign of the Coriolis terms, as a slip might make them.</summary>
    public bool IsMirrorOfNamedFrame => Frame is null && (HasOrderOf(Rsw) || HasOrderOf(Lvlh));

    /// <summary>The file's axis 0, 1 or 2.</summary>
    public Axis this[int slot] => new(char.ToLowerInvariant(Code[slot]), char.IsUpper(Code[slot]) ? -1 : 1);

    public static Axes Of(Frame frame) => frame == Symbolic.Frame.Rsw ? Rsw : Lvlh;

    /// <summary>Which of the file's axes lies along an RSW axis.</summary>
    public int SlotOf(char rsw) => Code.IndexOf(rsw, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the linear equations are the same in both.</summary>
    public bool LooksLike(Axes other) => HasOrderOf(other) && CoriolisSign == other.CoriolisSign;

    /// <summary>Whether each axis lies along the same line in both, whichever way it points.</summary>
    public bool HasOrderOf(Axes other) => Code.Equals(other.Code, StringComparison.OrdinalIgnoreCase);

    public override string ToString() =>
        Frame?.ToString().ToUpperInvariant()
        ?? string.Join(", ", Enumerable.Range(0, 3).Select(slot => $"{"xyz"[slot]} {Direction(Code[slot])}"));

    private int CoriolisSign => this[SlotOf('x')].Sign * this[SlotOf('y')].Sign;

    private static string Direction(char code) =>
        code switch
        {
            'x' => "radially out",
            'X' => "radially in",
            'y' => "along track",
            'Y' => "against the motion",
            _ => "across track",
        };
}
