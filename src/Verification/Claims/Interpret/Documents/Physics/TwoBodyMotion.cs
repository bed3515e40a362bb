namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Relative motion under exact two-body gravity.</summary>
internal static class TwoBodyMotion
{
    /// <summary>The exact two-body acceleration along one of the document's axes, in the frame that turns with the target.</summary>
    /// <param name="axes">The document's axes.</param>
    /// <param name="slot">The one wanted.</param>
    /// <param name="turn">The frame's rate.</param>
    /// <param name="turnRate">Its derivative.</param>
    /// <param name="gravity">μ, the target's radius, and the cube of the chaser's; null for the frame's own terms alone.</param>
    public static Expr Acceleration(Axes axes, int slot, Expr turn, Expr turnRate, (Expr Mu, Expr Radius, Expr Cube)? gravity)
    {
        Expr Along(char rsw, int order) => Conditions.Component(axes, rsw, order, Quantity.Now);
        var (x, y, z) = (Along('x', 0), Along('y', 0), Along('z', 0));
        var pull = gravity is var (mu, _, cube) ? mu / cube : Expr.Zero;
        var offset = gravity is var (parameter, radius, _) ? parameter / (radius * radius) - pull * radius : Expr.Zero;
        var rsw = axes[slot].Rsw switch
        {
            'x' => 2 * turn * Along('y', 1) + turnRate * y + turn * turn * x - pull * x + offset,
            'y' => -2 * turn * Along('x', 1) - turnRate * x + turn * turn * y - pull * y,
            _ => -pull * z,
        };
        return rsw * axes[slot].Sign;
    }

    /// <summary>The square of the chaser's distance from the central body.</summary>
    public static Expr SquaredRadius(Axes axes, Expr target) =>
        (target + Conditions.Component(axes, 'x', 0, Quantity.Now)).Pow(2)
        + Conditions.Component(axes, 'y', 0, Quantity.Now).Pow(2)
        + Conditions.Component(axes, 'z', 0, Quantity.Now).Pow(2);
}
