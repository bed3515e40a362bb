namespace SymbolicRendezvous.Symbolic;

/// <summary>What the machine that runs the steps has to offer.</summary>
internal enum Target
{
    /// <summary>A delegate: fused multiply-add, and polynomials in place of library calls, which do not vectorise.</summary>
    Delegate,

    /// <summary>Source code in a language with fused multiply-add.</summary>
    SourceWithFma,

    Source,
}

/// <summary>
/// Steps for the sine and cosine of half of θ = ab, each to full relative accuracy. Rounding ab would spoil them beside multiples
/// of π, so its rounding error is carried into a Cody–Waite reduction.
/// </summary>
internal static class HalfAngle
{
    // π in three parts. The first two have 33 bits, so their multiples up to 2^20 are exact.
    private static readonly double[] Pi = [3.1415926534682512, 1.2154201012607932e-10, 4.044532497591901e-21];

    public static (Atom Cos, Atom Sin) Add(StepList steps, Node a, Node b, Node theta, Target target)
    {
        var lost = steps.Let(
            "lost",
            target == Target.Source ? DekkerError(steps, a, b, theta) : Node.Apply("fma", a, b, new Negation(theta)),
            "What rounding the angle lost. It decides the result beside multiples of pi."
        );
        var k = steps.Let("turns", Node.Apply("round", theta * new Real(1 / Math.PI)));
        var r = steps.Let(
            "rest",
            new Real(0.5) * (theta - k * new Real(Pi[0]) - k * new Real(Pi[1]) + lost - k * new Real(Pi[2])),
            "Half the angle is turns * pi/2 + rest."
        );
        var quadrant = steps.Let("quadrant", k - 4 * Node.Apply("floor", new Real(0.25) * k));
        var cosTurns = steps.Let("cos_turns", Node.Apply("abs", quadrant - 2) - 1);
        var sinTurns = steps.Let("sin_turns", 1 - Node.Apply("abs", quadrant - 1));
        var cos = steps.Let("cos_rest", target == Target.Delegate ? Taylor(steps, r, 0) : Node.Apply("cos", r));
        var sin = steps.Let("sin_rest", target == Target.Delegate ? r * Taylor(steps, r, 1) : Node.Apply("sin", r));
        return (
            steps.Add("ch", cosTurns * cos - sinTurns * sin, comment: "Cosine and sine of half the angle."),
            steps.Add("sh", cosTurns * sin + sinTurns * cos)
        );
    }

    /// <summary>ab − θ without fused multiply-add: split into halves of 26 bits, the factors multiply exactly.</summary>
    private static Node DekkerError(StepList steps, Node a, Node b, Node theta)
    {
        (Node High, Node Low) Split(Node x, string name)
        {
            var spread = steps.Let(name + "_spread", 134217729 * x);
            var high = steps.Let(name + "_high", spread - (spread - x));
            return (high, steps.Let(name + "_low", x - high));
        }
        var (first, second) = (Split(a, "rate"), Split(b, "time"));
        return first.High * second.High - theta + first.High * second.Low + first.Low * second.High + first.Low * second.Low;
    }

    /// <summary>Σ (−r²)ᵏ/(2k + offset)!, which for |r| ≤ π/4 has converged by k = 8. Estrin's scheme keeps the chain short.</summary>
    private static Node Taylor(StepList steps, Node r, int offset)
    {
        var terms = new List<Node>();
        Rational coefficient = 1;
        for (int k = 1; k <= 8; k++)
        {
            coefficient /= -(2 * k + offset) * (2 * k + offset - 1);
            terms.Add(new Real(coefficient.ToDouble()));
        }
        var square = steps.Let("rest_p2", r * r);
        for (var power = square; terms.Count > 1; power = terms.Count > 1 ? steps.Let("rest_p", power * power) : power)
            terms = [.. terms.Chunk(2).Select(pair => pair[0] + power * pair[1])];
        return 1 + square * terms[0];
    }
}
