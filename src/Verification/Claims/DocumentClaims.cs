namespace SymbolicRendezvous.Verification;

/// <summary>Sorts a document's statements into definitions, formulas about the model and the rest, and has each formula judged.</summary>
internal sealed class DocumentClaims(CheckedFile file, List<Statement> statements)
{
    private readonly Shorthands shorthands = new(file);

    public void Read()
    {
        var parsed = new List<(Statement Statement, Node?[] Sides, string? Fault, Shorthand? Defined)>();
        foreach (var statement in statements.Where(statement => statement.Sides.Count > 1 || !statement.IsInline))
        {
            file.Guard(statement.Start, () =>
            {
                var sides = Parse(statement, false, out string? fault);
                parsed.Add((statement, sides, fault, shorthands.Add(statement, sides)));
                if (
                    sides is [Name or Call, { } vector]
                    && StatesIn(vector).ToList() is [{ Order: 0 }, var next, _, _, ..] all
                    && all.Count == vector.Descendants().OfType<Name>().Count(name => name.Text != "transpose")
                )
                    file.DeclaredOrders.Add(next.Order == 0 ? StateOrder.PositionsFirst : StateOrder.ByAxis);
                file.HasConditions |=
                    statement.IsEquation
                    && sides is [{ } first, { } second]
                    && StatesIn(first).Any(state => state.Index == "0")
                    && StatesIn(first).Concat(StatesIn(second)).All(state => state is { Index: "0", Side: "" })
                    && !second.Descendants().Any(node => node is Call or Grid);
            });
        }
        foreach (var (statement, sides, fault, defined) in parsed)
        {
            file.Guard(statement.Start, () =>
            {
                var findings = Judge(statement, sides, fault, defined).OfType<Finding>().ToList();
                if (findings.Count == 0 && statement.IsEquation && sides.Length > 1 && IsStrayMotion(statement))
                    findings.Add(
                        file.Claim(
                            statement.Start,
                            Verdict.Undecided,
                            "a formula",
                            "it looks like an equation of motion, but is not linear in coordinates called x, y and z"
                        )
                    );
                file.Findings.AddRange(findings);
                if (findings.Count == 0 && sides.Length > 1)
                    file.Skipped++;
            });
        }
    }

    /// <summary>Each side, or null where it cannot be read. A limit matters only in a formula about the model.</summary>
    private Node?[] Parse(Statement statement, bool otherReading, out string? fault)
    {
        string? first = null;
        Node?[] sides =
        [
            .. statement.Sides.Select(side =>
            {
                try
                {
                    return Parser.Parse(side, statement.Dialect, otherReading);
                }
                catch (Exception error)
                    when (error is UnsupportedException
                        || (error is InputException { Limit: not InputLimits.Nesting } && !LooksRelated(statement))
                    )
                {
                    first ??= error.Message;
                    return null;
                }
            }),
        ];
        fault = first;
        return sides;
    }

    private IEnumerable<Finding?> Judge(Statement statement, Node?[] sides, string? fault, Shorthand? defined)
    {
        if (fault is not null || !statement.IsEquation)
        {
            bool related =
                LooksRelated(statement)
                && (sides.Length > 1 || statement.Tokens.Any(token => token.Is("begin") || token.Is("[")))
                && (statement.IsEquation || !statement.IsInline)
                && (statement.IsEquation || statement.Tokens.Any(IsMatrixName) || statement.Tokens.Any(token => token.Is("≈")));
            if (related)
                yield return file.Claim(
                    statement.Start,
                    Verdict.Undecided,
                    "a formula",
                    statement.IsEquation ? fault! : "it is an inequality or an approximation, and only identities can be proved"
                );
            if (!statement.IsEquation)
                yield break;
        }

        List<Node> chain = [.. sides.OfType<Node>()];
        if (defined is not null && chain.Count > 1)
            chain.Remove(chain.Find(side => !ReferenceEquals(side, defined.Value))!);
        if (chain.Count == 0)
            yield break;
        if (defined is not null || sides.Length == 1)
        {
            yield return Attempt(statement, sides, parse => Unnamed(statement, parse(chain[0]), sides[0], defined));
            if (!Mentions(statement, chain[0]) && defined?.Formula is not null)
                chain[0] = sides[0]!;
        }
        foreach (var side in chain.Skip(1))
            yield return Attempt(statement, sides, parse => new PairJudge(file, shorthands, statement).Judge(parse(chain[0]), parse(side)));
    }

