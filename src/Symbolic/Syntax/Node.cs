using System.Diagnostics.CodeAnalysis;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>A formula as it is written. Every reader produces this tree, and every printer and the compiler consume it.</summary>
public abstract record Node
{
    /// <summary>Where the node stands in its source, if it was read from one.</summary>
    public int Start { get; init; }

    /// <summary>The offset after it.</summary>
    public int End { get; init; }

    /// <summary>The nodes directly below it, in reading order.</summary>
    public IEnumerable<Node> Children =>
        this switch
        {
            Sum sum => sum.Terms,
            Product product => product.Factors,
            Negation negation => [negation.Operand],
            Quotient quotient => [quotient.Above, quotient.Below],
            Power power => [power.Base, power.Exponent],
            Call call => call.Arguments.Prepend(call.Function),
            Element element => element.Indices.Prepend(element.Matrix),
            Grid grid => grid.Rows.SelectMany(row => row),
            _ => [],
        };

    /// <summary>A whole number.</summary>
    public static implicit operator Node(int value) => value < 0 ? new Negation(new Number(-value)) : new Number(value);

    /// <summary>A flat sum.</summary>
    public static Node operator +(Node a, Node b) => new Sum([.. (a as Sum)?.Terms ?? [a], b]);

    /// <summary>A flat sum, with the second negated.</summary>
    public static Node operator -(Node a, Node b) => a + new Negation(b);

    /// <summary>A flat product.</summary>
    public static Node operator *(Node a, Node b) => Multiply([a, b]);

    /// <summary>The sum of any number of terms.</summary>
    public static Node Add(IReadOnlyList<Node> terms) =>
        terms.Count switch
        {
            0 => 0,
            1 => terms[0],
            _ => new Sum([.. terms]),
        };

    /// <summary>A flat product without factors of one.</summary>
    internal static Node Multiply(IEnumerable<Node> factors)
    {
        Node[] flat = [.. factors.SelectMany(f => (f as Product)?.Factors ?? [f]).Where(f => f is not Number number || number.Value != 1)];
        return flat.Length switch
        {
            0 => 1,
            1 => flat[0],
            _ => new Product(flat),
        };
    }

    /// <summary>A power, or the value itself for an exponent of 1.</summary>
    public static Node Raise(Node value, int exponent) => exponent == 1 ? value : new Power(value, exponent);

    /// <summary>A function of some arguments.</summary>
    public static Call Apply(string function, params Node[] arguments) => new(new Name(function), arguments);

    /// <summary>The tree with each node replaced for which the function gives another.</summary>
    public Node Replace(Func<Node, Node?> replacement)
    {
        Node[] All(Node[] nodes) => Array.ConvertAll(nodes, node => node.Replace(replacement));
        return replacement(this)
            ?? this switch
            {
                Sum sum => sum with { Terms = All(sum.Terms) },
                Product product => product with { Factors = All(product.Factors) },
                Negation negation => negation with { Operand = negation.Operand.Replace(replacement) },
                Quotient quotient => new Quotient(quotient.Above.Replace(replacement), quotient.Below.Replace(replacement)),
                Power power => new Power(power.Base.Replace(replacement), power.Exponent.Replace(replacement)),
                Call call => call with { Arguments = All(call.Arguments) },
                Element element => element with { Matrix = element.Matrix.Replace(replacement) },
                Grid grid => grid with { Rows = Array.ConvertAll(grid.Rows, All) },
                _ => this,
            };
    }

    /// <summary>This node and all below it, in reading order.</summary>
    public IEnumerable<Node> Descendants()
    {
        var pending = new Stack<Node>([this]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            foreach (var child in node.Children.Reverse())
                pending.Push(child);
        }
    }
}

/// <summary>An exact number that is not negative.</summary>
public sealed record Number(Rational Value) : Node
{
    /// <summary>The literal, if it was read from one. Its last digit tells how far it was rounded.</summary>
    public string? Digits { get; init; }
}

/// <summary>A rounded constant in generated code.</summary>
internal sealed record Real(double Value) : Node;

/// <param name="Text">Greek is spelt out and a subscript follows an underscore: Phi_rv, omega, Deltat_12.</param>
public sealed record Name(string Text) : Node
{
    /// <summary>The <see cref="Variable"/> of a derivative that is written with primes.</summary>
    public const string Prime = "'";

    /// <summary>Stands for a value that is given case by case.</summary>
    public const string Cases = "(cases)";

    /// <summary>The order of the derivative, written with dots, primes or d/dt.</summary>
    public int Dots { get; init; }

    /// <summary>What the derivative is by: null for the time t, <see cref="Prime"/>, or a name.</summary>
    public string? Variable { get; init; }

    /// <summary>Whether this is a physical unit, and no variable.</summary>
    public bool IsUnit { get; init; }

    /// <summary>"+" or "-" for just after or before an impulse.</summary>
    public string Side { get; init; } = "";

    /// <summary>Whether it is set in bold, or has an arrow, as a vector is.</summary>
    public bool IsBold { get; init; }

    /// <summary>The name with its derivatives and its side.</summary>
    public string Key => Text + new string('\'', Dots) + Side;
}

/// <summary>Two or more terms. One that is subtracted is a <see cref="Negation"/>.</summary>
public sealed record Sum(Node[] Terms) : Node;

/// <summary>A minus sign and its operand.</summary>
public sealed record Negation(Node Operand) : Node;

/// <summary>Two or more factors.</summary>
public sealed record Product(Node[] Factors) : Node;

/// <summary>A fraction.</summary>
public sealed record Quotient(Node Above, Node Below) : Node;

/// <summary>A base and its exponent.</summary>
public sealed record Power(Node Base, Node Exponent) : Node;

/// <summary>A function, or an operation such as a derivative, with its arguments.</summary>
[SuppressMessage("Naming", "CA1716", Justification = "It is the usual name, and a keyword only in Visual Basic.")]
public sealed record Call(Name Function, Node[] Arguments) : Node;

/// <summary>An entry of a matrix.</summary>
public sealed record Element(Node Matrix, Node[] Indices) : Node;

/// <summary>A matrix literal, whose cells may be blocks.</summary>
public sealed record Grid(Node[][] Rows) : Node
{
    /// <summary>Written on one line with commas, which people do for a column as often as for a row.</summary>
    internal bool IsList { get; init; }
}
