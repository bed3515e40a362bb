namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A link that needs no motion: an identity of the model's matrices, of algebra or of calculus, perhaps under conditions.</summary>
internal static class IdentityRule
{
    /// <summary>The link as an identity, or as following from what is in force; null if it seems to be neither.</summary>
    public static Outcome? Holding(Link link) => Readings(link).FirstOrDefault(outcome => outcome.Fits);

    /// <summary>For a link that does not hold: the claim, if it is certainly one.</summary>
    public static Outcome? Failing(Link link)
    {
        var readings = Readings(link).ToList();
        var plain = readings[0];
        if (link.Progress.IsOneClaim)
            return plain;
        if (link.Values.HasModelMatrix && !link.HasStates)
            return OfMatrices(link, readings);

        var symbols = Unwrapped(link).FreeSymbols();
        if (symbols.Any(link.IsConstant) && symbols.All(symbol => link.IsOfModel(symbol) || link.IsConstant(symbol)))
            return link.HasZeroSide ? null : readings.Find(outcome => outcome.HasFreeConstants);
        return OfCalculus(link, plain) ?? StepRule.LaterLink(link, readings) ?? StepRule.Consequence(link);
    }

    /// <summary>A partial derivative of something that the document defines, written out. One that equals a rate or zero is a law instead.</summary>
    public static Outcome? WorkedPartial(Link link)
    {
        var (left, right) = (link.Place.Left, link.Place.Right);
        bool isOnePartial = left is Call or Negation && Chain.Calls(left, "partial") && !Chain.Calls(left, "diff");
        bool isWrittenOut = right is Sum && !Chain.Calls(right, "partial") && link.Values.Used.Count > 0;
        return isOnePartial && isWrittenOut ? link.Claims("a derivative", link.Guarded(link.Claim, link.IsForcing)) : null;
    }

    /// <summary>The plain reading first.</summary>
    private static IEnumerable<Outcome> Readings(Link link)
    {
        var claim = link.View.IsElliptic ? Unwrapped(link).Assuming(Orbit.Eccentric(link.Symbols)) : Unwrapped(link);
        yield return Put(link, claim);
        if (link.Symbols.Any(link.IsConstant))
            yield return Put(link, link.Progress.Constants.Tie(claim)) with
            {
                Subject = "a relation between the constants",
                HasFreeConstants = true,
            };
        if (
            link.Values.HasImpliedDuration
            && link.Times.FindAll(time => !time.Equals(Atom.Time) && link.Symbols.Contains(time)) is [var step]
        )
            yield return Put(link, claim.Assuming(Atom.Time, step));

        // A matrix with no argument is meant at the time that the text has just chosen, whatever that is called.
        bool namesNoTime = link.Values.HasModelMatrix && !link.Place.Names.Any(name => link.Conventions.IsTime(name.Text));
        if (namesNoTime && link.Progress.Facts.LatestTime(link) is { } chosen && !chosen.Equals(Atom.Time))
            claim = claim.Assuming(Atom.Time, chosen);
        if (!link.GivesNumber && link.Progress.Facts.Apply(link, claim) is (var conditioned, { Count: > 0 } needs))
            yield return Put(link, conditioned, "under the document's conditions") with
            {
                Needs = needs,
            };
        if (link.HasRate && link.Symbols.Any(symbol => Orbit.IsGravity(symbol.Key)))
            yield return Put(link, claim.Assuming(Orbit.Circular(link.Symbols)), "with μ = n²a³");
        if (!link.Written.HasWaves() && link.Times is [{ Key: "T" or "P" } period] && Cues.SpeaksOfWholePeriod(link.Context))
            yield return Put(link, claim.Assuming(period, Orbit.Period), $"{period} taken as the period");
        if (!link.Written.HasWaves() && namesNoTime && Orbit.TimeStatedIn(link.Context) is { } stated)
            yield return Put(link, link.Claim.Assuming(Atom.Time, stated), "at the time that the text gives");
        if (StepRule.Rearranged(link) is { } rearranged)
            yield return rearranged;
    }

    private static Outcome Put(Link link, Obligation obligation, params IEnumerable<string> notes)
    {
        bool hasMatrix = link.Values.HasModelMatrix;
        string subject = hasMatrix ? "identity of the model's matrices" : "identity";
        return link.Claims(subject, link.Guarded(obligation, _ => !hasMatrix), notes) with { DependsOnAxes = hasMatrix };
    }

