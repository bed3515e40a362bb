namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Why forms that differ may be meant to, and why forms that agree may still be wrong.
internal sealed partial class RowClaim
{
    /// <summary>Whether a root is taken of something that the state goes into.</summary>
    private bool HasDistance()
    {
        var states = cast.ConvertAll(input => forms.Inputs[input]);
        var roots = Term.Within(forms.Rows, forms.Reading.IsLeaf).Where(term => term.IsRoot);
        return Term.Within(roots, forms.Reading.IsLeaf).Exists(states.Contains);
    }

    private bool LeavesOutCrossTrack()
    {
        var across = casting.Rows.FindAll(row => casting.Axes[casting.Outputs[row]!.Value.Slot].Rsw == 'z');
        return across.Exists(row => forms.Rows[row].Whole == 0)
            && casting.Rows.Except(across).All(row => casting.TallyOf(row, cast).Misses == 0);
    }

    private bool MayBeUse(Tally tally, bool addsOnly)
    {
        // One block times a vector has many uses: its transpose gives a gradient, for one.
        var groups = cast.Select(input => casting.Inputs[input]!.Value.Group).Distinct().ToList();
        bool isDepartureToOrigin = law.Target.Name == "departure" && groups is [0];
        if (law.Target.HasWaves && groups.Count == 1 && !isDepartureToOrigin)
            return true;
        if (law.Target.HasWaves)
            return addsOnly || !InputFamiliesMatch();
        bool isStateDerivative = law.Target.Name == "slope" && suspect.Sighting.IsResult && casting.Rows.Count > 3;
        return !isStateDerivative || tally.Strangers > 0;
    }

    /// <summary>Whether some whole input vector has the coefficients of the law, give or take a sign.</summary>
    private bool InputFamiliesMatch() =>
        casting
            .InputFamilies.Select(family => family.Members.Select(member => member.Number).Intersect(cast).ToList())
            .Select(members => casting.Rows.Aggregate(default(Tally), (sum, row) => sum + casting.TallyOf(row, members)))
            .Any(tally => tally is { Strangers: 0, Hallmarks: > 0 })
        && Pairs.All(pair => !pair.Seen.IsLike(pair.Expected) || pair.Seen.Equals(pair.Expected) || pair.Seen.IsOpposite(pair.Expected));

    /// <summary>Whether an input with no part has a coefficient that changes with the angle.</summary>
    private bool HasWaveBesides() =>
        Enumerable
            .Range(0, forms.Inputs.Count)
            .Except(cast)
            .Any(input => casting.Rows.Exists(row => !Sampler.Agree(forms[row, input].Loose, forms[row, input].Exchanged)));

    private string? Doubt(bool isNegated, bool onlyAddsTerms)
    {
        if (onlyAddsTerms)
            return "it has further terms, which may be meant";
        if (Names.IsControl(suspect.Sighting.Name) && forms.Rows.Count <= 3)
            return "it is named as a force, which may be meant to differ from the motion";
        if (law.AllowsForcing && Pairs.All(pair => pair.Seen.Equals(pair.Expected) || pair.Seen.IsGainInPlaceOf(pair.Expected)))
            return "it has further terms with numbers for coefficients, as drag or feedback gives";
        if (LeavesOutCrossTrack())
            return "it has nothing across track, and may be meant for the plane alone";
        if (HasDistance())
            return "it has a term in a distance or a speed, as gravity or drag gives";
        if (forms.Rows.Count == 1 && cast.DistinctBy(input => casting.Inputs[input]).Count() < cast.Count)
            return "it is one value, and which of its inputs is which is not certain";
        bool isCalledVelocity = suspect.Sighting.IsResult || Names.OrderOfVector(suspect.Sighting.Name) == 1;
        bool hasVelocities = cast.Exists(input => casting.Inputs[input]!.Value.Group % 2 == 1);
        if (isNegated && (!isCalledVelocity || hasVelocities))
            return "it has the opposite sign throughout, which may be a convention";
        bool onlyAddedVectorDiffers =
            law.IsTargeting
            && Pairs.All(pair =>
                pair.Seen.Equals(pair.Expected) || (pair.Expected.Weight == Weight.Nothing && pair.Seen.IsOpposite(pair.Expected))
            );
        return onlyAddedVectorDiffers ? "a velocity is added where an impulse would subtract it, or the other way round" : null;
    }

