using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace SymbolicRendezvous.Symbolic.Forms;

/// <summary>One factor of a denominator: a real, primitive series raised to a positive power.</summary>
public sealed record Factor(Series Base, int Exponent);

/// <summary>A coefficient times a monomial.</summary>
public sealed record Term(Gaussian Coefficient, Monomial Monomial);

/// <summary>
/// A Poisson series in canonical form: distinct monomials in ascending order, none with a zero coefficient or a squared root.
/// Sines and cosines are held as complex exponentials, so every trigonometric identity is plain arithmetic on exponents.
/// </summary>
public sealed class Series : IEquatable<Series>
{
    private Series(Term[] terms) => Terms = ImmutableCollectionsMarshal.AsImmutableArray(terms);

    internal static Series Zero { get; } = new([]);

    internal static Series One { get; } = Of(1, Monomial.One);

    /// <summary>In a fixed order, with no two alike and none zero.</summary>
    public ImmutableArray<Term> Terms { get; }

    /// <summary>Whether it has no term.</summary>
    public bool IsZero => Terms.Length == 0;

    /// <summary>The atoms of its terms, without those inside them.</summary>
    public IEnumerable<Atom> Atoms => Terms.SelectMany(term => term.Monomial.Powers).Select(power => power.Atom).Distinct();

    /// <summary>The atoms, and those inside their radicands and arguments.</summary>
    internal IEnumerable<Atom> AllAtoms => Atoms.SelectMany(atom => (atom.Inner?.AllAtoms ?? []).Append(atom)).Distinct();

    /// <summary>Each atom to the least power that it has in any term.</summary>
    public Monomial Lowest => field ??= Extreme(Rational.Min, (bound, next) => bound.IsAtMost(next));

    /// <summary>Each atom to the highest power that any term has.</summary>
    public Monomial Highest => field ??= Extreme(Rational.Max, (bound, next) => next.IsAtMost(bound));

    internal Series Conjugate =>
        Sum(
            Terms.Select(term => new Term(
                term.Coefficient.Conjugate,
                term.Monomial / term.Monomial.Where(power => power.Atom.Kind == AtomKind.Cis).Pow(2)
            ))
        );

    /// <summary>The positive fraction that leaves coprime whole coefficients.</summary>
    internal Rational Content
    {
        get
        {
            Rational content = default;
            foreach (var term in Terms)
                content = Rational.Gcd(Rational.Gcd(content, term.Coefficient.Re), term.Coefficient.Im);
            return content;
        }
    }

    /// <summary>One term.</summary>
    public static implicit operator Series(Monomial monomial) => Of(1, monomial);

    /// <summary>The atom to the first power.</summary>
    public static implicit operator Series(Atom atom) => Monomial.Of(atom, 1);

    /// <summary>A constant.</summary>
    public static implicit operator Series(Gaussian value) => Of(value, Monomial.One);

    /// <summary>A real constant.</summary>
    public static implicit operator Series(Rational value) => Of(value, Monomial.One);

    /// <summary>A whole number.</summary>
    public static implicit operator Series(int value) => Of(value, Monomial.One);

    /// <summary>The expression that it is. The series must be real: with each term, it has its conjugate.</summary>
    public static implicit operator Expr(Series series) => new(series, []);

    /// <summary>The negative.</summary>
    public static Series operator -(Series a) => new([.. a.Terms.Select(term => new Term(-term.Coefficient, term.Monomial))]);

    /// <summary>The sum.</summary>
    public static Series operator +(Series a, Series b) =>
        a.IsZero ? b
        : b.IsZero ? a
        : Sum(a.Terms.Concat(b.Terms));

    /// <summary>The difference.</summary>
    public static Series operator -(Series a, Series b) => a + -b;

    /// <summary>The product.</summary>
    public static Series operator *(Series a, Series b)
    {
        if (ReferenceEquals(a, One) || b.IsZero)
            return b;
        if (ReferenceEquals(b, One) || a.IsZero)
            return a;
        if ((long)a.Terms.Length * b.Terms.Length > InputLimits.TermProducts)
            throw InputLimits.Exceeded("the number of terms in a product", InputLimits.TermProducts);
        return Sum(a.Terms.SelectMany(_ => b.Terms, (x, y) => new Term(x.Coefficient * y.Coefficient, x.Monomial * y.Monomial)));
    }

    /// <summary>One term.</summary>
    public static Series Of(Gaussian coefficient, Monomial monomial) => Sum([new(coefficient, monomial)]);

    /// <summary>Brings any terms to canonical form.</summary>
    public static Series Sum(IEnumerable<Term> terms)
    {
        var collected = new Dictionary<Monomial, Term>();
        foreach (var term in terms)
            Collect(collected, term);
        Term[] sorted = [.. collected.Values];
        Array.Sort(sorted, static (a, b) => a.Monomial.CompareTo(b.Monomial));
        return new(sorted);
    }

