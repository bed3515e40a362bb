namespace SymbolicRendezvous.Symbolic;

/// <summary>A linear model of relative motion, in one frame and with values for its parameters. Immutable and thread-safe.</summary>
public sealed partial class Model
{
    private static readonly Lazy<Model> Circular = new(() => BuiltIn("cw")),
        Oblate = new(() => BuiltIn("j2"));
    private static readonly Lazy<Model> Eccentric = new(() =>
    {
        using var effort = Effort.Unbounded();
        return new Model(Symbolic.Elliptic.Create()).With("f0", 0);
    });

    private readonly Cases cases;
    private readonly Dictionary<Atom, double> values;

    // Set where the case depends on the mean motion too.
    private readonly double? rate;

    internal Model(Derivation derivation, Frame frame = Frame.Rsw, Dictionary<Atom, double>? values = null)
        : this(new Cases(derivation), frame, values ?? [], null) { }

    private Model(Cases cases, Frame frame, Dictionary<Atom, double> values, double? rate)
    {
        this.cases = cases;
        this.values = values;
        this.rate = rate;
        Frame = frame;
    }

    /// <summary>Motion about a circular orbit.</summary>
    public static Model ClohessyWiltshire => Circular.Value;

    /// <summary>Schweighart and Sedwick's homogeneous model of oblateness, with the parameter c.</summary>
    public static Model J2 => Oblate.Value;

    /// <summary>Yamanaka and Ankersen's model, with the eccentricity e and the true anomaly f0 at t = 0 (rad, default 0).</summary>
    public static Model Elliptic => Eccentric.Value;

    /// <summary>The names that <see cref="Derive"/> takes.</summary>
    public static IReadOnlyList<string> FormulaNames { get; } =
    [
        "phi",
        "phi_rr",
        "phi_rv",
        "phi_vr",
        "phi_vv",
        "upsilon",
        "upsilon1",
        "upsilon2",
        "upsilon3",
        "upsilon4",
        "gamma",
        "noise",
        "det",
        "system",
    ];

    /// <summary>"cw", "j2", "elliptic", or the name of the user's file.</summary>
    public string Name => cases.General.Name;

    /// <summary>The frame of every matrix and vector.</summary>
    public Frame Frame { get; }

    /// <summary>The axes that the model has, as its frame names them: "xyz", or fewer.</summary>
    public string Axes => string.Concat(Frame.Axes(cases.General.Axes).Select(axis => axis.Name));

    /// <summary>The RSW axis along which each of the <see cref="Axes"/> lies.</summary>
    public string RswAxes => string.Concat(Frame.Axes(cases.General.Axes).Select(axis => axis.Rsw));

    /// <summary>Whether the system matrix changes with time.</summary>
    public bool IsTimeVarying => !cases.General.Clock.IsUniform;

    /// <summary>The parameters besides the mean motion n.</summary>
    public IReadOnlyList<string> Parameters => [.. cases.General.Parameters.Select(parameter => parameter.Key)];

    /// <summary>The values that <see cref="With"/> has given to <see cref="Parameters"/>.</summary>
    public IReadOnlyDictionary<string, double> ParameterValues => values.ToDictionary(pair => pair.Key.Key, pair => pair.Value);

    /// <summary>The state transition matrix Φ from time 0 to t.</summary>
    public Formula Phi => Derive("phi");

    /// <summary>The block of Φ that gives position from position.</summary>
    public Formula PhiRR => Derive("phi_rr");

    /// <summary>The block of Φ that gives position from velocity.</summary>
    public Formula PhiRV => Derive("phi_rv");

    /// <summary>The block of Φ that gives velocity from position.</summary>
    public Formula PhiVR => Derive("phi_vr");

    /// <summary>The block of Φ that gives velocity from velocity.</summary>
    public Formula PhiVV => Derive("phi_vv");

    /// <summary>Υ1 to Υ4, one above another.</summary>
    public Formula Upsilon => Derive("upsilon");

    /// <summary>Φvv Φrv⁻¹ Φrr − Φvr.</summary>
    public Formula Upsilon1 => Derive("upsilon1");

    /// <summary>−Φvv Φrv⁻¹.</summary>
    public Formula Upsilon2 => Derive("upsilon2");

    /// <summary>−Φrv⁻¹ Φrr.</summary>
    public Formula Upsilon3 => Derive("upsilon3");

