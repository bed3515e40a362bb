namespace SymbolicRendezvous.Symbolic;

/// <summary>One chain of expressions joined by relations, such as a = b = c. A lone expression has one side.</summary>
internal sealed record Statement(IReadOnlyList<Token> Tokens, Dialect Dialect)
{
    /// <summary>Where the display or line that holds the statement starts.</summary>
    public int RegionStart { get; init; }

    /// <summary>Whether it stands within a sentence.</summary>
    public bool IsInline { get; init; }

    public int Start => Tokens[0].Start;

    public List<List<Token>> Sides => Tokens.SplitAt(token => token.IsRelation);

    public bool IsEquation => Tokens.Count(token => token.Is("=")) == Sides.Count - 1;

    /// <summary>Without an equation number such as (3) or a unit such as [m] that stands well apart at the end.</summary>
    public Statement WithoutLabel()
    {
        int open = Tokens.Count - 3;
        while (open > 0 && open > Tokens.Count - 8 && Tokens[open].Depth == 0)
            open--;
        bool isLabel =
            open > 0
            && Tokens[^1].Depth < 0
            && (Tokens[open - 1].Kind != TokenKind.Symbol || Tokens[open - 1].Depth < 0 || Tokens[open - 1].Is("'"))
            && (Tokens[open].Before == Spacing.Wide || (Dialect == Dialect.Plain && Tokens[open].Start - Tokens[open - 1].End > 1))
            && (
                Tokens[open].Is("(")
                    ? Tokens[open + 1].Kind == TokenKind.Number && open >= Tokens.Count - 4 && Tokens[^2].Text is not ("n" or "t")
                    : Tokens[open].Is("[") && Tokens[open + 1].Text is "m" or "km"
            );
        return isLabel ? this with { Tokens = [.. Tokens.Take(open)] } : this;
    }

    /// <summary>Cuts a display into statements, at row breaks, commas, wide spaces and words that stand between two relations.</summary>
    public static IEnumerable<Statement> Split(List<Token> tokens, Dialect dialect)
    {
        var current = new List<Token>();
        var pieces = Pieces(tokens);
        bool related = false;
        foreach (var (index, (piece, afterWords)) in pieces.Index())
        {
            // A piece begins a new statement if a relation comes in it, or next, with something before it.
            bool startsWithOperator = piece[0].IsRelation || piece[0].Text is "+" or "*";
            bool hasRelation =
                piece.Any(token => token.IsRelation)
                || (index + 1 < pieces.Count && pieces[index + 1] is ([{ IsRelation: true }, ..], false) && piece[0].Text != "-");
            bool finished = current.Count > 0 && !current[^1].IsRelation && current[^1].Text is not ("+" or "-" or "*");
            if (current.Count > 0 && (afterWords || (related && finished && hasRelation && !startsWithOperator)))
            {
                yield return new(current, dialect);
                (current, related) = ([], false);
            }

            // An operator repeated on both sides of a break counts once.
            bool repeated = current is [.., { Kind: TokenKind.Symbol, Text: "+" or "*" or "=" } last] && piece[0].Is(last.Text);
            current.AddRange(piece.Skip(repeated ? 1 : 0));
            related |= piece.Any(token => token.IsRelation);
        }
        if (current.Count > 0)
            yield return new(current, dialect);
    }

    /// <summary>The stretches between possible cuts, each with whether words or punctuation come before it.</summary>
    private static List<(List<Token> Piece, bool AfterWords)> Pieces(List<Token> tokens)
    {
        var pieces = new List<(List<Token> Piece, bool AfterWords)> { ([], false) };
        void Cut(bool afterWords)
        {
            if (pieces[^1].Piece.Count > 0)
                pieces.Add(([], afterWords));
            else
                pieces[^1] = ([], afterWords || pieces[^1].AfterWords);
        }
        int depth = 0,
            matrices = 0;
        foreach (var token in tokens)
        {
            if (token is { Kind: TokenKind.Prose, Text: "provided" })
                break;
            bool isBreak = token.Is("\n") || token.Is("&");
            if (depth == 0 && (token.Kind == TokenKind.Prose || token.Is(",") || token.Is(";") || token.Is(".") || token.Is(":")))
                Cut(true);
            else if (depth == 0 && (isBreak || token.Before == Spacing.Wide))
                Cut(false);
            bool dropped = isBreak
                ? matrices == 0
                : depth == 0
                    && (token.Kind == TokenKind.Prose || (token.Kind == TokenKind.Symbol && token.Text is "," or ";" or "." or ":"));
            if (!dropped)
                pieces[^1].Piece.Add(token);
            depth = Math.Max(0, depth + token.Depth);
            matrices +=
                token.Is("begin") ? 1
                : token.Is("end") ? -1
                : 0;
        }
        pieces.RemoveAll(piece => piece.Piece.Count == 0);
        return pieces;
    }
}
