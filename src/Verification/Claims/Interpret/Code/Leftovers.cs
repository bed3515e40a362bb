namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Tells the values that were not recognised, and yet touch the model too closely to pass in silence.</summary>
internal static class Leftovers
{
    public const string CaretInRate = "it cubes a radius with ^, which is no power in this language";
    public const string CaretOnRate = "it squares the mean motion with ^, which is no power in this language";

    /// <summary>Null for a value that is unrelated, or is made from something recognised.</summary>
    public static string? ReasonFor(Suspect suspect, Recognised recognised)
    {
        var cells = suspect.Cells;
        bool isMatrix = suspect.Sighting is { Rows: > 1, Columns: > 1 };
        if (suspect.IsDerived || suspect.Sighting.IsFromCall || cells.Any(recognised.HasUnderAnyName) || cells.Any(cell => cell.Depth > 60))
            return null;
        if ((isMatrix || suspect.Settings.IsOnTopic) && HasCaretOnRate(cells))
            return CaretOnRate;
        if (suspect.Settings.IsOnTopic && suspect.Titles.Any(suspect.Settings.IsRate) && HasCaret(cells, Names.IsGravity, 3))
            return CaretInRate;
        if (suspect.Settings.IsOnTopic && HasTideAndCoriolis(suspect))
            return "it has the terms in n² and 2n of the equations of motion, but could not be matched with them";
        if (suspect.Settings.IsOnTopic && HasShapeOfFormula(suspect))
            return "it is made of the mean motion much as the model's formulas are, but is none of them";
        if (LoneFormulas.ReasonFor(suspect) is { } lone)
            return lone;
        if (!isMatrix && !cells.Any(cell => cell.HasWave))
            return null;
        if (suspect.Settings.IsOnTopic && IsInAnomalyAlone(suspect))
            return "it is a matrix in 1 + e cos f, but none of the elliptic model's that is known";
        if (isMatrix && suspect.Titles.Any(name => Names.Block(name) is not null && name.Length > 4) && cells.Any(cell => cell.HasWave))
            return "it is named as a block of Φ, but its rate and time could not be told";
        return ReasonFromEntries(suspect, isMatrix);
    }

    private static string? ReasonFromEntries(Suspect suspect, bool isMatrix)
    {
        var cells = suspect.Cells;
        var readings = suspect.Readings(cells, _ => false).All();
        foreach (var reading in readings.Where(reading => reading is { IsRateNamed: true, Model.AnomalyRate: null }))
        {
            var seen = MatrixMatcher.Look(new(cells, reading.IsLeaf), reading);

            // Outside a matrix, 3n² is too slight to tell anything.
            var targets = Targets.Matrices.Where(target =>
                (target.Name is "phi" or "gamma" || (target.Name == "system" && isMatrix))
                && Targets.Suits(target, reading, cells.Any(cell => cell.HasWave))
            );
            var entries = targets.SelectMany(target => Targets.SampleOf(target, reading)?.Entries ?? []).ToList();
            int Count(Weight weight) =>
                seen.Count(cell => entries.Exists(entry => entry.Weight == weight && (cell.Equals(entry) || cell.IsOpposite(entry))));
            if (Count(Weight.Hallmark) > 0 && (!isMatrix || Count(Weight.Hallmark) + Count(Weight.Common) > 2))
                return isMatrix
                    ? "it has entries of the model's matrices, but is none of them"
                    : "it is an entry of one of the model's matrices, but no whole matrix was found";
        }
        return null;
    }

    /// <summary>
    /// Whether a vector or matrix has the ingredients of a formula of the model and hardly any others. One fault in a shared part,
    /// such as a determinant, can leave nothing else of it to know it by.
    /// </summary>
    private static bool HasShapeOfFormula(Suspect suspect)
    {
        var settings = suspect.Settings;
        var computed = suspect.Cells.Select(cell => cell.Bare).Where(cell => cell is Formula).ToList();
        bool IsRate(Term term) =>
            term.Label is { } label && settings.IsRate(label.Text) && (Names.IsMeanMotion(label.Text) || suspect.Sighting.IsResult);
        bool IsTime(Term term) => settings.IsTime(term);
        bool IsInput(Term term) =>
            term is Opaque
            || IsRate(term)
            || (IsTime(term) && term.Bare is not Formula { Operation: Operation.Multiply })
            || RowMatcher.IsNearestInput(term);
        var terms = Term.Near(computed, IsInput, 300);
        var inputs = terms.Where(IsInput).Select(term => term.Original).Distinct().ToList();
        int foreign = inputs.Count(term =>
            !terms.Exists(each => each.Original == term && (IsRate(each) || IsTime(each) || RowMatcher.IsNearestInput(each)))
            && !RowMatcher.IsNearestInput(term)
        );
        bool Has(params int[] numbers) => terms.Exists(term => term is Literal { Whole: { } whole } && numbers.Contains(whole));
        bool hasRate = terms.Exists(IsRate) || suspect.Parameters.Any(IsRate);
        if (computed.Count < 2 || Names.IsControl(suspect.Sighting.Name) || foreign > 1 || !hasRate || terms.Exists(IsForeignToModel))
            return false;

        // What another file computes is judged there.
        var waves = terms.FindAll(term => term is Formula { IsWave: true });
        if (waves.Count > 0 && !waves.Exists(wave => wave.Place.Exists))
            return false;
        var angles = waves.Select(wave => wave.Operands[0].Original).Distinct().ToList();
        bool IsOfOrbit(Term angle) =>
            angle.Bare is Formula { Operation: Operation.Add or Operation.Subtract }
                ? angles.Count == 1
                : Term.Near([angle], IsInput, 20).Exists(term => IsRate(term) || IsTime(term));

        // The model has one angle, and a slip in one copy of it leaves the rate or the time.
        bool AllHave(Func<Term, bool> isPart) => angles.TrueForAll(angle => Term.Near([angle], IsInput, 20).Exists(part => isPart(part)));
        bool areAlike = angles.Count == 1 || AllHave(IsRate) || AllHave(IsTime);
        if (angles.Count > 0)
            return areAlike && angles.TrueForAll(IsOfOrbit) && Has(3, 6) && Has(4, 6, 8);
        if (foreign == 0 && terms.Exists(IsRate) && StartsWithVelocities(suspect))
            return true;
        return terms.Exists(IsRate) && Has(5) && Has(3) && Has(2) && suspect.Sighting.IsVector;
    }

