using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

// The words that give a start or a time.
internal static partial class Cues
{
    public static bool SpeaksOfWholePeriod(string sentence) => Period().IsMatch(sentence) && !PartOfPeriod().IsMatch(sentence);

    /// <summary>The share of an orbit that a sentence speaks of, as in "after half a period"; null unless it speaks of just one.</summary>
    public static Rational? ShareOfOrbit(string sentence)
    {
        var shares = Share()
            .Matches(sentence)
            .Select(match =>
                match.Groups["half"].Success ? 2
                : match.Groups["quarter"].Success ? 4
                : 1
            )
            .Distinct();
        return shares.ToList() is [var parts] ? new Rational(1, parts) : null;
    }

    /// <summary>The RSW axis that a sentence gives an impulse; null unless it gives just one.</summary>
    public static char? ImpulseDirection(string sentence)
    {
        var axes = Impulse().Matches(sentence).Select(match => "xyz".First(axis => match.Groups[axis.ToString()].Success)).Distinct();
        return axes.ToList() is [var only] ? only : null;
    }

    [GeneratedRegex(@"(from|at) rest|zero (initial |relative )*velocity|released|(others?|rest) (\w+ ){0,3}zero|其余.{0,4}零", Loose)]
    public static partial Regex AtRest();

    [GeneratedRegex(@"(from|at) the (origin|target|station)|zero initial (position|conditions|state)", Loose)]
    public static partial Regex AtOrigin();

    [GeneratedRegex(
        @"(no|zero|without|eliminat\w*|remov\w*|cancel\w*|avoid\w*)[- ](the )?(secular|along-track )?\s?(drift|secular)"
            + @"|drift[- ]?(free|less)|bounded|periodic|closed (relative )?(orbit|ellipse|traject)|energy[- ]match|\bNMC\b"
            + @"|clos(es?|ing) (the|an?) (relative )?(orbit|ellipse|traject)|(orbit|ellipse|trajectory) closes"
            + @"|circumnavigat|secular (term|coefficient)|coefficient of \W*t\b|(消除|无|不|没有).{0,4}漂移|ドリフト(無|な)し",
        Loose
    )]
    public static partial Regex NoDrift();

    /// <summary>A start that is meant to miss a condition.</summary>
    [GeneratedRegex(@"\b(perturb(s|ing)?|break(s|ing)?|violat\w+|detun\w+|deliberately)\b", Loose)]
    public static partial Regex Departure();

    [GeneratedRegex(@"co-?elliptic|circular orbit|constant (height|altitude)|Kreisbahn", Loose)]
    public static partial Regex Coelliptic();

    [GeneratedRegex(@"retrograde|backward|braking|inward|downward", Loose)]
    public static partial Regex Backward();

    [GeneratedRegex(@"\b(per|each|every|one) (orbit|period|revolution)", Loose)]
    public static partial Regex WholeOrbit();

    [GeneratedRegex(
        @"((?<x>radial)|(?<y>(along|in)-track|tangential|prograde|retrograde)|(?<z>cross-track|out-of-plane"
            + @"|normal)) (\w+ )?(impulse|burn|kick|manoeuvre|maneuver)",
        Loose
    )]
    private static partial Regex Impulse();

    [GeneratedRegex(@"\bperiod\b|\b(one|a|whole|full|complete) (orbit|revolution|lap)\b", Loose)]
    private static partial Regex Period();

    [GeneratedRegex(
        @"half|quarter|third|fraction|\bperiods\b|orbits|revolutions|synodic|\btimes\b|multiple|twice|double|%|per ?cent|Hohmann"
            + @"|(sampl\w+|control|update|libration|pitch|roll|yaw|(for|over|during) a) period",
        Loose
    )]
    private static partial Regex PartOfPeriod();

    [GeneratedRegex(
        @"\b((?<half>half)|(?<quarter>quarter)|one|whole|full|complete|per|each|every)([- ](of )?(an? |the "
            + @"|one )?)(full )?(orbital )?(orbit|period|revolution|lap)\b",
        Loose
    )]
    private static partial Regex Share();
}
