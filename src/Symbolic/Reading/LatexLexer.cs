using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Tokens of LaTeX mathematics, with decoration gone. This part reads characters and scripts, and the other reads commands.</summary>
public sealed partial class LatexLexer
{
    private readonly TexStream stream;
    private readonly List<Token> tokens = [];
    private Spacing before;
    private int bold;

    // Where a command such as \left or \mathbf starts, which belongs to the next token's stretch of source.
    private int? prefixStart;

    private LatexLexer(IReadOnlyList<TexToken> expanded) => stream = TexStream.Over(expanded);

    private Token? Last => tokens.Count > 0 ? tokens[^1] : null;

    /// <summary>Whether a number was just read, perhaps with its power of ten, so that a unit may come next.</summary>
    private bool IsAfterNumber => tokens is [.., { Kind: TokenKind.Number or TokenKind.Unit }] || IsAfterPowerOfTen;

    private bool IsAfterPowerOfTen =>
        tokens is [.., { Text: "10" }, { Text: "^" }, _, _, { Text: "}" }] or [.., { Text: "10" }, { Text: "^" }, _, _, _, { Text: "}" }];

    /// <summary>Whether a comma here is that of "= 7,158.137", and not one of a list.</summary>
    private bool SetsOffThousands =>
        before == Spacing.None
        && tokens is [.., { IsRelation: true }, { Kind: TokenKind.Number } number]
        && !number.Text.Contains('.')
        && stream.Preview(4).TakeWhile(char.IsAsciiDigit).Count() == 3;

    /// <param name="expanded">TeX's tokens, after macro expansion.</param>
    /// <exception cref="InputException">The nesting is past its limit.</exception>
    public static List<Token> Read(IReadOnlyList<TexToken> expanded)
    {
        var lexer = new LatexLexer(expanded);
        while (lexer.stream.Next() is { } token)
        {
            if (token.Text is ['\\', _, ..])
                lexer.Command(token, token.Text[1..]);
            else
                lexer.Character(token);
        }
        return lexer.tokens;
    }

    [GeneratedRegex(@"\\(math[a-z]+|text[a-z]*|rm|it|boldsymbol|bm|left|right|displaystyle|operatorname|[,;:! ])(?![a-z])|[\\{} $~]")]
    private static partial Regex DecorationPattern();

    [GeneratedRegex(@"^(\(|\\\{)\s*(t|0|T|\\tau|\\Delta)[^=]*(\)|\\\})$")]
    private static partial Regex ArgumentListPattern();

    [GeneratedRegex(@"^[eE][-+]?[0-9]+(?![0-9A-Za-z_^])")]
    private static partial Regex DecimalExponentPattern();

    private static string Undecorated(IEnumerable<TexToken> argument) =>
        string.Concat(argument.Select(piece => DecorationPattern().Replace(piece.Text, "")));

    private void Character(TexToken token)
    {
        char c = token.Text[0];
        if (c is ' ' or '~')
            Space(c == '~' ? Spacing.Thin : Spacing.Blank);
        else if (c == '_')
            Subscript(token);
        else if (c == '^')
            Superscript(token);
        else if (char.IsAsciiDigit(c))
            Digit(token);
        else if (char.IsAsciiLetter(c))
            Letter(token);
        else if (c > 127)
            Glyphs.Read(token.Text, 0, glyph => Emit(glyph with { Start = token.Start, End = token.End }));
        else if (c == ',' && SetsOffThousands)
            return;
        else if (c == '}')
            CloseBrace(token);
        else if (
            c == '='
            && Last is { Kind: TokenKind.Symbol, Text: ":" or "<" or ">" or "=" } first
            && (before == Spacing.None || first.Text == ":")
        )
            tokens[^1] = first with { Text = first.Text is "<" or ">" ? first.Text + "=" : "=", Defines = first.Text == ":" };
        else if (c is not ('$' or '`') && !(c == '[' && BracketedUnit(token)))
            Emit(TokenKind.Symbol, token.Text, token);
    }

    private void Digit(TexToken token)
    {
        int joined = 0;
        if (before == Spacing.None && Last is { Kind: TokenKind.Number, Text.Length: < 500 })
            joined = 1;
        else if (before == Spacing.None && Last is { Text: "." } point)
            joined =
                point.Before == Spacing.None
                && tokens is [.., { Kind: TokenKind.Number } whole, _]
                && !whole.Text.AsSpan().ContainsAny(".eE")
                    ? 2
                    : 1;
        else if (
            before == Spacing.Thin
            && Last is { Kind: TokenKind.Number }
            && stream.Preview(2) is [>= '0' and <= '9', >= '0' and <= '9']
        )
            joined = 1;
        if (joined == 0)
        {
            Emit(TokenKind.Number, token.Text, token);
            return;
        }
        string digits = string.Concat(tokens[^joined..].Select(part => part.Text)) + token.Text;
        tokens.RemoveRange(tokens.Count - joined + 1, joined - 1);
        tokens[^1] = tokens[^1] with { Kind = TokenKind.Number, Text = digits, End = token.End };
        before = Spacing.None;
    }

    private void Letter(TexToken token)
    {
        string ahead = IsAfterNumber ? token.Text + stream.Preview(30) : "";
        if (
            Last is { Kind: TokenKind.Number } number
            && before == Spacing.None
            && DecimalExponentPattern().Match(ahead) is { Success: true } exponent
            && (number.Text.Contains('.') || number.Text == "1")
        )
        {
            tokens[^1] = number with { Text = number.Text + exponent.Value, End = Drop(exponent.Length - 1) };
            return;
        }

        // 2s is twice the sine, but 2\,s at the end is two seconds.
        if (
            UnitSpelling.Length(ahead) is > 0 and var length
            && (length > 1 || before >= Spacing.Thin)
            && UnitSpelling.Plain(ahead[..length]) is { } unit
        )
        {
            Emit(TokenKind.Unit, unit, token with { End = Drop(length - 1) });
            return;
        }
        Emit(TokenKind.Name, token.Text, token);
        JoinLetters();
    }

