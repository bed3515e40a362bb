namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The conditions on the state that have names. One that the text calls the condition for no drift must be that.</summary>
internal static class NamedConditions
{
    /// <summary>Null if the link is none of them, and is not said to be.</summary>
    public static Outcome? Try(Link link, string instant)
    {
        if (!link.Written.IsScalar || link.View.IsElliptic || (link.Conventions.IsModelGiven && link.View.Model.Name is not ("cw" or "j2")))
            return null;
        var axes = link.Conventions.Axes;
        Outcome Put(string subject, Dictionary<Atom, Expr> given) => link.Claims(subject, link.Guarded(link.Claim.Assuming(given)));

        var noDrift = Conditions.NoDrift(link.View.Model, axes, instant);
        var bounded = Put("the condition for no drift", noDrift);
        if (bounded.Fits && link.Progress.LastModel?.Name == "j2" && link.View.Model.Name == "cw")
            return Outcome.Undecided("it is the condition for no drift without J2, but the equations before it have J2", bounded.Subject);
        bool isCircular = link.View.Model.Name == "cw";
        var coelliptic = isCircular
            ? Put("the condition for a circular orbit at another height", Conditions.Coelliptic(axes, instant))
            : null;
        var centred = isCircular ? Put("the condition for an ellipse with no offset along track", Conditions.Centred(axes, instant)) : null;

        var itsStates = noDrift.SelectMany(pair => pair.Value.Symbols.Append(pair.Key)).Where(StateReference.IsState);
        if (Cues.NoDrift().IsMatch(link.Context) && link.Symbols.Where(StateReference.IsState).ToHashSet().SetEquals(itsStates))
            return bounded
                .Doubting(coelliptic is { Fits: true } ? "it is the condition for a circular orbit at another height, which drifts" : null)
                .Doubting(
                    Cues.Departure().IsMatch(link.Context) ? "it is not the condition for no drift, but may be meant to miss it" : null
                );
        return Array.Find([bounded, coelliptic, centred], outcome => outcome is { Fits: true });
    }
}
