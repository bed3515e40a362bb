namespace SymbolicRendezvous.Tests;

/// <summary>The reference is Halley's method in 192 bits, which shares no step with the table.</summary>
public class KeplerTableTests
{
    private const int Bits = 192;

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.1, 1)]
    [InlineData(0.7, 0)]
    [InlineData(0.79, -2)]
    [InlineData(0.99, 0.2)]
    public void TheErrorIsWithinItsBoundBetweenAllTheNodes(double e, double firstAnomaly)
    {
        double radius = 1 - e * Math.Cos(firstAnomaly);
        double slope = e * Math.Sin(firstAnomaly);
        var solve = Compile(radius, slope);
        var random = new Random(1);
        int bounded = 0;
        for (int i = 0; i < 4000; i++)
        {
            double mean = i % 4 == 0 ? Math.Pow(10, 16 * random.NextDouble() - 10) : 16 * random.NextDouble() - 8;
            double[] actual = solve(mean);
            if (double.IsNaN(actual[2]))
                continue;
            bounded++;
            var exact = BallFunctions.For(Bits).Kepler(Exactly(mean), Exactly(radius), Exactly(slope));

            // The cosine and sine may share a wrong sign.
            int sign = Math.Sign(exact[1].Value.ToDouble() * actual[3] + exact[2].Value.ToDouble() * actual[6]);
            for (int k = 0; k < 3; k++)
            {
                var value = Exactly(actual[3 * k]) + Exactly(actual[3 * k + 1]);
                double error = (exact[k] - value * Exactly(k == 0 ? 1 : sign)).Value.ToDouble();
                Assert.True(
                    Math.Abs(error) <= actual[3 * k + 2],
                    Invariant($"result {k} at {mean} errs by {error}, above {actual[3 * k + 2]}")
                );
            }
        }
        Assert.InRange(bounded, e < 0.8 ? 4000 : 3000, 4000);
    }

    private static Ball Exactly(double value) => Ball.Exact(BigFloat.From(value, Bits));

    /// <summary>For each of the three results, its high part, its low part and its bound.</summary>
    private static Func<double, double[]> Compile(double radius, double slope)
    {
        static Estimate Input(int index, bool varies) => Estimate.Exact(Wire.Input(index, varies), isPaired: true);
        var (excess, cos, sin) = KeplerTable.Solve(Input(0, true), Input(0, false), Input(1, false));
        var setUp = new Circuit();
        var circuit = new Circuit(setUp);
        foreach (var wire in new[] { excess, cos, sin }.SelectMany(result => new[] { result.Value.High, result.Value.Low, result.Error }))
            circuit.Output(wire);
        var circuits = new GuardedCircuits(setUp, circuit, new(setUp), wide: null);
        double[] constants = circuits.Constants([radius, slope], earlier: null);
        return mean =>
        {
            double[] results = new double[9];
            circuits.Checked.One(ref constants[0], ref mean, ref results[0], 1);
            return results;
        };
    }
}
