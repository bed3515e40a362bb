namespace SymbolicRendezvous.Symbolic;

/// <summary>Bounds a sum of waves at all times: no wave exceeds one, so the sum of the terms' sizes will do.</summary>
internal static class WaveBound
{
    /// <param name="entry">The expression.</param>
    /// <param name="moving">The symbols that change with the time.</param>
    /// <param name="point">The values of the other symbols.</param>
    /// <exception cref="UnsupportedException">A moving symbol is outside the numerator's sines and cosines.</exception>
    public static double Of(Expr entry, IReadOnlyList<Atom> moving, PreciseEvaluator point)
    {
        double bound = 0;
        foreach (var (_, amplitude) in entry.Numerator.Split(atom => atom.Kind == AtomKind.Cis))
        {
            var term = entry.WithNumerator(amplitude);
            if (term.Symbols.Intersect(moving).Any())
                throw new UnsupportedException("only a sum of sines and cosines with constant amplitudes is bounded for all times");
            bound += Math.Abs(point.Evaluate(term)) + Math.Abs(point.Evaluate(entry.WithNumerator(amplitude * Gaussian.I)));
        }
        return bound;
    }
}
