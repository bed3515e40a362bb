namespace SymbolicRendezvous.Verification;

/// <summary>Judges a user's Φ from Φ(0) = I and Φ′ = FΦ alone, which needs no closed form of the model.</summary>
internal sealed class EquationProof(UserEvaluator user, Binding binding, ExprMatrix raw)
{
    private const int MostOrder = 10;

    private readonly CheckedFile file = user.File;

    /// <summary>Null if the matrix is better judged against the derived Φ, or is not Φ at all.</summary>
    public Finding? Judge(List<Reading> readings, int start, Node place, bool isNamed)
    {
        var written = raw.Map(binding.Apply);
        if (
            file.Model.AnomalyRate is not null
            || binding.Time.Symbols.ToList() is not [var time]
            || !binding.Time.IsSameAs(time)
            || !written.Symbols.Contains(time)
            || written.Entries.Any(entry =>
                binding.Strangers(entry).Any()
                || entry.Denominator.Any(factor => factor.Base.DependsOn(time))
                || entry.Numerator.Lowest[time].Sign < 0
            )
        )
            return null;
        readings = readings.FindAll(reading => written.Rows == 2 * reading.Part.Length && written.Columns == written.Rows);
        ExprMatrix Rate(ExprMatrix matrix) => matrix.Map(entry => entry.Derivative(time));
        ExprMatrix AtZero(ExprMatrix matrix) => matrix.Map(entry => entry.Substitute(time, 0));
        if (readings.Count == 0)
            return null;

        var solved = readings
            .FindAll(reading =>
                AtZero(written).IsSameAs(ExprMatrix.Identity(written.Rows))
                && Rate(written).IsSameAs(file.Matrix("system", reading) * written)
            )
            .DistinctBy(reading => reading.Frame)
            .ToList();
        if (solved.Count > 0)
            return Finding.Of(
                solved.ConvertAll(reading =>
                    (reading.Frame, 0, (Func<Claim>)(() => Conclusion.Of(user, binding, reading, start, "Φ", [], [], true, false, [])))
                )
            );
        if (HasClosedForm())
            return null;

        // The k-th derivative of Φ at zero is F^k, which shows each wrong entry by itself.
        List<ExprMatrix> derivatives = [written];
        while (derivatives.Count <= MostOrder)
            derivatives.Add(Rate(derivatives[^1]));
        derivatives = derivatives.ConvertAll(AtZero);
        var explainer = new Explainer(user, binding);
        List<WrongEntry> Faults(Reading reading)
        {
            var entries = new SortedDictionary<int, WrongEntry>();
            var power = ExprMatrix.Identity(written.Rows);
            for (int order = 0; order <= MostOrder; order++, power *= file.Matrix("system", reading))
            {
                foreach (
                    int k in Enumerable
                        .Range(0, power.Entries.Length)
                        .Where(k => !entries.ContainsKey(k) && !power.Entries[k].IsSameAs(derivatives[order].Entries[k]))
                )
                {
                    var cell = user.OriginOf(raw.Entries[k])?.Cell ?? place;
                    if (
                        explainer.Describe(k / power.Rows, k % power.Rows, derivatives[order].Entries[k], power.Entries[k], null, cell) is
                        { } wrong
                    )
                        entries[k] = wrong with
                        {
                            Written = file.Quote(cell),
                            Expected = Invariant($"a function whose derivative of order {order} at zero is {wrong.Expected}"),
                            Cause = null,
                        };
                }
            }
            return [.. entries.Values];
        }
        var (nearest, faults) = readings.Select(reading => (reading, Faults(reading))).MinBy(pair => pair.Item2.Count);
        return isNamed || AtZero(written).IsSameAs(ExprMatrix.Identity(written.Rows))
            ? Conclusion.Of(
                user,
                binding,
                nearest,
                start,
                "Φ",
                faults,
                [],
                false,
                false,
                ["judged by Φ(0) = I and Φ' = FΦ, since the model has no closed form"]
            )
            : null;
    }

    private bool HasClosedForm()
    {
        try
        {
            return file.Model["phi"].Rows > 0;
        }
        catch (UnsupportedException)
        {
            return false;
        }
    }
}
