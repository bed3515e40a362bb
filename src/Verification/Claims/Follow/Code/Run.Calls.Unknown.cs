using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// What a call may do, where its body is not at hand.
internal sealed partial class Run
{
    [GeneratedRegex(
        "print|disp|plot|show|log|assert|write|save|dump|check|expect|verify|require"
            + "|append|push|add$|emplace|format|^set_|^debug|^info|^warn",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OnlyReads();

    [GeneratedRegex(@"^(?i:.*(vec|point|state|concat|mat).*)$|^SA$")]
    private static partial Regex MakesArray();

    [GeneratedRegex(@"^[sS]et(_|(?=[A-Z]))(?<field>\w+)$")]
    private static partial Regex Setter();

    [GeneratedRegex(
        "solve(?!_)|inv(ers|ert|$)|lstsq|decomp|gesv|getrf|(lu|cho)_?factor|^(lu|qr|llt|ldlt?|chol.*)$|householder|svd",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Solver();

    private Value UnknownCall(string name, CallSyntax call, Arguments arguments, bool isStatement)
    {
        var given = arguments.Positional;
        if (name.Contains("Matrix", StringComparison.Ordinal) && char.IsUpper(name[0]) && EmptyMatrix(given) is { } empty)
            return empty;
        bool isConstructor = given.Count is >= 2 and <= Table.LongestSide && given.All(each => each is Term) && !isStatement;
        bool isNamedAsType = char.IsUpper(name.FirstOrDefault()) || name is "new" or "vec3";
        if (isConstructor && isNamedAsType && WordsOf(call.Target).Exists(MakesArray().IsMatch))
            return Shaped(Table.Flat([.. given.Cast<Term>()]), call);

        // A setter names what it is given.
        if (given is [Formula assigned] && Setter().Match(name) is { Success: true } setter)
            given = [Christened(assigned, setter.Groups["field"].Value, call.Arguments[0].Place)];

        // Formulas that are handed over side by side are likely the components of a vector.
        if (given.Count is 3 or 6 && given.TrueForAll(each => each is Term) && given.Count(each => each is Formula) > 1)
            recorder.Pass(Table.Flat([.. given.Cast<Term>()]), "", Here(call.Place), isResult: false);
        PassArguments(given, call);
        foreach (var (label, argument) in arguments.Labelled)
            recorder.Pass(Christened(argument, label, call.Place), label, Here(call.Place), isResult: false);
        string reason = $"it comes from {(name.Length > 0 ? name : "a call")}, which is not followed";
        if (Dialect != Dialect.Matlab && !OnlyReads().IsMatch(name))
            SpoilArguments(name, call, arguments, isStatement);
        if (isStatement && arguments.Receiver is Table receiver)
            Spoil(receiver, $"{name} may change it", call.Place);

        // A block of Φ is inverted for a transfer, which must not be lost in silence.
        if (Solver().IsMatch(name) && arguments.All.Find(IsSmallMatrixOfWaves) is Table block)
            return Arrays.Failure($"it solves with one of the model's matrices by {name}, which is not followed", block);
        if (arguments is { Receiver: null, Positional: [] } && !isStatement && Arrays.SeemsScalar(name))
            return Undefined(name + "()");

        // A function of nothing, or a field with subscripts, gives the same thing each time.
        bool mayBeField = given.Count == 0 || Language.IndexesWithParentheses || Dialect == Dialect.C;
        if (mayBeField && arguments.Receiver is { } holder && Field(holder, name) is Term part)
            return given.Count == 0 ? part : UnknownElement(part.Original, [.. given], Quote(call.Place));
        if (arguments.Receiver is Term vector && name is "get" or "Get" or "getEntry" or "At" or "item" && given.TrueForAll(IsKnown))
            return UnknownElement(vector.Original, [.. given], Quote(call.Place));

        // An array that another script defines looks like a function.
        static bool IsIndex(Value each) =>
            each is Term { Whole: > 0 and <= LongestState } or Term { Bare.Label.Text: "i" or "j" or "k" or "ii" };
        bool hasComponentIndex = given.Count <= 2 && given.Exists(IsIndex);
        bool hasOnlySubscripts = given.TrueForAll(each => each is Stride or Term { Bare: Opaque or Literal });
        if (Language.IndexesWithParentheses && hasComponentIndex && hasOnlySubscripts && !isStatement)
            return UnknownElement(Arrays.AsTerm(Reach(call.Target)).Original, [.. given], Quote(call.Place));
        return Terms.Unknown(reason, arguments.All.SelectMany(Arrays.NumbersIn));
    }

    private static bool IsSmallMatrixOfWaves(Value value) =>
        value is Table { Rows: 2, Columns: 2 } or Table { Rows: 3, Columns: 3 } && Arrays.NumbersIn(value).Any(cell => cell.HasWave);

    /// <summary>What a constructor such as Matrix(3, 3) gives: zeros where memory is cleared, as it is in all but C++.</summary>
    private Table? EmptyMatrix(List<Value> sizes)
    {
        if (sizes is not [Term { Whole: > 1 and int rows }, Term { Whole: > 0 and int columns }] || !Table.Fits(rows, columns))
            return null;
        return new(rows, columns, (_, _) => Dialect == Dialect.C ? Terms.Unset() : Terms.Zero);
    }

    private void SpoilArguments(string name, CallSyntax call, Arguments arguments, bool isStatement)
    {
        foreach (var (argument, syntax) in arguments.Positional.Zip(call.Arguments))
        {
            bool isAddress = syntax is UnarySyntax { Operator: "&" } && Dialect != Dialect.Rust;
            bool isOutput =
                Dialect == Dialect.Fortran
                && isStatement
                && syntax is NameSyntax
                && argument.Extent == 0
                && argument is Term { IsFixed: true };
            if (argument is Table { Owner.Name: not null } table && (isStatement || isAddress))
                Spoil(table, $"{name} may change it", call.Place);
            else if (argument is Term && (isAddress || isOutput))
                Store(syntax, Terms.Unknown($"{name} may change it"), call.Place);
        }
    }
}
