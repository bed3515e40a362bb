namespace SymbolicRendezvous.Verification;

/// <summary>A variable of source code. Where a language shares arrays between names, so do these.</summary>
internal sealed class Variable(string name, Node place, object block)
{
    private static readonly int[] Sides = [1, 2, 3, 4, 6],
        Lengths = [2, 3, 4, 6, 9, 16, 36];

    public string Name => name;

    /// <summary>Whether it stands for the expression of a return statement.</summary>
    public bool IsReturned => name.StartsWith("return ", StringComparison.Ordinal);

    /// <summary>Where it was first given a value.</summary>
    public Node Place => place;

    /// <summary>The branch or loop that it was made in.</summary>
    public object Block => block;

    /// <summary>Null if the value is unknown, and the variable only a symbol.</summary>
    public ExprMatrix? Value { get; set; }

    /// <summary>Whether its size is only what its filling has shown so far.</summary>
    public bool Grows { get; set; }

    /// <summary>Why the value may not be what the straight-line reading gives.</summary>
    public string? Doubt { get; set; }

    /// <summary>Whether it was computed from other matrices, or has been used to compute one.</summary>
    public bool IsDerived { get; set; }

    public bool IsUsed { get; set; }

    /// <summary>The value, with a flat array of 9, 16 or 36 numbers folded row by row.</summary>
    public ExprMatrix? Folded =>
        Value is { Columns: 1, Rows: 9 or 16 or 36 } flat && (int)Math.Sqrt(flat.Rows) is var side
            ? new(side, side, (i, j) => flat[i * side + j, 0])
            : Value;

    /// <summary>Makes room for an entry, in the next size that the model's matrices have.</summary>
    public void Reach(int row, int column, bool isFlat)
    {
        var old = Value;
        if (old is not null && row < old.Rows && column < old.Columns)
            return;
        if ((old is not null && !Grows) || row >= InputLimits.MatrixSide || column >= 6 || (!isFlat && row >= 6))
            throw new UnsupportedException("an index is outside its array");
        int rows = (isFlat ? Lengths : Sides).First(size => size > row && size >= (old?.Rows ?? 0)),
            columns = Sides.First(size => size > column && size >= (old?.Columns ?? 0));
        (Value, Grows) = (new(rows, columns, (i, j) => i < old?.Rows && j < old.Columns ? old[i, j] : Expr.Zero), true);
    }
}
