namespace SymbolicRendezvous.Verification;

/// <summary>Judges one equality of a document: a named matrix written out, an identity between matrices, or a relation between states.</summary>
internal sealed class PairJudge(CheckedFile file, Shorthands shorthands, Statement statement)
{
    /// <summary>Null if the equality is not about the model.</summary>
    /// <exception cref="UnsupportedException">It cannot be evaluated.</exception>
    public Finding? Judge(Node left, Node right)
    {
        if (!UsesModel(left) && UsesModel(right) && !HasStates(left) && !HasStates(right))
            (left, right) = (right, left);
        var names = Names(left).Concat(Names(right)).ToList();
        if (HasStates(left) || HasStates(right))
        {
            bool hasRate = Expanded(left)
                .Concat(Expanded(right))
                .Any(name => file.Options.IsRate(name.Key) && !name.IsBold || name.Text is "nt" or "sin" or "cos");
            if (hasRate || UsesModel(left) || UsesModel(right))
                return OfStates(left, right);

            // With no rate, an equation of motion is the model's only if it couples two axes or has nothing foreign in it.
            var states = names.Select(StateName.Of).ToList();
            bool isMotion =
                states.Any(state => state is { Order: 2, Axis: 'x' or 'y' or 'z' })
                && (!states.Contains(null) || states.OfType<StateName>().DistinctBy(state => state.Axis).Count() > 1);
            return !isMotion
                ? null
                : OfStates(left, right)
                    ?.Map(claim =>
                        claim.Verdict != Verdict.Refuted || file.HasUnitRate
                            ? claim
                            : claim with
                            {
                                Verdict = Verdict.Undecided,
                                Entries = [],
                                Notes = ["it has no mean motion in it, and is not the model's equation at n = 1 either"],
                            }
                    );
        }

        // F and Γ are common letters, so alone they count only where nothing unknown stands beside them.
        if (!UsesModel(left))
            return null;
        bool isSure = names.Any(name => Vocabulary.Matrix(name.Text) is not null);
        if (left is Call { Function.Text: "det" or "bars" } && right is Number { Value.IsZero: true })
            return null;
        var heading = left as Name ?? (left as Call)?.Function;
        if (heading is { Dots: 0 } && Formula(heading) is { } formula && !UsesModel(right) && Written(left, right, formula) is { } finding)
            return finding;
        var identity = OfMatrices(left, right);
        return
            isSure
            || identity.Likeliest.Verdict == Verdict.Proved
            || left is Element or Call { Function.Text: "det" }
            || (
                identity.Likeliest.Verdict == Verdict.Refuted
                && !names.Any(name => name.Text is "F" or "A" && shorthands.Find(name.Text, statement.Start) is null)
            )
            ? identity
            : null;
    }

    private static IEnumerable<Name> Names(Node node) => node.Descendants().OfType<Name>();

    private string? Formula(Name name) => DocumentEvaluator.FormulaOf(name, shorthands, statement.Start);

    /// <summary>The names in a node and in the definitions that it uses, a few levels deep.</summary>
    private IEnumerable<Name> Expanded(Node node, int depth = 3) =>
        Names(node)
            .DistinctBy(name => name.Key)
            .SelectMany(name =>
                depth > 0
                && shorthands.Find(name.Key, statement.Start) is { Value: { } value, Formula: null }
                && shorthands.IsGeneral(name.Key, value)
                    ? Expanded(value, depth - 1).Prepend(name)
                    : [name]
            );

    private bool UsesModel(Node node) => Expanded(node).Any(name => Formula(name) is not null);

    private bool HasStates(Node node) =>
        Names(node)
            .Any(name =>
                StateName.Of(name) is not null && shorthands.Find(name.Key, statement.Start) is null && !file.Options.IsParameter(name.Key)
            );

    private DocumentEvaluator Evaluator(Reading reading, Node right) =>
        new(file, shorthands, statement, reading)
        {
            TakesValues =
                right.Descendants().Any(node => node is Grid)
                && Expanded(right).All(name => name.Text == "pi" || file.Options.IsRate(name.Key)),
            TakesEntries = !right.Descendants().Any(node => node is Grid) && !UsesModel(right) && !HasStates(right),
        };

    /// <summary>Φrv(t) = [ … ], which can be told from near misses such as another block or another frame.</summary>
    private Finding? Written(Node left, Node right, string formula)
    {
        var evaluator = Evaluator(Reading.All(file, Frame.Rsw).First(), right);
        var value = evaluator.Evaluate(right);
        if (
            value.IsScalar
            || (
                left is Call call
                && evaluator.Argument(call.Arguments) is var time
                && !time.Symbols.Any(symbol => !file.Options.IsRate(symbol.Key))
            )
        )
            return null;
        if (formula is [.., ('1' or '2') and var row, ('1' or '2') and var column])
            formula = $"phi_{"rv"[row - '1']}{"rv"[column - '1']}";
        return Model.FormulaNames.Contains(formula)
            ? new MatrixJudge(evaluator, value, statement.Start, right).Judge(formula, evaluator.Bind)
            : null;
    }

