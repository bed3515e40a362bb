using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Tokens of plain text and of source code. A line end is the symbol "\n".</summary>
internal sealed partial class Lexer(string text, Dialect dialect)
{
    private static readonly string[] Pairs =
    [
        "**",
        "<=",
        ">=",
        "==",
        "!=",
        "~=",
        ":=",
        "+=",
        "-=",
        "*=",
        "/=",
        "<<",
        "::",
        "->",
        "=>",
        ".*",
        "./",
        ".^",
        ".'",
        "++",
        "--",
        "//",
    ];

    private readonly List<Token> tokens = [];
    private Spacing before;
    private int at;

    public List<Token> Read(int start, int end)
    {
        for (at = start; at < end;)
        {
            var rest = text.AsSpan(at, end - at);
            if (Ignored(rest) is > 0 and var skipped)
                (at, before) = (at + skipped, Spacing.Blank);
            else if (Length(NumberPattern(), rest) is > 0 and var digits)
                Number(rest, digits);
            else if (dialect == Dialect.Plain ? char.IsAsciiLetter(rest[0]) : char.IsLetter(rest[0]) || rest[0] == '_')
                Word(rest);
            else if (dialect == Dialect.Plain)
                PlainSymbol(rest);
            else if (IsQuote(rest))
                Take(TokenKind.Prose, Quoted(rest));
            else
                Operator(rest);
        }
        return tokens;
    }

