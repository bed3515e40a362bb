namespace SymbolicRendezvous.Verification;

/// <summary>
/// Judges a cloud that lies across the rim of a corridor, where some of it may keep to the limit by being out of range, and the
/// rest by being inside the cone.
/// </summary>
/// <remarks>
/// A point on the right side of any weighted mean of a face of the cone and a tangent plane of the ball is on the right side of one
/// of the two. So each such mean bounds the margin against that face from below, and by the minimax theorem the best is exact.
/// </remarks>
/// <param name="ball">The corridor's range.</param>
/// <param name="faces">Planes through its centre, whose right sides have the inside of the cone in common.</param>
internal sealed class Rim(Ellipsoid ball, HalfSpace[] faces)
{
    private const int Halvings = 24;
    private const double Precision = 1e-6;

    /// <summary>For the face that is nearest to being crossed, the half-space that shows the margin, and a lower bound on that.</summary>
    /// <param name="guide">The cloud for which the means are chosen.</param>
    /// <param name="margin">The margin of what is judged against a half-space.</param>
    public (HalfSpace Plane, double Margin) Worst(Cloud guide, Func<HalfSpace, double> margin)
    {
        var best = Array.ConvertAll(faces, face => (Plane: face, Margin: margin(face)));
        void TryOnEveryFace(Mean mean)
        {
            for (int k = 0; k < faces.Length; k++)
            {
                var plane = mean.With(faces[k]);
                if (margin(plane) is var bound && bound > best[k].Margin)
                    best[k] = (plane, bound);
            }
        }
        TryOnEveryFace(new(1, ball.Facing(guide)));
        for (double settled = double.PositiveInfinity; ;)
        {
            int worst = best.Index().MinBy(face => face.Item.Margin).Index;
            if (!(best[worst].Margin < settled - Precision))
                return best[worst];
            TryOnEveryFace(BestMean(faces[worst], guide));
            settled = Math.Min(settled, best[worst].Margin);
        }
    }

    /// <summary>
    /// The worst point of the cloud is its nearest to some point of the ray that leaves the apex straight out through the face:
    /// the one that is as far out of range as it is inside the face.
    /// </summary>
    private Mean BestMean(HalfSpace face, Cloud cloud)
    {
        var scaled = cloud.Against(ball.Centre, ball.Axes);
        var inward = face.Normal * ball.Size;
        Mean mean = default;
        var (low, high) = (0.0, 1.0);
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (low + high) / 2;
            double along = middle / (1 - middle);
            var (distance, direction) = (scaled with { Centre = scaled.Centre + inward * along }).Extremity(1);
            var point = direction * distance - inward * along;
            (low, high) = point.Length - 1 < inward.Dot(point) ? (middle, high) : (low, middle);
            if (point.Length > 0)
                mean = new(point.Length / (point.Length + along), ball.Tangent(point.Unit));
        }
        return mean;
    }

    /// <param name="Share">The weight of the tangent plane, from 0 to 1.</param>
    /// <param name="Tangent">A tangent plane of the ball.</param>
    private readonly record struct Mean(double Share, HalfSpace Tangent)
    {
        public HalfSpace With(HalfSpace face) =>
            new(Tangent.Normal * Share + face.Normal * (1 - Share), Tangent.Offset * Share + face.Offset * (1 - Share));
    }
}
