using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Arithmetic on values of any shape. An input takes the shape that its use demands.</summary>
/// <param name="language">For the spelling of elements.</param>
/// <param name="seemsScalar">Tells the names that stand for one number, where nothing else shows that.</param>
internal sealed partial class Arrays(Language language, Func<string, bool> seemsScalar)
{
    /// <summary>The numbers in a value, for a record of what an unknown result depends on.</summary>
    public static IEnumerable<Term> NumbersIn(Value value) =>
        value switch
        {
            Term term => [term],
            Table table => table.Cells.Where(cell => cell.Constant is null),
            _ => [],
        };

    public static Term AsTerm(Value value) =>
        value switch
        {
            Term term => term,
            Table { Count: 1, Beyond: null } table => table[0],
            _ => value.Part("whole", () => Terms.Unknown("an array or object stands for a number", NumbersIn(value))),
        };

    public static Value Mismatch(Table a, Table b)
    {
        string reason = Invariant($"a {a.Rows}×{a.Columns} and a {b.Rows}×{b.Columns} array do not fit together");
        bool isCertain = !a.IsGuessed && !b.IsGuessed && a.Beyond is null && b.Beyond is null;
        return isCertain ? Failure(reason, a, b) : Terms.Unknown(reason, NumbersIn(a).Concat(NumbersIn(b)));
    }

    public static Term Failure(string reason, params Table[] operands) =>
        new Opaque([.. operands.SelectMany(NumbersIn).Where(Terms.IsShallow)]) { Reason = reason, IsFailure = true };

    public static Value Function(MatrixFunction function, Table matrix)
    {
        if (matrix.Rows != matrix.Columns && !matrix.IsGuessed && matrix.Beyond is null)
            return Failure(Invariant($"a {matrix.Rows}×{matrix.Columns} matrix is not square"), matrix);
        if (matrix.Rows != matrix.Columns || matrix.Rows > 12)
            return Terms.Unknown("the matrix is large, or its shape is not known", NumbersIn(matrix));
        var cells = Array.ConvertAll(matrix.Cells, cell => Terms.Name(cell, null, default));
        return new Table(matrix.Rows, matrix.Rows, (i, j) => new MatrixEntry(function, cells, i * matrix.Rows + j))
        {
            IsMatrixType = matrix.IsMatrixType,
            IsGuessed = matrix.IsGuessed,
        };
    }

    public static Value Map(Value value, Func<Term, Term> change) => value is Table table ? table.Map(change) : change(AsTerm(value));

    /// <summary>Whether a value of unknown shape is named as a state vector is.</summary>
    public static bool SeemsState(Term term) => term is { Bare: Opaque, Label.Text: var name } && StateName().IsMatch(name);

    public bool SeemsScalar(string name) => seemsScalar(name);

    public bool IsScalar(Term term) =>
        term.IsScalar
        || term.IsFixed
        || (term.Extent == 0 && term.Label is { } label && (label.Holder is not null || seemsScalar(label.Text)))
        || (term is Named or Formula && term.Depth < 8 && term.Operands.All(IsScalar));

    /// <summary>One element, counted from 0, of a vector whose contents are not known.</summary>
    public Term Element(Term vector, int index)
    {
        var original = vector.Original;
        if (original.Bare is Opaque { Tail: var (array, offset) })
            return Element(array, offset + index);
        if (original is Formula formula && IsShort(formula) && Distributed(formula, index) is { } distributed)
            return distributed;
        string name = original.Label?.Text ?? "array";
        original.Extent = Math.Max(original.Extent, index + 1);
        var label = new Label(language.Element(name, [index]))
        {
            Holder = original,
            HolderName = name,
            Index = index,
        };
        return original.Part(index, () =>
            new Opaque(original.Bare is Opaque { Reason: not null } unknown ? [unknown] : []) { Label = label }
        );
    }

    public Table Vector(Term vector, int length)
    {
        var table = Table.Flat([.. Enumerable.Range(0, length).Select(index => Element(vector, index))]);
        table.IsGuessed = true;
        return table;
    }

    /// <summary>Applies an operation to each pair of entries, repeating a number, row or column as NumPy and MATLAB do.</summary>
    public Value Entrywise(Value left, Value right, Func<Term, Term, Term> combine, bool isSum)
    {
        if (left is not Table && right is not Table)
            return combine(AsTerm(left), AsTerm(right));
        var a = left as Table ?? Spread(AsTerm(left), (Table)right, isSum);
        var b = right as Table ?? Spread(AsTerm(right), a, isSum);
        if (a.IsFlat != b.IsFlat)
            (a, b) = (Oriented(a, b), Oriented(b, a));
        static bool Agree(int x, int y) => x == y || x == 1 || y == 1;
        int rows = a.Rows == 1 ? b.Rows : a.Rows;
        int columns = a.Columns == 1 ? b.Columns : a.Columns;
        if (!Agree(a.Rows, b.Rows) || !Agree(a.Columns, b.Columns) || !Table.Fits(rows, columns) || a.Count * b.Count == 0)
            return Mismatch(a, b);
        return new Table(rows, columns, (i, j) => combine(a[i % a.Rows, j % a.Columns], b[i % b.Rows, j % b.Columns]))
        {
            IsFlat = a.IsFlat && b.IsFlat,
            IsMatrixType = a.IsMatrixType || b.IsMatrixType,
            IsGuessed = a.IsGuessed || b.IsGuessed,
        };
    }

