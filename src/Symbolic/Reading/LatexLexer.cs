using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Tokens of LaTeX mathematics, with macros expanded and decoration gone. A row break is the symbol "\n".</summary>
internal sealed partial class LatexLexer(string text)
{
    private const string EndOfBold = "\\@endbold";

    private static readonly HashSet<string> Ignored = Words(
        "displaystyle textstyle scriptstyle nonumber notag hline hdashline midrule limits nolimits "
            + "rm it cal sf mathcal mathsf mathbb mathscr mathnormal boxed ensuremath small footnotesize scriptsize tiny large normalsize mathstrut strut "
            + "big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr middle allowbreak IEEEyesnumber IEEEnonumber IEEEyessubnumber smash xspace relax !"
    );

    private static readonly HashSet<string> IgnoredWithArgument = Words(
        "label tag phantom hphantom vphantom color textcolor vspace noalign cline cdashline"
    );
    private static readonly HashSet<string> Bold = Words("mathbf boldsymbol bm pmb vec underline mathbfit symbf overrightarrow bf");

    private static readonly Dictionary<string, string> Symbols = (
        "cdot * times * ast * div / triangleq = equiv = coloneqq = doteq = defeq = "
        + "le <= leq <= ge >= geq >= ne != neq != lt < gt > ll < gg > approx ≈ simeq ≈ cong ≈ sim ≈ { ( } ) lbrace ( rbrace ) lbrack [ rbrack ] "
        + "lvert | rvert | vert | prime ' dot dot ddot ddot hat hat widehat hat bar bar overline bar tilde tilde widetilde tilde"
    )
        .Split(' ')
        .Chunk(2)
        .ToDictionary(pair => pair[0], pair => pair[1]);

    private readonly TexStream stream = new(text);
    private readonly Stack<int> lefts = new();
    private readonly Stack<(string Name, int Index)> environments = new();
    private List<Token?> tokens = [];
    private Spacing before;
    private int bold;

    public IReadOnlyList<(int Start, int End)> MacroDefinitions => stream.Definitions;

    public List<Token> Read(int start, int end)
    {
        (tokens, before, bold) = ([], Spacing.None, 0);
        lefts.Clear();
        environments.Clear();
        for (stream.Seek(start, end); stream.Next() is { } token;)
        {
            if (token.Text is ['\\', _, ..])
                Command(token, token.Text[1..]);
            else
                Character(token);
        }
        return [.. tokens.OfType<Token>()];
    }

    private static HashSet<string> Words(string words) => [.. words.Split(' ')];

    private static string Spelt(IEnumerable<TexToken> argument) => string.Concat(argument.Select(token => token.Text));

    [GeneratedRegex(@"^\s*-?[0-9.]+\s*(pt|ex|em|mm|cm|in|\\[a-z]+)\s*$")]
    private static partial Regex LengthPattern();

    [GeneratedRegex(@"\\(math[a-z]+|text[a-z]*|rm|boldsymbol|bm|left|right|[,;! ])|[\\{} ]")]
    private static partial Regex DecorationPattern();

    private void Character(TexToken token)
    {
        char c = token.Text[0];
        var last = tokens.Count > 0 && before == Spacing.None ? tokens[^1] : null;
        if (c is ' ' or '~')
        {
            before = (Spacing)Math.Max((int)before, (int)(c == '~' ? Spacing.Thin : Spacing.Blank));
        }
        else if (c == '_')
        {
            string subscript = string.Concat(Expanded(stream.Argument()).Select(piece => DecorationPattern().Replace(piece, "")));
            Emit(TokenKind.Subscript, subscript, token with { End = stream.Position });
        }
        else if (c == '^')
        {
            Emit(TokenKind.Symbol, "^", token);
            stream.Push(Braced(token));
        }
        else if (char.IsAsciiDigit(c) && last is { Kind: TokenKind.Number, Text.Length: < 500 } or { Text: "." })
        {
            bool afterWhole =
                last.Text == "."
                && last.Before == Spacing.None
                && tokens is [.., { Kind: TokenKind.Number } whole, _]
                && !whole.Text.Contains('.');
            if (afterWhole)
                tokens.RemoveAt(tokens.Count - 1);
            tokens[^1] = tokens[^1]! with
            {
                Kind = TokenKind.Number,
                Text = tokens[^1]!.Text + (afterWhole ? "." : "") + c,
                End = token.End,
            };
        }
        else if (c > 127)
        {
            Glyphs.Read(token.Text, 0, (kind, spelt, _) => Emit(kind, spelt, token));
        }
        else if (
            c == '}'
            && tokens is [.., { Text: "{" } open, { Kind: TokenKind.Name } or { Text: "=" or "-" or "+" }]
            && tokens is not [.., { Text: "^" }, _, _]
        )
        {
            // Braces round one letter or operator, as in {\Delta}t or {}={}, group nothing.
            tokens[^2] = tokens[^1]! with { Before = open.Before, Start = open.Start, End = token.End };
            tokens.RemoveAt(tokens.Count - 1);
        }
        else if (c == '}' && tokens is [.., { Text: "{" }])
            tokens.RemoveAt(tokens.Count - 1);
        else if (c == '=' && last?.Text == ":")
            tokens[^1] = last with { Text = "=" };
        else
            Emit(
                char.IsAsciiDigit(c) ? TokenKind.Number
                    : char.IsAsciiLetter(c) ? TokenKind.Name
                    : TokenKind.Symbol,
                token.Text,
                token
            );
        if (char.IsAsciiLetter(c))
            JoinFunctionName();
    }

