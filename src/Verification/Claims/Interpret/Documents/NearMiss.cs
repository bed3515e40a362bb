namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>
/// A formula that was set aside, but that one small change would make a true claim. Whatever rule knows the true one, its
/// wrong twin must not pass in silence.
/// </summary>
internal static class NearMiss
{
    private const int MostTerms = 5;
    private const int MostRenamings = 6;

    /// <summary>The outcome for a link that cannot simply be set aside; null if it can.</summary>
    /// <param name="place">The link.</param>
    /// <param name="outcome">How it was set aside.</param>
    public static Outcome? Of(Place place, Outcome outcome)
    {
        if (outcome is not { Step: null, Aside: Aside.Premise or Aside.Unrelated or Aside.Definition, UnlessNeeded: null })
            return null;
        if (!place.Conventions.IsAboutModel)
            return null;
        if (outcome.Aside != Aside.Definition && NamesModel(place) && FirstHolding(WithOneSignChanged(place)) is { } reason)
            return Outcome.Undecided(reason) with { Commit = outcome.Commit };

        // An author may well mean one of these, and then goes on to use it.
        var twins = WithDot(place).Concat(WithRate(place)).Concat(WithKnownName(place));
        bool HasStart(Name name) => place.Conventions.States.Find(name, false) is { Instant: Quantity.Start };
        if (outcome.Aside == Aside.Definition && place.Right is Sum && place.Names.Any(HasStart))
            twins = twins.Concat(WithOneSignChanged(place).Skip(1));
        return FirstHolding(twins) is { } unlessNeeded ? outcome with { UnlessNeeded = unlessNeeded } : null;
    }

    private static string? FirstHolding(IEnumerable<Twin> twins)
    {
        foreach (var (twin, change) in twins)
        {
            // New constants can be fitted to either form.
            var outcome = ViewChoice.Judge(twin);
            if (outcome is { Fits: true, Aside: null } && (!outcome.HasFreeConstants || outcome.Commit is null))
                return $"it is not known to be true, but with {change} it is {outcome.Subject}";
        }
        return null;
    }

    private static bool NamesModel(Place place)
    {
        var conventions = place.Conventions;
        bool IsOfModel(Name name) =>
            conventions.States.Find(name, false) is { Kind: StateKind.Coordinate }
            || conventions.IsRate(name.Text)
            || place.Progress.Constants.Has(name.Text)
            || Orbit.IsAnomaly(name.Text);
        return !Chain.IsNumeric(place.Right) && place.Names.Any(IsOfModel);
    }

    private static IEnumerable<Twin> WithOneSignChanged(Place place)
    {
        Twin With(Node right) => new(place with { Right = right }, "one sign changed");
        yield return With(Negated(place.Right));
        if (place.Right is not Sum { Terms.Length: <= MostTerms } sum)
            yield break;
        for (int changed = 0; changed < sum.Terms.Length; changed++)
            yield return With(sum with { Terms = [.. sum.Terms.Select((term, index) => index == changed ? Negated(term) : term)] });
    }

    private static Node Negated(Node node) =>
        node is Negation negation ? negation.Operand : new Negation(node) { Start = node.Start, End = node.End };

    private static IEnumerable<Twin> WithDot(Place place)
    {
        if (place is not { Position: 0, IsApproximate: false, Left: Name { Dots: < 2 } name } || Chain.IsNumeric(place.Right))
            yield break;
        if (place.Conventions.States.Find(name, false) is not null || Orbit.IsAnomaly(name.Text))
            yield return new(place with { Left = name with { Dots = name.Dots + 1 } }, "a dot on its left side");
    }

    /// <summary>What is right for n = 1 has lost a power of the rate.</summary>
    private static IEnumerable<Twin> WithRate(Place place)
    {
        bool isPlainValue = Chain.IsNumeric(place.Right) && place.Left is not Name { Dots: > 0 } && !IsMatrix(place.Right);
        if (place.Conventions.IsNondimensional || place.Conventions.HasRate(place.Chain) || isPlainValue || IsZero(place.Right))
            yield break;
        if (place.Conventions.RateNames.Order(StringComparer.Ordinal).FirstOrDefault(place.Conventions.IsRate) is not { } rate)
            yield break;
        foreach (int power in (int[])[1, 2])
        {
            var right = new Product([Node.Raise(new Name(rate), power), place.Right]) { Start = place.Right.Start, End = place.Right.End };
            yield return new(
                place with
                {
                    Right = right,
                },
                power == 1 ? "a factor of the mean motion" : "a factor of the mean motion squared"
            );
        }
    }

    private static bool IsZero(Node side) => side is Number { Value.IsZero: true };

    private static bool IsMatrix(Node side) =>
        Chain.Calls(side, "diag") || side.Descendants().Any(node => node is Grid { Rows: [{ Length: > 1 }, _, ..] });

    /// <summary>A name that stands nowhere else may be a slip for one that differs from it in its letter or its subscript.</summary>
    private static IEnumerable<Twin> WithKnownName(Place place)
    {
        var own = place.Names.Select(name => name.Text).ToHashSet();
        var twins =
            from name in place.Names
            where place.Progress.Names.IsOnlyIn(place.Chain, name.Text)
            from other in place.Progress.Names.Beside(name.Text)
            where !own.Contains(other)
            select new Twin(Renamed(place, name.Text, other), $"{other} for {name.Text}");
        return Chain.IsNumeric(place.Right) ? [] : twins.Take(MostRenamings);
    }

    private static Place Renamed(Place place, string from, string to)
    {
        Node? Rename(Node node) => node is Name name && name.Text == from ? name with { Text = to } : null;
        return place with { Left = place.Left.Replace(Rename), Right = place.Right.Replace(Rename) };
    }

    /// <param name="Place">The link, changed.</param>
    /// <param name="Change">What was changed, in words.</param>
    private sealed record Twin(Place Place, string Change);
}
