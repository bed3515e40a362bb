namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// The values of expressions.
internal sealed partial class Run
{
    /// <summary>A value that is used as a whole.</summary>
    private Value Evaluate(Syntax syntax)
    {
        var value = Reach(syntax);
        recorder.Use(value);
        return value;
    }

    /// <summary>A value that goes into another. What a routine gave is sighted first, since it will never have a name.</summary>
    private Value Operand(Syntax syntax)
    {
        var value = Reach(syntax);
        if (ReferenceEquals(syntax, lastFollowedCall))
        {
            foreach (var result in ((value as Bundle)?.Items ?? [value]).OfType<Table>())
            {
                recorder.Note(result, "", Here(syntax.Place), isFromCall: true);
                recorder.Use(result);
            }
        }
        recorder.Use(value);
        return value;
    }

    /// <summary>A number is marked with the place where it is written, so that a fault can be shown there.</summary>
    private Value Written(Syntax syntax)
    {
        var value = Operand(syntax);
        return value is Term term && (term.Place != syntax.Place || term is Named) ? Terms.Name(term, null, Here(syntax.Place)) : value;
    }

    /// <summary>A value of which perhaps only a part is wanted.</summary>
    private Value Reach(Syntax syntax)
    {
        Steps++;
        if (!HasStack)
            return Terms.Unknown("an expression is too deep to follow");
        var value = syntax switch
        {
            NumberSyntax number => new Literal(number.Value) { IsInteger = number.IsInteger, Place = Here(number.Place) },
            NameSyntax name => Variable(name.Name),
            TextSyntax text => new Words(text.Text),
            UnarySyntax unary => Unary(unary),
            BinarySyntax binary => Binary(binary),
            ConditionalSyntax choice => Choose(choice),
            CallSyntax call => Call(call, isStatement: false),
            IndexSyntax index => Index(index),
            MemberSyntax member => Member(member),
            GenericSyntax generic => Reach(generic.Target),
            LabelledSyntax labelled => Evaluate(labelled.Value),
            RangeSyntax range => Range(range),
            ListSyntax list => ListOf([.. list.Items.SelectMany(Items)], list.IsTuple),
            BlocksSyntax blocks => Blocks(blocks),
            RecordSyntax record => Record(record),
            LambdaSyntax lambda => Close(lambda.Routine),
            ComprehensionSyntax comprehension => Comprehend(comprehension),
            AllocationSyntax allocation => Allocate(allocation.Type, isZeroed: true) ?? (Value)Terms.Unknown("its size is not known"),
            CastSyntax cast => Convert(Evaluate(cast.Operand), cast.Type),
            _ => Terms.Unknown("part of it could not be read"),
        };
        if (value is Opaque { IsFailure: true } && syntax is not NameSyntax)
            recorder.Note(value, "", syntax.Place);
        Steps += syntax is not NameSyntax && value is Table table ? table.Count : 0;
        return value;
    }

    private static Value Copied(Value value, int depth) =>
        value switch
        {
            Table table => table.Copy(),
            Structure structure when depth < 3 => new Structure(structure.Backing)
            {
                Items = structure.Items,
                Fields = structure.Fields.ToDictionary(field => field.Key, field => Copied(field.Value, depth + 1)),
            },
            _ => value,
        };

    private Value Choose(ConditionalSyntax choice)
    {
        var then = new Evaluation(choice.Then) { Place = choice.Then.Place };
        var otherwise = new Evaluation(choice.Otherwise) { Place = choice.Otherwise.Place };
        return Written(Takes(choice.Condition, then, otherwise, choice.Place) ? choice.Then : choice.Otherwise);
    }

    /// <summary>A value as it is once it has been given a declared type.</summary>
    private static Value Convert(Value value, TypeName type)
    {
        if (value is not Term term || !type.IsScalar || type.IsInteger == term.IsInteger)
            return value;
        if (type.IsReal)
            return Terms.AsReal(term);
        return term.Whole is { } whole ? Terms.Integer(whole) : new Opaque { Reason = "it is cut to an integer", IsInteger = true };
    }