    /// <summary>"sin" typed without its backslash is still the sine.</summary>
    private void JoinFunctionName()
    {
        if (tokens is not [.., { Kind: TokenKind.Name } a, { Before: Spacing.None } b, { Before: Spacing.None } c])
            return;
        if (a.Text + b.Text + c.Text is not ("sin" or "cos" or "tan" or "exp" or "det"))
            return;
        tokens.RemoveRange(tokens.Count - 2, 2);
        tokens[^1] = a with { Text = a.Text + b.Text + c.Text, End = c.End };
    }

    private void Command(TexToken token, string name)
    {
        switch (name)
        {
            case "," or ";" or ":" or " " or "\n" or ">" or "enspace" or "thinspace":
                before = (Spacing)Math.Max((int)before, (int)Spacing.Thin);
                break;
            case "quad" or "qquad" or "hspace":
                if (name == "hspace")
                    stream.Argument();
                before = Spacing.Wide;
                break;
            case "\\" or "cr":
                stream.Accept("*");
                if (stream.Optional() is { } inside && !LengthPattern().IsMatch(Spelt(inside)))
                    stream.Push([token with { Text = "[" }, .. inside, new("]", stream.Position - 1, stream.Position)]);
                Emit(TokenKind.Symbol, "\n", token);
                break;
            case "frac" or "dfrac" or "tfrac" or "cfrac" or "nicefrac" or "sfrac":
                Emit(TokenKind.Symbol, "frac", token);
                stream.Push([.. Braced(token), .. Braced(token)]);
                break;
            case "sqrt":
                Emit(stream.Optional() is null ? TokenKind.Name : TokenKind.Symbol, name, token);
                stream.Push(Braced(token));
                break;
            case "left" or "right":
                Delimiter(name == "left");
                break;
            case "begin" or "end":
                Environment(token, name == "begin");
                break;
            case "text"
            or "textrm"
            or "textit"
            or "textbf"
            or "textnormal"
            or "mbox"
            or "intertext"
            or "mathrm"
            or "mathit"
            or "operatorname":
                Text(token, name);
                break;
            case "underbrace" or "overbrace":
                var braced = stream.Argument();
                if (stream.Accept("_") || stream.Accept("^"))
                    stream.Argument();
                stream.Push(braced);
                break;
            case "stackrel" or "overset":
                stream.Argument();
                stream.Push(stream.Argument());
                break;
            case "renewcommand" or "setlength":
                stream.Argument();
                stream.Argument();
                break;
            case "Rightarrow" or "implies" or "Longrightarrow" or "iff" or "Leftrightarrow" or "forall":
                Emit(TokenKind.Prose, name, token);
                break;
            case "@endbold":
                bold--;
                if (tokens is [.., { } inner] && inner.End < token.End)
                    tokens[^1] = inner with { End = token.End };
                break;
            default:
                Other(token, name);
                break;
        }
    }

