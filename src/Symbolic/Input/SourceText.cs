using System.Text;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>A user's file as text with '\n' line ends. Every file that the library reads is decoded here.</summary>
public sealed class SourceText
{
    private readonly List<int> lineStarts = [0];

    /// <summary>A text that is already decoded, with the name to report it under.</summary>
    public SourceText(string name, string text)
    {
        if (text.Length > InputLimits.FileBytes)
            throw InputLimits.Exceeded($"{name}: the length", InputLimits.FileBytes);
        Name = name;
        Text = Tidy(text);
        for (int i = 0; i < Text.Length; i++)
            if (Text[i] == '\n')
                lineStarts.Add(i + 1);
    }

    /// <summary>The path, or what stands for one in messages.</summary>
    public string Name { get; }

    /// <summary>With plain line ends, spaces and minus signs.</summary>
    public string Text { get; }

    /// <summary>Reads UTF-8, UTF-16, UTF-32 or Windows-1252, and throws <see cref="InputException"/> for anything else.</summary>
    public static SourceText Load(string path)
    {
        try
        {
            if (Directory.Exists(path))
                throw new InputException($"{path}: this is a folder, not a file");
            using var stream = File.OpenRead(path);
            return Read(stream, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            bool missing = error is FileNotFoundException or DirectoryNotFoundException or ArgumentException;
            throw new InputException($"{path}: {(missing ? "no such file" : error.Message)}");
        }
    }

    /// <summary>The same for a stream, such as the standard input.</summary>
    public static SourceText Read(Stream stream, string name)
    {
        var bytes = GC.AllocateUninitializedArray<byte>(InputLimits.FileBytes + 1);
        int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (length > InputLimits.FileBytes)
            throw InputLimits.Exceeded($"{name}: the size in bytes", InputLimits.FileBytes);
        string text = Decode(bytes[..length]);
        if (text.Contains('\0'))
            throw new InputException($"{name}: this is not a text file");
        return new SourceText(name, text);
    }

    /// <summary>The line, counted from 1, that holds an offset.</summary>
    public int LineOf(int offset)
    {
        int found = lineStarts.BinarySearch(offset);
        return found >= 0 ? found + 1 : Math.Max(1, ~found);
    }

    /// <summary>The offset at which a line, counted from 1, starts.</summary>
    public int StartOf(int line) => lineStarts[line - 1];

    /// <summary>The text of a line, counted from 1.</summary>
    public string Line(int line) => Text[StartOf(line)..(line < lineStarts.Count ? lineStarts[line] - 1 : Text.Length)];

    /// <summary>An offset as "name:line".</summary>
    public string Locate(int offset) => Invariant($"{Name}:{LineOf(offset)}");

    private static string Decode(byte[] bytes)
    {
        if (bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..])
        {
            using var marked = new StreamReader(new MemoryStream(bytes), detectEncodingFromByteOrderMarks: true);
            return marked.ReadToEnd();
        }

        // Without a mark, UTF-16 shows in the zero bytes of its ASCII characters.
        var zeros = new int[2];
        for (int i = 0; i < bytes.Length; i++)
            if (bytes[i] == 0)
                zeros[i % 2]++;
        if (zeros[0] + zeros[1] > bytes.Length / 4)
            return (zeros[1] > zeros[0] ? Encoding.Unicode : Encoding.BigEndianUnicode).GetString(bytes);
        return System.Text.Unicode.Utf8.IsValid(bytes)
            ? Encoding.UTF8.GetString(bytes)
            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
    }

    /// <summary>Undoes what editors and word processors do to line ends, spaces and the minus sign.</summary>
    private static string Tidy(string text)
    {
        var tidy = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (c is '\uFEFF' or '\u200B' or '\u001A' || text.AsSpan(i) is ['\r', '\n', ..] or ['\r', '\r', '\n', ..])
                continue;
            tidy.Append(
                c switch
                {
                    '\r' or '\u0085' or '\u2028' or '\u2029' => '\n',
                    '−' or '–' or '‐' or '‑' => '-',
                    '\u00A0' or '\u2009' or '\u202F' => ' ',
                    _ => c,
                }
            );
        }
        return tidy.ToString();
    }
}
