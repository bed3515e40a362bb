namespace SymbolicRendezvous.Verification;

/// <summary>What a search has shown about the grid.</summary>
public enum DesignStatus
{
    /// <summary>The plan holds, and no better one exists on the grid.</summary>
    Optimal,

    /// <summary>The plan holds, but a better one was not ruled out.</summary>
    Feasible,

    /// <summary>No plan exists on the grid.</summary>
    Infeasible,

    /// <summary>No plan was found, but one was not ruled out.</summary>
    Undecided,
}

/// <summary>The outcome of a search.</summary>
/// <param name="Status">What was shown.</param>
/// <param name="Plan">The best plan found, which has passed the checker, or null.</param>
/// <param name="Reason">Unless the plan is optimal, what stood in the way.</param>
public sealed record DesignResult(DesignStatus Status, Assessment? Plan, string? Reason);
