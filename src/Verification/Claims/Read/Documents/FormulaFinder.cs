using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Finds every formula of a manuscript. One that cannot be read is kept, with the reason.</summary>
internal sealed partial class FormulaFinder
{
    private readonly Manuscript manuscript;
    private readonly MappedText source;
    private readonly string text;
    private readonly char[] prose;
    private readonly TexScanner scanner;
    private readonly List<WrittenFormula> found = [];

    private FormulaFinder(Manuscript manuscript)
    {
        this.manuscript = manuscript;
        source = manuscript.Finish();
        char[] visible = source.Text.ToCharArray();
        var hidden = manuscript.Stretches.Where(stretch => stretch.Kind is StretchKind.Comment or StretchKind.Code or StretchKind.Missing);
        foreach (var stretch in hidden)
            visible.AsSpan(stretch.Start, stretch.End - stretch.Start).Fill(' ');
        text = new(visible);
        prose = visible;
        scanner = new(text, manuscript.IsTex);
    }

    public static Document Read(Manuscript manuscript) => new FormulaFinder(manuscript).Read();

    // Delimiters, and commands that only mathematics has.
    [GeneratedRegex(
        @"(?<!\\)(\\[\[\]]|\$\$|\\(d?dot|[dt]?frac|Phi|sin|cos)(?![A-Za-z])|\\(begin|end)\{(equation|align|gather|eqnarray|[pb]?matrix))"
    )]
    private static partial Regex MathMarkPattern();

    [GeneratedRegex(
        @"^\\begin\{minted\}(\[[^\]]*\])?\{(?<name>[\w+#]+)\}|^\\begin\{lstlisting\}\[[^\]]*language\s*=\s*\{?(?<name>[\w+#]+)[^\]]*\]"
    )]
    private static partial Regex ListingPattern();

    private Document Read()
    {
        foreach (var stretch in Passages())
        {
            if (stretch.Kind == StretchKind.Text)
                ReadText(stretch.Start, stretch.End);
            else
                ReadLines(stretch.Start, stretch.End, isProse: false, isInline: stretch.Kind == StretchKind.Snippet);
        }
        found.AddRange(
            OfKind(StretchKind.Missing).Select(missing => new WrittenFormula(null, missing.Start, missing.End) { Fault = missing.Detail })
        );
        var formulas = new FormulaSequence(text).Arrange(found);
        var annotations = OfKind(StretchKind.Comment).SelectMany(comment => Annotation.In(source, comment.Start, comment.End));
        return new(
            source,
            new(prose),
            formulas,
            [0, .. manuscript.Headings],
            [.. annotations],
            [.. OfKind(StretchKind.Code), .. Listings()],
            manuscript.IsListOfClaims
        );
    }

    private IEnumerable<Stretch> OfKind(StretchKind kind) => manuscript.Stretches.Where(stretch => stretch.Kind == kind);

    /// <summary>The stretches that may hold formulas. A comment does not cut one in two.</summary>
    private List<Stretch> Passages()
    {
        var passages = new List<Stretch>();
        foreach (var stretch in manuscript.Stretches.Where(stretch => stretch.Kind is not (StretchKind.Comment or StretchKind.Missing)))
        {
            if (passages is [.., var last] && last.Kind == stretch.Kind)
                passages[^1] = last with { End = stretch.End };
            else
                passages.Add(stretch);
        }
        return passages.FindAll(passage => passage.Kind != StretchKind.Code);
    }

    private IEnumerable<Stretch> Listings() =>
        from listing in scanner.Verbatim
        let head = ListingPattern().Match(text[listing.Start..listing.End])
        where head.Success
        select new Stretch(
            StretchKind.Code,
            listing.Start + head.Length,
            text.LastIndexOf("\\end", listing.End - 1, StringComparison.Ordinal),
            head.Groups["name"].Value
        );

