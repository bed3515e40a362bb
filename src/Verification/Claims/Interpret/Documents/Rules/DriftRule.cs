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
        var claim = height is null ? OfStart(link) : (OfMeanMotion(link, height) ?? OfHeight(link, height));
        if (claim is { Fits: true })
            return claim with { Commit = outcome.Commit, DependsOnAxes = true, Link = null };
        return claim is null ? outcome : outcome with { UnlessNeeded = Unknown };
    }

    [GeneratedRegex("^(drift|sec(ular)?|avg|mean|orb(it)?|rev)$")]
    private static partial Regex DriftSubscriptPattern();

    private static bool HasFormOfDrift(Link link)
    {
        bool isSteady = link.Written.IsScalar && link.Times.Count == 0 && !link.Difference.HasWaves();
        return isSteady && link.View.Model == Equations.Circular && (link.HasRate || link.HasPi) && !link.Values.HasModelMatrix;
    }

    /// <summary>δn = −3n δa/(2a), where δa may already be a share of a.</summary>
    private static Outcome? OfMeanMotion(Link link, Atom height)
    {
        if (link.Symbols.FirstOrDefault(symbol => symbol.Key is "Deltan" or "deltan") is not { } change)
            return null;
        var radius = link.Symbols.FirstOrDefault(symbol => Orbit.IsRadius(symbol.Key)) ?? Expr.One;
        return link.Claims("the difference in mean motion", link.Claim.Assuming(change, -3 * N * height / (2 * radius)));
    }

    private static Outcome? OfHeight(Link link, Atom height)
    {
        bool hasOnlyHeight = link.Written.Symbols.Except([Atom.Rate]).SequenceEqual([height]);
        return hasOnlyHeight ? Drift(link, height) : null;
    }

    /// <summary>In initial values it may be any condition, unless its name says that it is the drift.</summary>
    private static Outcome? OfStart(Link link)
    {
        bool isNamed = link.SubjectNode is Name name && DriftSubscriptPattern().IsMatch(NameParts.Of(name.Text).Subscript);
        var causes = link.Written.Symbols.Except([Atom.Rate]).ToList();
        bool isOfStart =
            causes.Count > 0 && causes.All(symbol => StateReference.IsState(symbol) && Quantity.Of(symbol)!.Instant == Quantity.Start);
        return isNamed && isOfStart ? Drift(link, Conditions.Height(link.Conventions.Axes, Quantity.Start)) : null;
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
