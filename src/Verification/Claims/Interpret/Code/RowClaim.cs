namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>What some linear forms claim, once their rows and inputs have parts in a law.</summary>
internal sealed partial class RowClaim(Suspect suspect, Casting casting)
{
    private readonly List<int> cast = [.. casting.Cast];
    private readonly LinearForms forms = casting.Forms;
    private readonly Law law = casting.Law;

    private IEnumerable<(Seen Seen, Expected Expected)> Pairs =>
        casting.Rows.SelectMany(_ => cast, (row, input) => (forms[row, input], casting.Coefficient(row, input)));

    private string Directions =>
        string.Concat(casting.Rows.Select(row => casting.Axes[casting.Outputs[row]!.Value.Slot].Rsw).Distinct().Order());

    /// <summary>Null if the forms are too unlike the law.</summary>
    public Match? Match()
    {
        var tallies = casting.Rows.ToDictionary(row => row, row => casting.TallyOf(row, cast));
        if (tallies.Values.Sum(each => each.Telling + each.Echoes) == 0 && !IsNamedOscillation())
            return null;
        double[] rest = forms.Scaled(cast, 0);
        var withRest = casting.Rows.FindAll(row => !Sampler.Agree(rest[row], 0) && !IsForced(row));
        var gaps = casting.Gaps.Where(gap => !IsLeftAtZero(gap)).ToList();
        var coefficients = tallies.Values.Aggregate((a, b) => a + b);
        var tally = coefficients + Tally.OfStrangers(Math.Min(1, withRest.Count) + gaps.Count);
        var likelihood = suspect.Declared == law.Target.Name ? Likelihood.Certain : tally.Judge(IsExpected());
        bool hasOnlyWrongVelocities = HasOnlyWrongVelocities(tallies);
        if (hasOnlyWrongVelocities)
            likelihood = suspect.Sighting.IsResult ? Likelihood.Certain : Likelihood.Possible;
        if (likelihood == Likelihood.None || !forms.Reading.IsSupportedBy(tally, law.Target) || IsSomethingElse(tally, gaps))
            return null;

        bool isNegated = Pairs.All(pair => (-pair.Seen).Equals(pair.Expected));
        if (isNegated && IsCancellationOrMiss(tally))
            return new(law.Target, casting.Axes, forms.Reading, tally with { Misses = 0 }, likelihood, (_, _) => []) { IsNegative = true };

        // A transfer with the other sign throughout differs in one way, and is more like that transfer than like any other.
        if (isNegated && law.IsTargeting)
            tally = tally with { Misses = 1 };
        bool addsOnly = !law.IsTargeting && (AddsOnlyTo(1) || AddsOnlyTo(-1)) && !HasWaveBesides();
        return new(law.Target, casting.Axes, forms.Reading, tally, likelihood, (reading, spell) => Steps(reading, spell, tallies))
        {
            Subject = Subject(),
            Directions = Directions,
            Unjudged = [.. suspect.Cells.Where((_, row) => casting.Outputs[row] is null)],
            States = cast.ConvertAll(input => forms.Inputs[input]),
            Start = [.. cast.Where(input => casting.Inputs[input]!.Value.Group < 2).Select(input => forms.Inputs[input])],
            Wrong = [.. casting.Rows.Where(row => tallies[row].Misses > 0 || withRest.Contains(row)).Select(row => suspect.Cells[row])],
            Notes = [.. Notes(rest)],
            Doubt = Doubt(isNegated, withRest.Count > 0 && coefficients.Misses == 0),
            IsOpposite = isNegated,
            IsOffset = addsOnly && law.Target.HasWaves,
            SubtractsInputs = cast.Exists(input => casting.Signs[input] < 0),
            Reservation = hasOnlyWrongVelocities ? null : Reservation(gaps),
            ShowsAxes = WritesOutBothAxesOfPlane(),
            MayBeUse = !hasOnlyWrongVelocities && MayBeUse(tally, addsOnly),
        };
    }

    private bool IsSomethingElse(Tally tally, List<Role> gaps)
    {
        bool isUnnamedReversal = law.Target.IsBackward && tally.Misses > 0 && !suspect.Titles.Any(Names.IsInverse);
        if (isUnnamedReversal || IsSlightLoner(tally) || IsChanceTerm(tally) || (law.Target.Name == "costate" && !IsOfCostates(tally)))
            return true;

        // 3n² times what some call gives is as often the torque of the gravity gradient.
        if (forms.Rows.Count == 1 && gaps.Count > 0 && cast is [var only] && forms.Inputs[only] is Opaque { Label: null })
            return true;
        if (tally.Hallmarks > 0)
            return false;

        // Any oscillator has such a step.
        if (law.Target.Name == "step" && !suspect.Settings.IsOnTopic)
            return true;

        // Any force, seen from a turning frame, has the Coriolis terms. Only relative motion has nothing along track besides.
        bool hasOtherForce = law.AllowsForcing && tally.Strangers > 0 && (tally.Strangers > 1 || gaps.Count > 0) && PullsAlongTrack();
        bool hasFullGravity = tally.Misses > 0 && HasDistance();
        return hasOtherForce || hasFullGravity;
    }

