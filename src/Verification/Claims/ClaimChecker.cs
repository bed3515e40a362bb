using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification;

/// <summary>Proves or refutes the formulas in a LaTeX, Markdown, plain text or source file. Nothing in the file is executed.</summary>
public static partial class ClaimChecker
{
    /// <summary>Checks a file. Its extension tells a programming language; anything else is read as a document.</summary>
    /// <exception cref="InputException">The file is missing, is not text, or exceeds a limit.</exception>
    public static ClaimReport CheckFile(string path, ClaimOptions? options = null) => Check(SourceText.Load(path), options ?? new());

    /// <summary>Checks text as if it were a file of the given name.</summary>
    /// <exception cref="InputException">The text exceeds a limit.</exception>
    public static ClaimReport CheckText(string text, string name = "claims.txt", ClaimOptions? options = null) =>
        Check(new(name, text), options ?? new());

    private static ClaimReport Check(SourceText source, ClaimOptions options)
    {
        var file = new CheckedFile(source, options);
        if (DocumentReader.LanguageOf(Path.GetExtension(source.Name)) is { } language)
        {
            new CodeClaims(file, language).Read(0, source.Text.Length);
        }
        else
        {
            var document = new DocumentReader(source);
            new DocumentClaims(file, document.Statements).Read();
            foreach (var (start, end, dialect) in document.CodeBlocks)
                new CodeClaims(file, dialect).Read(start, end);
        }

        // Formulas that fit one frame better than the other tell which frame the rest are in.
        var votes = file.Findings.Where(finding => finding.Favourite is not null).ToLookup(finding => finding.Favourite!.Value);
        var usual = options.Frame ?? (votes[Frame.Lvlh].Count() > votes[Frame.Rsw].Count() ? Frame.Lvlh : Frame.Rsw);

        // One formula that is right in other axes may be a slip; several are the author's convention.
        bool hasOtherAxes = file.Findings.Count(finding => finding.InOtherAxes is not null) > 1;
        var claims = file.Findings.ConvertAll(finding =>
            (hasOtherAxes ? finding.InOtherAxes : null) ?? finding.In(finding.Favourite ?? usual)
        );
        var proved = claims
            .Zip(file.Findings)
            .Where(pair => pair.First.Verdict == Verdict.Proved && pair.Second.Favourite is not null)
            .ToLookup(pair => pair.First.Frame, pair => pair.First);
        var other = usual == Frame.Rsw ? Frame.Lvlh : Frame.Rsw;
        if (proved.Count == 2)
        {
            var stray = proved[other].First();
            string mix = Invariant(
                $"this file mixes frames: line {stray.Source.Line} is right only in {other.Label()}, and line {proved[usual].First().Source.Line} only in {usual.Label()}"
            );

            // A file that names both frames is taken to mean it.
            if (RswPattern().IsMatch(source.Text) && source.Text.Contains("LVLH", StringComparison.OrdinalIgnoreCase))
                claims[claims.IndexOf(stray)] = stray with { Notes = [.. stray.Notes, mix] };
            else
                claims.Add(
                    new(source.Name, stray.Source, Verdict.Undecided, "the frame") { Notes = [mix + "; give --frame to check all in one"] }
                );
        }
        return new([.. claims.OrderBy(claim => claim.Source.Line)], file.Skipped);
    }

    [GeneratedRegex("(?<![A-Za-z])(RSW|RTN|RIC|QSW|rsw|rtn)(?![a-z])")]
    private static partial Regex RswPattern();
}
