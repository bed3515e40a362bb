using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

// Functions, powers, products of vectors, derivatives and integrals.
internal abstract partial class Valuer
{
    /// <summary>The variable of an integral with no limits, whose value is known only up to a constant.</summary>
    public Atom? IndefiniteIn { get; private set; }

    /// <summary>Whether a limit was taken.</summary>
    public bool HasLimit { get; private set; }

    /// <summary>The argument of a series' O(·), which is valued as zero.</summary>
    public Expr? Remainder { get; private set; }

    /// <summary>
    /// An integral of an arbitrary input, which is valued as its response to a unit impulse at the time "Variable". The integral is
    /// linear in the input, so two such integrals with the same limits are equal just when those responses are.
    /// </summary>
    public (Atom Variable, Expr From, Expr To)? Convolution { get; private set; }

    /// <summary>Set by the subclass when it values an input at the variable of an integral.</summary>
    protected bool HasMetInput { get; set; }

    /// <summary>exp of a matrix.</summary>
    protected abstract ExprMatrix Exponential(ExprMatrix exponent);

    protected override ExprMatrix Apply(Call call)
    {
        string name = call.Function.Text;
        var arguments = call.Arguments;
        if (!Vocabulary.IsOperation(name))
            return Named(call.Function, arguments);
        switch (name, arguments)
        {
            case ("diff", [var operand, Name variable]):
                return Differentiate(Evaluate(operand), variable.Text);
            case ("partial", [var operand, var variable]):
                return Partial(Evaluate(operand), Evaluate(variable));
            case ("integral", [var integrand, Name variable, .. var limits]):
                return Integral(integrand, variable, limits);
            case ("O", [var size]):
                Remainder = Exactly(size);
                return Expr.Zero;
            case ("cross", [var left, var right]):
                return Cross(Evaluate(left), Evaluate(right));
            case ("norm" or "bars" or "abs", [var only]):
                return Magnitude(name, Evaluate(only));
            case ("exp", [var only]) when Evaluate(only) is { IsScalar: false } exponent:
                return Exponential(exponent);
            case ("transpose", [var only])
                when Evaluate(only) is { IsScalar: true } value && value.Symbols.Any(symbol => symbol.Key != Identity.Key):
                throw new UnsupportedException("it transposes something whose entries are not known");
            case ("pm", [var only]):
                return Evaluate(only) * StandIn(new Opaque("pm", []), Invariant($"{call.Start}"));
            case ("big", [Name { Text: ['s', 'u', 'm', ..] }, var term]) when Impulses(term) is { } response:
                return response;
            case ("big", [Name limit, var term]) when LimitAtZeroPattern().Match(limit.Text) is { Success: true } match:
                return LimitAtZero(Evaluate(term), Scalar(new Name(match.Groups["variable"].Value)));
            case ("big" or "where", _):
                return StandIn(new Opaque(name == "big" ? "a sum or limit" : "a subscript on a bracket", []), Invariant($"{call.Start}"));
            case ("sin" or "cos" or "tan" or "exp" or "sqrt", [var only]):
                return OrStandIn(name, [Scalar(only)], () => base.Apply(call));
            case ("asin" or "acos" or "atan" or "ln" or "log" or "sgn" or "sign", _):
                return StandIn(name, [.. arguments.Select(Scalar)]);
            default:
                return base.Apply(call);
        }
    }

    protected override ExprMatrix Multiply(ExprMatrix a, ExprMatrix b)
    {
        // A dot product, or a column that was written as a list.
        if (a.Columns == 1 && a.Rows > 1 && b.HasShapeOf(a))
            return a.Transpose * b;
        return base.Multiply(a, a.Columns > 1 && b.Rows == 1 && b.Columns == a.Columns ? b.Transpose : b);
    }

    protected override ExprMatrix Add(ExprMatrix[] terms) =>
        base.Add(
            terms.Any(term => term.Columns == 1 && term.Rows > 1)
                ? [.. terms.Select(term => term.Rows == 1 ? term.Transpose : term)]
                : terms
        );

    /// <summary>A sum of the responses to impulses is valued as one of them: it is right for any number of them just when it is for one.</summary>
    private ExprMatrix? Impulses(Node term) =>
        Chain.NamesIn(term).Any(name => name.Text.StartsWith("Deltav", StringComparison.Ordinal))
        && Evaluate(term) is { IsScalar: false } value
        && value.Entries.All(entry =>
            entry.Numerator.Terms.All(part => part.Monomial.Powers.Count(power => Quantity.Of(power.Atom) is not null) == 1)
        )
            ? value
            : null;

    [GeneratedRegex("^lim_(?<variable>[A-Za-z]+?)(to|rightarrow|→)0$")]
    private static partial Regex LimitAtZeroPattern();

    /// <summary>By l'Hôpital's rule.</summary>
    private ExprMatrix LimitAtZero(ExprMatrix value, Expr variable)
    {
        const int MostDerivatives = 8;
        RequireTransparent(value);
        var symbol = SymbolOf(variable) ?? throw new UnsupportedException("a limit is in something that is not a plain variable");
        HasLimit = true;
        return value.Map(entry =>
        {
            var clearing = variable.Pow(-Math.Min(0, (int)entry.Numerator.Lowest[symbol].Numerator));
            var (above, below) = ((Expr)entry.Numerator * clearing, clearing / entry.WithNumerator(1));
            for (int i = 0; i < MostDerivatives && above.Substitute(symbol, 0).IsZero && below.Substitute(symbol, 0).IsZero; i++)
                (above, below) = (above.Derivative(symbol), below.Derivative(symbol));
            return above.Substitute(symbol, 0) / below.Substitute(symbol, 0);
        });
    }

