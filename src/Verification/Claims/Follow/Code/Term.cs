namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>What the author calls a number.</summary>
/// <param name="Text">As it would be written: "n", "self.n" or "q[3]".</param>
internal sealed record Label(string Text)
{
    /// <summary>The vector that it is an element of, if any. Elements of one vector have equal holders.</summary>
    public object? Holder { get; init; }

    public string HolderName { get; init; } = "";

    /// <summary>Its place in that vector, counted from 0.</summary>
    public int Index { get; init; }

    /// <summary>Whether it is like x[k], where nothing tells which element that is.</summary>
    public bool IsAtUnknownIndex { get; init; }
}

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

internal sealed class Literal : Term
{
    public Literal(Rational value)
        : base([]) => (Constant, Value) = (value, value.ToDouble());

    public double Value { get; }

    protected override long Kind => BitConverter.DoubleToInt64Bits(Value);
}

internal sealed class Pi() : Term([])
{
    protected override long Kind => 1;
}

/// <summary>A value that comes from outside, or that could not be followed. Each one is a symbol of its own.</summary>
internal sealed class Opaque : Term
{
    public Opaque(params Term[] operands)
        : base(operands) => IsFixed = false;

    /// <summary>Why it could not be followed; null for an input.</summary>
    public string? Reason { get; init; }

    /// <summary>Whether it is what became of its operands when something was done to them that could not be followed.</summary>
    public bool IsSpoilt { get; init; }

    /// <summary>Whether it is its operand, cut or rounded to fewer digits.</summary>
    public bool IsCut { get; init; }

    /// <summary>Whether it comes of an operation that would fail, such as a product that does not fit, or of a solve that is lost.</summary>
    public bool IsFailure { get; init; }

    /// <summary>Whether it is a ^ b, in a language where that is no power.</summary>
    public bool IsCaret { get; init; }

    /// <summary>For q[3:], the array and the index that it starts at.</summary>
    public (Term Array, int Offset)? Tail { get; init; }

    protected override long Kind => IsSpoilt ? 2 : 3;
}

/// <summary>A value as it was assigned to a name, or written as an entry of an array.</summary>
internal sealed class Named : Term
{
    public Named(Term meaning)
        : base([meaning]) => (Constant, IsInteger) = (meaning.Constant, meaning.IsInteger);

    public Term Meaning => Operands[0];

    protected override long Kind => 4;
}

internal enum Operation
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Power,
    Sine,
    Cosine,
    Exponential,
}

internal sealed class Formula : Term
{
    public Formula(Operation operation, params Term[] operands)
        : base(operands)
    {
        Operation = operation;
        HasWave |= IsWave;
    }

    public Operation Operation { get; }

    public bool IsWave => Operation is Operation.Sine or Operation.Cosine;

    protected override long Kind => 10 + (int)Operation;
}

internal enum MatrixFunction
{
    Inverse,
    Exponential,

    /// <summary>The exponential of each entry by itself.</summary>
    EntrywiseExponential,
}

/// <summary>One entry of a function of a square matrix. Its operands are that matrix, row by row.</summary>
internal sealed class MatrixEntry : Term
{
    public MatrixEntry(MatrixFunction function, Term[] matrix, int index)
        : base(matrix)
    {
        (Function, Index) = (function, index);
        HasWave |= function != MatrixFunction.Inverse;
    }

    public MatrixFunction Function { get; }

    public int Index { get; }

    public int Side => (int)Math.Sqrt(Operands.Length);

    protected override long Kind => 100 + 3 * Index + (int)Function;
}
