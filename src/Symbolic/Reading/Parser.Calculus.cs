namespace SymbolicRendezvous.Symbolic.Syntax;

// Functions, fractions, derivatives and integrals.
public sealed partial class Parser
{
    private bool StartsDifferential =>
        Next.Kind == TokenKind.Name && (Next.Text == "d" ? Ahead(1).Kind == TokenKind.Name : Next.Text is "dt" or "ds" or "dtau");

    /// <param name="operand">What is differentiated.</param>
    /// <param name="order">How many times.</param>
    /// <param name="variable">As <see cref="Name.Variable"/>.</param>
    private static Node Differentiate(Node operand, int order, string? variable) =>
        operand switch
        {
            Name name when name.Dots == 0 || name.Variable == variable => name with { Dots = name.Dots + order, Variable = variable },
            Call call when !Vocabulary.IsOperation(call.Function.Text) && Differentiate(call.Function, order, variable) is Name function =>
                call with
                {
                    Function = function,
                },
            Grid grid => grid with
            {
                Rows = [.. grid.Rows.Select(row => row.Select(cell => Differentiate(cell, order, variable)).ToArray())],
            },
            _ => Enumerable.Range(0, order).Aggregate(operand, (inner, _) => Node.Apply("diff", inner, new Name(variable ?? "t"))),
        };

    /// <summary>What SymPy writes as a call, and the O of a series.</summary>
    private static Node Printed(string function, Node[] items) =>
        (function, items) switch
        {
            ("Matrix", [Grid { IsList: true, Rows: [var cells] }]) => new Grid([.. cells.Select(cell => new[] { cell })]),
            ("Matrix", [var only]) => only,
            ("Rational", [var above, var below]) => new Quotient(above, below),
            ("Derivative", [var operand, Grid { Rows: [[Name variable, Number { Value: { IsInteger: true, Bits: < 4 } order }]] }]) =>
                Differentiate(operand, (int)order.Numerator, VariableOf(variable)),
            ("Derivative", [var operand, .. var variables]) when variables.All(variable => variable is Name) => variables.Aggregate(
                operand,
                (inner, variable) => Differentiate(inner, 1, VariableOf((Name)variable))
            ),
            _ => Node.Apply(function, items),
        };

    private static string? VariableOf(Name name) => name.Text == "t" ? null : name.Text;

    /// <summary>Takes the d or ∂ off the front of one half of a fraction, as in d²x, dt² or ∂H.</summary>
    private static (string Operator, int Order, Node? Operand)? Differential(Node half)
    {
        var factors = (half as Product)?.Factors ?? [half];
        int order = 1;
        var head = factors[0];
        if (head is Power { Exponent: Number { Value: { IsInteger: true, Bits: < 3 } power } } raised)
            (head, order) = (raised.Base, (int)power.Numerator);
        if (
            head is Call { Arguments: var arguments, Function: { Text: ['d', _, ..] } function }
            && !Vocabulary.IsOperation(function.Text)
            && factors.Length == 1
        )
            return ("d", order, new Call(function with { Text = function.Text[1..] }, arguments));
        if (head is Call { Function.Text: "d" or "∂", Arguments: [var only] } applied && factors.Length == 1)
            return (applied.Function.Text, order, only);
        if (head is not Name { Dots: 0 } name)
            return null;
        if (name.Text is "d" or "∂")
            return (name.Text, order, factors.Length == 1 ? null : Node.Multiply(factors[1..]));
        bool isJoined =
            factors.Length == 1
            && name.Text is ['d', _, ..]
            && !name.Text.StartsWith("delta", StringComparison.Ordinal)
            && name.Text[1] != '_';
        return isJoined ? ("d", order, name with { Text = name.Text[1..] }) : null;
    }

    private Node Prefixed(string prefix) =>
        prefix switch
        {
            "frac" => Fraction(Nested(), Nested()),
            "root" when Nested() is var degree => new Power(Nested(), new Quotient(1, degree)),
            "dot" or "ddot" or "dddot" => Differentiate(Nested(), prefix.Length - 2, null),
            "integral" => Integral([Nested(), Nested()]),
            "antiderivative" => Integral([]),
            "big" => Node.Apply("big", new Name(tokens[at++].Text), Multiplicative()),
            _ => Accented(prefix, Nested()),
        };

    /// <summary>A quotient, or Leibniz's notation for a derivative.</summary>
    private Node Fraction(Node above, Node below)
    {
        if (habits.IsLiteral && markup == Markup.Plain)
            return new Quotient(above, below);
        if (above is Negation negation && Differential(negation.Operand) is not null)
            return new Negation(Fraction(negation.Operand, below));
        if (
            Differential(below) is not var (kind, joinedOrder, rest)
            || (rest as Power)?.Base is var raised && (raised ?? rest) is not Name variable
        )
            return new Quotient(above, below);

        // In 2n dx/dt the derivative is only the end of what stands before the slash.
        var factors = (above as Product)?.Factors ?? [above];
        int start = Array.FindLastIndex(factors, factor => Differential(factor is Negation minus ? minus.Operand : factor) is not null);
        if (start > 0)
            return new Product([.. factors[..start], Fraction(Node.Multiply(factors[start..]), below)]);
        if (factors is [Negation first, _, ..] && start == 0)
            return new Negation(Fraction(Node.Multiply([first.Operand, .. factors[1..]]), below));
        int order = rest is Power { Exponent: Number { Value: { IsInteger: true, Bits: < 3 } power } } ? (int)power.Numerator : joinedOrder;
        if (Differential(above) is not var (aboveKind, aboveOrder, operand) || aboveKind != kind)
            return new Quotient(above, below);
        if (aboveOrder != order)
            throw new UnsupportedException("a derivative has one order above its line and another below");
        operand ??= Multiplicative();
        if (kind == "d")
            return Differentiate(operand, order, VariableOf(variable));
        return Enumerable.Range(0, order).Aggregate(operand, (inner, _) => Node.Apply("partial", inner, variable));
    }

