namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The status of a formula that gives no obligation. It is set aside only if its form shows that it claims nothing about the model.</summary>
internal sealed class Unvalued(Chain chain, Conventions conventions, Progress progress)
{
    private bool Touches =>
        progress.IsOneClaim || Relevance.Touches(chain, conventions) || (progress.HasModelFormula && Relevance.ExponentiatesSystem(chain));

    public Outcome Inequality() => Touches ? Outcome.Premise("an inequality or a membership, which is a condition") : Outcome.Unrelated();

    public Outcome Unreadable()
    {
        var outcome = Touches ? Outcome.Undecided(chain.Fault!) : Outcome.Unrelated($"it has none of the model's names; {chain.Fault}");
        return outcome with { Commit = Forget };
    }

    /// <summary>A formula with no relation in it.</summary>
    public Outcome Expression(Node only)
    {
        if (progress.IsOneClaim || MayHaveLostItsSign(only))
            return Outcome.Undecided("it has no equals sign");
        return Touches ? Outcome.Definition("an expression, which claims nothing") : Outcome.Unrelated();
    }

    /// <summary>A link with a side that has no value.</summary>
    public Outcome Link(Place place, string fault)
    {
        if (progress.IsOneClaim)
            return Outcome.Undecided(fault);
        var head = place.Left is Grid or Call { Function.Text: "transpose" }
            ? Chain.NamesIn(place.Left).FirstOrDefault()
            : Chain.LoneName(place.Left);
        bool hasNewHead = head is { Dots: 0 } && !IsState(head) && !IsModelMatrix(head) && !conventions.IsRate(head.Text);
        Action? forget = hasNewHead && place.Position == 0 ? Forget : null;
        if (!Touches)
            return Outcome.Unrelated() with { Commit = forget };

        bool hasOtherThings = ((string[])["nothing defines", "not written out", "not known"]).Any(words =>
            fault.Contains(words, StringComparison.Ordinal)
        );
        bool hasRate = place.Names.Any(name => conventions.IsRate(name.Text) && !name.IsBold);
        bool isStipulated = place.Relation.Defines && (head is null || !IsModelMatrix(head));
        bool mayBeModelMatrix = hasRate && place.Right is Grid;
        bool hasUnitVectors = place.Names.Count(name => NameParts.Of(name.Text).Accent == "hat" && !IsState(name)) > 1;
        bool mayBeAcceleration =
            hasRate && hasUnitVectors && place.Names.Any(name => conventions.States.Find(name, false) is { Kind: StateKind.Coordinate });
        if (isStipulated || (hasNewHead && hasOtherThings && !mayBeModelMatrix && !mayBeAcceleration))
            return Outcome.Definition($"it defines {head?.Text ?? "a name"}", forget);

        bool ClaimsModelMatrix(Name name) => IsModelMatrix(name) && (name == head || name.Text.Contains('_'));
        bool isAboutModel = hasRate || place.Names.Any(name => IsState(name) || ClaimsModelMatrix(name));
        return hasOtherThings && !isAboutModel ? Outcome.Premise("an equation of other matrices") : Outcome.Undecided(fault);
    }

    /// <summary>For a link that fails or is undecided, its status if it only shares letters with the model; otherwise null.</summary>
    public Outcome? OfOtherThings(Outcome outcome)
    {
        if (progress.IsOneClaim || outcome.Subject == NewtonRule.Subject)
            return null;

        // r and v, with no rate or matrix of the model beside them, are as often those of an orbit or of any body.
        var states = chain.Names.Select(name => conventions.States.Find(name, false)).OfType<StateReference>().ToList();
        bool hasOnlyVectors = states.Count > 0 && states.All(state => state.Kind != StateKind.Coordinate);
        if (hasOnlyVectors && !Touches && outcome.Link is not ({ Values.HasModelMatrix: true } or { HasRate: true }))
            return Outcome.Premise("a relation between vectors with nothing of relative motion in it");

        bool IsOwn(Name name) =>
            !IsState(name) && !conventions.IsTime(name.Text) && StateNames.ForcingSlot(name.Text, conventions.Axes) is null;
        bool hasOwnTerms = chain.Names.Any(IsOwn) || chain.Nodes.Any(node => node is Call { Function.Text: "integral" });
        return hasOwnTerms && !conventions.IsAboutModel && !progress.Document.IsListOfClaims
            ? Outcome.Unrelated("it has no rate, and nothing in its section is about the model")
            : null;
    }

    /// <summary>A name that is given a value that cannot be followed must not keep an earlier one.</summary>
    public void Forget()
    {
        if (!chain.IsEquation || Chain.LoneName(chain.Sides[0]) is not { Dots: 0 } name)
            return;
        var value = chain.Sides[1];
        if (value is null ? progress.Definitions.Earlier(name) is not null : Place.IsShorthand(name, value, conventions))
            progress.Definitions.Add(new(chain, chain.Sides[0]!, value));
    }

    private bool IsState(Name name) => conventions.States.Find(name, true) is not null;

    private bool IsModelMatrix(Name name) => conventions.MatrixNamed(name) is not null;

    /// <summary>A sum on display, or one with an acceleration or a matrix in it, is more likely an equation with a slip than an expression.</summary>
    private bool MayHaveLostItsSign(Node only)
    {
        if (only is Grid { Rows: [[_, _, ..], _, ..] })
            return Touches;
        if (only is not Sum || Chain.Calls(only, "big") || chain.Names.Count < 2)
            return false;
        if (chain.Written.IsInline)
            return Touches && (chain.HasGrid || chain.HasSecondDerivative);
        bool hasModelName = chain.Names.Any(name => conventions.States.Find(name, false) is not null || Orbit.IsGravity(name.Text));
        return Touches || hasModelName || progress.HasModelFormula || progress.Document.IsListOfClaims;
    }
}
