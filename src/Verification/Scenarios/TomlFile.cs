using Tomlyn.Syntax;

namespace SymbolicRendezvous.Verification;

/// <summary>Typed access to a TOML file by keys in any letter case. It collects faults, so that all are reported at once.</summary>
internal sealed class TomlFile
{
    private const int MostFaults = 50;

    private readonly SourceText source;
    private readonly TomlSyntax syntax;
    private readonly Dictionary<string, Entry> entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> asked = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(int Line, string Key, string Message)> faults = [];
    private readonly Dictionary<string, List<string>> lists;

    /// <param name="source">The text.</param>
    /// <param name="listNames">The tables that may be repeated, as [[name]].</param>
    public TomlFile(SourceText source, params string[] listNames)
    {
        lists = listNames.ToDictionary(name => name, _ => new List<string>(), StringComparer.OrdinalIgnoreCase);
        this.source = source;
        syntax = new(source);
        var document = syntax.Document;
        if (document.HasErrors)
            faults.AddRange(syntax.Errors().Take(MostFaults).Select(error => (error.Line, "", error.Message)));
        ThrowIfFaulty();
        Collect("", document.KeyValues);
        foreach (var table in document.Tables)
        {
            string name = TomlSyntax.KeyOf(table.Name);
            var place = table.Name ?? (SyntaxNode)table;
            if (lists.ContainsKey(name))
                AddToList(name, place, table.Items);
            else if (!(table is TableArraySyntax && Has(name) && Spelling.Suggest(name, listNames).EndsWith('?')))
            {
                Add(name, place, null);
                Collect(name + ".", table.Items);
            }
        }
    }

    /// <summary>The key of each [[name]] table, in order.</summary>
    public List<string> Tables(string name) => lists[name];

    /// <summary>Records that a key is missing, and gives a stand-in so that the reading can go on.</summary>
    public T Missing<T>(string key, T standIn)
    {
        Fault(key, "is missing");
        return standIn;
    }

    public bool Has(string key) => entries.ContainsKey(key);

    /// <summary>The keys in a section, as they are spelt.</summary>
    public List<string> KeysIn(string section) =>
        [
            .. entries
                .Keys.Where(key => key.StartsWith(section + ".", StringComparison.OrdinalIgnoreCase))
                .Select(key => key[(section.Length + 1)..]),
        ];

    /// <summary>Records a fault, unless the key has one already.</summary>
    public void Fault(string key, string message)
    {
        if (faults.Count >= MostFaults || faults.Any(fault => fault.Key.Equals(key, StringComparison.OrdinalIgnoreCase)))
            return;
        int line = entries.TryGetValue(key, out var entry) || entries.TryGetValue(key.Split('.')[0], out entry) ? entry.Line : 1;
        faults.Add((line, key, $"{key} {message}"));
    }

    public string? Text(string key) =>
        Read(key, value => (value as StringValueSyntax)?.Value?.Trim() ?? throw new FormatException("must be text in quotes"));

    public double? Number(string key, Units units) => Read<double?>(key, value => TomlSyntax.Number(value, units));

    public Vector3D? Vector(string key, Units units) => Numbers(key, units, units, units) is { } numbers ? Vector3D.From(numbers) : null;

    /// <summary>A list with one number for each of the units.</summary>
    public double[]? Numbers(string key, params Units[] units) => Read(key, value => syntax.Numbers(value, units));

    /// <summary>A list of rows, or a flat list for a diagonal.</summary>
    public Matrix? Matrix(string key) => Read(key, syntax.Matrix);

