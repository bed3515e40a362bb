using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>What a section says or shows of its axes, its scaling and its model.</summary>
internal static class StatementSurvey
{
    public static Conventions Apply(Conventions conventions, List<Chain> chains, string prose, int start, int end)
    {
        bool Says(Regex cue) => cue.IsMatch(prose.AsSpan(start, end - start));
        bool SetsUnitRate(Chain chain) =>
            chain.Sides is [Name rate, Number { Digits: "1" }] && chain.IsEquation && conventions.IsRate(rate.Text) && rate.Dots == 0;
        bool hasPrimes = chains.Any(chain => chain.Names.Any(name => name.Variable is not null));
        bool IsAcceleration(Name name) => name.Dots == 2 && conventions.States.Find(name, false) is { Kind: StateKind.Coordinate };
        bool hasNoRate = !chains.Any(chain =>
            chain.Names.Any(name => conventions.IsRate(name.Text) || Orbit.IsGravity(name.Text) || name.Text is "e" or "rho")
        );
        bool isShown =
            (hasPrimes && chains.Any(chain => ScalesTime(chain, conventions)))
            || (hasNoRate && chains.Count(chain => chain.IsEquation && chain.Names.Any(IsAcceleration)) > 1);
        bool areNamedForRsw = chains.Count > 0 && CoordinateSurvey.AreNamedForRsw(conventions.States);
        return conventions with
        {
            Stated = StatedAxes.In(prose, start, end) ?? (areNamedForRsw ? ([Axes.Rsw], chains[0].Start) : conventions.Stated),
            IsNondimensional = conventions.IsNondimensional || Says(Cues.Nondimensional()) || chains.Any(SetsUnitRate) || isShown,
            IsAboutModel =
                conventions.IsModelGiven
                || conventions.IsNondimensional
                || isShown
                || Says(Cues.ModelName())
                || chains.Any(chain => HasModelSymbol(chain, conventions)),
            MentionsEllipse = conventions.MentionsEllipse || Says(Cues.Elliptic()),
        };
    }

    /// <summary>Whether the formula is like τ = nt.</summary>
    private static bool ScalesTime(Chain chain, Conventions conventions)
    {
        if (chain is not { IsEquation: true, Sides: [Name { Dots: 0 }, Product or Name] } || chain.Nodes.Any(node => node is Number))
            return false;
        var factors = chain.Names.Skip(1).Select(name => name.Text).ToList();
        if (factors is ["nt" or "wt"])
            return true;
        return factors.Count > 1
            && factors.Any(conventions.IsRate)
            && factors.All(factor => conventions.IsRate(factor) || conventions.IsTime(factor));
    }

    private static bool HasModelSymbol(Chain chain, Conventions conventions)
    {
        bool IsRate(Name name) =>
            conventions.IsRate(name.Text)
            || Vocabulary.IsRate(name.Text)
            || name.Text is "Omega" or "nt" or "wt" or ['n', 'x' or 'y' or 'z' or 'v', ..];
        bool IsOfOrbit(Name name) => Orbit.IsGravity(name.Text) || Orbit.IsAnomaly(name.Text) && name.Dots > 0 || name.Variable is not null;

        // n is also a count, in a subscript or an exponent.
        var exponents = chain.Nodes.OfType<Power>().SelectMany(power => Chain.NamesIn(power.Exponent)).ToList();
        return chain.Fault is not null
            ? Relevance.Touches(chain, conventions)
            : chain.Names.Except(exponents).Any(name => IsRate(name) || IsOfOrbit(name) || MatrixNames.Of(name) is not (null or "gamma"));
    }
}
