namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>What an equation of motion adds to the model's acceleration, as it should have been written.</summary>
/// <param name="Along">The acceleration along each of the document's axes.</param>
internal sealed record Forcing(IReadOnlyDictionary<int, Expr> Along)
{
    public static Forcing None { get; } = new(new Dictionary<int, Expr>());

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Why the forcing itself cannot be judged, if it is more than named accelerations.</summary>
    public string? Unchecked { get; init; }

    /// <summary>Why a difference from <see cref="Along"/> may be the author's convention.</summary>
    public string? Doubt { get; init; }

    /// <summary>Whether it is no acceleration by its name, and could be a constant of integration.</summary>
    public bool MayBeConstant { get; init; }

    /// <summary>Whether the equation has no other state, and so gives its acceleration as a function of the time.</summary>
    public bool IsSolution { get; init; }

    public IReadOnlyCollection<Atom> Symbols => [.. Along.Values.SelectMany(value => value.Symbols)];

    /// <summary>The terms that hold no state and some symbol that is not the model's.</summary>
    public static Forcing In(Link link, List<Quantity> highest, Func<Atom, bool> isForeign)
    {
        var along = new Dictionary<int, Expr>();
        var result = None;
        foreach (var row in link.Difference.Entries)
        {
            if (
                highest.FindAll(quantity => row.DependsOn(quantity.Symbol)) is not [{ Order: 2 } acceleration]
                || StateReference.SlotOf(acceleration) is not { } slot
            )
                continue;
            var written = -(row - row.Without(isForeign)).Without(StateReference.IsState) / row.Derivative(acceleration.Symbol);
            if (written.IsZero || written.Symbols.Any(StateReference.IsState))
                continue;
            var (right, remarks) = Normalised(link, slot, written);
            bool isAlone = link.Quantities.Count(quantity => link.IsOfModel(quantity.Symbol)) == 1;
            along[slot] = right;
            result = result with
            {
                Unchecked = result.Unchecked ?? remarks.Unchecked,
                Doubt = result.Doubt ?? remarks.Doubt,
                MayBeConstant = result.MayBeConstant || remarks.MayBeConstant,
                IsSolution = isAlone && written.DependsOn(Atom.Time),
            };
        }
        return along.Count == 0
            ? None
            : result with
            {
                Along = along,
                Notes = link.Written.IsScalar ? [$"with the forcing {link.Spell(along.Values.Single())}"] : [],
            };
    }

    /// <summary>A term that is a named acceleration along this axis, or a force over a mass, must be just that. Any other is taken as it stands.</summary>
    private static (Expr Right, Forcing Remarks) Normalised(Link link, int slot, Expr written)
    {
        var axes = link.Conventions.Axes;
        var remarks = None;
        var terms = new List<Expr>();
        foreach (var (coefficient, monomial) in written.Numerator.Terms)
        {
            var term = written.WithNumerator(Series.Of(coefficient, monomial));
            var named = monomial
                .Powers.Select(power => power.Atom)
                .Where(symbol => StateNames.ForcingSlot(symbol.Key, axes) is not null)
                .ToList();
            var others = monomial.Powers.Where(power => !named.Contains(power.Atom)).ToList();
            bool isOverMass = others is [] || (others is [var only] && Orbit.IsMass(only.Atom.Key));
            if (named is not [var symbol] || !isOverMass || written.Denominator.Length > 0)
            {
                bool isPlain =
                    coefficient == 1
                    && monomial.Powers.All(power =>
                        power.Atom.Kind == AtomKind.Symbol && power.Exponent.Abs == 1 && !link.IsOfModel(power.Atom)
                    );
                remarks = remarks with
                {
                    Unchecked = isPlain
                        ? remarks.Unchecked
                        : $"the rest of it holds, but nothing says what the forcing {link.Spell(written)} should be",
                    MayBeConstant = named.Count == 0,
                };
                terms.Add(term);
                continue;
            }

            // A subscript that is a digit or a direction may count the axes in another order.
            bool isOfAnotherAxis =
                StateNames.ForcingSlot(symbol.Key, axes) != slot
                && symbol.Key[^1] is 'x' or 'y' or 'z'
                && link.Conventions.States.Own.Count == 0;
            var own = isOfAnotherAxis ? Atom.Symbol(symbol.Key[..^1] + "xyz"[slot]) : symbol;
            bool isReversed = coefficient == -1 && AreAllReversed(link);
            var (mass, witnesses) = others is [] ? MassOfOthers(link, symbol) : (null, 0);
            if (mass is not null)
                others.Add(new(mass, -1));
            if (witnesses == 1)
                remarks = remarks with { Doubt = "its force is not divided by the mass, as the other equation's is" };
            terms.Add(others.Aggregate((Expr)own * (isReversed ? -1 : 1), (value, power) => value / power.Atom));
            if (isOfAnotherAxis)
                remarks = remarks with { Doubt = link.Group.Count > 1 ? null : "its forcing is named for another axis" };
        }
        return (Expr.Sum(terms), remarks);
    }

    /// <summary>The mass, if every other equation of the system divides its force of the same letter by one, and how many do.</summary>
    private static (Atom? Mass, int Witnesses) MassOfOthers(Link link, Atom force)
    {
        bool HasLikeForce(Chain chain) =>
            chain.Names.Any(name => name.Text[0] == force.Key[0] && StateNames.ForcingSlot(name.Text, link.Conventions.Axes) is not null);
        var others = link.Group.FindAll(chain => chain != link.Place.Chain && chain.HasSecondDerivative && HasLikeForce(chain));
        var masses = others.ConvertAll(chain => chain.Names.FirstOrDefault(name => Orbit.IsMass(name.Text)));
        return masses is [{ } first, ..] && masses.All(mass => mass is not null) ? (Atom.Symbol(first.Text), masses.Count) : (null, 0);
    }

    /// <summary>Whether every equation of a system of them has a minus before its forcing, which is then the author's convention.</summary>
    private static bool AreAllReversed(Link link)
    {
        bool IsForcing(Node node) => Chain.NamesIn(node).Any(name => StateNames.ForcingSlot(name.Text, link.Conventions.Axes) is not null);
        bool IsNegative(Node term) =>
            term is Negation || (term is Quotient { Above: Negation }) || (term is Product product && product.Factors[0] is Negation);
        bool IsReversed(Chain chain) =>
            chain.Sides is [{ } left, { } right]
            && (
                Chain.TermsOf(right).Any(term => IsForcing(term) && IsNegative(term))
                || ((left as Sum)?.Terms ?? []).Any(term => IsForcing(term) && !IsNegative(term))
            );
        var forced = link.Group.FindAll(chain => chain.HasSecondDerivative && chain.Sides.OfType<Node>().Any(IsForcing));
        return forced.Count > 1 && forced.All(IsReversed);
    }
}
