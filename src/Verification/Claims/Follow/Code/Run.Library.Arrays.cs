namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// The functions of NumPy, MATLAB, Eigen and their like that combine and rearrange arrays.
internal sealed partial class Run
{
    private Value? OfArrays(string name, Arguments arguments)
    {
        var all = arguments.All;
        int? axis = (arguments.Labelled.GetValueOrDefault("axis") ?? arguments.Labelled.GetValueOrDefault("dim")) is Term given
            ? given.Whole ?? 9
            : null;
        var parts = all.Count == 0 ? null : Arrays.ItemsOf(all[0]);
        bool areFlat = parts is not null && parts.All(part => part is not Table { IsFlat: false });
        switch (name, all)
        {
            case ("astype", [Table numbers, var type]) when IntegerType().IsMatch(TypeNamed(type)):
                var rounded = Rounded(numbers);
                rounded.HoldsIntegers = true;
                return rounded;
            case ("copy" or "clone" or "deepcopy" or "toarray" or "toowned" or "astype" or "tolist" or "list" or "tuple", [var value, ..]):
                var copy = Copied(value, 0);
                if (copy is Table table && name == "astype")
                    table.HoldsIntegers = false;
                return copy;
            case ("simplify" or "expand" or "eval" or "sparse" or "full" or "sym" or "vpa" or "double", [Table or Term]):
            case ("noalias" or "finished" or "unwrap" or "item" or "into", [Table or Term]):
                return all[0];
            case ("transpose" or "adjoint" or "t", [Table matrix]):
                return matrix.IsFlat && Dialect != Dialect.Python ? matrix.View(1, matrix.Count, (_, j) => j) : matrix.Transposed;
            case ("inv" or "inverse" or "pinv" or "tryinverse", [Table matrix]) when name != "pinv" || matrix.Rows == matrix.Columns:
                return Arrays.Function(MatrixFunction.Inverse, matrix);
            case ("expm" or "matrixexp", [Table matrix]):
                return Arrays.Function(MatrixFunction.Exponential, matrix);
            case ("expect" or "okor" or "okorelse", [Table present, _]) when Dialect == Dialect.Rust:
                return present;
            case (_, [Table matrix]) when IsGeneralFactorisation(name) && arguments.Receiver is not null:
                return matrix;
            case ("lstsq", [Table matrix, var right, ..]) when matrix.Rows == matrix.Columns && Dialect == Dialect.Python:
                return new Bundle([Arrays.Solve(matrix, right), Terms.Input("residuals"), Terms.Input("rank"), Terms.Input("values")]);
            case ("solve" or "linsolve" or "mldivide" or "lusolve", [Table matrix, var right]):
                return Arrays.Solve(matrix, right);
            case ("dot", [Table { IsVector: true } a, Table { IsVector: true } b])
                when a.Count == b.Count && (a.IsFlat || Dialect != Dialect.Python):
                return Terms.Sum(a.Cells.Zip(b.Cells, Terms.Times));
            case ("dot" or "matmul" or "mtimes" or "operate", [Table left, var right]):
                return Arrays.Product(left, right);
            case ("dot" or "matmul" or "mtimes", [Term state, Table { IsVector: false } right]) when Arrays.SeemsState(state.Original):
                return Arrays.Product(state.Original, right);
            case ("cross", [var a, var b]) when a is Table || b is Table:
                return Cross(a, b);
            case ("norm", [Table { IsVector: true } vector]):
                return Terms.Root(Terms.Sum(vector.Cells.Select(cell => Terms.Times(cell, cell))));
            case ("len" or "length" or "numel", [Table { Beyond: null } sized]) when sized.IsVector || name == "len":
                return Terms.Integer(name == "len" ? sized.Rows : sized.Count);
            case ("size", [Table { Beyond: null } sized, Term { Whole: 1 or 2 } side]) when Language.FirstIndex == 1:
                return Terms.Integer(side.Whole == 1 ? sized.Rows : sized.Columns);
            case ("flatten" or "ravel" or "squeeze" or "vec", [Table vector]) when vector.IsVector || name is "flatten" or "ravel":
                return Table.Flat(vector.Cells);
            case ("flatten" or "ravel" or "squeeze" or "reshape", [Term vector, ..])
                when name != "reshape" || SizesIn(all[1..]) is [_] or [_, 1]:
                return vector;
            case ("reshape", [Table source, _, ..]):
                return Reshaped(source, SizesIn(all[1..]));
            case ("diag", [Table { IsVector: true, Count: <= 12 } band, Term { Whole: >= -4 and <= 4 } offset]):
                return Arrays.Band(band, offset.Whole!.Value);
            case ("diag" or "diagm" or "diagonal", [Table { IsVector: true, Count: <= 12 } entries])
                when !arguments.Labelled.ContainsKey("k"):
                var diagonal = Arrays.Band(entries, 0);
                diagonal.HoldsIntegers = Dialect == Dialect.Python && HasOnlyIntegers(entries);
                return diagonal;
            case ("blkdiag" or "blockdiag", _)
                when all.TrueForAll(each => each is Table)
                    && Table.Fits(all.Sum(each => ((Table)each).Rows), all.Sum(each => ((Table)each).Columns)):
                return Arrays.Diagonal([.. all.Cast<Table>()]);
            case ("kron", [Table a, Table b]) when Table.Fits(a.Rows * b.Rows, a.Columns * b.Columns):
                return new Table(a.Rows * b.Rows, a.Columns * b.Columns, (i, j) =>
                    Terms.Times(a[i / b.Rows, j / b.Columns], b[i % b.Rows, j % b.Columns])
                );
            case ("vertcat" or "vcat", _):
                return Arrays.Above(all, flatIsRow: false);
            case ("horzcat" or "hcat", _):
                return Arrays.Beside(all, flatIsRow: false);
            case ("append", [Table or Term, var more]) when arguments.Receiver is null && axis is null:
                return Arrays.Chain([all[0], more]);
            case ("hstack" or "concatenate" or "concat" or "cat", [_]) when areFlat && axis is null or 0 or -1:
            case ("stack" or "cat" or "columnstack", [_, ..]) when parts is not null && parts.All(part => part is Term):
                return Arrays.Chain(parts!);
            case ("vstack" or "concatenate" or "stack", [_]) when parts is not null && axis is null or 0 && (areFlat || name != "stack"):
                return Arrays.Above(parts, flatIsRow: true);
            case ("hstack" or "columnstack", [_]) when parts is not null:
            case ("concatenate", [_]) when parts is not null && axis == 1:
                return Arrays.Beside(parts, flatIsRow: false);
            case ("block" or "bmat", [_]) when parts is not null && parts.All(row => row is Bundle or Table { IsList: true }):
                return Arrays.Blocks(parts.Select(row => Arrays.ItemsOf(row) ?? []), flatIsRow: true);
            case ("getentry" or "get", [Table source, Term { Whole: { } i }, Term { Whole: { } j }])
                when i >= 0 && j >= 0 && i < source.Rows && j < source.Columns:
                return source[i, j];
            case ("x" or "y" or "z" or "getx" or "gety" or "getz", [Table vector]):
                return Field(vector, name[^1..]);
            default:
                return null;
        }
    }

