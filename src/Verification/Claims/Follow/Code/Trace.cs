namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>The side of a test such as "abs(d) &lt; 1e-9" on which a quantity vanishes.</summary>
/// <param name="Place">The whole branching statement.</param>
/// <param name="Side">That side of it.</param>
/// <param name="Tested">What vanishes.</param>
internal sealed record Guard(Place Place, Place Side, IReadOnlyList<Term> Tested);

/// <summary>A number, vector or matrix as it stood at one moment of a run.</summary>
/// <param name="name">What it is called; empty if nothing.</param>
/// <param name="place">Where it was made, or first written to.</param>
/// <param name="rows">Its height.</param>
/// <param name="cells">Its entries, row by row.</param>
internal sealed class Sighting(string name, Place place, int rows, Term[] cells)
{
    public string Name => name;

    public Place Place => place;

    public int Rows => rows;

    public int Columns => cells.Length / rows;

    public bool IsVector => Rows == 1 || Columns == 1;

    public Term[] Cells => cells;

    /// <summary>Whether it leaves the routine: it is returned, or stored in a field or an argument.</summary>
    public bool IsResult { get; set; }

    /// <summary>The routine of which it is the only result.</summary>
    public string? ResultOf { get; set; }

    /// <summary>The routine that made it, if it is what a call gave.</summary>
    public Routine? Callee { get; init; }

    public bool IsFromCall => Callee is not null;

    /// <summary>The special cases that the run had entered by then.</summary>
    public IReadOnlyList<Guard> Guards { get; init; } = [];
}

/// <summary>What one routine, or a file's own statements, was seen to compute.</summary>
/// <param name="Routine">Null for the file's own statements.</param>
/// <param name="Runs">The sightings on each path that was followed, in order.</param>
/// <param name="Unvisited">The branches that no path took.</param>
internal sealed record Trace(Routine? Routine, IReadOnlyList<RunRecord> Runs, IReadOnlyList<Place> Unvisited);

/// <summary>One path through a routine.</summary>
internal sealed record RunRecord(IReadOnlyList<Term> Parameters, IReadOnlyList<Sighting> Sightings, IReadOnlyList<Copy> Copies);

/// <summary>A number that is stored under another name with no arithmetic but, perhaps, a change of sign.</summary>
internal sealed record Copy(string Name, Place Place, string Source, bool IsNegated);
