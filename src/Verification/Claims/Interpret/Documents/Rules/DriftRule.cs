using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The drift that a difference in height causes. It is a result, even where it has the form of a definition or a premise.</summary>
internal static partial class DriftRule
{
    private const string Unknown = "it is not the drift that the model gives, and no formula that could be judged uses it";

    private static readonly Expr N = Atom.Rate;

    /// <param name="link">The link.</param>
    /// <param name="outcome">What the other rules made of it.</param>
    public static Outcome Reconsider(Link link, Outcome outcome)
    {
        if (outcome is not { Step: null, Aside: Aside.Premise or Aside.Definition } || !HasFormOfDrift(link))
            return outcome;
        var height = link.Symbols.FirstOrDefault(symbol => Orbit.IsHeight(symbol.Key));
        if (height is null ? !IsNamedDriftOfStart(link) : !IsOfHeightAlone(link, height))
            return outcome;
        var claim = height is null
            ? Drift(link, Conditions.Height(link.Conventions.Axes, Quantity.Start))
            : (OfMeanMotion(link, height) ?? Drift(link, height));
        return claim is { Fits: true }
            ? claim with
            {
                Commit = outcome.Commit,
                DependsOnAxes = true,
                Link = null,
            }
            : outcome with
            {
                UnlessNeeded = Unknown,
            };
    }

    [GeneratedRegex("^(drift|sec(ular)?|avg|mean|orb(it)?|rev)$")]
    private static partial Regex DriftSubscriptPattern();

    private static bool HasFormOfDrift(Link link)
    {
        bool isSteady = link.Written.IsScalar && link.Times.Count == 0 && !link.Difference.HasWaves();
        return isSteady
            && link.View.Model == Equations.Circular
            && (link.HasRate || !link.Conventions.IsNondimensional)
            && !link.Values.HasModelMatrix;
    }

    /// <summary>δn = −3n δa/(2a), where δa may already be a share of a.</summary>
    private static Outcome? OfMeanMotion(Link link, Atom height)
    {
        if (link.Symbols.FirstOrDefault(IsChangeOfRate) is not { } change)
            return null;
        var radius = link.Symbols.FirstOrDefault(symbol => Orbit.IsRadius(symbol.Key)) ?? Expr.One;
        return link.Claims("the difference in mean motion", link.Claim.Assuming(change, -3 * N * height / (2 * radius)));
    }

    /// <summary>A plain multiple of a height, with no rate and no π, is more likely a length that is chosen.</summary>
    private static bool IsOfHeightAlone(Link link, Atom height)
    {
        var causes = link.Written.Symbols.Where(symbol => !symbol.Equals(Atom.Rate) && !Orbit.IsRadius(symbol.Key));
        return causes.SequenceEqual([height]) && (link.HasRate || link.HasPi || link.Symbols.Any(IsChangeOfRate));
    }

    private static bool IsChangeOfRate(Atom symbol) => symbol.Key is "Deltan" or "deltan";

    /// <summary>In initial values it may be any condition, unless its name says that it is the drift.</summary>
    private static bool IsNamedDriftOfStart(Link link)
    {
        bool isNamed = link.SubjectNode is Name name && DriftSubscriptPattern().IsMatch(NameParts.Of(name.Text).Subscript);
        var causes = link.Written.Symbols.Except([Atom.Rate]).ToList();
        bool isOfStart =
            causes.Count > 0 && causes.All(symbol => StateReference.IsState(symbol) && Quantity.Of(symbol)!.Instant == Quantity.Start);
        return isNamed && isOfStart;
    }

    /// <summary>Null unless the subject is a speed or a distance along track.</summary>
    private static Outcome? Drift(Link link, Expr height)
    {
        if (link.SubjectNode is not Name { Dots: < 2 } name)
            return null;
        var axes = link.Conventions.Axes;
        int slot = axes.SlotOf('y');
        var parts = NameParts.Of(name.Text);
        bool isSpeed = parts is { Stem: "v", Increment: "" };
        if (!isSpeed && parts.Stem != "xyz"[slot].ToString())
            return null;
        var rate = -3 * N * height * axes[slot].Sign / 2;
        return isSpeed || name.Dots == 1
            ? link.Claims("the drift rate", link.Claim with { Right = rate })
            : link.Claims("the drift in one orbit", link.Claim with { Right = rate * Orbit.Period });
    }
}
