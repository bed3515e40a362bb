using System.Numerics;
using System.Runtime.InteropServices;

namespace SymbolicRendezvous.Verification;

/// <summary>
/// Algorithm 1 of the paper, for any objective. For each arrival, the impulses of all departures are computed a vector at a time,
/// and only those within the Δv limits go on to the constraint checker.
/// </summary>
internal sealed class TwoImpulseSearch(SearchSpace space)
{
    private const int Chunk = 128,
        RowsAtOnce = 64,
        WitnessesKept = 3;

    // Where Φrv is worse conditioned than this, a cell is solved with care for its null space.
    private const double NearlySingular = 1e-8;

    private readonly Dynamics dynamics = space.Checker.Dynamics;
    private readonly double mostTotal = Limits.Ceiling(space.Checker.Limits.TotalDeltaV),
        mostImpulse = Limits.Ceiling(space.Checker.Limits.Impulse);

    /// <summary>The least total and the least largest impulse over the cells visited, whatever their paths.</summary>
    public (double Total, double Impulse) Least { get; private set; } = (double.PositiveInfinity, double.PositiveInfinity);

    public void Run(Action<double> report, CancellationToken cancellation)
    {
        int[] arrivals = space.Preferred;
        var rows = new Row[RowsAtOnce];
        for (int first = 0; first < arrivals.Length; first += RowsAtOnce)
        {
            if (!space.IsFuel && space.Best is { } best && space.Key(best)[0] < first)
                return;

            // Rows see only what earlier blocks found and are merged in order, so the number of cores cannot matter.
            int count = Math.Min(RowsAtOnce, arrivals.Length - first);
            var witnesses = rows[^1]?.Witnesses ?? [];
            Parallel.For(0, count, i => rows[i] = Search(space.Times[arrivals[first + i]], witnesses, cancellation));
            foreach (var row in rows.Take(count))
            {
                space.Offer(row.Plan, row.Doubt);
                space.Obstacles.UnionWith(row.Obstacles);
                Least = (Math.Min(Least.Total, row.LeastTotal), Math.Min(Least.Impulse, row.LeastImpulse));
            }
            cancellation.ThrowIfCancellationRequested();
            report((double)(first + count) / arrivals.Length);
        }
    }

    private static Vector<double> Square(Vector<double> x, Vector<double> y, Vector<double> z) => x * x + y * y + z * z;

    /// <summary>Solves Φrv Δv₁ = miss by cofactors. Writes Δv₁, Δv₂, their total and the larger; the total is NaN where Φrv is nearly singular.</summary>
    private static void Solve(ReadOnlySpan<Vector<double>> effects, Vector3D miss, Vector3D slip, double span, Span<Vector<double>> results)
    {
        int stride = effects.Length / 18;
        for (int v = 0; v < stride; v++)
        {
            Vector<double> a = effects[v],
                b = effects[stride + v],
                c = effects[2 * stride + v],
                d = effects[3 * stride + v],
                e = effects[4 * stride + v];
            Vector<double> f = effects[5 * stride + v],
                g = effects[6 * stride + v],
                h = effects[7 * stride + v],
                i = effects[8 * stride + v];
            Vector<double> xx = e * i - f * h,
                xy = c * h - b * i,
                xz = b * f - c * e,
                yx = f * g - d * i,
                yy = a * i - c * g,
                yz = c * d - a * f;
            Vector<double> zx = d * h - e * g,
                zy = b * g - a * h,
                zz = a * e - b * d,
                determinant = a * xx + b * yx + c * zx,
                inverse = Vector<double>.One / determinant;
            var x = results[v] = (xx * miss.X + xy * miss.Y + xz * miss.Z) * inverse;
            var y = results[stride + v] = (yx * miss.X + yy * miss.Y + yz * miss.Z) * inverse;
            var z = results[2 * stride + v] = (zx * miss.X + zy * miss.Y + zz * miss.Z) * inverse;
            for (int k = 0; k < 3; k++)
            {
                int row = (9 + 3 * k) * stride + v;
                results[(3 + k) * stride + v] =
                    new Vector<double>(slip[k]) - effects[row] * x - effects[row + stride] * y - effects[row + 2 * stride] * z;
            }
            Vector<double> first = Vector.SquareRoot(Square(x, y, z)),
                second = Vector.SquareRoot(Square(results[3 * stride + v], results[4 * stride + v], results[5 * stride + v]));
            var scale =
                (Square(xx, xy, xz) + Square(yx, yy, yz) + Square(zx, zy, zz))
                * (Square(a, b, c) + Square(d, e, f) + Square(g, h, i) + new Vector<double>(span * span));
            var isRegular = Vector.GreaterThan(determinant * determinant, scale * (NearlySingular * NearlySingular));
            results[6 * stride + v] = Vector.ConditionalSelect(isRegular, first + second, new Vector<double>(double.NaN));
            results[7 * stride + v] = Vector.MaxNative(first, second);
        }
    }

