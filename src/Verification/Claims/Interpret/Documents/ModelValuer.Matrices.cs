namespace SymbolicRendezvous.Verification.Claims.Documents;

// The model's matrices. Their names always have their true values, so that a faulty copy of one is reported once.
internal sealed partial class ModelValuer
{
    private readonly List<Atom> durations = [];
    private bool? hasMatrices;

    /// <summary>Whether one of the model's matrices was named.</summary>
    public bool HasModelMatrix { get; private set; }

    /// <summary>Whether the system matrix was exponentiated.</summary>
    public bool HasExponential { get; private set; }

    /// <summary>Whether a matrix was given no time, so that one had to be guessed.</summary>
    public bool HasImpliedDuration { get; private set; }

    /// <summary>Whether the vector of inputs was named.</summary>
    public bool HasInput { get; private set; }

    /// <summary>The symbols that were given to a matrix as its time.</summary>
    public IReadOnlyList<Atom> Durations => durations;

    public Layout Layout => field ??= progress.LayoutAt(Chain, conventions, view.Part);

    private bool HasMatrices =>
        hasMatrices ??=
            view.HasPlainVectors
            || Chain.Names.Any(name => name.IsBold || conventions.MatrixNamed(name) is not null)
            || Chain.Sides.Any(side => side is not null && Chain.Calls(side, "transpose", "det", "tr"));

    /// <summary>The duration that a matrix's arguments stand for; with none, the formula's one time.</summary>
    public Expr Duration(IReadOnlyList<Node> arguments)
    {
        var values = arguments.Select(Exactly).Where(value => !value.IsSameAs(N)).ToList();
        bool isByAnomaly = view.IsElliptic && values.Any(value => Quantity.In(value.Symbols).Any());
        var duration = values switch
        {
            [] => ImpliedDuration(),
            [_] or [_, _] when isByAnomaly => Atom.Time,
            [var only] => only,
            [var to, var from] => to - from,
            _ => throw new UnsupportedException("a matrix of the model has more than two times"),
        };
        if (!duration.IsZero && duration.Numerator.Lowest[Atom.Rate] == 1)
            duration /= N;
        durations.AddRange(
            duration.Symbols.Where(symbol => !symbol.Equals(Atom.Rate) && !Literals.ContainsKey(symbol) && !IsBoundSymbol(symbol))
        );
        return duration;
    }

    protected override ExprMatrix Exponential(ExprMatrix exponent)
    {
        var system = Layout.Matrix(view.Model, "system");
        int one = system.Entries.ToList().FindIndex(entry => entry.Constant == 1);
        if (view.IsElliptic || one < 0 || !exponent.HasShapeOf(system) || !exponent.IsSameAs(system * exponent.Entries[one]))
            throw new UnsupportedException("it has the exponential of a matrix that is not the system matrix times a time");
        HasModelMatrix = HasExponential = true;
        durations.AddRange(exponent.Entries[one].Symbols.Where(symbol => !symbol.Equals(Atom.Rate) && !IsBoundSymbol(symbol)));
        return ModelMatrices.At(view.Model, Layout.Matrix(view.Model, "phi"), exponent.Entries[one]);
    }

    protected override ExprMatrix Corrected(NamedValue definition, ExprMatrix written)
    {
        if (view.StartsAfresh && progress.SectionOf(definition.Chain) != conventions.Section)
            return Undefined(definition.Name, []);
        if (written.IsScalar || MatrixSearch.ForDefinition(written, definition, conventions, view, progress) is not { } found)
            return written;
        HasModelMatrix = true;
        durations.AddRange(found.Right.Symbols.Where(symbol => conventions.IsTime(symbol.Key)));
        return found.Misses == 0 ? written : found.Right;
    }

    private Expr ImpliedDuration()
    {
        HasImpliedDuration = true;
        var times = Chain
            .Names.Where(name => conventions.IsTime(name.Text) && !name.IsBold && !IsBound(name.Text))
            .DistinctBy(name => name.Text)
            .ToList();
        bool MayBeStep(Name name) => char.IsLower(name.Text[0]) && !conventions.IsRate(name.Text);
        return times switch
        {
            [var only] when only.Text != "t_0" => Exactly(only),
            [{ Text: "t" }, { Text: "t_0" }] or [{ Text: "t_0" }, { Text: "t" }] => Atom.Time - Expr.Named("t_0"),
            [] when Chain.Exponents.SelectMany(Chain.NamesIn).Where(MayBeStep).ToList() is [var step] => Exactly(step),
            _ => Atom.Time,
        };
    }

