namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Takes a link's sides apart into the cells and terms that a fault can be pinned to.</summary>
internal sealed class PieceFinder(Link link)
{
    private const int DeepestTerm = 2;

    public IEnumerable<Piece> All() => link.HasBareSubject ? Written() : Written().Concat(In(link.SubjectNode, -1));

    public IEnumerable<Piece> Written() => In(link.WrittenNode, 1);

    private IEnumerable<Piece> In(Node side, Expr weight)
    {
        if (link.Written.IsScalar)
            return Terms(side, 0, 0, weight, 0);
        switch (side)
        {
            case Negation negation:
                return In(negation.Operand, -weight);
            case Sum sum:
                return sum.Terms.SelectMany(term => In(term, weight)).Select(piece => piece with { IsWhole = false });
            case Quotient quotient when link.Values.Evaluate(quotient.Below) is { IsScalar: true } below:
                return In(quotient.Above, weight / below[0, 0]);
            case Call { Function.Text: "transpose", Arguments: [Grid { Rows: [var cells] }] }:
                return Cells([.. cells.Select(cell => new[] { cell })], weight);
            case Grid grid:
                return Cells(grid.Rows is [var row] ? [.. row.Select(cell => new[] { cell })] : grid.Rows, weight);
            case Product product:
                return InProduct(product, weight);
            default:
                return [];
        }
    }

    private IEnumerable<Piece> InProduct(Product product, Expr weight)
    {
        var factors = product.Factors.Select(factor => (Node: factor, Value: link.Values.Evaluate(factor))).ToList();
        weight = factors.Where(factor => factor.Value.IsScalar).Aggregate(weight, (all, factor) => all * factor.Value[0, 0]);
        return factors.FindAll(factor => !factor.Value.IsScalar) switch
        {
            [var only] => In(only.Node, weight),
            [{ Node: Grid grid } matrix, { Value.Columns: 1 } vector] when matrix.Value.Columns == grid.Rows[0].Length => Cells(
                    grid.Rows,
                    weight
                )
                .Where(cell => cell.IsWhole)
                .Select(cell =>
                    cell with
                    {
                        Column = 0,
                        ColumnWritten = cell.Column,
                        Weight = cell.Weight * vector.Value[cell.Column, 0],
                        IsWhole = false,
                    }
                ),
            _ => [],
        };
    }

    private List<Piece> Cells(Node[][] rows, Expr weight)
    {
        var pieces = new List<Piece>();
        foreach (var (i, row) in rows.Index())
        {
            foreach (var (j, cell) in row.Index())
            {
                if (link.Values.Evaluate(cell) is not { IsScalar: true } value)
                    return [];
                pieces.Add(new(cell.Start, cell.End, i, j, value[0, 0], weight) { IsWhole = true });
                pieces.AddRange(cell is Sum ? Terms(cell, i, j, weight, 0) : []);
            }
        }
        return rows.Length == link.Written.Rows ? pieces : [];
    }

    private IEnumerable<Piece> Terms(Node node, int row, int column, Expr weight, int depth)
    {
        foreach (var term in Chain.TermsOf(node))
        {
            if (link.Values.Evaluate(term) is not { IsScalar: true } value)
                yield break;
            yield return new(term.Start, term.End, row, column, value[0, 0], weight) { IsNested = depth > 0 };
            if (depth == DeepestTerm || value.IsZero || Bracket(term) is not { } inner)
                continue;
            if (link.Values.Evaluate(inner) is not { IsScalar: true, IsZero: false } factor)
                continue;
            foreach (var piece in Terms(inner, row, column, weight * value[0, 0] / factor[0, 0], depth + 1))
                yield return piece;
        }
    }

    /// <summary>The first sum that a term is a multiple of.</summary>
    private static Sum? Bracket(Node term) =>
        term switch
        {
            Sum sum => sum,
            Negation negation => Bracket(negation.Operand),
            Quotient quotient => Bracket(quotient.Above),
            Product product => product.Factors.Select(Bracket).FirstOrDefault(sum => sum is not null),
            _ => null,
        };
}
