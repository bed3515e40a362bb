namespace SymbolicRendezvous.Symbolic;

// Written mathematics: implicit products, accents, scripts, and functions without brackets.
internal sealed partial class Parser
{
    private bool StartsOperand =>
        Next.Kind is TokenKind.Name or TokenKind.Number
        || Next.Depth > 0
        || (Next.Kind == TokenKind.Symbol && Next.Text is "frac" or "dot" or "ddot" or "hat" or "bar" or "tilde");

    private static bool IsInstant(Node node) =>
        node.Descendants().All(inner => inner is not (Call or Grid) && (inner is not Name name || Vocabulary.IsTime(name.Text)));

    /// <summary>Whether brackets after a name hold its argument, as in Φ(a + b) and x(t), and not a factor, as in n(1 − c).</summary>
    private static bool TakesArguments(Name name, Node[] items)
    {
        var inner = items.SelectMany(item => item.Descendants()).ToList();
        if (Vocabulary.Matrix(name.Text) is not null || name.Text is "Gamma" or "Q_d")
            return !inner.Any(node =>
                node is Call or Grid || (node is Name other && (StateName.Of(other) ?? (object?)Vocabulary.Matrix(other.Text)) is not null)
            );
        if ((Vocabulary.IsRate(name.Text) || Vocabulary.IsTime(name.Text)) && !name.IsBold && name.Text != "T")
            return false;
        return StateName.Of(name) is not null
            ? items is [var instant] && IsInstant(instant)
            : items.Length > 1
                || (items[0] is Name or Number { Value.IsZero: true } && IsInstant(items[0]))
                || (char.IsUpper(name.Text[0]) && IsInstant(items[0]) && inner.OfType<Name>().Any());
    }

    private static Node Differentiate(Node operand, int order) =>
        operand switch
        {
            Name name => name with { Dots = name.Dots + order },
            Call call when !Vocabulary.IsFunction(call.Function.Text) => call with
            {
                Function = call.Function with { Dots = call.Function.Dots + order },
            },
            Grid grid => grid with { Rows = [.. grid.Rows.Select(row => row.Select(cell => Differentiate(cell, order)).ToArray())] },
            _ => Enumerable.Range(0, order).Aggregate(operand, (inner, _) => Node.Apply("diff", inner)),
        };

    private Node MathPrimary()
    {
        if (!StartsOperand && !Next.Is("|"))
            throw Unexpected();
        var token = tokens[at++];
        switch (token.Kind == TokenKind.Symbol ? token.Text : "")
        {
            case "begin":
                return new Grid(Rows("end", "&", "\n"));
            case "frac":
                return Fraction(Nested(), Nested());
            case "|":
                return Node.Apply("bars", Items("|"));
            case "dot" or "ddot":
                return Differentiate(Nested(), token.Text.Length - 2);
            case "hat" or "bar" or "tilde":
                return Nested() is Name accented
                    ? accented with
                    {
                        Text = token.Text + accented.Text,
                    }
                    : throw new UnsupportedException("an accent stands on more than a letter");
        }
        if (Vocabulary.IsFunction(token.Text))
            return Function(token.Text);
        if (
            token.Text is "Delta" or "delta"
            && (Next.Kind == TokenKind.Name || Next.Text is "dot" or "ddot" or "{")
            && Next.Before < Spacing.Thin
            && !Vocabulary.IsFunction(Next.Text)
            && (dialect == Dialect.Latex || Next.Before == Spacing.None || Next.Text is "t" or "v")
        )
        {
            int mark = at;
            if (
                Nested() is Name letter
                && letter with { Text = token.Text + letter.Text } is var changed
                && (Vocabulary.IsTime(letter.Text) || StateName.Of(changed) is not null)
            )
                return changed;
            at = mark;
        }
        if (dialect == Dialect.Plain && token.Text[0] == 'd' && Next.Is("/") && Ahead(1).Text == "dt")
        {
            at += 2;
            return Differentiate(token.Text == "d" ? Postfix() : new Name(token.Text[1..]), 1);
        }
        return new Name(token.Text) { IsBold = token.IsBold };
    }

    private Node Nested()
    {
        Deepen();
        return Primary();
    }

    /// <summary>A quotient, or Leibniz's notation for a time derivative.</summary>
    private Node Fraction(Node above, Node below)
    {
        int order = below switch
        {
            Product { Factors: [Name { Text: "d" }, Name time] } when Vocabulary.IsTime(time.Text) => 1,
            Product { Factors: [Name { Text: "d" }, Power { Base: Name time, Exponent: Number { Value: var two } }] }
                when Vocabulary.IsTime(time.Text) && two == 2 => 2,
            _ => 0,
        };
        var factors = (above as Product)?.Factors ?? [above];
        if (order == 0 || (order == 2 ? (factors[0] as Power)?.Base : factors[0]) is not Name { Text: "d" })
            return new Quotient(above, below);
        return Differentiate(factors.Length > 1 ? Node.Multiply(factors[1..]) : Multiplicative(), order);
    }

    private Node Function(string name)
    {
        var exponent = Accept("^") ? Exponent() : null;
        if (exponent is Negation)
            throw new UnsupportedException($"{name} with a negative power may mean its inverse function");
        bool bracketed = Next.Depth > 0 && !Next.Is("begin");
        var call =
            name is "diag" && Accept("(")
                ? Node.Apply(name, Items(")"))
                : Node.Apply(
                    name,
                    bracketed || name == "sqrt" || Next.Is("begin") ? Nested()
                        : name is "det" or "tr" ? Postfix()
                        : BareAngle()
                );
        return exponent is null ? call : new Power(call, exponent);
    }

