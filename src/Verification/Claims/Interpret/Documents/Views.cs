namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Lists the views of a formula. The first comes from its symbols alone, and is the one in which a fault is reported.</summary>
internal sealed class Views(Chain chain, Conventions conventions, Progress progress)
{
    private readonly ModelChoice choice = new(chain, conventions, progress);

    private bool HasRate => conventions.HasRate(chain);

    public IEnumerable<View> All()
    {
        var first = First();
        List<View> views = [first];
        void Vary(bool applies, Func<View, View> change) => views.AddRange(applies ? views.ConvertAll(view => change(view)) : []);
        var forWaves = conventions.IsModelGiven ? first.Model : Equations.Circular;
        bool hasPlainSides = chain.Markup == Markup.Plain && chain.Names.Any(name => name.Side != "");

        Vary(chain.Names.Any(MatrixNames.IsNumberedBlock), view => view with { NumbersEntries = true });
        Vary(first.IsScaled, view => view with { IsScaled = false });
        Vary(!first.GuessesWaves && chain.HasGrid && choice.Names.Any(IsWaveName), view =>
            view with
            {
                GuessesWaves = true,
                Model = forWaves,
                IsScaled = false,
            }
        );
        Vary(choice.MayBeJ2(first.Model), view => view with { Model = Equations.Oblate, GuessesWaves = false });
        Vary(!first.HasUnitRate && MayHaveUnitRate(), view => view with { HasUnitRate = true });
        Vary(!first.HasPlainVectors && hasPlainSides, view => view with { HasPlainVectors = true });
        Vary(MayNameAccelerations(), view => view with { NamesAccelerations = true });
        Vary(chain.Names.Any(IsDefinedInEarlierSection), view => view with { StartsAfresh = true });
        return views.Distinct();
    }

    private View First()
    {
        bool hasModelMatrix = chain.Names.Any(name => conventions.MatrixNamed(name) is not null);
        bool HasWave(string letter) =>
            choice.Names.Any(name => name.Text.Equals(letter, StringComparison.OrdinalIgnoreCase) && IsWaveName(name));
        bool guessesWaves = (HasWave("s") && HasWave("c")) || (hasModelMatrix && choice.Names.Any(IsWaveName));
        var model = conventions.IsModelGiven ? Equations.Of(conventions.Options.Model) : choice.FromSymbols(guessesWaves);
        bool isElliptic = model.AnomalyRate is not null;
        bool IsScaled(Name name) =>
            conventions.States.Find(name, false) is { } state && (name.Variable is not null || state.Family is "tilde" or "bar");
        return WithVectors(new(model), hasModelMatrix) with
        {
            GuessesWaves = guessesWaves && !isElliptic,
            HasUnitRate = conventions.IsNondimensional && !isElliptic && MayHaveUnitRate(),
            IsScaled = isElliptic && chain.Names.Any(IsScaled),
        };
    }

    /// <summary>Beside a matrix, letters that are not bold may be vectors.</summary>
    private View WithVectors(View view, bool hasModelMatrix)
    {
        var states = chain.Names.Where(name => conventions.States.Find(name, true) is not null).ToList();
        bool IsVector(Name name) => conventions.States.Find(name, true)!.Kind != StateKind.Coordinate;
        bool hasOnlyX = states.Count > 0 && states.All(name => IsVector(name) || NameParts.Of(name.Text).Stem == "x");
        bool namesEntries = chain.Names.Any(name =>
            Vocabulary.Matrix(name.Text) is [.., '_', >= '3' and <= '6', _] or [.., '_', _, >= '3' and <= '6']
        );
        bool hasBlocks = hasModelMatrix && !namesEntries;

        bool hasSystemMatrix = chain.Names.Any(name =>
            NameParts.Of(name.Text).Stem is "A" or "F" && StateNames.ForcingSlot(name.Text, conventions.Axes) is null
        );
        int instants = states.DistinctBy(name => name.Key).Count() + chain.Nodes.Count(node => node is Call { Function.Text: "x" or "X" });
        bool isStateEquation =
            hasSystemMatrix && !chain.Names.Any(name => conventions.IsRate(name.Text)) && (chain.HasGrid || (hasOnlyX && instants > 1));
        bool isCostateEquation = hasSystemMatrix && chain.Names.Any(name => name is { Text: "lambda", Dots: 1 });
        bool writesOutVector = chain.HasGrid && states.Any(IsVector) && !choice.Names.Any(name => Orbit.IsGravity(name.Text));
        bool multipliesGrid = chain.HasGrid && chain.Sides is [not Grid, not Grid];
        return view with
        {
            HasPlainVectors = hasBlocks || isStateEquation || isCostateEquation || writesOutVector,
            HasPlainState = hasOnlyX && (hasBlocks || isStateEquation || multipliesGrid),
            IsDiscrete = isStateEquation && states.All(name => name.Dots == 0),
        };
    }

    /// <summary>Neither it nor a formula beside it has the rate, or it has primes that may stand for that.</summary>
    private bool MayHaveUnitRate()
    {
        bool isInNamedMatrices = chain.Sides.Skip(1).OfType<Node>().SelectMany(Chain.NamesIn).Any(name => MatrixNames.Of(name) is not null);
        if (HasRate || isInNamedMatrices)
            return false;
        bool hasScaledPrimes = conventions.IsNondimensional && chain.Names.Any(name => name.Variable is not null);
        return hasScaledPrimes || !progress.GroupOf(chain).Any(other => conventions.HasRate(other) && other.Names.Count > 3);
    }

    private bool MayNameAccelerations()
    {
        bool IsAcceleration(Name? name) => name is { Text: ['a', ..] } && StateNames.ForcingSlot(name.Text, conventions.Axes) is not null;
        bool listsThem = chain is { HasGrid: true, Sides.Count: 2 } && !HasRate && chain.Names.Any(IsAcceleration);
        return listsThem || IsAcceleration(Chain.LoneName(chain.Sides[0]));
    }

    private bool IsDefinedInEarlierSection(Name name) =>
        progress.Definitions.Earlier(name) is { } old && progress.SectionOf(old.Chain) != conventions.Section;

    private bool IsWaveName(Name name) =>
        ModelValuer.Wave(name, conventions) is not null
        && progress.Definitions.Find(name, chain) is null
        && !progress.J2.IsConstant(name.Text);
}
