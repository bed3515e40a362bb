namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Tells from a formula's symbols, and never from its truth, whether it is about the circular, the J2 or the elliptic model.</summary>
internal sealed class ModelChoice(Chain chain, Conventions conventions, Progress progress)
{
    private const int MostEquationsInSystem = 3;

    /// <summary>The formula's names, and those in the definitions that it uses.</summary>
    public List<Name> Names { get; } = [.. NamesWithin(chain, progress)];

    /// <summary>Whether a formula that is taken to be about the circular model has a symbol of the J2 model too.</summary>
    public bool MayBeJ2(Equations first) => !conventions.IsModelGiven && first == Equations.Circular && Names.Any(IsJ2Constant);

    /// <param name="guessesWaves">Whether its c is a cosine.</param>
    public Equations FromSymbols(bool guessesWaves)
    {
        // An equation of motion is of one model with those that stand beside it.
        var system = progress.GroupOf(chain).FindAll(HasAcceleration);
        bool isInSystem = HasAcceleration(chain) && system.Count is > 0 and <= MostEquationsInSystem;
        var around = isInSystem ? [.. system.SelectMany(other => NamesWithin(other, progress))] : Names;
        if (IsEllipticInTime(around, isInSystem) || IsInAnomaly(around))
            return Equations.Eccentric;

        // The J2 model is often written with the plain cross-track equation.
        bool isCrossTrack = chain.Names.All(name =>
            conventions.States.Find(name, false) is not { } state || conventions.Axes[state.Slot].Rsw == 'z'
        );
        bool hasScale = conventions.HasRate(chain) || Names.Any(name => progress.J2.IsConstant(name.Text) || conventions.IsRate(name.Text));
        bool isJ2 = !guessesWaves && hasScale && (isCrossTrack ? Names : around).Any(IsJ2Constant);
        return isJ2 ? Equations.Oblate : Equations.Circular;
    }

    private static IEnumerable<Name> NamesWithin(Chain chain, Progress progress)
    {
        var seen = new HashSet<string>();
        var pending = new Queue<Name>(chain.Names);
        while (pending.TryDequeue(out var name))
        {
            yield return name;
            bool isNew = seen.Add(name.Text) && !progress.J2.IsConstant(name.Text);
            if (isNew && progress.Definitions.Find(name with { Dots = 0 }, chain)?.Value is { } value)
            {
                foreach (var inner in Chain.NamesIn(value))
                    pending.Enqueue(inner);
            }
        }
    }

    private bool IsEllipticInTime(List<Name> names, bool isInSystem)
    {
        bool hasGravity = names.Any(name => Orbit.IsGravity(name.Text));
        bool hasVaryingRadius = names.Any(name => name.Text == "p" || (Orbit.IsRadius(name.Text) && name.Dots == 1));

        // θ̇ with nothing else of an orbit beside it may be the constant rate.
        int tellingDots = hasGravity || hasVaryingRadius ? 1 : 2;
        bool turnsUnevenly = names.Any(name =>
            Orbit.IsAnomaly(name.Text) ? name.Dots >= tellingDots : conventions.IsRate(name.Text) && name.Dots > 0
        );
        bool hasMomentum =
            isInSystem
            && hasGravity
            && names.Any(name => name is { Text: "h", IsBold: false })
            && !names.Any(name => conventions.IsRate(name.Text));
        bool hasEccentricity =
            names.Any(name => name is { Text: "e" or "e_0" or "e_c", IsBold: false }) && names.Any(name => Orbit.IsAnomaly(name.Text));
        return turnsUnevenly || hasMomentum || hasEccentricity;
    }

    private bool IsInAnomaly(List<Name> names)
    {
        bool hasPrimes = chain.Names.Any(name => name.Variable is not null);
        bool isScaled =
            conventions.MentionsEllipse && names.Any(name => name.Text is "rho" or "k" || NameParts.Of(name.Text).Accent == "tilde");
        return hasPrimes && !conventions.HasRate(chain) && (isScaled || progress.HasAnomalyEquations(chain));
    }

    private bool HasAcceleration(Chain other) =>
        other.Names.Any(name =>
            conventions.States.Find(name, false) is { Kind: StateKind.Coordinate } state && state.Order + name.Dots == 2
        );

    private bool IsJ2Constant(Name name) =>
        progress.J2.IsConstant(name.Text)
        || (name is { Text: "c" or "nc", IsBold: false } && progress.Definitions.Find(name, chain) is null);
}
