namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>
/// Looks at matrices named like Ad and Bd that were not recognised. Whatever series or scheme gives them, over a short step the one must
/// tend to the identity, and the other must push the way that the input does.
/// </summary>
internal static class Discretisations
{
    private const double ShortStep = 1e-7;

    /// <summary>Null if it is no such matrix, or behaves as one should.</summary>
    public static string? FaultIn(Suspect suspect)
    {
        var sighting = suspect.Sighting;
        bool isForState = suspect.IsDerived && sighting.Rows == sighting.Columns && suspect.Titles.Any(Names.IsStepMatrix);
        bool isForInput = sighting.Rows == 2 * sighting.Columns && suspect.Titles.Any(Names.IsStepInputMatrix);
        if (sighting.Rows is not (4 or 6) || !suspect.Settings.IsOnTopic || !(isForState || isForInput))
            return null;

        bool IsTime(Term term) => suspect.Settings.IsTime(term);
        bool IsConstant(Term term) => suspect.Settings.IsRate(term) || term.IsCalled(Names.IsMass);
        var sampler = new Sampler(suspect.Cells, term => IsTime(term) || IsConstant(term));
        if (!sampler.Leaves.TrueForAll(leaf => IsTime(leaf) || IsConstant(leaf)))
            return null;
        double[] At(double step) => sampler.At([.. sampler.Leaves.Select(leaf => IsTime(leaf) ? step : 1)]);
        if (!sampler.Leaves.Exists(IsTime))
        {
            // The step may be given as a number, or under a name that does not tell it.
            bool isStepLeftOut = isForState && At(0).All(double.IsInteger) && suspect.Parameters.Any(IsTime);
            return isStepLeftOut ? "it is named as a matrix for one step, but the step is not in it" : null;
        }
        if (isForState)
        {
            bool tendsToIdentity = IsIdentity(At(ShortStep), sighting.Rows);
            return tendsToIdentity ? null : "it is named as a matrix for one step, but does not tend to the identity";
        }
        return Pushes(At) ? null : "it is named as an input matrix for one step, but does not tend to B or to B times the step";
    }

    private static bool IsIdentity(double[] entries, int side) =>
        entries.Index().All(entry => Math.Abs(entry.Item - (entry.Index % (side + 1) == 0 ? 1 : 0)) < Math.Sqrt(ShortStep));

    /// <summary>Whether the largest entry is positive, and is in proportion to the step for a thrust or steady for an impulse.</summary>
    private static bool Pushes(Func<double, double[]> at)
    {
        double Largest(double step) => at(step).MaxBy(Math.Abs);
        double growth = Largest(2 * ShortStep) / Largest(ShortStep);
        return Largest(ShortStep) > 0 && (Math.Abs(growth - 1) < 0.1 || Math.Abs(growth - 2) < 0.1);
    }
}
