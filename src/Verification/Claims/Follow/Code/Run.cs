namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>One pass along one path of a routine, with symbols in place of numbers. Nothing is ever executed.</summary>
internal sealed partial class Run
{
    /// <summary>After this much work, calls are no longer followed nor loops unrolled, so that the rest takes linear time.</summary>
    private const int MostSteps = 30_000;

    private readonly Recorder recorder = new();
    private readonly List<Scope> scopes = [];
    private readonly Stack<List<(string Name, Value Value)>> shadowed = [];
    private readonly Follower follower;
    private readonly Paths paths;
    private readonly int serial;

    /// <summary>The file that holds the statements being followed, which is another one during a call into it.</summary>
    private Follower file;
    private Scope scope = new(null);
    private Routine? routine;
    private Value? returned;
    private int callDepth;

    public Run(Follower follower, Paths paths)
    {
        this.follower = follower;
        this.paths = paths;
        file = follower;
        serial = follower.NextSerial();
    }

    private enum Flow
    {
        Next,
        Break,
        Continue,
        Return,
    }

    public int Steps { get; private set; }

    /// <summary>The object that the routine worked on.</summary>
    public Structure? Self => (scope.Own("self") ?? scope.Own("this")) as Structure;

    private Language Language => follower.Language;

    private Dialect Dialect => Language.Dialect;

    private Arrays Arrays => follower.Arrays;

    private static bool HasStack => System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack();

    private bool HasTime => Steps < MostSteps && HasStack;

    /// <param name="followed">Null for the file's own statements.</param>
    public RunRecord Follow(Routine? followed)
    {
        routine = followed;
        scopes.Add(scope = new(followed is null ? null : follower.HomeOf(followed)));
        List<Term> parameters = [.. (followed?.Parameters ?? []).Select(Introduce).OfType<Term>()];
        if (Dialect == Dialect.JavaScript && followed is { Name.Length: > 0 })
            scope.Set("this", follower.SelfOf(followed, "this"));
        foreach (var assumption in follower.Assumptions.Where(each => each.Place.Start < followed?.Place.End))
            Execute(assumption);
        Execute(followed?.Body ?? WithAssumptions(follower.File.Body));
        if (followed is not null)
            PassResults(followed);
        recorder.Finish();
        scopes.ForEach(each => each.IsFinished = true);
        return new(parameters, recorder.Sightings, recorder.Copies);
    }

    private Block WithAssumptions(Block body) =>
        follower.Assumptions.Count == 0 ? body : new([.. body.Statements.Concat(follower.Assumptions).OrderBy(each => each.Place.Start)]);

    private Value Introduce(Parameter parameter)
    {
        var input = new Opaque
        {
            Label = new(parameter.Name.Length > 0 ? parameter.Name : "argument"),
            IsInteger = IsWholeNumber(parameter.Type),
        };
        if (parameter.Type.IsScalar)
            input.MarkScalar();
        if (parameter.Name == "self")
            scope.Set("self", follower.SelfOf(routine!, "self"));
        else if (parameter.Target is NameSyntax)
            scope.Set(parameter.Name, input);
        else
            Store(parameter.Target, input, default);
        scope.Types[parameter.Name] = parameter.Type;
        return input;
    }

    private bool IsWholeNumber(TypeName type) => Language.TruncatesQuotients && type.IsInteger && type.IsScalar;

    private void PassResults(Routine ended)
    {
        foreach (string name in ended.Results)
        {
            if (scope.Own(name) is { } result)
                recorder.Pass(result, name, ended.Place, isResult: true, ended.Results.Count == 1 ? ended.Name : null);
        }
        var outputs = ended.Parameters.Where(parameter => Dialect != Dialect.Matlab && scope.Own(parameter.Name) is Table).ToList();
        foreach (var parameter in outputs)
            recorder.Pass(scope.Own(parameter.Name)!, parameter.Name, ended.Place, isResult: true, outputs.Count == 1 ? ended.Name : null);
    }

