namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Values that may be one of a model's formulas, with the circumstances in which they were seen.</summary>
/// <param name="Sighting">The values.</param>
/// <param name="Parameters">The routine's.</param>
/// <param name="Settings">What is settled there.</param>
internal sealed record Suspect(Sighting Sighting, IReadOnlyList<Term> Parameters, Settings Settings)
{
    public Term[] Cells => Sighting.Cells;

    /// <summary>Whether the cells are variables of their own, such as ax, ay and az, and not the entries of an array.</summary>
    public bool AreSeparate { get; init; }

    /// <summary>The matrix that an annotation says it is.</summary>
    public string? Declared { get; init; }

    /// <summary>Whether it is computed from something that was recognised before.</summary>
    public bool IsDerived { get; init; }

    /// <summary>Whether it is one of the <see cref="EllipticProducts"/>.</summary>
    public bool IsOfEllipse { get; init; }

    public IEnumerable<string> Titles => new[] { Sighting.Name, Sighting.ResultOf ?? "" }.Where(name => name.Length > 0);

    public Readings Readings(IReadOnlyList<Term> cells, Func<Term, bool> isGiven) => new(this, cells, isGiven);
}
