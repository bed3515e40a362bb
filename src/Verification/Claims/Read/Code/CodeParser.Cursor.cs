namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Looking at the tokens, and moving over them.
internal sealed partial class CodeParser
{
    private Token Current => tokens[at];

    private bool AtEnd => Current.Kind == TokenKind.End;

    private bool AtName => Current.Kind == TokenKind.Name;

    private bool AtLineEnd => Current.Kind is TokenKind.LineEnd or TokenKind.End;

    private Token TokenAt(int index) => tokens[Math.Clamp(index, 0, tokens.Count - 1)];

    private Token Peek(int offset) => TokenAt(at + offset);

    private bool At(string text) => Current.Is(text);

    private Token Next() => AtEnd ? throw new UnreadException() : tokens[at++];

    private bool Accept(string text)
    {
        if (!At(text))
            return false;
        at++;
        return true;
    }

    private void Expect(string text)
    {
        if (!Accept(text))
            throw new UnreadException();
    }

    private string ExpectName() => AtName ? Next().Text : throw new UnreadException();

    /// <summary>The index after a token, or after the whole group that it opens.</summary>
    private int After(int index) => Math.Min(Math.Max(index, partners[index]) + 1, tokens.Count - 1);

    private void Skip() => at = After(at);

    private void SkipLine()
    {
        while (!AtLineEnd)
            Skip();
    }

    private void SkipLineEnds()
    {
        while (Current.Kind == TokenKind.LineEnd)
            at++;
    }

    private Place From(int first) => new(tokens[first].Start, Math.Max(tokens[first].Start, Peek(-1).End));

    private List<string> NamesIn(int first, int end) =>
        [.. tokens[first..end].Where(token => token.Kind == TokenKind.Name).Select(token => token.Text).Distinct()];

    /// <summary>The index of a mark that follows soon within the same statement and brackets, or −1.</summary>
    private int Find(string mark, int from)
    {
        for (int i = from, count = 0; count < 100 && tokens[i].Kind is not (TokenKind.LineEnd or TokenKind.End); i = After(i), count++)
        {
            if (tokens[i].Is(mark))
                return i;
            if (tokens[i].Closes || tokens[i].Is(";"))
                break;
        }
        return -1;
    }
}
