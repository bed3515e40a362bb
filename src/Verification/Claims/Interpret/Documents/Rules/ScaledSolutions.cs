namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>
/// Matrices in Tschauner and Hempel's variables, with the true anomaly for the time: the system matrix, any matrix whose columns
/// are solutions, as Yamanaka and Ankersen's is, and the inverse of such a matrix at the start.
/// </summary>
internal static class ScaledSolutions
{
    private static readonly Atom F = Ellipse.Anomaly;

    public static Outcome? Try(MatrixRule rule, ExprMatrix written, MatrixSearch search)
    {
        var value = written.Map(entry => entry.Under(search.Given));
        bool isSquare = value.Rows == value.Columns && value.Rows is 2 or 4 or 6;
        var strangers = value
            .Symbols.Where(symbol => !symbol.Equals(F) && !symbol.Equals(Ellipse.FirstAnomaly) && !symbol.Equals(Ellipse.Eccentricity))
            .ToList();
        if (!isSquare || strangers.Count > 1 || strangers.Contains(Atom.Rate) || !value.Symbols.Any())
            return null;

        // The one other symbol can only be J, the integral of df/ρ².
        var secular = strangers.FirstOrDefault();
        var candidates = search
            .Layouts(value.Rows / 2)
            .SelectMany(layout => Candidates(rule, value, secular, System(layout), layout))
            .ToList();
        var best = candidates.MinBy(outcome => outcome.Misses);
        return best is null || best.Misses * 2 > value.Rows * value.Rows - value.Entries.Count(entry => entry.IsZero) + 1 ? null : best;
    }

    private static IEnumerable<Outcome> Candidates(MatrixRule rule, ExprMatrix value, Atom? secular, ExprMatrix system, Layout layout)
    {
        string[] notes = [.. layout.Notes, "by the true anomaly, in coordinates scaled by 1 + e cos f"];
        yield return rule.Put("the system matrix", new(value, system), notes, withCells: false);
        if (value.Symbols.Contains(F) && !Probe.Fits(new(value.Determinant(), Expr.Zero)))
        {
            var rate = value.Map(entry => entry.Derivative(F) + (secular is null ? 0 : entry.Derivative(secular) / Ellipse.Rho.Pow(2)));
            var outcome = rule.Put(
                "a matrix of independent solutions",
                new(rate, system * value),
                [.. notes, "each column is put into the equations"],
                withCells: false,
                secular
            );
            var start = value.Map(entry => secular is null ? entry : entry.Substitute(secular, 0));
            yield return outcome with
            {
                Commit = outcome.Commit + (() => rule.Progress.Fundamental = outcome.Fits ? start : null),
            };
        }
        if (rule.Progress.Fundamental is { } fundamental && fundamental.HasShapeOf(value) && secular is null)
        {
            var anomaly = value.Symbols.Contains(F) ? F : Ellipse.FirstAnomaly;
            var product = value * fundamental.Map(entry => entry.Substitute(F, anomaly));
            yield return rule.Put(
                "the inverse of the matrix of solutions",
                new(product, ExprMatrix.Identity(value.Rows)),
                notes,
                withCells: false
            );
        }
    }

    /// <summary>x″ = 3x/ρ + 2y′, y″ = −2x′ and z″ = −z: the circular equations with n = 1, but for one coefficient.</summary>
    private static ExprMatrix System(Layout layout)
    {
        var circular = Equations.Circular.System.Map(entry => entry.Substitute(Atom.Rate, 1));
        return layout.Express(new(6, 6, (i, j) => (i, j) == (3, 0) ? circular[i, j] / Ellipse.Rho : circular[i, j]), "xyz", "system");
    }
}