    /// <summary>The call integral(integrand, variable), with its limits after those if it has any.</summary>
    private Call Integral(Node[] limits)
    {
        Node integrand = StartsDifferential ? 1 : Within(Surroundings.Integral, Additive);
        if (!StartsDifferential)
            throw new UnsupportedException("an integral does not end in its differential");
        string differential = tokens[at++].Text;
        var variable =
            differential == "d" ? Within(Surroundings.Brackets, () => Postfix(takesArguments: false)) : new Name(differential[1..]);
        return Node.Apply("integral", [integrand, variable, .. limits]);
    }

    private Node Function(string name)
    {
        if (name == "atan" && Next is { Text: "2", Before: Spacing.None } && Ahead(1).Is("("))
            at++;
        var exponent = Accept("^") ? Exponent() : null;
        if (exponent is Negation { Operand: Number { Digits: "1" } } && name is "sin" or "cos" or "tan")
            (name, exponent) = ("a" + name, null);
        Node[] arguments;
        if (Accept("("))
            arguments = Items(")");
        else if (Next.Depth > 0 || name == "sqrt")
            arguments = [Nested()];
        else
            arguments = [name is "det" or "tr" ? Postfix() : BareAngle()];

        // In sin{n}t the braces are TeX's, and end nothing.
        if (
            markup == Markup.Latex
            && tokens[at - 1].Is("}")
            && name != "sqrt"
            && arguments is [Name rate]
            && habits.IsRate(rate.Text)
            && habits.IsTime(Next.Text)
        )
            arguments = [new Product([rate, Postfix(takesArguments: false)])];
        var call = Node.Apply(name, arguments);
        return exponent is null ? call : new Power(call, exponent);
    }

    /// <summary>The argument in sin 2nt: numbers, one letter, and whatever else it takes to reach a time.</summary>
    private Node BareAngle()
    {
        int first = at;
        List<Node> factors = [Next.Is("-") ? Unary() : Postfix(takesArguments: false)];
        while (
            CanExtendAngle
            && factors.All(factor => factor is Number or Name { Text: "pi" })
            && (factors[^1] is Number || Next.Before < Spacing.Thin)
        )
        {
            int mark = at;
            var factor = Postfix(takesArguments: false);
            if (factors[^1] is Name && !(factor is Name name && StateName.Of(name) is null))
            {
                at = mark;
                break;
            }
            factors.Add(factor);
        }
        factors.AddRange(RestOfAngle(factors));
        var angle = ProductOf(first, factors);
        bool isShareOfPi = factors[^1] is Name { Text: "pi" } && Next.Is("/") && Ahead(1).Kind == TokenKind.Number;
        return habits.HasOtherSlash != isShareOfPi && Accept("/") ? Spanning(first, new Quotient(angle, Postfix())) : angle;
    }

    private bool CanExtendAngle =>
        !StartsNextCell
        && StartsOperand
        && (Next.Kind is TokenKind.Name or TokenKind.Unit || Next.Is("(") || Next.Is("{"))
        && !Vocabulary.IsFunction(Next.Text);

    /// <summary>The factors up to the time that a rate needs, or the rate that follows a time; none if there is no such thing.</summary>
    private List<Node> RestOfAngle(List<Node> soFar)
    {
        var names = soFar.SelectMany(factor => factor.Descendants()).OfType<Name>().ToList();
        bool hasRate = names.Any(name => habits.IsRate(name.Text));
        bool hasTime = names.Any(name => habits.IsTime(name.Text));
        int mark = at;
        var more = new List<Node>();
        while (more.Count < 2 && !(hasRate && hasTime) && CanExtendAngle && (hasRate || Next.Before < Spacing.Thin))
        {
            more.Add(Postfix(takesArguments: false));
            if (
                hasTime
                    ? more[^1] is Name rate && habits.IsRate(rate.Text)
                    : IsInstant(more[^1]) && more[^1] is not Number && (hasRate || more[^1] is Name)
            )
                return more;
            if (hasTime || more[^1] is not Name name || StateName.Of(name) is not null)
                break;
        }

        // In cos na, the letter that touches the rate is the time, whatever it is called.
        at = mark;
        bool touchesRate =
            hasRate
            && !hasTime
            && Next.Kind == TokenKind.Name
            && Next.Before <= (markup == Markup.Latex ? Spacing.Blank : Spacing.None)
            && more is [Name letter, ..]
            && StateName.Of(letter) is null;
        return touchesRate && names.All(name => habits.IsRate(name.Text)) ? [Postfix(takesArguments: false)] : [];
    }
}