    private Row Search(double arrival, List<Witness> witnesses, CancellationToken cancellation)
    {
        var row = new Row(witnesses.FindAll(witness => witness.Time <= arrival));
        var (times, final) = (space.Times, dynamics.Scenario.Final);
        var drift = dynamics.Propagate(dynamics.Scenario.Initial, 0, arrival);
        int count = SearchSpace.FirstWhere(0, times.Length - 1, point =>
            times[point] > space.LastDeparture || !space.IsSpaced(times[point], arrival)
        );
        double worthwhile = Math.Min(
                mostTotal,
                space.IsFuel ? space.Best?.Total * (1 + SearchSpace.FuelTolerance) ?? mostTotal : mostTotal
            ),
            leastTotal = row.LeastTotal,
            leastImpulse = row.LeastImpulse;
        Span<double> departures = stackalloc double[Chunk],
            effects = stackalloc double[18 * Chunk],
            results = stackalloc double[8 * Chunk];
        Span<double> toWitness = stackalloc double[18 * Chunk];
        for (int end = count; end > 0 && !cancellation.IsCancellationRequested; end -= Chunk)
        {
            int used = Math.Min(Chunk, end),
                first = end - used,
                width = (used + 7) / 8 * 8;
            times.AsSpan(first, used).CopyTo(departures);
            departures[used..width].Fill(times[first]);
            dynamics.Effects(departures[..width], arrival, effects);
            Solve(
                Vectors(effects[..(18 * width)]),
                final.Position - drift.Position,
                final.Velocity - drift.Velocity,
                Math.Min(arrival - times[first], 1 / dynamics.Pace),
                Vectors(results)
            );
            Witness? tabled = null;
            for (int i = used - 1; i >= 0; i--)
            {
                double total = results[6 * width + i],
                    larger = results[7 * width + i];
                bool isRegular = !double.IsNaN(total);
                if (total < leastTotal)
                    leastTotal = total;
                if (larger < leastImpulse && isRegular)
                    leastImpulse = larger;
                if (total > worthwhile || (larger > mostImpulse && isRegular) || (!space.IsFuel && space.Ranks[first + i] > row.Rank))
                    continue;

                var leave = new Impulse(times[first + i], new(results[i], results[width + i], results[2 * width + i]));
                if (isRegular && row.Witnesses is [var witness, ..])
                {
                    // The witness that served last serves most, so its effects are computed for the whole chunk at once.
                    if (!ReferenceEquals(tabled, witness))
                        dynamics.Effects(departures[..width], (tabled = witness).Time, toWitness);
                    var shift = new Vector3D(
                        Along(toWitness, 0, width, i).Dot(leave.DeltaV),
                        Along(toWitness, 1, width, i).Dot(leave.DeltaV),
                        Along(toWitness, 2, width, i).Dot(leave.DeltaV)
                    );
                    if (witness.Rejects(leave, shift) || PromoteWitness(row.Witnesses, leave))
                        continue;
                }
                var outcome = isRegular
                    ? Check([leave, new(arrival, new(results[3 * width + i], results[4 * width + i], results[5 * width + i]))], row)
                    : new CellSolver(space.Checker, space.IsFuel).Solve([leave.Time, arrival], worthwhile);
                if (outcome.Obstacle is not null)
                    row.Obstacles.UnionWith(outcome.Obstacle.Split(','));
                if (outcome.Doubt is { } doubt && space.IsBetter(doubt, row.Doubt))
                    row.Doubt = doubt;
                if (outcome.Plan is not { } plan || !space.IsBetter(plan, row.Plan))
                    continue;
                (row.Plan, row.Rank, worthwhile) = (plan, space.Ranks[first + i], space.IsFuel ? plan.Total : worthwhile);
            }
        }
        (row.LeastTotal, row.LeastImpulse) = (leastTotal, leastImpulse);
        return row;

        static Vector3D Along(Span<double> table, int axis, int width, int i) =>
            new(table[3 * axis * width + i], table[(3 * axis + 1) * width + i], table[(3 * axis + 2) * width + i]);
        static Span<Vector<double>> Vectors(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);
    }

    /// <summary>Tries the other witnesses, and moves one that rejects the plan to the front.</summary>
    private bool PromoteWitness(List<Witness> witnesses, Impulse leave)
    {
        for (int i = 1; i < witnesses.Count; i++)
        {
            if (!witnesses[i].Rejects(leave, dynamics.Propagate(new(default, leave.DeltaV), leave.Time, witnesses[i].Time).Position))
                continue;
            (witnesses[0], witnesses[i]) = (witnesses[i], witnesses[0]);
            return true;
        }
        return false;
    }

    private Outcome Check(Impulse[] plan, Row row)
    {
        if (space.Checker.Breach(dynamics.Fly(plan).Coasts) is { } passage)
        {
            // Where the breach is deepest, it lasts through the most neighbours.
            double time = CoastSearch.Least(dynamics, passage.Coast, passage.Boundary, 1e-3).Time;
            if (passage.Impulses == 1)
                row.Witnesses.Insert(0, new(passage.Boundary, time, dynamics.Propagate(dynamics.Scenario.Initial, 0, time).Position));
            if (row.Witnesses.Count > WitnessesKept)
                row.Witnesses.RemoveAt(WitnessesKept);
            return new(null, null, passage.Boundary.Name);
        }

        // Only rounding can fail a plan that has come this far, so such a cell is not ruled out.
        return space.Checker.Fault(plan) is { } fault ? new(null, new(plan), fault) : new(new(plan), null, null);
    }

    /// <summary>
    /// A time at which a transfer broke a boundary, and where the chaser would be then with no impulse. Neighbouring plans tend to
    /// fail at the same time, and one point on the wrong side is proof enough.
    /// </summary>
    private sealed record Witness(Boundary Boundary, double Time, Vector3D Drift)
    {
        public bool Rejects(Impulse leave, Vector3D shift) =>
            leave.Time < Time && Boundary.Margin(Drift + shift, Time) < -2 * Limits.Tolerance;
    }

    private sealed class Row(List<Witness> witnesses)
    {
        public Candidate? Plan { get; set; }

        /// <summary>The rank of the plan's first impulse.</summary>
        public int Rank { get; set; } = int.MaxValue;

        public Candidate? Doubt { get; set; }

        public List<Witness> Witnesses => witnesses;

        public HashSet<string> Obstacles { get; } = [];

        public double LeastTotal { get; set; } = double.PositiveInfinity;

        public double LeastImpulse { get; set; } = double.PositiveInfinity;
    }
}
