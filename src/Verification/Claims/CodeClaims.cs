namespace SymbolicRendezvous.Verification;

/// <summary>Follows the blocks of a source file, with one <see cref="CodeFunction"/> for each function and one for the rest.</summary>
internal sealed class CodeClaims(CheckedFile file, Dialect dialect)
{
    public void Read(int start, int end)
    {
        var function = new CodeFunction(file, dialect, null, []);
        var open = new Stack<(CodeFunction Function, object Block)>();
        object block = function;
        foreach (var (mark, tokens) in CodeStatements.Of(new Lexer(file.Source.Text, dialect).Read(start, end), dialect, file.Source))
        {
            // A MATLAB function needs no end; the next one ends it.
            if (mark == CodeMark.Function && dialect == Dialect.Matlab && open.Count > 0 && open.Peek().Function != function)
                Close();
            if (mark == CodeMark.End)
                Close();
            else if (mark != CodeMark.Statement)
                open.Push((function, block));
            else if (tokens.Count > 0)
                file.Guard(tokens[0].Start, () => function.Run(tokens, block));

            if (open.Count > InputLimits.Nesting)
                throw InputLimits.Exceeded($"{file.Source.Locate(tokens.FirstOrDefault()?.Start ?? start)}: nesting", InputLimits.Nesting);
            if (mark == CodeMark.Function)
                block = function = new(file, dialect, function, tokens);
            if (mark == CodeMark.Branch)
                block = new object();
        }
        while (open.Count > 0)
            Close();
        function.Finish();

        void Close()
        {
            if (!open.TryPop(out var outer))
                return;
            if (outer.Function != function)
                function.Finish();
            (function, block) = outer;
        }
    }
}
