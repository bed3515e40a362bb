namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>Removes what only arranges formulas on the page: boxes, braces and arrays round whole equations, and remarks in brackets.</summary>
internal static class Arrangement
{
    public static List<Token> Flatten(List<Token> tokens)
    {
        var kept = new List<Token>();
        var open = new Stack<Group>();
        foreach (var token in WithoutProvisos(WithEqualsSigns(tokens)))
        {
            if (token.Depth > 0)
                open.Push(new(kept.Count));
            while (token.Is("end") && open.TryPeek(out var brace) && brace.HasRelation && !kept[brace.Start].Is("begin") && open.Count > 1)
            {
                kept[open.Pop().Start] = token with { Text = Token.RowBreak };
                open.Peek().HasRelation = true;
            }
            if (token.Depth < 0 && open.TryPop(out var group))
            {
                Close(kept, group, token, open.TryPeek(out var outer) ? outer : null);
                continue;
            }
            if (token.Is(")") && kept.Any(other => other.IsRelation) && tokens[^1] != token)
            {
                kept.Add(token with { Text = "," });
                continue;
            }
            if (open.TryPeek(out var inner))
            {
                inner.HasRelation |= token.IsRelation;
                inner.HasWords |= token.Kind == TokenKind.Prose;
                inner.HasOperator |= token.IsOperator;
            }
            kept.Add(token);
        }

        // The brace that gathers a system of equations has no partner.
        foreach (var group in open.Where(group => group.HasRelation && !IsAfterOperand(kept, group.Start)))
            kept.RemoveAt(group.Start);
        ReadArrowsBetweenEquations(kept);
        return kept;
    }

    private static void Close(List<Token> kept, Group group, Token closer, Group? outer)
    {
        var opener = kept[group.Start];
        bool isVisible = opener.Text is "(" or "[";
        bool isArgument = isVisible
            ? opener.Before == Spacing.None && IsAfterOperand(kept, group.Start)
            : group.Start > 0 && kept[group.Start - 1].Is("^");
        bool restatesValue = isVisible && kept.ElementAtOrDefault(group.Start + 1) is { IsRelation: true };
        if (group.HasRelation && !isArgument && !restatesValue)
        {
            var cut =
                opener.Is("{") ? "&"
                : isVisible ? ","
                : Token.RowBreak;
            kept[group.Start] = opener with { Text = cut };
            kept.Add(closer with { Text = cut });
            outer?.HasRelation = true;
        }
        else if (restatesValue || (isVisible && group.HasWords && (!group.HasOperator || opener.Before >= Spacing.Thin)))
        {
            string remark = string.Join(' ', kept[(group.Start + 1)..].Select(token => token.Text));
            kept.RemoveRange(group.Start, kept.Count - group.Start);
            kept.Add(new(TokenKind.Prose, remark, opener.Start, closer.End));
        }
        else if (opener is { Text: "[", Before: >= Spacing.Thin } && kept.ElementAtOrDefault(group.Start + 1)?.Is("+") == true)
        {
            // A term that the author marks as optional.
            kept.RemoveAt(group.Start);
        }
        else
        {
            kept.Add(closer);
        }
    }

    private static bool IsAfterOperand(List<Token> tokens, int index) =>
        index > 0
        && (tokens[index - 1].Kind is TokenKind.Name or TokenKind.Subscript || tokens[index - 1].Is("}") || tokens[index - 1].Is("'"));

    /// <summary>An arrow with an equals sign on each side of it means "implies", and not "tends to".</summary>
    private static void ReadArrowsBetweenEquations(List<Token> tokens)
    {
        int last = tokens.FindLastIndex(token => token.Is("=") || token.Is("≈"));
        int first = tokens.FindIndex(token => token.Is("=") || token.Is("≈"));
        for (int i = 0; i < last; i++)
        {
            if (tokens[i].Is("→") && (i == 0 || i > first))
                tokens[i] = tokens[i] with { Text = Token.Implies };
        }
    }

    /// <summary>SymPy prints an equation as Eq(a, b), and Mathematica a solution as {x[t] -> a}.</summary>
    private static List<Token> WithEqualsSigns(List<Token> tokens)
    {
        var rewritten = new List<Token>(tokens.Count);
        int? equationDepth = null;
        foreach (var (index, (token, depth)) in tokens.WithDepths().Index())
        {
            if (token is { Kind: TokenKind.Name, Text: "Eq" } && tokens.ElementAtOrDefault(index + 1)?.Is("(") == true)
            {
                equationDepth = depth + 1;
                continue;
            }
            bool partsSides = depth == equationDepth && token.Is(",");
            bool isRule = token.Is("→") && depth > 0 && tokens[0].Is("{") && rewritten[^1].Is("]");
            rewritten.Add(partsSides || isRule ? token with { Text = "=" } : token);
            equationDepth = partsSides ? null : equationDepth;
        }
        return rewritten;
    }

    /// <summary>AngouriMath puts "provided …", in LaTeX "for ¬…", after any value that has a denominator. It lasts to the end of the cell.</summary>
    private static IEnumerable<Token> WithoutProvisos(List<Token> tokens)
    {
        int? provisoDepth = null;
        foreach (var (index, (token, depth)) in tokens.WithDepths().Index())
        {
            bool endsCell = token.Depth < 0 || token.Is(",") || token.Is(";") || token.Is("&") || token.Is(Token.RowBreak);
            if (depth == provisoDepth && endsCell)
                provisoDepth = null;
            bool isNegated = tokens.ElementAtOrDefault(index + 1)?.Text is "\\neg" or "\\lnot";
            if (token.Kind == TokenKind.Prose && (token.Text == "provided" || (token.Text == "for" && (depth > 0 || isNegated))))
                provisoDepth ??= depth;
            if (provisoDepth is null)
                yield return token;
        }
    }

    private sealed record Group(int Start)
    {
        public bool HasRelation { get; set; }

        public bool HasWords { get; set; }

        public bool HasOperator { get; set; }
    }
}
