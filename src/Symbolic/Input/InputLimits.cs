namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Bounds on what is read, so that no input can exhaust the stack, memory or patience.</summary>
public static class InputLimits
{
    /// <summary>The size of a file.</summary>
    public const int FileBytes = 4 << 20;

    /// <summary>How deep brackets, macros and included files may go.</summary>
    public const int Nesting = 64;
    internal const int MacroTokens = 200_000;

    /// <summary>The greatest power that may be written.</summary>
    public const int Exponent = 64;
    internal const int NumberBits = 8192;
    internal const int Terms = 20_000;
    internal const int TermProducts = 1_000_000;
    internal const int FormulaTerms = 150_000;

    /// <summary>The most rows or columns of a matrix.</summary>
    public const int MatrixSide = 36;

    /// <summary>The greatest |nt|, in radians, at which a kernel is evaluated.</summary>
    internal const double Angle = 1e9;

    /// <summary>Whether a message is about a limit on how input is written, and not about how much algebra it takes.</summary>
    public static bool IsMalformed(string message) =>
        message.Contains(" exceeds the limit of ", StringComparison.Ordinal)
        && (message.Contains("nesting") || message.Contains("exponent"));

    /// <summary>The error for something that is beyond a limit.</summary>
    public static InputException Exceeded(string what, long limit) =>
        new(Invariant($"{what} exceeds the limit of {limit}")) { Limit = limit };
}
