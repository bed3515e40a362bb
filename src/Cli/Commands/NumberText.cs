using System.Globalization;

namespace SymbolicRendezvous.Cli;

/// <summary>Numbers as they are typed on the command line: with a decimal point, whatever the locale.</summary>
internal static class NumberText
{
    public static bool IsDecimal(string text) => TryParse(text, out _);

    /// <param name="text">What was typed.</param>
    /// <param name="owner">The option to blame.</param>
    public static double Parse(string text, string owner) =>
        TryParse(text, out double number) && double.IsFinite(number) ? number : throw NotANumber(text, owner);

    public static UsageException NotANumber(string text, string owner)
    {
        string hint = text.Contains(',') ? "; write a decimal point, and put spaces between numbers" : "";
        return new($"{owner} is '{text}', but must be a finite number{hint}");
    }

    private static bool TryParse(string text, out double number) =>
        double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out number);
}
