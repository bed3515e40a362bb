namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Chooses one set of axes for a routine, so that no formula can excuse a wrong sign by choosing its own.</summary>
internal sealed class AxesVote
{
    /// <summary>More than one wrong sign costs, so that it takes two to show that the axes are mirrored.</summary>
    private const double MirrorCost = 1.5;
    private const double UnusualCost = 0.25;
    private const int MostOfOneVoice = 4;

    private readonly List<Finding> findings;
    private readonly Axes chosen;

    /// <param name="findings">The routine's.</param>
    /// <param name="ofFile">The whole file's, which break a tie.</param>
    public AxesVote(List<Finding> findings, List<Finding> ofFile)
    {
        this.findings = findings;
        chosen = Axes.All.MinBy(axes =>
            Regret(findings, axes) + Price(axes) + Regret(ofFile, axes) / (10.0 * MostOfOneVoice * ofFile.Count)
        )!;
    }

    public Match MatchOf(Finding finding)
    {
        var own = finding
            .Matches.Where(match => match.Likelihood == finding.Best!.Likelihood || match.Target == finding.Best.Target)
            .MinBy(match => Cost(match) + Price(match.Axes))!;
        var shared = finding.In(chosen);
        bool hasSameOrder = own.Axes.Code.Equals(chosen.Code, StringComparison.OrdinalIgnoreCase);
        bool mayHaveOwnAxes = !hasSameOrder && !finding.Suspect.IsDerived;
        var match = shared is not null && (!mayHaveOwnAxes || Cost(shared) <= Cost(own) + 1) ? shared : own;
        if (finding.Suspect.IsDerived && match is { Fits: true, Axes.Frame: null } && !match.Axes.LooksLike(chosen))
            return match with { Reservation = "it is right only in other axes than the matrices that it is made of" };
        if (!match.Axes.IsMirrorOfNamedFrame || !match.Fits || finding.Matches.Any(other => other.Fits && other.Axes.Frame is not null))
            return match;
        bool Supports(Finding other) =>
            other.In(match.Axes) is { Fits: true } mirrored
            && (other != finding || mirrored.ShowsAxes)
            && !other.Matches.Any(each => each.Fits && each.Axes.Frame is not null);
        const string Unsupported = "it is right only in mirrored axes, which nothing else here supports";
        return findings.Exists(Supports) ? match : match with { Reservation = Unsupported };
    }

    private static int Cost(Match match) => match.Tally.Cost - match.Tally.Likes + (match.Likelihood == Likelihood.Certain ? 0 : 1);

    private static double Price(Axes axes) =>
        axes switch
        {
            { IsMirrorOfNamedFrame: true } => MirrorCost,
            { Frame: null } => UnusualCost,
            _ => 0,
        };

    private static int Regret(List<Finding> voters, Axes axes) =>
        voters.Sum(voter => voter.In(axes) is { } match ? Math.Clamp(Cost(match) - Cost(voter.Best!), 0, MostOfOneVoice) : MostOfOneVoice);
}
