namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Compares a matrix with each of a model's, in every reading and layout.</summary>
internal sealed class MatrixMatcher(Suspect suspect, int rows, Term[] cells)
{
    private readonly Finding finding = new(suspect);
    private readonly bool hasWaves = cells.Any(cell => cell.HasWave);
    private readonly bool isEntrywise = cells.All(cell => cell.Bare is MatrixEntry { Function: MatrixFunction.EntrywiseExponential });

    /// <summary>The matrix that its name or an annotation says it is.</summary>
    private readonly string? claimed = suspect.Declared
        ?? (suspect.IsDerived ? null : suspect.Titles.Select(Names.Block).LastOrDefault(name => name is not null));

    private int Columns => cells.Length / rows;

    public static Seen[] Look(Sampler sampler, Reading reading)
    {
        double[] loose = reading.Values(sampler.Leaves, Lens.Loose);
        double[] written = sampler.At(reading.Values(sampler.Leaves, Lens.AsWritten));
        double[] plain = sampler.At(loose, Lens.Loose, reading.Angle);
        double[] exchanged = sampler.At(loose, Lens.Exchanged, reading.Angle);
        return [.. written.Select((value, k) => new Seen(value, plain[k], exchanged[k]))];
    }

    /// <summary>The step for a matrix, with each of its cells as a piece.</summary>
    public static Step StepFor(Suspect suspect, Obligation obligation, Term[] cells, Exact exact, Func<Expr, string> spell)
    {
        int columns = obligation.Left.Columns;
        return new(obligation, suspect.Sighting.Place.Start, suspect.Sighting.Place.End, spell)
        {
            Pieces = () => cells.Select((cell, k) => PieceOf(cell, exact, k / columns, k % columns)).OfType<Piece>(),
        };
    }

    /// <summary>Where a cell is written, and what the written part is multiplied by, as it is in [[a, b], [c, d]] / n.</summary>
    private static Piece? PieceOf(Term cell, Exact exact, int row, int column)
    {
        var weight = Expr.One;
        while (!cell.Place.Exists)
        {
            if (cell is Formula { Operation: Operation.Multiply or Operation.Divide or Operation.Negate } scaled)
            {
                bool isFactorFirst =
                    scaled is { Operation: Operation.Multiply, Operands: [not Named { Label: null } and var first, var second] }
                    && second.Depth >= first.Depth;
                int inner = isFactorFirst ? 1 : 0;
                var factor = scaled.Operation == Operation.Negate ? -1 : exact.Of(scaled.Operands[1 - inner]);
                weight = scaled.Operation == Operation.Divide ? weight / factor : weight * factor;
                cell = scaled.Operands[inner];
            }
            else if (cell is Named named)
            {
                cell = named.Meaning;
            }
            else
            {
                return null;
            }
        }

        // An entry that was copied from another matrix is at fault where it was first written.
        for (var copied = cell; copied is Named { Meaning: { Label: null } earlier }; copied = earlier)
        {
            if (earlier.Place.Exists && (earlier is Named || !cell.Place.Holds(earlier.Place)))
                cell = earlier;
        }
        return new(cell.Place.Start, cell.Place.End, row, column, exact.Of(cell), weight) { IsWhole = true };
    }

    public Finding Find()
    {
        foreach (var reading in suspect.Readings(cells, _ => false).All())
        {
            var seen = Look(new(cells, reading.IsLeaf), reading);
            foreach (var target in Targets.Matrices.Where(target => HasShapeOf(target) && Targets.Suits(target, reading, hasWaves)))
            {
                bool isClaimed = target.Name == claimed && (hasWaves || suspect.Declared is not null);
                if ((claimed is null || isClaimed || !hasWaves) && Targets.SampleOf(target, reading) is { } sample)
                    Compare(reading, seen, target, sample, isClaimed);
                if (finding.HasFit)
                    return finding;
            }
        }
        return finding;
    }

    private bool HasShapeOf(Target target) => rows * target.ColumnGroups == Columns * target.RowGroups && rows <= 3 * target.RowGroups;

