using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>The matrices of a model that are looked for in code.</summary>
internal static class Targets
{
    private static readonly ConditionalWeakTable<Equations, ConcurrentDictionary<(string, string), Lazy<Sample?>>> Samples = [];

    public static IReadOnlyList<Target> Matrices { get; } =
    [
        new("system", "the system matrix", 2, 2, model => model.System) { HasWaves = false },
        new("system_lower", "the lower half of the system matrix", 1, 2, model => Part(model, "system", 1, 0, 1, 2)) { HasWaves = false },
        new("system_r", "the system matrix's block for position", 1, 1, model => Part(model, "system", 1, 0))
        {
            HasWaves = false,
            HasVariants = true,
        },
        new("system_v", "the system matrix's block for velocity", 1, 1, model => Part(model, "system", 1, 1))
        {
            HasWaves = false,
            HasVariants = true,
        },
        new("system_step", "the system matrix times the step", 2, 2, model => (Expr)Atom.Time * model.System)
        {
            HasWaves = false,
            HasVariants = true,
        },
        new("adjoint", "the costates' system matrix", 2, 2, Adjoint) { HasWaves = false, HasVariants = true },
        new("euler", "an Euler step", 2, 2, Euler) { HasWaves = false, HasVariants = true },
        Plain("phi", 2, 2),
        Plain("phi_rr", 1, 1),
        Plain("phi_rv", 1, 1),
        Plain("phi_vr", 1, 1),
        Plain("phi_vv", 1, 1),
        new("phi_inverse", "the inverse of Φ", 2, 2, Backward) { IsBackward = true },
        new("costate_phi", "the costates' transition matrix", 2, 2, model => Backward(model).Transpose) { CountsOnlyIfRight = true },
        new("phi_r", "the rows of Φ for position", 1, 2, model => Part(model, "phi", 0, 0, 1, 2)),
        new("phi_v", "the rows of Φ for velocity", 1, 2, model => Part(model, "phi", 1, 0, 1, 2)),
        new("impulse", "the response to an impulse", 2, 1, model => model["impulse"]),
        new("impulse_mass", "the response to an impulse, over the mass", 2, 1, model => PerMass(model["impulse"])),
        Plain("gamma", 2, 1),
        new("gamma_mass", "Γ over the mass", 2, 1, model => PerMass(model["gamma"])),
        new("gamma_r", "the rows of Γ for position", 1, 1, model => Part(model, "gamma", 0, 0)),
        new("gamma_r_mass", "the rows of Γ for position, over the mass", 1, 1, model => PerMass(Part(model, "gamma", 0, 0))),
        new("gamma_v_mass", "the rows of Γ for velocity, over the mass", 1, 1, model => PerMass(model["phi_rv"])),
        new("integral", "the integral of Φ", 2, 2, model => model["phi"].Map(entry => entry.Integral(Atom.Time))),
        // One wrong sign puts a matrix halfway between Υ3 and Υ2, and Υ3 is the one that people write.
        Plain("upsilon3", 1, 1),
        Plain("upsilon1", 1, 1),
        Plain("upsilon2", 1, 1),
        Plain("upsilon4", 1, 1),
        Plain("noise", 2, 2),
    ];

    public static IReadOnlyList<string> Names { get; } = [.. Matrices.Select(target => target.Name).Where(Model.FormulaNames.Contains)];

    public static bool IsName(string name) => Matrices.Any(target => target.Name == name);

    public static ExprMatrix Euler(Equations model) => ExprMatrix.Identity(model.System.Rows) + (Expr)Atom.Time * model.System;

    public static ExprMatrix Adjoint(Equations model) => -model.System.Transpose;

    public static ExprMatrix Backward(Equations model) => model["phi"].Map(entry => entry.Substitute(Atom.Time, -(Expr)Atom.Time));

    public static ExprMatrix PerMass(ExprMatrix matrix) => matrix.Map(entry => entry / Reading.Mass);

    /// <summary>Whether it is worth deriving a target for a reading.</summary>
    public static bool Suits(Target target, Reading reading, bool hasWaves)
    {
        if (reading.Model.AnomalyRate is not null)
            return reading.Model == Readings.InAnomaly ? target.Name is "system" or "slope" : target.Name is "phi" or "motion";
        bool hasTime = reading.Time is not null || reading.Units.Contains(Atom.Time);
        bool needsTime = target.HasWaves || target.Name is "system_step" or "euler" or "step";
        bool lacksMass =
            target.Name.EndsWith("_mass", StringComparison.Ordinal) && !reading.Symbols.Values.Any(value => value.DependsOn(Reading.Mass));
        return (hasWaves || !target.HasWaves) && (hasTime || !needsTime) && !lacksMass;
    }

    /// <summary>Null if the model has no closed form for it.</summary>
    public static Sample? SampleOf(Target target, Reading reading) =>
        Samples
            .GetOrCreateValue(reading.Model)
            .GetOrAdd((target.Name, string.Concat(reading.Units)), _ => new(() => Derive(target, reading)))
            .Value;

    private static Target Plain(string name, int rows, int columns) =>
        new(name, MatrixFit.SubjectOf(name), rows, columns, model => model[name]);

    private static ExprMatrix Part(Equations model, string name, int row, int column, int rows = 1, int columns = 1)
    {
        int m = model.Axes.Length;
        return model[name].Block(row * m, column * m, rows * m, columns * m);
    }

    private static Sample? Derive(Target target, Reading reading)
    {
        using var effort = Effort.Unbounded();
        try
        {
            var exact = target.Of(reading.Model);
            var generic = Reading.PointOf(Lens.AsWritten, reading with { Units = [] });
            var written = Reading.PointOf(Lens.AsWritten, reading);
            var loose = Reading.PointOf(Lens.Loose, reading);
            Expected Of(Expr entry) =>
                new(written.Of(entry).Real, loose.Of(entry).Real, WeightOf(Math.Abs(generic.Of(entry).Real), generic));
            return new(exact, [.. exact.Entries.Select(Of)]);
        }
        catch (UnsupportedException)
        {
            return null;
        }
    }

    private static Weight WeightOf(double size, Probe point)
    {
        double n = point.Of(Atom.Rate).Real;
        double t = point.Of(Atom.Time).Real;
        var (s, c) = Math.SinCos(n * t);
        double[] common =
        [
            s / n,
            n * s,
            2 * s,
            n * n,
            n,
            2 * n,
            2,
            t,
            t * t / 2,
            n * n * t,
            2 * n * t,
            (1 - c) / n,
            (1 - c) / (n * n),
            n / s,
            n * c / s,
            t / 2 + s * c / (2 * n),
            s * s / (2 * n * n),
            (t - s * c / n) / (2 * n * n),
        ];
        bool IsAmong(params double[] values) =>
            values.Any(value => Sampler.Agree(Math.Abs(value), size) || Sampler.Agree(Math.Abs(value), size * point.Of(Reading.Mass).Real));
        if (IsAmong(0, 1))
            return Weight.Nothing;
        if (IsAmong(s, c))
            return Weight.Wave;
        return IsAmong(common) ? Weight.Common : Weight.Hallmark;
    }
}
