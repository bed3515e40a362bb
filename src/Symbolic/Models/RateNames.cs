namespace SymbolicRendezvous.Symbolic;

/// <summary>Names for the rates that hold a root: omega for oscillation and lambda for growth, with the axis where several need one.</summary>
internal static class RateNames
{
    /// <param name="spectrum">The eigenvalues.</param>
    /// <param name="blockAxes">The axes of each of its blocks.</param>
    /// <param name="taken">The names of the model's own symbols.</param>
    public static Notation Of(Spectrum spectrum, IReadOnlyList<string> blockAxes, ICollection<string> taken)
    {
        var rates = new List<Definition>();
        bool IsFree(string name) => !taken.Contains(name) && rates.All(rate => rate.Name != name);

        foreach (var (block, eigenvalues) in spectrum.Blocks.Index())
        {
            foreach (var (coefficient, monomial) in eigenvalues.SelectMany(eigenvalue => eigenvalue.Terms))
            {
                bool oscillates = coefficient.Re.IsZero;
                var rate = Series.Of((oscillates ? coefficient.Im : coefficient.Re).Abs, monomial);
                if (rate.OutermostRoot() is not { } root || rates.Any(known => root.Equals(RootOf(known))))
                    continue;
                var choices = Choices(oscillates ? "omega" : "lambda", block == 0 ? null : blockAxes[block]);
                rates.Add(new(choices.First(IsFree), rate));
            }
        }

        var innerRoots = rates.SelectMany(rate => RootOf(rate).Inner!.Atoms).Where(atom => atom.Kind == AtomKind.Root).Distinct();
        var inner = innerRoots.Select((root, k) => new Definition(Invariant($"kappa_{k + 1}"), root));
        return new([.. rates, .. inner.Where(root => !taken.Contains(root.Name))], []);
    }

    private static Atom RootOf(Definition rate) => rate.Value.Numerator.OutermostRoot()!;

    private static IEnumerable<string> Choices(string letter, string? axes)
    {
        yield return letter;
        if (axes is not null)
            yield return $"{letter}_{axes}";
        for (int k = 2; k <= 100; k++)
            yield return Invariant($"{letter}_{k}");
    }
}
