namespace SymbolicRendezvous.Cli;

/// <summary>
/// Most of a short design is spent waiting for the runtime to compile its code. So a second core designs a small hop, which compiles
/// much of the same code, while the first reads the arguments and the scenario. The answer is thrown away.
/// </summary>
internal static class Rehearsal
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(DesignAHop) { IsBackground = true }.Start();
    }

    private static void DesignAHop()
    {
        var kernels = Verifier.Prove(Model.ClohessyWiltshire).Kernels;
        var hop = new Scenario(1e-3, new(new(0, -1000, 0), default), default) { Limits = new() { Time = 4000 } };
        new Designer(kernels).Design(
            hop,
            new DesignOptions
            {
                Impulses = 4,
                Step = 100,
                Objective = Objective.Fuel,
            }
        );
    }
}
