using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>What the usual symbols for the target's orbit equal.</summary>
internal static partial class Orbit
{
    private static readonly Expr Rate = Atom.Rate;
    private static readonly Expr K = Atom.Positive("k");

    /// <summary>The radius of a circular orbit, and the semi-latus rectum of an elliptic one.</summary>
    public static Expr Length { get; } = Atom.Positive("p");

    /// <summary>2π/n.</summary>
    public static Expr Period { get; } = 2 * (Expr)Atom.Pi / Rate;

    /// <summary>df/dt = kρ², where k = h/p². Unlike the mean motion, k brings no root into the elliptic equations.</summary>
    public static Expr Turn { get; } = K * Ellipse.Rho.Pow(2);

    /// <summary>n = k(1 − e²)^(3/2).</summary>
    public static IReadOnlyDictionary<Atom, Expr> RateInK { get; } =
        new Dictionary<Atom, Expr> { [Atom.Rate] = K * Expr.Sqrt(1 - ((Expr)Ellipse.Eccentricity).Pow(2)).Pow(3) };

    public static bool IsGravity(string name) => name is "mu" or "GM" or "mu_E" or "mu_e" or "mu_oplus" or "mu_earth" or "mu_Earth";

    public static bool IsMass(string name) => NameParts.Of(name) is { Increment: "", Stem: "M" or "m" };

    /// <summary>Whether a name is that of the chaser's semi-major axis, or altitude, less the target's.</summary>
    public static bool IsHeight(string name) => name is "Deltaa" or "deltaa" or "Deltah" or "DeltaH";

    /// <summary>The time that a sentence speaks of, as in "after half an orbit"; null unless it speaks of just one.</summary>
    public static Expr? TimeStatedIn(string sentence) => Cues.ShareOfOrbit(sentence) is { } share ? Period * share : null;

    public static bool IsAnomaly(string name) => AnomalyPattern().IsMatch(name);

    public static bool IsRadius(string name) => RadiusPattern().IsMatch(name);

    /// <summary>The name that a symbol was made from.</summary>
    public static string NameOf(Atom symbol) => Quantity.Of(symbol)?.Name ?? symbol.Key;

    /// <summary>The symbols on a circular orbit. μ is known only together with a radius.</summary>
    public static Dictionary<Atom, Expr> Circular(IReadOnlyCollection<Atom> symbols)
    {
        string? radius = SoleRadius(symbols);
        return Values(symbols, radius, Length, Rate, symbol =>
            IsGravity(NameOf(symbol)) && radius is not null ? Rate * Rate * Length.Pow(3) : null
        );
    }

    /// <summary>The symbols on an elliptic orbit, in terms of <see cref="Turn"/>'s k, the semi-latus rectum and e.</summary>
    public static Dictionary<Atom, Expr> Eccentric(IReadOnlyCollection<Atom> symbols)
    {
        Expr e = Ellipse.Eccentricity;
        Expr? Other(Atom symbol) =>
            (NameOf(symbol), Quantity.Of(symbol)) switch
            {
                (var name, { Order: 0, Instant: Quantity.Start }) when IsAnomaly(name) => Ellipse.FirstAnomaly,
                (var name, { Order: 0, Instant: Quantity.Now }) when IsAnomaly(name) => Ellipse.Anomaly,
                (var name, _) when IsGravity(name) => K * K * Length.Pow(3),
                ("e_0" or "e_c" or "e_t", _) => e,
                ("h" or "h_c" or "h_0", _) => K * Length * Length,
                ("p" or "p_c" or "p_0", _) => Length,
                ("a" or "a_c" or "a_0", _) => Length / (1 - e * e),
                ("eta", _) => Expr.Sqrt(1 - e * e),
                _ => null,
            };
        string? radius = SoleRadius(symbols.Where(symbol => NameOf(symbol)[0] != 'a'));
        return new(Values(symbols, radius, Length / Ellipse.Rho, Turn, Other).Concat(RateInK));
    }

    [GeneratedRegex("^(f|theta|nu)(_[c0tT])?$")]
    private static partial Regex AnomalyPattern();

    [GeneratedRegex(@"^[rRa](_([0-2]|[cdoCDLFAB]|t|T|ref|orb(it)?|tgt|tar(get)?|chief|dep(uty)?|chaser|sma))?$")]
    private static partial Regex RadiusPattern();

    private static string? SoleRadius(IEnumerable<Atom> symbols) =>
        symbols.Select(NameOf).Where(IsRadius).Distinct().ToList() is [var only] ? only : null;

    private static Dictionary<Atom, Expr> Values(
        IReadOnlyCollection<Atom> symbols,
        string? radiusName,
        Expr radius,
        Expr anomalyRate,
        Func<Atom, Expr?> other
    )
    {
        Expr Derivative(Expr value, int order) =>
            order == 0 ? value : Derivative(value.Derivative(Ellipse.Anomaly) * anomalyRate, order - 1);
        var values = new Dictionary<Atom, Expr>();
        foreach (var symbol in symbols)
        {
            string name = NameOf(symbol);
            int order = Quantity.Of(symbol)?.Order ?? 0;
            var value =
                IsAnomaly(name) && order > 0 ? Derivative(anomalyRate, order - 1)
                : name == radiusName ? Derivative(radius, order)
                : other(symbol);
            if (value is not null)
                values[symbol] =
                    Quantity.Of(symbol)?.Instant == Quantity.Start ? value.Substitute(Ellipse.Anomaly, Ellipse.FirstAnomaly) : value;
        }
        return values;
    }
}
