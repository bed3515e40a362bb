namespace SymbolicRendezvous.Symbolic;

/// <summary>One of a model's matrices, or an expression in them, as an exact function of n and t. Immutable and thread-safe.</summary>
/// <remarks>Printing and compiling throw <see cref="UnsupportedException"/> if the model has no closed form of it.</remarks>
public sealed class Formula
{
    private const string ExpressionName = "expression";

    // Null for one of the named matrices.
    private readonly Node? written;
    private ExprMatrix? exact;

    internal Formula(Model model, string name)
    {
        Model = model;
        Name = name;
    }

    internal Formula(Model model, Node written, ExprMatrix value)
        : this(model, ExpressionName)
    {
        this.written = written;
        exact = value.InLowestTerms;
    }

    /// <summary>One of <see cref="Model.FormulaNames"/>, or "expression".</summary>
    public string Name { get; }

    /// <summary>Its value, in the symbols n and t and the model's parameters. The elliptic model's has the true anomaly f at t too.</summary>
    public ExprMatrix Matrix => field ??= Model.ExactValues.Count == 0 ? Exact : Exact.Substitute(Model.ExactValues);

    /// <summary>The model that it belongs to.</summary>
    public Model Model { get; }

    /// <summary>In all the parameters that the model's kernels take.</summary>
    internal ExprMatrix Exact =>
        exact ??= Frames.FromRsw(Model.Frame.Axes(Model.Derivation.Axes), Model.Derivation[Name], Model.Derivation.Axes);

    internal IReadOnlyList<Assumption> Assumptions =>
        field ??= [.. Model.Derivation.Conditions.Concat(Assumption.Of(Matrix).Where(IsOfModel)).Distinct()];

    internal IReadOnlyList<Condition> Conditions => [.. Assumptions.Select(assumption => assumption.Shown)];

    /// <summary>What stands left of the equals sign.</summary>
    internal Node Heading =>
        Name switch
        {
            ExpressionName => written!,
            "system" => new Name("F"),
            "det" => Node.Apply("det", Model.PhiRV.Heading),
            "noise" => Node.Apply("Q_d", new Name("t")),
            _ => Node.Apply(Headings.SymbolOf(Name), new Name("t")),
        };

    /// <summary>The symbols of an expression that are neither n, t nor the model's.</summary>
    internal IEnumerable<Atom> OwnSymbols =>
        Exact.Symbols.Except(Model.Derivation.RoutineOf(Exact).Inputs).OrderBy(symbol => symbol.Key, StringComparer.Ordinal);

    /// <summary>Prints formulas of one model together, so that a shorthand they share is named once.</summary>
    /// <exception cref="InputException">The model's parameter values break an assumption that does not involve n.</exception>
    public static string Print(OutputFormat format, params IEnumerable<Formula> formulas) => new FormulaSet(formulas).Print(format);

    /// <summary>Display equations of formulas of one model, for a document that loads amsmath.</summary>
    /// <exception cref="InputException">A renaming is at fault, or the model's parameter values break an assumption.</exception>
    public static string ToLatex(LatexOptions options, params IEnumerable<Formula> formulas) => new FormulaSet(formulas).ToLatex(options);

    /// <summary>Display equations for a document that loads amsmath.</summary>
    public string ToLatex() => ToLatex(new LatexOptions());

    /// <inheritdoc cref="ToLatex(LatexOptions, IEnumerable{Formula})"/>
    public string ToLatex(LatexOptions options) => ToLatex(options, this);

    /// <summary>The matrix with a duration in place of t.</summary>
    /// <exception cref="UnsupportedException">The duration is a pole, or the model varies with time and it is neither t nor 0.</exception>
    public ExprMatrix At(Expr time)
    {
        if (time.IsZero)
            return Model.AtStart(Matrix);
        if (time.IsSameAs(Atom.Time))
            return Matrix;
        return Model.Derivation.Clock.IsUniform
            ? Matrix.Substitute(Atom.Time, time)
            : throw new UnsupportedException($"{Model.Name}: at another time the true anomaly differs too; substitute for both t and f");
    }

