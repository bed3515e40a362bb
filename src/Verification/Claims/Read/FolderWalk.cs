namespace SymbolicRendezvous.Verification.Claims;

/// <summary>Lists the files of known kinds under a folder, less what git ignores, in an order that is the same everywhere.</summary>
internal static class FolderWalk
{
    private static readonly string[] DocumentExtensions =
        ".tex .ltx .latex .md .markdown .mdx .rmd .qmd .rst .rest .html .htm .xhtml .ipynb .txt".Split(' ');

    /// <summary>Each file, or else a folder that could not be listed with the reason.</summary>
    public static IEnumerable<(string Path, string? Fault)> Of(string path)
    {
        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        return Walk(folder, path == "." ? "" : path, GitIgnore.Above(folder));
    }

    private static bool IsOfKnownKind(string extension) =>
        extension.Length > 1
        && (
            DocumentExtensions.Contains(extension.ToLowerInvariant())
            || Languages.Of(extension) is not null
            || Languages.Unread(extension) is not null
        );

    private static List<(string Path, string? Fault)> Walk(DirectoryInfo folder, string path, GitIgnore above)
    {
        FileSystemInfo[] items;
        try
        {
            items = folder.GetFileSystemInfos();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [(path, $"{path}: {error.Message}")];
        }
        var ignore = above.Within(folder);
        List<(string, string?)> found = [];

        // A link may lead out of the folder, or round in a circle. A pipe or device has no length.
        var own = items.Where(item => item.Name != ".git" && item.LinkTarget is null);
        foreach (var item in own.OrderBy(item => item.Name, StringComparer.Ordinal))
        {
            if (item is DirectoryInfo inner && !ignore.Ignores(item))
                found.AddRange(Walk(inner, Path.Combine(path, item.Name), ignore));
            else if (item is FileInfo { Length: > 0 } && IsOfKnownKind(item.Extension) && !ignore.Ignores(item))
                found.Add((Path.Combine(path, item.Name), null));
        }
        return found;
    }
}
