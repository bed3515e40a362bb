using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic.Syntax;

// Commands and environments. One that is not known stays as a symbol, which makes its formula unreadable.
public sealed partial class LatexLexer
{
    private const string EndOfBold = "\\@endbold";

    [GeneratedRegex(@"^\s*-?[0-9.]+\s*(pt|ex|em|mm|cm|in|\\[a-z]+)\s*$")]
    private static partial Regex LengthPattern();

    [GeneratedRegex(@"^(?i:const(ant)?|cst|cte)\.?$")]
    private static partial Regex ConstantPattern();

    private static List<TexToken> Made(TexToken place, params string[] texts) =>
        [.. texts.Select(text => new TexToken(text, place.Start, place.End))];

    private void Command(TexToken token, string name)
    {
        switch (name)
        {
            case "," or ";" or ":" or " " or "\n" or "\t" or ">" or "enspace" or "thinspace" or "medspace" or "thickspace" or "space":
                Space(Spacing.Thin);
                break;
            case "quad" or "qquad":
                Space(Spacing.Wide);
                break;
            case "hspace":
                stream.Accept("*");
                Space(stream.Argument() is [{ Text: "-" }, ..] ? Spacing.None : Spacing.Wide);
                break;
            case "\\":
                RowBreak(token);
                break;
            case "frac" or "dfrac" or "tfrac" or "cfrac" or "nicefrac" or "sfrac":
                Emit(TokenKind.Symbol, "frac", token);
                stream.Push([.. NextBraced(token), .. NextBraced(token)]);
                break;
            case "over":
                Emit(TokenKind.Symbol, "over", token);
                break;
            case "dv" or "odv" or "pdv":
                Leibniz(token, name == "pdv" ? "\\partial" : "d");
                break;
            case "sqrt":
                var degree = stream.Optional();
                Emit(degree is null ? TokenKind.Name : TokenKind.Symbol, degree is null ? "sqrt" : "root", token);
                stream.Push([.. degree is null ? [] : Braced(token, degree), .. NextBraced(token)]);
                break;
            case "int" or "sum" or "prod" or "lim" or "min" or "max" or "sup" or "inf" or "argmin" or "argmax":
                BigOperator(token, name);
                break;
            case "abs" or "norm":
                stream.Accept("*");
                var bar = Made(token, name == "abs" ? "|" : "\\|");
                stream.Push([.. bar, .. stream.Argument(), .. bar]);
                break;
            case "left" or "right" or "mleft" or "mright":
                prefixStart = stream.Accept(".") ? prefixStart : token.Start;
                break;
            case "begin" or "end":
                Environment(token, name == "begin");
                break;
            case "alert" or "only" or "uncover" or "visible" or "onslide":
                if (stream.Accept("<"))
                    stream.Until(">");
                break;
            case "qty" when stream.Preview(2).TrimStart() is ['(' or '[', ..]:
                break;
            case "pmatrix" or "bmatrix" or "matrix" or "mqty" or "pmqty" or "bmqty":
                Emit(TokenKind.Symbol, "begin", token);
                stream.Push([.. stream.Optional() ?? stream.Argument(), new("\\@endmatrix", token.Start, stream.Position)]);
                break;
            case "@endmatrix":
                Emit(TokenKind.Symbol, "end", token);
                break;
            case "text" or "textrm" or "textit" or "textbf" or "textsf" or "texttt" or "textnormal" or "emph" or "mbox" or "hbox":
            case "intertext" or "shortintertext" or "mathrm" or "mathit" or "operatorname":
                Text(token, name);
                break;
            case "mathcal" or "mathscr" or "mathfrak":
                string letter = Undecorated(stream.Argument());
                Emit(TokenKind.Name, letter == "O" ? letter : "cal" + letter, token with { End = stream.Position });
                break;
            case "SI" or "qty" or "si" or "unit" or "num" or "ang":
                Quantity(token, name);
                break;
            case "label" or "tag":
                stream.Accept("*");
                tokens.Add(new(TokenKind.Label, TexStream.Spell(stream.Argument()).Trim(), token.Start, stream.Position));
                break;
            case "cancelto" or "replaced":
                var worth = Braced(token, stream.Argument());
                stream.Argument();
                stream.Push(worth);
                break;
            case "underbrace" or "overbrace" or "cancel":
                Annotated(token);
                break;
            case "displaybreak" or "pagebreak" or "nopagebreak" or "linebreak" or "nolinebreak":
                stream.Optional();
                break;
            case "setlength" or "resizebox" or "fcolorbox":
                stream.Argument();
                stream.Argument();
                break;
            case "forall" or "exists" or "land" or "wedge" or "eqref" or "ref":
                Emit(TokenKind.Prose, name.EndsWith("ref", StringComparison.Ordinal) ? TexStream.Spell(stream.Argument()) : name, token);
                break;
            case "@endbold":
                bold--;
                if (Last is { } inner && inner.End < token.End)
                    tokens[^1] = inner with { End = token.End };
                break;
            default:
                Tabulated(token, name);
                break;
        }
    }

