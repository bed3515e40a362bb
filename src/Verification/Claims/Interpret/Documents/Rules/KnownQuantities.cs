namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Quantities of the model that authors give names of their own, known by their value or by what the text calls them.</summary>
internal static class KnownQuantities
{
    private static readonly Expr N = Atom.Rate;

    /// <summary>Null if the definition is of none of them.</summary>
    public static Outcome? Try(Link link)
    {
        if (link.Values.HasModelMatrix && !link.HasStates && link.Written.Columns > 1)
            return Matrix(link);
        var height = Conditions.Height(link.Conventions.Axes, Quantity.Start);
        var heights = link.Written.Symbols.Where(symbol => Orbit.IsHeight(symbol.Key)).ToDictionary(symbol => symbol, _ => height);
        bool isOfModel = link.Written.Symbols.Except(heights.Keys).All(link.IsOfModel) && (link.HasRate || heights.Count > 0);
        if (!link.Written.IsScalar || !isOfModel || link.View.IsElliptic)
            return null;

        var known = (link.HasStates || heights.Count > 0 ? OfState(link) : OfTime(link)).ToList();
        Outcome Put(Known quantity) => link.Claims(quantity.Subject, (link.Claim with { Right = quantity.Value }).Assuming(heights));
        if (known.Select(Put).FirstOrDefault(outcome => outcome.Fits) is { } fitting)
            return fitting;

        // One that the text calls by a name, and that has just the symbols of the quantity of that name, must be that quantity.
        var symbols = link.Written[0, 0].Substitute(heights).Symbols.ToHashSet();
        bool IsCalledSo(Known quantity) =>
            quantity.Words.Length > 0 && quantity.Words.All(word => link.Context.Contains(word, StringComparison.OrdinalIgnoreCase));
        if (known.FindAll(quantity => symbols.SetEquals(quantity.Value.Symbols) && IsCalledSo(quantity)) is not [var named])
            return null;
        bool isReversed = Put(named with { Value = -named.Value }).Fits;
        return Put(named)
            .Doubting(isReversed ? "it is true only if it is counted the other way" : null)
            .Doubting(Cues.Multiple().IsMatch(link.Context) ? $"it is not {named.Subject}, but may be a multiple or a power of it" : null);
    }

    private static Outcome? Matrix(Link link)
    {
        // A step's matrix that is made by an exponential can only be meant as the exact one.
        bool isExactStep = link.Values.HasExponential && link.Written.HasWaves();
        string? claimed = NameParts.Of(link.Defined!.Name.Text) switch
        {
            { Head: "A" or "F", Subscript: "d" or "k" } when isExactStep => "phi",
            { Head: "B" or "G", Subscript: "d" or "k" } when isExactStep => "gamma",
            _ => null,
        };
        var search = new MatrixSearch(link.Written, link.Place.Chain, link.Conventions, link.View, link.Progress);
        var fit = search.Best(claimed is null ? search.Likely() : [claimed], search.OwnDuration);
        if (fit is null || (claimed is null && fit.Misses > 0))
            return null;
        return link.Claims(ModelMatrices.Describe(fit.Name), link.Claim with { Right = fit.Right, Given = search.Given }, fit.Layout.Notes);
    }

    private static IEnumerable<Known> OfState(Link link)
    {
        if (link.View.Model != Equations.Circular)
            yield break;
        string instant = link.Quantities.FirstOrDefault()?.Instant ?? Quantity.Start;
        Expr Position(char axis) => Conditions.Component(link.Conventions.Axes, axis, 0, instant);
        Expr Velocity(char axis) => Conditions.Component(link.Conventions.Axes, axis, 1, instant);
        var height = Conditions.Height(link.Conventions.Axes, instant);
        yield return new("the difference in semi-major axis, which is the height of the ellipse's centre", height, "semi-major axis");
        if (Orbit.IsHeight(link.Defined!.Name.Text))
            yield break;
        yield return new("the effective potential", N * N * (Position('z').Pow(2) - 3 * Position('x').Pow(2)) / 2);
        yield return new("the inertial velocity, radially", Velocity('x') - N * Position('y'));
        yield return new("the inertial velocity along track", Velocity('y') + N * Position('x'));
        yield return new("the drift rate", -3 * N * height / 2, "drift rate");
        if (link.Times is [var time])
            yield return new("the secular drift", -3 * N * height * time / 2);
        yield return new("the drift in one orbit", -3 * (Expr)Atom.Pi * height, "drift", "per orbit");
        yield return new("the offset of the ellipse's centre along track", Position('y') - 2 * Velocity('x') / N);
        yield return new("the amplitude across track", Expr.Sqrt(Position('z').Pow(2) + (Velocity('z') / N).Pow(2)), "amplitude");
        var amplitude = Expr.Sqrt((Velocity('x') / N).Pow(2) + (3 * Position('x') + 2 * Velocity('y') / N).Pow(2));
        yield return new("the radial amplitude", amplitude);
        yield return new("the amplitude along track", 2 * amplitude);
    }

    private static IEnumerable<Known> OfTime(Link link)
    {
        var model = link.View.Model;
        if (model == Equations.Oblate && link.Times.Count == 0)
        {
            var square = Expr.Symbol("c").Pow(2);
            yield return new("the frequency in the plane", N * Expr.Sqrt(2 - square));
            yield return new("the frequency across track", N * Expr.Sqrt(3 * square - 2));
        }
        bool mayBeDeterminant = link.Written.HasWaves() && link.Written[0, 0].Numerator.Terms.Length > 3 && !link.Values.HasModelMatrix;
        if (!mayBeDeterminant || link.Times is not [var time])
            yield break;
        foreach (string part in Layout.Parts(model).Where(part => part.Length > 1))
        {
            var determinant = Layout.Of(link.Conventions.Axes, part, StateOrder.PositionsFirst).Matrix(model, "det")[0, 0];
            yield return new("det Φrv", determinant.Substitute(Atom.Time, time));
        }
    }

    /// <param name="Subject">What it is.</param>
    /// <param name="Value">Its value, in the document's axes.</param>
    /// <param name="Words">Words that, all together, can mean nothing else; none if there are no such.</param>
    private sealed record Known(string Subject, Expr Value, params string[] Words);
}