    private bool IsExpected(Reading reading, Tally tally)
    {
        // Away from the subject, a 2×2 matrix may be any oscillator's, so a constant one counts only if it is right.
        bool isCrossTrack = rows == 2 && (hasWaves || tally.Misses == 0);
        bool isPlaneButForOneEntry = rows == 4 && tally is { Misses: 1, Telling: > 1 };
        bool hasMeanMotion = Names.IsMeanMotion(reading.Rate?.Label?.Text ?? "");
        return reading.IsRateNamed && (suspect.Settings.IsOnTopic || (hasMeanMotion && (isCrossTrack || isPlaneButForOneEntry)));
    }

    private void Compare(Reading reading, Seen[] seen, Target target, Sample sample, bool isClaimed)
    {
        var present = sample.Entries.Where(entry => entry.Weight >= Weight.Common && seen.Any(cell => cell.IsLike(entry))).ToList();
        if (present.Count == 0 && !isClaimed)
            return;

        // Blocks that are all there, but in the wrong places, are alike in no layout.
        var hallmarks = sample.Entries.Where(entry => entry.Weight == Weight.Hallmark).ToList();
        bool hasAllHallmarks =
            hallmarks.Count > 3 && hallmarks.TrueForAll(entry => seen.Any(cell => cell.Equals(entry) || cell.IsOpposite(entry)));
        foreach (var axes in Axes.All.Where(suspect.Settings.Allows))
        {
            var layouts = Layouts
                .Of(axes, reading.Model.Axes, suspect.Settings.Options.Order)
                .Where(layout => layout.Slots.Count * target.RowGroups == rows);
            foreach (var layout in target.RowGroups + target.ColumnGroups == 2 ? layouts.Take(1) : layouts)
            {
                var expected = Arrange(sample, layout, target, reading.Model.Axes);
                var tally = seen.Zip(expected, Tally.Of).Aggregate((a, b) => a + b);
                if (target.CountsOnlyIfRight && tally.Misses > 0)
                    continue;
                var likelihood = tally.Judge(IsExpected(reading, tally));
                if (isClaimed && (suspect.Declared is not null || seen.Any(IsOfModel(reading))))
                    likelihood = Likelihood.Certain;
                else if (tally.Echoes > 1 && isEntrywise)
                    likelihood = Likelihood.Certain;
                else if (hasAllHallmarks && likelihood != Likelihood.Certain)
                    likelihood = IsAssembled ? Likelihood.Certain : Likelihood.Possible;
                else if (isClaimed && likelihood == Likelihood.None && reading.Rate is not null)
                    likelihood = Likelihood.Possible;
                if (likelihood == Likelihood.None || !(isClaimed || hasAllHallmarks || IsSupported(reading, tally, target)))
                    continue;
                var match = new Match(target, axes, reading, tally, likelihood, (taken, spell) => [Step(taken, sample, layout, spell)]);
                finding.Offer(Describe(match, layout, seen, expected));
            }
        }
    }

    /// <summary>In code about relative motion, one entry such as 4 − 3 cos f is enough to show that the rate is 1.</summary>
    private bool IsSupported(Reading reading, Tally tally, Target target)
    {
        bool isNearMiss = hasWaves && tally is { Hallmarks: > 0, Misses: 1 } && target is { HasWaves: true, IsBackward: false };
        return reading.IsSupportedBy(tally, target) || (suspect.Settings.IsOnTopic && isNearMiss);
    }

    /// <summary>Whether every entry was written somewhere else, as when blocks are stacked.</summary>
    private bool IsAssembled => cells.All(cell => cell.Constant is not null || !suspect.Sighting.Place.Holds(cell.Bare.Place));

    /// <summary>Tells an entry that is a hallmark of some block of Φ.</summary>
    private static Func<Seen, bool> IsOfModel(Reading reading)
    {
        var phi = Targets.SampleOf(Targets.Matrices.First(target => target.Name == "phi"), reading);
        return seen => phi is not null && phi.Entries.Any(entry => Tally.Of(seen, entry) is { Hallmarks: > 0 } or { Echoes: > 0 });
    }

