namespace SymbolicRendezvous.Verification;

/// <summary>Judges a matrix that is written out, by its name if that is telling and otherwise by its shape and content.</summary>
internal sealed class MatrixJudge(UserEvaluator user, ExprMatrix written, int start, Node place)
{
    // Dearer derivations come later, and are made only if nothing earlier fits.
    private static readonly string[][] Tiers =
    [
        ["system"],
        ["phi", "phi_rr", "phi_rv", "phi_vr", "phi_vv"],
        ["gamma"],
        ["upsilon4", "upsilon3", "upsilon2", "upsilon1"],
        ["noise"],
    ];

    private readonly CheckedFile file = user.File;

    /// <summary>The formula that the matrix was recognised as.</summary>
    public string? Recognised { get; private set; }

    public static string Title(string name) =>
        name switch
        {
            "system" => "the system matrix",
            "gamma" => "Γ",
            "noise" => "Qd",
            _ => name.Replace("phi_", "Φ").Replace("phi", "Φ").Replace("upsilon", "Υ"),
        };

    /// <summary>Null if the matrix is about something else.</summary>
    /// <param name="name">The formula that its name says it is, if any.</param>
    /// <param name="bind">Its rate and time.</param>
    public Finding? Judge(string? name, Func<Binding> bind)
    {
        bool hasWaves = written.Entries.Any(entry => entry.AllAtoms.Any(atom => atom.IsExponential));
        if (
            written.Rows < 2
            || written.Rows > 6
            || written.Columns > 6
            || (name is null && (!written.Symbols.Any() || (hasWaves && IsRotation())))
        )
            return null;
        try
        {
            return Identify(name, bind(), hasWaves);
        }
        catch (UnsupportedException error)
        {
            bool related =
                name is not null
                || (hasWaves && written.Symbols.Any(symbol => file.Options.IsRate(symbol.Key) || file.Options.IsTime(symbol.Key)));
            return related ? file.Claim(start, Verdict.Undecided, Title(name ?? "a matrix"), error.Message) : null;
        }
    }

    private Finding? Identify(string? name, Binding binding, bool hasWaves)
    {
        var readings = Reading.Frames(file).SelectMany(frame => Reading.All(file, frame)).ToList();
        if (
            name is null or "phi"
            && file.Model != Model.ClohessyWiltshire.Derivation
            && new EquationProof(user, binding, written).Judge(readings, start, place, name is not null) is { } direct
        )
            return direct;

        var fits = new List<Comparison>();
        string[][] tiers =
            name is not null
                ?
                [
                    [name],
                ]
            : hasWaves || written.Symbols.Any(binding.Time.DependsOn) ? Tiers
            : Tiers[..1];
        if (name is null && file.Model.AnomalyRate is not null)
            tiers = Array.FindAll(tiers, tier => tier is not ["gamma" or "noise"]);
        foreach (string[] tier in tiers.TakeWhile(_ => !fits.Any(fit => fit.IsRecognisable)))
            fits.AddRange(Compare(tier, readings, binding));
        if (fits.Count == 0)
            return name is null ? null : throw new UnsupportedException($"a {written.Shape} matrix is no shape that it can have");

        var best = fits.MinBy(fit => fit.Faults - fit.Matches)!;
        string[] plausible = name is null
            ? [.. tiers.SelectMany(tier => tier).Where(other => fits.Any(fit => fit.Subject == Title(other)))]
            : [name];
        if (
            best.Wrong.Count > 1
            && Compare(plausible, Reading.Unusual(file), binding).FirstOrDefault(fit => fit.Faults == 0) is { } unusual
        )
            return Conclusion.InUnusualAxes(file, start, unusual.Subject, unusual.Reading);
        if (name is null && best.Faults > 0 && fits.Find(IsMultiple) is { } scaled)
            return file.Claim(
                start,
                Verdict.Undecided,
                "a matrix",
                $"it is a multiple of {scaled.Subject}, and its name does not say whether that is meant"
            );

        if (!best.IsRecognisable && fits.Find(fit => fit.WholeCause is not null) is { } slipped)
            (best, fits) = (slipped, [slipped]);
        else if (
            !best.IsRecognisable
            && name is not null
            && Compare(Tiers[1].Concat(Tiers[3]), readings, binding).FirstOrDefault(fit => fit.Faults == 0) is { } other
        )
            return (
                (Finding)
                    fits.First(fit => fit.Reading == other.Reading || fits.All(any => any.Reading != other.Reading)).ToClaim(start, place)
            ).Map(claim => claim with { Notes = [.. claim.Notes, $"likely cause: this is {other.Subject}"] });
        else if (!best.IsRecognisable)
            return name is not null || (hasWaves && binding.Rate is not null && (best.Matches > 0 || best.Unknown.Count > 0))
                ? Unlike(best)
                : null;
        if (name is null && !hasWaves && binding.Rate is null && best.Faults > 0)
            return null;

        Recognised = name ?? plausible.First(formula => Title(formula) == best.Subject);
        return Finding.Of([
            .. fits.Where(fit => fit.Subject == best.Subject)
                .GroupBy(fit => fit.Reading.Frame)
                .Select(group => group.MinBy(fit => fit.Faults)!)
                .Select(fit => (fit.Reading.Frame, fit.Faults, (Func<Claim>)(() => fit.ToClaim(start, place)))),
        ]);
    }

    private Claim Unlike(Comparison nearest)
    {
        var strangers = nearest.Written.Entries.SelectMany(nearest.Binding.Strangers).Distinct().Select(nearest.Binding.Spell).ToList();
        return file.Claim(
            start,
            Verdict.Undecided,
            "a matrix",
            strangers.Count > 0
                ? $"nothing that can be read defines {string.Join(", ", strangers)}"
                : Invariant(
                    $"it is too unlike {nearest.Subject} to say which entries are wrong: {nearest.Faults} differ and {nearest.Matches} agree; is the model {file.Model.Name}?"
                )
        );
    }

    private IEnumerable<Comparison> Compare(IEnumerable<string> names, IEnumerable<Reading> readings, Binding binding) =>
        from name in names
        from reading in readings
        let m = reading.Part.Length
        let rows = name is "system" or "phi" or "noise" or "gamma" ? 2 * m : m
        where
            written.Rows == rows
            && written.Columns == (name == "gamma" ? m : rows)
            && (rows > m || reading.Order == (file.Order ?? StateOrder.PositionsFirst))
        select new Comparison(
            user,
            binding,
            rows > m ? reading : reading with { Order = default },
            written,
            file.At(file.Matrix(name, reading), binding.Time)
        )
        {
            Subject = Title(name),
        };

    private static bool IsMultiple(Comparison fit)
    {
        int k = Array.FindIndex(fit.Right.Entries, entry => !entry.IsZero);
        return k >= 0
            && !fit.Written.Entries[k].IsZero
            && fit.Unknown.Count == 0
            && (fit.Written * fit.Right.Entries[k]).IsSameAs(fit.Right * fit.Written.Entries[k]);
    }

    private bool IsRotation() =>
        written.Rows == written.Columns
        && written.Entries.All(entry => entry.Numerator.Terms.Length <= 32 && entry.Denominator.Length == 0)
        && (written * written.Transpose).IsSameAs(ExprMatrix.Identity(written.Rows));
}
