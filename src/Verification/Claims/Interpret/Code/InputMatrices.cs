namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Judges B in x′ = Ax + Bu. It is all zeros and ones, so only its name and the formulas beside it can tell it.</summary>
internal static class InputMatrices
{
    private static readonly Target Input = new("input", "the input matrix", 2, 1, model => ExprMatrix.Zeros(6, 3));

    public static bool MayBe(Suspect suspect) =>
        ColumnsOf(suspect.Sighting) > 1
        && suspect.Titles.Any(Names.IsInputMatrix)
        && !suspect.IsDerived
        && !suspect.Cells.Any(cell => cell.HasWave || cell.Bare is Opaque { Reason: not null });

    /// <summary>Null if it is something else, such as the matrix of a set of thrusters or of a time step.</summary>
    public static Match? Beside(Suspect suspect, Match system) => system.Layout is { } layout ? In(suspect, layout, system.Reading) : null;

    /// <summary>Where no matrix shows the order of the state, B is held to the usual order that suits it best.</summary>
    public static Match? Alone(Suspect suspect, Match formula)
    {
        var layouts = Layouts.Of(formula.Axes, "xyz", suspect.Settings.Options.Order).Where(layout => layout.State[0].Order == 0);
        var best = layouts.Select(layout => In(suspect, layout, formula.Reading)).OfType<Match>().MinBy(match => match.Tally.Misses);
        return best is null ? null : best with { Doubt = "it is not the input matrix for any usual order of the state" };
    }

    private static Match? In(Suspect suspect, Layout layout, Reading system)
    {
        var cells = suspect.Cells;
        int columns = ColumnsOf(suspect.Sighting);
        if (layout.State.Count != 2 * columns)
            return null;
        var reading = new Reading(system.Model, new Dictionary<Term, Expr>()) { IsGiven = term => term.Label is { Holder: null } };
        var sampler = new Sampler(cells, reading.IsLeaf);
        if (sampler.Leaves.Exists(suspect.Settings.IsTime))
            return null;

        // A name for a plain 0 or 1 is no scale.
        reading = reading with
        {
            IsGiven = term => term.Label is { Holder: null } && term.Whole is not (0 or 1) && term.Bare is not Formula,
        };
        double[] values = [.. MatrixMatcher.Look(new(cells, reading.IsLeaf), reading).Select(seen => seen.Value)];
        bool Acts(int k) => layout.State[k / columns] == new Component(layout.Slots[k % columns], 1);
        var filled = Enumerable.Range(0, cells.Length).Where(k => values[k] != 0).ToList();
        if (filled.Count == 0)
            return null;
        int typical = filled.MaxBy(k => 2 * filled.Count(other => Sampler.Agree(values[other], values[k])) + (values[k] > 0 ? 1 : 0));
        var wrong = Enumerable.Range(0, cells.Length).Where(k => !Sampler.Agree(values[k], Acts(k) ? values[typical] : 0)).ToList();
        if (wrong.Count > 1 && !filled.TrueForAll(k => Sampler.Agree(values[k], values[typical])))
            return null;

        bool movesPosition = filled.Exists(k => layout.State[k / columns].Order == 0);
        bool isUneven = wrong.Exists(k => Acts(k) && values[k] != 0);
        Step Step(Func<Expr, string> spell)
        {
            var exact = new Exact(reading);
            var left = new ExprMatrix(layout.State.Count, columns, (i, j) => exact.Of(cells[i * columns + j]));
            var right = new ExprMatrix(left.Rows, columns, (i, j) => Acts(i * columns + j) ? left.Entries[typical] : Expr.Zero);
            return MatrixMatcher.StepFor(suspect, new(left, right), cells, exact, spell);
        }
        return new(Input, layout.Axes, reading, new(wrong.Count, 0, columns, 0, 0, 0), Likelihood.Certain, (_, spell) => [Step(spell)])
        {
            Wrong = wrong.ConvertAll(k => cells[k]),
            States = Term.Within(cells, reading.IsLeaf).FindAll(reading.IsLeaf),
            Notes = [.. Layouts.NotesOn(layout)],
            Doubt = movesPosition || isUneven ? null : "the thrust may be meant to act along other axes, or along fewer",
            Reservation = IsUsualScale(cells[typical], reading) ? null : "its common factor is not 1, nor something over a mass",
        };
    }

    /// <summary>Zero for a shape that is not B's. One whose type is not known may be held row by row in one array.</summary>
    private static int ColumnsOf(Sighting sighting) =>
        (sighting.Rows, sighting.Columns) switch
        {
            (4, 2) or (8, 1) => 2,
            (6, 3) or (18, 1) => 3,
            _ => 0,
        };

    /// <summary>Whether the factor is 1 or one over a mass, which may be given as a number.</summary>
    private static bool IsUsualScale(Term scale, Reading reading)
    {
        var sampler = new Sampler([scale], reading.IsLeaf);
        double At(double mass) => sampler.At([.. sampler.Leaves.Select(leaf => leaf.Original.IsCalled(Names.IsMass) ? mass : 1)])[0];
        bool isOverNumber =
            scale.Bare is Formula { Operation: Operation.Divide } quotient && quotient.Operands[0].Constant == 1 && At(1) > 0;
        bool hasMass = sampler.Leaves.Exists(leaf => leaf.Original.IsCalled(Names.IsMass));
        return hasMass ? Sampler.Agree(At(2), 0.5) : At(1) is > 0 and < 1 + 1e-9 || isOverNumber;
    }
}
