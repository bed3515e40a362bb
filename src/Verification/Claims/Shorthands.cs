using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification;

/// <summary>A name that a document defines.</summary>
/// <param name="Statement">Where.</param>
/// <param name="Value">What it stands for; null if that cannot be read.</param>
/// <param name="Parameter">The t of M(t) = ….</param>
internal sealed record Shorthand(Statement Statement, Node? Value, Name? Parameter)
{
    /// <summary>The model's formula that a defined matrix was recognised as, so that a fault in it is reported only once.</summary>
    public string? Formula { get; set; }
}

/// <summary>A document's definitions. One may come before its use, or after it in a "where" clause.</summary>
internal sealed partial class Shorthands(CheckedFile file)
{
    private const int LongestWhereClause = 50_000;

    private readonly Dictionary<string, List<Shorthand>> byName = [];

    /// <summary>Records the statement if it defines a name, and returns that definition.</summary>
    public Shorthand? Add(Statement statement, IReadOnlyList<Node?> sides)
    {
        if (!statement.IsEquation || sides.Count < 2)
            return null;
        if (sides is [Product or Call { Function.Text: "sin" or "cos" }, Name])
            sides = [sides[1], sides[0]];
        var (name, parameter) = sides[0] switch
        {
            Name plain => (plain, null),
            Call { Arguments: [Name time] } call when !Vocabulary.IsFunction(call.Function.Text) => (call.Function, time),
            _ => ((Name?)null, (Name?)null),
        };
        if (name is not { Dots: 0 } || Vocabulary.Matrix(name.Text) is not null || file.Options.IsParameter(name.Key))
            return null;
        var value = sides.Skip(1).FirstOrDefault(side => side is not null);
        if (StateName.Of(name) is not null && !(name.Text is "X" or "r" or "v" && value is Grid { Rows: [[_, _, ..], _, ..] }))
            return null;
        if (file.Options.IsRate(name.Key) && value is Number { Value: var one } && one == 1)
            file.HasUnitRate = true;

        var shorthand = new Shorthand(statement, value, parameter);
        byName.TryAdd(name.Key, []);
        byName[name.Key].Add(shorthand);
        return shorthand;
    }

    /// <summary>The definition that is in force at a place.</summary>
    public Shorthand? Find(string key, int place)
    {
        if (!byName.TryGetValue(key, out var all))
            return null;
        int next = SearchSpace.FirstWhere(0, all.Count - 1, i => all[i].Statement.Start > place);
        if (next == all.Count || next == 0)
            return all[Math.Min(next, all.Count - 1)];
        int gap = all[next].Statement.Start - place;
        return
            gap < LongestWhereClause
            && WherePattern().IsMatch(file.Source.Text.AsSpan(place, gap))
            && !(
                all[next].Statement is { Dialect: Dialect.Plain } plain && file.Source.LineOf(plain.Start) > file.Source.LineOf(place) + 12
            )
            ? all[next]
            : all[next - 1];
    }

    /// <summary>
    /// Whether a definition is a shorthand, and not a value for an example: "t = π/n" or "n = 0.001" must not turn a general
    /// formula into a special case.
    /// </summary>
    public bool IsGeneral(string key, Node value)
    {
        var names = value.Descendants().OfType<Name>().Select(name => name.Key).Where(name => name != key).ToList();
        return value.Descendants().Any(node => node is Grid)
            || (
                file.Options.IsRate(key)
                    ? names.Any(file.Options.IsRate) && !names.Any(file.Options.IsTime) && !(key == "n" && value is Name)
                : file.Options.IsTime(key)
                    ? names.Any(name => file.Options.IsTime(name) || name is "nt" or "wt")
                        && (
                            value is Sum { Terms: [Name, Negation] } || names.Any(name => file.Options.IsRate(name) || name is "nt" or "wt")
                        )
                        && !names.Contains("pi")
                : names.Count > 0 && !(names.Contains("pi") && !names.Any(file.Options.IsTime))
            );
    }

    // "where" before any new paragraph.
    [GeneratedRegex(@"\A([^\n]|\n[^\n])*\n{0,2}[^\n]*\b([Ww]here|[Ww]ith|[Hh]ere|[Ii]n which)\b", RegexOptions.NonBacktracking)]
    private static partial Regex WherePattern();
}