    private ExprMatrix? ModelMatrix(Name name, IReadOnlyList<Node> arguments)
    {
        string? formula = name.Text == "Q_d" && arguments.Count == 1 ? "noise" : MatrixNames.Of(name);
        if (formula is null || progress.IsForeign(name))
            return null;

        // Γ is also a common name for an angle.
        if (formula == "gamma" && !(Relevance.Touches(Chain, conventions) || view.HasPlainState || Chain.Names.Any(other => other.IsBold)))
            return null;
        HasModelMatrix = true;
        if (formula is not [.., '_', >= '1' and <= '6' and var row, var column])
            return Matrix(formula, arguments);
        if (row <= '2' && column <= '2' && !view.NumbersEntries)
            return Matrix(MatrixNames.Block(row, column), arguments);
        var phi = Matrix("phi", arguments);
        return Math.Max(row, column) - '0' <= phi.Rows
            ? phi[row - '1', column - '1']
            : throw new UnsupportedException("an index is outside Φ");
    }

    /// <summary>Q₁₂, where the document has made Q from the model's matrices.</summary>
    private ExprMatrix? EntryOfDefined(Name name, IReadOnlyList<Node> arguments)
    {
        if (
            name.IsBold
            || name.Text is not [>= 'A' and <= 'Z' and var letter, '_', >= '1' and <= '6' and var row, >= '1' and <= '6' and var column]
        )
            return null;
        var whole = new Name(letter.ToString());
        if (
            progress.Definitions.Earlier(whole)?.Value is not { } value
            || !Chain.NamesIn(value).Any(inner => MatrixNames.Of(inner) is not null)
        )
            return null;
        var matrix = Evaluate(arguments.Count == 0 ? whole : new Call(whole, [.. arguments]));
        return row - '0' <= matrix.Rows && column - '0' <= matrix.Columns
            ? matrix[row - '1', column - '1']
            : throw new UnsupportedException("an index is outside its matrix");
    }

    private ExprMatrix Matrix(string formula, IReadOnlyList<Node> arguments) =>
        ModelMatrices.At(
            view.Model,
            ModelMatrices.Get(view.Model, Layout, formula),
            formula is "system" or "input" ? Atom.Time : Duration(arguments)
        );

    /// <summary>What I, A, B and u stand for in an equation of matrices, when the document does not say.</summary>
    private ExprMatrix? Conventional(Name name, IReadOnlyList<Node> arguments)
    {
        var parts = NameParts.Of(name.Text);
        if (
            parts.Head is "I" or "eye" or "O"
            && (HasMatrices || Chain.HasGrid || Chain.Names.Any(other => DefinitionOf(other)?.Value is Grid))
            && !HasImaginaryExponent(name.Text)
        )
        {
            var size = parts.Subscript is [>= '1' and <= '6' and var digit, ..] ? ExprMatrix.Identity(digit - '0') : (Expr)Identity;
            return parts.Head == "O" ? Expr.Zero : size;
        }
        bool isIndexed = Chain.Sides.Any(side => side is Element { Matrix: Name matrix } && matrix.Text == name.Text);
        bool isExponentiated = progress.HasModelFormula && Relevance.ExponentiatesSystem(Chain);
        bool isAboutState =
            isIndexed
            || isExponentiated
            || view.HasPlainVectors
            || HasModelMatrix
            || Chain.Names.Any(other =>
                MatrixNames.Of(other) is not null
                || conventions.States.Find(other, false) is { Kind: not StateKind.Coordinate }
                || (other.IsBold && progress.StateVectors.Names.Contains(other.Text))
            );
        if (!isAboutState || parts.Increment + parts.Accent + parts.Mark != "")
            return null;
        bool isStep = view.IsDiscrete || parts.Subscript is "d" or "k";
        string? formula = (parts.Stem, parts.Subscript) switch
        {
            ("A" or "F", "" or "c" or "d" or "k") when !IsInputName(name) => isStep ? "phi" : "system",
            ("B" or "G", "" or "c" or "d" or "k") => isStep ? "gamma" : "input",
            _ => null,
        };
        HasModelMatrix |= formula is not null;
        if (formula is not null)
            return Matrix(formula, arguments);
        if (!IsInputName(name))
            return null;
        HasInput = true;
        HasMetInput |= arguments is [Name variable] && IsBound(variable.Key);
        return ExprMatrix.Column([.. Layout.Slots.Select(slot => (Expr)Input(slot))]);
    }

    private bool IsInputName(Name name) =>
        NameParts.Of(name.Text) is var parts
        && (parts.Stem is "u" or "U" || (name.IsBold && parts.Stem is "a" or "f") || (parts.Stem is "a" or "f" && view.HasPlainState))
        && StateNames.InstantNamed(parts.Subscript) is not null;
}
