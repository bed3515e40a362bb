using static SymbolicRendezvous.Numeric.Spans;

namespace SymbolicRendezvous.Numeric;

/// <summary>Arithmetic in one second-order cone {(u₀, u₁): u₀ ≥ |u₁|}, after Vandenberghe, "The CVXOPT cone program solvers".</summary>
internal static class Cone
{
    /// <summary>u₀² − |u₁|².</summary>
    public static double Determinant(ReadOnlySpan<double> u)
    {
        double length = Math.Sqrt(Dot(u[1..], u[1..]));
        return (u[0] - length) * (u[0] + length);
    }

    /// <summary>Writes the Nesterov–Todd point w of the scaling W with Wz = W⁻¹s, and returns the size η of W.</summary>
    public static double Scaling(ReadOnlySpan<double> s, ReadOnlySpan<double> z, Span<double> w)
    {
        double sSize = Math.Sqrt(Determinant(s)),
            zSize = Math.Sqrt(Determinant(z)),
            twiceGamma = Math.Sqrt(2 + 2 * Dot(s, z) / (sSize * zSize));
        for (int i = 0; i < w.Length; i++)
            w[i] = (s[i] / sSize + (i == 0 ? z[i] : -z[i]) / zSize) / twiceGamma;
        return Math.Sqrt(sSize / zSize);
    }

    /// <summary>Replaces u by Wu, or by W⁻¹u.</summary>
    public static void Scale(ReadOnlySpan<double> w, double eta, bool inverse, Span<double> u)
    {
        double sign = inverse ? -1 : 1,
            size = inverse ? 1 / eta : eta,
            along = Dot(w[1..], u[1..]),
            shift = sign * u[0] + along / (1 + w[0]);
        u[0] = size * (w[0] * u[0] + sign * along);
        for (int i = 1; i < u.Length; i++)
            u[i] = size * (u[i] + shift * w[i]);
    }

    /// <summary>Writes the u with λ ∘ u = μe − λ ∘ λ − a ∘ b, where ∘ is the Jordan product.</summary>
    public static void Correction(ReadOnlySpan<double> lambda, double mu, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> u)
    {
        for (int i = 1; i < u.Length; i++)
            u[i] = -(a[0] * b[i] + b[0] * a[i]);
        double first = (lambda[0] * (mu - Dot(a, b)) - Dot(lambda[1..], u[1..])) / Determinant(lambda);
        for (int i = 1; i < u.Length; i++)
            u[i] = (u[i] - first * lambda[i]) / lambda[0] - lambda[i];
        u[0] = first - lambda[0];
    }

    /// <summary>The reciprocal of the longest step from u along d that stays in the cone; zero or less if there is no limit.</summary>
    public static double InverseStep(ReadOnlySpan<double> u, ReadOnlySpan<double> d)
    {
        double size = Math.Sqrt(Determinant(u)),
            along = (u[0] * d[0] - Dot(u[1..], d[1..])) / size,
            shift = (along + d[0]) / (u[0] + size),
            across = 0;
        for (int i = 1; i < u.Length; i++)
            across += (d[i] - shift * u[i]) * (d[i] - shift * u[i]);
        return (Math.Sqrt(across) - along) / size;
    }
}
