namespace SymbolicRendezvous.Verification;

/// <summary>
/// Encloses the least margin along a coast in continuous time. Over an interval h the path is within M h²/8 of its chord, where M
/// bounds the acceleration, and the chord's distance from the centre is known exactly. An interval is halved until that bound
/// shows that it holds nothing worse than what has been found.
/// </summary>
internal sealed class CoastSearch
{
    private const int MostHalvings = 48;

    private readonly Dynamics dynamics;
    private readonly Coast coast;
    private readonly Boundary boundary;
    private readonly double precision,
        ceiling,
        enough;
    private Extreme least = new(double.PositiveInfinity, 0, default);

    private CoastSearch(Dynamics dynamics, Coast coast, Boundary boundary, double precision, double ceiling, double enough)
    {
        (this.dynamics, this.coast, this.boundary, this.precision, this.ceiling, this.enough) = (
            dynamics,
            coast,
            boundary,
            precision,
            ceiling,
            enough
        );
        int count = Math.Max(1, (int)Math.Ceiling((coast.End - coast.Start) * dynamics.Pace));
        double TimeOf(int i) => i == count ? coast.End : coast.Start + (coast.End - coast.Start) * i / count;

        // A first pass finds a good value to prune with, or an outright violation.
        var states = new State[count + 1];
        for (int i = count; i >= 0 && !IsDone; i--)
            states[i] = Visit(TimeOf(i));
        for (int i = 0; i < count && !IsDone; i++)
            Enclose(TimeOf(i), states[i], TimeOf(i + 1), states[i + 1], 0);
    }

    private bool IsDone => least.Margin < enough;

    /// <summary>Whether the margin is nowhere below the tolerance. True only if the bounds show it.</summary>
    public static bool Holds(Dynamics dynamics, Coast coast, Boundary boundary) =>
        !new CoastSearch(dynamics, coast, boundary, 0, -Limits.Tolerance, -Limits.Tolerance).IsDone;

    /// <summary>The least margin, to within <paramref name="precision"/> (1 + 10 |margin|), if it is below <paramref name="ceiling"/>.</summary>
    public static Extreme Least(
        Dynamics dynamics,
        Coast coast,
        Boundary boundary,
        double precision,
        double ceiling = double.PositiveInfinity
    ) => new CoastSearch(dynamics, coast, boundary, precision, ceiling, double.MinValue).least;

    private State Visit(double time)
    {
        var state = dynamics.Propagate(coast.State, coast.Start, time);
        Record(boundary.Margin(state.Position, time), time, state);
        return state;
    }

    private void Record(double margin, double time, State state)
    {
        if (!double.IsFinite(margin + state.Velocity.Length))
            margin = double.NegativeInfinity;
        if (margin <= least.Margin)
            least = new(margin, time, state);
    }

    private void Enclose(double from, State start, double to, State end, int level)
    {
        Vector3D a = start.Position.Over(boundary.Axes),
            b = end.Position.Over(boundary.Axes),
            chord = b - a;
        double sag = dynamics.AccelerationBound(start, level).Over(boundary.Axes).Length * (to - from) * (to - from) / 8;
        double along = chord == default ? 0 : Math.Clamp(-a.Dot(chord) / chord.Dot(chord), 0, 1);
        double bound =
            (boundary.Side > 0 ? (a + chord * along).Length - 1 : 1 - Math.Max(a.Length, b.Length)) - sag - boundary.Allowance(from, to);
        if (IsDone || bound >= Math.Min(ceiling, least.Margin - precision * (1 + 10 * Math.Abs(least.Margin))))
            return;

        // Where rounding keeps the bound from closing, the bound itself counts, which errs on the safe side.
        if (level == MostHalvings || !double.IsFinite(bound) || (sag < 1e-14 && boundary.Uncertainty is null && chord.Length < 1e-7))
        {
            Record(bound, from, start);
            return;
        }
        double time = (from + to) / 2;
        var middle = Visit(time);
        Enclose(from, start, time, middle, level + 1);
        Enclose(time, middle, to, end, level + 1);
    }
}
