namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Functions that are written as expressions.
internal sealed partial class CodeParser
{
    private LambdaSyntax? Lambda()
    {
        int first = at;
        if (LambdaParameters() is not { } parameters)
            return null;
        Statement body;
        if (At("{") && language.HasBraces)
        {
            body = Dialect == Dialect.Rust ? Returning(Braces()) : Braces();
        }
        else
        {
            SkipLineEndsInJulia();
            var value = Expression();
            body = new Return(value) { Place = value.Place };
        }
        return new(Register(new("", parameters, body, From(first)))) { Place = From(first) };
    }

    /// <summary>Reads all of a lambda that comes before its body, if one starts here.</summary>
    private List<Parameter>? LambdaParameters()
    {
        if (Dialect == Dialect.JavaScript && At("async") && !Peek(1).Is("=>"))
            at++;
        (int From, int To, int Body)? head = Dialect switch
        {
            Dialect.Python when At("lambda") => Find(":", at) is > 0 and var colon ? (at + 1, colon, colon + 1) : null,
            Dialect.Matlab when At("@") && Peek(1).Is("(") => (at + 2, partners[at + 1], After(at + 1)),
            Dialect.Rust when At("||") => (at, at, at + 1),
            Dialect.Rust when At("|") => Find("|", at + 1) is > 0 and var bar ? (at + 1, bar, bar + 1) : null,
            Dialect.C when At("[") && tokens[After(at)].Is("(") => HeadBeforeBrace(After(at)),
            Dialect.JavaScript when At("function") => HeadBeforeBrace(Find("(", at)),
            Dialect.JavaScript or Dialect.CSharp => ArrowHead("=>"),
            Dialect.Java or Dialect.Julia => ArrowHead("->"),
            _ => null,
        };
        if (head is not var (from, to, body))
            return null;
        var parameters = Parameters(from, to);
        at = body;
        return parameters;
    }

    private (int, int, int)? HeadBeforeBrace(int open) =>
        open > 0 && Find("{", open) is > 0 and var brace ? (open + 1, partners[open], brace) : null;

    private (int, int, int)? ArrowHead(string arrow)
    {
        if (AtName && Peek(1).Is(arrow))
            return (at, at + 1, at + 2);
        if (!At("("))
            return null;
        int next = After(at);
        if (Dialect == Dialect.JavaScript && tokens[next].Is(":") && !colonEnds)
            next = Find(arrow, next);
        return next > 0 && tokens[next].Is(arrow) ? (at + 1, partners[at], next + 1) : null;
    }
}
