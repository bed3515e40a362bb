using FsCheck;
using FsCheck.Fluent;

namespace SymbolicRendezvous.Verification;

/// <summary>A state in the layout of the code under test, with an orbit and a time.</summary>
internal sealed record StateCase(OrbitTime At, double[] State)
{
    public override string ToString() => $"{At}, state {Shown.Vector(State)}";
}

/// <summary>Code that gives a matrix times a state: F for the equations of motion, or Φ for a propagator.</summary>
internal sealed class StateSubject : Subject<StateCase>
{
    private readonly Reference reference;

    private StateSubject(string formula, string name, LawOptions options)
        : base(new(options, followsSlowModes: true))
    {
        reference = new(formula, Model);
        Name = name;
    }

    protected override string Name { get; }

    protected override Arbitrary<StateCase> Cases =>
        Arb.From(from at in Model.Times.Generator from state in States() select new StateCase(at, state), Simpler);

    protected override (int Rows, int Columns) Shape => (Model.Layout.State.Length, 1);

    public static StateSubject Derivative(LawOptions options) => new("system", "the derivative of the state is right", options);

    public static StateSubject Propagator(LawOptions options) => new("phi", "the propagated state is right", options);

    public Law<StateCase> Against(Func<double, double, double[], double[]> code) =>
        AgainstMatrices(input => Column(code(input.At.MeanMotion, input.At.Time, [.. input.State])));

    protected override IEnumerable<double> Numbers(StateCase input) => [input.At.MeanMotion, input.At.Time, .. input.State];

    protected override double? MeanMotion(StateCase input) => input.At.MeanMotion;

    protected override StateCase WithMeanMotion(StateCase input, double n) => input with { At = input.At with { MeanMotion = n } };

    protected override bool CanBeJudged(StateCase input) => reference.IsTelling(input.At);

    protected override IEnumerable<StateCase> AlsoTried(StateCase input) =>
        reference.Name == "phi" && Model.Options.MinTime is null ? [input with { At = input.At with { Time = 0 } }] : [];

    protected override Complaint? Judge(StateCase input, Matrix answer)
    {
        var state = Column(input.State);
        var allowance = reference.Allowance(input.At).Map(allowed => Math.Min(allowed, double.MaxValue)) * state.PointwiseAbs();
        return Mismatch.Find(answer, reference.Value(input.At) * state, allowance) is { } mismatch
            ? new(mismatch.At(input, Invariant($"component {mismatch.Row + 1}")), Cause(input, answer, mismatch) ?? mismatch.LostDigits)
            : null;
    }

    /// <summary>Some states have one component alone, so that a small term cannot hide behind a large one.</summary>
    private Gen<double[]> States() =>
        from state in Generators.States().Generator
        from alone in Gen.Choose(-Shape.Rows, Shape.Rows - 1)
        select Model.Layout.Pick(state).Select((value, i) => alone < 0 || i == alone ? Model.Stored(value) : 0).ToArray();

    private IEnumerable<StateCase> Simpler(StateCase input) =>
        Model
            .Times.Shrinker(input.At)
            .Select(at => input with { At = at })
            .Concat(
                from i in Enumerable.Range(0, Shape.Rows)
                from simpler in Generators.Rounder(input.State[i]).Take(2)
                select input with
                {
                    State = [.. input.State.Select((own, j) => j == i ? simpler : own)],
                }
            );

    private string? Cause(StateCase input, Matrix answer, Mismatch mismatch)
    {
        var state = Column(input.State);
        foreach (var (other, cause) in OtherConventions.Of(Model))
        {
            var theirs = new Reference(reference.Name, other).Value(input.At) * state;
            bool fitsWhole = (answer - theirs).L1Norm() < 1e-5 * answer.L1Norm();
            if (fitsWhole && mismatch.Actual != 0 && mismatch.IsExplainedBy(theirs[mismatch.Row, 0]))
                return cause;
        }

        // Shrinking leaves a state with one component, which singles out an entry of the matrix.
        int[] used = [.. Enumerable.Range(0, Shape.Rows).Where(j => input.State[j] != 0)];
        if (used is not [int column])
            return null;
        if (mismatch.Actual == 0)
            return Invariant($"its term in component {column + 1} is left out");
        var point = Model.PointAt(input.At);
        return Mistakes
            .InEntry(reference.Exact[mismatch.Row, column], term => term.ToString())
            .Where(slip => mismatch.IsExplainedBy(point.Value(slip.Wrong) * input.State[column]))
            .Select(slip => Invariant($"in the coefficient of component {column + 1}, {slip.Cause}"))
            .FirstOrDefault();
    }
}
