namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>
/// Gives the sides of one formula their exact values, with the document's definitions in scope. What the other names mean is up to
/// the subclass. This part has names; the other has functions and calculus.
/// </summary>
internal abstract partial class Valuer(Definitions definitions, Chain chain) : Evaluator
{
    private readonly Dictionary<string, Expr> bound = [];
    private readonly Dictionary<NamedValue, ExprMatrix> expanded = [];
    private readonly HashSet<NamedValue> open = [];

    public Chain Chain => chain;

    public Measure Measure { get; set; }

    public Dictionary<Atom, Opaque> Opaques { get; } = [];

    /// <summary>The numbers that symbols stand in for, unless the measure is exact.</summary>
    public Dictionary<Atom, Number> Literals { get; } = [];

    /// <summary>How the author wrote each symbol.</summary>
    public Dictionary<Atom, Node> Spellings { get; } = [];

    /// <summary>The time of each instant that was given by its time.</summary>
    public Dictionary<string, Expr> Times { get; } = [];

    /// <summary>The definitions that were needed.</summary>
    public HashSet<NamedValue> Used { get; } = [];

    /// <summary>The derivative by the time of what primes differentiate by.</summary>
    protected abstract Expr PrimeRate { get; }

    public override ExprMatrix Evaluate(Node node)
    {
        var value = node switch
        {
            Number { Digits: not null } number when Measure != Measure.Exact && IsRoundable(number) => Literal(number),
            Power power when !(power.Base is Name { Text: "e" } && IsEuler(power.Exponent)) => Raised(power),
            _ => base.Evaluate(node),
        };
        if (Chain.LoneName(node) is not null && value is { IsScalar: true } && SymbolOf(value[0, 0]) is { } symbol && open.Count == 0)
            Spellings.TryAdd(symbol, node);
        return value;
    }

    /// <summary>The symbol, if a value is nothing but one.</summary>
    public static Atom? SymbolOf(Expr value) =>
        value is { Denominator: [], Numerator.Terms: [{ Monomial.Powers: [{ Atom.Kind: AtomKind.Symbol } only] } term] }
        && only.Exponent == 1
        && term.Coefficient == 1
            ? only.Atom
            : null;

    /// <summary>What a name means whatever the document defines, at the running time; null if it has no such meaning.</summary>
    /// <param name="name">The name, without its dots.</param>
    /// <param name="arguments">What it is applied to, if anything.</param>
    protected abstract Meaning? Fixed(Name name, IReadOnlyList<Node> arguments);

    /// <summary>What a name means if the document does not define it.</summary>
    protected abstract ExprMatrix Undefined(Name name, IReadOnlyList<Node> arguments);

    /// <summary>The instant that a quantity's argument stands for.</summary>
    protected abstract string InstantOf(Expr argument);

    /// <summary>The value to go on with, for a definition that may be a faulty copy of something known.</summary>
    protected abstract ExprMatrix Corrected(NamedValue definition, ExprMatrix written);

    protected NamedValue? DefinitionOf(Name name) =>
        definitions.Find(name, chain) is { } definition && definition.Chain != chain && !open.Contains(definition) ? definition : null;

    protected bool IsBound(string name) => bound.ContainsKey(name);

    /// <summary>Whether a symbol is the variable of a definite integral that is being valued.</summary>
    protected bool IsBoundSymbol(Atom symbol) => symbol.Key.Contains('·') && bound.Values.Any(value => value.DependsOn(symbol));

    protected override ExprMatrix Resolve(Name name) => name.IsUnit ? Unit(name.Text) : Named(name, []);

    protected Expr StandIn(string function, params IReadOnlyList<Expr> arguments)
    {
        string key = string.Join(
            ';',
            arguments.Select(argument => $"{argument.Numerator}/{string.Join('/', argument.Denominator.AsEnumerable())}")
        );
        return StandIn(new Opaque(function, arguments), key);
    }

    private Expr StandIn(Opaque opaque, string key)
    {
        var symbol = Atom.Symbol($"?{opaque.Function}({key})");
        Opaques[symbol] = opaque;
        return symbol;
    }

