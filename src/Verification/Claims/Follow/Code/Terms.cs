namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Builds terms, and keeps track of those that are short fractions, which indices and loop bounds must be.</summary>
internal static class Terms
{
    private const int Deepest = 250;
    private const int MostBits = 256;

    public static Term Zero { get; } = Scalar(new Literal(0));

    public static Term One { get; } = Scalar(new Literal(1));

    public static Term Number(Rational value) => new Literal(value);

    public static Term Integer(int value) => new Literal(value) { IsInteger = true };

    public static Opaque Input(string name) => new() { Label = new(name) };

    public static Opaque Unknown(string reason, params IEnumerable<Term> operands) =>
        new([.. operands.Where(IsShallow)]) { Reason = reason };

    public static Term Unset() => Unknown("an entry is never set");

    /// <summary>Whether more may be built on it. The bound keeps every walk over terms within the stack.</summary>
    public static bool IsShallow(Term term) => term.Depth < Deepest;

    public static Opaque Spoilt(string reason, Term term) => new(Bounded(term)) { Reason = reason, IsSpoilt = true };

    public static Opaque Cut(string reason, Term term) =>
        new(Bounded(term))
        {
            Reason = reason,
            IsSpoilt = true,
            IsCut = true,
        };

    public static Term Name(Term meaning, Label? label, Place place) => new Named(Bounded(meaning)) { Label = label, Place = place };

    /// <summary>The same number, but not of an integer's type.</summary>
    public static Term AsReal(Term term) => term.IsInteger ? new Named(Bounded(term)) { IsInteger = false } : term;

    public static Term Add(Term a, Term b)
    {
        if (IsPlain(a, 0))
            return b;
        return IsPlain(b, 0) ? a : Apply(Operation.Add, a, b);
    }

    public static Term Sum(IEnumerable<Term> terms) => terms.Aggregate(Zero, Add);

    /// <summary>A product within matrix arithmetic, where most factors are 0 or 1 and only get in the way.</summary>
    public static Term Times(Term a, Term b)
    {
        if (IsPlain(a, 0) || IsPlain(b, 0))
            return Zero;
        if (IsPlain(a, 1))
            return b;
        return IsPlain(b, 1) ? a : Apply(Operation.Multiply, a, b);
    }

    public static Term Over(Term a, Term b) => IsPlain(a, 0) ? Zero : Apply(Operation.Divide, a, b);

    public static Term Root(Term a, Place place = default) => Apply(Operation.Power, a, Number(new(1, 2)), place);

    public static Term Apply(Operation operation, Term a, Term? b = null, Place place = default)
    {
        Term[] operands = b is null ? [Bounded(a)] : [Bounded(a), Bounded(b)];
        if (operation is Operation.Power or Operation.Sine or Operation.Cosine)
            a.MarkScalar();
        if (operation is Operation.Divide)
            b!.MarkScalar();
        bool keepsIntegers = operation is Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Negate;
        return new Formula(operation, operands)
        {
            Place = place,
            Constant = Fold(operation, a.Constant, b?.Constant) is { Bits: <= MostBits } value ? value : null,
            IsInteger = (keepsIntegers || (operation == Operation.Power && b!.Whole >= 0)) && operands.All(operand => operand.IsInteger),
        };
    }

    /// <summary>Whether it is this number as written, and not a named quantity that happens to have this value.</summary>
    public static bool IsPlain(Term term, int value) => term.Original is Literal literal && literal.Constant == value;

    private static Term Scalar(Term term)
    {
        term.MarkScalar();
        return term;
    }

    private static Term Bounded(Term term) => IsShallow(term) ? term : new Opaque { Reason = "a computation is too long to follow" };

    private static Rational? Fold(Operation operation, Rational? left, Rational? right)
    {
        if (left is not { } a)
            return null;
        if (right is not { } b)
            return operation == Operation.Negate ? -a : null;
        return operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide when !b.IsZero => a / b,
            Operation.Power when b.IsInteger && b.Sign > 0 && b < 9 => Enumerable.Repeat(a, (int)b.Numerator).Aggregate((x, y) => x * y),
            _ => null,
        };
    }
}
