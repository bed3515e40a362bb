namespace SymbolicRendezvous.Symbolic;

/// <summary>The Unicode mathematics that people paste into text and LaTeX.</summary>
internal static class Glyphs
{
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙᵣᵥₓ",
        LoweredAs = "0123456789+-ijknrvx";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵀ",
        RaisedAs = "0123456789+-T";

    /// <summary>Reads the character at <paramref name="start"/>, with the rest of its sub- or superscript, and returns where it ends.</summary>
    public static int Read(string text, int start, Action<TokenKind, string, int> emit)
    {
        char c = text[start];
        int end = start + 1;
        string Run(string from, string to)
        {
            while (end < text.Length && from.Contains(text[end]))
                end++;
            return string.Concat(text[start..end].Select(glyph => to[from.IndexOf(glyph)]));
        }
        void Symbols(params string[] symbols) => Array.ForEach(symbols, symbol => emit(
                    char.IsAsciiDigit(symbol[0]) ? TokenKind.Number
                        : symbol is "x" or "y" or "z" or "r" or "v" or "T" or "sqrt" ? TokenKind.Name
                        : TokenKind.Symbol,
                    symbol,
                    end
                ));

        if (Lowered.Contains(c))
        {
            string subscript = Run(Lowered, LoweredAs);
            emit(TokenKind.Subscript, subscript, end);
        }
        else if (Raised.Contains(c))
        {
            string script = Run(Raised, RaisedAs);
            string digits = script.TrimStart('+', '-', 'T');
            Symbols([
                "^",
                "{",
                .. script[..^digits.Length].Select(sign => sign.ToString()),
                .. digits.Length == 0 ? [] : new[] { digits.All(char.IsDigit) ? digits : "?" },
                "}",
            ]);
        }
        else if (
            Greek.NameOf(
                c switch
                {
                    'ϕ' => 'φ',
                    'ϒ' => 'Υ',
                    '∆' => 'Δ',
                    'µ' => 'μ',
                    'ϑ' => 'θ',
                    _ => c,
                }
            ) is
            { } name
        )
        {
            emit(TokenKind.Name, name, end);
        }
        else
        {
            Symbols(
                (
                    c switch
                    {
                        'ẋ' => "x '",
                        'ẏ' => "y '",
                        'ż' => "z '",
                        'ṙ' => "r '",
                        'ẍ' => "x ' '",
                        'ÿ' => "y ' '",
                        '\u0307' or '′' or '’' => "'",
                        '\u0308' or '″' or '"' or '”' => "' '",
                        '·' or '×' or '⋅' or '∙' or '∗' => "*",
                        '÷' or '∕' or '⁄' => "/",
                        '—' => "-",
                        '≜' or '≡' or '≔' => "=",
                        '≤' => "<=",
                        '≥' => ">=",
                        '≠' => "!=",
                        '√' => "sqrt",
                        '½' => "( 1 / 2 )",
                        _ => c.ToString(),
                    }
                ).Split(' ')
            );
        }
        return end;
    }
}
