using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification;

/// <summary>Evaluates expressions of source code exactly, over the variables of one function. What it does not know stays a symbol.</summary>
internal sealed partial class CodeEvaluator(CheckedFile file, Dialect dialect, CodeEvaluator? outer) : UserEvaluator(file, dialect)
{
    public Dictionary<string, Variable> Variables { get; } = [];

    /// <summary>The variables that have been read since this was last cleared.</summary>
    public HashSet<Variable> Touched { get; } = [];

    public Variable? Find(string name) => Variables.GetValueOrDefault(name) ?? outer?.Find(name);

    /// <summary>The size in a type's name, such as Matrix3d or Matrix&lt;double, 6, 6&gt;.</summary>
    public static (int Rows, int Columns)? SizeOfType(string type) =>
        TypePattern().Match(type) is { Success: true } match
            ? (
                match.Groups["rows"].Value[0] - '0',
                match.Groups["vector"].Success
                    ? 1
                    : (match.Groups["columns"].Success ? match.Groups["columns"] : match.Groups["rows"]).Value[0] - '0'
            )
            : null;

    /// <summary>The state that a variable is taken to hold.</summary>
    public ExprMatrix Subject(StateName state, Name name, Reading reading) => State(state, name, reading);

    /// <summary>A value for one entry, traced to where it was written.</summary>
    public ExprMatrix Traced(Node node) => Cell(node);

    /// <summary>The variable that m[i][j], m[i, j], m(i, j) or m.block(…) is part of, and its indices.</summary>
    public (Name Owner, Node[] Indices)? Part(Node node) =>
        node switch
        {
            Element { Matrix: Name owner } element => (owner, element.Indices),
            Element { Matrix: Element { Matrix: Name owner, Indices: [not Call and var row] }, Indices: [var column] } => (
                owner,
                [row, column]
            ),
            Call { Arguments: [Name owner, ..] } call when call.Function.Text.StartsWith(".block", StringComparison.Ordinal) => (
                owner,
                BlockIndices(call)
            ),
            Call { Arguments: [Name owner] } call
                when call.Function.Text.Contains("Corner<", StringComparison.Ordinal) && Find(owner.Text)?.Value is { } whole => (
                owner,
                CornerIndices(call, whole)
            ),
            Call { Function.Text: ".get" or ".getEntry" or ".At" or ".coeff", Arguments: [Name owner, .. var indices] } => (owner, indices),
            Call call when Dialect != Dialect.Python && call.Function.Text[0] != '.' => (call.Function, call.Arguments),
            _ => null,
        };

    /// <summary>The positions, from 0, that an index or a slice picks out.</summary>
    public int[] Positions(Node index, int? length)
    {
        int first = Dialect == Dialect.Matlab ? 1 : 0;
        int One(Node node) =>
            node is Name { Text: "end" } ? length - 1 ?? -1
            : Whole(node) - first is var k && k < 0 && Dialect == Dialect.Python ? k + length ?? -1
            : k;
        int[] positions = index switch
        {
            Call { Function.Text: ":", Arguments: [var from, var to] } => (
                from is Name { Text: "" } ? 0 : One(from),
                to is Name { Text: "" } ? length ?? 0 : One(to) + first
            )
                is var (start, end)
            && end > start
                ? [.. Enumerable.Range(start, end - start)]
                : [],
            Grid grid when Dialect == Dialect.Matlab => [.. grid.Rows.SelectMany(row => row).Select(One)],
            _ => [One(index)],
        };
        return positions.Length > 0 && positions.All(k => k >= 0)
            ? positions
            : throw new UnsupportedException("an index cannot be followed");
    }

    protected override ExprMatrix Resolve(Name name)
    {
        if (name.Text.Length == 0)
            throw new UnsupportedException("a slice stands where a value belongs");
        var variable = Find(name.Text);
        if (variable is not null)
            Touched.Add(variable);
        if (variable?.Value is { } value)
            return value;
        if (name.Text is "pi" or "PI" or "M_PI")
            return (Expr)Atom.Pi;
        return StateName.Of(name) is { } state && !File.Options.IsParameter(name.Text)
            ? State(state, name, new(Frame.Rsw, "xyz", default))
            : Symbol(name);
    }

