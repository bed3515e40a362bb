using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification;

/// <summary>Judges the matrices and states that one function of source code computes, reporting each fault once.</summary>
internal sealed partial class CodeJudge(CodeEvaluator evaluator)
{
    public const string Uninitialised = "the array is never cleared, so the entries that are not set have no known value";
    private const string Advice = "only straight-line code is read; 'symrdv conform' tests any program by running it";

    private readonly CheckedFile file = evaluator.File;
    private readonly List<(Variable Variable, ExprMatrix Value, Node Source, bool IsState)> pending = [];
    private readonly HashSet<Variable> retired = [];
    private readonly List<Claim> unread = [];
    private readonly HashSet<Excerpt> reported = [];
    private readonly HashSet<Expr> judged = new(ReferenceEqualityComparer.Instance);

    /// <summary>What makes every result of the function uncertain.</summary>
    public string? Doubt { get; set; }

    /// <summary>A state is judged as it is assigned, since its name may be used again for the next one.</summary>
    public void Assigned(Variable variable, Node source)
    {
        if (variable.Value is { Columns: 1 } value && StateName.Of(new(variable.Name)) is not null && retired.Add(variable))
            pending.Add((variable, value, source, true));
    }

    /// <summary>A matrix is judged when it is complete: at the end of its function, or when its name is given to another.</summary>
    public void Retire(Variable variable)
    {
        if (variable.Folded is { } value && (!value.IsScalar || variable.IsReturned) && retired.Add(variable))
            pending.Add((variable, value, variable.Place, false));
    }

    /// <summary>Reports a statement that cannot be followed if it builds an array, or a state, from the model's waves.</summary>
    public void Unreadable(List<Token> tokens, int start, string fault)
    {
        ExprMatrix? ValueOf(Token token) => token.Kind == TokenKind.Name ? evaluator.Find(token.Text)?.Value : null;
        bool hasWave = tokens.Any(token =>
            token.Text.ToLowerInvariant() is "sin" or "cos" or "sind" or "cosd"
            || ValueOf(token)?.Entries.Any(entry => entry.AllAtoms.Any(atom => atom.IsExponential)) == true
        );
        bool hasRate = tokens.Any(token =>
            file.Options.IsRate(token.Text) || ValueOf(token)?.Symbols.Any(symbol => file.Options.IsRate(symbol.Key)) == true
        );
        bool hasState = tokens.Any(token => token.Kind == TokenKind.Name && StateName.Of(new(token.Text)) is not null);
        bool isLarge = tokens is [{ Text: "[" or "{" }, ..] || tokens.Count(token => token.Is(",") || token.Is(";") || token.Is("\n")) >= 3;

        // A mere call passes the rate on; a formula multiplies by it.
        bool multipliesRate = tokens
            .Zip(tokens.Skip(1))
            .Any(pair =>
                (file.Options.IsRate(pair.First.Text) && pair.Second.Text is "*" or "^" or "**")
                || (pair.First.Is("*") && file.Options.IsRate(pair.Second.Text))
            );
        if (hasRate && (isLarge || hasState) && (multipliesRate || (hasWave && tokens.Any(token => token.Text is "*" or "@" or "\\"))))
            unread.Add(file.Claim(start, Verdict.Undecided, "a formula", fault, Advice));
    }

    public void Finish()
    {
        foreach (var variable in evaluator.Variables.Values)
            Retire(variable);
        foreach (var (variable, value, source, isState) in pending.OrderBy(item => item.Variable.Place.Start))
            file.Guard(variable.Place.Start, () => Judge(variable, value, source, isState));
        file.Findings.AddRange(unread.Select(claim => (Finding)claim));
    }

    private void Judge(Variable variable, ExprMatrix value, Node source, bool isState)
    {
        bool hasStates = value.Symbols.Any(evaluator.States.ContainsKey),
            isWritten = value.Entries.Any(entry => evaluator.OriginOf(entry) is not null);
        bool isRearranged = value.Entries.All(entry =>
            entry.IsZero || judged.Contains(entry) || (hasStates && (entry.Numerator.Terms.Length == 1 || judged.Any(entry.IsSameAs)))
        );
        bool isNamed = isState || NamedFormula(variable.Name) is not null,
            isResult = variable.IsReturned || variable.Name.ToLowerInvariant() is "phi" or "stm";
        var finding = hasStates ? OfStates(variable, value, source, isState) : OfMatrix(variable, value, source);
        if (finding?.Likeliest is not { } claim)
        {
            file.Skipped += value.IsScalar || isRearranged ? 0 : 1;
            return;
        }

        // What only repeats a finding, or is a step on the way to the next matrix, is not a finding of its own.
        bool repeats =
            claim.Verdict == Verdict.Proved
                ? isRearranged && !isNamed
                : reported.Count > 0
                    && (
                        isRearranged
                        || (variable.IsDerived && (hasStates || !isWritten))
                        || (claim.Entries.Count > 0 && claim.Entries.All(entry => reported.Contains(entry.Source)))
                    );
        bool isScaledLater =
            variable.IsUsed
            && claim.Notes.Any(note =>
                note.Contains("multiple of", StringComparison.Ordinal) || note.Contains("whole matrix", StringComparison.Ordinal)
            );
        bool isStep =
            claim.Verdict != Verdict.Proved
            && (isScaledLater || (!isNamed && !isResult && !hasStates && (isRearranged || (variable.IsDerived && !isWritten))));
        if (repeats || isStep)
            return;

        reported.UnionWith(claim.Entries.Select(entry => entry.Source));
        judged.UnionWith(value.Entries);
        bool isComplete =
            variable.Doubt == Uninitialised
            && (claim.Verdict == Verdict.Refuted || value.Entries.All(entry => evaluator.OriginOf(entry) is not null));
        string? doubt = (isComplete ? null : variable.Doubt) ?? Doubt;
        if (doubt is not null)
            finding = file.Claim(variable.Place.Start, Verdict.Undecided, claim.Subject, doubt, Advice);
        else if (claim.Verdict != Verdict.Proved && !isNamed && !hasStates && (isRearranged || (variable.IsDerived && !isWritten)))
            finding = file.Claim(
                variable.Place.Start,
                Verdict.Undecided,
                "a matrix",
                "its parts are right, but as it is put together it is none of the model's matrices"
            );
        file.Findings.Add(finding);
    }

