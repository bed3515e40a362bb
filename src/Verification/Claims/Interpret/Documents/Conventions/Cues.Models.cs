using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

// The words that say which model a formula is of.
internal static partial class Cues
{
    /// <summary>Why a formula that differs from the model's may be right; null if its sentences give no reason.</summary>
    public static string? OtherModelIn(string context)
    {
        // In "books get this wrong; the correct solution is", the formula is asserted.
        int start = Correction().Matches(context).LastOrDefault()?.Index ?? 0;
        return OtherModel().Match(context, start) is { Success: true } cue
            ? $"it is not true of the model, but the text says '{cue.Value}'"
            : null;
    }

    [GeneratedRegex(
        @"Clohessy|\bHill\b|\bH?C-?WH?\b|Tschauner|Yamanaka|Schweighart|(?i:relative (motion|orbit|dynamics)|non-?dimensional"
            + @"|normali[sz]ed)"
    )]
    public static partial Regex ModelName();

    [GeneratedRegex(
        @"non-?\s?dimensional|dimensionless|normali[sz]ed (time|units|form|equations)|canonical units|scaled time|无量纲|безразмер",
        Loose
    )]
    public static partial Regex Nondimensional();

    [GeneratedRegex(@"Tschauner|Hempel|Yamanaka|Ankersen|Lawden|true anomaly|eccentric|elliptic", Loose)]
    public static partial Regex Elliptic();

    [GeneratedRegex(@"lunar|three-body|libration|Lagrang(e|ian) point", Loose)]
    public static partial Regex OtherSystem();

    [GeneratedRegex(@"\b(rev(olution)?s?|deg(rees?)?|cycles)( per |/)|hertz|\bHz\b", Loose)]
    public static partial Regex OtherUnitOfRate();

    /// <summary>A path that is flown under thrust, or seen from the Earth, and so is no free relative motion.</summary>
    [GeneratedRegex(@"(?<!\b(no|without|zero|of)\W(\w+ )?)\bthrust\b|\bpowered\b|\bcommand|Earth-cent|\bECI\b", Loose)]
    public static partial Regex OtherPath();

    /// <summary>A symbol that the text calls the mean motion.</summary>
    [GeneratedRegex(
        @"(mean motion|orbit(al)? (angular )?(rate|frequency))[\s,]*(is |of the \w+ )?(\$"
            + @"|\\\()\\?(?<name>[A-Za-z]+(_\{?\w+\}?)?)\s*(\$|\\\)|=)|(\$|\\\()\\?(?<name>[A-Za-z]+(_\{?\w+\}?)?)(\$|\\\))\s+(is "
            + @"|for |be |denotes? )?(the )?(\w+'s )?(mean motion|orbit(al)? (angular )?(rate|frequency))"
    )]
    public static partial Regex RateName();

    /// <summary>Equations that look like the model's, and rightly differ from them.</summary>
    [GeneratedRegex(
        @"closed[- ]loop|feedback|error dynamics|damp(ed|ing)|\bdrag\b|libration|Lagrang(e|ian) point|\bL_?\{?[1-5]\b|three-body"
            + @"|tether|hover|straight[- ]line|glide|steady[- ]state|equilibri|neglect|ignor(e|ing)|drop(s|ped|ping)?\b|incorrect"
            + @"|wrong|mistake|\bbug|naive|Euler|first[- ]order (hold|approx)|approximat|shearing|lunar|turntable|inertial (axes|frame"
            + @"|coord)|for comparison|commanded|desired|prescribed|reference (path|traject)|forced|braking",
        Loose
    )]
    private static partial Regex OtherModel();

    [GeneratedRegex(@"\b(correct(ed)?|right) (\w+ )?(solution|equations?|form|formula|matrix|expression)\b", Loose)]
    private static partial Regex Correction();
}