    protected override bool IsEuler(Node exponent) => false;

    protected override ExprMatrix Index(Element element) =>
        Part(element) is var (owner, indices) ? Pick(owner, indices) : throw new UnsupportedException("an index cannot be followed");

    /// <summary>A bare number added to a matrix goes to every entry.</summary>
    protected override ExprMatrix Add(ExprMatrix[] terms) =>
        Array.Find(terms, term => !term.IsScalar) is { } shape
            ? base.Add([.. terms.Select(term => term.IsScalar ? shape.Map(_ => term[0, 0]) : term)])
            : base.Add(terms);

    protected override ExprMatrix Apply(Call call)
    {
        string name = Vocabulary.Unqualified(call.Function.Text).ToLowerInvariant();
        var arguments = call.Arguments;
        if (
            Part(call) is var (owner, indices)
            && (owner != call.Function || Find(owner.Text) is not null || StateName.Of(owner) is not null)
        )
            return Pick(owner, indices);
        if (call.Function.Text[0] == '.' && arguments is [Name type, .. var rest] && Find(type.Text) is null && StateName.Of(type) is null)
        {
            // Matrix3d::Zero(), Matrix<double>.Build.DenseOfArray(…) and the like.
            arguments = rest.Length == 0 && SizeOfType(type.Text) is var (rows, columns) ? [rows, columns] : rest;
        }

        switch (name, arguments)
        {
            case ("zeros" or "zero" or "empty" or "dense", [_, ..])
            or ("matrixxd" or "simplematrix" or "array2drowrealmatrix" or "densematrix", [Number, Number]):
                var (height, width) = Sizes(arguments);
                return ExprMatrix.Zeros(height, width ?? (Dialect == Dialect.Matlab ? height : 1));
            case ("eye" or "identity" or "denseidentity", [_, ..]):
                var (side, other) = Sizes(arguments);
                return new(side, other ?? side, (i, j) => i == j ? 1 : 0);
            case (
                "array"
                    or "asarray"
                    or "matrix"
                    or "double"
                    or "float"
                    or "float64"
                    or "copy"
                    or "clone"
                    or "astype"
                    or "denseofarray"
                    or "ofarray"
                    or "createrealmatrix"
                    or "array2drowrealmatrix"
                    or "simplematrix"
                    or "block"
                    or "tensor"
                    or "eval"
                    or "finished"
                    or "flatten"
                    or "ravel",
                [var content, ..]
            ):
                return name is "flatten" or "ravel" ? ExprMatrix.Column(Evaluate(content).Entries) : Evaluate(content);
            case ("hstack" or "vstack" or "concatenate", [Grid list]):
                ExprMatrix[] parts =
                [
                    .. list.Rows.Select(row =>
                        row is [var only] ? Evaluate(only) : ExprMatrix.Column([.. row.Select(cell => Cell(cell)[0, 0])])
                    ),
                ];
                bool flat = parts.All(part => part.Columns == 1);
                return name == "vstack" && flat ? ExprMatrix.Beside(parts).Transpose
                    : name == "hstack" && !flat ? ExprMatrix.Beside(parts)
                    : ExprMatrix.Stack(parts);
            case ("times" or "rdivide", [var a, var b]):
                var (x, y) = (Evaluate(a), Evaluate(b));
                if (name == "rdivide")
                    y = y.Map(entry => entry.Inverse());
                return x.IsScalar || y.IsScalar
                    ? Multiply(x, y)
                    : throw new UnsupportedException("a product of two arrays may be entry by entry");
            case ("dot" or "matmul" or "multiply" or "mult", [var a, var b]) when name != "multiply" || Dialect != Dialect.Python:
                return Multiply(Evaluate(a), Evaluate(b));
            case ("solve", [var a, var b]):
                return Multiply(Raise(Evaluate(a), -1), Evaluate(b));
            case ("pow" or "power", [var a, var b]):
                return Raise(Scalar(a), Scalar(b));
            case ("square", [var a]):
                return Scalar(a).Pow(2);
            case ("trunc", [var a]) when Scalar(a).Constant is { } fraction:
                Assumed.Add("a division of integers drops its remainder");
                return (Expr)new Rational(fraction.Numerator / fraction.Denominator);
            default:
                return base.Apply(Node.Apply(name is "sinf" or "cosf" or "sqrtf" ? name[..^1] : name, arguments));
        }
    }

