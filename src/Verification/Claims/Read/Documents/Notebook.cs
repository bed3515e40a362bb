using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>A Jupyter notebook's Markdown, code and LaTeX outputs, each character with its place in the JSON.</summary>
internal sealed partial class Notebook
{
    private readonly SourceText file;
    private readonly byte[] bytes;
    private readonly List<(string Type, MappedText Source)> cells = [];
    private string language = "python";

    // How far the bytes have been counted, and how many characters that is.
    private int bytesCounted;
    private int charactersCounted;

    private Notebook(SourceText file)
    {
        this.file = file;
        bytes = Encoding.UTF8.GetBytes(file.Text);
    }

    /// <exception cref="InputException">The file is not a notebook.</exception>
    public static Manuscript Read(SourceText file)
    {
        var notebook = new Notebook(file);
        try
        {
            if (!notebook.ReadCells())
                throw new InputException($"{file.Name}: this is not a notebook of format 4: it has no list of cells");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            long line = ((error as JsonException)?.LineNumber ?? 0) + 1;
            throw new InputException(Invariant($"{file.Name}:{line}: the notebook is not valid JSON"));
        }

        var manuscript = new Manuscript(file);
        foreach (var (type, source) in notebook.cells)
        {
            if (type == "code" && !MagicPattern().IsMatch(source.Text))
                notebook.AddCode(manuscript, source);
            else
                MarkdownText.Read(manuscript, source);
            manuscript.Add(StretchKind.Text, source, source.Text.Length, "\n\n");
        }
        return manuscript;
    }

    [GeneratedRegex(@"^\s*%%(latex|markdown)\b")]
    private static partial Regex MagicPattern();

    [GeneratedRegex(@"\b(Math|Latex)\(\s*r(?<quote>""{3}|'{3}|[""'])\$*(?<formula>[^%]+?)\$*\k<quote>\s*\)")]
    private static partial Regex DisplayCallPattern();

    /// <summary>The code, and then each formula that it displays from a plain string.</summary>
    private void AddCode(Manuscript manuscript, MappedText source)
    {
        manuscript.Add(StretchKind.Code, source, 0, source.Text + "\n", language);
        foreach (var formula in DisplayCallPattern().Matches(source.Text).Select(call => call.Groups["formula"]))
            manuscript.Add(StretchKind.Text, source, formula.Index - 2, formula.Value.Contains('$') ? "" : $"\\[{formula.Value}\\]\n");
    }

    private bool ReadCells()
    {
        var reader = new Utf8JsonReader(bytes);
        var path = new string[8];
        var source = new MappedText.Builder(file);
        var output = new MappedText.Builder(file);
        string type = "";
        bool hasCells = false;
        while (reader.Read())
        {
            int depth = reader.CurrentDepth;
            bool inCells = path[1] == "cells";
            if (reader.TokenType == JsonTokenType.PropertyName && depth < path.Length)
            {
                path[depth] = reader.GetString()!;
                hasCells |= path[1] == "cells";
            }
            else if (reader.TokenType == JsonTokenType.EndObject && inCells && depth == 2)
            {
                cells.Add((type, source.Build()));
                cells.AddRange(output.Length > 0 ? [("output", output.Build())] : []);
                source = new(file);
                output = new(file);
            }
            else if (reader.TokenType == JsonTokenType.EndObject && inCells && depth == 4 && output.Length > 0)
            {
                output.Append(file, charactersCounted, "\n\n");
            }
            else if (reader.TokenType == JsonTokenType.String)
            {
                if (inCells && depth is 3 or 4 && path[3] == "source")
                    Decode(reader.GetString()!, CharacterAt((int)reader.TokenStartIndex + 1), source);
                else if (inCells && depth is 6 or 7 && (path[3], path[5], path[6]) is ("outputs", "data", "text/latex"))
                    Decode(reader.GetString()!, CharacterAt((int)reader.TokenStartIndex + 1), output);
                else if (inCells && depth == 3 && path[3] == "cell_type")
                    type = reader.GetString()!;
                else if (
                    path[1] == "metadata"
                    && depth == 3
                    && (path[2], path[3]) is ("kernelspec", "language") or ("language_info", "name")
                )
                    language = reader.GetString()!;
            }
        }
        return hasCells;
    }

    private int CharacterAt(int byteOffset)
    {
        charactersCounted += Encoding.UTF8.GetCharCount(bytes, bytesCounted, byteOffset - bytesCounted);
        bytesCounted = byteOffset;
        return charactersCounted;
    }

    private void Decode(string value, int offset, MappedText.Builder into)
    {
        foreach (char character in value)
        {
            if (character != '\r')
                into.Append(file, offset, [character == '−' ? '-' : character]);
            offset += file.Text.AsSpan(offset) switch
            {
                ['\\', 'u', ..] => 6,
                ['\\', ..] => 2,
                _ => 1,
            };
        }
    }
}
