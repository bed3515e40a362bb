using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification;

/// <summary>Recognises the statements of one function: declarations, assignments, returns and calls.</summary>
internal sealed partial class CodeFunction
{
    private readonly CodeEvaluator evaluator;
    private readonly CodeJudge judge;
    private readonly CheckedFile file;
    private readonly Dialect dialect;
    private readonly Assignments assignments;

    public CodeFunction(CheckedFile file, Dialect dialect, CodeFunction? outer, List<Token> header)
    {
        (this.file, this.dialect, evaluator) = (file, dialect, new(file, dialect, outer?.evaluator));
        judge = new(evaluator);
        assignments = new(evaluator, judge, this);
        foreach (var parameter in header.SkipWhile(token => !token.Is("(")).Where(token => token.Kind == TokenKind.Name))
            evaluator.Variables[parameter.Text] = new(parameter.Text, Place(parameter), this);
    }

    public void Finish() => judge.Finish();

    /// <param name="tokens">One statement.</param>
    /// <param name="within">The branch or loop that it stands in, or this function.</param>
    public void Run(List<Token> tokens, object within)
    {
        (assignments.Block, assignments.Start) = (within, tokens[0].Start);
        if (tokens[0].Text is "import" or "from" or "using" or "package" or "raise" or "throw" or "assert")
            return;
        if (tokens[0].Text == "return")
        {
            if (
                assignments.Block != this
                && tokens is not ([_, { Text: "None" or "null" or "false" or "nullptr" or "NULL" }] or [_, { Text: "-" }, _])
            )
                judge.Doubt ??= $"{assignments.Here} returns from within a branch";
            foreach (var result in tokens[1..].SplitAt(token => token.Is(",")).Where(result => result.Count > 1))
                Try(result, null, () =>
                    assignments.Assign(
                        new(Invariant($"return {result[0].Start}")) { Start = tokens[0].Start, End = tokens[0].Start },
                        Parse(result)
                    )
                );
        }
        else if (
            tokens.SplitAt(token => token.Is("<<")) is [[{ Kind: TokenKind.Name } matrix], var list]
            && evaluator.Find(matrix.Text) is { } filled
        )
        {
            Try(list, Place(matrix), () => assignments.Fill(filled, list.SplitAt(token => token.Is(",")).ConvertAll(Parse)));
        }
        else if (
            tokens.SplitAt(token => token.Is("<<")) is [[{ Kind: TokenKind.Name } whole, { Text: "." }, ..] part, var entries]
            && evaluator.Find(whole.Text)?.Value is not null
        )
        {
            var cells = entries.SplitAt(token => token.Is(","));
            Try(entries, Place(whole), () => assignments.Store(Parse(part), new Grid([.. cells.Select(cell => new[] { Parse(cell) })])));
        }
        else
        {
            bool isDeclaration =
                dialect == Dialect.CFamily && Declared(tokens.SplitAt(token => token.Is("=") || token.Is(","))[0]) is not null;
            foreach (var piece in isDeclaration ? tokens.SplitAt(token => token.Is(",")) : [tokens])
                Statement(piece, isDeclaration);
        }
    }

    private static Name Place(Token token) => new(token.Text) { Start = token.Start, End = token.End };

    /// <summary>Where the variable stands in "double phi[6][6]" or "const Matrix3d&amp; m", or null if this is no declaration.</summary>
    private static int? Declared(List<Token> tokens)
    {
        int depth = 0,
            last = -1;
        for (int i = 0; i < tokens.Count; depth += tokens[i++].Depth)
            if (depth == 0 && tokens[i].Kind == TokenKind.Name)
                last = i;
        return
            last > 0
            && !tokens[last - 1].Is(".")
            && tokens[0].Kind == TokenKind.Name
            && tokens[..last]
                .All(token =>
                    token.Kind == TokenKind.Name
                    || token.Text is "." or "[" or "]" or "," or "*" or "&" or "<" or ">"
                    || char.IsDigit(token.Text[0])
                )
            ? last
            : null;
    }

    [GeneratedRegex("print|disp|log|assert|write|show|check|append|push|add|copy|shape|size|cout|Console|System", RegexOptions.IgnoreCase)]
    private static partial Regex HarmlessPattern();

