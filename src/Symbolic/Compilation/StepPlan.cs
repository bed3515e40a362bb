namespace SymbolicRendezvous.Symbolic;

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
