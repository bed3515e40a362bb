namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Gives names their meanings in the model: the rate, times and inputs here, and the states and matrices in the other parts.</summary>
internal sealed partial class ModelValuer(Chain chain, Conventions conventions, View view, Progress progress)
    : Valuer(progress.Definitions, chain)
{
    private static readonly Expr N = Atom.Rate;

    /// <summary>Each guess that was made about a name.</summary>
    public List<string> Guesses { get; } = [];

    protected override int BlockSide => view.Part.Length;

    protected override Expr PrimeRate =>
        view.IsElliptic && (view.IsScaled || !HasWrittenRate) ? Anomaly.Next().Symbol
        : conventions.IsNondimensional && (!HasWrittenRate || Chain.Names.Any(name => name is { Dots: > 0, Variable: null })) ? N
        : Expr.One;

    private bool HasWrittenRate => Chain.Names.Any(name => conventions.IsRate(name.Text));

    /// <summary>The true anomaly, whatever the author calls it.</summary>
    public static Quantity Anomaly { get; } = new("f", 0);

    /// <summary>What a letter for a sine, a cosine or an angle usually stands for.</summary>
    public static Expr? Wave(Name name, Conventions conventions)
    {
        var angle = N * Atom.Time;
        return name is not { IsBold: false, Dots: 0 } || conventions.IsRate(name.Text)
            ? null
            : name.Text switch
            {
                "s" or "S" or "s_nt" => Expr.Sin(angle),
                "c" or "C" or "c_nt" => Expr.Cos(angle),
                "theta" or "psi" or "nu" => angle,
                _ => null,
            };
    }

    /// <summary>The symbol for one component of the input.</summary>
    public static Atom Input(int slot) => Atom.Symbol($"u_{"xyz"[slot]}");

    /// <summary>Whether a name has a meaning that no definition changes.</summary>
    public bool IsFixed(Name name) => Fixed(name with { Dots = 0, Variable = null }, []) is not null;

    public override ExprMatrix Evaluate(Node node)
    {
        // Curtis writes r ṙ as the product of the target's vectors V and R.
        bool isRadiusTimesClimb =
            node is Product { Factors: [Name { IsBold: true } a, Name { IsBold: true } b] } && a.Text + b.Text is "VR" or "RV";
        if (view.IsElliptic && isRadiusTimesClimb)
            return (Expr)new Quantity("R", 0).Symbol * new Quantity("R", 1).Symbol;

        // The algebra does not know that the J2 model's c is positive.
        if (
            view.Model.Name == "j2"
            && node is Call { Function.Text: "sqrt", Arguments: [var square] }
            && Evaluate(square).IsSameAs(Expr.Symbol("c").Pow(2))
        )
            return Expr.Symbol("c");

        // In exp(A(t − t₀)) the bracket is a factor.
        if (
            node is Call { Function.Text: "A" or "F" or "A_c" or "A_CW", Arguments: [var duration] } call
            && Chain.Exponents.Any(exponent => exponent.Descendants().Contains(node))
        )
            return Evaluate(call.Function) * Exactly(duration);
        return base.Evaluate(node);
    }

    protected override Meaning? Fixed(Name name, IReadOnlyList<Node> arguments)
    {
        if (Spelling.Matches(name.Text, conventions.Options.Time) && (name.IsBold || !conventions.IsRate(name.Text)))
            return new((Expr)Atom.Time);
        if (!name.IsBold && FixedScalar(name, arguments) is { } scalar)
            return scalar;
        if (State(name) is { } state)
            return state;
        return (ModelMatrix(name, arguments) ?? EntryOfDefined(name, arguments)) is { } matrix ? new(matrix) : Changing(name);
    }

    protected override ExprMatrix Undefined(Name name, IReadOnlyList<Node> arguments)
    {
        string text = name.Text;
        if (Conventional(name, arguments) is { } matrix)
            return matrix;
        bool isCapital = char.IsAsciiLetterUpper(NameParts.Of(text).Stem.FirstOrDefault());
        bool isKnownScalar = conventions.IsTime(text) || Orbit.IsRadius(text) || IsWave(name);
        if (name.IsBold || (HasMatrices && isCapital && !isKnownScalar))
            throw new UnsupportedException($"nothing defines {Printer.Text.Print(name)}");
        if (arguments.Count > 0)
            return arguments is [Name { Text: "t" }]
                ? (Expr)new Quantity(text, 0).Symbol
                : StandIn(text, [.. arguments.SelectMany(argument => Evaluate(argument).Entries)]);
        if (IsWave(name))
        {
            Guesses.Add($"{text} taken as {Wave(name, conventions)}");
            return Wave(name, conventions)!.Substitute(Atom.Time, Duration([]));
        }
        if (text is "I" or "i" or "j" && HasImaginaryExponent(text))
            return (Expr)(Series)Gaussian.I;
        if (view.IsElliptic && text is "rho" or "k" && !Chain.Names.Any(other => conventions.IsRate(other.Text)))
        {
            Guesses.Add($"{text} taken as 1 + e cos f");
            return Rho;
        }
        return progress.Names.Varies(text)
            ? (Expr)new Quantity(text, 0).Symbol
            : Letters(name) ?? Expr.Named(text == Atom.Rate.Key ? "n·" : text);
    }

    protected override string InstantOf(Expr argument)
    {
        if (argument.IsZero)
            return Quantity.Start;
        if (SymbolOf(argument) is { } symbol)
        {
            var parts = NameParts.Of(symbol.Key);
            if (Quantity.Of(symbol) is { } anomaly)
                return anomaly.Instant;
            if (parts.Head is "t" or "tau" or "theta" or "f" or "nu" && StateNames.InstantNamed(parts.Subscript) is { } named)
            {
                if (symbol.Key == "tau" && !Chain.Names.Any(name => name.Text is "t" or "nt"))
                    Times[named] = symbol;
                return named;
            }
        }
        if (argument.Symbols.ToList() is [{ Key: "k" }] && StateNames.InstantNamed(argument.ToString().Replace(" ", "")) is { } step)
            return step;

        // An angle nt stands for its time.
        var time = argument.Numerator.Lowest[Atom.Rate] == 1 ? argument / N : argument;
        if (time.IsSameAs(Atom.Time))
            return Quantity.Now;
        string instant = "=" + time;
        Times[instant] = time;
        return instant;
    }

    protected override bool IsEuler(Node exponent) => Chain.NamesIn(exponent).Any();

    private static Expr Rho => 1 + (Expr)Ellipse.Eccentricity * Expr.Cos(Anomaly.Symbol);

    /// <summary>The meaning of a name for the rate, a constant, a part of the target's orbit or a forcing.</summary>
    private Meaning? FixedScalar(Name name, IReadOnlyList<Node> arguments)
    {
        string text = name.Text;
        if (conventions.IsRate(text))
            return new(Rate(text, arguments));
        if (arguments.Count == 0 && Constant(name) is { } constant)
            return new(constant);
        if (text == conventions.States.ArcRadius)
            return new(Orbit.Length);
        if (view.IsElliptic && Orbit.IsAnomaly(text))
        {
            bool isInitial = text.EndsWith("_0", StringComparison.Ordinal) && !progress.Names.Varies(text);
            return new((Expr)Anomaly.Symbol, isInitial ? Quantity.Start : Quantity.Now);
        }
        if (StateNames.ForcingSlot(text, conventions.Axes) is not { } slot)
            return null;
        if (conventions.States.Find(name, false) is not null || progress.Names.Varies(text))
            return null;
        HasMetInput |= arguments is [Name variable] && IsBound(variable.Key);
        return new((Expr)(view.NamesAccelerations ? StateReference.QuantityOf(slot, 2).Symbol : Atom.Symbol(text)));
    }

    /// <summary>In n(t − t₀) the bracket is a factor.</summary>
    private Expr Rate(string name, IReadOnlyList<Node> arguments)
    {
        if (view.IsElliptic && progress.Names.Varies(name))
            return Anomaly.Next().Symbol;
        return arguments is [var factor] && factor is not Name { Text: "t" } ? N * Scalar(factor) : N;
    }

    private Expr? Constant(Name name)
    {
        string text = name.Text;
        if (text is "pi" or "t")
            return Expr.Named(text);
        if (Orbit.IsRadius(text) && StandsForItself(name))
            return progress.Names.Varies(text) ? (Expr)new Quantity(text, 0).Symbol : Expr.Named(text);

        // In a worked number, a name that has been worked out stands for that result.
        bool isWorkedOut =
            Measure != Measure.Exact && DefinitionOf(name) is { Chain.Sides: [Name, _, .., var last] } && Chain.IsNumeric(last);
        return isWorkedOut ? Expr.Named(text) : Parameter(name);
    }

    /// <summary>A radius is best left as a symbol if it is the length of a vector, or if the formula is Kepler's third law.</summary>
    private bool StandsForItself(Name radius)
    {
        bool isThirdLaw =
            Chain.LoneName(Chain.Sides[0]) is { } first
            && (conventions.IsRate(first.Text) || NameParts.Of(first.Text).Head is "T" or "P")
            && Chain.Names.Any(name => Orbit.IsGravity(name.Text));
        return DefinitionOf(radius) is { } definition
            && (definition.Value is Call { Function.Text: "norm" or "bars" } || (isThirdLaw && Measure == Measure.Exact));
    }

    private bool IsWave(Name name) => view.GuessesWaves && Wave(name, conventions) is { } value && !MayBeRate(value);

    /// <summary>In a formula that has a time and no rate, θ, ψ or ν is as likely the rate as the angle.</summary>
    private bool MayBeRate(Expr guess) =>
        !guess.AllAtoms.Any(atom => atom.IsExponential)
        && !Chain.Names.Any(other => conventions.IsRate(other.Text))
        && Chain
            .Nodes.OfType<Product>()
            .Any(product => HasAngleAndTime([.. product.Factors.Select(factor => (factor as Power)?.Base ?? factor)]));

    private bool HasAngleAndTime(Node[] factors) =>
        factors.OfType<Name>().Any(name => conventions.IsTime(name.Text))
        && factors.OfType<Name>().Any(name => Wave(name, conventions) is not null);

    private bool HasImaginaryExponent(string unit) => Chain.Exponents.SelectMany(Chain.NamesIn).Any(name => name.Text == unit);

    private Expr? Parameter(Name name)
    {
        if (view.Model == Equations.Oblate && progress.J2.ValueOf(name.Text) is { } constant)
            return constant;
        bool isOwn = conventions.IsModelGiven && !view.IsElliptic;
        return isOwn && view.Model.Parameters.FirstOrDefault(parameter => Spelling.Matches(name.Text, parameter.Key)) is { } own
            ? (Expr)own
            : null;
    }

    /// <summary>In plain text people run the rate together with the next letters: nt, nx, ncy.</summary>
    private ExprMatrix? Letters(Name name)
    {
        string text = name.Text;
        bool startsWithRate = Chain.Markup == Markup.Plain && text.Length > 1 && conventions.IsRate(text[..1]);
        if (text == "tn" && conventions.IsRate("n"))
            return N * Atom.Time;
        var rest = name with { Text = text[1..] };
        bool isKnown = startsWithRate && (rest.Text is "c" or "s" or "ct" || conventions.IsTime(rest.Text) && rest.Text.Length < 5);
        if (!isKnown)
            return null;
        return N * (rest.Text == "ct" ? Scalar(new Name("c")) * Atom.Time : Scalar(rest));
    }

    /// <summary>A quantity that the document's own equations govern, or one that changes, at the instant that its subscript names.</summary>
    private Meaning? Changing(Name name)
    {
        if (name.IsBold)
            return null;
        if (progress.OwnEquations.Governs(name.Text))
            return new((Expr)new Quantity(name.Text, 0).Symbol, Quantity.Now);
        if (!name.Text.Contains('_') || DefinitionOf(name) is not null)
            return null;
        foreach (string stem in progress.Names.VaryingStemsOf(name.Text))
        {
            if (StateNames.InstantOfVariant(name.Text, stem) is (Quantity.Start or "f") and var instant)
                return new(Evaluate(new Name(stem)), instant);
        }
        return null;
    }
}
