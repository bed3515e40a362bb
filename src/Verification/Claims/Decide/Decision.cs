namespace SymbolicRendezvous.Verification.Claims;

/// <summary>An entry in which the two sides of an obligation differ.</summary>
/// <param name="Row">Counted from 0.</param>
/// <param name="Column">Counted from 0.</param>
/// <param name="Left">The left side's entry, under the hypotheses.</param>
/// <param name="Right">The right side's.</param>
/// <param name="Point">Values at which they differ.</param>
internal sealed record Fault(int Row, int Column, Expr Left, Expr Right, Func<Atom, double> Point);

/// <summary>
/// The verdict on one obligation. The constructor is private, so <see cref="Of"/> is the only source of a "proved" or a "refuted".
/// </summary>
/// <remarks>
/// Proved: with the hypotheses put in, the zero test finds each entry of the two sides the same. Refuted: in some entry it does
/// not, the difference holds no unknown value, and it is not zero at a point. The point is needed because two roots, or π in an
/// angle, can make a true zero look otherwise.
/// </remarks>
internal sealed class Decision
{
    // Covers the doubles that a worked number's inputs are held in.
    private const double DoubleNoise = 1e-13;

    private Decision(Verdict verdict, string? reason, IReadOnlyList<Fault> faults)
    {
        Verdict = verdict;
        Reason = reason;
        Faults = faults;
    }

    public Verdict Verdict { get; }

    /// <summary>Why it is undecided.</summary>
    public string? Reason { get; }

    /// <summary>Why it is refuted.</summary>
    public IReadOnlyList<Fault> Faults { get; }

    public static Decision Of(Obligation obligation)
    {
        if (!obligation.Left.HasShapeOf(obligation.Right))
            return Undecided($"one side is {obligation.Left.Shape} and the other {obligation.Right.Shape}");
        using var effort = Effort.ForOneFormula();
        try
        {
            return Compare(obligation, Under(obligation.Given, obligation.Left), Under(obligation.Given, obligation.Right));
        }
        catch (Exception error) when (error is UnsupportedException or InputException)
        {
            return Undecided(error.Message);
        }
    }

    /// <summary>A formula is refuted if any of its steps is, and proved only if it has steps, all are proved, and nothing is left over.</summary>
    public static Verdict OfAll(IReadOnlyList<Decision> steps, bool isComplete)
    {
        if (steps.Any(step => step.Verdict == Verdict.Refuted))
            return Verdict.Refuted;
        return isComplete && steps.Count > 0 && steps.All(step => step.Verdict == Verdict.Proved) ? Verdict.Proved : Verdict.Undecided;
    }

    private static Decision Undecided(string reason) => new(Verdict.Undecided, reason, []);

    private static ExprMatrix Under(IReadOnlyList<IReadOnlyDictionary<Atom, Expr>> hypotheses, ExprMatrix side) =>
        hypotheses.Aggregate(side, (value, given) => value.Substitute(given));

    private static Decision Compare(Obligation obligation, ExprMatrix left, ExprMatrix right)
    {
        var faults = new List<Fault>();
        string? open = null;
        for (int k = 0; k < left.Entries.Length; k++)
        {
            if (left.Entries[k].IsSameAs(right.Entries[k]))
                continue;
            var difference = left.Entries[k] - right.Entries[k];
            if (difference.Symbols.FirstOrDefault(obligation.Unknown.ContainsKey) is { } unknown)
            {
                open ??= obligation.Unknown[unknown];
                continue;
            }
            var (holds, point) = obligation.Numbers is { } numbers
                ? WithinRounding(difference, numbers)
                : Search(difference, obligation.Points);
            if (point is not null)
                faults.Add(new(k / left.Columns, k % left.Columns, left.Entries[k], right.Entries[k], point));
            else if (!holds)
                open ??= obligation.Numbers is null
                    ? "the sides differ in form, but no numbers were found at which they differ"
                    : "it agrees only if its inputs were rounded to their few digits";
        }
        if (faults.Count > 0)
            return obligation.Doubt is null ? new(Verdict.Refuted, null, faults) : Undecided(obligation.Doubt);
        return open is null ? new(Verdict.Proved, null, []) : Undecided(open);
    }

    /// <summary>Numbers can show that a difference is not zero, but never that it is.</summary>
    private static (bool Holds, Func<Atom, double>? Counterexample) Search(Expr difference, IReadOnlyList<Func<Atom, double>> points) =>
        (
            false,
            points.FirstOrDefault(point =>
                new EvaluationPoint(point).Value(difference) is var value && double.IsFinite(value) && value != 0
            )
        );

    /// <summary>Whether the rounding of the numbers, each moved by itself, adds up to the difference that they give.</summary>
    private static (bool Holds, Func<Atom, double>? Counterexample) WithinRounding(
        Expr difference,
        IReadOnlyDictionary<Atom, Rounded> numbers
    )
    {
        if (!difference.Symbols.All(numbers.ContainsKey))
            throw new UnsupportedException("a symbol in it has no value");
        double At(Atom? moved, double by) =>
            new EvaluationPoint(symbol => numbers[symbol].Value + (symbol.Equals(moved) ? by : 0)).Value(difference);
        double miss = At(null, 0);
        double Reach(Atom symbol, double by) => Math.Max(Math.Abs(At(symbol, by) - miss), Math.Abs(At(symbol, -by) - miss));
        double Allowance(Func<Rounded, double> width) =>
            difference.Symbols.Sum(symbol => Reach(symbol, width(numbers[symbol]) + DoubleNoise * Math.Abs(numbers[symbol].Value)));

        if (Allowance(number => number.Slack) is var slack && double.IsFinite(slack) && Math.Abs(miss) <= slack)
            return (true, null);

        // A doubt may be as large as the number itself, and the difference is then far from linear in it; so it gets a margin.
        bool isBeyondDoubt = double.IsFinite(miss) && Math.Abs(miss) > Allowance(number => number.Doubt) * 1.1;
        return (false, isBeyondDoubt ? symbol => numbers[symbol].Value : null);
    }
}
