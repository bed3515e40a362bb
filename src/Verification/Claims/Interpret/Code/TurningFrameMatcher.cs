namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Compares a right-hand side or a system matrix with the equations of a <see cref="TurningFrame"/>.</summary>
internal sealed class TurningFrameMatcher(Suspect suspect)
{
    private const int MostMisses = 2;

    private static readonly Target Turning = new("turning", "the elliptic equations of motion", 2, 2, model => model.System);

    private readonly Finding finding = new(suspect);
    private readonly bool isMatrix = suspect.Sighting is { Rows: > 1, Columns: > 1 };

    public static bool MayBe(Suspect suspect)
    {
        bool hasShape =
            suspect.Sighting is { Rows: 4, Columns: 4 } or { Rows: 6, Columns: 6 }
            || suspect.Sighting is { IsVector: true, Cells.Length: >= 2 and <= 18 };
        bool isAllowed = !suspect.Settings.HasModel || suspect.Settings.Options.Model.IsTimeVarying;
        if (!hasShape || !isAllowed || suspect.IsDerived || suspect.Cells.Count(cell => cell.Bare is Formula) < 2)
            return false;
        var terms = Term.Near(suspect.Cells, _ => false, 400);
        bool IsOfOrbit(string name) =>
            Names.IsGravity(name) || Names.IsRate(name) || name.Contains("dot", StringComparison.OrdinalIgnoreCase);
        return terms.Exists(term => term.Constant == 2) && (suspect.Settings.IsOnTopic || terms.Exists(term => term.IsCalled(IsOfOrbit)));
    }

    public Finding Find()
    {
        // Roots are first taken as they come, since the algebra cannot take them all.
        static bool IsRoot(Term term) => term.Label is not null && term.Bare.IsRoot;
        static bool IsNumber(Term term) =>
            term.Label is not null && term == term.Original && term.Bare is Literal && term.Constant?.Abs is not { Bits: < 3 };
        foreach (bool takesRoots in new[] { true, false })
        {
            var reading = new Reading(Equations.Eccentric, new Dictionary<Term, Expr>())
            {
                IsGiven = term => IsNumber(term) || RowMatcher.IsStatedComponent(term) || (takesRoots && IsRoot(term)),
            };
            if (isMatrix)
                CompareMatrix(reading);
            else if (LinearForms.Of([.. suspect.Cells.Select(cell => RowMatcher.RowOf(cell, each => !each.IsFixed))], reading) is { } forms)
                CompareRows(forms);
            if (finding.HasFit)
                break;
        }
        return finding;
    }

    private IEnumerable<Layout[]> AllLayouts() =>
        Axes.All.Where(suspect.Settings.Allows).Select(axes => Layouts.Of(axes, "xyz", suspect.Settings.Options.Order));

    private void CompareMatrix(Reading reading)
    {
        var seen = MatrixMatcher.Look(new(suspect.Cells, reading.IsLeaf), reading);
        int side = suspect.Sighting.Rows;
        foreach (var layout in AllLayouts().SelectMany(layouts => layouts).Where(layout => layout.State.Count == side))
        {
            Role?[] roles = [.. layout.State.Select(part => new Role(part.Order, part.Slot))];
            Offer(new(layout.Axes, roles, roles, (i, j) => seen[i * side + j].Value), reading, null);
        }
    }

    private void CompareRows(LinearForms forms)
    {
        var rows = Enumerable
            .Range(0, forms.Rows.Count)
            .Select(row => forms.Row(row).Where(seen => !seen.IsZero).Select(seen => seen.Value).ToList())
            .ToList();
        var full = rows.FindAll(row => row.Count >= 3);
        bool hasOppositePair = full.Exists(a =>
            full.Exists(b => a != b && a.Exists(x => Math.Abs(x) != 1 && b.Exists(y => Sampler.Agree(x, -y))))
        );
        bool areAccelerations = rows.Count(row => row is [1]) >= 2 || RowMatcher.OutputsOf(suspect) is [{ Order: 2 }];

        // The Coriolis terms are equal and opposite, and so are those in α. One fault can spoil both pairs.
        if (full.Count < 2 || !(hasOppositePair || (areAccelerations && suspect.Settings.IsOnTopic)))
            return;
        var families = RowMatcher.InputsOf(forms).FindAll(family => family.Kind != Family.Bond.None && family.Members.Count > 1);
        foreach (var layouts in AllLayouts())
        {
            var casts = families
                .SelectMany(family => family.Casts(layouts, [0, 1]).Select(cast => Spread(family, cast, forms.Inputs.Count)))
                .ToList();
            bool IsOnly(Role?[] cast, int group) => cast.All(role => role is null || role.Value.Group == group);
            var pairs =
                from positions in casts.Where(cast => IsOnly(cast, 0))
                from velocities in casts.Where(cast => IsOnly(cast, 1))
                select positions.Zip(velocities, (a, b) => a ?? b).ToArray();
            var states = casts.Concat(pairs).Where(cast => !IsOnly(cast, 0) && !IsOnly(cast, 1)).ToList();
            foreach (var family in RowMatcher.OutputsOf(suspect).Take(1))
            {
                foreach (var outputs in family.Casts(layouts, [1, 2]).Select(cast => Spread(family, cast, forms.Rows.Count)))
                    states.ForEach(inputs =>
                        Offer(new(layouts[0].Axes, outputs, inputs, (i, j) => forms[i, j].Value), forms.Reading, forms)
                    );
            }
        }
    }

    private static Role?[] Spread(Family family, Role?[] cast, int count)
    {
        var roles = new Role?[count];
        foreach (var (member, role) in cast.Index())
            roles[family.Members[member].Number] = role;
        return roles;
    }

