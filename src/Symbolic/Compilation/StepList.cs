namespace SymbolicRendezvous.Symbolic;

/// <summary>The form that a step takes in place of its usual one while <paramref name="Size"/> is below <paramref name="Limit"/>.</summary>
internal sealed record NearZero(Node Size, double Limit, Node Value);

internal sealed record Step(string Name, Node Value, NearZero? NearZero = null, string? Comment = null);

/// <summary>Straight-line code under construction. Each step's result is a symbol, and equal steps are made once.</summary>
internal sealed class StepList(IEnumerable<Atom> inputs)
{
    private readonly HashSet<string> taken = [.. inputs.Select(input => input.Key)];
    private readonly Dictionary<string, Atom> made = [];
    private readonly List<Step> steps = [];

    public IReadOnlyList<Step> Steps => steps;

    public static Node Read(Atom symbol) => new Name(symbol.Key);

    /// <summary>Adds a step. A name that is taken gets a number.</summary>
    public Atom Add(string name, Node value, NearZero? nearZero = null, string? comment = null)
    {
        string key =
            Printer.Text.Print(value)
            + (nearZero is null ? "" : "|" + Printer.Text.Print(nearZero.Value) + Printer.Text.Print(nearZero.Size));
        if (made.TryGetValue(key, out var earlier))
            return earlier;
        string free = name;
        for (int k = 2; !taken.Add(free); k++)
            free = Invariant($"{name}_{k}");
        steps.Add(new(free, value, nearZero, comment));
        return made[key] = Atom.Symbol(free);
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
        return Product(1, common) * (low is Negation { Operand: not Real } && high is not Negation ? high + low : low + high);
    }

    private Node Product(Rational coefficient, Monomial monomial)
    {
        var size = coefficient.Abs;
        var product = Node.Multiply(
            monomial
                .Powers.Select(power => Read(Raise(power.Atom, power.Whole)))
                .Prepend(size.IsInteger && size.Bits < 30 ? new Number(size) : new Real(size.ToDouble()))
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
