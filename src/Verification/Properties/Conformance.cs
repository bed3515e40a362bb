namespace SymbolicRendezvous.Verification;

/// <summary>Tests a program in any language, which reads lines "n t" and answers each with a matrix's entries, row by row.</summary>
public static class Conformance
{
    /// <summary>Runs the program on batches of inputs, closing its input each time, so it need not flush its output.</summary>
    /// <param name="name">One of <see cref="Model.FormulaNames"/>.</param>
    /// <param name="command">The program and its arguments. No shell is involved.</param>
    /// <param name="options">The model and the tolerance.</param>
    /// <param name="seed">The same seed gives the same cases.</param>
    /// <param name="cases">How many random cases to try.</param>
    /// <param name="patience">How long to wait for each answer before ending the program; ten seconds by default.</param>
    /// <returns>The check that the program keeps to the protocol and, if it does, the check of its numbers.</returns>
    /// <exception cref="InputException">The program cannot be started.</exception>
    public static IReadOnlyList<CheckResult> Run(
        string name,
        IReadOnlyList<string> command,
        LawOptions? options = null,
        int seed = 1,
        int cases = 200,
        TimeSpan? patience = null
    )
    {
        const string Protocol = "the program answers each line";
        Law.RequireCases(cases);
        options ??= new();
        var shape = options.Model.Derive(name).Compile();
        var program = new ExternalProgram(command, shape.Rows * shape.Columns, patience ?? TimeSpan.FromSeconds(10));
        var answers = new Dictionary<OrbitTime, double[]>();
        double[,] Answer(double n, double t) => Matrix.Build.DenseOfRowMajor(shape.Rows, shape.Columns, answers[new(n, t)]).ToArray();
        bool isPhi = name.Equals("phi", StringComparison.OrdinalIgnoreCase);
        var law = (isPhi ? TransitionLaws.Of(Answer, options) : KernelLaws.Agreement(name, Answer, options)) with
        {
            Prepare = batch =>
            {
                List<OrbitTime> inputs = [.. batch.Concat(batch.Where(_ => isPhi).Select(at => at with { Time = 0 })).Distinct()];
                foreach (var (at, answer) in inputs.Zip(program.Ask(inputs)))
                    answers[at] = answer;
            },
        };
        try
        {
            return [new(Protocol, CheckKind.Property, null), law.Run(seed, cases)];
        }
        catch (InvalidDataException error)
        {
            return [new(Protocol, CheckKind.Property, error.Message)];
        }
    }
}
