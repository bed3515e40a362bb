namespace SymbolicRendezvous.Cli;

/// <summary>A command, with the options that all of them have.</summary>
internal abstract class Verb : Command
{
    // In seconds. A timer refuses a wait of some weeks.
    private const double LongestWait = 1e6;

    /// <summary>The options that name a file to write, on any command. Every other file on the command line is an input.</summary>
    private static readonly string[] OutputOptions = ["--junit", "--sarif", "--report", "--csv"];

    private readonly HashSet<string> lists = [];
    private readonly Option<bool> json;
    private readonly Option<string> model,
        frame;
    private readonly Option<string[]> settings;
    private ParseResult parsed = null!;

    protected Verb(string name, string description, string example)
        : base(name, description)
    {
        Example = example;
        model = Declare<string>("--model", "cw|j2|elliptic|FILE", "The model of relative motion. [default: cw]");
        frame = Declare<string>("--frame", "rsw|lvlh", "The frame of every matrix and vector.");
        settings = Declare<string[]>("--set", "NAME=VALUE", "A parameter in SI units, or exactly, as 11/10 or n/2. Repeatable.");
        json = Declare<bool>("--json", null, "Write one JSON object and nothing else.");
        SetAction(result =>
        {
            parsed = result;
            OutputFile.RequireWritable(OutputPaths);
            Protect(InputPaths);
            return (int)Run();
        });
    }

    public string Example { get; }

    protected TextWriter Output => parsed.InvocationConfiguration.Output;

    protected TextWriter Errors => parsed.InvocationConfiguration.Error;

    protected bool WantsJson => Get(json);

    protected Frame? GivenFrame => Choice<Frame>(frame);

    protected List<string> OutputPaths => [.. Options.Where(option => OutputOptions.Contains(option.Name)).SelectMany(WordsOf)];

    private IEnumerable<string> InputPaths =>
        Options
            .Where(option => option.HelpName?.Contains("FILE", StringComparison.Ordinal) == true && !OutputOptions.Contains(option.Name))
            .Concat<Symbol>(Arguments)
            .SelectMany(WordsOf)
            .Select(path => path == "-" ? "/dev/stdin" : path);

    public bool TakesList(string option) => lists.Contains(option);

    protected abstract ExitStatus Run();

    /// <summary>Refuses to go on if an output is one of these files. Those on the command line are protected already.</summary>
    protected void Protect(IEnumerable<string> inputs) => OutputFile.RequireApart(OutputPaths, inputs);

    protected Option<T> Declare<T>(string name, string? value, string description, bool takesList = false)
    {
        var option = new Option<T>(name) { HelpName = value, Description = description };
        if (takesList)
            lists.Add(name);
        Options.Add(option);
        return option;
    }

    protected Argument<T> Positional<T>(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<T>(name) { Description = description, Arity = arity };
        Arguments.Add(argument);
        return argument;
    }

    protected T? Get<T>(Option<T> option) => parsed.GetValue(option);

    protected T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;

    protected double? Number(Option<string> option) => Get(option) is { } text ? NumberText.Parse(text, option.Name) : null;

    protected double[] Numbers(Option<string[]> option) => [.. (Get(option) ?? []).Select(text => NumberText.Parse(text, option.Name))];

    protected int? Whole(Option<string> option)
    {
        if (Number(option) is not { } number)
            return null;
        if (!double.IsInteger(number) || Math.Abs(number) > int.MaxValue)
            throw new UsageException($"{option.Name} is '{Get(option)}', but must be a whole number below 2^31");
        return (int)number;
    }

    protected TimeSpan? Seconds(Option<string> option)
    {
        if (Number(option) is not { } seconds)
            return null;
        if (seconds < 0)
            throw new UsageException($"{option.Name} must not be negative");
        return TimeSpan.FromSeconds(Math.Min(seconds, LongestWait));
    }

    protected T? Choice<T>(Option<string> option)
        where T : struct, Enum
    {
        if (Get(option) is not { } text)
            return null;

        // Enum.TryParse would also take a number, or a list with commas.
        bool isWord = text.All(c => char.IsLetter(c) || c == '-');
        if (isWord && Enum.TryParse(text.Replace("-", ""), ignoreCase: true, out T choice))
            return choice;
        throw new UsageException($"{option.Name} is '{text}', but must be one of {option.HelpName!.Replace("|", ", ")}");
    }

    protected Model LoadModel() => Configure(NamedModel(), Settings());

    protected Model NamedModel() => Model.Load(Get(model) ?? "cw");

    protected List<Setting> Settings() => [.. (Get(settings) ?? []).Select(text => Setting.Parse("--set", text))];

    protected Model Configure(Model chosen, IEnumerable<Setting> values) =>
        values.Aggregate(chosen.In(GivenFrame ?? chosen.Frame), (bound, setting) => setting.ApplyTo(bound));

    /// <summary>The options override the scenario's own model, frame and parameters.</summary>
    protected Scenario LoadScenario(string path)
    {
        var scenario = Scenario.Load(path, Get(model) is { } name ? Model.Load(name) : null);
        Protect([scenario.Model.Name]);
        return scenario with { Model = Configure(scenario.Model, Settings()).ForMeanMotion(scenario.MeanMotion) };
    }

    private IEnumerable<string> WordsOf(Symbol symbol) => parsed.GetResult(symbol)?.Tokens.Select(token => token.Value) ?? [];
}
