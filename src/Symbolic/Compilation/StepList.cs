namespace SymbolicRendezvous.Symbolic;

/// <summary>Straight-line code under construction. Each step's result is a symbol, and equal steps are made once.</summary>
/// <param name="inputs">The arguments.</param>
/// <param name="varyingInputs">Those that differ between the points of a batch.</param>
/// <param name="keepsFractions">Whether coefficients stay exact, or are rounded to doubles.</param>
internal sealed class StepList(IReadOnlyList<Atom> inputs, IEnumerable<Atom> varyingInputs, bool keepsFractions)
{
    private readonly HashSet<string> taken = [.. inputs.Select(input => input.Key)];
    private readonly HashSet<string> varying = [.. varyingInputs.Select(input => input.Key)];
    private readonly Dictionary<string, Atom> made = [];
    private readonly List<Step> steps = [];

    public static Node Read(Atom symbol) => new Name(symbol.Key);

    /// <summary>Whether a formula reads any of some symbols.</summary>
    public static bool Reads(Node node, IReadOnlySet<string> symbols) =>
        node switch
        {
            Name name => symbols.Contains(name.Text),
            Call call => call.Arguments.Any(argument => Reads(argument, symbols)),
            _ => node.Children.Any(child => Reads(child, symbols)),
        };

    public StepPlan ToPlan(Node[] outputs) => new(inputs, steps, outputs, varying);

    /// <summary>Whether an atom depends on a varying input.</summary>
    public bool Varies(Atom atom) => atom.Inner?.Atoms.Any(Varies) ?? varying.Contains(atom.Key);

    /// <summary>Adds a step. A name that is taken gets a number.</summary>
    public Atom Add(string name, Node value, NearZero? nearZero = null, string? comment = null) => Add(new(name, value, nearZero, comment));

    public Atom Add(Step step)
    {
        string key = Printer.Text.Print(step.Value);
        if (step.NearZero is { } near)
            key += "|" + Printer.Text.Print(near.Value) + Printer.Text.Print(near.Size);
        if (made.TryGetValue(key, out var earlier))
            return earlier;
        string free = step.Name;
        for (int k = 2; !taken.Add(free); k++)
            free = Invariant($"{step.Name}_{k}");
        steps.Add(step with { Name = free });
        if (Reads(step.Value, varying))
            varying.Add(free);
        return made[key] = Atom.Symbol(free);
    }

    /// <summary>A varying symbol that has no step, and so must be gone from every formula.</summary>
    public Atom Declare(string name)
    {
        varying.Add(name);
        return Atom.Symbol(name);
    }

    public Node Let(string name, Node value, string? comment = null) => Read(Add(name, value, null, comment));

    /// <summary>A polynomial in step symbols by Horner's rule, in the variable of highest degree first.</summary>
    public Node Horner(Series polynomial)
    {
        if (polynomial.IsZero)
            return 0;
        if (polynomial.Terms is [var only])
            return Product(only.Coefficient.Re, only.Monomial);
        var common = polynomial.Lowest;
        polynomial *= common.Pow(-1);
        var variable = polynomial.Highest.Powers.MaxBy(power => power.Exponent)!.Atom;
        var free = Series.Sum(polynomial.Terms.Where(term => term.Monomial[variable].IsZero));
        Node low = Horner(free),
            high = Horner(polynomial - free);
        bool putsMinusLast = low is Negation { Operand: not (Real or Number { Value.IsInteger: false }) } && high is not Negation;
        return Product(1, common) * (putsMinusLast ? high + low : low + high);
    }

    /// <summary>A polynomial as a sum of fixed coefficients times varying monomials, which other polynomials can share.</summary>
    public Node Combination(Series polynomial)
    {
        var terms = new List<Node>();
        foreach (var (part, coefficient) in polynomial.Split(Varies))
            terms.Add(part.IsOne ? Horner(coefficient) : Let("k", Horner(coefficient)) * Let("m", Product(1, part)));
        return Node.Add(terms);
    }

    private Node Product(Rational coefficient, Monomial monomial)
    {
        var size = coefficient.Abs;
        bool isExact = keepsFractions || (size.IsInteger && size.Bits < 30);
        var product = Node.Multiply(
            monomial
                .Powers.Select(power => Read(Raise(power.Atom, power.Whole)))
                .Prepend(isExact ? new Number(size) : new Real(size.ToDouble()))
        );
        return coefficient.Sign < 0 ? new Negation(product) : product;
    }

    private Atom Raise(Atom symbol, int exponent) =>
        exponent switch
        {
            1 => symbol,
            < 0 => Raise(Add("inv_" + symbol.Key, new Quotient(1, Read(symbol))), -exponent),
            _ => Add(
                Invariant($"{symbol.Key}_p{exponent}"),
                Read(Raise(symbol, exponent / 2)) * Read(Raise(symbol, exponent - exponent / 2))
            ),
        };
}
