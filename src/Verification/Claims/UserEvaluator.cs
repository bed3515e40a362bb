namespace SymbolicRendezvous.Verification;

/// <summary>Where a matrix's entry was written: the entry is that cell times a factor from outside the matrix.</summary>
internal sealed record Origin(Node Cell, Expr Factor);

/// <summary>Evaluates a user's formulas with their names as symbols, keeping track of where each entry and name came from.</summary>
internal abstract class UserEvaluator(CheckedFile file, Dialect dialect) : Evaluator
{
    /// <summary>Stands for the time of a matrix that is written with no argument.</summary>
    public static readonly Atom Elapsed = Atom.Symbol("~elapsed");

    private readonly Dictionary<Expr, Origin> origins = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Atom, Name> names = [];

    public CheckedFile File => file;

    public Dialect Dialect => dialect;

    /// <summary>The symbols that stand for components of a state.</summary>
    public Dictionary<Atom, StateName> States { get; } = [];

    /// <summary>Where a matrix multiplies a column of states: the cell, and its column, for each row and state.</summary>
    public Dictionary<(int Row, Atom State), (Origin Origin, int Column)> Coefficients { get; } = [];

    /// <summary>The name that each vector of states was written with.</summary>
    public Dictionary<Atom, Name> Vectors { get; } = [];

    /// <summary>What a report should say was assumed.</summary>
    public SortedSet<string> Assumed { get; } = new(StringComparer.Ordinal);

    /// <summary>Whether a matrix is given as a function of the angle nt, and so may be of a state in units where n = 1.</summary>
    public bool IsInAngle { get; protected set; }

    public Origin? OriginOf(Expr entry) => origins.GetValueOrDefault(entry);

    public bool WasWritten(Atom symbol) => names.ContainsKey(symbol);

    /// <summary>Prints in the user's dialect and with the user's names.</summary>
    public Printer Printer(Atom? rate)
    {
        var printer = Symbolic.Printer.For(
            dialect switch
            {
                Dialect.Latex => OutputFormat.Latex,
                Dialect.Python => OutputFormat.Python,
                Dialect.Matlab => OutputFormat.Matlab,
                Dialect.CFamily => file.Source.Name.EndsWith(".cs", StringComparison.OrdinalIgnoreCase)
                    ? OutputFormat.CSharp
                    : OutputFormat.C,
                _ => OutputFormat.Text,
            }
        );
        string Spell(Name name) => dialect == Dialect.Latex || name.End == 0 ? printer.Print(name) : file.Quote(name);
        var spellings = names.ToDictionary(pair => pair.Key.Key, pair => Spell(pair.Value));
        if (rate is not null && spellings.TryGetValue(rate.Key, out string? spelt))
            spellings[Atom.Rate.Key] = spelt;
        string? library = dialect is Dialect.Python or Dialect.CFamily
            ? new[] { "np.", "numpy.", "math.", "Math.", "std::" }.FirstOrDefault(prefix =>
                file.Source.Text.Contains(prefix + "cos", StringComparison.Ordinal)
                || file.Source.Text.Contains(prefix + "Cos", StringComparison.Ordinal)
            )
            : null;
        return printer with { Spellings = spellings, FunctionPrefix = library ?? "" };
    }

    /// <summary>The symbol for one component of a state, whether or not the user wrote it.</summary>
    public Atom Component(StateName state, Name? written = null)
    {
        var symbol = Atom.Symbol(Invariant($"z~{state.Index}~{state.Order}{state.Side}{state.Axis}"));
        States[symbol] = state;
        string stem = (state.Side == "Δ" ? "Delta" : "") + state.Axis;
        if (written is not null)
            names[symbol] = written;
        else
            names.TryAdd(
                symbol,
                new(state.Index.Length == 0 ? stem : $"{stem}_{state.Index}")
                {
                    Dots = state.Order,
                    Side = state.Side == "Δ" ? "" : state.Side,
                }
            );
        return symbol;
    }

    /// <summary>A name as a symbol of its own, or as the model's parameter.</summary>
    protected Expr Symbol(Name name)
    {
        var symbol = file.Options.Parameter(name.Key) ?? Atom.Symbol(name.IsBold ? $"bold {name.Key}" : name.Key);
        names.TryAdd(symbol, name);
        return symbol;
    }

    /// <summary>A component, or a column of them along the given axes.</summary>
    protected ExprMatrix State(StateName state, Name name, Reading reading)
    {
        if (state.Axis is not ('r' or 'X'))
            return (Expr)Component(state, name);
        var axes = reading.Axes;
        var parts = Enumerable
            .Range(0, (state.Axis == 'X' ? 2 : 1) * axes.Length)
            .Select(k => state.Axis == 'X' ? reading.Source(k) : k)
            .Select(k => Component(state with { Axis = axes[k % axes.Length].Name, Order = state.Order + k / axes.Length }))
            .ToList();
        foreach (var part in parts.Where(_ => state.Axis == 'r'))
            Vectors[part] = name;
        return ExprMatrix.Column(parts.ConvertAll(part => (Expr)part));
    }

    protected override bool IsEuler(Node exponent) => base.IsEuler(exponent) && !file.Options.IsParameter("e");

    protected override ExprMatrix Cell(Node cell) =>
        Evaluate(cell) is var value && value.IsScalar ? Trace(value[0, 0], new(cell, 1)) : value;

    protected override ExprMatrix Multiply(ExprMatrix a, ExprMatrix b)
    {
        var product = base.Multiply(a, b);
        if (a.IsScalar != b.IsScalar && (a.IsScalar ? (b, a[0, 0]) : (a, b[0, 0])) is var (matrix, factor) && !factor.IsZero)
            return product.Zip(matrix, (entry, before) =>
                OriginOf(before) is { } origin ? Trace(entry, origin with { Factor = origin.Factor * factor }) : entry
            );

        for (int k = 0; k < a.Entries.Length && b.Columns == 1 && a.Columns == b.Rows; k++)
        {
            if (
                OriginOf(a.Entries[k]) is { } origin
                && b.Entries[k % a.Columns].Symbols.ToList() is [var state]
                && States.ContainsKey(state)
            )
                Coefficients[(k / a.Columns, state)] = (origin, k % a.Columns);
        }
        return product;
    }

    /// <summary>A fresh copy of the value, since origins go by reference and equal entries may be one object.</summary>
    protected Expr Trace(Expr value, Origin origin)
    {
        var copy = value.Copy();
        origins[copy] = origin;
        return copy;
    }
}
