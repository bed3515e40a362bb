namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A matrix that is written out. Its name says what it must be; with no telling name, most of its entries do.</summary>
internal sealed class MatrixRule(Place place, View view, Node? head, Node literal)
{
    private readonly Name? name = Chain.LoneName(head);
    private readonly ModelValuer values = new(place.Chain, place.Conventions, view, place.Progress);

    public Progress Progress => place.Progress;

    private Link Literal => field ??= new(place with { Left = literal, Right = literal }, view);

    /// <summary>Null unless one side is a matrix with its entries written out, and the other is a name or absent.</summary>
    public static Outcome? Try(Place place, View view)
    {
        bool CanNameMatrix(Name name) => char.IsUpper(name.Text[0]) || place.Conventions.States.Find(name, true) is null;
        foreach (var (head, literal) in (ReadOnlySpan<(Node, Node)>)[(place.Left, place.Right), (place.Right, place.Left)])
        {
            bool isHead = head == literal || (Chain.LoneName(head) is { Dots: 0 } name && CanNameMatrix(name));
            bool isWrittenOut =
                literal.Descendants().Any(node => node is Grid or Call { Function.Text: "diag" })
                && !Chain.NamesIn(literal).Any(inner => MatrixNames.Of(inner) is not null);
            if (isHead && isWrittenOut)
                return new MatrixRule(place, view, head == literal ? null : head, literal).Judge();
        }
        return null;
    }

    private Outcome? Judge()
    {
        var written = values.Evaluate(literal);
        if (written.Rows < 2 || written.Symbols.Any(StateReference.IsState))
            return null;
        var search = new MatrixSearch(written, place.Chain, place.Conventions, view, place.Progress);
        if (search.AsInput(name) is { } input)
            return AsInput(written, search, input);
        string? claimed = place.Progress.NameGiven(place.Chain) ?? (name is null ? null : MatrixNames.Of(name));
        if (claimed is [.., '_', ('1' or '2') and var row, ('1' or '2') and var column])
            claimed = MatrixNames.Block(row, column);
        if (written.Columns < 2 && claimed is null && !written.HasWaves())
            return null;
        return claimed is not null ? Named(written, search, claimed) : ByContent(written, search);
    }

    private Outcome? Named(ExprMatrix written, MatrixSearch search, string claimed)
    {
        bool hasTime = written.HasWaves() || written.Symbols.Any(symbol => place.Conventions.IsTime(symbol.Key));
        if (!hasTime && claimed != "system")
            return null;
        var duration = Duration(search, written);
        if (view.IsElliptic && ScaledSolutions.Try(this, written, search) is { } scaled)
            return scaled;
        if (search.Best([claimed], duration) is not { } fit)
            return WithoutClosedForm(written, search, claimed, duration);
        var outcome = Claim(written, search, fit);
        if (outcome.Fits)
            return outcome;
        if (Excuse(search, fit, duration) is { } excuse)
            return outcome.Doubting(excuse);

        // Φ and Γ name the matrices of many other models; Φrv hardly does.
        var other = search.Best(search.Likely(), duration);
        bool mayBeOther = claimed is "phi" or "gamma" && !fit.IsRecognisable && place.Progress.NameGiven(place.Chain) is null;
        if (mayBeOther && other is { IsRecognisable: true })
            return Claim(written, search, other)
                .Doubting($"{name!.Text} is nearest to {ModelMatrices.Describe(other.Name)}, and is not that either");
        if (mayBeOther)
            return Foreign(
                outcome.Doubting("too little of it agrees with the model's matrix of that name to say that it is meant to be that")
            );
        return other is { Misses: 0 }
            ? outcome with
            {
                Notes = [$"it is {ModelMatrices.Describe(other.Name)}", .. outcome.Notes],
            }
            : outcome;
    }

    private Outcome? ByContent(ExprMatrix written, MatrixSearch search)
    {
        if (!written.Symbols.Any() && !view.HasUnitRate)
            return null;
        if (view.IsElliptic && ScaledSolutions.Try(this, written, search) is { } scaled)
            return scaled;
        var duration = head is Call ? Duration(search, written) : search.OwnDuration;
        var fit = search.Best(search.Likely(), duration);
        if (fit is { Misses: 0 })
            return Claim(written, search, fit);
        if (IsRotation(written))
            return Outcome.Definition("a rotation", Define);
        if (fit is null || !(fit.IsRecognisable || search.BestOtherwise(search.Likely(), duration) is { Misses: 0 }))
            return null;
        string? doubt = Excuse(search, fit, duration)
            ?? (fit.Name == "system" ? Cues.OtherModelIn(place.Chain.Written.Context) : null)
            ?? (fit.Misses == fit.Matches && fit.Misses > 1 ? "it is as unlike the model's matrix as it is like it" : null);
        return Claim(written, search, fit).Doubting(doubt);
    }

