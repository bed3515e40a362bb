namespace SymbolicRendezvous.Symbolic.Syntax;

// Names, with their accents, scripts and arguments.
public sealed partial class Parser
{
    private Node Named(Token token)
    {
        bool hasArgument = StartsOperand || (Next.Is("^") && token.Text is "sin" or "cos" or "tan" or "sinh" or "cosh" or "tanh");
        if (Vocabulary.IsFunction(token.Text) && (hasArgument || !habits.IsLiteral))
            return Function(token.Text);
        if (Next.Is("(") && token.Text is "O" or "Matrix" or "Derivative" or "Rational")
        {
            at++;
            return Printed(token.Text, Items(")"));
        }
        return (token.Text is "Delta" or "delta" ? Increment(token) : null) ?? new Name(token.Text) { IsBold = token.IsBold };
    }

    /// <summary>δx or Δt, as one name.</summary>
    private Name? Increment(Token prefix)
    {
        bool startsLetter = Next.Kind == TokenKind.Name || Next.Text is "dot" or "ddot" or "{" or "hat" or "bar" or "tilde" or "\u0307";
        bool isClose = markup == Markup.Latex ? Next.Before < Spacing.Wide : Next.Before == Spacing.None || Next.Text is "t" or "v";
        if (!startsLetter || !isClose || Vocabulary.IsFunction(Next.Text))
            return null;
        int mark = at;
        bool isSpaced = Next.Before == Spacing.Thin;
        if (
            Nested() is Name letter
            && letter with { Text = prefix.Text + letter.Text, IsBold = letter.IsBold || prefix.IsBold } is var joined
        )
        {
            if (
                habits.IsTime(letter.Text) || StateName.Of(joined) is not null
                    ? habits.JoinsIncrements || !isSpaced
                    : habits.JoinsIncrements && !isSpaced
            )
                return joined;
        }
        at = mark;
        return null;
    }

    private static Node Accented(string accent, Node operand) =>
        operand switch
        {
            Name name => name with { Text = accent + name.Text },
            Call call when !Vocabulary.IsFunction(call.Function.Text) => call with { Function = (Name)Accented(accent, call.Function) },
            _ => throw new UnsupportedException("an accent stands on more than a letter"),
        };

    private Node? Suffix(Node node)
    {
        if (Next.Kind == TokenKind.Subscript)
            return Scripted(node, tokens[at++].Text);
        if (Accept("'"))
            return Differentiate(node, 1, Name.Prime);
        if (Accept("\u0307"))
            return Differentiate(node, 1, null);
        if (Accept("^"))
            return Superscript(node);
        if (Next.Is("|") && Ahead(1).Kind == TokenKind.Subscript && around != Surroundings.Bars)
        {
            at += 2;
            return Node.Apply("where", node, new Name(tokens[at - 1].Text));
        }
        if (markup == Markup.Plain && Next.Is(".") && Ahead(1) is { Text: "T", Before: Spacing.None })
        {
            at += 2;
            return Node.Apply("transpose", node);
        }
        bool HoldsMatrix() => node.Descendants().Any(inner => inner is Name name && Vocabulary.Matrix(name.Text) is not null);
        if (Next is not { Text: "[", Before: Spacing.None } || !(node is Name or Call || (tokens[at - 1].Is(")") && HoldsMatrix())))
            return null;
        if (Ahead(1).Kind == TokenKind.Number && Ahead(2).Is(","))
        {
            at++;
            return new Element(node, Items("]"));
        }

        // x[k + 1] is x_{k+1}.
        int length =
            Ahead(2).Is("]") ? 1
            : Ahead(4).Is("]") && Ahead(3).Text == "1" ? 3
            : 0;
        if (node is not Name name || length == 0 || Ahead(1).Text is not ("k" or "i" or "j" or [>= '0' and <= '9']))
            return null;
        at += length + 2;
        return Scripted(name, string.Concat(tokens.Skip(at - length - 1).Take(length).Select(token => token.Text)));
    }

