namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Finding what a call means, and following it into a routine.
internal sealed partial class Run
{
    private const int DeepestCall = 6;

    private readonly List<Routine> active = [];

    private static string NameOf(Syntax target) =>
        target switch
        {
            NameSyntax name => name.Name,
            MemberSyntax member => member.Member,
            GenericSyntax generic => NameOf(generic.Target),
            _ => "",
        };

    /// <summary>The words of a callee's name, such as Eigen, Matrix3d and Zero.</summary>
    private static List<string> WordsOf(Syntax target) =>
        target switch
        {
            NameSyntax name => [name.Name],
            MemberSyntax member => [.. WordsOf(member.Target), member.Member],
            GenericSyntax generic => [.. WordsOf(generic.Target), .. generic.Arguments],
            _ => [],
        };

    private static Syntax? OwnerOf(Syntax target) =>
        target is GenericSyntax generic ? OwnerOf(generic.Target) : (target as MemberSyntax)?.Target;

    private Value Call(CallSyntax call, bool isStatement)
    {
        if (UpdatedCopy(call) is { } updated)
            return updated;
        string name = NameOf(call.Target);
        var owner = OwnerOf(call.Target);
        if (owner is null && (name.Length == 0 ? Reach(call.Target) : scope.Holding(name)?.Own(name)) is { } held && !IsCallable(held))
            return Element(name.Length == 0 ? held : Variable(name), call.Arguments, call.Place);
        if (BlockOf(call) is var (whole, view))
        {
            recorder.Use(whole);
            return view.Count == 1 ? view[0] : view;
        }
        var receiver = owner is null || IsModule(owner) ? null : Reach(owner);
        var local = owner is null ? scope.Holding(name)?.Own(name) : (receiver as Structure)?.Fields.GetValueOrDefault(name);
        if (local is Term property && receiver is not null && call.Arguments.Count == 0)
            return property;
        if (local is Table field)
            return Element(field, call.Arguments, call.Place);
        if (receiver is Table changed && Change(changed, name, call) is { } after)
            return after;

        var arguments = Arguments.Of(call, receiver, Items);
        if (local is Closure closure)
            return Inline(closure, file, call, arguments);
        if (owner is null && local is Term { Bare: Opaque { Reason: null, Label.Text: var meaning } } && meaning.Contains('.'))
            name = meaning[(meaning.LastIndexOf('.') + 1)..];
        bool mayBeOwn = owner is null or NameSyntax { Name: "self" or "this" or "cls" or "Self" or "obj" } || file.IsType(NameOf(owner));
        if (mayBeOwn && file.Find(name, call.Arguments.Count, call.Place) is { } own)
            return Inline(new(own, file.HomeOf(own)), file, call, arguments);
        if (receiver is not null)
            recorder.Use(receiver);
        if (!isStatement && ArithmeticMethod(name, arguments, Here(call.Place)) is { } result)
            return result;

        var known = Library(name, call, arguments);

        // The object before the dot may be only a holder of functions.
        if (receiver is Term)
            known ??= Library(name, call, arguments with { Receiver = null });
        if (known is not null)
            return known;
        if (receiver is null && file.Elsewhere(name) is { } other && other.Find(name, call.Arguments.Count, default) is { } foreign)
            return Inline(new(foreign, other.HomeOf(foreign)), other, call, arguments);
        return UnknownCall(name, call, arguments, isStatement);
    }

    /// <summary>Whether brackets after a variable that holds this make a call, and not a subscript.</summary>
    private bool IsCallable(Value value) =>
        value is Closure
        || !(Language.IndexesWithParentheses || Dialect == Dialect.C)
        || (Dialect == Dialect.Fortran && value is Term { IsScalar: true });

    /// <summary>Whether a name before a dot is a library or a class, and not a value.</summary>
    private bool IsModule(Syntax owner) =>
        owner switch
        {
            NameSyntax { Name: "self" or "this" } => false,
            NameSyntax name => scope.Holding(name.Name) is null || IsLibraryName(name.Name),
            MemberSyntax member => IsModule(member.Target) && (Dialect != Dialect.Rust || member.Member.Any(char.IsUpper)),
            GenericSyntax => true,
            _ => false,
        };

    /// <summary>Reading np.pi makes "np" an input, but no less a library.</summary>
    private bool IsLibraryName(string name) =>
        scope.Holding(name)!.Own(name) is Opaque { Label: not null }
        && scope.Holding(name)!.Types.ContainsKey(name) is false
        && Dialect != Dialect.Rust;

