using System.Text;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Spells a <see cref="Node"/> as LaTeX mathematics.</summary>
public sealed record LatexPrinter() : Printer(OutputFormat.Latex)
{
    // A matrix with more columns than this has half the usual space between them.
    private const int MostColumnsSpacedOut = 4;

    /// <summary>Whether a name stands for several matrices that differ in their subscripts.</summary>
    internal static bool IsFamily(string name) => name is "Phi" or "Upsilon";

    internal static bool IsFunction(string name) =>
        IsTrigonometric(name) || name is "exp" or "sqrt" or "det" or "transpose" or "inv" or "inverse" or "diff" or "partial" or "integral";

    /// <summary>Joins factors, with a space only where a command's name would run on, or a number would.</summary>
    internal static string Juxtapose(IEnumerable<string> pieces)
    {
        var text = new StringBuilder();
        foreach (string piece in pieces)
        {
            int letters = text.Length;
            while (letters > 0 && char.IsLetter(text[letters - 1]))
                letters--;
            bool endsInCommand = letters > 0 && letters < text.Length && text[letters - 1] == '\\';
            if (text.Length > 0 && char.IsDigit(piece[0]))
                text.Append(endsInCommand ? " " : "\\,");
            else if (endsInCommand && char.IsLetter(piece[0]))
                text.Append(' ');
            text.Append(piece);
        }
        return text.ToString();
    }

    /// <inheritdoc/>
    public override string Print(Node node) =>
        node switch
        {
            Name name => Spellings.GetValueOrDefault(name.Key) ?? Letter(name),
            Negation negation => "-" + Bracket(negation.Operand, negation.Operand is Sum or Negation),
            Product product => Juxtapose(product.Factors.Select(factor => Bracket(factor, factor is Sum or Negation))),
            Quotient quotient => $"\\frac{{{Print(quotient.Above)}}}{{{Print(quotient.Below)}}}",
            Power { Base: Call { Function.Text: "sin" or "cos" } call, Exponent: Number } power => Trigonometric(
                call,
                Script('^', Print(power.Exponent))
            ),
            Power power => Raised(power.Base, Print(power.Exponent)),
            Call call => Function(call),
            Element element => $"[{Print(element.Matrix)}]_{{{string.Join(',', element.Indices.Select(Print))}}}",
            Grid grid => Matrix(grid),
            _ => base.Print(node),
        };

    /// <summary>Without the spaces round the sign, which LaTeX sets itself.</summary>
    internal override string SignedTerm(Node term) => base.SignedTerm(term).Remove(2, 1)[1..];

    /// <summary>In points. See <see cref="LatexRuler"/>.</summary>
    internal double Width(Node node)
    {
        const double Brackets = 15.2;
        if (node is Product { Factors: [.. var front, Grid last] })
            return front.Sum(Width) + Width(last);
        if (node is not Grid grid)
            return LatexRuler.Width(Print(node));
        int columns = grid.Rows[0].Length;
        double gap = columns > MostColumnsSpacedOut ? 5 : 10;
        return Brackets + gap * (columns - 1) + Enumerable.Range(0, columns).Sum(j => grid.Rows.Max(row => Width(row[j])));
    }

    /// <inheritdoc/>
    protected override string Bracket(Node node, bool needed) =>
        needed && node.Descendants().Any(inner => inner is Quotient or Grid) ? $"\\left({Print(node)}\\right)" : base.Bracket(node, needed);

    private static bool IsTrigonometric(string name) =>
        name is "sin" or "cos" or "tan" or "cot" or "sec" or "csc" or "sinh" or "cosh" or "tanh";

    private static string Script(char mark, string text) => text.Length == 1 ? mark + text : $"{mark}{{{text}}}";

    private static string Stem(string stem)
    {
        if (Greek.IsName(stem))
            return "\\" + stem;
        return stem.Length == 1 ? stem : $"\\mathit{{{stem.Replace("_", "\\_")}}}";
    }