    /// <summary>The product that * is where arrays are matrices: either factor may be one number.</summary>
    public Value Times(Value left, Value right)
    {
        bool Scales(Value factor, Value other) =>
            factor is Table table ? table.Count == 1 : IsScalar(AsTerm(factor)) || other is not Table { IsVector: false };
        return Scales(left, right) || Scales(right, left) ? Entrywise(left, right, Terms.Times, isSum: false) : Product(left, right);
    }

    public Value Product(Value left, Value right)
    {
        if (left is Term row && right is Table { IsVector: true } column)
            left = Vector(row, column.Count);
        if (left is Term state && right is Table { Rows: 4 or 6 } matrix && matrix.Rows == matrix.Columns && SeemsState(state))
            left = Vector(state, matrix.Rows);
        if (left is not Table a)
            return Terms.Unknown("a matrix that is not known multiplies it", NumbersIn(left).Concat(NumbersIn(right)));
        int inner = a.IsFlat ? a.Count : a.Columns;
        if (Conformed(right, inner) is not { } b)
            return Terms.Unknown("it is multiplied by something that is not known", NumbersIn(a));
        if (a.IsFlat)
            a = b.Rows == 1 && !b.IsFlat ? a : a.View(1, a.Count, (_, j) => j, isFlat: false);
        if (a.Columns != b.Rows || !Table.Fits(a.Rows, b.Columns))
            return Mismatch(a, b);
        var product = new Table(a.Rows, b.Columns, (i, j) =>
            Terms.Sum(Enumerable.Range(0, b.Rows).Select(k => Terms.Times(a[i, k], b[k, j])))
        )
        {
            IsFlat = b.IsFlat,
            IsMatrixType = a.IsMatrixType || b.IsMatrixType,
            IsGuessed = a.IsGuessed || b.IsGuessed,
        };
        if (product.Count == 1)
            return product[0];
        return ((Table)left).IsFlat && product.Rows == 1 ? product.Row(0) : product;
    }

    public Value Solve(Value matrix, Value right) =>
        (matrix is Table table ? Function(MatrixFunction.Inverse, table) : matrix) switch
        {
            Table inverse => Product(inverse, right),
            Opaque { IsFailure: true } failure => failure,
            _ => Terms.Unknown("the matrix is not known", NumbersIn(matrix).Concat(NumbersIn(right))),
        };

    [GeneratedRegex(@"^(x|[xXs]_?(0|k|init\w*|prev))$|(^|[._])state(_?(0|k|vec\w*))?$")]
    private static partial Regex StateName();

    /// <summary>A flat vector as the row or column that suits the other operand.</summary>
    private Table Oriented(Table table, Table other)
    {
        bool staysColumn = !table.IsFlat || (other.Columns == 1 && (language.Dialect != Dialect.Python || table.IsGuessed));
        return staysColumn ? table : table.View(1, table.Count, (_, j) => j);
    }

    private Table Spread(Term term, Table like, bool isSum)
    {
        if (!isSum || IsScalar(term))
            return new(1, 1, (_, _) => term) { IsFlat = like.IsFlat };
        return new(like.Rows, like.Columns, (i, j) => Element(term, like.IsVector ? i + j : Table.MostCells + i * like.Columns + j))
        {
            IsFlat = like.IsFlat,
        };
    }

    /// <summary>The right factor of a product, with an input, or inputs stacked as in [r; v], given the length that is needed.</summary>
    private Table? Conformed(Value factor, int length)
    {
        if (factor is Term vector)
            return Vector(vector, length);
        if (factor is not Table { IsVector: true, Count: > 1 } stack || stack.Count >= length)
            return factor as Table;
        if (stack.Beyond is { } beyond)
            return Table.Flat([.. Enumerable.Range(0, length).Select(k => k < stack.Count ? stack[k] : beyond(k, 0))]);
        if (length % stack.Count != 0 || stack.Cells.Any(cell => cell.IsFixed || cell.IsScalar))
            return stack;
        var joined = Table.Flat([.. stack.Cells.SelectMany(part => Vector(part, length / stack.Count).Cells)]);
        joined.IsGuessed = true;
        return joined;
    }

    /// <summary>A factor that is one number is not looked into, however long it is.</summary>
    private static bool IsShort(Formula formula) => formula.Operands.All(operand => operand.Depth < 7 || operand.IsScalar);

    private Term? Distributed(Formula formula, int index)
    {
        Term Part(Term operand) => IsScalar(operand) ? operand : Element(operand, index);
        bool isLinear =
            formula.Operation is Operation.Add or Operation.Subtract or Operation.Negate
            || (formula.Operation is Operation.Multiply or Operation.Divide && formula.Operands.Any(IsScalar));
        return isLinear ? Terms.Apply(formula.Operation, Part(formula.Operands[0]), formula.Operands is [_, var b] ? Part(b) : null) : null;
    }
}
