namespace SymbolicRendezvous.Symbolic;

/// <summary>Turns a plan's steps into circuits, in doubles or in pairs of them.</summary>
internal sealed class Wiring
{
    // Pairs take a series only this much nearer to zero than doubles do, where the terms left out are beyond their reach too.
    private const double PairedSeriesShare = 1.0 / 16;

    private readonly StepPlan plan;
    private readonly Arithmetic arithmetic;
    private readonly Wiring paired;
    private readonly Dictionary<string, Estimate> values = [];
    private readonly Dictionary<Node, (Estimate, Estimate)> halfAngles = new(ReferenceEqualityComparer.Instance);
    private KeplerSolution? kepler;

    private Wiring(StepPlan plan, Arithmetic arithmetic)
    {
        this.plan = plan;
        this.arithmetic = arithmetic;
        paired = IsPaired ? this : new(plan, Arithmetic.PairsForDoubles);
        int fixedCount = 0;
        int varyingCount = 0;
        foreach (var input in plan.Inputs)
        {
            bool varies = plan.Varying.Contains(input.Key);
            int index = varies ? varyingCount++ : fixedCount++;
            values[input.Key] = Estimate.Exact(Wire.Input(index, varies), IsPaired);
        }
    }

    private enum Arithmetic
    {
        /// <summary>Doubles, except for angles and exponents.</summary>
        Doubles,

        /// <summary>The same, with pairs too for all that does not vary and for the steps that ask for them.</summary>
        CarefulDoubles,

        /// <summary>Pairs whose results will be rounded to doubles, so that a table may solve Kepler's equation.</summary>
        PairsForDoubles,

        Pairs,
    }

    private bool IsPaired => arithmetic is Arithmetic.PairsForDoubles or Arithmetic.Pairs;

    /// <summary>The outputs in doubles, with no checks and no set-up.</summary>
    public static Circuit Unchecked(StepPlan plan)
    {
        var wiring = new Wiring(plan, Arithmetic.Doubles);
        var circuit = new Circuit();
        foreach (var output in plan.Outputs)
            circuit.Output(wiring.Of(output).Rounded);
        return circuit;
    }

    /// <summary>The outputs from pairs, with checks. An output in doubt is infinite, or NaN if it may not even exist.</summary>
    public static Circuit Paired(StepPlan plan, Circuit setUp)
    {
        var wiring = new Wiring(plan, Arithmetic.Pairs);
        var circuit = new Circuit(setUp);
        foreach (var output in plan.Outputs)
        {
            var estimate = wiring.Of(output);
            var value = estimate.Rounded;
            circuit.Output(value.IsZero ? value : Wire.Below(0, estimate.Margin, value, estimate.Size * double.PositiveInfinity));
            if (!value.IsZero)
                circuit.Check(new(0, estimate.Margin));
        }
        return circuit;
    }

    /// <summary>For the parts of a <see cref="QuickWiring"/> that need the running bound.</summary>
    public static Wiring Careful(StepPlan plan) => new(plan, Arithmetic.CarefulDoubles);

    public Estimate InPairs(Node node) => paired.Of(node);

    /// <summary>A truncated series, with the terms that it leaves out in its bound.</summary>
    public Estimate SeriesOf(NearZero near) => Of(near.Value).Widened(Of(near.Omitted).Size);

    public (Estimate Cos, Estimate Sin) HalfAngles(Node angle) =>
        halfAngles.TryGetValue(angle, out var known) ? known : halfAngles[angle] = InPairs(angle).HalfAngles(IsPaired);

    public Estimate Of(Node node) =>
        node switch
        {
            Number number => Estimate.Of(number.Value, IsPaired),
            Name name => Of(name.Text),
            Negation { Operand: Product { Factors: [Number, ..] } product } => Of(
                new Product([new Negation(product.Factors[0]), .. product.Factors[1..]])
            ),
            Negation negation => -Of(negation.Operand),
            Sum sum => sum.Terms[1..].Aggregate(Of(sum.Terms[0]), Accumulate),
            Product product => product.Factors.Select(Of).Aggregate((a, b) => a * b),
            Quotient { Above: Number above } quotient when above.Value == 1 => Of(quotient.Below).Reciprocal(),
            Call call => Of(call),
            _ => throw new ArgumentException($"Cannot compile {node.GetType().Name}.", nameof(node)),
        };

    private Estimate Accumulate(Estimate sum, Node term) =>
        term switch
        {
            Product product => sum.PlusProduct(Of(Node.Multiply(product.Factors[..^1])), Of(product.Factors[^1])),
            Negation { Operand: Product product } => sum.PlusProduct(
                Of(new Negation(Node.Multiply(product.Factors[..^1]))),
                Of(product.Factors[^1])
            ),
            _ => sum + Of(term),
        };

    private Estimate Of(string name)
    {
        if (values.TryGetValue(name, out var known))
            return known;
        var step = plan.Step(name);
        if (arithmetic == Arithmetic.CarefulDoubles && (step.IsDelicate || !plan.Varying.Contains(name)))
            return values[name] = paired.Of(name).Narrowed();
        var value = Of(step.Value);
        if (step.NearZero is not { } near)
            return values[name] = value;
        double limit = IsPaired ? near.Limit * PairedSeriesShare : near.Limit;
        return values[name] = Estimate.Choose(Of(near.Size).Value.High, limit, SeriesOf(near), value);
    }

    private Estimate Of(Call call) =>
        call.Function.Text switch
        {
            Functions.Pi => Estimate.Pi(IsPaired),
            Functions.Abs => Estimate.Exact(Wire.Abs(Of(call.Arguments[0]).Value.High), IsPaired),
            Functions.Sqrt => Of(call.Arguments[0]).Sqrt(),
            Functions.Exp => paired.Of(call.Arguments[0]).Exp(IsPaired),
            Functions.CosHalf => HalfAngles(call.Arguments[0]).Cos,
            Functions.SinHalf => HalfAngles(call.Arguments[0]).Sin,
            Functions.KeplerExcess => Kepler(call.Arguments).Excess,
            Functions.KeplerCosHalf => Kepler(call.Arguments).Cos,
            Functions.KeplerSinHalf => Kepler(call.Arguments).Sin,
            var other => throw new ArgumentException($"Cannot compile {other}.", nameof(call)),
        };

    /// <summary>A plan has one clock, and so one equation.</summary>
    private KeplerSolution Kepler(Node[] arguments) =>
        kepler ??= arithmetic switch
        {
            Arithmetic.CarefulDoubles => paired.Kepler(arguments).Narrowed(),
            Arithmetic.PairsForDoubles => KeplerTable.Solve(Of(arguments[0]), Of(arguments[1]), Of(arguments[2])),
            _ => KeplerCircuit.Solve(InPairs(arguments[0]), Of(arguments[1]), Of(arguments[2])),
        };
}