    private static string? NamedFormula(string name) =>
        BlockPattern().Match(Vocabulary.Unqualified(name)) is { Success: true } match ? "phi_" + match.Groups[1].Value.ToLowerInvariant()
        : Vocabulary.Matrix(name) is { } formula && Model.FormulaNames.Contains(formula) && formula != "phi" ? formula
        : null;

    [GeneratedRegex("^[PM]_?([rv][rv])$", RegexOptions.IgnoreCase)]
    private static partial Regex BlockPattern();

    private Finding? OfMatrix(Variable variable, ExprMatrix value, Node source)
    {
        // A variable called Phi holds a block as often as the whole, so only its content can tell.
        if (
            !value.Symbols.Any()
            || (
                value.Entries.All(entry => entry.AllAtoms.All(atom => !atom.IsExponential))
                && !value.Symbols.Any(symbol => file.Options.IsRate(symbol.Key) || file.Options.IsParameter(symbol.Key))
            )
        )
            return null;
        var finding = new MatrixJudge(evaluator, value, variable.Place.Start, source).Judge(NamedFormula(variable.Name), () =>
            Binding.Of(evaluator, value)
        );
        return finding is null && variable.Name.ToLowerInvariant() is "phi" or "stm" && value.Columns > 1
            ? file.Claim(
                variable.Place.Start,
                Verdict.Undecided,
                "a matrix",
                $"{variable.Name} is none of the model's matrices that could be recognised",
                Advice
            )
            : finding;
    }

    private Finding? OfStates(Variable variable, ExprMatrix value, Node source, bool isState)
    {
        if (!value.Symbols.Any(symbol => file.Options.IsRate(symbol.Key)) || Math.Min(value.Rows, value.Columns) > 1)
            return null;
        var column = ExprMatrix.Column(value.Entries);
        var inputs = value.Symbols.Where(evaluator.States.ContainsKey).Select(symbol => evaluator.States[symbol]).ToList();
        bool hasWaves = value.Entries.Any(entry => entry.AllAtoms.Any(atom => atom.IsExponential));
        var named = isState ? StateName.Of(new(variable.Name)) : null;

        // Code often gives the new state the old one's name.
        string later =
            !hasWaves ? inputs[0].Index
            : inputs.Any(input => input.Index == "") ? "new"
            : "";
        List<StateName> subjects =
            named is not null && (named.Axis is not ('x' or 'y' or 'z' or 'X') || column.Rows == 1)
                ?
                [
                    named.Order < 2
                    && hasWaves
                    && inputs.All(input => input.Index == named.Index)
                    && (named.Order == 0 || inputs.Any(input => input.Order == 1))
                    && named.Side == ""
                        ? named with
                        {
                            Index = later,
                        }
                        : named,
                ]
            : column.Rows is 4 or 6 ? [new('X', hasWaves ? 0 : 1, later, "")]
            : column.Rows == 3 && !hasWaves ? [new('r', 2, later, "")]
            : column.Rows == 3 ? [new('r', 0, later, ""), new('r', 1, later, "")]
            : [];
        try
        {
            var findings = subjects
                .Select(subject =>
                    new StateJudge(
                        file,
                        reading =>
                            evaluator.Subject(subject, (Name)variable.Place, reading) is var left && left.HasShapeOf(column)
                                ? new(evaluator, Binding.Of(evaluator, value), left, column)
                                : throw new UnsupportedException($"{variable.Name} is not of the size that its name suggests"),
                        variable.Place.Start,
                        variable.Place,
                        source
                    ).Judge()
                )
                .OfType<Finding>()
                .ToList();
            var best = findings.MinBy(finding => (finding.Likeliest.Verdict, finding.Likeliest.Entries.Count));
            bool isGuess = named is null && best?.Likeliest.Entries.Select(entry => entry.Row).Distinct().Count() * 2 > column.Rows;
            return isGuess || (subjects.Count == 0 && hasWaves)
                ? variable.IsUsed
                    ? null
                    : throw new UnsupportedException("it is no state that could be recognised")
                : best;
        }
        catch (UnsupportedException error)
        {
            return file.Claim(variable.Place.Start, Verdict.Undecided, "a formula", error.Message, Advice);
        }
    }
}
