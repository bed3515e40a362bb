namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>
/// Tells the formulas for one axis that were not recognised. They are so short that one slip leaves nothing to know them by, except
/// what they are made of.
/// </summary>
internal sealed class LoneFormulas
{
    private const int MostTerms = 60;

    private readonly Suspect suspect;
    private readonly List<Term> terms;
    private readonly List<Term> states;

    private LoneFormulas(Suspect suspect)
    {
        this.suspect = suspect;
        terms = Term.Near(suspect.Cells.Select(cell => cell.Bare), IsInput, MostTerms);
        states = [.. terms.Where(term => IsInput(term) && !IsRate(term) && !IsTime(term)).DistinctBy(term => term.Original)];
    }

    /// <summary>Null for anything else.</summary>
    public static string? ReasonFor(Suspect suspect)
    {
        bool hasShape = suspect.Sighting is { Cells.Length: 1 } or { Rows: 2, Columns: 2 };
        return suspect.Settings.IsOnTopic && hasShape ? new LoneFormulas(suspect).Reason() : null;
    }

    private string? Reason()
    {
        if (suspect.Cells.Length > 1 && IsSkewRotation())
            return "it is made of a sine and a cosine as Φ across track or a rotation is, but is neither";
        if (terms.Count >= MostTerms || !terms.Exists(IsRate))
            return null;
        if (states.Count == 0 && suspect.Cells is [{ Whole: 0 }, { Whole: 1 }, { HasWave: false }, { Whole: 0 }] && !IsRadial())
            return "it is laid out as the system matrix across track, but does not have −n²";
        if (suspect.Cells.Length > 1)
            return null;
        if (states.Count == 0 && IsEntryOfSystem())
            return "it is an entry of the system matrix, at subscripts that are not known";
        if (IsLikeRadial())
            return "it has a term in n² and one in n, as the radial equation of motion has, but not that equation's factors";
        if (terms.Exists(term => term is Formula { IsWave: true }))
            return IsOscillation() ? "it takes two components through the orbit's angle, but is not the motion across track" : null;
        return IsAcceleration() ? "it is named as an acceleration and made of the mean motion and the state, but is not the model's" : null;
    }

    private bool IsRate(Term term) => suspect.Settings.IsRate(term);

    private bool IsTime(Term term) => suspect.Settings.IsTime(term) && term.Bare is not Formula { Operation: Operation.Multiply };

    private bool IsInput(Term term) => term is Opaque || IsRate(term) || IsTime(term) || RowMatcher.IsNearestInput(term);

    /// <summary>Whether a 2×2 matrix has 3n², as a controller for the radial axis alone takes it.</summary>
    private bool IsRadial()
    {
        var sampler = new Sampler([suspect.Cells[2]], IsInput);
        return Sampler.Agree(sampler.At([.. sampler.Leaves.Select(_ => 2.0)])[0], 3 * 2 * 2);
    }

    private bool IsEntryOfSystem()
    {
        var cell = suspect.Cells[0];
        if (cell is not { HasWave: false, Label: { Holder: null } label } || Moments.SubscriptsOf(label).Distinct().Count() != 2)
            return false;
        var sampler = new Sampler([cell.Bare], term => RateTerms.IsRateItself(term, suspect.Settings));
        double value = sampler.At([.. sampler.Leaves.Select(_ => 5.0)])[0];
        return Sampler.Agree(value, 3 * 5 * 5) || Sampler.Agree(Math.Abs(value), 2 * 5);
    }

    /// <summary>With n² alone, it is the centrifugal force beside Coriolis's, or critical damping.</summary>
    private bool IsLikeRadial() =>
        !Names.IsControl(suspect.Sighting.Name)
        && RateTerms.Of(suspect.Cells[0], suspect.Settings).OrderBy(term => term.Power).ToList()
            is [{ Power: 1 } coriolis, { Power: 2 } tide]
        && !Sampler.Agree(Math.Abs(tide.Factor), 1)
        && Sampler.Agree(Math.Abs(tide.Factor), 3) != Sampler.Agree(Math.Abs(coriolis.Factor), 2);

