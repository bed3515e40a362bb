using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Declarations, and the arrays that their types call for.
internal sealed partial class Run
{
    [GeneratedRegex(@"^(?:(?<matrix>Mat|Matrix|mat)|Vec|Vector|RowVector|vec)(?<rows>[1-9])(?:x(?<columns>[1-9]))?(?<element>[dfDi])?$")]
    private static partial Regex SizedTypeName();

    /// <summary>The shape that a type such as Matrix3d or Matrix&lt;double, 6, 1&gt; tells.</summary>
    private (int Rows, int Columns)? ShapeOf(IReadOnlyList<string> words)
    {
        foreach (var match in words.Select(word => SizedTypeName().Match(word)).Where(match => match.Success))
        {
            int rows = match.Groups["rows"].Value[0] - '0';
            if (match.Groups["columns"].Success)
                return (rows, match.Groups["columns"].Value[0] - '0');
            return (rows, match.Groups["matrix"].Success ? rows : 1);
        }
        int? Size(string word) =>
            word.Length < 3 && word.All(char.IsAsciiDigit)
                ? word.Aggregate(0, (sum, digit) => 10 * sum + digit - '0')
                : (scope.Holding(word)?.Own(word) as Term)?.Whole;
        var sizes = words.SkipWhile(word => word is not ("<" or "{")).Select(Size).OfType<int>().ToList();
        bool isArray = words.Any(word =>
            word.Contains("Matrix", StringComparison.Ordinal) || word.Contains("Vector", StringComparison.Ordinal)
        );
        return sizes switch
        {
            [var rows, var columns, ..] when isArray && Table.Fits(rows, columns) => (rows, columns),
            [var rows] when isArray && Table.Fits(rows, 1) && !words.Contains("Matrix") => (rows, 1),
            _ => null,
        };
    }

    private Table? Allocate(TypeName type, bool isZeroed)
    {
        List<int?> sizes = [.. type.Sizes.Select(size => size is null ? null : Arrays.AsTerm(Evaluate(size)).Whole)];
        var shape = sizes switch
        {
            [] => ShapeOf(type.Words),
            [{ } length] => (length, 1),
            [{ } height, { } width] => (height, width),
            _ => null,
        };
        if (shape is not var (rows, columns) || !Table.Fits(rows, columns) || (sizes.Count > 0 && !type.IsReal && !type.IsInteger))
            return null;
        return new(rows, columns, (_, _) => isZeroed ? Terms.Zero : Terms.Unset())
        {
            IsFlat = sizes.Count < 2 && columns == 1,
            HoldsIntegers = type.IsInteger || type.Words.Any(word => SizedTypeName().Match(word).Groups["element"].Value == "i"),
        };
    }

    private void Declare(Declaration declaration)
    {
        var type = declaration.Type;
        if (declaration.Target is not NameSyntax { Name: var name })
        {
            if (declaration.Value is { } whole)
                Assign(new([declaration.Target], whole) { Place = declaration.Place });
            return;
        }
        bool isParameter = Dialect == Dialect.Fortran && routine is not null && routine.Parameters.Any(parameter => parameter.Name == name);
        var value = declaration.Value is { } given ? Evaluate(given) : null;
        if (scope.Own(name) is { } outer && shadowed.TryPeek(out var names))
            names.Add((name, outer));
        scope.Types[name] = type;
        if (isParameter)
        {
            if (type.IsScalar)
                (scope.Own(name) as Term)?.MarkScalar();
            return;
        }
        bool isStatic = Dialect == Dialect.C && type.Words.Contains("static");
        var storage = type.IsReference ? null : Allocate(type, isZeroed: value is not null || isStatic);
        if (value is null)
        {
            var input = new Opaque { Label = new(name), IsInteger = IsWholeNumber(type) };
            scope.Set(name, storage is null || Dialect is not (Dialect.C or Dialect.Fortran) ? input : Christened(storage, name, default));
            return;
        }
        if (storage is not null && declaration.Value is ListSyntax && Dialect == Dialect.C)
            value = Initialised(storage, value);
        if (value is Table table && type.IsInteger && type.Sizes.Count > 0)
            table.HoldsIntegers = true;
        storesCall = ReferenceEquals(declaration.Value, lastFollowedCall);
        Bind(name, value, declaration.Value!.Place, declaration.Place, copies: !type.IsReference && IsHeld(declaration.Value));
        storesCall = false;
    }

    /// <summary>C fills an array from the start, and with zeros where the list runs out.</summary>
    private static Value Initialised(Table storage, Value list)
    {
        if (list is Table { IsFlat: true } flat && flat.Count <= storage.Count)
        {
            for (int k = 0; k < flat.Count; k++)
                storage[k] = flat[k];
            return storage;
        }
        var rows = Arrays.ItemsOf(list) ?? [];
        if (rows.Count > storage.Rows || !rows.All(row => row is Table { IsFlat: true } cells && cells.Count <= storage.Columns))
            return list;
        foreach (var (i, row) in rows.Cast<Table>().Index())
        {
            for (int j = 0; j < row.Count; j++)
                storage[i * storage.Columns + j] = row[j];
        }
        return storage;
    }

    private bool IsImplicitInteger(string name) =>
        file.HasImplicitTypes
        && routine is not null
        && name[0] is >= 'i' and <= 'n'
        && !scope.Declares(name)
        && !routine.Results.Contains(name);
}
