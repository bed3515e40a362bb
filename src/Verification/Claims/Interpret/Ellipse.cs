namespace SymbolicRendezvous.Verification.Claims;

/// <summary>The symbols of <see cref="Model.Elliptic"/>.</summary>
internal static class Ellipse
{
    public static Atom Eccentricity { get; } = Atom.Symbol("e");

    /// <summary>The true anomaly at the time t.</summary>
    public static Atom Anomaly { get; } = Atom.Symbol("f");

    public static Atom FirstAnomaly { get; } = Atom.Symbol("f_0");

    /// <summary>1 + e cos f: the semi-latus rectum over the radius.</summary>
    public static Expr Rho { get; } = 1 + (Expr)Eccentricity * Expr.Cos(Anomaly);
}
