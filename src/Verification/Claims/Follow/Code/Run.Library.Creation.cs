using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// The functions of NumPy, MATLAB, Eigen and their like that make arrays.
internal sealed partial class Run
{
    private static List<int?> SizesIn(IEnumerable<Value> arguments) =>
        [
            .. arguments
                .Where(each => each is not Words && each is not Term { Bare.Label.Text: "Float64" or "float" or "T" })
                .SelectMany(each => each is Table list ? list.Cells : [Arrays.AsTerm(each)])
                .Select(size => size.Whole),
        ];

    [GeneratedRegex(@"^(\w+\.)?(u?int(\d+|_|c|p)?|long|short|bool_?|logical|[iu][1248]?)$")]
    private static partial Regex IntegerType();

    [GeneratedRegex(@"^(\w+\.)?(u?int(\d+|_)?|bool_?|logical|float\d*|double|single|complex\d*)$")]
    private static partial Regex ElementType();

    /// <summary>The name of a type that is given as an argument, whether in quotes or not.</summary>
    private static string TypeNamed(Value? argument) =>
        argument switch
        {
            Words words => words.Text,
            Term { Bare.Label.Text: var text } => text,
            _ => "",
        };

    private Value? Creation(string name, CallSyntax call, Arguments arguments)
    {
        bool startsWithType =
            Dialect == Dialect.Julia && call.Arguments is [CallSyntax { Target: NameSyntax { Name: "eltype" or "typeof" } }, _, ..];
        var given = startsWithType ? arguments.Positional[1..] : arguments.Positional;
        var words = WordsOf(call.Target);
        string type = TypeNamed(arguments.Labelled.GetValueOrDefault("dtype"));
        if (given is [_, .., var last] && (last is Words || ElementType().IsMatch(TypeNamed(last))))
            (type, given) = (TypeNamed(last), given[..^1]);
        bool isOfIntegers = IntegerType().IsMatch(type);
        Func<int, int, Term>? fill = name switch
        {
            "zeros" or "zero" or "zeroslike" or "spzeros" or "createrealmatrix" or "dense" => (_, _) => Terms.Zero,

            "eye" when arguments.Labelled.GetValueOrDefault("k") is Term { Whole: { } shift } => (i, j) =>
                i + shift == j ? Terms.One : Terms.Zero,
            "ones" => (_, _) => Terms.One,
            "eye" or "identity" or "speye" or "denseidentity" => (i, j) => i == j ? Terms.One : Terms.Zero,
            "i" when Dialect == Dialect.Julia => (i, j) => i == j ? Terms.One : Terms.Zero,
            "empty" or "emptylike" or "nan" or "similar" or "matrixxd" or "vectorxd" => (_, _) => Terms.Unset(),
            _ => null,
        };
        bool takesShapeOf =
            name.EndsWith("like", StringComparison.Ordinal) || name == "similar" || (name == "zero" && Dialect == Dialect.Julia);
        if (fill is not null && arguments.Receiver is null && !(name == "createrealmatrix" && given.Count == 1))
        {
            if (takesShapeOf && given is [Table like, ..])
                return Typed(new(like.Rows, like.Columns, fill) { IsFlat = like.IsFlat }, like.HoldsIntegers && type.Length == 0, words);
            var sizes = takesShapeOf ? [null] : SizesIn(Dialect == Dialect.Python && given is [Table, ..] ? given[..1] : given);
            bool isIdentity = name is "i" or "eye" or "speye" or "identity" or "denseidentity";
            return Filled(fill, sizes, isSquare: isIdentity, words, isOfIntegers);
        }
        switch (name, given)
        {
            case ("matrix" or "vector" or "array" or "mmatrix" or "mvector", [Term { Bare.Label.Text: "undef" }, ..]):
                return Filled((_, _) => Terms.Unset(), SizesIn(given[1..]), isSquare: false, words, isOfIntegers: false);
            case ("array" or "asarray" or "tensor" or "astensor" or "dm" or "sx" or "mx", [Table, ..]):
            case ("matrix" or "mat" or "immutablematrix", [Table, ..]):
                bool isUntyped = given.Count == 1 && type.Length == 0 && !arguments.Labelled.ContainsKey("dtype");
                return ArrayOf((Table)given[0], name, isUntyped, isOfIntegers, words);

            case ("matrix", [Term { Bare.Label.Text: "I" }, Term { Whole: { } rows }, Term { Whole: { } columns }])
                when Table.Fits(rows, columns):
                return Arrays.Identity(rows, columns);
            case ("array" or "asarray" or "atleast1d" or "tensor", [Term same, ..]) when Dialect == Dialect.Python:
                return same;
            case ("createrealmatrix" or "array2drowrealmatrix" or "arrayrealvector", [Table, ..]):
            case ("denseofarray" or "ofarray" or "arr1" or "arr2" or "from", [Table, ..]):
                return given[0];
            case ("fromrowslice" or "fromcolumnslice" or "fromvec", [.., Table { IsFlat: true } list]):
                var shaped = Shaped(list, call);
                return name == "fromrowslice" || shaped.IsVector ? shaped : shaped.Transposed;
            case (_, [Table list])
                when Dialect == Dialect.C && list.Name is null && call.Arguments is [ListSyntax] && MakesArray().IsMatch(name):
                return list;
            default:
                return null;
        }
    }

