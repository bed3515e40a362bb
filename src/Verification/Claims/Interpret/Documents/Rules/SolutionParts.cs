namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The homogeneous and the particular solution, as x_h and x_p, of the last equation that has one coordinate alone.</summary>
internal sealed class SolutionParts
{
    private readonly Dictionary<string, (Expr Zero, int Chain)> equations = [];

    /// <summary>Remembers a link if it is such an equation.</summary>
    public void Note(Link link)
    {
        var running = link.Quantities.Where(quantity => quantity.Instant == Quantity.Now).ToList();
        bool isOfOneCoordinate =
            running.DistinctBy(quantity => quantity.Name).Count() == 1 && StateReference.SlotOf(running[0]) is not null;
        bool isOfSecondOrder = running.Any(quantity => quantity.Order == 2);
        if (isOfOneCoordinate && isOfSecondOrder && link.Written.IsScalar && link.Difference.IsLinearInStates())
            equations[running[0].Name] = (link.Difference[0, 0], link.Place.Chain.Index);
    }

    /// <summary>Null unless the link defines such a part.</summary>
    public Outcome? Try(Link link)
    {
        var name = NameParts.Of(link.Defined!.Name.Text);
        bool isParticular = name.Subscript is "p" or "P" or "part" or "particular";
        bool isHomogeneous = name.Subscript is "h" or "H" or "hom" or "homogeneous";
        if (!(isParticular || isHomogeneous) || !link.Written.IsScalar || link.View.IsElliptic)
            return null;
        if (link.Conventions.States.Find(new(name.Head), false) is not { Kind: StateKind.Coordinate, Order: 0 } coordinate)
            return null;
        var position = StateReference.QuantityOf(coordinate.Slot, 0);
        bool isCalledSo = (isParticular ? Cues.Particular() : Cues.Homogeneous()).IsMatch(link.Context);
        var outcome =
            link.Times.Count <= 1 && equations.TryGetValue(position.Name, out var equation)
                ? Put(link, position, equation, isParticular)
                : null;
        if (!isCalledSo && outcome is not { Fits: true })
            return null;
        return outcome
            ?? Outcome.Definition($"it defines {link.Defined.Name.Text}") with
            {
                UnlessNeeded = "it is not known what equation it solves",
            };
    }

    private static Outcome Put(Link link, Quantity position, (Expr Zero, int Chain) equation, bool isParticular)
    {
        var value = link.Times is [var time] ? link.Written[0, 0].Substitute(time, Atom.Time) : link.Written[0, 0];
        var forcing = Solved(equation.Zero, position, 0);
        var claim = link.Claim with { Left = Solved(equation.Zero, position, value), Right = isParticular ? Expr.Zero : forcing };
        int line = link.Progress.Source.LineAt(link.Progress.ChainAt(equation.Chain).Start);
        string subject = isParticular ? "a particular solution" : "the homogeneous solution";
        var outcome = link.Claims(subject, claim, Invariant($"of the equation on line {line}"));
        var own = link.Written.Symbols.Where(symbol => !link.IsOfModel(symbol) && !forcing.DependsOn(symbol)).ToList();
        if (outcome.Fits)
            return FreeConstantsRule.RepeatedWave(link, own) is { } reason
                ? outcome with
                {
                    Aside = Aside.Undecided,
                    Reason = reason,
                }
                : outcome;
        if (isParticular && own.Count > 0)
            return Outcome.Definition("a trial solution");

        bool hasOwnFrequency = own.Any(symbol => link.Written.HasInAngle(symbol));
        bool lacksForcing = isParticular && forcing.Symbols.Any(symbol => !link.IsOfModel(symbol) && !value.DependsOn(symbol));
        return outcome
            .ExplainedBy($"put into the equation, it leaves {link.Spell(claim.Left[0, 0] - claim.Right[0, 0])}")
            .Doubting(hasOwnFrequency || lacksForcing ? "it may solve another equation than the last one" : null);
    }

    /// <summary>What is left of an equation when a function of the time is put in for its coordinate.</summary>
    private static Expr Solved(Expr zero, Quantity position, Expr value)
    {
        var rate = Quantity.Rate(value);
        var values = new Dictionary<Atom, Expr>
        {
            [position.Symbol] = value,
            [position.Next().Symbol] = rate,
            [position.Next().Next().Symbol] = Quantity.Rate(rate),
        };
        return zero.Substitute(values);
    }
}
