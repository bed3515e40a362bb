using MathNet.Numerics.LinearAlgebra;

namespace SymbolicRendezvous.Numeric;

/// <summary>What a Kalman–Bucy filter does over one span of time, from whatever covariance it starts. In 106 bits, and not confirmed.</summary>
internal sealed class FilterSpan
{
    // Each halving doubles the number of maps that are applied in turn.
    private const int MostHalvings = 12;

    private readonly RiccatiMap<Wide>[] maps;

    private FilterSpan(RiccatiMap<Wide>[] maps) => this.maps = maps;

    /// <summary>With constant coefficients.</summary>
    /// <param name="noises">Gives G and Q.</param>
    /// <param name="system">F.</param>
    /// <param name="duration">In seconds.</param>
    /// <exception cref="ArithmeticException">A mode grows too fast to be followed.</exception>
    public static FilterSpan Of(RiccatiEquation<Wide> noises, Matrix<double> system, double duration)
    {
        if (duration == 0)
            return new([]);
        var (map, halvings) = (noises with { F = system.Widened() }).Over(duration);
        if (halvings > MostHalvings)
            throw new ArithmeticException("a mode grows too fast");
        return new([.. Enumerable.Repeat(map, 1 << halvings)]);
    }

    public static FilterSpan Joined(IEnumerable<FilterSpan> spans) => new([.. spans.SelectMany(span => span.maps)]);

    /// <summary>The covariance at the end, and the matrix that carries the filter's error there from the start.</summary>
    public (Matrix<double> Covariance, Matrix<double> ErrorTransition) From(Matrix<double> covariance)
    {
        var identity = MatrixOf<Wide>.Identity(covariance.RowCount);
        var p = covariance.Widened().Symmetric;
        var transition = identity;
        foreach (var map in maps)
        {
            var closedLoop = map.A * (identity + p * map.G).Inverse();
            p = (map.W + closedLoop * p * map.A.Transpose).Symmetric;
            transition = closedLoop * transition;
        }
        return (p.Finite().Round(), transition.Round());
    }
}