    private Outcome AsInput(ExprMatrix written, MatrixSearch search, MatrixFit fit)
    {
        // Inputs may come in another order or with other signs, but none can act on a position.
        bool IsUnit(Expr entry) => fit.Right.Entries.Any(right => !right.IsZero && (entry.IsSameAs(right) || entry.IsSameAs(-right)));
        var used = Enumerable.Range(0, written.Entries.Length).Where(k => !written.Entries[k].IsZero).ToList();
        bool isRearranged =
            used.All(k => IsUnit(written.Entries[k]) && fit.Layout.State[k / written.Columns].Order == 1)
            && used.Select(k => k / written.Columns).Distinct().Count() == written.Columns
            && used.Count == written.Columns;
        bool actsOnPosition = used.Any(k => fit.Layout.State[k / written.Columns].Order == 0);
        string? Doubt()
        {
            if (isRearranged)
                return "it is the input matrix only with the inputs in another order or with other signs";
            if (!place.Progress.HasModelFormula)
                return "it is not [0; I], but nothing near it shows that it belongs to this model";
            if (written.Entries.Any(entry => entry.Constant is { IsInteger: false }))
                return "it is not [0; I], but may hold a mass or a time step";
            return actsOnPosition ? null : "it is not [0; I], but may describe the thrusters that the chaser has";
        }
        return Claim(written, search, fit).Doubting(Doubt()) with { DependsOnAxes = false };
    }

    /// <summary>A whole Φ can be judged by Φ(0) = I and Φ′ = FΦ, with no closed form to compare it with.</summary>
    private Outcome? WithoutClosedForm(ExprMatrix written, MatrixSearch search, string claimed, Expr duration)
    {
        string? part = Layout.Parts(view.Model).FirstOrDefault(axes => 2 * axes.Length == written.Rows && written.Rows == written.Columns);
        if (claimed != "phi" || part is null || view.IsElliptic || Valuer.SymbolOf(duration) is not { } time)
            return Foreign(
                Outcome.Undecided($"{ModelMatrices.Describe(claimed)} is never {written.Shape}, or the model has no closed form of it")
            );
        var system = place.Progress.LayoutAt(place.Chain, place.Conventions, part).Matrix(view.Model, "system");
        var rate = written.Map(entry => entry.Derivative(time));
        var start = written.Map(entry => entry.Substitute(time, 0));
        var obligation = new Obligation(
            ExprMatrix.Stack(rate, start),
            ExprMatrix.Stack(system * written, ExprMatrix.Identity(written.Rows))
        )
        {
            Given = search.Given,
        };
        return Put(
            "Φ",
            obligation,
            ["judged by Φ' = FΦ, above, and Φ(0) = I, below, since the model has no closed form"],
            withCells: false
        );
    }

    /// <summary>
    /// The duration in the name's arguments. Where the entries have another time, and nothing relates the two, they are the same,
    /// unless the arguments run backward.
    /// </summary>
    private Expr Duration(MatrixSearch search, ExprMatrix written)
    {
        if (head is not Call call)
            return search.OwnDuration;
        var labelled = values.Duration(call.Arguments);
        var own = search.OwnDuration;
        if (
            own.Symbols.All(labelled.DependsOn)
            && (labelled.Symbols.All(symbol => written.Symbols.Contains(symbol) || symbol.Equals(Atom.Rate)) || view.IsElliptic)
        )
            return view.IsElliptic ? own : labelled;
        var forward = new MatrixSearch(labelled, place.Chain, place.Conventions, view, place.Progress).OwnDuration;
        if (Valuer.SymbolOf(labelled) is not null)
            forward = labelled;
        return (labelled / forward).Constant is { } multiple ? own * multiple : labelled;
    }

    private static bool IsRotation(ExprMatrix written) =>
        written.Rows == written.Columns
        && written.Rows <= 3
        && written.HasWaves()
        && Probe.Fits(new(written * written.Transpose, ExprMatrix.Identity(written.Rows)));

    private static string? Excuse(MatrixSearch search, MatrixFit fit, Expr duration)
    {
        if (search.BestOtherwise([fit.Name], duration) is not { Misses: 0 } other)
            return null;
        var orders = other.Layout.Notes.Where(note => note.StartsWith("state", StringComparison.Ordinal)).DefaultIfEmpty("positions first");
        return $"it is right only with the {string.Join(" and ", orders)}, which the document does not say";
    }

    private Outcome Foreign(Outcome outcome) =>
        outcome with
        {
            Commit = () =>
            {
                if (name is not null)
                    place.Progress.SetForeign(name, true);
                Define();
            },
        };

    private void Define()
    {
        if (head is not null)
            place.Progress.Definitions.Add(new(place.Chain, head, literal));
    }

    private Outcome Claim(ExprMatrix written, MatrixSearch search, MatrixFit fit)
    {
        var outcome = Put(
            ModelMatrices.Describe(fit.Name),
            new(written, fit.Right) { Given = search.Given },
            fit.Layout.Notes,
            withCells: true
        );
        bool showsOrder = outcome.Fits && fit.Layout.Slots.Count > 1 && written.Rows == fit.Layout.State.Count;
        return outcome with
        {
            Commit = () =>
            {
                Define();
                if (name is not null)
                    place.Progress.SetForeign(name, MatrixNames.Of(name) == "phi" && fit.Name != "phi");
                if (showsOrder)
                    place.Progress.OrderShown = fit.Layout.State[1].Order == 1 ? StateOrder.ByAxis : StateOrder.PositionsFirst;
            },
        };
    }

    /// <summary>The outcome for an obligation about the matrix.</summary>
    public Outcome Put(string subject, Obligation obligation, IEnumerable<string> notes, bool withCells, Atom? known = null)
    {
        var link = Literal;
        bool IsAccountedFor(Atom symbol) => symbol.Equals(known) || (withCells && obligation.Right.Symbols.Contains(symbol));
        var outcome = link.Claims(subject, link.Guarded(obligation with { Unknown = link.Claim.Unknown }, IsAccountedFor), notes);
        var step = outcome.Step! with { Pieces = () => withCells ? new PieceFinder(link).Written() : [] };
        return outcome with { Step = step, DependsOnAxes = true, Commit = Define, Link = null };
    }
}
