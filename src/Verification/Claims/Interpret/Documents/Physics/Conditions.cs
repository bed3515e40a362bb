namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The special starts of motion about a circular orbit, as hypotheses in a document's axes.</summary>
internal static class Conditions
{
    private static readonly Expr N = Atom.Rate;

    /// <summary>ẏ = −2nx in RSW, or −2ncx with J2: the secular term of y vanishes.</summary>
    public static Dictionary<Atom, Expr> NoDrift(Equations model, Axes axes, string instant) =>
        Solved(axes, instant, ('y', 1), model.System[4, 3], ('x', 0));

    /// <summary>ẋ = 0.</summary>
    public static Dictionary<Atom, Expr> Level(Axes axes, string instant) => Solving.Zeros(Component(axes, 'x', 1, instant).Symbols);

    /// <summary>4x + 2ẏ/n: the difference in semi-major axis, which is the height of the ellipse's centre.</summary>
    public static Expr Height(Axes axes, string instant) => 4 * Component(axes, 'x', 0, instant) + 2 * Component(axes, 'y', 1, instant) / N;

    /// <summary>ẏ = −3nx/2: a circular orbit at another height.</summary>
    public static Dictionary<Atom, Expr> Coelliptic(Axes axes, string instant) => Solved(axes, instant, ('y', 1), -3 * N / 2, ('x', 0));

    /// <summary>ẋ = ny/2: the ellipse's centre has no offset along track.</summary>
    public static Dictionary<Atom, Expr> Centred(Axes axes, string instant) => Solved(axes, instant, ('x', 1), N / 2, ('y', 0));

    public static IEnumerable<Dictionary<Atom, Expr>> CentredEllipse(Axes axes, string instant) =>
        [NoDrift(Equations.Circular, axes, instant), Centred(axes, instant)];

    /// <summary>The RSW component of the state, in the document's symbols.</summary>
    public static Expr Component(Axes axes, char rsw, int order, string instant) =>
        (Expr)StateReference.QuantityOf(axes.SlotOf(rsw), order).At(instant).Symbol * axes[axes.SlotOf(rsw)].Sign;

    private static Dictionary<Atom, Expr> Solved(
        Axes axes,
        string instant,
        (char Axis, int Order) subject,
        Expr factor,
        (char Axis, int Order) other
    )
    {
        var left = Component(axes, subject.Axis, subject.Order, instant);
        return Solving.ForFirst(left.Symbols, left - factor * Component(axes, other.Axis, other.Order, instant))!;
    }
}