    private Value Inline(Closure callee, Follower home, CallSyntax call, Arguments arguments)
    {
        var called = callee.Routine;
        if (callDepth >= DeepestCall || !HasTime || active.Exists(each => ReferenceEquals(each, called)))
            return UnknownCall(called.Name, call, arguments, isStatement: true);
        PassArguments(arguments.Positional, call);

        var caller = (scope, routine, file, recorder.IsPaused, storesCall);
        var inner = new Scope(callee.Scope);
        scope = inner;
        routine = called;
        file = home;
        recorder.IsPaused = true;
        returned = null;
        active.Add(called);
        recorder.Callee = active[0];
        callDepth++;
        int guessesBefore = guessedBranches;
        var parameters = BindParameters(called, arguments);
        Execute(called.Body);
        List<Value> results = [.. called.Results.Select(result => inner.Own(result) ?? Terms.Unknown("a result is never set"))];
        var value = results switch
        {
            [] => returned ?? Terms.Unknown($"{called.Name} returns nothing that is known"),
            [var only] => only,
            _ => new Bundle(results),
        };
        if (guessedBranches > guessesBefore)
            MarkGuessed(value);
        callDepth--;
        active.RemoveAt(active.Count - 1);
        (scope, routine, file, recorder.IsPaused, storesCall) = caller;
        CopyOut(parameters, inner, call);
        lastFollowedCall = call;
        return value;
    }

    private void PassArguments(List<Value> arguments, CallSyntax call)
    {
        foreach (var (k, argument) in arguments.Index())
            recorder.Pass(argument, "", Here(call.Arguments[Math.Min(k, call.Arguments.Count - 1)].Place), isResult: false);
    }

    /// <summary>On another path through the routine, its results might have had other shapes.</summary>
    private static void MarkGuessed(Value result)
    {
        foreach (var table in ((result as Bundle)?.Items ?? [result]).OfType<Table>())
            table.IsGuessed = true;
    }

    private List<(Parameter Parameter, Value Given)> BindParameters(Routine called, Arguments arguments)
    {
        var parameters = called.Parameters.ToList();
        if (parameters is [{ Name: "self" or "cls" or "obj" } self, ..] && (arguments.Receiver is not null || self.Name == "cls"))
        {
            scope.Set(self.Name, arguments.Receiver ?? Terms.Input(self.Name));
            parameters.RemoveAt(0);
        }
        if (Dialect == Dialect.JavaScript && arguments.Receiver is { } receiver)
            scope.Set("this", receiver);
        List<(Parameter, Value)> bound = [];
        foreach (var (k, parameter) in parameters.Index())
        {
            var value = k < arguments.Positional.Count && parameter.Name is not ("varargin" or "args") ? arguments.Positional[k] : null;
            value ??= arguments.Labelled.GetValueOrDefault(parameter.Name);
            value ??= parameter.Default is null ? Terms.Input(parameter.Name) : Evaluate(parameter.Default);
            bool isByValue =
                Dialect == Dialect.Matlab || (Dialect == Dialect.C && !parameter.Type.IsReference && parameter.Type.Sizes.Count == 0);
            scope.Types[parameter.Name] = parameter.Type;
            Store(parameter.Target, isByValue ? Copied(value, 0) : value, default);
            bound.Add((parameter, scope.Own(parameter.Name) ?? value));
        }
        return bound;
    }

    /// <summary>Hands back what a routine did to arguments that it got by reference.</summary>
    private void CopyOut(List<(Parameter Parameter, Value Given)> parameters, Scope inner, CallSyntax call)
    {
        foreach (var ((parameter, given), argument) in Dialect == Dialect.Matlab ? [] : parameters.Zip(call.Arguments))
        {
            var last = inner.Own(parameter.Name);
            bool isByReference = Dialect == Dialect.Fortran || parameter.Type.IsReference;
            bool wasOpened = given is Term && last is Table { Beyond: not null } or Structure;
            if (last is null || last == given || !(isByReference || wasOpened) || argument.Root is null || argument is CallSyntax)
                continue;
            storesCall = true;
            Store(argument, last, call.Place);
            storesCall = false;
        }
    }

    /// <summary>The arguments of one call.</summary>
    /// <param name="Receiver">The value before the dot, if there is one.</param>
    /// <param name="Positional">Those without a label.</param>
    /// <param name="Labelled">Those with one.</param>
    private sealed record Arguments(Value? Receiver, List<Value> Positional, Dictionary<string, Value> Labelled)
    {
        /// <summary>The receiver first, since x.f(y) mostly means f(x, y).</summary>
        public List<Value> All => Receiver is null ? Positional : [Receiver, .. Positional];

        public static Arguments Of(CallSyntax call, Value? receiver, Func<Syntax, IEnumerable<Value>> evaluate)
        {
            var arguments = new Arguments(receiver, [], []);
            foreach (var argument in call.Arguments)
            {
                if (argument is LabelledSyntax labelled)
                    arguments.Labelled[labelled.Label] = evaluate(labelled.Value).FirstOrDefault() ?? Terms.Zero;
                else
                    arguments.Positional.AddRange(evaluate(argument));
            }
            return arguments;
        }
    }
}