    private void Offer(TurningFrameParts parts, Reading reading, LinearForms? forms)
    {
        Work.Spend(10);
        if (parts.RowOf(0) < 0 || parts.RowOf(1) < 0 || new[] { 0, 1, 3, 4 }.Any(column => parts.ColumnOf(column) < 0))
            return;
        bool Lacks(int axis, int component) => Sampler.Agree(parts.Value(parts.RowOf(axis), parts.ColumnOf(component)), 0);
        if (Lacks(0, 4) || Lacks(1, 3))
            return;
        var written = parts.InRsw();
        bool turnsUnevenly = !Sampler.Agree(written[0, 1], 0) || !Sampler.Agree(written[1, 0], 0);

        // With the same factor of x and of y, it is motion under some other force, seen from a turning frame.
        if (!turnsUnevenly || Sampler.Agree(written[0, 0], written[1, 1]))
            return;
        var cells = parts.Cells().ToList();
        List<(int Row, int Column)> Misses(TurningFrame frame)
        {
            double[] right = frame.Coefficients(written);
            return cells.FindAll(cell =>
                !Sampler.Agree(parts.Value(cell.Row, cell.Column), parts.Expected(cell.Row, cell.Column, right, 1, value => -value))
            );
        }
        var best = TurningFrame.All(parts.RowOf(2) >= 0 && parts.ColumnOf(2) >= 0).MinBy(frame => Misses(frame).Count);
        var misses = Misses(best);
        bool differsTooMuch = misses.Count > MostMisses || (misses.Count == MostMisses && parts.RowOf(2) < 0);
        if (differsTooMuch || (forms is not null && !IsLinear(parts, forms)))
            return;
        int filled = cells.Count(cell => parts.Value(cell.Row, cell.Column) != 0);
        var tally = Tally.OfStrangers(misses.Count) with { Likes = filled - misses.Count };
        var likelihood = misses.Count < MostMisses ? Likelihood.Certain : Likelihood.Possible;
        finding.Offer(
            new(Turning, parts.Axes, reading, tally, likelihood, (taken, spell) => Steps(parts, best, taken, forms, spell))
            {
                Wrong = [.. misses.Select(miss => suspect.Cells[isMatrix ? miss.Row * suspect.Sighting.Rows + miss.Column : miss.Row])],
                Unjudged = isMatrix ? [] : [.. suspect.Cells.Where((_, row) => parts.Outputs[row] is null)],
                States = Term.Within(suspect.Cells, reading.IsLeaf).FindAll(reading.IsLeaf),
                Notes = ["for the frame's rate, its derivative and μ/r³ as the code has them"],
                ShowsAxes = true,
            }
        );
    }

    private static bool IsLinear(TurningFrameParts parts, LinearForms forms)
    {
        var states = Enumerable.Range(0, forms.Inputs.Count).Where(input => parts.Inputs[input] is not null).ToList();
        var (none, once, twice) = (forms.Scaled(states, 0), forms.Scaled(states, 1), forms.Scaled(states, 2));
        return Enumerable
            .Range(0, none.Length)
            .All(row => parts.Outputs[row] is null || Sampler.Agree(twice[row] - once[row], once[row] - none[row]));
    }

    private IEnumerable<Step> Steps(
        TurningFrameParts parts,
        TurningFrame frame,
        Reading reading,
        LinearForms? forms,
        Func<Expr, string> spell
    )
    {
        var exact = new Exact(reading);
        int side = suspect.Sighting.Rows;
        Expr Written(int row, int column) =>
            forms is null
                ? exact.Of(suspect.Cells[row * side + column])
                : exact.Of(forms.Rows[row]).Derivative(reading.SymbolOf(forms.Inputs[column]));
        Expr InRsw(int axis, int component) => parts.SignOf(axis, component) * Written(parts.RowOf(axis), parts.ColumnOf(component));
        var right = frame.Coefficients(InRsw);
        Expr Right(int row, int column) => parts.Expected(row, column, right, Expr.One, value => -value);
        static Obligation Claim(ExprMatrix left, ExprMatrix expected)
        {
            bool HasOtherSymbols((Expr First, Expr Second) pair) =>
                !pair.First.IsSameAs(pair.Second) && !pair.First.Symbols.ToHashSet().SetEquals(pair.Second.Symbols);
            const string Doubt = "its coefficients are written in different quantities, which may be related";
            return new(left, expected) { Doubt = left.Entries.Zip(expected.Entries).Any(HasOtherSymbols) ? Doubt : null };
        }
        if (forms is null)
            yield return MatrixMatcher.StepFor(
                suspect,
                Claim(new(side, side, Written), new(side, side, Right)),
                suspect.Cells,
                exact,
                spell
            );
        foreach (var row in parts.Cells().GroupBy(cell => cell.Row).Where(_ => forms is not null))
        {
            Expr Sum(Func<int, int, Expr> factor) =>
                Expr.Sum(row.Select(cell => factor(cell.Row, cell.Column) * reading.SymbolOf(forms!.Inputs[cell.Column])));
            var written = forms!.Rows[row.Key];
            var place = written.Bare.Place.Exists ? written.Bare.Place : suspect.Sighting.Place;
            var left = parts.Outputs[row.Key]!.Value.Group == 0 ? exact.Of(written) : Sum(Written);
            yield return new(Claim(left, Sum(Right)), place.Start, place.End, spell)
            {
                Pieces = () => RowClaim.PiecesOf(RowClaim.TermsOf(written, reading), place, 0, exact),
            };
        }
        foreach (var obligation in FrameDefinitions.Of(frame.Quantities(InRsw), reading))
            yield return new(obligation, suspect.Sighting.Place.Start, suspect.Sighting.Place.End, spell);
    }
}
