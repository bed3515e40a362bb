namespace SymbolicRendezvous.Cli;

internal sealed class EvalCommand : Verb
{
    private readonly Argument<string> name;
    private readonly Option<string> rate,
        time;

    public EvalCommand()
        : base("eval", "Evaluate a compiled kernel.", "eval phi_rv --n 0.001 --t 600")
    {
        name = Positional<string>("NAME", "A name that derive takes.", ArgumentArity.ExactlyOne);
        (rate, time) = (Declare<string>("--n", "N", "The mean motion, in rad/s."), Declare<string>("--t", "T", "The time, in seconds."));
        rate.Required = time.Required = true;
    }

    protected override ExitStatus Run()
    {
        double[,] matrix = LoadModel().Derive(Get(name)).Compile().Evaluate(Number(rate)!.Value, Number(time)!.Value);
        var rows = matrix.Cast<double>().Chunk(matrix.GetLength(1));
        if (WantsJson)
            Json.Write(Output, new() { ["matrix"] = Json.List(rows, Json.Numbers) });
        else
            Terminal.Table(Output, rows.Select(row => Array.ConvertAll(row, entry => Invariant($"{entry}").Replace('E', 'e'))));
        return ExitStatus.Holds;
    }
}