    /// <summary>Whether the first half of a state's derivative, or of its matrix, does nothing but pass the velocities on.</summary>
    private static bool StartsWithVelocities(Suspect suspect)
    {
        var (cells, rows) = (suspect.Cells, suspect.Sighting.Rows);
        if (suspect.Sighting.IsVector)
            return cells.Length is 4 or 6 && cells[..(cells.Length / 2)].All(cell => cell.Bare is Opaque && RowMatcher.IsVelocity(cell));
        bool IsAsExpected(int k) => cells[k].Whole == (k % rows == k / rows + rows / 2 ? 1 : 0);
        return rows is 4 or 6 && rows == suspect.Sighting.Columns && Enumerable.Range(0, cells.Length / 2).All(IsAsExpected);
    }

    /// <summary>No formula of the model has an exponential, or a state for an angle.</summary>
    public static bool IsForeignToModel(Term term) =>
        term is Formula { Operation: Operation.Exponential }
        || (term is Formula { IsWave: true, Operands: [{ Label: not null } angle] } && RowMatcher.IsComponent(angle));

    /// <summary>The terms that are written in a value itself, and not behind a name.</summary>
    private static List<Term> WrittenIn(Term[] cells) => Term.Near(cells.Select(cell => cell.Bare), term => term.Label is not null, 300);

    public static bool HasCaretOnRate(Term[] cells) => HasCaret(cells, Names.IsMeanMotion, 2);

    private static bool HasCaret(Term[] cells, Func<string, bool> isBase, int exponent)
    {
        static List<Term> PartsOf(Term side) => Term.Near([side], term => term.Label is not null, 20);
        return WrittenIn(cells)
            .Exists(term =>
                term is Opaque { IsCaret: true, Operands: [var left, var right] }
                && PartsOf(left).Exists(part => part.IsCalled(isBase))
                && PartsOf(right).Exists(part => part is Literal && part.Whole == exponent)
            );
    }

    /// <summary>Whether it has a Coriolis term beside 3n², or both beside some n² and no gravity.</summary>
    private static bool HasTideAndCoriolis(Suspect suspect)
    {
        bool IsRate(Term term) => suspect.Settings.IsRate(term);
        int PowerOfRate(Term factor)
        {
            if (factor is Formula { Operation: Operation.Power, Operands: [var value, { Whole: 2 }] })
                return IsRate(value) ? 2 : 0;
            return IsRate(factor) ? 1 : 0;
        }
        bool Has(Term cell, int? number, int power) =>
            WrittenIn([cell])
                .Where(term => term is Formula { Operation: Operation.Multiply })
                .Select(Products.FactorsOf)
                .Any(factors =>
                    (number is null || factors.Exists(factor => factor is Literal && factor.Whole == number))
                    && factors.Sum(PowerOfRate) == power
                    && factors.Exists(factor => factor is not Literal && PowerOfRate(factor) == 0)
                );
        static bool IsOfGravity(Term term) =>
            term is Formula { Operation: Operation.Power, Operands: [_, { Whole: null or 3 }] } || term.IsCalled(Names.IsGravity);

        var cells = suspect.Cells;
        if (cells.Any(cell => cell.HasWave) || Names.IsControl(suspect.Sighting.Name))
            return false;
        int coriolis = cells.Count(cell => Has(cell, 2, 1));
        if (coriolis > 0 && cells.Any(cell => Has(cell, 3, 2)))
            return true;
        return coriolis == 2
            && suspect.Sighting.IsVector
            && cells.Any(cell => Has(cell, null, 2))
            && !Term.Near(cells, IsRate, 300)
                .Exists(term => IsOfGravity(term) || term is Opaque { Reason: not null, Operands.Length: > 1 });
    }

    /// <summary>Whether a matrix is full of 1 + e cos f, and has no angle besides f.</summary>
    private static bool IsInAnomalyAlone(Suspect suspect)
    {
        bool isFull = FundamentalMatcher.MayBe(suspect) && suspect.Cells.Count(cell => cell.HasWave) >= 10;
        if (!isFull || suspect.Readings(suspect.Cells, _ => false).Conics() is not [var (_, anomaly)])
            return false;
        var waves = Term.Near(suspect.Cells, term => term is Opaque || term == anomaly, 1000)
            .Where(term => term is Formula { IsWave: true });
        return waves.All(wave =>
            Term.Within([wave], term => term.Label is not null).Where(term => term.Label is not null).All(term => term.Original == anomaly)
        );
    }
}
