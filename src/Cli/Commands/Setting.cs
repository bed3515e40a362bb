namespace SymbolicRendezvous.Cli;

/// <summary>An option's NAME=VALUE.</summary>
internal sealed record Setting(string Name, string Value)
{
    /// <summary>Whether even a decimal is to be taken as the fraction that it spells.</summary>
    public bool IsExact { get; init; }

    public double Number => IsDecimal ? NumberText.Parse(Value, $"--set {Name}") : Exact.Evaluate();

    public Expr Exact => Value.Contains(',') ? throw NumberText.NotANumber(Value, $"--set {Name}") : Expr.Parse(Value);

    private bool IsDecimal => NumberText.IsDecimal(Value);

    public static Setting Parse(string option, string text) =>
        text.Split('=') is [var name, var value] && name.Trim() != ""
            ? new(name.Trim(), value.Trim())
            : throw new UsageException($"{option} is '{text}', but must be NAME=VALUE");

    /// <summary>Whether it names a parameter, as f0 and f_0 do the same one.</summary>
    public bool IsFor(Model model) => model.Parameters.Any(parameter => parameter.Replace("_", "") == Spelt.Replace("_", ""));

    public Model ApplyTo(Model model) => IsDecimal && !IsExact ? model.With(Name, Number) : model.WithExact(Name, Exact);

    private string Spelt => Expr.Symbol(Name.TrimStart('\\')).ToString();
}
