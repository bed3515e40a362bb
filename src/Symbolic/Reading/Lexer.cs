using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Tokens of mathematics in plain text, as people type it and as algebra systems print it.</summary>
internal sealed partial class Lexer(string text)
{
    private static readonly string[] Pairs = ["**", "<=", ">=", "==", "!=", "~=", ":=", "<<", ">>", "->", "=>", "+=", "-="];

    private readonly List<Token> tokens = [];
    private Spacing before;
    private int at;

    /// <summary>Whether the text is sentences, in which most words are no names and #, % and // start no comment.</summary>
    public bool IsProse { get; init; }

    /// <summary>Whether the text is known to be mathematics alone, so that no name is taken for a unit or a word of a sentence.</summary>
    public bool IsMathematics { get; init; }

    /// <summary>Whether a name runs on through digits and underscores, as in a program.</summary>
    public bool HasWholeNames { get; init; }

    public List<Token> Read(int start, int end)
    {
        for (at = start; at < end;)
        {
            var rest = text.AsSpan(at, end - at);
            if (Ignored(rest) is > 0 and var skipped)
                (at, before) = (at + skipped, Spacing.Blank);
            else if (Length(NumberPattern(), rest) is > 0 and var digits)
                Take(TokenKind.Number, digits, string.Concat(rest[..digits].ToString().Where(c => c != ',' && !char.IsWhiteSpace(c))));
            else if (!IsMathematics && Unit(rest) is var (unit, length))
                Take(TokenKind.Unit, length, unit);
            else if (HasWholeNames && Length(WholeNamePattern(), rest) is > 0 and var whole)
                Take(TokenKind.Name, whole);
            else if (char.IsAsciiLetter(rest[0]))
                Word(rest);
            else
                Symbol(rest);
        }
        return tokens;
    }

