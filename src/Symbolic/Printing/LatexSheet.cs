using System.Text;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Lays a sheet out as display equations that fit a width. A matrix is set whole if it can be, else by blocks, else by entries.</summary>
internal sealed class LatexSheet
{
    // Widths in points.
    private const double EqualsSign = 13.4;
    private const double Indent = 10;
    private const int MostLinesInDisplay = 12;

    private readonly Sheet sheet;
    private readonly Presenter presenter;
    private readonly Abbreviations abbreviations;
    private readonly LatexPrinter printer;
    private readonly double width;
    private bool listsEntries;

    private LatexSheet(Sheet sheet, LatexOptions options)
    {
        this.sheet = sheet;
        presenter = sheet.NewPresenter();
        width = options.Width == LatexWidth.Column ? 229 : 345;

        // Which letters are needed, and which are free, shows only when everything has been presented once.
        var survey = sheet.NewPresenter();
        List<Row> rows = [.. sheet.Opening, .. sheet.Equations.Select(equation => new Row(equation.Left, survey.Present(equation.Right)))];
        rows.AddRange([.. Legend(survey), .. survey.Definitions]);
        abbreviations = new(options.Abbreviate ? rows.Select(row => row.Right) : [], NamesIn(rows));
        rows = rows.ConvertAll(row => row with { Right = abbreviations.Shortened(row.Right) });
        printer = Renaming.Printer(options.Rename, NamesIn([.. rows, .. abbreviations.Definitions]));
    }

    /// <summary>For a right side that starts a line of its own.</summary>
    private double RoomBelow => width - Indent - EqualsSign;

    public static string Of(Sheet sheet, LatexOptions options) => new LatexSheet(sheet, options).Write();

    private static List<string> NamesIn(IEnumerable<Row> rows)
    {
        var nodes = rows.SelectMany(row => row.Left.Descendants().Concat(row.Right.Descendants()));
        return [.. nodes.OfType<Name>().Select(name => name.Text).Where(name => !LatexPrinter.IsFunction(name)).Distinct()];
    }

    private string Write()
    {
        var equations = sheet.Equations.SelectMany(Rows).ToList();
        List<Row> definitions = [.. Legend(presenter), .. presenter.Definitions];
        definitions = definitions.ConvertAll(row => row with { Right = abbreviations.Shortened(row.Right) });
        definitions.AddRange(abbreviations.Definitions);

        var text = new StringBuilder(Annotation("rate", "n") + Annotation("time", "t"));
        text.Append(Displays(sheet.Opening.Count > 0 ? sheet.Opening : equations));
        if (sheet.Opening.Count > 0)
            definitions.InsertRange(0, equations);
        if (definitions.Count > 0)
            text.Append("where\n").Append(Displays(definitions));
        if (listsEntries)
            text.Append(Sheet.RestAreZero).Append('\n');
        if (sheet.Conditions.Count > 0)
            text.Append("This assumes\n").Append(Conditions());
        return text.ToString();
    }

    /// <summary>A comment that tells <c>check</c> the new name of the mean motion or the time.</summary>
    private string Annotation(string role, string name) =>
        printer.Spellings.TryGetValue(name, out string? latex) && latex[0] is not ('(' or '{') ? $"% symrdv: {role} {latex}\n" : "";

    private List<Row> Legend(Presenter shown) =>
        [.. sheet.Legend.Select(definition => new Row(new Name(definition.Name), shown.Present(definition.Value)))];

    private IEnumerable<Row> Rows(Equation equation)
    {
        var whole = abbreviations.Shortened(equation.IsOfIdentities ? WithIdentities(equation.Right) : presenter.Present(equation.Right));
        bool staysWhole = equation.Right.IsScalar || equation.Right.IsZero || equation.IsOfIdentities;
        if (staysWhole || printer.Width(whole) <= RoomBeside(equation.Left))
            return [new(equation.Left, whole)];
        if (equation.Blocks.Count > 0)
            return [new(equation.Left, new Grid([.. equation.Blocks.Select(block => block.Left).Chunk(2)])), .. equation.Blocks.SelectMany(Rows)];
        if (equation.CellLetter is { } letter)
            return WithNamedCells(equation, letter);
        if (printer.Width(whole) <= RoomBelow)
            return [new(equation.Left, whole)];
        listsEntries |= equation.Right.Entries.Any(entry => entry.IsZero);
        return Sheet.Entries(equation, presenter).Select(row => row with { Right = abbreviations.Shortened(row.Right) });
    }

