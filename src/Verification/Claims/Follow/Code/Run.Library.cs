namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// The functions of numbers that every language has, under their many names.
internal sealed partial class Run
{
    /// <summary>The results of functions that depend on their arguments alone.</summary>
    private readonly Dictionary<string, Term> pureResults = [];

    private static Term Degrees(Term angle, bool toRadians)
    {
        var (above, below) = toRadians ? ((Term)new Pi(), Terms.Number(180)) : (Terms.Number(180), new Pi());
        return Terms.Apply(Operation.Multiply, angle, Terms.Apply(Operation.Divide, above, below));
    }

    private static Table Rounded(Table table) => table.Map(cell => cell.Whole is null ? Terms.Cut("it is rounded", cell) : cell);

    private static Func<Term, Term>? FunctionOfOne(string name, Place place)
    {
        Term Sine(Term angle) => Terms.Apply(Operation.Sine, angle, null, place);
        Term Cosine(Term angle) => Terms.Apply(Operation.Cosine, angle, null, place);
        return name switch
        {
            "sin" or "sinf" or "sinl" or "dsin" => Sine,
            "cos" or "cosf" or "cosl" or "dcos" => Cosine,
            "tan" or "tanf" or "dtan" => angle => Terms.Over(Sine(angle), Cosine(angle)),
            "cot" => angle => Terms.Over(Cosine(angle), Sine(angle)),
            "sec" => angle => Terms.Over(Terms.One, Cosine(angle)),
            "csc" => angle => Terms.Over(Terms.One, Sine(angle)),
            "sind" => angle => Sine(Degrees(angle, toRadians: true)),
            "cosd" => angle => Cosine(Degrees(angle, toRadians: true)),
            "deg2rad" or "radians" or "toradians" => angle => Degrees(angle, toRadians: true),
            "rad2deg" or "degrees" or "todegrees" => angle => Degrees(angle, toRadians: false),
            "sqrt" or "sqrtf" or "dsqrt" => value => Terms.Root(value, place),
            "cbrt" or "cbrtf" => value => Terms.Apply(Operation.Power, value, Terms.Number(new(1, 3)), place),
            "exp" or "expf" or "dexp" => power => Terms.Apply(Operation.Exponential, power, null, place),
            "square" or "sqr" or "sq" or "abs2" => value => Terms.Apply(Operation.Multiply, value, value, place),
            "recip" => value => Terms.Over(Terms.One, value),
            _ => null,
        };
    }

    /// <summary>The value of a call of a library's function, or null if the function is not one that is known.</summary>
    private Value? Library(string spelling, CallSyntax call, Arguments arguments)
    {
        string name = spelling.Replace("_", "").ToLowerInvariant();
        var all = arguments.All;
        if (name == "exp" && all is [Table { IsVector: false } matrix] && matrix.Rows == matrix.Columns)
        {
            bool isBroadcast = OwnerOf(call.Target) is NameSyntax { Name: "broadcast" };
            bool isOfMatrix = Dialect == Dialect.Julia ? !isBroadcast : arguments.Receiver is not null;
            return Arrays.Function(isOfMatrix ? MatrixFunction.Exponential : MatrixFunction.EntrywiseExponential, matrix);
        }
        if (spelling == "Eq" && all is [Term left, Term right])
        {
            static Term Unwrapped(Term side) => side is Named { Label: null } argument ? argument.Meaning : side;
            NoteEquation(Unwrapped(left), Unwrapped(right), call.Place, call.Arguments[^1].Place);
            return Terms.Unknown("it is an equation");
        }
        if (all is [var only] && FunctionOfOne(name, Here(call.Place)) is { } function)
            return Arrays.Map(only, function);
        return OfNumbers(name, all, call)
            ?? Creation(name, call, arguments)
            ?? OfArrays(name, arguments)
            ?? OfSequences(name, call, arguments);
    }

