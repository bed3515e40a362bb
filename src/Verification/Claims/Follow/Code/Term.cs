namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>
/// How a number is computed, with nothing worked out. Building one is cheap, so code that is never judged costs no algebra.
/// A term of unknown shape may also stand for an array or an object.
/// </summary>
internal abstract class Term : Value
{
    private const int UsualWalk = 32;

    private long fingerprint;

    protected Term(Term[] operands)
    {
        Operands = operands;
        foreach (var operand in operands)
        {
            Depth = Math.Max(Depth, operand.Depth + 1);
            HasWave |= operand.HasWave;
            IsFixed &= operand.IsFixed;
        }
    }

    public Term[] Operands { get; }

    public Place Place { get; init; }

    public Label? Label { get; init; }

    public int Depth { get; }

    /// <summary>Whether a sine, cosine or matrix exponential goes into it.</summary>
    public bool HasWave { get; protected init; }

    /// <summary>Whether the file alone fixes its value.</summary>
    public bool IsFixed { get; protected init; } = true;

    /// <summary>Its value, if that is a short fraction.</summary>
    public Rational? Constant { get; init; }

    /// <summary>Whether its type is an integer's.</summary>
    public bool IsInteger { get; init; }

    /// <summary>Whether its type, or the way that it has been used, shows it to be one number.</summary>
    public bool IsScalar { get; private set; }

    /// <summary>What it stands for, with every name for that taken off.</summary>
    public Term Bare => this is Named named ? named.Meaning.Bare : this;

    /// <summary>The first name that was given to what it stands for, or that thing itself if it has none or is an input.</summary>
    public Term Original
    {
        get
        {
            var original = this;
            for (var term = this; ; term = term.Operands[0])
            {
                if (term.Label is not null || original.Label is null)
                    original = term;
                if (term is not Named)
                    return original;
            }
        }
    }

    public int? Whole => Constant is { IsInteger: true, Bits: < 24 } value ? (int)value.Numerator : null;

    /// <summary>Whether it is a power whose exponent is no whole number.</summary>
    public bool IsRoot => this is Formula { Operation: Operation.Power, Operands: [_, { Whole: null }] };

    /// <summary>Equal for terms that were computed in the same way at the same place, even in different runs.</summary>
    public long Fingerprint
    {
        get
        {
            if (fingerprint != 0)
                return fingerprint;
            long hash = Place.Start;
            void Mix(long part) => hash = long.RotateLeft((hash ^ part) * 0x2545F4914F6CDD1D, 29) + 1;
            Mix(Kind);
            foreach (char letter in Label?.Text ?? "")
                Mix(letter);
            foreach (var operand in Operands)
                Mix(operand.Fingerprint);
            return fingerprint = hash;
        }
    }

    /// <summary>What tells it from other terms with the same operands.</summary>
    protected abstract long Kind { get; }

    public bool IsCalled(Func<string, bool> isName) => Label is { } label && isName(label.Text);

    public void MarkScalar()
    {
        if (IsScalar)
            return;
        IsScalar = true;
        foreach (var operand in this is Named or Formula ? Operands : [])
            operand.MarkScalar();
    }

    /// <summary>The terms and what goes into them, nearest first, up to a number.</summary>
    public static List<Term> Near(IEnumerable<Term> roots, Func<Term, bool> stopsAt, int most)
    {
        var seen = Visited.Take();
        List<Term> order = new(UsualWalk);
        foreach (var root in roots)
        {
            if (seen.Add(root))
                order.Add(root);
        }
        for (int i = 0; i < order.Count && order.Count < most; i++)
        {
            var term = order[i];
            if (term.Operands.Length == 0 || stopsAt(term) || (term is MatrixEntry && !seen.Add(term.Operands)))
                continue;
            foreach (var operand in term.Operands)
            {
                if (seen.Add(operand))
                    order.Add(operand);
            }
        }
        Visited.Return(seen);
        Work.Spend(order.Count);
        return order;
    }

    /// <summary>The terms and all that goes into them, each once, operands first.</summary>
    /// <param name="roots">Where to start.</param>
    /// <param name="stopsAt">Tells the terms whose operands are left out.</param>
    public static List<Term> Within(IEnumerable<Term> roots, Func<Term, bool>? stopsAt = null)
    {
        List<Term> order = new(UsualWalk);
        var seen = Visited.Take();
        void Visit(Term term)
        {
            if (!seen.Add(term))
                return;

            // The entries of one matrix function share their operands.
            if (term.Operands.Length > 0 && stopsAt?.Invoke(term) != true && (term is not MatrixEntry || seen.Add(term.Operands)))
            {
                foreach (var operand in term.Operands)
                    Visit(operand);
            }
            order.Add(term);
        }
        foreach (var root in roots)
            Visit(root);
        Visited.Return(seen);
        Work.Spend(order.Count);
        return order;
    }
}