    private Node Parse(List<Token> tokens) => Parser.Parse(tokens, dialect);

    private void Statement(List<Token> tokens, bool isDeclaration)
    {
        var sides = tokens.SplitAt(token => token.Kind == TokenKind.Symbol && token.Text is "=" or "+=" or "-=" or "*=" or "/=");
        if (sides[0].Count == 0)
            return;
        if (isDeclaration)
        {
            Declare(sides[0], sides.Count > 1 ? sides[^1] : null);
            return;
        }
        if (sides.Count == 1)
        {
            Effect(tokens);
            return;
        }

        var op = tokens[sides[0].Count];
        var sources = sides[^1].SplitAt(token => token.Is(","));
        foreach (var side in sides[..^1])
        {
            var unwrapped =
                side is [{ Depth: 1 }, .. var inner, { Depth: -1 }] && side.SplitAt(token => token.Is(",")).Count == 1
                    ? inner
                    : side.SplitAt(token => token.Is(":"))[0];
            var targets = unwrapped.SplitAt(token => token.Is(",")).FindAll(target => target.Any(token => token.Kind == TokenKind.Name));
            if (targets.Count == 1 && sources.Count == 1)
                Try(sides[^1], Owner(targets[0]), () => assignments.Store(Parse(targets[0]), Combine(op, targets[0], sides[^1])));
            else
                Unpack(targets, sources);
        }
    }

    private static Name Owner(List<Token> target) =>
        Place(target.First(token => token.Kind == TokenKind.Name)) with
        {
            Text = string.Concat(
                    target
                        .SkipWhile(token => token.Kind != TokenKind.Name)
                        .TakeWhile(token => token.Depth == 0 && !token.Text.StartsWith("block", StringComparison.Ordinal))
                        .Select(token => token.Text)
                )
                .TrimEnd('.'),
        };

    private Node Combine(Token op, List<Token> target, List<Token> value) =>
        op.Text == "="
            ? Parse(value)
            : Parse([
                .. target,
                op with
                {
                    Text = op.Text[..1],
                },
                op with
                {
                    Text = "(",
                },
                .. value,
                op with
                {
                    Text = ")",
                    End = value.LastOrDefault()?.End ?? op.End,
                },
            ]);

    /// <summary>s, c = sin(a), cos(a), with every value taken before any is stored; or x, y, z = r.</summary>
    private void Unpack(List<List<Token>> targets, List<List<Token>> sources)
    {
        var values = new ExprMatrix?[targets.Count];
        evaluator.Touched.Clear();
        Attempt(() =>
        {
            if (
                sources is [var call]
                && call.Any(token => token.Text == "SinCos")
                && Parse(call) is Call { Function.Text: "SinCos", Arguments: [var angle] }
                && targets.Count == 2
            )
                values = [Expr.Sin(evaluator.Scalar(angle)), Expr.Cos(evaluator.Scalar(angle))];
            else if (sources.Count == targets.Count)
                values = [.. sources.Select(source => evaluator.Evaluate(Parse(source)))];
            else if (
                sources.Count == 1
                && evaluator.Evaluate(Parse(sources[0])) is { Columns: 1 } vector
                && vector.Rows == targets.Count
                && targets.Any(target => StateName.Of(Owner(target)) is null)
            )
                values = [.. vector.Entries.Select(entry => (ExprMatrix)entry)];
        });
        foreach (var (target, value) in targets.Zip(values))
        {
            var name = target is [{ Text: "var" or "double" }, { Kind: TokenKind.Name } declared] ? Place(declared) : Owner(target);
            if (target.Any(token => token.Depth != 0))
                Try(target, name, () => throw new UnsupportedException("several entries are assigned at once"));
            else
                assignments.Bind(name, value, name);
        }
    }