    /// <summary>The value at a point, worked out in as many bits as it takes and then rounded.</summary>
    /// <param name="values">n, t and any other symbols. The model gives its parameters and the true anomaly.</param>
    /// <exception cref="InputException">A symbol has no value, or the formula has no finite real value there.</exception>
    public double[,] Evaluate(params IEnumerable<(string Symbol, double Value)> values) => new ModelPoint(Model, values).Evaluate(this);

    /// <summary>Whether what the closed form assumes is true at a mean motion, in rad/s, and the values that the model has.</summary>
    public bool HoldsAt(double n)
    {
        var point = new Dictionary<Atom, double>(Model.Values) { [Atom.Rate] = n };
        return !Assumptions.Any(assumption => assumption.FailsAt(point));
    }

    /// <summary>Refuses a mean motion, in rad/s, at which the formula does not <see cref="HoldsAt">hold</see>.</summary>
    /// <exception cref="InputException">An assumption fails. The message names it.</exception>
    public void EnsureHoldsAt(double n) => Assumption.Enforce(Assumptions, Model, n);

    /// <summary>For each entry, a size that it exceeds at no time, but for rounding. A system matrix always has one.</summary>
    /// <param name="n">The mean motion, in rad/s.</param>
    /// <exception cref="InputException">A symbol has no value.</exception>
    /// <exception cref="UnsupportedException">An entry is not a sum of sines and cosines with constant amplitudes.</exception>
    public double[,] UpperBound(double n)
    {
        var point = new ModelPoint(Model, [("n", n)]).Evaluator;
        Atom[] moving = [Atom.Time, .. Model.Derivation.Clock.Symbols];
        var bound = new double[Exact.Rows, Exact.Columns];
        foreach (var (k, entry) in Exact.Entries.Index())
            bound[k / Exact.Columns, k % Exact.Columns] = WaveBound.Of(entry, moving, point);
        return bound;
    }

    /// <summary>Each entry as text that uses no shorthand, row by row.</summary>
    public IReadOnlyList<IReadOnlyList<string>> ToEntries() => [.. Matrix.Entries.Select(entry => entry.ToString()).Chunk(Matrix.Columns)];

    /// <summary>Compiles the formula to a delegate. The compiled code of a named formula is cached.</summary>
    /// <exception cref="InputException">A parameter has no value, or its value breaks an assumption, or it has symbols of its own.</exception>
    public Kernel Compile() => Compile(.., ..);

    /// <summary>Compiles one block, such as <c>Phi.Compile(.., 3..)</c>, the response to an impulse.</summary>
    /// <param name="rows">The rows, counted from 0.</param>
    /// <param name="columns">The columns.</param>
    /// <exception cref="InputException">The same as for the whole formula, or the block is empty.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The block is not within the matrix.</exception>
    public Kernel Compile(Range rows, Range columns)
    {
        if (written is not null && OwnSymbols.FirstOrDefault() is { } own)
            throw new InputException($"a kernel is a function of n and t, but this has {own} too; compile its Matrix with those arguments");
        var (top, height) = rows.GetOffsetAndLength(Exact.Rows);
        var (left, width) = columns.GetOffsetAndLength(Exact.Columns);
        if (height == 0 || width == 0)
            throw new InputException("the block to compile is empty");
        var whole = Program(.., .., () => new(Model.Derivation.RoutineOf(Exact) with { IsWritten = written is not null }));
        bool isWhole = height == Exact.Rows && width == Exact.Columns;
        return Model.Bind(isWhole ? whole : Program(rows, columns, () => whole.Block(top, left, height, width)), Assumptions);
    }

    /// <summary>The formula as plain text.</summary>
    public override string ToString() => Print(OutputFormat.Text, this);

    private CompiledProgram Program(Range rows, Range columns, Func<CompiledProgram> make) =>
        written is null ? Model.Derivation.Programs.GetOrAdd((Name, Model.Frame, rows, columns), _ => new(make)).Value : make();

    /// <summary>That an expression's own denominators are not zero goes without saying.</summary>
    private bool IsOfModel(Assumption assumption) => written is null || !OwnSymbols.Any(assumption.Value.DependsOn);
}
