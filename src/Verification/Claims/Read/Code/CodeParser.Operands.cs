using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Literals, brackets and lambdas.
internal sealed partial class CodeParser
{
    [GeneratedRegex(@"^(?<digits>[0-9.]+([eEdD][+-]?[0-9]+)?)(?<suffix>[fFdDmM]|[uUlL]*|_\w+|[fiu](32|64|size))$")]
    private static partial Regex NumberPattern();

    [GeneratedRegex("(?<=[0-9])_(?=[0-9]{3})")]
    private static partial Regex DigitSeparator();

    private static Syntax NumberOf(string text)
    {
        if (text.Length < 10 && !text.AsSpan().ContainsAnyExceptInRange('0', '9'))
            return new NumberSyntax(int.Parse(text, System.Globalization.CultureInfo.InvariantCulture), IsInteger: true);
        var match = NumberPattern().Match(DigitSeparator().Replace(text, ""));
        if (!match.Success)
            return new UnreadSyntax();
        string digits = match.Groups["digits"].Value.Replace('d', 'e').Replace('D', 'e');
        bool isReal =
            digits.AsSpan().ContainsAny(".eE") || match.Groups["suffix"].ValueSpan.TrimStart('_') is ['f' or 'F' or 'd' or 'D', ..];
        try
        {
            return new NumberSyntax(Rational.Parse(digits), !isReal);
        }
        catch (InputException)
        {
            return new UnreadSyntax();
        }
    }

    private Syntax Primary()
    {
        int first = at;
        var value = Current.Kind switch
        {
            TokenKind.Number => NumberOf(Next().Text),
            TokenKind.Text => Texts(),
            TokenKind.Name => Word(),
            _ => Bracketed(),
        };
        return value with { Place = From(first) };
    }

    private TextSyntax Texts()
    {
        var text = new TextSyntax(Next().Text);
        while (Current.Kind == TokenKind.Text && !inMatrix)
            at++;
        return text;
    }

    private Syntax Word()
    {
        if (At("new") && language.HasBraces && Dialect != Dialect.Rust)
            return Construction();
        if (At("if") && Dialect == Dialect.Rust)
            return RustConditional();
        if (At("match") && Dialect == Dialect.Rust)
            return MatchedValue();

        // C# declares names inside expressions: "out var x", and "var (s, c) = …".
        bool declares = Dialect == Dialect.CSharp && (At("var") || At("double")) && (Peek(1).Kind == TokenKind.Name || Peek(1).Is("("));
        if (declares || (Dialect == Dialect.Rust && At("mut")))
        {
            at++;
            return Nested(Primary);
        }
        return new NameSyntax(Next().Text);
    }

    private Syntax Bracketed()
    {
        switch (Current.Text)
        {
            case "(":
                return Group(Parenthesised);
            case "[":
                return Group(language.HasMatrixBrackets ? MatrixRows : Items);
            case "{" when Dialect == Dialect.Matlab:
                return Group(() => new ListSyntax([.. ((BlocksSyntax)MatrixRows()).Rows.SelectMany(row => row)], IsTuple: true));
            case "{":
                return Group(Dialect is Dialect.Python or Dialect.JavaScript ? Fields : Items);
            case "~":
                return Skipping(new NameSyntax("~"));
            case "#":
                return Skipping(new UnreadSyntax());
            case ":" when Dialect == Dialect.Julia && Peek(1).Kind == TokenKind.Name:
                at++;
                return new TextSyntax(Next().Text);
            case "@" when Dialect == Dialect.Julia:
                at += Peek(2).Is("(") && !Peek(2).FollowsSpace ? 1 : 2;
                return Nested(Postfix);
            case "@" or "::":
                at++;
                return Nested(Primary);
            default:
                throw new UnreadException();
        }
    }

    /// <summary>Reads what stands between the bracket here and its partner. A fault in there spoils nothing outside.</summary>
    private Syntax Group(Func<Syntax> readInside)
    {
        int open = at;
        int close = partners[open] > 0 ? partners[open] : throw new UnreadException();
        var outer = (inMatrix, colonEnds, braceEnds);
        (inMatrix, colonEnds, braceEnds) = (false, false, false);
        at++;
        Syntax? inside;
        try
        {
            inside = Nested(readInside);
        }
        catch (UnreadException)
        {
            inside = null;
        }
        (inMatrix, colonEnds, braceEnds) = outer;
        bool isRead = inside is not null && at == close;
        at = close + 1;
        if (!isRead)
            unread.Add(From(open));
        var contents = isRead ? inside! : new UnreadSyntax();
        return contents with { Place = From(open) };
    }

    private Syntax Parenthesised()
    {
        var inside = Items();
        if (inside is not ListSyntax list)
            return inside;
        if (Dialect == Dialect.C && list.Items is [BinarySyntax { Operator: "<<" } fill, _, ..])
            return fill with { Right = new ListSyntax([fill.Right, .. list.Items.Skip(1)], IsTuple: true) { Place = fill.Right.Place } };
        if (list.Items.Count > 0 && list.Items.All(item => item is LabelledSyntax))
            return new RecordSyntax([.. list.Items.Cast<LabelledSyntax>()]);
        return list.Items.Count == 1 && !Peek(-1).Is(",") ? list.Items[0] : list with { IsTuple = true };
    }

    private IReadOnlyList<Syntax> Arguments()
    {
        var inside = Group(Items);
        return inside is ListSyntax list ? list.Items : [inside];
    }

