namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Readings for an elliptic orbit, which shows itself by 1 + e cos f.
internal sealed partial class Readings
{
    private static readonly Lazy<Equations> TschaunerHempel = new(CreateTschaunerHempel);

    /// <summary>The linear equations with the true anomaly for the time, and positions scaled by 1 + e cos f.</summary>
    public static Equations InAnomaly => TschaunerHempel.Value;

    /// <summary>The eccentricity and the true anomaly in each 1 + e cos f, or in what is nearly that.</summary>
    public List<(Term Eccentricity, Term Anomaly)> Conics() => ConicsIn(terms);

    public static List<(Term Eccentricity, Term Anomaly)> ConicsIn(IEnumerable<Term> terms)
    {
        List<(Term, Term)> found = [];
        foreach (var sum in terms.OfType<Formula>().Where(sum => sum.Operation is Operation.Add or Operation.Subtract && sum.HasWave))
        {
            if (sum.Operands.FirstOrDefault(operand => operand.Constant is null)?.Bare is not Formula { Operands.Length: 2 } product)
                continue;
            var wave = product.Operands.Select(factor => factor.Bare).OfType<Formula>().FirstOrDefault(factor => factor.IsWave);
            var factor = product.Operands.FirstOrDefault(each => each.Bare != wave)?.Original;
            bool hasNumber = sum.Operands.Any(each => each.Original is Literal);
            if (hasNumber && wave?.Operands[0].Original is { Label: not null } anomaly && factor is { Label: not null })
                found.Add((factor, anomaly));
        }
        return [.. found.Distinct()];
    }

    /// <summary>Code may read the orbit's elements at both ends of a step, as e0 and e.</summary>
    private static bool AreOneEccentricity(Term first, Term second)
    {
        var (one, other) = (first.Label!, second.Label!);
        bool areAlike = one.Holder is null
            ? Names.Stem(one.Text).TrimEnd('0', '_') == Names.Stem(other.Text).TrimEnd('0', '_')
            : other.Holder is not null && one.Index == other.Index;
        return first == second || (first.Bare is Opaque && second.Bare is Opaque && areAlike);
    }

    private static Equations CreateTschaunerHempel()
    {
        var system = Circular.System.Substitute(new Dictionary<Atom, Expr> { [Atom.Rate] = 1 });
        var scaled = new ExprMatrix(6, 6, (i, j) => (i, j) == (3, 0) ? system[i, j] / Ellipse.Rho : system[i, j]);
        return Equations.OnEllipse("Tschauner–Hempel", scaled, 1, () =>
            throw new UnsupportedException("it has no transition matrix in time")
        );
    }

    private IEnumerable<Reading> OfEllipse()
    {
        var conics = Conics();

        // Across track, the paper has the angle from one anomaly to the other.
        if (conics.Count == 3)
            conics.RemoveAll(conic => conic.Anomaly.Bare is Formula { Operation: Operation.Subtract });
        if (conics.Count is 0 or > 2 || !AreOneEccentricity(conics[0].Eccentricity, conics[^1].Eccentricity))
            yield break;
        var shape = new Dictionary<Term, Expr> { [conics[0].Anomaly] = Ellipse.Anomaly };
        conics.ForEach(conic => shape[conic.Eccentricity] = Ellipse.Eccentricity);
        var reading = new Reading(InAnomaly, shape) { IsGiven = isGiven };
        if (conics.Count == 1)
        {
            yield return reading with
            {
                Units = [Atom.Rate],
                IsRateNamed = true,
            };
            yield break;
        }

        var time = Named(IsElapsed, terms).FirstOrDefault(term => !conics.Exists(conic => conic.Anomaly == term))
            ?? parameters.FirstOrDefault(IsElapsed);
        Equations[] models = isOfEllipse ? [Equations.Eccentric, EllipticProducts.ScaledModel] : [Equations.Eccentric];
        foreach (var (now, then) in new[] { (conics[0].Anomaly, conics[1].Anomaly), (conics[1].Anomaly, conics[0].Anomaly) })
        {
            var between = reading.With(now, Ellipse.Anomaly).With(then, Ellipse.FirstAnomaly);
            foreach (var clocked in WithEllipticClock(between, time))
            {
                foreach (var model in models)
                    yield return clocked with
                    {
                        Model = model,
                    };
            }
        }
    }

    /// <summary>The readings in which the integral J is k² times the time, whether that is written out or comes as one value.</summary>
    private IEnumerable<Reading> WithEllipticClock(Reading reading, Term? time)
    {
        var timed = time is null ? reading : reading.With(time, Atom.Time) with { Time = time };
        foreach (var each in WithEllipticRate(timed, time))
            yield return each;
        bool IsIntegral(Term term) => Names.IsIntegral(term.Label!.Text) && term.Constant is null && GrowsWithTime(term);
        if (!isOfEllipse || QuantitiesIn(terms).FirstOrDefault(IsIntegral) is not { } integral)
            yield break;
        foreach (var each in WithEllipticRate(reading, integral).Prepend(reading))
            yield return each.With(integral, EllipticProducts.RateFactor * Atom.Time);
    }

    private IEnumerable<Reading> WithEllipticRate(Reading reading, Term? time)
    {
        bool IsConstant(Term term) =>
            !term.HasWave && !isGiven(term) && term.Constant is not { IsZero: true } && (time is null || !Behind([term]).Contains(time));
        return Unclaimed(reading)
            .Where(IsConstant)
            .OrderBy(term => !Names.Stem(term.Label!.Text).StartsWith('k'))
            .Take(MostOfARole)
            .Select(rate => reading.With(rate, IsRate(rate) ? Atom.Rate : EllipticProducts.RateFactor) with { Rate = rate });
    }

    /// <summary>About an ellipse, h is the angular momentum and no step.</summary>
    private bool IsElapsed(Term term) => IsTime(term) && term.Label!.Text != "h";

    /// <summary>Whether a value doubles when every time in it does, or has none in it.</summary>
    private bool GrowsWithTime(Term value)
    {
        var sampler = new Sampler([value], IsElapsed);
        double At(double scale) => sampler.At([.. sampler.Leaves.Select((leaf, k) => (0.3 + 0.1 * k) * (IsElapsed(leaf) ? scale : 1))])[0];
        return !sampler.Leaves.Exists(IsElapsed) || Sampler.Agree(At(2), 2 * At(1));
    }
}