    /// <summary>Whether it solves with any square matrix, as Cholesky's does not.</summary>
    private static bool IsGeneralFactorisation(string name) =>
        name is "lu" or "partialpivlu" or "fullpivlu" or "qr" || name.EndsWith("householderqr", StringComparison.Ordinal);

    private Table? Cross(Value left, Value right)
    {
        var a = left as Table ?? Arrays.Vector(Arrays.AsTerm(left), 3);
        var b = right as Table ?? Arrays.Vector(Arrays.AsTerm(right), 3);
        Term Part(int i, int j) => Terms.Apply(Operation.Subtract, Terms.Times(a[i], b[j]), Terms.Times(a[j], b[i]));
        return a.Count == 3 && b.Count == 3
            ? new(a.Rows, a.Columns, (i, j) => Part((i + j + 1) % 3, (i + j + 2) % 3)) { IsFlat = a.IsFlat }
            : null;
    }

    private Table? Reshaped(Table source, List<int?> sizes)
    {
        if (sizes is [var length] && (length == -1 || length == source.Count) && Dialect == Dialect.Python)
            return Table.Flat(source.Cells);
        if (sizes is not [{ } rows, { } columns] || rows == 0 || columns == 0)
            return null;
        (rows, columns) = (rows < 0 ? source.Count / columns : rows, columns < 0 ? source.Count / rows : columns);
        if (rows * columns != source.Count || !Table.Fits(rows, columns))
            return null;
        var cells = Language.FirstIndex == 1 ? source.Transposed.Cells : source.Cells;
        return new(rows, columns, (i, j) => cells[Language.FirstIndex == 1 ? j * rows + i : i * columns + j]);
    }
}
