using System.Text;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Lays out named matrices, their shorthands and their assumptions as text or LaTeX.</summary>
internal sealed class Sheet
{
    // In characters: about what fits across a one-column page.
    private const int PageWidth = 66;

    private readonly List<(Node Left, Node Right)> equations = [];
    private readonly List<(Node Left, Node Right)> definitions;
    private readonly List<Assumption> assumptions;

    public Sheet(IReadOnlyList<Formula> formulas)
    {
        var presenter = new Presenter(formulas[0].Model.Derivation.Notation);
        presenter.NameFactors(
            formulas.SelectMany(formula => formula.NotableFactors),
            [.. formulas.SelectMany(formula => formula.Exact.Symbols)]
        );
        foreach (var formula in formulas)
        {
            var matrix = formula.Exact;
            var whole = presenter.Present(matrix);
            if (matrix.IsScalar || Width(whole) <= PageWidth)
                equations.Add((formula.Heading, whole));
            else
                equations.AddRange(
                    matrix
                        .Entries.Index()
                        .Where(pair => !pair.Item.IsZero)
                        .Select(pair =>
                            (
                                (Node)new Element(formula.Heading, [pair.Index / matrix.Columns + 1, pair.Index % matrix.Columns + 1]),
                                presenter.Present(pair.Item)
                            )
                        )
                );
        }
        definitions = [.. presenter.Definitions.Select(definition => ((Node)new Name(definition.Name), definition.Value))];
        assumptions = [.. formulas.SelectMany(formula => formula.Assumptions).DistinctBy(assumption => assumption.ToString())];
    }

    private bool ListsEntries => equations.Any(equation => equation.Left is Element);

    public string ToText()
    {
        var text = new StringBuilder();
        if (assumptions.Count > 0)
            text.Append("# Assuming ").AppendJoin(" and ", assumptions).Append(".\n");
        if (ListsEntries)
            text.Append("# Entries that are not listed are zero.\n");
        foreach (var (left, right) in Enumerable.Reverse(definitions).Concat(equations))
        {
            string head = Printer.Text.Print(left) + " = ";
            if ((right is Product product ? product.Factors[^1] : right) is not Grid grid)
            {
                text.Append(head).Append(Printer.Text.Print(right)).Append('\n');
                continue;
            }
            string flat = Printer.Text.Print(right);
            string[][] cells = [.. grid.Rows.Select(row => row.Select(Printer.Text.Print).ToArray())];
            var rows = cells.Select(row =>
                string.Concat(
                    row.Select((cell, j) => j == row.Length - 1 ? cell : (cell + ",").PadRight(cells.Max(other => other[j].Length) + 2))
                )
            );
            text.Append(text.Length > 0 ? "\n" : "")
                .Append(head)
                .Append(flat.AsSpan(0, flat.IndexOf('[')))
                .Append("[\n  [")
                .AppendJoin("],\n  [", rows)
                .Append("]]\n");
        }
        return text.ToString();
    }

    public string ToLatex()
    {
        var printer = new LatexPrinter();
        var text = new StringBuilder();
        void Display(List<(Node Left, Node Right)> rows)
        {
            // One environment for each long formula, so that pages can break between them.
            foreach (var chunk in rows.Chunk(rows.Any(row => Width(row.Right) > PageWidth) ? 1 : 6))
            {
                var lines = chunk.Select(row => $"  {printer.Print(row.Left)} &= {Broken(row.Right, printer)}");
                text.Append("\\begin{align*}\n").AppendJoin(" \\\\[1ex]\n", lines).Append("\n\\end{align*}\n");
            }
        }
        Display(equations);
        if (definitions.Count > 0)
            text.Append("where\n");
        Display(definitions);
        if (ListsEntries)
            text.Append("Entries that are not listed are zero.\n");
        if (assumptions.Count > 0)
            text.Append("This assumes ")
                .AppendJoin(" and ", assumptions.Select(assumption => $"${assumption.Print(printer)}$"))
                .Append(".\n");
        return text.ToString();
    }

    /// <summary>A formula that is too wide becomes a factor times its longest sum, broken over lines.</summary>
    private static string Broken(Node node, LatexPrinter printer)
    {
        var size = (node as Negation)?.Operand ?? node;
        var above = (size as Quotient)?.Above ?? size;
        var factors = (above as Product)?.Factors ?? [above];
        if (Width(node) <= PageWidth || factors.OfType<Sum>().MaxBy(Width) is not { } sum)
            return printer.Print(node);

        var front = Node.Multiply(factors.Where(factor => !ReferenceEquals(factor, sum)));
        if (size is Quotient quotient)
            front = new Quotient(front, quotient.Below);
        bool plain = ReferenceEquals(node, sum);
        var text = new StringBuilder(
            (node is Negation ? "-" : "") + (front is Number { Value.Numerator.IsOne: true } ? "" : printer.Print(front))
        );
        text.Append(plain ? "" : "\\Bigl(").Append(printer.Print(sum.Terms[0]));
        int line = Width(front) + Width(sum.Terms[0]);
        foreach (var term in sum.Terms[1..])
        {
            line += Width(term) + 2;
            if (line > PageWidth - 8)
                (line, _) = (Width(term) + 4, text.Append(" \\\\\n    &\\quad "));
            text.Append(printer.SignedTerm(term));
        }
        return text.Append(plain ? "" : "\\Bigr)").ToString();
    }

    private static int Width(Node node) =>
        node switch
        {
            Number number => number.Value.ToString().Length,
            Name name => name.Text.Contains('_') ? 2 : 1,
            Sum sum => sum.Terms.Sum(term => Width((term as Negation)?.Operand ?? term) + 2),
            Quotient quotient => Math.Max(Width(quotient.Above), Width(quotient.Below)),
            Call call => 3 + call.Arguments.Sum(Width),
            Grid grid => grid.Rows[0].Select((_, j) => 2 + grid.Rows.Max(row => Width(row[j]))).Sum(),
            _ => node.Children.Sum(Width) + (node is Negation ? 1 : 0),
        };
}
