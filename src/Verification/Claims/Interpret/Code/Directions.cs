namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>The annotations in a file's comments, and what they say of each place.</summary>
internal sealed class Directions
{
    private readonly MappedText source;
    private readonly List<(int Position, Settings Settings)> changes;
    private readonly List<(Place Line, Annotation Annotation)> marks = [];

    /// <exception cref="InputException">An annotation is misspelt.</exception>
    public Directions(MappedText source, IEnumerable<Place> comments, Language language, ClaimOptions options)
    {
        this.source = source;
        changes = [(0, new(options))];
        bool HasAnnotation(Place comment) => source.Text.AsSpan(comment.Start, comment.End - comment.Start).Contains("symrdv:", default);
        foreach (var comment in comments.Where(HasAnnotation))
        {
            foreach (var annotation in Annotation.In(source, comment.Start, comment.End))
            {
                if (annotation.Kind is AnnotationKind.Ignore or AnnotationKind.Is)
                    marks.Add((LineOf(comment, language), Checked(annotation)));
                else if (annotation.Kind == AnnotationKind.Assume)
                    Assumptions.AddRange(Assumed(annotation, language));
                else
                    changes.Add((comment.Start, Changed(changes[^1].Settings, annotation)));
            }
        }
    }

    /// <summary>The equations that are assumed, as assignments.</summary>
    public List<Statement> Assumptions { get; } = [];

    /// <summary>Where the annotations are.</summary>
    public IEnumerable<int> Positions => changes.Skip(1).Select(change => change.Position).Concat(marks.Select(mark => mark.Line.Start));

    /// <summary>The lines that are said to hold one of the model's matrices.</summary>
    public IEnumerable<(Place Line, string Name)> Claims =>
        marks
            .Where(mark => mark.Annotation.Kind == AnnotationKind.Is)
            .Select(mark => (mark.Line, mark.Annotation.Argument.ToLowerInvariant()));

    public Settings At(Place place) => changes.FindLast(change => change.Position <= Math.Max(place.Start, place.End - 1)).Settings;

    public bool Ignores(Place place) => marks.Exists(mark => mark.Annotation.Kind == AnnotationKind.Ignore && Overlap(mark.Line, place));

    public string? ClaimAt(Place place) => Claims.FirstOrDefault(claim => Overlap(claim.Line, place)).Name;

    public static bool Overlap(Place a, Place b) => a.Start < b.End && b.Start < a.End;

    /// <summary>The comment's own line if there is code on it, or else the next line that has any.</summary>
    private Place LineOf(Place comment, Language language)
    {
        string text = source.Text;
        int start = comment.Start == 0 ? 0 : text.LastIndexOf('\n', comment.Start - 1) + 1;
        if (!text.AsSpan(start, comment.Start - start).IsWhiteSpace())
            return new(start, comment.Start);
        for (start = comment.End; start < text.Length;)
        {
            int end = text.IndexOf('\n', start) is >= 0 and var found ? found : text.Length;
            if (text.AsSpan(start, end - start).Trim() is { Length: > 0 } line && !line.StartsWith(language.LineComment))
                return new(start, end);
            start = end + 1;
        }
        return comment;
    }

    private Annotation Checked(Annotation annotation) =>
        annotation.Kind == AnnotationKind.Ignore || Targets.IsName(annotation.Argument.ToLowerInvariant())
            ? annotation
            : throw Unknown(annotation, "formula", Targets.Names);

    private Settings Changed(Settings settings, Annotation annotation)
    {
        var options = settings.Options;
        string word = annotation.Argument.ToLowerInvariant();
        options = (annotation.Kind, word) switch
        {
            (AnnotationKind.Frame, "rsw") => options with { Frame = Frame.Rsw },
            (AnnotationKind.Frame, "lvlh") => options with { Frame = Frame.Lvlh },
            (AnnotationKind.Frame, _) => throw Unknown(annotation, "frame", ["rsw", "lvlh"]),
            (AnnotationKind.Order, "positions-first") => options with { Order = StateOrder.PositionsFirst },
            (AnnotationKind.Order, "by-axis") => options with { Order = StateOrder.ByAxis },
            (AnnotationKind.Order, _) => throw Unknown(annotation, "order", ["positions-first", "by-axis"]),
            (AnnotationKind.Model, "cw" or "j2" or "elliptic") => options with { Model = Model.Load(word) },
            (AnnotationKind.Model, _) => throw Unknown(annotation, "model", ["cw", "j2", "elliptic"]),
            (AnnotationKind.Rate, _) => options with { Rate = annotation.Argument },
            _ => options with { Time = annotation.Argument },
        };
        return settings with { Options = options, HasModel = settings.HasModel || annotation.Kind == AnnotationKind.Model };
    }

    /// <summary>An equation gives a name its value. An inequality adds nothing to a proof of an identity.</summary>
    private IEnumerable<Statement> Assumed(Annotation annotation, Language language)
    {
        var range = new Place(annotation.Position, annotation.Position + annotation.Argument.Length);
        var read = CodeParser.Read(source.Text, [range], language);
        return read.Unread.Count == 0
            ? read.Body.Flatten().OfType<Assignment>()
            : throw Annotation.Fault(
                source,
                annotation.Position,
                "an assumption must be 'name = value' or an inequality, in the file's language"
            );
    }

    private InputException Unknown(Annotation annotation, string what, IReadOnlyList<string> known) =>
        Annotation.Fault(
            source,
            annotation.Position,
            $"unknown {what} '{annotation.Argument}'; {Spelling.Suggest(annotation.Argument, known)}"
        );
}
