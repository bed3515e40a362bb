using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SymbolicRendezvous.Verification.Claims;

/// <summary>
/// One set of equations of motion in RSW, and the matrices that follow from it, with its parameters as symbols. There is one
/// instance for each model, so that two readings are of the same model just if they hold the same one.
/// </summary>
internal sealed class Equations
{
    private static readonly ConditionalWeakTable<Model, Equations> Known = [];

    private readonly Func<string, ExprMatrix> derive;
    private readonly ConcurrentDictionary<string, ExprMatrix> matrices = new();

    private Equations(string name, string axes, ExprMatrix system, Func<string, ExprMatrix> derive)
    {
        Name = name;
        Axes = axes;
        System = system;
        this.derive = derive;
    }

    public static Equations Circular => Of(Model.ClohessyWiltshire);

    public static Equations Oblate => Of(Model.J2);

    public static Equations Eccentric => Of(Model.Elliptic);

    public string Name { get; }

    /// <summary>The RSW axes that the model has, such as "xyz" or "xy".</summary>
    public string Axes { get; }

    /// <summary>F in x′ = Fx.</summary>
    public ExprMatrix System { get; }

    /// <summary>The symbols besides n and t that need a value.</summary>
    public Atom[] Parameters { get; private init; } = [];

    /// <summary>df/dt if F depends on the true anomaly f, and otherwise null.</summary>
    public Expr? AnomalyRate { get; private init; }

    /// <param name="name">One of <see cref="Model.FormulaNames"/>, or "impulse" for the columns of Φ that a velocity goes through.</param>
    public ExprMatrix this[string name] => matrices.GetOrAdd(name, Derive);

    /// <summary>A model's equations, whatever its frame.</summary>
    public static Equations Of(Model model) =>
        Known.GetValue(BuiltIn(model) ?? model, general => Create(general.Name, general.In(Frame.Rsw)));

    /// <summary>Equations with constant coefficients in the rate alone.</summary>
    public static Equations OfSystem(string name, ExprMatrix system)
    {
        var entries = new string[system.Rows, system.Columns];
        foreach (var (k, entry) in system.Entries.Index())
            entries[k / system.Columns, k % system.Columns] = entry.ToString();
        return Create(name, Model.FromSystemMatrix(entries));
    }

    /// <summary>Equations on an ellipse in other coordinates, of which only Φ and its blocks are known.</summary>
    public static Equations OnEllipse(string name, ExprMatrix system, Expr anomalyRate, Func<ExprMatrix> phi)
    {
        var transition = new Lazy<ExprMatrix>(phi);
        ExprMatrix Derive(string matrix) =>
            matrix switch
            {
                "phi" => transition.Value,
                ['p', 'h', 'i', '_', var row, var column] => transition.Value.Block(row == 'r' ? 0 : 3, column == 'r' ? 0 : 3, 3, 3),
                _ => throw new UnsupportedException($"{name}: no closed form of '{matrix}' is known"),
            };
        return new(name, "xyz", system, Derive) { Parameters = [Ellipse.Eccentricity, Ellipse.Anomaly], AnomalyRate = anomalyRate };
    }

    private static Model? BuiltIn(Model model) =>
        model.Name switch
        {
            "cw" when model.HasEquationsOf(Model.ClohessyWiltshire) => Model.ClohessyWiltshire,
            "j2" when model.HasEquationsOf(Model.J2) => Model.J2,
            "elliptic" when model.HasEquationsOf(Model.Elliptic) => Model.Elliptic,
            _ => null,
        };

    private static Equations Create(string name, Model model)
    {
        using var effort = Effort.Unbounded();
        return new(name, model.Axes, model.Derive("system").Matrix, matrix => model.Derive(matrix).Matrix)
        {
            Parameters = [.. model.Parameters.Select(Atom.Symbol)],
            AnomalyRate = model.IsTimeVarying ? model.TimeDerivative((Expr)Ellipse.Anomaly)[0, 0] : null,
        };
    }

    private ExprMatrix Derive(string name)
    {
        using var effort = Effort.Unbounded();
        return name switch
        {
            "system" => System,
            "impulse" => this["phi"].Block(0, Axes.Length, 2 * Axes.Length, Axes.Length),
            _ => derive(name),
        };
    }
}
