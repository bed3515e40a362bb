namespace SymbolicRendezvous.Symbolic.Forms;

/// <summary>A complex number with exact rational parts.</summary>
public readonly record struct Gaussian(Rational Re, Rational Im)
{
    /// <summary>The imaginary unit.</summary>
    public static Gaussian I => new(0, 1);

    internal bool IsZero => Re.IsZero && Im.IsZero;

    internal Gaussian Conjugate => new(Re, -Im);

    internal Gaussian Inverse
    {
        get
        {
            var norm = Re * Re + Im * Im;
            return new(Re / norm, -Im / norm);
        }
    }

    /// <summary>A real number.</summary>
    public static implicit operator Gaussian(Rational value) => new(value, default);

    /// <summary>A whole number.</summary>
    public static implicit operator Gaussian(int value) => new(value, default);

    /// <summary>The negative.</summary>
    public static Gaussian operator -(Gaussian a) => new(-a.Re, -a.Im);

    /// <summary>The sum.</summary>
    public static Gaussian operator +(Gaussian a, Gaussian b) => new(a.Re + b.Re, a.Im + b.Im);

    /// <summary>The product.</summary>
    public static Gaussian operator *(Gaussian a, Gaussian b) =>
        a.Im.IsZero && b.Im.IsZero ? new(a.Re * b.Re, default) : new(a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);

    /// <inheritdoc/>
    public override string ToString() => Im.IsZero ? Re.ToString() : $"({Re}+{Im}i)";
}
