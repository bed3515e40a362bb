namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A value outside the algebra, which a symbol stands in for. Equal calls get the same symbol.</summary>
/// <param name="Function">What is applied, such as "atan" or "pow".</param>
/// <param name="Arguments">What it is applied to.</param>
internal sealed record Opaque(string Function, IReadOnlyList<Expr> Arguments)
{
    public string Reason =>
        Function switch
        {
            "pow" or "sqrt" => "a root or power in it is outside what can be decided exactly",
            "bars" or "abs" or "norm" => "an absolute value or norm is outside what can be decided",
            "pm" => "it has a ± sign",
            "…" => "a part of it is left out",
            "sin" or "cos" or "tan" or "exp" => "an angle or exponent in it is outside what can be decided exactly",
            _ => $"'{Function}' is outside what can be decided",
        };

    /// <summary>Its value for given values of its arguments; NaN if the function is not known.</summary>
    public double ValueAt(double[] arguments) =>
        (Function, arguments) switch
        {
            ("pow", [var x, var y]) => Math.Pow(x, y),
            ("sqrt", [var x]) => Math.Sqrt(x),
            ("abs", [var x]) => Math.Abs(x),
            ("sin", [var x]) => Math.Sin(x),
            ("cos", [var x]) => Math.Cos(x),
            ("tan", [var x]) => Math.Tan(x),
            ("exp", [var x]) => Math.Exp(x),
            ("ln", [var x]) => Math.Log(x),
            ("asin", [var x]) => Math.Asin(x),
            ("acos", [var x]) => Math.Acos(x),
            ("atan", [var x]) => Math.Atan(x),
            _ => double.NaN,
        };
}
