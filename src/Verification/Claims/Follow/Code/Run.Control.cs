using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// Branches and loops.
internal sealed partial class Run
{
    private const int MostRounds = 36;

    /// <summary>How many branches within calls have been taken without knowing their conditions.</summary>
    private int guessedBranches;

    [GeneratedRegex("tol|eps|small|tiny|thresh", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ToleranceName();

    /// <summary>Whether a side does nothing but give up, so that there is nothing in it to judge.</summary>
    private static bool GivesUp(Statement side) =>
        side switch
        {
            Jump { Kind: JumpKind.Throw } => true,
            Block { Statements: [.., Jump { Kind: JumpKind.Throw }] } => true,
            Block { Statements: [var only] } => GivesUp(only),
            _ => false,
        };

    private static bool Leaves(Statement side) =>
        side is Return or Jump
        || (side is Block block && block.Statements.LastOrDefault(each => each != Block.Empty) is { } last && Leaves(last));

    private bool Takes(Syntax condition, Statement then, Statement otherwise, Place whole)
    {
        if (Arrays.AsTerm(Evaluate(condition)).Constant is { } known)
            return !known.IsZero;
        if (GivesUp(then) != GivesUp(otherwise))
            return GivesUp(otherwise);
        List<Term> tested = [];
        bool? special = SpecialSide(condition, tested);
        bool onlyThenLeaves = Leaves(then) && !Leaves(otherwise);
        bool usual = !(special ?? onlyThenLeaves);
        if (callDepth > 0)
        {
            guessedBranches++;
            return usual;
        }

        // What follows a special case is no fair test of the code there, unless it is within that case.
        bool counts = recorder.Guards.All(guard => guard.Place.Holds(condition.Place));
        string question = condition is UnreadSyntax ? Invariant($"{condition.Place}") : Quote(condition.Place);
        bool side = paths.Choose(new(condition.Place, then.Place, otherwise.Place, usual), question, counts);
        if (side == special)
            recorder.Guards = [.. recorder.Guards, new(whole, side ? then.Place : otherwise.Place, tested)];
        return side;
    }

    /// <summary>The truth value for which a condition says that something is zero or nearly so; null if it says no such thing.</summary>
    private bool? SpecialSide(Syntax condition, List<Term> tested)
    {
        switch (condition)
        {
            case UnarySyntax { Operator: "!" } negation:
                return !SpecialSide(negation.Operand, tested);
            case BinarySyntax { Operator: "||" or "&&" or "|" or "&" } both:
                var (left, right) = (SpecialSide(both.Left, tested), SpecialSide(both.Right, tested));
                return left == right ? left : null;
            case BinarySyntax { Operator: "==" or "!=" or "<" or "<=" or ">" or ">=" } comparison
                when IsTiny(comparison.Right) || IsSizeBound(comparison):
                tested.Add(Arrays.AsTerm(Evaluate(comparison.Left)));
                return comparison.Operator is "==" or "<" or "<=";
            default:
                return null;
        }
    }

    /// <summary>abs(x) &lt; 0.5, under which a series may be used.</summary>
    private static bool IsSizeBound(BinarySyntax comparison) =>
        comparison is { Left: CallSyntax size, Right: NumberSyntax } && NameOf(size.Target) is "abs" or "fabs" or "Abs";

    private bool IsTiny(Syntax bound) =>
        bound is NumberSyntax or NameSyntax or MemberSyntax
        && (Arrays.AsTerm(Evaluate(bound)).Constant?.Abs < new Rational(1, 99) || ToleranceName().IsMatch(Quote(bound.Place)));

    private Flow Repeat(ForEach loop)
    {
        var source = Evaluate(loop.Source);
        var items = source is Table { IsVector: true, Beyond: null } vector ? vector.Cells : Arrays.ItemsOf(source);
        bool runsOverColumns = source is Table { IsVector: false } && Language.HasMatrixBrackets;
        int done = 0;
        for (; items is { Count: <= MostRounds } && !runsOverColumns && HasTime && done < items.Count; done++)
        {
            Store(loop.Variable, items[done], loop.Variable.Place);
            var flow = Execute(loop.Body);
            if (flow is Flow.Break or Flow.Return)
                return flow == Flow.Return ? flow : Flow.Next;
        }
        if (done == items?.Count)
            return Flow.Next;
        Unsettle(loop.Body);
        Refresh(loop.Variable);
        return Execute(loop.Body) == Flow.Return ? Flow.Return : Flow.Next;
    }

    private Flow Repeat(Loop loop)
    {
        for (int round = 0; round <= MostRounds && HasTime && !IsLong(loop.Condition); round++)
        {
            if (Arrays.AsTerm(Evaluate(loop.Condition)).Constant is not { } holds || loop.Condition is not BinarySyntax)
                break;
            if (holds.IsZero)
                return Flow.Next;
            var flow = Execute(loop.Body);
            if (flow is Flow.Break or Flow.Return)
                return flow == Flow.Return ? flow : Flow.Next;
            Execute(loop.Step);
        }
        Unsettle(loop);
        return Execute(loop.Body) == Flow.Return ? Flow.Return : Flow.Next;
    }

    private bool IsLong(Syntax condition) =>
        condition is BinarySyntax { Left: NameSyntax, Right: NameSyntax or NumberSyntax } comparison
        && (Arrays.AsTerm(Evaluate(comparison.Left)).Constant - Arrays.AsTerm(Evaluate(comparison.Right)).Constant)?.Abs > MostRounds;

    /// <summary>Makes a new symbol of all that a loop assigns, so that one round of it stands for any round.</summary>
    private void Unsettle(Statement body)
    {
        var statements = body.Flatten();
        Steps += statements.Count;
        var targets = statements.OfType<Assignment>().SelectMany(assignment => assignment.Targets).ToList();
        foreach (var loop in statements.OfType<ForEach>())
            Refresh(loop.Variable);
        foreach (var target in targets.OrderBy(target => target is not NameSyntax))
            Refresh(target);
    }

    private void Refresh(Syntax target)
    {
        if (target is ListSyntax or BlocksSyntax)
        {
            foreach (var item in TargetsIn(target))
                Refresh(item);
        }
        else if (target is NameSyntax name)
        {
            recorder.Use(scope.Own(name.Name) ?? Terms.Zero);
            scope.Set(name.Name, Terms.Input(name.Name));
        }
        else if (target.Root is { } root && scope.Holding(root) is not null)
        {
            RefreshPart(target);
        }
    }

    /// <summary>Whether a store adds to the end of an array, so that after some rounds its length is not known.</summary>
    private bool Grows(Table array, IReadOnlyList<Syntax> subscripts) =>
        Dialect == Dialect.Matlab
        && (
            array is { Count: 0, Beyond: null }
            || subscripts.Any(each => each is BinarySyntax { Operator: "+", Left: NameSyntax { Name: "end" } })
        );

    private void RefreshPart(Syntax target)
    {
        bool wasPaused = recorder.IsPaused;
        recorder.IsPaused = true;
        var holder = Subscripted(target) is var (array, _) ? Evaluate(array) : null;
        if (holder is Table growing && Subscripted(target) is var (list, subscripts) && Grows(growing, subscripts))
        {
            Replace(list, Terms.Input(Quote(list.Place)));
        }
        else if (holder is Table { IsVector: true, Name: { } name } vector)
        {
            var fresh = Terms.Input(name);
            for (int k = 0; k < vector.Count; k++)
                vector[k] = Arrays.Element(fresh, k);
            vector.Beyond = vector.Beyond is null ? null : (i, j) => Arrays.Element(fresh, i + j);
        }
        else if (holder is not Term)
        {
            Store(target, Terms.Input(Quote(target.Place)), default);
        }
        recorder.IsPaused = wasPaused;
    }
}
