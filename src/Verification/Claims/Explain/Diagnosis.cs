using System.Globalization;
using SymbolicRendezvous.Verification.Claims.Documents;

namespace SymbolicRendezvous.Verification.Claims;

/// <summary>Finds the smallest stretch of source that accounts for each fault of a refuted step, and what belongs there.</summary>
internal sealed class Diagnosis(MappedText source, Step step)
{
    private const int MostTermsTried = 40;
    private const int LongestExpansion = 120;

    private readonly Lazy<List<Piece>> pieces = new(() => Safely(step.Pieces));
    private readonly Lazy<List<Fix>> fixes = new(() => Safely(step.Fixes));

    /// <summary>What accounts for several faults at once.</summary>
    public IEnumerable<string> Notes(IReadOnlyList<Fault> faults) =>
        Safely(() => step.Hints().Concat(WholeCause(faults))).Concat(fixes.Value.Select(fix => fix.Note).OfType<string>());

    public IEnumerable<WrongEntry> Entries(IReadOnlyList<Fault> faults)
    {
        if (step.IsExplainedByHints)
            return [];
        return fixes.Value.Count > 0 ? fixes.Value.Select(fix => Mended(faults[0], fix)) : faults.SelectMany(Entries);
    }

    private WrongEntry Mended(Fault fault, Fix fix) =>
        new(
            fault.Row + 1,
            fault.Column + 1,
            source.Quote(fix.Start, fix.End),
            fix.Expected,
            Counterexample(fault, fault.Left, fault.Right),
            null,
            source.Excerpt(fix.Start, fix.End)
        )
        {
            IsInMatrix = false,
            Range = (fix.Start, fix.End),
        };

    private List<WrongEntry> Entries(Fault fault)
    {
        var here = pieces.Value.FindAll(piece => piece.Row == fault.Row && piece.Column == fault.Column);
        var cell = here.Find(piece => piece.IsWhole);
        var terms = here.FindAll(piece => !piece.IsWhole);

        // A cell that the hypotheses rewrite is better mended by one of its terms, which keeps the author's symbols.
        var found = Safely(() =>
            cell is null || !Under(cell.Value).IsSameAs(cell.Value) ? InTerms(fault, cell is null || terms.Count > 0 ? terms : [cell]) : []
        );
        if (found.Count == 0)
            found = Safely<WrongEntry>(() => [cell is null ? InSide(fault) : InCell(fault, cell)]);
        return found.Count > 0 ? found : [Mended(fault, new(step.Start, step.End, "", null))];
    }

    private WrongEntry InSide(Fault fault)
    {
        var written = step.Obligation.Left[fault.Row, fault.Column];
        var right = step.Obligation.Numbers is null ? written - (fault.Left - fault.Right) : fault.Right;

        // The checker's own symbols for the orbit would mean nothing to the author.
        if (step.Obligation.Numbers is null && right.Symbols.Any(symbol => symbol.IsPositive && !symbol.Equals(Atom.Rate)))
            return Mended(fault, new(step.Start, step.End, "", null));
        var entry = Describe(
            fault,
            step.Start,
            step.End,
            written,
            right,
            Spell(fault, step.Obligation.Numbers is null ? written : fault.Left)
        );

        // Nobody reads the expanded entries of a formula that is written with named matrices.
        int allowance = LongestExpansion + (step.Obligation.Left.IsScalar ? 2 * entry.Written.Length : -entry.Written.Length);
        bool isTooLong = entry.Expected.Length > allowance;
        return isTooLong ? entry with { Written = source.Quote(step.Start, step.End), Expected = "" } : entry;
    }

    /// <summary>An explanation that cannot be worked out is left out; the verdict stands without it.</summary>
    private static List<T> Safely<T>(Func<IEnumerable<T>> items)
    {
        using var effort = Effort.ForOneFormula();
        try
        {
            return [.. items()];
        }
        catch (Exception error) when (error is UnsupportedException or InputException)
        {
            return [];
        }
    }

    private static string Digits(double value, string format = "G6") => (value + 0.0).ToString(format, CultureInfo.InvariantCulture);

    /// <summary>What a slip in one term multiplies it by: a number, perhaps with a power of one symbol, or one symbol in place of another.</summary>
    private static bool IsPlainFactor(Expr ratio) =>
        ratio.IsZero
        || (
            ratio is { Denominator: [], Numerator.Terms: [{ Monomial.Powers: var powers }] }
            && powers.All(power => power.Atom.Kind == AtomKind.Symbol)
            && (powers.Length < 2 || (powers.Length == 2 && powers.Sum(power => power.Whole) == 0))
        );

    private IEnumerable<string> WholeCause(IReadOnlyList<Fault> faults)
    {
        if (
            faults.Count < 2
            || step.Obligation.Numbers is not null
            || Math.Min(step.Obligation.Left.Rows, step.Obligation.Left.Columns) < 2
        )
            return [];
        var written = step.Obligation.Left.Map(Under);
        var right = step.Obligation.Right.Map(Under);
        var time = right.Symbols.Where(symbol => !symbol.Equals(Atom.Rate)).ToList() is [var only] ? (Expr)only : null;
        return Mistakes
            .InMatrix(right, time)
            .Where(slip => slip.Wrong.IsSameAs(written))
            .Take(1)
            .Select(slip => $"likely cause: {slip.Cause}");
    }

    private Expr Under(Expr value) => value.Under(step.Obligation.Given);

