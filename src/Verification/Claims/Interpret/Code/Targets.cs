using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>How much it tells that a written entry is like one of a model's.</summary>
internal enum Weight
{
    /// <summary>0 or 1.</summary>
    Nothing,

    /// <summary>A plain sine or cosine, as any rotation has.</summary>
    Wave,

    /// <summary>What any oscillator or turning frame has, such as sin(nt)/n or 2n.</summary>
    Common,

    /// <summary>What only relative motion has, such as 4 − 3 cos nt or 3n².</summary>
    Hallmark,
}

/// <summary>One entry of a model's matrix, at the points where the lenses look.</summary>
internal readonly record struct Expected(double Value, double Loose, Weight Weight)
{
    public static Expected operator *(int sign, Expected entry) => entry with { Value = sign * entry.Value };
}

/// <summary>One of a model's matrices in RSW, exactly and as numbers.</summary>
internal sealed record Sample(ExprMatrix Exact, Expected[] Entries)
{
    public Expected this[int row, int column] => Entries[row * Exact.Columns + column];
}

/// <summary>A matrix that code may compute.</summary>
/// <param name="Name">Its name in an annotation.</param>
/// <param name="Subject">Its name in a report.</param>
/// <param name="RowGroups">How many vectors its rows run over: 2 for a state.</param>
/// <param name="ColumnGroups">The same for its columns.</param>
/// <param name="Of">Derives it in RSW.</param>
internal sealed record Target(string Name, string Subject, int RowGroups, int ColumnGroups, Func<Equations, ExprMatrix> Of)
{
    public bool HasWaves { get; init; } = true;

    /// <summary>Whether it is Φ with time reversed, which one wrong sign also gives.</summary>
    public bool IsBackward { get; init; }

    /// <summary>Whether it is an approximation or a part that has many sound variants, so that code that differs is not wrong.</summary>
    public bool HasVariants { get; init; }

    /// <summary>Whether it is so rare that code which differs from it is more likely a faulty form of something else.</summary>
    public bool CountsOnlyIfRight { get; init; }
}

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
            var (generic, written, loose) = (
                Reading.PointOf(Lens.AsWritten, reading with { Units = [] }),
                Reading.PointOf(Lens.AsWritten, reading),
                Reading.PointOf(Lens.Loose, reading)
            );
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
        return IsAmong(0, 1) ? Weight.Nothing
            : IsAmong(s, c) ? Weight.Wave
            : IsAmong(common) ? Weight.Common
            : Weight.Hallmark;
    }
}
