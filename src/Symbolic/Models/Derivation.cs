using System.Collections.Concurrent;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Φ, and the names and sample parameter values that came with deriving it.</summary>
internal sealed record Solution(ExprMatrix Phi, Notation Notation, IReadOnlyDictionary<Atom, double> Sample);

/// <summary>The matrices that follow from one set of equations of motion, in RSW. Each is derived once, on first use.</summary>
internal sealed class Derivation
{
    private readonly Lazy<Solution> solution;
    private readonly ConcurrentDictionary<string, Lazy<ExprMatrix>> matrices = new();

    /// <summary>A model with constant coefficients.</summary>
    public Derivation(string name, string axes, ExprMatrix system, IReadOnlyList<Assumption> conditions)
        : this(name, axes, system, () => Solve(name, axes, system, () => Spectrum.Of(system, conditions))) => Conditions = conditions;

    public Derivation(string name, string axes, ExprMatrix system, Func<Solution> solve)
    {
        (Name, Axes, System, solution) = (name, axes, system, Cached(solve));
        Parameters = [.. system.Symbols.Where(symbol => !symbol.Equals(Atom.Rate)).OrderBy(symbol => symbol.Key, StringComparer.Ordinal)];
    }

    public string Name { get; }

    /// <summary>The RSW axes that the model has, such as "xyz" or "xy".</summary>
    public string Axes { get; }

    /// <summary>F in x′ = Fx.</summary>
    public ExprMatrix System { get; }

    /// <summary>The symbols besides n and t that need a value.</summary>
    public Atom[] Parameters { get; init; }

    /// <summary>The conditions that the user stated.</summary>
    public IReadOnlyList<Assumption> Conditions { get; private init; } = [];

    public Clock Clock { get; init; } = Clock.Uniform;

    /// <summary>df/dt if F depends on the true anomaly f, and otherwise null.</summary>
    public Expr? AnomalyRate => Clock.Rates is [var rate] ? rate : null;

    /// <inheritdoc cref="Model.Fundamental"/>
    public ExprMatrix Fundamental => Clock.IsUniform ? this["phi"] : Elliptic.Fundamental(this);

    public Notation Notation => solution.Value.Notation;

    public IReadOnlyDictionary<Atom, double> Sample => solution.Value.Sample;

    /// <summary>Compiled programs by formula, frame and block, shared by all parameter values.</summary>
    public ConcurrentDictionary<(string, Frame, Range, Range), Lazy<CompiledProgram>> Programs { get; } = new();

    public ExprMatrix this[string name] => matrices.GetOrAdd(name, key => Cached(() => Derive(key))).Value;

    /// <summary>A copy in which one matrix is given instead of derived, to show that the checks catch a wrong one.</summary>
    public Derivation With(string name, ExprMatrix matrix)
    {
        var copy = new Derivation(Name, Axes, System, () => solution.Value) { Clock = Clock, Parameters = Parameters };
        copy.matrices[name] = new(matrix);
        return copy;
    }

    /// <summary>The same equations, solved with other eigenvalues.</summary>
    public Derivation OnBranch(Spectrum spectrum) =>
        new(Name, Axes, System, () => Solve(Name, Axes, System, () => spectrum)) { Conditions = Conditions };

