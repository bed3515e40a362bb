namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Turns values into trees, as a person would write them, for a <see cref="Printer"/>.</summary>
public static class Presentation
{
    /// <summary>The value in sines and cosines, with its common factors pulled out.</summary>
    public static Node Of(Expr value) => new Presenter(Notation.Plain).Present(value);

    /// <summary>The same, with a letter for each long factor of the denominator.</summary>
    /// <returns>The tree, and each letter with what it stands for.</returns>
    public static (Node Value, IReadOnlyList<(Node Name, Node Meaning)> Shorthands) Abbreviated(Expr value)
    {
        var presenter = new Presenter(Notation.Plain);
        presenter.NameFactors(value.Denominator.Select(factor => factor.Base), [.. value.Symbols.Select(symbol => symbol.Key)]);
        return (presenter.Present(value), [.. presenter.Definitions.Select(row => (row.Left, row.Right))]);
    }
}
