using System.Text.Json.Nodes;

namespace SymbolicRendezvous.Cli;

internal sealed class DeriveCommand : Verb
{
    private readonly Argument<string[]> names;
    private readonly Option<string> format;
    private readonly Option<bool> standalone;

    public DeriveCommand()
        : base("derive", "Print closed forms, derived from the equations of motion.", "derive upsilon --format latex")
    {
        names = Positional<string[]>(
            "NAME",
            "phi, phi_rr, phi_rv, phi_vr, phi_vv, upsilon, upsilon1 to upsilon4, gamma, noise, det or system.",
            ArgumentArity.OneOrMore
        );
        format = Declare<string>("--format", "text|latex|csharp|c|python|matlab", "What to print them as. [default: text]");
        standalone = Declare<bool>("--standalone", null, "With LaTeX, print a whole document.");
    }

    protected override ExitStatus Run()
    {
        var (model, chosen) = (LoadModel(), Choice<OutputFormat>(format) ?? OutputFormat.Text);
        var formulas = Array.ConvertAll(Get(names), model.Derive);
        string text = Formula.Print(chosen, formulas);
        if (
            chosen is OutputFormat.Text or OutputFormat.Latex
            && model.Parameters.Count == 0
            && Array.Exists(formulas, formula => formula.Name == "det")
        )
            text += SingularTimes(model, chosen);
        if (Get(standalone) && chosen == OutputFormat.Latex)
            text =
                $"\\documentclass{{article}}\n\\usepackage{{amsmath}}\n\\allowdisplaybreaks\n\\begin{{document}}\n{text}\\end{{document}}\n";
        if (WantsJson)
            WriteJson(model, chosen, formulas, text);
        else
            Output.Write(text);
        return ExitStatus.Holds;
    }

    private static string SingularTimes(Model model, OutputFormat format)
    {
        string angles = string.Join(
            ", ",
            model
                .SingularTimes(1, 7.5 * Math.PI)
                .Select(angle =>
                    Math.Abs(Math.IEEERemainder(angle, Math.PI)) > 1e-9
                        ? Invariant($"{angle:F9}")
                        : (angle < 4 ? "" : Invariant($"{angle / Math.PI:0}") + (format == OutputFormat.Text ? "*" : ""))
                            + (format == OutputFormat.Text ? "pi" : "$\\pi$")
                )
        );
        return angles.Length == 0 ? ""
            : format == OutputFormat.Text ? $"# Phi_rv is singular where n*t is {angles}, ...\n"
            : $"The determinant vanishes where $nt$ is {angles}, and so on.\n";
    }

    private void WriteJson(Model model, OutputFormat chosen, Formula[] formulas, string text) =>
        Json.Write(
            Output,
            new()
            {
                ["model"] = model.Name,
                ["frame"] = Json.Word(model.Frame),
                ["format"] = Json.Word(chosen),
                ["text"] = text,
                ["formulas"] = Json.List(formulas, formula => new JsonObject
                {
                    ["name"] = formula.Name,
                    ["entries"] = Json.List(formula.ToEntries(), row => Json.List(row, entry => entry)),
                }),
            }
        );
}
