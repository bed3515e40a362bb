namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>
/// Recognises the two halves of Yamanaka and Ankersen's matrix: solutions of the Tschauner–Hempel equations as columns, and the
/// inverse that gives their constants. Authors order and scale the columns as they like, so any such matrix is accepted.
/// </summary>
internal sealed class FundamentalMatcher(Suspect suspect)
{
    private const double Nudge = 1e-5;

    /// <summary>The integral of df/ρ².</summary>
    private static readonly Atom Integral = Atom.Symbol("J");

    private static readonly Lazy<ExprMatrix> Solutions = new(CreateSolutions);
    private static readonly Lazy<ExprMatrix> Scaling = new(CreateScaling);
    private static readonly Target Forward = new("fundamental", "Yamanaka and Ankersen's matrix of solutions", 2, 2, _ => Paper());
    private static readonly Target Inverse = new("constants", "Yamanaka and Ankersen's matrix of constants", 2, 2, _ =>
        AtStart(Paper()).Inverse()
    );

    private readonly Finding finding = new(suspect);
    private readonly int side = suspect.Sighting.Rows;

    public static bool MayBe(Suspect suspect) =>
        suspect.Sighting is { Rows: 4, Columns: 4 } or { Rows: 6, Columns: 6 }
        && suspect.Cells.Count(cell => cell.HasWave) > 4
        && (!suspect.Settings.HasModel || suspect.Settings.Options.Model.IsTimeVarying);

    /// <summary>Whether a match is with one of the two halves.</summary>
    public static bool Gave(Match match) => match.Target == Forward || match.Target == Inverse;

    public Finding Find()
    {
        if (suspect.Readings(suspect.Cells, _ => false).Conics() is not [var (eccentricity, anomaly)])
            return finding;
        var reading = new Reading(
            Readings.InAnomaly,
            new Dictionary<Term, Expr> { [eccentricity] = Ellipse.Eccentricity, [anomaly] = Ellipse.Anomaly }
        );
        var others = Readings
            .QuantitiesIn(Term.Near(suspect.Cells, reading.IsLeaf, 1000))
            .Where(term => !reading.Symbols.ContainsKey(term));
        bool IsFree(Term term) => !term.Bare.IsFixed || term.Bare.Constant is null || Names.Stem(term.Label!.Text) is "J" or "I";
        bool IsOfShape(Term term) =>
            Term.Within([term], reading.IsLeaf).FindAll(reading.IsLeaf) is [_, ..] leaves && leaves.TrueForAll(reading.Symbols.ContainsKey);
        bool MayBeIntegral(Term term) => IsFree(term) && !IsOfShape(term) && !Term.Within([term], reading.IsLeaf).Contains(anomaly);
        if (others.FirstOrDefault(MayBeIntegral) is { } integral)
            reading = reading.With(integral, Integral);
        var sampler = new Sampler(suspect.Cells, reading.IsLeaf);

        // A matrix in other elements too, such as the inclination, maps differences of elements.
        if (sampler.Leaves.Count(leaf => !reading.Symbols.ContainsKey(leaf)) > 1)
            return finding;
        if (side == 4)
        {
            CompareWithPaper(reading, sampler, Forward);
            CompareWithPaper(reading, sampler, Inverse);
        }
        foreach (var axes in Axes.All.Where(axes => suspect.Settings.Allows(axes) && !finding.HasFit))
        {
            foreach (var layout in Layouts.Of(axes, "xyz", suspect.Settings.Options.Order).Where(layout => layout.State.Count == side))
            {
                TestSolutions(reading, sampler, layout, ExprMatrix.Identity(side));
                TestSolutions(reading, sampler, layout, layout.Express(Scaling.Value, "xyz", ""));
            }
        }
        return finding;
    }

    private static ExprMatrix AtStart(ExprMatrix matrix) => matrix.Map(entry => entry.Substitute(Integral, 0));

    private static Obligation IsConstant(ExprMatrix matrix) =>
        new(matrix.Map(entry => entry.Derivative(Ellipse.Anomaly)), ExprMatrix.Zeros(matrix.Rows, matrix.Columns));

    private static Expr Rate(Expr value) => value.Derivative(Ellipse.Anomaly) + value.Derivative(Integral) / Ellipse.Rho.Pow(2);

    /// <summary>In RSW, with the columns of the paper and then the two across track.</summary>
    private static ExprMatrix CreateSolutions()
    {
        Expr rho = Ellipse.Rho;
        Expr sin = Expr.Sin(Ellipse.Anomaly);
        Expr cos = Expr.Cos(Ellipse.Anomaly);
        Expr[,] positions =
        {
            { 0, -rho * sin, -rho * cos, 3 * (Expr)Ellipse.Eccentricity * rho * sin * Integral - 2, 0, 0 },
            { 1, -(1 + rho) * cos, (1 + rho) * sin, 3 * rho * rho * Integral, 0, 0 },
            { 0, 0, 0, 0, cos, sin },
        };
        var upper = new ExprMatrix(3, 6, (i, j) => positions[i, j]);
        return ExprMatrix.Stack(upper, upper.Map(Rate));
    }

    /// <summary>Takes a true position, and its rate in units of k², to the scaled variables.</summary>
    private static ExprMatrix CreateScaling()
    {
        static Expr Below(int row, int column) => row == column + 3 ? Rate(Ellipse.Rho) : 0;
        return new(6, 6, (i, j) => i == j ? Ellipse.Rho.Pow(i < 3 ? 1 : -1) : Below(i, j));
    }