    /// <summary>The argument in sin 2nt: a number, then at most a rate and a time.</summary>
    private Node BareAngle()
    {
        int first = at;
        List<Node> factors = [Postfix()];
        while (!StartsNextCell && (Next.Kind == TokenKind.Name || Next.Is("(") || Next.Is("{")) && !Vocabulary.IsFunction(Next.Text))
        {
            var names = factors.SelectMany(factor => factor.Descendants()).OfType<Name>().ToList();
            bool lacksTime = names.All(name => Vocabulary.IsRate(name.Text));
            bool mayGoOn = names is [var only] && !Vocabulary.IsTime(only.Text) && Next.Before < Spacing.Thin && factors[^1] is Name;
            int mark = at;
            if (!lacksTime && !mayGoOn)
                break;
            var factor = Postfix();
            if (
                factor is Name name
                    ? StateName.Of(name) is null && (lacksTime || Vocabulary.IsTime(name.Text))
                    : lacksTime && IsInstant(factor)
            )
            {
                factors.Add(factor);
                continue;
            }
            at = mark;
            break;
        }
        Node angle = factors.Count == 1 ? factors[0] : Spanning(first, new Product([.. factors]));
        return otherReading && Accept("/") ? Spanning(first, new Quotient(angle, Postfix())) : angle;
    }

    /// <summary>What follows a slash: a/2n usually means a/(2n), while 2/n sin nt usually means (2/n) sin nt.</summary>
    private Node Divisor()
    {
        int first = at;
        List<Node> factors = [Unary()];
        bool joined = factors[0] is Number && Next is { Kind: TokenKind.Name, Before: Spacing.None } && Vocabulary.IsRate(Next.Text);
        if (joined != otherReading && StartsOperand && !StartsNextCell)
            factors.Add(Postfix());
        return factors.Count == 1 ? factors[0] : Spanning(first, new Product([.. factors]));
    }

    private Node Exponent()
    {
        int first = at;
        Deepen();
        if (dialect == Dialect.Latex || Next.Is("{"))
            return Primary();
        bool negative = Accept("-");
        var size = Primary();
        if (Accept("^"))
            size = new Power(size, Exponent());
        return negative ? Spanning(first, new Negation(size)) : size;
    }

    private Node? MathSuffix(Node node)
    {
        if (Next.Kind == TokenKind.Subscript)
        {
            string script = tokens[at++].Text;
            return Scripted(node, script);
        }
        if (Accept("'"))
            return Differentiate(node, 1);
        if (Accept("^"))
            return Superscript(node);
        if (
            dialect == Dialect.Plain
            && Next is { Text: "[", Before: Spacing.None }
            && Ahead(1).Kind == TokenKind.Number
            && Ahead(2).Is(",")
            && node is Name or Call
        )
        {
            at++;
            return new Element(node, Items("]"));
        }

        // In Φ⁻¹(t) the argument belongs to the name under the exponent.
        var owner = node switch
        {
            Power power => power.Base,
            Call { Function.Text: "transpose" } call => call.Arguments[0],
            _ => node,
        };
        if (
            owner is not Name name
            || !Next.Is("(")
            || (owner != node && Vocabulary.Matrix(name.Text) is null && !char.IsUpper(name.Text[0]))
        )
            return null;
        int mark = at++;
        var items = Items(")");
        if (!TakesArguments(name, items))
        {
            at = mark;
            return null;
        }
        var applied = new Call(name, items) { Start = name.Start, End = tokens[at - 1].End };
        return node switch
        {
            Power power => power with { Base = applied },
            Call call => call with { Arguments = [applied] },
            _ => applied,
        };
    }

    private Node Scripted(Node node, string script)
    {
        bool wasBracketed = tokens[at - 2].Is("]") || tokens[at - 2].Is(")");
        string[] indices = script.Contains(',') ? script.Split(',') : [.. script.Select(digit => digit.ToString())];
        return node switch
        {
            _ when wasBracketed && indices is [[>= '1' and <= '9'], [>= '1' and <= '9']] => new Element(
                node,
                [.. indices.Select(index => (Node)(index[0] - '0'))]
            ),
            Name name when script.Length > 0 => name with { Text = $"{name.Text}_{script}" },
            Power { Base: Name } power => power with { Base = Scripted(power.Base, script) },
            Call { Function.Text: "transpose", Arguments: [Name inner] } call => call with { Arguments = [Scripted(inner, script)] },
            Number { Value.IsZero: true } => node,
            _ => throw new UnsupportedException($"cannot read the subscript '{script}' here"),
        };
    }

    private Node Superscript(Node node)
    {
        bool braced = Next.Is("{") && Ahead(2).Is("}");
        Token script = Ahead(braced ? 1 : 0),
            after = Ahead(1);
        bool isSide =
            script.Text is "+" or "-"
            && node is Name
            && (
                braced
                || after.Before != Spacing.None
                || (after.Kind == TokenKind.Symbol && !after.Is("("))
                || after.Kind == TokenKind.Subscript
            );
        bool isTranspose = script.Text == "T" && node is not Name { Text: "e" };
        if (!isSide && !isTranspose && !script.Is("'"))
        {
            // Φ^{-T}
            if (!(Next.Is("{") && after.Is("-") && Ahead(2).Text == "T" && Ahead(3).Is("}")) || node is Name { Text: "e" })
                return new Power(node, Exponent());
            at += 4;
            return Node.Apply("transpose", new Power(node, -1));
        }
        at += braced ? 3 : 1;
        return isSide ? (Name)node with { Side = script.Text }
            : isTranspose ? Node.Apply("transpose", node)
            : Differentiate(node, 1);
    }
}
