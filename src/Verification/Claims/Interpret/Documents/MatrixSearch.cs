namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Compares a matrix that is written out with the model's matrices of its shape.</summary>
/// <param name="written">Its value.</param>
/// <param name="chain">The formula that it stands in.</param>
/// <param name="conventions">Those of its section.</param>
/// <param name="view">The model, and whether n = 1.</param>
/// <param name="progress">The document's state vectors, among the rest.</param>
internal sealed class MatrixSearch(ExprMatrix written, Chain chain, Conventions conventions, View view, Progress progress)
{
    /// <summary>The hypotheses that give the orbit's symbols their meanings.</summary>
    public IReadOnlyList<IReadOnlyDictionary<Atom, Expr>> Given { get; } = Hypotheses(written, view);

    /// <summary>The one duration in a matrix's angles; t if it has none or several.</summary>
    public Expr OwnDuration
    {
        get
        {
            var times = written
                .Symbols.Where(symbol => conventions.IsTime(symbol.Key))
                .OrderBy(symbol => symbol.Key.EndsWith('0'))
                .ToList();
            var others = written
                .Symbols.Where(symbol =>
                    !symbol.Equals(Atom.Rate) && !view.Model.Parameters.Contains(symbol) && Quantity.Of(symbol) is null
                )
                .ToList();
            if (times.Count == 0 && others is [var only] && written.HasWaves() && written.Symbols.Contains(Atom.Rate))
                return only;
            if (times is not [var first, var second])
                return times.Count == 1 ? times[0] : Atom.Time;
            return IsLater(first.Key, second.Key) ? first - (Expr)second : second - (Expr)first;
        }
    }

    /// <summary>The model's matrix that a definition is a copy of, if it can be recognised as one.</summary>
    public static MatrixFit? ForDefinition(ExprMatrix written, NamedValue definition, Conventions conventions, View view, Progress progress)
    {
        var search = new MatrixSearch(written, definition.Chain, conventions, view, progress);
        return search.AsInput(definition.Name)
            ?? (written.Symbols.Any() && search.Best(search.Likely(), search.OwnDuration) is { IsRecognisable: true } fit ? fit : null);
    }

    /// <summary>The names of the matrices that it could be, from the kind of functions in it.</summary>
    public IEnumerable<string> Likely()
    {
        bool hasTime = written.Symbols.Any(symbol => conventions.IsTime(symbol.Key)) || (written.HasWaves() && !view.IsElliptic);
        if (!hasTime)
            return ModelMatrices.Constant;
        if (view.IsElliptic)
            return ModelMatrices.Direct.Take(5);
        return written.Entries.Any(entry => entry.Denominator.Any(factor => ((ExprMatrix)(Expr)factor.Base).HasWaves()))
            ? ModelMatrices.Inverted
            : ModelMatrices.Direct;
    }

    /// <summary>The layouts that the document allows for so many axes.</summary>
    public IEnumerable<Layout> Layouts(int axes) => Layout.Parts(view.Model).Where(part => part.Length == axes).SelectMany(Allowed);

    /// <summary>The nearest of some matrices, in the layouts that the document allows.</summary>
    public MatrixFit? Best(IEnumerable<string> names, Expr duration) => Nearest(names, duration, Allowed);

    /// <summary>The same, in the layouts that it does not.</summary>
    public MatrixFit? BestOtherwise(IEnumerable<string> names, Expr duration) =>
        conventions.Options.Order is null ? Nearest(names, duration, Others) : null;

    /// <summary>B in x′ = Ax + Bu, for a matrix of such a name and shape: [0; I], perhaps over the mass.</summary>
    public MatrixFit? AsInput(Name? name)
    {
        bool isNamed = name is not null && NameParts.Of(name.Text) is { Stem: "B" or "G", Subscript: "" or "c" or "u" };
        var symbols = written.Symbols.ToList();
        bool hasOnlyMass = symbols is [] or [{ Key: ['m' or 'M', ..] }];
        if (!isNamed || written.Rows != 2 * written.Columns || !hasOnlyMass)
            return null;
        var scale = symbols.Count == 0 ? Expr.One : 1 / (Expr)symbols[0];
        return Layout
            .Parts(view.Model)
            .SelectMany(Allowed)
            .Select(layout => MatrixFit.Of(written, "input", layout, layout.Matrix(view.Model, "input") * scale, new()))
            .MinBy(fit => fit?.Misses ?? int.MaxValue);
    }

