namespace SymbolicRendezvous.Symbolic;

/// <summary>The notations that the one expression grammar reads.</summary>
internal enum Dialect
{
    Plain,
    Latex,
    Python,
    Matlab,

    /// <summary>C, C++, C# and Java.</summary>
    CFamily,
}

internal enum TokenKind
{
    Number,
    Name,
    Symbol,
    Subscript,

    /// <summary>Words between formulas, or a string in source code.</summary>
    Prose,
}

internal enum Spacing
{
    None,
    Blank,

    /// <summary>An explicit small space in LaTeX.</summary>
    Thin,

    /// <summary>\quad or wider.</summary>
    Wide,
}

internal sealed record Token(TokenKind Kind, string Text, int Start, int End)
{
    public Spacing Before { get; init; }

    public bool IsBold { get; init; }

    /// <summary>1 for an opening bracket of any kind, −1 for a closing one.</summary>
    public int Depth =>
        Kind != TokenKind.Symbol
            ? 0
            : Text switch
            {
                "(" or "[" or "{" or "begin" => 1,
                ")" or "]" or "}" or "end" => -1,
                _ => 0,
            };

    public bool IsRelation => Kind == TokenKind.Symbol && Text is "=" or "<" or ">" or "<=" or ">=" or "!=" or "==" or "≈";

    public bool Is(string symbol) => Kind == TokenKind.Symbol && Text == symbol;
}

internal static class Tokens
{
    /// <summary>Cuts a list at each chosen token that stands outside all brackets. The chosen tokens are dropped.</summary>
    public static List<List<Token>> SplitAt(this IEnumerable<Token> tokens, Func<Token, bool> chosen)
    {
        List<List<Token>> pieces =
        [
            [],
        ];
        int depth = 0;
        foreach (var token in tokens)
        {
            if (depth == 0 && chosen(token))
                pieces.Add([]);
            else
                pieces[^1].Add(token);
            depth = Math.Max(0, depth + token.Depth);
        }
        return pieces;
    }
}
