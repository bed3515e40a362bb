namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// What an assignment stores, once copies and running totals are allowed for.
internal sealed partial class Run
{
    /// <summary>Whether assigning this must make a copy.</summary>
    private bool IsHeld(Syntax source) => Language.CopiesArrays && source is not (UnarySyntax { Operator: "&" } or CallSyntax);

    private void Assign(Assignment assignment)
    {
        var value = WithoutEmptyTotal(Evaluate(assignment.Value), assignment);
        storesCall = ReferenceEquals(assignment.Value, lastFollowedCall);
        if (value is Opaque && Reworked(assignment) is { } reworked)
        {
            Spoil(reworked, Reworking, assignment.Place);
            return;
        }
        foreach (var target in assignment.Targets)
        {
            bool isSimple = target is NameSyntax or MemberSyntax;
            bool writesThrough = (assignment.IsInPlace && Dialect != Dialect.Matlab) || Dialect == Dialect.Fortran;
            if (isSimple && writesThrough && Reach(target) is Table { IsList: false, Beyond: null } table)
                Write(table, table, value, assignment.Value.Place, assignment.Place);
            else
                Store(target, IsHeld(assignment.Value) ? Copied(value, 0) : value, assignment.Value.Place, assignment.Place);
        }
        storesCall = false;
    }

    /// <summary>The matrix that a statement such as m = flip(m) or m = m[order] replaces with another of its shape.</summary>
    private Table? Reworked(Assignment assignment)
    {
        var source = assignment.Value switch
        {
            IndexSyntax index => index.Target,
            CallSyntax { Arguments: [var first, ..] } call when ChangesEntries(NameOf(call.Target)) => first,
            CallSyntax call when ChangesEntries(NameOf(call.Target)) => OwnerOf(call.Target),
            _ => null,
        };
        bool isSame = assignment.Targets is [NameSyntax target] && source is NameSyntax name && name.Name == target.Name;
        return isSame && Reach(source!) is Table { IsVector: false } matrix ? matrix : null;
    }

    private static bool ChangesEntries(string function) =>
        function is "abs" or "absolute" or "cwiseAbs" or "sign" or "clip" or "clamp" or "maximum" or "minimum" or "triu" or "tril"
        || function is "flip" or "flipud" or "fliplr" or "reverse" or "rot90" or "roll" or "circshift" or "sort" or "cumsum";

    /// <summary>Whether a statement such as y[i] += m[i][j] * x[j] adds to what it gave in its last round.</summary>
    private static bool IsPartOfMatrixProduct(Term total, Term addend, Assignment assignment) =>
        total is { Label.Holder: not null, Bare.Place.Exists: true }
        && assignment.Place.Holds(total.Bare.Place)
        && addend is Formula { Operation: Operation.Multiply, Operands: var factors }
        && factors.Any(factor => factor.Label is null)
        && factors.Any(factor => factor.Label?.Holder is not null);

    /// <summary>The zero that a running total starts from is no value of its own, and nor is a part of a matrix product.</summary>
    private Value WithoutEmptyTotal(Value value, Assignment assignment)
    {
        if (assignment is not { Targets: [var target], Value: BinarySyntax sum } || Quote(sum.Left.Place) != Quote(target.Place))
            return value;
        return value switch
        {
            Formula { Operation: Operation.Add, Operands: [{ Whole: 0 }, var addend] } => addend,
            Formula { Operation: Operation.Subtract, Operands: [{ Whole: 0 }, var addend] } first => Terms.Apply(
                Operation.Negate,
                addend,
                null,
                first.Place
            ),
            Formula { Operation: Operation.Add or Operation.Subtract, Operands: [var total, var addend] } next
                when IsPartOfMatrixProduct(total, addend, assignment) => Terms.Apply(next.Operation, total.Bare, addend, next.Place),
            _ => value,
        };
    }
}
