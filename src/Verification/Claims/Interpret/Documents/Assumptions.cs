namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>The annotation "assume …", whose equations hold from there on.</summary>
internal static class Assumptions
{
    /// <param name="annotation">The annotation.</param>
    /// <param name="next">The first formula after it.</param>
    /// <param name="conventions">That formula's.</param>
    /// <param name="progress">Where its equations are kept.</param>
    /// <exception cref="InputException">It is not one or more equations.</exception>
    public static void Add(Annotation annotation, Chain next, Conventions conventions, Progress progress)
    {
        string text = progress.Source.Text;
        var lines = new LineReader(text, new(text, isTex: false)).Read(
            annotation.Position,
            annotation.Position + annotation.Argument.Length,
            isProse: false
        );
        foreach (var statement in lines.SelectMany(line => StatementSplitter.Split(line.Tokens, line.Markup)))
        {
            var chain = new Chain(
                Math.Max(0, next.Index - 1),
                new(statement, statement.Start, statement.End) { Group = -1, Block = -1 },
                conventions.Habits
            );
            try
            {
                if (chain.Fault is not null || chain.Relations.Count == 0)
                    throw new UnsupportedException(chain.Fault ?? "it is not an equation");
                for (int position = 0; position < chain.Relations.Count && chain.IsEquation; position++)
                    Add(
                        new(
                            new(chain, position, chain.Sides[position]!, chain.Sides[^1]!, conventions, progress),
                            new(Equations.Of(conventions.Options.Model))
                        )
                    );
            }
            catch (UnsupportedException error)
            {
                throw Annotation.Fault(progress.Source, annotation.Position, $"cannot assume '{annotation.Argument}': {error.Message}");
            }
        }
    }

    private static void Add(Link link)
    {
        if (link.Defined is not null)
            DefinitionRule.Record(link);
        else
            link.Progress.Facts.Add(link, lasts: true, isAssumed: true);
    }
}
