using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A LaTeX file with the files that it inputs in their places.</summary>
internal sealed partial class TexProject
{
    private const int MostFiles = 500;
    private const long MostCharacters = 4L * InputLimits.FileBytes;

    private readonly Manuscript manuscript;
    private readonly string? folder;
    private readonly Stack<string> open = new();
    private bool inPreamble;
    private int files;
    private long length;

    private TexProject(SourceText root, bool readsInputs)
    {
        manuscript = new(root) { IsTex = true };
        folder = readsInputs ? Path.GetDirectoryName(root.Name) : null;
        inPreamble = root.Text.Contains("\\begin{document}", StringComparison.Ordinal);
    }

    /// <param name="root">The main file.</param>
    /// <param name="readsInputs">Whether it is a file on the disk, beside which others may be looked for.</param>
    public static Manuscript Read(SourceText root, bool readsInputs)
    {
        var project = new TexProject(root, readsInputs);
        project.Include(root);
        return project.manuscript;
    }

    [GeneratedRegex(
        @"\\[\\%]|\\verb(?<mark>[^A-Za-z\s]).*?\k<mark>|\\(url|href)\{[^}\n]*|(?<comment>%.*\n?)|(?<body>\\begin\{document\})|(?<last>\\end\{document\})|(?<heading>\\(chapter|(sub)*section)\b)"
            + @"|\\(?<command>input|include|subfile|usepackage|(sub)?import\{(?<in>[^{}#\n]*)\})\s*(\{(?<file>[^{}#\n]+)\}|(?<=input )(?<file>[\w./-]+))"
    )]
    private static partial Regex MarkPattern();

    /// <summary>Whether an end of the document may be a quoted one, or that of a file with another after it.</summary>
    private static bool MayGoOn(ReadOnlySpan<char> rest) =>
        rest.Contains("\\begin{document}", StringComparison.Ordinal) || rest.Contains("\\end{verbatim}", StringComparison.Ordinal);

    private void Include(SourceText file)
    {
        length += file.Text.Length;
        if (++files > MostFiles)
            throw InputLimits.Exceeded($"{file.Name}: the project, in files,", MostFiles);
        if (length > MostCharacters)
            throw InputLimits.Exceeded($"{file.Name}: the project, in characters,", MostCharacters);
        open.Push(folder is null ? file.Name : Path.GetFullPath(file.Name));
        int at = 0;
        foreach (var mark in MarkPattern().Matches(file.Text).Cast<Match>())
        {
            manuscript.Add(StretchKind.Text, file, at, file.Text.AsSpan(at, mark.Index - at));
            at = mark.Index;
            if (mark.Groups["last"].Success && !MayGoOn(file.Text.AsSpan(at)))
            {
                at = file.Text.Length;
                break;
            }
            inPreamble &= !mark.Groups["body"].Success;
            if (mark.Groups["heading"].Success)
                manuscript.StartSection();
            if (mark.Groups["comment"].Success)
                manuscript.Add(StretchKind.Comment, file, at, mark.ValueSpan);
            else if (mark.Groups["file"].Success)
                Input(file, mark);
            else
                continue;
            at += mark.Length;
        }
        manuscript.Add(StretchKind.Text, file, at, file.Text.AsSpan(at));
        manuscript.Add(StretchKind.Text, file, file.Text.Length, " ");
        open.Pop();
    }

    private void Input(SourceText file, Match mark)
    {
        bool isPackage = mark.Groups["command"].Value == "usepackage";
        string name = Path.Join(mark.Groups["in"].Value, mark.Groups["file"].Value.Trim());
        string?[] folders = folder is null ? [] : [folder, Path.GetDirectoryName(file.Name)];
        string[] names = isPackage ? [name + ".sty"] : [name + ".tex", name];
        string? path = folders
            .SelectMany(_ => names, (place, candidate) => Path.Combine(place ?? "", candidate))
            .FirstOrDefault(File.Exists);
        if (path is not null && open.Contains(Path.GetFullPath(path)))
            throw new InputException($"{file.Locate(mark.Index)}: {name} inputs itself");

        // A preamble and a figure hold no formulas; a macro that is missing with one makes its uses unreadable.
        bool mayHoldFormulas = !inPreamble && !isPackage && Path.GetExtension(name) is not (".pgf" or ".tikz" or ".pdf_tex" or ".bbl");
        if (path is not null && (mayHoldFormulas || inPreamble || isPackage))
            Include(SourceText.Load(path));
        else if (mayHoldFormulas)
            manuscript.Add(
                StretchKind.Missing,
                file,
                mark.Index,
                mark.ValueSpan,
                $"the input '{name}' was not found, so its formulas are unchecked"
            );
    }
}
