using FsCheck;

namespace SymbolicRendezvous.Verification;

/// <summary>Code that gives one of a model's matrices.</summary>
internal sealed class MatrixSubject : Subject<OrbitTime>
{
    private readonly Reference reference;

    public MatrixSubject(string name, LawOptions options)
        : base(new(options, followsSlowModes: !InvertsTransition(name)))
    {
        reference = new(name, Model);
        Name = $"{reference.Name} agrees with the exact formula";
    }

    protected override string Name { get; }

    protected override Arbitrary<OrbitTime> Cases => Model.Times;

    protected override (int Rows, int Columns) Shape => (reference.Exact.Rows, reference.Exact.Columns);

    private bool TriesOtherTimes => Model.Options.MinTime is null || Model.Options.MinTime != Model.Options.MaxTime;

    public Law<OrbitTime> Against(Func<double, double, double[,]> code) => AgainstMatrices(at => Dense(code(at.MeanMotion, at.Time)));

    protected override IEnumerable<double> Numbers(OrbitTime input) => [input.MeanMotion, input.Time];

    protected override double? MeanMotion(OrbitTime input) => input.MeanMotion;

    protected override OrbitTime WithMeanMotion(OrbitTime input, double n) => input with { MeanMotion = n };

    protected override bool CanBeJudged(OrbitTime input) => reference.IsTelling(input);

    protected override IEnumerable<OrbitTime> AlsoTried(OrbitTime input) =>
        reference.Name == "phi" && Model.Options.MinTime is null ? [input with { Time = 0 }] : [];

    protected override Complaint? Judge(OrbitTime input, Matrix answer)
    {
        // At a pole of some entries, inverting the whole of Φrv may spoil the others. That is no answer, but not a wrong one.
        // Where that is the only time tried, the excuse would pass code that never gives a number.
        var allowance = reference.Allowance(input);
        if (allowance.Exists(double.IsInfinity) && TriesOtherTimes)
            allowance = allowance.MapIndexed((i, j, allowed) => double.IsFinite(answer[i, j]) ? allowed : double.PositiveInfinity);
        return Mismatch.Find(answer, reference.Value(input), allowance) is { } mismatch
            ? new(mismatch.At(input), mismatch.LostDigits ?? WholeCause(input, answer, mismatch) ?? EntryCause(input, mismatch))
            : null;
    }

    /// <summary>Once a fast mode has died away, Φrv is as good as singular.</summary>
    private static bool InvertsTransition(string name) =>
        name.StartsWith("upsilon", StringComparison.OrdinalIgnoreCase) || name.Equals("det", StringComparison.OrdinalIgnoreCase);

    private string? WholeCause(OrbitTime at, Matrix answer, Mismatch mismatch)
    {
        var expected = reference.Value(at);
        if (((answer - expected).PointwiseAbs() - reference.Allowance(at)).Enumerate().Count(excess => excess > 0) < 2)
            return null;

        var point = Model.PointAt(at);
        bool Fits(Expr wrong, int i, int j)
        {
            double guess = point.Value(wrong);
            double size = Math.Abs(guess);
            double allowed = 1e-6 * size + 1e-4 * Math.Min(Math.Abs(guess - expected[i, j]), size) + 1e-13;
            return Math.Abs(answer[i, j] - guess) <= allowed;
        }
        return OtherConventions
            .Of(Model)
            .Select(other => (Wrong: new Reference(reference.Name, other.Cases).Exact, other.Cause))
            .Concat(Mistakes.InMatrix(reference.Exact, Model.Motion.Time))
            .Where(slip => mismatch.IsExplainedBy(point.Value(slip.Wrong[mismatch.Row, mismatch.Column])))
            .Where(slip => answer.EnumerateIndexed().All(entry => Fits(slip.Wrong[entry.Item1, entry.Item2], entry.Item1, entry.Item2)))
            .Select(slip => slip.Cause)
            .FirstOrDefault();
    }

    private string? EntryCause(OrbitTime at, Mismatch mismatch)
    {
        if (mismatch.Actual == 0)
            return "the entry is left out, or a guard zeroes it at this time";
        var point = Model.PointAt(at);
        return Mistakes
            .InEntry(reference.Exact[mismatch.Row, mismatch.Column], term => term.ToString())
            .Where(slip => mismatch.IsExplainedBy(point.Value(slip.Wrong)))
            .Select(slip => slip.Cause)
            .FirstOrDefault();
    }
}
