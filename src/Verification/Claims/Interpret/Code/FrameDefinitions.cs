namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>What must hold of a <see cref="TurningFrame"/>'s quantities, where the code computes them.</summary>
internal static class FrameDefinitions
{
    private const string MayBeRelated = "the frame's rate, its derivative and μ/r³ do not agree, unless their inputs are related";

    public static IEnumerable<Obligation> Of((Expr Rate, Expr SpinUp, Expr Gravity) frame, Reading reading)
    {
        var (rate, spinUp, gravity) = frame;
        static Obligation Claim(Expr left, Expr right) =>
            new(left, right) { Doubt = left.Symbols.ToHashSet().SetEquals(right.Symbols) ? null : MayBeRelated };
        static bool IsRational(Expr value) => value.AllAtoms.All(atom => atom.Inner is null);
        var anomalies = rate
            .AllAtoms.Where(atom => atom.Kind == AtomKind.Cis)
            .SelectMany(atom => ((Expr)atom.Inner!).Symbols)
            .Distinct()
            .ToList();
        if (anomalies is [var anomaly])
        {
            // ω is the rate of the anomaly, and is proportional to 1/r², as g is to 1/r³.
            if (spinUp.DependsOn(anomaly))
                yield return Claim(spinUp, rate * rate.Derivative(anomaly));
            if (gravity.DependsOn(anomaly))
                yield return Claim(2 * rate * gravity.Derivative(anomaly), 3 * gravity * rate.Derivative(anomaly)) with
                {
                    Doubt = MayBeRelated,
                };
        }
        else if (spinUp.Symbols.Count() > 1 && spinUp / rate is { Denominator: [] } ratio && IsRational(ratio))
        {
            // α/ω is −2ṙ/r, however ṙ is spelt.
            var usual = Series.Sum(ratio.Numerator.Terms.Select(term => term with { Coefficient = -2 }));
            yield return new(ratio, (Expr)usual) { Doubt = "the derivative of the frame's rate is not −2ṙ/r times that rate" };
        }
        bool IsGravity(Atom symbol) =>
            reading.Foreign.Any(pair => pair.Value.Equals(symbol) && pair.Key.Original.IsCalled(Names.IsGravity));
        if (gravity.Symbols.OrderBy(IsGravity).ToList() is [var radius, var mu] && IsGravity(mu) && IsRational(gravity))
            yield return new(gravity, (Expr)mu / ((Expr)radius).Pow(3)) { Doubt = "its gravity gradient is not μ/r³" };
    }
}
