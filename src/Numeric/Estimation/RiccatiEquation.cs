namespace SymbolicRendezvous.Numeric;

/// <summary>The solution of a Riccati equation over a fixed duration, as the map P ↦ W + A (I + PG)⁻¹ P Aᵀ.</summary>
internal sealed record RiccatiMap(WideMatrix A, WideMatrix G, WideMatrix W, double Duration)
{
    /// <summary>A measure of A's exponential growth that does not depend on the units.</summary>
    public double Growth => new WideMatrix(A.Rows, A.Rows, (i, j) => A[i, j] * A[j, i]).Largest;

    public WideMatrix Apply(WideMatrix p) => (W + A * (WideMatrix.Identity(p.Rows) + p * G).Solve(p) * A.Transpose).Symmetric;

    /// <summary>The map composed with itself: the doubling step of Anderson (1978).</summary>
    public RiccatiMap Doubled()
    {
        var damped = (WideMatrix.Identity(A.Rows) + W * G).Solve(A);
        return new(A * damped, (G + A.Transpose * G * damped).Symmetric, Apply(W), 2 * Duration);
    }
}

/// <summary>P′ = FP + PFᵀ + Q − PGP with constant coefficients, where G = HᵀR⁻¹H.</summary>
internal sealed record RiccatiEquation(WideMatrix F, WideMatrix G, WideMatrix Q)
{
    // Beyond this growth a map would use up the spare digits.
    private const double MostGrowth = 1e6;
    private const int MostRecentrings = 300;

    /// <summary>Λ = [F Q; G −Fᵀ].</summary>
    public WideMatrix Hamiltonian => new(2 * Size, 2 * Size, (i, j) => (i < Size, j < Size) switch
            {
                (true, true) => F[i, j],
                (true, false) => Q[i, j - Size],
                (false, true) => G[i - Size, j],
                _ => -F[j - Size, i - Size],
            });

    private int Size => F.Rows;

    /// <summary>The equation that P − <paramref name="centre"/> obeys. Its F is the closed loop and its Q the residual.</summary>
    public RiccatiEquation Around(WideMatrix centre) => new(F - centre * G, G, (F * centre * 2 + Q - centre * G * centre).Symmetric);

    /// <summary>The map over the duration or, if that would grow too much, over a half, a quarter and so on of it.</summary>
    public RiccatiMap Over(double duration)
    {
        // Θ = exp(Λh) gives P ↦ (Θ11 P + Θ12)(Θ21 P + Θ22)⁻¹. It overflows for long h, but the same map in this form does not.
        int m = Size;
        var (theta, halvings) = MatrixExponential.OfFraction(Hamiltonian, duration);
        var inverse = theta.Block(m, m, m).Solve(WideMatrix.Identity(m));
        var map = new RiccatiMap(
            inverse.Transpose,
            (inverse * theta.Block(m, 0, m)).Symmetric,
            (theta.Block(0, m, m) * inverse).Symmetric,
            Math.ScaleB(duration, -halvings)
        );
        for (int i = 0; i < halvings && map.Growth < MostGrowth; i++)
            map = map.Doubled();
        return map;
    }

    /// <summary>P after the duration, or null if it outgrows a double.</summary>
    public WideMatrix? Propagate(WideMatrix p, double duration, RiccatiMap? map = null)
    {
        map ??= Over(duration);
        p = map.Apply(p);

        // An unstable mode cut the map short. Around the present P the loop is closed, so it grows no more than P itself does.
        for (int round = 0; (duration -= map.Duration) > 0; round++)
        {
            if (round == MostRecentrings || !(p.Largest < 1e150))
                return null;
            map = Around(p).Over(duration);
            p += map.W;
        }
        return double.IsFinite(p.Largest) ? p : null;
    }
}
