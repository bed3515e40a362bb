namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Finds coordinates that are not called x, y and z, from the form of the equations that they appear in.</summary>
internal static class CoordinateSurvey
{
    private static readonly string[][] Triples =
    [
        .. "xi eta zeta,X Y Z,u v w,R T N,R S W,R I C,r t n,r s w,1 2 3,x y z".Split(',').Select(triple => triple.Split(' ')),
    ];

    /// <summary>The names of a section's coordinates and velocities; null if it has no equation of motion that shows them.</summary>
    /// <param name="chains">The section's formulas.</param>
    /// <param name="isRate">Whether a name is the mean motion's.</param>
    /// <param name="crossTrack">The slot for a coordinate that is alone.</param>
    public static Dictionary<string, (int Slot, int Order)>? Find(IReadOnlyList<Chain> chains, Func<string, bool> isRate, int crossTrack)
    {
        var usual = new StateNames();
        var velocities = Velocities(chains, usual);
        bool IsAcceleration(Name name) => !name.IsBold && (name.Dots == 2 || (name.Dots == 1 && velocities.ContainsKey(name.Text)));
        string Position(Name name) => name.Dots == 2 ? name.Text : velocities[name.Text];
        bool IsUsual(string text) =>
            !velocities.ContainsValue(text) ? usual.Find(new(text), false) is not null : text.Length == 1 && text[0] >= 'x';

        var equations = chains
            .Where(chain => chain.IsEquation && chain.Names.Any(IsAcceleration) && chain.Names.Any(name => isRate(name.Text)))
            .ToList();
        var positions = equations
            .SelectMany(chain => chain.Names.Where(IsAcceleration).Select(Position))
            .Distinct()
            .Where(text => !IsUsual(text))
            .ToList();

        // An equation of the model holds nothing but coordinates, the rate, and forcing that stands by itself.
        bool IsKnown(Name name) =>
            isRate(name.Text) || Vocabulary.IsTime(name.Text) || positions.Contains(name.Text) || velocities.ContainsKey(name.Text);
        bool HasStrangeCoefficient(Chain chain) =>
            chain
                .Nodes.OfType<Product>()
                .Any(product =>
                    Chain.NamesIn(product).ToList() is var names
                    && names.Any(name => positions.Contains(name.Text))
                    && !names.All(name => IsKnown(name) || name.Text == "c")
                );
        bool IsShiftOfCoordinate(string text) =>
            chains.Any(chain =>
                chain.Sides is [Name { Dots: 0 } head, Sum value]
                && head.Text == text
                && Chain.NamesIn(value).Any(name => name.Text is "x" or "y" or "z")
            );
        if (positions is [var lone] && (lone == "r" || IsShiftOfCoordinate(lone)))
            positions.Clear();
        positions.RemoveAll(text => NameParts.Of(text).Stem is "lambda" or "theta" or "f" or "nu" or "phi" or "psi");
        bool AcceleratesPosition(Chain chain) => chain.Names.Any(name => IsAcceleration(name) && positions.Contains(Position(name)));
        if (equations.Any(chain => AcceleratesPosition(chain) && HasStrangeCoefficient(chain)))
            positions.Clear();
        var named = Aliases(chains).Concat(VelocityLetters(chains, isRate)).DistinctBy(pair => pair.Key).ToDictionary();
        if (named.Count > 0 && (positions.Count == 0 || positions.All(named.ContainsKey)))
            return named;
        if (equations.Count == 0 || positions.Count > 3)
            return null;

        var own = Slots(positions, crossTrack).ToDictionary(pair => pair.Name, pair => (pair.Slot, 0));

        // With r_R, r_T and r_N come v_R, v_T and v_N.
        foreach (var (position, (slot, _)) in own.Where(pair => NameParts.Of(pair.Key) is { Stem: "r", Subscript: not "" }).ToList())
            own[position.Replace("r_", "v_")] = (slot, 1);
        foreach (var (velocity, position) in velocities)
        {
            int? slot =
                own.TryGetValue(position, out var found) ? found.Slot
                : IsUsual(position) ? position[0] - 'x'
                : null;
            if (slot is not null)
                own[velocity] = (slot.Value, 1);
        }
        return own;
    }

