namespace SymbolicRendezvous.Verification;

/// <summary>Turns a <see cref="StateFit"/> into a claim, pointing at the wrong cell or term.</summary>
internal sealed class StateReport(StateFit fit, Node left, Node right)
{
    private readonly UserEvaluator user = fit.Sides.User;
    private readonly Binding binding = fit.Sides.Binding;
    private readonly Explainer explainer = new(fit.Sides.User, fit.Sides.Binding);

    public Claim ToClaim(int start)
    {
        var strangers = fit.Error.Entries.SelectMany(binding.Strangers).ToList();
        var missing = fit
            .Terms.Where(term => !fit.Mentioned.Contains(term.Symbol) && !user.Coefficients.ContainsKey(term))
            .Select(term => term.Symbol)
            .Distinct()
            .ToList();
        bool onlyMissing = missing.Count > 0 && fit.Terms.All(term => missing.Contains(term.Symbol)) && fit.Durations.Count > 0;
        if (
            strangers.Count == 0
            && (
                (onlyMissing && (missing.Count > 1 || FollowsASpecialCase(start)))
                || (missing.Count > 0 && user.File.HasConditions && fit.Subject == "solution" && (onlyMissing || IsDriftFree()))
            )
        )
        {
            return user.File.Claim(
                start,
                Verdict.Undecided,
                fit.Subject,
                onlyMissing
                    ? $"it holds only if {string.Join(", ", missing.Select(binding.Spell))} = 0, which may be meant"
                    : "it is no general solution, but the file states conditions on the state under which it may hold"
            );
        }

        List<WrongEntry> entries =
        [
            .. Enumerable
                .Range(0, fit.Error.Rows)
                .Where(row => !fit.Error[row, 0].IsZero && !binding.Strangers(fit.Error[row, 0]).Any())
                .SelectMany(Describe)
                .OfType<WrongEntry>(),
        ];
        return Conclusion.Of(
            user,
            binding,
            fit.Reading,
            start,
            fit.Subject,
            entries,
            strangers,
            fit.Faults == 0,
            fit.NeedsUnitRate,
            fit.Notes.Concat(entries.Count > 0 ? VectorFixes() : [])
        );
    }

