namespace SymbolicRendezvous.Symbolic;

/// <summary>Breaks a formula over lines: before a sign where it can, and else between factors. Only what is too wide is taken apart.</summary>
/// <param name="printer">Spells the parts.</param>
/// <param name="room">The width of a line, in points.</param>
internal sealed class LineBreaker(LatexPrinter printer, double room)
{
    private const string Times = "\\times ";

    // For the sign before a part, and the brackets round it.
    private const double Margin = 42;

    private readonly List<Word> words = [];
    private bool startsWord = true;
    private string joint = "";

    public List<string> Lines(Node node)
    {
        if (printer.Print(node) is var whole && LatexRuler.Width(whole) <= room)
            return [whole];
        Add(node);
        List<string> lines = [words[0].Text];
        foreach (var word in words.Skip(1))
        {
            string longer = LatexPrinter.Juxtapose([lines[^1], word.Text]);
            if (LatexRuler.Width(longer) <= room)
                lines[^1] = longer;
            else
                lines.Add(word.Joint + word.Text);
        }
        return lines;
    }

    private bool Fits(Node node) => LatexRuler.Width(printer.Print(node)) <= room - Margin;

    private void Add(Node node)
    {
        if (Fits(node))
        {
            Write(printer.Print(node));
            return;
        }
        switch (node)
        {
            case Sum sum:
                AddTerms(sum);
                break;
            case Negation negation:
                Write("-");
                AddFactor(negation.Operand);
                break;
            case Product product:
                AddFactors(product.Factors);
                break;
            case Quotient quotient:
                AddQuotient(quotient);
                break;
            case Power power:
                AddBracketed(power.Base, $"^{{{printer.Print(power.Exponent)}}}");
                break;
            case Element element:
                AddBracketed(element.Matrix, $"_{{{string.Join(',', element.Indices.Select(printer.Print))}}}");
                break;
            case Call { Function.Text: "sqrt" } root:
                AddBracketed(root.Arguments[0], "^{1/2}");
                break;
            case Call { Function.Text: "sin" or "cos" or "exp" } call:
                Write("\\" + call.Function.Text);
                AddBracketed(call.Arguments[0], "");
                break;
            default:
                Write(printer.Print(node));
                break;
        }
    }

    private void AddTerms(Sum sum)
    {
        Add(sum.Terms[0]);
        foreach (var term in sum.Terms[1..])
        {
            AllowBreak("");
            Write(term is Negation ? "-" : "+");
            AddFactor((term as Negation)?.Operand ?? term);
        }
    }

    private void AddFactors(IEnumerable<Node> factors)
    {
        foreach (var (index, factor) in factors.Index())
        {
            if (index > 0)
                AllowBreak(Times);
            AddFactor(factor);
        }
    }

    /// <summary>A fraction cannot be broken, so its sums come out to stand after it.</summary>
    private void AddQuotient(Quotient quotient)
    {
        static bool IsSum(Node factor) => factor is Sum or Power { Base: Sum };
        var above = (quotient.Above as Product)?.Factors ?? [quotient.Above];
        var below = (quotient.Below as Product)?.Factors ?? [quotient.Below];
        var front = new Quotient(Node.Multiply(above.Where(factor => !IsSum(factor))), quotient.Below);
        if (Fits(front))
            AddFactors([front, .. above.Where(IsSum)]);
        else if (Fits(front with { Above = 1 }))
            AddFactors([front with { Above = 1 }, .. above]);
        else
            AddFactors([.. above, .. below.Select(factor => new Power(factor, -1))]);
    }

    private void AddFactor(Node factor)
    {
        if (factor is not (Sum or Negation))
            Add(factor);
        else if (Fits(factor))
            Write(printer.Print(new Product([factor])));
        else
            AddBracketed(factor, "");
    }

    private void AddBracketed(Node inner, string script)
    {
        Write("\\Bigl(");
        Add(inner);
        Write("\\Bigr)" + script);
    }

    private void AllowBreak(string lineStart)
    {
        startsWord = true;
        joint = lineStart;
    }

    private void Write(string text)
    {
        if (startsWord)
            words.Add(new(text, joint));
        else
            words[^1] = words[^1] with { Text = words[^1].Text + text };
        startsWord = false;
    }

    /// <summary>What stays on one line, and what stands before it if it starts one.</summary>
    private sealed record Word(string Text, string Joint);
}
