namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Reads the formulas that depend on the axes again in other axes, to see which of them would hold there.</summary>
internal sealed class AxesTrials
{
    private const int NearbyFormulas = 12;
    private const int FewFormulas = 12;
    private const int MostProbes = 6;

    private readonly Document document;
    private readonly List<(Chain Chain, Conventions Conventions)> formulas;
    private readonly List<List<Outcome>> first;
    private readonly HashSet<int> probes;
    private readonly Dictionary<Axes, List<List<Outcome>>?> results = [];

    /// <param name="document">The document.</param>
    /// <param name="formulas">Its formulas, each with the axes that the flags or the text give it.</param>
    /// <param name="first">Their outcomes in those axes.</param>
    public AxesTrials(Document document, List<(Chain Chain, Conventions Conventions)> formulas, List<List<Outcome>> first)
    {
        this.document = document;
        this.formulas = formulas;
        this.first = first;
        var open = formulas.Where(formula => formula.Conventions.Options.Frame is null).Select(formula => formula.Chain);
        Telling = [.. open.Where(IsTelling).Select(chain => chain.Index)];
        var failing = Telling.Where(index => !Fits(first[index]));
        probes = [.. failing.GroupBy(index => formulas[index].Conventions.Start).SelectMany(Probes)];
    }

    /// <summary>The formulas, by index, that could hold in some axes and fail in others.</summary>
    public HashSet<int> Telling { get; }

    /// <summary>Whether each of them holds in the axes that it was first read in.</summary>
    public bool AllHold => probes.Count == 0;

    public bool Holds(int formula, Axes axes) => In(axes) is { } outcomes && Fits(outcomes[formula]);

    public bool HoldsLoosely(int formula, Axes axes) => In(axes) is { } outcomes && outcomes[formula].Any(outcome => outcome.FitsLoosely);

    public bool IsEquationOfMotion(int formula) => first[formula].Any(outcome => outcome.IsDifferentialEquation);

    /// <summary>Whether a formula is an equation of motion, or has just one wrong entry or coefficient, in the axes first presumed.</summary>
    public bool IsOneSlipAway(int formula) =>
        IsEquationOfMotion(formula) || first[formula].Any(outcome => outcome.Fails && Distance.Of(outcome.Step!.Obligation) == 1);

    /// <summary>How far some formulas are from holding. One that makes no claim in these axes counts as far.</summary>
    public int Misses(Axes axes, List<int> indices)
    {
        var outcomes = In(axes) ?? Read(axes, [.. indices]);
        return indices
            .SelectMany(index => outcomes[index])
            .Sum(outcome => outcome.Step is null ? 100 : Distance.Of(outcome.Step.Obligation));
    }

    private static bool Fits(List<Outcome> outcomes) =>
        outcomes.Any(outcome => outcome.Fits && outcome.DependsOnAxes) && !outcomes.Any(outcome => outcome.Fails);

    private static bool LacksRate(Link? link) =>
        link is { HasRate: false, View: { HasUnitRate: false, IsElliptic: false } } && link.Quantities.All(quantity => quantity.Order < 2);

    /// <summary>A formula in the model's named matrices holds in all axes or in none, and costs the most to read again.</summary>
    private bool IsTelling(Chain chain)
    {
        bool isReadable = chain.Sides.Skip(1).All(side => side is not null) && (chain.IsEquation || chain.Sides.Count == 1);
        bool isInNamedMatrices = chain.Sides is [_, { } value] && Chain.NamesIn(value).Any(name => MatrixNames.Of(name) is not null);
        bool MayDepend(Outcome outcome) =>
            (outcome.DependsOnAxes && !LacksRate(outcome.Link)) || outcome is { UnlessNeeded: not null, Aside: Aside.Definition };
        return isReadable && !isInNamedMatrices && first[chain.Index].Any(MayDepend);
    }

    /// <summary>The few of a section's failing formulas that other axes are tried on first: those about to be refuted, and one more.</summary>
    private IEnumerable<int> Probes(IEnumerable<int> failing)
    {
        var byCertainty = failing
            .Order()
            .ToLookup(index => first[index].Any(outcome => outcome is { Fails: true, Step.Obligation.Doubt: null }));
        return byCertainty[true].Take(MostProbes).Concat(byCertainty[false].Take(Telling.Count <= FewFormulas ? MostProbes : 1));
    }

    /// <summary>Null for axes in which none of the probes holds.</summary>
    private List<List<Outcome>>? In(Axes axes)
    {
        if (!results.TryGetValue(axes, out var outcomes))
            results[axes] = outcomes = Try(axes);
        return outcomes;
    }

    private List<List<Outcome>>? Try(Axes axes)
    {
        if (formulas.All(formula => formula.Conventions.Axes == axes))
            return first;
        bool isLikely =
            formulas.Any(formula => formula.Conventions.Axes == axes) || (axes.Frame is not null && Telling.Count <= FewFormulas);
        return isLikely || Read(axes, probes).Where((_, index) => probes.Contains(index)).Any(Fits) ? Read(axes, Telling) : null;
    }

    /// <summary>Some formulas in other axes, with the definitions and conditions that they may rest on.</summary>
    private List<List<Outcome>> Read(Axes axes, HashSet<int> indices)
    {
        var needs = indices.SelectMany(index => first[index]).SelectMany(outcome => outcome.Needs).ToHashSet();
        bool IsNearbyCondition(Chain chain) =>
            first[chain.Index] is [{ Aside: Aside.Premise, Commit: not null }]
            && Enumerable.Range(chain.Index + 1, NearbyFormulas - 1).Any(indices.Contains);
        var turned = formulas.ConvertAll(formula => (formula.Chain, formula.Conventions with { Axes = axes }));
        return new DocumentPass(document, turned, Purpose.Trial).Run(chain =>
            indices.Contains(chain.Index) || needs.Contains(chain.Index) || IsNearbyCondition(chain)
        );
    }
}
