namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>
/// The two-body equation r̈ = −μr/r³ of one vector, which most derivations start from. It is linear in its vectors, so each is
/// valued as one symbol.
/// </summary>
internal sealed class NewtonRule(Name position) : Evaluator
{
    public const string Subject = "the two-body equation";

    private static readonly Atom Position = Atom.Symbol("r⃗");
    private static readonly Atom Acceleration = Atom.Symbol("a⃗");
    private static readonly Atom Radius = Atom.Symbol("r");

    public static Outcome? Try(Place place)
    {
        var names = place.Names.ToList();
        var gravity = names.Find(name => Orbit.IsGravity(name.Text));
        if (gravity is null || place.Position > 0 || place.IsApproximate)
            return null;
        if (names.FindAll(name => name.Dots > 0) is not [{ IsBold: true, Dots: 2 } position])
            return null;

        // Any other vector would be a perturbation, or the other body's position.
        if (
            !names.All(name => name == gravity || name.Text == position.Text)
            || NameParts.Of(position.Text) is not { Increment: "", Stem: "r" or "R" }
        )
            return null;
        var valuer = new NewtonRule(position);
        var difference = valuer.Scalar(place.Left) - valuer.Scalar(place.Right);
        if (Solving.For(Acceleration, difference) is not { } written || !written.DependsOn(Position))
            return null;

        var claim = new Obligation(written, -(Expr)Atom.Symbol(gravity.Text) * Position / ((Expr)Radius).Pow(3));
        var step = new Step(claim, place.Right.Start, place.Right.End, value => value.ToString());
        var outcome = new Outcome(Subject) { Step = step, Misses = Probe.Misses(claim) };
        return outcome.ExplainedBy("the acceleration is −μ/r³ times the position");
    }

    protected override ExprMatrix Resolve(Name name) =>
        (Expr)(
            name.Text != position.Text ? Atom.Symbol(name.Text)
            : !name.IsBold ? Radius
            : name.Dots == 0 ? Position
            : Acceleration
        );

    protected override ExprMatrix Apply(Call call) =>
        call switch
        {
            { Function.Text: "norm" or "bars", Arguments: [var only] } when Chain.LoneName(only) is { Dots: 0 } => (Expr)Radius,
            { Arguments: [Name { Text: "t" }] } when call.Function.Text == position.Text => Resolve(call.Function),
            _ => base.Apply(call),
        };
}
