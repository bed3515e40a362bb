namespace SymbolicRendezvous.Verification;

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
        if (time.IsZero)
            return matrix.Substitute(Model.AtStart());
        if (Model.AnomalyRate is not null && !IsTimeSinceStart(time))
            throw new UnsupportedException("the model is time-varying, so its matrices are not functions of a duration alone");
        return time.IsSameAs(Atom.Time) ? matrix : matrix.Substitute(new Dictionary<Atom, Expr> { [Atom.Time] = time });
    }

    public Excerpt Excerpt(int start, int end)
    {
        int line = source.LineOf(start),
            column = start - source.StartOf(line);
        string text = source.Line(line);
        return new(line, text, column, Math.Clamp(end - start, 0, Math.Max(0, text.Length - column)));
    }

    /// <summary>What stands in the source for a node, on one line.</summary>
    public string Quote(Node node) =>
        string.Join(
            ' ',
            source.Text[node.Start..Math.Max(node.Start, node.End)].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );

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

    /// <summary>t, or t − t₀: the one duration that the true anomalies f₀ and f belong to.</summary>
    private static bool IsTimeSinceStart(Expr time) =>
        time.Numerator.Terms.Select(term => term.Coefficient.Re).Order().ToList() is var signs
        && (signs.SequenceEqual([1]) || signs.SequenceEqual([-1, 1]));
}
