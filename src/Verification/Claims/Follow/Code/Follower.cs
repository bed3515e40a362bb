using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Follows the values of a file: its own statements first, and then each routine with symbols for its arguments.</summary>
internal sealed partial class Follower
{
    private const int MostRuns = 40;
    private const int MostStepsOfARoutine = 150_000;

    private readonly ILookup<string, Routine> routines;
    private readonly List<TypeDefinition> types;
    private readonly Dictionary<Routine, Scope> homes = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<TypeDefinition, Structure> instances = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> sharedNames;
    private readonly ILookup<string, Routine> fieldWriters;
    private int runs;

    /// <param name="text">The source.</param>
    /// <param name="file">What was read of it.</param>
    /// <param name="language">Its language.</param>
    /// <param name="seemsScalar">Tells the names that stand for one number, where nothing else shows that.</param>
    public Follower(string text, SourceFile file, Language language, Func<string, bool> seemsScalar)
    {
        Text = text;
        File = file;
        Language = language;
        Arrays = new(language, seemsScalar);
        HasImplicitTypes = language.Dialect == Dialect.Fortran && !SourceOfTypes().IsMatch(text);
        routines = file.Routines.ToLookup(routine => routine.Name);
        types = [.. file.Body.Flatten().OfType<TypeDefinition>()];
        var writes = file
            .Routines.SelectMany(
                routine => routine.Body.Flatten().OfType<Assignment>().SelectMany(each => each.Targets),
                (routine, target) => (routine, target)
            )
            .ToList();
        bool assignsOutwards = language.HasBraces || language.Dialect == Dialect.Fortran;
        sharedNames = assignsOutwards ? [.. writes.Select(write => VariableIn(write.target)).OfType<string>()] : [];
        fieldWriters = writes
            .SelectMany(write => FieldsIn(write.target), (write, field) => (field, write.routine))
            .ToLookup(pair => pair.field, pair => pair.routine);
    }

    public string Text { get; }

    /// <summary>Whether it is Fortran in which nothing but its first letter can give a name that is not declared its type.</summary>
    public bool HasImplicitTypes { get; }

    public SourceFile File { get; }

    public Language Language { get; }

    public Arrays Arrays { get; }

    /// <summary>Statements to run at the start of each routine that ends after them, and where they stand in the file's own.</summary>
    public IReadOnlyList<Statement> Assumptions { get; init; } = [];

    /// <summary>Finds a routine that the file does not define, in the follower of the file that does.</summary>
    public Func<string, Follower?> Elsewhere { get; init; } = _ => null;

    public IEnumerable<Trace> Follow()
    {
        yield return Explore(null);

        // A constructor goes first, since it tells what the fields hold.
        foreach (var routine in File.Routines.OrderBy(routine => !IsConstructor(routine)))
            yield return Explore(routine);
    }

    /// <summary>Notes the scope that a routine was first defined in.</summary>
    public void Meet(Routine routine, Scope scope) => homes.TryAdd(routine, scope);

    /// <summary>A number for a run that no other has.</summary>
    public int NextSerial() => runs++;

    public Scope HomeOf(Routine routine) => homes.GetValueOrDefault(routine) ?? new(null);

    /// <summary>Whether some routine may assign to a variable of an outer scope that has this name.</summary>
    public bool IsShared(string name) => sharedNames.Contains(name);

    public bool IsType(string name) => types.Exists(type => type.Name == name);

    /// <summary>The routine that a call means, if only one can be meant.</summary>
    public Routine? Find(string name, int arguments, Place call)
    {
        var candidates = routines[name].ToList();
        if (candidates.Count > 1)
            candidates = candidates.FindAll(routine => routine.Parameters.Count(each => each.Name is not ("self" or "cls")) == arguments);
        if (candidates.Count > 1)
            candidates = candidates.FindAll(routine => TypeAround(routine.Place) == TypeAround(call));
        return candidates is [var only] ? only : null;
    }

    /// <summary>A whole number, such as VX = 3, that a method's class defines in capitals and nothing changes.</summary>
    public Term? IndexOfClass(Routine method, string name)
    {
        if (name.Any(char.IsLower) || fieldWriters.Contains(name) || TypeAround(method.Place) is not { } type)
            return null;
        var home = HomeOf(method).Holding(name);
        bool isFixed = home is not null && !home.HasChanged(name);
        return isFixed && home!.Own(name) is Term { Whole: not null } index && type.Place.Holds(index.Place) ? index : null;
    }

    /// <summary>The object that a method works on: the fields that its constructor sets and nothing else changes.</summary>
    public Structure SelfOf(Routine routine, string name)
    {
        var known = TypeAround(routine.Place) is { } type && !IsConstructor(routine) ? instances.GetValueOrDefault(type) : null;
        var self = new Structure(known?.Backing ?? Terms.Input(name));
        foreach (var (field, value) in known?.Fields ?? [])
        {
            if (fieldWriters[field].All(IsConstructor))
                self.Fields[field] = value is Table table ? table.Copy() : value;
        }
        return self;
    }

    [GeneratedRegex(@"\b(implicit|use|include)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SourceOfTypes();

    /// <summary>The variable that a target is part of. A field is the same variable with or without "this".</summary>
    private static string? VariableIn(Syntax target) => target.Root == "this" ? FieldsIn(target).FirstOrDefault() : target.Root;

    private static bool IsConstructor(Routine routine) => routine.Name is "__init__" or "constructor";

    private static IEnumerable<string> FieldsIn(Syntax target) =>
        target switch
        {
            MemberSyntax member => FieldsIn(member.Target).Append(member.Member),
            IndexSyntax element => FieldsIn(element.Target),
            ListSyntax list => list.Items.SelectMany(FieldsIn),
            _ => [],
        };

    private TypeDefinition? TypeAround(Place place) => types.FindLast(type => type.Place.Holds(place));

    private Trace Explore(Routine? routine)
    {
        var paths = new Paths();
        List<RunRecord> records = [];
        int steps = 0;
        do
        {
            paths.StartRun();
            var run = new Run(this, paths);
            records.Add(run.Follow(routine));
            steps += run.Steps;
            Work.Spend(4 * run.Steps);
            if (routine is not null && IsConstructor(routine) && TypeAround(routine.Place) is { } type && run.Self is { } self)
                instances.TryAdd(type, self);
        } while (!paths.IsComplete && paths.HasNews && records.Count < MostRuns && steps < MostStepsOfARoutine);
        return new(routine, records, [.. paths.Untaken.Where(place => place.Exists)]);
    }
}
