namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Compares a vector, or some numbers that belong together, with each law of a model.</summary>
internal sealed class RowMatcher(Suspect suspect)
{
    private const int MostTermsOfARow = 100;

    private readonly Finding finding = new(suspect);
    private readonly Term[] cells = suspect.Cells;
    private readonly bool hasWaves = suspect.Cells.Any(cell => cell.HasWave);

    /// <summary>
    /// The two depths at which to look for inputs: as far back as values go, stopping only at a state that is given as numbers;
    /// or at the nearest vector or force, whatever it came from.
    /// </summary>
    public static IEnumerable<Func<Term, bool>> Depths => [term => IsStatedComponent(term) || NamesUnknown(term), IsNearestInput];

    /// <summary>Whether it is a component of a vector, or a force, however it was computed.</summary>
    public static bool IsNearestInput(Term term) =>
        term.Label is { } label
        && (label.Holder is not null || (IsFirstTellingName(term) && (IsComponent(term) || Names.IsControl(label.Text))));

    /// <summary>Whether it is named as a velocity, or is an element of an array that is not the first.</summary>
    public static bool IsVelocity(Term term) =>
        Term.Within([term]).Exists(name => name.Label is { } label && (label.Index > 0 || AxisName.Of(label.Text) is { Order: 1 }));

    /// <summary>Whether it is a component of a vector that is given as numbers.</summary>
    public static bool IsStatedComponent(Term term) =>
        term.IsFixed && !term.HasWave && term == term.Original && IsComponent(term) && !Names.IsRate(term.Label!.HolderName);

    public static List<Family> OutputsOf(Suspect suspect)
    {
        string name = suspect.Sighting.Name;

        // A routine that is named as an acceleration gives one.
        if (suspect is { Cells: [{ Label: null, HasWave: false }], Sighting.ResultOf: { } routine } && AxisName.Of(routine) is { Order: 2 })
            return Family.Sort([(0, new Label(routine))]);
        if (suspect.AreSeparate)
        {
            // The fields x, y and z of an object are those of any vector, and need not be a position's.
            bool areFields = suspect.Cells.Length > 1 && suspect.Cells.All(cell => cell is { HasWave: false, Label.Text.Length: 1 });
            var families = Family.Sort(suspect.Cells.Select((cell, k) => (k, cell.Label)));
            return areFields && suspect.Sighting.IsResult ? families.ConvertAll(family => family with { Order = null }) : families;
        }

        // "dr" and "dv" are derivatives as often as differences.
        int? order = name.StartsWith('d') ? null : Names.OrderOfVector(name);
        return [new(AxialMembers(suspect.Cells), Family.Bond.Array, name, order) { Length = suspect.Cells.Length }];
    }

    public static List<Family> InputsOf(LinearForms forms) => Family.Sort(forms.Inputs.Select((input, k) => (k, input.Label)));

    /// <summary>A row without the names that it has as an output. One that only passes an input on keeps that input's name.</summary>
    public static Term RowOf(Term cell, Func<Term, bool> isComputed)
    {
        if (cell.Bare is Formula && isComputed(cell))
            return cell.Bare;
        return cell is Named { Label: not null } own ? own.Meaning : cell;
    }

    public Finding Find()
    {
        Finding loose = new(suspect);
        foreach (var isGiven in Depths)
        {
            if (IsTooTangled(isGiven))
                continue;
            foreach (var reading in suspect.Readings([.. cells.Select(cell => cell.Bare)], isGiven).All())
            {
                bool IsComputed(Term cell) => reading.Rate is null || Term.Near([cell.Bare], reading.IsLeaf, 500).Contains(reading.Rate);
                if (LinearForms.Of([.. cells.Select(cell => RowOf(cell, IsComputed))], reading) is { } forms)
                    Compare(forms, loose);
                if (finding.HasFit)
                    return finding;
            }
        }
        if (loose.Best is not { Fits: true } unordered)
            return finding;

        // Right for some order of the values, though not for the one that their names and indices tell.
        const string Doubt = "it is right only if its values are in an unusual order, or are not what their names say";
        finding.Change(match => match.Tally.Strangers > 0 ? match with { Doubt = match.Doubt ?? Doubt } : match);
        bool isTelling = cells.Length > 1 ? unordered.Tally.Hallmarks > 0 : hasWaves && suspect.Settings.IsOnTopic;
        if (finding.Best is null && isTelling && !suspect.IsDerived)
            finding.Offer(unordered with { Reservation = Doubt });
        return finding;
    }

