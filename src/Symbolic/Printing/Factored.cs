namespace SymbolicRendezvous.Symbolic;

/// <summary>A product as it is shown: a fraction times factors with whole, possibly negative, exponents.</summary>
internal sealed record Factored(Rational Coefficient, IReadOnlyList<(Node Base, int Exponent)> Factors)
{
    public Factored Times(Factored other, int exponent = 1) =>
        new(
            Enumerable
                .Range(0, Math.Abs(exponent))
                .Aggregate(Coefficient, (x, _) => exponent > 0 ? x * other.Coefficient : x / other.Coefficient),
            [.. Factors, .. other.Factors.Select(factor => (factor.Base, factor.Exponent * exponent))]
        );

    public Node ToNode()
    {
        // Functions go last, so that nothing after "sin nt" can be taken for part of its angle.
        Node Side(System.Numerics.BigInteger number, int sign) =>
            Node.Multiply(
                Factors
                    .Where(factor => factor.Exponent * sign > 0)
                    .OrderBy(factor =>
                        factor.Base switch
                        {
                            Call { Function.Text: "sqrt", Arguments: [Number] } => 0,
                            Name => 1,
                            Sum => 2,
                            Call { Function.Text: "sqrt" or "exp" } => 3,
                            _ => 4,
                        }
                    )
                    .Select(factor => Node.Raise(factor.Base, factor.Exponent * sign))
                    .Prepend(new Number(new(number)))
            );
        Node above = Side(Coefficient.Abs.Numerator, 1),
            below = Side(Coefficient.Denominator, -1);
        var size = below is Number { Value.Numerator.IsOne: true } ? above : new Quotient(above, below);
        return Coefficient.Sign < 0 ? new Negation(size) : size;
    }
}