    /// <summary>The negative of an acceleration is the thrust that cancels it, and the negative of a position is a miss.</summary>
    private bool IsCancellationOrMiss(Tally tally) =>
        !law.IsTargeting && !law.Target.HasVariants && tally.Hallmarks > 0 && LeavesOnlyAddends() && !IsWholeStateAlone();

    private bool AddsOnlyTo(int sign)
    {
        bool IsLeftOut((Seen Seen, Expected Expected) pair) => pair.Seen.IsZero && pair.Expected.Weight != Weight.Nothing;
        bool isWholeResult = suspect.Sighting.IsResult && IsWholeStateAlone() && cast.Count == casting.Rows.Count;
        return !(isWholeResult && (sign < 0 || Pairs.Any(IsLeftOut)))
            && Pairs.All(pair => pair.Seen.Equals(sign * pair.Expected) || pair.Seen.IsConstant);
    }

    private bool IsWholeStateAlone() =>
        casting.Rows.Count > 3
        && Enumerable.Range(0, forms.Inputs.Count).Except(cast).All(input => forms.Inputs[input].IsCalled(Names.IsControl));

    /// <summary>Rows that come from arithmetic on vectors do not count, since one wrong sign there changes both.</summary>
    private bool WritesOutBothAxesOfPlane() =>
        casting
            .Rows.Where(row => forms.Rows[row].Bare.Place.Exists)
            .Select(row => casting.Axes[casting.Outputs[row]!.Value.Slot].Rsw)
            .Where(axis => axis != 'z')
            .Distinct()
            .Count() > 1;

    /// <summary>Whether it is one value, made of a position and a velocity along the same axis.</summary>
    private bool IsNamedOscillation() =>
        law.Target.Name == "motion"
        && forms is { Rows.Count: 1, Inputs: [{ Label: { } first }, { Label: { } second }] }
        && AreOfOneAxis(first, second);

    public static bool AreOfOneAxis(Label first, Label second)
    {
        if (first.Holder is not null)
            return first.Holder.Equals(second.Holder) && Math.Abs(first.Index - second.Index) == 3;
        return AxisName.Of(first.Text) is { } one
            && AxisName.Of(second.Text) is { } other
            && one.Slot == other.Slot
            && one.Order + other.Order == 1;
    }

    /// <summary>Whether a state's derivative has the right accelerations, and other inputs in place of the velocities.</summary>
    private bool HasOnlyWrongVelocities(Dictionary<int, Tally> tallies)
    {
        var accelerations = casting.Rows.FindAll(IsForced);
        var velocities = casting.Rows.Except(accelerations).ToList();
        return law.Target.Name == "slope"
            && accelerations.Count > 1
            && accelerations.TrueForAll(row => tallies[row].Misses == 0)
            && accelerations.Exists(row => tallies[row].Hallmarks > 0)
            && velocities.TrueForAll(row => forms.Rows[row].Bare is Opaque { Reason: null })
            && velocities.Exists(row => tallies[row].Misses > 0);
    }

    /// <summary>A solution may be written for a start at which some values are zero, if the routine has no such values.</summary>
    private bool IsLeftAtZero(Role gap)
    {
        var families = casting.InputFamilies.FindAll(family =>
            family.Members.Any(member => casting.Inputs[member.Number]?.Group == gap.Group)
        );
        bool IsOffered(Term parameter) =>
            AxisName.Of(parameter.Label?.Text ?? "") is { } name
            && name.Slot == gap.Slot
            && families.Exists(family => AxisName.Of(family.Name)?.Pattern == name.Pattern);
        return law.Target.Name == "motion"
            && casting.Axes.Frame is not null
            && families.TrueForAll(family => family.Kind == Family.Bond.Axes)
            && !suspect.Parameters.Any(IsOffered);
    }

    /// <summary>Whether it is one number, with no telling name and no entry that is plainly the model's.</summary>
    private bool IsSlightLoner(Tally tally) => forms.Rows.Count == 1 && tally.Hallmarks == 0 && tally.Strangers > 0 && !IsExpected();

