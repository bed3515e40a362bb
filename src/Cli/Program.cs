using System.Text;

namespace SymbolicRendezvous.Cli;

internal static class Program
{
    public static int Run(string[] args, TextWriter output, TextWriter errors)
    {
        try
        {
            return Dispatch(args, output, errors);
        }
        catch (Exception error) when (IsOfStream(error))
        {
            try
            {
                errors.WriteLine($"error: cannot use the standard input or output: {Terminal.Harmless(error.GetBaseException().Message)}");
            }
            catch (Exception again) when (IsOfStream(again))
            {
                // Only the status is left to tell it by.
            }
            return (int)ExitStatus.BadInput;
        }
    }

    /// <summary>A fault in a file is reported with its name where it happens. These are left, as when the output goes to a full disk.</summary>
    private static bool IsOfStream(Exception error) => error is IOException or UnauthorizedAccessException;

    private static int Dispatch(string[] args, TextWriter output, TextWriter errors)
    {
        var root = new Command("symrdv", "Derive, prove, check and design with the mathematics of spacecraft rendezvous.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            new VerifyCommand(),
            new DeriveCommand(),
            new EvalCommand(),
            new CheckCommand(),
            new ConformCommand(),
            new CovarianceCommand(),
            new AuditCommand(),
            new DesignCommand(),
            new SimulateCommand(),
        };

        if (root.Subcommands.FirstOrDefault(command => command.Name == args.FirstOrDefault()) is Verb verb)
            args = Words.WithListsSpread(args, verb.TakesList);

        // Without bundling, -1400,0,0 is a value and not a row of flags.
        var parsed = root.Parse(args, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is not System.CommandLine.Help.HelpAction)
                Words.RefuseStrayOptions(parsed);
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                string name = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
                throw new UsageException(
                    $"{string.Join(' ', parsed.Errors.Select(error => error.Message.ReplaceLineEndings(" ")).Distinct())} See 'symrdv {name}--help'."
                );
            }
            int status = parsed.Invoke(
                new()
                {
                    Output = output,
                    Error = errors,
                    EnableDefaultExceptionHandler = false,
                }
            );
            if (parsed.Action is System.CommandLine.Help.HelpAction)
                output.WriteLine($"Example:\n  symrdv {(parsed.CommandResult.Command as Verb)?.Example ?? "verify"}\n");
            return status;
        }
        catch (Exception error) when (error is InputException or UsageException or UnsupportedException)
        {
            foreach (string line in error.Message.Split('\n'))
                errors.WriteLine($"{(error is UnsupportedException ? "undecided" : "error")}: {Terminal.Harmless(line)}");
            return (int)(error is UnsupportedException ? ExitStatus.Undecided : ExitStatus.BadInput);
        }
    }

    private static int Main(string[] args)
    {
        if (args is ["design", ..])
            Rehearsal.Start();
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = Encoding.UTF8;

        // They hold nothing back, and closing one that could not be written would fail again.
        StreamWriter output = new(Console.OpenStandardOutput()) { AutoFlush = true },
            errors = new(Console.OpenStandardError()) { AutoFlush = true };
        return Run(args, output, errors);
    }
}