    private void Tabulated(TexToken token, string name)
    {
        if (LatexCommands.IgnoredWithArgument.Contains(name))
        {
            stream.Accept("*");
            stream.Argument();
        }
        else if (LatexCommands.Bold.Contains(name))
        {
            bold++;
            prefixStart ??= token.Start;
            var argument = stream.Argument();
            if (argument is [{ Text: "\\Delta" or "\\delta" }] && name == "bf")
                argument.AddRange(stream.Argument());
            stream.Push([.. argument, new(EndOfBold, token.Start, stream.Position)]);
        }
        else if (LatexCommands.Defining.Contains(name))
            Emit(new(TokenKind.Symbol, "=", token.Start, token.End) { Defines = true });
        else if (LatexCommands.Symbols.TryGetValue(name, out string? symbol))
            Emit(TokenKind.Symbol, symbol, token);
        else if (LatexCommands.Names.TryGetValue(name, out string? spelt))
            Emit(TokenKind.Name, spelt, token);
        else if (name.StartsWith("var", StringComparison.Ordinal) && Greek.IsName(name[3..]))
            Emit(TokenKind.Name, name[3..], token);
        else if (Greek.IsName(name) || Vocabulary.IsFunction(name))
            Emit(TokenKind.Name, name, token);
        else if (name == "degree")
            Emit(TokenKind.Unit, "°", token);
        else if (!LatexCommands.Ignored.Contains(name))
            Emit(TokenKind.Symbol, token.Text, token);
    }

    private List<TexToken> NextBraced(TexToken owner) => Braced(owner, stream.Argument());

    private void RowBreak(TexToken token)
    {
        stream.Accept("*");
        if (stream.Optional() is { } inside && !LengthPattern().IsMatch(TexStream.Spell(inside)))
            stream.Push([token with { Text = "[" }, .. inside, new("]", stream.Position - 1, stream.Position)]);
        Emit(TokenKind.Symbol, Token.RowBreak, token);
    }

    /// <summary>\dv[2]{x}{t} and \dv{t}, as the fraction that they print.</summary>
    private void Leibniz(TexToken token, string d)
    {
        List<TexToken> power = stream.Optional() is { } order
            ? [.. Made(token, "^"), .. Braced(token, order[(order.FindIndex(piece => piece.Text == "=") + 1)..])]
            : [];
        var first = stream.Argument();
        var second = stream.Accept("{") ? stream.Until("}") : null;
        stream.Push([
            .. Made(token, "\\frac"),
            .. Braced(token, [.. Made(token, d), .. power, .. second is null ? [] : first]),
            .. Braced(token, [.. Made(token, d), .. second ?? first, .. power]),
        ]);
    }

    /// <summary>An integral's limits follow it as two groups. Those of a sum or a limit are kept only as a subscript.</summary>
    private void BigOperator(TexToken token, string name)
    {
        List<TexToken>? lower = null;
        List<TexToken>? upper = null;
        stream.Accept("\\limits");
        for (int i = 0; i < 2; i++)
        {
            if (stream.Accept("_"))
                lower = stream.Argument();
            else if (stream.Accept("^"))
                upper = stream.Argument();
        }
        bool isDefinite = name == "int" && lower is not null && upper is not null;
        Emit(
            TokenKind.Symbol,
            isDefinite ? "integral"
                : name == "int" ? "antiderivative"
                : "big",
            token
        );
        if (isDefinite)
            stream.Push([.. Braced(token, lower!), .. Braced(token, upper!)]);
        else if (name != "int")
            Emit(TokenKind.Subscript, $"{name}_{Undecorated(lower ?? [])}", token with { End = stream.Position });
    }

    /// <summary>A brace with a remark under or over it only marks its argument.</summary>
    private void Annotated(TexToken token)
    {
        var argument = stream.Argument();
        if (token.Text != "\\cancel" && (stream.Accept("_") || stream.Accept("^")))
            stream.Argument();
        stream.Push(argument);
    }

    private void Quantity(TexToken token, string command)
    {
        stream.Optional();
        if (command is not ("si" or "unit"))
        {
            string number = TexStream.Spell(stream.Argument()).Replace(" ", "");
            if (number.StartsWith('-'))
                Emit(TokenKind.Symbol, "-", token);
            bool isNumber =
                double.TryParse(number, System.Globalization.CultureInfo.InvariantCulture, out double value) && double.IsFinite(value);
            Emit(isNumber ? TokenKind.Number : TokenKind.Symbol, number.TrimStart('-', '+'), token with { End = stream.Position });
        }
        if (command == "num")
            return;
        string? unit = command == "ang" ? "°" : UnitSpelling.Plain(TexStream.Spell(stream.Argument()));
        Emit(unit is null ? TokenKind.Prose : TokenKind.Unit, unit ?? "unit", token with { End = stream.Position });
    }

