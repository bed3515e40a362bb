namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// The exact obligations of the rows, and the terms that a fault may be pinned to.
internal sealed partial class RowClaim
{
    /// <summary>The additive terms of a value as it is written, each with its sign.</summary>
    public static IEnumerable<(Term Term, int Sign)> TermsOf(Term value, Reading reading, int sign = 1, int depth = 0)
    {
        while (value is Named named && !reading.IsLeaf(value) && (depth == 0 || value.Label is null))
            value = named.Meaning;
        if (depth > 40 || value is not Formula { Operation: Operation.Add or Operation.Subtract, Place.Exists: true } sum)
            return [(value, sign)];
        int second = sum.Operation == Operation.Add ? sign : -sign;
        return TermsOf(sum.Operands[0], reading, sign, depth + 1).Concat(TermsOf(sum.Operands[1], reading, second, depth + 1));
    }

    /// <summary>Those of a row's terms that are written within its place.</summary>
    public static IEnumerable<Piece> PiecesOf(IEnumerable<(Term Term, int Sign)> terms, Place place, int row, Exact exact) =>
        terms
            .Where(part => part.Term.Place.Exists && place.Holds(part.Term.Place))
            .Select(part => new Piece(part.Term.Place.Start, part.Term.Place.End, row, 0, exact.Of(part.Term), part.Sign));

    private IEnumerable<Step> Steps(Reading reading, Func<Expr, string> spell, Dictionary<int, Tally> tallies)
    {
        var states = cast.ConvertAll(input => forms.Inputs[input]);
        var exact = new Exact(reading);
        List<(Term Term, int Sign)> Kept(int row) =>
            [
                .. TermsOf(forms.Rows[row], reading)
                    .Where(part => !IsForced(row) || Term.Within([part.Term], reading.IsLeaf).Exists(states.Contains)),
            ];
        Expr Written(int row)
        {
            var value = Expr.Sum(Kept(row).Select(part => part.Sign * exact.Of(part.Term)));
            return IsForced(row) ? value - ThrustIn(value, states.ConvertAll(reading.SymbolOf)) : value;
        }
        Expr Right(int row)
        {
            var sum = Expr.Sum(cast.Select(input => casting.ExactCoefficient(row, input) * reading.SymbolOf(forms.Inputs[input])));
            return reading.InUnits(sum)[0, 0];
        }
        Place PlaceOf(int row) => forms.Rows[row].Bare.Place.Exists ? forms.Rows[row].Bare.Place : suspect.Sighting.Place;

        // Rows that come from matrix arithmetic are written nowhere, so they are shown together.
        foreach (var together in casting.Rows.GroupBy(PlaceOf))
        {
            var rows = together.ToList();
            var obligation = new Obligation(ExprMatrix.Column(rows.ConvertAll(Written)), ExprMatrix.Column(rows.ConvertAll(Right)));
            yield return new(obligation, together.Key.Start, together.Key.End, spell)
            {
                Pieces = () => rows.SelectMany((row, k) => Pieces(row, k, Kept(row), together.Key, exact)),
                Hints = () => rows.Count > 1 && rows.Exists(row => tallies[row].Misses > 0) ? Hints() : [],
            };
        }
    }

    /// <summary>What is left of an acceleration at rest at the origin. One that divides by a state has no such part.</summary>
    private static Expr ThrustIn(Expr acceleration, List<Atom> states)
    {
        try
        {
            return acceleration.Substitute(states.ToDictionary(state => state, _ => Expr.Zero));
        }
        catch (Exception error) when (error is UnsupportedException or InputException)
        {
            return Expr.Zero;
        }
    }

    /// <summary>A row's terms; or just one of them, if no other holds any input whose coefficient is wrong.</summary>
    private IEnumerable<Piece> Pieces(int row, int index, List<(Term Term, int Sign)> terms, Place place, Exact exact)
    {
        var wrong = cast.Where(input => !forms[row, input].Equals(casting.Coefficient(row, input)))
            .Select(input => forms.Inputs[input])
            .ToList();
        var holding = terms.FindAll(part => Term.Within([part.Term], forms.Reading.IsLeaf).Exists(wrong.Contains));
        return holding.Count == 1 && wrong.Count == 1
            ? PiecesOf(holding, place, index, exact).Select(piece => piece with { IsWhole = true })
            : PiecesOf(terms, place, index, exact);
    }

    private IEnumerable<string> Hints()
    {
        foreach (var family in casting.InputFamilies)
        {
            var pairs = casting
                .Rows.SelectMany(
                    _ => family.Members.Select(member => member.Number).Intersect(cast),
                    (row, input) => (Seen: forms[row, input], Expected: casting.Coefficient(row, input))
                )
                .Where(pair => !pair.Seen.IsZero)
                .ToList();
            if (pairs.Count > 0 && pairs.TrueForAll(pair => pair.Seen.IsOpposite(pair.Expected)))
                yield return $"the term in {family.Name} has the wrong sign";
        }
    }
}
