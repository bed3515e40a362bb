using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Reads a formula whose matrices are drawn over several lines, each row in brackets of its own and its cells set apart by spaces.</summary>
internal static partial class DrawnMatrices
{
    private const int MostRows = 36;

    /// <summary>The tokens of such a formula and where its last line ends; null if none starts at a position.</summary>
    /// <param name="text">The whole text.</param>
    /// <param name="start">The start of a line.</param>
    /// <param name="end">How far to look.</param>
    public static (List<Token> Tokens, int End)? Read(string text, int start, int end)
    {
        var lines = new List<Line>();
        for (int at = start; at < end && lines.Count < MostRows;)
        {
            var line = Line.At(text, at, end);
            bool isSecondFormula = line.HasMore && lines.Any(other => other.HasMore);
            if (line.Rows.Count == 0 || isSecondFormula || (lines.Count > 0 && !line.LiesUnder(lines[0])))
                break;
            lines.Add(line);
            at = line.End + 1;
        }
        lines.RemoveAll(line => line.Rows.All(row => string.IsNullOrWhiteSpace(row.Value)));
        return lines.Count < 2 ? null : (Tokens(text, lines), lines[^1].End);
    }

    private static List<Token> Tokens(string text, List<Line> lines)
    {
        var main = lines.Find(line => line.HasMore) ?? lines[0];
        var tokens = new List<Token>();
        int at = main.Start;
        foreach (var (index, row) in main.Rows.Index())
        {
            tokens.AddRange(new Lexer(text).Read(at, row.Index - 1));
            tokens.AddRange(Matrix(text, lines.ConvertAll(line => line.Rows[index])));
            at = row.Index + row.Length + 1;
        }
        tokens.AddRange(new Lexer(text).Read(at, main.End));
        return tokens;
    }

    private static List<Token> Matrix(string text, List<Group> rows)
    {
        static Token Mark(string symbol, int position) => new(TokenKind.Symbol, symbol, position, position + 1);

        // Cells are cut at single spaces only if wider ones leave the rows with different lengths, or with one cell of several numbers.
        var cells = rows.ConvertAll(row => WideCellPattern().Matches(row.Value));
        bool isTight = cells.DistinctBy(row => row.Count).Count() > 1 || rows.Any(row => AdjacentNumbersPattern().IsMatch(row.Value));
        if (isTight)
            cells = rows.ConvertAll(row => TightCellPattern().Matches(row.Value));

        List<Token> tokens = [Mark("begin", rows[0].Index - 1)];
        foreach (var (row, itsCells) in rows.Zip(cells))
        {
            foreach (var cell in itsCells.AsEnumerable())
            {
                int from = row.Index + cell.Index;
                tokens.AddRange([.. new Lexer(text).Read(from, from + cell.Length), Mark("&", from + cell.Length)]);
            }
            tokens[^1] = itsCells.Count == 0 ? tokens[^1] : Mark(Token.RowBreak, row.Index + row.Length);
        }
        tokens.Add(Mark("end", rows[^1].Index + rows[^1].Length));
        return tokens;
    }

    [GeneratedRegex(@"[\[⎡⎢⎣|│](?<row>[^\[\]⎡⎢⎣⎤⎥⎦|│;=\n]*)[\]⎤⎥⎦|│]")]
    private static partial Regex RowPattern();

    [GeneratedRegex(@"(\([^()]*\)|[^\s,])(\([^()]*\)|[^\s,]| (?! ))*(?<! )")]
    private static partial Regex WideCellPattern();

    [GeneratedRegex(@"(\((?>[^()]|\([^()]*\))*\)|[^\s,])(\((?>[^()]|\([^()]*\))*\)|[^\s,]| [-+−*/·] )*")]
    private static partial Regex TightCellPattern();

    [GeneratedRegex(@"[0-9] -?[0-9]")]
    private static partial Regex AdjacentNumbersPattern();

    /// <param name="Start">Where the line starts.</param>
    /// <param name="End">Where it ends.</param>
    /// <param name="Rows">What stands within each of its pairs of brackets.</param>
    /// <param name="HasMore">Whether anything stands outside them.</param>
    private sealed record Line(int Start, int End, List<Group> Rows, bool HasMore)
    {
        public static Line At(string text, int start, int limit)
        {
            int end = text.IndexOf('\n', start, limit - start) is >= 0 and var found ? found : limit;
            var rows = new List<Group>();
            for (var match = RowPattern().Match(text, start, end - start); match.Success; match = match.NextMatch())
                rows.Add(match.Groups["row"]);
            string outside = rows.Count == 0 ? "" : RowPattern().Replace(text[start..end], "").Trim();

            // Brackets outside the rows make it a nested list, which the usual reader takes.
            return new(
                start,
                end,
                outside.AsSpan().ContainsAny('[', ']') ? [] : rows,
                outside.Length > 0 && outside[0] is not ('#' or '←')
            );
        }

        public bool LiesUnder(Line first) =>
            Rows.Count == first.Rows.Count
            && Rows.Zip(first.Rows).All(pair => Math.Abs(pair.First.Index - Start - (pair.Second.Index - first.Start)) <= 4);
    }
}
