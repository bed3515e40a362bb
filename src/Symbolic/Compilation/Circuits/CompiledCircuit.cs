using System.Runtime.Intrinsics;

namespace SymbolicRendezvous.Symbolic;

/// <summary>A circuit's code for one point and for a vector of points, each compiled on first use.</summary>
/// <param name="circuit">The circuit.</param>
/// <param name="wide">Whether vectors have 512 bits; by default, if the processor has them.</param>
/// <param name="hasTwins">Whether the code for one point is worth the time that it takes to find its <see cref="Twins"/>.</param>
internal sealed class CompiledCircuit(Circuit circuit, bool? wide, bool hasTwins = false)
{
    private readonly Lazy<MachineCode> one = new(() =>
        hasTwins ? Emitter.Compile(Twins.Pack(circuit), Lanes.Twin) : Emitter.Compile(circuit, Lanes.One)
    );
    private readonly Lazy<(MachineCode, int)> many = new(() =>
    {
        var lanes = Lanes.Many(wide ?? Vector512.IsHardwareAccelerated);
        return (Emitter.Compile(circuit, lanes), lanes.Width);
    });

    public int Outputs => circuit.Outputs.Count;

    public MachineCode One => one.Value;

    public (MachineCode Code, int Width) Many => many.Value;
}
