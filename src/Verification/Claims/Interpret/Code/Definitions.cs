namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Compares the code's definitions of the mean motion and of the J2 model's constant with the true ones.</summary>
internal static class Definitions
{
    private const string NoRadius = "it is a root in μ and two other values, but not that of μ over the cube of any of its parts";

    private static readonly Expr Gravity = Atom.Positive("mu");
    private static readonly Expr Radius = Atom.Positive("a");

    /// <summary>What a definition claims, and which of the code's values each symbol is.</summary>
    public sealed record Claim(string Subject, Term Written, Dictionary<Term, Expr> Symbols, Expr Right)
    {
        public string? Doubt { get; init; }

        /// <summary>Why it cannot be passed even if it agrees.</summary>
        public string? Reservation { get; init; }

        public Obligation Obligation => new(new Exact(Symbols.GetValueOrDefault).Of(Written), Right) { Doubt = Doubt };

        /// <summary>What the written value is, as a multiple of the right one.</summary>
        public double Ratio(double scale = 1)
        {
            var sampler = new Sampler([Written], Symbols.ContainsKey);
            var point = new Probe(symbol => Math.Pow(Probe.Arbitrary(symbol), scale));
            double[] leaves =
            [
                .. sampler.Leaves.Select(leaf => Symbols.TryGetValue(leaf, out var symbol) ? point.Of(symbol).Real : double.NaN),
            ];
            return sampler.At(leaves)[0] / point.Of(Right).Real;
        }

        public bool Fits => Sampler.Agree(Ratio(), 1);
    }

    /// <summary>Null if the rate is a plain number, or comes from something other than a radius or a period.</summary>
    public static Claim? OfRate(Term rate)
    {
        var written = rate.Bare;
        var terms = Term.Within([written], term => term is Opaque || IsGravity(term));
        terms.Reverse();
        if (written is not Formula || terms.Count > 200)
            return null;
        if (terms.Find(IsGravity) is { } gravity)
            return FromRadius(written, gravity, terms);
        var named = Term.Within([written], term => term.Label is not null).FindAll(term => term.Label is not null && term.Bare is not Pi);

        // Under a root, any name may be μ's.
        if (written.IsRoot && named.Count is 1 or 2 && !terms.Exists(term => term is Opaque { Label.Holder: not null }))
        {
            var claims = named
                .Select(term => FromRadius(written, term, Term.Near([written], named.Contains, 200)))
                .OfType<Claim>()
                .ToList();
            var wrong = new Claim(
                "the mean motion",
                written,
                named.ToDictionary(term => term, _ => Radius),
                Expr.Sqrt(Gravity / Radius.Pow(3))
            );
            bool isOfRates = named.TrueForAll(term => Names.IsRate(term.Label!.Text));
            return claims.Find(claim => claim.Fits) ?? (isOfRates ? null : wrong with { Doubt = "it is a root, but not that of μ/a³" });
        }
        if (named is not [var period] || !Names.IsPeriod(period.Label!.Text) || !terms.Exists(term => term is Pi))
            return null;
        Expr time = Atom.Positive("T");
        return WithUnits(new("the mean motion", written, new() { [period] = time }, 2 * (Expr)Atom.Pi / time));
    }

    /// <summary>k² = h/p² = μ²/h³ = √(μ/p³); null if it is not computed from just two of those.</summary>
    public static Claim? OfRateFactor(Term factor)
    {
        const string Subject = "Yamanaka and Ankersen's k²";
        var written = factor.Bare;
        var inputs = Term.Within([written], term => term.Label is not null).FindAll(term => term.Label is not null || term is Opaque);
        Term? Named(string name) => inputs.Find(term => Names.Stem(term.Label?.Text ?? "") == name);
        if (written is not Formula || inputs.Count != 2)
            return null;
        Expr momentum = Atom.Positive("h");
        return (Named("h"), Named("p"), inputs.Find(IsGravity)) switch
        {
            ({ } h, { } p, _) => new(Subject, written, new() { [h] = momentum, [p] = Radius }, momentum / Radius.Pow(2)),
            ({ } h, _, { } mu) => new(Subject, written, new() { [h] = momentum, [mu] = Gravity }, Gravity.Pow(2) / momentum.Pow(3)),
            (_, { } p, { } mu) => new(Subject, written, new() { [p] = Radius, [mu] = Gravity }, Expr.Sqrt(Gravity / Radius.Pow(3))),
            _ => null,
        };
    }