    private Syntax Items()
    {
        List<Syntax> items = [];
        while (!Current.Closes)
        {
            if (Dialect == Dialect.Julia && Accept(";"))
                continue;
            items.Add(Item());
            if (items.Count == 1 && At("for"))
                return Comprehension(items[0]);
            if (items.Count == 1 && Dialect == Dialect.Rust && Accept(";"))
                return new ComprehensionSyntax(items[0], new NameSyntax("_"), new RangeSyntax(null, Expression(), null, false));
            if (!Accept(",") && !At(";"))
                break;
            if (At(";") && Dialect != Dialect.Julia)
                throw new UnreadException();
        }
        return new ListSyntax(items);
    }

    private Syntax Item()
    {
        int first = at;
        if (Dialect == Dialect.C && At(".") && Peek(2).Is("="))
            at++;
        if (
            AtName
            && (Peek(1).Is("=") || (Dialect == Dialect.CSharp && Peek(1).Is(":")) || (Dialect == Dialect.Fortran && Peek(1).Is("=>")))
        )
        {
            string label = Next().Text;
            at++;
            return new LabelledSyntax(label, Expression()) { Place = From(first) };
        }
        if (Dialect == Dialect.Rust && Accept(".."))
            return new RangeSyntax(null, Current.Closes ? null : Expression(), null, IncludesEnd: false);
        bool hasSlices = Dialect is Dialect.Python or Dialect.Fortran;
        bool AtColon() => At(":") || At("::");
        bool meansAll = language.HasMatrixBrackets ? At(":") : Dialect == Dialect.Python && At("...");
        if (meansAll && (Peek(1).Is(",") || Peek(1).Closes))
            return Skipping(new RangeSyntax(null, null, null, IncludesEnd: true));
        var from = hasSlices && AtColon() ? null : Expression();
        if (!hasSlices || !AtColon())
            return from!;
        Syntax? Bound() => AtColon() || At(",") || Current.Closes ? null : Expression();
        var to = Accept(":") ? Bound() : null;
        var step = Accept(":") || Accept("::") ? Bound() : null;
        return new RangeSyntax(from, to, step, IncludesEnd: Dialect == Dialect.Fortran) { Place = From(first) };
    }

    private ComprehensionSyntax Comprehension(Syntax item)
    {
        Expect("for");
        inMatrix = false;
        var (variable, source) = LoopHead();
        if (Current.Closes)
            return new ComprehensionSyntax(item, variable, source);

        // With a filter or a second loop, only the form of one item is known.
        while (!Current.Closes && !AtEnd)
            Skip();
        return new ComprehensionSyntax(item, variable, OpenCondition());
    }

    /// <summary>"i in source", "a, b in source" or "i = source".</summary>
    private (Syntax Variable, Syntax Source) LoopHead()
    {
        List<Syntax> names = [Postfix()];
        while (Accept(","))
            names.Add(Postfix());
        if (!Accept("in") && !Accept("=") && !Accept("∈"))
            throw new UnreadException();
        return (names.Count == 1 ? names[0] : new ListSyntax(names, IsTuple: true), Binary(1));
    }

    private Syntax MatrixRows()
    {
        inMatrix = language.HasMatrixBrackets;
        List<List<Syntax>> rows =
        [
            [],
        ];
        bool hasCommas = false;
        while (!Current.Closes)
        {
            if (Accept(";") || (Current.StartsLine && inMatrix && !(hasCommas && Dialect == Dialect.Julia)))
                rows.Add([]);
            if (Current.Closes || At(";"))
                continue;
            rows[^1].Add(Expression());
            if (At("for") && Dialect == Dialect.Julia)
                return Comprehension(rows[^1][^1]);
            hasCommas |= Accept(",");
        }
        rows.RemoveAll(row => row.Count == 0);
        return hasCommas && Dialect == Dialect.Julia ? new ListSyntax([.. rows.SelectMany(row => row)]) : new BlocksSyntax(rows);
    }

    private Syntax Fields()
    {
        List<LabelledSyntax> fields = [];
        while (!Current.Closes)
        {
            int first = at;
            bool isLabelled = Peek(1).Is(":");
            string label = Current.Text;
            at += isLabelled ? 2 : 0;
            var value = Dialect == Dialect.JavaScript && RoutineHead() is >= 0 and var open ? Method(open) : Item();
            fields.Add(new(label, value is LabelledSyntax withDefault ? new NameSyntax(withDefault.Label) : value) { Place = From(first) });
            if (!Accept(","))
                break;
        }
        return new RecordSyntax(fields);
    }

    private LambdaSyntax Method(int open) => new(BracedRoutine(open));

    private Syntax Construction()
    {
        int first = ++at;
        while (AtName || At(".") || At("::") || At("<"))
            at = At("<") ? Math.Max(AngleEnd(at), at + 1) : at + 1;
        var type = TypeBetween(first, at);
        List<Syntax?> sizes = [];
        while (At("["))
        {
            if (Peek(1).Is(",") || Peek(1).Is("]"))
                Skip();
            else
                sizes.AddRange(Arguments());
        }
        if (At("{"))
            return Primary();
        if (!At("("))
            return new AllocationSyntax(type with { Sizes = sizes });
        var call = new CallSyntax(new NameSyntax(type.Words.TakeWhile(word => word != "<").LastOrDefault() ?? "new"), Arguments());
        return At("{") && Dialect == Dialect.CSharp ? Primary() : call;
    }

    private ConditionalSyntax RustConditional()
    {
        Expect("if");
        var condition = BeforeBrace();
        var then = Group(Expression);
        Expect("else");
        return new(condition, then, At("if") ? Nested(RustConditional) : Group(Expression));
    }

    private Syntax BeforeBrace()
    {
        braceEnds = true;
        try
        {
            return Expression();
        }
        finally
        {
            braceEnds = false;
        }
    }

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
