using SymbolicRendezvous.Verification.Claims;

namespace SymbolicRendezvous.Verification;

/// <summary>A point at which two expressions differ.</summary>
/// <param name="Values">The value of each symbol.</param>
/// <param name="Left">The value of the left side there.</param>
/// <param name="Right">That of the right side.</param>
/// <param name="Row">For matrices, the entry's row, counted from 0.</param>
/// <param name="Column">Its column.</param>
public sealed record Counterexample(IReadOnlyDictionary<string, double> Values, double Left, double Right, int Row, int Column)
{
    /// <summary>The point and the two values, for a person to read.</summary>
    public override string ToString()
    {
        string point = string.Join(", ", Values.Select(pair => Invariant($"{pair.Key} = {pair.Value}")));
        return Invariant($"{(Values.Count > 0 ? $"at {point} " : "")}the left side is {Left} and the right {Right}");
    }
}

/// <summary>The verdict on an identity, with its grounds.</summary>
/// <param name="Verdict">Whether the two sides are equal wherever both are defined.</param>
/// <param name="Counterexample">Set if it is refuted.</param>
/// <param name="Reason">Set if it is undecided.</param>
public sealed record IdentityResult(Verdict Verdict, Counterexample? Counterexample, string? Reason);

/// <summary>Decides whether two expressions are equal wherever both are defined, with the code that judges documents. Thread-safe.</summary>
public static class Identity
{
    /// <summary>Proved by the exact zero test, refuted by a point at which the sides differ, or else undecided.</summary>
    public static Verdict Decide(Expr left, Expr right) => Examine(left, right).Verdict;

    /// <inheritdoc cref="Decide(Expr, Expr)"/>
    /// <exception cref="InputException">The shapes differ.</exception>
    public static Verdict Decide(ExprMatrix left, ExprMatrix right) => Examine(left, right).Verdict;

    /// <summary>The verdict, with a counterexample or the reason why there is none.</summary>
    public static IdentityResult Examine(Expr left, Expr right) => Examine((ExprMatrix)left, (ExprMatrix)right);

    /// <inheritdoc cref="Examine(Expr, Expr)"/>
    /// <exception cref="InputException">The shapes differ.</exception>
    public static IdentityResult Examine(ExprMatrix left, ExprMatrix right)
    {
        if (!left.HasShapeOf(right))
            throw new InputException($"one side is {left.Shape} and the other {right.Shape}");
        var decision = Decision.Of(new(left, right) { Points = [.. AnyRealPoints.For(left, right)] });
        if (decision.Faults is not [var fault, ..])
            return new(decision.Verdict, null, decision.Reason);
        var values = fault.Left.Symbols.Union(fault.Right.Symbols).ToDictionary(symbol => symbol.Key, fault.Point);
        var evaluator = new EvaluationPoint(fault.Point);
        var sorted = new SortedDictionary<string, double>(values, StringComparer.Ordinal);
        return new(decision.Verdict, new(sorted, evaluator.Value(fault.Left), evaluator.Value(fault.Right), fault.Row, fault.Column), null);
    }
}
