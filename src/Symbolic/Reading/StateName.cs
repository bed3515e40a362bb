using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>A name for part of the state, such as ẋ₀, vy0, r_f or Δv_i.</summary>
/// <param name="Axis">x, y or z; r for the vector of all three; X for positions and velocities together.</param>
/// <param name="Order">0 for a position, 1 for a velocity, 2 for an acceleration.</param>
/// <param name="Index">Which instant, such as "0", "f" or "i+1"; empty for the running time.</param>
/// <param name="Side">"+" or "-" for just after or before an impulse, "Δ" for the impulse itself, or empty.</param>
public sealed partial record StateName(char Axis, int Order, string Index, string Side)
{
    private const string Instant = @"(?<index>[0-9]{1,2}|[ijkN]([+-]1)?|[foT]|t[f0]?|new|next|final|init|initial|out|end)";

    /// <summary>What a name says, or null if it is no coordinate's.</summary>
    public static StateName? Of(Name name)
    {
        string text = Vocabulary.Unqualified(name.Text);

        // Curtis writes the velocity's components as δu, δv and δw.
        if (text.StartsWith("deltau", StringComparison.Ordinal) || text.StartsWith("deltaw", StringComparison.Ordinal))
            text = (text[5] == 'u' ? "vx" : "vz") + text[6..];
        if (text.Length > 24 || Pattern().Match(text.Replace("_", "").Replace(",", "")) is not { Success: true } match)
            return null;
        string Part(string group) => match.Groups[group].Value;
        char axis =
            Part("whole") != "" || (Part("axis") == "x" && name.IsBold && Part("kind") == "") ? 'X'
            : Part("axis") == "" ? 'r'
            : Part("axis")[0];
        int order =
            name.Dots
            + (
                Part("kind") switch
                {
                    "v" or "d" => 1,
                    "a" or "dd" => 2,
                    _ => 0,
                }
            )
            + (
                Part("dots").ToLowerInvariant() switch
                {
                    "" => 0,
                    "d" or "dot" => 1,
                    _ => 2,
                }
            );
        string side =
            Part("delta") is "Delta" or "d" && order == 1
                ? "Δ"
                : Part("side") switch
                {
                    "plus" => "+",
                    "minus" => "-",
                    _ => name.Side,
                };
        string index = Part("index") switch
        {
            "o" or "init" or "initial" or "t0" => "0",
            "final" or "end" or "tf" or "T" => "f",
            var other => other,
        };
        return order > 2 || (axis == 'r' && Part("kind") == "a") ? null : new(axis, order, index, side);
    }

    /// <summary>The same, but only for what an equation of motion calls x, y, z or a derivative of one.</summary>
    internal static StateName? OfCoordinate(Name name) =>
        Of(name) is { Axis: 'x' or 'y' or 'z', Index: "", Side: "" } state && name.Text[0] is 'x' or 'y' or 'z' or 'v' ? state : null;

    [GeneratedRegex(
        @"^(?<delta>[Dd]elta|d(?=[vr]))?((?<whole>X|state)|(?<kind>[rva]|dd?)?(?<axis>[xyz])|(?<kind>[rv])("
            + Instant
            + @"(?<axis>[xyz]))?)"
            + "("
            + Instant
            + @"(?<dots>[dD]{1,2}ot|dotdot)?|(?<dots>[dD]{1,2}ot|dotdot|dd?)"
            + Instant
            + "?)?(?<side>plus|minus)?$"
    )]
    private static partial Regex Pattern();
}