    /// <summary>The node with the arguments that follow it. In Φ⁻¹(t) they belong to the name under the exponent.</summary>
    private Node? Applied(Node node)
    {
        var owner = node switch
        {
            Power power => power.Base,
            Call { Function.Text: "transpose" } call => call.Arguments[0],
            _ => node,
        };

        // SymPy puts braces round the brackets, and Mathematica has square ones.
        bool isBraced = Next.Is("{") && Ahead(1).Is("(") && Ahead(3).Is(")") && Ahead(4).Is("}");
        bool isSquare = markup == Markup.Plain && Next is { Text: "[", Before: Spacing.None } && Ahead(1).Text == "t" && Ahead(2).Is("]");
        if (owner is not (Name { IsUnit: false } or Grid { Rows: [[Name], ..] }) || !(Next.Is("(") || isBraced || isSquare))
            return null;
        int mark = at;
        at += isBraced ? 2 : 1;
        var items = Items(isSquare ? "]" : ")");
        at += isBraced ? 1 : 0;
        if (owner is Grid column && items is [Name] && IsInstant(items[0]) && column.Children.All(cell => cell is Name))
            return new Grid([
                .. column.Rows.Select(row =>
                    row.Select(cell => (Node)new Call((Name)cell, items) { Start = cell.Start, End = cell.End }).ToArray()
                ),
            ]);
        if (owner is not Name name || !TakesArguments(name, items, owner != node))
        {
            at = mark;
            return null;
        }

        // The side of an impulse may be written on the time: v(t_0^+).
        if (items is [Name { Side.Length: > 0 } instant])
            (name, items) = (name with { Side = instant.Side }, [instant.Text == "0" ? new Number(0) : instant with { Side = "" }]);
        var applied = new Call(name, items) { Start = name.Start, End = tokens[at - 1].End };
        return node switch
        {
            Power power => power with { Base = applied },
            Call call => call with { Arguments = [applied] },
            _ => applied,
        };
    }

    private bool IsInstant(Node node)
    {
        var names = node.Descendants().OfType<Name>().ToList();
        bool IsTimely(Name name) =>
            habits.IsTime(name.Text) || name.Text is "0" or "k" || (names.Count > 1 && (name.Text == "pi" || habits.IsRate(name.Text)));
        return !node.Descendants().Any(inner => inner is Call or Grid) && names.All(IsTimely);
    }

