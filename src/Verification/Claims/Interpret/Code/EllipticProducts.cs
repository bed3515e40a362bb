namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Tells what is made of Yamanaka and Ankersen's two matrices, and so can only be meant to take a state to another time.</summary>
internal static class EllipticProducts
{
    public const string Fault =
        "it is made of Yamanaka and Ankersen's matrices, but is not their transition, for the true state or for the scaled one";

    private const int MostTerms = 4000;

    private static readonly Lazy<Equations> Scaled = new(CreateScaled);

    /// <summary>The elliptic model for ρ times the position, and the derivative of that in the true anomaly.</summary>
    public static Equations ScaledModel => Scaled.Value;

    /// <summary>k², which is the mean motion over (1 − e²)^(3/2).</summary>
    public static Expr RateFactor => Atom.Rate / Expr.Sqrt(1 - ((Expr)Ellipse.Eccentricity).Pow(2)).Pow(3);

    public static bool Include(Suspect suspect, Recognised recognised)
    {
        var sighting = suspect.Sighting;
        bool hasShape = sighting.IsVector
            ? sighting.Cells.Length is >= 2 and <= 6
            : sighting is { Rows: 4, Columns: 4 } or { Rows: 6, Columns: 6 };
        if (!hasShape || !recognised.HasEllipticFactors)
            return false;
        bool isState = sighting is { IsVector: true, Cells.Length: 4 or 6 };
        if (isState && sighting.Cells.All(cell => IsOfTransition(recognised.MatchOfAnyName(cell))))
            return true;
        var computed = sighting.Cells.Where(cell => !recognised.HasUnderAnyName(cell)).Select(cell => cell.Bare).ToList();
        var terms = Term.Near(computed, term => recognised.Has(term) || term is Opaque, MostTerms);
        var sources = terms.Select(recognised.MatchOf).OfType<Match>().Distinct(ReferenceEqualityComparer.Instance).Cast<Match>().ToList();
        if (sources.Exists(source => source.Reading.Model == ScaledModel))
            return Readings.ConicsIn(terms.Where(term => !recognised.Has(term))).Count > 0;
        int factors = sources.Count(FundamentalMatcher.Gave);
        bool IsBetweenTwoAnomalies() => Readings.ConicsIn(Term.Near(computed, term => term is Opaque, MostTerms)).Count > 1;
        return factors > 0 && factors == sources.Count && (factors > 1 || IsBetweenTwoAnomalies());
    }

    private static bool IsOfTransition(Match? match) => match is { Target.Name: "motion", Reading.Model.AnomalyRate: not null };

    private static Equations CreateScaled()
    {
        static ExprMatrix Solve()
        {
            var rho = Ellipse.Rho;
            Expr Scale(int row, int column)
            {
                if (row == column)
                    return row < 3 ? rho : 1 / (RateFactor * rho);
                return row == column + 3 ? rho.Derivative(Ellipse.Anomaly) : 0;
            }
            var solutions = new ExprMatrix(6, 6, Scale) * Model.Elliptic.Fundamental;
            return solutions * Model.Elliptic.AtStart(solutions).Inverse();
        }
        return Equations.OnEllipse("elliptic, scaled by 1 + e cos f", Readings.InAnomaly.System, Equations.Eccentric.AnomalyRate!, Solve);
    }
}
