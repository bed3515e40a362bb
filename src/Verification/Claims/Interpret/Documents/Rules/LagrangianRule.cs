namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A function that the text calls the Lagrangian. Its Euler–Lagrange equations must hold along the motion.</summary>
internal static class LagrangianRule
{
    public static Outcome? Try(Link link)
    {
        bool isNamed =
            link.Defined is { Name.Text: "L" or "calL" } && link.Context.Contains("Lagrangian", StringComparison.OrdinalIgnoreCase);
        var running = Quantity.In(link.Written.Symbols).ToList();
        bool isOfModel = link.HasRate && link.Written.Symbols.All(symbol => link.IsOfModel(symbol) || link.Mass.DependsOn(symbol));
        if (!isNamed || !isOfModel || link.View.IsElliptic || !link.Written.IsScalar || !running.Any(quantity => quantity.Order == 1))
            return null;
        if (!running.All(quantity => quantity is { Instant: Quantity.Now, Order: < 2 } && StateReference.SlotOf(quantity) is not null))
            return null;

        var lagrangian = link.Written[0, 0];
        Expr Residue(Quantity position) =>
            Quantity.Rate(lagrangian.Derivative(position.Next().Symbol)) - lagrangian.Derivative(position.Symbol);
        var residues = ExprMatrix.Column([.. running.Select(quantity => quantity with { Order = 0 }).Distinct().Select(Residue)]);
        var motion = link.ModelMotion;
        var claim = new Obligation(residues, ExprMatrix.Zeros(residues.Rows, 1)).Assuming(motion.HigherDerivatives(residues.Symbols));
        var outcome = link.Claims("the Lagrangian", claim) with { DependsOnAxes = true };
        return outcome.ExplainedBy("its Euler–Lagrange equations are not the model's").Doubting(Cues.OtherModelIn(link.Context));
    }
}
