namespace SymbolicRendezvous.Symbolic;

/// <summary>The functions that the steps of a kernel may call.</summary>
internal static class Functions
{
    public const string Pi = "pi";
    public const string Sqrt = "sqrt";
    public const string Exp = "exp";
    public const string CosHalf = "cos_half";
    public const string SinHalf = "sin_half";

    /// <summary>Only for choosing between two forms.</summary>
    public const string Abs = "abs";

    /// <summary>x − sin x for the change x of the eccentric anomaly, from the arguments of <see cref="KeplerCircuit"/>.</summary>
    public const string KeplerExcess = "kepler_excess";

    /// <summary>The cosine and sine of half of that change, up to a common sign.</summary>
    public const string KeplerCosHalf = "kepler_cos_half",
        KeplerSinHalf = "kepler_sin_half";
}