    private void Text(TexToken token, string command)
    {
        stream.Accept("*");
        var argument = stream.Argument();
        var whole = token with { End = stream.Position };
        string words = TexStream.Spell(argument).Trim();
        bool inMathFont = command is "mathrm" or "mathit" or "operatorname";
        bool isOneWord = words.Length > 1 && words.All(char.IsAsciiLetter);
        bool mayBeUnit = IsAfterNumber || Last?.Text is "end" or "]" || tokens is [.., { Kind: TokenKind.Unit }, { Text: "/" or "*" }];
        if (UnitSpelling.Plain(words.Trim('[', ']')) is { } unit && (unit.Length > 1 || mayBeUnit) && Last is not (null or { Text: "{" }))
            Emit(TokenKind.Unit, unit, whole);
        else if (words is "sen" or "tg")
            Emit(TokenKind.Name, words == "sen" ? "sin" : "tan", whole);
        else if (words is "atan2" or "arctan2")
            Emit(TokenKind.Name, "atan", whole);
        else if (
            StartsStatement
            && !inMathFont
            && words.Contains(' ')
            && IsPhrase(words)
            && stream.Preview(4).TrimStart(' ', '&') is ['=', ..]
        )
            Emit(TokenKind.Name, words.Replace(" ", ""), whole);
        else if (ConstantPattern().IsMatch(words))
            Emit(TokenKind.Name, "const", whole);
        else if (isOneWord && IsNameInText(words, inMathFont))
            Emit(TokenKind.Name, words is "Diag" or "Tr" ? words.ToLowerInvariant() : words, whole);
        else if (command == "textbf" && words.Length == 1)
            stream.Push([token with { Text = "\\mathbf" }, .. argument]);
        else if (words.Length <= 1 || words == "dt" || (inMathFont && !isOneWord) || argument.Any(piece => piece.Text == "$"))
            stream.Push(
                argument is [{ Text: "$" }, .., { Text: "$" }] || !words.Contains('$') ? argument : WithWordsMarked(token, argument)
            );
        else
            Emit(TokenKind.Prose, words, whole);
    }

    private bool StartsStatement => Last is null or { Text: Token.RowBreak or Token.Implies or "," or "{" } || before == Spacing.Wide;

    /// <summary>Words that can name a quantity, as in "drift per orbit".</summary>
    private static bool IsPhrase(string words) => words.All(letter => char.IsAsciiLetter(letter) || letter == ' ');

    private bool IsNameInText(string word, bool inMathFont)
    {
        if (word is "where" or "and" or "with" or "for" or "if" or "or" or "dt")
            return false;
        bool isOperand =
            Last is { IsOperator: true } or { Text: "{" or "(" } || stream.Preview(4).TrimStart(' ', '&') is ['=' or '(' or '_', ..];
        return inMathFont || isOperand || Vocabulary.IsFunction(word) || Vocabulary.IsTime(word);
    }

    /// <summary>Text with mathematics inside it: the words stay words, and the mathematics is read.</summary>
    private static List<TexToken> WithWordsMarked(TexToken token, List<TexToken> argument)
    {
        var marked = Made(token, "\\text", "{", " ", "-", "-");
        bool inMath = false;
        foreach (var piece in argument)
        {
            if (piece.Text == "$")
                marked.AddRange((inMath = !inMath) ? Made(piece, "}") : Made(piece, "\\text", "{", "-", "-"));
            else
                marked.Add(piece);
        }
        return inMath ? marked : [.. marked, .. Made(token, "}")];
    }

    private void Environment(TexToken token, bool begins)
    {
        string starred = TexStream.Spell(stream.Argument());
        string name = starred.TrimEnd('*');
        bool hasColumns = name is "array" or "alignedat" or "alignat" or "NiceArray" or "subarray" or "tabular";
        bool isMatrix = name.EndsWith("matrix", StringComparison.OrdinalIgnoreCase) || name is "array" or "NiceArray";
        if (begins && (hasColumns || (isMatrix && starred != name) || name.Contains("Nice", StringComparison.Ordinal)))
            stream.Optional();
        if (begins && hasColumns)
            stream.Argument();
        token = token with { End = stream.Position };
        if (begins && name.EndsWith("cases", StringComparison.Ordinal) && Last is { IsRelation: true } && IsPiecewise())
        {
            Piecewise(token);
            return;
        }
        if (begins && name == "vmatrix")
            Emit(TokenKind.Name, "det", token);
        if (isMatrix)
            Emit(TokenKind.Symbol, begins ? "begin" : "end", token);
        else if (name.EndsWith("cases", StringComparison.Ordinal))
            Emit(TokenKind.Symbol, Token.RowBreak, token);
    }

    /// <summary>Whether the cases that start here are values, each with its condition, and not equations.</summary>
    private bool IsPiecewise()
    {
        string ahead = stream.Preview(200);
        int firstCell = ahead.AsSpan().IndexOfAny('&', ',');
        return firstCell > 0 && !ahead.AsSpan(0, Math.Min(firstCell + 2, ahead.Length)).Contains('=');
    }

    private void Piecewise(TexToken begin)
    {
        do stream.Until("\\end");
        while (TexStream.Spell(stream.Argument()) is { Length: > 0 } name && !name.Contains("cases", StringComparison.Ordinal));
        Emit(TokenKind.Name, Name.Cases, begin with { End = stream.Position });
    }
}