    private void Other(TexToken token, string name)
    {
        if (IgnoredWithArgument.Contains(name))
        {
            stream.Accept("*");
            stream.Argument();
        }
        else if (Bold.Contains(name))
        {
            bold++;
            var argument = stream.Argument();
            if (argument is [{ Text: "\\dot" or "\\ddot" or "\\Delta" or "\\delta" }] && name == "bf")
                argument.AddRange(stream.Argument());
            stream.Push([.. argument, new(EndOfBold, token.Start, stream.Position)]);
        }
        else if (Symbols.TryGetValue(name, out string? symbol))
            Emit(TokenKind.Symbol, symbol, token);
        else if (name is "top" or "intercal")
            Emit(TokenKind.Name, "T", token);
        else if (name.StartsWith("var", StringComparison.Ordinal) && Greek.IsName(name[3..]))
            Emit(TokenKind.Name, name[3..], token);
        else if (Greek.IsName(name) || Vocabulary.IsFunction(name))
            Emit(TokenKind.Name, name, token);
        else if (!Ignored.Contains(name))
            Emit(TokenKind.Symbol, token.Text, token);
    }

    private void Text(TexToken token, string command)
    {
        var argument = stream.Argument();
        string words = Spelt(argument).Trim();
        bool inMathFont = command is "mathrm" or "mathit" or "operatorname",
            oneWord = words.Length > 1 && words.All(char.IsAsciiLetter);
        bool isName =
            oneWord
            && words is not ("where" or "and" or "with" or "dt")
            && (inMathFont || Vocabulary.IsFunction(words) || Vocabulary.IsTime(words));
        if (isName)
            Emit(TokenKind.Name, words, token with { End = stream.Position });
        else if (command == "textbf" && words.Length == 1)
            stream.Push([token with { Text = "\\mathbf" }, .. argument]);
        else if (words.Length <= 1 || words == "dt" || (inMathFont && !oneWord))
            stream.Push(argument);
        else
            Emit(TokenKind.Prose, words, token);
    }

    private void Delimiter(bool isLeft)
    {
        bool invisible = stream.Accept(".");
        if (isLeft)
            lefts.Push(invisible ? -1 : tokens.Count);
        else if (
            lefts.TryPop(out int left)
            && invisible
            && left >= 0
            && left < tokens.Count
            && tokens[left] is { Text: "(" } brace
            && text.AsSpan(brace.Start).StartsWith("\\{")
            && tokens.Skip(left).Take(200).Any(token => token?.IsRelation == true)
        )
        {
            // The brace that gathers a system of equations.
            tokens[left] = null;
        }
    }

    private void Environment(TexToken token, bool begins)
    {
        string name = Spelt(stream.Argument()).TrimEnd('*');
        token = token with { End = stream.Position };
        bool isMatrix = name.EndsWith("matrix", StringComparison.OrdinalIgnoreCase) || name is "array" or "NiceArray";
        if (
            begins && (name is "array" or "alignedat" or "alignat" or "NiceArray" || (isMatrix && text.AsSpan(0, token.End).EndsWith("*}")))
        )
        {
            stream.Optional();
            if (!name.EndsWith("matrix", StringComparison.Ordinal))
                stream.Argument();
        }
        if (!isMatrix)
            return;
        if (begins)
        {
            if (environments.Count > InputLimits.Nesting)
                throw InputLimits.Exceeded("nesting", InputLimits.Nesting);
            if (name == "vmatrix")
                Emit(TokenKind.Name, "det", token);
            environments.Push((name, tokens.Count));
            Emit(TokenKind.Symbol, "begin", token);
        }
        else if (
            environments.TryPop(out var open)
            && open.Index < tokens.Count
            && tokens.Skip(open.Index).Any(inner => inner?.Is("=") == true)
        )
        {
            // An array of equations only aligns them.
            tokens[open.Index] = null;
        }
        else
            Emit(TokenKind.Symbol, "end", token);
    }

    private List<TexToken> Braced(TexToken owner)
    {
        var argument = stream.Argument();
        return
        [
            new("{", argument.Count > 0 ? argument[0].Start : owner.End, owner.End),
            .. argument,
            new("}", owner.Start, stream.Position),
        ];
    }

    private IEnumerable<string> Expanded(List<TexToken> argument)
    {
        const string Stop = "\\@stop";
        stream.Push([.. argument, new(Stop, stream.Position, stream.Position)]);
        while (stream.Next() is { Text: not Stop } token)
            yield return token.Text;
    }

    private void Emit(TokenKind kind, string spelt, TexToken source)
    {
        tokens.Add(new(kind, spelt, source.Start, source.End) { Before = before, IsBold = bold > 0 });
        before = Spacing.None;
    }
}
