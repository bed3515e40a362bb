using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Plain statements of where the axes point, such as "x points to the Earth" or "radial (x)".</summary>
internal static partial class StatedAxes
{
    private const string Axis = @"(?<![A-Za-z0-9_\\'])(?<axis>[xyz])(?![A-Za-z0-9_'])";

    private const string Direction =
        @"(?<in>(towards?|to|at) (the )?(cent(er|re) of (the )?)?(Earth|planet|central body)|nadir|radial(ly)?[ (,-]*(in(ward)?s?|down(ward)?s?)\b(?! the)|R-bar|指向地心|地心方向|hacia (la Tierra|el centro)|zur Erde)"
        + @"|(?<out>radial(ly)?[ (,-]*(out|up)|zenith|away from (the )?(Earth|planet|central)|径向向外|背离地心|radial (hacia afuera|nach außen|vers l'ext))|(?<radial>radial|radius|径向|動径)"
        + @"|(?<back>(opposite( to)?|against) (the )?(orbital )?(velocity|motion|direction of))"
        + @"|(?<along>(along|in)[- ]?track|(along|direction of) (the )?(\w+'s |orbital )?(velocity|motion|flight)|tangential|transverse|V-bar|飞行方向|速度方向|迹向|進行方向|dirección del movimiento|Flugrichtung)"
        + @"|(?<cross>cross[- ]?track|out[- ]of[- ](the )?(orbit(al)? )?plane|orbit(al)?[- ]normal|normal to|angular momentum|H-bar)";

    /// <summary>The axes that a stretch of prose describes, if it describes two or more of them without contradiction.</summary>
    /// <returns>The readings that agree with it, and where it starts.</returns>
    public static (IReadOnlyList<Axes> Readings, int Position)? In(string prose, int start, int end)
    {
        string text = MarkupPattern().Replace(prose[start..end], markup => new string(' ', markup.Length));
        var said = DirectionThenAxisPattern().Matches(text).ToList();
        if (said.Select(match => match.Groups["axis"].Value).Distinct().Count() < 2)
            said = AxisThenDirectionPattern().Matches(text).ToList();
        var pairs = said.ConvertAll(match => (Axis: match.Groups["axis"].Value[0], Code: CodeOf(match), match.Index));
        if (InTurn(text) is { Count: > 1 } listed)
            pairs = listed;
        var directions = pairs.GroupBy(pair => pair.Axis - 'x', pair => pair.Code).ToList();
        if (directions.Count < 2 || directions.Any(axis => axis.Select(code => char.ToLowerInvariant(code[0])).Distinct().Count() > 1))
            return null;

        // "Radial" alone, and "along track" alone, leave the sign open.
        var codes = directions.ToDictionary(axis => axis.Key, axis => axis.FirstOrDefault(code => code.Length == 1) ?? axis.First());
        bool HasOrder(Axes axes) => codes.All(pair => axes[pair.Key].Rsw == char.ToLowerInvariant(pair.Value[0]));
        var inPlane = codes.Values.Where(code => code is "x" or "X" or "y" or "Y").ToList();
        bool HasSign(Axes axes) =>
            inPlane.Count < 2
            || axes[axes.SlotOf('x')].Sign * axes[axes.SlotOf('y')].Sign == (inPlane.Count(code => char.IsUpper(code[0])) == 1 ? -1 : 1);
        var readings = Axes.All.Where(axes => HasOrder(axes) && HasSign(axes)).ToList();
        return readings.Count == 0 ? null : (readings, start + pairs[0].Index);
    }

    /// <summary>As in "x, y and z are the along-track, radial and normal offsets, respectively".</summary>
    private static List<(char Axis, string Code, int Index)> InTurn(string text)
    {
        var list = AxisListPattern().Match(text);
        var axes = list.Groups["axis"].Captures;
        var directions = ListedDirectionPattern().Matches(list.Groups["directions"].Value);
        return axes.Count == directions.Count
            ? [.. axes.Zip(directions, (axis, direction) => (axis.Value[0], CodeOf(direction), list.Index))]
            : [];
    }

    private static string CodeOf(Match match) =>
        match.Groups["in"].Success ? "X"
        : match.Groups["out"].Success ? "x"
        : match.Groups["radial"].Success ? "x?"
        : match.Groups["back"].Success ? "Y"
        : match.Groups["along"].Success ? "y"
        : "z";

    [GeneratedRegex(@"[$*`{}]|\\(hat|vec|mathbf|boldsymbol|bm|text\w*|emph|[()])")]
    private static partial Regex MarkupPattern();

    [GeneratedRegex(
        @"(" + Axis + @"[\s,]+(and\s+)?){2,3}(axes |coordinates )?(are|denote|point|represent|lie)\b(?<directions>[^.;=]{10,160})"
    )]
    private static partial Regex AxisListPattern();

    [GeneratedRegex("(?i:" + Direction + @"|\bnormal\b)")]
    private static partial Regex ListedDirectionPattern();

    [GeneratedRegex(Axis + @"(?!\s*(,|and)\s*[xyz]\b)((?![.;]\s|\b[xyz]\b|\n\n|\|\s*\n)[^=]){0,48}?(?i:" + Direction + ")")]
    private static partial Regex AxisThenDirectionPattern();

    [GeneratedRegex(
        "(?i:"
            + Direction
            + @")\w*(( (axis|direction))?\s*\(\s*\+?"
            + Axis
            + @"\s*\)| (position|coordinate|offset|component) +"
            + Axis
            + ")"
    )]
    private static partial Regex DirectionThenAxisPattern();
}
