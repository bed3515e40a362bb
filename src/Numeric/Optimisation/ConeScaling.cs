using System.Numerics;

namespace SymbolicRendezvous.Numeric;

/// <summary>Nesterov and Todd's scaling W of some cones, which takes a multiplier z and a slack s to one point λ = Wz = W⁻¹s.</summary>
internal struct ConeScaling
{
    // W is η times the hyperbolic rotation that takes (1, 0, 0, 0) to w.
    private ConePoints w,
        lambda;
    private Vector<double> eta,
        inverseEta,
        inverseOfOnePlusW;

    // The root of λ's determinant.
    private Vector<double> size;

    public void Update(in ConePoints s, in ConePoints z)
    {
        var one = Vector<double>.One;
        Vector<double> sSize = Vector.SquareRoot(s.Determinant),
            zSize = Vector.SquareRoot(z.Determinant),
            product = sSize * zSize;
        var twiceGamma = Vector.SquareRoot(2 * (one + (s.T * z.T + s.TailDot(z)) / product));
        Vector<double> ofS = one / (sSize * twiceGamma),
            ofZ = one / (zSize * twiceGamma);
        w = new(s.T * ofS + z.T * ofZ, s.X * ofS - z.X * ofZ, s.Y * ofS - z.Y * ofZ, s.Z * ofS - z.Z * ofZ);
        size = Vector.SquareRoot(product);
        eta = size / zSize;
        inverseEta = size / sSize;
        inverseOfOnePlusW = one / (one + w.T);
        Scale(z, out lambda);
    }

    /// <summary>Wu.</summary>
    public readonly void Scale(in ConePoints u, out ConePoints result)
    {
        Vector<double> along = w.TailDot(u),
            shift = along * inverseOfOnePlusW + u.T;
        result = new(eta * (w.T * u.T + along), eta * (u.X + shift * w.X), eta * (u.Y + shift * w.Y), eta * (u.Z + shift * w.Z));
    }

    /// <summary>W⁻¹u.</summary>
    public readonly void Unscale(in ConePoints u, out ConePoints result)
    {
        Vector<double> along = w.TailDot(u),
            shift = along * inverseOfOnePlusW - u.T,
            by = inverseEta;
        result = new(by * (w.T * u.T - along), by * (u.X + shift * w.X), by * (u.Y + shift * w.Y), by * (u.Z + shift * w.Z));
    }

    /// <summary>−λ, which aims straight at the optimum.</summary>
    public readonly void Prediction(out ConePoints u) => u = new(-lambda.T, -lambda.X, -lambda.Y, -lambda.Z);

    /// <summary>The u with λ ∘ u = μe − λ ∘ λ − a ∘ b, where ∘ is the Jordan product.</summary>
    public readonly void Correction(double mu, in ConePoints a, in ConePoints b, out ConePoints u)
    {
        var product = new ConePoints(a.T * b.T + a.TailDot(b), a.T * b.X + b.T * a.X, a.T * b.Y + b.T * a.Y, a.T * b.Z + b.T * a.Z);
        Vector<double> first = (lambda.T * (new Vector<double>(mu) - product.T) + lambda.TailDot(product)) / (size * size),
            by = -Vector<double>.One / lambda.T;
        u = new(
            first - lambda.T,
            (product.X + first * lambda.X) * by - lambda.X,
            (product.Y + first * lambda.Y) * by - lambda.Y,
            (product.Z + first * lambda.Z) * by - lambda.Z
        );
    }

    /// <summary>The reciprocal of the longest step from λ along d that stays in the cone; zero or less if there is no limit.</summary>
    public readonly Vector<double> InverseStep(in ConePoints d)
    {
        Vector<double> inverse = Vector<double>.One / size,
            along = (lambda.T * d.T - lambda.TailDot(d)) * inverse,
            shift = (along + d.T) / (lambda.T + size);
        Vector<double> x = d.X - shift * lambda.X,
            y = d.Y - shift * lambda.Y,
            z = d.Z - shift * lambda.Z;
        return (Vector.SquareRoot(x * x + y * y + z * z) - along) * inverse;
    }
}
