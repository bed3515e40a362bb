namespace SymbolicRendezvous.Verification;

/// <summary>Code that makes one step of a discrete Kalman filter. Its answer is the state as a row, above the covariance.</summary>
internal abstract class KalmanSubject<TCase>(LawOptions options) : Subject<TCase>(new(options))
    where TCase : class
{
    protected FilterCases Filters => new(Model, spread: 1.5);

    protected int Size => Model.Layout.State.Length;

    protected override (int Rows, int Columns) Shape => (1 + Size, Size);

    public Law<TCase> Against(Func<TCase, (double[] State, double[,] Covariance)> code) => AgainstMatrices(input =>
    {
        var (state, covariance) = code(Copy(input));
        return state.Length == covariance.GetLength(1) ? Estimate(Column(state), Dense(covariance)) : Column(state).Transpose();
    });

    protected static Matrix Estimate(Matrix state, Matrix covariance) => state.Transpose().Stack(covariance);

    /// <summary>The code gets copies, since it may work in place.</summary>
    protected abstract TCase Copy(TCase input);

    /// <summary>Judges an answer, given the answers that known slips would lead to.</summary>
    protected static Complaint? Compare(TCase input, Matrix answer, Matrix expected, Matrix allowance, (Matrix Wrong, string Cause)[] slips)
    {
        if (Mismatch.Find(answer, expected, allowance) is not { } mismatch)
            return null;
        string place = mismatch.Row == 0
            ? Invariant($"component {mismatch.Column + 1} of the state")
            : Invariant($"row {mismatch.Row}, column {mismatch.Column + 1} of the covariance");
        string? cause = mismatch.BestOf(slips, answer, allowance) ?? Mismatch.Asymmetry(answer.RemoveRow(0), allowance.RemoveRow(0));
        return new(mismatch.At(input, place), cause ?? mismatch.LostDigits);
    }
}
