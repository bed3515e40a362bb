namespace SymbolicRendezvous.Verification;

internal enum CodeMark
{
    Statement,

    /// <summary>A function starts; the tokens are its header.</summary>
    Function,

    /// <summary>A branch or loop starts.</summary>
    Branch,

    /// <summary>A block that always runs, or a class, starts.</summary>
    Block,

    End,
}

/// <summary>Cuts source code into statements and the starts and ends of blocks, which is all that differs between the languages.</summary>
internal static class CodeStatements
{
    private static readonly HashSet<string> Branches =
    [
        "if",
        "elif",
        "elseif",
        "else",
        "for",
        "foreach",
        "parfor",
        "while",
        "do",
        "switch",
        "case",
        "otherwise",
        "except",
        "catch",
        "match",
    ];

    public static IEnumerable<(CodeMark Mark, List<Token> Tokens)> Of(List<Token> tokens, Dialect dialect, SourceText source) =>
        dialect switch
        {
            Dialect.Python => Python(tokens, source),
            Dialect.Matlab => Matlab(tokens),
            _ => Braces(tokens.FindAll(token => !token.Is("\n"))),
        };

    private static IEnumerable<(CodeMark, List<Token>)> Python(List<Token> tokens, SourceText source)
    {
        var indents = new Stack<int>();
        foreach (
            var line in tokens
                .SplitAt(token => token.Is("\n"))
                .Select(line => line.FindAll(token => !token.Is("\n")))
                .Where(line => line.Count > 0)
        )
        {
            int indent = line[0].Start - source.StartOf(source.LineOf(line[0].Start));
            for (; indents.TryPeek(out int open) && indent <= open; indents.Pop())
                yield return (CodeMark.End, []);
            var body = line;
            string word = line[0].Text;
            if (
                line.SplitAt(token => token.Is(":")) is [var header, _, ..]
                && (Branches.Contains(word) || word is "def" or "async" or "class" or "with" or "try" or "finally")
            )
            {
                indents.Push(indent);
                yield return (
                    word is "def" or "async" ? CodeMark.Function
                    : Branches.Contains(word) && !header.Any(token => token.Text == "__name__") ? CodeMark.Branch
                    : CodeMark.Block,
                    header
                );
                body = line[(header.Count + 1)..];
            }
            foreach (var statement in body.SplitAt(token => token.Is(";")))
                yield return (CodeMark.Statement, statement);
        }
    }

    private static IEnumerable<(CodeMark, List<Token>)> Matlab(List<Token> tokens)
    {
        foreach (
            var statement in tokens
                .SplitAt(token => token.Is("\n") || token.Is(";") || token.Is(","))
                .Where(statement => statement.Count > 0)
        )
        {
            string word = statement[0].Kind == TokenKind.Name ? statement[0].Text : "";
            bool ends =
                statement.Count == 1
                && word is "end" or "endif" or "endfor" or "endwhile" or "endfunction" or "endswitch" or "end_try_catch";
            if (ends || word is "else" or "elseif" or "catch" or "case" or "otherwise")
                yield return (CodeMark.End, []);
            if (ends)
                continue;
            yield return (
                word == "function" ? CodeMark.Function
                : Branches.Contains(word) ? CodeMark.Branch
                : word is "try" or "classdef" or "methods" or "properties" or "arguments" ? CodeMark.Block
                : CodeMark.Statement,
                statement
            );
            if (word == "else")
                yield return (CodeMark.Statement, statement[1..]);
        }
    }

    private static IEnumerable<(CodeMark, List<Token>)> Braces(List<Token> tokens)
    {
        List<Token> current = [];
        int depth = 0,
            headers = 0;
        var headersOfBlocks = new Stack<int>();
        foreach (var token in tokens)
        {
            bool isValue = depth > 0 || (token.Is("{") && IsInitialiser(current));
            if (isValue || token.Kind != TokenKind.Symbol || token.Text is not (";" or "{" or "}" or "=>"))
            {
                current.Add(token);
                depth = Math.Max(0, depth + token.Depth);

                // A branch's header ends with its bracket, whether or not braces follow.
                if (
                    depth > 0
                    || !Branches.Contains(current[0].Text)
                    || !(token.Is(")") || token.Is(":") || current is [{ Text: "else" or "do" }])
                )
                    continue;
                yield return (CodeMark.Branch, current);
                (current, headers) = ([], headers + 1);
                continue;
            }

            if (token.Text is "{" or "=>")
                yield return (
                    current.Any(part => part.Is("(")) && current[0].Text is not ("using" or "lock" or "fixed")
                        ? CodeMark.Function
                        : CodeMark.Block,
                    current
                );
            else
                yield return (CodeMark.Statement, current);
            current = token.Is("=>") ? [token with { Kind = TokenKind.Name, Text = "return" }] : [];
            if (token.Is("{"))
                headersOfBlocks.Push(headers + 1);
            for (
                int i =
                    token.Is(";") ? headers
                    : token.Is("}") && headersOfBlocks.TryPop(out int open) ? open
                    : 0;
                i > 0;
                i--
            )
                yield return (CodeMark.End, []);
            headers = token.Is("=>") ? headers + 1 : 0;
        }
        yield return (CodeMark.Statement, current);
    }

    private static bool IsInitialiser(List<Token> before) =>
        before.Count > 0
        && !before.Any(token => token.Text is "class" or "struct" or "namespace" or "enum" or "interface" or "record" or "extern")
        && (
            before[0].Text == "return"
            || before.SplitAt(token => token.Is("=")).Count > 1
            || (
                before.Count > 1
                && !before.Any(token => token.Is("("))
                && char.IsLower(before[^1].Text[0]) | before[^2].Text.Contains("Matrix", StringComparison.Ordinal)
            )
        );
}
