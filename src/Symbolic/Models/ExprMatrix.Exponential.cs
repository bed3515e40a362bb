namespace SymbolicRendezvous.Symbolic;

public sealed partial class ExprMatrix
{
    /// <summary>The exponential of this matrix times a time, which solves x′ = Fx from the identity.</summary>
    /// <exception cref="InputException">The matrix is not square, or has the symbol t in it.</exception>
    /// <exception cref="UnsupportedException">Its eigenvalues have no closed form, or their kind depends on a symbol's value.</exception>
    public ExprMatrix Exponential(Expr time)
    {
        if (Rows != Columns || Symbols.Contains(Atom.Time))
            throw new InputException("an exponential needs a square matrix that does not depend on t");
        var flow = Resolvent.Exponential(this, Spectrum.Of(this, []));
        return time.IsSameAs(Atom.Time) ? flow : flow.Map(entry => entry.Substitute(Atom.Time, time));
    }
}
