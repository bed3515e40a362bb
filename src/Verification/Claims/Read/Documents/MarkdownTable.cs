using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A table, which may be a matrix, a list of names with their values, or just text in cells.</summary>
internal sealed partial class MarkdownTable
{
    private readonly List<List<Cell>> rows = [];

    private MarkdownTable(int start)
    {
        Start = start;
        End = start;
    }

    public int Start { get; }

    public int End { get; private set; }

    /// <summary>The table whose first line holds a position. A bar within a formula does not end its cell.</summary>
    public static MarkdownTable At(string text, int position)
    {
        var table = new MarkdownTable(position == 0 ? 0 : text.LastIndexOf('\n', position - 1) + 1);
        while (table.End < text.Length)
        {
            int stop = text.IndexOf('\n', table.End) is >= 0 and var found ? found : text.Length;
            string line = text[table.End..stop];
            if (!line.Contains('|'))
                break;
            var cells = CellPattern().Matches(line).Select(match => new Cell(table.End + match.Index, match.Value)).ToList();
            if (!RulePattern().IsMatch(line))
                table.rows.Add([.. cells.Where(cell => cell.Start > table.End || cell.Text.Trim(' ', '\t', '>').Length > 0)]);
            table.End = Math.Min(stop + 1, text.Length);
        }
        foreach (var row in table.rows.Where(row => row.Count > table.rows[0].Count && string.IsNullOrWhiteSpace(row[^1].Text)))
            row.RemoveAt(row.Count - 1);
        return table;
    }

    /// <param name="put">Takes each piece of text, with the position that it stands for.</param>
    public void Write(Action<int, string> put)
    {
        if (!WriteAsMatrix(put))
        {
            foreach (var row in rows)
                WriteRow(row, put);
        }
        put(End, "\n\n");
    }

    [GeneratedRegex(@"(\$[^$\n]+\$|\\\||[^|])+")]
    private static partial Regex CellPattern();

    [GeneratedRegex(@"^[\s|:>-]*-[\s|:-]*$")]
    private static partial Regex RulePattern();

    [GeneratedRegex(@"(?i)expression|formula|value|entry|element|equation|solution|definition|acceleration")]
    private static partial Regex ValueHeadingPattern();

    [GeneratedRegex(@"(?<![\\A-Za-z])(?!sin|cos|tan|sqrt|omega|tau|theta|Phi|rad|min|deg)\p{L}{4,}|[=<>≈]")]
    private static partial Regex NotAnExpressionPattern();

    [GeneratedRegex("sin|cos")]
    private static partial Regex WavePattern();

    private bool WriteAsMatrix(Action<int, string> put)
    {
        var body = rows.Skip(1).ToList();
        if (body.Count < 2 || body.Any(row => row.Count != rows[0].Count))
            return false;
        bool hasRowNames = rows[0].Count == body.Count + 1;
        var cells = body.ConvertAll(row => row[(hasRowNames ? 1 : 0)..]);
        var all = cells.SelectMany(row => row).ToList();
        bool isMatrix =
            cells[0].Count == cells.Count && all.All(cell => cell.IsExpression) && cells.Any(row => WavePattern().IsMatch(row[0].Text));
        if (!isMatrix)
            return false;

        void Matrix(IEnumerable<IEnumerable<Cell>> grid)
        {
            put(Start, "\\begin{bmatrix}");
            foreach (var row in grid)
            {
                foreach (var (index, cell) in row.Index())
                    put(cell.Start - 1, (index == 0 ? " " : "&") + cell.Bare);
                put(row.Last().Start, "\\\\");
            }
            put(Start, "\\end{bmatrix}");
        }

        // With names on its rows and columns, it says how the one set follows from the other.
        var outputs = body.ConvertAll(row => row[0]);
        bool relates = hasRowNames && outputs.Concat(rows[0][1..]).All(cell => cell.IsName);
        put(Start, "\\[");
        if (relates)
        {
            Matrix(outputs.Select(cell => new[] { cell }));
            put(Start, "=");
        }
        Matrix(cells);
        if (relates)
            Matrix(rows[0][1..].Select(cell => new[] { cell }));
        put(Start, "\\]");
        return true;
    }

    private void WriteRow(List<Cell> row, Action<int, string> put)
    {
        bool IsValue(int column) =>
            row[column].IsExpression
            && (WavePattern().IsMatch(row[column].Text) || ValueHeadingPattern().IsMatch(rows[0].ElementAtOrDefault(column)?.Text ?? ""));
        int name = row.FindIndex(cell => cell.IsName);
        var values = Enumerable.Range(0, row.Count).Where(column => column > name && IsValue(column)).ToList();
        bool isEquation = row != rows[0] && name >= 0 && values.Count == 1;
        foreach (var (column, cell) in row.Index())
        {
            if (!isEquation || (column != name && column != values[0]))
            {
                put(cell.Start, cell.Text + "\n");
            }
            else if (column == name)
            {
                put(cell.Start - 1, $"${cell.Bare}");
                put(row[values[0]].Start - 1, $"={row[values[0]].Bare}$\n");
            }
        }
    }

    private sealed partial record Cell(int Start, string Text)
    {
        /// <summary>Without its delimiters, and as long as before.</summary>
        public string Bare => Text.Replace('$', ' ').Replace('`', ' ').Replace("**", "  ");

        public bool IsExpression => Bare.Trim() is { Length: > 0 } and not ("-" or "—") && !NotAnExpressionPattern().IsMatch(Text);

        public bool IsName => IsExpression && NamePattern().IsMatch(Bare.Trim());

        [GeneratedRegex(@"^[\\\p{L}][^-+*/]*$")]
        private static partial Regex NamePattern();
    }
}