    /// <summary>An array with a list's entries. Where no type is given, NumPy and PyTorch take it from those.</summary>
    private Table ArrayOf(Table list, string maker, bool isUntyped, bool isOfIntegers, List<string> words)
    {
        var array = maker == "asarray" && !list.IsList ? list : list.Copy();
        if (isOfIntegers && !HasOnlyIntegers(array))
            array = Rounded(array);
        array.IsList = false;
        array.IsMatrixType |= maker is "matrix" or "mat" or "immutablematrix";
        bool infersType = isUntyped && Dialect == Dialect.Python && maker is "array" or "asarray" or "tensor";
        return Typed(array, isOfIntegers || (infersType && HasOnlyIntegers(list)), words);
    }

    private Table Typed(Table table, bool holdsIntegers, List<string> words)
    {
        table.HoldsIntegers = holdsIntegers;
        table.IsMatrixType |= Dialect == Dialect.Python && words is ["sp" or "sym" or "sympy", ..];
        return table;
    }

    private Value Filled(Func<int, int, Term> fill, List<int?> sizes, bool isSquare, List<string> words, bool isOfIntegers)
    {
        if (sizes.Count == 0 && ShapeOf(words) is var (height, width))
            sizes = width == 1 ? [height] : [height, width];
        if (sizes is [var side] && (isSquare || Dialect == Dialect.Matlab))
            sizes = [side, side];
        if (sizes.Count == 0 && Dialect == Dialect.Python)
            return fill(0, 0);
        if (sizes is [{ } length] && Table.Fits(length, 1))
            return Typed(new(length, 1, fill) { IsFlat = true }, isOfIntegers, words);
        if (sizes is [{ } rows, { } columns] && Table.Fits(rows, columns))
            return Typed(new(rows, columns, fill), isOfIntegers, words);
        if (sizes is [_, > 1 and <= 6, > 1 and <= 6] && Dialect == Dialect.Python)
            return new Table(sizes[1]!.Value, sizes[2]!.Value, fill) { IsBatch = true, HoldsIntegers = isOfIntegers };
        if (sizes.Count > 2 || sizes.Exists(size => size > Table.LongestSide) || fill(1, 0) == Terms.One)
            return Terms.Unknown("the array is too large");

        // Its size is not known, so it is as large as what is written to it.
        bool isVector = sizes is [_] or [_, 1];
        return new Table(0, isVector ? 1 : 0, fill)
        {
            Beyond = fill,
            IsFlat = isVector,
            HoldsIntegers = isOfIntegers,
        };
    }

    /// <summary>A list of entries, row by row, in the shape that a constructor's type tells.</summary>
    private Table Shaped(Table entries, CallSyntax call)
    {
        if (ShapeOf(WordsOf(call.Target)) is not var (rows, columns) || rows * columns != entries.Count || columns == 1)
            return entries;
        return Dialect == Dialect.Julia
            ? new(rows, columns, (i, j) => entries[j * rows + i])
            : new(rows, columns, (i, j) => entries[i * columns + j]);
    }
}