    /// <summary>exp of a series with complex coefficients and no exponentials of its own.</summary>
    internal static Series Exp(Series argument)
    {
        var phase = One;
        var product = Monomial.One;
        foreach (var (coefficient, monomial) in argument.Terms)
        {
            if (monomial.Powers.Any(power => power.Atom.IsExponential))
                throw new UnsupportedException("a sine, cosine or exponential stands inside another");
            product *= Monomial.Of(Atom.Exp(monomial), coefficient.Re);
            if (monomial.Equals(Monomial.Of(Atom.Pi, 1)) && Turn(coefficient.Im) is { } turn)
                phase = turn;
            else
                product *= Monomial.Of(Atom.Cis(monomial), coefficient.Im);
        }
        return phase * product;
    }

    internal Series Pow(int exponent)
    {
        var result = One;
        for (int i = 0; i < exponent; i++)
            result *= this;
        return result;
    }

    /// <summary>Whether a symbol is anywhere in it.</summary>
    public bool DependsOn(Atom symbol) => Terms.Any(term => term.Monomial.Powers.Any(power => power.Atom.DependsOn(symbol)));

    /// <summary>Groups the terms by their part made of the chosen atoms; each value is what multiplies that part.</summary>
    internal IEnumerable<(Monomial Part, Series Multiplier)> Split(Func<Atom, bool> chosen) =>
        Terms
            .GroupBy(term => term.Monomial.Where(power => chosen(power.Atom)))
            .Select(group => (group.Key, Sum(group.Select(term => term with { Monomial = term.Monomial / group.Key }))));

    /// <summary>The image under the automorphism that changes a root's sign, leaving exponentials alone.</summary>
    internal Series Flip(Atom root) =>
        new([.. Terms.Select(term => term.Monomial[root].IsZero ? term : new Term(-term.Coefficient, term.Monomial))]);

    /// <summary>The root that no other root here contains: the one to remove first.</summary>
    internal Atom? OutermostRoot() => Atoms.Where(atom => atom.Kind == AtomKind.Root).MaxBy(atom => atom.Key.Length);

    /// <inheritdoc/>
    public bool Equals(Series? other) => other is not null && Terms.AsSpan().SequenceEqual(other.Terms.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Series);

    /// <inheritdoc/>
    public override int GetHashCode() => IsZero ? 0 : Terms.Length + Terms[0].Monomial.GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => string.Join('+', Terms.Select(term => $"{term.Coefficient}*{term.Monomial}"));

    /// <summary>exp(iπq) in square roots, if πq is a multiple of 30° or of 45°.</summary>
    private static Series? Turn(Rational halfTurns)
    {
        if (halfTurns * 6 is { IsInteger: true } twelfths)
            return ((Atom.Root(3) + (Series)Gaussian.I) * new Rational(1, 2)).Pow((int)((twelfths.Numerator % 12 + 12) % 12));
        if (halfTurns * 4 is { IsInteger: true } eighths)
            return (Atom.Root(2) * (Series)new Gaussian(new(1, 2), new(1, 2))).Pow((int)(eighths.Numerator & 7));
        return null;
    }

    private static void Collect(Dictionary<Monomial, Term> collected, Term term)
    {
        Effort.Spend(1);
        var (coefficient, monomial) = term;
        if (coefficient.IsZero)
            return;
        foreach (var power in monomial.Powers)
        {
            if (power.Atom.Kind != AtomKind.Root || power.Exponent < 2)
                continue;
            var rest = monomial * Monomial.Of(power.Atom, -2);
            foreach (var inner in power.Atom.Inner!.Terms)
                Collect(collected, new(coefficient * inner.Coefficient, rest * inner.Monomial));
            return;
        }
        if (!(coefficient.Re.IsSmall && coefficient.Im.IsSmall) && coefficient.Re.Bits + coefficient.Im.Bits > InputLimits.NumberBits)
            throw InputLimits.Exceeded("the number of bits in a coefficient", InputLimits.NumberBits);
        if (collected.Remove(monomial, out var earlier))
            term = new(earlier.Coefficient + coefficient, monomial);
        if (!term.Coefficient.IsZero)
            collected.Add(monomial, term);
        if (collected.Count > InputLimits.Terms)
            throw InputLimits.Exceeded("the number of terms in an expression", InputLimits.Terms);
    }

    private Monomial Extreme(Func<Rational, Rational, Rational> pick, Func<Monomial, Monomial, bool> covers)
    {
        var bound = IsZero ? Monomial.One : Terms[0].Monomial;
        foreach (var term in Terms)
        {
            if (!covers(bound, term.Monomial))
                bound = Monomial.Merge(bound, term.Monomial, pick);
        }
        return bound;
    }
}
