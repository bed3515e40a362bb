using FsCheck;
using FsCheck.Fluent;

namespace SymbolicRendezvous.Verification;

/// <summary>The law for a user's two-impulse solver.</summary>
public static class TwoImpulseLaws
{
    /// <summary>Both impulses are right, planar half-orbit transfers included. Cases with no unique answer are not asked.</summary>
    /// <param name="solver">The code under test.</param>
    /// <param name="options">The model, which needs all three axes, and the tolerance.</param>
    public static Property All(Func<TransferCase, (Vector3D First, Vector3D Second)> solver, LawOptions? options = null) =>
        Of(solver, options ?? new()).ToProperty();

    internal static Law<TransferCase> Of(Func<TransferCase, (Vector3D First, Vector3D Second)> solver, LawOptions options)
    {
        if (options.Model.Derivation.Axes.Length != 3)
            throw new InputException($"{options.Model.Name} must have equations for x, y and z");
        var other = options.Model.Frame == Frame.Rsw ? Frame.Lvlh : Frame.Rsw;
        Reference reference = new(options.Model.Upsilon, options.Tolerance),
            inOtherFrame = new(options.Model.In(other).Upsilon, options.Tolerance);
        var cases = Generators
            .Transfers(options.Model.Frame == Frame.Rsw ? 2 : 1, new ModelCases(options.Model).Times)
            .Filter(transfer => Allowance(reference, transfer, options.Tolerance).ForAll(double.IsFinite));
        return new("the impulses (one a row) are right", cases, transfer =>
        {
            var (first, second) = solver(transfer);
            Matrix actual = Matrix.Build.DenseOfRowArrays(first.ToArray(), second.ToArray()),
                expected = Impulses(reference.Value, transfer);
            var allowance = Allowance(reference, transfer, options.Tolerance);
            if (Mismatch.Find(actual, expected, (i, j) => allowance[i, j]) is not { } mismatch)
                return null;
            bool Is(double guess) => Math.Abs(mismatch.Actual - guess) < 1e-6 * Math.Abs(mismatch.Actual - mismatch.Expected);
            double halfOrbits = transfer.MeanMotion * transfer.Duration / Math.PI;
            string? cause =
                Math.Abs(Math.IEEERemainder(halfOrbits - 1, 2)) < 1e-2 && Math.Abs(Math.IEEERemainder(halfOrbits, 1)) < 1e-2
                    ? "a guard for half an orbit, where only the cross-track motion is singular and the in-plane transfer is ordinary"
                : Is(-mismatch.Expected) ? "wrong sign"
                : Is(mismatch.Expected * transfer.MeanMotion) || Is(mismatch.Expected / transfer.MeanMotion) ? "off by a factor of n"
                : (actual - Impulses(inOtherFrame.Value, transfer)).FrobeniusNorm() < 1e-6 * actual.FrobeniusNorm()
                    ? $"these are the impulses of the other frame, {other.Label()}"
                : null;
            return mismatch.At(transfer) + (cause is null ? "" : $"; likely cause: {cause}");
        });
    }

    /// <summary>Eqs. 16 and 18, with the four Υ one above another. A zero position adds nothing, even at a pole.</summary>
    private static Matrix Impulses(Func<OrbitTime, Matrix> upsilon, TransferCase transfer)
    {
        var u = upsilon(new(transfer.MeanMotion, transfer.Duration));
        double Term(int row, Vector3D position) => Enumerable.Range(0, 3).Where(j => position[j] != 0).Sum(j => u[row, j] * position[j]);
        return Matrix.Build.Dense(2, 3, (k, i) =>
            Term(6 - 6 * k + i, transfer.Initial.Position)
            + Term(9 - 6 * k + i, transfer.Final.Position)
            + (k == 0 ? -transfer.Initial.Velocity[i] : transfer.Final.Velocity[i])
        );
    }

    private static Matrix Allowance(Reference reference, TransferCase transfer, double tolerance)
    {
        static State Sizes(State state) => new(Vector3D.From([.. state.Position.ToArray().Select(Math.Abs)]), default);
        return Impulses(reference.Allowance, transfer with { Initial = Sizes(transfer.Initial), Final = Sizes(transfer.Final) })
            + tolerance * (transfer.Initial.Velocity.Length + transfer.Final.Velocity.Length);
    }
}