    private static Expected[] Arrange(Sample sample, Layout layout, Target target, string modelAxes)
    {
        var down = Layouts.Side(layout, target.RowGroups).Select(part => Layouts.InModel(layout.Axes, part, modelAxes));
        var across = Layouts.Side(layout, target.ColumnGroups).Select(part => Layouts.InModel(layout.Axes, part, modelAxes)).ToList();
        return [.. down.SelectMany(_ => across, (row, column) => row.Sign * column.Sign * sample[row.Index, column.Index])];
    }

    private Match Describe(Match match, Layout layout, Seen[] seen, Expected[] expected)
    {
        bool isNamedInverse = suspect.Titles.Any(Names.IsInverse);
        string? reservation = null;
        bool isNamedForward = suspect.Titles.Any(Names.IsStepMatrix);
        if (match.Target.IsBackward && !isNamedInverse && (!suspect.IsDerived || isNamedForward))
            reservation = "it is Φ with the time reversed, but its name does not say so";
        if (match.Target.Name == "phi" && Names.IsInverse(suspect.Sighting.Name) && !suspect.IsDerived && !suspect.Sighting.IsFromCall)
            reservation = "it is named as an inverse, but is Φ itself";
        return match with
        {
            Layout = layout,
            Wrong = [.. cells.Where((_, k) => !seen[k].Equals(expected[k]))],
            Notes =
            [
                .. Layouts.NotesOn(layout),
                .. isEntrywise ? ["this exponential is taken entry by entry, and is not the matrix's"] : Array.Empty<string>(),
            ],
            Doubt = DoubtAbout(match, layout, seen, expected),
            Reservation = reservation,
            ShowsAxes = match.Target.RowGroups == 2 && !suspect.IsDerived,
            MayBeUse = !isEntrywise && suspect.Declared is null,
        };
    }

    /// <summary>Whether it is right for a state whose velocities are divided by the rate.</summary>
    private bool IsForScaledState(Match match, Layout layout, Seen[] seen, Expected[] expected)
    {
        if (match.Target is not { RowGroups: 2, ColumnGroups: 2 })
            return false;
        double rate = Reading.PointOf(Lens.AsWritten, match.Reading).Of(Atom.Rate).Real;
        double Scale(int k) => Math.Pow(rate, layout.State[k % rows].Order - layout.State[k / rows].Order);
        return seen.Index().All(cell => Sampler.Agree(cell.Item.Value, expected[cell.Index].Value * Scale(cell.Index)));
    }

    private string? DoubtAbout(Match match, Layout layout, Seen[] seen, Expected[] expected)
    {
        if (match.Fits)
            return null;
        if (rows == Columns && seen.Index().All(cell => cell.Item.Equals(expected[cell.Index % rows * rows + cell.Index / rows])))
            return $"it is the transpose of {match.Subject}";
        if (IsForScaledState(match, layout, seen, expected))
            return "it is right only if the velocities in its state are divided by the mean motion";
        var pairs = seen.Zip(expected, (entry, right) => (Seen: entry, Expected: right)).ToList();
        if (claimed is null && pairs.TrueForAll(pair => (-pair.Seen).Equals(pair.Expected)))
            return $"it is the negative of {match.Subject}";
        bool onlyAddsGains =
            !hasWaves && pairs.TrueForAll(pair => pair.Seen.Equals(pair.Expected) || pair.Seen.IsGainInPlaceOf(pair.Expected));
        return onlyAddsGains ? "it has further entries that are plain numbers, as drag or feedback gives" : null;
    }

    private Step Step(Reading reading, Sample sample, Layout layout, Func<Expr, string> spell)
    {
        var exact = new Exact(reading);
        var left = new ExprMatrix(rows, Columns, (i, j) => exact.Of(cells[i * Columns + j]));
        var right = reading.InUnits(layout.Express(sample.Exact, reading.Model.Axes, ""));
        return StepFor(suspect, new(left, right), cells, exact, spell);
    }
}
