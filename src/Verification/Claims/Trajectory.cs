namespace SymbolicRendezvous.Verification;

/// <summary>
/// The meaning of every state symbol of a formula along a true trajectory with an impulse at each instant, in terms of free
/// ones: either the first position and the velocities that legs start with, or all the positions.
/// </summary>
internal sealed class Trajectory
{
    private readonly UserEvaluator user;
    private readonly Reading reading;
    private readonly List<string> instants;
    private readonly HashSet<StateName> written;
    private readonly bool bareIsAfter;
    private readonly List<(ExprMatrix Position, ExprMatrix Before, ExprMatrix After)> nodes = [];

    /// <param name="user">What evaluated the formula.</param>
    /// <param name="reading">Its axes.</param>
    /// <param name="written">Its state symbols.</param>
    /// <param name="instants">Their indices, in order of time.</param>
    /// <param name="durations">The length of each leg.</param>
    /// <param name="byWaypoints">Whether the positions are the free symbols.</param>
    /// <param name="bareIsAfter">Where a velocity with no + or − could be either, whether it is the one after the impulse.</param>
    public Trajectory(
        UserEvaluator user,
        Reading reading,
        HashSet<StateName> written,
        List<string> instants,
        IReadOnlyList<Expr> durations,
        bool byWaypoints,
        bool bareIsAfter
    )
    {
        (this.user, this.reading, this.written, this.instants, this.bareIsAfter) = (
            user,
            reading with
            {
                Order = default,
            },
            written,
            instants,
            bareIsAfter
        );
        ExprMatrix Of(string name, int leg) => user.File.At(user.File.Matrix(name, this.reading), durations[leg]);
        ExprMatrix position = Free(0, 0, ""),
            before = Free(0, 1, "-");
        for (int k = 0; k < durations.Count; k++)
        {
            var next = byWaypoints ? Free(k + 1, 0, "") : null;
            var after = next is null ? Free(k, 1, "+") : Of("upsilon3", k) * position + Of("upsilon4", k) * next;
            nodes.Add((position, before, after));
            (position, before) = next is null
                ? (Of("phi_rr", k) * position + Of("phi_rv", k) * after, Of("phi_vr", k) * position + Of("phi_vv", k) * after)
                : (next, -(Of("upsilon1", k) * position + Of("upsilon2", k) * next));
        }
        nodes.Add((position, before, Free(durations.Count, 1, "+")));
    }

    /// <summary>The last position and the velocity after the last impulse, which formulas for a rendezvous leave out as zero.</summary>
    public IEnumerable<Atom> End => nodes[^1].Position.Symbols.Concat(nodes[^1].After.Symbols);

    public bool IsLast(StateName? state) => state?.Index == instants[^1];

    public Expr ValueOf(StateName state)
    {
        int k = instants.IndexOf(state.Index),
            axis = Array.FindIndex(reading.Axes, known => known.Name == state.Axis);
        if (axis < 0)
            throw new UnsupportedException($"the model has no axis {state.Axis} in this frame");
        var (position, before, after) = nodes[k];
        string side = state.Side == "" ? BareSide(k) : state.Side;
        var velocity =
            side == "Δ" ? after - before
            : side == "+" ? after
            : before;
        if (state.Order < 2)
            return (state.Order == 0 ? position : velocity)[axis, 0];
        if (k > 0 && user.File.Model.AnomalyRate is not null)
            throw new UnsupportedException("an acceleration at a later time is not followed for a time-varying model");
        return (user.File.Matrix("system", reading) * ExprMatrix.Stack(position, velocity))[position.Rows + axis, 0];
    }

    private bool Has(int k, string side) => written.Any(state => state.Index == instants[k] && state.Order == 1 && state.Side == side);

    private string BareSide(int k) =>
        Has(k, "+") ? "-"
        : Has(k, "-") ? "+"
        : k == 0
            ? Has(k, "Δ") ? "-"
                : "+"
        : (k < instants.Count - 1 || Has(k, "Δ")) && bareIsAfter ? "+"
        : "-";

    /// <summary>A free vector, made of the user's own symbols where the formula has them.</summary>
    private ExprMatrix Free(int k, int order, string side) =>
        ExprMatrix.Column([
            .. reading.Axes.Select(axis =>
                (Expr)
                    user.Component(
                        new(
                            axis.Name,
                            order,
                            instants[k],
                            order == 1 && BareSide(k) == side && !Has(k, side) && (Has(k, "") || !Has(k, "Δ")) ? "" : side
                        )
                    )
            ),
        ]);
}
