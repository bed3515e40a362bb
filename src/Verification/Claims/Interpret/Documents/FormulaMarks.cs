namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Attaches the annotations "ignore" and "is …" to the formulas on their line or the next.</summary>
internal static class FormulaMarks
{
    /// <exception cref="InputException">An annotation names no matrix of the model.</exception>
    public static Dictionary<int, Annotation> Find(Document document, IReadOnlyList<Chain> chains)
    {
        var marks = new Dictionary<int, Annotation>();
        var source = document.Source;
        var annotations = document.Annotations.Where(annotation => annotation.Kind is AnnotationKind.Ignore or AnnotationKind.Is).ToList();
        var byLine = chains.Where(_ => annotations.Count > 0).ToLookup(chain => (source.FileAt(chain.Start), source.LineAt(chain.Start)));
        foreach (var annotation in annotations)
        {
            if (annotation.Kind == AnnotationKind.Is && !Model.FormulaNames.Contains(annotation.Argument.ToLowerInvariant()))
                throw Annotation.Fault(
                    source,
                    annotation.Position,
                    $"unknown matrix '{annotation.Argument}'; {Spelling.Suggest(annotation.Argument, Model.FormulaNames)}"
                );
            var (file, line) = (source.FileAt(annotation.Position), source.LineAt(annotation.Position));
            var marked = byLine[(file, line)]
                .Concat(chains.Where(chain => chain.Start < annotation.Position && annotation.Position < chain.Written.End))
                .ToList();

            // Before a display it covers all of the display, and within one the next row.
            if (marked.Count == 0 && chains.FirstOrDefault(chain => chain.Start > annotation.Position) is { } next)
            {
                bool isWithin = next.Written.Block < annotation.Position;
                bool isNear =
                    string.IsNullOrWhiteSpace(document.Prose[annotation.Position..Math.Max(annotation.Position, next.Written.Block)])
                    || source.LineAt(next.Written.Block) <= line + 1;
                if (isWithin || (isNear && next.Written.IsInline))
                    marked = [.. byLine[(file, source.LineAt(next.Start))]];
                else if (isNear)
                    marked = [.. chains.Where(chain => chain.Written.Block == next.Written.Block)];
            }
            foreach (var chain in marked)
                marks[chain.Index] = annotation;
        }
        return marks;
    }
}
