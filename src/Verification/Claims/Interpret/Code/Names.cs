using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>What programmers usually mean by a name.</summary>
internal static partial class Names
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>The last part of a name such as self.n or times(k), without its subscripts.</summary>
    public static string Stem(string name)
    {
        int bracket = name.AsSpan().IndexOfAny('(', '[');
        var path = bracket < 0 ? name : name.AsSpan(0, bracket);
        return path[(path.LastIndexOfAny(".%>") + 1)..].ToString();
    }

    public static bool IsRate(string name) => Rate().IsMatch(Stem(name));

    /// <summary>Whether it can hardly be any other rate, as omega can.</summary>
    public static bool IsMeanMotion(string name) => MeanMotion().IsMatch(Stem(name));

    public static bool IsTime(string name) => Time().IsMatch(Stem(name));

    public static bool IsEpoch(string name) => Epoch().IsMatch(Stem(name));

    public static bool IsPeriod(string name) => Period().IsMatch(Stem(name));

    public static bool IsMass(string name) => Mass().IsMatch(Stem(name));

    public static bool IsGravity(string name) => Gravity().IsMatch(Stem(name));

    public static bool IsOblateness(string name) => Oblateness().IsMatch(Stem(name));

    public static bool IsControl(string name) => Control().IsMatch(Stem(name));

    /// <summary>Whether it is one of u₀, v₀ and w₀, which textbooks use for the components of a velocity.</summary>
    public static bool IsInitialSpeed(string name) => InitialSpeed().IsMatch(Stem(name));

    /// <summary>Whether it is what Yamanaka and Ankersen call J, or others I.</summary>
    public static bool IsIntegral(string name) => Integral().IsMatch(Stem(name));

    /// <summary>Whether it is the matrix that takes a state over one step, such as Ad.</summary>
    public static bool IsStepMatrix(string name) => StepMatrix().Match(Stem(name)) is { Success: true, ValueSpan: ['A' or 'F', ..] };

    /// <summary>Whether it is the matrix that gives what an input does over one step, such as Bd.</summary>
    public static bool IsStepInputMatrix(string name) => StepMatrix().Match(Stem(name)) is { Success: true, ValueSpan: ['B' or 'G', ..] };

    public static bool IsInitial(string name) => Initial().IsMatch(Stem(name));

    public static bool IsFinal(string name) => Final().IsMatch(Stem(name));

    public static bool IsImpulse(string name) => Impulse().IsMatch(Stem(name));

    public static bool IsSecondImpulse(string name) => Impulse().Match(Stem(name)).Groups["which"].Value == "2";

    public static bool IsEccentricity(string name) => Stem(name) is "e" or "ecc" or "eccentricity";

    public static bool IsAltitude(string name) => Altitude().IsMatch(Stem(name));

    public static bool IsCostate(string name) => Costate().IsMatch(Stem(name));

    public static bool IsInputMatrix(string name) => InputMatrix().IsMatch(Stem(name));

    public static bool IsInverse(string name) => Inverse().IsMatch(Stem(name));

    public static bool SeemsScalar(string name) => IsRate(name) || IsTime(name) || IsMass(name) || IsGravity(name) || Stem(name) == "h";

    /// <summary>The block of Φ that a name such as phi_rv or Prv stands for.</summary>
    public static string? Block(string name) =>
        BlockName().Match(Stem(name)) is { Success: true } match ? "phi_" + match.Groups["block"].Value.ToLowerInvariant() : null;

    /// <summary>0 for the name of a position vector, 1 for that of a velocity, and null for any other.</summary>
    public static int? OrderOfVector(string name) =>
        VectorName().Match(Stem(name)) is { Success: true } match ? (match.Groups["velocity"].Success ? 1 : 0) : null;

    /// <summary>Where a text speaks of relative orbital motion.</summary>
    public static IEnumerable<int> MentionsIn(string text) => Mention().Matches(text).Select(match => match.Index);

    [GeneratedRegex(
        @"^_?(m_)?([nNwW]|[oO]m(ega)?|OMEGA|ω|mm)([0-9]|[cCtT]|_[0-9A-Za-z_]{1,10})?_?$"
            + @"|(?i:mean_?(angular_?)?motion|(orb|ang)\w*(rate|vel\w*|freq\w*)$|^k?rate$)"
    )]
    private static partial Regex Rate();

    [GeneratedRegex("^_?(m_)?n_?$|mean_?(angular_?)?motion|orbit(al)?_?rate$", AnyCase)]
    private static partial Regex MeanMotion();

    [GeneratedRegex(
        @"^_?((d|delta|del|Δ)_?)?(t|tau|τ)([0-9]+|[fsk]|_[0-9a-z_]{1,16})?$|^tof|time|duration|elapsed|sampling|^(step|period|h)$",
        AnyCase
    )]
    private static partial Regex Time();

    [GeneratedRegex(@"^(t|time)_?(0|o|i|init\w*|start)$|^(start|initial)_?time$|^epoch$", AnyCase)]
    private static partial Regex Epoch();

    [GeneratedRegex(@"^[TP](_?[a-z0-9]{1,8})?$|(?i:period)")]
    private static partial Regex Period();

    [GeneratedRegex(@"^m([0-9c]|_\w{1,8})?$|mass", AnyCase)]
    private static partial Regex Mass();

    [GeneratedRegex(@"^_?(mu|gm|μ|µ)(e|earth|_\w+)?$|_(mu|gm)$|grav\w*param", AnyCase)]
    private static partial Regex Gravity();

    [GeneratedRegex("(^|_)j_?2(_|$)", AnyCase)]
    private static partial Regex Oblateness();

    [GeneratedRegex(@"^[uf]([0-9]|_\w+)?$|thrust|force|control|cmd|command|drag|pert|dist", AnyCase)]
    private static partial Regex Control();

    [GeneratedRegex(@"^[BG](c|_?(c|cts|cont\w*|cw|hcw|mat\w*))?$|^(?i:b_?mat(rix)?|input_?matrix)$")]
    private static partial Regex InputMatrix();

    [GeneratedRegex("^[JI]([tf]|_?[vV]al(ue)?|_[tf])?$")]
    private static partial Regex Integral();

    [GeneratedRegex(@"^[ABFG]_?(d|k|disc\w*)$")]
    private static partial Regex StepMatrix();

    [GeneratedRegex(@"^(d|delta|Δ)_?v_?(?<which>[12ab]|arr\w*|dep\w*)$|burn|impulse", AnyCase)]
    private static partial Regex Impulse();

    [GeneratedRegex("(0|init(ial)?|start)$", AnyCase)]
    private static partial Regex Initial();

    [GeneratedRegex("(f|final|end|goal)$", AnyCase)]
    private static partial Regex Final();

    [GeneratedRegex("lam|λ|costate|adj|^psi|^L$", AnyCase)]
    private static partial Regex Costate();

    [GeneratedRegex("^(d|del_?|delta_?)?[uvw]_?0$")]
    private static partial Regex InitialSpeed();

    [GeneratedRegex("^h(_|$)|(^|_)alt|height", AnyCase)]
    private static partial Regex Altitude();

    [GeneratedRegex("inv|back|revers", AnyCase)]
    private static partial Regex Inverse();

    [GeneratedRegex(@"^(phi|stm|Φ|p|m)_?(?<block>[rv][rv])(_?[0-9]|_t[0-9f]?)?$", AnyCase)]
    private static partial Regex BlockName();

    [GeneratedRegex(
        @"^(d|delta_?|rel_?)?(r|pos|position|(?<velocity>v|vel|velocity))(_?[0-9fipm]|_?rel|_?(plus|minus|after|before|new|req\w*))*$",
        AnyCase
    )]
    private static partial Regex VectorName();

    [GeneratedRegex(
        @"clohessy|wiltshire|(?<![a-z])(hcw|cwh|hill'?s?)(?![a-z])|(?<![a-z])cw[ _-](eq|stm|dyn|mat|prop|mod)|relative[ _](motion|orbit)"
            + "|tschauner|yamanaka|schweighart|chaser|deputy",
        AnyCase
    )]
    private static partial Regex Mention();
}