    /// <summary>δr and δθ with their radius, if an equation has that beside δθ̈ and the rate; null if none has.</summary>
    public static StateNames? Cylindrical(IReadOnlyList<Chain> chains, Func<string, bool> isRate, StateNames states)
    {
        var equation = chains.FirstOrDefault(chain =>
            chain.Names.Any(name => name is { Text: "deltatheta", Dots: 2 }) && chain.Names.Any(name => name is { Text: "deltar", Dots: 1 })
        );
        if (
            equation?.Names.FirstOrDefault(name => Orbit.IsRadius(name.Text)) is not { } radius
            || !equation.Names.Any(name => isRate(name.Text))
        )
            return null;
        return states with
        {
            Own = new Dictionary<string, (int, int)> { ["deltar"] = (0, 0), ["deltatheta"] = (1, 0) },
            ArcRadius = radius.Text,
        };
    }

    /// <summary>Whether the coordinates' own letters say where they point, as r_R, r_T and r_N do.</summary>
    public static bool AreNamedForRsw(StateNames states)
    {
        var letters = states.Own.Keys.Select(NameParts.Of).Select(parts => parts.Subscript == "" ? parts.Stem : parts.Subscript).ToList();
        return letters.Any(letter => letter is "R" or "r") && letters.Any(letter => letter is "T" or "S" or "I" or "t" or "s");
    }

    /// <summary>Numbered states, where the document gives each its meaning, as in x₁ = x and x₃ = ẋ.</summary>
    private static Dictionary<string, (int Slot, int Order)> Aliases(IReadOnlyList<Chain> chains)
    {
        var aliases = new Dictionary<string, (int Slot, int Order)>();
        foreach (var chain in chains.Where(chain => chain.IsEquation))
        {
            if (chain.Sides is not [Name { Dots: 0, IsBold: false } alias, Name { Dots: < 2, IsBold: false } state])
                continue;
            if (alias.Text is [_, '_', >= '1' and <= '6'] && state.Text is [>= 'x' and <= 'z' and var axis])
                aliases[alias.Text] = (axis - 'x', state.Dots);
        }
        return aliases.Values.Any(alias => alias.Order == 0) && aliases.Values.Any(alias => alias.Order == 1) ? aliases : [];
    }

    /// <summary>u, v and w, where their initial values stand in a solution beside those of x, y and z.</summary>
    private static Dictionary<string, (int Slot, int Order)> VelocityLetters(IReadOnlyList<Chain> chains, Func<string, bool> isRate)
    {
        bool Has(Chain chain, params string[] texts) => texts.All(text => chain.Names.Any(name => name.Text == text && !name.IsBold));
        if (!chains.Any(chain => Has(chain, "x_0", "u_0", "v_0")))
            return [];
        return "uvw"
            .Where(letter => !isRate($"{letter}") && !isRate($"{letter}_0"))
            .ToDictionary(letter => $"{letter}", letter => (letter - 'u', 1));
    }

    /// <summary>Each name that an equation such as ẋ₁ = x₄ or w = ż gives to a velocity, with its position's.</summary>
    private static Dictionary<string, string> Velocities(IReadOnlyList<Chain> chains, StateNames usual)
    {
        var velocities = new Dictionary<string, string>();
        foreach (var chain in chains.Where(chain => chain.IsEquation && chain.Sides.Count == 2))
        {
            var names = chain.Sides.Select(Chain.LoneName).OfType<Name>().Where(name => !name.IsBold).OrderBy(name => name.Dots).ToList();
            if (names is not [{ Dots: 0 } velocity, { Dots: 1 } position] || velocity.Text == position.Text)
                continue;
            bool isRate = Vocabulary.IsRate(velocity.Text) && velocity.Text != "w";
            if (!isRate && velocity.Text != "const" && usual.Find(velocity, false) is not { Order: 1 })
                velocities.TryAdd(velocity.Text, position.Text);
        }
        return velocities;
    }

    private static IEnumerable<(string Name, int Slot)> Slots(List<string> positions, int crossTrack)
    {
        if (positions.Count == 1)
            return [(positions[0], crossTrack)];
        var parts = positions.ConvertAll(NameParts.Of);
        bool shareStem = parts.Select(part => part.Stem).Distinct().Count() == 1;
        var letters = parts.ConvertAll(part => shareStem ? part.Subscript : part.Stem);
        if (Array.Find(Triples, triple => letters.All(triple.Contains)) is { } known && !(letters.Count == 2 && shareStem))
            return positions.Zip(letters, (name, letter) => (name, Array.IndexOf(known, letter)));
        return (shareStem ? positions.Order(StringComparer.Ordinal) : positions.AsEnumerable()).Select((name, slot) => (name, slot));
    }
}
