namespace SymbolicRendezvous.Symbolic;

/// <summary>What will run the steps.</summary>
internal enum Target
{
    /// <summary>A kernel, which has exact coefficients and the <see cref="Functions"/>.</summary>
    Kernel,

    /// <summary>Source code in a language with fused multiply-add.</summary>
    SourceWithFma,

    Source,
}

/// <summary>
/// Turns any exact matrix into straight-line code that avoids cancellation. Every numerator and denominator is separated into
/// functions of one time each. These are put in half-angle form, and one that still cancels at zero switches there to its series.
/// </summary>
internal sealed class Planner
{
    private readonly Routine routine;
    private readonly Target target;
    private readonly StepList steps;
    private readonly IReadOnlyList<Series> knownFactors;
    private readonly bool hoists;
    private readonly Dictionary<Atom, Angle> angles = [];
    private readonly Dictionary<Series, Series> factors = [];
    private readonly HashSet<Atom> factorSteps = [];
    private readonly Dictionary<Atom, Expr> meanings = [];
    private readonly TaylorSwitch.Chooser chooser;

    /// <param name="routine">What to plan.</param>
    /// <param name="target">What will run it.</param>
    /// <param name="varying">The inputs that differ between the points of a batch.</param>
    public Planner(Routine routine, Target target, IReadOnlyList<Atom> varying)
    {
        this.routine = routine;
        this.target = target;
        var inputs = target == Target.Kernel ? routine.Arguments : routine.Inputs;
        steps = new(inputs, varying, keepsFractions: target == Target.Kernel);
        var recast = target == Target.Kernel ? routine.Clock.Recast(routine.Matrix, steps) : null;
        var matrix = recast?.Matrix ?? routine.Matrix;
        knownFactors = recast?.Factors ?? routine.Clock.Factors;
        if (recast is not null)
            angles[Atom.Cis(Monomial.Of(recast.Angle.Theta, 1))] = recast.Angle;

        var parts = matrix.Entries.SelectMany(entry => entry.Parts).ToList();
        var atoms = parts.SelectMany(part => part.Atoms).Distinct().ToList();
        var multiples = atoms
            .Where(atom => atom.Kind == AtomKind.Cis && !angles.ContainsKey(atom))
            .ToDictionary(atom => atom, atom => TrigForms.BaseMultiple(parts, atom));
        IsGuarded =
            routine.IsWritten
            || !inputs.SequenceEqual([Atom.Rate, Atom.Time])
            || atoms.Any(atom => atom.Kind is AtomKind.Root or AtomKind.Exp)
            || multiples.Any(pair => ExactProduct(pair.Key, pair.Value) is null);
        bool isWatched = IsGuarded && target == Target.Kernel;
        hoists = isWatched && varying.Count < inputs.Count;
        chooser = new(routine, meanings, isWatched);

        foreach (var (atom, multiple) in multiples)
            AddAngle(atom, multiple);
        Plan = steps.ToPlan([
            .. matrix.Entries.Select(entry => Lower(InAngles(entry))).Select(term => isWatched ? Scaled(term) : Spell(term)),
        ]);
    }

    public StepPlan Plan { get; }

    /// <summary>Whether accuracy depends on parameter values or rounded frequencies, and so must be watched at run time.</summary>
    public bool IsGuarded { get; }

    /// <summary>The two inputs whose product is the angle, but for a power of two; null if it is no such product.</summary>
    private static Atom[]? ExactProduct(Atom wave, Rational multiple)
    {
        var powers = wave.Inner!.Terms[0].Monomial.Powers;
        bool isOfInputs = powers.All(power => power.Atom.Kind == AtomKind.Symbol && power.Exponent == 1 && !power.Atom.Equals(Atom.Pi));
        bool isExact = powers.Length == 2 && isOfInputs && multiple.Numerator.IsPowerOfTwo && multiple.Denominator.IsPowerOfTwo;
        return isExact ? [powers[0].Atom, powers[1].Atom] : null;
    }

    private void AddAngle(Atom wave, Rational multiple)
    {
        var theta = steps.Add("theta", Spell(Lower(wave.Inner! * multiple)));
        var (cos, sin) = AddHalfAngle(StepList.Read(theta), wave, multiple);
        angles[wave] = new(theta, multiple, cos, sin);
        angles[Atom.Cis(Monomial.Of(theta, 1))] = new(theta, 1, cos, sin);
    }

    private (Atom Cos, Atom Sin) AddHalfAngle(Node theta, Atom wave, Rational multiple)
    {
        if (target == Target.Kernel)
            return (steps.Add("ch", Node.Apply(Functions.CosHalf, theta)), steps.Add("sh", Node.Apply(Functions.SinHalf, theta)));
        if (ExactProduct(wave, multiple) is [var rate, var time])
            return HalfAngle.Add(steps, steps.Horner((Series)rate * multiple), StepList.Read(time), theta, target);
        var half = new Real(0.5) * theta;
        return (steps.Add("ch", Node.Apply("cos", half)), steps.Add("sh", Node.Apply("sin", half)));
    }

