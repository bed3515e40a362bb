namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Cuts a display into statements, at the row breaks, commas, wide spaces, arrows and words that stand between relations.</summary>
public static class StatementSplitter
{
    /// <summary>The statements of one display or line, in order.</summary>
    public static List<Statement> Split(List<Token> tokens, Markup markup)
    {
        var statements = new List<Statement>();
        var pieces = Pieces(Arrangement.Flatten(tokens), markup);
        Piece? current = null;
        foreach (var (index, piece) in pieces.Index())
        {
            if (current is not null && Continues(current, piece, pieces.ElementAtOrDefault(index + 1)))
            {
                // An operator repeated on both sides of a break counts once.
                var last = current.Tokens[^1];
                bool repeated =
                    (last.Text is "+" or "*" or "×" or "=" || (last.Is("-") && piece.StartsRow)) && piece.Tokens[0].Is(last.Text);
                current.Tokens.AddRange(piece.Tokens.Skip(repeated ? 1 : 0));
                current.Label ??= piece.Label;
                continue;
            }
            if (current is not null)
                statements.Add(Finish(current, markup));
            current = piece;
        }
        if (current is not null)
            statements.Add(Finish(current, markup));

        // A display's one label names all of it.
        return statements.Select(statement => statement.Label).OfType<string>().ToList() is [var only]
            ? statements.ConvertAll(statement => statement with { Label = only })
            : statements;
    }

    private static bool Continues(Piece current, Piece piece, Piece? next)
    {
        var first = piece.Tokens[0];
        var last = current.Tokens[^1];
        if (piece.Follows || (first.IsRelation && piece is { IsAboutWord: true, StartsRow: false }))
            return false;
        if (first.IsRelation || (first.IsOperator && !first.Is("-")))
            return true;
        if (piece.AfterWords)
            return first.Is("-") && !piece.HasRelation;
        if (last.IsRelation || last.IsOperator || !current.HasRelation)
            return true;
        bool isLeftSideOfNext =
            next is { AfterWords: false, Follows: false } && next.Tokens[0].IsRelation && !(first.Is("-") && next.StartsRow);
        return !piece.HasRelation && !isLeftSideOfNext;
    }

    /// <summary>Takes off an equation number such as (3), or a remark in brackets, that stands well apart at the end.</summary>
    private static Statement Finish(Piece piece, Markup markup)
    {
        var tokens = piece.Tokens;
        int open = tokens.FindLastIndex(token => token.Depth > 0);
        string? label = piece.Label;
        if (
            open > 0
            && tokens[^1].Depth < 0
            && tokens.Count - open is 3 or 4
            && tokens[open].Is("(")
            && tokens[open + 1].Kind == TokenKind.Number
        )
        {
            bool standsApart =
                tokens[open].Before == Spacing.Wide || (markup == Markup.Plain && tokens[open].Start - tokens[open - 1].End > 1);
            if (standsApart && !tokens[open - 1].IsOperator && !tokens[open - 1].IsRelation && tokens[^2].Text is not ("n" or "t"))
            {
                label ??= string.Concat(tokens[(open + 1)..^1].Select(token => token.Text));
                tokens = tokens[..open];
            }
        }
        else if (open > 0 && tokens[^1].Depth < 0 && tokens[open].Before == Spacing.Wide && IsRemark(tokens[open..]))
        {
            tokens = tokens[..open];
        }
        return new(tokens, markup) { Follows = piece.Follows, Label = label };
    }

    private static bool IsRemark(List<Token> bracket)
    {
        static bool IsWord(Token token) =>
            token is { Kind: TokenKind.Name, Text.Length: > 3 } && !Greek.IsName(token.Text) && !Vocabulary.IsOperation(token.Text);
        return !bracket.Any(token => token.IsRelation) && bracket.Any(token => token.Kind == TokenKind.Prose || IsWord(token));
    }

    /// <summary>The stretches between possible cuts.</summary>
    private static List<Piece> Pieces(List<Token> tokens, Markup markup)
    {
        List<Piece> pieces = [new()];
        Piece Cut()
        {
            if (pieces[^1].Tokens.Count > 0)
                pieces.Add(new());
            return pieces[^1];
        }
        void CutAtWords(Token token)
        {
            var next = Cut();
            next.IsAboutWord = token.Kind == TokenKind.Prose && (markup == Markup.Plain || next.AfterWords);
            next.AfterWords = true;
        }
        int matrices = 0;
        foreach (var (token, depth) in tokens.WithDepths())
        {
            matrices +=
                token.Is("begin") ? 1
                : token.Is("end") ? -1
                : 0;
            bool isBreak = token.Is(Token.RowBreak) || token.Is("&");
            if (token.Kind == TokenKind.Label)
                (pieces is [.., var before, { Tokens: [], StartsRow: false }] ? before : pieces[^1]).Label = token.Text;
            else if (depth > 0 && (!isBreak || matrices > 0))
                pieces[^1].Tokens.Add(token);
            else if (depth > 0)
                continue;
            else if (isBreak)
                Cut().StartsRow |= token.Is(Token.RowBreak);
            else if (token.Is(Token.Implies))
                Cut().Follows = true;
            else if (token.Kind == TokenKind.Prose || (token.Kind == TokenKind.Symbol && token.Text is "," or ";" or "." or ":"))
                CutAtWords(token);
            else
                (token.Before == Spacing.Wide ? Cut() : pieces[^1]).Tokens.Add(token);
        }
        if (pieces is [.., var last, { Tokens: [], Label: { } label }])
            last.Label ??= label;
        pieces.RemoveAll(piece => piece.Tokens.Count == 0);
        return pieces;
    }

    private sealed class Piece
    {
        public List<Token> Tokens { get; } = [];

        public bool AfterWords { get; set; }

        /// <summary>Whether a word is the left side of a relation that starts it, as in "90 s, with mean ≈ 96 s".</summary>
        public bool IsAboutWord { get; set; }

        public bool StartsRow { get; set; }

        public bool Follows { get; set; }

        public string? Label { get; set; }

        public bool HasRelation => Tokens.WithDepths().Any(pair => pair is { Depth: 0, Token.IsRelation: true });
    }
}
