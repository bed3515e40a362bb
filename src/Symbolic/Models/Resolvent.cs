namespace SymbolicRendezvous.Symbolic;

/// <summary>exp(Ft) as the sum of the residues of exp(st) (sI − F)⁻¹, which also serves a defective F.</summary>
internal static class Resolvent
{
    public static ExprMatrix Exponential(ExprMatrix system, Spectrum spectrum)
    {
        var blocks = new Queue<Series[]>(spectrum.Blocks);
        return system.ByComponent(block =>
        {
            var eigenvalues = blocks.Dequeue();
            var residues = eigenvalues.Distinct().Select(eigenvalue => Residue(block, eigenvalue, eigenvalues)).ToList();
            return new(block.Rows, block.Columns, (i, j) => Expr.Sum(residues.Select(residue => residue[i, j])));
        });
    }

    /// <summary>
    /// With q(s) the characteristic polynomial less its m factors s − λ, the residue is q(F) Σₖ cₖ (F − λ)ᵏ over k &lt; m,
    /// where cₖ are the Taylor coefficients of exp(st)/q(s) at λ.
    /// </summary>
    private static ExprMatrix Residue(ExprMatrix system, Series eigenvalue, Series[] all)
    {
        var identity = ExprMatrix.Identity(system.Rows);
        var taylor = new Expr[all.Count(eigenvalue.Equals)];
        taylor[0] = Series.Exp(eigenvalue * Atom.Time);
        for (int k = 1; k < taylor.Length; k++)
            taylor[k] = taylor[k - 1] * Atom.Time / k;

        var product = identity;
        foreach (var other in all.Where(other => !other.Equals(eigenvalue)))
        {
            product *= system - identity * (Expr)other;
            var reciprocal = ((Expr)(eigenvalue - other)).Inverse();
            for (int k = 0; k < taylor.Length; k++)
                taylor[k] = (taylor[k] - (k > 0 ? taylor[k - 1] : 0)) * reciprocal;
        }

        var sum = product * taylor[0];
        foreach (var coefficient in taylor[1..])
        {
            product *= system - identity * (Expr)eigenvalue;
            sum += product * coefficient;
        }
        return sum;
    }
}
