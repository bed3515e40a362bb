using SymbolicRendezvous.Verification.Claims;
using SymbolicRendezvous.Verification.Claims.Documents;
using SymbolicRendezvous.Verification.Claims.SourceCode;

namespace SymbolicRendezvous.Verification;

/// <summary>Proves or refutes the formulas in a document or source file. Nothing in the file is executed. Thread-safe.</summary>
public static partial class ClaimChecker
{
    /// <summary>Checks a file, and the files that it inputs if it is LaTeX. Its extension tells its format.</summary>
    /// <exception cref="InputException">The file is missing, is not text, is malformed as a whole, or exceeds a limit.</exception>
    public static ClaimReport CheckFile(string path, ClaimOptions? options = null) =>
        Check(SourceText.Load(path), options ?? new(), isOnDisk: true);

    /// <summary>Checks text as if it were a file of the given name. No other file is read.</summary>
    /// <exception cref="InputException">The text is malformed as a whole, or exceeds a limit.</exception>
    public static ClaimReport CheckText(string text, string name = "claims.txt", ClaimOptions? options = null) =>
        Check(new(name, text), options ?? new(), isOnDisk: false);

    /// <summary>Decides an equation in plain text or LaTeX, such as <c>sin(2 a) = 2 sin(a) cos(a)</c>, whatever it is about.</summary>
    /// <exception cref="InputException">The text is not an equation that can be read.</exception>
    public static ClaimReport CheckClaim(string claim, ClaimOptions? options = null)
    {
        var document = DocumentFormats.Read(new("claim", claim), isOnDisk: false);
        var entries = DocumentClaims.Of(document, options ?? new(), isOneClaim: true);
        if (entries.Count == 0 || document.Formulas.Any(formula => formula.Statement?.Relations.Count == 0))
            throw new InputException($"the claim '{claim}' is not an equation; write it as A = B");
        if (entries.Find(entry => entry.Formula is null) is { } unread)
            throw new InputException(
                Invariant(
                    $"the claim cannot be read from column {document.Source.Excerpt(unread.Start, unread.End).Start + 1}: {unread.Reason}"
                )
            );
        return Ledger.Close(entries);
    }

    /// <summary>A formula past a limit of the readers costs no other its verdict. Where no other has one, the file is bad input.</summary>
    private static ClaimReport Check(SourceText file, ClaimOptions options, bool isOnDisk)
    {
        var report = Read(file, options, isOnDisk);
        bool hasVerdict = report.Claims.Any(claim => claim.Verdict != Verdict.Undecided);
        if (!hasVerdict && report.Ledger.FirstOrDefault(entry => InputLimits.IsMalformed(entry.Reason)) is { } malformed)
            throw new InputException(Invariant($"{malformed.File}:{malformed.Source.Line}: {malformed.Reason}"));
        return report;
    }

    private static ClaimReport Read(SourceText file, ClaimOptions options, bool isOnDisk)
    {
        string extension = Path.GetExtension(file.Name);
        if (Languages.Of(extension) is { } language)
            return Ledger.Close(CodeClaims.Of(new(file), [(0, file.Text.Length)], language, options));
        if (Languages.Unread(extension) is { } other)
            return Ledger.Close([NotRead(new(file), 0, "the file", other)]);

        // A document's blocks of code in one language share a scope, as a notebook's cells do.
        var document = DocumentFormats.Read(file, isOnDisk);
        var code = document
            .Code.GroupBy(block => Languages.Of(block.Detail), block => (block.Start, block.End))
            .SelectMany(blocks => blocks.Key is { } known ? CodeClaims.Of(document.Source, [.. blocks], known, options) : []);
        var entries = DocumentClaims.Of(document, options, isOneClaim: false).Concat(code).Concat(UnreadBlocks(document));
        return Ledger.Close(entries.OrderBy(entry => entry.Start));
    }

    /// <summary>The blocks of code that show the model, in a language that is not read.</summary>
    private static IEnumerable<Entry> UnreadBlocks(Document document) =>
        from block in document.Code
        let language = Languages.Unread(block.Detail)
        where language is not null && Topic.IsShownInDocument(document.Source.Text[block.Start..block.End])
        select NotRead(document.Source, block.Start, "a block of code", language);

    private static Entry NotRead(MappedText source, int start, string subject, string language) =>
        new(source, start, start, subject) { Aside = Aside.Undecided, Reason = $"{language} is not a language that is read" };
}
