namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>That something is constant: its derivative along the motion is zero.</summary>
internal static class ConservationRule
{
    public static Outcome? Try(Link link)
    {
        bool isReversed = link.WrittenNode is Name { Text: "const" };
        bool saysConstant = isReversed || link.SubjectNode is Name { Text: "const" };
        var quantity = isReversed ? link.Subject : link.Written;
        var running = Quantity.In(quantity.Symbols).Where(part => part.Instant == Quantity.Now && link.IsOfModel(part.Symbol)).ToList();
        bool isFunctionOfState = running.Count > 1 && quantity.IsScalar && link.HasStates && link.Values.Opaques.Count == 0;
        if (!isFunctionOfState || (!saysConstant && link.Defined is null))
            return saysConstant ? Outcome.Premise("it says that something is constant") : null;

        var rate = RateAlongMotion(link, quantity[0, 0]);
        var outcome = Claim(link, isReversed ? link.SubjectNode : link.WrittenNode, quantity[0, 0], rate);
        if (outcome.Fits)
            return outcome;
        if (!saysConstant && !Cues.Conserved().IsMatch(link.Context))
            return null;
        if (link.HasRate || link.View.HasUnitRate)
            return outcome with
            {
                Step = outcome.Step! with { Hints = () => [$"its derivative along the motion is {link.Spell(rate)}, not 0"] },
            };

        // Positions and velocities cannot be added with no rate, unless one has been lost.
        if (running.DistinctBy(part => part.Order).Count() > 1 && quantity.Symbols.All(link.IsOfModel))
            return outcome.Doubting("it has no rate in it, and is not constant along the model's motion");
        return saysConstant ? Outcome.Premise("a condition on the motion") : null;
    }

    private static Expr RateAlongMotion(Link link, Expr value)
    {
        var motion = link.ModelMotion;
        var rate = Quantity.Rate(value);
        return rate.Substitute(motion.HigherDerivatives(rate.Symbols));
    }

    private static Outcome Claim(Link link, Node written, Expr value, Expr alongMotion)
    {
        var motion = link.ModelMotion;
        var rate = Quantity.Rate(value);
        var obligation = new Obligation(rate, Expr.Zero).Assuming(motion.HigherDerivatives(rate.Symbols));
        if (link.View.IsElliptic)
            obligation = obligation.Assuming(Orbit.Eccentric([.. rate.Symbols]));
        var outcome = link.Claims("a constant of the motion", link.Guarded(obligation, symbol => symbol.Key == "m"));
        var step = outcome.Step! with
        {
            Start = written.Start,
            End = written.End,
            Pieces = () => [],
            Fixes = () => Rescaled(link, written, alongMotion),
        };
        return outcome with { Step = step, DependsOnAxes = true, Link = null };
    }

    /// <summary>The one term whose factor, if changed, would make the quantity constant.</summary>
    private static IEnumerable<Fix> Rescaled(Link link, Node written, Expr excess)
    {
        foreach (var term in Enumerable.Reverse((written as Sum)?.Terms ?? []))
        {
            var value = link.Values.Scalar(term);
            var rate = RateAlongMotion(link, value);
            if (!rate.IsZero && (1 - excess / rate) is var factor && factor.Symbols.All(Atom.Rate.Equals))
                return [new(term.Start, term.End, link.Spell(value * factor), null)];
        }
        return [];
    }
}