    /// <summary>c² = 1 + 3 J2 R² (1 + 3 cos 2i) / (8 r²).</summary>
    public static Claim? OfOblateness(Term constant)
    {
        var written = constant.Bare;
        bool IsJ2(Term term) => term.IsCalled(Names.IsOblateness);
        var terms = Term.Within([written], term => term is Opaque || IsJ2(term));
        if (terms.Find(IsJ2) is not { } j2 || terms.OfType<Formula>().FirstOrDefault(term => term.IsWave) is not { } wave)
            return null;
        var angle = Term.Within([wave.Operands[0]], term => term.Label is not null)
            .Find(term => term.Label is not null && term.Bare is not Pi)
            ?.Original;
        bool IsPart(Term term) =>
            term == j2
            || term == angle
            || (term.Label is not null && term == term.Original && !term.HasWave && !Term.Within([term]).Contains(j2));
        var lengths = Term.Within([written], IsPart).FindAll(term => IsPart(term) && term != j2 && term != angle);
        if (angle is null || lengths.Count != 2)
            return null;
        Expr flattening = Atom.Positive("J2");
        Expr body = Atom.Positive("R");
        Expr inclination = Atom.Symbol("i");
        var square = 1 + 3 * flattening * body.Pow(2) * (1 + 3 * Expr.Cos(2 * inclination)) / (8 * Radius.Pow(2));

        // The algebra takes no root of a cosine, so the squares are compared.
        var radicand =
            written is Formula { Operation: Operation.Power, Operands: [var inner, var half] } && half.Constant == new Rational(1, 2)
                ? inner.Bare
                : Terms.Apply(Operation.Multiply, written, written, written.Place);
        Claim With(Term surface, Term orbit) =>
            new(
                "the square of the J2 model's constant",
                radicand,
                new()
                {
                    [j2] = flattening,
                    [angle] = inclination,
                    [surface] = body,
                    [orbit] = Radius,
                },
                square
            );
        Claim[] both = [With(lengths[0], lengths[1]), With(lengths[1], lengths[0])];
        return both.FirstOrDefault(claim => claim.Fits) ?? both[0];
    }

    private static bool IsGravity(Term term)
    {
        if (term.Label is { } label)
            return Names.IsGravity(label.Text) || IsEarths(term.Constant);
        bool IsNewtons(Term factor) => factor.Original.Label is { } name && Names.Stem(name.Text) == "G";
        return (term is Literal && IsEarths(term.Constant))
            || (term is Formula { Operation: Operation.Multiply } && term.Operands.Any(IsNewtons));
    }

    private static bool IsEarths(Rational? constant) => constant?.ToDouble() is (> 3.98e14 and < 3.99e14) or (> 3.98e5 and < 3.99e5);