    /// <summary>The claim without an integral's constant, and without the root or the arctangent that gives a free constant.</summary>
    private static Obligation Unwrapped(Link link)
    {
        var claim = link.Claim;
        if (link.Values.IndefiniteIn is { } variable)
        {
            Expr Rate(Expr side) => variable.Equals(Atom.Time) ? Quantity.Rate(side) : side.Derivative(variable);
            return claim with { Left = claim.Left.Map(Rate), Right = claim.Right.Map(Rate) };
        }
        if (link.SubjectNode is not Name name || !link.Progress.Constants.Has(name.Text) || !link.Written.IsScalar)
            return claim;

        // An amplitude is positive, and a phase is wanted only up to half a turn.
        var constant = link.Subject[0, 0];
        Obligation Equal(Expr left, Expr right) => claim with { Left = left, Right = right };
        bool isPositiveTerm = link.Written[0, 0].Numerator.Terms is [{ Coefficient.Re.Sign: > 0 }];
        return link.WrittenNode switch
        {
            Call { Function.Text: "sqrt", Arguments: [var square] } => Equal(link.Values.Scalar(square), constant * constant),
            Call { Function.Text: "atan", Arguments: [var tangent] } => Equal(
                link.Values.Scalar(tangent),
                Expr.Sin(constant) / Expr.Cos(constant)
            ),
            Call { Function.Text: "atan", Arguments: [var above, var below] } => Equal(
                link.Values.Scalar(above) * Expr.Cos(constant),
                link.Values.Scalar(below) * Expr.Sin(constant)
            ),
            not Call when isPositiveTerm && Chain.Calls(link.WrittenNode, "sqrt") => Equal(link.Written[0, 0].Pow(2), constant * constant),
            _ => claim,
        };
    }

    private static Outcome? OfCalculus(Link link, Outcome plain)
    {
        bool isOfDefinition =
            link.SubjectNode is Name { Dots: > 0 } name && link.Progress.Definitions.Earlier(name with { Dots = 0 }) is not null;
        if (isOfDefinition && link.Subject.HasWaves() && !link.HasStates)
            return Outcome.Undecided(
                "it is not the derivative of its definition, unless more in that changes than the document says",
                "a derivative"
            );
        if (link.Values.HasLimit && link.Symbols.All(link.IsOfModel))
            return plain;

        string[] operations = ["integral", "diff", "partial", "det"];
        bool hasOperation = Chain.Calls(link.Place.Left, operations) || Chain.Calls(link.Place.Right, operations);
        if (!hasOperation || link.Quantities.Any() || link.HasZeroSide || !link.IsSurelyMeant)
            return null;
        var obligation = plain.Step!.Obligation;
        return link.Claims(plain.Subject, link.Guarded(obligation, symbol => link.IsOnBothSides(obligation, symbol)));
    }

    private static Outcome OfMatrices(Link link, List<Outcome> readings)
    {
        bool isCalledCondition = Cues.Condition().IsMatch(link.Context);
        if (link.Written.IsScalar && (link.HasZeroSide || (isCalledCondition && !link.Written.Symbols.Any())))
        {
            bool isAllowed = isCalledCondition || link.Progress.Document.IsListOfClaims;
            string? unlessNeeded = isAllowed ? null : "it is true only at special times, and the text does not call it a condition";
            return Outcome.Premise("a condition on the time") with { UnlessNeeded = unlessNeeded };
        }

        var plain = readings[0];
        var outcome = readings.Find(reading => reading.Needs.Count > plain.Needs.Count || reading.Notes.Count > plain.Notes.Count) ?? plain;
        if (Chain.LoneName(link.SubjectNode) is { } name && MatrixNames.Of(name) is { } formula)
            outcome = outcome with { Subject = ModelMatrices.Describe(formula) };
        if (link.Values.HasImpliedDuration && link.Times.Count > 1)
            return outcome.Doubting("a matrix in it has no time, and it is not known which is meant");
        bool isAtSomeTime = link.HasBareSubject && link.Subject.HasWaves() && !link.Written.HasWaves();
        bool lacksTime = isAtSomeTime && outcome.Step!.Obligation.FreeSymbols().Any(link.Times.Contains);
        return outcome.Doubting(lacksTime ? "it is not true at every time, and the document does not say at which one it is meant" : null);
    }
}
