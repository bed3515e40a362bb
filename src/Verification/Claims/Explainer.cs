namespace SymbolicRendezvous.Verification;

/// <summary>Describes wrong entries in the user's notation, each with a numerical counterexample.</summary>
internal sealed class Explainer(UserEvaluator user, Binding binding)
{
    private readonly Lazy<Printer> printer = new(() => user.Printer(binding.Rate));

    /// <summary>In written mathematics, a long denominator gets a name.</summary>
    public string Spell(Expr expr)
    {
        var presenter = new Presenter(Notation.Plain);
        if (user.Dialect is Dialect.Plain or Dialect.Latex)
            presenter.NameFactors(expr.Denominator.Select(factor => factor.Base), [.. expr.Symbols]);
        return Spell(presenter.Present(expr))
            + string.Concat(presenter.Definitions.Select((named, i) => $", {(i == 0 ? "where " : "")}{named.Name} = {Spell(named.Value)}"));
    }

    public string Spell(Node node) => printer.Value.Print(node);

    /// <summary>Null if no numbers confirm that the two differ, since roots and π can make equal forms look different.</summary>
    /// <param name="row">Counted from 0.</param>
    /// <param name="column">Counted from 0.</param>
    /// <param name="written">The entry's value.</param>
    /// <param name="right">Its right value.</param>
    /// <param name="origin">The cell that it was written in, if any.</param>
    /// <param name="place">What to point at if there is no cell.</param>
    public WrongEntry? Describe(int row, int column, Expr written, Expr right, Origin? origin, Node place)
    {
        if (origin is not null && binding.Apply(origin.Factor) is var factor)
            (written, right) = (written / factor, right / factor);
        if (Counterexample(written, right) is not { } counterexample)
            return null;
        var cell = origin?.Cell ?? place;
        return new(
            row + 1,
            column + 1,
            origin is null ? Spell(written) : user.File.Quote(cell),
            Spell(right),
            counterexample,
            Cause(written, right),
            user.File.Excerpt(cell.Start, cell.End)
        );
    }

    public string? Cause(Expr written, Expr right)
    {
        if (right.IsZero || written.IsZero)
            return right.IsZero ? "this should be zero" : "this is left out";
        return Mistakes.InEntry(right, Spell).FirstOrDefault(slip => slip.Wrong.IsSameAs(written)).Cause
            ?? (
                written.Numerator.Terms.Length == right.Numerator.Terms.Length && (written / right).Constant is { } ratio
                    ? $"off by a factor of {ratio}"
                    : null
            );
    }

    /// <summary>Tries a low orbit first, and then numbers near one, at which more assumptions hold.</summary>
    private string? Counterexample(Expr written, Expr right)
    {
        var model = user.File.Options.Model;
        List<Atom> symbols =
        [
            .. written
                .Symbols.Union(right.Symbols)
                .OrderBy(symbol => !symbol.Equals(Atom.Rate))
                .ThenBy(symbol => symbol.Key, StringComparer.Ordinal),
        ];
        foreach (var (n, scale) in new[] { (0.001, 1000.0), (0.001, 2300.0), (1.25, 1.0), (1.0, 0.7) })
        {
            var values = symbols
                .Select(
                    (symbol, i) =>
                        (
                            symbol,
                            symbol.Equals(Atom.Rate) ? n
                            : model.Values.TryGetValue(symbol, out double given) && given != 0 && n < 1 ? given
                            : user.File.Options.IsParameter(symbol.Key) ? SampleOf(symbol)
                            : user.States.ContainsKey(symbol) ? i + 1
                            : scale
                                * (1 + symbols.Take(i).Count(IsTime) / 2.0)
                                * (right.Numerator.AllAtoms.Any(atom => atom.Inner?.Equals((Series)symbol) == true) ? n : 1)
                        )
                )
                .ToDictionary();
            var point = new PreciseEvaluator(symbol => values[symbol]);
            double a = point.Evaluate(written),
                b = point.Evaluate(right);
            if (!double.IsFinite(a + b) || Math.Abs(a - b) <= 1e-13 * Math.Abs(b))
                continue;
            string digits = Math.Abs(a - b) > 1e-4 * Math.Abs(b) ? "G6" : "G15";
            string where =
                symbols.Count == 0
                    ? ""
                    : "at "
                        + string.Join(", ", symbols.Select(symbol => Invariant($"{binding.Spell(symbol)} = {values[symbol]:G6}")))
                        + " ";
            return $"{where}it is {a.ToString(digits, System.Globalization.CultureInfo.InvariantCulture)}, not {b.ToString(digits, System.Globalization.CultureInfo.InvariantCulture)}";
        }
        return null;
    }

    private bool IsTime(Atom symbol) =>
        !symbol.Equals(Atom.Rate) && !user.States.ContainsKey(symbol) && !user.File.Options.IsParameter(symbol.Key);

    private double SampleOf(Atom parameter)
    {
        try
        {
            return Math.Round(user.File.Model.Sample.GetValueOrDefault(parameter, 2), 2);
        }
        catch (UnsupportedException)
        {
            return 0.5;
        }
    }
}
