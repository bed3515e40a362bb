using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The names by which documents refer to the model's matrices.</summary>
internal static partial class MatrixNames
{
    /// <summary>The matrix that a name claims to be, such as "phi_rv"; "phi_12" for a block or entry by number.</summary>
    public static string? Of(Name name)
    {
        var parts = NameParts.Of(name.Text);
        if (parts.Increment + parts.Accent != "" || !PartMarkPattern().IsMatch(parts.Mark))
            return null;
        if (Vocabulary.Matrix(name.Text.Split('^')[0]) is { } known)
            return known;
        return (parts.Stem, parts.Subscript) switch
        {
            ("Phi" or "phi" or "P" or "M" or "N" or "Psi" or "T", "rr" or "rv" or "vr" or "vv") => "phi_" + parts.Subscript,
            ("Phi" or "M", "rdotr" or "dotrr" or "dotrdotr") => "phi_" + parts.Subscript.Replace("dotr", "v"),
            ("Phi", "lambda") => "adjoint",
            ("Phi", var script) when WholePhiPattern().IsMatch(script) => "phi",
            ("A", "CW" or "HCW") => "system",
            ("Gamma", "" or "k" or "d") => "gamma",
            _ => null,
        };
    }

    /// <summary>Whether a name is one of Φ₁₁ to Φ₂₂, which may be blocks or entries.</summary>
    public static bool IsNumberedBlock(Name name) => Vocabulary.Matrix(name.Text) is [.., '_', '1' or '2', '1' or '2'];

    /// <summary>The name of the block whose row and column are each '1' or '2'.</summary>
    public static string Block(char row, char column) => $"phi_{"rv"[row - '1']}{"rv"[column - '1']}";

    [GeneratedRegex(@"^([xyzk]|xy|xz|in|out|ip|oop|op|(?i:h?cw|hill)|d|k[-+]1,k|k,k-1)$")]
    private static partial Regex WholePhiPattern();

    // Above a name, what says only which axes it covers, or that it is the model's.
    [GeneratedRegex(@"^(?i:(in|out)(-?(of-?)?plane)?|ip|oop|xy|xz|h?cw|hill)?$")]
    private static partial Regex PartMarkPattern();
}