    private static int Length(Regex pattern, ReadOnlySpan<char> rest)
    {
        var matches = pattern.EnumerateMatches(rest);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    private static int Through(ReadOnlySpan<char> rest, int from, string closer) =>
        rest[from..].IndexOf(closer) is >= 0 and var found ? from + found + closer.Length : rest.Length;

    private static int RestOfLine(ReadOnlySpan<char> rest) => rest.IndexOf('\n') is >= 0 and var found ? found : rest.Length;

    private static int Quoted(ReadOnlySpan<char> rest)
    {
        if (rest.StartsWith("\"\"\"") || rest.StartsWith("'''"))
            return Through(rest, 3, rest[..3].ToString());
        int i = 1;
        while (i < rest.Length && rest[i] != rest[0] && rest[i] != '\n')
            i += rest[i] == '\\' ? 2 : 1;
        return Math.Min(i < rest.Length && rest[i] == rest[0] ? i + 1 : i, rest.Length);
    }

    [GeneratedRegex(@"^([0-9]+(\.(?![*/^.])[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    private static partial Regex NumberPattern();

    [GeneratedRegex(@"^(_(\{[^{}\n]{1,40}\}|\([^()\n]{1,40}\)|[A-Za-z0-9]+(_[A-Za-z0-9]+)*)|[0-9]+)")]
    private static partial Regex SubscriptPattern();

    [GeneratedRegex(@"^\w+(<[\w ,:]{1,60}>)?")]
    private static partial Regex IdentifierPattern();

    /// <summary>The length of the white space, comment or line continuation that comes next.</summary>
    private int Ignored(ReadOnlySpan<char> rest) =>
        (dialect, rest[0]) switch
        {
            (_, '\n') => 0,
            _ when char.IsWhiteSpace(rest[0]) => 1,
            (Dialect.Matlab, '%') when rest.StartsWith("%{\n") => Through(rest, 2, "%}"),
            (_, '#') or (Dialect.Plain or Dialect.Matlab, '%') => RestOfLine(rest),
            (Dialect.Plain or Dialect.CFamily, '/') when rest.StartsWith("//") => RestOfLine(rest),
            (Dialect.CFamily, '/') when rest.StartsWith("/*") => Through(rest, 2, "*/"),
            (Dialect.Matlab, '.') when rest.StartsWith("...") => Through(rest, 3, "\n"),
            (_, '\\') when rest.StartsWith("\\\n") => 2,
            _ => 0,
        };

    /// <summary>In MATLAB an apostrophe right after a value transposes it.</summary>
    private bool IsQuote(ReadOnlySpan<char> rest) =>
        rest[0] == '"'
        || (
            rest[0] == '\''
            && !(
                dialect == Dialect.Matlab
                && before == Spacing.None
                && tokens is [.., { Kind: TokenKind.Name or TokenKind.Number } or { Depth: < 0 } or { Text: "'" }]
            )
        );

    private void Number(ReadOnlySpan<char> rest, int length)
    {
        // In prose, "= 1." ends with a full stop.
        if (dialect == Dialect.Plain && rest[length - 1] == '.')
            length--;
        string digits = rest[..length].ToString();
        if (dialect == Dialect.CFamily && rest[length..] is ['f' or 'F' or 'd' or 'D' or 'L' or 'l', ..] suffix)
            (digits, length) = (digits + (digits.All(char.IsDigit) && suffix[0] is not ('L' or 'l') ? ".0" : ""), length + 1);
        Take(TokenKind.Number, length, digits);
    }

    private void Word(ReadOnlySpan<char> rest)
    {
        if (dialect != Dialect.Plain)
        {
            int length = Math.Max(1, Length(IdentifierPattern(), rest));
            Take(TokenKind.Name, dialect != Dialect.CFamily && rest[..length].IndexOf('<') is > 0 and var angle ? angle : length);
            return;
        }
        int letters = 1;
        while (letters < rest.Length && char.IsAsciiLetter(rest[letters]))
            letters++;
        string word = rest[..letters].ToString();
        if (word is "rr" or "rv" or "vr" or "vv" && before == Spacing.None && tokens is [.., { Text: "Phi" }])
            Take(TokenKind.Subscript, letters);
        else
            Take(
                word is "where" or "with" or "and" or "provided" or "assume" or "let" ? TokenKind.Prose : TokenKind.Name,
                letters,
                rest.StartsWith("phi(") ? "Phi" : null
            );
        if (!Vocabulary.IsFunction(word))
            Subscript(rest[letters..]);
    }

    private void Subscript(ReadOnlySpan<char> rest)
    {
        if (Length(SubscriptPattern(), rest) is > 0 and var length)
            Take(
                TokenKind.Subscript,
                length,
                (rest[..length] is ['_', '{' or '(', .. var inner, _] ? inner : rest[..length].TrimStart('_')).ToString().Replace(" ", "")
            );
    }

    private void PlainSymbol(ReadOnlySpan<char> rest)
    {
        int start = at;
        if (rest[0] == '_')
            Subscript(rest);
        else if (rest[0] > 127 || rest[0] == '"')
            at = Glyphs.Read(text, at, Emit);
        if (at == start)
            Operator(rest);
        else if (tokens[^1] is { Kind: TokenKind.Name, Text: not "sqrt" } || (tokens[^1].Is("'") && rest[0] > 127))
            Subscript(rest[Math.Min(at - start, rest.Length)..]);
    }

    private void Operator(ReadOnlySpan<char> rest)
    {
        string pair = rest[..Math.Min(2, rest.Length)].ToString();
        bool joined =
            Pairs.Contains(pair)
            && (pair is not ("++" or "--") || dialect == Dialect.CFamily)
            && (pair[0] != '.' || dialect == Dialect.Matlab);
        Take(
            TokenKind.Symbol,
            joined ? 2 : 1,
            !joined
                ? null
                : pair switch
                {
                    "::" or "->" when dialect == Dialect.CFamily => ".",
                    "==" or ":=" when dialect == Dialect.Plain => "=",
                    "**" when dialect == Dialect.Plain => "^",
                    "~=" => dialect == Dialect.Plain ? "≈" : "!=",
                    ".'" => "'",
                    _ => pair,
                }
        );
    }

    private void Take(TokenKind kind, int length, string? spelt = null)
    {
        Emit(kind, spelt ?? text.Substring(at, length), at + length);
        at += length;
    }

    private void Emit(TokenKind kind, string spelt, int end)
    {
        tokens.Add(new(kind, spelt, at, end) { Before = before });
        before = Spacing.None;
    }
}
