using System.Diagnostics.CodeAnalysis;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Gives a <see cref="Node"/> its exact value. A scalar is a 1×1 matrix; what names mean is up to the subclass.</summary>
public abstract class Evaluator
{
    /// <summary>The identity matrix, as a scalar symbol that takes its size from where it stands.</summary>
    protected static readonly Atom Identity = Atom.Symbol("~I");

    private int depth;

    /// <summary>The side of an identity block that nothing else gives a size to.</summary>
    protected virtual int BlockSide => 3;

    /// <summary>Gives a zero or a multiple of the identity the shape that it needs; anything else stays as it is.</summary>
    public static ExprMatrix Fit(ExprMatrix value, int rows, int columns) =>
        !value.IsScalar ? value
        : value.IsZero ? ExprMatrix.Zeros(rows, columns)
        : rows == columns && IsIdentityMultiple(value) ? ExprMatrix.Identity(rows) * value[0, 0].Substitute(Identity, 1)
        : value;

    /// <summary>The value of a tree. A number is a matrix of one entry.</summary>
    public virtual ExprMatrix Evaluate(Node node)
    {
        if (++depth > 8 * InputLimits.Nesting)
            throw InputLimits.Exceeded("the nesting of definitions", InputLimits.Nesting);
        try
        {
            return node switch
            {
                Number number => (Expr)number.Value,
                Name name => Resolve(name),
                Sum sum => Add([.. sum.Terms.Select(Evaluate)]),
                Negation negation => Multiply((Expr)(-1), Evaluate(negation.Operand)),
                Product product => product.Factors.Select(Evaluate).Aggregate(Multiply),
                Quotient quotient => Multiply(Evaluate(quotient.Above), Reciprocal(quotient.Below)),
                Power { Base: Name { Text: "e" } } power when IsEuler(power.Exponent) => Apply(Node.Apply("exp", power.Exponent)),
                Power power => Raise(Evaluate(power.Base), Scalar(power.Exponent)),
                Call call => Apply(call),
                Element element => Index(element),
                Grid grid => Assemble([.. grid.Rows.Select(row => row.Select(Evaluate).ToArray())]),
                _ => throw new ArgumentException($"Cannot evaluate {node.GetType().Name}.", nameof(node)),
            };
        }
        finally
        {
            depth--;
        }
    }

    /// <summary>The value of a tree that must be a number.</summary>
    public Expr Scalar(Node node) =>
        Evaluate(node) is { IsScalar: true } value
            ? value[0, 0]
            : throw UnsupportedException.Mistake("a matrix stands where a number belongs");

    internal int Whole(Node node) =>
        Scalar(node).Constant is { IsInteger: true, Bits: < 16 } value
            ? (int)value.Numerator
            : throw new UnsupportedException("an index or size is not a plain whole number");

    /// <summary>A number or a square matrix to a power.</summary>
    protected static ExprMatrix Raise(ExprMatrix value, Expr exponent)
    {
        if (exponent.Constant is not { } power || !(power * 2).IsInteger)
            throw new UnsupportedException("an exponent is not a whole number or a half");
        if (power.Abs > InputLimits.Exponent)
            throw InputLimits.Exceeded("an exponent", InputLimits.Exponent);
        if (value.IsScalar)
            return (power.IsInteger ? value[0, 0] : Expr.Sqrt(value[0, 0])).Pow((int)power.Numerator);
        if (!power.IsInteger || value.Rows != value.Columns)
            throw new UnsupportedException($"a {value.Shape} matrix has no such power");
        var factor = power.Sign < 0 ? value.Inverse() : value;
        return Enumerable.Range(0, (int)power.Abs.Numerator).Aggregate(ExprMatrix.Identity(value.Rows), (product, _) => product * factor);
    }

    /// <summary>The value of a name.</summary>
    protected abstract ExprMatrix Resolve(Name name);

    /// <summary>An exponent or an argument, which is never a rounded number.</summary>
    protected virtual Expr Exactly(Node node) => Scalar(node);

    /// <summary>Whether e to this power is the exponential, and not a power of a parameter e.</summary>
    protected virtual bool IsEuler(Node exponent) => exponent.Descendants().Any(node => node is Name);

    /// <summary>The sum of some values.</summary>
    protected virtual ExprMatrix Add(ExprMatrix[] terms)
    {
        if (Array.Find(terms, term => !term.IsScalar) is not { } shape)
            return Expr.Sum(terms.Select(term => term[0, 0]));
        return terms.Select(term => Fit(term, shape.Rows, shape.Columns)).Aggregate((a, b) => a + b);
    }

    /// <summary>An entry, counted from 1.</summary>
    private ExprMatrix Index(Element element) =>
        Evaluate(element.Matrix) is var matrix
        && element.Indices.Select(Whole).ToArray() is [>= 1 and var row, >= 1 and var column]
        && row <= matrix.Rows
        && column <= matrix.Columns
            ? matrix[row - 1, column - 1]
            : throw UnsupportedException.Mistake("an index is outside its matrix");