    /// <summary>Φrv⁻¹.</summary>
    public Formula Upsilon4 => Derive("upsilon4");

    /// <summary>The response of the state to a constant acceleration.</summary>
    public Formula Gamma => Derive("gamma");

    /// <summary>The covariance that white acceleration noise of unit density on each axis builds up.</summary>
    public Formula Noise => Derive("noise");

    /// <summary>In the case that the values choose.</summary>
    internal Derivation Derivation => field ??= cases.For(rate is { } n ? new(values) { [Atom.Rate] = n } : values);

    /// <summary>The exact values that were given. Only a time-varying model's matrices still have those parameters in them.</summary>
    internal IReadOnlyDictionary<Atom, Expr> ExactValues { get; private init; } = new Dictionary<Atom, Expr>();

    internal Notation Notation => ExactValues.Count == 0 ? Derivation.Notation : Derivation.Notation.Substitute(ExactValues);

    internal IReadOnlyDictionary<Atom, double> Values => values;

    /// <summary>A built-in model by its name, or else the model in a file.</summary>
    /// <exception cref="InputException">The file is missing or is not a model.</exception>
    public static Model Load(string nameOrPath) =>
        nameOrPath.ToLowerInvariant() switch
        {
            "cw" => ClohessyWiltshire,
            "j2" => J2,
            "elliptic" => Elliptic,
            _ when !Path.Exists(nameOrPath) && !Path.HasExtension(nameOrPath) => throw new InputException(
                $"{nameOrPath}: no such model or file; {Spelling.Suggest(nameOrPath, ["cw", "j2", "elliptic"])}"
            ),
            _ => new(ModelReader.Read(SourceText.Load(nameOrPath))),
        };

    /// <summary>A model from RSW equations of motion in plain text or LaTeX, one a line, such as <c>z'' = -n^2 z</c>.</summary>
    /// <exception cref="InputException">The equations are not linear, or their coefficients are not constant.</exception>
    public static Model Parse(string equations) => new(ModelReader.Read(new SourceText("model", equations)));

    /// <summary>A model from its RSW system matrix, each entry as text. The upper half must be [0 I].</summary>
    /// <exception cref="InputException">The matrix has another shape, or an entry cannot be read.</exception>
    public static Model FromSystemMatrix(string[,] entries) =>
        Parse(
            $"F = [[{string.Join("], [", entries.Cast<string>().Chunk(Math.Max(1, entries.GetLength(1))).Select(row => string.Join(", ", row)))}]]"
        );

    /// <summary>A formula by one of the <see cref="FormulaNames"/>. It is derived when first printed or compiled.</summary>
    /// <exception cref="InputException">There is no such formula.</exception>
    public Formula Derive(string name) =>
        FormulaNames.Contains(name.ToLowerInvariant())
            ? new(this, name.ToLowerInvariant())
            : throw InputException.Unknown("formula", name, FormulaNames);

    /// <summary>An expression in the model's matrices and any symbols, such as <c>Upsilon2(a) + Upsilon3(b)</c>, as text or LaTeX.</summary>
    /// <exception cref="InputException">The text is not one expression, or has no meaning.</exception>
    /// <exception cref="UnsupportedException">It is outside the class of expressions, or a matrix in it has no closed form.</exception>
    public Formula Expression(string text)
    {
        var (tree, value) = new ModelExpressionReader(this).Read(text);
        return new(this, Headings.Of(tree, value), value);
    }

    /// <summary>The same model in another frame.</summary>
    public Model In(Frame frame) => new(cases, frame, values, rate) { ExactValues = ExactValues };

    /// <summary>
    /// The same model with a value, in SI units, for one of its <see cref="Parameters"/>. The parameter stays a symbol in formulas, and
    /// the values choose their case: whether a mode oscillates or grows.
    /// </summary>
    /// <exception cref="InputException">There is no such parameter, or the value is out of range.</exception>
    public Model With(string parameter, double value)
    {
        var symbol = SymbolOf(parameter);
        if (!double.IsFinite(value))
            throw new InputException($"{parameter} must be a finite number");
        cases.General.Clock.Check(symbol, value);
        return new(cases, Frame, new(values) { [symbol] = value }, rate)
        {
            ExactValues = ExactValues.Where(pair => !pair.Key.Equals(symbol)).ToDictionary(),
        };
    }