    private Value Range(RangeSyntax range)
    {
        bool isKnown = true;
        int? Bound(Syntax? bound)
        {
            int? value = bound is null ? null : Arrays.AsTerm(Evaluate(bound)).Whole;
            isKnown &= bound is null || value is not null;
            return value;
        }
        var (from, to, step) = (Bound(range.From), Bound(range.To), Bound(range.Step) ?? 1);
        if (isKnown && step != 0)
            return new Stride(from, range.IncludesEnd ? to + Math.Sign(step) : to, step);

        // In q(4:end), only the start is known.
        bool runsToEnd = range is { To: NameSyntax { Name: "end" }, Step: null } && from is not null;
        return runsToEnd ? new Stride(from, null, 1) : Terms.Input(Quote(range.Place));
    }

    private IEnumerable<Value> Items(Syntax item) =>
        item is UnarySyntax { Operator: "..." } spread && Evaluate(spread.Operand) is var whole
            ? Arrays.ItemsOf(whole) ?? [whole]
            : [Written(item)];

    private Value ListOf(List<Value> items, bool isTuple)
    {
        var list = Dialect == Dialect.Fortran ? Arrays.Chain(items) : Arrays.List(items, isTuple);
        if (list is Table table)
        {
            table.IsList = Dialect == Dialect.Python;
            table.HoldsIntegers = Dialect == Dialect.Julia && HasOnlyIntegers(table);
        }
        return list;
    }

    private static bool HasOnlyIntegers(Table table) => table.Count > 0 && table.Cells.All(cell => cell.IsInteger);

    private Value Blocks(BlocksSyntax blocks)
    {
        // Julia's I takes the size of its neighbours.
        int widthAbove = 0;
        List<Value> Row(IReadOnlyList<Syntax> row)
        {
            var parts = row.Select(Written).ToList();
            int side = parts.OfType<Table>().FirstOrDefault()?.Rows ?? (row.Count == 1 ? widthAbove : 0);
            widthAbove = parts.OfType<Table>().Sum(part => part.Columns);
            bool IsIdentity(int k) => Dialect == Dialect.Julia && side > 0 && row[k] is NameSyntax { Name: "I" } && parts[k] is Term;
            return [.. parts.Select((part, k) => IsIdentity(k) ? Arrays.Identity(side, side) : part)];
        }
        var value = Arrays.Blocks(blocks.Rows.Select(Row), flatIsRow: false);
        if (value is Table table)
            table.HoldsIntegers = Dialect == Dialect.Julia && HasOnlyIntegers(table);
        return value;
    }

    private Structure Record(RecordSyntax record)
    {
        var structure = new Structure(Terms.Input("object"));
        foreach (var field in record.Fields)
        {
            var value = Christened(Evaluate(field.Value), field.Label, field.Value.Place);
            structure.Fields[field.Label] = value;
            recorder.Pass(value, field.Label, field.Place, isResult: false);
        }
        return structure;
    }

    private Closure Close(Routine lambda)
    {
        var home = Dialect == Dialect.Matlab ? scope.Snapshot() : scope;
        if (home != scope)
            scopes.Add(home);
        if (callDepth == 0)
            file.Meet(lambda, home);
        return new(lambda, home);
    }

    private Value Comprehend(ComprehensionSyntax comprehension)
    {
        var items = HasTime ? Arrays.ItemsOf(Evaluate(comprehension.Source)) : null;
        var outer = scope;
        scopes.Add(scope = new(outer));
        List<Value> results = [];
        foreach (var item in items ?? [Terms.Input(Quote(comprehension.Variable.Place))])
        {
            Store(comprehension.Variable, item, comprehension.Variable.Place);
            results.Add(HasTime || results.Count == 0 ? Written(comprehension.Item) : Terms.Unknown("a list is too long to follow"));
        }
        scope = outer;
        if (items is not null)
            return ListOf(results, isTuple: false);
        recorder.Pass(results[0], "", comprehension.Item.Place, isResult: false);
        return Terms.Unknown("the length of a list is not known");
    }
}
