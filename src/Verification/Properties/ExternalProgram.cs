using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace SymbolicRendezvous.Verification;

/// <summary>Runs a user's program once for each batch of inputs, and always ends it afterwards.</summary>
internal sealed class ExternalProgram(IReadOnlyList<string> command, int numbersPerLine, TimeSpan patience)
{
    private const int LongestLine = 20_000,
        KeptOfErrors = 2000;

    /// <exception cref="InvalidDataException">The program hangs, dies or prints something other than the numbers.</exception>
    public List<double[]> Ask(IReadOnlyList<OrbitTime> inputs)
    {
        using var process = Start();
        try
        {
            var errors = Tail(process.StandardError);
            _ = Task.Run(() => Feed(process.StandardInput, inputs));
            var answers = new List<double[]>();
            foreach (var at in inputs)
            {
                var line = Task.Run(() => ReadLine(process.StandardOutput));
                if (!line.Wait(patience))
                    throw new InvalidDataException(
                        Invariant($"no answer to {at} came within {patience.TotalSeconds} s, so the program was ended")
                    );
                if (line.Result is null)
                {
                    string status = process.WaitForExit(1000)
                        ? Invariant($"ended with exit status {process.ExitCode}")
                        : "closed its output";
                    string said =
                        errors.Wait(1000) && errors.Result.Trim() is [_, ..] text
                            ? $"; its last words: {Excerpt(text.Split('\n')[^1])}"
                            : "";
                    throw new InvalidDataException($"the program {status} before it answered {at}{said}");
                }
                answers.Add(Numbers(line.Result, at));
            }
            return answers;
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }

    private static void Feed(StreamWriter input, IReadOnlyList<OrbitTime> inputs)
    {
        try
        {
            input.Write(string.Concat(inputs.Select(at => Invariant($"{at.MeanMotion:R} {at.Time:R}\n").Replace('E', 'e'))));
            input.Close();
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // The program has stopped reading, which its missing answers will show.
        }
    }

    /// <summary>The next line that is not blank, cut short if it is endless.</summary>
    private static string? ReadLine(StreamReader output)
    {
        var line = new StringBuilder();
        for (int count = 0, c; (c = output.Read()) >= 0; count++)
        {
            if ((c == '\n' && line.Length > 0) || count > LongestLine)
                return line.ToString();
            if (line.Length > 0 || !char.IsWhiteSpace((char)c))
                line.Append((char)c);
        }
        return line.Length > 0 ? line.ToString() : null;
    }

    private static async Task<string> Tail(StreamReader errors)
    {
        string kept = "";
        var buffer = new char[KeptOfErrors];
        for (int count; (count = await errors.ReadAsync(buffer).ConfigureAwait(false)) > 0;)
            kept = string.Concat(kept.AsSpan(Math.Max(0, kept.Length - KeptOfErrors)), buffer.AsSpan(0, count));
        return kept;
    }

    private static string Excerpt(string text) => $"\"{string.Concat(text.Trim().Take(160).Select(c => char.IsControl(c) ? '?' : c))}\"";

    private Process Start()
    {
        if (command.Count == 0 || command[0].Length == 0)
            throw new InputException("no program is given; put its command after --");
        try
        {
            return Process.Start(
                new ProcessStartInfo(command[0], command.Skip(1))
                {
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
        }
        catch (Win32Exception error)
        {
            throw new InputException($"cannot start '{command[0]}': {new Win32Exception(error.NativeErrorCode).Message}");
        }
    }

    private double[] Numbers(string line, OrbitTime at)
    {
        double Parse(string word) =>
            double.TryParse(
                word.Trim('+').ToLowerInvariant() switch
                {
                    "inf" => "Infinity",
                    "-inf" => "-Infinity",
                    "nan" or "-nan" => "NaN",
                    _ => word,
                },
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double value
            )
                ? value
                : throw new InvalidDataException($"the answer to {at} holds {Excerpt(word)}, which is not a number");
        double[] numbers = [.. line.Split([' ', ',', '\t', '\r'], StringSplitOptions.RemoveEmptyEntries).Select(Parse)];
        return numbers.Length == numbersPerLine
            ? numbers
            : throw new InvalidDataException(
                Invariant($"the answer to {at} has {numbers.Length} numbers, but needs {numbersPerLine} on one line")
            );
    }
}
