namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The characteristic equation of the system matrix, and its eigenvalues, where the text calls them that.</summary>
internal static class SpectrumRule
{
    private static readonly Expr ImaginaryUnit = (Series)Gaussian.I;

    public static Outcome? Try(Link link)
    {
        bool isOfModel =
            link.HasRate
            || (link.Progress.HasModelFormula && link.Context.Contains("plane", StringComparison.Ordinal) && !link.Written.IsZero);
        if (!isOfModel || link.HasStates || link.Values.HasModelMatrix || link.View.IsElliptic || !Cues.Spectrum().IsMatch(link.Context))
            return null;
        var others = link.Symbols.Where(symbol => !link.IsOfModel(symbol) && !IsUnitOrSign(link, symbol)).ToList();
        if (others is not [var root] || NameParts.Of(root.Key).Stem is not ("lambda" or "s" or "r" or "p" or "m") || link.Times.Count > 0)
            return null;
        var outcome = link.Written.Symbols.Contains(root) ? Polynomial(link, root) : Eigenvalues(link);
        if (link.View.HasUnitRate && outcome?.Step is { } step)
            outcome = link.Claims(outcome.Subject, link.Guarded(step.Obligation, _ => true));
        bool isChosen = Cues.PolePlacement().IsMatch(link.Context);
        return outcome?.Doubting(
            isChosen ? "it is not true of the model, but may be of the model with a controller" : Cues.OtherModelIn(link.Context)
        );
    }

    private static bool IsUnitOrSign(Link link, Atom symbol) =>
        symbol.Key is "i" or "j" || link.Values.Opaques.GetValueOrDefault(symbol)?.Function == "pm";

    /// <summary>det(λI − F) for all the axes, and for each uncoupled set of them.</summary>
    private static IEnumerable<Expr> Polynomials(Link link, Expr root) =>
        from part in Layout.Parts(link.View.Model)
        let system = Layout.Of(Axes.Rsw, part, StateOrder.PositionsFirst).Matrix(link.View.Model, "system")
        select (ExprMatrix.Identity(system.Rows) * root - system).Determinant();

    private static Outcome? Polynomial(Link link, Atom root)
    {
        if (link.Defined is not null || link.Difference is not { IsScalar: true, IsZero: false } written)
            return null;

        // An author may leave out the roots at zero, and may give the whole the other sign.
        var degree = written[0, 0].Numerator.Highest[root];
        var nearest = Polynomials(link, root)
            .SelectMany(whole => Enumerable.Range(0, 3).Select(zeros => whole / ((Expr)root).Pow(zeros)))
            .Where(right => right.Numerator.Highest[root] == degree && right.Numerator.Lowest[root].Sign >= 0)
            .SelectMany(right => new[] { right, -right })
            .Select(right => link.Claims("the characteristic polynomial", link.Claim with { Right = link.Subject + right }));
        return nearest.MinBy(outcome => outcome.Misses) ?? Outcome.Undecided("no characteristic polynomial of the model has its degree");
    }

    private static Outcome? Eigenvalues(Link link)
    {
        if (!link.HasBareSubject)
            return null;
        var meanings = link
            .Symbols.Where(symbol => IsUnitOrSign(link, symbol))
            .ToDictionary(symbol => symbol, symbol => symbol.Key.Length == 1 ? ImaginaryUnit : 1);
        var residues = link.Written.Substitute(meanings).Map(value => Polynomials(link, value).First());
        var outcome = link.Claims("an eigenvalue", new(residues, ExprMatrix.Zeros(residues.Rows, residues.Columns)));
        string polynomial = link.Spell(Polynomials(link, Expr.Named("lambda")).First());
        return outcome.ExplainedBy($"it is no root of the characteristic polynomial, {polynomial}");
    }
}