    private static Claim? FromRadius(Term written, Term gravity, List<Term> terms)
    {
        bool IsFree(Term term) => term is not Pi && !Term.Within([term]).Contains(gravity.Original);
        Claim With(IEnumerable<Term> radii)
        {
            var symbols = radii.ToDictionary(radius => radius, _ => Radius);
            symbols[gravity.Original] = symbols[gravity] = Gravity;
            return new("the mean motion", written, symbols, Expr.Sqrt(Gravity / Radius.Pow(3)));
        }

        // A radius such as (R + h) may be written out several times.
        var candidates = terms.Where(term =>
            term != gravity && (IsFree(term) || term is Opaque || term.Label is not null) && term.Constant is not { Abs.Bits: < 5 }
        );
        var claims = candidates.GroupBy(term => ShapeOf(term, 0)).Select(With);
        if (claims.FirstOrDefault(claim => claim.Fits) is { } right)
            return right with
            {
                Reservation = right
                    .Symbols.Keys.Select(radius => DoubtAboutRadius(radius, gravity))
                    .FirstOrDefault(doubt => doubt is not null),
            };
        bool IsWhole(Term term) =>
            term != gravity && IsFree(term) && (term.Label is not null || term is Formula { Operation: Operation.Add });
        var lengths = Term.Within([written], term => term == gravity || IsWhole(term)).FindAll(IsWhole);
        if (lengths.Count == 0)
            lengths = terms.FindAll(term => term is Literal && term != gravity && term.Constant > 100);
        int kinds = lengths.DistinctBy(term => ShapeOf(term, 0)).Count();
        if (kinds != 1)
        {
            bool hasOnlyLengths = lengths.TrueForAll(length => length.Label is { } label && !Names.IsEccentricity(label.Text));
            return kinds == 2 && written.IsRoot && hasOnlyLengths ? With(lengths) with { Reservation = NoRadius, Doubt = NoRadius } : null;
        }
        var wrong = With(lengths);

        // With the angular momentum in place of the radius, the mean motion is μ²/h³.
        var fromMomentum = wrong with { Right = Gravity.Pow(2) / Radius.Pow(3) };
        bool hasStrayPi = terms.Count(term => term is Pi) % 2 == 1;
        return fromMomentum.Fits ? fromMomentum : WithUnits(hasStrayPi ? wrong with { Doubt = "it may be in other units" } : wrong);
    }

    private static string? DoubtAboutRadius(Term radius, Term gravity)
    {
        // Either would put the orbit deep within the Earth, or far beyond the Moon.
        double? length = radius.Constant?.ToDouble();
        bool isInKilometres = length is > 6.3e3 and < 5e4;
        bool isInMetres = length is > 6.3e6 and < 5e7;
        if (IsEarths(gravity.Constant) && (gravity.Constant!.Value.ToDouble() > 1e14 ? isInKilometres : isInMetres))
            return "one of μ and the radius is in metres, and the other is in kilometres";
        if (IsBelowSurface(radius))
            return "its radius has the altitude subtracted";

        // A name such as h may be anything, but no radius of an orbit is of this size in kilometres or in metres.
        string name = Names.Stem(radius.Label?.Text ?? "");
        bool isLow = Names.IsAltitude(name) && radius.Constant?.ToDouble() is (>= 100 and <= 1500) or (>= 1e5 and <= 1.5e6);
        bool isAltitude = isLow || (radius.Bare is not Formula && name.StartsWith("alt", StringComparison.OrdinalIgnoreCase));
        return isAltitude ? "it has an altitude where the radius belongs" : null;
    }

    private static bool IsBelowSurface(Term radius) =>
        radius.Bare is Formula { Operation: Operation.Subtract, Operands: [{ Label: var body }, { Label: { } above }] }
        && Names.IsAltitude(above.Text)
        && !Names.IsAltitude(body?.Text ?? "");

    /// <summary>Equal for expressions that are written alike from the same named values.</summary>
    private static object ShapeOf(Term term, int depth) =>
        term.Original switch
        {
            Formula formula when depth < 3 => (
                formula.Operation,
                ShapeOf(formula.Operands[0], depth + 1),
                ShapeOf(formula.Operands[^1], depth + 1)
            ),
            Literal literal => literal.Constant!,
            var other => other,
        };

    /// <summary>A large constant factor is more likely a change of units than a slip.</summary>
    public static Claim WithUnits(Claim claim)
    {
        double ratio = Math.Abs(claim.Ratio());
        bool changesUnits = Sampler.Agree(ratio, Math.Abs(claim.Ratio(2))) && ratio is > 20 or < 0.05;
        return changesUnits ? claim with { Doubt = "it differs by a constant factor, which may be a change of units" } : claim;
    }
}
