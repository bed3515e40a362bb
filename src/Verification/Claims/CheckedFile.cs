namespace SymbolicRendezvous.Verification;

/// <summary>A formula's claim in each frame, kept until the whole file has shown which frame it is in.</summary>
/// <param name="Favourite">The frame that the formula fits better, if there is one.</param>
/// <param name="In">The claim in a frame.</param>
internal sealed record Finding(Frame? Favourite, Func<Frame, Claim> In)
{
    /// <summary>The claim if the axes are of neither frame, for a formula that would be right in such axes.</summary>
    public Claim? InOtherAxes { get; init; }

    public Claim Likeliest => In(Favourite ?? Frame.Rsw);

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(claim))]
    public static implicit operator Finding?(Claim? claim) => claim is null ? null : new(null, _ => claim);

    /// <summary>From each frame's number of faults and, when asked for, its claim.</summary>
    public static Finding Of(IReadOnlyList<(Frame Frame, int Faults, Func<Claim> Claim)> fits)
    {
        var claims = fits.ToDictionary(fit => fit.Frame, fit => new Lazy<Claim>(fit.Claim));
        var best = fits.MinBy(fit => fit.Faults);
        return new(fits.Count == 1 || fits.Any(fit => fit.Faults > best.Faults) ? best.Frame : null, frame => claims.GetValueOrDefault(frame, claims[best.Frame]).Value);
    }

    public Finding Map(Func<Claim, Claim> change) => new(Favourite, frame => change(In(frame)));
}

/// <summary>A file under check, with what has been found in it so far.</summary>
internal sealed class CheckedFile(SourceText source, ClaimOptions options)
{
    private readonly Dictionary<(string, Reading), ExprMatrix> matrices = [];

    public SourceText Source => source;

    public ClaimOptions Options => options;

    public Derivation Model => options.Model.Derivation;

    public List<Finding> Findings { get; } = [];

    public int Skipped { get; set; }

    /// <summary>The orders of the state vectors that the file spells out.</summary>
    public HashSet<StateOrder> DeclaredOrders { get; } = [];

    /// <summary>The order of the state, if the options or the file settle it.</summary>
    public StateOrder? Order => options.Order ?? (DeclaredOrders.Count == 1 ? DeclaredOrders.Single() : null);

    /// <summary>Whether the file says that n = 1.</summary>
    public bool HasUnitRate { get; set; }

    /// <summary>Whether the file restricts the state somewhere, so that a solution with terms missing may be a special case.</summary>
    public bool HasConditions { get; set; }

    /// <summary>One of the model's matrices in a reading, as a function of t.</summary>
    public ExprMatrix Matrix(string name, Reading reading) =>
        matrices.TryGetValue((name, reading), out var known) ? known : matrices[(name, reading)] = reading.Express(Model[name], Model.Axes);

    /// <summary>A matrix function of t at another time.</summary>
    public ExprMatrix At(ExprMatrix matrix, Expr time)
    {
        if (time.IsZero) return matrix.Substitute(Model.AtStart());
        if (Model.AnomalyRate is not null && time.Numerator.Terms.Length > 1 && time.Numerator.Terms.All(term => term.Coefficient.Re.Sign > 0))
            throw new UnsupportedException("the model is time-varying, so its matrices are not functions of a duration alone");
        return time.IsSameAs(Atom.Time) ? matrix : matrix.Substitute(new Dictionary<Atom, Expr> { [Atom.Time] = time });
    }

    public Excerpt Excerpt(int start, int end)
    {
        int line = source.LineOf(start), column = start - source.StartOf(line);
        string text = source.Line(line);
        return new(line, text, column, Math.Clamp(end - start, 0, Math.Max(0, text.Length - column)));
    }

    /// <summary>What stands in the source for a node, on one line.</summary>
    public string Quote(Node node) => string.Join(' ', source.Text[node.Start..Math.Max(node.Start, node.End)].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public Claim Claim(int start, Verdict verdict, string subject, params IEnumerable<string> notes) =>
        new(source.Name, Excerpt(start, start), verdict, subject) { Notes = [.. notes] };

    /// <summary>Runs one statement's check, putting its place before the message if it exceeds a limit.</summary>
    public void Guard(int start, Action check)
    {
        try
        {
            check();
        }
        catch (InputException error)
        {
            throw new InputException($"{source.Locate(start)}: {error.Message}");
        }
    }
}
