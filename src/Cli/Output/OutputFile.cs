namespace SymbolicRendezvous.Cli;

/// <summary>Files that the tool writes. Each is replaced whole or not at all.</summary>
internal static class OutputFile
{
    /// <summary>Refuses, before any long work, paths that cannot be written, or that one would write over another.</summary>
    public static void RequireWritable(List<string> paths)
    {
        foreach (var (k, path) in paths.Index())
        {
            if (path.Length == 0 || Directory.Exists(path))
                throw CannotWrite(path, "it is a folder");
            if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
                throw CannotWrite(path, "its folder does not exist");
            if (paths[..k].Exists(earlier => SameFile.Are(earlier, path)))
                throw CannotWrite(path, "another output goes to the same file");
        }
    }

    public static void RequireApart(List<string> outputs, IEnumerable<string> inputs)
    {
        foreach (string output in outputs.Where(File.Exists))
        {
            if (inputs.FirstOrDefault(input => SameFile.Are(input, output)) is { } input)
                throw CannotWrite(output, input == output ? "it is the input file" : $"it is the input file '{input}'");
        }
    }

    public static void Write(string path, string text)
    {
        string target = SameFile.RealPath(path),
            draft = Path.Combine(Path.GetDirectoryName(target)!, "." + Path.GetRandomFileName());
        try
        {
            // Renaming over a device such as /dev/stdout would replace the device.
            if (SameFile.IsDevice(Path.GetFullPath(path)) || SameFile.IsDevice(target))
            {
                File.WriteAllText(path, text);
                return;
            }
            File.WriteAllText(draft, text);
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
                File.Delete(draft);
            throw CannotWrite(path, error.Message.Replace(draft, target));
        }
    }

    /// <summary>Only numbers are written, so no cell can be taken for a formula.</summary>
    public static void WriteCsv(string path, string header, IEnumerable<double[]> rows) =>
        Write(
            path,
            header + "\n" + string.Concat(rows.Select(row => string.Join(',', row.Select(value => Invariant($"{value + 0.0}"))) + "\n"))
        );

    private static UsageException CannotWrite(string path, string reason) => new($"cannot write '{path}': {reason}");
}