    /// <summary>The matrix with its widest entries named, one by one until it fits, and then those entries.</summary>
    private List<Row> WithNamedCells(Equation equation, string letter)
    {
        var grid = new Grid([.. equation.Right.Entries.Select(entry => abbreviations.Shortened(presenter.Present(entry))).Chunk(equation.Right.Columns)]);
        var named = new List<Row>();
        var places = grid.Rows.SelectMany((row, i) => row.Select((cell, j) => (Row: i, Column: j, Cell: cell)));
        foreach (var (i, j, cell) in places.OrderByDescending(place => printer.Width(place.Cell)).ToList())
        {
            if (printer.Width(grid) <= RoomBeside(equation.Left))
                break;
            grid.Rows[i][j] = new Name(Invariant($"{letter}_{i + 1}{j + 1}"));
            named.Add(new(grid.Rows[i][j], cell));
        }
        return [new(equation.Left, grid), .. named.OrderBy(row => ((Name)row.Left).Text, StringComparer.Ordinal)];
    }

    private Grid WithIdentities(ExprMatrix factors)
    {
        // The brackets keep I out of an angle.
        static Node Block(Node factor) =>
            factor switch
            {
                Number { Value.IsZero: true } => factor,
                Negation negation => new Negation(Block(negation.Operand)),
                _ => (factor.Descendants().Any(node => node is Call) ? new Sum([factor]) : factor) * new Name("I"),
            };
        return new([.. factors.Entries.Select(factor => Block(presenter.Present(factor))).Chunk(factors.Columns)]);
    }

    private double RoomBeside(Node left) => width - printer.Width(left) - EqualsSign;

    /// <summary>Rows share a display while their equals signs can stand in one column. Pages break between displays.</summary>
    private string Displays(IEnumerable<Row> rows)
    {
        var displays = new List<List<Setting>>();
        foreach (var next in rows.Select(Set))
        {
            List<Setting> together = [.. displays.LastOrDefault() ?? [], next];
            bool fits = together.Max(row => row.LeftWidth) + together.Max(row => row.RightWidth) <= width;
            bool areAlike = together.TrueForAll(row => row.Height == 1) || together.TrueForAll(row => row.Height > 1);
            if (displays.Count > 0 && fits && areAlike && together.Sum(row => row.Height) <= MostLinesInDisplay)
                displays[^1] = together;
            else
                displays.Add([next]);
        }
        return string.Concat(displays.Select(display => Environment("align*", string.Join(" \\\\[1ex]\n", display.Select(row => row.Text)))));
    }

    private static string Environment(string name, string body) => $"\\begin{{{name}}}\n{body}\n\\end{{{name}}}\n";

    private Setting Set(Row row)
    {
        string left = printer.Print(row.Left);
        double right = printer.Width(row.Right);
        int gridRows = row.Right.Descendants().OfType<Grid>().FirstOrDefault()?.Rows.Length ?? 0;
        if (right <= RoomBeside(row.Left))
            return new($"  {left} &= {printer.Print(row.Right)}", printer.Width(row.Left), EqualsSign + right, Math.Max(1, gridRows));

        // A long left side gets lines of its own.
        bool standsApart = gridRows > 0 || RoomBeside(row.Left) < 0.65 * width;
        double room = standsApart ? RoomBelow : RoomBeside(row.Left);
        var lines = gridRows > 0 ? [printer.Print(row.Right)] : new LineBreaker(printer, room).Lines(row.Right);
        lines[0] = (standsApart ? "= " : $"  {left} &= ") + lines[0];
        if (standsApart)
        {
            lines.InsertRange(0, new LineBreaker(printer, RoomBelow).Lines(row.Left));
            lines[0] = "  &" + lines[0];
        }
        string lineBreak = (lines.Count > MostLinesInDisplay ? " \\displaybreak[0]" : " ") + "\\\\\n    &\\quad ";
        return new(string.Join(lineBreak, lines), width, width, lines.Count);
    }

    private string Conditions()
    {
        var lines = sheet.Conditions.Select(condition => condition.Print(printer)).ToList();
        bool fit = lines.Sum(line => LatexRuler.Width(line) + 3 * Indent) <= width;
        return Environment("gather*", $"  {string.Join(fit ? ", \\quad " : ", \\\\\n  ", lines)}.");
    }

    /// <summary>A row as it is set, with the widths on each side of its alignment mark, and its height in lines.</summary>
    private sealed record Setting(string Text, double LeftWidth, double RightWidth, int Height);
}