    /// <summary>Deltat and deltaomega are an increment and a letter; any other word is set whole.</summary>
    private string Letter(Name name)
    {
        string[] parts = name.Text.EndsWith('_') ? [name.Text] : name.Text.Split('_', 2);
        bool isIncrement =
            parts[0] is ['D' or 'd', 'e', 'l', 't', 'a', .. var rest] && rest != "" && (rest.Length == 1 || Greek.IsName(rest));
        string prefix = isIncrement ? $"\\{parts[0][..5]} " : "";
        string letter = (IsFamily(parts[0]) ? Spellings.GetValueOrDefault(parts[0]) : null) ?? Stem(parts[0][(isIncrement ? 5 : 0)..]);
        if (name.IsBold)
            letter = $"\\mathbf{{{letter}}}";
        if (name.Dots > 0)
            letter = $"\\{new string('d', name.Dots)}ot{{{letter}}}";
        if (parts is [_, var script])
        {
            // A second subscript would not compile.
            string stem = letter.Contains('_') ? $"{{{letter}}}" : letter;
            letter = stem + Script('_', Greek.IsName(script) ? "\\" + script : script.Replace("_", "\\_"));
        }
        return prefix + letter + (name.Side == "" ? "" : "^" + name.Side);
    }

    private string Raised(Node value, string exponent)
    {
        bool needsBrackets = IsLoose(value) || value is Power || (value is Call call && IsFunction(call.Function.Text));
        return Bracket(value, needsBrackets) + Script('^', exponent);
    }

    private string Function(Call call) =>
        (call.Function.Text, call.Arguments) switch
        {
            (var name, [_]) when IsTrigonometric(name) => Trigonometric(call, ""),
            ("exp", [var power]) when !HasName(power) => "\\exp" + Bracket(power, true),
            ("exp", [var power]) => $"e^{{{Print(power)}}}",
            ("sqrt", [var radicand]) => $"\\sqrt{{{Print(radicand)}}}",
            ("det", [var matrix]) => Juxtapose(["\\det", Bracket(matrix, matrix is not (Name or Call or Grid))]),
            ("transpose", [var matrix]) => Raised(matrix, "T"),
            ("inv" or "inverse", [var matrix]) => Raised(matrix, "-1"),
            ("diff" or "partial", [var value, var symbol]) => $"\\frac{{\\partial}}{{\\partial {Print(symbol)}}}{Bracket(value, true)}",
            ("integral", [var value, var symbol, var from, var to]) =>
                $"\\int_{{{Print(from)}}}^{{{Print(to)}}}{Bracket(value, value is Sum or Negation)}\\,d{Print(symbol)}",
            (_, [Name name]) when Print(name) is ['(', .., ')'] bracketed => Print(call.Function) + bracketed,
            _ => $"{Print(call.Function)}({List(call.Arguments)})",
        };

    private string Trigonometric(Call call, string exponent)
    {
        var angle = call.Arguments[0];
        bool isBare = angle is Name or Quotient or Product { Factors: [Name or Number, Name] or [Number, Name, Name] };
        string head = $"\\{call.Function.Text}{exponent}";
        if (!isBare)
            return head + Bracket(angle, true);
        string text = Print(angle);
        if (text.Contains('(') && angle is not Quotient)
            return $"{head}[{text}]";
        return text[0] == '\\' ? head + text : $"{head} {text}";
    }

    private string Matrix(Grid grid)
    {
        string Cell(Node cell)
        {
            // A cell that is one fraction is set at full size, with \dfrac.
            string text = Print(cell);
            return cell is Quotient or Negation { Operand: Quotient } ? text.Insert(text.IndexOf('\\') + 1, "d") : text;
        }
        var rows = grid.Rows.Select(row => "    " + string.Join(" & ", row.Select(Cell))).ToList();
        bool IsTall(int i) => rows[i].Contains("\\dfrac", StringComparison.Ordinal);
        string Ending(int i)
        {
            if (i == rows.Count - 1)
                return "";
            if (IsTall(i))
                return " \\\\[2ex]";
            return IsTall(i + 1) ? " \\\\[1ex]" : " \\\\";
        }
        string narrow = grid.Rows[0].Length > MostColumnsSpacedOut ? "\\setlength{\\arraycolsep}{2.5pt}" : "";
        return narrow + $"\\begin{{bmatrix}}\n{string.Join('\n', rows.Select((row, i) => row + Ending(i)))}\n  \\end{{bmatrix}}";
    }
}
