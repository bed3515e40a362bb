using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>
/// The words by which an author says what a formula is. They never make a false formula true: they choose among readings, or keep
/// one from being refuted. This part has the words that say how a formula is meant.
/// </summary>
internal static partial class Cues
{
    private const RegexOptions Loose = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    [GeneratedRegex(
        @"\broots?\b|\bwhen(ever)?\b|\bif\b(?![^.]*\bthen\b)|\bsolv|condition|singular|vanish|requir|\bsetting\b|such that"
            + @"|zeros? of|\bmust\b|satisf|subject to|s\.t\.",
        Loose
    )]
    public static partial Regex Condition();

    [GeneratedRegex(
        @"\bdefin|\blet\b|\bdenot|\bwrit(e|ing)\b|abbreviat|shorthand|\bintroduc|\bchoos|\bchosen\b|\bsuppose|\bassum"
            + @"|\bset(ting)?\b|\btake\b|control law|feedback|\bcost\b|objective",
        Loose
    )]
    public static partial Regex Stipulation();

    [GeneratedRegex(@"\b(so|hence|thus|therefore|then|gives?|yields?|becomes|eliminating|squaring|substituting)\b", Loose)]
    public static partial Regex Deduction();

    [GeneratedRegex(@"\b(so|hence|thus|therefore|gives?|yields?)( that)?(\\begin\{\w+\*?\}|\\label\{[^}]*\}|[^\p{L}])*$", Loose)]
    public static partial Regex DeductionAtEnd();

    /// <summary>A formula within such a sentence may be quoted and not asserted.</summary>
    [GeneratedRegex(
        @"\b(if|suppose|instead|would|student|missing|forget\w*|forgot\w*|typo|misprint|erron\w*|why|rather than|not"
            + @"|for example|(common|sign|an) error|was (fixed|corrected))\b|\?",
        Loose
    )]
    public static partial Regex Supposition();

    [GeneratedRegex(@"\b(example|problem|case|exercise|scenario|question)s?\b", Loose)]
    public static partial Regex NewExample();

    [GeneratedRegex(@"\bintegrat(e|es|ed|ing|ion)\b", Loose)]
    public static partial Regex Integration();

    [GeneratedRegex(
        @"conserv|constants? of (the )?motion|first integral|integral of (the )?motion|Jacobi|(?<!time[- ])invariant\b(?! system)|(is|are"
            + @"|stays?|remains?) constant",
        Loose
    )]
    public static partial Regex Conserved();

    [GeneratedRegex(@"\bgeneral (\S+ )?solution", Loose)]
    public static partial Regex General();

    [GeneratedRegex(@"particular|special solution|forced (solution|response)|特解|частное", Loose)]
    public static partial Regex Particular();

    [GeneratedRegex(@"homogeneous|complementary (solution|function)|齐次|однородн", Loose)]
    public static partial Regex Homogeneous();

    [GeneratedRegex(@"secular|drift|averag|\bmean (motion )?(position|value)|long[- ]term|长期|漂移|永年|ドリフト|веков", Loose)]
    public static partial Regex Secular();

    [GeneratedRegex(
        @"hover|\bhold(s|ing)? (it|the|a|position|station|still|point)|(stay|remain|keep)\w* (\w+ ){0,3}(at rest|still|fixed"
            + @"|stationary)|悬停",
        Loose
    )]
    public static partial Regex Hovering();

    [GeneratedRegex(@"constant (speed|velocity)|straight[- ]line|forced (motion|translation|approach)", Loose)]
    public static partial Regex StraightPath();

    [GeneratedRegex(@"characteristic|eigenvalue|\bpoles\b|特征", Loose)]
    public static partial Regex Spectrum();

    /// <summary>Poles that are chosen, and so are not the model's.</summary>
    [GeneratedRegex(@"\b(plac(e|ed|ing|ement)|put|assign\w*|controller|observer|gains?|LQR)\b", Loose)]
    public static partial Regex PolePlacement();

    [GeneratedRegex(@"peak[- ]to[- ]peak|\b(squared?|twice|double|half)\b", Loose)]
    public static partial Regex Multiple();

    [GeneratedRegex(@"Laplace|transfer function", Loose)]
    public static partial Regex Laplace();

    [GeneratedRegex(@"singular|not invertible|cannot be inverted", Loose)]
    public static partial Regex Singular();

    [GeneratedRegex(
        @"(relative (orbit|motion|trajectory|path)|bounded|drift|football|2:1|eliminating)(?!.*(keep-out|covariance|safety"
            + @"|zone)).*ellip",
        Loose | RegexOptions.Singleline
    )]
    public static partial Regex RelativeEllipse();
}