    /// <summary>The value of a function at its arguments.</summary>
    [SuppressMessage("Naming", "CA1716", Justification = "It is named after its type.")]
    protected virtual ExprMatrix Apply(Call call)
    {
        string name = call.Function.Text;
        if (name == "diag" && call.Arguments.SelectMany(argument => Evaluate(argument).Entries).ToList() is var diagonal)
            return new(diagonal.Count, diagonal.Count, (i, j) => i == j ? diagonal[i] : 0);
        if (name == "cross")
            return Multiply(Evaluate(call.Arguments[0]), Evaluate(call.Arguments[1]));
        if (call.Arguments is not [var only])
            throw new UnsupportedException($"the function '{name}' is not known");
        return name switch
        {
            "sin" => Expr.Sin(Scalar(only)),
            "cos" => Expr.Cos(Scalar(only)),
            "tan" => Expr.Tan(Scalar(only)),
            "cot" when Scalar(only) is var x => Expr.Cos(x) / Expr.Sin(x),
            "sec" => 1 / Expr.Cos(Scalar(only)),
            "csc" => 1 / Expr.Sin(Scalar(only)),
            "sinh" or "cosh" or "tanh" => Hyperbolic(name, Scalar(only)),
            "exp" => Expr.Exp(Scalar(only)),
            "sqrt" => Expr.Sqrt(Scalar(only)),
            "det" => Evaluate(only).Determinant(),
            "bars" when Evaluate(only) is { IsScalar: false } matrix => matrix.Determinant(),
            "tr" or "trace" => Evaluate(only).Trace,
            "inv" or "inverse" => Raise(Evaluate(only), -1),
            "transpose" => Evaluate(only).Transpose,
            _ => throw new UnsupportedException(
                name == "bars" ? "an absolute value is outside what can be decided" : $"the function '{name}' is not known"
            ),
        };
    }

    /// <summary>Joins cells that may be blocks, among them a bare 0 or I.</summary>
    private protected ExprMatrix Assemble(ExprMatrix[][] cells)
    {
        var all = cells.SelectMany(row => row).ToList();
        bool isRegular = cells.All(row => row.Length == cells[0].Length);
        bool hasIdentity = all.Any(IsIdentityMultiple);
        bool hasOnlyBareBlocks = hasIdentity && all.All(cell => cell.IsScalar);
        int largestSquare = all.Max(cell => Math.Min(cell.Rows, cell.Columns));
        int side = hasIdentity ? largestSquare : 1;

        int Extent(IEnumerable<int> sizes, int otherwise) =>
            hasOnlyBareBlocks ? BlockSide
            : sizes.Max() is > 1 and var size ? size
            : otherwise;

        ExprMatrix Joined(ExprMatrix[] row)
        {
            if (!isRegular)
                return ExprMatrix.Beside(row);

            // A row of bare zeros is as high as the blocks beside it are.
            int height = Extent(row.Select(cell => cell.Rows), row.All(cell => cell.IsZero) ? largestSquare : side);
            int Width(int column) => Extent(cells.Select(other => other[column].Columns), side);
            return ExprMatrix.Beside([.. row.Select((cell, column) => Fit(cell, height, Width(column)))]);
        }

        return ExprMatrix.Stack([.. cells.Select(Joined)]);
    }

    /// <summary>The product of two values, either of which may be a number.</summary>
    protected virtual ExprMatrix Multiply(ExprMatrix a, ExprMatrix b) =>
        (b.IsScalar || !IsIdentityMultiple(a) ? a : Fit(a, 1, 1)) * (a.IsScalar || !IsIdentityMultiple(b) ? b : Fit(b, 1, 1));

    private static Expr Hyperbolic(string name, Expr x)
    {
        var growing = Expr.Exp(x);
        var decaying = Expr.Exp(-x);
        return name switch
        {
            "sinh" => (growing - decaying) / 2,
            "cosh" => (growing + decaying) / 2,
            _ => (growing - decaying) / (growing + decaying),
        };
    }

    private static bool IsIdentityMultiple(ExprMatrix value) => value.IsScalar && value[0, 0].Numerator.Lowest[Identity].Sign > 0;

    /// <summary>Inverts a product factor by factor, which keeps the denominator as a list that can cancel.</summary>
    private ExprMatrix Reciprocal(Node node) =>
        node switch
        {
            Product product => product.Factors.Select(Reciprocal).Aggregate((a, b) => b * a),
            Power { Base: not Name { Text: "e" }, Exponent: Number { Value.IsInteger: true } } power => Raise(
                Evaluate(power.Base),
                -Exactly(power.Exponent)
            ),
            _ => Raise(Evaluate(node), -1),
        };
}
