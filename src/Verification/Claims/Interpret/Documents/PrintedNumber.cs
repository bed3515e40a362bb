using System.Globalization;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A number as it is printed, and how far that may be from the value that it stands for.</summary>
internal sealed class PrintedNumber
{
    // The share of a result by which inputs that were rounded on the way, and not shown so, may have moved it.
    private const double CarriedRounding = 1e-4;

    // The share by which a result that follows ≈ may be off.
    private const double Approximation = 0.05;

    private readonly double value;
    private readonly bool hasPoint;
    private readonly int trailingZeros;
    private readonly int significantDigits;
    private readonly double lastPlace;

    public PrintedNumber(string digits)
    {
        value = double.Parse(digits, CultureInfo.InvariantCulture);
        string[] parts = digits.Split('e', 'E');
        string mantissa = parts[0];
        double exponent = parts.Length > 1 ? double.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        hasPoint = mantissa.Contains('.');
        int decimals = hasPoint ? mantissa.Length - mantissa.IndexOf('.') - 1 : 0;
        string figures = mantissa.Replace(".", "").TrimStart('0');
        trailingZeros = hasPoint ? 0 : figures.Length - figures.TrimEnd('0').Length;
        significantDigits = figures.Length - trailingZeros;
        lastPlace = Math.Pow(10, exponent - decimals);
    }

    /// <summary>The zeros that end a whole number may only be padding.</summary>
    private double LastSignificantPlace => lastPlace * Math.Pow(10, trailingZeros);

    /// <summary>As what a formula is said to come to, which may have been cut short instead of rounded.</summary>
    public Rounded AsResult(bool isApproximate)
    {
        if (isApproximate)
        {
            double place = significantDigits > 1 ? LastSignificantPlace : lastPlace;
            return new(value, place / 2, Math.Max(LastSignificantPlace, Approximation * value));
        }
        bool isExact = !hasPoint && value < 10;
        return new(value, isExact ? 0 : lastPlace / 2, Math.Max(LastSignificantPlace, CarriedRounding * value));
    }

    /// <summary>As an input. One of few digits, such as 0.001 or 600, is more often chosen than measured.</summary>
    public Rounded AsInput(bool isApproximate)
    {
        if (significantDigits >= 3)
            return new(value, trailingZeros > 0 ? 0 : lastPlace / 2, LastSignificantPlace / 2);
        bool mayBeRounded = isApproximate || (significantDigits == 2 && hasPoint);
        return new(value, 0, mayBeRounded ? LastSignificantPlace / 2 : 0);
    }
}