    /// <summary>The equations with exact values put in, to be solved afresh.</summary>
    /// <param name="name">The new model's name.</param>
    /// <param name="values">For some of the parameters.</param>
    /// <param name="parameters">What its kernels take, if not just the symbols that are left.</param>
    /// <exception cref="InputException">The values make a coefficient infinite, or break a condition that the user stated.</exception>
    public Derivation Substituted(string name, IReadOnlyDictionary<Atom, Expr> values, Atom[]? parameters = null)
    {
        try
        {
            var conditions = Conditions.Select(condition =>
                condition with
                {
                    Value = ((Expr)condition.Value).Substitute(values).Numerator,
                }
            );
            var atUnitRate = new Dictionary<Atom, double> { [Atom.Rate] = 1 };
            var settled = conditions.ToLookup(condition =>
                ((Expr)condition.Value).Symbols.All(atUnitRate.ContainsKey) && condition.Value.Terms.Length < 2
            );
            if (settled[true].Any(condition => condition.FailsAt(atUnitRate)))
                throw new InputException($"{name}: the value breaks an assumption of the model");
            var plain = new Derivation(name, Axes, System.Substitute(values), [.. settled[false]]);
            return new(name, Axes, plain.System, () => plain.solution.Value)
            {
                Conditions = plain.Conditions,
                Parameters = parameters ?? plain.Parameters,
            };
        }
        catch (UnsupportedException error)
        {
            throw new InputException($"{name}: with the values put in, {error.Message}");
        }
    }

    public Expr TimeDerivative(Expr expr) => Clock.TimeDerivative(expr);

    /// <inheritdoc cref="Clock.AtStart"/>
    public Dictionary<Atom, Expr> AtStart() => Clock.AtStart();

    /// <summary>A matrix of this model as a function of n, t, the parameters and the clock's symbols.</summary>
    public Routine RoutineOf(ExprMatrix matrix) =>
        new(matrix, [Atom.Rate, Atom.Time, .. Parameters, .. Clock.Symbols])
        {
            Sample = symbol => Sample.TryGetValue(symbol, out double value) ? value : null,
            Clock = Clock,
        };

    private static Lazy<T> Cached<T>(Func<T> derive) =>
        new(() =>
        {
            using var effort = Effort.Unbounded();
            return derive();
        });

    private static Solution Solve(string name, string axes, ExprMatrix system, Func<Spectrum> findSpectrum)
    {
        try
        {
            var spectrum = findSpectrum();
            var blockAxes = system.Components().ConvertAll(block => string.Concat(block.Where(i => i < axes.Length).Select(i => axes[i])));
            return new(
                Resolvent.Exponential(system, spectrum),
                RateNames.Of(spectrum, blockAxes, [.. system.Symbols.Select(s => s.Key)]),
                spectrum.Sample
            );
        }
        catch (UnsupportedException error)
        {
            throw new UnsupportedException($"{name}: no closed form: {error.Message}");
        }
    }

    private ExprMatrix Derive(string name)
    {
        int m = Axes.Length;
        return name switch
        {
            "system" => System,
            "phi" => solution.Value.Phi,
            "phi_rr" => this["phi"].Block(0, 0, m, m),
            "phi_rv" => this["phi"].Block(0, m, m, m),
            "phi_vr" => this["phi"].Block(m, 0, m, m),
            "phi_vv" => this["phi"].Block(m, m, m, m),
            "det" => this["phi_rv"].Determinant(),
            "upsilon1" => -this["upsilon2"] * this["phi_rr"] - this["phi_vr"],
            "upsilon2" => -this["phi_vv"] * this["upsilon4"],
            "upsilon3" => -this["upsilon4"] * this["phi_rr"],
            "upsilon4" => this["phi_rv"].Inverse(),
            "upsilon" => ExprMatrix.Stack(this["upsilon1"], this["upsilon2"], this["upsilon3"], this["upsilon4"]),
            "impulse" => this["phi"].Block(0, m, 2 * m, m),
            "gamma" => Integral(name, () => this["impulse"]),
            "noise" => Integral(name, () => this["impulse"] * this["impulse"].Transpose),
            _ => throw new ArgumentOutOfRangeException(nameof(name), name, "No such matrix."),
        };
    }

    private ExprMatrix Integral(string name, Func<ExprMatrix> integrand) =>
        Clock.Integral(integrand)
        ?? throw new UnsupportedException(
            $"{Name}: no closed form of '{name}' is derived for a time-varying model; 'covariance' integrates the noise numerically"
        );
}
