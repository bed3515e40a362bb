using FsCheck;
using FsCheck.Fluent;

namespace SymbolicRendezvous.Verification;

/// <summary>What is wrong with an answer, and the slip that would explain it, if one does.</summary>
internal sealed record Complaint(string Text, string? Cause = null)
{
    public override string ToString() => Cause is null ? Text : $"{Text}; likely cause: {Cause}";
}

/// <summary>A kind of code that can be tested, alike as a function and as a program in any language.</summary>
internal interface ISubject
{
    Law Against(ExternalProgram program);
}

/// <summary>The cases for one kind of code, and the judge of its answers. Every answer is held as a matrix.</summary>
internal abstract class Subject<TCase>(ModelCases model) : ISubject
    where TCase : class
{
    private const int MostRejections = 200;
    private const string IgnoresOrbit = "the answer does not change with n: a cache ignores it, or the code has one mean motion";

    protected ModelCases Model => model;

    /// <summary>What the law says.</summary>
    protected abstract string Name { get; }

    protected abstract Arbitrary<TCase> Cases { get; }

    protected abstract (int Rows, int Columns) Shape { get; }

    public Law Against(ExternalProgram program)
    {
        var answers = new Dictionary<string, double[]>();
        Question Ask(TCase input) => new(Numbers(input), input.ToString()!);
        return AgainstMatrices(input => Matrix.Build.DenseOfRowMajor(Shape.Rows, Shape.Columns, answers[Ask(input).Line])) with
        {
            Prepare = batch =>
            {
                var inputs = batch.SelectMany(input => InOtherOrbit(input).Prepend(input).Concat(AlsoTried(input)));
                List<Question> questions = [.. inputs.Select(Ask).DistinctBy(question => question.Line)];
                foreach (var (question, answer) in questions.Zip(program.Ask(questions, Shape.Rows * Shape.Columns)))
                    answers[question.Line] = answer;
            },
        };
    }

    protected static IEnumerable<double> RowByRow(params double[][,] matrices) => matrices.SelectMany(matrix => matrix.Cast<double>());

    protected static Matrix Dense(double[,] values) => Matrix.Build.DenseOfArray(values);

    protected static Matrix Column(double[] values) => Matrix.Build.DenseOfColumnArrays(values);

    protected static double[,] Copy(double[,] values) => (double[,])values.Clone();

    protected Law<TCase> AgainstMatrices(Func<TCase, Matrix> code) =>
        new(Name, Arb.From(Draw(Cases, 0), input => Cases.Shrinker(input).Where(CanBeJudged)), input => Try(input, code)?.ToString());

    /// <summary>The line that a program reads.</summary>
    protected abstract IEnumerable<double> Numbers(TCase input);

    /// <summary>Judges an answer of the right shape.</summary>
    protected abstract Complaint? Judge(TCase input, Matrix answer);

    /// <summary>The case's mean motion, if the answer depends on one.</summary>
    protected virtual double? MeanMotion(TCase input) => null;

    protected virtual TCase WithMeanMotion(TCase input, double n) => input;

    protected virtual bool CanBeJudged(TCase input) => true;

    /// <summary>Further cases that go with each one.</summary>
    protected virtual IEnumerable<TCase> AlsoTried(TCase input) => [];

    /// <summary>Passes over the cases that cannot be judged, without searching for ever if the options leave no others.</summary>
    private Gen<TCase> Draw(Arbitrary<TCase> cases, int rejections) =>
        rejections < MostRejections
            ? cases.Generator.SelectMany(input => CanBeJudged(input) ? Gen.Constant(input) : Draw(cases, rejections + 1))
            : throw new InputException("no time in the range can be judged: the answer there is singular, or lost in rounding");

    /// <summary>The same case but for n, if there is one. It is asked straight afterwards, to catch what is kept between calls.</summary>
    private IEnumerable<TCase> InOtherOrbit(TCase input) =>
        MeanMotion(input) is { } n ? model.OtherMeanMotion(n).Select(other => WithMeanMotion(input, other)).Where(CanBeJudged) : [];

    private Complaint? Try(TCase input, Func<TCase, Matrix> code)
    {
        var answer = code(input);
        var complaint = Checked(input, answer);
        foreach (var other in InOtherOrbit(input))
        {
            // Beside n = 1, which only shrinking reaches, the other orbit explains a fault but does not make one: its n is not round.
            var otherAnswer = code(other);
            if (MeanMotion(input) != 1)
                complaint ??= Checked(other, otherAnswer);

            // Whole numbers, such as those of the identity, may rightly be the same in every orbit.
            bool ignoresOrbit = answer.Equals(otherAnswer) && answer.Exists(entry => double.IsFinite(entry) && entry % 1 != 0);
            if (complaint is not null && ignoresOrbit)
                return complaint with { Cause = IgnoresOrbit };
        }
        return complaint ?? AlsoTried(input).Select(extra => Checked(extra, code(extra))).FirstOrDefault(found => found is not null);
    }

    private Complaint? Checked(TCase input, Matrix answer) =>
        (answer.RowCount, answer.ColumnCount) == Shape
            ? Judge(input, answer)
            : new(Invariant($"the answer is {answer.RowCount}×{answer.ColumnCount}, but should be {Shape.Rows}×{Shape.Columns}"));
}