    private static bool IsRoundable(Number number) => !number.Value.IsZero && number.Digits != "10";

    private ExprMatrix Literal(Number number)
    {
        var symbol = Atom.Positive(Invariant($"#{number.Start}:{number.Digits}"));
        Literals[symbol] = number;
        return (Expr)symbol;
    }

    private Expr Unit(string unit)
    {
        if (unit is "°" or "deg")
            return (Expr)Atom.Pi / 180;
        return Measure == Measure.Converted ? Rational.Parse(Invariant($"{UnitSpelling.Scale(unit):E14}")) : Expr.One;
    }

    private ExprMatrix Named(Name name, Node[] arguments)
    {
        if (name.Dots == 0 && arguments.Length == 0 && bound.TryGetValue(name.Text, out var given))
            return given;
        if (name.Text is "…" or "∞" or Name.Cases)
            return StandIn(new Opaque(name.Text, []), Invariant($"{name.Start}"));
        var bare = name with { Dots = 0, Variable = null };
        var meaning = Fixed(bare, arguments)
            ?? new(DefinitionOf(bare) is { } definition ? Expand(definition, arguments) : Undefined(bare, arguments));
        var value = meaning.Value;
        for (int i = 0; i < name.Dots; i++)
            value = Differentiate(value, name.Variable ?? "t");
        if (meaning.Instant is null)
            return value;
        string instant = arguments is [var time] ? InstantOf(Exactly(time)) : meaning.Instant;
        return value.Map(entry => Quantity.Move(entry, instant, meaning.Side));
    }

    private ExprMatrix Expand(NamedValue definition, Node[] arguments)
    {
        Used.Add(definition);
        if (definition.Value is null)
            throw new UnsupportedException($"the definition of {definition.Name.Text} cannot be read");
        bool isCacheable = arguments.Length == 0 && bound.Count == 0 && Measure == Measure.Exact;
        if (isCacheable && expanded.TryGetValue(definition, out var known))
            return known;
        var values = arguments.Select(Exactly).ToList();
        var parameters = definition.Parameters.Count == 0 && values.Count == 1 ? [new Name("t")] : definition.Parameters;
        if (values.Count > 0 && (values.Count != parameters.Count || !parameters.All(parameter => parameter is Name)))
            throw new UnsupportedException($"{definition.Name.Text} is used with other arguments than it is defined with");

        open.Add(definition);
        try
        {
            var value = WithBound(parameters.OfType<Name>().Zip(values, (name, given) => (name.Text, given)), () =>
                Corrected(definition, Evaluate(definition.Value))
            );
            bool isAtAnInstant =
                values is [var time]
                && Quantity.In(value.Symbols).Any(quantity => quantity.Instant == Quantity.Now)
                && !time.IsSameAs(Atom.Time);
            if (isAtAnInstant)
                value = value.Map(entry => Quantity.Move(entry, InstantOf(values[0])));
            if (isCacheable)
                expanded[definition] = value;
            return value;
        }
        finally
        {
            open.Remove(definition);
        }
    }

    private T WithBound<T>(IEnumerable<(string Name, Expr Value)> values, Func<T> evaluate)
    {
        var outer = new Dictionary<string, Expr>(bound);
        foreach (var (name, value) in values)
            bound[name] = value;
        try
        {
            return evaluate();
        }
        finally
        {
            bound.Clear();
            foreach (var (name, value) in outer)
                bound[name] = value;
        }
    }

    protected override Expr Exactly(Node node)
    {
        var outer = Measure;
        Measure = Chain.NamesIn(node).Any() || !node.Descendants().Any(inner => inner is Name { IsUnit: true }) ? Measure.Exact : outer;
        try
        {
            return Scalar(node);
        }
        finally
        {
            Measure = outer;
        }
    }

    /// <summary>What a name stands for.</summary>
    /// <param name="Value">Its value at the running time.</param>
    /// <param name="Instant">For something that changes, the instant that its subscript names; null if its arguments are dealt with.</param>
    /// <param name="Side">The side of a jump that the name is for.</param>
    protected sealed record Meaning(ExprMatrix Value, string? Instant = null, string Side = "");
}
