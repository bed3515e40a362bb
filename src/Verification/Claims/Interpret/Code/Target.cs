namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>How much it tells that a written entry is like one of a model's.</summary>
internal enum Weight
{
    /// <summary>0 or 1.</summary>
    Nothing,

    /// <summary>A plain sine or cosine, as any rotation has.</summary>
    Wave,

    /// <summary>What any oscillator or turning frame has, such as sin(nt)/n or 2n.</summary>
    Common,

    /// <summary>What only relative motion has, such as 4 − 3 cos nt or 3n².</summary>
    Hallmark,
}

/// <summary>One entry of a model's matrix, at the points where the lenses look.</summary>
internal readonly record struct Expected(double Value, double Loose, Weight Weight)
{
    public static Expected operator *(int sign, Expected entry) => entry with { Value = sign * entry.Value };
}

/// <summary>One of a model's matrices in RSW, exactly and as numbers.</summary>
internal sealed record Sample(ExprMatrix Exact, Expected[] Entries)
{
    public Expected this[int row, int column] => Entries[row * Exact.Columns + column];
}

/// <summary>A matrix that code may compute.</summary>
/// <param name="Name">Its name in an annotation.</param>
/// <param name="Subject">Its name in a report.</param>
/// <param name="RowGroups">How many vectors its rows run over: 2 for a state.</param>
/// <param name="ColumnGroups">The same for its columns.</param>
/// <param name="Of">Derives it in RSW.</param>
internal sealed record Target(string Name, string Subject, int RowGroups, int ColumnGroups, Func<Equations, ExprMatrix> Of)
{
    public bool HasWaves { get; init; } = true;

    /// <summary>Whether it is Φ with time reversed, which one wrong sign also gives.</summary>
    public bool IsBackward { get; init; }

    /// <summary>Whether it is an approximation or a part that has many sound variants, so that code that differs is not wrong.</summary>
    public bool HasVariants { get; init; }

    /// <summary>Whether it is so rare that code which differs from it is more likely a faulty form of something else.</summary>
    public bool CountsOnlyIfRight { get; init; }
}
