using System.Globalization;
using FsCheck;
using FsCheck.Fluent;

namespace SymbolicRendezvous.Verification;

/// <summary>FsCheck generators that visit the hard places and shrink to round numbers.</summary>
public static class Generators
{
    internal const double LowOrbit = 1.19e-3;
    internal const double Geostationary = 7.292e-5;

    private static readonly Lazy<IReadOnlyList<double>> SingularAngles = new(() => Model.ClohessyWiltshire.SingularTimes(1, 10 * Math.Tau));

    /// <summary>Mean motions in rad/s, from geostationary orbit down to an altitude of 200 km.</summary>
    public static Arbitrary<double> MeanMotions() =>
        Arb.From(Logarithmic(Geostationary, LowOrbit), n => Rounder(n).Where(simpler => simpler is > 0 and < 1));

    /// <summary>An orbit and a time: mostly ordinary, and often tiny, many orbits long, or at or beside a singular time.</summary>
    public static Arbitrary<OrbitTime> Times()
    {
        var singular = Gen.Frequency(
            (1, Gen.Constant(Math.PI)),
            (1, Gen.Choose(0, 1000).Select(k => SingularAngles.Value[k % SingularAngles.Value.Count]))
        );
        var angles = Gen.Frequency(
            (8, Uniform(0.05, Math.Tau)),
            (3, Logarithmic(1e-9, 0.05)),
            (3, Uniform(Math.Tau, 10 * Math.Tau)),
            (4, singular),
            (
                2,
                from angle in singular
                from offset in Logarithmic(1e-12, 1e-2)
                from sign in Gen.Elements(-1, 1)
                select angle + sign * offset
            )
        );
        return Arb.From(from n in MeanMotions().Generator from angle in angles select new OrbitTime(n, angle / n), Simpler);
    }

    /// <summary>States within 10 km and 10 m/s, half of them in the plane z = 0.</summary>
    public static Arbitrary<State> States() => Arb.From(Gen.Elements(true, false).SelectMany(StatesOf), Simpler);

    /// <summary>Positive definite matrices, diagonal or correlated, whose standard deviations are from 0.01 to 100.</summary>
    public static Arbitrary<double[,]> Covariances(int size = 6)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(size, 1);
        return Arb.From(CovariancesOf([.. Enumerable.Repeat(1.0, size)], 100), Simpler);
    }

    /// <summary>Clohessy–Wiltshire scenarios with limits that some plans meet and others do not.</summary>
    public static Arbitrary<Scenario> Scenarios() =>
        Arb.From(
            from n in MeanMotions().Generator
            from planar in Gen.Elements(true, false)
            from start in Directions(planar).Two()
            from end in Directions(planar)
            from range in Logarithmic(500, 5000)
            from draws in Uniform(0, 1).ArrayOf(5)
            select new Scenario(n, new(start.Item1.Unit * range, start.Item2 * (range * n)), new(end.Unit * (range / 10), default))
            {
                Limits = new()
                {
                    Time = (2 + 8 * draws[0]) / n,
                    TotalDeltaV = range * n * (1 + 5 * draws[1]),
                    Impulse = range * n * (0.7 + 3 * draws[2]),
                    KeepOut = new Vector3D(1, 1.2, 1.4) * (range * 0.07 * (0.2 + 0.8 * draws[3])),
                    Approach = new Vector3D(1, 2, 1) * (range * (1.1 + 4 * draws[4])),
                },
            },
            scenario =>
                Simpler(scenario.Initial)
                    .Select(state => scenario with { Initial = state })
                    .Concat(Simpler(scenario.Final).Select(state => scenario with { Final = state }))
                    .Concat(
                        Rounder(scenario.Limits.Time!.Value)
                            .Where(time => time > 1)
                            .Select(time => scenario with { Limits = scenario.Limits with { Time = time } })
                    )
        );

    internal static Gen<double> Uniform(double least, double most) =>
        Gen.Choose(0, 1 << 30).Select(k => least + (most - least) * k / (1 << 30));

    internal static Gen<double> Logarithmic(double least, double most) => Uniform(Math.Log(least), Math.Log(most)).Select(Math.Exp);

    /// <summary>Covariances whose standard deviations are the given ones, each times a factor from 1/spread to spread.</summary>
    internal static Gen<double[,]> CovariancesOf(double[] deviations, double spread) =>
        from factors in Logarithmic(1 / spread, spread).ArrayOf(deviations.Length)
        from coupling in Gen.Elements(0.0, 0.9, 0.9)
        from loads in Uniform(-coupling, coupling).ArrayOf(deviations.Length)
        let sigma = deviations.Zip(factors, (a, b) => a * b).ToArray()
        select Matrix.Build.Dense(sigma.Length, sigma.Length, (i, j) => sigma[i] * sigma[j] * (i == j ? 1 : loads[i] * loads[j])).ToArray();

    /// <summary>To so many significant decimal digits.</summary>
    internal static double Rounded(double value, int digits) =>
        double.Parse(value.ToString(Invariant($"E{digits - 1}"), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Numbers with fewer digits, the plainest first.</summary>
    internal static IEnumerable<double> Rounder(double value)
    {
        if (value == 0)
            return [];
        double Cut(int digits) => Rounded(value, digits);
        double decade = double.Parse(Invariant($"1e{Math.Round(Math.Log10(Math.Abs(value)))}"), CultureInfo.InvariantCulture);
        return new[] { 0, 1, Math.CopySign(decade, value), Cut(1), Cut(2), Cut(3), Cut(6), Cut(10) }
            .TakeWhile(simpler => simpler != value)
            .Distinct();
    }

    /// <summary>The diagonal alone, then with rounder entries.</summary>
    internal static IEnumerable<double[,]> Simpler(double[,] covariance)
    {
        var matrix = Matrix.Build.DenseOfArray(covariance);
        var diagonal = Matrix.Build.DenseOfDiagonalVector(matrix.Diagonal());
        if (!diagonal.Equals(matrix))
            return [diagonal.ToArray()];
        var round = diagonal.Map(value => Rounder(value).FirstOrDefault(simpler => Math.Abs(Math.Log10(simpler / value)) <= 0.5, value));
        return round.Equals(matrix) ? [] : [round.ToArray()];
    }

    private static Gen<Vector3D> Directions(bool planar) =>
        Uniform(-1, 1).ArrayOf(3).Select(v => new Vector3D(v[0], v[1], planar ? 0 : v[2]));

    internal static Gen<State> StatesOf(bool planar) =>
        from pair in Directions(planar).Two()
        from range in Logarithmic(10, 5000)
        from speed in Logarithmic(0.01, 5)
        select new State(pair.Item1 * range, pair.Item2 * speed);

    /// <summary>A rounder orbit at the same angle, or a rounder time or angle.</summary>
    private static IEnumerable<OrbitTime> Simpler(OrbitTime at) =>
        Rounder(at.MeanMotion)
            .Where(n => n > 0)
            .Select(n => new OrbitTime(n, at.Time * at.MeanMotion / n))
            .Concat(Rounder(at.Time).Where(t => t > 0).Select(t => at with { Time = t }));

    private static IEnumerable<State> Simpler(State state) =>
        state
            .ToArray()
            .SelectMany(
                (value, i) =>
                    Rounder(value).Take(5).Select(simpler => State.From([.. state.ToArray().Select((own, j) => j == i ? simpler : own)]))
            );
}