    /// <summary>Whether brackets after a name hold its argument, as in Φ(a + b) and x(t), and not a factor, as in n(1 − c).</summary>
    private bool TakesArguments(Name name, Node[] items, bool isRaised)
    {
        if (items.Length > 1)
            return !habits.IsRate(name.Text);
        var inner = items[0].Descendants().ToList();
        bool isMatrix = Vocabulary.Matrix(name.Text) is not null || name.Text is "Gamma" or "Q_d";
        if (habits.IsLiteral)
        {
            bool holdsMatrix = inner.Any(node => node is Grid || (node is Name other && Vocabulary.Matrix(other.Text) is not null));
            return isMatrix ? !holdsMatrix : items[0] is Name;
        }
        if (isMatrix)
            return !inner.Any(node =>
                node is Call or Grid
                || (node is Name other && (other.IsBold || StateName.Of(other) is not null || Vocabulary.Matrix(other.Text) is not null))
            );
        if (habits.IsRate(name.Text) || (habits.IsTime(name.Text) && name.Text != "T" && !name.IsBold))
            return items[0] is Name { Text: "t" } && name.Text != "n" && !habits.IsTime(name.Text);

        // Nobody puts one letter, or a zero, in brackets to multiply by it.
        if (items[0] is Name { IsUnit: false } or Number { Value.IsZero: true })
            return true;
        bool isInitialValue = StateName.Of(name) is { Index: "0" } && !name.IsBold;
        bool mayBeFunction = name.IsBold || char.IsUpper(name.Text[0]) || (StateName.Of(name) is not null && !isRaised);
        bool isBareNumber = items[0] is Number && StateName.Of(name) is null;
        bool isAngle = inner.Any(node => node is Name { Text: var text } && habits.IsRate(text)) && items[0] is Sum;
        return mayBeFunction && !isInitialValue && !isBareNumber && !isAngle && IsInstant(items[0]);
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
            Name name when script.Length > 0 && name.Text.Split('^', 2) is var parts => name with
            {
                Text = string.Join('^', parts.Skip(1).Prepend($"{parts[0]}_{script}")),
            },
            Power { Base: Name } power => power with { Base = Scripted(power.Base, script) },
            Call { Function.Text: "transpose", Arguments: [Name inner] } call => call with { Arguments = [Scripted(inner, script)] },
            Number { Value.IsZero: true } or Call { Function.Text: "norm" } or Grid when !script.Contains('=') => node,
            _ => Node.Apply("where", node, new Name(script)),
        };
    }

    private Node Superscript(Node node)
    {
        int length = Next.Is("{") ? tokens.Skip(at + 1).TakeWhile(token => token.Depth == 0).Count() : 1;
        int first = Next.Is("{") ? at + 1 : at;
        bool isBraced = first > at;
        var script = tokens.Skip(first).Take(length).ToList();
        string spelt = isBraced && !Ahead(length + 1).Is("}") ? "" : string.Concat(script.Select(token => token.Text));
        bool isExponential = node is Name { Text: "e", IsBold: false };

        // In plain text, v^- is a side and v^-1 a power.
        var after = Ahead(1);
        bool endsHere =
            isBraced
            || after.Before != Spacing.None
            || after.Kind == TokenKind.Subscript
            || (after.Kind == TokenKind.Symbol && !after.Is("("));
        Node? marked = (node, spelt) switch
        {
            (_, not ("T" or "-T")) when habits.IsLiteral => null,
            (Name name, "+" or "-") when endsHere => name with { Side = spelt },
            (Number { Value.IsZero: true }, "+" or "-") when endsHere => new Name("0") { Side = spelt },
            (Name name, "0") when StateName.Of(name) is { Index: null or "" } => name with { Text = name.Text + "_0" },
            (_, "T") when !isExponential => Node.Apply("transpose", node),
            (_, "-T") when !isExponential => Node.Apply("transpose", new Power(node, -1)),
            (Name name, _) when !isExponential && IsDecoration(script, spelt) => name with
            {
                Text = $"{name.Text}^{spelt.Replace("\\star", "*")}",
            },
            _ => null,
        };
        if (
            node is Name { Dots: 0 } function
            && isBraced
            && Ahead(1).Is("(")
            && Ahead(2).Text is "3" or "4" or "5" or "6"
            && Ahead(3).Is(")")
            && Ahead(4).Is("}")
        )
        {
            // y^{(4)} is a derivative.
            at += 5;
            return Differentiate(function, tokens[at - 3].Text[0] - '0', null);
        }
        if (marked is null)
            return new Power(node, Exponent());
        at = first + length + (isBraced ? 1 : 0);
        return marked;
    }

    /// <summary>A star or a word above a name tells it from others, and is no power.</summary>
    private static bool IsDecoration(List<Token> script, string spelt) =>
        spelt is "*" or "\\star" or "\\dagger"
        || (
            spelt.Length > 1
            && script.All(token => token.Kind is TokenKind.Prose || (token.Kind == TokenKind.Name && !Greek.IsName(token.Text)))
        );

    private Node Exponent()
    {
        int first = at;
        Deepen();
        if (markup == Markup.Latex || Next.Is("{"))
            return Primary();
        bool negative = Accept("-");
        var size = Primary();
        if (Accept("^"))
            size = new Power(size, Exponent());
        return negative ? Spanning(first, new Negation(size)) : size;
    }
}
