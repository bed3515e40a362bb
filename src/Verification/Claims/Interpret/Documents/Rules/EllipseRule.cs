namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The path of a bounded motion, given with constants of its own: an ellipse that is twice as long along track as it is high.</summary>
internal static class EllipseRule
{
    public static Outcome? Try(Link link)
    {
        var axes = link.Conventions.Axes;
        var radial = StateReference.QuantityOf(axes.SlotOf('x'), 0).Symbol;
        var along = StateReference.QuantityOf(axes.SlotOf('y'), 0).Symbol;
        var constants = link
            .Symbols.Where(symbol => !StateReference.IsState(symbol) || Quantity.Of(symbol)!.Instant != Quantity.Now)
            .ToList();
        bool hasNewConstants = constants.Count > 0 && !constants.Any(symbol => link.IsOfModel(symbol) || link.IsConstant(symbol));
        bool isCalledEllipse = link.Defined is null && Cues.RelativeEllipse().IsMatch(link.Context);
        if (!link.Written.IsScalar || !hasNewConstants || !isCalledEllipse || link.View.Model.Name != "cw")
            return null;

        var conic = link.Difference[0, 0];
        var (height, length) = (conic.Derivative(radial).Derivative(radial), conic.Derivative(along).Derivative(along));
        bool isUpright = conic.Derivative(radial).Derivative(along).IsZero && !height.IsZero && !length.IsZero;
        if (link.Difference.IsLinearInStates())
            return null;
        if (!isUpright || (height / length).Constant is null)
            return Outcome.Undecided("it is not the ellipse of a bounded motion in the plane, and its constants are tied to no solution");
        var outcome = link.Claims("the shape of a bounded motion", new(height, 4 * length)) with { DependsOnAxes = true };
        return outcome.ExplainedBy("the semi-axis along track must be twice the radial one").Doubting(Cues.OtherModelIn(link.Context));
    }
}