    /// <summary>The solutions with their rows in a layout.</summary>
    private static ExprMatrix SolutionsIn(Layout layout)
    {
        var rows = layout.State.Select(part => Layouts.InModel(layout.Axes, part, "xyz")).ToList();
        return new(rows.Count, rows.Count, (i, j) => rows[i].Sign * Solutions.Value[rows[i].Index, j]);
    }

    private static ExprMatrix Paper() => SolutionsIn(Layout.Of(Axes.Lvlh, "xy", StateOrder.PositionsFirst));

    private static Matrix Numbers(ExprMatrix matrix, Probe point) =>
        MathNet.Numerics.LinearAlgebra.CreateMatrix.Dense(matrix.Rows, matrix.Columns, (i, j) => point.Of(matrix[i, j]).Real);

    private ExprMatrix Written(Exact exact) => new(side, side, (i, j) => exact.Of(suspect.Cells[i * side + j]));

    /// <summary>The paper's own form is the usual one, and comparing with it shows just which entry is wrong.</summary>
    private void CompareWithPaper(Reading reading, Sampler sampler, Target target)
    {
        var sample = Targets.SampleOf(target, reading)!;
        var seen = MatrixMatcher.Look(sampler, reading);
        var tally = seen.Zip(sample.Entries, Tally.Of).Aggregate((a, b) => a + b);
        Step Step(Reading taken, Func<Expr, string> spell)
        {
            var exact = new Exact(taken);
            return MatrixMatcher.StepFor(suspect, new(Written(exact), sample.Exact), suspect.Cells, exact, spell);
        }
        finding.Offer(
            new(target, Axes.Lvlh, reading, tally, tally.Judge(isExpected: false), (taken, spell) => [Step(taken, spell)])
            {
                Wrong = [.. suspect.Cells.Where((_, k) => !seen[k].Equals(sample.Entries[k]))],
                Doubt = tally.Misses > 2 ? "it differs from the paper's in many entries, and may be in other variables" : null,
            }
        );
    }

    private void TestSolutions(Reading reading, Sampler sampler, Layout layout, ExprMatrix scaling)
    {
        var point = Reading.PointOf(Lens.AsWritten, reading);
        double rho = point.Of(Ellipse.Rho).Real;
        Probe Moved(double by) =>
            point.With(Ellipse.Anomaly, point.Of(Ellipse.Anomaly) + by).With(Integral, point.Of(Integral) + by / (rho * rho));
        Matrix At(Probe where)
        {
            double[] values = sampler.At([
                .. sampler.Leaves.Select(leaf => where.Of(reading.Symbols.GetValueOrDefault(leaf) ?? reading.SymbolOf(leaf)).Real),
            ]);
            return MathNet.Numerics.LinearAlgebra.CreateMatrix.Dense(side, side, (i, j) => values[i * side + j]);
        }
        var system = layout.Express(Readings.InAnomaly.System, "xyz", "");
        Matrix Scaled(Probe where) => Numbers(scaling, where) * At(where);
        var slip = (Scaled(Moved(Nudge)) - Scaled(Moved(-Nudge))) / (2 * Nudge) - Numbers(system, point) * Scaled(point);
        var solutions = AtStart(SolutionsIn(layout));
        if (reading.Symbols.Values.Any(meaning => meaning.DependsOn(Integral)))
        {
            double[] slips = [.. slip.EnumerateColumns().Select(column => column.L1Norm())];
            Offer(Forward, reading, layout, slips, written => new((scaling * written).Map(Rate), system * (scaling * written)));
        }
        else
        {
            // At the start, where J is 0, each column is the same mixture of the solutions wherever on the orbit that is.
            Matrix Mixture(Probe where) => Numbers(solutions, where).Inverse() * Scaled(where);
            double[] changes = [.. (Mixture(Moved(1)) - Mixture(point)).EnumerateColumns().Select(column => column.L1Norm())];
            Offer(Forward, reading, layout, changes, written => IsConstant(solutions.Inverse() * (scaling * written)));
        }

        // The constants of a solution are the same wherever on the orbit they are worked out.
        Matrix Constants(Probe where) => At(where.With(Integral, 0)) * Numbers(scaling, where).Inverse() * Numbers(solutions, where);
        var drift = Constants(Moved(1)) - Constants(point);
        Offer(Inverse, reading, layout, [.. drift.EnumerateRows().Select(row => row.L1Norm())], written =>
            IsConstant(AtStart(written) * (scaling.Inverse() * solutions))
        );
    }

    private void Offer(Target target, Reading reading, Layout layout, double[] errors, Func<ExprMatrix, Obligation> claim)
    {
        int right = errors.Count(error => error < 1e-6);
        if (3 * right < 2 * side)
            return;
        var place = suspect.Sighting.Place;
        string failing = target == Forward ? "columns are no solutions" : "rows give no constants";
        var tally = new Tally(side - right, side - right, right, right, right, 0);
        finding.Offer(
            new(target, layout.Axes, reading, tally, Likelihood.Possible, (taken, spell) =>
                [new(claim(Written(new(taken))), place.Start, place.End, spell)]
            )
            {
                Notes = [.. Layouts.NotesOn(layout), "in an order and scale of its own"],
                Doubt = Invariant($"{side - right} of its {side} {failing} of the Tschauner–Hempel equations"),
                ShowsAxes = true,
            }
        );
    }
}
