using System.Globalization;
using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Cuts a stretch of source code into tokens, and notes where its comments are.</summary>
internal sealed partial class CodeLexer(string text, Place range, Language language, List<Place> comments)
{
    private static readonly string[] CommonMarks = ["...", "==", "!=", "<=", ">=", "&&", "||", "+=", "-=", "*=", "/=", "::", "->"];

    private readonly string[] marks = [.. MarksOf(language.Dialect), .. CommonMarks];
    private readonly List<Token> tokens = [];
    private readonly Stack<char> brackets = [];
    private readonly HashSet<string> spellings = [];
    private int at = range.Start;
    private int lineStart = range.Start;
    private short indent;
    private bool startsLine = true;
    private bool followsSpace;
    private bool inDirective;

    private Dialect Dialect => language.Dialect;

    private ReadOnlySpan<char> Rest => text.AsSpan(at, range.End - at);

    private int LineEnd => Rest.IndexOf('\n') is >= 0 and var offset ? at + offset : range.End;

    private bool FollowsValue => tokens.Count > 0 && !startsLine && EndsValue(tokens[^1]);

    public List<Token> Read()
    {
        SkipPrompt();
        while (at < range.End)
        {
            if (text[at] == '\n')
                EndLine();
            else if (char.IsWhiteSpace(text[at]))
                SkipTo(at + 1);
            else if (!SkipContinuation() && !SkipComment())
                ReadToken();
        }
        if (inDirective || !language.HasBraces)
            tokens.Add(new(TokenKind.LineEnd, "\n", range.End, range.End));
        return tokens;
    }

    private static string[] MarksOf(Dialect dialect) =>
        dialect switch
        {
            Dialect.Python => ["**=", "//=", "**", "//", "@=", "%=", "<<", ">>", ":="],
            Dialect.Matlab => [".*", "./", ".^", ".\\", ".'", "~="],
            Dialect.Julia => [".+=", ".-=", ".*=", "./=", "===", "!==", ".*", "./", ".^", ".+", ".-", ".=", "//", "=>", "<:", "|>"],
            Dialect.Fortran => ["**", "=>", "//"],
            Dialect.JavaScript => ["===", "!==", "**=", "**", "=>", "++", "--", "?.", "??", "<<", "%=", "|=", "&=", "^="],
            Dialect.Rust => ["..=", "..", "=>", "<<", "%=", "|=", "&=", "^="],
            _ => ["=>", "++", "--", "<<", "??", "%=", "|=", "&=", "^="],
        };

    private static bool EndsValue(Token token) =>
        token.Kind is TokenKind.Number or TokenKind.Text
        || (token.Kind == TokenKind.Name && token.Text is not ("return" or "case"))
        || token.Closes
        || token.Text is "'" or ".'";

    private static bool IsNamePart(char letter) =>
        char.IsLetterOrDigit(letter)
        || letter is '_' or '$' or '′'
        || char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.OtherNumber;

    [GeneratedRegex(@"^[ \t]*(>>>|\.\.\.:?(?= )|>>|julia>|In \[\d*\]:) ?")]
    private static partial Regex Prompt();

