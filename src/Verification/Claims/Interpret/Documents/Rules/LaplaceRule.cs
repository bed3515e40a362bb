namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>
/// Laplace transforms X(s), Y(s) and Z(s), and transfer functions. The transform of the state is (sI − F)⁻¹ times the initial state
/// and the inputs; a formula that names no initial value is about the motion from rest.
/// </summary>
internal static class LaplaceRule
{
    private static readonly Atom S = Atom.Symbol("s");

    public static Outcome? Try(Link link)
    {
        bool isInTime = link.Times.Count > 0 || link.Quantities.Any(quantity => quantity.Instant == Quantity.Now);
        if (link.View.IsElliptic || isInTime || !link.Symbols.Contains(S))
            return null;
        var transforms = link.Symbols.Where(symbol => NameOf(link, symbol) is "X" or "Y" or "Z").ToList();
        bool isMarked =
            Cues.Laplace().IsMatch(link.Context)
            || (link.HasRate && link.Place.Chain.Nodes.Any(node => node is Call { Arguments: [Name { Text: "s" }] }));
        if (transforms.Count == 0 || !isMarked)
            return null;

        var axes = link.Conventions.Axes;
        var motion = link.ModelMotion;
        var inputs = link
            .Symbols.Where(symbol => InputSlot(link, symbol) is not null)
            .DistinctBy(symbol => InputSlot(link, symbol))
            .ToList();
        var mass = link.Symbols.FirstOrDefault(symbol => symbol.Key == "m") ?? Expr.One;
        var drive = motion.Forcing(inputs.ToDictionary(symbol => InputSlot(link, symbol)!.Value, symbol => symbol / mass));
        if (link.HasStates)
            drive += motion.StateAt(Quantity.Start);
        if (drive.IsZero)
            return Outcome.Undecided("it names neither an initial value nor an input", "a Laplace transform");

        var state = (ExprMatrix.Identity(drive.Rows) * (Expr)S - motion.System).Inverse() * drive;
        Expr Transform(Atom symbol) => state[motion.State.ToList().IndexOf(StateReference.QuantityOf(NameOf(link, symbol)[0] - 'X', 0)), 0];
        var claim = new Obligation(link.Written, link.Subject)
            .Assuming(transforms.ToDictionary(symbol => symbol, Transform))
            .Assuming(motion.HigherDerivatives(link.Symbols));
        var outcome = link.Claims(
            "a Laplace transform",
            link.Guarded(claim, symbol => symbol.Equals(S) || inputs.Contains(symbol) || mass.DependsOn(symbol))
        );
        var leftOut = motion.StateAt(Quantity.Start).Symbols.Except(link.Symbols);
        string? doubt =
            outcome.Fails && Probe.Fits(claim.Assuming(Solving.Zeros(leftOut)))
                ? "it holds only if the initial values that it leaves out are zero"
                : null;
        return (outcome with { DependsOnAxes = true, Link = null }).Doubting(doubt ?? Cues.OtherModelIn(link.Context));
    }

    private static string NameOf(Link link, Atom symbol) => link.Values.Opaques.GetValueOrDefault(symbol)?.Function ?? symbol.Key;

    /// <summary>The transform of a_x is written A_x.</summary>
    private static int? InputSlot(Link link, Atom symbol) =>
        NameOf(link, symbol) is ['A' or 'F' or 'U' or 'a' or 'f' or 'u', '_', >= 'x' and <= 'z' and var axis] ? axis - 'x' : null;
}
