namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>One equals sign of a formula, with the values of its two sides in one view.</summary>
internal sealed class Link
{
    /// <exception cref="UnsupportedException">A side has no value, or the two do not match in shape.</exception>
    public Link(Place place, View view, Measure measure = Measure.Exact)
    {
        Place = place;
        View = view;
        Values = new(place.Chain, place.Conventions, view, place.Progress) { Measure = measure };

        // The side that is a bare name or a zero is the subject; a fault is looked for in the other.
        bool isReversed = IsBare(place.Right) && !IsBare(place.Left) && !(place.Position > 0 && Chain.IsNumeric(place.Right));
        (SubjectNode, WrittenNode) = isReversed ? (place.Right, place.Left) : (place.Left, place.Right);
        HasBareSubject = IsBare(SubjectNode);
        Defined = place.Defined(Values);
        var written = Values.Evaluate(WrittenNode);
        if (Defined is not null && SubjectNode == Defined.Head)
        {
            Subject = written.IsScalar ? Expr.Named(Defined.Name.Text) : written;
            Written = written;
        }
        else
        {
            (Subject, Written) = Matched(ReferenceEquals(SubjectNode, WrittenNode) ? written : Values.Evaluate(SubjectNode), written);
        }
        Symbols = [.. Written.Symbols.Union(Subject.Symbols)];
    }

    public Place Place { get; }

    public View View { get; }

    public ModelValuer Values { get; }

    public Node SubjectNode { get; }

    public Node WrittenNode { get; }

    public ExprMatrix Subject { get; }

    public ExprMatrix Written { get; }

    public bool HasBareSubject { get; }

    /// <summary>The definition that this is, if its subject is a name with no other meaning.</summary>
    public NamedValue? Defined { get; }

    public IReadOnlyList<Atom> Symbols { get; }

    public Conventions Conventions => Place.Conventions;

    public Progress Progress => Place.Progress;

    public string Context => Place.Chain.Written.Context;

    /// <summary>The formulas that stand with its own, with no words between them.</summary>
    public List<Chain> Group => Progress.GroupOf(Place.Chain);

    /// <summary>The view's equations of motion, in the document's axes.</summary>
    public Motion ModelMotion => ModelMatrices.MotionOf(View.Model, Conventions.Axes);

    public ExprMatrix Difference => field ??= Written - Subject;

    public IEnumerable<Quantity> Quantities => Quantity.In(Symbols);

    public bool HasStates => Symbols.Any(StateReference.IsState);

    public bool HasRate => Symbols.Contains(Atom.Rate);

    /// <summary>Whether it has π, as a formula for a share of an orbit has in place of the rate.</summary>
    public bool HasPi => Difference.Entries.Any(entry => entry.AllAtoms.Contains(Atom.Pi));

    public bool HasZeroSide => Written.IsZero || Subject.IsZero;

    /// <summary>Whether it has derivatives of more than one order, such as a position and a velocity.</summary>
    public bool MixesOrders => Quantities.DistinctBy(quantity => quantity.Order).Count() > 1;

    /// <summary>Whether it gives a name a number.</summary>
    public bool GivesNumber => HasBareSubject && !Values.HasModelMatrix && !Written.Symbols.Any();

    /// <summary>Whether it is there to be judged: it has the rate, or its file holds nothing but claims.</summary>
    public bool IsSurelyMeant => HasRate || Progress.Document.IsListOfClaims;

    /// <summary>The mass that its forces are divided by; 1 if it has none.</summary>
    public Expr Mass => Symbols.FirstOrDefault(symbol => Orbit.IsMass(symbol.Key)) ?? Expr.One;

    /// <summary>The symbols that are times, in the order written.</summary>
    public List<Atom> Times => field ??= FindTimes();

    /// <summary>That the two sides are equal, with no hypotheses yet.</summary>
    public Obligation Claim => new(Written, Subject) { Unknown = Values.Opaques.ToDictionary(pair => pair.Key, pair => pair.Value.Reason) };

    /// <summary>Whether a side is a name, a number, or a vector of those.</summary>
    public static bool IsBare(Node side) =>
        side switch
        {
            Grid grid => grid.Children.All(IsBare),
            Call { Function.Text: "transpose", Arguments: [Grid grid] } => IsBare(grid),
            _ => side is Number || Chain.LoneName(side) is not null,
        };

    /// <summary>Whether a symbol is the rate, a time, a parameter of the model or part of the state.</summary>
    public bool IsOfModel(Atom symbol) =>
        symbol.Equals(Atom.Rate)
        || symbol.IsPositive
        || Times.Contains(symbol)
        || Conventions.IsTime(symbol.Key)
        || View.Model.Parameters.Contains(symbol)
        || (View.IsElliptic && symbol.Equals(Ellipse.Anomaly))
        || (
            Quantity.Of(symbol) is { } quantity
            && (StateReference.SlotOf(quantity) is not null || StateReference.IsCostateQuantity(quantity))
        );

