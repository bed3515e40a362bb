namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>
/// The radial equation of motion is known by its terms alone, and the other two are not. Where nothing binds the three together,
/// a right radial one must not pass for all of them.
/// </summary>
/// <param name="text">The file.</param>
/// <param name="claims">Its formulas.</param>
internal sealed class Companions(string text, List<Candidate> claims)
{
    public const string Fault = "it stands beside the radial equation of motion, but is neither of the other two";

    private const int MostLinesApart = 5;
    private const int MostCharactersApart = 2000;

    /// <summary>Whether a value that was not recognised stands where another axis's equation would, and differs from both.</summary>
    public bool AreWrong(Suspect suspect)
    {
        var near = claims.FindAll(claim => claim.Match is { Fits: true, Target.Name: "slope" or "step" } && IsNear(claim, suspect));
        bool hasEveryAxis = "xyz".All(axis => near.Exists(claim => claim.Match.Directions.Contains(axis)));

        // An array called f is no force if the radial equation is in it.
        string name = suspect.Sighting.Name;
        bool isForce = Names.IsControl(name) && !near.Exists(claim => Names.Stem(claim.Sighting.Name) == Names.Stem(name));
        if (hasEveryAxis || isForce)
            return false;
        var radials = near.Where(claim => claim is { Match.Directions: "x", Suspect.Cells.Length: 1 })
            .Select(claim => (Claim: claim, Terms: RateTerms.Of(claim.Suspect.Cells[0], claim.Suspect.Settings)))
            .Where(radial => radial.Terms.Count == 2 && radial.Terms.Exists(term => term.Is(3, 2)))
            .ToList();
        bool IsWrong(RateTerm term)
        {
            if (radials.Exists(radial => GoesWith(term, radial.Terms)))
                return false;

            // Further off, or where only the motion across track is missing, nothing but the opposite sign is telling.
            var opposite = term with { Factor = -term.Factor };
            bool pushesAcross = term.Is(1, 2) && AxisName.Of(term.Input?.Text ?? "") is null;
            return radials.Exists(radial => IsBeside(radial.Claim, suspect) || GoesWith(opposite, radial.Terms))
                || (pushesAcross && near.Exists(claim => claim.Match.Directions == "xy" && IsBeside(claim, suspect)));
        }
        return near.Count > 0 && suspect.Cells.Any(cell => RateTerms.Of(cell, suspect.Settings) is [var only] && IsWrong(only));
    }

    /// <summary>In any axes, the Coriolis terms have opposite signs and the pull across track is −n².</summary>
    private static bool GoesWith(RateTerm term, List<RateTerm> radial)
    {
        var (tide, coriolis) = radial[0].Power == 2 ? (radial[0], radial[1]) : (radial[1], radial[0]);
        if (radial.Exists(own => own.Input is not null && own.Input.Text == term.Input?.Text))
            return false;
        static AxisName? AxisOf(RateTerm each) => AxisName.Of(each.Input?.Text ?? "");
        var (axis, height) = (AxisOf(term), AxisOf(tide));
        if (term.Is(-coriolis.Factor, 1))
            return axis is null || height is null || (axis.Slot == height.Slot && axis.Order != 0);
        return term.Is(-1, 2) && (axis is null || (axis.Order != 1 && radial.TrueForAll(own => AxisOf(own)?.Slot != axis.Slot)));
    }

    private static bool IsNear(Candidate claim, Suspect suspect) =>
        claim.Sighting.Place.Exists
        && suspect.Sighting.Place.Exists
        && Math.Abs(claim.Sighting.Place.Start - suspect.Sighting.Place.Start) <= MostCharactersApart;

    private bool IsBeside(Candidate claim, Suspect suspect)
    {
        var (one, other) = (claim.Sighting, suspect.Sighting);
        var between = text.AsSpan(Math.Min(one.Place.Start, other.Place.Start), Math.Abs(one.Place.Start - other.Place.Start));
        return (one.Name.Length > 0 && Names.Stem(one.Name) == Names.Stem(other.Name)) || between.Count('\n') <= MostLinesApart;
    }
}
