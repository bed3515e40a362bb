namespace SymbolicRendezvous.Cli;

/// <summary>Files that the tool writes. Each is replaced whole or not at all.</summary>
internal static class OutputFile
{
    /// <summary>Refuses, before any long work, a path that cannot be written or that is the input.</summary>
    public static void RequireWritable(string path, string? input = null)
    {
        string? fault =
            path.Length == 0 || Directory.Exists(path) ? "it is a folder"
            : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? "its folder does not exist"
            : input is not null && Path.GetFullPath(path) == Path.GetFullPath(input) ? "it is the input file"
            : null;
        if (fault is not null)
            throw new UsageException($"cannot write '{path}': {fault}");
    }

    public static void Write(string path, string text)
    {
        RequireWritable(path);
        string target = Path.GetFullPath(path),
            draft = Path.Combine(Path.GetDirectoryName(target)!, "." + Path.GetRandomFileName());
        try
        {
            // Renaming over a device such as /dev/stdout would replace the device.
            if (target.StartsWith("/dev/", StringComparison.Ordinal) && !target.StartsWith("/dev/shm/", StringComparison.Ordinal))
            {
                File.WriteAllText(target, text);
                return;
            }
            File.WriteAllText(draft, text);
            File.Move(
                draft,
                new FileInfo(target).LinkTarget is null ? target : File.ResolveLinkTarget(target, returnFinalTarget: true)!.FullName,
                overwrite: true
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
                File.Delete(draft);
            throw new UsageException($"cannot write '{path}': {error.Message.Replace(draft, target)}");
        }
    }

    /// <summary>Only numbers are written, so no cell can be taken for a formula.</summary>
    public static void WriteCsv(string path, string header, IEnumerable<double[]> rows) =>
        Write(
            path,
            header + "\n" + string.Concat(rows.Select(row => string.Join(',', row.Select(value => Invariant($"{value + 0.0}"))) + "\n"))
        );
}
