namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>A part of a number that is a factor, times a power of the rate, times an input.</summary>
/// <param name="Input">What the input is called; null if nothing.</param>
/// <param name="Factor">The factor.</param>
/// <param name="Power">1 or 2; 0 if it depends on the rate in any other way.</param>
internal sealed record RateTerm(Label? Input, double Factor, int Power)
{
    public bool Is(double factor, int power) => Power == power && Sampler.Agree(Factor, factor);
}

/// <summary>Takes apart one number that may be an acceleration, whatever its inputs are.</summary>
internal static class RateTerms
{
    private const int MostTerms = 60;

    /// <summary>A name such as n2 may be a second rate, or the square of the first.</summary>
    public static bool IsRateItself(Term term, Settings settings) =>
        settings.IsRate(term) && !(term.Bare is Formula formula && formula.Operands.Any(settings.IsRate));

    /// <summary>One for each input whose effect depends on the rate. A step in time counts as 1.</summary>
    public static List<RateTerm> Of(Term cell, Settings settings)
    {
        bool IsRate(Term term) => IsRateItself(term, settings);
        bool IsTime(Term term) => settings.IsTime(term);
        bool IsInput(Term term) => term is Opaque || IsRate(term) || IsTime(term) || RowMatcher.IsNearestInput(term);
        if (cell.HasWave || cell.Bare is not Formula || Term.Near([cell.Bare], IsInput, MostTerms).Count >= MostTerms)
            return [];
        var sampler = new Sampler([cell.Bare], IsInput);
        double At(double rate, Term? doubled)
        {
            double ValueOfInput(Term leaf) => leaf.Original == doubled ? 2 : 1;
            return sampler.At([.. sampler.Leaves.Select(leaf => IsRate(leaf) ? rate : ValueOfInput(leaf))])[0];
        }
        RateTerm? TermOf(Term input)
        {
            double Effect(double rate) => At(rate, input.Original) - At(rate, null);
            var (factor, tripled) = (Effect(1), Effect(3));
            int power = Enumerable.Range(1, 2).FirstOrDefault(k => Sampler.Agree(tripled, factor * Math.Pow(3, k)));
            return Sampler.Agree(factor, tripled) || !double.IsFinite(tripled) ? null : new(input.Label, factor, power);
        }
        var inputs = sampler.Leaves.Where(leaf => !IsRate(leaf) && !IsTime(leaf)).DistinctBy(leaf => leaf.Original);
        return [.. inputs.Select(TermOf).OfType<RateTerm>()];
    }
}