    /// <summary>Passes over characters, and returns where the last of them ends.</summary>
    private int Drop(int count)
    {
        for (int i = 0; i < count; i++)
            stream.Next();
        return stream.Position;
    }

    /// <summary>"sin" typed without its backslash is still the sine.</summary>
    private void JoinLetters()
    {
        foreach (string word in (string[])["sin", "cos", "tan", "exp", "det", "diag", "const", "constant"])
        {
            int start = tokens.Count - (word == "constant" ? 4 : word.Length);
            if (start < 0 || word[^1] != tokens[^1].Text[0] || tokens.Skip(start + 1).Any(letter => letter.Before != Spacing.None))
                continue;
            if (string.Concat(tokens[start..].Select(letter => letter.Text)) != word)
                continue;
            tokens[start] = tokens[start] with { Text = word == "constant" ? "const" : word, End = tokens[^1].End };
            tokens.RemoveRange(start + 1, tokens.Count - start - 1);
            return;
        }
    }

    /// <summary>Braces round nothing, or round one letter or operator as in {\Delta}t and {}={}, group nothing.</summary>
    private void CloseBrace(TexToken token)
    {
        bool isArgument = tokens is [.., { Text: "^" }, _, _];
        if (tokens is [.., { Text: "{" } open, { Kind: TokenKind.Name or TokenKind.Unit } or { Text: "=" or "-" or "+" }] && !isArgument)
        {
            tokens[^2] = tokens[^1] with { Before = open.Before, Start = open.Start, End = token.End };
            tokens.RemoveAt(tokens.Count - 1);
        }
        else if (
            tokens is [.., { Kind: TokenKind.Number }, { Text: "{" }, { Text: "," } comma]
            && stream.Preview(4).TakeWhile(char.IsAsciiDigit).Count() is > 0 and var digits
        )
        {
            // In 398{,}600 the comma sets off thousands; in 1{,}5 and 0{,}001 it is the decimal point.
            tokens.RemoveRange(tokens.Count - 2, 2);
            if (digits != 3 || tokens[^1].Text == "0")
                tokens.Add(comma with { Text = ".", Before = Spacing.None });
        }
        else if (tokens is [.., { Text: "{" }])
        {
            tokens.RemoveAt(tokens.Count - 1);
        }
        else
        {
            Emit(TokenKind.Symbol, "}", token);
        }
    }

    /// <summary>Some authors write a function's argument as its subscript, or as the end of it: x_{(t)}, Φ_{11(t,t_0)}.</summary>
    private void Subscript(TexToken token)
    {
        var argument = stream.Argument();
        var whole = token with { End = stream.Position };
        int open = argument.FindIndex(piece => piece.Text is "(" or "\\{");
        if (open >= 0 && ArgumentListPattern().IsMatch(TexStream.Spell(argument[open..]).Replace("\\right", "").Trim()))
        {
            stream.Push(argument[open..]);
            argument = argument[..open];
        }
        else if (argument is [{ Text: "(" }])
        {
            stream.Push(argument);
            return;
        }
        if (Undecorated(argument) is { Length: > 0 } script)
            Emit(TokenKind.Subscript, script, whole);
    }

    private void Superscript(TexToken token)
    {
        var argument = stream.Argument();
        if (argument is [{ Text: "\\," or "\\!" }])
            argument = stream.Argument();
        string script = Undecorated(argument);
        if (script == "circ")
        {
            Emit(TokenKind.Unit, "°", token with { End = stream.Position });
        }
        else if (Last is { Kind: TokenKind.Unit } unit && UnitSpelling.Plain($"{unit.Text}^{script}") is { } raised)
        {
            tokens[^1] = unit with { Text = raised, End = stream.Position };
        }
        else if (script.Length > 0 && script.Replace("prime", "").Length == 0)
        {
            for (int i = 0; i < script.Length; i += "prime".Length)
                Emit(TokenKind.Symbol, "'", token with { End = stream.Position });
        }
        else if (script.Length > 0)
        {
            Emit(TokenKind.Symbol, "^", token);
            stream.Push(Braced(token, argument));
        }
    }

    /// <summary>A unit in square brackets, as in 6000 [sec].</summary>
    private bool BracketedUnit(TexToken open)
    {
        string ahead = stream.Preview(60);
        int close = ahead.IndexOf(']');
        if (close < 0 || UnitSpelling.Plain(ahead[..close]) is not { } unit || Last is null || Last.IsRelation || Last.IsOperator)
            return false;
        if (unit.Length == 1 && !IsAfterNumber && before < Spacing.Thin)
            return false;
        stream.Until("]");
        Emit(TokenKind.Unit, unit, open with { End = stream.Position });
        return true;
    }

    private List<TexToken> Braced(TexToken owner, List<TexToken> argument) =>
        [new("{", argument.Count > 0 ? argument[0].Start : owner.End, owner.End), .. argument, new("}", owner.Start, stream.Position)];

    private void Space(Spacing width) => before = (Spacing)Math.Max((int)before, (int)width);

    private void Emit(TokenKind kind, string spelt, TexToken source) => Emit(new(kind, spelt, source.Start, source.End));

    private void Emit(Token token)
    {
        tokens.Add(
            token with
            {
                Before = before,
                IsBold = token.IsBold || bold > 0,
                Start = Math.Min(token.Start, prefixStart ?? token.Start),
            }
        );
        (before, prefixStart) = (Spacing.None, null);
    }
}
