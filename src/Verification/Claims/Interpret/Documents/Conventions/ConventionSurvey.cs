namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Works out each section's conventions, all but the choice among axes, and parses its formulas with them.</summary>
internal static class ConventionSurvey
{
    public static List<(Chain Chain, Conventions Conventions)> Read(Document document, ClaimOptions options)
    {
        var stated = Cues.RateName()
            .Matches(document.Prose)
            .Select(match => match.Groups["name"].Value.Replace("{", "").Replace("}", ""))
            .ToHashSet();
        var lasting = document
            .Annotations.Where(annotation => annotation.Kind is not (AnnotationKind.Ignore or AnnotationKind.Is or AnnotationKind.Assume))
            .ToList();
        var starts = document.Sections.Concat(lasting.Select(annotation => annotation.Position)).Distinct().Order().ToList();
        var sections = document.Sections.ToHashSet();
        var current = new Conventions(0, 0, options) { IsModelGiven = Equations.Of(options.Model) != Equations.Circular };
        var result = new List<(Chain Chain, Conventions Conventions)>();
        string? rate = null;
        foreach (var (index, start) in starts.Index())
        {
            int end = index + 1 < starts.Count ? starts[index + 1] : int.MaxValue;
            current = current with { Start = start, Section = current.Section + (sections.Contains(start) ? 1 : 0) };
            current = lasting
                .Where(annotation => annotation.Position == start)
                .Aggregate(current, (before, annotation) => Apply(before, annotation, document.Source));
            var written = new List<WrittenFormula>();
            for (int i = result.Count; i < document.Formulas.Count && document.Formulas[i].Block < end; i++)
                written.Add(document.Formulas[i]);
            List<Chain> Parse() => [.. written.Select((formula, i) => new Chain(result.Count + i, formula, current.Habits))];

            var chains = Parse();
            rate = RateSurvey.Find(chains, stated, rate, current.Options.Model.Parameters) ?? rate;
            current = NameSurvey.Apply(current, chains, rate ?? stated.FirstOrDefault(Vocabulary.IsRate) ?? "n");
            current = StatementSurvey.Apply(current, chains, document.Prose, start, Math.Min(end, document.Prose.Length));
            if (!current.RateNames.All(Vocabulary.IsRate) || current.States.Own.Count > 0)
                chains = Parse();
            result.AddRange(chains.Select(chain => (chain, current)));
        }
        return ScalarPhi.IsIn(result.ConvertAll(formula => formula.Chain))
            ? result.ConvertAll(formula => (formula.Chain, formula.Conventions with { HasScalarPhi = true }))
            : result;
    }

    private static Conventions Apply(Conventions conventions, Annotation annotation, MappedText source)
    {
        string value = annotation.Argument;
        T Choose<T>(params (string Word, T Value)[] choices) =>
            choices.Where(choice => choice.Word.Equals(value, StringComparison.OrdinalIgnoreCase)).Select(choice => choice.Value).ToList()
                is [var found]
                ? found
                : throw Annotation.Fault(
                    source,
                    annotation.Position,
                    $"unknown value '{value}'; {Spelling.Suggest(value, [.. choices.Select(choice => choice.Word)])}"
                );
        var options = conventions.Options;
        return conventions with
        {
            IsModelGiven = conventions.IsModelGiven || annotation.Kind == AnnotationKind.Model,
            Options = annotation.Kind switch
            {
                AnnotationKind.Frame => options with { Frame = Choose(("rsw", Frame.Rsw), ("lvlh", Frame.Lvlh)) },
                AnnotationKind.Order => options with
                {
                    Order = Choose(("positions-first", StateOrder.PositionsFirst), ("by-axis", StateOrder.ByAxis)),
                },
                AnnotationKind.Model => options with { Model = Model.Load(Choose(("cw", "cw"), ("j2", "j2"), ("elliptic", "elliptic"))) },
                AnnotationKind.Rate => options with { Rate = value },
                _ => options with { Time = value },
            },
        };
    }
}