    /// <summary>The symbol that a wave's argument is proportional to, and is expanded in: t, or else the last input, with n last of all.</summary>
    private Atom? TimeOf(Atom wave)
    {
        if (!wave.IsExponential || !routine.Clock.IsUniform)
            return null;
        var powers = wave.Inner!.Terms[0].Monomial.Powers;
        bool IsLinear(AtomPower power) => power.Exponent == 1 && powers.Count(other => other.Atom.DependsOn(power.Atom)) == 1;
        int Preference(Atom symbol)
        {
            if (symbol.Equals(Atom.Time))
                return int.MaxValue;
            return symbol.Equals(Atom.Rate) ? -1 : routine.Inputs.TakeWhile(input => !input.Equals(symbol)).Count();
        }
        return powers
            .Where(power => power.Atom.Kind == AtomKind.Symbol && !power.Atom.Equals(Atom.Pi) && IsLinear(power))
            .Select(power => power.Atom)
            .MaxBy(Preference);
    }

    /// <summary>A time with just one frequency in an entry is replaced by its angle θ.</summary>
    private Expr InAngles(Expr entry)
    {
        foreach (var wave in entry.AllAtoms.Where(atom => atom.Kind == AtomKind.Cis))
        {
            if (TimeOf(wave) is not { } time || entry.AllAtoms.Count(atom => atom.Inner?.DependsOn(time) ?? false) > 1)
                continue;

            // Dividing by any symbol but n would make a pole where that symbol is zero.
            var rate = Calculus.Derivative(wave.Inner! * angles[wave].Multiple, time);
            if (rate.Atoms.All(atom => atom.Kind == AtomKind.Root || atom.IsPositive))
                entry = entry.Substitute(time, (Expr)angles[wave].Theta / rate);
        }
        return entry;
    }

    /// <summary>A polynomial in step symbols as a formula.</summary>
    private Node Spell(Series polynomial) => steps.Horner(Hoisted(polynomial));

    /// <summary>One term as a scale times its sums. Entries share scales, and a scale takes one division.</summary>
    private Node Scaled(Series term)
    {
        if (term.IsZero)
            return 0;
        var monomial = term.Terms[0].Monomial;
        var below = monomial.Where(power => power.Exponent.Sign < 0 && steps.Varies(power.Atom)).Pow(-1);
        var sums = monomial.Where(power => power.Exponent.Sign > 0 && steps.Varies(power.Atom) && factorSteps.Contains(power.Atom));
        var scale = term * (below / sums);
        if (!below.IsOne)
            scale *= Monomial.Of(steps.Add("below", steps.Horner(below)), -1);
        return steps.Let("scale", Spell(scale)) * steps.Horner(sums);
    }

    /// <summary>The same polynomial with a step for each coefficient that a batch shares.</summary>
    private Series Hoisted(Series polynomial)
    {
        if (!hoists || !polynomial.Atoms.Any(steps.Varies))
            return polynomial;
        var terms = new List<Term>();
        foreach (var (part, coefficient) in polynomial.Split(steps.Varies))
        {
            Series single = coefficient.Atoms.Any() ? steps.Add("k", steps.Horner(LowerSeries(coefficient))) : coefficient;
            terms.AddRange((single * part).Terms);
        }
        return Series.Sum(terms);
    }

    /// <summary>One term in step symbols that has the expression's value.</summary>
    private Series Lower(Expr expr)
    {
        if (expr.IsZero)
            return Series.Zero;
        Expr product = LowerSeries(expr.Numerator);
        foreach (var factor in expr.Denominator)
            product *= ((Expr)LowerSeries(factor.Base)).Pow(-factor.Exponent);
        return product.Numerator;
    }

    private Series LowerSeries(Series series)
    {
        foreach (var known in hoists && series.Atoms.Any(steps.Varies) ? [] : knownFactors)
        {
            if (!known.Equals(series) && Division.Exact(series, known) is { } rest)
                return LowerSeries(known) * LowerSeries(rest);
        }

        // Exponentials stay inside, where decaying ones cannot overflow.
        var (unit, primitive) = Division.Normalise(series);
        var exponential = unit.Monomial.Where(power => power.Atom.Kind == AtomKind.Exp);
        primitive *= exponential;
        if (!factors.TryGetValue(primitive, out var lowered))
            factors[primitive] = lowered = LowerFactor(primitive);
        return Plain(Series.Of(unit.Coefficient, unit.Monomial / exponential)) * lowered;
    }