    private void ReadText(int start, int end)
    {
        var (definitionsBefore, verbatimBefore) = (scanner.Definitions.Count, scanner.Verbatim.Count);
        var regions = InlineRuns.Joined(scanner.Scan(start, end), text);
        foreach (var region in regions)
            Add(() => InlineRuns.WithUnit(LatexLexer.Read(region.Tokens), region, text), Markup.Latex, region);
        var unread = scanner
            .Definitions.Skip(definitionsBefore)
            .Concat(scanner.Verbatim.Skip(verbatimBefore).Select(part => (part.Start, part.End)))
            .ToList();
        foreach (var (from, to) in unread.Concat(regions.Where(region => !region.IsInline).Select(region => (region.Start, region.End))))
            prose.AsSpan(from, Math.Max(0, to - from)).Fill(' ');

        int at = start;
        foreach (var (from, to) in unread.Concat(regions.Select(region => (region.Start, region.End))).Order().Append((end, end)))
        {
            if (from > at && !manuscript.IsTex)
                ReadLines(at, from, isProse: true, isInline: true);
            else if (from > at)
                CountDelimiters(at, from);
            at = Math.Max(at, to);
        }
    }

    /// <summary>
    /// The check on the scanner: a delimiter or a mathematical command in what it took for text means that it missed a formula, as
    /// in an environment from some package. That paragraph is read as one.
    /// </summary>
    private void CountDelimiters(int start, int end)
    {
        for (int at = start; at < end && MathMarkPattern().Match(text, at, end - at) is { Success: true } mark;)
        {
            int from = Math.Max(
                at,
                Math.Max(text.LastIndexOf("\n\n", mark.Index, StringComparison.Ordinal), EndOfLastBegin(at, mark.Index))
            );
            at = text.IndexOf("\n\n", mark.Index, end - mark.Index, StringComparison.Ordinal) is >= 0 and var found ? found : end;
            var region = scanner.Bare(from, at, isInline: false);
            Add(() => LatexLexer.Read(region.Tokens), Markup.Latex, region);
        }
    }

    private int EndOfLastBegin(int start, int position) =>
        text.AsSpan(start, position - start).LastIndexOf("\\begin{") is >= 0 and var begin ? start + begin : start;

    private void ReadLines(int start, int end, bool isProse, bool isInline)
    {
        using var lines = new LineReader(text, scanner).Read(start, end, isProse).GetEnumerator();
        try
        {
            while (lines.MoveNext())
            {
                var (tokens, markup) = lines.Current;
                if (tokens.Count > 0)
                    Add(() => tokens, markup, new(tokens[0].Start, tokens[^1].End, isInline, []), isProse);
            }
        }
        catch (InputException error)
        {
            found.Add(new(null, start, end) { Fault = error.Message, Block = start });
        }
    }

    private void Add(Func<List<Token>> lex, Markup markup, MathRegion region, bool isAmongWords = false)
    {
        var whole = new WrittenFormula(null, region.Start, region.End)
        {
            Fault = region.Fault,
            Block = region.Start,
            IsAmongWords = isAmongWords,
        };
        try
        {
            var statements = StatementSplitter.Split(lex(), markup);
            if (statements.Count == 0 && region.Fault is not null)
                found.Add(whole);

            // A symbol mentioned in a sentence, or a line of words, is no formula.
            bool IsFormula(Statement statement) =>
                statement.Tokens.Any(token => token.IsRelation)
                || (!isAmongWords && statement.Tokens.Count > (region.IsInline || markup == Markup.Plain ? 5 : 0))
                || (isAmongWords && statement.Tokens.Any(token => token.Is("\u0307")) && statement.Tokens.Count > 6);
            found.AddRange(
                statements
                    .Where(IsFormula)
                    .Select(statement =>
                        whole with
                        {
                            Statement = statement with { IsInline = region.IsInline },
                            Start = statement.Start,
                            End = statement.End,
                        }
                    )
            );
        }
        catch (InputException error)
        {
            found.Add(whole with { Fault = error.Message });
        }
    }
}