    private Value? OfNumbers(string name, List<Value> all, CallSyntax call)
    {
        var place = Here(call.Place);
        switch (name, all)
        {
            case ("pow" or "powf" or "powi" or "power", [var value, Term exponent]):
                return Arrays.Map(value, cell => Terms.Apply(Operation.Power, Terms.AsReal(cell), exponent, place));
            case ("fma" or "fusedmultiplyadd" or "muladd", [Term a, Term b, Term c]):
                return Terms.Apply(Operation.Add, Terms.Apply(Operation.Multiply, a, b), c, place);
            case ("rational", [Term above, Term below]):
                return Terms.Apply(Operation.Divide, above, below, place);
            case ("float" or "double" or "float64" or "float32" or "dble" or "real" or "f64", [Term number, ..]):
                return Convert(number, new(["double"], []));
            case ("t" or "scalar" or "from" or "fromf64" or "cast" or "convert", [Term { Constant: not null } constant]):
                return Terms.AsReal(constant);
            case ("zero" or "one", _) when IsOfNumberType(call):
                return Terms.Number(name == "one" ? 1 : 0);
            case ("staticcast", [var value]):
                return Convert(value, new([.. WordsOf(call.Target).Where(word => word is not ("<" or ">"))], []));
            case ("abs" or "fabs", [Term { Constant: { } known }]):
                return Terms.Number(known.Abs);
            case ("int" or "floor" or "round" or "abs" or "fabs" or "norm" or "mod" or "fmod", [Term, ..])
                when all.TrueForAll(each => each is Term):
                string key = $"{name}({KeyOf(all)})";
                if (pureResults.TryGetValue(key, out var earlier))
                    return earlier;
                return pureResults[key] =
                    name == "round" && all[0] is Formula { HasWave: true } exact
                        ? Terms.Cut("it is rounded", exact)
                        : Terms.Unknown($"it comes from {name}, which is not followed", all.Cast<Term>());
            case ("memset", [var target, Term { Whole: 0 }, _]):
                var zeros = new Table(0, 1, (_, _) => Terms.Zero) { Beyond = (_, _) => Terms.Zero, IsFlat = true };
                return Overwrite(call, target, zeros, Terms.Zero);
            case ("memcpy", [var target, Table source, _]) when target is not Table known || known.Count == source.Count:
                return Overwrite(call, target, source.Copy(), source);
            case ("round" or "around" or "floor" or "ceil" or "fix" or "trunc" or "int32" or "int64", [Table table, ..]):
                return Rounded(table);
            case ("diff", [Term { Original: { Label: not null, Bare: Opaque function } }, ..]) when all.TrueForAll(each => each is Term):
                return function.Part($"diff {KeyOf(all[1..])}", () => Terms.Input(Quote(call.Place)));
            case ("sincos", [Term angle, ..]):
                return SineAndCosine(angle, call);
            case ("range" or "arange" or "xrange", [_, ..])
                when Dialect == Dialect.Python && all.TrueForAll(each => each is Term { Whole: not null }):
                return all.ConvertAll(each => ((Term)each).Whole!.Value) switch
                {
                    [var end] => new Stride(0, end, 1),
                    [var start, var end] => new Stride(start, end, 1),
                    [var start, var end, not 0 and var step] => new Stride(start, end, step),
                    _ => null,
                };
            default:
                return null;
        }
    }

    /// <summary>Whether a call is like Rust's T::zero() or Julia's zero(T).</summary>
    private static bool IsOfNumberType(CallSyntax call) =>
        (call.Arguments is [var only] ? only : OwnerOf(call.Target)) is NameSyntax { Name: "T" or "F" or "f64" or "f32" or "Float64" };

    /// <summary>Fills the array that is a call's first argument, or puts a new one in its place if its size is not known.</summary>
    private Term Overwrite(CallSyntax call, Value target, Table replacement, Value contents)
    {
        if (target is Table { Beyond: null } table)
            Write(table, table, contents, call.Place, call.Place);
        else
            Store(call.Arguments[0], replacement, call.Place);
        return Terms.Zero;
    }

    private Structure SineAndCosine(Term angle, CallSyntax call)
    {
        var sine = Terms.Apply(Operation.Sine, angle);
        var cosine = Terms.Apply(Operation.Cosine, angle);
        if (call.Arguments is [_, var sineTarget, var cosineTarget])
        {
            Store(sineTarget, sine, call.Place);
            Store(cosineTarget, cosine, call.Place);
        }
        return new Structure(Terms.Input("pair"))
        {
            Fields =
            {
                ["sin"] = sine,
                ["cos"] = cosine,
                ["Sin"] = sine,
                ["Cos"] = cosine,
            },
            Items = [sine, cosine],
        };
    }
}
