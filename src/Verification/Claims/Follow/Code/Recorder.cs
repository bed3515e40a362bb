namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>
/// Keeps the sightings of one run. An array that is filled entry by entry is sighted only once it is used, or the run ends.
/// </summary>
internal sealed class Recorder
{
    /// <summary>The rounds of an unrolled loop after these show nothing new.</summary>
    private const int MostAtOnePlace = 2;

    private readonly Dictionary<Table, (string Name, Place Place, Routine? Callee)> pending = [];
    private readonly Dictionary<Value, Sighting> latest = [];

    /// <summary>The routine that named each number during a call. Such a number may come out in a field.</summary>
    private readonly Dictionary<Term, Routine?> makers = [];
    private readonly Dictionary<(Place, string), int> counts = [];

    public List<Sighting> Sightings { get; } = [];

    public List<Copy> Copies { get; } = [];

    public IReadOnlyList<Guard> Guards { get; set; } = [];

    /// <summary>Whether the run is inside a called routine, which has runs of its own.</summary>
    public bool IsPaused { get; set; }

    /// <summary>The routine that was called last.</summary>
    public Routine? Callee { get; set; }

    /// <summary>Notes that a value was made or changed.</summary>
    public void Note(Value value, string name, Place place, bool isFromCall = false)
    {
        if (!IsPaused && place.Exists && value is Named stored)
            NoteCopy(stored.Meaning, name, place);
        switch (value)
        {
            case Table table when !IsPaused || table.Name is not null:
                var (firstName, firstPlace, _) = pending.GetValueOrDefault(table, (table.Name ?? name, place, null));
                pending[table] = (firstName, firstPlace, isFromCall || IsPaused ? Callee : null);
                break;
            case Named { Bare: Formula } made when IsPaused:
                makers[made] = Callee;
                break;
            case Term term when !IsPaused && (term.Bare is Formula || IsFaulty(term) || term is Named { Label.Holder: not null }):
                Add(term, new(name, place, 1, [term]) { Guards = Guards, Callee = isFromCall ? Callee : makers.GetValueOrDefault(term) });
                break;
        }
    }

    /// <summary>Notes that the filling of an array goes on in a copy of it.</summary>
    public void HandOver(Table original, Table copy)
    {
        if (pending.Remove(original, out var note))
            pending[copy] = note;
    }

    /// <summary>Notes that a value is used as a whole.</summary>
    public void Use(Value value)
    {
        if (IsPaused || value is not Table table || !pending.Remove(table, out var note) || table.Count == 0)
            return;

        // A long array of unknown size is likely a square matrix whose last entries were not written.
        int side = (int)Math.Ceiling(Math.Sqrt(table.Count));
        if (table is { Beyond: { } beyond, IsFlat: true, Count: > 30 and < 36 or 15 })
            table.Grow(side * side, 1, beyond);
        Add(table, new(note.Name, note.Place, table.Rows, table.Cells) { Guards = Guards, Callee = note.Callee });
    }

    /// <summary>Notes a value that may have no name, such as an argument, with all that is in it.</summary>
    public void Pass(Value value, string name, Place place, bool isResult, string? resultOf = null, int depth = 0)
    {
        if (IsPaused || depth > 3)
            return;
        if (!latest.ContainsKey(value))
            Note(value, name, place);
        Use(value);
        if (isResult && latest.TryGetValue(value, out var sighting))
            (sighting.IsResult, sighting.ResultOf) = (true, resultOf ?? sighting.ResultOf);
        foreach (var item in (value as Bundle)?.Items ?? [])
            Pass(item, "", place, isResult, null, depth + 1);
        foreach (var (field, item) in (value as Structure)?.Fields ?? [])
            Pass(item, field, place, isResult, null, depth + 1);
    }

    public void Finish()
    {
        foreach (var table in pending.OrderBy(pair => pair.Value.Place.Start).Select(pair => pair.Key).ToList())
            Use(table);
    }

    private static bool IsFaulty(Term term) =>
        term is Opaque { IsFailure: true } || term.Bare is Opaque { IsCaret: true } or Opaque { IsCut: true };

    private void NoteCopy(Term meaning, string name, Place place)
    {
        bool isNegated = meaning is Formula { Operation: Operation.Negate };
        if ((isNegated ? meaning.Operands[0] : meaning).Label is { } source)
            Copies.Add(new(name, place, source.Text, isNegated));
    }

    private void Add(Value value, Sighting sighting)
    {
        int count = counts[(sighting.Place, sighting.Name)] = counts.GetValueOrDefault((sighting.Place, sighting.Name)) + 1;
        latest[value] = sighting;
        if (count <= MostAtOnePlace)
            Sightings.Add(sighting);
    }
}