    /// <summary>A start comes first; the running time is later than any but t_f; other names go by their spelling.</summary>
    private static bool IsLater(string time, string other)
    {
        if (other.EndsWith('0'))
            return true;
        if (time == "t")
            return other != "t_f";
        return other == "t" ? time == "t_f" : string.CompareOrdinal(time, other) > 0;
    }

    private static List<IReadOnlyDictionary<Atom, Expr>> Hypotheses(ExprMatrix written, View view)
    {
        var symbols = written.Symbols.ToList();
        List<IReadOnlyDictionary<Atom, Expr>> given = [view.IsElliptic ? Orbit.Eccentric(symbols) : Orbit.Circular(symbols)];
        if (!view.IsElliptic && !symbols.Any(symbol => Orbit.IsGravity(symbol.Key) || Quantity.Of(symbol) is not null))
            given.Clear();
        return view.HasUnitRate ? [.. given, new Dictionary<Atom, Expr> { [Atom.Rate] = 1 }] : given;
    }

    private IEnumerable<Layout> Allowed(string part)
    {
        var layout = progress.LayoutAt(chain, conventions, part);

        // Axes that nobody names cannot overrule a state vector that is spelt out.
        var spelt = progress.StateVectors.At(chain);
        if (conventions.Axes.Frame is null && spelt?.Count == layout.State.Count && !spelt.SequenceEqual(layout.State))
            return [];
        bool isOrderOpen = progress.OrderAt(chain, conventions) is null && part.Length > 1;
        return isOrderOpen ? [layout, Layout.Of(conventions.Axes, part, StateOrder.ByAxis)] : [layout];
    }

    private IEnumerable<Layout> Others(string part) =>
        from order in Enum.GetValues<StateOrder>()
        let layout = Layout.Of(conventions.Axes, part, order)
        from power in (int[])[0, -1]
        select layout with
        {
            State = [.. layout.State.Select(component => component with { RatePower = component.Order * power })],
        };

    private MatrixFit? Nearest(IEnumerable<string> names, Expr duration, Func<string, IEnumerable<Layout>> layouts)
    {
        var probe = Probe.Under(Given);
        var atDuration = probe.With(Atom.Time, probe.Of(duration));
        var values = written.Entries.Select(probe.Of).ToList();
        MatrixFit? best = null;
        foreach (string name in names)
        {
            var parts = Layout.Parts(view.Model).Where(part => ModelMatrices.Shape(name, part.Length) == (written.Rows, written.Columns));
            foreach (var layout in parts.SelectMany(layouts))
            {
                if (Fit(name, layout, values, atDuration) is { } fit && (best is null || IsNearer(fit, best)))
                    best = fit;
                if (best?.Misses == 0)
                    return At(best, duration);
            }
        }
        return best is null ? null : At(best, duration);
    }

    private static bool IsNearer(MatrixFit fit, MatrixFit other) =>
        fit.Misses - fit.Matches < other.Misses - other.Matches || (fit.Misses == 0 && other.Misses > 0);

    private MatrixFit At(MatrixFit fit, Expr duration) =>
        ModelMatrices.Constant.Contains(fit.Name) ? fit : fit with { Right = ModelMatrices.At(view.Model, fit.Right, duration) };

    private MatrixFit? Fit(string name, Layout layout, List<System.Numerics.Complex> values, Probe probe)
    {
        try
        {
            var right = ModelMatrices.Get(view.Model, layout, name);
            var agreeing = right.Entries.Where((entry, k) => Probe.Close(values[k], probe.Of(entry))).ToList();
            int telling = agreeing.Count(entry => !entry.IsZero && (entry.Constant != 1 || name == "system"));
            return new(name, layout, right, telling, right.Entries.Length - agreeing.Count);
        }
        catch (UnsupportedException)
        {
            // The model has no closed form of this one.
            return null;
        }
    }
}
