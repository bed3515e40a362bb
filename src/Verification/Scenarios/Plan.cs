using System.Text.Json;

namespace SymbolicRendezvous.Verification;

/// <summary>A change of velocity (m/s) at a time (s).</summary>
public readonly record struct Impulse(double Time, Vector3D DeltaV);

/// <summary>Reads plan files.</summary>
public static class Plan
{
    internal const int MostImpulses = 1000;

    /// <summary>The impulses in a JSON file such as <c>design --json</c> writes. Only each one's time and delta_v are read.</summary>
    /// <exception cref="InputException">The message lists all of the file's faults.</exception>
    public static IReadOnlyList<Impulse> Load(string path) => Read(SourceText.Load(path));

    internal static List<Impulse> Read(SourceText source)
    {
        try
        {
            using var document = JsonDocument.Parse(
                source.Text,
                new()
                {
                    AllowTrailingCommas = true,
                    CommentHandling = JsonCommentHandling.Skip,
                    MaxDepth = InputLimits.Nesting,
                }
            );
            var faults = new List<string>();
            var list = Member(document.RootElement, "impulses", "the plan", faults);
            if (list is { } found && (found.ValueKind != JsonValueKind.Array || found.GetArrayLength() is 0 or > MostImpulses))
                faults.Add(Invariant($"'impulses' must be a list of 1 to {MostImpulses} impulses"));
            List<Impulse> impulses =
                faults.Count > 0
                    ? []
                    : [.. list!.Value.EnumerateArray().Select((item, i) => ReadImpulse(item, Invariant($"impulse {i + 1}"), faults))];
            return faults.Count == 0 ? impulses : throw new InputException(faults.Select(fault => $"{source.Name}: {fault}"));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InputException(
                Invariant(
                    $"{source.Name}:{(error as JsonException)?.LineNumber + 1 ?? 1}: not valid JSON: {error.Message.Split(" LineNumber")[0].ReplaceLineEndings(" ")}"
                )
            );
        }
    }

    private static Impulse ReadImpulse(JsonElement item, string owner, List<string> faults)
    {
        static double Number(JsonElement value) =>
            value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out double number) ? number : double.NaN;
        double time = Member(item, "time", owner, faults) is { } when ? Number(when) : 0;
        double[] change =
            Member(item, "delta_v", owner, faults) is not { } vector ? [0, 0, 0]
            : vector.ValueKind == JsonValueKind.Array ? [.. vector.EnumerateArray().Select(Number)]
            : [];
        if (!double.IsFinite(time))
            faults.Add($"{owner}: 'time' must be a finite number");
        if (change.Length == 3 && change.All(double.IsFinite))
            return new(time, Vector3D.From(change));
        faults.Add(
            $"{owner}: 'delta_v' needs 3 finite numbers" + (change.Length > 3 ? "; if a comma is a decimal comma, write a point" : "")
        );
        return default;
    }

    private static JsonElement? Member(JsonElement holder, string key, string owner, List<string> faults)
    {
        List<JsonProperty> members = holder.ValueKind == JsonValueKind.Object ? [.. holder.EnumerateObject()] : [];
        var matches = members.FindAll(member => member.Name.Equals(key, StringComparison.OrdinalIgnoreCase));
        if (matches is [var only])
            return only.Value;
        string? misspelt = members.Select(member => member.Name).FirstOrDefault(name => Spelling.Suggest(name, [key]).EndsWith('?'));
        faults.Add(
            matches.Count > 1 ? $"{owner} has '{key}' twice"
            : misspelt is null ? $"{owner} has no '{key}'"
            : $"{owner} has the unknown key '{misspelt}'; did you mean '{key}'?"
        );
        return null;
    }
}
