using System.Text;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Writes the steps that a kernel runs as a dependency-free source function.</summary>
internal static class CodeWriter
{
    private const int LineWidth = 110;

    public static string Write(OutputFormat format, IReadOnlyList<Routine> routines)
    {
        var language = CodeTemplates.Of(format);
        string functions = string.Join('\n', routines.Select(routine => Function(format, language, routine)));
        if (format != OutputFormat.CSharp)
            return language.Preamble + functions;
        return language.Preamble
            + string.Concat(functions.TrimEnd().Split('\n').Select(line => line.Length > 0 ? $"    {line}\n" : "\n"))
            + "}\n";
    }

    private static string Function(OutputFormat format, CodeTemplates language, Routine routine)
    {
        var matrix = routine.Matrix;
        var target = format is OutputFormat.C or OutputFormat.CSharp ? Target.SourceWithFma : Target.Source;
        var plan = new Planner(routine, target, routine.Inputs).Plan;
        var steps = Needed(plan).ToList();
        string[] variables = [.. plan.Inputs.Select(input => input.Key), .. steps.Select(step => step.Name)];
        var spellings = Identifiers.OfVariables(format, variables);
        var printer = Printer.For(format) with { Spellings = spellings };
        var text = new StringBuilder();
        void Line(string template, params object[] values) => text.Append(Fill(template, values)).Append('\n');
        void Statement(string indent, string template, params object[] values) =>
            text.Append(Wrap(indent, Fill(template, values), language));

        foreach (string comment in routine.Comments)
            Line(language.Comment, comment);
        string arguments = string.Join(", ", plan.Inputs.Select(input => language.Type + spellings[input.Key]));
        if (format == OutputFormat.C && arguments.Length > 0)
            arguments += ", ";
        Line(language.Header, Identifiers.OfFunction(format, routine.Name), arguments, matrix.Rows, matrix.Columns);

        foreach (var step in steps)
        {
            if (step.Comment is not null)
                Line("    " + language.Comment, step.Comment);
            Statement("    ", language.Type + language.Assign, spellings[step.Name], printer.Print(step.Value));
            if (step.NearZero is not { } near)
                continue;
            Line("    " + language.If, $"{printer.Print(near.Size)} < {printer.Print(new Real(near.Limit))}");
            Statement("        ", language.Assign, spellings[step.Name], printer.Print(near.Value));
            if (language.EndIf is not null)
                Line("    " + language.EndIf);
        }

        Line("    " + language.Zeros, matrix.Rows, matrix.Columns);
        foreach (var (k, output) in plan.Outputs.Index().Where(pair => !matrix.Entries[pair.Index].IsZero))
        {
            string entry = Fill(language.Entry, k / matrix.Columns + language.FirstIndex, k % matrix.Columns + language.FirstIndex);
            Statement(
                "    ",
                language.Assign,
                entry,
                format == OutputFormat.Python && output is Number ? printer.Print(output) + ".0" : printer.Print(output)
            );
        }
        Line(language.Footer);
        return text.ToString();
    }

    /// <summary>The steps that the outputs depend on.</summary>
    private static IEnumerable<Step> Needed(StepPlan plan)
    {
        static IEnumerable<string> Names(params IEnumerable<Node?> nodes) =>
            nodes.SelectMany(node => node?.Descendants() ?? []).OfType<Name>().Select(name => name.Text);
        var needed = Names(plan.Outputs).ToHashSet();
        foreach (var step in plan.Steps.Reverse().Where(step => needed.Contains(step.Name)))
            needed.UnionWith(Names(step.Value, step.NearZero?.Size, step.NearZero?.Value));
        return plan.Steps.Where(step => needed.Contains(step.Name));
    }

    private static string Fill(string template, params object[] values) =>
        string.Format(System.Globalization.CultureInfo.InvariantCulture, template, values);

    private static string Wrap(string indent, string statement, CodeTemplates language)
    {
        var text = new StringBuilder(indent);
        while (statement.Length > LineWidth && statement.LastIndexOf(" + ", LineWidth, StringComparison.Ordinal) is > 0 and var cut)
        {
            text.Append(statement.AsSpan(0, cut)).Append(language.Continuation).Append('\n').Append(indent).Append("    ");
            statement = statement[(cut + 1)..];
        }
        return text.Append(statement).Append('\n').ToString();
    }
}