    /// <summary>Whether the words just before the formula speak of a particular start.</summary>
    private bool FollowsASpecialCase(int start) =>
        user.File.Source.Text[Math.Max(0, start - 300)..start] is var before
        && new[] { "origin", "at rest", "from rest", "released", "special case" }.Any(words =>
            before.Contains(words, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>Whether the formula has no term that grows with time, as solutions under a no-drift condition have not.</summary>
    private bool IsDriftFree() =>
        fit.Sides.Right.Entries.All(entry =>
            binding.Apply(entry).Numerator.Atoms.All(atom => atom.IsExponential || !binding.Time.DependsOn(atom))
        );

    private static bool IsWithin(Origin origin, Node place) => origin.Cell.Start >= place.Start && origin.Cell.End <= place.End;

    /// <summary>A coefficient with its state, which goes first where it could be taken for part of an angle.</summary>
    private static Node Term(Node factor, Name state) =>
        factor switch
        {
            Negation negative => new Negation(Term(negative.Operand, state)),
            Call => state * factor,
            Product { Factors: [.. var front, Call last] } => Node.Multiply([.. front, state, last]),
            _ => factor * state,
        };

    private Expr Bound(ExprMatrix side, int row) =>
        binding.Apply(side.Entries[row]) is var value && fit.NeedsUnitRate ? Comparison.AtUnitRate(value) : value;

    private IEnumerable<WrongEntry?> Describe(int row)
    {
        var symbols = fit.Terms.Where(term => term.Row == row).Select(term => term.Symbol).ToList();

        // The side to mend is the right one, unless the wrong terms stand only on the left.
        bool onLeft =
            symbols.Count > 0
            && !symbols.Any(Bound(fit.Sides.Right, row).DependsOn)
            && (symbols.Any(Bound(fit.Sides.Left, row).DependsOn) || fit.Sides.Right.Entries[row].IsZero);
        var (side, place) = onLeft ? (fit.Sides.Left, left) : (fit.Sides.Right, right);
        Expr written = Bound(side, row),
            mended = onLeft ? written - fit.Error[row, 0] : written + fit.Error[row, 0];
        if (
            symbols.Count > 0
            && symbols.All(symbol => user.Coefficients.TryGetValue((row, symbol), out var found) && IsWithin(found.Origin, place))
        )
        {
            return symbols.Select(symbol =>
                user.Coefficients[(row, symbol)] is var (origin, column)
                    ? explainer.Describe(row, column, written.Derivative(symbol), mended.Derivative(symbol), origin, place)
                    : null
            );
        }

        var cell = user.OriginOf(side.Entries[row]) ?? (side.IsScalar ? new(place, 1) : null);
        if (cell is null && symbols.Count > 0)
            return
            [
                explainer.Describe(
                    row,
                    0,
                    written.Derivative(symbols[0]) * symbols[0],
                    mended.Derivative(symbols[0]) * symbols[0],
                    null,
                    place
                ),
            ];
        var entry = explainer.Describe(row, 0, written, mended, cell, place);
        if (entry is null || cell is null || !cell.Factor.IsSameAs(1))
            return [entry];

        // Each state with its own coefficient, as a solution is usually written.
        var terms = mended
            .Symbols.Where(user.States.ContainsKey)
            .OrderByDescending(symbol => user.States[symbol].Order / 2)
            .ThenBy(symbol => symbol.Key, StringComparer.Ordinal)
            .Select(symbol => Term(new Presenter(Notation.Plain).Present(mended.Derivative(symbol)), new(symbol.Key)));
        string causes = string.Join(
            "; ",
            symbols.Select(symbol =>
                $"the term in {binding.Spell(symbol)}: {explainer.Cause(written.Derivative(symbol), mended.Derivative(symbol)) ?? "wrong coefficient"}"
            )
        );
        return [entry with { Expected = explainer.Spell(Node.Add([.. terms])), Cause = causes.Length > 0 ? causes : entry.Cause }];
    }

    /// <summary>For each vector whose matrix is wrong, the right one by name.</summary>
    private IEnumerable<string> VectorFixes()
    {
        int m = fit.Reading.Part.Length;
        if (fit.Error.Rows != m || fit.Durations.Count == 0 || user is CodeEvaluator)
            yield break;
        foreach (
            var name in fit.Terms.Select(term => user.Vectors.GetValueOrDefault(term.Symbol)).OfType<Name>().DistinctBy(name => name.Key)
        )
        {
            List<Atom> parts =
            [
                .. user
                    .Vectors.Where(pair => pair.Value.Key == name.Key)
                    .Select(pair => pair.Key)
                    .OrderBy(symbol => user.States[symbol].Axis),
            ];
            if (parts.Count != m)
                continue;
            var needed = new ExprMatrix(m, m, (i, j) => (Bound(fit.Sides.Right, i) + fit.Error[i, 0]).Derivative(parts[j]));
            if (Catalogue().FirstOrDefault(known => known.Value.IsSameAs(needed)).Node is { } fix)
                yield return $"the factor of {explainer.Spell(name)} should be {explainer.Spell(fix)}";
        }
    }

    private IEnumerable<(Node Node, ExprMatrix Value)> Catalogue()
    {
        (Node Node, ExprMatrix Value) Of(string name, Expr time) =>
            (
                ((Call)user.File.Options.Model.Derive(name).Heading) with
                {
                    Arguments = [new Presenter(Notation.Plain).Present(time)],
                },
                user.File.At(user.File.Matrix(name, fit.Reading with { Order = default }), time)
            );
        foreach (
            var (node, value) in Model
                .FormulaNames.Where(name => name is [.., '_', _, _] or [.., >= '1' and <= '4'])
                .SelectMany(name => fit.Durations.Select(time => Of(name, time)))
        )
        {
            yield return (node, value);
            yield return (new Negation(node), -value);
        }
        if (fit.Durations is [var first, var second] && (Of("upsilon2", first), Of("upsilon3", second)) is var (a, b))
            yield return (a.Node + b.Node, a.Value + b.Value);
    }
}