    private string? Reservation(List<Role> gaps)
    {
        if (gaps.Count > 0)
            return $"it has no term in the {(gaps[0].Group % 2 == 0 ? "position" : "velocity")} along {"xyz"[gaps[0].Slot]}";
        if (!suspect.IsDerived && cast.Exists(input => forms.Inputs[input] is Opaque { Label: null }))
            return "an input has no name and comes from a call that is not followed, so which component it is cannot be told";
        if (law.Target.IsBackward && !suspect.IsDerived && !suspect.Titles.Any(Names.IsInverse))
            return "it runs backwards in time, but its name does not say so";
        bool IsOfMotion(int row) => forms.Reading.Rate is { } rate && Term.Within([forms.Rows[row]], forms.Reading.IsLeaf).Contains(rate);
        if (forms.Rows.Count == 6 && Enumerable.Range(0, 6).Except(casting.Rows).Any(IsOfMotion))
            return "only some of its rows are the model's";
        if (law.AllowsForcing && Directions == "xz")
            return "it has the radial equation and the one across track, but none along track";
        if (Leftovers.HasCaretOnRate([.. suspect.Cells.Where((_, row) => casting.Outputs[row] is null)]))
            return Leftovers.CaretOnRate;
        if (SplitVector() is { } split)
            return split;
        if (law.IsTargeting && NameOfInputs(0) is { } start && NameOfInputs(2) is { } end && Names.IsFinal(start) && Names.IsInitial(end))
            return $"it is right only for a transfer from {start} to {end}";
        if (law.Target.Name == "arrival" && Names.IsSecondImpulse(suspect.Sighting.Name))
            return "it is named as the last impulse, but is the velocity which that impulse must cancel";
        if (MixedMoments() is { } mixed)
            return mixed;
        if (!law.AllowsForcing)
            return null;
        return casting.InputFamilies.Select(UnevenThrust).FirstOrDefault(reason => reason is not null) ?? UnevenAngles() ?? TimesMass();
    }

    private string? NameOfInputs(int group) =>
        casting.InputFamilies.Find(family => family.Members.Any(member => casting.Inputs[member.Number]?.Group == group))?.Name;

    /// <summary>The components of the state must all be taken at one step in time, and so must those of a thrust.</summary>
    private string? MixedMoments()
    {
        if (law.IsTargeting || cast.Exists(input => casting.Signs[input] < 0))
            return null;

        // A component that has just been stepped forwards is rightly taken at the next step.
        var given = Enumerable.Range(0, forms.Inputs.Count).Where(input => forms.Inputs[input] is { Bare: Opaque, Label: not null });
        var labels = given.ToLookup(input => casting.Inputs[input] is { Group: < 2 }, input => forms.Inputs[input].Label!);
        var thrusts = labels[false].GroupBy(label => AxisName.Of(Names.Stem(label.Text))?.Pattern ?? label.HolderName);
        return thrusts.Select(Moments.Mismatch).Prepend(Moments.Mismatch(labels[true])).FirstOrDefault(reason => reason is not null);
    }

    /// <summary>One vector's components must not come from two arrays.</summary>
    private string? SplitVector()
    {
        if (suspect.IsDerived && !law.IsTargeting)
            return null;
        var arrays = casting
            .InputFamilies.Where(family => family is { Kind: Family.Bond.Array, Members.Count: > 0 })
            .SelectMany(
                family => family.Members.Where(member => casting.Inputs[member.Number] is not null),
                (family, member) => (family.Name, Role: casting.Inputs[member.Number]!.Value)
            );
        foreach (var vector in arrays.GroupBy(each => each.Role.Group))
        {
            var sources = vector.GroupBy(each => each.Name, each => each.Role.Slot).ToList();
            bool HasOneInPlane(IEnumerable<int> slots) => slots.Any(slot => casting.Axes[slot].Rsw != 'z');
            if (sources is not [var first, var second, ..] || first.ToHashSet().SetEquals(second))
                continue;
            if (law.AllowsForcing || (HasOneInPlane(first) && HasOneInPlane(second)))
                return $"the components of one vector come from both {first.Key} and {second.Key}";
        }
        return null;
    }
}
