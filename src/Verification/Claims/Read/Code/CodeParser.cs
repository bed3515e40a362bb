namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>
/// One grammar for all the languages. What it does not cover becomes an unread expression or statement, and reading goes on.
/// </summary>
internal sealed partial class CodeParser
{
    private const int DeepestNesting = 150;

    /// <summary>Far more than brackets that are left open by a macro or by markup can add up to.</summary>
    private const int MostOpenBrackets = 1000;

    private readonly Language language;
    private readonly List<Token> tokens;
    private readonly int[] partners;
    private readonly List<Routine> routines = [];
    private readonly List<Place> unread = [];
    private int at;
    private int depth;

    private CodeParser(List<Token> tokens, Language language, int end)
    {
        tokens.Add(new(TokenKind.End, "", end, end) { StartsLine = true });
        (this.tokens, this.language, partners) = (tokens, language, Partners(tokens));
    }

    private Dialect Dialect => language.Dialect;

    /// <summary>Reads stretches of a text as one program. A fault in one stretch does not spill into the next.</summary>
    public static SourceFile Read(string text, IEnumerable<Place> ranges, Language language)
    {
        List<Statement> statements = [];
        List<Routine> routines = [];
        List<Place> comments = [];
        List<Place> unread = [];
        foreach (var range in ranges)
        {
            var parser = new CodeParser(TokensOf(text, range, language, comments), language, range.End);
            statements.AddRange(parser.Statements(() => false).Statements);
            routines.AddRange(parser.routines);
            unread.AddRange(parser.unread);
        }
        return new(new(statements), [.. routines.OrderBy(routine => routine.Place.Start)], comments, unread);
    }

    /// <summary>The tokens of one stretch, after the preprocessor. Where its comments are is added to the list.</summary>
    public static List<Token> TokensOf(string text, Place range, Language language, List<Place> comments)
    {
        var tokens = new CodeLexer(text, range, language, comments).Read();
        return tokens.Exists(token => token.Kind == TokenKind.Directive) ? new Preprocessor(tokens, language).Run() : tokens;
    }

    /// <summary>For each opening bracket, the index of the one that closes it; 0 if none does.</summary>
    private static int[] Partners(List<Token> tokens)
    {
        var partners = new int[tokens.Count];
        var open = new Stack<int>();
        for (int i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Opens)
                open.Push(i);
            else if (tokens[i].Closes && open.TryPop(out int opener))
                partners[opener] = i;
            if (open.Count > MostOpenBrackets)
                throw InputLimits.Exceeded("the nesting of brackets", MostOpenBrackets);
        }
        return partners;
    }

    private T Nested<T>(Func<T> read)
    {
        if (depth >= DeepestNesting)
            throw new UnreadException();
        depth++;
        try
        {
            return read();
        }
        finally
        {
            depth--;
        }
    }

    private Routine Register(Routine routine)
    {
        routines.Add(routine);
        return routine;
    }

    private Block Statements(Func<bool> isOver)
    {
        int first = at;
        List<Statement> statements = [];
        while (true)
        {
            while (Current.Kind == TokenKind.LineEnd || At(";") || (At(",") && Dialect == Dialect.Matlab))
                at++;
            if (AtEnd || isOver())
                return new(statements) { Place = From(first) };
            statements.Add(Statement());
        }
    }

    private Statement Statement()
    {
        int first = at;
        Statement? statement;
        try
        {
            statement = Nested<Statement>(
                Dialect switch
                {
                    Dialect.Python => IndentedStatement,
                    Dialect.Matlab or Dialect.Julia => KeywordStatement,
                    Dialect.Fortran => FortranStatement,
                    _ => BracedStatement,
                }
            );
        }
        catch (UnreadException)
        {
            statement = null;
        }
        if (statement is null || at <= first)
            statement = Recover(first);
        return statement with { Place = From(first) };
    }

    /// <summary>Passes over a statement that could not be read, but not over a block that it heads.</summary>
    private UnreadStatement Recover(int first)
    {
        int firstSign = -1;
        at = first;
        do
        {
            if (firstSign < 0 && AtAssignment())
                firstSign = at;
            Skip();
        } while (!AtLineEnd && !At(";") && !Peek(-1).Is(";") && !EndsUnreadBraces(firstSign >= 0));
        var names = NamesIn(first, at);
        unread.Add(From(first));
        return new(names, firstSign < 0 ? [] : NamesIn(first, firstSign));
    }

    private bool EndsUnreadBraces(bool isAssignment)
    {
        bool endsAtLine = Dialect == Dialect.JavaScript || Peek(-1).Is("}");
        return language.HasBraces && (At("}") || (At("{") && !isAssignment) || (endsAtLine && Current.StartsLine));
    }

    private void SkipLineEndsInJulia()
    {
        if (Dialect == Dialect.Julia)
            SkipLineEnds();
    }

    /// <summary>A condition that cannot be worked out, such as whether an exception is thrown.</summary>
    private UnreadSyntax OpenCondition() => new() { Place = new(Peek(-1).Start, Peek(-1).End) };

    /// <summary>Alternatives, of which at most one runs, as nested branches.</summary>
    private static Statement Chain(List<(Syntax Condition, Statement Body)> cases, Statement otherwise)
    {
        if (cases.Count > DeepestNesting)
            return new Block([.. cases.Select(each => new Branch(each.Condition, each.Body, Block.Empty)), otherwise]);
        for (int i = cases.Count - 1; i >= 0; i--)
        {
            var place = new Place(cases[i].Condition.Place.Start, Math.Max(cases[i].Body.Place.End, otherwise.Place.End));
            otherwise = new Branch(cases[i].Condition, cases[i].Body, otherwise) { Place = place };
        }
        return otherwise;
    }

    /// <summary>The last expression of a body is its value, in Julia and Rust.</summary>
    private static Statement Returning(Statement body) =>
        body switch
        {
            Evaluation last => new Return(last.Value) { Place = last.Place },
            Block { Statements: [.., var last] } block => block with { Statements = [.. block.Statements.SkipLast(1), Returning(last)] },
            Branch branch => branch with { Then = Returning(branch.Then), Otherwise = Returning(branch.Otherwise) },
            _ => body,
        };

    private sealed class UnreadException : Exception;
}