    /// <summary>Judges the usual reading. A refutation stands only if it does not rest on how a/bc or sin a/b was read.</summary>
    private Finding? Attempt(Statement statement, Node?[] sides, Func<Func<Node, Node>, Finding?> judge)
    {
        try
        {
            var finding = judge(node => node);
            if (finding?.Likeliest is not { Verdict: Verdict.Refuted } usual || !statement.Tokens.Any(token => token.Is("/")))
                return finding;
            var others = Parse(statement, true, out string? fault);
            if (fault is not null || others.Zip(sides).All(pair => Printer.Text.Print(pair.First!) == Printer.Text.Print(pair.Second!)))
                return finding;

            Claim? other;
            try
            {
                other = judge(node => others[Array.FindIndex(sides, side => ReferenceEquals(side, node))]!)?.In(usual.Frame ?? Frame.Rsw);
            }
            catch (UnsupportedException)
            {
                return finding;
            }
            if (other?.Frame != usual.Frame)
                return finding;
            var doubtful = usual
                .Entries.Where(entry => !other!.Entries.Any(same => (same.Row, same.Column) == (entry.Row, entry.Column)))
                .ToList();
            if (doubtful.Count == 0 || other!.Verdict == Verdict.Undecided)
                return finding;
            return usual with
            {
                Verdict = doubtful.Count == usual.Entries.Count ? Verdict.Undecided : Verdict.Refuted,
                Entries = [.. usual.Entries.Except(doubtful)],
                Notes =
                [
                    .. usual.Notes,
                    $"{doubtful[0].Written} is ambiguous: it is right or wrong according to how far the slash reaches; add brackets",
                ],
            };
        }
        catch (UnsupportedException error)
        {
            return LooksRelated(statement) ? file.Claim(statement.Start, Verdict.Undecided, "a formula", error.Message) : null;
        }
    }

    /// <summary>What a new name is defined as: perhaps one of the model's matrices, and otherwise just a shorthand.</summary>
    private Finding? Unnamed(Statement statement, Node value, Node? heading, Shorthand? defined)
    {
        if (StatesIn(value).Any())
        {
            bool usesModel = value.Descendants().OfType<Name>().Any(name => Vocabulary.Matrix(name.Text) is not null);
            return usesModel && defined is not null
                ? throw new UnsupportedException($"{file.Quote(heading!)} is not a name for a state that can be followed")
                : null;
        }
        if (Mentions(statement, value) || !value.Descendants().Any(node => node is Grid) || !value.Descendants().Any(node => node is Name))
            return null;
        var evaluator = new DocumentEvaluator(file, shorthands, statement, Reading.All(file, Frame.Rsw).First());
        var judge = new MatrixJudge(evaluator, evaluator.Evaluate(value), statement.Start, value);
        var finding = judge.Judge(null, evaluator.Bind);
        if (defined is not null)
            defined.Formula ??= judge.Recognised;
        return finding;
    }

    private bool Mentions(Statement statement, Node node) =>
        node.Descendants()
            .OfType<Name>()
            .Any(name => Vocabulary.Matrix(name.Text) is not null || shorthands.Find(name.Text, statement.Start)?.Formula is not null);

    private static IEnumerable<StateName> StatesIn(Node node) => node.Descendants().OfType<Name>().Select(StateName.Of).OfType<StateName>();

    /// <summary>Second derivatives with the rate, and no sign of full gravity.</summary>
    private bool IsStrayMotion(Statement statement) =>
        statement.Tokens.Any(token => token.Is("ddot"))
        && statement.Tokens.All(token => token.Text != "mu")
        && statement.Tokens.Any(token => token is { Kind: TokenKind.Name, IsBold: false } && file.Options.IsRate(token.Text));

    private static bool IsMatrixName(Token token) =>
        token.Kind == TokenKind.Name && (token.Text == "Upsilon" || Vocabulary.Matrix(token.Text) is not null);

    /// <summary>Whether even an unreadable statement is plainly about the model: it names Φ or Υ, or has the rate with states or waves.</summary>
    private bool LooksRelated(Statement statement)
    {
        var tokens = statement.Tokens;
        bool Has(params string[] texts) => tokens.Any(token => token.Kind != TokenKind.Prose && texts.Contains(token.Text));
        bool hasRate = tokens.Any(token =>
            token is { Kind: TokenKind.Name, IsBold: false } && (file.Options.IsRate(token.Text) || token.Text == "nt")
        );
        return tokens.Any(IsMatrixName)
            || (
                hasRate
                && !Has("mu")
                && (Has("x", "y", "z") ? Has("sin", "cos", "dot", "ddot", "'") : Has("begin", "[") && Has("sin", "cos", "s", "c"))
            );
    }
}
