namespace SymbolicRendezvous.Verification.Claims.SourceCode;

// What the operators do.
internal sealed partial class Run
{
    private static Term Truth(bool holds) => Terms.Integer(holds ? 1 : 0);

    private Value Unary(UnarySyntax unary)
    {
        var operand = unary.Operator == "&" ? Reach(unary.Operand) : Operand(unary.Operand);
        return unary.Operator switch
        {
            "-" when operand is Term term => Terms.Apply(Operation.Negate, term, null, Here(unary.Place)),
            "-" => Arrays.Map(operand, cell => Terms.IsPlain(cell, 0) ? cell : Terms.Apply(Operation.Negate, cell)),
            "!" => Arrays.AsTerm(operand).Constant is { } known ? Truth(known.IsZero) : Terms.Unknown("it is a condition"),
            "'" when operand is Table table => table.IsFlat ? table.View(1, table.Count, (_, j) => j) : table.Transposed,
            _ => operand,
        };
    }

    private Value Binary(BinarySyntax binary)
    {
        if (binary is { Operator: "<<", Right: var items } && Dialect == Dialect.C && Fill(binary.Left, items, binary.Place) is { } filled)
            return filled;
        var left = Operand(binary.Left);
        var right = Operand(binary.Right);
        if (binary.Operator is "==" or "!=" && left is Words first && right is Words second && first.IsWhole && second.IsWhole)
            return Truth(binary.Operator == "==" ? first.Text == second.Text : first.Text != second.Text);
        if (binary.Operator == "==")
            NoteEquation(left, right, binary.Place, binary.Right.Place);

        // A matrix that is written out and applied at once is a formula, though it has no name.
        bool isApplied =
            binary.Operator == "@" || (binary.Operator == "*" && Language.HasMatrixBrackets && right is not Term { IsScalar: true });
        if (isApplied && binary.Left is BlocksSyntax or CallSyntax && left is Table { Rows: > 3, Columns: > 3 })
            recorder.Pass(left, "", Here(binary.Left.Place), isResult: false);
        return Combine(binary.Operator, left, right, Here(binary.Place));
    }

    /// <summary>An equation, as in a constraint or a test, says of its left side what an assignment would.</summary>
    private void NoteEquation(Value left, Value right, Place equation, Place rightSide)
    {
        if (left is Term { Bare: Opaque, Label: { } label } && right is Formula formula)
            recorder.Note(Terms.Name(formula, new(label.Text), formula.Place), label.Text, Here(equation));
        else if (left is Formula && right is Term { Whole: 0 })
            recorder.Note(left, "", Here(equation));
        else if (right is Table)
            recorder.Pass(right, (left as Term)?.Label?.Text ?? "", Here(rightSide), isResult: false);
    }

    private Value Combine(string mark, Value left, Value right, Place place)
    {
        if (left is Term a && right is Term b && mark is not ("@" or "\\"))
            return Scalar(mark, a, b, place);
        bool isOfMatrices =
            Language.StarMultipliesMatrices || left is Table { IsMatrixType: true } || right is Table { IsMatrixType: true };
        switch (mark)
        {
            case "+" when left is Table { IsList: true } or Bundle && right is Table { IsList: true } or Bundle:
                return ListOf([.. Arrays.ItemsOf(left) ?? [], .. Arrays.ItemsOf(right) ?? []], isTuple: false);
            case "*"
                when left is Table { IsList: true } list && right is Term { IsInteger: true, Whole: >= 0 and <= Table.LongestSide } times:
                return ListOf(
                    [.. Enumerable.Repeat(Arrays.ItemsOf(list) ?? [], times.Whole!.Value).SelectMany(each => each)],
                    isTuple: false
                );
            case "*" when isOfMatrices:
                return Arrays.Times(left, right);
            case "*" or ".*":
                return Arrays.Entrywise(left, right, Terms.Times, isSum: false);
            case "@":
                return Arrays.Product(left, right);
            case "\\":
                return Arrays.Solve(left, right);
            case "/" when isOfMatrices && right is Table { IsVector: false } divisor:
                return Arrays.Product(left, Arrays.Function(MatrixFunction.Inverse, divisor));
            case "/"
                when Dialect == Dialect.Matlab
                    && left is Table dividend
                    && right is Table { Columns: 1, Rows: > 1 }
                    && dividend.Columns > 1:
                return Arrays.Failure("a matrix is divided by a column", dividend);
            case "/" or "./":
                return Arrays.Entrywise(left, right, Terms.Over, isSum: false);
            case "^" when isOfMatrices && left is Table { IsVector: false } matrix:
                return MatrixPower(matrix, Arrays.AsTerm(right).Whole);
            case "+" or "-" or "^" or ".^":
                return Arrays.Entrywise(left, right, (x, y) => Scalar(mark, x, y, default), isSum: mark is "+" or "-");
            default:
                return Terms.Unknown($"the operator {mark} is not followed here");
        }
    }

    private Value MatrixPower(Table matrix, int? exponent) =>
        exponent switch
        {
            -1 => Arrays.Function(MatrixFunction.Inverse, matrix),
            >= 1 and <= 4 => Enumerable.Repeat<Value>(matrix, exponent.Value).Aggregate(Arrays.Product),
            _ => Terms.Unknown("a high power of a matrix is not followed"),
        };

    private Term Scalar(string mark, Term a, Term b, Place place)
    {
        bool truncates = mark == "/" && Language.TruncatesQuotients && a.IsInteger && b.IsInteger;
        Operation? operation = mark switch
        {
            "+" => Operation.Add,
            "-" => Operation.Subtract,
            "*" or ".*" => Operation.Multiply,
            "/" or "./" when !truncates => Operation.Divide,
            "^" or ".^" => Operation.Power,
            _ => null,
        };
        if (operation is { } known)
            return Terms.Apply(known, a, b, place);
        if (mark is "&&" or "||" && (a.Constant ?? b.Constant) is { } one && one.IsZero == (mark == "&&"))
            return Truth(mark == "||");
        if (a.Constant is { } x && b.Constant is { } y && Exactly(mark, x, y) is { } result)
            return new Literal(result) { IsInteger = true, Place = place };
        if (mark == "xor")
            return new Opaque([.. new[] { a, b }.Where(Terms.IsShallow)]) { Reason = "^ is no power in this language", IsCaret = true };
        return Terms.Unknown(truncates ? "an integer is divided by an integer" : $"the operator {mark} is not followed", a, b);
    }

    private static int? Exactly(string mark, Rational a, Rational b)
    {
        bool areCounts = a.IsInteger && b.IsInteger && a.Bits < 24 && b.Bits < 24 && !b.IsZero;
        bool? holds = mark switch
        {
            "==" => a == b,
            "!=" => a != b,
            "<" => a < b,
            ">" => a > b,
            "<=" => !(a > b),
            ">=" => !(a < b),
            "&&" => !a.IsZero && !b.IsZero,
            "||" => !a.IsZero || !b.IsZero,
            _ => null,
        };
        return mark switch
        {
            "/" when areCounts => (int)(a.Numerator / b.Numerator),
            "//" when areCounts && a.Sign * b.Sign >= 0 => (int)(a.Numerator / b.Numerator),
            "%" when areCounts && a.Sign * b.Sign >= 0 => (int)(a.Numerator % b.Numerator),
            _ => holds is { } known ? (known ? 1 : 0) : null,
        };
    }
}
