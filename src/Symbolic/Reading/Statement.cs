namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>One chain of expressions joined by relations, such as a = b = c. A lone expression has one side.</summary>
public sealed record Statement(IReadOnlyList<Token> Tokens, Markup Markup)
{
    /// <summary>Whether it stands within a sentence.</summary>
    public bool IsInline { get; init; }

    /// <summary>Whether an arrow says that it follows from the statement before.</summary>
    public bool Follows { get; init; }

    /// <summary>Its label, tag or number.</summary>
    public string? Label { get; init; }

    /// <summary>The offset of its first token.</summary>
    public int Start => Tokens[0].Start;

    /// <summary>The offset after its last token.</summary>
    public int End => Tokens.Max(token => token.End);

    /// <summary>What stands between its relations.</summary>
    public List<List<Token>> Sides => Tokens.SplitAt(token => token.IsRelation);

    /// <summary>The relations that are outside all brackets.</summary>
    public List<Token> Relations =>
        [.. Tokens.WithDepths().Where(pair => pair is { Depth: 0, Token.IsRelation: true }).Select(pair => pair.Token)];

    internal bool IsEquation => Relations.All(relation => relation.Is("="));
}