    private Flow Execute(Statement statement)
    {
        Steps++;
        if (!HasStack)
            throw InputLimits.Exceeded("the nesting of statements", InputLimits.Nesting);
        switch (statement)
        {
            case Block block:
                return ExecuteAll(block);
            case Branch branch:
                return Execute(Takes(branch.Condition, branch.Then, branch.Otherwise, branch.Place) ? branch.Then : branch.Otherwise);
            case ForEach loop:
                return Repeat(loop);
            case Loop loop:
                return Repeat(loop);
            case Jump jump:
                return jump.Kind switch
                {
                    JumpKind.Break => Flow.Break,
                    JumpKind.Continue => Flow.Continue,
                    _ => Flow.Return,
                };
            case Return { Value: var value }:
                returned = value is null ? null : Written(value);
                if (returned is not null)
                    recorder.Pass(returned, "", value!.Place, isResult: true, routine?.Name);
                return routine is null ? Flow.Next : Flow.Return;
            default:
                Perform(statement);
                return Flow.Next;
        }
    }

    private Flow ExecuteAll(Block block)
    {
        if (block.IsScope)
            shadowed.Push([]);
        foreach (var definition in block.Statements.OfType<RoutineDefinition>())
            file.Meet(definition.Routine, scope);
        var flow = Flow.Next;
        for (int i = 0; i < block.Statements.Count && flow == Flow.Next; i++)
            flow = Execute(block.Statements[i]);

        if (!block.IsScope)
            return flow;
        var outer = shadowed.Pop();

        // A routine's own block is kept, for its results to be read from.
        if (!ReferenceEquals(block, routine?.Body))
            outer.ForEach(variable => scope.Set(variable.Name, variable.Value));
        return flow;
    }

    private void Perform(Statement statement)
    {
        switch (statement)
        {
            case Assignment assignment:
                Assign(assignment);
                break;
            case Declaration declaration:
                Declare(declaration);
                break;
            case Evaluation { Value: CallSyntax call }:
                recorder.Pass(Call(call, isStatement: true), "", call.Place, isResult: false);
                break;
            case Evaluation evaluation:
                recorder.Pass(Evaluate(evaluation.Value), "", evaluation.Place, isResult: false);
                break;
            case TypeDefinition type:
                Execute(type.Members);
                break;
            case Forget forget:
                foreach (string name in forget.Names)
                    scope.Set(name, Terms.Input(name));
                break;
            case UnreadStatement unread:
                Spoil(unread);
                break;
        }
    }

    private void Spoil(UnreadStatement unread)
    {
        const string Reason = "a statement that could not be read may change it";
        foreach (string name in unread.Names.Where(name => scope.Own(name) is not null))
        {
            if (scope.Own(name) is Table table)
                Spoil(table, Reason, unread.Place);
            else if (unread.Assigned.Contains(name))
                scope.Set(name, Terms.Name(Terms.Unknown(Reason), new(name), unread.Place));
        }
    }

    private void Spoil(Table table, string reason, Place place)
    {
        recorder.Use(table.Owner);
        string name = table.Owner.Name ?? "array";
        var holder = new object();
        for (int k = 0; k < table.Count; k++)
        {
            if (table[k].Bare is not Opaque { IsSpoilt: true } || table.IsVector)
                table[k] = Terms.Name(Terms.Spoilt(reason, table[k]), table.IsVector ? ElementLabel(name, holder, k) : null, default);
        }
        if (table.Beyond is not null)
            table.Beyond = (_, _) => Terms.Unknown(reason);
        table.HoldsIntegers = false;
        Steps += table.Count;
        recorder.Note(table.Owner, name, Here(place));
    }

    private Label ElementLabel(string name, object holder, int index) =>
        new(Language.Element(name, [index]))
        {
            Holder = holder,
            HolderName = name,
            Index = index,
        };

    /// <summary>A place in another file is no place in this one.</summary>
    private Place Here(Place place) => file == follower ? place : default;

    private string Quote(Place place) => place.End - place.Start > 200 ? "…" : file.Text[place.Start..Math.Max(place.Start, place.End)];
}
