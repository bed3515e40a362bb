namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Which of a routine's values are a model's quantities. Each becomes a symbol, whatever it came from.</summary>
/// <param name="Model">The model.</param>
/// <param name="Symbols">What each of those values is, in the model's symbols.</param>
internal sealed record Reading(Equations Model, IReadOnlyDictionary<Term, Expr> Symbols)
{
    public static Atom Mass { get; } = Atom.Symbol("m");

    public static Atom Radius { get; } = Atom.Positive("radius");

    /// <summary>The mean motion; null if the code is in units that make it 1.</summary>
    public Term? Rate { get; init; }

    /// <summary>Whether the rate was told by a name or is known to be 1, and was not just guessed from its use.</summary>
    public bool IsRateNamed { get; init; }

    /// <summary>The elapsed time; null if there is none, or it is 1.</summary>
    public Term? Time { get; init; }

    /// <summary>The factor of the angle that is the elapsed time, where that is written out, as in n*(t - t0).</summary>
    public Term? Elapsed { get; init; }

    /// <summary>The model's symbols that the code has set to 1.</summary>
    public IReadOnlyList<Atom> Units { get; init; } = [];

    /// <summary>The symbols given so far to other values. Readings that differ only in the model share them.</summary>
    public Dictionary<Term, Atom> Foreign { get; init; } = [];

    /// <summary>Tells further values that are taken as they come, such as the initial state.</summary>
    public Func<Term, bool> IsGiven { get; init; } = _ => false;

    public IEnumerable<string> Notes
    {
        get
        {
            if (Model != Equations.Circular)
                yield return $"model {Model.Name}";
            if (Units.Contains(Atom.Rate) && Model.AnomalyRate is null)
                yield return "nondimensional";
            if (Units.Contains(Atom.Time))
                yield return "a step of one unit of time";
        }
    }

    public bool IsLeaf(Term term) => term is Opaque || Symbols.ContainsKey(term) || (term is Named && IsGiven(term) && !Hides(term));

    /// <summary>
    /// Whether enough agrees, given how much was guessed. The derivative of any cubic is like 3n² x + 2n ẏ, if anything may be the
    /// rate; and with no rate at all, 3n² is a plain 3.
    /// </summary>
    public bool IsSupportedBy(Tally tally, Target target)
    {
        bool isNearMiss = tally.Strangers <= 1 && (tally.Hallmarks > 0 || (tally.Telling > 2 && IsRateNamed && !target.IsBackward));
        if (tally.Misses > 0 && (target.HasVariants || target.IsBackward) && !isNearMiss)
            return false;
        if (IsRateNamed || (Model.AnomalyRate is not null && Rate is not null))
            return true;
        int least = target.HasWaves ? 2 : 3;
        bool isPlain =
            (tally.Telling >= least && (tally.Hallmarks > 0 || Rate is not null))
            || (tally is { Hallmarks: > 0, Likes: >= 3 } && target.HasWaves);
        bool sharesOneFault = Rate is not null && tally is { Echoes: > 0, Likes: >= 4, Strangers: 0 };
        return (isPlain && 2 * tally.Strangers <= tally.Likes) || sharesOneFault;
    }

    public Reading With(Term term, Expr meaning) => this with { Symbols = new Dictionary<Term, Expr>(Symbols) { [term] = meaning } };

    public Atom SymbolOf(Term leaf)
    {
        if (!Foreign.TryGetValue(leaf, out var symbol))
            Foreign[leaf] = symbol = Atom.Symbol(Invariant($"q{Foreign.Count + 1}"));
        return symbol;
    }

    /// <summary>The value of each leaf at the point where a lens looks.</summary>
    public double[] Values(IEnumerable<Term> leaves, Lens lens)
    {
        var point = PointOf(lens, this);
        double Other(Term leaf) => lens == Lens.AsWritten ? Probe.Arbitrary(SymbolOf(leaf)) : 1;
        return [.. leaves.Select(leaf => Symbols.TryGetValue(leaf, out var meaning) ? point.Of(meaning).Real : Other(leaf))];
    }

    /// <summary>What a loose lens takes every angle to be; null for an elliptic orbit, which has several.</summary>
    public double? Angle => Model.AnomalyRate is null ? PointOf(Lens.Loose, this).Of(Atom.Time).Real : null;

    public static Probe PointOf(Lens lens, Reading reading)
    {
        var units = reading.Units;
        bool IsOne(Atom symbol) =>
            symbol.Equals(Atom.Rate)
            || symbol.Equals(Mass)
            || symbol.Equals(Radius)
            || symbol.Key.StartsWith('q')
            || (symbol.Equals(Atom.Time) && reading.Model.AnomalyRate is not null);

        // The values are fixed, and far from 1, so that no two entries of a model agree by accident.
        System.Numerics.Complex ValueOf(Atom symbol) =>
            symbol switch
            {
                _ when units.Contains(symbol) || (lens != Lens.AsWritten && IsOne(symbol)) => 1,
                _ when symbol.Equals(Atom.Rate) => 0.7319,
                _ when symbol.Equals(Atom.Time) => 1.8731,
                _ => Probe.Arbitrary(symbol),
            };
        return new(ValueOf);
    }

    /// <summary>The model's matrix with the units of the code.</summary>
    public ExprMatrix InUnits(ExprMatrix matrix) => matrix.Substitute(Units.ToDictionary(symbol => symbol, _ => Expr.One));

    /// <summary>Whether a name is only another name for one of the model's quantities.</summary>
    private bool Hides(Term term) => Symbols.ContainsKey(term.Original);
}
