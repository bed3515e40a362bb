namespace SymbolicRendezvous.Symbolic.Forms;

/// <summary>
/// A bound on the algebra that the current thread may do. It counts terms and not seconds, so that a result never depends on the
/// machine.
/// </summary>
public readonly struct Effort : IDisposable
{
    // Null while nothing is bounded.
    [ThreadStatic]
    private static long? left;

    private readonly long? outer;

    private Effort(long? terms)
    {
        outer = left;
        left = terms;
    }

    /// <summary>Until this is disposed, algebra past one formula's share throws an <see cref="InputException"/>.</summary>
    public static Effort ForOneFormula() => new(InputLimits.FormulaTerms);

    /// <summary>Lifts the bound for work whose result is cached, and so must not depend on who asked first.</summary>
    public static Effort Unbounded() => new(null);

    internal static void Spend(int terms)
    {
        if (left is null)
            return;
        left -= terms;
        if (left < 0)
            throw InputLimits.Exceeded("the work on one formula, in terms,", InputLimits.FormulaTerms);
    }

    /// <summary>Restores the bound that held before.</summary>
    public void Dispose() => left = outer;
}