    /// <summary>A later name does not count against an index or an axis that a value has had from the start.</summary>
    private static bool IsFirstTellingName(Term term) =>
        term == term.Original
        || (term.Original is Opaque { Label: { Holder: not Term, Index: 0 } first } && AxisName.Of(first.Text) is null);

    /// <summary>The elements of a vector, less a pair such as a heading and its rate, which alone is not named for an axis.</summary>
    private static List<(int, int)> AxialMembers(Term[] cells)
    {
        static bool? HasAxis(Term cell)
        {
            var named = Term.Near([cell], term => term is not Named, 6).Find(term => term.Label is { Holder: null });
            return named is Named ? AxisName.Of(named.Label!.Text) is not null : null;
        }
        var all = Enumerable.Range(0, cells.Length).ToList();
        bool hasOtherPair = cells.Length == 6 && cells.Select(HasAxis).ToList() is [true, true, false, true, true, false];
        return [.. all.Where(k => !hasOtherPair || k % 3 != 2).Select(k => (k, k))];
    }

    /// <summary>Whether it is the first name of a value that was not followed, and so all that tells what that value is.</summary>
    private static bool NamesUnknown(Term term) => term is { Label: not null, Bare: Opaque { Label: null } } && term == term.Original;

    public static bool IsComponent(Term term) =>
        term.Label is { } label && (label.Holder is not null || AxisName.Of(label.Text) is not null || Names.IsInitialSpeed(label.Text));

    /// <summary>A formula that is written out is short. Only in code about relative motion is a long one worth the search.</summary>
    private bool IsTooTangled(Func<Term, bool> isGiven) =>
        !suspect.Settings.IsOnTopic
        && !suspect.IsDerived
        && Term.Near(cells.Select(cell => cell.Bare), isGiven, MostTermsOfARow * (cells.Length + 1)).Count
            >= MostTermsOfARow * (cells.Length + 1);

    private void Compare(LinearForms forms, Finding loose)
    {
        var written = Enumerable.Range(0, cells.Length).SelectMany(forms.Row).Where(seen => !seen.IsZero).ToList();
        List<Family>? outputs = null;
        List<Family>? inputs = null;
        foreach (var law in Law.All.Where(law => Targets.Suits(law.Target, forms.Reading, hasWaves)))
        {
            if (Targets.SampleOf(law.Target, forms.Reading) is not { } sample || !MayBe(sample, written))
                continue;
            foreach (var axes in Axes.All.Where(suspect.Settings.Allows))
            {
                var layouts = Layouts.Of(axes, forms.Reading.Model.Axes, suspect.Settings.Options.Order);
                Offer(finding, new(forms, law, sample, layouts, outputs ??= OutputsOf(suspect), inputs ??= InputsOf(forms)));
            }
            if (finding.IsSettled)
                return;
            if (!finding.HasFit && suspect.Settings.Options is { Frame: null, Order: null })
                CompareInAnyOrder(forms, law, sample, loose);
        }
    }

    /// <summary>Lets each value take any part, whatever its name or index says.</summary>
    private void CompareInAnyOrder(LinearForms forms, Law law, Sample sample, Finding loose)
    {
        static List<Family> Apart(int count) => [.. Enumerable.Range(0, count).Select(k => Family.Alone(k, ""))];
        foreach (var axes in new[] { Axes.Rsw, Axes.Lvlh })
        {
            var layouts = Layouts.Of(axes, forms.Reading.Model.Axes, null);
            var casting = new Casting(forms, law, sample, layouts, Apart(cells.Length), Apart(forms.Inputs.Count));
            bool sharesNoPart = casting.Cast.DistinctBy(input => casting.Inputs[input]).Count() == casting.Cast.Count();
            if (sharesNoPart && casting.Rows.Count >= Math.Min(cells.Length, 6))
                Offer(loose, casting);
        }
    }

    /// <summary>A quick test that spares unrelated code the search for parts.</summary>
    private bool MayBe(Sample sample, List<Seen> written)
    {
        var found = default(Tally);
        foreach (var seen in written)
            found += sample
                .Entries.Where(entry => entry.Weight >= Weight.Common)
                .Select(entry => Tally.Of(seen, entry))
                .MaxBy(tally => tally.Telling + tally.Hallmarks + tally.Echoes);
        return found.Hallmarks + found.Echoes > 0
            || (suspect.Settings.IsOnTopic && cells.Length == 1 && hasWaves && written.Count == 2)
            || found.Telling >= (suspect.Settings.IsOnTopic ? 1 : 2);
    }

    private void Offer(Finding into, Casting casting)
    {
        if (casting.Rows.Count > 0 && casting.Cast.Any() && new RowClaim(suspect, casting).Match() is { } match)
            into.Offer(match);
    }
}
