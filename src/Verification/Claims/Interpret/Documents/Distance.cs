namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>How far a false obligation seems to be from true, for choosing the reading to report it in.</summary>
internal static class Distance
{
    /// <summary>The wrong entries of a matrix, or the states whose coefficients are wrong in a relation between them.</summary>
    public static int Of(Obligation obligation)
    {
        var states = obligation.FreeSymbols().Where(StateReference.IsState).ToList();
        Obligation WithOnly(Atom state) => obligation.Assuming(Solving.Zeros(states.Except([state])));
        return obligation.Numbers is not null
            ? 0
            : Math.Min(1000, states.Count == 0 ? Probe.Misses(obligation) : states.Sum(state => Probe.Misses(WithOnly(state))));
    }
}
