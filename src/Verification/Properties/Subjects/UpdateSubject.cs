using FsCheck;

namespace SymbolicRendezvous.Verification;

/// <summary>Code that corrects a discrete filter's estimate by a measurement.</summary>
internal sealed class UpdateSubject(LawOptions options) : KalmanSubject<UpdateCase>(options)
{
    protected override string Name => "the update is right";

    protected override Arbitrary<UpdateCase> Cases => Filters.Updates();

    protected override UpdateCase Copy(UpdateCase input) =>
        new(Copy(input.H), Copy(input.R), [.. input.Measurement], [.. input.State], Copy(input.Covariance));

    protected override IEnumerable<double> Numbers(UpdateCase input) =>
        [Size, input.H.GetLength(0), .. RowByRow(input.H, input.R), .. input.Measurement, .. input.State, .. RowByRow(input.Covariance)];

    protected override Complaint? Judge(UpdateCase input, Matrix answer)
    {
        var (h, r, z, x, p) = (Dense(input.H), Dense(input.R), Column(input.Measurement), Column(input.State), Dense(input.Covariance));
        var innovation = z - h * x;
        Matrix Updated(Matrix gain) => Estimate(x + gain * innovation, p - gain * h * p);
        var k = Gain(h, r, p);
        var kept = Matrix.Build.DenseIdentity(Size) - k * h;
        var expected = Updated(k);

        var deviations = p.Diagonal().PointwiseSqrt().ToColumnMatrix();
        var allowance = Estimate(deviations + x.PointwiseAbs(), Mismatch.Scales(kept * p)) * (Rounding.Inversion * Model.Options.Tolerance);
        return Compare(input, answer, expected, allowance,
        [
            (Estimate(x, p), "it is left as it was"),
            (Estimate(x - k * innovation, p + k * h * p), "the correction has the wrong sign"),
            (Estimate(x + k * z, kept * p), "Hx is not taken from the measurement"),
            (Estimate(x + k * innovation, kept * p * kept.Transpose()), "the term KRKᵀ of Joseph's form is missing"),
            (Updated(Gain(h, 0 * r, p)), "R is left out of the gain"),
            (Updated(Gain(h, Matrix.Build.DenseOfDiagonalVector(r.Diagonal()), p)), "only the diagonal of R is used"),
        ]);
    }

    /// <summary>The inverse is the one step that could lose digits, so it is taken in double-double arithmetic.</summary>
    private static Matrix Gain(Matrix h, Matrix r, Matrix p)
    {
        var seen = h.Widened() * p.Widened();
        return (seen * h.Widened().Transpose + r.Widened()).Solve(seen).Transpose.Round();
    }
}
