namespace SymbolicRendezvous.Symbolic;

// Source code: qualified names, calls, indexing, slices and each language's own operators.
internal sealed partial class Parser
{
    private static readonly HashSet<string> Libraries =
    [
        "np",
        "numpy",
        "math",
        "Math",
        "MathF",
        "StrictMath",
        "FastMath",
        "std",
        "System",
        "sp",
        "sym",
        "sympy",
        "scipy",
        "jnp",
        "torch",
        "linalg",
        "la",
        "Eigen",
    ];

    /// <summary>Whether C's rules make this an integer, so that dividing it by another drops the remainder.</summary>
    private static bool IsWhole(Node node) =>
        node switch
        {
            Number number => number.IsDigitsOnly,
            Call call => call.Function.Text == "trunc",
            _ => node is Sum or Product or Negation && node.Children.All(IsWhole),
        };

    private Node CodeOperation(string op, Node left, Node right) =>
        op switch
        {
            "/" when dialect == Dialect.CFamily && IsWhole(left) && IsWhole(right) => Node.Apply("trunc", new Quotient(left, right)),
            "/" when dialect == Dialect.Matlab => new Quotient(left, right),
            "/" or "./" => Node.Apply("rdivide", left, right),
            "\\" => new Product([Node.Apply("inv", left), right]),
            _ => Node.Apply("times", left, right),
        };

    private Node CodePrimary()
    {
        if (Next.Kind == TokenKind.Prose)
        {
            at++;
            return new Name("(text)");
        }
        if (Next.Kind != TokenKind.Name)
            throw Unexpected();
        if (dialect == Dialect.CFamily && Next.Text == "new")
            return Construction();
        while (Libraries.Contains(Next.Text) && Ahead(1).Is(".") && Ahead(2).Kind == TokenKind.Name)
            at += 2;
        return new Name(tokens[at++].Text);
    }

    /// <summary>new double[6, 6], new double[6][6], new[,] { … } or new Matrix(…).</summary>
    private Node Construction()
    {
        at++;
        string type = "";
        while (Next.Kind == TokenKind.Name || Next.Is("."))
            type = tokens[at++].Text;
        if (!Next.Is("["))
            return new Name(type);
        var sizes = new List<Node>();
        while (Accept("["))
        {
            while (Accept(",")) { }
            sizes.AddRange(Items("]"));
        }
        return Next.Is("{") ? Brackets() : Node.Apply("zeros", [.. sizes]);
    }

    private Node? CodeSuffix(Node node)
    {
        if (dialect == Dialect.CFamily && node is Name { Text: "double" or "float" } && tokens[at - 1].Is(")"))
            return Node.Apply("double", Unary());
        if (Accept("'"))
            return Node.Apply("transpose", node);
        if (node is Name name && Accept("("))
            return new Call(name, Items(")"));
        if (dialect != Dialect.Matlab && Accept("["))
            return new Element(node, Items("]"));
        if (dialect == Dialect.Python && Accept("**"))
            return Node.Apply("pow", node, Unary());
        if (dialect == Dialect.Matlab && (Next.Is("^") || Next.Is(".^")))
        {
            bool byEntry = tokens[at++].Text == ".^",
                negative = Accept("-");
            var exponent = Primary();
            if (exponent is Name function && Next.Before == Spacing.None && Accept("("))
                exponent = new Call(function, Items(")"));
            if (negative)
                exponent = new Negation(exponent);
            return byEntry ? Node.Apply("pow", node, exponent) : new Power(node, exponent);
        }
        if (!Next.Is(".") || Ahead(1).Kind != TokenKind.Name)
            return null;
        string member = Ahead(1).Text;
        at += 2;
        return Accept("(") ? Node.Apply("." + member, [node, .. Items(")")])
            : member == "T" && node is not Name { Text: "self" or "this" or "obj" } ? Node.Apply("transpose", node)
            : node is Name owner ? owner with { Text = $"{owner.Text}.{member}" }
            : throw new UnsupportedException($"cannot read the member '{member}'");
    }

    /// <summary>An expression, or from:to as a call of ":" in which an empty name marks an open end.</summary>
    private Node Slice()
    {
        var from = Next.Is(":") ? new Name("") : Additive();
        return Accept(":") ? Node.Apply(":", from, Next.Is(",") || Next.Depth < 0 ? new Name("") : Additive()) : from;
    }

    /// <summary>Only a keyword argument that cannot change the values, such as dtype=float, may be passed over.</summary>
    private void SkipKeywordArgument()
    {
        if (Next.Text is not ("dtype" or "device" or "copy"))
            throw new UnsupportedException($"cannot follow the argument '{Next.Text}='");
        at += 2;
        Additive();
    }
}
