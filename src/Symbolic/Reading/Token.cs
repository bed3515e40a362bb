namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>The notations that the one grammar of written mathematics reads.</summary>
public enum Markup
{
    /// <summary>As people type it, and algebra systems print it.</summary>
    Plain,

    /// <summary>LaTeX's mathematics.</summary>
    Latex,
}

/// <summary>What a <see cref="Token"/> is.</summary>
public enum TokenKind
{
    /// <summary>A literal.</summary>
    Number,

    /// <summary>A letter, a word or a function.</summary>
    Name,

    /// <summary>An operator, a relation or a bracket.</summary>
    Symbol,

    /// <summary>What is written below the token before it.</summary>
    Subscript,

    /// <summary>Words between formulas.</summary>
    Prose,

    /// <summary>A physical unit, such as km^3/s^2.</summary>
    Unit,

    /// <summary>An equation's label or tag.</summary>
    Label,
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

/// <summary>A piece of a formula, with the offsets at which it starts and ends in its source.</summary>
public sealed record Token(TokenKind Kind, string Text, int Start, int End)
{
    internal const string RowBreak = "\n";
    internal const string Implies = "⇒";

    internal Spacing Before { get; init; }

    internal bool IsBold { get; init; }

    /// <summary>Whether this equals sign was written as ≜, := or the like.</summary>
    public bool Defines { get; init; }

    /// <summary>1 for an opening bracket of any kind, −1 for a closing one.</summary>
    internal int Depth =>
        Kind != TokenKind.Symbol
            ? 0
            : Text switch
            {
                "(" or "[" or "{" or "begin" => 1,
                ")" or "]" or "}" or "end" => -1,
                _ => 0,
            };

    /// <summary>Whether it is =, &lt;, ≈ or the like.</summary>
    public bool IsRelation => Kind == TokenKind.Symbol && Text is "=" or "<" or ">" or "<=" or ">=" or "!=" or "≈" or "∈" or "→" or "~";

    /// <summary>Whether this needs an operand on its right.</summary>
    public bool IsOperator => Kind == TokenKind.Symbol && Text is "+" or "-" or "*" or "×" or "/" or "±";

    /// <summary>Whether it is that operator, relation or bracket.</summary>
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
        foreach (var (token, depth) in tokens.WithDepths())
        {
            if (depth == 0 && chosen(token))
                pieces.Add([]);
            else
                pieces[^1].Add(token);
        }
        return pieces;
    }

    /// <summary>Each token with the number of brackets that are open before it.</summary>
    public static IEnumerable<(Token Token, int Depth)> WithDepths(this IEnumerable<Token> tokens)
    {
        int depth = 0;
        foreach (var token in tokens)
        {
            yield return (token, depth);
            depth = Math.Max(0, depth + token.Depth);
        }
    }
}
