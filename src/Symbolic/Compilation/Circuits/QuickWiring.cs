using static SymbolicRendezvous.Symbolic.Wire;

namespace SymbolicRendezvous.Symbolic;

/// <summary>
/// Turns a plan's steps into the circuit that serves most points: doubles, with checks that hold only where every output is within
/// the tolerance. Sums and products get a <see cref="QuickEstimate"/>; functions and series keep their running bound.
/// </summary>
internal sealed class QuickWiring
{
    // A number is steady if its error is this near to a fixed count of roundings.
    private const double SteadyGrowth = 1.01;

    private readonly StepPlan plan;
    private readonly Circuit circuit;
    private readonly Wiring careful;
    private readonly Dictionary<string, QuickEstimate> values = [];
    private Reach reach = Reach.None;

    private QuickWiring(StepPlan plan, Circuit circuit)
    {
        this.plan = plan;
        this.circuit = circuit;
        careful = Wiring.Careful(plan);
    }

    public static Circuit Checked(StepPlan plan, Circuit setUp)
    {
        var circuit = new Circuit(setUp);
        var wiring = new QuickWiring(plan, circuit);
        foreach (var output in plan.Outputs.Select(wiring.Of))
        {
            circuit.Output(output.Value);
            circuit.Check(output.IsAccurate);
            wiring.reach += output.Reach;
        }
        circuit.Check(new(wiring.reach.Value, QuickEstimate.MostReach));
        return circuit;
    }

    private QuickEstimate Of(Node node) =>
        node switch
        {
            _ when !plan.Varies(node) => Steady(careful.InPairs(node).Narrowed()),
            Name name => values.TryGetValue(name.Text, out var known) ? known : values[name.Text] = Of(name),
            Negation negation => -Of(negation.Operand),
            Sum sum => QuickEstimate.Sum([.. sum.Terms.Select(Term)]),
            Product product when Term(product) is var (coefficient, monomial) => Steady(coefficient) * monomial,
            Quotient { Above: Number above } quotient when above.Value == 1 => Reciprocal(Of(quotient.Below)),
            Call { Function.Text: Functions.CosHalf or Functions.SinHalf } call => HalfAngle(call),
            Call { Function.Text: Functions.Exp } call => Steady(careful.Of(call)),
            _ => QuickEstimate.Of(careful.Of(node)),
        };

    private QuickEstimate Of(Name name)
    {
        if (!plan.HasStep(name.Text) || plan.Step(name.Text).IsDelicate)
            return QuickEstimate.Of(careful.Of(name));
        var step = plan.Step(name.Text);
        var value = Of(step.Value);
        return step.NearZero is { } near ? value.Unless(careful.Of(near.Size).Value.High, near.Limit, careful.SeriesOf(near)) : value;
    }

    /// <summary>A product as its fixed factors, which are multiplied once and in pairs, and the others.</summary>
    private (Estimate Coefficient, QuickEstimate Monomial) Term(Node node)
    {
        if (node is Negation negation)
        {
            var (coefficient, monomial) = Term(negation.Operand);
            return (-coefficient, monomial);
        }
        var factors = ((node as Product)?.Factors ?? [node]).ToLookup(plan.Varies);

        // The bound of a product takes no operation until a factor has an excess, so those come last.
        var varying = factors[true].Select(Of).ToLookup(factor => factor.Excess.IsZero);
        static QuickEstimate Product(IEnumerable<QuickEstimate> some) => some.Aggregate(QuickEstimate.One, (a, b) => a * b);
        return (careful.InPairs(Node.Multiply(factors[false])).Narrowed(), Product(varying[true]) * Product(varying[false]));
    }

    /// <summary>A number that seldom cancels. Where it does, the circuit is not trusted.</summary>
    private static QuickEstimate Steady(Estimate number)
    {
        var value = number.Value.High;
        if (number.Roundings == 0)
            return new(value, 0, value.IsOne ? Reach.One : Reach.Of(Abs(value)));

        // What the least size allows is an underflow, which the reach covers.
        var most = MultiplyAdd(Abs(value), SteadyGrowth, 2 * Estimate.LeastSize);
        return new(value, SteadyGrowth * number.Roundings, Reach.Of(Below(number.Size, most, most, double.NaN)));
    }

    private QuickEstimate Reciprocal(QuickEstimate number)
    {
        reach += number.Reach;
        var reciprocal = number.Reciprocal();
        circuit.Check(reciprocal.HasLittleDrift);
        return reciprocal;
    }

    /// <summary>The sine and cosine of half an angle are steady unless the angle is vast or all but a multiple of π.</summary>
    private QuickEstimate HalfAngle(Call call)
    {
        var (cos, sin) = careful.HalfAngles(call.Arguments[0]);
        var angle = careful.InPairs(call.Arguments[0]);

        // The angle's error is then below 2^−7 of a rounding of either.
        double leastShare = (angle.Roundings + 1) * (128 * Estimate.PairUnit / Estimate.DoubleUnit);
        circuit.Check(new(angle.Size * leastShare, Abs(cos.Value.High * sin.Value.High)));
        circuit.Check(new(angle.Size, Estimate.MostArgument));
        var chosen = call.Function.Text == Functions.CosHalf ? cos : sin;
        return new(chosen.Value.High, SteadyGrowth * chosen.Roundings, Reach.One);
    }
}
