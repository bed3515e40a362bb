namespace SymbolicRendezvous.Verification;

/// <summary>Evaluates one formula of a document in one reading. The model's matrices have their true values.</summary>
internal sealed class DocumentEvaluator(CheckedFile file, Shorthands shorthands, Statement statement, Reading reading)
    : UserEvaluator(file, statement.Dialect)
{
    private readonly HashSet<Atom> written = [],
        waves = [];
    private readonly List<(Node Node, Expr Value)> arguments = [];
    private readonly Dictionary<Shorthand, ExprMatrix?> expanded = new(ReferenceEqualityComparer.Instance);
    private int inArgument;

    /// <summary>Whether an argument such as T takes the value that the document gives it, for a matrix of plain numbers.</summary>
    public bool TakesValues { get; init; }

    /// <summary>Whether Φ12 and the like are single entries, and not blocks.</summary>
    public bool TakesEntries { get; init; }

    public IReadOnlyList<(Node Node, Expr Value)> Arguments => arguments;

    protected override int BlockSide => reading.Part.Length;

    /// <summary>The model's formula that a name stands for at this place, if any.</summary>
    public static string? FormulaOf(Name name, Shorthands shorthands, int place) =>
        Vocabulary.Matrix(name.Text)
        ?? (
            shorthands.Find(name.Text, place) is { } defined
                ? defined.Formula
                : name.Text switch
                {
                    "F" or "A" => "system",
                    "Gamma" => "gamma",
                    "Q_d" => "noise",
                    _ => null,
                }
        );

    public Binding Bind() =>
        new(this, written, waves, [.. arguments.Select(argument => argument.Value).Where(value => value.Constant is null)]);

    /// <summary>The argument of a matrix: t, or t − t₀ for Φ(t, t₀).</summary>
    public Expr Argument(Node[] nodes)
    {
        if (nodes.Length > 2)
            throw new UnsupportedException("a matrix has more than two arguments");
        nodes = Array.FindAll(nodes, node => !(nodes.Length == 2 && node is Name name && File.Options.IsRate(name.Key)));
        var node = nodes is [var later, var earlier]
            ? later - earlier
            : nodes.SingleOrDefault() ?? throw new UnsupportedException("a matrix has no time among its arguments");
        inArgument++;
        var value = Scalar(node);
        inArgument--;

        // Φ(nt) is written as a function of the angle.
        if (value.Numerator.Lowest.Powers.FirstOrDefault(power => power.Exponent == 1 && File.Options.IsRate(power.Atom.Key)) is { } rate)
            (value, IsInAngle) = (value / rate.Atom, true);
        if (value.Symbols.Any() && !arguments.Any(known => known.Value.IsSameAs(value)))
            arguments.Add((node, value));
        if (arguments.Count > 1 && File.Model.AnomalyRate is not null)
            throw new UnsupportedException("a time-varying model's matrices are followed over one interval only");
        return value;
    }

    protected override ExprMatrix Resolve(Name name)
    {
        if (FormulaOf(name, shorthands, statement.Start) is { } formula)
            return Matrix(formula, name, Elapsed);
        var defined = shorthands.Find(name.Key, statement.Start);
        if (
            defined?.Value is { } value
            && (shorthands.IsGeneral(name.Key, value) || (TakesValues && inArgument > 0))
            && Expand(defined) is { } meaning
        )
            return meaning;
        if (StateName.Of(name) is { } state && !File.Options.IsParameter(name.Key))
            return State(InContext(state, name), name, reading);
        if (name.Text == "pi")
            return (Expr)Atom.Pi;
        if (name.Text is "I" or "O" or ['I' or 'O', '_', ..])
            return name.Text[0] == 'I' ? Identity : Expr.Zero;
        if (Dialect == Dialect.Plain && name.Text is ['n' or 'w', .. var rest] && File.Options.IsTime(rest))
            return Evaluate(new Name(name.Text[..1]) * new Name(rest));
        if (defined is null && Customary(name) is { } customary)
            return customary;

        var symbol = Symbol(name);
        if (inArgument == 0)
            written.UnionWith(symbol.Symbols);
        return symbol;
    }

    protected override ExprMatrix Apply(Call call)
    {
        var name = call.Function;
        if (name.Text == "diff" && Evaluate(call.Arguments[0]) is var operand)
        {
            if (
                operand.Symbols.Any(States.ContainsKey)
                || arguments.Any(argument =>
                    argument.Value.Symbols.Any(symbol => !symbol.Equals(Atom.Time) && Instants.RankOfTime(symbol.Key) is null)
                )
            )
                throw new UnsupportedException("this derivative cannot be followed");
            return operand.Map(entry => File.Model.TimeDerivative(entry) + entry.Derivative(Elapsed));
        }
        if (name.Text is "exp" or "expm" && Evaluate(call.Arguments[0]) is { IsScalar: false } exponent)
            return Exponential(exponent, call.Arguments[0]);
        if (Vocabulary.IsFunction(name.Text))
        {
            var value = base.Apply(call);
            if (name.Text is not ("det" or "bars" or "tr" or "trace" or "inv" or "inverse" or "transpose"))
                waves.UnionWith(value.Entries.SelectMany(entry => entry.AllAtoms).Where(atom => atom.IsExponential));
            return value;
        }
        if (FormulaOf(name, shorthands, statement.Start) is { } formula)
            return Matrix(formula, name, formula == "system" ? Elapsed : Argument(call.Arguments));
        if (StateName.Of(name) is { } state && call.Arguments is [var instant])
            return State(InContext(state, name) with { Index = state.Index == "" ? IndexAt(instant) : state.Index }, name, reading);
        if (shorthands.Find(name.Key, statement.Start) is { Parameter: { } parameter } && call.Arguments is [var time])
        {
            var at = Scalar(time);
            return Resolve(name).Map(entry => entry.Substitute(Atom.Symbol(parameter.Key), at));
        }
        return call.Arguments is [var factor] ? Multiply(Resolve(name), Evaluate(factor)) : base.Apply(call);
    }

    /// <summary>x(0) and x(t₀) are x₀, x(t_f) is x_f, and x(t + Δt) comes after x(t).</summary>
    private static string IndexAt(Node instant) =>
        instant switch
        {
            Number { Value.IsZero: true } => "0",
            Name name when name.Text.Split('_', 2) is ["t", var index] && Instants.Rank(index) is not null => index,
            Name { Text: "T" } => "f",
            Name => "",
            Sum { Terms: [Name { Text: "t" }, Name { Text: not "t" }] } => "later",
            _ => throw new UnsupportedException("the time of a state is not one that can be followed"),
        };

    /// <summary>Beside Δẍ, Δẋ is a relative velocity and no impulse; beside δx or δu, a light δv is the velocity along y.</summary>
    private StateName InContext(StateName state, Name name) =>
        state.Side == "Δ" && statement.Tokens.Any(token => token.Is("ddot")) ? state with { Side = "" }
        : name.Text.StartsWith("deltav", StringComparison.Ordinal)
        && !name.IsBold
        && statement.Tokens.Any(token => token.Text is "x" or "y" or "u")
            ? state with
            {
                Axis = 'y',
            }
        : state;

    private ExprMatrix? Expand(Shorthand defined)
    {
        // A name that is defined in a circle stays a symbol.
        if (!expanded.TryAdd(defined, null))
            return expanded[defined];
        int outer = inArgument;
        var value = Evaluate(defined.Value!);
        if (outer > 0)
            expanded.Remove(defined);
        else
            expanded[defined] = value;
        return value;
    }

    /// <summary>Letters that readers understand with no definition: s and c, and the names that derive gives to a model's frequencies.</summary>
    private ExprMatrix? Customary(Name name)
    {
        if (File.Options.IsParameter(name.Key) || name.IsBold)
            return null;
        if (File.Model == Model.ClohessyWiltshire.Derivation)
        {
            if (name.Key is not ("s" or "c" or "S" or "C"))
                return null;
            Assumed.Add("s and c are taken as sin nt and cos nt");
            return name.Key is "s" or "S" ? Expr.Sin((Expr)Atom.Rate * Elapsed) : Expr.Cos((Expr)Atom.Rate * Elapsed);
        }
        if (!Greek.IsName(name.Text.Split('_')[0]) || !statement.Tokens.Any(token => token.Text == "n"))
            return null;
        var known = File.Model.Notation.Roots.Concat(File.Model.Notation.Factors).FirstOrDefault(definition => definition.Name == name.Key);
        if (known is not null)
            Assumed.Add($"{known.Name} is taken as {known.Value}");
        return known is null ? null : (ExprMatrix)known.Value;
    }

    private ExprMatrix Matrix(string formula, Name name, Expr time)
    {
        int[]? entry = formula is [.., >= '1' and <= '6' and var row, >= '1' and <= '6' and var column] ? [row - '1', column - '1'] : null;
        if (entry is [< 2, < 2] && !TakesEntries)
            (formula, entry) = ($"phi_{"rv"[entry[0]]}{"rv"[entry[1]]}", null);
        var matrix = File.Matrix(entry is null ? formula : "phi", reading);
        if (entry is not null)
            matrix = entry.Max() < matrix.Rows ? matrix[entry[0], entry[1]] : throw new UnsupportedException("an index is outside Φ");
        for (int order = 0; order < Math.Min(name.Dots, InputLimits.Exponent); order++)
            matrix = matrix.Map(File.Model.TimeDerivative);
        return File.At(matrix, time);
    }

    /// <summary>exp(Ft) is Φ(t), as the proofs show.</summary>
    private ExprMatrix Exponential(ExprMatrix exponent, Node node)
    {
        var system = File.Matrix("system", reading);
        var time = exponent.HasShapeOf(system)
            ? exponent.Entries[Array.FindIndex(system.Entries, entry => entry.Constant == 1)]
            : Expr.Zero;
        if (File.Model.AnomalyRate is not null || !exponent.IsSameAs(system * time))
            throw new UnsupportedException("the only matrix exponential that is known is exp(Ft), for a constant F");
        if (!arguments.Any(known => known.Value.IsSameAs(time)))
            arguments.Add((node, time));
        return File.At(File.Matrix("phi", reading), time);
    }
}
