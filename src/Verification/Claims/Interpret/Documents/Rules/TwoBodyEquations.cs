namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The equations of relative motion before they are linearised, in the author's own symbols for the orbit.</summary>
internal static class TwoBodyEquations
{
    /// <summary>Whether an equation for accelerations holds the chaser's own radius, by a root or by a name.</summary>
    public static bool Applies(Link link, List<Quantity> highest)
    {
        var radii = link.Group.SelectMany(chain => chain.Names).Select(name => name.Text).Where(Orbit.IsRadius).Distinct();
        bool hasGravity = link.Symbols.Any(symbol => Orbit.IsGravity(symbol.Key));
        return highest.All(quantity => quantity.Order == 2) && (HasRoot(link) || (hasGravity && radii.Count() == 2));
    }

    public static bool IsOwnSymbol(Atom symbol) =>
        Orbit.NameOf(symbol) is var name
        && (Orbit.IsGravity(name) || Orbit.IsAnomaly(name) || (Orbit.IsRadius(name) && Quantity.Of(symbol)?.Order is null or 0));

    /// <summary>The link's claim for each way to tell the target's radius from the chaser's.</summary>
    public static IEnumerable<Obligation> Claims(Link link, List<Quantity> highest, Forcing forcing)
    {
        var radii = link.Symbols.Where(symbol => Orbit.IsRadius(Orbit.NameOf(symbol)) && IsOwnSymbol(symbol)).ToList();
        var mu = link.Symbols.FirstOrDefault(symbol => Orbit.IsGravity(symbol.Key));
        Obligation With(Atom target, Expr chaser)
        {
            var circular = ((Expr)Atom.Rate).Pow(2) * ((Expr)target).Pow(3);
            var claim = WithConstantMomentum(link, InFrame(link, highest, forcing, (mu ?? circular, target, chaser.Pow(3))), target);
            if (mu is null || link.View.IsElliptic || Probe.Fits(claim))
                return claim;
            var onCircle = claim.Assuming(mu, circular);
            return Probe.Fits(onCircle) ? onCircle : claim;
        }
        if (HasRoot(link))
            return radii.Take(1).Select(target => With(target, Expr.Sqrt(TwoBodyMotion.SquaredRadius(link.Conventions.Axes, target))));
        return radii switch
        {
            [var only] => [With(only, only)],
            [var first, var second] => [With(first, second), With(second, first)],
            _ => [],
        };
    }

    /// <summary>The link's claim if gravity is left in the forcing.</summary>
    public static Obligation FrameAlone(Link link, List<Quantity> highest, Forcing forcing) => InFrame(link, highest, forcing, null);

    /// <summary>The linear equations about an elliptic orbit, as sentences.</summary>
    public static IEnumerable<string> Linearised(Link link, List<Quantity> highest)
    {
        var axes = link.Conventions.Axes;
        var radius = link.Symbols.FirstOrDefault(symbol => Orbit.IsRadius(Orbit.NameOf(symbol))) ?? Atom.Symbol("r");
        var gradient = (link.Symbols.FirstOrDefault(symbol => Orbit.IsGravity(symbol.Key)) ?? Atom.Symbol("mu")) / ((Expr)radius).Pow(3);
        foreach (var (symbol, frame) in InFrame(link, highest, Forcing.None, null).Given.SelectMany(values => values))
        {
            int slot = StateReference.SlotOf(Quantity.Of(symbol)!)!.Value;
            var gravity = gradient * StateReference.QuantityOf(slot, 0).Symbol * (axes[slot].Rsw == 'x' ? 2 : -1);
            yield return $"the model has {link.Spell(symbol)} = {link.Spell(frame)} + {link.Spell(gravity)}".Replace("+ -", "- ");
        }
    }

    /// <summary>Some authors put f̈ = −2ṙḟ/r in, since the target's angular momentum is constant.</summary>
    private static Obligation WithConstantMomentum(Link link, Obligation claim, Atom radius)
    {
        var climb = link.Quantities.FirstOrDefault(quantity => quantity.Order == 1 && quantity.Name == Orbit.NameOf(radius));
        var turn = ModelValuer.Anomaly.Next();
        return climb is null ? claim : claim.Assuming(turn.Next().Symbol, -2 * (Expr)climb.Symbol * turn.Symbol / radius);
    }

    private static bool HasRoot(Link link) =>
        link
            .Difference.Entries.SelectMany(entry => entry.AllAtoms)
            .Any(atom => atom.Kind == AtomKind.Root && ((Expr)atom.Inner!).Symbols.Any(StateReference.IsState));

    private static Obligation InFrame(Link link, List<Quantity> highest, Forcing forcing, (Expr, Expr, Expr)? gravity)
    {
        var anomaly = link.Quantities.FirstOrDefault(quantity => quantity.Order == 1 && Orbit.IsAnomaly(quantity.Name));
        Expr turn = link.View.IsElliptic ? ModelValuer.Anomaly.Next().Symbol : anomaly?.Symbol ?? Atom.Rate;
        var turnRate = link.View.IsElliptic ? ModelValuer.Anomaly.Next().Next().Symbol : Expr.Zero;
        Expr Acceleration(int slot) =>
            TwoBodyMotion.Acceleration(link.Conventions.Axes, slot, turn, turnRate, gravity) + forcing.Along.GetValueOrDefault(slot, 0);
        return link.Claim.Assuming(
            highest
                .Where(quantity => quantity.Order == 2)
                .ToDictionary(quantity => quantity.Symbol, quantity => Acceleration(StateReference.SlotOf(quantity)!.Value))
        );
    }
}
