using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>A name that tells an axis, such as vx0, y_dot or pos.z.</summary>
/// <param name="Pattern">The name with its axis taken out, which it shares with the other components of its vector.</param>
/// <param name="Slot">0 for x, 1 for y, 2 for z.</param>
/// <param name="Order">0 for a position, 1 for a velocity, 2 for an acceleration or force; null if the name leaves that open.</param>
internal sealed partial record AxisName(string Pattern, int Slot, int? Order)
{
    public static AxisName? Of(string name)
    {
        if (Derivative().Match(name) is { Success: true } derivative)
            return Of(derivative.Groups["name"].Value + (derivative.Groups["twice"].Success ? "_ddot" : "_dot"));

        if (NamedElement().Match(name) is { Success: true } element && OfElement(element) is { } picked)
            return picked;

        // A name may have a subscript that counts time, as x(k + 1) has.
        var step = StepSubscript().Match(name);
        name = step.Success ? name[..step.Index] : name;
        name = Direction().Replace(name, word => $"_{"xyz".First(axis => word.Groups[$"{axis}"].Success)}_");
        if (name.Length > 60 || !MayHaveAxis().IsMatch(name) || name.AsSpan().ContainsAny('[', '('))
            return null;
        name = name.Replace("ẋ", "xdot").Replace("ẏ", "ydot").Replace("ż", "zdot").Replace("ẍ", "xddot").Replace("ÿ", "yddot");
        name = name.Replace("\u0307", "dot").Replace("\u0308", "ddot").Replace("2dot", "ddot");
        var words = Word().Matches(name).Select(word => word.Value.ToLowerInvariant()).ToList();
        if (words.Select(word => AxisWord().Match(word)).Where(match => match.Success).ToList() is not [var axis])
            return null;
        words[words.IndexOf(axis.Value)] = "#";
        words.AddRange(
            new[] { axis.Groups["delta"].Value, axis.Groups["kind"].Value, axis.Groups["mark"].Value }.Where(part => part.Length > 0)
        );
        return new(string.Join(' ', words) + step.Value, axis.Groups["axis"].Value[0] - 'x', OrderOf(words));
    }

    /// <summary>Whether a name such as x_ddot can be nothing but the second derivative of a position.</summary>
    public static bool IsPlainSecondDerivative(string name) =>
        Of(name) is { Order: 2 } axis
        && axis.Pattern.Split(' ', '(').All(word => word is "#" or "dd" or "dot" or "ddot" or "dotdot" or "t)");

    /// <summary>In rates[STATE_VX], the subscript tells the component, though its value is in another file.</summary>
    private static AxisName? OfElement(System.Text.RegularExpressions.Match element)
    {
        string array = element.Groups["array"].Value;
        if (Of(element.Groups["index"].Value) is not { } component)
            return null;
        int? order = component.Order;
        if (Derivatives().IsMatch(array))
            order++;
        else if (Results().IsMatch(array))
            order = null;
        return new($"{array} {component.Pattern}", component.Slot, order > 2 ? null : order);
    }

    private static int? OrderOf(List<string> words)
    {
        int order = words.Sum(word =>
            word switch
            {
                "v" or "vel" or "velocity" or "dot" or "rate" => 1,
                "a" or "acc" or "accel" or "acceleration" or "ddot" or "dotdot" or "dd" or "u" => 2,

                // At the end, an f is for "final" and not for a force.
                "f" when words[^1] != "f" => 2,
                _ => 0,
            }
        );
        bool isPlain = words.TrueForAll(word => char.IsAsciiDigit(word[0]) || word is "#" or "r" or "pos" or "position" or "rel" or "t");

        // A "d" may be a difference or a derivative.
        return words.Contains("d") || (order == 0 && !isPlain) ? null : Math.Min(order, 2);
    }

    [GeneratedRegex(@"^((\w+\.)?diff\((?<name>\w+)(\(t\))?, *|(?<name>\w+)\.diff\()t(?<twice>, *[2t])?\)$")]
    private static partial Regex Derivative();

    [GeneratedRegex("((?<x>[rR]adial)|(?<y>[aA]long(_?[tT]rack)?|[iI]n_?[tT]rack)|(?<z>[cC]ross(_?[tT]rack)?))(?![a-z])")]
    private static partial Regex Direction();

    [GeneratedRegex(
        @"^(\w{1,30}(\.|->|%))?(?<array>\w{1,30})[(\[](?![xyz][)\]])(\w{1,30}(\.|::|%)){0,2}"
            + @"((?i:state|index|idx|ind|[iks])_?)?(?<index>\w{1,12}?)(_?(?i:index|idx))?[)\]]$"
    )]
    private static partial Regex NamedElement();

    [GeneratedRegex("dot|deriv|rate|slope|dt$|^d_?([a-z]?|state)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Derivatives();

    [GeneratedRegex("^(out|res|ret|rhs|[fk][0-9]?$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Results();

    [GeneratedRegex("[xyzXYZẋẏżẍÿ]")]
    private static partial Regex MayHaveAxis();

    [GeneratedRegex(@"[(\[] *([a-z]+( *[+-] *1)?|[01]) *[)\]]$")]
    private static partial Regex StepSubscript();

    [GeneratedRegex("[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex("^(?<delta>dd?|del|delta)?(?<kind>[vaprfu]|vel|pos|acc)?(?<axis>[xyz])(?<mark>d?dot|dotdot|dd?|pp?|[tfio])?$")]
    private static partial Regex AxisWord();
}
