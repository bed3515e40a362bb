namespace SymbolicRendezvous.Tests;

/// <summary>A cloud at the rim of a corridor, against the cloud's own points.</summary>
public class RimTests
{
    private const double Range = 200;
    private const double HalfAngle = 0.3;

    private static readonly Vector3D Apex = new(5, -20, 3);
    private static readonly Corridor Corridor = new("corridor", Apex, new(0, -1, 0), HalfAngle, Range);
    private static readonly Vector3D Along = new(Math.Sin(HalfAngle), -Math.Cos(HalfAngle), 0);
    private static readonly Vector3D Inward = new(-Math.Cos(HalfAngle), -Math.Sin(HalfAngle), 0);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void TheMarginIsThatOfTheCloudsWorstPoint(int seed)
    {
        var random = new Random(seed);
        Vector3D Any(double size) => new Vector3D(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5) * size;
        var funnel = new Funnel(Corridor);
        for (int trial = 0; trial < 20; trial++)
        {
            var centre = Apex + Along * Range + Any(60);
            Vector3D[] axes = [Any(120), Any(20), Any(trial % 2 * 20)];
            double MarginAt(Vector3D u) => PointMargin(centre + axes[0] * u.X + axes[1] * u.Y + axes[2] * u.Z);

            // Random steps, ever shorter, within the unit ball.
            Vector3D worst = default;
            for (int step = 0; step < 40_000; step++)
            {
                var next = worst + Any(4 * Math.Pow(0.9998, step));
                next = next.Length > 1 ? next.Unit : next;
                worst = MarginAt(next) < MarginAt(worst) ? next : worst;
            }
            var cloud = new Cloud(centre, SpreadOf(axes));
            Assert.InRange(funnel.Margin(cloud), MarginAt(worst) - 2e-4, MarginAt(worst) + 1e-12);
            Assert.InRange(funnel.Least(cloud, cloud, default), MarginAt(worst) - 2e-4, MarginAt(worst) + 1e-12);
        }
    }

    // One end of the needle is in range, and the other is outside the cone. It passes the rim at the given distance.
    [Theory]
    [InlineData(1, true)]
    [InlineData(-1, false)]
    public void ANeedleThatPassesOutsideTheRimHolds(double clearance, bool holds)
    {
        var centre = Apex + Along * Range + (Along + Inward).Unit * clearance;
        var cloud = new Cloud(centre, SpreadOf([(Along - Inward).Unit * 10]));
        Assert.Equal(holds, new Funnel(Corridor).Margin(cloud) > 0);
    }

    [Fact]
    public void NoPathBetweenTwoCloudsIsWorseThanTheBound()
    {
        var needle = (Along - Inward).Unit * 10;
        var (from, to) = (Apex + Along * (Range + 6) + Inward * -2, Apex + Along * (Range - 2) + Inward * 6);
        double bound = new Funnel(Corridor).Least(new(from, SpreadOf([needle])), new(to, SpreadOf([needle])), default);
        var shares = Enumerable.Range(0, 101).Select(k => k / 100.0).ToList();
        double least = shares.Min(share => shares.Min(end => PointMargin(from + (to - from) * share + needle * (2 * end - 1))));
        Assert.InRange(bound, 0.5 * least, least);
    }

    private static double[] SpreadOf(Vector3D[] axes) =>
        [.. Enumerable.Range(0, 9).Select(k => axes.Sum(axis => axis[k / 3] * axis[k % 3]))];

    private static double PointMargin(Vector3D point)
    {
        var offset = point - Apex;
        double inside = -offset.Y * Math.Sin(HalfAngle) - double.Hypot(offset.X, offset.Z) * Math.Cos(HalfAngle);
        return Math.Max(offset.Length - Range, inside) / Range;
    }
}
