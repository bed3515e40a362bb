using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic;

/// <summary>What people usually mean by a name.</summary>
internal static partial class Vocabulary
{
    public static bool IsFunction(string name) =>
        name
            is "sin"
                or "cos"
                or "tan"
                or "cot"
                or "sec"
                or "csc"
                or "sinh"
                or "cosh"
                or "tanh"
                or "exp"
                or "sqrt"
                or "det"
                or "tr"
                or "trace"
                or "inv"
                or "inverse"
                or "transpose"
                or "expm"
                or "diag"
                or "bars"
                or "diff"
                or "ln"
                or "log";

    public static bool IsRate(string name) => RatePattern().IsMatch(Unqualified(name));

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
    public static string Unqualified(string name) => name[(name.LastIndexOf('.') + 1)..];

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
