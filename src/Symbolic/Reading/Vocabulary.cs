using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>What people usually mean by a name.</summary>
public static partial class Vocabulary
{
    private static readonly HashSet<string> Functions =
    [
        .. "sin cos tan cot sec csc sinh cosh tanh asin acos atan exp ln log sqrt abs norm sgn sign".Split(' '),
        .. "det tr trace inv inverse transpose expm diag".Split(' '),
    ];

    // What the parser makes of bars, crosses, derivatives, integrals and the like.
    private static readonly HashSet<string> Notations = [.. "bars cross pm diff partial integral big where O".Split(' ')];

    /// <summary>Whether a written name is that of a function.</summary>
    public static bool IsFunction(string name) => Functions.Contains(name);

    /// <summary>Whether a call of this name is an operation, and not some quantity at an instant.</summary>
    public static bool IsOperation(string name) => Functions.Contains(name) || Notations.Contains(name);

    /// <summary>Whether people use the name for the mean motion.</summary>
    public static bool IsRate(string name) => RatePattern().IsMatch(Unqualified(name));

    /// <summary>Whether people use the name for a time.</summary>
    public static bool IsTime(string name) => TimePattern().IsMatch(Unqualified(name));

    /// <summary>
    /// The formula that a name such as Phi_rv, Prv, stm or Upsilon4 stands for; "phi_12" and the like for a block or entry by number.
    /// </summary>
    public static string? Matrix(string name)
    {
        var match = MatrixPattern().Match(Unqualified(name));
        string part = match.Groups["part"].Value.ToLowerInvariant().Replace(",", "");
        return !match.Success ? null
            : match.Groups["upsilon"].Success ? "upsilon" + part
            : part.Length > 0 ? "phi_" + part
            : "phi";
    }

    /// <summary>The last part of a name such as self.n.</summary>
    internal static string Unqualified(string name) => name[(name.LastIndexOf('.') + 1)..];

    [GeneratedRegex(@"^_?(m_)?([nw]|[oO]mega|ω|mm|(?i:(orbit(al)?_?|ang(ular)?_?)?rate|mean_?motion))([0-9]|_[0-9A-Za-z]{1,7})?_?$")]
    private static partial Regex RatePattern();

    [GeneratedRegex(
        @"^_?(([dD]elta|[dΔ])?_?([tT]|tau|τ)([0-9]+|[fs]|_[0-9A-Za-z()+,-]{1,16})?|(?i:tof|\w{0,12}time(_?(step|of_?flight|s|sec))?|duration|elapsed\w{0,8}))$"
    )]
    private static partial Regex TimePattern();

    [GeneratedRegex(
        @"^((Phi|PHI|Φ|stm|STM)_?(?<part>(?i:[rv][rv])|[1-6],?[1-6])?|phi_?(?<part>(?i:[rv][rv]))|(Phi|stm|STM)_?(?i:cw|hcw)|(?<upsilon>[uU]psilon|Υ|[uU]ps)_?(?<part>[1-4]))$"
    )]
    private static partial Regex MatrixPattern();
}
