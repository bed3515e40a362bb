namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Rust's ways to take a value, such as an inverse, out of an Option or a Result.
internal sealed partial class CodeParser
{
    /// <summary>Whether Some(name) or Ok(name) starts at a token.</summary>
    private bool IsWrappedName(int index) =>
        Dialect == Dialect.Rust && TokenAt(index).Text is "Some" or "Ok" && TokenAt(index + 1).Is("(") && TokenAt(index + 3).Is(")");

    /// <summary>"let Some(name) = value", if that is what starts here.</summary>
    private Assignment? OptionalBinding()
    {
        if (!At("let") || !IsWrappedName(at + 1) || !Peek(5).Is("="))
            return null;
        int first = at;
        var name = new NameSyntax(Peek(3).Text);
        at += 6;
        return new([name], BeforeBrace()) { Place = From(first) };
    }

    /// <summary>The same with an "else" that leaves.</summary>
    private Assignment? BindingOrElse()
    {
        if (OptionalBinding() is not { } binding)
            return null;
        Expect("else");
        Skip();
        return binding;
    }

    /// <summary>The value in "match value { Some(name) => name, … }". No other match is read as an expression.</summary>
    private Syntax MatchedValue()
    {
        Expect("match");
        var value = BeforeBrace();
        int arm = At("{") && partners[at] > 0 ? Math.Max(Find("Some", at + 1), Find("Ok", at + 1)) : -1;
        bool isHandedOn = IsWrappedName(arm) && TokenAt(arm + 5).Is(TokenAt(arm + 2).Text) && TokenAt(arm + 6).Text is "," or "}";
        if (arm < 0 || !isHandedOn)
            throw new UnreadException();
        Skip();
        return value;
    }
}
