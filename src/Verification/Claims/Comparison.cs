namespace SymbolicRendezvous.Verification;

/// <summary>A written matrix beside the right one, in one reading.</summary>
internal sealed class Comparison
{
    private readonly ExprMatrix raw;

    /// <param name="user">What evaluated the formula.</param>
    /// <param name="binding">Its rate and time.</param>
    /// <param name="reading">Its layout.</param>
    /// <param name="raw">What was written, in the user's symbols.</param>
    /// <param name="right">What is right, already bound, and of the same shape.</param>
    public Comparison(UserEvaluator user, Binding binding, Reading reading, ExprMatrix raw, ExprMatrix right)
    {
        (User, Binding, Reading, this.raw, Written, Right) = (user, binding, reading, raw, raw.Map(binding.Apply), right);
        List<int> Differing(Func<Expr, Expr> view) =>
            [.. Enumerable.Range(0, raw.Entries.Length).Where(k => !view(Written.Entries[k]).IsSameAs(view(right.Entries[k])))];
        var differing = Differing(entry => entry);
        if (binding.LacksRate && differing.Count > 0 && Differing(AtUnitRate) is var fewer && fewer.Count < differing.Count)
            (differing, Written, Right, NeedsUnitRate) = (fewer, Written.Map(AtUnitRate), right.Map(AtUnitRate), true);
        Unknown = differing.FindAll(k => binding.Strangers(Written.Entries[k]).Any() || binding.Strangers(Right.Entries[k]).Any());
        Wrong = [.. differing.Except(Unknown)];
        Matches = Enumerable.Range(0, raw.Entries.Length).Count(k => !right.Entries[k].IsZero && !differing.Contains(k));
    }

    public UserEvaluator User { get; }

    public Binding Binding { get; }

    public Reading Reading { get; }

    public ExprMatrix Written { get; }

    public ExprMatrix Right { get; }

    /// <summary>The entries, row by row, that differ and hold only known symbols.</summary>
    public List<int> Wrong { get; }

    /// <summary>The entries that differ but hold a symbol with no known meaning.</summary>
    public List<int> Unknown { get; }

    /// <summary>How many entries agree without being zero.</summary>
    public int Matches { get; }

    public int Faults => Wrong.Count + Unknown.Count;

    /// <summary>Whether enough agrees for the rest to be slips, and not the marks of some other matrix.</summary>
    public bool IsRecognisable => Faults <= Matches;

    /// <summary>The formula that the right side is, where that is not in the formula's own words.</summary>
    public string Subject { get; init; } = "";

    public bool NeedsUnitRate { get; }

    /// <summary>A slip that accounts for the whole matrix at once.</summary>
    public string? WholeCause =>
        Wrong.Count < 2 || Unknown.Count > 0
            ? null
            : Mistakes
                .InMatrix(Right, User.File.Model.AnomalyRate is null && Binding.Time.Symbols.ToList() is [var time] ? time : null)
                .FirstOrDefault(slip => slip.Wrong.IsSameAs(Written))
                .Cause;

    public static Expr AtUnitRate(Expr expr) => expr.Substitute(Atom.Rate, 1);

    /// <summary>The verdict, with what was written standing at <paramref name="place"/>.</summary>
    public Claim ToClaim(int start, Node place)
    {
        var explainer = new Explainer(User, Binding);
        List<WrongEntry> entries =
        [
            .. Wrong
                .Select(k =>
                    explainer.Describe(
                        k / raw.Columns,
                        k % raw.Columns,
                        Written.Entries[k],
                        Right.Entries[k],
                        User.OriginOf(raw.Entries[k]),
                        place
                    )
                )
                .OfType<WrongEntry>(),
        ];
        var strangers = Unknown.SelectMany(k => Binding.Strangers(Written.Entries[k]).Concat(Binding.Strangers(Right.Entries[k])));
        return Conclusion.Of(
            User,
            Binding,
            Reading,
            start,
            Subject,
            entries,
            strangers,
            Faults == 0,
            NeedsUnitRate,
            WholeCause is { } cause ? [$"likely cause: {cause}"] : []
        );
    }
}