    private WrongEntry InCell(Fault fault, Piece cell)
    {
        var written = Under(cell.Value);
        return Describe(fault, cell.Start, cell.End, written, written - (fault.Left - fault.Right) / Under(cell.Weight));
    }

    private List<WrongEntry> InTerms(Fault fault, List<Piece> terms)
    {
        if (step.Obligation.Numbers is not null)
            return [];
        var excess = fault.Left - fault.Right;
        var all = terms.Take(MostTermsTried).Select(term => (Term: term, Share: Under(term.Value * term.Weight))).ToList();

        // One term with the wrong sign, number or power accounts for everything.
        var scaled = all.Where(pair => !pair.Share.IsZero && pair.Share.Numerator.Terms.Length <= excess.Numerator.Terms.Length)
            .Select(pair => (pair.Term, Ratio: 1 - excess / pair.Share))
            .Where(pair =>
                IsPlainFactor(pair.Ratio)
                && pair.Ratio.Symbols.All(symbol =>
                    symbol.Equals(Atom.Rate) || pair.Ratio.Numerator.Lowest[symbol].Sign > 0 || pair.Term.Value.DependsOn(symbol)
                )
            )
            .OrderBy(pair => pair.Ratio.Symbols.Count())
            .ThenBy(pair => pair.Ratio.IsZero)
            .ThenBy(pair => Quantity.In(pair.Term.Value.Symbols).Any(quantity => quantity.Order > 1))
            .ThenBy(pair => pair.Term.End - pair.Term.Start);
        foreach (var (term, ratio) in scaled)
            return [InPiece(fault, term, term.Value, term.Value * ratio)];

        // Otherwise the excess is dealt out to the terms that alone hold one of its symbols.
        var entries = new List<WrongEntry>();
        var outermost = all.Where(pair => !pair.Term.IsNested && Under(pair.Term.Value).IsSameAs(pair.Term.Value))
            .Select(pair => (pair.Term, Symbols: pair.Share.Symbols.Union(pair.Term.Weight.Symbols).ToList()))
            .ToList();
        foreach (var (term, symbols) in outermost)
        {
            var own = symbols.FindAll(symbol =>
                outermost.Count(other => other.Symbols.Contains(symbol)) == 1 && Quantity.Of(symbol) is not null
            );
            var part = excess.WithNumerator(
                Series.Sum(excess.Numerator.Terms.Where(piece => own.Any(symbol => !piece.Monomial[symbol].IsZero)))
            );
            if (part.IsZero)
                continue;
            var written = Under(term.Value);
            entries.Add(InPiece(fault, term, written, written - part / Under(term.Weight)));
            excess -= part;
        }
        return excess.IsZero ? entries : [];
    }

    private WrongEntry InPiece(Fault fault, Piece piece, Expr written, Expr right) =>
        Describe(fault, piece.Start, piece.End, written, right) with
        {
            Column = (piece.ColumnWritten ?? fault.Column) + 1,
        };

    private WrongEntry Describe(Fault fault, int start, int end, Expr written, Expr right, string? spelt = null)
    {
        bool isOnlyEntry = step.Obligation.Left.IsScalar;
        string quote = spelt is null || isOnlyEntry ? source.Quote(start, end) : spelt;
        string? cause = step.Obligation.Numbers is null ? Cause(written, right) : "it does not agree to the digits given";
        return new(
            fault.Row + 1,
            fault.Column + 1,
            quote,
            Spell(fault, right),
            Counterexample(fault, Under(written), Under(right)),
            cause,
            source.Excerpt(start, end)
        )
        {
            IsInMatrix = !isOnlyEntry,
            Range = (start, end),
        };
    }

    private string Spell(Fault fault, Expr value) =>
        step.Obligation.Numbers is null ? step.Spell(value) : Digits(new EvaluationPoint(fault.Point).Value(value));

    private string? Cause(Expr written, Expr right)
    {
        if (right.IsZero || written.IsZero)
            return right.IsZero ? "this should be zero" : "this is left out";
        if (Mistakes.InEntry(right, step.Spell).FirstOrDefault(slip => slip.Wrong.IsSameAs(written)).Cause is { } known)
            return known;
        bool mayBeMultiple = written.Numerator.Terms.Length == right.Numerator.Terms.Length;
        return mayBeMultiple && (written / right).Constant is { } ratio ? $"off by a factor of {ratio}" : null;
    }

    private string Counterexample(Fault fault, Expr written, Expr right)
    {
        var point = new EvaluationPoint(fault.Point);
        double a = point.Value(written);
        double b = point.Value(right);
        string format = Math.Abs(a - b) > 1e-4 * Math.Abs(b) ? "G6" : "G15";
        var values = written
            .Symbols.Union(right.Symbols)
            .Where(_ => step.Obligation.Numbers is null)
            .OrderBy(symbol => !symbol.Equals(Atom.Rate))
            .ThenBy(symbol => symbol.Key, StringComparer.Ordinal)
            .Select(symbol => $"{step.Spell(symbol)} = {Digits(fault.Point(symbol))}")
            .ToList();
        string where = values.Count == 0 ? "" : $"at {string.Join(", ", values)} ";
        return Digits(a, format) == Digits(b, format)
            ? $"{where}the two differ by {Digits(point.Value(written - right))}"
            : $"{where}it is {Digits(a, format)}, not {Digits(b, format)}";
    }
}
