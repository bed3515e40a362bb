namespace SymbolicRendezvous.Symbolic;

/// <summary>Where Φrv has no inverse.</summary>
internal static class Singularities
{
    private const int SamplesPerRadian = 64,
        MostRadians = 10_000;

    /// <summary>The determinant of each uncoupled block of Φrv.</summary>
    public static List<Expr> Determinants(Derivation derivation) =>
        derivation["phi_rv"] is var rv ? rv.Components().ConvertAll(block => rv.Pick(block, block).Determinant()) : [];

    public static List<double> Find(Model model, double n, double until)
    {
        model.PhiRV.Compile().Evaluate(n, until);
        if (n * until > MostRadians)
            throw InputLimits.Exceeded("nt", MostRadians);
        var determinants = Determinants(model.Derivation);
        var kernel = model.Bind(new(model.Derivation.RoutineOf(ExprMatrix.Column(determinants))), []);
        var values = new double[determinants.Count];
        var times = new List<double>();
        int samples = (int)Math.Ceiling(SamplesPerRadian * n * until);
        for (int block = 0; block < values.Length; block++)
        {
            bool IsNegative(double t)
            {
                kernel.Unchecked.Evaluate(n, 0, t, values);
                return values[block] < 0;
            }
            for (int i = 1; i < samples; i++)
            {
                double before = until * i / samples,
                    after = until * (i + 1) / samples;
                bool side = IsNegative(before);
                if (side == IsNegative(after))
                    continue;
                for (double middle; (middle = (before + after) / 2) > before && middle < after;)
                    (before, after) = IsNegative(middle) == side ? (middle, after) : (before, middle);
                if (!times.Any(known => Math.Abs(known - after) < 1e-9 * after))
                    times.Add(after);
            }
        }
        times.Sort();
        return times;
    }
}
