namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A formula as trees: its sides, with the relations between them.</summary>
internal sealed class Chain
{
    public Chain(int index, WrittenFormula written, Habits habits)
    {
        Index = index;
        Written = written;
        Fault = written.Fault;
        Relations = written.Statement?.Relations ?? [];
        var sides = new List<Node?>();
        foreach (var tokens in written.Statement?.Sides ?? [])
        {
            try
            {
                sides.Add(Parser.Parse(tokens, Markup, habits));
            }
            catch (Exception error) when (error is UnsupportedException or InputException)
            {
                sides.Add(null);
                Fault ??= tokens.Count == 0 ? "a side of it is missing" : error.Message;
            }
        }
        Sides = sides;
        Names = [.. sides.OfType<Node>().SelectMany(NamesIn)];
        HasGrid = Nodes.Any(node => node is Grid);
    }

    /// <summary>Its place among the document's formulas.</summary>
    public int Index { get; }

    public WrittenFormula Written { get; }

    /// <summary>Null for a side that cannot be read.</summary>
    public IReadOnlyList<Node?> Sides { get; }

    public IReadOnlyList<Token> Relations { get; }

    /// <summary>Why some of it cannot be read.</summary>
    public string? Fault { get; }

    /// <summary>The names in the sides that can be read.</summary>
    public IReadOnlyList<Name> Names { get; }

    public int Start => Written.Start;

    public Markup Markup => Written.Statement?.Markup ?? Markup.Latex;

    public bool IsEquation => Relations.Count > 0 && Relations.All(relation => relation.Text is "=" or "≈");

    /// <summary>Every node of the sides that can be read.</summary>
    public IEnumerable<Node> Nodes => Sides.OfType<Node>().SelectMany(side => side.Descendants());

    /// <summary>What stands in exp(…), and above e.</summary>
    public IEnumerable<Node> Exponents =>
        Nodes
            .Select(node =>
                node switch
                {
                    Call { Function.Text: "exp" } call => call.Arguments[0],
                    Power { Base: Name { Text: "e" } } power => power.Exponent,
                    _ => null,
                }
            )
            .OfType<Node>();

    /// <summary>Whether a vector or matrix is written out in it.</summary>
    public bool HasGrid { get; }

    public bool HasSecondDerivative => Names.Any(name => name.Dots == 2);

    /// <summary>The terms of a sum; anything else is its own one term.</summary>
    public static Node[] TermsOf(Node side) => (side as Sum)?.Terms ?? [side];

    /// <summary>The names of quantities in a tree: those of functions and units are left out.</summary>
    public static IEnumerable<Name> NamesIn(Node node) =>
        node.Descendants().OfType<Name>().Where(name => !name.IsUnit && !Vocabulary.IsOperation(name.Text));

    /// <summary>The name, if a side is nothing but one, with or without arguments.</summary>
    public static Name? LoneName(Node? side) =>
        side switch
        {
            Name { IsUnit: false } name => name,
            Call call when !Vocabulary.IsOperation(call.Function.Text) => call.Function,
            _ => null,
        };

    /// <summary>Whether a side holds only numbers, units and π.</summary>
    public static bool IsNumeric(Node? side) => side is not null && NamesIn(side).All(name => name.Text == "pi");

    public static bool Calls(Node node, params string[] functions) =>
        node.Descendants().Any(inner => inner is Call call && functions.Contains(call.Function.Text));

    /// <summary>The whole as one tree, for typesetting; null unless all of it can be read.</summary>
    public Node? AsTree() =>
        Fault is not null || Sides.Count == 0
            ? null
            : new Call(
                new("relation"),
                [Sides[0]!, .. Relations.Zip(Sides.Skip(1)).SelectMany(link => new[] { new Name(link.First.Text), link.Second! })]
            );
}
