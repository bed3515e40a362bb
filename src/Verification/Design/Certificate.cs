using System.Runtime.CompilerServices;
using static SymbolicRendezvous.Numeric.Spans;

namespace SymbolicRendezvous.Verification;

/// <summary>A lower bound on the total Δv over a box, and the points in each range that it rests on.</summary>
internal readonly record struct FuelBound(double Total, int[] Peaks);

/// <summary>
/// Weak duality as a proof. For any multipliers, every plan that arrives and keeps inside the stay-in zones has
/// demand ≤ Σ |p(tᵢ)| |Δvᵢ|, where p is the primer vector. So the bound is true however well the solver did.
/// </summary>
internal sealed class Certificate
{
    // Covers the rounding in the kernels and in the sums.
    private const double Rounding = 1e-11;

    // The costate at t = 0 for impulses before each time: the last entry serves after all cuts.
    private readonly Piece[] pieces;
    private readonly double offset;

    public Certificate(Dynamics dynamics, ImpulseProgram program)
    {
        double[] AtEpoch(State multiplier, double time) => dynamics.Adjoint(multiplier, time, 0).ToArray();
        List<Piece> found = [new(double.PositiveInfinity, AtEpoch(program.ArrivalMultiplier, program.Reference))];
        var cuts = program.Problem.Cuts;
        foreach (int index in Enumerable.Range(0, cuts.Count).OrderByDescending(k => cuts[k].Time))
        {
            var cut = cuts[index];
            var zone = (Ellipsoid)cut.Boundary.Shape;
            var mu = program.CutMultiplier(index);
            double[] costate = AtEpoch(new(mu.Over(zone.Axes), default), cut.Time);
            AddMultiple(costate, 1, found[0].Costate);
            found.Insert(0, new(cut.Time, costate));
            var centre = zone.Centre.Over(zone.Axes);
            offset += mu.Dot(centre) - (1 + Verification.Limits.Tolerance + Rounding * (1 + centre.Length)) * mu.Length;
            Limits.Add(cut.Boundary.Name);
        }
        pieces = [.. found];
        var initial = dynamics.Scenario.Initial;
        offset -= Dot(pieces[0].Costate, initial.ToArray()) + Slack(initial.Abs.ToArray());
    }

    /// <summary>The limits on the path that the proof uses.</summary>
    public HashSet<string> Limits { get; } = [];

    /// <summary>The least total Δv of any plan in the box with impulses up to <paramref name="largest"/>; infinite if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public FuelBound Bound(EpochTable table, Box box, double largest)
    {
        int last = box.Count - 1;
        var peaks = (int[])box.Low.Clone();

        // A cut after the arrival binds nothing.
        if (pieces.Length > 1 && pieces[^2].Until > table.Times[box.Low[last]])
            return new(0, peaks);
        double primerSlack = 2 * Slack(table.LargestEffect),
            demandOffset = offset - Slack(table.LargestFinal);
        Span<double> gains = stackalloc double[last];
        for (int i = 0; i < last; i++)
        {
            for (int p = box.Low[i]; p <= box.High[i]; p++)
            {
                double gain = SquaredPrimer(table, p);
                if (gain <= gains[i])
                    continue;
                gains[i] = double.IsNaN(gain) ? double.PositiveInfinity : gain;
                peaks[i] = p;
            }
            gains[i] = Math.Sqrt(gains[i]) + primerSlack;
        }
        gains.Sort();

        // With no plan at all, the arrival that comes nearest to one is still the one to look at next.
        (double Total, double Unmet) least = (double.PositiveInfinity, double.PositiveInfinity);
        for (int p = box.Low[last]; p <= box.High[last]; p++)
        {
            var fuel = Fill(
                table.Weigh(pieces[^1].Costate, EpochTable.FinalState, p) + demandOffset,
                gains,
                Math.Sqrt(SquaredPrimer(table, p)) + primerSlack,
                largest
            );
            if (fuel.Total < least.Total || (fuel.Total == least.Total && fuel.Unmet < least.Unmet))
                (least, peaks[last]) = (fuel, p);
        }
        return new(least.Total, peaks);
    }

    /// <summary>Meets the demand from the impulses of greatest gain first. The arrival's gain is apart from the others, which are sorted.</summary>
    private static (double Total, double Unmet) Fill(double demand, ReadOnlySpan<double> ascending, double atArrival, double largest)
    {
        if (!double.IsFinite(demand + atArrival + ascending[^1]))
            return (0, 0);
        double total = 0;
        int next = ascending.Length - 1;
        bool isArrivalSpent = false;
        while (demand > 0 && (next >= 0 || !isArrivalSpent))
        {
            bool spendsArrival = !isArrivalSpent && (next < 0 || ascending[next] < atArrival);
            double gain = spendsArrival ? atArrival : ascending[next--];
            isArrivalSpent |= spendsArrival;
            if (demand <= gain * largest)
                return (total + demand / gain, 0);
            total += largest;
            demand -= gain * largest;
        }
        return demand > 0 ? (double.PositiveInfinity, demand) : (total, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SquaredPrimer(EpochTable table, int point)
    {
        int piece = 0;
        while (pieces[piece].Until <= table.Times[point])
            piece++;
        double[] costate = pieces[piece].Costate;
        double x = table.Weigh(costate, 0, point),
            y = table.Weigh(costate, 1, point),
            z = table.Weigh(costate, 2, point);
        return x * x + y * y + z * z;
    }

    private double Slack(double[] sizes)
    {
        double most = 0;
        foreach (var piece in pieces)
            most = Math.Max(most, State.From(piece.Costate).Abs.Dot(State.From(sizes)));
        return Rounding * most;
    }

    private sealed record Piece(double Until, double[] Costate);
}
