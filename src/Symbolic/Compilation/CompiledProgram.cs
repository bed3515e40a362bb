namespace SymbolicRendezvous.Symbolic;

/// <summary>All the ways to evaluate a routine, for any values of its arguments. Each is made on first use.</summary>
internal sealed class CompiledProgram
{
    private readonly bool? wide;
    private readonly Lazy<CompiledCircuit> plain;
    private readonly Lazy<GuardedCircuits> guarded;

    /// <param name="routine">The routine.</param>
    /// <param name="varying">The arguments that differ between the points of a batch; by default t.</param>
    /// <param name="wide">Whether vectors have 512 bits; by default, if the processor has them.</param>
    public CompiledProgram(Routine routine, IReadOnlyList<Atom>? varying = null, bool? wide = null)
        : this(routine, new Planner(routine, Target.Kernel, varying ?? [Atom.Time]), wide) { }

    private CompiledProgram(Routine routine, Planner planner, bool? wide)
        : this(routine, planner.Plan, planner.IsGuarded, wide) { }

    private CompiledProgram(Routine routine, StepPlan plan, bool isGuarded, bool? wide)
    {
        this.wide = wide;
        Routine = routine;
        Plan = plan;
        IsGuarded = isGuarded;
        Exact = new(routine);
        plain = new(() => new(Wiring.Unchecked(Plan), wide));
        guarded = new(() =>
        {
            var setUp = new Circuit();
            return new(setUp, QuickWiring.Checked(Plan, setUp), Wiring.Paired(Plan, setUp), wide);
        });
    }

    public Routine Routine { get; }

    public StepPlan Plan { get; }

    /// <inheritdoc cref="Planner.IsGuarded"/>
    public bool IsGuarded { get; }

    public ExactForm Exact { get; }

    /// <inheritdoc cref="Wiring.Unchecked"/>
    public CompiledCircuit Unchecked => plain.Value;

    public GuardedCircuits Guarded => guarded.Value;

    /// <summary>The program of one block of the matrix. It shares the steps, which take longest to make.</summary>
    public CompiledProgram Block(int top, int left, int rows, int columns)
    {
        var matrix = Routine.Matrix;
        var outputs = Plan.Outputs.Chunk(matrix.Columns).Skip(top).Take(rows).SelectMany(row => row.Skip(left).Take(columns));
        return new(Routine with { Matrix = matrix.Block(top, left, rows, columns) }, Plan with { Outputs = [.. outputs] }, IsGuarded, wide);
    }
}
