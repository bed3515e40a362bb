namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Does the exact algebra for the few terms that are judged.</summary>
/// <param name="leafOf">The symbol for a term that is not looked into; null for any other.</param>
/// <param name="standIn">The symbol for a term that the algebra cannot take, so that it costs only its own entry the verdict.</param>
internal sealed class Exact(Func<Term, Expr?> leafOf, Func<Term, Atom>? standIn = null)
{
    private readonly Dictionary<Term, Expr> known = [];
    private readonly Dictionary<Term[], ExprMatrix> functions = [];

    public Exact(Reading reading)
        : this(term => reading.IsLeaf(term) ? reading.Symbols.GetValueOrDefault(term) ?? reading.SymbolOf(term) : null, reading.SymbolOf)
    { }

    /// <exception cref="UnsupportedException">The term is outside the class of expressions that can be decided.</exception>
    public Expr Of(Term term)
    {
        if (known.TryGetValue(term, out var value))
            return value;
        return known[term] = leafOf(term)
            ?? term switch
            {
                Named named => Of(named.Meaning),
                Formula formula => Applied(formula),
                MatrixEntry { Function: MatrixFunction.EntrywiseExponential } entry => Expr.Exp(Of(entry.Operands[entry.Index])),
                MatrixEntry entry => FunctionOf(entry).Entries[entry.Index],
                Pi => Atom.Pi,
                _ => term.Constant ?? throw new UnsupportedException("it holds a value that is not known"),
            };
    }

    private static Expr Apply(Operation operation, Expr a, Expr b) =>
        operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide => a / b,
            Operation.Negate => -a,
            Operation.Power => Power(a, b),
            Operation.Sine => Expr.Sin(a),
            Operation.Cosine => Expr.Cos(a),
            _ => Expr.Exp(a),
        };

    private static Expr Power(Expr value, Expr exponent)
    {
        if (exponent.Constant * 2 is not { IsInteger: true } halves || halves.Abs > 2 * InputLimits.Exponent)
            throw new UnsupportedException("it has a power that is not a small multiple of one half");
        int count = (int)halves.Numerator;
        return count % 2 == 0 ? value.Pow(count / 2) : Expr.Sqrt(value).Pow(count);
    }

    private Expr Applied(Formula formula)
    {
        var (a, b) = (Of(formula.Operands[0]), Of(formula.Operands[^1]));
        try
        {
            return Apply(formula.Operation, a, b);
        }
        catch (UnsupportedException) when (standIn is not null)
        {
            return standIn(formula);
        }
    }

    private ExprMatrix FunctionOf(MatrixEntry entry)
    {
        if (functions.TryGetValue(entry.Operands, out var result))
            return result;
        var matrix = new ExprMatrix(entry.Side, entry.Side, (i, j) => Of(entry.Operands[i * entry.Side + j]));
        return functions[entry.Operands] = entry.Function == MatrixFunction.Inverse ? matrix.Inverse() : Exponential(matrix);
    }

    /// <summary>exp(M) is the transition matrix of M/t at the time t, or of M at the time 1.</summary>
    private static ExprMatrix Exponential(ExprMatrix matrix)
    {
        bool hasTime = matrix.Symbols.Contains(Atom.Time);
        var system = hasTime ? matrix.Map(entry => entry / Atom.Time) : matrix;
        if (system.Symbols.Contains(Atom.Time))
            throw new UnsupportedException("the exponent is not a constant matrix times the time");
        return system.Exponential(hasTime ? Atom.Time : 1);
    }
}