    /// <summary>The same model with an exact value, such as 11/10 or n/2, in place of a parameter in every formula.</summary>
    /// <exception cref="InputException">There is no such parameter, or the model cannot have that value.</exception>
    public Model WithExact(string parameter, Expr value)
    {
        var symbol = SymbolOf(parameter);
        var one = new Dictionary<Atom, Expr> { [symbol] = value };
        var all = ExactValues.ToDictionary(pair => pair.Key, pair => pair.Value.Substitute(one));
        all[symbol] = value;
        bool IsStray(string name) => IsTimeVarying || name == symbol.Key || (name != "n" && !Parameters.Contains(name));
        if (value.Variables.FirstOrDefault(IsStray) is { } stray)
            throw new InputException($"the value of {parameter} cannot hold {stray}");
        if (IsTimeVarying)
            return new(cases, Frame, With(parameter, value.Evaluate()).values, rate) { ExactValues = all };
        var derivation = cases.General.Substituted($"{Name} with {symbol} = {value}", one);
        return new(new(derivation), Frame, values.Where(pair => !pair.Key.Equals(symbol)).ToDictionary(), rate) { ExactValues = all };
    }

    /// <summary>Whether another model has the same equations of motion, whatever its frame and the values of its parameters.</summary>
    public bool HasEquationsOf(Model other) => Derivation == other.Derivation || Derivation.System.IsSameAs(other.Derivation.System);

    /// <summary>This model's closed forms, which need not be derived again, in another model's frame and with its values.</summary>
    /// <exception cref="InputException">The other model has other equations.</exception>
    public Model WithSettingsOf(Model other) =>
        HasEquationsOf(other)
            ? new(Derivation, other.Frame, other.values)
            : throw new InputException($"{Name} and {other.Name} have different equations of motion");

    /// <summary>The same model with a value for each parameter that has none, at which its closed form holds for n = 1.</summary>
    /// <exception cref="UnsupportedException">The model has no closed form.</exception>
    public Model WithSampleValues() =>
        Derivation.Parameters.Except(values.Keys).Aggregate(this, (model, symbol) => model.With(symbol.Key, Derivation.Sample[symbol]));

    /// <summary>The same model in the case that holds at a mean motion, in rad/s, where that depends on it as n² &gt; d² does.</summary>
    public Model ForMeanMotion(double n) =>
        IsTimeVarying || Parameters.Count == 0 || !(n > 0 && double.IsFinite(n))
            ? this
            : new(cases, Frame, values, n) { ExactValues = ExactValues };

    /// <summary>The times in (0, <paramref name="until"/>] at which Φrv is singular, in seconds.</summary>
    /// <param name="n">The mean motion, in rad/s.</param>
    /// <param name="until">The last time searched, in seconds.</param>
    /// <remarks>Found as the sign changes of each uncoupled block's determinant, at 64 samples a radian of nt.</remarks>
    public IReadOnlyList<double> SingularTimes(double n, double until) => Singularities.Find(this, n, until);

    /// <summary>A kernel that runs a program at this model's parameter values.</summary>
    /// <exception cref="InputException">A parameter has no value, or its value breaks an assumption.</exception>
    internal Kernel Bind(CompiledProgram program, IReadOnlyList<Assumption> assumptions)
    {
        var missing = Derivation.Parameters.Where(parameter => !values.ContainsKey(parameter)).ToList();
        if (missing.Count > 0)
            throw new InputException(
                missing.Select(name => $"{Name} needs a value for its parameter {name}, such as --set {name}=VALUE gives")
            );
        Assumption.Enforce(assumptions, this, null);
        var onRate = assumptions.Where(assumption => assumption.Value.DependsOn(Atom.Rate)).ToList();
        return new(program, [.. Derivation.Parameters.Select(parameter => values[parameter])], n => Assumption.Enforce(onRate, this, n));
    }

    private Atom SymbolOf(string parameter) =>
        cases.General.Parameters.FirstOrDefault(known => Spelling.Matches(known.Key, parameter))
        ?? throw new InputException($"{Name} has no parameter '{parameter}'; {Spelling.Suggest(parameter, Parameters)}");

    private static Model BuiltIn(string name)
    {
        using var effort = Effort.Unbounded();
        using var file = new StreamReader(typeof(Model).Assembly.GetManifestResourceStream(name)!);
        return new(ModelReader.Read(new SourceText(name, file.ReadToEnd())));
    }
}
