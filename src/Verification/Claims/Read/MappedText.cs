using System.Text;

namespace SymbolicRendezvous.Verification.Claims;

/// <summary>
/// Text as a reader sees it, such as a notebook's cells without their JSON or a LaTeX project with its inputs in place, together
/// with the way back from each character to its file and line.
/// </summary>
internal sealed class MappedText
{
    private readonly List<int> starts;
    private readonly List<(SourceText File, int Offset)> origins;

    /// <summary>A file just as it is.</summary>
    public MappedText(SourceText file)
        : this(file.Text, [0], [(file, 0)]) { }

    private MappedText(string text, List<int> starts, List<(SourceText, int)> origins)
    {
        Text = text;
        this.starts = starts;
        this.origins = origins;
    }

    public string Text { get; }

    public string FileAt(int position) => Locate(position).File.Name;

    public int LineAt(int position)
    {
        var (file, offset) = Locate(position);
        return file.LineOf(offset);
    }

    /// <summary>The source line in which a stretch starts, with as much of the stretch as lies in it.</summary>
    public Excerpt Excerpt(int start, int end)
    {
        var (file, offset) = Locate(start);
        int line = file.LineOf(offset);
        string text = file.Line(line);
        int column = Math.Min(offset - file.StartOf(line), text.Length);
        int length = end > start && Locate(end - 1) is var last && last.File == file ? last.Offset + 1 - offset : 0;
        return new(line, text, column, Math.Clamp(length, 0, text.Length - column));
    }

    /// <summary>A stretch as it was written, on one line.</summary>
    public string Quote(int start, int end) =>
        string.Join(' ', Text[start..Math.Clamp(end, start, Text.Length)].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>A stretch, cut into the parts that each stand in one piece in a file.</summary>
    public IEnumerable<(SourceText File, int Offset, int From, int Length)> Runs(int start, int length)
    {
        for (int done = 0; done < length;)
        {
            int position = Math.Max(0, start + done);
            int run = RunAt(position);
            int count = Math.Min(length - done, run + 1 < starts.Count ? starts[run + 1] - position : length);
            var (file, offset) = Locate(position);
            yield return (file, offset, done, count);
            done += count;
        }
    }

    /// <summary>Text that takes the place of a stretch as long as itself, as a whole of its own.</summary>
    public MappedText Slice(int start, ReadOnlySpan<char> piece)
    {
        var slice = new Builder(Locate(start).File);
        foreach (var (file, offset, from, length) in Runs(start, piece.Length))
            slice.Append(file, offset, piece.Slice(from, length));
        return slice.Build();
    }

    private int RunAt(int position) => starts.BinarySearch(position) is var found && found >= 0 ? found : ~found - 1;

    private (SourceText File, int Offset) Locate(int position)
    {
        int run = RunAt(position);
        var (file, offset) = origins[run];
        return (file, Math.Clamp(offset + position - starts[run], 0, file.Text.Length));
    }

    internal sealed class Builder(SourceText root)
    {
        private readonly StringBuilder text = new();
        private readonly List<int> starts = [0];
        private readonly List<(SourceText File, int Offset)> origins = [(root, 0)];

        public int Length => text.Length;

        /// <summary>Adds text that stands, character for character, at an offset of a file.</summary>
        public void Append(SourceText file, int offset, ReadOnlySpan<char> piece)
        {
            if (starts[^1] == text.Length)
            {
                origins[^1] = (file, offset);
            }
            else if (origins[^1] != (file, offset - (text.Length - starts[^1])))
            {
                starts.Add(text.Length);
                origins.Add((file, offset));
            }
            text.Append(piece);
        }

        public MappedText Build() => new(text.ToString(), starts, origins);
    }
}