    private bool IsAcceleration()
    {
        bool isNamed = suspect.Titles.Any(name => AxisName.Of(name) is { Order: 2 } && !Names.IsControl(name));
        bool isOfStates = states.Count > 0 && states.TrueForAll(state => AxisName.Of(state.Label?.Text ?? "") is { Order: 0 or 1 });
        return isNamed && isOfStates && !terms.Exists(IsTime);
    }

    /// <summary>A rotation also mixes two components, but has the rate as a factor of both or of neither.</summary>
    private bool IsOscillation()
    {
        if (states is not [{ Label: { } first }, { Label: { } second }] || !HasOrbitsAngle())
            return false;
        static bool IsWave(Term term) => term is Formula { IsWave: true };
        bool IsStateTimesWave(List<Term> parts) =>
            parts.Count(IsWave) == 1
            && parts.Count(states.Contains) == 1
            && !parts.Exists(part => part is Formula { Operation: Operation.Add or Operation.Subtract });
        var addends = Products
            .AddendsOf(suspect.Cells[0].Bare)
            .ConvertAll(addend => Term.Near([addend.Term], term => IsInput(term) || IsWave(term), MostTerms));

        if (addends.Count != 2 || !addends.TrueForAll(IsStateTimesWave))
            return false;
        bool hasRateOnce = addends.Count(parts => parts.Exists(IsRate)) == 1;
        return states.TrueForAll(RowMatcher.IsComponent)
            ? RowClaim.AreOfOneAxis(first, second) || hasRateOnce
            : hasRateOnce && !IsHarmonic();
    }

    /// <summary>Whether it is the position or velocity of an oscillator at the rate, whichever of its two inputs is the position.</summary>
    private bool IsHarmonic()
    {
        const double N = 0.7;
        const double T = 1.3;
        var sampler = new Sampler([suspect.Cells[0].Bare], IsInput);
        bool HoldsWith(Term position)
        {
            double ValueOf(Term leaf) =>
                leaf switch
                {
                    _ when IsRate(leaf) => N,
                    _ when IsTime(leaf) => T,
                    _ => leaf.Original == position.Original ? 2 : 3,
                };
            double value = sampler.At([.. sampler.Leaves.Select(ValueOf)])[0];
            var (sin, cos) = Math.SinCos(N * T);
            return Sampler.Agree(value, 2 * cos + 3 * sin / N) || Sampler.Agree(value, 3 * cos - 2 * N * sin);
        }
        return states.Exists(HoldsWith);
    }

    /// <summary>Whether there are two waves, no state is in their angles, and one angle at least has both the rate and the time.</summary>
    private bool HasOrbitsAngle()
    {
        var angles = terms.Where(term => term is Formula { IsWave: true }).Select(wave => Term.Near([wave], IsInput, MostTerms)).ToList();
        return angles.Count == 2
            && angles.Exists(parts => parts.Exists(IsRate) && parts.Exists(IsTime))
            && !angles.Exists(parts => parts.Exists(part => IsInput(part) && !IsRate(part) && !IsTime(part)));
    }

    /// <summary>Whether each entry is a sine or a cosine of one angle, and the rows are not at right angles.</summary>
    private bool IsSkewRotation()
    {
        static Term Unsigned(Term cell) => cell.Bare is Formula { Operation: Operation.Negate } minus ? minus.Operands[0].Bare : cell.Bare;
        var waves = suspect.Cells.Select(Unsigned).ToList();
        if (!waves.TrueForAll(wave => wave is Formula { IsWave: true }))
            return false;
        var sampler = new Sampler([.. suspect.Cells, .. waves.Select(wave => wave.Operands[0])], _ => false);
        double[] values = sampler.At([.. sampler.Leaves.Select((_, k) => 0.7 / (1 + k))]);
        bool hasOneAngle = values[4..].All(angle => Sampler.Agree(angle, values[4]));
        return hasOneAngle && !Sampler.Agree(values[0] * values[2] + values[1] * values[3], 0);
    }
}