    private static Node[] BlockIndices(Call call)
    {
        var sizes = BlockPattern().Match(call.Function.Text) is { Success: true } match
            ? [match.Groups[1].Value[0] - '0', match.Groups[2].Value[0] - '0']
            : call.Arguments.Skip(3).ToArray();
        return [.. call.Arguments.Skip(1).Zip(sizes, (from, size) => (Node)Node.Apply(":", from, from + size))];
    }

    /// <summary>Eigen's topLeftCorner&lt;3, 3&gt;() and its kin.</summary>
    private static Node[] CornerIndices(Call call, ExprMatrix whole)
    {
        string name = call.Function.Text;
        var sizes = BlockPattern().Match(name) is { Success: true } match
            ? match.Groups
            : throw new UnsupportedException("the corner's size cannot be followed");
        Node Range(int group, int side, bool atEnd) =>
            sizes[group].Value[0] - '0' is var size && atEnd ? Node.Apply(":", side - size, side) : Node.Apply(":", 0, size);
        return
        [
            Range(1, whole.Rows, name.Contains("bottom", StringComparison.Ordinal)),
            Range(2, whole.Columns, name.Contains("Right", StringComparison.Ordinal)),
        ];
    }

    [GeneratedRegex(@"((?<vector>Vector)|Matrix)(?<rows>[1-6])|<\s*\w+\s*,\s*(?<rows>[1-6])\s*,\s*(?<columns>[1-6])\s*>")]
    private static partial Regex TypePattern();

    [GeneratedRegex(@"<\s*([1-6])\s*,\s*([1-6])\s*>")]
    private static partial Regex BlockPattern();

    private (int Rows, int? Columns) Sizes(Node[] arguments)
    {
        int[] sizes = [.. (arguments is [Grid list] ? list.Rows.SelectMany(row => row) : arguments).Select(Whole)];
        return sizes.Length <= 2 && sizes.All(size => size is >= 1 and <= InputLimits.MatrixSide)
            ? (sizes[0], sizes.Length == 2 ? sizes[1] : null)
            : throw new UnsupportedException("the array is not of a size that the model's matrices have");
    }

    private ExprMatrix Pick(Name owner, Node[] indices)
    {
        // An indexed x or y that has no value is the whole state.
        bool isWhole = Find(owner.Text)?.Value is null && (StateName.Of(owner) is { Axis: 'x' or 'y' } || owner.Text is "s" or "s0");
        var matrix = isWhole
            ? State((StateName.Of(owner) ?? new('X', 0, owner.Text[1..], "")) with { Axis = 'X' }, owner, new(Frame.Rsw, "xyz", default))
            : Resolve(owner);
        bool isRow = indices.Length == 1 && matrix.Rows == 1;
        if (
            indices.Length is not (1 or 2)
            || matrix.IsScalar
            || (indices.Length == 1 && Dialect == Dialect.Matlab && !isRow && matrix.Columns > 1)
        )
            throw new UnsupportedException($"{owner.Text} is indexed in a way that cannot be followed");
        if (isRow)
            matrix = matrix.Transpose;
        int[] rows = Positions(indices[0], matrix.Rows),
            columns = indices.Length == 2 ? Positions(indices[1], matrix.Columns) : [.. Enumerable.Range(0, matrix.Columns)];
        return rows.Max() < matrix.Rows && columns.Max() < matrix.Columns
            ? matrix.Pick(rows, columns)
            : throw new UnsupportedException("an index is outside its array");
    }
}
