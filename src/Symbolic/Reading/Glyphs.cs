using System.Text;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>The Unicode mathematics that people paste into text and LaTeX.</summary>
internal static class Glyphs
{
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙᵣᵥₓₒₑₜₛₐᵧ";
    private const string LoweredAs = "0123456789+-ijknrvxoetsay";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵀ";
    private const string RaisedAs = "0123456789+-T";

    /// <summary>Reads the character at <paramref name="start"/>, with the rest of its sub- or superscript, and returns where it ends.</summary>
    public static int Read(string text, int start, Action<Token> emit)
    {
        char c = text[start];
        int end = start + (char.IsSurrogatePair(text, start) ? 2 : 1);
        string Run(string from, string to)
        {
            while (end < text.Length && from.Contains(text[end]))
                end++;
            return string.Concat(text[start..end].Select(glyph => to[from.IndexOf(glyph)]));
        }

        if (Lowered.Contains(c))
        {
            string subscript = Run(Lowered, LoweredAs);
            emit(new(TokenKind.Subscript, subscript, start, end));
            return end;
        }
        foreach (string spelt in Raised.Contains(c) ? Superscript(Run(Raised, RaisedAs)) : Spell(text[start..end]))
            emit(new(KindOf(spelt), spelt, start, end) { Defines = c is '≜' or '≡' or '≔', IsBold = IsBoldLetter(text[start..end]) });
        return end;
    }

    private static TokenKind KindOf(string spelt) =>
        spelt switch
        {
            [>= '0' and <= '9', ..] => TokenKind.Number,
            "°" => TokenKind.Unit,
            "…" or "∂" or "∞" => TokenKind.Name,
            "antiderivative" => TokenKind.Symbol,
            _ when char.IsAsciiLetter(spelt[0]) => TokenKind.Name,
            _ when IsWriting(spelt) => TokenKind.Prose,
            _ => TokenKind.Symbol,
        };

    /// <summary>Letters of other scripts, their punctuation, dashes and pictures belong to the text around a formula.</summary>
    private static bool IsWriting(string glyph) =>
        char.IsLetter(glyph[0])
        || char.IsSurrogate(glyph[0])
        || glyph[0] is (>= '\u2500' and <= '\u27BF') or (>= '\u3000' and <= '\u303F') or >= '\uFE00' or '•';

    private static bool IsBoldLetter(string glyph) => Rune.TryGetRuneAt(glyph, 0, out var rune) && rune.Value is >= 0x1D400 and <= 0x1D433;

    private static string[] Superscript(string script)
    {
        string digits = script.TrimStart('+', '-', 'T');
        string[] number = digits.Length == 0 ? [] : [digits.All(char.IsDigit) ? digits : "?"];
        return ["^", "{", .. script[..^digits.Length].Select(sign => sign.ToString()), .. number, "}"];
    }

    private static string[] Spell(string glyph)
    {
        // The Latin letters of the mathematical alphabets come in runs of 52.
        if (Rune.TryGetRuneAt(glyph, 0, out var rune) && rune.Value is >= 0x1D400 and <= 0x1D6A3)
        {
            int index = (rune.Value - 0x1D400) % 52;
            return [char.ToString((char)(index < 26 ? 'A' + index : 'a' + index - 26))];
        }
        string spelt = glyph switch
        {
            "ϕ" => "phi",
            "ϒ" => "Upsilon",
            "∆" => "Delta",
            "µ" => "mu",
            "ϑ" => "theta",
            "ϵ" => "epsilon",
            "ẋ" => "x \u0307",
            "ẏ" => "y \u0307",
            "ż" => "z \u0307",
            "ṙ" => "r \u0307",
            "ḟ" => "f \u0307",
            "Ẋ" => "X \u0307",
            "ẍ" => "x \u0307 \u0307",
            "ÿ" => "y \u0307 \u0307",
            "\u0308" => "\u0307 \u0307",
            "′" or "’" => "'",
            "″" or "\"" or "”" => "' '",
            "·" or "⋅" or "∙" or "∗" => "*",
            "÷" or "∕" or "⁄" => "/",
            "—" or "–" or "－" => "-",
            "＋" => "+",
            "≜" or "≡" or "≔" or "＝" => "=",
            "≤" => "<=",
            "≥" => ">=",
            "≪" => "<",
            "≫" => ">",
            "≠" => "!=",
            "≃" or "≅" => "≈",
            "⟹" or "⇔" or "⟺" or "∴" => Token.Implies,
            "⟶" or "←" => "→",
            "∝" or "∼" => "~",
            "∓" => "±",
            "⋯" => "…",
            "√" => "sqrt",
            "∫" => "antiderivative",
            "½" => "( 1 / 2 )",
            _ => Greek.NameOf(glyph[0]) ?? glyph,
        };
        return spelt.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }
}
