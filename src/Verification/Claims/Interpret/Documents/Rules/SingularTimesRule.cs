namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>An equation in nt that the text gives for the times at which a transfer is singular. It must be a factor of det Φrv.</summary>
internal static class SingularTimesRule
{
    private const string Subject = "where Φrv is singular";

    public static Outcome? Try(Link link)
    {
        bool isInAngleAlone = link.Symbols.Count == 2 && link.HasRate && link.Written.IsScalar && !link.Values.HasModelMatrix;
        if (!isInAngleAlone || link.Times is not [var time])
            return null;
        var zero = (Expr)link.Difference[0, 0].Numerator;
        bool isTranscendental =
            link.Difference.HasWaves() && (!zero.Numerator.Highest[time].IsZero || !zero.Numerator.Highest[Atom.Rate].IsZero);
        bool isCalledSingular = link.Defined is null && Cues.Singular().IsMatch(link.Context);
        if (!isTranscendental || !isCalledSingular || link.View.Model != Equations.Circular)
            return null;
        if (link.Place.Chain.Sides.Count > 2 && !link.Subject.IsZero && !link.Written.IsZero)
            return null;

        var determinant = link.View.Model["det"][0, 0].Substitute(Atom.Time, time);
        var cofactor = determinant / zero;
        if (cofactor.Denominator.Length == 0)
            return link.Claims(Subject, new(zero * cofactor, determinant), "it is a factor of det Φrv") with { Link = null };
        return Outcome.Undecided($"it is no factor of det Φrv, which is {link.Spell(determinant)}", Subject);
    }
}