    private static Expr Dot(ExprMatrix a, ExprMatrix b) => Expr.Sum(a.Entries.Zip(b.Entries, (x, y) => x * y));

    private ExprMatrix Cross(ExprMatrix a, ExprMatrix b)
    {
        if (a.Entries.Length != 3 || b.Entries.Length != 3)
            return Multiply(a, b);
        Expr Minor(int i, int j) => a.Entries[i] * b.Entries[j] - a.Entries[j] * b.Entries[i];
        return ExprMatrix.Column([Minor(1, 2), Minor(2, 0), Minor(0, 1)]);
    }

    private ExprMatrix Magnitude(string notation, ExprMatrix value)
    {
        if (value.IsScalar)
            return StandIn("abs", value[0, 0]);
        if (Math.Min(value.Rows, value.Columns) > 1)
            return notation == "bars"
                ? value.Determinant()
                : throw new UnsupportedException("the norm of a matrix is outside what can be decided");
        var square = Dot(value, value);
        return OrStandIn("sqrt", [square], () => Expr.Sqrt(square));
    }

    private ExprMatrix Raised(Power power)
    {
        var value = Evaluate(power.Base);
        var exponent = Exactly(power.Exponent);
        if (value.Columns == 1 && value.Rows > 1 && exponent.Constant == 2)
            return Dot(value, value);
        return value.IsScalar && !value.IsZero
            ? OrStandIn("pow", [value[0, 0], exponent], () => Raise(value, exponent))
            : Raise(value, exponent);
    }

    private ExprMatrix OrStandIn(string function, Expr[] arguments, Func<ExprMatrix> exact)
    {
        try
        {
            return exact();
        }
        catch (UnsupportedException)
        {
            return StandIn(function, arguments);
        }
    }

    /// <summary>A stand-in would be taken for a constant, so no calculus is done on one.</summary>
    private void RequireTransparent(ExprMatrix value)
    {
        if (value.Symbols.FirstOrDefault(Opaques.ContainsKey) is { } symbol)
            throw new UnsupportedException(Opaques[symbol].Reason);
    }

    private ExprMatrix Differentiate(ExprMatrix value, string variable)
    {
        RequireTransparent(value);
        var by = variable == Name.Prime ? null : Scalar(new Name(variable));
        var symbol = by is null ? null : SymbolOf(by);
        bool holdsQuantities = Quantity
            .In(value.Symbols)
            .Any(quantity => quantity.Instant == Quantity.Now && !quantity.Symbol.Equals(symbol));
        if (symbol is not null && !symbol.Equals(Atom.Time) && !holdsQuantities && value.Symbols.Contains(symbol))
            return value.Map(entry => entry.Derivative(symbol));

        // A time that the document does not define runs as t does.
        var rate =
            by is null ? PrimeRate
            : symbol is not null && Vocabulary.IsTime(variable) ? (variable == "t" ? Expr.One : PrimeRate)
            : Quantity.Rate(by);
        if (rate.IsZero)
            throw new UnsupportedException($"it is not known how anything in it depends on {variable}");
        return value.Map(entry => Quantity.Rate(entry) / rate);
    }

    private ExprMatrix Partial(ExprMatrix value, ExprMatrix variable)
    {
        RequireTransparent(value);
        var symbols = variable.Entries.Select(SymbolOf).OfType<Atom>().ToList();
        bool isExplicit =
            symbols.Count == variable.Entries.Length && (Used.Count > 0 || value.Entries.Any(entry => SymbolOf(entry) is null));
        if (!isExplicit || !value.Symbols.Any(symbols.Contains))
            throw new UnsupportedException("it has a partial derivative of something that is not written out");
        return value.IsScalar ? ExprMatrix.Column(symbols.ConvertAll(symbol => value[0, 0].Derivative(symbol)))
            : symbols.Count == 1 ? value.Map(entry => entry.Derivative(symbols[0]))
            : new(value.Entries.Length, symbols.Count, (i, j) => value.Entries[i].Derivative(symbols[j]));
    }

    private ExprMatrix Integral(Node integrand, Name variable, Node[] limits)
    {
        var symbol = limits.Length == 0 ? SymbolOf(Scalar(variable)) : Atom.Symbol(Invariant($"{variable.Key}·{bound.Count}"));
        if (symbol is null)
            throw new UnsupportedException("an integral is over something that is not a plain variable");
        var ends = limits.Select(Exactly).ToList();
        HasMetInput = false;
        Spellings[symbol] = variable;
        var value = WithBound([(variable.Key, symbol)], () => Evaluate(integrand));
        RequireTransparent(value);
        RequireTransparent(ExprMatrix.Column([Expr.Zero, .. ends]));
        bool Varies(Quantity quantity) =>
            quantity.Instant == Quantity.Now || Times.GetValueOrDefault(quantity.Instant)?.DependsOn(symbol) == true;
        if (Quantity.In(value.Symbols).Any(Varies))
            throw new UnsupportedException("it integrates something that is not written out");
        if (HasMetInput && ends is [var from, var to] && Convolution is null)
        {
            Convolution = (symbol, from, to);
            return value;
        }
        if (HasMetInput)
            throw new UnsupportedException("it integrates an input that is not written out");
        var fromZero = value.Map(entry => entry.Integral(symbol));
        if (ends.Count == 0)
            IndefiniteIn = symbol;
        return ends.Count == 0 ? fromZero : fromZero.Map(entry => entry.Substitute(symbol, ends[1]) - entry.Substitute(symbol, ends[0]));
    }
}
