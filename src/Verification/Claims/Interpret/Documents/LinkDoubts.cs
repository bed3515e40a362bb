namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The reasons, whichever rule took a link, why its being false may not be the author's fault.</summary>
internal static class LinkDoubts
{
    private const int NearbyCharacters = 1500;

    /// <summary>Null if there is none.</summary>
    public static string? About(Place place, Outcome outcome)
    {
        if (outcome.Step!.Obligation.Numbers is null && outcome.Needs.Any(place.Progress.Facts.IsRounded))
            return "it rests on a rounded number, and is not exactly true";
        return GuessedAngle(place, outcome)
            ?? DistantCondition(place, outcome)
            ?? Quotation(place)
            ?? OtherSlash(place)
            ?? IndicesFromZero(place);
    }

    private static string? GuessedAngle(Place place, Outcome outcome)
    {
        if (
            outcome.Link is not { Values.Guesses: [var guess, ..] } link
            || place.Chain.Names.Any(name => place.Conventions.IsRate(name.Text))
        )
            return null;
        bool hasTime = Chain.NamesIn(link.WrittenNode).Any(name => place.Conventions.IsTime(name.Text));
        return hasTime ? $"it is false with {guess}, but that may be the rate" : null;
    }

    /// <summary>A condition may have lapsed if much text, or a new example, stands between it and the step.</summary>
    private static string? DistantCondition(Place place, Outcome outcome)
    {
        var progress = place.Progress;
        foreach (var condition in outcome.Needs.Where(progress.Facts.IsPassingCondition).Select(progress.ChainAt))
        {
            var between = progress.Document.Prose.AsSpan(condition.Written.End, Math.Max(0, place.Chain.Start - condition.Written.End));
            if (between.Length > NearbyCharacters || Cues.NewExample().IsMatch(between))
                return Invariant(
                    $"it is false under the condition on line {progress.Source.LineAt(condition.Start)}, but that may belong to another example"
                );
        }
        return null;
    }

    private static string? Quotation(Place place)
    {
        bool mayBeQuoted =
            place is
            { Chain.Written.IsInline: true, Progress: { HasModelFormula: true, IsOneClaim: false, Document.IsListOfClaims: false } };
        return mayBeQuoted && Cues.Supposition().Match(place.Chain.Written.Context) is { Success: true } cue
            ? $"it is false, but its sentence says '{cue.Value}' and may only quote it"
            : null;
    }

    private static string? OtherSlash(Place place)
    {
        if (!place.Chain.Written.Statement!.Tokens.Any(token => token.Is("/")))
            return null;
        var other = new Chain(place.Chain.Index, place.Chain.Written, place.Conventions.Habits with { HasOtherSlash = true });
        bool fits =
            other.Fault is null
            && ViewChoice.Judge(place with { Left = other.Sides[place.Position]!, Right = other.Sides[place.Position + 1]! }).Fits;
        return fits ? "it is true only if a slash reaches further, or less far, than it usually does" : null;
    }

    private static string? IndicesFromZero(Place place)
    {
        bool IsAsInCode(Node node) => node is Element && node.End > 0 && place.Progress.Source.Text[node.End - 1] == ']';
        if (!place.Chain.Nodes.Any(IsAsInCode))
            return null;
        Node? Shift(Node node) =>
            node is Element element ? element with { Indices = [.. element.Indices.Select(index => Node.Add([index, 1]))] } : null;
        bool fits = ViewChoice.Judge(place with { Left = place.Left.Replace(Shift), Right = place.Right.Replace(Shift) }).Fits;
        return fits ? "it is true only if its indices count from 0" : null;
    }
}