    private Series LowerFactor(Series factor)
    {
        var times = factor.Atoms.Select(TimeOf).OfType<Atom>().Distinct().ToList();
        if (times is not [var time, ..])
            return AddFactor(InSinesAndCosines(factor), null);
        bool IsOwn(Atom atom) => atom.Equals(time) || time.Equals(TimeOf(atom));
        if (times.Count > 1 || factor.Atoms.Any(atom => atom.DependsOn(time) && !IsOwn(atom)))
        {
            var products = Separation.Of(factor, times, IsOwn).Select(pair => LowerSeries(pair.Own) * LowerSeries(pair.Others));
            return AddFactor(Series.Sum([.. products.SelectMany(product => product.Terms)]), null);
        }
        var polynomial = InSinesAndCosines(factor);
        return AddFactor(polynomial, polynomial.Terms.Length > 1 ? chooser.For(factor, polynomial, time) : null);
    }

    /// <summary>A polynomial in step symbols as one term, by way of a step.</summary>
    private Series AddFactor(Series polynomial, TaylorSwitch? taylor)
    {
        if (polynomial.Terms.Length == 1)
            return polynomial;
        if (taylor is not null)
        {
            var size = Node.Add([.. taylor.Phases.Select(phase => Node.Apply(Functions.Abs, Spell(Lower(phase))))]);
            var nearZero = new NearZero(size, taylor.Limit, Spell(Plain(taylor.Series)), Spell(Plain(taylor.Omitted)));
            return AddSum(Spell(polynomial), nearZero, "The closed form cancels near zero, so its series serves there.");
        }
        int sign = polynomial.Terms.All(term => term.Coefficient.Re.Sign < 0) ? -1 : 1;
        var outside = Series.Of(polynomial.Content * sign, polynomial.Lowest);
        var inside = Hoisted(((Expr)polynomial / outside).Numerator);
        bool isCombination = hoists && inside.Atoms.Any(steps.Varies);
        return outside * AddSum(isCombination ? steps.Combination(inside) : steps.Horner(inside));
    }

    private Atom AddSum(Node value, NearZero? nearZero = null, string? comment = null)
    {
        var symbol = steps.Add("g", value, nearZero, comment);
        factorSteps.Add(symbol);
        return symbol;
    }

    /// <summary>A series as a polynomial in step symbols: in half angles if it has one frequency, and else in whole ones.</summary>
    private Series InSinesAndCosines(Series factor)
    {
        var waves = factor.Atoms.Where(atom => atom.Kind == AtomKind.Cis).ToList();
        if (waves is not [var wave])
            return Plain(TrigForms.Powers(factor, atom => (angles[atom].Multiple, Whole(atom, isSine: false), Whole(atom, isSine: true))));
        var angle = angles[wave];
        var half = wave.Inner! * (angle.Multiple / 2);
        meanings[angle.CosHalf] = Expr.Cos(half);
        meanings[angle.SinHalf] = Expr.Sin(half);
        var form = TrigForms.HalfAngles(factor, wave, angle.Multiple, angle.CosHalf, angle.SinHalf, atom => hoists && !steps.Varies(atom));
        return Plain(angle.InSteps(form));
    }

    /// <summary>The sine or cosine of a whole angle, from those of its half.</summary>
    private Atom Whole(Atom wave, bool isSine)
    {
        Node cos = StepList.Read(angles[wave].CosHalf),
            sin = StepList.Read(angles[wave].SinHalf);
        var value = isSine ? 2 * sin * cos : (cos - sin) * (cos + sin);
        var symbol = steps.Add(isSine ? "sine" : "cosine", angles[wave].Norm is { } norm ? value * StepList.Read(norm) : value);
        var angle = wave.Inner! * angles[wave].Multiple;
        meanings[symbol] = isSine ? Expr.Sin(angle) : Expr.Cos(angle);
        return symbol;
    }

    /// <summary>Replaces roots, π and real exponentials by step symbols.</summary>
    private Series Plain(Series series)
    {
        var terms = new List<Term>();
        foreach (var (part, multiplier) in series.Split(atom => atom.Kind != AtomKind.Symbol || atom.Equals(Atom.Pi)))
        {
            var product = multiplier;
            foreach (var power in part.Powers.Where(power => !power.Atom.IsExponential))
                product *= Monomial.Of(RootOrPi(power.Atom), power.Exponent);
            if (Calculus.Logarithm(part) is { IsZero: false } exponent)
            {
                var growth = steps.Add("growth", Node.Apply(Functions.Exp, Spell(Plain(exponent))));
                meanings[growth] = Series.Exp(exponent);
                product *= growth;
            }
            terms.AddRange(product.Terms);
        }
        return Series.Sum(terms);
    }

    private Atom RootOrPi(Atom atom)
    {
        Atom symbol;
        if (atom.Inner is null)
            symbol = steps.Add("pi_", target == Target.Kernel ? Node.Apply(Functions.Pi) : new Real(Math.PI));
        else
            symbol = steps.Add("root", Node.Apply(Functions.Sqrt, Spell(Lower(atom.Inner))));
        meanings[symbol] = atom;
        return symbol;
    }
}
