namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The mean motion and the period, against μ = n²a³ and nT = 2π.</summary>
internal sealed class KeplerRule
{
    private static readonly Expr N = Atom.Rate;
    private static readonly Expr Radius = Atom.Positive("a·");

    private readonly Link link;

    // The root of μ/(R + h)³ has an exact value only when R + h has become one positive symbol.
    private readonly Dictionary<Atom, Expr> roots;
    private readonly List<Atom> periods;
    private readonly List<Atom> gravity;
    private readonly List<Atom> masses;
    private readonly List<Atom> lengths;

    private KeplerRule(Link link)
    {
        this.link = link;
        roots = link
            .Values.Opaques.Where(pair => pair.Value.Function == "sqrt")
            .ToDictionary(pair => pair.Key, pair => pair.Value.Arguments[0]);
        var symbols = link.Symbols.SelectMany(symbol => roots.GetValueOrDefault(symbol, symbol).Symbols).Except([Atom.Rate]).ToList();
        periods = symbols.FindAll(symbol => NameParts.Of(symbol.Key) is { Increment: "", Stem: "T" or "P" or "tau" or "calT" });
        masses = symbols.Any(symbol => symbol.Key == "G") ? symbols.FindAll(symbol => Orbit.IsMass(symbol.Key)) : [];
        gravity = symbols.FindAll(symbol => Orbit.IsGravity(symbol.Key) || (symbol.Key == "G" && masses.Count > 0));
        lengths = [.. symbols.Except([.. periods, .. gravity, .. masses])];
    }

    private bool GivesRate => link.SubjectNode is Name or Power && link.Subject.Symbols.SequenceEqual([Atom.Rate]);

    private bool GivesPeriod => periods.Count == 1 && link.Subject.Symbols.SequenceEqual(periods);

    /// <summary>Whether it has the rate and one time, and nothing else.</summary>
    private bool IsOfOneLap =>
        periods.Count == 1 && gravity.Count + lengths.Count == 0 && link.HasRate && (link.HasPi || GivesRate || GivesPeriod);

    /// <summary>Whether it has μ and a radius, which may be a body's radius and an altitude.</summary>
    private bool IsThirdLaw =>
        gravity.Count == 1
        && lengths.Count is 1 or 2
        && lengths.All(symbol => Quantity.Of(symbol) is null && !link.Values.Opaques.ContainsKey(symbol))
        && (link.HasRate || GivesPeriod);

    public static Outcome? Try(Link link) => new KeplerRule(link).Judge();

    private Outcome? Judge()
    {
        if (periods.Count > 1 || link.Difference.HasWaves() || !(IsOfOneLap || IsThirdLaw))
            return null;
        if (IsThirdLaw && lengths is [{ Key: "h" or "H" or "alt" } altitude])
            return Outcome.Undecided($"{link.Spell(altitude)} stands where the orbit's radius belongs, but is the name of an altitude");
        var outcome = link.Claims(GivesPeriod ? "the period" : "the mean motion", link.Claim.Assuming(Meanings()));
        if (outcome.Fits)
            return outcome;

        // T is as often the time of a transfer.
        if (GivesPeriod && !Cues.SpeaksOfWholePeriod(link.Context) && (IsOfOneLap || !link.HasPi))
            return null;
        if (GivesRate || GivesPeriod)
            return Refutable(outcome);
        if (!IsOfOneLap)
            return outcome.Doubting("it does not follow from μ = n²a³");
        return link.Written.Symbols.Contains(Atom.Rate)
            ? null
            : outcome.Doubting("it is not nT = 2π, and the text does not say what time it is about");
    }

    private Dictionary<Atom, Expr> Meanings()
    {
        var given = lengths.ToDictionary(symbol => symbol, symbol => (Expr)Atom.Positive(symbol.Key));
        if (lengths.Count > 0)
            given[lengths[0]] = Radius - Expr.Sum(lengths.Skip(1).Select(symbol => given[symbol]));
        foreach (var symbol in gravity)
            given[symbol] = N * N * Radius.Pow(3) / (symbol.Key == "G" ? Expr.Sum(masses.Select(mass => (Expr)mass)) : 1);
        foreach (var symbol in periods)
            given[symbol] = Orbit.Period;
        foreach (var (root, square) in roots)
            given[root] = Expr.Sqrt(square.Substitute(given));
        return given;
    }

    private Outcome Refutable(Outcome outcome)
    {
        var written = link.WrittenNode;
        var step = outcome.Step! with
        {
            Fixes = () => Right() is { } right ? [new(written.Start, written.End, link.Spell(right), null)] : [],
        };
        return (outcome with { Step = step }).Doubting(Doubt());
    }

    private string? Doubt()
    {
        var nodes = link.WrittenNode.Descendants().ToList();
        bool hasTwoRadii = lengths.Count == 2 && !nodes.Any(node => node is Sum);
        if (hasTwoRadii || lengths.Any(symbol => symbol.Key is "e" or "p"))
            return "it is not √(μ/a³), but may be another rate of the orbit";
        if (lengths.Count == 2 && lengths.All(symbol => NameParts.Of(symbol.Key) is { Head: "r", Subscript: not ("E" or "e") }))
            return "its two radii are not a body's and an altitude, and may be the apses of another orbit";
        bool convertsTime = nodes.Any(node => node is Number { Digits: "60" or "3600" or "86400" });
        if (convertsTime || (GivesRate && Cues.OtherUnitOfRate().IsMatch(link.Context)))
            return "it is false in radians and seconds, but may be in other units";
        if (!GivesPeriod || Cues.SpeaksOfWholePeriod(link.Context))
            return null;
        var asHalf = link.Claim.Assuming(periods[0], Orbit.Period / 2).Assuming(Meanings());
        return Probe.Fits(asHalf) ? "it is half the period, as the time of a transfer is" : null;
    }

    /// <summary>What the written side should be, in its own symbols.</summary>
    private Expr? Right()
    {
        if (link.SubjectNode is not Name || masses.Count > 0 || lengths.Count > 1)
            return null;
        var turn = 2 * (Expr)Atom.Pi;
        if (gravity.Count == 0)
            return turn / (GivesPeriod ? N : periods[0]);
        var square = gravity[0] / ((Expr)lengths[0]).Pow(3);
        return GivesPeriod ? turn * Expr.Sqrt(1 / square) : Expr.Sqrt(square);
    }
}
