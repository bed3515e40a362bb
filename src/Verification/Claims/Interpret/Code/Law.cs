namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>A way in which some vectors follow linearly from others.</summary>
/// <param name="Target">The coefficients: a row for each component of the outputs, and a column for each of the inputs.</param>
/// <param name="Outputs">For each output vector, what its name may say that it is: see <see cref="Family.Order"/>.</param>
/// <param name="Inputs">The same for each input.</param>
internal sealed record Law(Target Target, int?[] Outputs, int?[] Inputs)
{
    /// <summary>Whether any further term in an acceleration is thrust or a disturbance, and no fault.</summary>
    public bool AllowsForcing { get; init; }

    public bool IsTargeting => Outputs.Length == 1;

    public static IReadOnlyList<Law> All { get; } =
    [
        new(new("slope", "the equations of motion", 2, 2, model => model.System) { HasWaves = false }, [1, 2], [0, 1])
        {
            AllowsForcing = true,
        },
        new(
            new("costate", "the costates' equations", 2, 2, Targets.Adjoint) { HasWaves = false, HasVariants = true },
            [null, null],
            [null, null]
        ),
        new(new("step", "an Euler step", 2, 2, Targets.Euler) { HasWaves = false, HasVariants = true }, [0, 1], [0, 1])
        {
            AllowsForcing = true,
        },
        new(new("motion", "the solution", 2, 4, Motion), [0, 1], [0, 1, 2, 2]),
        new(new("backward", "the solution backwards in time", 2, 2, Targets.Backward) { IsBackward = true }, [0, 1], [0, 1]),
        Targeting("departure", "the departure of a transfer", model =>
            [model["upsilon3"], -Identity(model), model["upsilon4"], Zeros(model)]
        ),
        Targeting("arrival", "the arrival velocity of a transfer", model =>
            [-model["upsilon1"], Zeros(model), -model["upsilon2"], Zeros(model)]
        ),
        Targeting("braking", "the last impulse of a transfer", model =>
            [model["upsilon1"], Zeros(model), model["upsilon2"], Identity(model)]
        ),
    ];

    /// <summary>Its inputs are the position and velocity at the start, and those wanted at the end.</summary>
    private static Law Targeting(string name, string subject, Func<Equations, ExprMatrix[]> blocks) =>
        new(new(name, subject, 1, 4, model => ExprMatrix.Beside(blocks(model))), [1], [0, 1, 0, 1]);

    /// <summary>Its inputs are the initial position and velocity, and a constant acceleration or force.</summary>
    private static ExprMatrix Motion(Equations model)
    {
        var gamma = model.AnomalyRate is null ? model["gamma"] : ExprMatrix.Zeros(6, 3);
        return ExprMatrix.Beside(model["phi"], gamma, Targets.PerMass(gamma));
    }

    private static ExprMatrix Identity(Equations model) => ExprMatrix.Identity(model.Axes.Length);

    private static ExprMatrix Zeros(Equations model) => ExprMatrix.Zeros(model.Axes.Length, model.Axes.Length);
}
