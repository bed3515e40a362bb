using System.Globalization;
using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification;

/// <summary>What a number measures, with the units that it may be given in.</summary>
internal sealed partial class Units(string quantity, params (string Names, double Factor)[] units)
{
    private const double Degree = Math.PI / 180,
        Foot = 0.3048;

    public static Units None { get; } = new("a plain number");

    public static Units Length { get; } =
        new(
            "a length",
            ("m metre metres meter meters", 1),
            ("km kilometre kilometres kilometer kilometers", 1e3),
            ("cm", 1e-2),
            ("mm", 1e-3),
            ("Mm", 1e6),
            ("ft", Foot),
            ("nmi", 1852)
        );

    public static Units Speed { get; } =
        new("a speed", ("m/s", 1), ("km/s", 1e3), ("cm/s", 1e-2), ("mm/s", 1e-3), ("km/h", 1 / 3.6), ("ft/s", Foot));

    public static Units Duration { get; } =
        new(
            "a time",
            ("s sec second seconds", 1),
            ("ms", 1e-3),
            ("min minute minutes", 60),
            ("h hr hour hours", 3600),
            ("d day days", 86400)
        );

    public static Units Angle { get; } = new("an angle", ("rad radian radians", 1), ("deg ° degree degrees", Degree));

    public static Units Rate { get; } =
        new("an angular rate", ("rad/s 1/s", 1), ("deg/s °/s", Degree), ("rad/min", 1.0 / 60), ("rev/day rev/d", Math.Tau / 86400));

    public static Units Gravity { get; } = new("a gravitational parameter", ("m^3/s^2 m³/s² m3/s2", 1), ("km^3/s^2 km³/s² km3/s2", 1e9));

    /// <summary>The SI value of a text such as "400 km".</summary>
    /// <exception cref="FormatException">The message says what is wrong with the text.</exception>
    public double Parse(string text)
    {
        var match = Pattern().Match(text);
        string unit = match.Groups["unit"].Value.Replace(" ", "");
        if (!match.Success)
            throw new FormatException($"is \"{text}\", which is not a finite number with a unit");
        if (unit is [',' or '.' or (>= '0' and <= '9'), ..] and not "1/s")
            throw new FormatException(
                $"is \"{text}\": a comma or space within a number is ambiguous; write a decimal point and no thousands separator"
            );
        double number = double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture);
        if (unit.Length == 0)
            return number;

        List<double> Factors(StringComparer comparer) =>
            [.. units.Where(known => known.Names.Split(' ').Contains(unit, comparer)).Select(known => known.Factor)];
        return (Factors(StringComparer.Ordinal) is [_] exact ? exact : Factors(StringComparer.OrdinalIgnoreCase)) switch
        {
            [var factor] => number * factor,
            [] => throw new FormatException(
                $"has the unit '{unit}', but is {quantity}"
                    + (units.Length > 0 ? $" ({string.Join(", ", units.Select(known => known.Names.Split(' ')[0]))})" : "")
            ),
            _ => throw new FormatException($"has the unit '{unit}', which is ambiguous in this letter case"),
        };
    }

    [GeneratedRegex(@"^\s*(?<number>[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?)(?<unit>.*)$", RegexOptions.Singleline)]
    private static partial Regex Pattern();
}