    /// <summary>Whether a symbol is a free constant of a solution that came before.</summary>
    public bool IsConstant(Atom symbol) => Progress.Constants.Has(symbol.Key);

    /// <summary>Whether a symbol is named as an applied acceleration or force is.</summary>
    public bool IsForcing(Atom symbol) => StateNames.ForcingSlot(symbol.Key, Conventions.Axes) is not null;

    /// <summary>The obligation, made unable to be refuted by any symbol that is not the model's or otherwise accounted for.</summary>
    public Obligation Guarded(Obligation obligation, Func<Atom, bool>? isAccountedFor = null)
    {
        if (View.HasUnitRate)
            obligation = obligation.Assuming(Atom.Rate, 1);
        if (Progress.IsOneClaim)
            return AsLoneClaim(obligation);
        var unknown = new Dictionary<Atom, string>(obligation.Unknown);
        foreach (var symbol in obligation.FreeSymbols().Where(symbol => !IsOfModel(symbol) && isAccountedFor?.Invoke(symbol) != true))
            unknown.TryAdd(symbol, $"nothing says what {Spell(symbol)} is");
        return obligation with { Unknown = unknown };
    }

    /// <summary>Whether one of the sides that are written out does without a symbol, as it would if a value had been put in for it.</summary>
    public bool HasSideWithout(Func<ExprMatrix, bool> has) => !has(Written) || (!HasBareSubject && !has(Subject));

    /// <summary>Whether a symbol is left in each side of an obligation when the hypotheses are put in, and is no stand-in.</summary>
    public bool IsOnBothSides(Obligation obligation, Atom symbol)
    {
        bool IsIn(ExprMatrix side) => (obligation with { Left = side, Right = side }).FreeSymbols().Contains(symbol);
        return !Values.Opaques.ContainsKey(symbol) && IsIn(obligation.Left) && IsIn(obligation.Right);
    }

    public string Spell(Expr value) => new Speller(Values, Place.Chain.Markup, Progress.Source, Conventions).Spell(value);

    /// <summary>The outcome that puts an obligation forward.</summary>
    public Outcome Claims(string subject, Obligation obligation, params IEnumerable<string> notes) =>
        new(subject)
        {
            Step = new(obligation, WrittenNode.Start, WrittenNode.End, Spell) { Pieces = () => new PieceFinder(this).All() },
            Misses = Probe.Misses(obligation),
            Notes = [.. notes, .. Values.Guesses.Distinct(), .. ModelNotes()],
            Needs = [.. Values.Used.Select(definition => definition.Chain.Index)],
            Link = this,
        };

    private static ExprMatrix AsColumn(ExprMatrix value) => value.Rows == 1 ? value.Transpose : value;

    private static (ExprMatrix Subject, ExprMatrix Written) Matched(ExprMatrix subject, ExprMatrix written)
    {
        written = Evaluator.Fit(written, subject.Rows, subject.Columns);
        subject = Evaluator.Fit(subject, written.Rows, written.Columns);
        subject = AsColumn(subject);
        written = AsColumn(written);
        return subject.HasShapeOf(written)
            ? (subject, written)
            : throw new UnsupportedException($"one side is {subject.Shape} and the other {written.Shape}");
    }

    /// <summary>Its symbols are any real numbers. One such as kd, beside k and d, may be their product.</summary>
    private Obligation AsLoneClaim(Obligation obligation)
    {
        var names = Symbols.Select(symbol => symbol.Key).ToHashSet();
        string? word = names.FirstOrDefault(name => name.Length > 1 && name.All(letter => names.Contains(letter.ToString())));
        var more = obligation.Given.Count == 0 && !View.IsElliptic ? AnyRealPoints.For(obligation.Left, obligation.Right) : [];
        return obligation with
        {
            Points = [.. obligation.Points, .. more],
            Doubt = obligation.Doubt ?? (word is null ? null : $"{word} may be one name or a product; put * between factors"),
        };
    }

    private IEnumerable<string> ModelNotes()
    {
        if (!Conventions.IsModelGiven && View.Model.Name != "cw")
            yield return View.IsElliptic ? "elliptic model" : "J2 model";
        if (View.IsScaled)
            yield return "coordinates scaled by 1 + e cos f";
        if (View.HasUnitRate)
            yield return "nondimensional";
    }

    private List<Atom> FindTimes()
    {
        var named = Symbols.Where(symbol => Conventions.IsTime(symbol.Key)).ToList();
        var angles = Written
            .Entries.SelectMany(entry => entry.AllAtoms)
            .Where(atom => atom.Kind == AtomKind.Cis && atom.DependsOn(Atom.Rate));
        bool namesNoTime = named.Count == 0 && !Place.Chain.Names.Any(name => Conventions.IsTime(name.Text));
        var unnamed = angles
            .SelectMany(atom => ((Expr)atom.Inner!).Symbols)
            .Where(symbol => namesNoTime && !symbol.Equals(Atom.Rate) && !View.Model.Parameters.Contains(symbol));
        return [.. Values.Durations.Concat(named).Concat(unnamed).Distinct()];
    }
}
