namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Why a document is being read.</summary>
internal enum Purpose
{
    /// <summary>To give each formula its status.</summary>
    Ledger,

    /// <summary>The same, for text that is certainly a claim.</summary>
    OneClaim,

    /// <summary>To see which formulas would hold in other axes.</summary>
    Trial,
}

/// <summary>What a document has established, up to the formula being read.</summary>
internal sealed class Progress
{
    private readonly IReadOnlyList<(Chain Chain, Conventions Conventions)> formulas;
    private readonly ILookup<int, Chain> groups;
    private readonly HashSet<string> foreign = [];
    private int? sectionInAnomaly;
    private bool? speaksOfNoDrift;

    public Progress(Document document, IReadOnlyList<(Chain Chain, Conventions Conventions)> formulas, Purpose purpose)
    {
        Document = document;
        this.formulas = formulas;
        IsOneClaim = purpose == Purpose.OneClaim;
        IsTrial = purpose == Purpose.Trial;
        var chains = formulas.Select(formula => formula.Chain).ToList();
        groups = chains.ToLookup(chain => chain.Written.Group);
        Names = new(chains);
        if (formulas.Any(formula => formula.Conventions.HasScalarPhi))
            foreign.Add("Phi");
        StateVectors = new(formulas);
        Marks = FormulaMarks.Find(document, chains);
        J2 = new(chains);
        Numbers = new(formulas);
        Definitions = new(chains, Offered);
    }

    public Document Document { get; }

    public MappedText Source => Document.Source;

    /// <summary>Whether the text is certainly a claim, whatever it is about.</summary>
    public bool IsOneClaim { get; }

    /// <summary>Whether it only matters which formulas hold, and not why the others fail.</summary>
    public bool IsTrial { get; }

    /// <summary>Whether the text anywhere speaks of bounded motion, so that a solution may be meant without its drift.</summary>
    public bool SpeaksOfNoDrift => speaksOfNoDrift ??= Cues.NoDrift().IsMatch(Document.Prose);

    public NameCensus Names { get; }

    public Definitions Definitions { get; }

    public StateVectors StateVectors { get; }

    public J2Names J2 { get; }

    public GivenNumbers Numbers { get; }

    public Facts Facts { get; } = new();

    public OwnEquations OwnEquations { get; } = new();

    public SolutionParts SolutionParts { get; } = new();

    public FreeConstants Constants { get; set; } = FreeConstants.None;

    /// <summary>What the document's equations of motion add to the model's along each axis.</summary>
    public Dictionary<int, Expr> Forcing { get; } = [];

    /// <summary>The accelerations whose equations the document has given rightly.</summary>
    public HashSet<Quantity> AccelerationsShown { get; } = [];

    /// <summary>The order that an earlier matrix was right in, where no state vector is spelt out.</summary>
    public StateOrder? OrderShown { get; set; }

    /// <summary>The last matrix of solutions in Tschauner and Hempel's variables that seemed right, at the start.</summary>
    public ExprMatrix? Fundamental { get; set; }

    /// <summary>The model of the last equation of motion in the plane.</summary>
    public Equations? LastModel { get; set; }

    /// <summary>Whether any formula so far has been taken for one of the model's.</summary>
    public bool HasModelFormula { get; set; }

    /// <summary>The annotations "ignore" and "is …", by the index of each formula that they apply to.</summary>
    public IReadOnlyDictionary<int, Annotation> Marks { get; }

    /// <summary>The last link of the formula before.</summary>
    public Link? Previous { get; set; }

    /// <summary>Whether that link was assumed, and not judged.</summary>
    public bool IsPreviousPremise { get; set; }

    /// <summary>The matrix that an annotation says a formula is.</summary>
    public string? NameGiven(Chain chain) =>
        Marks.GetValueOrDefault(chain.Index) is { Kind: AnnotationKind.Is } mark ? mark.Argument.ToLowerInvariant() : null;

    public int SectionOf(Chain chain) => formulas[chain.Index].Conventions.Section;

    /// <summary>The formulas that stand with this one, with no words between them.</summary>
    public List<Chain> GroupOf(Chain chain) => [.. groups[chain.Written.Group].SkipWhile(other => other.Index < chain.Index - 8).Take(17)];

    public Chain ChainAt(int index) => formulas[index].Chain;

    /// <summary>Whether the document has used a name such as Φ for a matrix that is not the model's.</summary>
    public bool IsForeign(Name name) => foreign.Contains(name.Text);

    public void SetForeign(Name name, bool isForeign)
    {
        if (isForeign)
            foreign.Add(name.Text);
        else
            foreign.Remove(name.Text);
    }

    /// <summary>Whether this section has had equations with the true anomaly in place of the time.</summary>
    public bool HasAnomalyEquations(Chain chain) => sectionInAnomaly == SectionOf(chain);

    public void NoteAnomalyEquations(Chain chain) => sectionInAnomaly = SectionOf(chain);

    /// <summary>The order that flags, a state vector or an earlier matrix give to a formula; null if nothing does.</summary>
    public StateOrder? OrderAt(Chain chain, Conventions conventions)
    {
        if (conventions.Options.Order is { } given)
            return given;
        if (StateVectors.At(chain) is [_, var second, _, ..])
            return second.Order == 1 ? StateOrder.ByAxis : StateOrder.PositionsFirst;
        return OrderShown;
    }

    public Layout LayoutAt(Chain chain, Conventions conventions, string part)
    {
        var usual = Layout.Of(conventions.Axes, part, OrderAt(chain, conventions) ?? StateOrder.PositionsFirst);
        var spelt = conventions.Options.Order is null ? StateVectors.At(chain) : null;
        return spelt is not null && spelt.Select(component => component.Slot).ToHashSet().SetEquals(usual.Slots)
            ? new(conventions.Axes, spelt)
            : usual;
    }

    /// <summary>A later formula as a definition. One that holds a root or an inverse function of the states is a result about a free constant.</summary>
    private NamedValue? Offered(Chain chain)
    {
        var conventions = formulas[chain.Index].Conventions;
        if (!chain.IsEquation || Chain.LoneName(chain.Sides[0]) is not { Dots: 0 } name)
            return null;
        if (J2.IsConstant(name.Text) || Constants.Has(name.Text) || conventions.States.Find(name, false) is not null)
            return null;
        if (chain.Sides[1] is not { } value)
            return new(chain, chain.Sides[0]!, null);
        bool IsInitialValue(Node node) =>
            Chain.LoneName(node) is { } inner
            && conventions.States.Find(inner, false) is { } state
            && (state.Instant == Quantity.Start || node is Call { Arguments: [Number] });
        bool isAboutConstant = Chain.Calls(value, "sqrt", "atan", "acos", "asin") && value.Descendants().Any(IsInitialValue);
        return Place.IsShorthand(name, value, conventions) && !isAboutConstant ? new(chain, chain.Sides[0]!, value) : null;
    }
}
