namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>One equals sign of a formula, before its sides are given values.</summary>
/// <param name="Chain">The formula.</param>
/// <param name="Position">How many links come before it.</param>
/// <param name="Left">The side before it.</param>
/// <param name="Right">The side after it.</param>
/// <param name="Conventions">Those of its section.</param>
/// <param name="Progress">What the document has established so far.</param>
internal sealed record Place(Chain Chain, int Position, Node Left, Node Right, Conventions Conventions, Progress Progress)
{
    public Token Relation => Chain.Relations[Position];

    public bool IsApproximate => Relation.Is("≈");

    /// <summary>Whether an arrow says that it follows from the formula before.</summary>
    public bool Follows => Chain.Written.Statement!.Follows;

    public IEnumerable<Name> Names => Chain.NamesIn(Left).Concat(Chain.NamesIn(Right));

    /// <summary>The definition that this would be: a name with no other meaning, equal to more than a number.</summary>
    public NamedValue? Defined(ModelValuer values)
    {
        bool IsDefinable(Node head, Node value) =>
            Chain.LoneName(head) is { Dots: 0 } name
            && name.Text is not ("const" or "…")
            && !(NameParts.Of(name.Text).Head == "I" && head == Right)
            && !Progress.IsOneClaim
            && (MatrixNames.Of(name) is not null ? Progress.IsForeign(name) : !values.IsFixed(name))
            && !Progress.Constants.Has(name.Text)
            && IsShorthand(name, value, Conventions)
            && !SolvesFor(name, value);
        if (IsDefinable(Left, Right) && (Position == 0 || Progress.Definitions.Earlier(Chain.LoneName(Left)!) is null))
            return new(Chain, Left, Right);
        bool isNew = Chain.LoneName(Right) is { } last && Progress.Definitions.Earlier(last) is null && Chain.LoneName(Left) is null;
        return isNew && IsDefinable(Right, Left) && Position == Chain.Relations.Count - 1 ? new(Chain, Right, Left) : null;
    }

    /// <summary>As X = A cos nt does after X = x − c: it says how that quantity moves, and does not define it anew.</summary>
    private bool SolvesFor(Name name, Node value)
    {
        bool HasRunningState(Node side) =>
            Chain
                .NamesIn(side)
                .Any(inner => Conventions.States.Find(inner, false) is { Kind: StateKind.Coordinate, Instant: Quantity.Now });
        return Progress.Names.Varies(name.Text)
            && Progress.Definitions.Earlier(name) is { Value: { } earlier } definition
            && Progress.SectionOf(definition.Chain) == Conventions.Section
            && HasRunningState(earlier)
            && !HasRunningState(value)
            && Chain.Calls(value, "sin", "cos");
    }

    /// <summary>
    /// Whether a value makes its name a shorthand, and is not one for an example: "t = π/n" or "a = 6778 km" must not turn a general
    /// formula into a special case.
    /// </summary>
    public static bool IsShorthand(Name name, Node value, Conventions conventions)
    {
        var names = Chain.NamesIn(value).Where(inner => inner.Text is not ("pi" or "const")).ToList();
        if (names.Any(inner => inner.Text == name.Text && inner.IsBold == name.IsBold))
            return false;
        if (value.Descendants().Any(node => node is Grid))
            return true;
        if (!conventions.IsTime(name.Text))
            return names.Count > 0;
        if (names is [{ Text: "T" or "P" or ['T', '_', ..] }])
            return false;
        return names.Any(inner => inner.Text is "nt" or "wt" || (value is not Name && conventions.IsTime(inner.Text)));
    }
}