    private Finding OfMatrices(Node left, Node right)
    {
        UnsupportedException? failure = null;
        Comparison? Compare(Reading reading)
        {
            try
            {
                var (evaluator, expected, written) = Evaluate(left, right, reading);
                var binding = evaluator.Bind();
                return new(evaluator, binding, reading, written, expected.Map(binding.Apply))
                {
                    Subject = left is Element ? "an entry" : "identity",
                };
            }
            catch (UnsupportedException error)
            {
                failure ??= error;
                return null;
            }
        }

        // An identity must hold for the whole model, unless its shape, or its being a determinant, says that it is about a part.
        bool isDeterminant = left is Call { Function.Text: "det" or "bars" } && !UsesModel(right) && right is not Number;
        bool hasLayout = right.Descendants().Concat(left.Descendants()).Any(node => node is Grid { Rows.Length: > 2 });
        Comparison? Best(Frame frame) =>
            Reading
                .All(file, frame)
                .Where(reading => hasLayout || reading.Order == (file.Order ?? default))
                .GroupBy(reading => isDeterminant && reading.Part.Length > 1 ? "" : reading.Part)
                .Select(part => part.Select(Compare).OfType<Comparison>().MinBy(fit => fit.Faults))
                .FirstOrDefault(fit => fit is not null);
        var fits = Reading.Frames(file).Select(Best).OfType<Comparison>().ToList();
        return fits.Count == 0
            ? throw failure!
            : Finding.Of(
                fits.ConvertAll(fit =>
                    (fit.Reading.Frame, fit.Faults, (Func<Claim>)(() => Locate(fit.ToClaim(statement.Start, right), fit, left, right)))
                )
            );
    }

    /// <summary>A scalar is quoted as written, and an entry that is given by its indices keeps them.</summary>
    private Claim Locate(Claim claim, Comparison fit, Node left, Node right)
    {
        if (claim.Entries is not [var only] || !fit.Written.IsScalar)
            return claim;
        (int Row, int Column) place =
            left is Element { Indices: [Number row, Number column] } ? ((int)row.Value.Numerator, (int)column.Value.Numerator)
            : (left as Name ?? (left as Call)?.Function) is { } name
            && Formula(name) is [.., >= '1' and <= '6' and var i, >= '1' and <= '6' and var j]
                ? (i - '0', j - '0')
            : (1, 1);
        return claim with { Entries = [only with { Row = place.Row, Column = place.Column, Written = file.Quote(right) }] };
    }

    private Finding? OfStates(Node left, Node right)
    {
        // In an equation of motion, a term with neither a state nor the rate is a forcing, which the model leaves out.
        bool isMotion = Names(left).Concat(Names(right)).Any(name => name.Dots > 0 && StateName.Of(name) is { Order: 2 } or { Axis: 'X' });
        bool IsForcing(Node term) =>
            Names(term).Any()
            && Names(term)
                .All(name =>
                    name.Dots == 0
                    && (name.IsBold || !file.Options.IsRate(name.Key))
                    && Formula(name) is null or "gamma"
                    && (StateName.Of(name) is null || name.Text[0] == 'a')
                    && shorthands.Find(name.Key, statement.Start)?.Value is null or Grid
                );
        var forcings = new[] { left, right }
            .SelectMany(side => (side as Sum)?.Terms ?? [side])
            .Where(term => (isMotion || Names(term).Any(name => Formula(name) == "gamma")) && IsForcing(term))
            .ToList();
        Node Free(Node side) => Node.Add([.. ((side as Sum)?.Terms ?? [side]).Where(term => !forcings.Contains(term))]);

        char? axis = Names(left)
            .Concat(Names(right))
            .Select(StateName.Of)
            .FirstOrDefault(state => state is { Order: 2, Axis: 'x' or 'y' or 'z' })
            ?.Axis;
        if (
            axis is not null
            && forcings.FirstOrDefault(term => Names(term).Any(name => name.Text is [_, .., 'x' or 'y' or 'z'] && name.Text[^1] != axis))
                is { } stray
        )
            throw new UnsupportedException($"the forcing {file.Quote(stray)} is along another axis than the acceleration");

        return new StateJudge(
            file,
            reading =>
            {
                var (evaluator, a, b) = Evaluate(Free(left), Free(right), reading);
                if (forcings.Count > 0)
                    evaluator.Assumed.Add($"without the forcing {file.Quote(forcings[0]).TrimStart('-', ' ')}");
                if (left is Call { Arguments: [Sum { Terms: [_, var step] }] })
                    evaluator.Argument([step]);
                return new(evaluator, evaluator.Bind(), a, b) { Arguments = evaluator.Arguments };
            },
            statement.Start,
            left,
            right
        ).Judge();
    }

    private (DocumentEvaluator Evaluator, ExprMatrix Left, ExprMatrix Right) Evaluate(Node left, Node right, Reading reading)
    {
        var evaluator = Evaluator(reading, right);
        ExprMatrix a = evaluator.Evaluate(left),
            b = evaluator.Evaluate(right);
        (a, b) = (Symbolic.Evaluator.Fit(a, b.Rows, b.Columns), Symbolic.Evaluator.Fit(b, a.Rows, a.Columns));
        if (a.Rows == b.Columns && a.Columns == b.Rows && Math.Min(a.Rows, a.Columns) == 1)
            a = a.HasShapeOf(b) ? a : a.Transpose;
        return a.HasShapeOf(b)
            ? (evaluator, a, b)
            : throw new UnsupportedException($"the left side is {a.Shape}, but the right side is {b.Shape}");
    }
}
