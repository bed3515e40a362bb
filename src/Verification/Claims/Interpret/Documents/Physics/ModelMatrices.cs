using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The matrices that documents write out: a model's own, and those that are simple parts or forms of them.</summary>
internal static class ModelMatrices
{
    private static readonly ConditionalWeakTable<Equations, ConcurrentDictionary<(bool IsAdjoint, Axes Axes), Motion>> Motions = [];

    /// <summary>Those that do not depend on the time.</summary>
    public static IReadOnlyList<string> Constant { get; } =
    ["system", "system_vr", "system_vv", "adjoint_system", "gradient", "stiffness", "coriolis"];

    /// <summary>Those with no inverse in them, the likeliest first.</summary>
    public static IReadOnlyList<string> Direct { get; } =
    ["phi", "phi_rr", "phi_rv", "phi_vr", "phi_vv", "gamma", "impulse", "phi_r", "gamma_r", "inverse", "adjoint", "noise"];

    public static IReadOnlyList<string> Inverted { get; } = ["upsilon4", "upsilon3", "upsilon2", "upsilon1", "upsilon"];

    public static Motion MotionOf(Equations model, Axes axes, bool isAdjoint = false) =>
        Motions
            .GetOrCreateValue(model)
            .GetOrAdd((isAdjoint, axes), _ => isAdjoint ? Motion.AdjointOf(model, axes) : Motion.Of(model, axes));

    public static string Describe(string name) =>
        name switch
        {
            "system_vr" => "the acceleration from the position",
            "system_vv" => "the acceleration from the velocity",
            "gradient" => "the gravity gradient",
            "stiffness" => "K in r″ + Cr′ + Kr = 0",
            "coriolis" => "C in r″ + Cr′ + Kr = 0",
            "adjoint_system" => "the costates' system matrix",
            "impulse" => "the response to an impulse",
            "phi_r" => "the position rows of Φ",
            "gamma_r" => "the position rows of Γ",
            "inverse" => "Φ⁻¹",
            "adjoint" => "the costates' transition matrix",
            _ => MatrixFit.SubjectOf(name),
        };

    /// <summary>The rows and columns that a matrix has for m axes.</summary>
    public static (int Rows, int Columns) Shape(string name, int m) =>
        name switch
        {
            "phi" or "system" or "adjoint_system" or "inverse" or "adjoint" or "noise" => (2 * m, 2 * m),
            "gamma" or "impulse" or "input" => (2 * m, m),
            "phi_r" => (m, 2 * m),
            "upsilon" => (4 * m, m),
            _ => (m, m),
        };

    /// <summary>A matrix as a function of t.</summary>
    public static ExprMatrix Get(Equations model, Layout layout, string name)
    {
        int m = model.Axes.Length;
        ExprMatrix Part(string whole, int row, int column, int columns) =>
            layout.Express(model[whole].Block(row, column, m, columns), model.Axes, name);
        return name switch
        {
            "system_vr" => Part("system", m, 0, m),
            "system_vv" => Part("system", m, m, m),
            "stiffness" => -Part("system", m, 0, m),
            "coriolis" => -Part("system", m, m, m),

            // The acceleration from the position, less its centrifugal part.
            "gradient" => Part("system", m, 0, m) + Part("system", m, m, m) * Part("system", m, m, m) * (Expr)new Rational(1, 4),
            "adjoint_system" => -layout.Matrix(model, "system").Transpose,
            "phi_r" => Part("phi", 0, 0, 2 * m),
            "gamma_r" => Part("gamma", 0, 0, m),
            "inverse" => At(model, layout.Matrix(model, "phi"), -(Expr)Atom.Time),
            "adjoint" => Get(model, layout, "inverse").Transpose,
            _ => layout.Matrix(model, name),
        };
    }

    public static ExprMatrix At(Equations model, ExprMatrix matrix, Expr duration) => At(model.AnomalyRate is not null, matrix, duration);

    /// <summary>A matrix function of t for another duration.</summary>
    public static ExprMatrix At(bool isTimeVarying, ExprMatrix matrix, Expr duration)
    {
        var values = new Dictionary<Atom, Expr> { [Atom.Time] = duration };
        if (isTimeVarying && duration.IsZero)
            values[Ellipse.Anomaly] = Ellipse.FirstAnomaly;
        else if (isTimeVarying && !duration.IsSameAs(Atom.Time) && !duration.IsSameAs(Atom.Time - Expr.Named("t_0")))
            throw new UnsupportedException("the model is time-varying, so its matrices are not functions of a duration alone");
        return duration.IsSameAs(Atom.Time) ? matrix : matrix.Substitute(values);
    }
}
