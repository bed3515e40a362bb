namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// What follows an operand: calls, subscripts, members and type arguments.
internal sealed partial class CodeParser
{
    private Syntax Postfix()
    {
        int first = at;
        var value = Primary();
        for (int length = 0; !(inMatrix && Current.FollowsSpace) && Suffix(value) is { } longer; length++)
            value = length < DeepestNesting ? longer with { Place = From(first) } : throw new UnreadException();
        return value;
    }

    private Syntax? Suffix(Syntax value)
    {
        if (AtName)
            return Conversion(value);
        if (Current.Kind != TokenKind.Mark || (value is NumberSyntax && Current.Opens))
            return null;
        return Current.Text switch
        {
            "(" => new CallSyntax(value, Arguments()),
            "[" when Dialect == Dialect.Julia && value is NameSyntax { Name: "SA" or "Float64" or "Float32" or "SA_F64" } => Primary(),
            "[" when Dialect != Dialect.Matlab => new IndexSyntax(value, Arguments()),
            "{" => BraceSuffix(value),
            "'" or ".'" when language.HasMatrixBrackets => Skipping(new UnarySyntax("'", value)),
            "..." when Dialect == Dialect.Julia => Skipping(new UnarySyntax("...", value)),
            "::" when Dialect == Dialect.Julia => SkippingType(value),
            "." or "?." or "::" => Member(value),
            "->" when Dialect == Dialect.C => Member(value),
            "%" when Dialect == Dialect.Fortran => Member(value),
            "<" => Generic(value),
            "!" when Dialect == Dialect.Rust && Peek(1).Opens => Macro(value),
            "!" when Dialect is Dialect.JavaScript or Dialect.CSharp && !Current.FollowsSpace => Skipping(value),
            "?" when Dialect == Dialect.Rust || (Dialect == Dialect.CSharp && Peek(1).Is(".")) => Skipping(value),
            _ => null,
        };
    }

    private Syntax Skipping(Syntax value)
    {
        at++;
        return value;
    }

    private Syntax SkippingType(Syntax value)
    {
        at++;
        Nested(Postfix);
        return value;
    }

    private CastSyntax? Conversion(Syntax value)
    {
        if (!At("as") || !language.HasBraces)
            return null;
        int first = ++at;
        at = Dialect == Dialect.Rust || Current.Opens || At("const") ? After(at) : Math.Max(TypeEnd(at), After(at));
        return new(TypeBetween(first, at), value);
    }

    private Syntax Member(Syntax value)
    {
        bool isThroughPointer = Next().Is("->");
        if (At("<"))
            return Generic(value) ?? throw new UnreadException();

        // Julia's f.(x) applies f to each element.
        if (At("(") && Dialect == Dialect.Julia)
            return new CallSyntax(new MemberSyntax(new NameSyntax("broadcast"), (value as NameSyntax)?.Name ?? ""), Arguments());
        if (At("(") || At("["))
            return new IndexSyntax(value, Arguments());
        Accept("template");
        if (Dialect == Dialect.C && Current.Text is "at" or "coeff" or "coeffRef" && Peek(1).Is("("))
        {
            at++;
            return new IndexSyntax(value, Arguments());
        }
        return Current.Kind == TokenKind.Number
            ? new IndexSyntax(value, [Primary()])
            : new MemberSyntax(value, ExpectName(), isThroughPointer);
    }

    private GenericSyntax? Generic(Syntax value)
    {
        int end = language.HasBraces && value is NameSyntax or MemberSyntax ? AngleEnd(at) : -1;
        if (end < 0 || tokens[end].Text is not ("(" or "::" or "{" or "."))
            return null;
        var words = TypeBetween(at, end).Words;
        at = end;
        return new(value, words);
    }

    private Syntax Macro(Syntax name)
    {
        at++;
        if (!At("["))
            return new CallSyntax(name, Arguments());
        return name is NameSyntax { Name: "matrix" or "dmatrix" } ? Group(MatrixRows) : Primary();
    }

    private Syntax? BraceSuffix(Syntax value)
    {
        if (Dialect == Dialect.Matlab)
            return new IndexSyntax(value, Arguments());
        if (Dialect == Dialect.Julia)
        {
            int first = at;
            Skip();
            return new GenericSyntax(value, TypeBetween(first, at).Words);
        }
        if (braceEnds || value is not (NameSyntax or MemberSyntax or GenericSyntax))
            return null;
        return Dialect switch
        {
            Dialect.Rust => Group(Fields),
            Dialect.C => new CallSyntax(value, [Primary()]),
            _ => null,
        };
    }
}
