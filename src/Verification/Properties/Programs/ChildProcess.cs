using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace SymbolicRendezvous.Verification;

/// <summary>One run of a program. It is ended, with its descendants, when this is disposed or this process is told to stop.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int LongestLine = 20_000;
    private const int KeptOfErrors = 2000;

    private static readonly PosixSignal[] Stops = [PosixSignal.SIGTERM, PosixSignal.SIGINT, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly Lock gate = new();
    private readonly Process process = new();
    private readonly PosixSignalRegistration[] handlers;
    private readonly Task<string> errors;
    private bool isRunning;

    /// <param name="command">The program and its arguments.</param>
    /// <param name="input">All that it is given to read.</param>
    /// <exception cref="InputException">It cannot be started.</exception>
    public ChildProcess(IReadOnlyList<string> command, string input)
    {
        if (command.Count == 0 || command[0].Length == 0)
            throw new InputException("no program is given; put its command after --");
        process.StartInfo = new(ProgramPath.Find(command[0]), command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A signal that comes while the program starts waits at the gate. The handlers leave the signal its usual effect.
        lock (gate)
        {
            handlers = [.. Stops.Select(signal => PosixSignalRegistration.Create(signal, _ => End()))];
            try
            {
                isRunning = process.Start();
            }
            catch (Win32Exception error)
            {
                Dispose();
                throw new InputException($"cannot start '{command[0]}': {new Win32Exception(error.NativeErrorCode).Message}");
            }
        }
        var stdin = process.StandardInput;
        var stderr = process.StandardError;
        errors = OnOwnThread(() => Tail(stderr));
        _ = OnOwnThread(() => Feed(stdin, input));
    }

    /// <summary>The next line that is not blank, or null at the end of the output. False if neither came in time.</summary>
    public bool TryReadLine(TimeSpan patience, out string? line)
    {
        var output = process.StandardOutput;
        var reading = OnOwnThread(() => ReadLine(output));
        bool came = reading.Wait(patience);
        line = came ? reading.Result : null;
        return came;
    }

    /// <summary>Waits for the program to exit, passing over whatever else it prints. Null if it does not in time.</summary>
    public int? ExitStatus(TimeSpan patience)
    {
        _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        return process.WaitForExit(patience) ? process.ExitCode : null;
    }

    /// <summary>The last line that a program which has exited wrote to standard error, or null.</summary>
    public string? LastError() => errors.Wait(1000) && errors.Result.Trim() is [_, ..] text ? text.Split('\n')[^1] : null;

    public void Dispose()
    {
        End();
        foreach (var handler in handlers)
            handler.Dispose();
        process.Dispose();
    }

    /// <summary>These calls block, and waiting for a busy thread pool would be counted against the program.</summary>
    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>False if the program has stopped reading, which its missing answers will show.</summary>
    private static bool Feed(StreamWriter stdin, string input)
    {
        try
        {
            stdin.Write(input);
            stdin.Close();
            return true;
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            return false;
        }
    }

    /// <summary>A line that is endless is cut short.</summary>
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

    private static string Tail(StreamReader stderr)
    {
        string kept = "";
        var buffer = new char[KeptOfErrors];
        for (int count; (count = stderr.Read(buffer)) > 0;)
            kept = string.Concat(kept.AsSpan(Math.Max(0, kept.Length - KeptOfErrors)), buffer.AsSpan(0, count));
        return kept;
    }

    private void End()
    {
        lock (gate)
        {
            if (isRunning && !process.HasExited)
                process.Kill(entireProcessTree: true);
            isRunning = false;
        }
    }
}
