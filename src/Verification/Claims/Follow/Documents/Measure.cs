namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>How numbers and units are taken.</summary>
internal enum Measure
{
    /// <summary>Numbers are exact, and units are dropped.</summary>
    Exact,

    /// <summary>Each number is a symbol, so that its rounding can be allowed for. Units are converted to SI.</summary>
    Converted,

    /// <summary>The same, but units other than degrees are dropped.</summary>
    AsPrinted,
}
