namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>\iffalse, \iftrue and the switches that \newif makes. Both branches of any other condition are read.</summary>
internal sealed class TexConditions
{
    private readonly Dictionary<string, bool> switches = new() { ["\\iffalse"] = false, ["\\iftrue"] = true };

    // For each condition that is open, whether it is a known one whose first branch is being read.
    private readonly Stack<bool> open = [];

    /// <summary>Takes a command of a condition, and passes over the branch that is switched off; false for any other command.</summary>
    public bool Take(TexToken command, TexStream stream)
    {
        string name = command.Text;
        if (name == "\\newif")
        {
            switches[TexStream.Spell(stream.Argument())] = false;
        }
        else if (switches.TryGetValue(name, out bool isOn))
        {
            if (isOn || SkipBranch(stream) == "\\else")
                open.Push(isOn);
        }
        else if (name == "\\else" && open.TryPeek(out bool wasOn) && wasOn)
        {
            SkipBranch(stream);
            open.Pop();
        }
        else if (name == "\\fi" && open.Count > 0)
        {
            open.Pop();
        }
        else if (Opens(name))
        {
            open.Push(false);
            return false;
        }
        else
        {
            return Set(name, "true", true) || Set(name, "false", false);
        }
        return true;
    }

    private static bool Opens(string name) =>
        name.StartsWith("\\if", StringComparison.Ordinal) && name is not ("\\iff" or "\\ifthenelse" or "\\iftoggle" or "\\ifbool");

    /// <summary>Passes over tokens up to the \else or \fi that ends a branch, and returns which it was.</summary>
    private static string SkipBranch(TexStream stream)
    {
        int depth = 0;
        while (stream.Next() is { Text: var text })
        {
            if (depth == 0 && text is "\\else" or "\\fi")
                return text;
            depth +=
                Opens(text) ? 1
                : text == "\\fi" ? -1
                : 0;
        }
        throw new InputException("a condition has no \\fi, so the rest is unread");
    }

    private bool Set(string command, string ending, bool value)
    {
        string? name = command.EndsWith(ending, StringComparison.Ordinal) ? "\\if" + command[1..^ending.Length] : null;
        if (name is null || !switches.ContainsKey(name))
            return false;
        switches[name] = value;
        return true;
    }
}
