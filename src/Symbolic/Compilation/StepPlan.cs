namespace SymbolicRendezvous.Symbolic;

/// <summary>The functions that the steps of a kernel may call.</summary>
internal static class Functions
{
    public const string Pi = "pi";
    public const string Sqrt = "sqrt";
    public const string Exp = "exp";
    public const string CosHalf = "cos_half";
    public const string SinHalf = "sin_half";

    /// <summary>Only for choosing between two forms.</summary>
    public const string Abs = "abs";

    /// <summary>x − sin x for the change x of the eccentric anomaly, from the arguments of <see cref="KeplerCircuit"/>.</summary>
    public const string KeplerExcess = "kepler_excess";

    /// <summary>The cosine and sine of half of that change, up to a common sign.</summary>
    public const string KeplerCosHalf = "kepler_cos_half",
        KeplerSinHalf = "kepler_sin_half";
}

/// <summary>Straight-line code that computes a matrix.</summary>
/// <param name="Inputs">Its arguments.</param>
/// <param name="Steps">Each step uses only inputs and earlier steps.</param>
/// <param name="Outputs">The entries, row by row.</param>
/// <param name="Varying">The names of the inputs and steps that differ between the points of a batch.</param>
internal sealed record StepPlan(IReadOnlyList<Atom> Inputs, IReadOnlyList<Step> Steps, Node[] Outputs, IReadOnlySet<string> Varying)
{
    private readonly Dictionary<string, Step> byName = Steps.ToDictionary(step => step.Name);

    public Step Step(string name) => byName[name];

    public bool HasStep(string name) => byName.ContainsKey(name);

    public bool Varies(Node node) => StepList.Reads(node, Varying);
}