    /// <summary>
    /// Whether it is one number with no telling name, and its one term of the law is written nowhere, but only comes of multiplying out.
    /// </summary>
    private bool IsChanceTerm(Tally tally)
    {
        if (forms.Rows.Count > 1 || tally.Likes > 1 || tally.Misses == 0 || suspect.IsDerived || IsExpected())
            return false;
        var written = Term.Near([forms.Rows[0].Bare], term => term.Label is not null, 100).Select(term => term.Original).ToHashSet();
        return !cast.Exists(input => casting.TallyOf(0, [input]).Likes > 0 && written.Contains(forms.Inputs[input].Original));
    }

    /// <summary>Whether all that has no part is simply added, with no factor of the rate or the time.</summary>
    private bool LeavesOnlyAddends()
    {
        var others = Enumerable.Range(0, forms.Inputs.Count).Except(cast).Where(input => !forms.Inputs[input].IsCalled(Names.IsControl));
        return casting.Rows.Count == forms.Rows.Count && others.All(input => casting.Rows.TrueForAll(row => forms[row, input].IsConstant));
    }

    /// <summary>The costates' equations are like the motion's with wrong signs, so only names or a whole right vector tell them.</summary>
    private bool IsOfCostates(Tally tally) =>
        (tally.Misses == 0 && casting.Rows.Count >= 4) || cast.TrueForAll(input => forms.Inputs[input].IsCalled(Names.IsCostate));

    private bool PullsAlongTrack()
    {
        bool IsPull(int input) => casting.Inputs[input]?.Group != 1 && !forms.Inputs[input].IsCalled(Names.IsControl);
        int row = Array.IndexOf(casting.Outputs, (Role?)new Role(1, casting.Axes.SlotOf('y')));
        return row >= 0 && Enumerable.Range(0, forms.Inputs.Count).Any(input => IsPull(input) && !forms[row, input].IsZero);
    }

    private bool IsForced(int row) => law.AllowsForcing && casting.Outputs[row]!.Value.Group == 1;

    /// <summary>Whether the names say that these are states and their rates, in a file about relative motion.</summary>
    private bool IsExpected()
    {
        var outputs = RowMatcher.OutputsOf(suspect);
        bool isNamed = outputs.TrueForAll(family =>
            family.Kind == Family.Bond.Axes && family.Order is not null && !Names.IsControl(family.Name)
        );
        bool hasBothTerms =
            law.Target.HasWaves
            && Pairs.Count(pair => pair.Expected.Weight != Weight.Nothing) > 1
            && casting.InputFamilies.TrueForAll(family => family.Kind != Family.Bond.None);
        var firstHalf = casting.Rows.FindAll(row => casting.Outputs[row]!.Value.Group == 0);
        bool isWholeState =
            outputs is [{ Kind: Family.Bond.Array }]
            && firstHalf.Count > 0
            && 2 * firstHalf.Count == casting.Rows.Count
            && firstHalf.TrueForAll(row => casting.TallyOf(row, cast).Misses == 0 && cast.Exists(input => !forms[row, input].IsZero));
        bool hasTellingRate = Names.IsMeanMotion(forms.Reading.Rate?.Label?.Text ?? "") || forms.Reading.Model == Readings.InAnomaly;
        bool isOnTopic = suspect.Settings.IsOnTopic || (isWholeState && firstHalf.Count > 1 && hasTellingRate);
        return isOnTopic && forms.Reading.IsRateNamed && !law.Target.HasVariants && (isNamed || hasBothTerms || isWholeState);
    }

    private string Subject()
    {
        var groups = casting.Rows.Select(row => casting.Outputs[row]!.Value.Group).Distinct().ToList();
        bool subtractsVelocity = cast.Exists(input =>
            casting.Inputs[input]!.Value.Group == 1 && casting.Rows.Exists(row => !forms[row, input].IsZero)
        );
        return (law.Target.Name, groups) switch
        {
            ("motion", [0]) => "the position at the time t",
            ("motion", [1]) => "the velocity at the time t",
            ("motion", _) => "the state at the time t",
            ("departure", _) => subtractsVelocity ? "the first impulse of a transfer" : "the departure velocity of a transfer",
            _ => law.Target.Subject,
        };
    }

    private IEnumerable<string> Notes(double[] rest)
    {
        if (Directions != "xyz")
            yield return Directions switch
            {
                "z" => "across track",
                "x" => "radial",
                "y" => "along track",
                "xy" => "in plane",
                _ => "two axes",
            };
        if (casting.Gaps.Any(IsLeftAtZero))
            yield return "the other initial values are taken to be zero";
        if (casting.Rows.Exists(row => IsForced(row) && !Sampler.Agree(rest[row], 0)))
            yield return "terms free of the state are taken as thrust";
    }
}
