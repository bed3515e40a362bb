namespace SymbolicRendezvous.Verification;

/// <summary>The two sides of a formula, evaluated in one reading.</summary>
/// <param name="User">What evaluated them.</param>
/// <param name="Binding">Their rate and time.</param>
/// <param name="Left">The left side, in the user's symbols.</param>
/// <param name="Right">The right side, of the same shape.</param>
internal sealed record Sides(UserEvaluator User, Binding Binding, ExprMatrix Left, ExprMatrix Right)
{
    /// <summary>The arguments of the model's matrices, as written and as values.</summary>
    public IReadOnlyList<(Node Node, Expr Value)> Arguments { get; init; } = [];
}

/// <summary>Judges a linear relation between states: an equation of motion, a solution or a targeting formula.</summary>
internal sealed class StateJudge(CheckedFile file, Func<Reading, Sides> evaluate, int start, Node left, Node right)
{
    /// <summary>Null if the relation is a condition on one state, or is not linear.</summary>
    /// <exception cref="UnsupportedException">It cannot be evaluated in any reading.</exception>
    public Finding? Judge()
    {
        UnsupportedException? failure = null;
        IEnumerable<StateFit> Fits(Reading reading)
        {
            try
            {
                return [.. StateFit.All(evaluate(reading), reading)];
            }
            catch (UnsupportedException error)
            {
                failure ??= error;
                return [];
            }
        }

        // Fewer axes are tried only where the formula does not fit all of them.
        StateFit? Best(IEnumerable<Reading> readings) =>
            readings
                .GroupBy(reading => reading.Part)
                .Select(part => part.SelectMany(Fits).MinBy(fit => fit.Faults))
                .FirstOrDefault(fit => fit is not null);
        var fits = Reading.Frames(file).Select(frame => Best(Reading.All(file, frame))).OfType<StateFit>().ToList();
        if (fits.Count == 0)
            return failure is null ? null : throw failure;

        int faults = fits.Min(fit => fit.Faults);
        var unusual =
            faults == 0 || fits[0].Sides.User.Vectors.Count > 0
                ? null
                : Reading.Unusual(file).GroupBy(reading => reading.Turned).Select(Best).FirstOrDefault(fit => fit?.Faults == 0);
        var elsewhere = unusual is null ? null : Conclusion.InUnusualAxes(file, start, unusual.Subject, unusual.Reading);
        if (faults > 1 && elsewhere is not null && !file.HasConditions)
            return elsewhere;
        return Finding.Of(
            fits.ConvertAll(fit => (fit.Reading.Frame, fit.Faults, (Func<Claim>)(() => new StateReport(fit, left, right).ToClaim(start))))
        ) with
        {
            InOtherAxes = elsewhere,
        };
    }
}
