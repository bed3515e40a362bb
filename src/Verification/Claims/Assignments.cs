namespace SymbolicRendezvous.Verification;

/// <summary>Gives values to one function's variables, and notes whatever makes a value uncertain.</summary>
/// <param name="evaluator">Holds the variables.</param>
/// <param name="judge">Is told of each new value.</param>
/// <param name="function">The block that stands for the function's own level.</param>
internal sealed class Assignments(CodeEvaluator evaluator, CodeJudge judge, object function)
{
    private readonly CheckedFile file = evaluator.File;
    private readonly Dialect dialect = evaluator.Dialect;
    private readonly object function = function;

    /// <summary>The branch or loop that the present statement stands in, or the function.</summary>
    public object Block { get; set; } = function;

    /// <summary>Where the present statement starts.</summary>
    public int Start { get; set; }

    public string Here => Invariant($"line {file.Source.LineOf(Start)}");

    public void Fill(Variable variable, List<Node> cells)
    {
        var values = cells.ConvertAll(evaluator.Traced);
        int columns = values.All(value => value.IsScalar)
            ? variable.Value?.Columns ?? (int)Math.Sqrt(values.Count)
            : (int)Math.Sqrt(values.Count);
        (variable.Value, variable.Doubt) = (
            ExprMatrix.Stack([.. values.Chunk(columns).Select(row => ExprMatrix.Beside(row))]),
            Inherited()
        );
    }

    public void Store(Node target, Node source)
    {
        if (target is Name name)
        {
            Assign(name, source);
            return;
        }
        var (owner, indices) = evaluator.Part(target) ?? throw new UnsupportedException("the target of the assignment cannot be followed");
        var variable = evaluator.Find(owner.Text) is { Value: not null } existing
            ? existing
            : evaluator.Variables[owner.Text] = new(owner.Text, owner, function) { Doubt = evaluator.Find(owner.Text)?.Doubt };
        var value = evaluator.Traced(source);

        // A loop that clears an array before it is filled.
        if (
            Block != variable.Block
            && value.IsZero
            && variable.Value?.IsZero != false
            && indices.Any(index => index.Descendants().Any(node => node is Name))
        )
        {
            variable.Doubt = variable.Doubt == CodeJudge.Uninitialised ? null : variable.Doubt;
            return;
        }
        if (indices.Length is not (1 or 2))
            throw new UnsupportedException("an array has more than two indices");
        bool isRow = indices.Length == 1 && variable.Value is { Rows: 1, Columns: > 1 };
        int[] rows = isRow ? [0] : evaluator.Positions(indices[0], variable.Value?.Rows);
        int[] columns =
            indices.Length == 2 || isRow
                ? evaluator.Positions(indices[^1], variable.Value?.Columns)
                : [.. Enumerable.Range(0, variable.Value?.Columns ?? 1)];
        if (
            !value.IsScalar && value.Entries.Length != rows.Length * columns.Length
            || (indices.Length == 1 && columns.Length > 1 && !isRow && dialect == Dialect.Matlab)
        )
            throw new UnsupportedException("the value does not fit the part that it is assigned to");
        variable.Reach(rows.Max(), columns.Max(), indices.Length == 1);
        var old = variable.Value!;
        variable.Value = new(old.Rows, old.Columns, (i, j) =>
            (Array.IndexOf(rows, i), Array.IndexOf(columns, j)) is ( >= 0, >= 0) and var (r, c)
                ? value.Entries[value.IsScalar ? 0 : r * columns.Length + c]
                : old[i, j]
        );
        if (Inherited(variable) is { } doubt)
            variable.Doubt = doubt;
        if (Block != variable.Block)
            variable.Doubt = $"{Here} changes {owner.Text} within a branch or loop";
    }

    public void Assign(Name name, Node source)
    {
        if (
            dialect != Dialect.Matlab
            && source is Name other
            && evaluator.Find(other.Text) is { Value.IsScalar: false } shared
            && Block == shared.Block
        )
            evaluator.Variables[name.Text] = shared;
        else
            Bind(name, evaluator.Evaluate(source), source);
    }

    public Variable Bind(Name name, ExprMatrix? value, Node source)
    {
        var old = evaluator.Variables.GetValueOrDefault(name.Text);
        var matrices = evaluator.Touched.Where(touched => touched.Value?.IsScalar == false).ToList();
        var variable = new Variable(name.Text, name, Block) { Doubt = Inherited(), IsDerived = matrices.Count > 0 };
        if (old?.Value is not null && old.Block != Block && Block != function && !matrices.Contains(old))
            variable.Doubt ??= $"{Here} changes {name.Text} within a branch or loop";
        matrices.ForEach(matrix => matrix.IsUsed = true);
        if (old is not null && !evaluator.Touched.Contains(old))
            judge.Retire(old);

        variable.Value = value is not null && IsWorthFollowing(name.Text, value) ? value : null;
        if (variable.Value is null && (file.Options.IsRate(name.Text) || file.Options.IsTime(name.Text)))
            variable.Doubt = null;
        judge.Assigned(variable, source);
        return evaluator.Variables[name.Text] = variable;
    }

    /// <summary>The rate, the time, the parameters and the first state stay symbols, whatever numbers an example gives them.</summary>
    private bool IsWorthFollowing(string name, ExprMatrix value)
    {
        var options = file.Options;
        var symbols = value.Symbols.Select(symbol => symbol.Key).ToList();
        if (options.IsParameter(name))
            return false;
        if (StateName.Of(new(name)) is not null && value.Columns == 1)
            return value.Symbols.Any(evaluator.States.ContainsKey) || symbols.Any(options.IsRate) && symbols.Any(options.IsTime);
        if (!value.IsScalar)
            return true;
        if (options.IsRate(name))
            return symbols.Any(options.IsRate) && !symbols.Contains(name);
        if (options.IsTime(name))
            return symbols.Any(options.IsTime)
                && (
                    symbols.Any(options.IsRate)
                    || (
                        value[0, 0].Numerator.Terms.Length == symbols.Count
                        && symbols.All(options.IsTime)
                        && value[0, 0].Numerator.Content == 1
                        && !symbols.Contains(name)
                    )
                );
        return symbols.Any(options.IsRate)
            || symbols.Any(options.IsParameter)
            || value[0, 0].AllAtoms.All(atom => atom.Kind != AtomKind.Root)
            || symbols.Count == 0;
    }

    private string? Inherited(Variable? except = null) =>
        evaluator
            .Touched.Where(touched => touched != except)
            .Select(touched => touched.Doubt)
            .FirstOrDefault(doubt => doubt is not (null or CodeJudge.Uninitialised));
}