    private void Declare(List<Token> left, List<Token>? value)
    {
        int at = Declared(left) ?? left.FindIndex(token => token.Kind == TokenKind.Name);
        if (at < 0)
            return;
        var name = Place(left[at]);
        var rest = left[(at + 1)..];
        if (rest is [{ Text: "{" }, ..])
            (value, rest) = (rest, []);
        Try(value ?? [], name, () =>
        {
            int[] sizes = [.. rest.Where(token => token.Kind == TokenKind.Number).Select(token => evaluator.Whole(Parse([token])))];
            var size =
                sizes is [> 0 and <= InputLimits.MatrixSide, ..]
                    ? (sizes[0], sizes.ElementAtOrDefault(1) is > 0 and <= 6 and var columns ? columns : 1)
                : at > 0 ? CodeEvaluator.SizeOfType(left[at - 1].Text)
                : null;
            bool isCleared =
                value is [{ Text: "{" }, ..]
                && value.All(token => token.Depth != 0 || token.Text is "0" or "0.0" or "0.")
                && value.Count <= 5;
            if (value is not null && !isCleared)
                assignments.Assign(name, Parse(value));
            else
                assignments.Bind(name, size is var (rows, width) ? ExprMatrix.Zeros(rows, width) : null, name).Doubt ??=
                    size is null || isCleared ? null : CodeJudge.Uninitialised;
        });
    }

    /// <summary>A call made for its effect: a known one sets entries, and any other may change the arrays that it is given.</summary>
    private void Effect(List<Token> tokens)
    {
        var arrays = tokens
            .Where(token => token.Kind == TokenKind.Name)
            .Select(token => evaluator.Find(token.Text))
            .OfType<Variable>()
            .Where(variable => variable.Value?.IsScalar == false)
            .ToList();
        if (arrays.Count == 0 || dialect == Dialect.Matlab)
            return;
        var array = arrays[0];
        Try(tokens, new(array.Name), () =>
        {
            if (
                tokens
                is [{ Text: "memset" or "bzero" }, ..]
                    or [_, { Text: "." }, { Text: "setZero" or "Clear" }, ..]
                    or [_, { Text: "." }, { Text: "fill" }, _, { Text: "0" or "0.0" }, _]
            )
                (array.Value, array.Doubt) = (
                    ExprMatrix.Zeros(array.Value!.Rows, array.Value.Columns),
                    assignments.Block == array.Block ? null : array.Doubt
                );
            else if (tokens is [_, { Text: "." }, { Text: "setIdentity" }, ..])
                (array.Value, array.Doubt) = (ExprMatrix.Identity(array.Value!.Rows), null);
            else if (
                tokens is [_, { Text: "." }, { Text: "set" or "setEntry" or "At" }, ..]
                && Parse(tokens) is Call { Arguments: [Name owner, var i, var j, var entry] }
            )
                assignments.Store(new Element(owner, [i, j]), entry);
            else if (!tokens.TakeWhile(token => token.Depth == 0).Any(token => HarmlessPattern().IsMatch(token.Text)))
                arrays.ForEach(given => given.Doubt ??= $"{assignments.Here} may change {given.Name}");
        });
    }

    /// <summary>Runs a step. If it cannot be followed, its target becomes unknown.</summary>
    private void Try(List<Token> tokens, Name? target, Action step)
    {
        evaluator.Touched.Clear();
        if (Attempt(step) is not { } fault)
            return;
        bool isPart =
            target is not null
            && evaluator.Find(target.Text) is not null
            && file.Source.Text.AsSpan(Math.Min(target.Start + target.Text.Length, file.Source.Text.Length)) is ['[' or '(' or '.', ..];
        if (target is not null && (isPart || target.End == 0) && evaluator.Find(target.Text) is { Value: not null } array)
            array.Doubt = $"{assignments.Here} cannot be followed: {fault}";
        else if (target is not null)
            assignments.Bind(target, null, target).Doubt ??= isPart ? $"{assignments.Here} cannot be followed: {fault}" : null;
        judge.Unreadable(tokens, assignments.Start, fault);
    }

    /// <summary>Why a step cannot be followed. An expression that is only large is no fault of the file; one that explodes is.</summary>
    private static string? Attempt(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (Exception error)
            when (error is UnsupportedException or InputException { Limit: not (InputLimits.Terms or InputLimits.TermProducts) }
                && !error.Message.Contains("nesting", StringComparison.Ordinal)
            )
        {
            return error.Message;
        }
    }
}