    private static int Length(Regex pattern, ReadOnlySpan<char> rest)
    {
        var matches = pattern.EnumerateMatches(rest);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    /// <summary>Only before a unit can a comma or a space be told to group thousands.</summary>
    [GeneratedRegex(
        @"^([0-9]{1,3}([,\p{Zs}][0-9]{3})+(\.[0-9]+)?(?=\p{Zs}?(km|kg|m\b|s\b))|[0-9]+(\.[0-9]+|\.(?=[*/]))?|\.[0-9]+)([eE][+-]?[0-9]+)?"
    )]
    private static partial Regex NumberPattern();

    [GeneratedRegex(@"^(_(\{[^{}\n]{1,40}\}|\([^()\n]{1,40}\)|[\p{L}0-9]+(_[\p{L}0-9]+)*)|[0-9]+((dd?ot|dd?)(?![A-Za-z]))?)")]
    private static partial Regex SubscriptPattern();

    [GeneratedRegex(
        @"^(?i:where|with|and|provided|assume|let|for|then|hence|thus|so|if|is|of|to|in|as|by|we|or|an|be|on|it|the|are|gives?|when|here)$"
    )]
    private static partial Regex LinkingWordPattern();

    [GeneratedRegex(@"^[ \t]+\p{L}{2}|^[:,.]( |$)")]
    private static partial Regex MoreWordsPattern();

    [GeneratedRegex(@"^[A-Za-z]([A-Za-z0-9]|_(?![{(]))*")]
    private static partial Regex WholeNamePattern();

    [GeneratedRegex(@"^d2(?<name>[A-Za-z])\s?/\s?dt\^?2")]
    private static partial Regex LeibnizPattern();

    /// <summary>The length of the white space, comment or line continuation that comes next.</summary>
    private int Ignored(ReadOnlySpan<char> rest)
    {
        if (char.IsWhiteSpace(rest[0]) || (IsProse && rest[0] is '#' or '%'))
            return 1;
        if (rest[0] is '#' or '%' || rest.StartsWith("//"))
            return rest.IndexOf('\n') is >= 0 and var found ? found : rest.Length;
        return rest.StartsWith("\\\n") ? 2 : 0;
    }

    private (string Unit, int Length)? Unit(ReadOnlySpan<char> rest)
    {
        bool isAfterNumber = tokens is [.., { Kind: TokenKind.Number }] or [.., { Text: "10" }, { Text: "^" }, _, _, _, { Text: "}" }];
        if (
            rest[0] == '['
            && before != Spacing.None
            && tokens is [.., { IsRelation: false, IsOperator: false }]
            && rest.IndexOf(']') is > 1 and var close
        )
            return UnitSpelling.Plain(rest[1..close].ToString()) is { } bracketed ? (bracketed, close + 1) : null;
        if (!isAfterNumber || UnitSpelling.Length(rest) is not (> 0 and var length))
            return null;

        // In "4 c + 2 s" the s is a sine; a number of seconds stands alone after its equals sign.
        bool standsAlone =
            tokens is [_] or [.., { IsRelation: true }, _] or [.., { IsRelation: true }, { Text: "-" }, { Text.Length: > 1 }]
            && before != Spacing.None;
        return (length > 1 || standsAlone) && UnitSpelling.Plain(rest[..length].ToString()) is { } unit ? (unit, length) : null;
    }

    private void Word(ReadOnlySpan<char> rest)
    {
        int letters = 1;
        while (letters < rest.Length && char.IsAsciiLetter(rest[letters]))
            letters++;
        string word = rest[..letters].ToString();
        if (LeibnizPattern().Match(rest[..Math.Min(rest.Length, 12)].ToString()) is { Success: true } second)
        {
            // d2x/dt2
            Take(TokenKind.Name, second.Length, second.Groups["name"].Value);
            tokens.AddRange(Enumerable.Repeat(tokens[^1] with { Kind = TokenKind.Symbol, Text = "\u0307", Before = Spacing.None }, 2));
            return;
        }
        if (word is "rr" or "rv" or "vr" or "vv" && before == Spacing.None && tokens is [.., { Text: "Phi" }])
            Take(TokenKind.Subscript, letters);
        else if (IsWordOfText(word, rest[letters..]))
            Take(TokenKind.Prose, letters);
        else
            Take(TokenKind.Name, letters, Respelt(word, rest[letters..]));
        if (!Vocabulary.IsFunction(word))
            Subscript(rest[letters..]);
    }

    private static string Respelt(string word, ReadOnlySpan<char> after) =>
        word switch
        {
            "phi" when after is ['(', ..] => "Phi",
            "constant" => "const",
            "Sin" or "Cos" or "Tan" or "Exp" or "Sqrt" when after is ['[', ..] => word.ToLowerInvariant(),
            "arctan" or "arcsin" or "arccos" => "a" + word[3..],
            _ => word,
        };

    private bool IsWordOfText(string word, ReadOnlySpan<char> after)
    {
        if (
            after is ['_' or '[' or (>= '0' and <= '9'), ..]
            || Vocabulary.IsFunction(word)
            || Greek.IsName(word)
            || word is "const" or "constant"
        )
            return false;
        if (LinkingWordPattern().IsMatch(word))
            return !(IsMathematics && tokens is [.., { IsOperator: true } or { IsRelation: true }]);
        if (IsMathematics)
            return false;
        if (
            tokens is [.., { IsOperator: true } or { IsRelation: true }]
            && !(IsProse && tokens[^1].Text is "-" or "/" && tokens is [.., { Kind: TokenKind.Prose }, _])
        )
            return IsProse && word.Length > 2 && MoreWordsPattern().IsMatch(after) && after[0] is ' ';
        bool isAmongWords = tokens is [.., { Kind: TokenKind.Prose }] || MoreWordsPattern().IsMatch(after) || after is [] or [')', ..];
        return word.Length > 3 && isAmongWords && after.TrimStart() is not ['=' or '*' or '^', ..] && StateName.Of(new(word)) is null;
    }

    private void Subscript(ReadOnlySpan<char> rest)
    {
        if (Length(SubscriptPattern(), rest) is not (> 0 and var length))
            return;
        var script = rest[..length] is ['_', '{' or '(', .. var inner, _] ? inner : rest[..length].TrimStart('_');
        Take(TokenKind.Subscript, length, script.ToString().Replace(" ", ""));
    }

    private void Symbol(ReadOnlySpan<char> rest)
    {
        int start = at;
        if (rest[0] == '_')
            Subscript(rest);
        else if (rest[0] > 127 || rest[0] == '"')
            at = Glyphs.Read(text, at, Emit);
        if (at == start)
            Operator(rest);
        else if (
            tokens is [.., { Kind: TokenKind.Name, Text: not "sqrt" } or { Text: "\u0307" }]
            || (tokens is [.., { Text: "'" }] && rest[0] > 127)
        )
            Subscript(rest[Math.Min(at - start, rest.Length)..]);
    }

    private void Operator(ReadOnlySpan<char> rest)
    {
        if (rest.StartsWith("..."))
        {
            Take(TokenKind.Name, 3, "…");
            return;
        }
        string pair = rest[..Math.Min(2, rest.Length)].ToString();
        string spelt = pair switch
        {
            "==" or ":=" => "=",
            "**" => "^",
            "~=" => "≈",
            "<<" or ">>" => pair[..1],
            "->" or "+=" or "-=" => "→",
            "=>" => Token.Implies,
            ['@', ..] => "*",
            _ => Pairs.Contains(pair) ? pair : pair[..1],
        };
        int length = Pairs.Contains(pair) ? 2 : 1;
        Emit(new(TokenKind.Symbol, spelt, at, at + length) { Defines = pair == ":=" });
        at += length;
    }

    private void Take(TokenKind kind, int length, string? spelt = null)
    {
        Emit(new(kind, spelt ?? text.Substring(at, length), at, at + length));
        at += length;
    }

    private void Emit(Token token)
    {
        tokens.Add(token with { Before = before });
        before = Spacing.None;
    }
}
