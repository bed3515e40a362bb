namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The steps that have seemed false so far. What rightly follows from one of them is not blamed again.</summary>
internal sealed class Mistaken(MappedText source)
{
    private const int MostKept = 6;

    private readonly Dictionary<int, Chain> falseChains = [];
    private readonly List<FalseStep> steps = [];

    public void Add(Chain chain, Outcome outcome)
    {
        if (outcome is not { Fails: true, Link: { } link })
            return;
        if (link.Written.IsScalar && chain.Relations.Count > 1)
            falseChains[chain.Index] = chain;
        if (!outcome.IsDoubted && Solved(link) is { Count: > 0 } given)
            steps.Add(new(chain, given, new(() => AsWritten(link, given))));
        if (steps.Count > MostKept)
            steps.RemoveAt(0);
    }

    /// <summary>Why a false link is not a fault of its own; null if it is one.</summary>
    public string? Excuse(Place place, Outcome outcome)
    {
        if (outcome.Needs.Select(falseChains.GetValueOrDefault).OfType<Chain>().FirstOrDefault() is { } basis)
            return Invariant($"it rests on line {source.LineAt(basis.Start)}, which is wrong; correct that first");
        return steps.FindLast(step => Follows(place, outcome, step)) is { } cause
            ? Invariant($"it follows from line {source.LineAt(cause.Chain.Start)}, which is wrong; correct that first")
            : null;
    }

    private static bool Follows(Place place, Outcome outcome, FalseStep step)
    {
        try
        {
            // Twice, since the value of one state may hold the rate of another.
            var given = WithRates(step.Given);
            var obligation = outcome.Step!.Obligation;
            if (
                outcome.Link?.Symbols.Any(given.ContainsKey) == true
                && Probe.Fits(obligation with { Given = [given, given, .. obligation.Given] })
            )
                return true;
            return !outcome.IsDifferentialEquation && step.Model.Value is { } model && ViewChoice.Judge(place, model).Fits;
        }
        catch (Exception error) when (error is UnsupportedException or InputException)
        {
            return false;
        }
    }

    /// <summary>Each entry solved for its subject, or else for the highest derivative of the running state.</summary>
    private static Dictionary<Atom, Expr> Solved(Link link)
    {
        var given = new Dictionary<Atom, Expr>();
        foreach (var entry in link.Difference.Entries)
        {
            var subjects = Quantity
                .In(entry.Symbols)
                .OrderByDescending(quantity => link.HasBareSubject && link.Subject.Symbols.Contains(quantity.Symbol))
                .ThenByDescending(quantity => quantity.Instant == Quantity.Now)
                .ThenByDescending(quantity => quantity.Order);
            foreach (var (symbol, value) in Solving.ForFirst(subjects.Select(quantity => quantity.Symbol), entry) ?? [])
                given[symbol] = value;
        }
        return given;
    }

    private static Dictionary<Atom, Expr> WithRates(Dictionary<Atom, Expr> given)
    {
        var all = new Dictionary<Atom, Expr>(given);
        foreach (var (symbol, value) in given)
        {
            if (Quantity.Of(symbol) is { Instant: Quantity.Now } quantity)
                all.TryAdd(quantity.Next().Symbol, Quantity.Rate(value));
        }
        return all;
    }

    /// <summary>The model with a false equation of motion in place of its own, if that has no symbol but the states and the rate.</summary>
    private static Equations? AsWritten(Link link, Dictionary<Atom, Expr> given)
    {
        var model = link.View.Model;
        var axes = link.Conventions.Axes;
        if (link.View.IsElliptic || model.Axes != "xyz" || given.ToList() is not [var (symbol, written)])
            return null;
        if (Quantity.Of(symbol) is not { Order: 2 } acceleration || StateReference.SlotOf(acceleration) is not { } slot)
            return null;
        Expr Coefficient(int column)
        {
            int along = axes.SlotOf("xyz"[column % 3]);
            return written.Derivative(StateReference.QuantityOf(along, column / 3).Symbol) * (axes[slot].Sign * axes[along].Sign);
        }
        int row = 3 + axes[slot].Rsw - 'x';
        var system = new ExprMatrix(6, 6, (i, j) => i == row ? Coefficient(j) : model.System[i, j]);
        return system.Symbols.All(Atom.Rate.Equals) ? Equations.OfSystem(model.Name, system) : null;
    }

    /// <param name="Chain">Its formula.</param>
    /// <param name="Given">What it says, as hypotheses.</param>
    /// <param name="Model">For an equation of motion, the model that it would be right in.</param>
    private sealed record FalseStep(Chain Chain, Dictionary<Atom, Expr> Given, Lazy<Equations?> Model);
}