    /// <summary>Records each key that nothing asked for, with the nearest that something did.</summary>
    public void RejectUnknownKeys()
    {
        string[] sections = [.. asked.Select(key => key.Split('.')[0]).Append("parameters").Distinct()];
        string[] headings = [.. sections.Where(known => !known.Contains('[')), .. lists.Keys];
        foreach (var (key, _, value) in entries.Values.Where(entry => !asked.Contains(entry.Spelt)).Take(MostFaults))
        {
            string[] parts = key.Split('.', 2);
            string? section = Array.Find(sections, known => known.Equals(parts[0], StringComparison.OrdinalIgnoreCase));
            string? home = asked
                .FirstOrDefault(known => !known.Contains('[') && known.EndsWith("." + parts[^1], StringComparison.OrdinalIgnoreCase))
                ?.Split('.')[0];
            string[] siblings =
            [
                .. asked
                    .Where(known => known.StartsWith(section + ".", StringComparison.Ordinal))
                    .Select(known => known[(section!.Length + 1)..]),
            ];
            if (section is not null && parts.Length == 1)
            {
                if (value is not null)
                    Fault(key, $"must be a section, [{section}]");
            }
            else if (lists.ContainsKey(parts[0]))
                Fault(parts[0], $"must be a list of tables, each headed [[{parts[0]}]]");
            else if (section is null && (parts.Length == 1 || !Has(parts[0])) && (value is null || home is null))
                Fault(parts[0], $"is an unknown section; {Spelling.Suggest(parts[0], headings)}");
            else if (section is not null || parts.Length == 1)
                Fault(
                    key,
                    home is not null && !key.Contains('[')
                        ? $"is an unknown key here; it belongs under [{home}]"
                        : $"is an unknown key; {Spelling.Suggest(parts[1], siblings)}"
                );
        }
    }

    public void ThrowIfFaulty()
    {
        // A missing key that was only misspelt is one fault, not two.
        bool Explained(string key) =>
            !Has(key)
            && faults.Any(other =>
                key.Split('.').Any(part => other.Message.EndsWith($"'{part}'?", StringComparison.Ordinal)) && other.Key != key
            );
        if (faults.Count > 0)
            throw new InputException(
                faults
                    .Where(fault => fault.Key == "" || !Explained(fault.Key))
                    .OrderBy(fault => fault.Line)
                    .Select(fault => Invariant($"{source.Name}:{fault.Line}: {fault.Message}"))
            );
    }

    private T? Read<T>(string key, Func<ValueSyntax, T> convert)
    {
        asked.Add(key);
        try
        {
            return entries.TryGetValue(key, out var entry)
                ? convert(entry.Value ?? throw new FormatException("must be a value, not a section"))
                : default;
        }
        catch (FormatException error)
        {
            Fault(key, error.Message.ReplaceLineEndings(" "));
            return default;
        }
    }

    private void Collect(string prefix, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            string key = prefix + TomlSyntax.KeyOf(pair.Key);
            if (lists.ContainsKey(key) && pair.Value is ArraySyntax array && array.Items.All(item => item.Value is InlineTableSyntax))
            {
                foreach (var table in TomlSyntax.Items(array).Cast<InlineTableSyntax>())
                    AddToList(key, table, table.Items.Select(item => item.KeyValue!));
                continue;
            }
            Add(key, pair, pair.Value is InlineTableSyntax ? null : pair.Value);
            if (pair.Value is InlineTableSyntax inline)
                Collect(key + ".", inline.Items.Select(item => item.KeyValue!));
        }
    }

    private void AddToList(string name, SyntaxNode place, IEnumerable<KeyValueSyntax> pairs)
    {
        string key = RouteRules.KeyOf(name.ToLowerInvariant(), lists[name].Count);
        lists[name].Add(key);
        Add(key, place, null);
        Collect(key + ".", pairs);
    }

    private void Add(string key, SyntaxNode place, ValueSyntax? value)
    {
        if (!entries.TryAdd(key, new(key, place.Span.Start.Line + 1, value)))
            faults.Add((place.Span.Start.Line + 1, key, $"{key} is given twice"));
    }

    /// <summary>A section has no value.</summary>
    private sealed record Entry(string Spelt, int Line, ValueSyntax? Value);
}
