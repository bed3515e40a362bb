using System.Collections.Concurrent;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Runs a plan's steps at one point in high precision: only those that an entry needs, and never a truncated series.</summary>
internal sealed class BallEvaluator
{
    private readonly StepPlan plan;
    private readonly int bits;
    private readonly BallFunctions functions;
    private readonly ConcurrentDictionary<string, Ball>? fixedValues;
    private readonly Dictionary<string, Ball> values = [];
    private readonly Dictionary<Node, Ball[]> results = new(ReferenceEqualityComparer.Instance);

    /// <param name="plan">The plan.</param>
    /// <param name="inputs">The values of its inputs.</param>
    /// <param name="bits">The working precision.</param>
    /// <param name="fixedValues">Keeps the steps that do not vary, for other points at this precision.</param>
    public BallEvaluator(StepPlan plan, ReadOnlySpan<double> inputs, int bits, ConcurrentDictionary<string, Ball>? fixedValues)
    {
        this.plan = plan;
        this.bits = bits;
        this.fixedValues = fixedValues;
        functions = BallFunctions.For(bits);
        for (int i = 0; i < inputs.Length; i++)
            values[plan.Inputs[i].Key] = Ball.Exact(BigFloat.From(inputs[i], bits));
    }

    /// <summary>An output, or null if a step on the way surely has no real value.</summary>
    public Ball? Output(int index)
    {
        try
        {
            return Of(plan.Outputs[index]);
        }
        catch (ArithmeticException)
        {
            return null;
        }
    }

    private Ball Of(Node node) =>
        node switch
        {
            Name name => Of(name.Text),
            Number number => Ball.Of(number.Value, bits),
            Negation negation => -Of(negation.Operand),
            Sum sum => Total(sum.Terms),
            Product product => Product(product.Factors),
            Quotient quotient => Of(quotient.Above) * Of(quotient.Below).Reciprocal(),
            Call call => Of(call),
            _ => throw new ArgumentException($"Cannot compile {node.GetType().Name}.", nameof(node)),
        };

    private Ball Total(Node[] terms)
    {
        var total = Of(terms[0]);
        for (int i = 1; i < terms.Length; i++)
            total += Of(terms[i]);
        return total;
    }

    private Ball Product(Node[] factors)
    {
        var product = Of(factors[0]);
        for (int i = 1; i < factors.Length; i++)
            product *= Of(factors[i]);
        return product;
    }

    private Ball Of(string name)
    {
        if (values.TryGetValue(name, out var value))
            return value;
        if (fixedValues is null || plan.Varying.Contains(name))
            return values[name] = Of(plan.Step(name).Value);
        return fixedValues.TryGetValue(name, out value) ? value : fixedValues[name] = Of(plan.Step(name).Value);
    }

    private Ball Of(Call call) =>
        call.Function.Text switch
        {
            Functions.Pi => functions.Pi,
            Functions.Sqrt => Of(call.Arguments[0]).Sqrt(),
            Functions.Exp => functions.Exp(Of(call.Arguments[0])),
            Functions.CosHalf => HalfAngles(call.Arguments[0])[0],
            Functions.SinHalf => HalfAngles(call.Arguments[0])[1],
            Functions.KeplerExcess => Kepler(call.Arguments)[0],
            Functions.KeplerCosHalf => Kepler(call.Arguments)[1],
            Functions.KeplerSinHalf => Kepler(call.Arguments)[2],
            var other => throw new ArgumentException($"Cannot compile {other}.", nameof(call)),
        };

    private Ball[] HalfAngles(Node angle)
    {
        if (results.TryGetValue(angle, out var known))
            return known;
        var (cos, sin) = functions.HalfAngles(Of(angle));
        return results[angle] = [cos, sin];
    }

    private Ball[] Kepler(Node[] arguments)
    {
        if (!results.TryGetValue(arguments[0], out var solution))
            results[arguments[0]] = solution = functions.Kepler(Of(arguments[0]), Of(arguments[1]), Of(arguments[2]));
        return solution;
    }
}