    [GeneratedRegex(@"^\.(and|or|not|eq|ne|lt|le|gt|ge|eqv|neqv|true|false)\.", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FortranOperator();

    private char Peek(int offset) => at + offset < range.End ? text[at + offset] : '\0';

    private void SkipTo(int position)
    {
        at = Math.Min(position, range.End);
        followsSpace = true;
    }

    private void Add(TokenKind kind, int end, string? spelling = null)
    {
        if (startsLine)
            indent = (short)Math.Min(at - lineStart + 7 * text.AsSpan(lineStart, at - lineStart).Count('\t'), short.MaxValue);
        tokens.Add(
            new(kind, spelling ?? Shared(end), at, end)
            {
                FollowsSpace = followsSpace,
                StartsLine = startsLine,
                Indent = indent,
            }
        );
        (at, followsSpace, startsLine) = (end, false, false);
    }

    /// <summary>One string for each spelling, since a large file repeats a few names very often.</summary>
    private string Shared(int end)
    {
        var lookup = spellings.GetAlternateLookup<ReadOnlySpan<char>>();
        if (!lookup.TryGetValue(text.AsSpan(at, end - at), out string? known))
            spellings.Add(known = text[at..end]);
        return known;
    }

    private void EndLine()
    {
        bool endsStatement = !language.HasBraces && brackets.Count == 0 && !startsLine;
        if (endsStatement || inDirective)
            tokens.Add(new(TokenKind.LineEnd, "\n", at, at));
        SkipTo(at + 1);
        (startsLine, inDirective, lineStart) = (true, false, at);
        SkipPrompt();
    }

    private void SkipPrompt()
    {
        if (language.HasBraces || (Dialect == Dialect.Matlab && brackets.Count > 0))
            return;
        foreach (var prompt in Prompt().EnumerateMatches(Rest[..Math.Min(Rest.Length, 40)]))
        {
            lineStart = at += prompt.Length;
            break;
        }
    }

    private bool SkipContinuation()
    {
        bool continues = Dialect switch
        {
            Dialect.Matlab => Rest.StartsWith("..."),
            Dialect.Fortran => text[at] == '&',
            Dialect.Julia => false,
            _ => text[at] == '\\' && text.AsSpan(at + 1, LineEnd - at - 1).IsWhiteSpace(),
        };
        if (!continues)
            return false;
        SkipTo(LineEnd + 1);

        // Fortran allows comment lines, and a second ampersand, before the statement goes on.
        while (Dialect == Dialect.Fortran && at < range.End && (char.IsWhiteSpace(text[at]) || text[at] == '!'))
            SkipTo(text[at] == '!' ? LineEnd : at + 1);
        if (Dialect == Dialect.Fortran && Peek(0) == '&')
            SkipTo(at + 1);
        return true;
    }

    private bool SkipComment()
    {
        int end = CommentEnd();
        if (end < 0)
            return false;
        comments.Add(new(at, end));
        SkipTo(end);
        return true;
    }

    private int CommentEnd()
    {
        if (language.HasBraces && Rest.StartsWith("/*"))
            return After("*/", at + 2);
        if (Dialect == Dialect.Julia && Rest.StartsWith("#="))
            return After("=#", at + 2);
        if (Dialect == Dialect.Matlab && startsLine && Rest.StartsWith("%{") && text.AsSpan(at + 2, LineEnd - at - 2).IsWhiteSpace())
            return After("%}", at + 2);
        bool isMagic = Dialect == Dialect.Python && startsLine && brackets.Count == 0 && text[at] is '%' or '!' or '?';
        bool isOctaveComment = Dialect == Dialect.Matlab && text[at] == '#';
        return isMagic || isOctaveComment || Rest.StartsWith(language.LineComment) ? LineEnd : -1;
    }

    private int After(string closer, int from) =>
        text.IndexOf(closer, from, range.End - from, StringComparison.Ordinal) is >= 0 and var found ? found + closer.Length : range.End;

    private void ReadToken()
    {
        char first = text[at];
        if (first == '#' && startsLine && language.HasPreprocessor)
        {
            inDirective = true;
            Add(TokenKind.Directive, at + 1);
        }
        else if (char.IsAsciiDigit(first) || (first == '.' && char.IsAsciiDigit(Peek(1)) && (followsSpace || !FollowsValue)))
        {
            Add(TokenKind.Number, NumberEnd());
        }
        else if (IsNamePart(first))
        {
            ReadName();
        }
        else if (TextEnd() is > 0 and var end)
        {
            Add(TokenKind.Text, end, text[(at + 1)..Math.Clamp(end - 1, at + 1, at + 40)]);
        }
        else
        {
            ReadMark();
        }
    }

    private void ReadName()
    {
        int length = 1;
        while (IsNamePart(Peek(length)) || (Dialect == Dialect.Julia && Peek(length) == '!' && Peek(length + 1) != '='))
            length++;
        bool prefixesText = Dialect is Dialect.Python or Dialect.CSharp && length <= 2 && Peek(length) is '"' or '\'';
        if (prefixesText && text[at..(at + length)].All("rbfuRBFU$".Contains))
            SkipTo(at + length);
        else
            Add(TokenKind.Name, at + length, Dialect == Dialect.Fortran ? Shared(at + length).ToLowerInvariant() : null);
    }

    private void ReadMark()
    {
        if (Dialect == Dialect.Fortran && ReadFortranMark())
            return;
        foreach (string mark in marks)
        {
            if (mark[0] == text[at] && Rest.StartsWith(mark))
            {
                Add(TokenKind.Mark, at + mark.Length, mark);
                return;
            }
        }
        if (text[at] is '(' or '[' or '{')
            brackets.Push(text[at]);
        else if (text[at] is ')' or ']' or '}')
            brackets.TryPop(out _);
        Add(TokenKind.Mark, at + 1);
    }

    private bool ReadFortranMark()
    {
        if (Rest.StartsWith("(/") && Peek(2) is not (')' or '=' or '/'))
        {
            brackets.Push('/');
            Add(TokenKind.Mark, at + 2, "[");
            return true;
        }
        if (Rest.StartsWith("/)") && brackets.TryPeek(out char open) && open == '/')
        {
            brackets.Pop();
            Add(TokenKind.Mark, at + 2, "]");
            return true;
        }
        foreach (var match in FortranOperator().EnumerateMatches(Rest[..Math.Min(Rest.Length, 8)]))
        {
            string word = Shared(at + match.Length).Trim('.').ToLowerInvariant();
            Add(word is "true" or "false" ? TokenKind.Name : TokenKind.Mark, at + match.Length, word);
            return true;
        }
        return false;
    }
}
