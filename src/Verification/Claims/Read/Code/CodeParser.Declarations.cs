namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Types, parameters and declared variables.
internal sealed partial class CodeParser
{
    private const int LongestType = 60;

    private static readonly HashSet<string> Modifiers =
    [
        .. "public private protected internal export pub extern static inline register".Split(' '),
        .. "const final constexpr readonly volatile mutable unsigned signed struct typename out ref".Split(' '),
    ];

    private static bool IsModifier(string word) => Modifiers.Contains(word);

    /// <summary>The index after the "&gt;" that closes a list of type arguments, or −1 if the "&lt;" is a comparison.</summary>
    private int AngleEnd(int open)
    {
        int level = 0;
        for (int i = open; i < open + LongestType && i < tokens.Count; i++)
        {
            var token = tokens[i];
            level += token.Is("<") ? 1 : 0;
            if (token.Is(">") && --level == 0)
                return i + 1;
            bool belongs = token.Text is "<" or ">" or "," or "::" or "." or "*" or "&" or "[" or "]" or "?" or "'" or "=";
            belongs |= Dialect == Dialect.Rust && token.Text is ":" or "+";
            if (!belongs && token.Kind is not (TokenKind.Name or TokenKind.Number))
                break;
        }
        return -1;
    }

    /// <summary>The index after a type written as in C, or −1 if none starts here.</summary>
    private int TypeEnd(int start)
    {
        int i = start;
        while (tokens[i].Kind == TokenKind.Name && (IsModifier(tokens[i].Text) || tokens[i].Is("long")) && StartsType(i + 1))
            i++;
        while (true)
        {
            if (tokens[i].Kind != TokenKind.Name)
                return -1;
            i = tokens[i + 1].Is("<") ? AngleEnd(i + 1) : i + 1;
            if (i < 0)
                return -1;
            if (!tokens[i].Is("::") && !tokens[i].Is("."))
                break;
            i++;
        }
        bool IsEmptyBracket() => tokens[i].Is("[") && TokenAt(i + 1).Text is "]" or ",";
        while (tokens[i].Text is "*" or "&" or "const" or "restrict" || IsEmptyBracket() || (tokens[i].Is("?") && !tokens[i].FollowsSpace))
            i = After(i);
        return i;
    }

    private bool StartsType(int index) => tokens[index].Kind == TokenKind.Name && tokens[index + 1].Text is not ("=" or ";" or "," or ")");

    private TypeName TypeBetween(int first, int end) =>
        new([.. tokens[first..Math.Clamp(end, first, first + LongestType)].Select(token => token.Text)], []);

    /// <summary>The parameters between two tokens. The place of reading does not move.</summary>
    private List<Parameter> Parameters(int from, int to)
    {
        int resume = at;
        List<Parameter> parameters = [];
        for (int first = from; first < to;)
        {
            int end = first;
            while (end < to && !tokens[end].Is(",") && !tokens[end].Is(";"))
                end = tokens[end].Is("<") ? Math.Max(AngleEnd(end), end + 1) : After(end);
            if (end > first && ParameterBetween(first, Math.Min(end, to)) is { } parameter)
                parameters.Add(parameter);
            first = end + 1;
        }
        at = resume;
        return parameters;
    }

    private Parameter? ParameterBetween(int first, int end)
    {
        int sign = first;
        while (sign < end && !tokens[sign].Is("="))
            sign = After(sign);
        sign = Math.Min(sign, end);
        bool typeComesFirst = Dialect is Dialect.C or Dialect.CSharp or Dialect.Java;
        int name = -1;
        for (int i = first; i < sign && (typeComesFirst || tokens[i].Text is not (":" or "::")); i = After(i))
        {
            if (tokens[i].Kind == TokenKind.Name || tokens[i].Is("~") || (tokens[i].Opens && !typeComesFirst))
                name = i;
        }
        if (name < 0)
            return null;
        at = name;
        var target = Current.Opens ? Primary() : new NameSyntax(Next().Text) { Place = From(name) };
        var type = typeComesFirst ? TypeBetween(first, name) with { Sizes = Sizes() } : TypeBetween(at, sign);
        at = Math.Min(sign + 1, end);
        return new(target, type, sign < end ? Expression() : null);
    }

