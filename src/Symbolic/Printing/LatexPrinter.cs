using System.Text;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Spells a <see cref="Node"/> as LaTeX mathematics.</summary>
internal sealed record LatexPrinter() : Printer(OutputFormat.Latex)
{
    public override string Print(Node node) =>
        node switch
        {
            Name name => Spellings.GetValueOrDefault(name.Key) ?? Letter(name),
            Negation negation => "-" + Bracket(negation.Operand, negation.Operand is Sum or Negation),
            Product product => Juxtapose(product.Factors.Select(factor => Bracket(factor, factor is Sum or Negation))),
            Quotient quotient => $"\\frac{{{Print(quotient.Above)}}}{{{Print(quotient.Below)}}}",
            Power { Base: Call { Function.Text: "sin" or "cos" } call } power => Trigonometric(call, Script('^', Print(power.Exponent))),
            Power power => Bracket(power.Base, IsLoose(power.Base) || power.Base is Power or Call) + Script('^', Print(power.Exponent)),
            Call { Function.Text: "sin" or "cos" } call => Trigonometric(call, ""),
            Call { Function.Text: "exp" } call => $"e^{{{Print(call.Arguments[0])}}}",
            Call { Function.Text: "sqrt" } call => $"\\sqrt{{{Print(call.Arguments[0])}}}",
            Call { Function.Text: "det" } call => Juxtapose(["\\det", Print(call.Arguments[0])]),
            Call call => $"{Print(call.Function)}({List(call.Arguments)})",
            Element element => $"[{Print(element.Matrix)}]_{{{string.Join(',', element.Indices.Select(Print))}}}",
            Grid grid => Matrix(grid),
            _ => base.Print(node),
        };

    public override string SignedTerm(Node term) => base.SignedTerm(term).Remove(2, 1)[1..];

    protected override string Bracket(Node node, bool needed) =>
        needed && node.Descendants().Any(inner => inner is Quotient) ? $"\\left({Print(node)}\\right)" : base.Bracket(node, needed);

    private static string Letter(Name name)
    {
        string[] parts = name.Text.Split('_', 2);
        string prefix = parts[0].Length > 5 && parts[0][1..5] == "elta" ? $"\\{parts[0][..5]} " : "",
            stem = parts[0][(prefix.Length > 0 ? 5 : 0)..];
        string letter =
            Greek.IsName(stem) ? "\\" + stem
            : stem.Length == 1 ? stem
            : $"\\mathit{{{stem}}}";
        if (name.IsBold)
            letter = $"\\mathbf{{{letter}}}";
        if (name.Dots > 0)
            letter = $"\\{new string('d', name.Dots)}ot{{{letter}}}";
        string subscript = parts.Length == 1 ? "" : Script('_', Greek.IsName(parts[1]) ? "\\" + parts[1] : parts[1].Replace("_", "\\_"));
        return prefix + letter + subscript + (name.Side == "" ? "" : "^" + name.Side);
    }

    private static string Script(char mark, string text) => text.Length == 1 ? mark + text : $"{mark}{{{text}}}";

    /// <summary>Joins factors, with a space only where a command's name would run on, or a number would.</summary>
    private static string Juxtapose(IEnumerable<string> pieces)
    {
        var text = new StringBuilder();
        foreach (string piece in pieces)
        {
            int letters = text.Length;
            while (letters > 0 && char.IsLetter(text[letters - 1]))
                letters--;
            if (text.Length > 0 && char.IsDigit(piece[0]))
                text.Append(letters < text.Length && text[Math.Max(0, letters - 1)] == '\\' ? " " : "\\,");
            else if (letters > 0 && text[letters - 1] == '\\' && char.IsLetter(piece[0]))
                text.Append(' ');
            text.Append(piece);
        }
        return text.ToString();
    }

    private string Trigonometric(Call call, string exponent)
    {
        var angle = call.Arguments[0];
        bool bare = angle is Name or Quotient or Product { Factors: [Name or Number, Name] or [Number, Name, Name] };
        string head = $"\\{call.Function.Text}{exponent}";
        return bare ? head + (Print(angle) is ['\\', ..] text ? text : " " + Print(angle)) : head + Bracket(angle, true);
    }

    private string Matrix(Grid grid)
    {
        string Cell(Node cell) =>
            cell is Quotient or Negation { Operand: Quotient } && Print(cell) is var text
                ? text.Insert(text.IndexOf('\\') + 1, "d")
                : Print(cell);
        var rows = grid.Rows.Select(row => "    " + string.Join(" & ", row.Select(Cell))).ToList();
        bool Tall(int i) => i < rows.Count && rows[i].Contains("\\dfrac", StringComparison.Ordinal);
        var ended = rows.Select(
            (row, i) =>
                i == rows.Count - 1
                    ? row
                    : row
                        + (
                            Tall(i) ? " \\\\[2ex]"
                            : Tall(i + 1) ? " \\\\[1ex]"
                            : " \\\\"
                        )
        );
        string narrow = grid.Rows[0].Length > 4 ? "\\setlength{\\arraycolsep}{2.5pt}" : "";
        return narrow + $"\\begin{{bmatrix}}\n{string.Join('\n', ended)}\n  \\end{{bmatrix}}";
    }
}