    private List<Syntax?> Sizes()
    {
        List<Syntax?> sizes = [];
        while (At("["))
            sizes.Add(Arguments() is [var size] ? size : null);
        return sizes;
    }

    /// <summary>"const double a = 1, b[3];", if that is what starts here.</summary>
    private Block? TypedDeclaration()
    {
        int name = Dialect is Dialect.C or Dialect.CSharp or Dialect.Java ? TypeEnd(at) : -1;
        if (name < 0)
            return null;
        if (tokens[name].Is("[") && tokens[After(name)].Is("=") && tokens[at..name].Exists(token => token.Is("auto")))
        {
            at = name;
            return new([SimpleStatement()]);
        }
        if (tokens[name].Kind != TokenKind.Name || tokens[name + 1].Text is not ("=" or ";" or "," or "[" or "(" or "{"))
            return null;
        var type = TypeBetween(at, name);
        at = name;
        List<Statement> declarations = [];
        do
        {
            declarations.Add(Declarator(type));
        } while (Accept(","));
        return new(declarations);
    }

    private Declaration Declarator(TypeName shared)
    {
        int first = at;
        var type = Accept("*") || Accept("&") ? shared with { Words = [.. shared.Words, "*"] } : shared;
        var name = new NameSyntax(ExpectName()) { Place = From(first) };
        type = type with { Sizes = Sizes() };

        // A C# property's accessors.
        if (At("{") && Dialect == Dialect.CSharp)
            Skip();
        Syntax? value = null;
        if (Accept("="))
        {
            value = Expression();
        }
        else if (At("{"))
        {
            value = Expression();
            if (value is ListSyntax { Items: [var only] } && (type.IsScalar || type.Words.Contains("auto")))
                value = only;
        }
        else if (At("("))
        {
            var typeName = new NameSyntax(type.Words.TakeWhile(word => word != "<").Last());
            value = new CallSyntax(new GenericSyntax(typeName, type.Words), Arguments()) { Place = From(first) };
        }
        return new(name, type, value) { Place = From(first) };
    }

    /// <summary>What follows "let", "const" or "var".</summary>
    private Block PatternDeclaration()
    {
        List<Statement> declarations = [];
        do
        {
            int first = at;
            var target = Primary();
            if (Dialect == Dialect.Rust && Current.Opens)
                target = Suffix(target) ?? target;
            int typeStart = at;
            while (tokens[typeStart].Is(":") && !At("=") && !At(";") && !AtEnd && !Current.Closes && !Current.StartsLine)
                Skip();
            var type = TypeBetween(typeStart, at);
            declarations.Add(new Declaration(target, type, Accept("=") ? Expression() : null) { Place = From(first) });
        } while (Accept(","));
        return new(declarations);
    }

    /// <summary>An enumeration's members, as constants that count up from the one before.</summary>
    private Block Enumeration(int brace)
    {
        at = brace;
        List<Statement> members = [];
        Syntax next = new NumberSyntax(0, IsInteger: true);
        foreach (var item in Arguments())
        {
            var name = item is LabelledSyntax given ? new NameSyntax(given.Label) : item;
            members.Add(new Declaration(name, new(["enum"], []), (item as LabelledSyntax)?.Value ?? next) { Place = item.Place });
            next = new BinarySyntax("+", name, new NumberSyntax(1, IsInteger: true));
        }
        return new([.. members.Where(member => member is Declaration { Target: NameSyntax })]);
    }

    /// <summary>A word such as "out" or "final" is also a common name for a variable, and is a modifier only before another word.</summary>
    private bool AtModifier()
    {
        if (!AtName || !(IsModifier(Current.Text) || Current.Text is "let" or "var" or "default"))
            return false;
        bool mayBeVariable = Current.Text is "out" or "ref" or "final" or "internal" or "signed" or "register";
        return mayBeVariable ? Peek(1).Kind == TokenKind.Name : Peek(1).Text is not ("." or "=");
    }
}
